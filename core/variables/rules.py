"""Limits, and the margins that hold a design to them. The defaults of the ratios are Sen and Yang's."""

from .registry import define, define_rule

define("max_draught", "m", "Deepest draught that the ports admit", default=16, above=0)
define_rule("draught_margin", "draught", at_most="max_draught")

define("min_length_beam_ratio", None, "Least length over beam", default=6, above=0)
define("max_length_depth_ratio", None, "Greatest length over depth", default=15, above=0)
define("max_length_draught_ratio", None, "Greatest length over draught", default=19, above=0)
define("max_froude_number", None, "Greatest Froude number", default=0.32, above=0)
define("min_block_coefficient", None, "Least block coefficient", default=0.63, above=0, most=1)
define("max_block_coefficient", None, "Greatest block coefficient", default=0.9, above=0, most=1)
define("min_deadweight", "t", "Least deadweight", default=3000, above=0)
define("max_deadweight", "t", "Greatest deadweight", default=500_000, above=0)
define_rule("length_beam_margin", "length_beam_ratio", at_least="min_length_beam_ratio")
define_rule("length_depth_margin", "length_depth_ratio", at_most="max_length_depth_ratio")
define_rule("length_draught_margin", "length_draught_ratio", at_most="max_length_draught_ratio")
define_rule("froude_margin", "froude_number", at_most="max_froude_number")
define_rule("min_block_margin", "block_coefficient", at_least="min_block_coefficient")
define_rule("max_block_margin", "block_coefficient", at_most="max_block_coefficient")
define_rule("min_deadweight_margin", "deadweight", at_least="min_deadweight")
define_rule("max_deadweight_margin", "deadweight", at_most="max_deadweight")

define("draught_for_deadweight", "m", "Deepest draught usual for the deadweight")
define("draught_for_depth", "m", "Deepest draught that leaves a usual freeboard")
define_rule("draught_deadweight_margin", "draught", at_most="draught_for_deadweight")
define_rule("draught_depth_margin", "draught", at_most="draught_for_depth")

define("min_gm_beam_ratio", None, "Least GM over beam", default=0.07, above=0)
define("required_gm", "m", "Least GM for the beam")
define("min_roll_period", "s", "Shortest period of roll; a stiffer ship strains crew and cargo", default=8, above=0)
define("max_roll_period", "s", "Longest period of roll", default=25, above=0)
define_rule("gm_margin", "gm", at_least="required_gm")
define_rule("min_roll_period_margin", "roll_period", at_least="min_roll_period")
define_rule("max_roll_period_margin", "roll_period", at_most="max_roll_period")

define_rule("hold_volume_margin", "cargo_volume", at_most="hold_volume")
