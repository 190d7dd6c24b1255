"""The main engine: its rating from the power at the propeller, and what its type implies."""

from ...core.discipline import Discipline
from ...core.numerics import Array, choose
from ...core.slots import estimate


class ServicePower(Discipline):
    provides = ("service_power",)

    def evaluate(
        self, delivered_power: Array, sea_margin: Array, shaft_efficiency: Array, gear_efficiency: Array
    ) -> Array:
        return delivered_power * (1.0 + sea_margin) / (shaft_efficiency * gear_efficiency)


class InstalledPower(Discipline):
    provides = ("installed_power",)

    def evaluate(self, service_power: Array, engine_margin: Array) -> Array:
        return service_power / (1.0 - engine_margin)


@estimate
def fuel_rate(engine_type: Array) -> Array:
    """Typical of the type, not of one engine: 175 g/kWh at slow speed, 190 at medium and 210 at high."""
    return choose(engine_type, (175.0, 190.0, 210.0))


@estimate
def gear_efficiency(engine_type: Array) -> Array:
    """A slow-speed engine drives the shaft directly; a gearbox loses 2%."""
    return choose(engine_type, (1.0, 0.98, 0.98))
