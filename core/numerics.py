"""Array functions that carry a complex step through, and the way for a formula to fail one design."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeAlias

import numpy as np

Array: TypeAlias = np.ndarray[Any, Any]
Failures: TypeAlias = list[tuple[str, Array]]

_failures: ContextVar[Failures | None] = ContextVar("failures", default=None)


def maximum(a: Array | float, b: Array | float) -> Array:
    """The larger of the two by real part; NaN in either stays NaN."""
    return np.maximum(a, b)  # NumPy orders complex numbers by their real parts first


def minimum(a: Array | float, b: Array | float) -> Array:
    """The smaller of the two by real part; NaN in either stays NaN."""
    return np.minimum(a, b)


def clip(x: Array, low: Array | float, high: Array | float) -> Array:
    return minimum(maximum(x, low), high)


def absolute(x: Array) -> Array:
    return np.where(np.real(x) < 0.0, -x, x)


def interp(x: Array, points: Sequence[float] | Array, values: Sequence[float] | Array) -> Array:
    """Linear interpolation in a table, holding its end values beyond it."""
    xs, ys = np.asarray(points, dtype=float), np.asarray(values, dtype=float)
    x = clip(x, xs[0], xs[-1])
    left = np.clip(np.searchsorted(xs, np.real(x), side="right") - 1, 0, len(xs) - 2)
    return ys[left] + (np.diff(ys) / np.diff(xs))[left] * (x - xs[left])


def on_spline(spline: Any, x: Array, low: float, high: float) -> Array:
    """One of SciPy's splines, which take no complex step, holding its values at `low` and `high` beyond them."""
    x = clip(x, low, high)
    return spline(x.real) + (x - x.real) * spline(x.real, 1)


def choose(choice: Array, values: Sequence[float]) -> Array:
    """For a variable with choices: the value that belongs to each design's choice."""
    return np.asarray(values, dtype=float)[np.rint(np.nan_to_num(np.real(choice))).astype(int).clip(0, len(values) - 1)]


def positive(value: Array, reason: str) -> Array:
    """`value` where it is above zero. Elsewhere NaN, and those designs fail with `reason`."""
    return fail_where(np.real(value) <= 0.0, reason, value)


def fail_where(condition: Array, reason: str, value: Array) -> Array:
    """`value`, but NaN where `condition` holds; those designs fail with `reason`."""
    if not np.any(condition):
        return value
    if (failures := _failures.get()) is not None:
        failures.append((reason, condition))
    return np.where(condition, np.nan, value)


@contextmanager
def collect_failures() -> Iterator[Failures]:
    """The reasons that formulas give inside this block, each with the designs that it holds for."""
    failures: Failures = []
    token = _failures.set(failures)
    try:
        yield failures
    finally:
        _failures.reset(token)
