"""From an assembly and a choice of models to the disciplines that run, in their order."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import networkx as nx

from .discipline import Discipline
from .errors import InputError
from .slots import ESTIMATES, Composite, Slot, Step, Use, slot
from .variables import by_subject, variable


@dataclass(frozen=True)
class Assembly:
    """A kind of vessel: its disciplines and slots, whose variables meet by name.

    `coupled` names the variables at which loops are cut, each with the variable that is its first guess.
    `defaults` are the vessel's own values of inputs, and `headline` the variables that describe it in a table.
    """

    name: str
    title: str
    steps: tuple[Step, ...]
    headline: tuple[str, ...]
    coupled: Mapping[str, str] = field(default_factory=dict)
    defaults: Mapping[str, float | str] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Part:
    """A discipline in its place, with the calibration factors of the slots that it stands in."""

    discipline: type[Discipline]
    slots: tuple[Slot, ...] = ()

    @cached_property
    def factors(self) -> dict[str, tuple[str, ...]]:
        scaled = {s.factor: tuple(name for name in s.calibrates if name in self.provides) for s in self.slots}
        return {factor: names for factor, names in scaled.items() if names}

    @property
    def needs(self) -> tuple[str, ...]:
        return (*self.discipline.needs, *self.factors)

    @property
    def provides(self) -> tuple[str, ...]:
        return self.discipline.provides

    @property
    def label(self) -> str:
        return re.sub(r"(?<!^)(?=[A-Z])", "_", self.discipline.__name__).lower()


@dataclass(frozen=True)
class Loop:
    """Parts that need each other's results, and the first guess of each variable that is read before it is written."""

    parts: tuple[Part, ...]
    guesses: Mapping[str, str]


@dataclass(frozen=True)
class Range:
    """The values of a variable that a model was made for."""

    model: str
    name: str
    low: float
    high: float


class Wiring:
    """An assembly with a model in each slot, and an estimate for each variable that is needed but not `given`."""

    def __init__(
        self, assembly: Assembly, models: Mapping[str, str] | None = None, given: Collection[str] = ()
    ) -> None:
        self.assembly = assembly
        self.models: dict[str, str] = {}
        self.ranges: list[Range] = []
        self.estimated: list[str] = []
        parts = list(self._fill(assembly.steps, models or {}, ()))
        self._providers = _providers(parts)
        parts = [each for part in parts for each in self._with_estimates(part, given)]
        self.stages = tuple(self._order(parts))
        self.parts = tuple(p for stage in self.stages for p in (stage.parts if isinstance(stage, Loop) else [stage]))
        self.outputs = by_subject(self._providers)
        self.inputs = by_subject({name for part in self.parts for name in part.needs} - self._providers.keys())
        self.margins = tuple(name for name in self.outputs if variable(name).rule)

    def giving(self, names: Collection[str]) -> "Wiring":
        """The same vessel, with these variables given and no longer estimated."""
        if not set(names) & set(self.estimated):
            return self
        return Wiring(self.assembly, self.models, {*self.inputs, *names})

    def default(self, name: str) -> float | None:
        """The value of an input that the case does not give."""
        value = self.assembly.defaults.get(name, variable(name).default)
        return None if value is None else variable(name).read(value)

    def _fill(self, steps: tuple[Step, ...], chosen: Mapping[str, str], within: tuple[Slot, ...]) -> Iterator[Part]:
        for step in steps:
            if not isinstance(step, Use):
                self._note_ranges(step.source or step.__name__, step.valid)
                yield Part(step, within)
                continue
            job = slot(step.slot)
            model = job.model(chosen.get(job.name, step.default))
            self.models[job.name] = model.name
            self._note_ranges(f"{job.name} model {model.name}", model.valid)
            if isinstance(model, Composite):
                yield from self._fill(model.steps, chosen, (*within, job))
            else:
                yield Part(model, (*within, job))

    def _note_ranges(self, model: str, valid: Mapping[str, tuple[float, float]]) -> None:
        self.ranges += [Range(model, name, *limits) for name, limits in valid.items()]

    def _with_estimates(self, part: Part, given: Collection[str]) -> Iterator[Part]:
        for name in part.needs:
            known = name in self._providers or name in given or name in self.assembly.defaults
            if name in ESTIMATES and not known:
                self._providers[name] = Part(ESTIMATES[name])
                self.estimated.append(name)
                yield from self._with_estimates(self._providers[name], given)
        yield part

    def _order(self, parts: list[Part]) -> Iterator[Part | Loop]:
        """Each part after those that it needs, and otherwise as the assembly lists them."""
        groups = nx.condensation(self._graph(parts, cut=()))
        members = {group: sorted(groups.nodes[group]["members"], key=parts.index) for group in groups}
        for group in nx.lexicographical_topological_sort(groups, key=lambda g: parts.index(members[g][0])):
            yield members[group][0] if len(members[group]) == 1 else self._loop(members[group])

    def _loop(self, parts: list[Part]) -> Loop:
        graph = self._graph(parts, cut=self.assembly.coupled)
        if not nx.is_directed_acyclic_graph(graph):
            circle = ", ".join(edge[0].discipline.__name__ for edge in nx.find_cycle(graph))
            raise InputError(f"{circle} need each other, and {self.assembly.name} names no coupled variable for them.")
        ordered = list(nx.lexicographical_topological_sort(graph, key=parts.index))
        early = {n for i, part in enumerate(ordered) for n in part.needs if self._providers.get(n) in ordered[i:]}
        return Loop(tuple(ordered), {name: guess for name, guess in self.assembly.coupled.items() if name in early})

    def _graph(self, parts: list[Part], cut: Collection[str]) -> nx.DiGraph:
        graph = nx.DiGraph()
        graph.add_nodes_from(parts)
        links = ((self._providers.get(name), part) for part in parts for name in part.needs if name not in cut)
        graph.add_edges_from(link for link in links if link[0] in graph)
        return graph


def _providers(parts: list[Part]) -> dict[str, Part]:
    providers: dict[str, Part] = {}
    for part in parts:
        for name in part.provides:
            if (first := providers.setdefault(name, part)) is not part:
                raise InputError(f"Both {first.discipline.__name__} and {part.discipline.__name__} provide {name}.")
    return providers


def reachable(steps: tuple[Step, ...]) -> Iterator[Slot | type[Discipline]]:
    """Every slot and discipline that some choice of models would bring in."""
    for step in steps:
        if not isinstance(step, Use):
            yield step
            continue
        yield slot(step.slot)
        for model in slot(step.slot).models.values():
            yield from reachable(model.steps if isinstance(model, Composite) else (model,))


def possible_inputs(assembly: Assembly) -> set[str]:
    """Every variable that the vessel reads under some choice of models."""
    names: set[str] = set()
    waiting = [
        n for each in reachable(assembly.steps) for n in ((each.factor,) if isinstance(each, Slot) else each.needs)
    ]
    while waiting:
        if (name := waiting.pop()) not in names:
            names.add(name)
            waiting += ESTIMATES[name].needs if name in ESTIMATES else ()
    return names
