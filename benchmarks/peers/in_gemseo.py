"""Prints GEMSEO's seconds and its optimum. It runs in an environment of its own."""

import logging
import time

import numpy as np
from gemseo import create_design_space, create_discipline, create_scenario
from sen_yang import FREE, ship


def model(length_pp=1.0, beam=1.0, depth=1.0, draught=1.0, block_coefficient=1.0, speed=1.0):  # noqa: ANN001, ANN201
    """GEMSEO reads the outputs' names from the return statement."""
    values = ship(length_pp, beam, depth, draught, block_coefficient, speed)
    cost, margins = np.ravel(values[0]), np.ravel(values[1])
    return cost, margins


def solve() -> tuple[float, float]:
    start = time.perf_counter()
    space, discipline = create_design_space(), create_discipline("AutoPyDiscipline", py_func=model)
    for name, (low, baseline, high) in FREE.items():
        space.add_variable(name, lower_bound=low, upper_bound=high, value=baseline)
    scenario = create_scenario(discipline, "cost", space, formulation_name="DisciplinaryOpt")
    scenario.add_constraint("margins", constraint_type="ineq", positive=True)
    scenario.set_differentiation_method("finite_differences")
    scenario.execute(algo_name="SLSQP", max_iter=200)
    return time.perf_counter() - start, scenario.optimization_result.f_opt


if __name__ == "__main__":
    logging.disable()
    print(*min(solve() for _ in range(4)))
