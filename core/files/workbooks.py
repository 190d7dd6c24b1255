"""The rows of an xlsx workbook."""

import io
import warnings
import zipfile
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import Any

from ..errors import InputError, suggestion
from .limits import MEGABYTE, MOST_ROWS, MOST_UNPACKED_BYTES
from .rows import TITLE_ROWS, Row, filled_rows, find_header, notify
from .text import Source


class Percentage(float):
    """A cell that shows 15% and holds 0.15."""


def is_workbook(file: Source) -> bool:
    return file.data.startswith(b"PK\x03\x04")


def sheet_openings(file: Source) -> dict[str, list[Row]]:
    """The first rows of each sheet, by its title."""
    with _sheets(file) as sheets:
        return {title: _opening(file, sheet) for title, sheet in sheets.items()}


def workbook_rows(file: Source, known: Collection[str], title: str | None) -> list[Row]:
    """The sheet of that title, or else the first with most of the known names."""
    with _sheets(file) as sheets:
        if title is None:
            openings = {name: rows for name, sheet in sheets.items() if (rows := _opening(file, sheet))}
            hits = {name: find_header(rows, known)[1] for name, rows in openings.items()}
            title, *rivals = [name for name in hits if hits[name] == max(hits.values())] or list(sheets)[:1]
            if rivals:
                notify(f"{file}: read the sheet {title}, and passed over {', '.join(rivals)}.")
        if title not in sheets:
            raise InputError(f"{file} has no sheet {title}.{suggestion(title, sheets)}")
        return filled_rows(file, _lines(sheets[title]))


@contextmanager
def _sheets(file: Source) -> Iterator[dict[str, Any]]:
    """Sheets are parsed as they are read, so damage may show at any time while they are open."""
    from openpyxl import load_workbook

    try:
        if sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(file.data)).infolist()) > MOST_UNPACKED_BYTES:
            raise InputError(f"{file} unpacks to more than the limit of {MOST_UNPACKED_BYTES // MEGABYTE} MB.")
        with warnings.catch_warnings(action="ignore", category=UserWarning):  # of styles and such that it leaves out
            book = load_workbook(io.BytesIO(file.data), read_only=True, data_only=True, keep_links=False)
            yield {sheet.title: sheet for sheet in book.worksheets}
    except InputError:
        raise
    except Exception as error:  # openpyxl has no one kind of error for a damaged file
        raise InputError(f"{file} is not a readable xlsx workbook: {error}") from None


def _opening(file: Source, sheet: Any) -> list[Row]:
    return filled_rows(file, _lines(sheet), TITLE_ROWS)


def _lines(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # The size that a file declares may be false.
    for line, cells in enumerate(sheet.iter_rows(), 1):
        if cells or line > MOST_ROWS:  # openpyxl counts its way up to a far-off row.
            yield line, ["" if cell.value is None else _value(cell) for cell in cells]


def _value(cell: Any) -> Any:
    shown_as_share = type(cell.value) in (int, float) and cell.number_format.endswith(("0%", "0 %", "0\\ %"))
    return Percentage(cell.value) if shown_as_share else cell.value
