"""The physics and the economics, one published method to a file. Importing the package registers every model."""

import importlib
import pkgutil

from . import files, slots  # noqa: F401  (a model can register only once these exist)

for _module in pkgutil.walk_packages(__path__, f"{__name__}."):
    importlib.import_module(_module.name)
