"""The coefficient tables that stand beside the formulas."""

from functools import cache
from pathlib import Path

import numpy as np

from ..core.numerics import Array


@cache
def coefficients(name: str) -> Array:
    """A CSV file under disciplines/, with its columns by name. Its first line gives its origin."""
    return np.genfromtxt(
        Path(__file__).parent / name, delimiter=",", skip_header=1, names=True, dtype=None, encoding="utf-8"
    )
