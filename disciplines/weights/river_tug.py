"""A river tug's eleven groups of mass. The paper names them but gives no formulas, so these are ours."""

import numpy as np

from ...core.discipline import Discipline
from ...core.numerics import Array, maximum
from ..capacity.tug_spaces import DECKHOUSE_WIDTH, TIER, WHEELHOUSE_WIDTH
from .barge import FRAMED
from .items import STEEL, Items

PERSON, DAILY_RATION = 0.12, 0.10  # t with luggage; t a day of water and food


class TugStores(Discipline):
    provides = ("fuel_mass", "stores_mass")

    def evaluate(
        self, service_power: Array, fuel_rate: Array, fuel_range: Array, speed: Array, crew: Array, endurance: Array
    ) -> tuple[Array, ...]:
        # A tenth in reserve, and 5% of oil.
        return 1.15e-6 * fuel_rate * service_power * fuel_range / speed, crew * (PERSON + DAILY_RATION * endurance)


class RiverTugMasses(Discipline):
    """The displacement margin takes up whatever the other groups leave, as ballast on the floors.

    So mass equals buoyancy for any dimensions, and a hull that is too small shows as a margin that is too small.
    """

    provides = (
        *("group_mass", "group_x", "group_z", "steel_mass", "outfit_mass", "machinery_mass", "lightship_mass"),
        *("deadweight", "mass_reserve", "kg", "arrival_mass", "arrival_kg"),
    )

    def evaluate(
        self,
        length_pp: Array,
        beam: Array,
        depth: Array,
        displacement: Array,
        deckhouse_length: Array,
        wheelhouse_length: Array,
        installed_power: Array,
        propellers: Array,
        engine_mass: Array,
        engine_height: Array,
        fuel_mass: Array,
        stores_mass: Array,
        crew: Array,
        min_mass_reserve: Array,
    ) -> tuple[Array, ...]:
        L, B, H, box, engines = length_pp, beam, depth, length_pp * beam * depth, propellers * engine_mass
        # Shell, deck and four bulkheads; two tiers at 55 and 40 kg/m3 (Schneekluth); deck gear and joinery.
        hull = FRAMED * STEEL * (4.0 + 0.047 * L) * (1.7 * L * B + 1.8 * L * H + 3.2 * B * H)
        lower, upper = (
            0.055 * deckhouse_length * DECKHOUSE_WIDTH * B * TIER,
            0.04 * wheelhouse_length * WHEELHOUSE_WIDTH * B * TIER,
        )
        steel, gear = hull + lower + upper, 0.05 * box
        moment = 0.62 * H * hull + lower * (H + TIER / 2.0) + upper * (H + 1.5 * TIER) + 0.9 * H * gear
        machinery = 2.0 * engines + 0.012 * installed_power
        rows = [
            (steel + gear, 0.49 * L, moment / (steel + gear)),
            (0.012 * box, 0.48 * L, 0.6 * H),
            (machinery, 0.38 * L, 0.1 * H + 0.5 * engine_height),
            (1.0 + 0.006 * box, 0.5 * L, 0.8 * H),
            (0.4, 0.62 * L, H + 1.6 * TIER),
            (0.15 * engines, 0.4 * L, 0.5 * H),
            (0.0, 0.0, 0.0),
            (0.004 * installed_power, 0.38 * L, 0.3 * H),
            (0.5 + 0.1 * crew, 0.6 * L, H),
            (fuel_mass, 0.12 * L, 0.65 * H),
            (stores_mass, 0.7 * L, 0.6 * H),
        ]
        items = Items.of(rows)
        others, height, _ = items.total(L)
        rest = displacement - others
        # The margin proper stands at the ship's own centre.
        ballast = maximum(rest - min_mass_reserve * others, 0.0)
        rows[6] = (rest, 0.5 * L, height + (0.15 * H - height) * ballast / maximum(rest, 1e-9))
        items = Items.of(rows)
        used = 0.9 * np.column_stack([fuel_mass, stores_mass - crew * PERSON])
        arrival = items.total(L, items.mass - np.pad(used, ((0, 0), (9, 0))))
        light = displacement - fuel_mass - stores_mass
        outfit = others - fuel_mass - stores_mass - steel - machinery
        return (
            *items,
            steel,
            outfit,
            machinery,
            light,
            fuel_mass + stores_mass,
            rest / others,
            items.total(L)[1],
            *arrival[:2],
        )
