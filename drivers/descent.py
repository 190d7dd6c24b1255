"""One run of SciPy's SLSQP: scaled by the problem's own slopes, and able to back out of a failed design."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from ..core.goal import Domain, Goal, Limit
from ..core.numerics import Array
from .search import Scores
from .terms import Terms

_ACCURACY = 1e-10
_CLEARANCE = 1e-8  # SLSQP reaches a limit from outside, so it aims this far inside.
_PENALTY = 1e4  # A failed design looks so bad that the line search cuts its step to a tenth.
_AT_REST = 1e-11  # of each range, over two iterations
_ATTEMPTS = 3


class Landscape(Protocol):
    """What a descent runs on: a search, or a model that stands in for its problem."""

    @property
    def goal(self) -> Goal: ...

    @property
    def domains(self) -> Mapping[str, Domain]: ...

    def evaluate(self, designs: Array) -> Scores: ...

    def gradients(self, design: Array) -> Mapping[str, Array]: ...


@dataclass(frozen=True)
class Point:
    design: Array
    costs: Array
    violation: float
    terms: Array  # the objective, then each constraint as a value that must be zero or above
    values: Mapping[str, Array]


class _AtRest(Exception):
    """SLSQP no longer moves."""


class NoSlope(Exception):
    """SLSQP has come to rest on a design without derivatives."""


class Descent:
    """Minimises one objective over the continuous variables, with `caps` on the costs of others."""

    def __init__(
        self, landscape: Landscape, objective: int, caps: Mapping[int, float] | None = None, waive: str = ""
    ) -> None:
        self._landscape = landscape
        self._objective = objective
        limits = {name: limit for name, limit in landscape.goal.limits.items() if name != waive}
        self._goal = replace(landscape.goal, limits=limits)
        self._caps = {index: Limit(high=cap) for index, cap in (caps or {}).items()}
        self._terms = Terms(self._goal, objective, self._caps)
        self._smooth = np.array([not d.count and d.low < d.high for d in landscape.domains.values()])
        self._low, self._high = np.array([d.bounds for d in landscape.domains.values()])[self._smooth].T
        self._seen: dict[bytes, Point] = {}
        self._slope_at: tuple[bytes, Array] = (b"", np.zeros(0))

    def _rank(self, point: Point) -> tuple[float, float]:
        return point.violation, point.costs[self._objective]

    def run(self, start: Array) -> Point:
        """The best design met on the way from `start`."""
        self._seen = {}
        best = self._point(start)
        for _ in range(_ATTEMPTS if self._smooth.any() and math.isfinite(best.violation) else 0):
            try:
                converged = self._minimise(best)
            except NoSlope:
                converged = False
            except _AtRest:
                converged = True
            previous, best = best, min(self._seen.values(), key=self._rank)
            if (converged and best.violation == 0.0) or best is previous:
                break
        return best

    def _point(self, design: Array) -> Point:
        if (key := design.tobytes()) not in self._seen:
            scores = self._landscape.evaluate(design[None])
            costs = scores.costs[0]
            violation = float(self._goal.violation(scores.values, np.isfinite(scores.violation))[0])
            violation += sum(float(cap.violation(costs[index])) for index, cap in self._caps.items())
            terms = self._terms.at(scores.values)
            violation = violation if np.isfinite(terms).all() else math.inf
            self._seen[key] = Point(design, costs, violation, terms, scores.values)
        return self._seen[key]

    def _slopes(self, design: Array) -> Array:
        if self._slope_at[0] != design.tobytes():
            if math.isinf(self._point(design).violation):
                raise NoSlope
            # SciPy's SLSQP misreads a gradient that is not contiguous in memory.
            slopes = np.ascontiguousarray(self._terms.slopes(self._landscape.gradients(design))[:, self._smooth])
            if not np.isfinite(slopes).all():
                raise NoSlope
            self._slope_at = (design.tobytes(), slopes)
        return self._slope_at[1]

    def _span(self, design: Array) -> Array:
        """The range of each continuous variable, or without bounds its size."""
        span = self._high - self._low
        return np.where(np.isfinite(span), span, np.maximum(np.abs(design[self._smooth]), 1.0))

    def _minimise(self, start: Point) -> bool:
        from scipy.optimize import minimize  # slow to import, and eval does without it

        origin, span, equal = start.design[self._smooth], self._span(start.design), self._terms.equal
        steepness = np.linalg.norm(self._slopes(start.design) * span, axis=1)
        steepness[1:][steepness[1:] < 1e-12] = 0.0  # a constant, with the rounding of the linear solve
        scale = np.maximum(steepness, 1e-2 * np.maximum(np.abs(start.terms), np.abs(self._terms.offsets)))
        scale[scale == 0.0] = 1.0
        shift = _CLEARANCE * (~equal & (steepness > 0.0))
        shift[0] = start.terms[0] / scale[0]
        failed = np.concatenate([[_PENALTY], np.full(len(scale) - 1, -1.0)])

        def design(x: Array) -> Array:
            full = start.design.copy()
            moved = np.clip(origin + x * span, self._low, self._high)
            for bound in (self._low, self._high):  # Undo the rounding that scaling brings.
                moved = np.where(x.any() & (np.abs(moved - bound) < 1e-13 * span), bound, moved)
            full[self._smooth] = moved
            return full

        def terms(x: Array) -> Array:
            point = self._point(design(x))
            return point.terms / scale - shift if math.isfinite(point.violation) else failed

        def slopes(x: Array) -> Array:
            return self._slopes(design(x)) * span / scale[:, None]

        iterates: list[Array] = []

        def objective_slopes(x: Array) -> Array:
            """Asked for once in each iteration. On a limit, SLSQP may go on for long with steps of no size."""
            iterates.append(x.copy())
            if len(iterates) > 2 and np.ptp(iterates[-3:], axis=0).max() < _AT_REST:
                raise _AtRest
            return slopes(x)[0]

        kinds = {"eq": np.flatnonzero(equal), "ineq": np.flatnonzero(~equal)[1:]}
        result = minimize(
            lambda x: terms(x)[0],
            np.zeros_like(origin),
            jac=objective_slopes,
            bounds=list(zip((self._low - origin) / span, (self._high - origin) / span, strict=True)),
            constraints=[
                {"type": kind, "fun": lambda x, r=rows: terms(x)[r], "jac": lambda x, r=rows: slopes(x)[r]}
                for kind, rows in kinds.items()
                if len(rows)
            ],
            method="SLSQP",
            options={"ftol": _ACCURACY, "maxiter": 100},
        )
        return bool(result.success)
