"""Powering by resistance and propeller."""

from ...core.discipline import Discipline
from ...core.numerics import Array
from ...core.slots import Composite, Use, register_model
from ..resistance.holtrop import Holtrop
from .interaction import HoltropInteraction, PropellerLoad
from .kdt import KdtPropeller


class DeliveredPower(Discipline):
    provides = ("delivered_power",)

    def evaluate(
        self, thrust: Array, advance_speed: Array, open_water_efficiency: Array, rotative_efficiency: Array
    ) -> Array:
        return thrust * advance_speed / (open_water_efficiency * rotative_efficiency)


register_model(
    Composite(
        "powering",
        "resistance_propeller",
        "The slots resistance and propeller, joined by Holtrop's (1984) wake and thrust deduction",
        (
            Use("resistance", Holtrop.name),
            HoltropInteraction,
            PropellerLoad,
            Use("propeller", KdtPropeller.name),
            DeliveredPower,
        ),
    )
)
