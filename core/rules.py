"""The discipline that turns declared rules into margins."""

from functools import cache

import numpy as np

from .discipline import Discipline
from .numerics import Array, absolute
from .variables import variable
from .variables.registry import Rule


def _margin(rule: Rule, values: dict[str, Array]) -> Array:
    limit = values[rule.limit] if isinstance(rule.limit, str) else np.asarray(rule.limit)
    clearance = values[rule.subject] - limit if rule.at_least else limit - values[rule.subject]
    margin = clearance / (
        limit if np.real(limit).min() > 0.0 else np.where(np.real(limit) == 0.0, 1.0, absolute(limit))
    )
    return np.where(values[rule.when].real < 0.5, 1.0, margin) if rule.when else margin


@cache
def rules(*margins: str) -> type[Discipline]:
    """A discipline that provides these margins. Every margin of a vessel binds, unless the case waives it."""
    declared = {name: rule for name in margins if (rule := variable(name).rule)}
    reads = {name: tuple(v for v in (r.subject, r.limit, r.when) if isinstance(v, str)) for name, r in declared.items()}

    class Rules(Discipline):
        provides = margins
        needs = tuple(dict.fromkeys(name for names in reads.values() for name in names))

        def inputs_of(self, output: str) -> tuple[str, ...]:
            return reads[output]

        def evaluate(self, *arrays: Array) -> tuple[Array, ...]:
            values = dict(zip(self.needs, arrays, strict=True))
            return tuple(_margin(declared[name], values) for name in margins)

    return Rules
