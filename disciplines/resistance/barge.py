"""Resistance of a towed barge with raked ends."""

import numpy as np

from ...core.discipline import Discipline
from ...core.numerics import Array
from ...core.slots import Composite, register_model
from ...core.units import KNOT
from ..constants import GRAVITY
from .calm_water import calm_water
from .friction import skin_and_air

# FITTED by least squares to the river paper's tow-rope power, on its own barges of 200 to 800 t at 15 km/h.
RAKE_DRAG, WAVE_DRAG = 0.150, 2.48


@register_model
class BargeResistance(Discipline):
    """Friction, and on the midship area a drag that grows with the rake's slope, and waves that grow with Fn."""

    slot, name = "resistance", "barge"
    source = "Ours; two constants are fitted to the river paper's regression"
    provides = (
        "resistance",
        "viscous_resistance",
        "wave_resistance",
        "correlation_resistance",
        "air_resistance",
        "rake_angle",
    )
    valid = {"length_pp": (24.0, 70.0), "froude_number": (0.0, 0.28), "rake_angle": (0.0, 25.0)}

    def evaluate(
        self,
        speed: Array,
        length_pp: Array,
        beam: Array,
        draught: Array,
        block_coefficient: Array,
        wetted_surface: Array,
        frontal_area: Array,
        hull_roughness: Array,
        water_density: Array,
        water_viscosity: Array,
    ) -> tuple[Array, ...]:
        V, rake = speed * KNOT, (1.0 - block_coefficient) * length_pp  # the length of each of two straight rakes
        slope = draught / np.sqrt(draught**2 + rake**2)
        residuary = (
            0.5 * water_density * V**2 * beam * draught * (RAKE_DRAG * slope + WAVE_DRAG * V**2 / (GRAVITY * length_pp))
        )
        friction, allowance, air = skin_and_air(
            V, length_pp, wetted_surface, 0.0004, hull_roughness, frontal_area, water_density, water_viscosity
        )
        return (
            friction + residuary + allowance + air,
            friction,
            residuary,
            allowance,
            air,
            np.arcsin(slope) * 180.0 / np.pi,
        )


@register_model
class TowRopeRegression(Discipline):
    """The paper's power at 15 km/h, at other speeds and loads by the Admiralty law. It ignores form and depth."""

    slot, name = "tow_rope", "regression"
    source = "River paper"
    provides = ("resistance",)
    valid = {"payload": (200.0, 800.0)}

    def evaluate(self, payload: Array, speed: Array, displacement: Array, design_displacement: Array) -> Array:
        V = 15.0 / 3.6
        return (
            0.7355
            * (0.172 * payload + 62.0)
            / V
            * (speed * KNOT / V) ** 2
            * (displacement / design_displacement) ** (2 / 3)
        )


class TowRopePower(Discipline):
    provides = ("tow_rope_power",)

    def evaluate(self, resistance: Array, speed: Array) -> Array:
        return resistance * speed * KNOT


register_model(
    Composite("tow_rope", "physical", "The slots resistance and shallow_water", calm_water("karpov", "barge"))
)
