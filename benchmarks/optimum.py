"""Time to the optimum, beside OpenMDAO with finite differences and beside GEMSEO. All use SciPy's SLSQP from one start.

Each time is the best of a few, with set-up and without imports. Only shipmdo records its evaluations.
"""

import subprocess
import sys
import tempfile
import time
from contextlib import redirect_stdout
from io import StringIO
from pathlib import Path
from typing import Any

import openmdao.api as om
from peers.sen_yang import FREE, OPTIMUM, ship

import shipmdo
from shipmdo.cases.case import Case

GEMSEO = Path(sys.prefix, "gemseo", "bin", "python")


class Ship(om.ExplicitComponent):
    def setup(self) -> None:
        for name, (_, baseline, _) in FREE.items():
            self.add_input(name, baseline)
            self.add_design_var(name, lower=FREE[name][0], upper=FREE[name][2], ref=FREE[name][2])
        self.add_output("transport_cost")
        self.add_output("margins", shape=9)
        self.add_objective("transport_cost", ref=10.0)
        self.add_constraint("margins", lower=0.0)
        self.declare_partials("*", "*", method="fd")

    def compute(self, inputs: Any, outputs: Any) -> None:
        outputs["transport_cost"], outputs["margins"] = ship(*(inputs[name][0] for name in FREE))


def one_component() -> om.Problem:
    problem = om.Problem(reports=False)
    problem.model.add_subsystem("ship", Ship(), promotes=["*"])
    return problem


def by_differences(case: Case) -> om.Problem:
    """The vessel's own disciplines, a design at a time, with no use of their derivatives."""
    problem = case.problem()
    problem.model.approx_totals(method="fd", step=1e-7, step_calc="rel_element")
    return problem


def stock(make: Any) -> tuple[float, float]:
    start, problem = time.perf_counter(), make()
    problem.driver = om.ScipyOptimizeDriver(optimizer="SLSQP", disp=False, tol=1e-7)
    problem.setup()
    with redirect_stdout(StringIO()):
        problem.run_driver()
    return time.perf_counter() - start, problem.get_val("transport_cost")[0]


def ours(case: Case) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        result = shipmdo.run(case, out=folder)
        return time.perf_counter() - start, result.best.transport_cost[0]


def show(label: str, seconds: float, found: float, own: float, optimum: float) -> None:
    verdict = "within 0.1%" if abs(found / optimum - 1.0) < 1e-3 else f"MISSED, by {found / optimum - 1.0:.2%}"
    print(f"  {label}: {seconds:.3f} s, {seconds / own:.2f} times ours; {verdict}")


def main() -> None:
    for name in ("bulk_benchmark", "coal_bulker", "bulk_carrier"):
        aim = {"objectives": {"transport_cost": "min"}, "driver": {"name": "slsqp", "starts": 1}}
        case = Case(shipmdo.load_case(name).entries | aim, name)
        own, found = min(ours(case) for _ in range(3))
        optimum = OPTIMUM if name == "bulk_benchmark" else ours(Case(case.entries | {"driver": {"starts": 6}}, name))[1]
        print(name)
        show("shipmdo", own, found, own, optimum)
        show(
            "the same group by differences",
            *min(stock(lambda c=case: by_differences(c)) for _ in range(2)),
            own,
            optimum,
        )
        if name == "bulk_benchmark":
            show("one component by differences", *min(stock(one_component) for _ in range(3)), own, optimum)
            if GEMSEO.exists():
                script = Path(__file__).with_name("peers") / "in_gemseo.py"
                seconds, found = subprocess.check_output([GEMSEO, script], text=True).split()
                show("GEMSEO, one discipline by differences", float(seconds), float(found), own, optimum)
            else:
                print("  GEMSEO is not installed.")


if __name__ == "__main__":
    main()
