import pytest

from shipmdo import InputError
from shipmdo.core.units import conversion, quantity, written
from shipmdo.core.variables import VARIABLES


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("1852 km", "nmi", 1000),
        ("18.52km/h", "kn", 10),
        ("12 knots", "kn", 12),
        ("500 t/h", "t/d", 12_000),
        ("7_000 t/day", "t/d", 7000),
        ("15 %", None, 0.15),
        ("1025 kg/m3", "t/m**3", 1.025),
        ("0.19 kg/kWh", "g/kW/h", 190),
        ("1000 PS", "kW", 735.49875),
        ("1e3", "m", 1000),
    ],
)
def test_a_quantity_is_converted(text, unit, expected):
    assert quantity(text, unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1000 nm", "nanometre"),
        ("3 kg", "cannot be converted to nmi"),
        ("3 furlongs", "not a unit"),
        ("3 m*9**9**9", "not a unit"),
        ("3 ().__class__", "not a unit"),
        ("1,850 km", "not a finite number"),
        ("nan", "not a finite number"),
        ("1e999", "not a finite number"),
    ],
)
def test_a_bad_quantity_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        quantity(text, "nmi")


def test_every_written_unit_reads_back():
    for unit in {each.unit for each in VARIABLES.values()} - {
        None,
        "degC",
    }:  # A temperature has an offset, and is taken in degC alone.
        assert conversion(f"{written(unit)}*m/m", unit) == pytest.approx(1)
