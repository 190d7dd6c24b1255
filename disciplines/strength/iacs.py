"""What the hull girder may carry, after IACS unified requirements S7 and S11. Moments are in kN m."""

import numpy as np

from ...core.discipline import Discipline
from ...core.numerics import Array, maximum


def wave_coefficient(length: Array) -> Array:
    rule = 10.75 - (maximum(300.0 - length, 1e-9) / 100.0) ** 1.5 - (maximum(length - 350.0, 1e-9) / 150.0) ** 1.5
    return np.where(length.real < 90.0, 0.0856 * length, rule)  # Below 90 m the societies differ.


def permissible_moments(length: Array, beam: Array, block_coefficient: Array) -> tuple[Array, Array]:
    """Hogging and sagging in still water amidships: what the least rule modulus carries, less the waves' moment."""
    block = maximum(block_coefficient, 0.6)
    size = wave_coefficient(length) * length**2 * beam
    return size * (0.1225 - 0.015 * block), -size * 0.065 * (block + 0.7)


class MidshipStrength(Discipline):
    source = "rule IACS S11"
    provides = ("permissible_moment", "bending_utilisation")
    valid = {"length_pp": (90.0, 500.0)}

    def evaluate(
        self, still_water_moment: Array, length_pp: Array, beam: Array, block_coefficient: Array
    ) -> tuple[Array, ...]:
        hogging, sagging = permissible_moments(length_pp, beam, block_coefficient)
        permissible = np.where(still_water_moment.real < 0.0, sagging, hogging)
        return permissible, still_water_moment / permissible
