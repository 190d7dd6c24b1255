"""Lightship mass of a bulk carrier, after Kristensen's (2012) regressions on the world fleet.

The coefficients are recalled, and the report's tables were not seen: the result is indicative.
"""

import numpy as np

from ...core.discipline import Discipline
from ...core.numerics import Array, clip, positive
from ...core.slots import register_model
from .watson import WatsonOutfit

_BORDERS = (10_000.0, 25_000.0, 55_000.0, 85_000.0)


def lightship_density(deadweight: Array) -> Array:
    """Tonnes for each m3 of L B D. The classes' fits jump at their borders, so they are blended over a tenth there."""
    W = clip(deadweight, 1000.0, 300_000.0)
    fits = (0.153 - 1.58e-6 * W, 1.05 * (0.151 - 1.27e-6 * W), 1.05 * 0.079, 1.05 * (0.0817 - 4.86e-8 * W))
    density = 0.831 * W**-0.2
    for border, fit in zip(_BORDERS, fits, strict=True):
        density = density + (fit - density) * (0.5 + 0.5 * np.tanh((W / border - 1.0) / 0.05))
    return density


@register_model
class KristensenLightship(Discipline):
    """The regression gives the whole lightship. Steel is what Watson's outfit and machinery leave of it."""

    slot, name = "lightship", "kristensen"
    source = "Kristensen (2012), as recalled"
    valid = {"deadweight": (1000.0, 200_000.0)}
    provides = ("steel_mass", "outfit_mass", "machinery_mass")

    def evaluate(
        self,
        length_pp: Array,
        beam: Array,
        depth: Array,
        displacement: Array,
        outfit_coefficient: Array,
        installed_power: Array,
    ) -> tuple[Array, ...]:
        lightship = 0.0 * displacement
        for _ in range(20):  # It depends on the deadweight, which it takes from; each round gains a digit.
            lightship = lightship_density(displacement - lightship) * length_pp * beam * depth
        outfit, machinery = WatsonOutfit.evaluate(length_pp, beam, outfit_coefficient, installed_power)
        return (
            positive(lightship - outfit - machinery, "the machinery outweighs Kristensen's whole lightship"),
            outfit,
            machinery,
        )
