"""What a researcher needs to add a model, a vessel or a driver. docs/extending.md is the tutorial."""

from collections.abc import Mapping, Sequence
from typing import Any

from .assemblies import register_vessel, vessel
from .core.discipline import Discipline
from .core.errors import located
from .core.numerics import interp, maximum, minimum, positive
from .core.panels import Blocks, Breakdown, Criteria, Curves, Lines, Listing, Response, Timeline
from .core.portable import PortableComponent
from .core.rules import rules
from .core.scalar import looped, of_program
from .core.slots import Use, register_model
from .core.variables import define as define_variable
from .core.variables import define_rule
from .core.wiring import Assembly
from .drivers import SearchDriver, register_driver

__all__ = [
    "Assembly",
    "Blocks",
    "Breakdown",
    "Criteria",
    "Curves",
    "Discipline",
    "Lines",
    "Listing",
    "Response",
    "SearchDriver",
    "Timeline",
    "Use",
    "define_rule",
    "define_variable",
    "interp",
    "maximum",
    "minimum",
    "positive",
    "register_component",
    "register_driver",
    "register_model",
    "register_program",
    "register_vessel",
    "rules",
    "vessel",
]
Ranges = Mapping[str, tuple[float, float]]


def register_component(
    component: Any,
    slot: str,
    name: str,
    *,
    names: Mapping[str, str] | None = None,
    source: str = "",
    valid: Ranges | None = None,
    step: float = 1e-6,
    piece: int = 4,
) -> None:
    """Let a scalar OpenMDAO component or group fill a slot. `names` maps its variables' names to shipmdo's."""
    with located(f"The model {name}:"):
        function = PortableComponent(component, names or {})
    members = {"slot": slot, "name": name, "source": source, "valid": valid or {}, "piece": piece}
    register_model(looped(function, function.needs, function.provides, step, **members))


def register_program(
    command: Sequence[str],
    slot: str,
    name: str,
    *,
    needs: Sequence[str],
    provides: Sequence[str],
    source: str = "",
    valid: Ranges | None = None,
    step: float = 1e-4,
    timeout: float = 600.0,
    piece: int = 4,
) -> None:
    """Let a program fill a slot. For each design it reads one JSON object of `needs`, and prints one of `provides`."""
    function = of_program(command, timeout)
    members = {"slot": slot, "name": name, "source": source, "valid": valid or {}, "piece": piece}
    register_model(looped(function, needs, provides, step, **members))
