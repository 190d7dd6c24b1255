"""Powering by resistance and propeller."""

from ...core.discipline import Discipline
from ...core.numerics import Array
from ...core.scopes import renamed
from ...core.slots import Composite, Use, register_model
from ..resistance import lackenby  # noqa: F401  (the default of its slot)
from ..resistance.holtrop import Holtrop
from .interaction import HoltropInteraction, PropellerLoad
from .kdt import KdtPropeller

CALM_WATER = (
    Use("shallow_water", "lackenby"),
    renamed(Use("resistance", Holtrop.name), speed="deep_water_speed", resistance="deep_water_resistance"),
)


class DeliveredPower(Discipline):
    provides = ("delivered_power",)

    def evaluate(
        self,
        propellers: Array,
        thrust: Array,
        advance_speed: Array,
        open_water_efficiency: Array,
        rotative_efficiency: Array,
    ) -> Array:
        return propellers * thrust * advance_speed / (open_water_efficiency * rotative_efficiency)


register_model(
    Composite(
        "powering",
        "resistance_propeller",
        "The slots resistance, shallow_water and propeller, joined by Holtrop's (1984) wake and thrust deduction",
        (
            *CALM_WATER,
            HoltropInteraction,
            PropellerLoad,
            Use("propeller", KdtPropeller.name),
            DeliveredPower,
        ),
    )
)
