"""The power of a tug that tows."""

from ...core.discipline import Discipline
from ...core.numerics import Array
from ...core.slots import Composite, Use, register_model
from ...core.units import KNOT
from . import weather  # noqa: F401  (the default of its slot)
from .engine import InstalledPower, ServicePower
from .interaction import PropellerLoad
from .power import DeliveredPower
from .series import BSeriesPropeller

KILOGRAM_FORCE, HORSEPOWER = 9.80665e-3, 0.7355  # kN and kW


@register_model
class PrintedTowingPower(Discipline):
    """With its constant, this asks for three times the power of the paper's own tugs."""

    slot, name = "towing_power", "printed"
    source = "River paper, as printed"
    provides = ("service_power", "required_power")

    def evaluate(self, tow_force: Array, speed: Array, pull_constant: Array) -> tuple[Array, ...]:
        EPS = tow_force * speed * KNOT / HORSEPOWER
        N = 0.1372 * (18.225 * EPS + pull_constant / KILOGRAM_FORCE)
        return HORSEPOWER * N, HORSEPOWER * N


class RequiredPower(InstalledPower):
    provides = ("required_power",)


register_model(
    Composite(
        "towing_power",
        "propeller",
        "The tug's own resistance and the tow, on the slot propeller",
        (
            PropellerLoad,
            Use("propeller", BSeriesPropeller.name),
            DeliveredPower,
            Use("weather", "sea_margin"),
            ServicePower,
            RequiredPower,
        ),
    )
)
