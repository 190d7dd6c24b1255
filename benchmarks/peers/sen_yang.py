"""The equations of bulk_benchmark in bare NumPy, from Parsons and Scott (2004), for the peers to run."""

from typing import Any

import numpy as np

# Lower bound, baseline and upper bound, as in the bundled case.
FREE = {
    "length_pp": (150.0, 195.0, 274.32),
    "beam": (20.0, 31.0, 32.31),
    "depth": (10.0, 15.5, 25.0),
    "draught": (8.0, 11.0, 11.71),
    "block_coefficient": (0.63, 0.70, 0.75),
    "speed": (14.0, 15.0, 18.0),
}
OPTIMUM = 8.377  # USD/t, as published


def ship(length_pp: Any, beam: Any, depth: Any, draught: Any, block_coefficient: Any, speed: Any) -> tuple[Any, Any]:
    """The transport cost, and nine margins that are feasible at zero or above."""
    length, block = length_pp, block_coefficient
    displacement = 1.025 * length * beam * draught * block
    froude = 0.5144 * speed / np.sqrt(9.8065 * length)
    a = 4977.06 * block**2 - 8105.61 * block + 4456.51
    b = -10847.2 * block**2 + 12817.0 * block - 6960.32
    power = displacement ** (2 / 3) * speed**3 / (a + b * froude)
    steel = 0.034 * length**1.7 * beam**0.7 * depth**0.4 * block**0.5
    outfit = length**0.8 * beam**0.6 * depth**0.3 * block**0.1
    deadweight = displacement - steel - outfit - 0.17 * power**0.9
    daily_fuel, sea_days = 0.19 * power * 24 / 1000 + 0.2, 5000 / (24 * speed)
    cargo = deadweight - daily_fuel * (sea_days + 5) - 2 * np.sqrt(deadweight)
    voyages = 350 / (sea_days + 2 * (cargo / 8000 + 0.5))
    price = 1.3 * (2000 * steel**0.85 + 3500 * outfit + 2400 * power**0.8)
    voyage_cost = 1.05 * daily_fuel * sea_days * 100 + 6.3 * deadweight**0.8
    annual_cost = 0.2 * price + 40_000 * deadweight**0.3 + voyage_cost * voyages
    gm = 0.53 * draught + (0.085 * block - 0.002) * beam**2 / (draught * block) - 1 - 0.52 * depth
    margins = [
        length / beam / 6 - 1,
        1 - length / depth / 15,
        1 - length / draught / 19,
        1 - draught / (0.45 * deadweight**0.31),
        1 - draught / (0.7 * depth + 0.7),
        deadweight / 25_000 - 1,
        1 - deadweight / 500_000,
        1 - froude / 0.32,
        gm / (0.07 * beam) - 1,
    ]
    return annual_cost / (cargo * voyages), margins
