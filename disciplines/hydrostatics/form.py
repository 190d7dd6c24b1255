"""What follows from the main dimensions by definition."""

import numpy as np

from ...core.discipline import Discipline
from ...core.numerics import Array
from ...core.units import KNOT
from ..constants import GRAVITY


class Displacement(Discipline):
    provides = ("displacement",)

    def evaluate(
        self, length_pp: Array, beam: Array, draught: Array, block_coefficient: Array, water_density: Array
    ) -> Array:
        return water_density * length_pp * beam * draught * block_coefficient


class Proportions(Discipline):
    provides = ("length_beam_ratio", "length_depth_ratio", "length_draught_ratio", "beam_draught_ratio", "freeboard")

    def evaluate(self, length_pp: Array, beam: Array, depth: Array, draught: Array) -> tuple[Array, ...]:
        return length_pp / beam, length_pp / depth, length_pp / draught, beam / draught, depth - draught


class PrismaticCoefficient(Discipline):
    provides = ("prismatic_coefficient",)

    def evaluate(self, block_coefficient: Array, midship_coefficient: Array) -> Array:
        return block_coefficient / midship_coefficient


class FroudeNumber(Discipline):
    provides = ("froude_number",)

    def evaluate(self, speed: Array, length_pp: Array) -> Array:
        return speed * KNOT / np.sqrt(GRAVITY * length_pp)


class BenchmarkFroudeNumber(Discipline):
    """With the knot and gravity as Parsons and Scott round them, on which their digits depend."""

    provides = ("froude_number",)

    def evaluate(self, speed: Array, length_pp: Array) -> Array:
        return speed * 0.5144 / np.sqrt(9.8065 * length_pp)
