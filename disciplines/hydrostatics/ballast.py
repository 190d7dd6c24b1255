"""The ship on its return leg: how it floats in ballast, and the form of the hull at that draught."""

from ...core.discipline import Discipline
from ...core.numerics import Array, maximum, minimum, positive
from ...core.slots import register_model
from ...geometry.forms import Particulars
from ...geometry.sections import Sections
from .lines import OnSections


class BallastDraught(Discipline):
    """MARPOL's least draught and greatest trim in segregated ballast, deeper if the propeller needs it."""

    provides = ("draught", "trim")

    def evaluate(self, length_pp: Array, design_draught: Array, propeller_diameter: Array) -> tuple[Array, ...]:
        trim = minimum(0.015 * length_pp, 0.3 * design_draught)
        return minimum(
            maximum(2.0 + 0.02 * length_pp, propeller_diameter + 0.5 - trim / 2.0), 0.85 * design_draught
        ), trim


class BallastWater(Discipline):
    provides = ("ballast_mass",)

    def evaluate(self, displacement: Array, lightship_mass: Array, fuel_mass: Array, stores_mass: Array) -> Array:
        water = displacement - lightship_mass - fuel_mass - stores_mass
        return positive(water, "the empty ship with its fuel and stores is too heavy for its ballast draught")


@register_model
class PowerLawForm(Discipline):
    slot, name = "ballast_form", "regression"
    source = "Volume as a power of the draught, with the exponent Cw / Cb"
    provides = ("block_coefficient", "midship_coefficient")

    def evaluate(
        self,
        draught: Array,
        design_draught: Array,
        design_block: Array,
        design_midship: Array,
        design_waterplane: Array,
    ) -> tuple[Array, ...]:
        share = draught / design_draught
        return design_block * share ** (design_waterplane / design_block - 1.0), 1.0 - (1.0 - design_midship) / share


@register_model
class SectionForm(OnSections):
    slot, name = "ballast_form", "sections"
    source = "Integration over the sections of hull_form"
    provides = ("block_coefficient", "midship_coefficient", "lcb", "waterplane_coefficient", "wetted_surface")

    def analyse(self, hull: Sections, asked: Particulars, draught: Array, trim: Array) -> tuple[Array, ...]:
        level, floating = hull.buoyancy(draught), self.on_hull(hull, asked, draught, trim)
        afloat = hull.buoyancy(*floating)
        return (
            afloat.volume / (asked.length * asked.beam * draught),
            minimum(level.areas.max(axis=1) / (asked.beam * draught), 1.0),
            100.0 * (afloat.lcb / asked.length - 0.5),
            afloat.waterplane_area / (asked.length * asked.beam),
            hull.wetted_surface(*floating),
        )
