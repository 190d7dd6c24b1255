"""Evaluations per second on coal_bulker beside OpenMDAO's own drivers, all recording; and both NSGA-IIs' fronts."""

import tempfile
import time
from contextlib import redirect_stdout
from io import StringIO
from pathlib import Path
from typing import Any

import moocore
import numpy as np
import openmdao.api as om

import shipmdo

CASE = shipmdo.load_case("coal_bulker")
POPULATION, GENERATIONS, SEEDS = 100, 10, (1, 2, 3)


def ours(driver: str, budget: int, seed: int = 1) -> tuple[float, np.ndarray]:
    """Seconds for each evaluation, with the clock over all of shipmdo.run; and the costs of the front."""
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        result = shipmdo.run(CASE, driver, budget=budget, seed=seed, out=folder)
        return (time.perf_counter() - start) / len(result.record), result.record.best()[1]


def stock(driver: Any) -> tuple[float, np.ndarray]:
    """The same for a stock driver, which records the same outputs. Its set-up is not counted, and its front is that
    of all its feasible evaluations, as ours is."""
    with tempfile.TemporaryDirectory() as folder, redirect_stdout(StringIO()):
        problem = CASE.problem()
        problem.options["work_dir"] = folder
        problem.driver = driver
        driver.add_recorder(om.SqliteRecorder(Path(folder, "cases.sql"), record_viewer_data=False))
        driver.recording_options["includes"] = ["*"]
        driver.recording_options["record_inputs"] = False
        problem.setup()
        problem.final_setup()
        start = time.perf_counter()
        problem.run_driver()
        problem.cleanup()
        seconds = (time.perf_counter() - start) / driver.iter_count
        cases = om.CaseReader(Path(folder, "cases.sql")).get_cases("driver")
    ships = shipmdo.evaluate(CASE, {name: [case[name][0] for case in cases] for name in CASE.free})
    return seconds, CASE.goal.costs(ships[ships.feasible])


def pymoo_driver(seed: int) -> Any:
    driver = om.pymooDriver(optimizer="NSGA2", disp=False)
    driver.alg_settings["pop_size"] = POPULATION
    driver.run_settings.update(termination=("n_gen", GENERATIONS), seed=seed)
    return driver


def beside(slow: float, name: str) -> np.ndarray:
    front = np.zeros(0)
    for budget in (20_000, 100_000):
        fast, front = min((ours(name, budget) for _ in range(2)), key=lambda each: each[0])
        print(f"  {name}, {budget:,} evaluations: {1e6 * fast:.0f} us, {slow / fast:.0f} times as fast")
    return front


def main() -> None:
    slow = min(stock(om.DOEDriver(om.UniformGenerator(500, seed=1)))[0] for _ in range(2))
    print(f"DOEDriver with SqliteRecorder: {1e6 * slow:,.0f} us an evaluation")
    beside(slow, "random_search")
    times, theirs = zip(*(stock(pymoo_driver(seed)) for seed in SEEDS), strict=True)
    print(f"pymooDriver with SqliteRecorder: {1e6 * min(times):,.0f} us an evaluation")
    front = beside(min(times), "nsga2")
    for name, fronts in (
        ("pymooDriver", theirs),
        ("nsga2", [ours("nsga2", POPULATION * GENERATIONS, s)[1] for s in SEEDS]),
    ):
        volumes = [
            moocore.hypervolume((each - front.min(axis=0)) / np.ptp(front, axis=0), ref=1.1) / 1.21 for each in fronts
        ]
        print(f"  hypervolume of {name} at {POPULATION * GENERATIONS:,} evaluations: {np.round(volumes, 4)}")


if __name__ == "__main__":
    main()
