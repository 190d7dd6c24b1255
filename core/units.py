"""Units as users write them, converted with OpenMDAO's tables."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress

from openmdao.utils.units import add_unit, unit_conversion, valid_units

from .errors import InputError

KNOT = 1852.0 / 3600.0  # m/s

if not valid_units("Sv"):
    add_unit("Sv", "J/kg")

_ALIASES = {
    **dict.fromkeys(("knot", "knots", "kts"), "kn"),
    **dict.fromkeys(("day", "days"), "d"),
    **dict.fromkeys(("year", "years"), "yr"),
    **dict.fromkeys(("hr", "hour", "hours"), "h"),
    **dict.fromkeys(("tonne", "tonnes"), "t"),
    **dict.fromkeys(("µm", "μm"), "um"),
    "NM": "nmi",
    "Mm": "mm",  # from a heading with capital initials; no ship is measured in megametres
    "$": "USD",
    "%": "percent",
    "°": "deg",
    "°C": "degC",
    "kWh": "(kW*h)",
    "PS": "(735.49875*W)",
    "kgf": "(9.80665*N)",
    "tf": "(9.80665*kN)",
}
# OpenMDAO knows these, but not as a shipping man means them.
_TRAPS = {
    "nm": "nm is a nanometre; write nmi for nautical miles",
    "ton": "ton is ambiguous; write t for the metric tonne",
    "mt": "mt is ambiguous; write t for the metric tonne",
    "Nm": "Nm is ambiguous; write nmi for nautical miles, or N*m",
    "mi": "mi is a statute mile; write nmi or km",
}
_CAPITALS = {unit.lower(): unit for unit in ("kN", "MN", "W", "kW", "MW", "kWh", "Pa", "kPa", "MPa", "USD", "PS")}
_FACTOR = re.compile(r"([A-Za-zµμ$%°]{1,12})(?:(?:\*\*|\^)?(-?[1-4]))?")
_QUANTITY = re.compile(r"([-+]?(?:\d[\d_]*\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*(.*)", re.DOTALL)


def _expression(unit: str) -> str:
    """`unit` rebuilt from names and small powers alone, because OpenMDAO evaluates the text that it is given."""
    text = " ".join(unit.split()).replace("²", "2").replace("³", "3").replace("·", "*")
    text = re.sub(r" ?(/|\*\*?) ?", r"\1", text)
    pieces = re.split(r"(/|(?<!\*)\*(?!\*)| +)", text) if len(text) < 40 else [""]
    rebuilt = ""
    for joint, piece in zip(["", *pieces[1::2]], pieces[::2], strict=True):
        factor = _FACTOR.fullmatch(piece)
        name = _ALIASES.get(factor[1], factor[1]) if factor else piece
        if name in _TRAPS:
            raise InputError(_TRAPS[name])
        if piece != "1" and not (factor and _is_known(name)):
            raise InputError(f"{unit!r:.60} is not a unit")
        rebuilt += (
            (joint and ("/" if joint == "/" else "*")) + name + (f"**{factor[2]}" if factor and factor[2] else "")
        )
    return rebuilt


def _spellings(unit: str) -> Iterator[str]:
    """As it is written, and then as it may have been before its letter case was changed: KN is kn or kN."""
    yield unit
    yield unit.lower()
    yield re.sub("[a-z]+", lambda name: _CAPITALS.get(name[0], name[0]), unit.lower())


def is_unit(text: str) -> bool:
    for spelling in _spellings(text):
        with suppress(InputError):
            return bool(_expression(spelling))
    return False


def _is_known(name: str) -> bool:
    try:
        return valid_units(name)
    except (SyntaxError, TypeError, AttributeError):
        return False


def conversion(unit: str, target: str | None) -> float:
    """The factor that takes a number in `unit` to `target`, where None is a pure number."""
    if unit.strip().lower() in ("", "-", (target or "").lower(), written(target).lower()):
        return 1.0
    errors = []
    for spelling in _spellings(unit):
        try:
            return _factor(spelling, target)
        except InputError as error:
            errors.append(error)
    raise errors[0]


def _factor(unit: str, target: str | None) -> float:
    expression = _expression(unit)
    try:
        factor, offset = unit_conversion(expression, target or "unitless")
        if offset:  # a scale of temperature
            raise ValueError
        return float(factor)
    except (TypeError, ValueError, ArithmeticError, AttributeError):
        raise InputError(f"{unit} cannot be converted to {written(target) or 'a pure number'}") from None


def has_unit(text: str) -> bool:
    """Whether anything stands behind the number."""
    return bool((match := _QUANTITY.fullmatch(text.strip())) and match[2])


def quantity(text: str, target: str | None) -> float:
    """A text such as "1850 km" as a number in `target`."""
    match = _QUANTITY.fullmatch(text.strip())
    if match and not re.match(r"[\d.,]", match[2]):
        number = float(match[1].replace("_", "")) * conversion(match[2], target)
        if math.isfinite(number):
            return number
    example = f"12.5 {written(target)}".strip()
    raise InputError(f"{text!r:.60} is not a finite number; write it like {example}")


def written(unit: str | None) -> str:
    """A unit as tables and messages show it. `conversion` reads it back."""
    return (unit or "").replace("/kW/h", "/kWh").replace("**", "").replace("percent", "%")


def head(name: str, unit: str | None) -> str:
    """The heading of a column: `speed [kn]`."""
    return f"{name} [{written(unit)}]" if unit else name
