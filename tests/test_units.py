"""Expected values follow from the definitions: 1 in = 25.4 mm, 1 lb = 0.45359237 kg, g = 9.80665 m/s2."""

import pytest
from pytest import approx

from linear_bearing_wb import units
from linear_bearing_wb.errors import InputError

READABLE = {
    "mm": {
        "12": 12,
        "1,5": 1.5,
        ".5": 0.5,
        "-3 cm": -30,
        "60in": 1524,
        "1 1/2 in": 38.1,
        '1-1/2"': 38.1,
        "-1 1/2 in": -38.1,
        "1½ inches": 38.1,
        "5/8in": 15.875,
        "5' 3\"": 1600.2,
        "5'3\"": 1600.2,
        "1 ft 2 in": 355.6,
        "1ft 2 1/2 in": 368.3,
        "-1 ft 3 in": -381,
        "2'-6\"": 762,
        "2′-6 1/2″": 774.7,
        "2'-6-1/2\"": 774.7,
        "-2'-6\"": -762,
        "2 ft. 6 in.": 762,
        "1 m 20 cm": 1200,
        "Ø8 mm": 8,
        "2 metres": 2000,
        "2 thou": 0.0508,
        "50 µm": 0.05,
        "1 500": 1500,
        "1,500.5": 1500.5,
        "1.500,5": 1500.5,
        "1e3 MM": 1000,
        "2*25.4": 50.8,
        "100 mm / 4": 25,
        "1 in + 2 mm": 27.4,
        "10 - 1/2": 9.5,
    },
    "N": {"30 kgf": 294.1995, "30 kg": 294.1995, "20lbf": 88.96443, "20 lbs": 88.96443, "1.2 kN": 1200, "2 KN": 2000},
    "kgf": {"500g": 0.5, "250 grams": 0.25, "1 t": 1000},
    "kg": {"2 lb 4 oz": 1.0205828, "500 g": 0.5, "2 lb": 0.90718474},
    "m/s": {"300 mm/s": 0.3, "15 m/min": 0.25, "100 ipm": 0.0423333, "2 ft/sec": 0.6096},
    "m/s^2": {"2 m/s2": 2, "2 m/s²": 2, "2m/s^2": 2, "0.5g": 4.903325, "0.5 G": 4.903325, "3000 mm/s/s": 3},
    "kg/m^3": {"2.7 g/cm3": 2700, "0.1 lb/in^3": 2767.990},
    "MPa": {"70 GPa": 70000, "1 ksi": 6.894757, "10 kgf/mm2": 98.0665},
    "N/um": {"500 N/mm": 0.5, "1000 lbf/in": 0.1751268},
    "N*mm": {"2 N m": 2000, "2 Nm": 2000, "1 kgf-m": 9806.65, "1 in-lb": 112.9848},
    "h": {"90 min": 1.5, "2 days": 48, "5000 hours": 5000},
    "1/min": {"0.5 Hz": 30, "30 /min": 30, "30 rpm": 30},
    "°C": {"212 °F": 100, "40 C": 40, "-10": -10},
    "deg": {"30°": 30, "1 rad": 57.29578},
    "g cm^2": {"54 g·cm²": 54, "1 kg cm2": 1000, "1e-5 kg m^2": 100, "1 oz-in^2": 182.8998},
    "A": {"800 mA": 0.8},
    "%": {"95 %": 95},
    "": {"1.5": 1.5, "3/2": 1.5},
}


@pytest.mark.parametrize("unit", READABLE)
def test_reads_what_engineers_type(unit):
    assert {text: units.read(text, unit) for text in READABLE[unit]} == approx(READABLE[unit], rel=1e-6)


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        *((text, "mm") for text in ("", "abc", "1 1", "1 1/", "3 N", "1.2.3", "1/0", "1e999", "nan", "2 mm2", "5 +")),
        *((text, "mm") for text in ("10 + 5 in", "2 mm * 3 mm", "5' 3", "12 mm 4", "8 x 300", "1 1/2 1/2")),
        *((text, "mm") for text in ("2' - 6\"", "2'-6", "2 ft 3 ft", "1 m 20")),
        ("30 k", "N"),
        ("3 MN", "N"),
        ("10 N", "kg"),
        ("2 m/s", "m/s^2"),
        ("2 mm", ""),
    ],
)
def test_nothing_is_half_read(text, unit):
    with pytest.raises(InputError):
        units.read(text, unit)


def test_a_separator_before_three_digits_needs_the_user_s_locale():
    with pytest.raises(InputError, match="2740 or 2.740"):
        units.read("2,740", "N")
    assert [units.read("2,740", "N", thousands=sign) for sign in ",. "] == [2740, 2.74, 2.74]
    assert [units.read("2.740", "N", thousands=sign) for sign in (",", ".", None)] == [2.74, 2740, 2.74]
    assert units.read("0,125", "mm") == 0.125


def test_a_bare_number_is_in_the_unit_on_show():
    assert [units.read(text, "mm", bare="in") for text in ("1 1/2", "3 mm")] == approx([38.1, 3])
