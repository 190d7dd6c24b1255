"""The inputs that name a file, each with its reader."""

from ..core.variables import define
from ..geometry.catalogue import BUILT_IN, read_form
from .port.classes import read_port
from .propulsion.catalogue import read_catalogue
from .resistance.measured import read_measured

define(
    "hull_form",
    None,
    "Family of hulls; or a table of sections, a table of offsets or an STL, as the parent",
    default="cargo",
    built_in=BUILT_IN,
    reader=read_form,
)
define("resistance_table", None, "Table of your own tank or CFD results", reader=read_measured)
define("engine_catalogue", None, "Table of engines", default="bundled", built_in=("bundled",), reader=read_catalogue)
define(
    "port",
    None,
    "Table of the port's classes of ships",
    default="illustrative",
    built_in=("illustrative",),
    reader=read_port,
)
