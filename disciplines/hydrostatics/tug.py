"""A harbour tug's dimensions from its proportions, and the length at which it floats."""

from ...core.discipline import Discipline
from ...core.numerics import Array, absolute, maximum


class TugDimensions(Discipline):
    provides = ("beam", "draught", "depth", "freeboard")

    def evaluate(
        self, length_pp: Array, length_beam_ratio: Array, beam_draught_ratio: Array, depth_draught_ratio: Array
    ) -> tuple[Array, ...]:
        beam = length_pp / length_beam_ratio
        draught = beam / beam_draught_ratio
        return beam, draught, depth_draught_ratio * draught, (depth_draught_ratio - 1.0) * draught


class StartingLength(Discipline):
    provides = ("starting_length", "starting_speed")

    def evaluate(self, installed_power: Array) -> tuple[Array, ...]:
        return 4.0 * installed_power**0.25, 5.0 * installed_power**0.125


class BalancedLength(Discipline):
    """The larger of the length that floats the mass, and that at which the engine room takes the engines."""

    provides = ("next_length",)

    def evaluate(
        self,
        length_pp: Array,
        displacement: Array,
        mass_without_ballast: Array,
        engine_room_length: Array,
        engine_room_breadth: Array,
        engine_room_height: Array,
        needed_engine_room_length: Array,
        needed_engine_room_breadth: Array,
        needed_engine_room_height: Array,
    ) -> Array:
        room = maximum(needed_engine_room_length / engine_room_length, needed_engine_room_breadth / engine_room_breadth)
        room = maximum(room, needed_engine_room_height / engine_room_height)
        return length_pp * maximum((mass_without_ballast / displacement) ** (1 / 3), room)


class LengthReached(Discipline):
    provides = ("length_pp",)

    def evaluate(self, next_length: Array) -> Array:
        return 1.0 * next_length


class TrimRatio(Discipline):
    provides = ("trim_ratio",)

    def evaluate(self, trim: Array, length_pp: Array) -> Array:
        return absolute(trim) / length_pp
