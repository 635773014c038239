"""Slide rotary and stroke bushes, guides, splines and tables."""

import math

import pytest
from pytest import approx
from support.bench import Bench, codes, message

from linear_bearing_wb import api

P = 200.0


def rotary(doc, part="FR20", **settings):
    bench = Bench(doc).rails(part, xs=(-30, 30), span=240, clamped=True)
    return bench.check(force=(0, 0, -4 * P), **{"stroke": 80, "cycles_per_minute": 60, "load_factor": 1.2, **settings})


def test_slide_rotary_bush_in_combined_motion(doc):
    bushing = rotary(doc, rpm=500).bushings[0]
    life, dm = (1910 / 1.2 / P) ** 3, 1.07 * 20
    assert bushing.life_rotations == approx(life * 1e6)
    assert bushing.life_h == approx(1e6 * life / (60 * math.hypot(dm * 500, 10 * 80 * 60) / dm))
    assert bushing.lubricant == "lithium soap grease No. 0"


def test_slide_rotary_bush_in_linear_motion(doc):
    life, dm = (1910 / 1.2 / P) ** 3, 1.07 * 20
    assert rotary(doc, "FRA20").life_h == approx(1e6 * life / (600 * 80 * 60 / (math.pi * dm)))


@pytest.mark.parametrize(
    ("settings", "found"),
    [
        ({"rpm": 2000, "speed": 40 / 60}, {}),
        ({"rpm": 2001}, {"rotation_speed": "fail"}),
        ({"speed": 0.7}, {"speed": "fail"}),
    ],
)
def test_slide_rotary_limits(doc, settings, found):
    assert codes(rotary(doc, **settings)) == found


def test_rotation_on_an_ordinary_bushing_fails_with_no_life(doc):
    result = rotary(doc, "LM20UU", rpm=10)
    assert codes(result)["rotation"] == "fail"
    assert result.life_km is None


def test_a_part_without_ratings_is_not_rated(doc):
    result = rotary(doc, "SC20LUU", stroke=10, required_life_h=100)
    assert codes(result)["not_rated"] == "warning"
    assert (result.life_km, result.static_safety, result.bushings[0].part.dynamic_rating) == (None, None, None)


def custom(bench, family, places, **figures):
    for place in places:
        bench.bushings.append(api.add_custom_bearing(bench.doc, "Mine", family, bench.placed(*place), **figures))
    return bench


RATED = {"length": 40, "mass": 0.1, "dynamic_rating": 4000, "static_rating": 6000}
ROUND = {**RATED, "bore": 20, "outer_diameter": 32}
BLOCK = {**RATED, "width": 34, "height": 24}


def stroke_bush(doc, **settings):
    bench = Bench(doc)
    for y in (-50, 50):
        bench.shaft(20, -120, 120, y, supports=(-110, 110), clamped=True)
    custom(bench, "stroke_bush", [(x, y) for x in (-30, 30) for y in (-50, 50)], max_stroke=50, **ROUND)
    return bench.axis(force=(0, 0, -4 * P), **{"stroke": 40, "cycles_per_minute": 100, "load_factor": 1, **settings})


def test_stroke_bush_life_and_dn(doc):
    result = api.check(stroke_bush(doc, rpm=1000))
    dm = 1.15 * 20
    assert result.life_h == approx(1e6 * (4000 / P) ** 3 / (60 * math.hypot(dm * 1000, 10 * 40 * 100) / dm))
    assert result.bushings[0].dn == approx(dm * 1000 + 10 * 40 * 100)
    assert result.as_dict()["bushings"][0]["shaft_fit"].startswith("20 k5")
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("settings", "found"),
    [
        ({"stroke": 41}, {"max_stroke": "warning"}),
        ({"stroke": 51}, {"max_stroke": "fail"}),
        ({"cycles_per_minute": 751}, {"dn": "fail"}),
        ({"cycles_per_minute": 751, "lubricant": "oil"}, {}),
        ({"cycles_per_minute": 1251, "lubricant": "oil"}, {"speed": "fail"}),
        ({"rpm": 5001}, {"rotation_speed": "fail"}),
    ],
)
def test_stroke_bush_limits(doc, settings, found):
    assert codes(api.check(stroke_bush(doc, **settings))) == found


def test_stroke_bush_preload_limit(doc):
    axis = stroke_bush(doc)
    doc.Bearing.Clearance = -0.005
    assert codes(api.check(axis)) == {}
    doc.Bearing.Clearance = -0.006
    assert codes(api.check(axis)) == {"preload": "fail"}


# NB Table 1-7, SEBS 15B
EP, EP2, EY, ER = 0.231, 0.0385, 0.275, 0.129


def guide(doc, places=((0, 0),), **figures):
    return custom(Bench(doc), "slide_guide", places, coefficients="SEBS15B", **BLOCK, **figures)


def test_table_1_6_one_guide_block_horizontal(doc):
    result = guide(doc).check(force=(0, 0, -P), at=(10, 20, 0), stroke=200, load_factor=1)
    load = P + EP * P * 10 + ER * P * 20
    assert result.life_km == approx(50 * (4000 / load) ** 3)
    assert (result.verdict, result.shafts) == ("pass", ())


def test_table_1_6_one_guide_block_sideways(doc):
    result = guide(doc).check(force=(0, -P, 0), at=(10, 0, 20), stroke=200)
    assert result.bushings[0].peak_load == approx(P + EY * P * 10 + ER * P * 20)


