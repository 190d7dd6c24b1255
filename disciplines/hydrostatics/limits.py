"""The empirical limits on draught and GM of Sen and Yang (1998)."""

from ...core.discipline import Discipline
from ...core.numerics import Array


class SenYangLimits(Discipline):
    provides = ("draught_for_deadweight", "draught_for_depth", "required_gm")

    def evaluate(self, deadweight: Array, depth: Array, beam: Array, min_gm_beam_ratio: Array) -> tuple[Array, ...]:
        return 0.45 * deadweight**0.31, 0.7 * depth + 0.7, min_gm_beam_ratio * beam
