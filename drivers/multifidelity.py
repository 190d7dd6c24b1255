"""SLSQP's search, with each descent made on corrected cheap models inside a trust region."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.numerics import Array
from .cheap import Cheap, set_up
from .descent import Descent, Point
from .formulation import Formulation
from .search import Search
from .slsqp import SLSQPDriver, standing
from .trust_region import TrustRegion

_EXAMPLE = 'cheap = { SLOT = "MODEL" }'


class MultifidelityDriver(SLSQPDriver):
    """Cheap models corrected to the case's own, in a trust region; for few evaluations of slow models.

    The OpenMDAO model offers `variant(models)`: its problem, not set up, with other models in some slots. It may also
    offer `cheap`, the models to take unless the setting names others, and `models`, its own.
    """

    name = "multifidelity"
    usual_starts = 1

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self._twin: tuple[Any, Formulation] | None = None
        self._cheap: Cheap

    def declare_settings(self) -> None:
        super().declare_settings()
        self.options.declare("cheap", {}, types=dict, desc="The cheap model of each slot, over the vessel's own")

    def configure(self, settings: Mapping[str, Any]) -> None:
        """A case file's table arrives flattened, as `cheap.powering`, and a record's whole."""
        dotted = {name.removeprefix("cheap."): value for name, value in settings.items() if name.startswith("cheap.")}
        whole = settings.get("cheap", self.options["cheap"])
        if not isinstance(whole, dict) or not all(isinstance(model, str) for model in (whole | dotted).values()):
            raise InputError(f"cheap must name a model for each of its slots, as in {_EXAMPLE}.")
        super().configure({**settings, "cheap": whole | dotted})

    def check_model(self, model: Any) -> None:
        self._cheap_problem(model)

    def _cheap_problem(self, model: Any) -> Any:
        if not getattr(model, "variant", None):
            raise InputError("multifidelity needs a model with cheap variants, such as a vessel. Use slsqp.")
        cheap = {**getattr(model, "cheap", {}), **self.options["cheap"]}
        if cheap.items() <= getattr(model, "models", {}).items():
            cause = "the case already uses the cheap ones" if cheap else "this vessel declares none"
            raise InputError(
                f"multifidelity needs cheap models beside the case's own, and {cause}. "
                f"Name some under [driver], as {_EXAMPLE}, or use slsqp."
            )
        return model.variant(cheap)

    def _setup_driver(self, problem: Any) -> None:
        super()._setup_driver(problem)
        self._twin = None

    def search(self, search: Search) -> None:
        self._cheap = cheap = Cheap(self._cheap_formulation(), search)
        try:
            super().search(search)
        finally:
            effort = {"cheap_evaluations": cheap.count, "cheap_gradients": cheap.gradient_count}
            search.note("effort", {"expensive_gradients": search.gradient_count, **effort})

    def _cheap_formulation(self) -> Formulation:
        """Set up once for all the runs of a problem, and given the inputs that this one has."""
        problem: Any = self._problem()  # type: ignore
        if self._twin is None:
            self._twin = (twin := self._cheap_problem(problem.model)), set_up(twin)
        twin, formulation = self._twin
        for name in _inputs(problem) & _inputs(twin):
            twin.set_val(name, problem.get_val(name))
        return formulation

    def descent(self, search: Search, objective: int, caps: Mapping[int, float] | None, waive: str = "") -> Descent:
        return TrustRegion(search, self._cheap, objective, caps, waive)

    def from_baseline(self, search: Search, baseline: Array, objective: int) -> Point:
        """The optimum of the uncorrected cheap models costs no expensive evaluation, so it is tried first."""
        name, known = list(search.goal.objectives)[objective], list(self._cheap.goal.objectives)
        if self.warm or name not in known:
            return self.solve(search, baseline, objective)
        start, waive = baseline, ""
        if relaxation := search.formulation.relaxation:
            switch = np.array(list(search.domains)) == relaxation.switch
            start, waive = np.where(switch, relaxation.relaxed, baseline), relaxation.margin
        guess = Descent(self._cheap, known.index(name), waive=waive).run(start).design
        found = self.solve(search, guess, objective)
        if found.violation == 0.0 or np.array_equal(guess, start):
            return found
        return min(found, self.solve(search, baseline, objective), key=standing(objective))


def _inputs(problem: Any) -> set[str]:
    """The names of the inputs that nothing in the model computes."""
    read, computed = (
        {meta["prom_name"] for meta in problem.model.get_io_metadata(kind, []).values()} for kind in ("input", "output")
    )
    return read - computed
