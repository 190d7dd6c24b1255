"""A case: a vessel, its inputs and models, and what to optimise, all checked against each other."""

import inspect
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import openmdao.api as om

from ..assemblies import vessel
from ..core.errors import InputError, located, suggestion
from ..core.files.text import Source
from ..core.goal import Domain, Goal, Limit
from ..core.slots import slot
from ..core.variables import variable
from ..core.vessel import Vessel, VesselEvaluator
from ..core.wiring import Wiring
from ..drivers import check_setting
from .plugins import load_plugins
from .schema import parse
from .values import domain_entry, middle, read_domain, read_limit, read_source


class Case:
    """Made by `load_case`, and never altered: `changed` gives a new one."""

    def __init__(
        self,
        raw: dict[str, Any],
        origin: str,
        places: Mapping[tuple[str, str], str] | None = None,
        sources: Mapping[str, Source] | None = None,
    ) -> None:
        """`places` names what set an entry, if not the file `origin`. `sources` are files already read."""
        load_plugins()
        self.origin = origin
        self.entries, self._places = raw, dict(places or {})
        document = parse(raw, origin)
        self.title = document.title
        self._waived = document.waive
        self.sources = dict(sources or {})
        with located(f"{origin}:"):
            self.assembly = vessel(document.vessel)
        for name, model in document.models.items():
            with self._at("models", name):
                slot(name).model(model)
        with located(f"{origin}:"):
            self.wiring = Wiring(self.assembly, document.models, {*document.inputs, *document.free}, self.sources)
            self.wiring.stages  # noqa: B018  (finds a loop that cannot be solved)
        for name in document.models:
            if name not in self.wiring.models and name not in self.slots:
                with self._at("models", name):
                    raise InputError(f"{name} is not a slot of {self.assembly.name}.{suggestion(name, self.slots)}")

        given: dict[str, float] = {}
        for name, value in document.inputs.items():
            with self._at("inputs", name):
                if not variable(self.input_name(name, files=True)).reader:
                    given[name] = variable(name).read(value)
                elif name not in self.sources:
                    folder = Path() if ("inputs", name) in self._places else Path(origin).parent
                    self.sources[name] = read_source(variable(name), value, folder)
        for name in self.wiring.files:
            with self._at("inputs", name):
                self.wiring.content(name)
        self.free: dict[str, Domain] = {}
        for name, entry in document.free.items():
            with self._at("free", name):
                if self.input_name(name) not in self.wiring.inputs:
                    raise InputError(f"{name} has no effect with the models chosen, so it cannot be free.")
                self.free[name] = read_domain(variable(name), entry)
        self.first_estimates: dict[str, Callable[..., Any]] = {}
        self.inputs = {name: self._baseline(name, given) for name in self.wiring.inputs}
        self.unused = [name for name in document.inputs if name not in (*self.inputs, *self.wiring.files)]

        for name in document.objectives:
            with self._at("objectives", name):
                self._check_result(name)
        self._constraints = {}
        for name, bounds in document.constraints.items():
            with self._at("constraints", name):
                self._check_result(name)
                self._constraints[name] = read_limit(variable(name), bounds)
        self.goal = Goal(document.objectives, dict(self._rules()) | self._constraints)
        self.driver = document.driver
        for name, value in self.driver.items():
            with self._at("driver", name):
                check_setting(name, value)

    def __repr__(self) -> str:
        return f"<Case {self.origin}: {self.title or self.assembly.title}>"

    def _at(self, section: str, name: str) -> AbstractContextManager[None]:
        return located(self._places.get((section, name), f"{self.origin}: [{section}]"))

    @property
    def slots(self) -> list[str]:
        """Every slot that some choice of models would open."""
        return list(dict.fromkeys(name for each in self.wiring.alternatives for name in each.models))

    @cached_property
    def settable(self) -> set[str]:
        """Every variable that some choice of models would read, unless the chosen ones compute it."""
        read = {name for w in self.wiring.alternatives for name in (*w.inputs, *w.files, *w.estimated)}
        return read - (set(self.wiring.outputs) - set(self.wiring.estimated))

    def input_name(self, name: str, files: bool = False) -> str:
        """`name`, if it can be set."""
        if name in (*self.wiring.inputs, *self.wiring.files, *self.wiring.estimated) or name in self.settable:
            if variable(name).reader and not files:
                raise InputError(f"{name} names a file, so it is the same for all designs. Set it under [inputs].")
            return name
        if name in self.wiring.outputs:
            raise InputError(f"{name} is a result of {self.assembly.name}, not an input. Limit it under [constraints].")
        raise InputError(f"{name} is not an input of {self.assembly.name}.{suggestion(name, self.settable)}")

    def _check_result(self, name: str) -> None:
        names = [n for n in (*self.wiring.outputs, *self.free) if variable(n).is_number]
        if name in self.inputs and name not in names:
            return
        if name not in names:
            raise InputError(
                f"{name} is not a number of {self.assembly.name} with these models.{suggestion(name, names)}"
            )

    def _baseline(self, name: str, given: Mapping[str, float]) -> float:
        if name in self.assembly.baselines and name not in given:
            self.first_estimates[name] = rule = self.assembly.baselines[name]
            return float(rule(*(np.array(self._baseline(need, given)) for need in inspect.signature(rule).parameters)))
        value = given.get(name, middle(self.free[name]) if name in self.free else self.wiring.default(name))
        if value is None:
            raise InputError(f"{self.origin}: [inputs] {name} needs a value: {variable(name).meaning}.")
        return value

    def _rules(self) -> Iterator[tuple[str, Limit]]:
        for name in set(self._waived) - set(self.wiring.margins):
            if name not in (rules := {margin for each in self.wiring.alternatives for margin in each.margins}):
                raise InputError(f"{self.origin}: waive: {name} is not a rule of this vessel.{suggestion(name, rules)}")
        return ((name, Limit(low=0.0)) for name in self.wiring.margins if name not in self._waived)

    def changed(
        self,
        *,
        inputs: Mapping[str, Any] | None = None,
        models: Mapping[str, str] | None = None,
        free: Mapping[str, Any] | None = None,
        objectives: Mapping[str, str] | None = None,
    ) -> "Case":
        """A copy with other entries, written as in a case file.

        Setting a free variable fixes it. `objectives` replaces all of the case's objectives.
        """
        raw = self.entries | ({"objectives": {}} if objectives else {})
        raw["free"] = {name: entry for name, entry in raw.get("free", {}).items() if name not in (inputs or {})}
        places = dict(self._places)
        for section, flag, entries in (
            ("inputs", "--set", inputs),
            ("models", "--model", models),
            ("free", "--free", free),
            ("objectives", "--minimize or --maximize", objectives),
        ):
            entries = {name: list(v) if isinstance(v, tuple) else v for name, v in (entries or {}).items()}
            raw[section] = raw.get(section, {}) | entries
            places |= {(section, name): f"{flag}:" for name in entries}
        return Case(raw, self.origin, places, {n: s for n, s in self.sources.items() if n not in (inputs or {})})

    @property
    def file_names(self) -> dict[str, str]:
        return {name: str(self.wiring.source(name)) for name in self.wiring.files}

    def resolved(self) -> dict[str, Any]:
        """The case as a file would hold it, with every default written out."""
        return {
            "vessel": self.assembly.name,
            "title": self.title,
            "waive": list(self._waived),
            "inputs": self.file_names | {name: variable(name).plain(value) for name, value in self.inputs.items()},
            "models": dict(self.wiring.models),
            "free": {name: domain_entry(variable(name), domain) for name, domain in self.free.items()},
            "objectives": dict(self.goal.objectives),
            "constraints": {name: limit.entry() for name, limit in self._constraints.items()},
            "driver": dict(self.driver),
        }

    def relaxable(self) -> "Case":
        """With the switch of the vessel's relaxation as a free variable, so that the record has its value."""
        relaxation = self.assembly.relaxation
        if not relaxation or relaxation.switch in self.free or self.inputs[relaxation.switch] != 0.0:
            return self
        return self.changed(free={relaxation.switch: {"choices": [0]}})

    def problem(self, objective: str | None = None) -> om.Problem:
        """An OpenMDAO problem for one design, with variables, objectives and constraints declared, not yet set up.

        `objective` keeps only that one. An objective to maximise has a negative scaler. The scalers bring the
        baseline to order one, which OpenMDAO's own optimisers need; shipmdo's drivers ignore them.
        """
        case = self
        if objective is not None:
            case = self.changed(objectives={objective: self.goal.objectives.get(objective, "min")})
        return case.scaled_problem(self._sizes(case.goal))

    def _sizes(self, goal: Goal) -> dict[str, float]:
        baseline = self.inputs | {n: v[0] for n, v in VesselEvaluator(self.wiring, self.inputs)({}).values.items()}
        return {name: abs(baseline[name]) for name in goal.objectives if abs(baseline[name]) > 0.0}

    def scaled_problem(self, sizes: Mapping[str, float]) -> om.Problem:
        model = Vessel(self.wiring, self.inputs, domains=self.free)
        if (relaxation := self.assembly.relaxation) and self.free.get(relaxation.switch) == Domain(choices=(0.0,)):
            model.relaxation = relaxation
        for name, domain in self.free.items():
            low, high = domain.bounds
            model.add_design_var(name, lower=low, upper=high, ref=max(abs(low), abs(high)) or 1.0)
        for name in self.goal.objectives:
            model.add_objective(name, scaler=self.goal.sign(name) / sizes.get(name, 1.0))
        for name, limit in self.goal.limits.items():
            when = (rule := variable(name).rule) and rule.when
            if when and when not in self.free and self.inputs.get(when) == 0.0:
                continue  # The rule is off, and OpenMDAO would warn of a constraint that nothing can change.
            ends = limit.entry()
            bounds = (
                {"equals": limit.low}
                if limit.low == limit.high
                else {"lower": ends.get("min"), "upper": ends.get("max")}
            )
            model.add_constraint(
                model.copy_of(name) if name in self.goal.objectives else name, ref=limit.scale, **bounds
            )
        # Grouping would skip, and so record stale, the results that no objective or constraint needs.
        return om.Problem(model, reports=False, group_by_pre_opt_post=False)
