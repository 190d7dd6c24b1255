"""The deadweight balance, read either way: from the cargo to the ship, or from the ship to the cargo."""

from ...core.discipline import Discipline
from ...core.numerics import Array, positive


class RequiredDeadweight(Discipline):
    provides = ("deadweight",)

    def evaluate(self, payload: Array, fuel_mass: Array, stores_mass: Array, ballast_mass: Array) -> Array:
        return payload + fuel_mass + stores_mass + ballast_mass


class AvailableDeadweight(Discipline):
    provides = ("deadweight",)

    def evaluate(self, displacement: Array, lightship_mass: Array) -> Array:
        return positive(displacement - lightship_mass, "the lightship is heavier than the displacement")


class AvailablePayload(Discipline):
    provides = ("payload",)

    def evaluate(self, deadweight: Array, fuel_mass: Array, stores_mass: Array, ballast_mass: Array) -> Array:
        return positive(deadweight - fuel_mass - stores_mass - ballast_mass, "fuel and stores leave no payload")
