"""Hulls made from main dimensions and coefficients: a cargo ship, a double-chine tug and a deck barge.

Each is a run, a parallel body and an entrance. The midship section meets its coefficient in closed form, and so do
the lengths of run and entrance, which meet the block coefficient and the centre of buoyancy.

Shapes are drawn with the half beam and the draught as units. `taper` is 0 at the parallel body and 1 at the ship's end.
"""

from abc import abstractmethod
from functools import cache
from typing import NamedTuple

import numpy as np

from ..core.numerics import Array, maximum, minimum
from .forms import Form, Particulars, small_root
from .sections import Sections, half_area, simpson_weights, skin, trapezoid_weights


class End(NamedTuple):
    """The sections of a run or an entrance: their points up to the waterline, and their deck edge."""

    y: Array
    z: Array
    deck_breadth: Array
    sheer: Array  # as a share of the depth
    flare: float = 1.0  # the power with which the topside widens from the waterline to the deck edge


class ThreeBodyForm(Form):
    @abstractmethod
    def midship_section(self, midship: Array, beam_over_draught: Array) -> tuple[Array, Array]:
        """Points from the keel's centre to the waterline, for each hull."""

    @abstractmethod
    def exponents(self, prismatic: Array) -> tuple[Array, Array]:
        """How late run and entrance begin to taper."""

    @abstractmethod
    def run(self, y: Array, z: Array, taper: Array) -> End: ...

    @abstractmethod
    def entrance(self, y: Array, z: Array, taper: Array) -> End: ...

    def build(self, asked: Particulars, fineness: int = 1) -> Sections:
        inward = np.linspace(0.0, 1.0, 12 * fineness + 1) ** 1.4  # from the ship's end, where shapes change fastest
        weights, prismatic = trapezoid_weights(inward), asked.block / asked.midship
        y, z = (each[:, None, :] for each in self.midship_section(asked.midship, asked.beam / asked.draught))
        tapers = [
            np.exp(p[:, None, None] * np.log(np.maximum(1.0 - inward, 1e-200))[:, None])
            for p in self.exponents(prismatic)
        ]
        run, entrance = self.run(y, z, tapers[0]), self.entrance(y, z, tapers[1])

        # What a run and an entrance of unit length lose against the parallel body, and where.
        losses = [weights * (1.0 - half_area(end.y, end.z) / asked.midship[:, None]) for end in (run, entrance)]
        aft_loss, fore_loss = (loss.sum(axis=1) for loss in losses)
        aft_arm, fore_arm = losses[0] @ inward / aft_loss**2, losses[1] @ inward / fore_loss**2
        lost, moment = 1.0 - prismatic, prismatic * (0.5 + asked.lcb / 100.0)
        lost_fore = small_root(fore_arm - aft_arm, 2.0 * aft_arm * lost - 1.0, 0.5 - aft_arm * lost**2 - moment)
        aft, fore = ((lost - lost_fore) / aft_loss)[:, None], (lost_fore / fore_loss)[:, None]
        parallel = np.where((aft.real > 0.0) & (fore.real > 0.0) & ((aft + fore).real <= 1.0), 1.0 - aft - fore, np.nan)

        middle = 6  # intervals
        x = np.hstack([aft * inward, aft + parallel * np.arange(1, middle) / middle, 1.0 - fore * inward[::-1]])
        w = np.hstack([aft * weights, np.zeros((len(x), middle - 1)), fore * weights[::-1]])
        w[:, len(inward) - 1 : len(inward) + middle] += parallel * simpson_weights(middle)
        outlines = [_closed(end, asked) for end in (run, entrance)]
        y, z = (np.hstack([a, *[a[:, -1:]] * (middle - 1), f[:, ::-1]]) for a, f in zip(*outlines, strict=True))
        length = asked.length[:, None]
        return Sections(length * x, length * w, y, z, np.full(y.shape[1], y.shape[2]), _grid(*y.shape[1:]))


def _closed(end: End, asked: Particulars) -> tuple[Array, Array]:
    """In metres, with the topside and the deck."""
    half_beam, draught, depth = (each[:, None, None] for each in (asked.beam / 2.0, asked.draught, asked.depth))
    deck, (y, z) = depth * (1.0 + end.sheer), np.broadcast_arrays(end.y, end.z)
    edge, up = np.broadcast_to(end.deck_breadth, deck.shape), np.array([1.0, 2.0, 3.0]) / 3.0
    topside = y[..., -1:] + (edge - y[..., -1:]) * up**end.flare
    return half_beam * np.dstack([y, topside, 0.0 * edge]), np.dstack(
        [draught * z, draught + (deck - draught) * up, deck]
    )


@cache
def _grid(stations: int, points: int) -> Array:
    return skin([np.column_stack([np.arange(points)] * 2)] * (stations - 1), points)


def _round_bilge(midship: Array, beam_over_draught: Array, sides: int) -> tuple[Array, Array]:
    """A flat bottom, a bilge of five chords that is circular while it is small, and a wall side."""
    angle = np.linspace(0.0, np.pi / 2.0, 6)
    corner = 1.0 - 2.5 * np.sin(np.pi / 10.0)  # of a unit square, outside the chords
    cut = maximum(1.0 - midship, 1e-12)[:, None] / corner
    tall = np.tanh(np.sqrt(cut * beam_over_draught[:, None] / 2.0))
    wide = np.where((cut / tall).real <= 1.0, cut / tall, np.nan)
    rise = np.arange(1, sides + 1) / sides
    y = np.hstack([0.0 * wide, 1.0 - wide * (1.0 - np.sin(angle)), np.ones((len(wide), sides))])
    return y, np.hstack([0.0 * tall, tall * (1.0 - np.cos(angle)), tall + (1.0 - tall) * rise**1.6])


