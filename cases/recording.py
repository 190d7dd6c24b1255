"""A case's record: what its header holds, and when a folder may be written."""

import hashlib
import json
import platform
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from datetime import datetime
from importlib.metadata import version
from itertools import count, zip_longest
from pathlib import Path
from typing import Any

from ..core.errors import InputError
from ..core.files.text import Source
from ..core.planning import PLAN
from ..core.variables import variable
from ..records.layout import FILE, Column, Header
from ..records.reader import Record
from ..records.recorder import Recorder
from .case import Case
from .designs import column_of
from .uncertain import OBSERVED

COMMAND: ContextVar[str] = ContextVar("command", default="")  # as it was typed, if the run came from one


def new_folder(origin: str) -> Path:
    stem = f"{Path(origin).stem}-{datetime.now():%Y%m%d-%H%M%S}"
    return next(folder for n in count(1) if not (folder := Path("runs", stem + f"-{n}" * (n > 1))).exists())


def choose_folder(case: Case, out: str | Path | None, resume: bool) -> tuple[Path, Mapping[str, Any]]:
    """The folder to write, and the facts of the run that is in it already."""
    if resume and out is None:
        raise InputError("--resume needs --out, the folder of the run.")
    folder = new_folder(case.origin) if out is None else Path(out)
    if not (folder / FILE).exists():
        return folder, {}
    if not resume:
        raise InputError(f"{folder} already holds a run. Add --resume to go on with it, or choose another --out.")
    return folder, Record(folder).header.facts


def columns_of(cases: Sequence[Case], varied: Collection[str] = ()) -> tuple[Column, ...]:
    """Of all that any of the cases reads or computes. The inputs that are `varied` have a column, as free ones do."""
    judged = {name for case in cases for name in case.goal.names}  # A fixed input among these needs a column too.
    found = [column_of(name, "free") for name in (*varied, *(name for case in cases for name in case.free))]
    if planner := cases[0].planner:
        found.append(replace(column_of(PLAN, "vector"), choices=planner.labels))
    for case in cases:
        found += [column_of(n, "output", wiring=case.wiring) for n in case.wiring.outputs if not variable(n).axis]
    for case in cases:
        fixed = case.file_names | case.inputs
        found += [column_of(n, "output") if n in judged else column_of(n, "fixed", v) for n, v in fixed.items()]
    first: dict[str, Column] = {}
    for column in found:
        first.setdefault(column.name, column)
    return tuple(first.values())


def header_of(case: Case, columns: tuple[Column, ...], **facts: Any) -> Header:
    libraries = ("shipmdo", "openmdao", "pymoo", "scipy", "numpy")
    usual = {
        "case": case.resolved(),
        "driver": {},
        "files": {
            name: hashlib.sha256(case.sources[name].data).hexdigest()[:16]
            for name in (*case.wiring.files, *(OBSERVED + name for name in case.risk.distributions))
            if name in case.sources
        },
        "steering": [case.assembly.relaxation.nearest] if case.assembly.relaxation else [],
        "rules": case.wiring.rules,
        "headline": [*case.assembly.headline, *(f"{name}.chance" for name in case.risk.chances)],
        "estimated": case.wiring.estimated,
        "versions": {"python": platform.python_version(), **{name: version(name) for name in libraries}},
        "started": datetime.now().astimezone().isoformat(timespec="seconds"),
        "command": COMMAND.get(),
        "finished": False,
    }
    return Header(columns, case.goal, usual | facts)


@contextmanager
def recording(case: Case, header: Header, folder: Path, resume: bool) -> Iterator[Recorder]:
    """The folder's recorder. The run counts as finished once the block has ended without an error."""
    with Recorder(folder, header, case.sources) as recorder:
        if recorder.count and not resume:
            raise InputError(f"{folder} has just been taken by another run.")
        if differences := list(_differences(_identity(recorder.stored), _identity(header))):
            edits = dict(_edits(Record(folder).sources(), case.sources))
            differences = [edits.get(each.partition(" was ")[0], each) for each in differences]
            raise InputError(f"{folder} cannot be resumed with a changed case: {'; '.join(differences[:4])}.")
        recorder.note("driver", header.facts["driver"])
        recorder.note("finished", False)
        yield recorder
        recorder.note("finished", True)


def _identity(header: Header) -> dict[str, Any]:
    """What must stay the same for a run to go on."""
    case = header.facts["case"]
    return {"study": header.facts.get("study", "none"), **case} | {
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
            yield f"{within}{key} was {before!s:.200} and is now {after!s:.200}"


def _edits(old: Mapping[str, Source], new: Mapping[str, Source]) -> Iterator[tuple[str, str]]:
    """The first change in each table or file, which tells more than two checksums."""
    for name in old.keys() & new.keys():
        subject, before, after = f"content of {name}", old[name], new[name]
        if before.inline and after.inline:
            then, now = ({f"row {n}": r for n, r in enumerate(json.loads(each.data), 1)} for each in (before, after))
            yield subject, next(_differences(then, now, f"{subject}, "), f"{subject} has its columns in another order")
        elif before.inline or after.inline or b"\0" in before.data + after.data:  # A workbook has no lines.
            yield subject, f"{subject} is not what it was"
        else:
            lines = (each.data.decode(errors="replace").splitlines() for each in (before, after))
            pairs = enumerate(zip_longest(*lines, fillvalue="absent"), start=1)
            changes = (f"{subject}, line {n} was {a:.200} and is now {b:.200}" for n, (a, b) in pairs if a != b)
            yield subject, next(changes, f"{subject} has other line ends or another encoding")
