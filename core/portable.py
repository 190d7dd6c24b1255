"""A user's OpenMDAO component in a form that can be sent to a worker."""

from collections.abc import Mapping
from contextlib import suppress
from copy import deepcopy
from typing import Any

from .scalar import of_component


class PortableComponent:
    """A component as a function. One that is set up does not survive pickling, so a blank copy travels instead."""

    def __init__(self, component: Any, names: Mapping[str, str]) -> None:
        self._blank, self._names = None, dict(names)
        with suppress(Exception):  # What cannot be copied still runs in this process.
            self._blank = deepcopy(component)
        self._run, self.needs, self.provides = of_component(component, names)

    def __call__(self, values: dict[str, float]) -> Mapping[str, Any]:
        return self._run(values)

    def __reduce__(self) -> tuple[Any, ...]:
        if self._blank is None:
            raise TypeError("its component cannot be copied")
        return type(self), (self._blank, self._names)
