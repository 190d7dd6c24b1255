"""The driver that solves a vessel's linear core exactly."""

from collections.abc import Mapping

from ..core.errors import InputError
from ..core.goal import Domain
from ..core.planning import PLAN
from .base import SearchDriver
from .search import Search


class MILPDriver(SearchDriver):
    """HiGHS on the linear core of a plan, checked by the full model; gives a bound too."""

    name = "milp"

    def declare_settings(self) -> None:
        self.options.declare("points", 40, types=int, lower=2, upper=10_000, desc="Points along a front")
        self.options.declare("nodes", 2000, types=int, lower=1, desc="Most branches in one solution")

    def check(self, domains: Mapping[str, Domain]) -> None:
        if PLAN not in domains:
            raise InputError("milp needs a vessel with a linear core, such as stowage.")

    def search(self, search: Search) -> None:
        from .tightening import Tightening

        Tightening(search, self.options["nodes"]).run(self.options["points"])
