"""Lightship mass and centre of gravity of a bulk carrier, after Sen and Yang (1998)."""

from ...core.discipline import Discipline
from ...core.numerics import Array
from ...core.slots import register_model


@register_model
class SenYangLightship(Discipline):
    slot, name = "lightship", "sen_yang"
    source = "Sen and Yang (1998)"
    provides = ("steel_mass", "outfit_mass", "machinery_mass")
    valid = {"length_pp": (150.0, 275.0), "block_coefficient": (0.63, 0.90)}

    def evaluate(
        self, length_pp: Array, beam: Array, depth: Array, block_coefficient: Array, installed_power: Array
    ) -> tuple[Array, ...]:
        steel = 0.034 * length_pp**1.7 * beam**0.7 * depth**0.4 * block_coefficient**0.5
        outfit = length_pp**0.8 * beam**0.6 * depth**0.3 * block_coefficient**0.1
        return steel, outfit, 0.17 * installed_power**0.9


@register_model
class SenYangCentre(Discipline):
    slot, name = "centre_of_gravity", "sen_yang"
    source = "Sen and Yang (1998)"
    provides = ("kg",)

    def evaluate(self, depth: Array) -> Array:
        return 1.0 + 0.52 * depth
