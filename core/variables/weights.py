"""Masses and the heights of their centres."""

from .registry import define

define("steel_mass", "t", "Steel of the hull and the erections", above=0)
define("outfit_mass", "t", "Outfit and equipment", above=0)
define("machinery_mass", "t", "Machinery", least=0)
define("lightship_mass", "t", "Steel, outfit and machinery", above=0)
define("steel_coefficient", None, "Watson's K: 0.031 for a bulk carrier, 0.044 for a tug", default=0.031, above=0)
define("erections_numeral", "m**2", "What superstructures and deckhouses add to the equipment numeral", least=0)
define("equipment_numeral", "m**2", "Lloyd's numeral E")
define("outfit_coefficient", "t/m**2", "Outfit over length times beam", above=0)
define("cargo_capacity", "t", "Cargo that the ship carries at its draught", above=0)
define("payload", "t", "Cargo carried on one voyage", above=0)
define("fuel_mass", "t", "Fuel on departure", least=0)
define("stores_mass", "t", "Crew, provisions and water", least=0)
define("ballast_mass", "t", "Water ballast carried with the cargo", default=0, least=0)
define("deadweight", "t", "Payload, fuel, stores and ballast", above=0)
define("total_mass", "t", "Lightship and deadweight", above=0)
define("buoyancy_residual", None, "Displacement over total mass, less one; zero when the ship floats at its draught")

define("double_bottom_height", "m", "Height of the double bottom", least=0)
define("steel_kg", "m", "Centre of the steel above base", least=0)
define("outfit_kg", "m", "Centre of the outfit above base", least=0)
define("machinery_kg", "m", "Centre of the machinery above base", least=0)
define("cargo_kg", "m", "Centre of the cargo above base", least=0)
define("fuel_kg", "m", "Centre of the fuel above base", least=0)
define("stores_kg", "m", "Centre of the stores above base", least=0)
define("kg", "m", "Centre of gravity of the loaded ship above base")
