"""Screws of a series, as polynomials in the advance ratio J and the pitch ratio, worked at their best pitch."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from ...core.numerics import Array, clip, maximum
from ..data import coefficients

_STENCIL = np.array([-0.01, 0.0, 0.01])


class Working(NamedTuple):
    thrust: Array  # kN
    power: Array  # kW, in open water
    pitch: Array
    revolutions: Array  # a second


@dataclass(frozen=True)
class Screw:
    """`kt[design, i, j]` multiplies J^i (P/D)^j, and `kq` likewise."""

    kt: Array
    kq: Array
    pitches: tuple[float, float]

    def coefficients(self, J: Array, pitch: Array) -> tuple[Array, Array]:
        """KT and KQ. Each design may have a row of several working points."""
        return _horner(_at_pitch(self.kt, pitch), J)[0], _horner(_at_pitch(self.kq, pitch), J)[0]

    def for_thrust(self, thrust: Array, inflow: Array, diameter: Array, density: Array) -> Working:
        """With the least power."""
        slipstream = np.sqrt(maximum(thrust, 1e-30) / density) / diameter
        root, KQ, pitch = self._best(self.kt, 2, self.kq, 3, inflow / slipstream, -1.0)
        n = slipstream / (root * diameter)
        return Working(thrust, 2.0 * np.pi * density * n**3 * diameter**5 * KQ, pitch, n)

    def for_power(self, power: Array, inflow: Array, diameter: Array, density: Array) -> Working:
        """With the most thrust; at rest too."""
        slipstream = (maximum(power, 1e-30) / (2.0 * np.pi * density * diameter**2)) ** (1 / 3)
        root, KT, pitch = self._best(self.kq, 3, self.kt, 2, inflow / slipstream, 1.0)
        n = slipstream / (root * diameter)
        return Working(density * n**2 * diameter**4 * KT, power, pitch, n)

    def _best(self, given: Array, m: int, other: Array, k: int, advance: Array, sign: float) -> tuple[Array, ...]:
        """The m-th root r of the given coefficient, the other coefficient, and the pitch that is best for other / r^k.

        Whichever of thrust and power is given, J = advance * r. Unlike J itself, r stays well defined at rest.
        """
        advance = np.where(advance.real > 40.0, 40.0, advance)[:, None]  # Beyond this the screw only windmills.

        def work(pitch: Array) -> tuple[Array, Array]:
            polynomial = _at_pitch(given, pitch)
            r = 1.0 / (1.0 / polynomial[0] ** (1.0 / m) + advance / (1.5 * pitch))
            for _ in range(6):
                value, slope = _horner(polynomial, advance * r)
                r = r - (value - r**m) / (advance * slope - m * r ** (m - 1))
            return r, _horner(_at_pitch(other, pitch), advance * r)[0]

        def merit(pitch: Array) -> Array:
            r, value = work(pitch)
            return sign * value / r**k

        grid = np.linspace(*self.pitches, 10) + np.zeros((len(advance), 1))
        pitch = grid[0, np.nan_to_num(merit(grid).real, nan=-np.inf).argmax(axis=1)]
        for _ in range(4):
            below, here, above = merit(pitch[:, None] + _STENCIL).T
            bend = maximum(2.0 * here - below - above, 1e-7 * here * np.sign(here.real))
            pitch = clip(pitch + clip(0.005 * (above - below) / bend, -0.1, 0.1), *self.pitches)
        r, value = work(pitch[:, None])
        return r[:, 0], value[:, 0], pitch


def _at_pitch(terms: Array, pitch: Array) -> Array:
    """The coefficients of the powers of J, along the first axis."""
    total = terms[:, :, -1].T[:, :, None]
    for j in range(terms.shape[2] - 2, -1, -1):
        total = total * pitch + terms[:, :, j].T[:, :, None]
    return total


def _horner(polynomial: Array, x: Array) -> tuple[Array, Array]:
    """The value and the slope."""
    value, slope = polynomial[-1] * x + polynomial[-2], polynomial[-1]
    for coefficient in polynomial[-3::-1]:
        value, slope = value * x + coefficient, slope * x + value
    return value, slope


def _gather(table: Array, weights: Array, powers_of_j: int) -> Array:
    """A weight for each design and row of the table, summed by the powers of J and the pitch ratio."""
    places = np.eye(powers_of_j * 7)[table["exp_J"] * 7 + table["exp_PD"]]
    # Not by BLAS, whose threads spin long after so small a product, on the processors that the hulls need.
    return np.einsum("nr,rp->np", weights, places).reshape(-1, powers_of_j, 7)


def b_series(area_ratio: Array, blades: Array, reynolds: Array) -> Screw:
    """Oosterveld and van Oossanen (1975), corrected for a Reynolds number at 0.75 R above 2e6."""
    scale = coefficients("propulsion/bseries_reynolds.csv")
    X = np.log10(clip(reynolds, 2e6, 2e9))[:, None] - 0.301

    def terms(table: Array, more: Array | float = 1.0) -> Array:
        size = area_ratio[:, None] ** table["exp_EAR"] * blades[:, None] ** table["exp_Z"]
        return _gather(table, table["coefficient"] * size * more, 4)

    def polynomial(name: str) -> Array:
        rows = scale[scale["quantity"] == f"d{name.upper()}"]
        return terms(coefficients(f"propulsion/bseries_{name}.csv")) + terms(
            rows, X ** rows["exp_X"] * (reynolds.real > 2e6)[:, None]
        )

    return Screw(polynomial("kt"), polynomial("kq"), (0.5, 1.4))


@cache
def ka_in_nozzle(thrust: str = "KT_total") -> Screw:
    """The Ka 4-70 in nozzle 19A, after Oosterveld (1970)."""
    table = coefficients("propulsion/ka_nozzle19a.csv")
    return Screw(_gather(table, table[thrust][None], 7), _gather(table, table["KQ"][None], 7), (0.6, 1.4))
