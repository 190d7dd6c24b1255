"""The vessels: which disciplines and slots each has. Wiring only, no formulas."""

from ..core.errors import InputError, suggestion
from ..core.wiring import Assembly
from .bulk_benchmark import BULK_BENCHMARK
from .coal_bulker import COAL_BULKER
from .stability import STABILITY

VESSELS = {assembly.name: assembly for assembly in (COAL_BULKER, BULK_BENCHMARK, STABILITY)}


def vessel(name: str) -> Assembly:
    if name not in VESSELS:
        raise InputError(f"{name} is not a vessel.{suggestion(name, VESSELS)}")
    return VESSELS[name]
