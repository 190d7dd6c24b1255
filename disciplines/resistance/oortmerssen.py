"""Calm-water resistance of tugs and trawlers, after van Oortmerssen (1971) as corrected by Helmore (2008)."""

import numpy as np

from ...core.discipline import Discipline
from ...core.numerics import Array, clip, maximum
from ...core.slots import register_model
from ...core.units import KNOT
from ..constants import GRAVITY
from ..data import coefficients
from .friction import skin_and_air
from .holtrop_hull import Waterline

TRIAL_ALLOWANCE = 0.00043  # roughness, steering and bilge keels


@register_model
class Oortmerssen(Discipline):
    """The regression is a small difference of large terms, so beyond its range each parameter is held at the edge."""

    slot, name = "resistance", "oortmerssen"
    source = "van Oortmerssen (1971)"
    provides = ("resistance", "viscous_resistance", "wave_resistance", "correlation_resistance", "air_resistance")
    valid = {
        "length_pp": (8.0, 80.0),
        "froude_number": (0.0, 0.5),
        "length_beam_ratio": (3.0, 6.2),
        "beam_draught_ratio": (1.9, 4.0),
        "prismatic_coefficient": (0.50, 0.725),
        "midship_coefficient": (0.73, 0.97),
        "lcb": (-8.0, 2.8),
        "entrance_angle": (10.0, 46.0),
    }

    def evaluate(
        self,
        speed: Array,
        length_pp: Array,
        length_wl: Array,
        beam: Array,
        draught: Array,
        block_coefficient: Array,
        midship_coefficient: Array,
        lcb: Array,
        entrance_angle: Array,
        wetted_surface: Array,
        frontal_area: Array,
        hull_roughness: Array,
        water_density: Array,
        water_viscosity: Array,
    ) -> tuple[Array, ...]:
        h = Waterline.of(
            length_pp, (length_pp + length_wl) / 2.0, beam, draught, block_coefficient, midship_coefficient, lcb
        )
        LB, CP = clip(h.L / h.B, 3.0, 6.2), clip(h.CP, 0.5, 0.725)
        squared = (clip(h.lcb, -8.0, 2.8), CP, LB, clip(entrance_angle, 10.0, 46.0) * LB, clip(h.B / h.T, 1.9, 4.0))
        terms = np.array([1.0 + 0.0 * CP, *(term**n for term in squared for n in (1, 2)), clip(h.CM, 0.73, 0.97)])
        table = coefficients("resistance/oortmerssen.csv")
        c1, c2, c3, c4 = (table[column] @ terms / 1000.0 for column in ("c1", "c2", "c3", "c4"))

        V = speed * KNOT
        m, x = 0.14347 * CP**-2.1976, GRAVITY * h.L / maximum(V, 1e-3) ** 2
        share = c1 * np.exp(-m * x / 9.0) + np.exp(-m * x) * (c2 + c3 * np.sin(x) + c4 * np.cos(x))
        residuary = water_density * GRAVITY * h.Vol * maximum(share, 0.0)
        friction, correlation, air = skin_and_air(
            V, h.L, wetted_surface, TRIAL_ALLOWANCE, hull_roughness, frontal_area, water_density, water_viscosity
        )
        return friction + residuary + correlation + air, friction, residuary, correlation, air
