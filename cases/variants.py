"""A case on other models, as far as they can follow it."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from ..core.errors import InputError, located
from ..core.wiring import Wiring

if TYPE_CHECKING:
    from .case import Case


def variant_of(case: "Case", models: Mapping[str, str]) -> "Case":
    """Without the free variables that these models do not read, and the goals that they do not compute."""
    sections = ("inputs", "models", "free", "objectives", "constraints")
    entries = {section: case.entries.get(section, {}) for section in sections}
    entries["models"] = entries["models"] | dict(models)
    with located("cheap:"):
        wiring = Wiring(case.assembly, entries["models"], {*entries["inputs"], *entries["free"]}, case.sources)
    results = {*wiring.inputs, *wiring.outputs}
    results |= {name for name, statistic in case.risk.statistics.items() if statistic.subject in results}
    kept = {
        "inputs": entries["inputs"].keys() - wiring.outputs,
        "free": wiring.inputs,
        "objectives": results,
        "constraints": results,
    }
    entries |= {section: {n: e for n, e in entries[section].items() if n in names} for section, names in kept.items()}
    for section, lack in (("free", "read none of the free variables"), ("objectives", "compute no objective")):
        if case.entries.get(section) and not entries[section]:
            raise InputError(f"cheap: these models {lack} of the case. Name others, or use slsqp.")
    places = {("models", name): "cheap:" for name in models}
    return type(case)(case.entries | entries, case.origin, places, case.sources)
