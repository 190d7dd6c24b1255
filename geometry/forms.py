"""What every family of hulls offers, and the way to work on a large batch of its members."""

import os
from abc import ABC, abstractmethod
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from ..core.numerics import Array, fail_where
from .sections import Sections

_CHUNK = 128  # hulls built at a time, which bounds the memory


class Particulars(NamedTuple):
    """What a hull is asked to meet. `lcb` is ahead of amidships, in per cent of the length."""

    length: Array
    beam: Array
    depth: Array
    draught: Array
    block: Array
    midship: Array
    lcb: Array


class Form(ABC):
    """A family of hulls. Each has its after perpendicular at x = 0."""

    name: str
    sharp_bilge = False

    @abstractmethod
    def build(self, asked: Particulars, fineness: int = 1) -> Sections:
        """The hulls, with NaN for any that the family has not. A larger `fineness` gives more stations, for drawing."""

    @abstractmethod
    def usual_midship(self, block: Array, draught_over_depth: Array) -> Array: ...

    @abstractmethod
    def usual_lcb(self, prismatic: Array, draught_over_depth: Array) -> Array: ...

    def analyse(
        self, asked: Particulars, analysis: Callable[..., tuple[Array, ...]], *columns: Array
    ) -> tuple[Array, ...]:
        """`analysis(sections, asked, *columns)` of every hull, in chunks and on all processors."""
        arrays = np.broadcast_arrays(*asked, *columns)
        rows = np.flatnonzero(np.isfinite(sum(arrays)))

        def work(chunk: Array) -> tuple[Array, ...]:
            part = Particulars(*(array[chunk] for array in arrays[: len(asked)]))
            with np.errstate(all="ignore"):
                sections = self.build(part)
                missing = ~np.isfinite(sections.x.sum(axis=1) + sections.y.sum(axis=(1, 2)))
                return missing, *analysis(sections, part, *(array[chunk] for array in arrays[len(asked) :]))

        chunks = [rows[start : start + _CHUNK] for start in range(0, len(rows), _CHUNK)] or [np.zeros(1, dtype=int)]
        if len(chunks) == 1:
            pieces = [work(chunks[0])]
        else:
            with ThreadPoolExecutor(min(os.cpu_count() or 1, 16)) as pool:
                pieces = list(pool.map(work, chunks))
        results = []
        for parts in zip(*pieces, strict=True):
            joined = np.concatenate(parts)
            results.append(np.full((len(arrays[0]), *joined.shape[1:]), np.nan, np.result_type(joined, float)))
            results[-1][rows] = joined[: len(rows)]
        sunk, missing = np.real(asked.draught - asked.depth) >= 0.0, results[0] == 1.0
        unit = fail_where(sunk, "the draught is at or above the deck", np.ones(len(sunk)))
        unit = fail_where(missing, f"the hull form {self.name} cannot meet these block, midship and LCB values", unit)
        return tuple((result.T * unit).T for result in results[1:])


def small_root(a: Array, b: Array, c: Array) -> Array:
    """The root of a x^2 + b x + c that remains as a goes to zero. NaN if it is not real."""
    square = b * b - 4.0 * a * c
    return -2.0 * c / (b + np.sign(b.real) * np.sqrt(np.where(square.real >= 0.0, square, np.nan)))
