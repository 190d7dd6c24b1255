"""Calm-water resistance after Holtrop and Mennen (1982): the two terms that the 1984 edition replaced."""

import numpy as np

from ...core.numerics import Array, maximum, positive
from ...core.slots import register_model
from .holtrop import Holtrop, wave_terms
from .holtrop_hull import TOO_FULL, Waterline


@register_model
class HoltropMennen(Holtrop):
    name = "holtrop_1982"
    source = "Holtrop and Mennen (1982)"
    valid = {**Holtrop.valid, "froude_number": (0.0, 0.45)}

    @staticmethod
    def form_factor(h: Waterline, Cstern: Array) -> Array:
        TL = h.T / h.L
        c12 = np.where(TL.real > 0.05, TL**0.2228446, 48.20 * maximum(TL - 0.02, 1e-9) ** 2.078 + 0.479948)
        fullness = (
            positive(0.95 - h.CP, TOO_FULL) ** -0.521448 * positive(1.0 - h.CP + 0.0225 * h.lcb, TOO_FULL) ** 0.6906
        )
        return (1.0 + 0.003 * Cstern) * (0.93 + c12 * (h.B / h.LR) ** 0.92497 * fullness)

    @staticmethod
    def wave(h: Waterline, iE: Array, Fn: Array) -> Array:
        c1, m1, c15, lam = wave_terms(h, iE)
        m2 = c15 * h.CP**2 * np.exp(-0.1 / Fn**2)
        return c1 * np.exp(m1 * Fn**-0.9 + m2 * np.cos(lam / Fn**2))
