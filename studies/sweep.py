"""The optimum at each combination of some inputs. Each is an ordinary run, in a numbered folder of its own."""

import itertools
import math
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..cases.case import Case
from ..cases.result import Result
from ..cases.running import run
from ..core.errors import InputError
from ..core.variables import variable

MOST_CELLS = 1000


def sweep(
    case: Case,
    vary: Mapping[str, Sequence[Any]],
    folder: Path,
    resume: bool,
    progress: Callable[[int, int], None],
    **settings: Any,
) -> list[tuple[dict[str, Any], Result]]:
    """`settings` are the driver, budget and seed. Every cell is checked before the first is run."""
    if (count := math.prod(map(len, vary.values()))) > MOST_CELLS:
        raise InputError(f"--vary gives {count:,} combinations, and the limit is {MOST_CELLS:,}.")
    if folder.is_dir() and any(folder.iterdir()) and not resume:
        raise InputError(f"{folder} is not empty. Add --resume to go on with its sweep, or choose another --out.")
    cells = [case.changed(inputs=dict(zip(vary, values, strict=True))) for values in itertools.product(*vary.values())]
    if idle := [name for name in vary if name not in cells[0].inputs]:
        raise InputError(f"--vary: {idle[0]} has no effect with the models chosen, or is not a number or a choice.")
    results = []
    for done, cell in enumerate(cells):
        progress(done, count)
        inputs = {name: variable(name).plain(cell.inputs[name]) for name in vary}
        results.append((inputs, run(cell, out=folder / str(done + 1), resume=resume, **settings)))
    progress(count, count)
    return results
