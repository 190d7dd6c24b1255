"""NSGA-II from pymoo, evaluating a whole generation at a time."""

from .base import SearchDriver
from .search import Search


class NSGA2Driver(SearchDriver):
    """pymoo's NSGA-II; for Pareto fronts, and takes steps and choices."""

    name = "nsga2"

    def declare_settings(self) -> None:
        self.options.declare("population", 100, types=int, lower=4, upper=10_000, desc="Designs in a generation")

    def search(self, search: Search) -> None:
        from .genetics import evolve  # pymoo is slow to import

        evolve(search, self.options["population"])
