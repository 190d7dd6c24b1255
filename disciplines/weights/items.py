"""Tables of masses with their centres."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.numerics import Array

STEEL = 7.85e-3  # t for each m2 and mm
Item = tuple[Array | float, Array | float, Array | float]  # mass in t; x from the after perpendicular and z, in m


class Items(NamedTuple):
    """A row for each design, and a column for each item."""

    mass: Array
    x: Array
    z: Array

    @classmethod
    def of(cls, items: Sequence[Item]) -> "Items":
        cells = np.stack(np.broadcast_arrays(*(cell for item in items for cell in item)), axis=1)
        return cls(cells[:, 0::3], cells[:, 1::3], cells[:, 2::3])

    def total(self, length: Array, mass: Array | None = None) -> tuple[Array, Array, Array]:
        """The sum, its height, and its centre ahead of amidships in per cent; of other masses if they are given."""
        mass = self.mass if mass is None else mass
        total = mass.sum(axis=1)
        return total, (mass * self.z).sum(axis=1) / total, 100.0 * ((mass * self.x).sum(axis=1) / total / length - 0.5)
