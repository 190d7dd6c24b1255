"""Shallow water for inland ships: waves at Karpov's (1946) raised speed, and friction after Zeng et al. (2019)."""

import numpy as np

from ...core.discipline import Discipline
from ...core.numerics import Array, clip, interp, maximum, minimum
from ...core.slots import Composite, register_model
from ...core.units import KNOT
from ..constants import GRAVITY
from ..data import coefficients
from .friction import friction_coefficient
from .lackenby import afloat

_DEPTH_RATIOS = (1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0)


def shallow_friction(reynolds: Array, length: Array, draught: Array, depth: Array, bottom_share: Array) -> Array:
    """Zeng's line, for a hull with that share of its wetted surface in the flat bottom."""
    y = np.log10(maximum(reynolds, 1e6))
    shallow = 0.08169 / (y - 1.717) ** 2 * (1.0 + 0.003998 / (y - 4.393) * ((depth - draught) / length) ** -1.083)
    katsui = 0.0066577 / (y - 4.3762) ** (0.042612 * y + 0.56725)
    # The flow under the keel drops from 1.052 to 1 at four draughts; here it does so between four and five.
    ratio = depth / draught
    u = 1.0 + (0.4277 * np.exp(minimum(ratio, 4.0) ** -0.07625) - 1.0) * clip(5.0 - ratio, 0.0, 1.0)
    return friction_coefficient(reynolds) + (shallow - katsui) * bottom_share * u**2


class KarpovSpeed(Discipline):
    provides = ("deep_water_speed", "depth_froude_number", "water_depth_ratio")

    def evaluate(self, speed: Array, water_depth: Array, draught: Array) -> tuple[Array, ...]:
        table, h = coefficients("resistance/karpov_alpha.csv"), afloat(water_depth, draught)
        Fnh, ratio = speed * KNOT / np.sqrt(GRAVITY * h), h / draught
        columns = zip(table.dtype.names[1:], np.eye(len(_DEPTH_RATIOS)), strict=True)
        alpha = sum(interp(Fnh, table["Fnh"], table[name]) * interp(ratio, _DEPTH_RATIOS, hat) for name, hat in columns)
        return speed / alpha, Fnh, ratio


class ZengFriction(Discipline):
    """The viscous resistance goes back from the raised speed to the ship's own, on the line for shallow water."""

    provides = ("resistance",)

    def evaluate(
        self,
        deep_water_resistance: Array,
        deep_water_speed: Array,
        viscous_resistance: Array,
        speed: Array,
        length_wl: Array,
        beam: Array,
        draught: Array,
        block_coefficient: Array,
        wetted_surface: Array,
        water_depth: Array,
        water_viscosity: Array,
    ) -> Array:
        scale, bottom = KNOT * length_wl / water_viscosity, block_coefficient * length_wl * beam / wetted_surface
        line = shallow_friction(speed * scale, length_wl, draught, water_depth, bottom)
        share = (speed / maximum(deep_water_speed, 1e-12)) ** 2 * line / friction_coefficient(deep_water_speed * scale)
        return deep_water_resistance + viscous_resistance * (share - 1.0)


register_model(
    Composite(
        "shallow_water",
        "karpov",
        "Karpov (1946), with the friction of Zeng et al. (2019)",
        (KarpovSpeed, ZengFriction),
        {"depth_froude_number": (0.0, 0.7), "water_depth_ratio": (1.5, 1e6)},
    )
)
