"""How batches are cut into pieces, and how something other than this process offers to evaluate them."""

from collections.abc import Callable, Mapping, Sequence
from contextvars import ContextVar
from typing import Any

from .batch import Batch
from .numerics import Array
from .wiring import Wiring

Piece = Mapping[str, Array]  # columns of inputs; with none, the one design is that of the fixed inputs
Farm = Callable[[Wiring, Mapping[str, Any], Sequence[Piece]], list[Batch]]  # a vessel, its fixed inputs, the pieces

FARM: ContextVar[Farm | None] = ContextVar("farm", default=None)


def count_of(designs: Piece) -> int:
    return len(next(iter(designs.values()), [0]))


def cut(designs: Piece, size: int) -> list[Piece]:
    """The last bits of a matrix product depend on its neighbouring rows, so `size` must never follow the workers."""
    starts = range(0, count_of(designs), size)
    return [{name: column[start : start + size] for name, column in designs.items()} for start in starts]
