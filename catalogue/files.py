"""The catalogue in files: a workbook with a sheet to a table, a folder with a CSV file to a table, or one table."""

import io
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..core.errors import InputError
from ..core.files.export import Sheet, write_sheets
from ..core.files.forms import Entry
from ..core.files.tables import plain_name
from ..core.files.text import MEGABYTE, MOST_BYTES, Source, decode
from .kinds import CALLS, KINDS, NAMES, PLAN_ROWS, Kind
from .merge import Batch, Rows

FILED = tuple(kind for kind in KINDS if not kind.implied)
# In a file, a route is the list of its calls, and a plan that of its rows.
_ALIASES = {"route": CALLS, "routes": CALLS, "ports": CALLS, "plan": PLAN_ROWS}
_TITLES = {name: kind for name, kind in NAMES.items() if kind in FILED} | _ALIASES
_CHOICES = ", ".join(kind.name for kind in FILED)


def filed_kind(name: str) -> Kind:
    if not (kind := _TITLES.get(plain_name(name)[0])):
        raise InputError(f"{name} is not a table that has a file. Choose from: {_CHOICES}.")
    return kind


def read_files(paths: Sequence[Path], kind: Kind | None = None, of: str | None = None) -> Batch:
    """Without `kind`, a file or sheet is named after its table. `of` stands for the column of a table's owner."""
    batch: dict[Kind, Rows] = {}
    for path in paths:
        files = sorted(file for file in path.iterdir() if _is_table(file)) if path.is_dir() else [path]
        if not files:
            raise InputError(f"{path} has no .csv or .xlsx files.")
        for found, source in (table for file in files for table in _tables(file, kind)):
            if found in batch:
                raise InputError(f"{batch[found].origin} and {source} both hold {found.name}. Import one at a time.")
            batch[found] = Rows(source.name, read_rows(found, source, of))
    if of and not any(kind.owner for kind in batch):
        raise InputError("--of is for a table whose rows belong to a ship, a route or a plan.")
    return batch


def read_rows(kind: Kind, source: Source, of: str | None = None) -> list[Entry]:
    if of is None or not kind.owner:
        return list(kind.form.read(source))
    return [{kind.owner.singular: " ".join(of.split())} | entry for entry in kind.own_form.read(source)]


def write_files(tables: Mapping[Kind, Sequence[Entry]], out: Path) -> None:
    """A name without a suffix is a folder."""
    sheets = [_sheet(kind, entries) for kind, entries in tables.items()]
    suffix = out.suffix.lower()
    if out.is_dir() or not suffix:
        for sheet in sheets:
            write_sheets([sheet], out / f"{sheet.title}.csv")
    elif suffix == ".xlsx" or (suffix == ".csv" and len(sheets) == 1):
        write_sheets(sheets, out)
    else:
        raise InputError(f"{out}: give an .xlsx file, a folder for CSV files, or a .csv file and its --table.")


def _sheet(kind: Kind, entries: Sequence[Entry]) -> Sheet:
    fields = kind.form.fields
    rows = [[("yes" if cell else "no") if isinstance(cell, bool) else cell for cell in e.values()] for e in entries]
    units = {field.name: field.unit for field in fields}
    return Sheet(kind.name, kind.form.names, [rows], units, {f.name: "text" for f in fields if not f.variable})


def _is_table(file: Path) -> bool:
    """Not the lock file of an open spreadsheet."""
    return file.suffix.lower() in (".csv", ".xlsx") and not file.name.startswith((".", "~$"))


def _tables(file: Path, kind: Kind | None) -> Iterator[tuple[Kind, Source]]:
    source = Source.of(file)
    if not source.data:
        raise InputError(f"{file} is empty.")
    workbook = source.data.startswith(b"PK\x03\x04")
    pages = _pages(source) if workbook else {}
    titled = {title: _TITLES[name] for title in pages if (name := plain_name(title)[0]) in _TITLES}
    if titled and not kind and (stray := [title for title in pages if title not in titled and pages[title]]):
        raise InputError(f"{file}: the sheet {stray[0]} is not named after a table: {_CHOICES}.")
    if chosen := {title: found for title, found in titled.items() if kind in (None, found)}:
        for title, found in chosen.items():
            yield found, _page_source(f"{file}, sheet {title}", pages[title], found)
        return
    if not (kind := kind or _TITLES.get(plain_name(file.stem)[0])):
        raise InputError(f"{file} is not named after a table. Say which it holds with --table: {_CHOICES}.")
    blank = not workbook and _is_blank([line.split(",") for line in decode(source.data).split("\n", 2)], kind)
    yield kind, Source(source.name) if blank else source


def _is_blank(rows: Sequence[Sequence[Any]], kind: Kind) -> bool:
    """Whether this is the header alone, as an empty table is exported."""
    cells = [cell for row in rows for cell in row if cell not in (None, "")]
    return [plain_name(cell)[0] for cell in cells[:100]] in ([], kind.form.names)


def _pages(source: Source) -> dict[str, list[Any]]:
    from openpyxl import load_workbook

    try:
        if sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(source.data)).infolist()) > MOST_BYTES:
            raise ValueError(f"it unpacks to more than {MOST_BYTES // MEGABYTE} MB")
        pages = load_workbook(io.BytesIO(source.data), read_only=True, data_only=True).worksheets
        for page in pages:
            page.reset_dimensions()
        return {page.title: list(page.values) for page in pages}
    except Exception as error:  # openpyxl has no one kind of error for a damaged file
        raise InputError(f"{source} is not a readable xlsx workbook: {error}") from None


def _page_source(name: str, rows: list[Any], kind: Kind) -> Source:
    """The sheet as a workbook of its own, because the reader of tables would choose a sheet by its columns."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    if _is_blank(rows, kind):
        return Source(name)
    book, stream = Workbook(write_only=True), io.BytesIO()
    page = book.create_sheet()
    for row in rows:
        cells = [WriteOnlyCell(page, value) for value in row]
        for cell in cells:
            cell.data_type = "s" if cell.data_type == "f" else cell.data_type  # text such as =cmd is no formula
        page.append(cells)
    book.save(stream)
    return Source(name, stream.getvalue())
