"""Sums of masses."""

from ...core.discipline import Discipline
from ...core.numerics import Array


class LightshipMass(Discipline):
    provides = ("lightship_mass",)

    def evaluate(self, steel_mass: Array, outfit_mass: Array, machinery_mass: Array) -> Array:
        return steel_mass + outfit_mass + machinery_mass


class TotalMass(Discipline):
    provides = ("total_mass",)

    def evaluate(self, lightship_mass: Array, deadweight: Array) -> Array:
        return lightship_mass + deadweight


class BuoyancyResidual(Discipline):
    provides = ("buoyancy_residual",)

    def evaluate(self, displacement: Array, total_mass: Array) -> Array:
        return displacement / total_mass - 1.0
