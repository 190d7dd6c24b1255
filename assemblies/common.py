"""Runs of disciplines that several vessels have in common."""

from ..core.slots import Step, Use
from ..disciplines.economics.cash_flow import Income, Investment, RequiredFreight
from ..disciplines.economics.costs import OperatingCost, TransportCost
from ..disciplines.economics.voyage import Passage, Schedule
from ..disciplines.hydrostatics.form import Displacement, PrismaticCoefficient, Proportions

FORM: tuple[Step, ...] = (Displacement, Proportions, PrismaticCoefficient)
COSTS: tuple[Step, ...] = (Passage, Schedule, Use("price", "sen_yang"), OperatingCost, TransportCost)
EARNINGS: tuple[Step, ...] = (Income, Use("cash_flow", "conventional"), Investment, RequiredFreight)

SEN_YANG_RULES = (
    "length_beam_margin",
    "length_depth_margin",
    "length_draught_margin",
    "draught_deadweight_margin",
    "draught_depth_margin",
    "min_deadweight_margin",
    "max_deadweight_margin",
    "froude_margin",
    "gm_margin",
)
