"""Runs of disciplines that several vessels have in common."""

from ..core.rules import rules
from ..core.scopes import condition, renamed
from ..core.slots import Step, Use
from ..disciplines.economics.cash_flow import Income, Investment, RequiredFreight
from ..disciplines.economics.costs import OperatingCost, TransportCost
from ..disciplines.economics.voyage import Passage, Schedule
from ..disciplines.emissions.carbon import AnnualFuel
from ..disciplines.emissions.indices import Cii, Eedi, ReferencePower
from ..disciplines.hydrostatics.form import Displacement, FroudeNumber, PrismaticCoefficient, Proportions
from ..disciplines.propulsion.engine import ServicePower
from ..disciplines.propulsion.pull import SpeedForPower, SpeedReached, StartingSpeed

FORM: tuple[Step, ...] = (Displacement, Proportions, PrismaticCoefficient)
COSTS: tuple[Step, ...] = (Passage, Schedule, Use("price", "sen_yang"), AnnualFuel, OperatingCost, TransportCost)
EARNINGS: tuple[Step, ...] = (Income, Use("cash_flow", "conventional"), Investment, RequiredFreight)
SERVICE: tuple[Step, ...] = (Use("weather", "sea_margin"), ServicePower)
EMISSIONS: tuple[Step, ...] = (
    renamed(ReferencePower, available_power="reference_power"),
    Eedi,
    Cii,
    rules("eedi_margin", "cii_margin"),
)

# Estimates that follow the speed, and so belong to each condition in which the ship is driven.
OWN_TO_A_SPEED = ("viscous_coefficient", "viscous_resistance", "rotative_efficiency")


def speed_at_power(name: str, own: tuple[str, ...] = (), **links: str) -> tuple[Step, ...]:
    """The ship at the available power. The vessel must couple `<name>.speed`, starting from `starting_speed`."""
    steps = (FroudeNumber, Use("powering", "resistance_propeller"), SpeedForPower, SpeedReached)
    return StartingSpeed, condition(name, *steps, own=(*OWN_TO_A_SPEED, *own), **links)


TUG_DEFAULTS = {
    "hull_form": "tug",
    "bulb_area": 0,
    "propellers": 2,
    "propeller_draught_ratio": 0.75,
    "engine_type": "high_speed",
    "steel_coefficient": 0.044,
}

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
