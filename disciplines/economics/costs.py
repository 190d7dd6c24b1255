"""A year's costs, and the cost of moving a tonne, after Sen and Yang (1998)."""

from ...core.discipline import Discipline
from ...core.numerics import Array


class OperatingCost(Discipline):
    provides = ("running_cost", "fuel_cost", "carbon_cost", "port_cost", "operating_cost")

    def evaluate(
        self,
        deadweight: Array,
        voyages: Array,
        annual_fuel: Array,
        annual_co2: Array,
        fuel_price: Array,
        carbon_price: Array,
        running_cost_rate: Array,
        port_dues_rate: Array,
    ) -> tuple[Array, ...]:
        running = running_cost_rate * deadweight**0.3
        fuel, carbon = annual_fuel * fuel_price, annual_co2 * carbon_price
        port = voyages * port_dues_rate * deadweight**0.8
        return running, fuel, carbon, port, running + fuel + carbon + port


class TransportCost(Discipline):
    provides = ("annual_cost", "transport_cost")

    def evaluate(
        self, ship_price: Array, capital_charge: Array, operating_cost: Array, annual_cargo: Array
    ) -> tuple[Array, ...]:
        annual_cost = capital_charge * ship_price + operating_cost
        return annual_cost, annual_cost / annual_cargo
