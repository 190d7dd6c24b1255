"""Ships that queue, first come first served, for jobs that each need several tugs at once.

The number of jobs in the port is taken as a birth and death process. Its rate of service is that of a full queue, in
which jobs start until the next one finds too few tugs. Jobs of unequal work wait longer, by the factor
of Pollaczek and Khinchine. With equal jobs, all this is exactly Erlang's C formula.
"""

from typing import NamedTuple

import numpy as np

from ...core.numerics import Array, maximum, minimum

OVERLOAD = 0.98  # A queue beyond this load is computed as if at it, and is infeasible.


class Queue(NamedTuple):
    load: Array
    wait_chance: Array
    mean_wait: Array  # h


def queue(rates: Array, hours: Array, tugs: Array) -> Queue:
    """`rates[design, class, k]` are the jobs an hour that need k + 1 tugs, and `hours` each class's mean duration."""
    offered = rates.sum(axis=2) @ hours  # the mean number of jobs in hand, if none waited
    teams = np.einsum("nck,c->nk", rates, hours) / offered[:, None]
    work = np.outer(hours, np.arange(1, rates.shape[2] + 1))
    first, second = ((rates * work**power).sum(axis=(1, 2)) for power in (1, 2))
    most = int(np.nanmax(tugs.real, initial=1.0))
    room = np.arange(most + 1) <= tugs.real[:, None]
    busy, fit = np.eye(1, most + 1) + 0.0 * teams[:, :1], []
    for _ in range(most):  # The chance that this many jobs in a row all find their tugs.
        busy, before = 0.0 * busy, busy
        for size in range(1, min(teams.shape[1], most) + 1):
            busy[:, size:] += teams[:, size - 1 : size] * before[:, :-size]
        fit.append((busy * room).sum(axis=1))
    fit, m = np.column_stack([*fit, 0.0 * offered]), np.arange(1.0, most + 1.0)
    exactly = fit[:, :-1] - fit[:, 1:]
    pace = exactly @ (1.0 / np.minimum(m[:, None], m))  # the mean time between departures, with m jobs in the port
    load = offered * pace[:, -1]
    held = minimum(load, OVERLOAD)
    weights = np.cumprod((held / pace[:, -1])[:, None] * pace, axis=1)
    tail = weights[:, -1] * held / (1.0 - held)
    total = 1.0 + weights.sum(axis=1) + tail
    waits = (weights * (1.0 - fit[:, 1:])).sum(axis=1) + tail
    present = weights @ m + tail * (most + 1.0 / (1.0 - held))
    return Queue(load, waits / total, maximum(present / total - held / pace[:, -1], 0.0) * second / first**2)
