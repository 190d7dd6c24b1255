"""Slots (jobs), the models that can fill them, and estimates for what nobody gives."""

import inspect
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias, TypeVar

from .discipline import Discipline
from .errors import InputError, located, suggestion
from .scopes import Scope
from .variables import define, variable


@dataclass(frozen=True)
class Use:
    """A slot's place in a vessel, and the model that fills it unless the case names another."""

    slot: str
    default: str


@dataclass(frozen=True)
class Composite:
    """A model made of several disciplines, or of further slots."""

    slot: str
    name: str
    source: str
    steps: "tuple[Step, ...]"
    valid: Mapping[str, tuple[float, float]] = field(default_factory=dict)


Step: TypeAlias = type[Discipline] | Use | Scope
Model: TypeAlias = type[Discipline] | Composite


@dataclass(frozen=True)
class Slot:
    """A job. Each of its models gives all of `provides`; the slot's calibration factor scales `calibrates`."""

    name: str
    provides: tuple[str, ...]
    calibrates: tuple[str, ...]
    models: dict[str, Model] = field(default_factory=dict)

    @property
    def factor(self) -> str:
        return f"{self.name}_factor"

    def model(self, name: str) -> Model:
        if name not in self.models:
            raise InputError(f"{name} is not a model of {self.name}.{suggestion(name, self.models)}")
        return self.models[name]


SLOTS: dict[str, Slot] = {}
ESTIMATES: dict[str, type[Discipline]] = {}

_M = TypeVar("_M", bound=Model)
_F = TypeVar("_F", bound=Callable[..., Any])


def define_slot(name: str, provides: tuple[str, ...], calibrates: tuple[str, ...] = ()) -> None:
    """Declare a slot, and with it the input `<name>_factor`, which by default scales all that the slot provides."""
    SLOTS[name] = new = Slot(name, provides, calibrates or provides)
    scaled = [each for each in new.calibrates if each in provides]
    meaning = f"Calibration factor on {', '.join(scaled)}{' and its parts' * (len(scaled) < len(new.calibrates))}"
    if scaled:
        define(new.factor, None, meaning, default=1, above=0)


def slot(name: str) -> Slot:
    """The slot of that name, whatever stands before its last dot (`tug.resistance`)."""
    if (own := name.rpartition(".")[2]) not in SLOTS:
        raise InputError(f"{name} is not a slot.{suggestion(own, SLOTS)}")
    return SLOTS[own]


def disciplines_of(model: Model | Step) -> Iterator[type[Discipline]]:
    """The disciplines that a model comes to, with any slots inside it at their defaults."""
    if isinstance(model, Use):
        yield from disciplines_of(slot(model.slot).model(model.default))
    elif isinstance(model, Composite | Scope):
        for step in model.steps:
            yield from disciplines_of(step)
    else:
        yield model


def register_model(model: _M) -> _M:
    """Offer a model to every vessel that has its slot. Works as a class decorator."""
    with located(f"The model {model.name or model}:"):
        job = slot(model.slot)
        if not model.name or job.models.get(model.name, model) is not model:
            raise InputError(f"it needs a name that no other model of {job.name} has.")
        parts = list(disciplines_of(model))
        for name in (name for part in parts for name in (*part.needs, *part.provides, *part.valid)):
            variable(name)
        if any(part.piece is not None and not (isinstance(part.piece, int) and part.piece > 0) for part in parts):
            raise InputError("its piece must be a whole number of designs, from 1.")
        if missing := [name for name in job.provides if not any(name in part.provides for part in parts)]:
            raise InputError(f"it lacks {', '.join(missing)}, which the slot {job.name} promises.")
    job.models[model.name] = model
    return model


def as_discipline(function: Callable[..., Any]) -> type[Discipline]:
    """A discipline that gives the variable of the function's own name."""
    name = function.__name__
    members = {"provides": (name,), "evaluate": staticmethod(function), "source": inspect.getdoc(function) or ""}
    return type(f"Estimated{name.title().replace('_', '')}", (Discipline,), members)


def estimate(function: _F) -> _F:
    """Let a function stand in for the variable of its own name, wherever no case and no model gives that."""
    ESTIMATES[function.__name__] = as_discipline(function)
    return function
