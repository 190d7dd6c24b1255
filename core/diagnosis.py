"""Which designs of a batch failed and why, and which lie outside the range of a model."""

from collections.abc import Mapping

import numpy as np

from .batch import Batch
from .errors import shown
from .numerics import Array, Failures
from .variables import variable
from .wiring import Part, Wiring


class Diagnosis:
    """Judges the raw numbers of one wired vessel."""

    def __init__(self, wiring: Wiring) -> None:
        self._parts = wiring.parts
        self._scalars = [name for name in wiring.outputs if not variable(name).axis]
        self._curves = [name for name in wiring.outputs if variable(name).axis]
        self._lowest = np.array([[variable(name).lowest] for name in self._scalars])
        self._highest = np.array([[variable(name).most] for name in self._scalars])
        self._optional = np.array([[variable(name).optional] for name in self._scalars])
        present = {*wiring.inputs, *wiring.outputs}
        self._ranges = [each for each in dict.fromkeys(wiring.ranges) if each.name in present]
        self._warnings = [
            f"{r.name} is outside {shown(r.low)} to {variable(r.name).show(r.high)}, the range of the {r.model}"
            for r in self._ranges
        ]

    def judge(
        self,
        fixed: Mapping[str, float],
        designs: Mapping[str, Array],
        outputs: Mapping[str, Array],
        failures: Mapping[Part, Failures],
    ) -> Batch:
        """A batch that owns its arrays, in which a failed design keeps its inputs and nothing else."""
        table = np.array([outputs[name] for name in self._scalars])
        count = table.shape[1]
        values = dict(zip(self._scalars, table, strict=True)) | {name: outputs[name].copy() for name in self._curves}
        reasons = np.full(count, None, dtype=object)
        pending = np.ones(count, dtype=bool)

        def fail(reason: str, where: Array) -> None:
            new = pending & (where[:count] if np.ndim(where) else where)
            reasons[new], pending[new] = reason, False

        for name, column in designs.items():
            fail(f"{name} must be {variable(name).domain}", _impossible(name, column))
        sound = (((table >= self._lowest) & (table <= self._highest)) | self._optional).all()
        sound = sound and all(np.isfinite(values[name]).all() for name in self._curves)
        for part in self._parts:  # In running order, so that a design gets its first cause and not a consequence.
            for reason, where in failures.get(part, ()):
                fail(reason, where)
            for name in () if sound else part.provides:
                fail(f"{part.label} gave no {name} that is {variable(name).domain}", _impossible(name, values[name]))
        if not pending.all():
            for column in values.values():
                column[~pending] = np.nan
        values = dict(designs) | values
        return Batch(values, reasons, self._warn({**fixed, **values}, pending))

    def _warn(self, values: Mapping[str, Array | float], ok: Array) -> Array:
        outside = np.zeros((len(ok), len(self._ranges) + 1), dtype=bool)
        for column, each in enumerate(self._ranges):
            value, rounding = values[each.name], 1e-9
            outside[:, column] = ok & ((value < each.low - rounding) | (value > each.high + rounding))
        packed = np.packbits(outside, axis=1)
        _, first, kind = np.unique(packed.view(f"V{packed.shape[1]}").ravel(), return_index=True, return_inverse=True)
        texts = ["\n".join(self._warnings[i] for i in np.flatnonzero(outside[row])) or None for row in first]
        return np.array(texts, dtype=object)[kind]


def _impossible(name: str, column: Array) -> Array:
    known = variable(name)
    possible = (column >= known.lowest) & (column <= known.most)
    possible |= known.optional
    if known.integer:
        possible &= column == np.round(column)
    return ~np.all(possible.reshape(len(column), -1), axis=1)
