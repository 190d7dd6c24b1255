"""What `shipmdo sweep` does and prints."""

from pathlib import Path
from typing import Any

from ..cases.case import Case
from ..cases.running import new_folder
from ..core.errors import InputError, located
from ..core.files.export import Sheet, write_sheets
from ..core.variables import variable
from ..reports.tables import cell, headline
from ..studies.sweep import sweep
from .options import pairs
from .terminal import print_json, print_table, progress_bar, say, stacked, warn


def _values(case: Case, flags: list[str]) -> dict[str, list[str]]:
    """A name alone stands for all its choices."""
    vary = {}
    for flag in flags:
        with located("--vary:"):
            known = variable(case.input_name(flag.partition("=")[0].strip()))
        flag = f"{flag}={','.join(known.choices)}" if "=" not in flag and known.choices else flag
        vary |= {name: text.split(",") for name, text in pairs([flag], "--vary", "NAME=A,B,C").items()}
    return vary


def run_sweep(case: Case, flags: list[str], out: Path | None, resume: bool, as_json: bool, **settings: Any) -> int:
    if resume and out is None:
        raise InputError("--resume needs --out, the folder of the sweep.")
    folder, vary = out or new_folder(case), _values(case, flags)
    with progress_bar("Optimising") as progress:
        results = sweep(case, vary, folder, resume, progress, **settings)
    cells = [
        {"inputs": inputs, "out": str(result.folder), "best": list(result.objects(result.record.best()[0]))}
        for inputs, result in results
    ]
    first = results[0][1]
    designs = first.designs(first.record.best()[0][:0])
    names = [*vary, *(name for name in headline(designs, case.assembly.headline) if name not in vary)]
    rows = [
        [(each["inputs"] | design["values"]).get(name) for name in names]
        for each in cells
        for design in each["best"] or [{"values": {}}]
    ]
    texts = {name: "text" for name in names if any(isinstance(row[names.index(name)], str) for row in rows)}
    write_sheets([Sheet("sweep", names, [rows], first.units, texts)], folder / "sweep.csv")
    for each, (inputs, result) in zip(cells, results, strict=True):
        if not each["best"]:
            warn(f"{', '.join(f'{name} {cell(value)}' for name, value in inputs.items())}: {result.shortfall()}")
    if as_json:
        print_json({"out": str(folder), "cells": cells, "units": first.units})
    else:
        print_table(
            stacked(designs.heads(names)), ([cell(value) for value in row] for row in rows[:100]), range(len(names))
        )
        say(f"\nThe runs are in {folder}, and the whole table in {folder / 'sweep.csv'}")
    return 0 if any(each["best"] for each in cells) else 1
