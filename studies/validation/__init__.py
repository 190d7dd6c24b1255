"""The product beside published results."""

from collections.abc import Callable

from . import benchmark, coal, fleet, harbour, hulls, powering, river
from .check import Check

SUITES = (
    coal.default_ship,
    coal.front,
    coal.published_tables,
    benchmark.optima,
    powering.holtrop_examples,
    powering.admiralty_table,
    powering.tank_tests,
    fleet.bulk_carriers,
    hulls.closed_forms,
    river.routes,
    river.seeds,
    river.real_craft,
    river.reduced_costs,
    river.tow_rope,
    harbour.steel,
    harbour.real_tugs,
    harbour.fleets,
    benchmark.sellar,
    benchmark.stock_openmdao,
)


def validate(progress: Callable[[int, int], None] = lambda done, whole: None) -> list[Check]:
    """Run every comparison. Nothing is left on disk."""
    checks: list[Check] = []
    for done, suite in enumerate(SUITES):
        progress(done, len(SUITES))
        checks += suite()
    progress(len(SUITES), len(SUITES))
    return checks
