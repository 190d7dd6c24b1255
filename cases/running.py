"""Optimising a case into a run's folder."""

import hashlib
import platform
import warnings
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from datetime import datetime
from importlib.metadata import version
from itertools import count
from pathlib import Path
from typing import Any

from openmdao.utils.om_warnings import DerivativesWarning

from ..core.errors import InputError, located
from ..core.front import spread
from ..core.goal import Domain
from ..core.planning import PLAN
from ..core.variables import variable
from ..drivers import SearchDriver
from ..drivers import driver as driver_class
from ..records.layout import FILE, Header
from ..records.reader import Record
from ..records.recorder import Recorder
from .case import Case
from .designs import column_of
from .problem import problem_of
from .result import Result

STORED_TABLES = 100  # best designs whose curves are stored; those of the others are recomputed on request


def run(
    case: Case,
    driver: str | None = None,
    *,
    budget: int | None = None,
    seed: int | None = None,
    out: str | Path | None = None,
    resume: bool = False,
    progress: Callable[[int, int], None] | None = None,
) -> Result:
    """Optimise a case, and record every evaluation in the folder `out`, or else in a new one under runs/.

    `driver`, `budget` and `seed` override the case's [driver]. With `resume`, the run in `out` goes on, to a larger
    budget if one is given. `progress` is called with the evaluations so far and the budget.
    """
    if resume and out is None:
        raise InputError("--resume needs --out, the folder of the run.")
    folder = new_folder(case) if out is None else Path(out)
    settings = {**case.assembly.driver, **case.driver}
    if (folder / FILE).exists():
        if not resume:
            raise InputError(f"{folder} already holds a run. Add --resume to go on with it, or choose another --out.")
        # What the first command line chose still holds, unless the case file has been changed since.
        facts = Record(folder).header.facts
        settings = facts["driver"] | {k: v for k, v in case.driver.items() if facts["case"]["driver"].get(k) != v}
    settings |= {
        key: value for key, value in (("name", driver), ("budget", budget), ("seed", seed)) if value is not None
    }
    searcher = prepare_driver(case, settings)
    case = case.relaxable() if searcher.uses_derivatives else case
    header = _header(case, searcher)
    with Recorder(folder, header, case.sources) as recorder:
        if recorder.count and not resume:
            raise InputError(f"{folder} has just been taken by another run.")
        if differences := list(_differences(_identity(recorder.stored), _identity(header))):
            raise InputError(f"{folder} cannot be resumed with a changed case: {'; '.join(differences[:4])}.")
        recorder.note("driver", header.facts["driver"])
        recorder.note("finished", False)
        searcher.recorder = recorder
        searcher.progress = progress and (lambda done: progress(done, searcher.options["budget"]))
        drive(case, searcher)
        if case.assembly.sweeps or any(variable(name).axis for name in case.wiring.outputs):
            result = Result(folder)
            numbers, costs = result.record.best()
            recorder.store_tables(result.recompute_tables(numbers[spread(costs, STORED_TABLES)]))
        recorder.note("finished", True)
    return Result(folder)


def new_folder(case: Case) -> Path:
    stem = f"{Path(case.origin).stem}-{datetime.now():%Y%m%d-%H%M%S}"
    return next(folder for n in count(1) if not (folder := Path("runs", stem + f"-{n}" * (n > 1))).exists())


def prepare_driver(case: Case, settings: Mapping[str, Any]) -> SearchDriver:
    """The driver for a case. Unless one is named: SLSQP for one objective, NSGA-II for several."""
    if not case.free and not case.planner:
        raise InputError(f"{case.origin}: nothing is free. Add a variable under [free], or --free NAME=LOW:HIGH.")
    if not case.goal.objectives:
        raise InputError(f"{case.origin}: there is no objective. Add one under [objectives], or --minimize NAME.")
    with located("driver:"):
        searcher = driver_class(settings.get("name", "slsqp" if len(case.goal.objectives) == 1 else "nsga2"))()
        searcher.configure(settings)
        searcher.check({PLAN: Domain(low=0.0)} if case.planner else case.free)
    return searcher


def drive(case: Case, searcher: SearchDriver) -> None:
    problem = problem_of(case.relaxable() if searcher.uses_derivatives else case, scaled=False)
    problem.driver = searcher
    problem.setup(derivatives=searcher.uses_derivatives)
    with warnings.catch_warnings():
        if not searcher.uses_derivatives:
            warnings.simplefilter("ignore", DerivativesWarning)  # that there are no partials
        problem.final_setup()
    problem.run_driver()


def _header(case: Case, searcher: SearchDriver) -> Header:
    judged = {*case.goal.objectives, *case.goal.limits}  # A fixed input among these needs a column too.
    fixed = case.file_names | {name: value for name, value in case.inputs.items() if name not in case.free}
    columns = (
        *(column_of(name, "free") for name in case.free),
        *([replace(column_of(PLAN, "vector"), choices=case.planner.labels)] if case.planner else []),
        *(column_of(name, "output", wiring=case.wiring) for name in case.wiring.outputs if not variable(name).axis),
        *(column_of(n, "output") if n in judged else column_of(n, "fixed", v) for n, v in fixed.items()),
    )
    libraries = ("shipmdo", "openmdao", "pymoo", "scipy", "numpy")
    facts = {
        "case": case.resolved(),
        "driver": {"name": searcher.name, **searcher.settings},
        "files": {
            name: hashlib.sha256(case.sources[name].data).hexdigest()[:16]
            for name in case.wiring.files
            if name in case.sources
        },
        "steering": [case.assembly.relaxation.nearest] if case.assembly.relaxation else [],
        "rules": case.wiring.rules,
        "headline": list(case.assembly.headline),
        "estimated": case.wiring.estimated,
        "versions": {"python": platform.python_version(), **{name: version(name) for name in libraries}},
        "started": datetime.now().astimezone().isoformat(timespec="seconds"),
        "finished": False,
    }
    return Header(columns, case.goal, facts)


def _identity(header: Header) -> dict[str, Any]:
    """What must stay the same for a run to go on."""
    case = header.facts["case"]
    return case | {
        "title": None,
        "content of": header.facts["files"],
        "driver": header.facts["driver"] | {"budget": None},
        "order of variables and objectives": [*case["free"], *case["objectives"]],
        "set of recorded results": dict.fromkeys((column.name for column in header.varying), "recorded"),
    }


def _differences(old: Mapping[str, Any], new: Mapping[str, Any], within: str = "") -> Iterator[str]:
    for key in {**old, **new}:
        before, after = old.get(key, "absent"), new.get(key, "absent")
        if isinstance(before, dict) and isinstance(after, dict):
            yield from _differences(before, after, f"{within}{key} ")
        elif before != after:
            yield f"{within}{key} was {before} and is now {after}"
