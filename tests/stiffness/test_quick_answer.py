"""The table for a bare rod."""

import json
import math
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

from linear_bearing_wb.calc.quick import rod_table
from linear_bearing_wb.errors import InputError
from linear_bearing_wb.parts.catalogue import find_part
from linear_bearing_wb.report.text.rods import rod_text
from linear_bearing_wb.report.wording import in_units

EI, KG = 206_000 * math.pi * 20**4 / 64, 7850e-9 * math.pi * 100 * 1000  # of a 20 mm rod, 1 m long


# Rayleigh's share of the beam's mass that moves with the load
@pytest.mark.parametrize(
    ("ends", "by_load", "by_weight", "moving"),
    [
        ("pinned", 1 / 48, 5 / 384, 17 / 35),
        ("clamped", 1 / 192, 1 / 384, 13 / 35),
        ("cantilever", 1 / 3, 1 / 8, 33 / 140),
    ],
)
def test_a_rod_sags_and_rings_as_the_textbook_says(ends, by_load, by_weight, moving):
    (row,) = rod_table(1000, 200, ends=ends, rods=2, diameters=[20]).rows
    assert row.sag == approx((100 * by_load + KG * 9.80665 * by_weight) * 1000**3 / EI)
    assert row.stiffness == approx(2 * EI / by_load / 1000**3)
    kg = 100 / 9.80665 + moving * KG
    assert row.frequency == approx(math.sqrt(1000 * row.stiffness / 2 / kg) / (2 * math.pi), rel=2e-3)


def test_the_thinnest_that_meets_both_limits_is_chosen():
    assert 20 < (100 * 500**3 * 64 / (48 * 206_000 * math.pi * 0.1)) ** 0.25 < 24
    assert rod_table(500, 100, max_sag=0.1).choice.diameter == 25
    assert rod_table(500, 100, max_sag=0.1, min_frequency=80).choice.diameter == 30
    assert rod_table(500, 100).choice is None
    assert "None of these sags at most" in rod_text(rod_table(5000, 100, max_sag=0.001))


def test_a_rod_that_yields_is_not_chosen():
    table = rod_table(400, 1000, max_sag=100)
    assert table.choice.diameter == 16  # 100 N m on a 13 mm rod is 464 MPa
    assert "yields" in rod_text(table)


def test_only_bushings_that_carry_the_load_suit():
    def suiting(load, **more):
        return rod_table(200, load, diameters=[8], **more).rows[0].bushings

    half = find_part("LM8UU").dynamic_rating / 2
    assert suiting(half)[0].startswith("LM8") and "LM8UU" in suiting(half)
    assert "LM8UU" not in suiting(half + 1)
    assert suiting(10, material="aluminium") and all(find_part(n).is_plain for n in suiting(10, material="aluminium"))


def test_inch_rods_read_in_inches():
    table = rod_table(60 * 25.4, 20 * 4.4482216, inch=True, wall=100)
    with in_units(True):
        text = rod_text(table)
    inertia = math.pi / 64
    sag = (20 / 48 + 5 * 0.2836 * math.pi / 4 * 60 / 384) * 60**3 / (29.878e6 * inertia)
    assert "60 in long" in text and "20 lbf" in text and " mm" not in text
    assert next(line for line in text.splitlines() if line.startswith("1 in")).split()[2] == f"{sag:.3g}"
    assert json.loads(json.dumps(table.as_dict()))["span_mm"] == 1524


@pytest.mark.parametrize(
    ("wrong", "named"),
    [
        ({"span": 0}, "span"),
        ({"load": -1}, "load"),
        ({"load": "5"}, "load"),
        ({"ends": "glued"}, "pinned, clamped, cantilever"),
        ({"material": "cheese"}, "hardened steel"),
        ({"rods": 1.5}, "whole"),
        ({"diameters": []}, "at least one"),
        ({"diameters": [math.nan]}, "diameter"),
    ],
)
def test_bad_input_is_named(wrong, named):
    with pytest.raises(InputError, match=named):
        rod_table(**{"span": 500, "load": 10, **wrong})


def test_it_needs_no_freecad():
    script = (
        "import sys; sys.modules['FreeCAD'] = None\n"
        "from linear_bearing_wb.calc.quick import rod_table\n"
        "from linear_bearing_wb.report.text.rods import rod_text\n"
        "print(rod_text(rod_table(500, 100, max_sag=0.1)))"
    )
    run = subprocess.run([sys.executable, "-c", script], cwd=Path(__file__).parents[2], capture_output=True, text=True)
    assert "is 25 mm" in run.stdout, run.stderr