def test_table_1_6_one_guide_block_vertical(doc):
    result = guide(doc).check(force=(-P, 0, 0), at=(0, 20, 10), stroke=200)
    assert result.bushings[0].peak_load == approx(EP * P * 10 + EY * P * 20)


def test_table_1_6_two_sideways_guides(doc):
    result = guide(doc, [(0, -50), (0, 50)]).check(force=(0, -P, 0), at=(15, 0, 30), stroke=200)
    assert result.bushings[0].peak_load == approx(P / 2 + EY * P * 15 / 2 + P * 30 / 100)


def test_two_guide_blocks_in_contact(doc):
    result = guide(doc, [(-20, 0), (20, 0)]).check(force=(0, 0, -P), at=(30, 10, 0), stroke=200)
    assert result.bushings[0].peak_load == approx(P / 2 + EP2 * P * 30 + ER * P * 10 / 2)
    assert result.bushings[0].factors.contact == 0.81


def test_allowable_static_moment(doc):
    result = guide(doc, static_roll_moment=3).check(force=(0, 0, -P), at=(0, 20, 0), stroke=200)
    assert result.static_safety == approx(3000 / (P * 20))
    assert codes(result)["static_safety"] == "fail"


def test_a_guide_needs_a_stroke(doc):
    assert "set its stroke" in guide(doc).check().findings[0].message


def test_roller_table_on_a_100_km_basis(doc):
    bench = custom(Bench(doc), "slide_table", [(0, 0)], rolling_element="roller", rating_basis=100, **BLOCK)
    result = bench.check(force=(0, 0, -P), stroke=20, load_factor=1)
    assert result.life_km == approx(100 * (4000 / P) ** (10 / 3))
    assert result.as_dict()["bushings"][0]["dynamic_rating_50km_N"] == approx(4000 * 2**0.3)


def test_ball_spline_torque_life(doc):
    bench = Bench(doc)
    bench.shaft(20, -150, 150, supports=(-140, 140))
    custom(bench, "ball_spline", [(0, 0)], dynamic_torque_rating=80, static_roll_moment=130, **ROUND)
    result = bench.check(force=(0, 0, -P), at=(0, 100, 0), load_factor=1)
    assert result.life_km == result.bushings[0].torque_life_km == approx(50 * (80 / 20) ** 3)
    assert result.static_safety == approx(130 / 20)
    assert "free_to_turn" not in codes(result)

    doc.Bearing.DynamicTorqueRating = 0
    result = api.check(doc.Axis)
    assert (result.life_km, codes(result)["not_rated"]) == (None, "warning")


def test_a_solid_of_the_user_s_stays_in_place_and_is_not_weighed(doc):
    bench = Bench(doc)
    box = bench.plate((40, 34, 24), (5, 0, 0))
    bearing = api.add_custom_bearing(doc, "Mine", "slide_guide", bench.placed(5), solid=box, **RATED)
    doc.recompute()
    assert bearing.Shape.BoundBox.Center.isEqual(box.Shape.BoundBox.Center, 1e-6)
    assert bearing.Shape.BoundBox.XLength == approx(40)
    assert api.check(api.add_axis(doc, [bearing], stroke=100)).moving_mass == approx(0.1)


@pytest.mark.parametrize(("metres_a_minute", "factor"), [(15, 1.5), (40, 2.0), (41, 3.5)])
def test_slide_rotary_load_factor(doc, metres_a_minute, factor):
    assert rotary(doc, load_factor=None, speed=metres_a_minute / 60).bushings[0].factors.load == factor


def test_three_rows_are_at_their_worst_between_two_of_them(doc):
    bench = Bench(doc)
    for y in (-50, 50):
        bench.shaft(20, -120, 120, y, supports=(-110, 110))
    custom(bench, "ball_bushing", [(0, -50), (0, 50)], ball_rows=3, **ROUND)
    # Two rows at 60 degrees each carry the whole load, and their lives combine with exponent 10/3.
    expected = 50 * (4000 / P / 2**0.3) ** 3
    assert bench.check(force=(0, 0, -2 * P), load_factor=1).life_km == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(("coefficients", "friction"), [("SGL15F", 0.003), ("GL20TF", 0.003), ("SEBS15B", 0.006)])
def test_nb_s_friction_goes_by_the_type_of_guide(doc, coefficients, friction):
    bench = custom(Bench(doc), "slide_guide", [(0, 0)], coefficients=coefficients, **BLOCK)
    assert bench.check(force=(0, 0, -P), stroke=100).drive.friction == approx(friction * P)


@pytest.mark.parametrize(("part", "factor"), [("L1740.020", 4.0), ("LME20UU", 3.5)])
def test_automotion_s_load_factor_goes_up_to_four(doc, part, factor):
    assert rotary(doc, part, load_factor=None, cycles_per_minute=None, speed=1.5).bushings[0].factors.load == factor


def test_a_bearing_with_one_rating_says_which_figure_is_missing(doc):
    bench = custom(Bench(doc), "slide_guide", [(0, 0)], **{**BLOCK, "static_rating": 0})
    result = bench.check(force=(0, 0, -P), stroke=100)
    assert result.life_km and "its static safety is not checked" in message(result, "not_rated")


@pytest.mark.parametrize(("hours", "severity"), [(100, "info"), (5000, "warning")])
def test_a_short_stroke_warns_only_where_the_life_is_near_the_need(doc, hours, severity):
    # 50 km x (863 / 240)^3 = 2,325 km, at 0.288 km an hour
    assert codes(rotary(doc, "LM20UU", stroke=40, required_life_h=hours))["short_stroke"] == severity
