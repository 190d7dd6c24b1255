"""The one reader of users' tables, in CSV or xlsx."""

import csv
import io
import json
import re
import zipfile
from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import Any

import numpy as np

from ..errors import InputError, located, suggestion
from ..numerics import Array
from ..units import conversion, is_unit
from ..variables import Variable
from .numbers import decimal_mark, with_point
from .text import MEGABYTE, MOST_BYTES, Source, decode

MOST_ROWS = 1_000_000
_TITLE_ROWS = 50  # how far down the header is looked for
_REMARKS = ("name", "label", "id", "note", "notes", "remark", "remarks", "comment", "comments")
_HEAD = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\))?", re.DOTALL)

Row = tuple[int, list[Any]]  # its line in the file, and its cells: text, or from a workbook numbers too


def plain_name(head: Any) -> tuple[str, str]:
    """A column's name, in lower case with underscores, and the unit that stands behind it in brackets."""
    text = str(head).strip()[:200]
    match = _HEAD.fullmatch(text)
    name, unit = (match[1], match[2] or match[3] or "") if match else (text, "")
    return "_".join(name.lower().replace("-", " ").split()), unit.strip()


@dataclass(frozen=True)
class Table:
    """The rows below a header. `columns` gives the position and the unit of each name."""

    file: Source
    header: list[Any]
    columns: dict[str, tuple[int, str]]
    rows: list[Row]
    delimiter: str

    @cached_property
    def _mark(self) -> str | None:
        return decimal_mark(
            cell for _, cells in ((0, self.header), *self.rows) for cell in cells if isinstance(cell, str)
        )

    def place(self, line: int) -> str:
        return f"{'row' if self.file.inline else 'line'} {line}"

    def number(self, cell: Any, known: Variable, factor: float = 1.0) -> float:
        """One cell in the variable's unit. `factor` converts the column's unit, unless the cell has its own."""
        if cell == "":
            raise InputError(f"{known.name} is empty")
        if isinstance(cell, str) and not known.choices:
            # With nothing else to go by, a point is decimal, unless semicolons suggest a decimal comma.
            usual = "." if self._mark == "" and "," not in cell and self.delimiter != ";" else ""
            cell = with_point(cell, self._mark or usual)
            factor = factor if cell[-1] in "0123456789." and " " not in cell else 1.0
        return known.number(cell) * factor

    def numbers(self, name: str, known: Variable) -> Array:
        """A column in the variable's unit."""
        factor = self.factor(name, known.unit)
        return np.array(self.each(self.columns[name][0], lambda cell: self.number(cell, known, factor)), dtype=float)

    def factor(self, name: str, unit: str | None) -> float:
        with located(f"{self.file}: column {name}:"):
            return conversion(self.columns[name][1], unit)

    def texts(self, name: str) -> list[str]:
        """A column of names; all empty if there is no such column."""

        def read(cell: Any) -> str:
            if "\ufffd" in str(cell):
                raise InputError("this text is in a code page that cannot be told. Save the file as UTF-8 or xlsx")
            return " ".join(str(cell).split())

        return self.each(self.columns[name][0], read) if name in self.columns else [""] * len(self.rows)

    def each(self, index: int, read: Callable[[Any], Any]) -> list[Any]:
        values = []
        try:
            for _, cells in self.rows:
                values.append(read(cells[index]))
        except InputError as error:
            column = "" if self.file.inline else f", column {index + 1}"
            raise InputError(f"{self.file}: {self.place(self.rows[len(values)][0])}{column}: {error}") from None
        return values

    def require(self, *names: str) -> None:
        for name in names:
            if name not in self.columns:
                raise InputError(f"{self.file}: there is no column {name}; it has {', '.join(self.columns)}.")

    def refuse_unknown(self, known: Collection[str]) -> None:
        for name in self.columns:
            if name not in known:
                raise InputError(f"{self.file}: {name} is not a column of this table.{suggestion(name, known)}")


