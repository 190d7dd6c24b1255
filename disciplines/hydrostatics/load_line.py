"""The least summer freeboard of a type B ship: Load Line Convention 1966 as amended in 2003, regulations 27 to 38."""

from functools import cache
from typing import Any

import numpy as np

from ...core.discipline import Discipline
from ...core.numerics import Array, choose, clip, interp, maximum, minimum, on_spline
from ..data import coefficients

# Type A's tabular freeboard in mm, every 20 m from 100 m.
_TYPE_A = (1135, 1459, 1803, 2126, 2393, 2612, 2792, 2946, 3072, 3176, 3262, 3331, 3382, 3425)
_DEDUCTION = (0.0, 0.07, 0.14, 0.21, 0.31, 0.41, 0.52, 0.63, 0.753, 0.877, 1.0)  # for each tenth of superstructure


@cache
def _splines() -> tuple[Any, Any]:
    """Table B is in whole millimetres, so its slope jumps from row to row. This curve keeps within 2 mm of it."""
    from scipy.interpolate import CubicSpline, make_splrep

    table = coefficients("hydrostatics/freeboard_table_b.csv")
    length, freeboard = table["length_m"], table["freeboard_mm"]
    return make_splrep(length, freeboard, s=0.25 * len(length)), CubicSpline(np.arange(100.0, 361.0, 20.0), _TYPE_A)


class LoadLine(Discipline):
    """The convention's length is taken as length_pp. The bow's height and damage stability are not checked."""

    source = "load line convention"
    provides = ("required_freeboard",)
    valid = {"length_pp": (24.0, 365.0)}

    def evaluate(
        self,
        length_pp: Array,
        depth: Array,
        draught: Array,
        block_coefficient: Array,
        freeboard_type: Array,
        superstructure_share: Array,
        sheer_share: Array,
    ) -> Array:
        L, E, (type_b, type_a) = length_pp, superstructure_share, _splines()
        tabular = on_spline(type_b, L, 24.0, 365.0)
        reduction = choose(freeboard_type, (0.0, 0.6)) * (L.real > 100.0)
        tabular = tabular - reduction * (tabular - on_spline(type_a, L, 100.0, 360.0))
        short = 7.5 * maximum(100.0 - L, 0.0) * maximum(0.35 - E, 0.0)
        block = block_coefficient + 0.25 * (1.0 - block_coefficient) * (0.85 * depth - draught) / draught
        fullness = (clip(block, 0.68, 1.0) + 0.68) / 1.36
        deep = (depth - L / 15.0) * minimum(L / 0.48, 250.0)
        deep = np.where(E.real >= 0.6, deep, maximum(deep, 0.0))
        # Any superstructure is taken to begin with a forecastle, which counts from 0.07 L.
        erections = interp(E, np.linspace(0, 1, 11), _DEDUCTION) * interp(L, (24, 85, 122), (350, 860, 1070))
        sheer = 12.506 * (L / 3.0 + 10.0) * (1.0 - sheer_share) * (0.75 - E / 2.0)
        return maximum((tabular + short) * fullness + deep - erections * (E.real >= 0.07) + sheer, 50.0) / 1000.0
