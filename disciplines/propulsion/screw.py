"""The size of a single screw: as large as fits, with blades wide enough not to cavitate."""

from ...core.numerics import Array, maximum
from ...core.slots import estimate
from ..constants import GRAVITY

AIR_LESS_VAPOUR_PRESSURE = 99.047  # kPa, over sea water at 15 C
TIP_CLEARANCE = 0.2  # m above the keel line


@estimate
def propeller_diameter(draught: Array, propeller_draught_ratio: Array) -> Array:
    """The largest that fits: propeller_draught_ratio of the draught."""
    return propeller_draught_ratio * draught


@estimate
def blade_area_ratio(
    thrust: Array, propeller_diameter: Array, propeller_blades: Array, draught: Array, water_density: Array
) -> Array:
    """The least that Keller's cavitation criterion (1966) allows a single screw, and no less than 0.4."""
    shaft_depth = maximum(draught - propeller_diameter / 2.0 - TIP_CLEARANCE, 0.0)
    pressure = AIR_LESS_VAPOUR_PRESSURE + water_density * GRAVITY * shaft_depth
    return maximum(0.2 + (1.3 + 0.3 * propeller_blades) * thrust / (propeller_diameter**2 * pressure), 0.4)
