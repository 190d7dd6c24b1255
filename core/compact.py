"""A vessel as one OpenMDAO component, for drivers that take all they need from its batches."""

from typing import Any

import numpy as np

from . import mdao as om
from .planning import PLAN
from .variables import variable
from .vessel import Vessel, VesselEvaluator


class _Whole(om.ExplicitComponent):
    def __init__(self, vessel: Vessel, given: dict[str, Any], results: list[str]) -> None:
        super().__init__()
        self._vessel, self._given, self._results = vessel, given, results
        self.promoted = [(name.replace(".", ":"), name) for name in (*given, *results)]

    def setup(self) -> None:
        for name, value in self._given.items():
            self.add_input(name.replace(".", ":"), np.array([value]), units=variable(name).unit)
        for name in self._results:
            self.add_output(name.replace(".", ":"), units=variable(self._vessel.copies.get(name, name)).unit)

    def compute(self, inputs: Any, outputs: Any) -> None:
        given = {name: inputs[name.replace(".", ":")][0] for name in self._given}
        values = given | dict(VesselEvaluator(self._vessel.wiring, given)({}).values)
        for name in self._results:
            outputs[name.replace(".", ":")] = values[self._vessel.copies.get(name, name)]


class CompactVessel(Vessel):
    """It has the inputs and the `results` alone, and no partials. Setting up the whole group would take as long as
    thousands of evaluations."""

    def setup(self) -> None:
        given = {name: self._values[name] for name in self.wiring.inputs}
        given |= {PLAN: np.zeros(len(self.planner.labels))} if self.planner else {}
        whole = _Whole(
            self, given, [name for name in dict.fromkeys((*self.results, *self.copies)) if name not in given]
        )
        self.add_subsystem("vessel", whole, promotes=whole.promoted)
