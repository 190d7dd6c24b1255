"""Other packages' models, vessels and drivers."""

from functools import cache
from importlib.metadata import entry_points

from ..core.errors import InputError

GROUP = "shipmdo.plugins"


@cache
def load_plugins() -> None:
    """Import each module that an installed package names under the group. It registers what it has."""
    for point in entry_points(group=GROUP):
        try:
            point.load()
        except Exception as error:
            cause = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
            raise InputError(f"The plug-in {point.name} ({point.value}) cannot be loaded. {cause}") from error
