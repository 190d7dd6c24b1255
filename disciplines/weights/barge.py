"""A deck barge's own mass, and its cargo on deck. The river paper gives no formulas, so these are ours."""

from ...core.discipline import Discipline
from ...core.numerics import Array, positive
from .items import STEEL

# Framing over plating, and outfit over steel: usual values, chosen with the paper's three real barges in view.
FRAMED, OUTFIT = 1.45, 0.08


class BargeLightship(Discipline):
    """Bottom, deck, sides, a centreline bulkhead and one across every 12 m, all of one thickness."""

    provides = ("steel_mass", "outfit_mass", "lightship_mass", "steel_kg")

    def evaluate(self, length_pp: Array, beam: Array, depth: Array) -> tuple[Array, ...]:
        L, B = length_pp, beam
        plating = 2.0 * L * B + (3.0 * L + (2.0 + L / 12.0) * B) * depth
        steel = FRAMED * STEEL * (4.0 + 0.047 * L) * plating
        return steel, OUTFIT * steel, (1.0 + OUTFIT) * steel, 0.55 * depth


class DeckCargo(Discipline):
    """The barge loaded to its draught, with the cargo as one block."""

    provides = ("deadweight", "cargo_capacity", "cargo_height", "kg", "topside_area", "topside_height")

    def evaluate(
        self,
        length_pp: Array,
        beam: Array,
        depth: Array,
        displacement: Array,
        lightship_mass: Array,
        steel_kg: Array,
        stowage_factor: Array,
        cargo_deck_share: Array,
    ) -> tuple[Array, ...]:
        cargo = positive(displacement - lightship_mass, "the barge is heavier than its displacement")
        height = cargo * stowage_factor / (cargo_deck_share * length_pp * beam)
        kg = (lightship_mass * steel_kg + cargo * (depth + height / 2.0)) / displacement
        return cargo, cargo, height, kg, cargo_deck_share**0.5 * length_pp * height, height / 2.0
