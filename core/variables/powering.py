"""Speed, resistance, the propeller and the engine."""

from .registry import define

define("speed", "kn", "Service speed through the water", least=0)
define("froude_number", None, "Froude number on length_pp")

define("resistance", "kN", "Total resistance in calm water", least=0)
define("viscous_resistance", "kN", "Friction of the bare hull, with its form factor")
define("wave_resistance", "kN", "Wave-making resistance")
define("bulb_resistance", "kN", "Pressure resistance of a bulb near the surface")
define("transom_resistance", "kN", "Pressure resistance of an immersed transom")
define("appendage_resistance", "kN", "Resistance of the appendages")
define("correlation_resistance", "kN", "Model-ship correlation allowance, with the hull's roughness")
define("air_resistance", "kN", "Resistance of still air")
define("viscous_coefficient", None, "Viscous resistance coefficient of hull and appendages, with the allowance")

define("wake_fraction", None, "Effective wake fraction", most=1)
define("thrust_deduction", None, "Thrust deduction fraction", most=1)
define("thrust", "kN", "Thrust of the propeller", least=0)
define("advance_speed", "m/s", "Speed of the water into the propeller")
define("rotative_efficiency", None, "Relative rotative efficiency", above=0)
define("propeller_diameter", "m", "Diameter of the propeller", above=0)
define("propeller_draught_ratio", None, "Largest propeller diameter over draught", default=0.6, above=0, most=1)
define("propeller_blades", None, "Number of blades", default=4, integer=True, least=2, most=7)
define("blade_area_ratio", None, "Expanded blade area over disc area", above=0)
define("pitch_ratio", None, "Pitch over diameter", above=0)
define("propeller_speed", "rpm", "Speed of rotation of the propeller", least=0)
define("open_water_efficiency", None, "Efficiency of the propeller in open water", least=0, most=1)

define("delivered_power", "kW", "Power at the propeller in calm water", least=0)
define("service_power", "kW", "Brake power in service, with the sea margin", least=0)
define("installed_power", "kW", "Maximum continuous rating of the main engine", least=0)
define("sea_margin", None, "Share of power added for wind, waves and fouling", default=0.15, least=0)
define("engine_margin", None, "Share of the installed power held back in service", default=0.1, least=0, most=0.9)
define("shaft_efficiency", None, "Efficiency of the shaft line", default=0.99, above=0, most=1)
define("gear_efficiency", None, "Efficiency of the gearbox; 1 for direct drive", above=0, most=1)
define(
    "engine_type",
    None,
    "Kind of diesel; it sets the fuel rate and the gearbox",
    default="slow_speed",
    choices=("slow_speed", "medium_speed", "high_speed"),
)
define("fuel_rate", "g/kW/h", "Specific fuel consumption of the main engine", above=0)
