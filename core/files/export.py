"""Tables written as CSV, Parquet or xlsx, with their units, a chunk at a time."""

import csv
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self

from ..errors import InputError, MachineError
from ..units import head

_XLSX_ROWS = 1_048_575  # what a sheet takes below its header


@dataclass(frozen=True)
class Sheet:
    """A table on its way to a file. A column holds floats, unless `types` says "text" or "integer"."""

    title: str
    names: Sequence[str]
    chunks: Iterable[Sequence[Sequence[Any]]]
    units: Mapping[str, str | None] = field(default_factory=dict)
    types: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, title: str, columns: Mapping[str, list[Any]], units: Mapping[str, str | None]) -> Self:
        texts = {name: "text" for name, cells in columns.items() if any(isinstance(cell, str) for cell in cells)}
        cells = [[int(cell) if isinstance(cell, bool) else cell for cell in column] for column in columns.values()]
        return cls(title[-31:], list(columns), [rows] if (rows := list(zip(*cells, strict=True))) else [], units, texts)

    @property
    def heads(self) -> list[str]:
        return [head(name, self.units.get(name)) for name in self.names]


def check_destination(file: Path) -> None:
    if file.suffix.lower() not in _WRITERS:
        raise InputError(f"{file}: the name must end in .csv, .parquet or .xlsx.")
    if file.is_dir():
        raise InputError(f"{file} is a folder.")


def write_sheets(sheets: Sequence[Sheet], file: Path) -> None:
    """CSV and Parquet take the first sheet alone."""
    check_destination(file)
    with replacing(file) as draft:
        _WRITERS[file.suffix.lower()](sheets, draft)


@contextmanager
def replacing(file: Path) -> Iterator[Path]:
    """A path to write to, which takes the place of `file` only once it is whole."""
    draft = file.with_name(f".{file.name}.draft")
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield draft
            draft.replace(file)
        finally:
            draft.unlink(missing_ok=True)
    except MachineError:
        raise
    except OSError as error:
        raise MachineError(f"{file} cannot be written: {error.strerror or error}.") from error


def _inert(cell: Any) -> Any:
    """Text that a spreadsheet would take for a formula gets an apostrophe in front."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def _write_csv(sheets: Sequence[Sheet], file: Path) -> None:
    sheet = sheets[0]
    texts = [i for i, name in enumerate(sheet.names) if sheet.types.get(name) == "text"]
    with file.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.writer(stream)
        writer.writerow(map(_inert, sheet.heads))
        for chunk in sheet.chunks:
            for row in map(list, chunk):
                for i in texts:
                    row[i] = row[i] and _inert(str(row[i])).replace("\n", "; ")
                writer.writerow(row)


def _write_parquet(sheets: Sequence[Sheet], file: Path) -> None:
    import pyarrow as pa
    import pyarrow.parquet as pq

    sheet, kinds = sheets[0], {"text": pa.string(), "integer": pa.int64()}
    units = {name: sheet.units[name] for name in sheet.names if name in sheet.units}
    fields = [
        pa.field(name, kinds.get(sheet.types.get(name, ""), pa.float64()), metadata={"unit": units.get(name) or ""})
        for name in sheet.names
    ]
    schema = pa.schema(fields, metadata={"units": json.dumps(units), "PANDAS_ATTRS": json.dumps({"units": units})})
    with pq.ParquetWriter(file, schema) as writer:
        for chunk in sheet.chunks:
            writer.write_table(pa.table(list(zip(*chunk, strict=True)), schema=schema))


def _write_xlsx(sheets: Sequence[Sheet], file: Path) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    book = Workbook(write_only=True)

    def add_page(sheet: Sheet, number: int) -> Any:
        page = book.create_sheet(f"{sheet.title} {number + 1}" if number else sheet.title)
        page.freeze_panes = "A2"
        page.append([text(page, each) for each in sheet.heads])
        return page

    def text(page: Any, value: str) -> Any:
        cell = WriteOnlyCell(page, ILLEGAL_CHARACTERS_RE.sub(" ", value))
        cell.data_type = "s"
        return cell

    for sheet in sheets:
        page = add_page(sheet, 0)
        for count, row in enumerate(row for chunk in sheet.chunks for row in chunk):
            if count and not count % _XLSX_ROWS:
                page = add_page(sheet, count // _XLSX_ROWS)
            page.append([text(page, cell) if isinstance(cell, str) else cell for cell in row])
    book.save(file)


_WRITERS = {".csv": _write_csv, ".parquet": _write_parquet, ".xlsx": _write_xlsx}