def read_table(file: Source, known: Collection[str]) -> Table:
    """The table in a file. Its header is the row with most of the `known` names; titles above it are passed over."""
    data = file.data
    if file.inline:
        return _inline_table(file, known)
    if data.startswith(b"PK\x03\x04"):
        rows, delimiter = _workbook_rows(file, data, known), ""
    else:
        rows, delimiter = _text_rows(file, decode(data), known)
    if len(rows) > MOST_ROWS + _TITLE_ROWS:
        raise InputError(f"{file} has more than the limit of {MOST_ROWS:,} rows.")
    if not rows:
        raise InputError(f"{file} is empty.")
    top = _find_header(rows, known)[0]
    (line, header), body = rows[top], rows[top + 1 :]
    columns: dict[str, tuple[int, str]] = {}
    for index, (name, unit) in enumerate(map(plain_name, header)):
        if name and columns.setdefault(name, (index, unit))[0] != index:
            raise InputError(f"{file}: line {line} has the column {name} twice.")
    body = [
        (line, cells + [""] * (len(header) - len(cells)))
        for line, cells in body
        if cells != header and not _is_total(cells)
    ]
    if body and (units := _units_row(body[0][1])):
        columns, body = {name: (index, unit or units[index]) for name, (index, unit) in columns.items()}, body[1:]
    named = {index for index, _ in columns.values()}
    if header[0] == "" and [str(cells[0]) for _, cells in body] in _counts(len(body)):
        named.add(0)  # the index that pandas or R writes
    for line, cells in body:
        if stray := [(index, cell) for index, cell in enumerate(cells) if cell != "" and index not in named]:
            raise InputError(f"{file}: line {line}, column {stray[0][0] + 1}: {stray[0][1]!r:.40} is under no heading.")
    if not body:
        raise InputError(f"{file} has no rows below its header.")
    columns = {name: place for name, place in columns.items() if name in known or name not in _REMARKS}
    return Table(file, header, columns, body, delimiter)


def _inline_table(file: Source, known: Collection[str]) -> Table:
    entries = json.loads(file.data)
    header = list(dict.fromkeys(key for entry in entries for key in entry))
    columns = {name: (index, unit) for index, (name, unit) in enumerate(map(plain_name, header))}
    if len(columns) < len(header):
        raise InputError(f"{file}: a column is spelt in two ways, among {', '.join(header)}.")
    rows = [(number, [entry.get(key, "") for key in header]) for number, entry in enumerate(entries, start=1)]
    return Table(file, header, {n: at for n, at in columns.items() if n in known or n not in _REMARKS}, rows, "")


def _is_total(cells: list[Any]) -> bool:
    return str(next(cell for cell in cells if cell != "")).lower().rstrip(":") in ("total", "totals", "sum")


def _units_row(cells: list[Any]) -> list[str]:
    """The units, if a row holds nothing else."""
    units = [str(cell).strip("[]() ") for cell in cells]
    return units if all(unit in ("", "-") or (not unit[0].isdigit() and is_unit(unit)) for unit in units) else []


def _counts(length: int) -> list[list[str]]:
    return [[str(number) for number in range(start, start + length)] for start in (0, 1)]


def _find_header(rows: list[Row], known: Collection[str]) -> tuple[int, int]:
    """The header's position, and how many known names it has. Failing those, the first of the widest rows."""
    hits = [sum(plain_name(cell)[0] in known for cell in cells) for _, cells in rows[:_TITLE_ROWS]]
    widths = [sum(cell != "" for cell in cells) for _, cells in rows[:_TITLE_ROWS]]
    return int(np.argmax(hits if any(hits) else widths)) if rows else 0, max(hits, default=0)


def _kept(line: int, cells: Any) -> list[Row]:
    cells = ["" if cell is None else cell.strip() if isinstance(cell, str) else cell for cell in cells]
    return [(line, cells)] if any(cell != "" for cell in cells) and not str(cells[0]).startswith("# ") else []


def _text_rows(file: Source, text: str, known: Collection[str]) -> tuple[list[Row], str]:
    if "\0" in text:
        raise InputError(f"{file} is not a table: save it as CSV or xlsx.")

    def split(delimiter: str, most: int) -> list[Row]:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            return list(islice((row for cells in reader for row in _kept(reader.line_num, cells)), most))
        except csv.Error as error:
            raise InputError(f"{file}: line {reader.line_num}: {error}.") from None

    def merit(delimiter: str) -> tuple[int, int]:
        rows = split(delimiter, _TITLE_ROWS)
        top, hits = _find_header(rows, known)
        return hits, len(rows[top][1]) if rows else 0

    delimiter = max("\t,;|", key=merit)  # A tab comes first, so that a single column keeps its decimal commas.
    return split(delimiter, MOST_ROWS + _TITLE_ROWS + 1), delimiter


def _workbook_rows(file: Source, data: bytes, known: Collection[str]) -> list[Row]:
    """The sheet with most of the known names."""
    from openpyxl import load_workbook

    try:
        if sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist()) > 5 * MOST_BYTES:
            raise ValueError(f"it unpacks to more than {5 * MOST_BYTES // MEGABYTE} MB")
        pages = load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets

        def rows(page: Any, most: int) -> list[Row]:
            page.reset_dimensions()
            return [row for line, cells in enumerate(islice(page.values, most), 1) for row in _kept(line, cells)]

        best = max(pages, key=lambda page: _find_header(rows(page, _TITLE_ROWS), known)[1])
        return rows(best, MOST_ROWS + _TITLE_ROWS + 1)
    except Exception as error:  # openpyxl has no one kind of error for a damaged file
        raise InputError(f"{file} is not a readable xlsx workbook: {error}") from None
