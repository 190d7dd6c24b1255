"""A goal as a gradient method wants it: one cost, and constraints that must be zero or above."""

import math
from collections.abc import Mapping

import numpy as np

from ..core.goal import Goal, Limit
from ..core.numerics import Array


class Terms:
    """The objective, the `caps` on the costs of others, then each end of each limit: all as sign * result + offset."""

    def __init__(self, goal: Goal, objective: int, caps: Mapping[int, Limit]) -> None:
        names = list(goal.objectives)
        rows = [(names[objective], goal.sign(names[objective]), 0.0, False, 1.0)]
        rows += [(names[index], -goal.sign(names[index]), cap.high, False, cap.scale) for index, cap in caps.items()]
        for name, limit in goal.limits.items():
            equality = limit.low == limit.high
            rows += [(name, 1.0, -limit.low, equality, limit.scale)] * math.isfinite(limit.low)
            rows += [(name, -1.0, limit.high, False, limit.scale)] * (math.isfinite(limit.high) and not equality)
        self.names = [row[0] for row in rows]
        # A violation is measured as a share of its limit's size.
        self._signs, self.offsets, self.equal, self.sizes = (np.array([row[i] for row in rows]) for i in (1, 2, 3, 4))

    def at(self, values: Mapping[str, Array]) -> Array:
        """Of one design. A term whose result is lacking is NaN."""
        return self._signs * np.array([values[n][0] if n in values else np.nan for n in self.names]) + self.offsets

    def slopes(self, gradients: Mapping[str, Array]) -> Array:
        """A row for each term; NaN where its result is lacking."""
        lacking = np.full(len(next(iter(gradients.values()))), np.nan)
        return self._signs[:, None] * np.array([gradients.get(name, lacking) for name in self.names])
