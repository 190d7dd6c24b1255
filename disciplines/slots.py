"""The jobs for which there is a choice of models: what each promises, and what its calibration factor scales."""

from ..core.slots import define_slot

RESISTANCE_PARTS = tuple(
    f"{part}_resistance" for part in ("viscous", "wave", "bulb", "transom", "appendage", "correlation", "air")
)

# Depth alone is calibrated, since the other dimensions are held by the balance of mass and buoyancy.
define_slot("dimensions", ("length_pp", "beam", "depth", "draught", "block_coefficient"), calibrates=("depth",))
define_slot("hydrostatics", ("kb", "bm"))
define_slot("hull_surface", ())
define_slot("powering", ("delivered_power",))
define_slot("resistance", ("resistance",), calibrates=("resistance", *RESISTANCE_PARTS))
define_slot("shallow_water", ("deep_water_speed", "resistance"), calibrates=("resistance",))
define_slot("weather", ("sea_power",))
define_slot("ballast_form", ("block_coefficient", "midship_coefficient"), calibrates=("block_coefficient",))
define_slot("propeller", ("open_water_efficiency", "pitch_ratio", "propeller_speed"), ("open_water_efficiency",))
define_slot("tow_rope", ("resistance",))
define_slot("towing_power", ("service_power", "required_power"), calibrates=("service_power",))
define_slot("tug_steel", ("steel_mass",))
define_slot("lightship", ("steel_mass", "outfit_mass", "machinery_mass"))
define_slot("centre_of_gravity", ("kg",))
define_slot("capacity", ("hold_volume",))
define_slot(
    "strength", ("still_water_moment", "bending_utilisation"), ("still_water_moment", "bending_moment", "shear_force")
)
define_slot("stability_rules", ())
define_slot("price", ("ship_price",))
define_slot("cash_flow", ("profit_before_tax",))
