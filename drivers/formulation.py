"""An OpenMDAO problem seen as named scalars, in their own units and never scaled."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..core import mdao as om
from ..core.batch import Batch, BatchModel, Evaluator
from ..core.errors import InputError
from ..core.goal import Domain, Goal, Limit, Relaxation
from ..core.numerics import Array
from ..core.planning import PLAN, Planner

_UNBOUNDED = 1e29  # OpenMDAO writes 1e30 for no bound


class Formulation:
    """The design variables, objectives and constraints that a driver finds declared on its problem.

    An array becomes its elements, `z[0]` and `z[1]`. An objective with a negative scaler is maximised.
    """

    def __init__(self, driver: Any, domains: Mapping[str, Domain]) -> None:
        self._driver = driver
        self._problem = driver._problem()
        if not driver._designvars or not driver._objs:
            raise InputError("A driver needs at least one design variable and one objective.")
        self._responses = driver._objs | driver._cons
        domains = getattr(self._problem.model, "domains", {}) | dict(domains)
        self.domains = {
            label: domains.get(label) or domains.get(name) or Domain(*_ends(meta, i), 1 if meta["discrete"] else None)
            for name, label, meta, i in self._elements(driver._designvars)
        }
        self.planner: Planner | None = getattr(self._problem.model, "planner", None)
        if self.planner:
            self.domains = {PLAN: Domain(low=0.0)}
        self.goal = Goal(
            {
                label: "max" if _item(meta["total_scaler"], i, 1.0) < 0.0 else "min"
                for _, label, meta, i in self._elements(driver._objs)
            },
            {label: Limit(*_ends(meta, i)) for _, label, meta, i in self._elements(driver._cons)},
        )
        relaxation = getattr(self._problem.model, "relaxation", None)
        self.relaxation: Relaxation | None = relaxation if relaxation and relaxation.switch in self.domains else None
        self.start = self._read(driver._designvars)
        self._results = [label for _, label, _, _ in self._elements(self._responses)]
        self._solved_at: Array | None = None
        self._batches = self._batch_evaluator()

    def columns(self, designs: Array) -> dict[str, Array]:
        """Each free variable's values. A plan is one variable, with a row for each design."""
        return {PLAN: designs} if self.planner else dict(zip(self.domains, designs.T, strict=True))

    def evaluate(self, designs: Array) -> Batch:
        if self._batches:
            batch = self._batches(self.columns(designs))
            fixed = (name for name in self._results if name not in batch.values)  # a limit on an input that is not free
            values = {name: np.full(len(batch), self._problem.get_val(name)[0]) for name in fixed}
            return replace(batch, values=values | dict(batch.values))
        reasons = np.array([None] * len(designs))
        results = np.full((len(designs), len(self._results)), np.nan)
        for row, design in enumerate(designs):
            reasons[row] = self.solve(design)
            if reasons[row] is None:
                results[row] = self._read(self._responses)
        values = dict(zip(self._results, results.T, strict=True)) | self.columns(designs)
        return Batch(values, reasons, np.array([None] * len(designs)))

    def solve(self, design: Array) -> str | None:
        """Run the problem itself at one design, for its own recorders too. Returns the reason if that fails."""
        driver, model, outputs = self._driver, self._problem.model, self._problem.model._outputs
        sound = outputs.asarray(copy=True)
        self._write(design)
        reason = None
        with om.RecordingDebugging(driver._get_name(), driver.iter_count, driver), np.errstate(all="ignore"):
            try:
                driver._run_solve_nonlinear()
            except (om.AnalysisError, ArithmeticError) as error:
                model._clear_iprint()
                reason = str(error) or type(error).__name__
        driver.iter_count += 1
        if reason is None and not np.isfinite(self._read(self._responses)).all():
            reason = "an objective or a constraint is not finite"
        if reason is not None:
            outputs.set_val(sound)  # A solver that started from NaN would fail the next design too.
        self._solved_at = None if reason else design.copy()
        return reason

    def gradients(self, design: Array) -> dict[str, Array]:
        """Total derivatives of every objective and constraint."""
        if self._batches:
            return dict(
                zip(self._results, self._batches.slopes(self.columns(design[None]), self._results), strict=True)
            )
        if self._solved_at is None or not np.array_equal(design, self._solved_at):
            self.solve(design)
        smooth = {name: meta for name, meta in self._driver._designvars.items() if not meta["discrete"]}
        columns = [not meta["discrete"] for _, _, meta, _ in self._elements(self._driver._designvars)]
        totals = np.zeros((len(self._results), len(design)))
        try:
            totals[:, columns] = self._driver._compute_totals(list(self._responses), list(smooth), "array", False)
        except RuntimeError as error:
            # OpenMDAO's direct solver has no error of its own kind for a Jacobian that it cannot factor.
            if not isinstance(error, om.AnalysisError) and not re.search("Singular|NaN|not full rank", str(error)):
                raise
            totals[:] = np.nan
        return dict(zip(self._results, totals, strict=True))

    def _elements(self, declared: Mapping[str, Any]) -> Iterator[tuple[str, str, Any, int]]:
        """The declared name, the label, the metadata and the index of each scalar."""
        for name, meta in declared.items():
            own = getattr(self._problem.model, "copies", {}).get(name, name)
            for index in range(_size(meta)):
                yield name, own if _size(meta) == 1 else f"{own}[{index}]", meta, index

    def _batch_evaluator(self) -> Evaluator | None:
        model, declared = self._problem.model, ({} if self.planner else self._driver._designvars) | self._responses
        plain = all(meta["units"] is None and meta["size"] == 1 and not meta.get("alias") for meta in declared.values())
        watched = bool(self._driver._rec_mgr._recorders)  # OpenMDAO's recorders see only the problem's own runs.
        return model.batch_evaluator(self._problem) if isinstance(model, BatchModel) and plain and not watched else None

    def _read(self, declared: Mapping[str, Any]) -> Array:
        values = [self._driver._get_voi_val(name, meta, {}, driver_units=True) for name, meta in declared.items()]
        return np.concatenate([np.ravel(value) for value in values]).astype(float)

    def _write(self, design: Array) -> None:
        declared = self._driver._designvars
        ends = np.cumsum([_size(meta) for meta in declared.values()])
        for name, value in zip(declared, np.split(design, ends[:-1]), strict=True):
            self._driver._set_design_var(name, value)


def _size(meta: Mapping[str, Any]) -> int:
    return int(meta["size"] or 1)


def _item(value: Any, index: int, otherwise: float) -> float:
    item = otherwise if value is None else float(np.ravel(value)[index % np.size(value)])
    return item if abs(item) < _UNBOUNDED else otherwise


def _ends(meta: Mapping[str, Any], index: int) -> tuple[float, float]:
    if meta.get("equals") is not None:
        return (equals := _item(meta["equals"], index, 0.0)), equals
    return _item(meta["lower"], index, -math.inf), _item(meta["upper"], index, math.inf)
