"""Centre of buoyancy and metacentre before there are lines, after Sen and Yang (1998)."""

from ...core.discipline import Discipline
from ...core.numerics import Array
from ...core.slots import register_model


@register_model
class RegressionHydrostatics(Discipline):
    slot, name = "hydrostatics", "regression"
    source = "Sen and Yang (1998)"
    provides = ("kb", "bm")
    valid = {"block_coefficient": (0.63, 0.90)}

    def evaluate(self, beam: Array, draught: Array, block_coefficient: Array) -> tuple[Array, ...]:
        return 0.53 * draught, (0.085 * block_coefficient - 0.002) * beam**2 / (draught * block_coefficient)
