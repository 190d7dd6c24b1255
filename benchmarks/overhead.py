"""What the framework costs: a large batch beside bare NumPy, one design, and the start of a command."""

import subprocess
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np
from peers.sen_yang import FREE, ship

import shipmdo
from shipmdo.cases.evaluation import Evaluation

COUNT = 200_000


def best(*works: Callable[[], Any], repeats: int = 7) -> list[float]:
    """They take turns, so that a slow spell of the machine falls on all."""

    def seconds(work: Callable[[], Any]) -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return np.min([[seconds(work) for work in works] for _ in range(repeats)], axis=0).tolist()


def batches() -> None:
    case, random = shipmdo.load_case("bulk_benchmark"), np.random.default_rng(1)
    designs = {name: random.uniform(low, high, COUNT) for name, (low, _, high) in FREE.items()}
    evaluate = Evaluation(case, designs)
    np.testing.assert_allclose(evaluate(designs).values["transport_cost"], ship(**designs)[0], rtol=1e-9)
    pieces = [
        {name: column[start : start + 8192] for name, column in designs.items()} for start in range(0, COUNT, 8192)
    ]
    (cached,) = best(lambda: [ship(**piece)[0][0] for piece in pieces])
    bare, ours, framed = best(
        lambda: ship(**designs), lambda: evaluate(designs), lambda: shipmdo.evaluate(case, designs)
    )
    print(f"bulk_benchmark, {COUNT:,} designs: bare NumPy {1e9 * bare / COUNT:.0f} ns each")
    print(f"  as arrays: {ours / bare:.2f} times that; as a DataFrame: {framed / bare:.2f} times")
    print(f"  beside bare NumPy in pieces that stay in the cache, keeping no result: {ours / cached:.2f} times")


def one_design() -> None:
    case = shipmdo.load_case("coal_bulker")
    problem, evaluate, design = case.problem(), Evaluation(case, ["speed"]), {"speed": np.array([12.0])}
    problem.setup()
    stock, ours = best(problem.run_model, lambda: evaluate(design), repeats=30)
    print(f"coal_bulker, one design: {1e3 * ours:.1f} ms; by OpenMDAO's run_model {1e3 * stock:.1f} ms")


def start_up() -> None:
    def python(*arguments: str) -> Callable[[], Any]:
        return lambda: subprocess.run([sys.executable, *arguments], check=True, capture_output=True)

    bare, ours = best(python("-c", "import openmdao.api"), python("-m", "shipmdo", "eval", "coal_bulker"), repeats=4)
    print(f"shipmdo eval coal_bulker: {ours:.2f} s, {ours / bare:.2f} times a bare import of openmdao.api")


if __name__ == "__main__":
    batches()
    one_design()
    start_up()
