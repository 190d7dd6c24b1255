"""A wired vessel as an OpenMDAO group, and its evaluation in batches of any size."""

from collections import Counter
from collections.abc import Callable, Mapping
from itertools import groupby
from typing import Any

import numpy as np
import openmdao.api as om

from .batch import Batch
from .diagnosis import Diagnosis
from .discipline import Discipline
from .goal import Domain, Relaxation
from .numerics import Array, Failures
from .ordering import Loop
from .planning import PLAN, Planner
from .solver import BatchSolver, Member
from .variables import variable
from .wiring import Part, Wiring

LARGEST_BATCH = 4096  # Beyond this the arrays leave the cache, and memory grows for nothing.


class Vessel(om.Group):
    """The disciplines of one vessel, for `num_designs` designs side by side. Every variable is promoted."""

    def __init__(
        self,
        wiring: Wiring,
        inputs: Mapping[str, Any],
        num_designs: int = 1,
        domains: Mapping[str, Domain] | None = None,
    ) -> None:
        super().__init__()
        self.wiring = wiring
        self.num_designs = num_designs
        self.domains = dict(domains or {})  # tells shipmdo's drivers of steps and choices
        self.relaxation: Relaxation | None = None
        self.planner: Planner | None = None
        self.variant: Callable[[Mapping[str, str]], Any] | None = None  # its problem, with other models in some slots
        self.models, self.cheap = wiring.models, wiring.assembly.cheap  # by slot: its own, and quicker ones
        self.copies: dict[str, str] = {}
        self._values = inputs
        self._evaluator: VesselEvaluator | None = None
        self._disciplines: dict[Part, Discipline] = {}
        self._solvers: dict[Part, BatchSolver] = {}

    def setup(self) -> None:
        self._evaluator = None
        labels: Counter[tuple[int, str]] = Counter()

        def attach(group: om.Group, label: str, system: Any, **promotes: Any) -> Any:
            labels[id(group), label] += 1
            suffix = f"_{labels[id(group), label]}" * (labels[id(group), label] > 1)
            return group.add_subsystem(label.replace(".", "_") + suffix, system, **(promotes or {"promotes": ["*"]}))

        def add(group: om.Group, part: Part) -> Member:
            files = {own: self.wiring.content(name) for own, name in part.names.items() if name in self.wiring.files}
            self._disciplines[part] = discipline = part.discipline(self.num_designs, part.factors, files)
            promotes = [(own, name) for own, name in part.names.items() if own not in files]
            attach(group, part.label.removeprefix(part.place.hull.prefix), discipline, promotes=promotes)
            return discipline, part.names

        def hull_of(stage: Part | Loop) -> str:
            return (stage.parts[0] if isinstance(stage, Loop) else stage).place.hull.prefix

        for hull, stages in groupby(self.wiring.stages, key=hull_of):
            home = attach(self, hull.rstrip("."), om.Group()) if hull else self
            for stage in stages:
                if isinstance(stage, Loop):
                    group = attach(home, "coupled", om.Group())
                    group.nonlinear_solver = BatchSolver(
                        [add(group, part) for part in stage.parts], stage.guesses, self
                    )
                    group.linear_solver = om.DirectSolver()
                    self._solvers[stage.parts[0]] = group.nonlinear_solver
                else:
                    add(home, stage)
        for name in self.wiring.inputs:
            self.set_input_defaults(name, np.full(self.num_designs, self._values[name]), variable(name).unit)
        if reader := next((each for each in self._disciplines.values() if PLAN in each.needs), None):
            self.set_input_defaults(
                PLAN, np.zeros(reader.shape_of(PLAN, self.num_designs)) + self._values.get(PLAN, 0.0)
            )
        for copy, name in self.copies.items():
            twin = om.ExecComp("y = x", units=variable(name).unit, shape=self.num_designs, has_diag_partials=True)
            attach(self, "copy", twin, promotes_inputs=[("x", name)], promotes_outputs=[("y", copy)])

    def copy_of(self, name: str) -> str:
        """A second name for a result, since OpenMDAO lets none be both an objective and a constraint."""
        self.copies[f"{name}_copy"] = name
        return f"{name}_copy"

    def failures_of(self, part: Part) -> Failures:
        """The reasons that a part, or the loop that starts with it, gave in the last run."""
        failures = self._disciplines[part].failures
        if solver := self._solvers.get(part):
            return [(f"no convergence: {' and '.join(solver.guesses)} did not settle", solver.unconverged), *failures]
        return failures

    def batch_evaluator(self, problem: Any) -> "VesselEvaluator":
        inputs = {name: float(problem.get_val(name)[0]) for name in self.wiring.inputs}
        self._evaluator = self._evaluator or VesselEvaluator(self.wiring, inputs, problem)
        self._evaluator.fix(inputs)
        return self._evaluator


class VesselEvaluator:
    """Evaluates columns of inputs, keeping one OpenMDAO problem for each size of batch that it meets."""

    def __init__(self, wiring: Wiring, inputs: Mapping[str, float], problem: Any = None) -> None:
        self._wiring = wiring
        self._inputs = inputs
        self._columns: set[str] = set()
        self._diagnosis = Diagnosis(wiring)
        self._problems: dict[int, Any] = {problem.model.num_designs: problem} if problem else {}

    def __call__(self, designs: Mapping[str, Array]) -> Batch:
        """Every call must give the same columns. With none, the one design is that of the fixed inputs."""
        count = len(next(iter(designs.values()), [0]))
        pieces = [slice(start, min(start + LARGEST_BATCH, count)) for start in range(0, count, LARGEST_BATCH)]
        return Batch.join(
            [self._run({n: v[rows] for n, v in designs.items()}, rows.stop - rows.start) for rows in pieces]
        )

    def fix(self, inputs: Mapping[str, float]) -> None:
        """Other values for the inputs that are not columns."""
        changed = {
            name: value for name, value in inputs.items() if value != self._inputs[name] or name in self._columns
        }
        self._inputs = inputs
        for problem in self._problems.values():
            for name, value in changed.items():
                problem.set_val(name, value)

    def _problem(self, count: int) -> Any:
        # Running with spare rows costs far less than setting up again.
        size = min((size for size in self._problems if count <= size and (count > 1 or size == 1)), default=count)
        if size not in self._problems:
            self._problems[size] = problem = om.Problem(Vessel(self._wiring, self._inputs, size), reports=False)
            problem.setup(derivatives=False)
            problem.final_setup()
        return self._problems[size]

    def _run(self, designs: dict[str, Array], count: int) -> Batch:
        problem = self._problem(count)
        vessel: Vessel = problem.model
        self._columns.update(designs)
        for name, column in designs.items():
            problem.set_val(
                name, np.concatenate([column, np.full((vessel.num_designs - count, *column.shape[1:]), np.nan)])
            )
        vessel.run_solve_nonlinear()
        outputs = vessel.get_nonlinear_vectors()[1]
        values = {name: outputs[name][:count] for name in self._wiring.outputs}
        return self._diagnosis.judge(self._inputs, designs, values, vessel.failures_of)
