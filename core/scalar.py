"""Models that take one design at a time: a function, a plain OpenMDAO component, or an external program."""

import json
import subprocess
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from . import mdao as om
from .discipline import Discipline
from .errors import InputError, located
from .numerics import Array, fail_where
from .units import conversion
from .variables import VARIABLES, variable

Scalar = Callable[[dict[str, float]], Mapping[str, Any]]


def looped(
    function: Scalar, needs: Sequence[str], provides: Sequence[str], step: float, **members: Any
) -> type[Discipline]:
    """A discipline that calls `function` for each design. Whatever that raises fails the one design.

    A complex step is answered by a central difference, of `step` times each input.
    """

    @lru_cache(maxsize=8192)  # A solver's last sweep and the partials come back to the same designs.
    def call(point: tuple[float, ...]) -> Array | str:
        try:
            results = function(dict(zip(needs, point, strict=True)))
            return np.array([results[name] for name in provides], dtype=float).reshape(len(provides))
        except KeyError as error:
            return f"it gave no {error}"
        except Exception as error:  # The code is someone else's, and must not take the batch down with it.
            return str(error) or type(error).__name__

    def one(point: Array) -> Array | str:
        value = call(tuple(point.real.tolist()))
        if isinstance(value, str) or not point.imag.any():
            return value
        reach = step / np.abs(point.imag / np.where(point.real == 0.0, 1.0, point.real)).max()
        ahead, behind = (call(tuple((point.real + sign * reach * point.imag).tolist())) for sign in (1.0, -1.0))
        sides = [value if isinstance(side, str) else side for side in (ahead, behind)]  # one-sided beside a failure
        return value + 1j * (sides[0] - sides[1]) / (reach * max(sum(side is not value for side in sides), 1))

    def evaluate(self: Discipline, *columns: Array) -> tuple[Array, ...]:
        points = np.column_stack(columns)
        results, reasons = np.full((len(points), len(provides)), np.nan, points.dtype), np.full(len(points), "", object)
        for row in np.flatnonzero(np.isfinite(points).all(axis=1)):
            if isinstance(value := one(points[row]), str):
                reasons[row] = value
            else:
                results[row] = value
        for reason in set(reasons) - {""}:
            fail_where(reasons == reason, f"{members['slot']} model {members['name']}: {reason}", results[:, 0])
        return tuple(results.T)

    members |= {"needs": tuple(needs), "provides": tuple(provides), "evaluate": evaluate}
    return type("".join(filter(str.isalnum, f"{members['name']} {members['slot']}".title())), (Discipline,), members)


def of_component(component: Any, names: Mapping[str, str]) -> tuple[Scalar, list[str], list[str]]:
    """A function that runs a component or group, with its inputs and outputs by shipmdo's names.

    Units are converted. An input that is no variable of shipmdo's keeps its default.
    """
    problem = om.Problem(reports=False)
    problem.model.add_subsystem("model", component, promotes=["*"])
    problem.setup(derivatives=False)
    problem.final_setup()

    def known(kind: str) -> dict[str, tuple[str, str | None]]:
        found = {}
        for meta in component.get_io_metadata(kind, ["units", "size"]).values():
            own = meta["prom_name"]
            if (name := names.get(own, own)) in VARIABLES or own in names:
                unit = variable(name).unit if meta["units"] else None
                if meta["size"] != 1:
                    raise InputError(f"{own} must be a scalar.")
                with located(f"{own}:"):
                    conversion(meta["units"] or "", unit)
                found[name] = (own, unit)
        return found

    outputs = known("output")
    inputs = {name: place for name, place in known("input").items() if name not in outputs}
    start = problem.model.get_nonlinear_vectors()[1].asarray(copy=True)

    def run(values: dict[str, float]) -> dict[str, float]:
        problem.model.get_nonlinear_vectors()[1].set_val(start)  # so that no design depends on the one before
        for name, (own, unit) in inputs.items():
            problem.set_val(own, values[name], units=unit)
        problem.run_model()
        return {name: problem.get_val(own, units=unit).item() for name, (own, unit) in outputs.items()}

    return run, list(inputs), list(outputs)


def of_program(command: Sequence[str], timeout: float) -> Scalar:
    """A function that gives a program one JSON object on its standard input, and reads one from its output."""

    def run(values: dict[str, float]) -> Mapping[str, Any]:
        try:
            done = subprocess.run(command, input=json.dumps(values), capture_output=True, text=True, timeout=timeout)
        except subprocess.TimeoutExpired:
            raise TimeoutError(f"no answer within {timeout:g} s") from None
        if done.returncode:
            raise RuntimeError(f"status {done.returncode}: {' '.join(done.stderr.strip().splitlines()[-1:])}")
        return json.loads(done.stdout)

    return run
