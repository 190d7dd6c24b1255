"""How some results of built ships answer one input, such as the power at other speeds."""

from collections.abc import Mapping

import numpy as np

from ..core.numerics import Array
from ..core.panels import Response
from ..core.pipeline import member
from ..core.wiring import Wiring

SHARES = np.arange(6, 25) / 20.0


def response(wiring: Wiring, values: Mapping[str, Array], asked: Response) -> dict[str, Array]:
    """A row for each design, and a column for each share. Only the disciplines between input and results run again.

    It is empty if one of those is a slow model, which says so by its `piece`.
    """
    results = [name for name in asked.results if name in values]
    kept = {asked.varied, *asked.held}
    parts = [part for part in wiring.parts if not kept & set(part.provides)]
    needed = set(results)
    for part in reversed(parts):
        needed |= set(part.needs) if needed & set(part.provides) else set()
    known = {name: np.repeat(values[name], len(SHARES), axis=0) for name in needed if name in values}
    known[asked.varied], moved = np.outer(values[asked.varied], SHARES).ravel(), {asked.varied}
    for part in parts:
        if needed & set(part.provides) and moved & set(part.needs):
            if part.discipline.piece:
                return {}
            discipline = member(wiring, part)[0]
            found = discipline.calculate({own: known[part.names[own]] for own in discipline.input_names})
            known |= {part.names[own]: value for own, value in found.items()}
            moved |= set(part.provides)
    return {name: known[name].reshape(-1, len(SHARES)) for name in (asked.varied, *results)}
