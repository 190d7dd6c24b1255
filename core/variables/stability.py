"""Stability, and the strength of the hull girder."""

from .registry import define

define("kb", "m", "Centre of buoyancy above base")
define("bm", "m", "Transverse metacentre above the centre of buoyancy", above=0)
define("gm", "m", "Metacentric height")
define("roll_period", "s", "Natural period of roll")

define("still_water_moment", "kN*m", "Still-water bending moment; hogging is positive")
define("permissible_moment", "kN*m", "Still-water moment of that sign which a hull of rule strength may carry")
define("bending_utilisation", None, "Still-water moment over the permissible one")
