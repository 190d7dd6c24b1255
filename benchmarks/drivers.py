"""Evaluations per second on coal_bulker beside OpenMDAO's own drivers, all recording; and the memory of a long run."""

import resource
import subprocess
import sys
import tempfile
import time
from contextlib import redirect_stdout
from io import StringIO
from pathlib import Path
from typing import Any

import openmdao.api as om

import shipmdo

CASE = shipmdo.load_case("coal_bulker")
POPULATION = 100


def ours(driver: str, budget: int) -> float:
    """Seconds for each evaluation, with the clock over all of shipmdo.run."""
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        result = shipmdo.run(CASE, driver, budget=budget, out=folder)
        return (time.perf_counter() - start) / len(result.record)


def stock(driver: Any) -> float:
    """The same for a stock driver, which records the same outputs. Its set-up is not counted."""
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
        return (time.perf_counter() - start) / driver.iter_count


def pymoo_driver() -> Any:
    driver = om.pymooDriver(optimizer="NSGA2", disp=False)
    driver.alg_settings["pop_size"] = POPULATION
    driver.run_settings.update(termination=("n_gen", 6), seed=1)
    return driver


def main() -> None:
    for name, peer, label in (
        ("random_search", om.DOEDriver(om.UniformGenerator(600, seed=1)), "DOEDriver"),
        ("nsga2", pymoo_driver(), "pymooDriver"),
    ):
        slow = stock(peer)
        print(f"{label} with SqliteRecorder: {1e6 * slow:,.0f} us an evaluation")
        for budget in (20_000, 100_000):
            fast = ours(name, budget)
            print(f"  {name}, {budget:,} evaluations: {1e6 * fast:.0f} us, {slow / fast:.0f} times as fast")
    with tempfile.TemporaryDirectory() as folder:
        flags = ["--driver", "random_search", "--budget", "1000000", "--out", folder, "--json"]
        subprocess.run(
            [sys.executable, "-m", "shipmdo", "run", "coal_bulker", *flags],
            check=True,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    print(f"A million evaluations, their report and their front as JSON: {peak / 1e6:.0f} MB at the peak")


if __name__ == "__main__":
    main()
