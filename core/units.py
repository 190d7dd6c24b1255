"""Units as users write them, converted with OpenMDAO's tables."""

import math
import re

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
_FACTOR = re.compile(r"([A-Za-zµμ$%°]{1,12})(?:(?:\*\*|\^)?(-?[1-4]))?")
_QUANTITY = re.compile(r"([-+]?(?:\d[\d_]*\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*(.*)", re.DOTALL)


def _expression(unit: str) -> str:
    """`unit` rebuilt from names and small powers alone, because OpenMDAO evaluates the text that it is given."""
    text = re.sub(r"\s*(/|\*\*?)\s*", r"\1", unit.strip().replace("²", "2").replace("³", "3").replace("·", "*"))
    pieces = re.split(r"(/|(?<!\*)\*(?!\*)| +)", text) if len(text) < 40 else [""]
    rebuilt = ""
    for joint, piece in zip(["", *pieces[1::2]], pieces[::2], strict=True):
        factor = _FACTOR.fullmatch(piece)
        name = _ALIASES.get(factor[1], factor[1]) if factor else piece
        if name in _TRAPS:
            raise InputError(_TRAPS[name])
        if piece != "1" and not (factor and _is_known(name)):
            raise InputError(f"{unit!r} is not a unit")
        rebuilt += (
            (joint and ("/" if joint == "/" else "*")) + name + (f"**{factor[2]}" if factor and factor[2] else "")
        )
    return rebuilt


def is_unit(text: str) -> bool:
    try:
        return bool(_expression(text))
    except InputError:
        return False


def _is_known(name: str) -> bool:
    try:
        return valid_units(name)
    except (SyntaxError, TypeError):
        return False


def conversion(unit: str, target: str | None) -> float:
    """The factor that takes a number in `unit` to `target`, where None is a pure number."""
    if unit.strip().lower() in ("", "-", (target or "").lower(), written(target).lower()):
        return 1.0
    expression = _expression(unit)
    try:
        factor, offset = unit_conversion(expression, target or "unitless")
        if offset:  # a scale of temperature
            raise ValueError
        return float(factor)
    except (TypeError, ValueError):
        raise InputError(f"{unit} cannot be converted to {written(target) or 'a pure number'}") from None


def quantity(text: str, target: str | None) -> float:
    """A text such as "1850 km" as a number in `target`."""
    match = _QUANTITY.fullmatch(text.strip())
    if not match or re.match(r"[\d.,]", match[2]) or not math.isfinite(number := float(match[1].replace("_", ""))):
        example = f"12.5 {written(target)}".strip()
        raise InputError(f"{text!r} is not a finite number; write it like {example}")
    return number * conversion(match[2], target)


def written(unit: str | None) -> str:
    """A unit as tables and messages show it. `conversion` reads it back."""
    return (unit or "").replace("/kW/h", "/kWh").replace("**", "").replace("percent", "%")


def head(name: str, unit: str | None) -> str:
    """The heading of a column: `speed [kn]`."""
    return f"{name} [{written(unit)}]" if unit else name
