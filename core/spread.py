"""The part of a vessel through which a change of some inputs spreads, as a function of plain arrays."""

from collections.abc import Collection, Mapping

import numpy as np

from .numerics import Array, collect_failures
from .ordering import Loop
from .pipeline import Pipeline
from .variables import variable
from .wiring import Wiring


class Spread:
    """Only the disciplines downstream of the `changed` inputs run: a price of fuel does not float the hull again.

    `needs` are the other variables that they read, and those of the `wanted` ones that they do not provide.
    """

    def __init__(self, wiring: Wiring, changed: Collection[str], wanted: Collection[str]) -> None:
        self.provides: list[str] = []
        stages = []
        for stage in wiring.stages:
            parts = stage.parts if isinstance(stage, Loop) else [stage]
            if not {*changed, *self.provides}.isdisjoint(name for part in parts for name in part.needs):
                stages.append(stage)
                self.provides += [name for part in parts for name in part.provides]
        self._pipeline = Pipeline(wiring, stages)
        read = [*wanted, *(name for stage in self._pipeline.stages for name in stage.needs)]
        known = {*changed, *self.provides, *wiring.files}
        self.needs = tuple(name for name in dict.fromkeys(read) if name not in known)

    def __call__(self, given: Mapping[str, Array]) -> dict[str, Array]:
        with collect_failures():  # They are of samples, and must not be taken for those of designs.
            return self._pipeline.run(given, len(next(iter(given.values()))))[0]

    @staticmethod
    def sound(values: Mapping[str, Array], count: int) -> Array:
        """The rows in which every value is possible."""
        ok = np.ones(count, dtype=bool)
        for name, column in values.items():
            if not (known := variable(name)).optional:
                ok &= ((column.real >= known.lowest) & (column.real <= known.most)).reshape(count, -1).all(axis=1)
        return ok
