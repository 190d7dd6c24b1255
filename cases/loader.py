"""Finding and reading case files."""

import tomllib
from pathlib import Path

from ..core.errors import InputError, suggestion
from ..core.files.text import MEGABYTE, Source, decode
from .case import Case
from .schema import flattened

BUNDLED = {file.stem: file for file in sorted(Path(__file__).parent.glob("*.toml"))}


def case_text(source: str | Path) -> str:
    """The text of a bundled case or of a file. A file wins over a bundled case of the same name."""
    file = Path(source)
    if not file.is_file() and str(source) in BUNDLED:
        file = BUNDLED[str(source)]
    elif not file.exists():
        raise InputError(f"{source} is neither a file nor a bundled case.{suggestion(file.stem, BUNDLED)}")
    return decode(Source.of(file, 10 * MEGABYTE).data)


def load_case(source: str | Path) -> Case:
    """The bundled case of that name, or the case in that file."""
    text = case_text(source)
    try:
        raw = tomllib.loads(text)
    except RecursionError:
        raise InputError(f"{source}: its brackets are nested too deeply.") from None
    except ValueError as error:
        raise InputError(f"{source} is not valid TOML: {error}.") from None
    if "\ufffd" in repr(raw):
        raise InputError(f"{source} has text in a code page that cannot be told. Save it as UTF-8.")
    return Case(flattened(raw), str(source))
