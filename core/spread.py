"""The part of a vessel through which a change of some inputs spreads, as a function of plain arrays."""

from collections.abc import Collection, Mapping

import numpy as np

from .numerics import Array, collect_failures
from .ordering import Loop
from .solver import BatchSolver, Member
from .variables import variable
from .wiring import Part, Wiring


class Spread:
    """Only the disciplines downstream of the `changed` inputs run: a price of fuel does not float the hull again.

    `needs` are the other variables that they read, and those of the `wanted` ones that they do not provide.
    """

    def __init__(self, wiring: Wiring, changed: Collection[str], wanted: Collection[str]) -> None:
        self._stages: list[tuple[list[Member], BatchSolver | None]] = []
        self.provides: list[str] = []
        read = list(wanted)
        for stage in wiring.stages:
            parts, guesses = (stage.parts, stage.guesses) if isinstance(stage, Loop) else ([stage], {})
            needs = [name for part in parts for name in part.needs]
            if not {*changed, *self.provides}.isdisjoint(needs):
                members = [_member(wiring, part) for part in parts]
                self._stages.append((members, BatchSolver(members, guesses, None) if guesses else None))
                self.provides += [name for part in parts for name in part.provides]
                read += [*needs, *guesses.values()]
        known = {*changed, *self.provides, *wiring.files}
        self.needs = tuple(name for name in dict.fromkeys(read) if name not in known)

    def __call__(self, given: Mapping[str, Array]) -> dict[str, Array]:
        values, count = dict(given), len(next(iter(given.values())))
        with collect_failures():  # They are of samples, and must not be taken for those of designs.
            for members, solver in self._stages:
                values |= solver.settled(values) if solver else {}
                for discipline, names in members:
                    results = discipline.calculate({own: values[names[own]] for own in discipline.input_names})
                    for own, result in results.items():
                        values[names[own]] = np.broadcast_to(result, discipline.shape_of(own, count))
        return values

    @staticmethod
    def sound(values: Mapping[str, Array], count: int) -> Array:
        """The rows in which every value is possible."""
        ok = np.ones(count, dtype=bool)
        for name, column in values.items():
            if not (known := variable(name)).optional:
                ok &= ((column.real >= known.lowest) & (column.real <= known.most)).reshape(count, -1).all(axis=1)
        return ok


def _member(wiring: Wiring, part: Part) -> Member:
    files = {own: wiring.content(name) for own, name in part.names.items() if name in wiring.files}
    return part.discipline(1, part.factors, files), part.names
