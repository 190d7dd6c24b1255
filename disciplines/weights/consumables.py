"""Fuel and stores for the round trip, after Sen and Yang (1998)."""

import numpy as np

from ...core.discipline import Discipline
from ...core.numerics import Array


class DailyFuel(Discipline):
    provides = ("daily_fuel",)

    def evaluate(self, service_power: Array, fuel_rate: Array, auxiliary_fuel: Array) -> Array:
        return 24e-6 * fuel_rate * service_power + auxiliary_fuel


class Consumables(Discipline):
    provides = ("fuel_mass", "stores_mass")

    def evaluate(self, daily_fuel: Array, sea_time: Array, reserve_days: Array, deadweight: Array) -> tuple[Array, ...]:
        return daily_fuel * (sea_time + reserve_days), 2.0 * np.sqrt(deadweight)
