"""The power that wind and waves add."""

import numpy as np

from ...core.discipline import Discipline
from ...core.numerics import Array, clip, interp, maximum
from ...core.slots import register_model
from ..data import coefficients


@register_model
class SeaMargin(Discipline):
    slot, name = "weather", "sea_margin"
    source = "A fixed share, sea_margin"
    provides = ("sea_power",)

    def evaluate(self, delivered_power: Array, sea_margin: Array) -> Array:
        return delivered_power * (1.0 + sea_margin)


@register_model
class Kwon(Discipline):
    """The loss of speed is made up by the cube law.

    The paper's factors turn negative at ordinary speeds of full ships, and are floored at zero. Even so they favour a
    block coefficient near 0.80, so the sea margin is safer where that or the speed is free.
    """

    slot, name = "weather", "kwon"
    source = "Kwon (2008)"
    provides = ("sea_power", "speed_loss", "kwon_speed_factor")
    valid = {
        "froude_number": (0.05, 0.30),
        "block_coefficient": (0.55, 0.85),
        "kwon_speed_factor": (0.0, 10.0),
        "speed_loss": (0.0, 0.45),
    }

    def evaluate(
        self,
        delivered_power: Array,
        froude_number: Array,
        block_coefficient: Array,
        displacement: Array,
        water_density: Array,
        beaufort: Array,
        weather_direction: Array,
        loading: Array,
    ) -> tuple[Array, ...]:
        table, BN, ballast = coefficients("propulsion/kwon.csv"), beaufort, loading.real > 0.5

        def speed_factor(rows: Array) -> Array:
            a0, a1, a2 = (interp(block_coefficient, rows["CB"], rows[name]) for name in ("a0", "a1", "a2"))
            return a0 + a1 * froude_number + a2 * froude_number**2

        CU = np.where(ballast, *(speed_factor(table[table["condition"] != other]) for other in ("laden", "ballast")))
        directions = (
            2.0 + 0.0 * BN,
            1.7 - 0.03 * (BN - 4.0) ** 2,
            0.9 - 0.06 * (BN - 6.0) ** 2,
            0.4 - 0.03 * (BN - 8.0) ** 2,
        )
        Cdir = np.choose(np.nan_to_num(weather_direction.real).astype(int), directions) / 2.0
        Cform = np.where(ballast, 0.7, 0.5) * BN + BN**6.5 / (2.7 * (displacement / water_density) ** (2 / 3))
        loss = clip(maximum(Cdir, 0.0) * maximum(CU, 0.0) * Cform / 100.0, 0.0, 0.5)
        return delivered_power / (1.0 - loss) ** 3, loss, CU
