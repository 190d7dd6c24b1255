"""A year's costs, and the cost of moving a tonne, after Sen and Yang (1998)."""

from ...core.discipline import Discipline
from ...core.numerics import Array


class OperatingCost(Discipline):
    provides = ("running_cost", "fuel_cost", "port_cost", "operating_cost")

    def evaluate(
        self,
        deadweight: Array,
        voyages: Array,
        sea_time: Array,
        daily_fuel: Array,
        fuel_price: Array,
        fuel_allowance: Array,
        running_cost_rate: Array,
        port_dues_rate: Array,
    ) -> tuple[Array, ...]:
        running = running_cost_rate * deadweight**0.3
        fuel = voyages * (1.0 + fuel_allowance) * daily_fuel * sea_time * fuel_price
        port = voyages * port_dues_rate * deadweight**0.8
        return running, fuel, port, running + fuel + port


class TransportCost(Discipline):
    provides = ("annual_cost", "transport_cost")

    def evaluate(
        self, ship_price: Array, capital_charge: Array, operating_cost: Array, annual_cargo: Array
    ) -> tuple[Array, ...]:
        annual_cost = capital_charge * ship_price + operating_cost
        return annual_cost, annual_cost / annual_cargo
