"""A problem on its cheap models, asked in the terms of the expensive one."""

import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
from openmdao.utils.om_warnings import DerivativesWarning

from ..core.batch import BatchModel
from ..core.goal import Goal
from ..core.numerics import Array
from .formulation import Formulation
from .search import Scores, Search
from .slsqp import SLSQPDriver


def set_up(problem: Any) -> Formulation:
    problem.driver = SLSQPDriver()  # It never runs: OpenMDAO keeps a problem's variables and totals on its driver.
    problem.setup(derivatives=not isinstance(problem.model, BatchModel))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DerivativesWarning)  # that a cheap model ignores some variable
        problem.final_setup()
    return Formulation(problem.driver, {})


class Cheap:
    """Counts its evaluations, which enter neither the record nor the budget.

    It takes the designs of the search, and passes over the variables that its models do not read. Its goal is the
    part of the search's that its models compute.
    """

    def __init__(self, formulation: Formulation, search: Search) -> None:
        self._formulation = formulation
        self._columns = [list(search.domains).index(name) for name in formulation.domains]
        known = formulation.goal.names
        self.domains = search.domains
        self.goal = Goal(
            {name: sense for name, sense in search.goal.objectives.items() if name in known},
            {name: limit for name, limit in search.goal.limits.items() if name in known},
        )
        self.count = self.gradient_count = 0
        # Each step starts where the one before it ended.
        self._scores: dict[bytes, Scores] = {}
        self._gradients: dict[bytes, dict[str, Array]] = {}

    def evaluate(self, designs: Array) -> Scores:
        if (key := designs.tobytes()) not in self._scores:
            self.count += len(designs)
            batch = self._formulation.evaluate(designs[:, self._columns])
            values = {name: np.array(batch.values[name]) for name in self.goal.names}
            self._scores[key] = Scores.of(self.goal, values, batch.ok)
        return self._scores[key]

    def gradients(self, design: Array) -> Mapping[str, Array]:
        if (key := design.tobytes()) not in self._gradients:
            self.gradient_count += 1
            own, placed = self._formulation.gradients(design[self._columns]), np.eye(len(design))[self._columns]
            self._gradients[key] = {name: own[name] @ placed for name in self.goal.names}
        return self._gradients[key]
