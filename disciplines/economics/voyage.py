"""The round trip, out loaded and back empty, after Sen and Yang (1998)."""

from ...core.discipline import Discipline
from ...core.numerics import Array, positive


class Passage(Discipline):
    provides = ("sea_time",)

    def evaluate(self, route_distance: Array, speed: Array) -> Array:
        return 2.0 * route_distance / (24.0 * positive(speed, "at a speed of zero the ship never arrives"))


class Schedule(Discipline):
    provides = ("port_time", "voyages", "annual_cargo")

    def evaluate(
        self, payload: Array, handling_rate: Array, port_delay: Array, sea_time: Array, operating_days: Array
    ) -> tuple[Array, ...]:
        port_time = 2.0 * (payload / handling_rate + port_delay)
        voyages = operating_days / (sea_time + port_time)
        return port_time, voyages, voyages * payload


class MeanPower(Discipline):
    """Both legs are sailed at the same speed."""

    provides = ("mean_power",)

    def evaluate(self, service_power: Array, return_power: Array) -> Array:
        return (service_power + return_power) / 2.0
