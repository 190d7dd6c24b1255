"""Main dimensions of a bulk carrier from its deadweight, after the coal paper (2022).

The exponents of beam and draught, and the formulas of depth and block coefficient, are restored.
"""

from ...core.discipline import Discipline
from ...core.numerics import Array, fail_where, positive
from ...core.slots import register_model


def regression(deadweight: Array) -> tuple[Array, ...]:
    length_overall = 8.752 * deadweight**0.288
    length_pp = positive(1.003 * length_overall - 7.498, "the deadweight is too small for the dimension regressions")
    breadth_term = deadweight**0.29
    block = 0.87e-6 * deadweight + 0.78
    block = fail_where(
        block.real >= 1.0, "the deadweight is too large: its regression gives a block coefficient of 1", block
    )
    return length_overall, length_pp, 1.29 * breadth_term, 0.575 * deadweight**0.311, 0.526 * breadth_term, block


@register_model
class PublishedDimensions(Discipline):
    """The regressions as they stand. Their hull does not float the ship exactly; `buoyancy_residual` tells by what."""

    slot, name = "dimensions", "published"
    source = "Coal paper (2022)"
    provides = ("length_overall", "length_pp", "beam", "depth", "draught", "block_coefficient")
    valid = {"deadweight": (10_000.0, 100_000.0)}  # the span of the paper's tables

    def evaluate(self, deadweight: Array) -> tuple[Array, ...]:
        return regression(deadweight)


@register_model
class FloatingDimensions(Discipline):
    """The regressions' proportions, with every length scaled alike until buoyancy equals mass."""

    slot, name = "dimensions", "floating"
    source = "Coal paper (2022), scaled to float"
    provides, valid = PublishedDimensions.provides, PublishedDimensions.valid

    def evaluate(self, deadweight: Array, total_mass: Array, water_density: Array) -> tuple[Array, ...]:
        overall, length, beam, depth, draught, block = regression(deadweight)
        scale = (total_mass / (water_density * length * beam * draught * block)) ** (1 / 3)
        return scale * overall, scale * length, scale * beam, scale * depth, scale * draught, block