def _lifted(z: Array, keel: Array) -> Array:
    return keel + z * (1.0 - keel)


class CargoForm(ThreeBodyForm):
    """A full ship: U sections and a plumb stem forward, and aft V sections under a counter and a transom."""

    name = "cargo"

    def usual_midship(self, block: Array, draught_over_depth: Array) -> Array:
        return maximum(minimum(1.012 * block ** (1 / 12), 0.998), block)  # the coal paper's regression, restored

    def usual_lcb(self, prismatic: Array, draught_over_depth: Array) -> Array:
        return 19.4 * prismatic - 13.5  # Schneekluth and Bertram's line of least resistance

    def midship_section(self, midship: Array, beam_over_draught: Array) -> tuple[Array, Array]:
        return _round_bilge(midship, beam_over_draught, sides=5)

    def exponents(self, prismatic: Array) -> tuple[Array, Array]:
        return 0.95 + 1.6 * prismatic**3, 1.0 + 3.0 * prismatic**4

    def run(self, y: Array, z: Array, taper: Array) -> End:
        vee = y * (0.14 * np.tanh(10.0 * z) + 0.86 * z * (0.3 + z * (1.8 - 1.1 * z))) / (0.14 * np.tanh(10.0) + 0.86)
        sharpness, counter = 1.0 - (1.0 - taper) ** 3, 0.9 * taper**10
        breadth = 1.0 - 0.72 * taper**2
        return End(
            breadth * (y + sharpness * (vee - y)), _lifted(z, counter), 1.0 - 0.45 * taper**3, 0.0 * taper, flare=0.7
        )

    def entrance(self, y: Array, z: Array, taper: Array) -> End:
        rounded = y * np.tanh(4.0 * z) / np.tanh(4.0)
        sharpness = 1.0 - (1.0 - taper) ** 3
        return End((1.0 - taper) * (y + sharpness * (rounded - y)), z, 1.0 - taper**2.0, 0.0 * taper, flare=2.0)


class TugForm(ThreeBodyForm):
    """Two chines, a buttock-flow stern with a wide transom, a cut-away forefoot, and sheer forward."""

    name, sharp_bilge = "tug", True

    def usual_midship(self, block: Array, draught_over_depth: Array) -> Array:
        return 0.55 + 0.6 * block - 0.16 * block**2  # ours: 0.79 at a block coefficient of 0.45, and 0.85 at 0.6

    def usual_lcb(self, prismatic: Array, draught_over_depth: Array) -> Array:
        return 0.0 * prismatic

    def midship_section(self, midship: Array, beam_over_draught: Array) -> tuple[Array, Array]:
        # With the chines at (1 - 0.4 t, 0.15 t) and (1, 0.6 t), the corners lose 0.075 t + 0.12 t^2.
        t = small_root(np.array(0.12), np.array(0.075), midship - 1.0)
        t, zero = np.where(t.real < 1.6, t, np.nan), 0.0 * midship
        return np.column_stack([zero, 1.0 - 0.4 * t, zero + 1.0, zero + 1.0]), np.column_stack(
            [zero, 0.15 * t, 0.6 * t, zero + 1.0]
        )

    def exponents(self, prismatic: Array) -> tuple[Array, Array]:
        return 0.8 / (1.0 - prismatic) - 0.85, 0.95 / (1.0 - prismatic) - 1.05

    def run(self, y: Array, z: Array, taper: Array) -> End:
        return End(y * (1.0 - 0.3 * taper**2), _lifted(z, 0.92 * taper), 1.0 - 0.22 * taper**2, 0.03 * taper**2)

    def entrance(self, y: Array, z: Array, taper: Array) -> End:
        flared = y * (1.0 - 0.45 * taper * (1.0 - z))
        chines = z + 0.9 * taper * z * (1.0 - z)
        return End((1.0 - taper) * flared, _lifted(chines, 0.7 * taper**6), 1.0 - taper**2.5, 0.2 * taper**1.5)


class BargeForm(ThreeBodyForm):
    """A pontoon with a flat deck, whose bottom rakes up to the waterline at both ends."""

    name, sharp_bilge = "barge", True

    def usual_midship(self, block: Array, draught_over_depth: Array) -> Array:
        return 0.995 + 0.005 * block

    def usual_lcb(self, prismatic: Array, draught_over_depth: Array) -> Array:
        return 0.0 * prismatic

    def midship_section(self, midship: Array, beam_over_draught: Array) -> tuple[Array, Array]:
        return _round_bilge(midship, beam_over_draught, sides=1)

    def exponents(self, prismatic: Array) -> tuple[Array, Array]:
        return 1.0 + 0.0 * prismatic, 1.3 + 0.0 * prismatic

    def run(self, y: Array, z: Array, taper: Array) -> End:
        return End(y + 0.0 * taper, _lifted(z, 0.98 * taper), 1.0 + 0.0 * taper, 0.0 * taper)

    def entrance(self, y: Array, z: Array, taper: Array) -> End:
        breadth = 1.0 - 0.2 * taper**3
        return End(y * breadth, _lifted(z, 0.98 * taper), breadth, 0.0 * taper)
