"""The river tow beside its paper's optima, and beside the real barges and tugs that the paper lists."""

from collections.abc import Iterator

import numpy as np

from ...cases.evaluation import evaluate, evaluate_columns
from ...cases.loader import load_case
from .check import Check, Subject, optimum, published

_DIMENSIONS = ("length_pp", "beam", "draught", "depth", "block_coefficient")
_HORSEPOWER = 0.7355  # kW


def _hull(name: str, values: list[float]) -> dict[str, float]:
    return {f"{name}.{dimension}": value for dimension, value in zip(_DIMENSIONS, values, strict=True)}


def routes() -> Iterator[Check]:
    subject = Subject("river_tow: the optimum at 500 t on each route, by SLSQP")
    for route, paper in published("river")["optima"].items():
        case = load_case("river_tow").changed(inputs={"route": route})
        ours = optimum(case, name="slsqp", starts=1)
        yield subject.near(
            f"{route}: t displaced by both",
            ours["tug.displacement"][0] + ours["barge.displacement"][0],
            paper["displacement"],
            0.10,
        )
        hulls = _hull("barge", paper["barge"]) | _hull("tug", paper["tug"])
        designs = evaluate_columns(case, {name: np.array([value]) for name, value in hulls.items()})
        theirs = next(designs.objects())
        broken = f", which has {'; '.join(designs.violations(theirs))}" * (not theirs["feasible"])
        yield subject.between(
            f"{route}: ZZ, against the paper's design{broken}",
            ours["reduced_cost"][0],
            high=theirs["values"]["reduced_cost"],
        )


def seeds() -> Iterator[Check]:
    costs = [
        optimum(load_case("river_tow"), name="random_search", seed=seed, budget=8000)["reduced_cost"][0]
        for seed in range(1, 6)
    ]
    yield Subject("river_tow: random search with five seeds").between(
        "spread of ZZ, %", 100 * (max(costs) / min(costs) - 1), high=1
    )


def real_craft() -> Iterator[Check]:
    case, paper = load_case("river_tow"), published("river")
    subject = Subject("river_tow: real barges, and real tugs with a barge of 300 t")
    for name, barge in paper["barges"].items():
        capacity = evaluate(case, _hull("barge", barge["hull"]))["barge.cargo_capacity"][0]
        yield subject.near(f"barge {name}: payload, t", capacity, barge["payload"], 0.10)
    for name, tug in paper["tugs"].items():
        ours = evaluate(case, _hull("tug", tug["hull"]) | {"payload": 300}).iloc[0]
        yield subject.near(
            f"tug {name}: installed power, kW", ours["tug.installed_power"], _HORSEPOWER * tug["horsepower"], 0.25
        )
        yield subject.beside(
            f"tug {name}: t without ballast",
            ours["tug.displacement"] / (1.0 + ours["tug.mass_reserve"]),
            tug["displacement"],
        )


def reduced_costs() -> Iterator[Check]:
    subject = Subject("river_tow: the price level is fitted to these figures, so this is calibration")
    for barge in published("river")["barges"].values():
        ours = optimum(load_case("river_tow").changed(inputs={"payload": barge["payload"]}), name="slsqp", starts=1)
        yield subject.near(f"ZZ at {barge['payload']} t", ours["reduced_cost"][0], barge["reduced_cost"], 0.20)


def tow_rope() -> Iterator[Check]:
    subject = Subject("river_tow: two constants of the barge's resistance are fitted to this regression")
    payload = np.linspace(200.0, 800.0, 13)
    ours = evaluate(load_case("river_tow"), {"payload": payload, "speed": "15 km/h", "water_depth": 5000})[
        "barge.tow_rope_power"
    ]
    yield subject.between(
        "worst error of tow-rope power from 200 to 800 t, hp",
        np.abs(ours / _HORSEPOWER - 0.172 * payload - 62.0).max(),
        high=20,
    )
