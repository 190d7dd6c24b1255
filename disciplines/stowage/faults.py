"""The cargo's rules that one plan breaks, each with its lot and its space."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...core.errors import shown
from ...core.numerics import Array
from ...core.variables.stowage import FULL
from .goods import TERMS, is_nitrate
from .stow import Stow


class Fault(NamedTuple):
    rule: str
    lot: str
    space: str
    hold: str
    leg: str
    cause: str


class Faults:
    def __init__(self, stow: Stow) -> None:
        self._stow, self._voyage = stow, stow.voyage
        self._lots, self._spaces = [lot["lot"] for lot in stow.voyage.lots], stow.voyage.spaces.names
        self._places: Array = np.argwhere(stow.present[0])

    def __iter__(self) -> Iterator[Fault]:
        for rule in (self._booking, self._capacity, self._placing, self._pairs):
            yield from rule()

    def _fault(self, rule: str, lots: list[int], space: int, cause: str, leg: int | None = None) -> Fault:
        names, name, hold = ", ".join(self._lots[lot] for lot in lots), self._spaces[space], self._hold(space)
        where = f"{names} in {name}" + f" (hold {hold})" * (hold not in name)
        leg_name = "" if leg is None else self._voyage.leg_name(leg)
        return Fault(rule, names, name, hold, leg_name, f"{where}{f', {leg_name}' * bool(leg_name)}: {cause}")

    def _hold(self, space: int) -> str:
        return self._voyage.spaces.rows[space]["hold"]

    def _booking(self) -> Iterator[Fault]:
        for lot in np.flatnonzero(self._stow.misbooked[0]):
            amounts, unit = self._stow.amounts[0, lot], "whole units" if self._voyage.whole[lot] else "t"
            used = np.flatnonzero(amounts).tolist()
            parts = " and ".join(f"{shown(amounts[space], 8)} in {self._spaces[space]}" for space in used) or "none"
            booked = f"{shown(self._voyage.booked[lot], 8)} {unit}"
            cause = f"{self._lots[lot]} is booked with {booked}, and the plan has {parts}"
            spaces, holds = (", ".join(map(name, used)) for name in (self._spaces.__getitem__, self._hold))
            yield Fault("booking", self._lots[lot], spaces, holds, "", cause)

    def _capacity(self) -> Iterator[Fault]:
        stow, voyage, tanks = self._stow, self._voyage, self._voyage.ballast
        for rule, ratios, limits, unit, lots in (
            ("volume", stow.volume_ratios[0], voyage.spaces.volume, "m3", voyage.aboard),
            ("deck_load", stow.loose_load_ratios[0], stow.permitted_loads, "t/m2", voyage.aboard & ~stow.stands),
        ):
            for leg, space in np.argwhere(ratios > FULL).tolist():
                value, limit = shown(ratios[leg, space] * limits[space], 6), shown(limits[space], 6)
                cause = f"{rule.replace('_', ' ')} {value} {unit} against a limit of {limit} {unit}"
                yield self._fault(
                    rule, np.flatnonzero(lots[leg] & stow.present[0, :, space]).tolist(), space, cause, leg
                )
        for leg, tank in np.argwhere(stow.ballast[0] > FULL * tanks.capacity).tolist():
            name, leg_name = tanks.names[tank], voyage.leg_name(leg)
            excess = (
                f"{shown(stow.ballast[0, leg, tank], 6)} t against a capacity of {shown(tanks.capacity[tank], 6)} t"
            )
            yield Fault("ballast", "", name, "", leg_name, f"{name}, {leg_name}: ballast {excess}")

    def _placing(self) -> Iterator[Fault]:
        stow, voyage = self._stow, self._voyage
        for lot, space in self._places.tolist():
            cargo, permitted = voyage.cargoes[lot], stow.permitted_loads[space]
            if (ratio := stow.unit_load_ratios[0, lot, space]) > FULL:
                cause = f"deck load {shown(ratio * permitted)} t/m2 under a unit, against a limit of {permitted:g} t/m2"
                yield self._fault("deck_load", [lot], space, cause)
            if stow.amounts[0, lot, space] > stow.most_units[0, lot, space]:
                yield self._fault("fit", [lot], space, self._misfit(lot, space))
            if voyage.miscategorised[lot, space]:
                allowed = "on deck, or in a space marked nitrate_fit" if is_nitrate(cargo) else "on deck only"
                yield self._fault(
                    "category", [lot], space, f"stowage category {cargo['stowage_category']} goes {allowed}"
                )
            if stow.near_crew[0, lot, space]:
                needed, there = stow.crew_distances[0][0, lot], stow.crew_distances[1][0, space]
                cause = f"class 7 is {shown(there)} m from the accommodation, and needs {shown(needed)} m"
                yield self._fault("crew_distance", [lot], space, cause)

    def _misfit(self, lot: int, space: int) -> str:
        stow = self._stow
        size = " x ".join(shown(each[0, lot], 3) for each in (stow.length, stow.width, stow.height))
        for narrow in np.flatnonzero(stow.narrow_hatches[0, lot] & self._voyage.covers[space]):
            return f"a unit of {size} m does not pass the hatch of {self._spaces[narrow]}"
        return f"the space has room for {stow.most_units[0, lot, space]:g} units of {size} m"

    def _pairs(self) -> Iterator[Fault]:
        voyage, (lots, spaces) = self._voyage, self._places.T.tolist()
        for rule, pairs in (("segregation", voyage.clashes), ("access", voyage.hindrances)):
            for of_lots, of_spaces in pairs:
                found = of_lots[np.ix_(lots, lots)] & of_spaces[np.ix_(spaces, spaces)]
                for one, other in np.argwhere(np.triu(found) if rule == "segregation" else found).tolist():
                    a, b = lots[one], lots[other]
                    second = f"{self._lots[b]} in {self._spaces[spaces[other]]}"
                    if rule == "segregation":
                        cause = f"segregation {voyage.codes[a, b]} asks that it be {TERMS[voyage.codes[a, b]]} {second}"
                    else:
                        port = int(voyage.load[a] if voyage.load[b] < voyage.load[a] else voyage.discharge[a])
                        cause = f"at {voyage.route[port]['port']} it is buried under {second}"
                    yield self._fault(rule, [a], spaces[one], cause)
