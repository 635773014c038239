"""Friction that feeds back. Two bearings s apart, pushed e from their line, rub with 2 mu F e / s."""

import json
import math

import pytest
from pytest import approx
from support.bench import Bench, G, codes, message, peaks

from linear_bearing_wb import api
from linear_bearing_wb.calc.life.factors import friction_coefficient

W = 30.0


def lift(doc, part="LM12UU", spacing=40.0, drive=(0, 0, 40), load=(0, 0, 0), xs=None, **settings):
    bench = Bench(doc).rails(part, xs=xs or (-spacing / 2, spacing / 2), ys=(-60, 60), span=400)
    return bench.check(force=(-W, 0, 0), at=load, drive_at=drive, stroke=200, seal_drag=1e-9, **settings)


@pytest.mark.parametrize("spacing", [30.0, 34.0, 40.0, 90.0], ids=["touching", "close", "a lever", "wide"])
@pytest.mark.parametrize("ratio", [0.5, 1.0, 1.9, 1.999])
def test_the_thrust_is_the_closed_form(doc, spacing, ratio):
    result = lift(doc, spacing=spacing, drive=(0, 0, ratio * spacing), friction=0.25)
    gain = 2 * 0.25 * ratio
    assert result.drive.step_thrusts == approx((W / (1 - gain), W / (1 + gain)), rel=1e-5)
    assert result.drive.binding_margin == approx(1 / gain)
    assert codes(result).get("binding") == ("warning" if ratio > 1.6 else None)


def test_the_bushings_carry_the_friction_too(doc):
    assert peaks(lift(doc, friction=0.25)) == approx([2 * W * 40 / 40 / 2] * 4)


@pytest.mark.parametrize("ratio", [2.0, 2.5])
def test_it_locks_from_igus_2_to_1_at_a_friction_of_a_quarter(doc, ratio):
    result = lift(doc, drive=(0, 0, ratio * 40), friction=0.25)
    assert codes(result)["binding"] == "fail" and "locks" in message(result, "binding")
    assert result.verdict_of(result.bushings[0].name) != "pass"
    assert result.utilisation == approx(ratio / 2)
    assert json.loads(json.dumps(result.as_dict(), allow_nan=False))["locks"]


def test_the_offset_counts_in_any_direction(doc):
    result = lift(doc, drive=(0, 24, 32), friction=0.25)
    assert result.drive.peak_thrust == approx(2 * W)


def test_one_long_bush_bears_on_its_ends(doc):
    result = lift(doc, "LM12LUU", xs=(0,), friction=0.25)
    assert result.drive.binding_ratio == approx(2 * 0.25 * 40 / 57)


def test_a_load_beyond_the_rule_is_a_warning(doc):
    result = lift(doc, drive=(0, 0, 0), load=(0, 0, 100), friction=0.25)
    assert result.drive.peak_thrust == approx(W * (1 + 2 * 0.25 * 100 / 40))
    assert result.drive.binding_margin is None
    assert codes(result)["binding"] == "warning" and "stick-slip" in message(result, "binding")


def test_plain_bushes_bind_with_their_own_friction(doc):
    friction = friction_coefficient(api.find_part("LPAR12"))
    result = lift(doc, "LPAR12", drive=(0, 0, 30))
    assert result.drive.peak_thrust == approx(W / (1 - 2 * friction * 30 / 40))


def test_the_default_drag_of_ball_bushings_stays_out_of_the_loads(doc):
    result = lift(doc)
    assert peaks(result) == approx([W / 2] * 4)
    assert result.drive.binding_ratio is None


def test_on_the_level_friction_tips_the_carriage_about_a_high_drive(doc):
    axis = Bench(doc).rails("LM12UU", xs=(-40, 40), span=400).axis(friction=0.1, seal_drag=1e-9, drive_at=(0, 0, 50))
    api.add_load(axis, (0, 0, -10 * G), (0, 0, 0))
    result = api.check(axis)
    assert result.drive.peak_thrust == approx(G)
    assert peaks(result) == approx([10 * G / 4 + G * 50 / 80 / 2] * 4)


def test_the_elastic_method_feels_it_too(doc):
    result = lift(doc, "L1740.012", spacing=80.0, drive=(0, 0, 80), friction=0.25, method="elastic")
    assert peaks(result) == approx([W] * 4, rel=1e-3)
    assert math.isclose(result.drive.peak_thrust, 2 * W, rel_tol=1e-4)
