"""A fleet's costs, and the harbour tug paper's discounted criteria."""

import numpy as np

from ...core.discipline import Discipline
from ...core.numerics import Array, maximum
from .cash_flow import annuity


class FleetCosts(Discipline):
    """The ships' waiting is charged to the fleet, as the port as a whole bears it."""

    provides = ("investment", "running_cost", "fuel_cost", "operating_cost")

    def evaluate(
        self,
        fleet_size: Array,
        ship_price: Array,
        upkeep_rate: Array,
        crew: Array,
        wage: Array,
        installed_power: Array,
        engine_load: Array,
        fuel_rate: Array,
        tug_hours: Array,
        fuel_price: Array,
        fuel_allowance: Array,
        waiting_cost: Array,
    ) -> tuple[Array, ...]:
        running = fleet_size * (upkeep_rate * ship_price + crew * wage)
        fuel = (1.0 + fuel_allowance) * 1e-6 * fuel_rate * engine_load * installed_power * tug_hours * fuel_price
        return fleet_size * ship_price, running, fuel, running + fuel + waiting_cost


class FleetCriteria(Discipline):
    provides = (
        *("total_cost", "cost_per_job", "gross_profit", "net_profit", "profitability", "profitability_index"),
        *("npv_ratio", "economic_efficiency", "economic_effect", "payback_time"),
    )

    def evaluate(
        self,
        investment: Array,
        operating_cost: Array,
        profit_before_tax: Array,
        npv: Array,
        jobs: Array,
        discount_rate: Array,
        ship_life: Array,
    ) -> tuple[Array, ...]:
        years = annuity(discount_rate, ship_life)
        cost, net = investment + years * operating_cost, npv + investment
        efficiency, rate = net / years / investment, maximum(discount_rate, 1e-9)
        # The annuity that repays the investment; there is none unless the profit exceeds the interest on it.
        payback = np.where(
            np.real(efficiency - rate) > 0.0, -np.log(1.0 - rate / efficiency) / np.log(1.0 + rate), np.nan
        )
        ratios = net / cost, net / investment, npv / investment
        return cost, cost / (years * jobs), years * profit_before_tax, net, *ratios, efficiency, npv / years, payback
