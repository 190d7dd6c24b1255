"""A harbour tug's steel in fifteen items.

Shell and bulwark are the harbour tug paper's (restored). The others are ours: areas of the hull, times thicknesses of
the size that the rules ask of small craft, with frames sized for the sea's pressure.
"""

import inspect

import numpy as np

from ...core.discipline import Discipline
from ...core.numerics import Array
from ...core.slots import Composite, register_model
from ..capacity.tug_spaces import TIER
from .items import STEEL, Item, Items
from .watson import WatsonSteel

_SERIES = {
    "length_pp": (15.0, 35.0),
    "length_beam_ratio": (2.8, 3.8),
    "beam_draught_ratio": (2.2, 3.8),
    "depth_draught_ratio": (1.2, 1.6),
    "midship_coefficient": (0.84, 0.94),
    "prismatic_coefficient": (0.50, 0.68),
    "frame_spacing": (0.5, 0.6),
}


def shell(L: Array, B: Array, H: Array, T: Array, Cp: Array, Cm: Array, spacing: Array) -> Item:
    """Linear in the frame spacing; and for the height, a parabola in H/T through the logarithms of the three fits."""
    size, share = L * T / H, (spacing - 0.5) / 0.1
    p1 = (1.0 - share) * 47.283 * size**-0.9187 + share * 55.975 * size**-0.9268
    c1 = (1.1368 - 0.0452 * B / T) * (0.0914 * (Cp - 0.638) + 1.0003) * (0.214 * (Cm - 0.871) + 0.9995)
    low, middle, high = (np.log(a * (H**2 / T) ** b) for a, b in ((0.4007, 1.0249), (0.3280, 1.0374), (0.2841, 1.0279)))
    s = (H / T - 1.4) / 0.2
    z = np.exp(middle + s * (high - low) / 2.0 + s**2 * (high - 2.0 * middle + low) / 2.0)
    return 1e-3 * c1 * p1 * L**2 * (B + H) * T / H, 0.4925 * L**0.9966, z


def bulwark(L: Array, B: Array, H: Array, h: Array) -> Item:
    return (0.893 * h + 0.109) * 0.0726 * (L * B) ** -0.8489 * L**2 * B, 0.4598 * L**1.0061, 0.8444 * (H + h) ** 1.0888


def _frames(area: Array, pressure: Array | float, span: Array | float, spacing: Array) -> Array:
    """Bulb flats for a pressure in kPa at 140 MPa, and half as much again for webs, girders and brackets."""
    modulus = 1000.0 * pressure * spacing * span**2 / (12.0 * 140.0)  # cm3
    return 1.5 * 7.85e-4 * 0.68 * modulus ** (2 / 3) * area / spacing


class SteelItems(Discipline):
    provides = ("steel_mass", "shell_mass", "bulwark_mass")

    @staticmethod
    def items(
        length_pp: Array,
        beam: Array,
        depth: Array,
        draught: Array,
        prismatic_coefficient: Array,
        midship_coefficient: Array,
        frame_spacing: Array,
        bulwark_height: Array,
        deckhouse_length: Array,
        wheelhouse_length: Array,
    ) -> Items:
        L, B, H, s, box = length_pp, beam, depth, frame_spacing, length_pp * beam * depth
        plate = STEEL * (5.5 + 0.04 * L) * np.sqrt(s / 0.5)  # t/m2
        floor, deck, walls = B / 12.0 + 0.1, 0.86 * L * B, 5.0 * 0.75 * B * H
        lower, upper = (
            2.0 * TIER * (length + width) + length * width
            for length, width in ((deckhouse_length, 0.6 * B), (wheelhouse_length, 0.45 * B))
        )
        house, house_z = lower + upper, H + TIER * (0.68 * lower + 1.68 * upper) / (lower + upper)
        return Items.of(
            [
                shell(L, B, H, draught, prismatic_coefficient, midship_coefficient, s),
                bulwark(L, B, H, bulwark_height),
                (plate * floor * L * (0.7 * B / s + 2.4), 0.49 * L, 0.5 * floor + 0.15 * draught),
                (_frames(1.9 * L * H, 10.0 * H + 10.0, 0.75 * H, s), 0.5 * L, 0.62 * H),
                (1.25 * (plate * deck + _frames(deck, 20.0, B / 3.0, s)), 0.49 * L, 0.93 * H),
                (0.85 * plate * walls + _frames(walls, 7.0 * H, 0.8 * H, s), 0.5 * L, 0.57 * H),
                (4.5 * STEEL * house, 0.6 * L, house_z),
                (_frames(house, 10.0, TIER, s), 0.6 * L, house_z),
                (0.025 * L, 0.55 * L, H + 2.0 * TIER + 1.5),
                (0.035 * L * H, 0.4 * L, 0.3 * H),
                (0.002 * box, 0.15 * L, 0.35 * H),
                (0.0007 * box, 0.93 * L, H),
                (0.002 * box, 0.47 * L, H + TIER),
                (0.008 * box, 0.5 * L, 0.85 * H),
                (0.008 * box, 0.42 * L, floor + 0.2),
            ]
        )

    needs = tuple(inspect.signature(items).parameters)

    def evaluate(self, *hull: Array) -> tuple[Array, ...]:
        mass = self.items(*hull).mass
        return mass.sum(axis=1), mass[:, 0], mass[:, 1]


register_model(
    Composite(
        "tug_steel", "itemised", "Harbour tug paper for shell and bulwark; ours for the rest", (SteelItems,), _SERIES
    )
)
register_model(
    Composite(
        "tug_steel", "watson", "Watson and Gilfillan (1977)", (WatsonSteel,), {"equipment_numeral": (350.0, 450.0)}
    )
)
