"""A run, as its user reads it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.errors import InputError
from ..core.numerics import Array
from ..core.planning import PLAN
from ..records.layout import LEADING
from ..records.reader import Record
from .case import Case
from .designs import Designs
from .evaluation import evaluate_columns

if TYPE_CHECKING:
    import pandas as pd

_MOST_CAUSES = 12


class Result:
    """A run's folder. Its tables are read when they are asked for, so a run that is still going can be followed."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.record = Record(folder)

    def __repr__(self) -> str:
        return f"<Result {self.folder}: {len(self.record):,} evaluations>"

    @property
    def units(self) -> dict[str, str | None]:
        return self.record.header.units

    @cached_property
    def case(self) -> Case:
        """The case as it was run, with every default written out."""
        return Case(self.record.header.facts["case"], str(self.record.file), sources=self.record.sources())

    @property
    def evaluations(self) -> "pd.DataFrame":
        """Every evaluation, failures included."""
        return self._frame(None)

    @property
    def best(self) -> "pd.DataFrame":
        """The optimum, or the Pareto set from the best of the first objective on; empty if nothing was feasible."""
        return self._frame(self.record.best()[0])

    def tables(self, evaluation: int) -> dict[str, "pd.DataFrame"]:
        """The curves and tables of one evaluation, as stored or else computed again."""
        import pandas as pd

        if not 1 <= (evaluation := int(evaluation)) <= len(self.record):
            raise InputError(f"{self.folder} has the evaluations 1 to {len(self.record):,}, not {evaluation}.")
        numbers = np.array([evaluation])
        tables = (self.record.tables(numbers) or self.recompute_tables(numbers))[evaluation]
        return {name: pd.DataFrame(table) for name, table in tables.items()}

    def designs(self, evaluations: Array) -> Designs:
        header = self.record.header
        columns = tuple(column for column in header.columns if column.role != "vector")
        return Designs(self.record.batch(evaluations), columns, header.goal, header.facts["rules"])

    def objects(self, evaluations: Array) -> Iterator[dict[str, Any]]:
        """The designs as the command line's JSON gives them, with their tables where those are stored."""
        for chunk in np.array_split(evaluations, len(evaluations) // 1000 + 1):
            stored = self.record.tables(chunk)
            for number, design in zip(chunk.tolist(), self.designs(chunk).objects(), strict=True):
                yield design | ({"tables": stored[number]} if number in stored else {})

    def bounds_reached(self, designs: Sequence[Mapping[str, Any]]) -> Iterator[str]:
        """A sentence for each bound of a free variable on which some of these `objects` sit."""
        columns = {column.name: column for column in self.record.header.columns}
        for name, entry in self.record.header.facts["case"]["free"].items():
            for key, word in (("min", "lower"), ("max", "upper")):
                near = 1e-4 * (entry["max"] - entry["min"]) if key in entry else 0.0
                if near and (count := sum(abs(design["values"][name] - entry[key]) <= near for design in designs)):
                    share = f" in {count} of these {len(designs)} designs" * (len(designs) > 1)
                    yield f"{name} is on its {word} bound of {columns[name].show(entry[key])}{share}."

    def recompute_tables(self, evaluations: Array) -> dict[int, dict[str, Any]]:
        if not len(evaluations):
            return {}
        designs = self.recompute(evaluations)
        return {number: designs.tables(row) for row, number in enumerate(evaluations.tolist())}

    def recompute(self, evaluations: Array) -> Designs:
        """The designs with their curves, by the models as they are installed now."""
        values = self.record.batch(evaluations).values
        free = [column.name for column in self.record.header.columns if column.role in ("free", "vector")]
        return evaluate_columns(self.case, {name: values[name] for name in free}, sweeps=True)

    def shortfall(self) -> str:
        """Why a run has no best design."""
        opening = f"No feasible design in {len(self.record):,} evaluations."
        closest = self.record.closest()
        if PLAN in self.record.names and len(self.record):
            designs = self.recompute(np.array([closest or len(self.record)]))
            if causes := designs.violations(next(designs.objects())):
                more = [f"and {len(causes) - _MOST_CAUSES} more"] * (len(causes) > _MOST_CAUSES)
                return "\n  ".join([f"{opening} The closest plan breaks these rules:", *causes[:_MOST_CAUSES], *more])
        if closest is None:
            reasons = list(self.record.failures())
            return f"{opening} All of them failed, most often because {reasons[0]}." if reasons else opening
        designs = self.designs(np.array([closest]))
        design = next(designs.objects())
        free = [column for column in designs.columns if column.role == "free"]
        where = ", ".join(f"{column.name} {column.show(design['values'][column.name])}" for column in free)
        return f"{opening} The closest ({where}) has {', and '.join(designs.violations(design))}."

    def _frame(self, evaluations: Array | None) -> "pd.DataFrame":
        import pandas as pd

        types: dict[str, Any] = {name: "int64" for name, kind in LEADING.items() if kind != "TEXT"}
        types |= {"feasible": bool} | {c.name: float for c in self.record.header.varying if not c.choices}
        chunks = (pd.DataFrame(rows, columns=self.record.names).astype(types) for rows in self.record.rows(evaluations))
        frames = list(chunks) or [pd.DataFrame([], columns=self.record.names).astype(types)]
        frame = pd.concat(frames, ignore_index=True).copy()
        frame.attrs["units"] = self.units
        return frame


def load_run(folder: str | Path) -> Result:
    """The run in a folder, finished or not."""
    return Result(Path(folder))
