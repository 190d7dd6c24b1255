"""Where a given hull floats with a given mass."""

import numpy as np

from ...core.numerics import Array, fail_where
from ...geometry.forms import Form, Particulars
from ...geometry.sections import Sections
from .lines import OnSections


class Floating(OnSections):
    provides = ("draught", "trim")

    def evaluate(self, hull_form: Form, *columns: Array) -> tuple[Array, ...]:
        draught, trim = super().evaluate(hull_form, *columns)
        return fail_where(np.isnan(draught), "the hull cannot float its mass", draught), trim

    def analyse(
        self, hull: Sections, asked: Particulars, displacement: Array, lcg: Array, kg: Array, water_density: Array
    ) -> tuple[Array, ...]:
        rest = hull.settle(
            displacement / water_density, asked.length * (0.5 + lcg / 100.0), kg, np.zeros(1), asked.draught
        )
        level, slope = rest.level[:, 0], rest.slope[:, 0]
        return level + slope * (asked.length / 2.0 - hull.middle), -slope * asked.length
