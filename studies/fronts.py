"""How a search closed in on its front, and the front's knee."""

from typing import TYPE_CHECKING

import moocore
import numpy as np

from ..cases.result import Result
from ..core.front import Front
from ..core.numerics import Array
from ..records.reader import Record

if TYPE_CHECKING:
    import pandas as pd

_REFERENCE = 1.1  # in each objective, where the final front spans 0 to 1
_MARKS = 60


def _scaled(costs: Array, front: Array) -> Array:
    span = np.ptp(front, axis=0)
    return (costs - front.min(axis=0)) / np.where(span > 0.0, span, np.maximum(np.abs(front[0]), 1e-300))


def knee_row(costs: Array) -> int:
    """The design that lies furthest on the good side of the plane through the front's ends."""
    return int(_scaled(costs, costs).sum(axis=1).argmin())


def progress_of(record: Record, final: Array) -> tuple[list[int], list[float]]:
    """After some numbers of evaluations: the best objective so far, or for several their hypervolume.

    `final` are the costs of the best designs. Before the first feasible design there are no entries.
    """
    goal, front, total = record.header.goal, Front(), len(record)
    marks = np.unique(np.geomspace(1, max(total, 1), _MARKS).round().astype(int)).tolist()
    counts, values = [], []
    for after, mark in zip([0, *marks], marks if len(final) else [], strict=False):
        for numbers, costs in record.feasible_costs(after, mark):
            front.add(costs, np.zeros(len(numbers)), numbers)
        if front.feasible:
            costs = front.best()[0]
            counts.append(mark)
            if len(goal.objectives) == 1:
                values.append(goal.sign(next(iter(goal.objectives))) * float(costs[0, 0]))
            else:
                values.append(
                    float(moocore.hypervolume(_scaled(costs, final), ref=_REFERENCE)) / _REFERENCE ** len(final[0])
                )
    return counts, values


def convergence(result: Result) -> "pd.DataFrame":
    """Against evaluations: the hypervolume of the front so far, or for one objective its best value."""
    import pandas as pd

    objectives = list(result.record.header.goal.objectives)
    counts, values = progress_of(result.record, result.record.best()[1])
    return pd.DataFrame({"evaluations": counts, objectives[0] if len(objectives) == 1 else "hypervolume": values})


def knee(result: Result) -> "pd.DataFrame":
    """The row of `result.best` at which the front bends most; empty if nothing was feasible."""
    numbers, costs = result.record.best()
    return result.frame(numbers[[knee_row(costs)]] if len(numbers) else numbers)
