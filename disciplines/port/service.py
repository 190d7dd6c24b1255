"""How well a fleet serves a port. The paper gives no model of demand, so this is ours."""

import numpy as np

from ...core.discipline import Discipline
from ...core.numerics import Array, clip, maximum, minimum
from .classes import Port
from .queue import queue

HOURS = 8760.0
LARGEST_TEAM = 8


def teams(pull: Array, bollard_pull: Array, spread: Array, most: Array) -> Array:
    """For each design, class and number of tugs, the share of the class's jobs that take that many.

    Wind and loading make a job need anything up to its class's pull. That also keeps the result smooth.
    """
    size = np.arange(1, LARGEST_TEAM + 1)
    reach = clip(1.0 + (size * bollard_pull[:, None, None] / pull[:, None] - 1.0) / spread[:, None, None], 0.0, 1.0)
    enough = np.where(size >= most.real[:, None, None], 1.0, reach**2 * (3.0 - 2.0 * reach))
    return np.diff(enough, axis=2, prepend=0.0)


class PortService(Discipline):
    provides = (
        *("working_tugs", "total_pull", "team_pull", "greatest_pull", "jobs", "tugs_per_job", "tug_hours"),
        *("utilisation", "queue_load", "wait_chance", "mean_wait", "waiting_cost", "annual_income"),
    )

    def evaluate(
        self,
        port: Port,
        fleet_size: Array,
        bollard_pull: Array,
        maintenance_share: Array,
        max_tugs_per_job: Array,
        pull_spread: Array,
        traffic: Array,
        tariff_level: Array,
    ) -> tuple[Array, ...]:
        working = np.floor(fleet_size.real * (1.0 - maintenance_share.real) + 1e-9)
        tugs, largest = maximum(working, 1.0), minimum(working, max_tugs_per_job.real)
        shares = teams(port.pull, bollard_pull, pull_spread, maximum(largest, 1.0))
        per_class, sizes = 2.0 * port.calls, np.arange(1, LARGEST_TEAM + 1)
        hours = per_class * port.hours
        jobs, tug_hours = traffic * per_class.sum(), traffic * (shares @ sizes @ hours)
        line = queue(traffic[:, None, None] * per_class[:, None] * shares / HOURS, port.hours, tugs)
        wait = line.mean_wait
        return (
            *(working, fleet_size * bollard_pull, largest * bollard_pull, port.pull.max() + 0.0 * jobs),
            *(jobs, shares @ sizes @ per_class / per_class.sum(), tug_hours, tug_hours / (HOURS * tugs)),
            *(line.load, line.wait_chance, wait, traffic * wait * (per_class @ port.waiting_cost)),
            traffic * tariff_level * (per_class @ port.tariff),
        )


class Agility(Discipline):
    provides = ("agility",)

    def evaluate(self, bollard_pull: Array, displacement: Array) -> Array:
        return bollard_pull / displacement
