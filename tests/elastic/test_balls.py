"""Hertz's constants, and the estimate of a bushing's balls, against the makers' figures."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from support.elastic_axes import lone_bushing

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.contact import balls
from linear_bearing_wb.calc.contact.balls import estimate_balls
from linear_bearing_wb.calc.contact.hertz import contact_constant, contact_stress
from linear_bearing_wb.calc.contact.rows import Ring
from linear_bearing_wb.calc.model import Force
from linear_bearing_wb.errors import InputError
from linear_bearing_wb.parts.catalogue import all_parts, find_part, series_parts
from linear_bearing_wb.parts.part import BALL_BUSHING, BUSHING

KGF = 9.80665
FITTED, LEFT_OUT = series_parts("LB-NY")[::2], series_parts("LB-NY")[1::2]


def test_prax_formulas_with_the_exact_constants():
    ball, shaft, kgf = 1.5, 10.0, 4.0  # radii
    inner, outer = 2 / ball + 1 / shaft, 2 / ball - 1 / (shaft + 2 * ball)
    approach = 0.00128 * kgf ** (2 / 3) * (inner ** (1 / 3) + outer ** (1 / 3))
    assert (kgf * KGF / contact_constant(2 * ball, 2 * shaft)) ** (2 / 3) == approx(approach, rel=3e-3)
    stress = 186 * inner ** (2 / 3) * kgf ** (1 / 3)
    assert contact_stress(kgf * KGF, 2 * ball, 2 * shaft) / KGF == approx(stress, rel=3e-3)


def stiffness_error(part):
    """NSK's K is the load over the deflection, at 0.1 C on a row."""
    load, geometry = 0.1 * part.dynamic_rating, estimate_balls(part)
    ball_load = load / Ring(part.ball_rows).on_row[0] / geometry.per_row
    deflection = (ball_load / contact_constant(geometry.diameter, part.bore)) ** (2 / 3)
    return load / (1000 * deflection) / part.stiffness - 1


def rms_error(parts):
    return math.sqrt(np.mean([stiffness_error(part) ** 2 for part in parts]))


def test_the_one_fitted_number_is_the_best_for_the_fitted_sizes(monkeypatch):
    fitted = rms_error(FITTED)
    for share in np.arange(0.4, 0.9, 0.01):
        monkeypatch.setattr(balls, "BALL_SHARE_OF_WALL", share)
        assert rms_error(FITTED) >= fitted - 1e-9


def test_stiffness_of_the_sizes_left_out_of_the_fit():
    print({part.name: f"{100 * stiffness_error(part):+.0f} %" for part in (*FITTED, *LEFT_OUT)})
    print(f"rms: fitted {rms_error(FITTED):.3f}, left out {rms_error(LEFT_OUT):.3f}")
    assert len(LEFT_OUT) == 7
    assert rms_error(LEFT_OUT) < 0.12
    assert max(abs(stiffness_error(part)) for part in LEFT_OUT) < 0.25


def test_the_solver_deflects_as_nsk_says():
    result = check(lone_bushing("LB30NY", 140.0))
    assert 140 / (1000 * result.displacement) == approx(41, rel=0.1)


@pytest.mark.parametrize("name, coefficient", [("LM8UU", 0.442), ("LM30UU", 0.153), ("LME12UU", 0.389)])
def test_a_pure_moment_gives_thks_equivalent_load(name, coefficient):
    couple = Force("Up", (0, 0, 10), (-25, 0, 0)), Force("Down", (0, 0, -10), (25, 0, 0))
    result = check(replace(lone_bushing(name, 0.0), forces=couple))
    assert result.solution.static.max() == approx(coefficient * 500, rel=1e-3)


def test_a_long_type_has_two_sets_of_balls():
    short, long = estimate_balls(find_part("LM12UU")), estimate_balls(find_part("LM12LUU"))
    assert long.per_row == 2 * short.per_row
    assert not short.gap
    assert long.stations[: short.per_row].mean() == approx(-57 / 4)


def test_every_bushing_gets_balls_that_fit():
    for part in all_parts():
        if part.kind == BUSHING and part.family == BALL_BUSHING:
            geometry = estimate_balls(part)
            assert geometry.is_estimated
            assert np.ptp(geometry.stations) + geometry.diameter < part.length, part.name
            assert 0.9 <= geometry.diameter < ((part.outer_diameter or 2 * part.bore) - part.bore) / 2, part.name


def test_the_user_sets_either_or_both():
    part = find_part("LM8UU")
    both = estimate_balls(part, 2.0, 7)
    assert (both.diameter, both.per_row, both.is_estimated) == (2.0, 7, False)
    size, count = estimate_balls(part, diameter=1.0), estimate_balls(part, per_row=20)
    assert size.count_is_estimated and not size.diameter_is_estimated
    assert size.per_row > estimate_balls(part).per_row
    assert count.diameter_is_estimated and count.diameter * 20 <= part.length


@pytest.mark.parametrize(
    "diameter, per_row", [(0, None), (-1, None), (math.nan, None), (4, None), (None, 1), (None, 2.5), (3, 9)]
)
def test_impossible_balls(diameter, per_row):
    with pytest.raises(InputError, match="LM8UU"):
        estimate_balls(find_part("LM8UU"), diameter, per_row)
