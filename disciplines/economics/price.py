"""The price of a new bulk carrier, after Sen and Yang (1998), with the coal paper's factors K1 and K2."""

from ...core.discipline import Discipline
from ...core.numerics import Array
from ...core.slots import register_model


@register_model
class SenYangPrice(Discipline):
    slot, name = "price", "sen_yang"
    source = "Sen and Yang (1998)"
    provides = ("ship_price",)

    def evaluate(
        self,
        steel_mass: Array,
        outfit_mass: Array,
        installed_power: Array,
        steel_cost_rate: Array,
        outfit_cost_rate: Array,
        engine_cost_rate: Array,
        yard_markup: Array,
        series_effect: Array,
    ) -> Array:
        hull = steel_cost_rate * steel_mass**0.85 + outfit_cost_rate * outfit_mass
        return yard_markup * series_effect * (hull + engine_cost_rate * installed_power**0.8)
