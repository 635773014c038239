"""Motion, varying loads, the life factors, and what the drive needs."""

import math

import pytest
from pytest import approx
from support.bench import Bench, G, codes, message

from linear_bearing_wb import api

C, C0, P = 863, 1370, 100  # LM20


def loaded(doc, part="LM20UU", hardness=60, **settings):
    """P on each of four bushings, on shafts too short to bend much."""
    bench = Bench(doc).rails(part, xs=(-30, 30), span=260, hardness=hardness, clamped=True)
    return bench.axis(force=(0, 0, -4 * P), **{"stroke": 100, "load_factor": 1, **settings})


def varying(doc, **timing):
    axis = loaded(doc)
    api.add_load(axis, (0, 0, -8 * P), (0, 0, 0), **timing)
    return api.check(axis).bushings[0]


def test_cutting_on_the_way_out_only(doc):
    bushing = varying(doc, when="out", start=20, end=70)
    assert bushing.step_loads == approx((P, 3 * P, P, P))
    assert bushing.mean_load == approx(((3 * P) ** 3 * 50 / 200 + P**3 * 150 / 200) ** (1 / 3))
    assert bushing.static_safety == approx(C0 / (3 * P))


def test_linear_load(doc):
    assert varying(doc, profile="linear").mean_load == approx((P + 2 * 3 * P) / 3)


@pytest.mark.parametrize(("profile", "share"), [("sine", 0.65), ("half sine", 0.75)])
def test_sine_loads(doc, profile, share):
    axis = Bench(doc).rails("LM20UU").axis()
    api.add_load(axis, (0, 0, -4 * P), (0, 0, 0), profile=profile)
    bushing = api.check(axis).bushings[0]
    assert (bushing.mean_load, bushing.peak_load) == approx((share * P, P))


def test_a_force_bends_the_shaft_only_where_it_acts(doc):
    axis = Bench(doc).rails("LM20UU", xs=(0,), span=600).axis(stroke=500)
    api.add_load(axis, (0, 0, -2 * P), (0, 0, 0), start=0, end=10)
    a, rigidity = 100, 206_000 * math.pi * 20**4 / 64
    expected = P * a * (600**2 - a**2) ** 1.5 / (9 * math.sqrt(3) * rigidity * 600)
    assert api.check(axis).max_deflection == approx(expected, rel=1e-3)


def test_a_relieving_force_does_not_lower_the_peak(doc):
    axis = loaded(doc)
    api.add_load(axis, (0, 0, 2 * P), (0, 0, 0), when="out")
    assert api.check(axis).bushings[0].peak_load == approx(P)


@pytest.mark.parametrize(("hardness", "factor"), [(64, 1), (58, 1), (55, 0.65), (52.5, 0.575), (50, 0.5), (40, 0.27)])
def test_hardness_factor(doc, hardness, factor):
    result = api.check(loaded(doc, hardness=hardness))
    assert (result.life_km, result.static_safety) == approx((50 * (factor * C / P) ** 3, factor * C0 / P))
    assert ("soft_shaft" in codes(result)) == (hardness < 58)
    assert not result.life_is_upper_bound


def test_below_40_hrc_the_life_is_an_upper_bound_until_a_factor_is_set(doc):
    axis = loaded(doc, hardness=20)
    result = api.check(axis)
    assert (result.verdict, result.life_is_upper_bound) == ("warning", True)
    assert result.life_km == approx(50 * (0.27 * C / P) ** 3)
    doc.Shaft.HardnessFactor = doc.Shaft001.HardnessFactor = 0.1
    result = api.check(axis)
    assert (result.verdict, result.life_is_upper_bound) == ("pass", False)
    assert result.life_km == approx(50 * (0.1 * C / P) ** 3)


@pytest.mark.parametrize(("percent", "a1"), [(90, 1), (95, 0.62), (97, 0.44), (99, 0.21)])
def test_reliability(doc, percent, a1):
    assert api.check(loaded(doc, reliability=percent)).life_km == approx(a1 * 50 * (C / P) ** 3)


@pytest.mark.parametrize(("degrees", "factor"), [(80, 1), (100, 1), (125, 0.92), (200, 0.70)])
def test_temperature_factor(doc, degrees, factor):
    result = api.check(loaded(doc, "LB20NY", temperature=degrees))
    assert result.static_safety == approx(factor * 1010 / P)
    assert codes(result).get("temperature") == ("fail" if degrees > 80 else None)


def test_temperature_ranges_differ_by_maker(doc):
    axis = loaded(doc, "LB20NY", temperature=-25)
    assert "temperature" not in codes(api.check(axis))
    doc.Bushing.PartNumber = "L1740.020"
    assert codes(api.check(axis))["temperature"] == "fail"


@pytest.mark.parametrize(("cycles", "factor"), [(None, 1.5), (75, 1.5), (76, 2.0), (300, 2.0), (301, 3.5)])
def test_load_factor_from_the_speed_band(doc, cycles, factor):
    result = api.check(loaded(doc, load_factor=None, cycles_per_minute=cycles))
    assert result.life_km == approx(50 * (C / P / factor) ** 3)
    assert "load_factor" in result.assumed


def test_hours_follow_from_speed_and_dwell(doc):
    result = api.check(loaded(doc, speed=0.2, acceleration=2, dwell=0.4))
    seconds = 2 * (0.1 / 0.2 + 0.2 / 2 + 0.4)
    assert result.cycles_per_minute == approx(60 / seconds)
    assert result.life_h == approx(50 * (C / P) ** 3 * 1e6 / 200 * seconds / 3600)


def test_the_speed_follows_from_the_cycle_rate(doc):
    assert api.check(loaded(doc, cycles_per_minute=50, acceleration=2)).speed == approx(0.2)


def test_a_stroke_too_short_for_the_speed_is_a_triangle(doc):
    result = api.check(loaded(doc, speed=1.5, acceleration=10))
    assert result.speed == approx(1.0)
    assert [step.name for step in result.cycle.steps][:2] == ["out, accelerate", "out, brake"]
    assert codes(result)["speed_not_reached"] == "warning"


@pytest.mark.parametrize(
    "settings",
    [
        {"speed": 0.1, "cycles_per_minute": 31},
        {"acceleration": 0.1, "cycles_per_minute": 60},
        {"dwell": 1, "cycles_per_minute": 30},
    ],
)
def test_an_impossible_profile_gives_no_figures(doc, settings):
    result = api.check(loaded(doc, **settings))
    assert "impossible" in message(result, "invalid_input")
    assert (result.verdict, result.life_km, result.moving_mass) == ("fail", None, None)


def test_speed_limit(doc):
    axis = loaded(doc, "LB20NY", speed=2.0)
    assert "speed" not in codes(api.check(axis))
    api.set_axis(axis, speed=2.1)
    assert codes(api.check(axis))["speed"] == "fail"


@pytest.mark.parametrize(
    ("machine", "required"),
    [(None, 1), ("industrial machine", 1.3), ("machine tool with vibration or impact", 7), ("smooth motion", 4)],
)
def test_static_safety_by_kind_of_machine(doc, machine, required):
    result = api.check(loaded(doc, "LB16NY", machine=machine))
    assert result.required_static_safety == required
    assert ("static_safety" in codes(result)) == (required > 635 / P)


@pytest.mark.parametrize(("stroke", "found"), [(85, set()), (84, {"short_stroke"}), (2, {"short_stroke", "fretting"})])
def test_short_stroke_and_fretting(doc, stroke, found):
    assert set(codes(api.check(loaded(doc, stroke=stroke)))) == found


def test_thrust_of_a_vertical_axis(doc):
    bench = Bench(doc).rails("LB20NYDD")
    axis = bench.axis(
        force=(0, 0, -4 * P), gravity=(-G, 0, 0), stroke=400, speed=0.5, acceleration=5, cycles_per_minute=20
    )
    api.add_mass(axis, 10 - 4 * 0.088, (0, 0, 0))
    drive = api.check(axis).drive
    friction = 0.004 * 4 * P + 4 * 2.4
    up = [10 * (G + a) + friction for a in (5, 0, -5)]
    down = [10 * (G + a) - friction for a in (-5, 0, 5)]
    heat = sum(force**2 * seconds for force, seconds in zip([*up, *down, 10 * G], [0.1, 0.7, 0.1] * 2 + [1.2]))
    assert drive.step_thrusts == approx((*up, *down))
    assert (drive.friction, drive.peak_thrust, drive.rms_thrust) == approx((friction, up[0], math.sqrt(heat / 3)))


def test_friction_and_seal_drag_can_be_set(doc):
    assert api.check(loaded(doc, friction=0.002, seal_drag=0.5)).drive.friction == approx(0.002 * 4 * P + 2)


@pytest.mark.parametrize(("environment", "km"), [("normal", 1000), ("slightly dirty", 500), ("dirty", 100)])
def test_grease_interval(doc, environment, km):
    result = api.check(loaded(doc, environment=environment, cycles_per_minute=50))
    assert (result.relubrication_km, result.relubrication_h) == approx((km, km / 0.6))
    assert result.bushings[0].lubricant == "lithium soap grease No. 2"


@pytest.mark.parametrize(("degrees", "grade"), [(20, "VG 15 to 46"), (60, "VG 46 to 100")])
def test_oil(doc, degrees, grade):
    result = api.check(loaded(doc, lubricant="oil", temperature=degrees))
    assert result.bushings[0].lubricant.endswith(grade)
    assert codes(result)["lubrication"] == "warning"


def test_preload_advice(doc):
    advice = api.check(loaded(doc, "LB20NY")).as_dict()["bushings"][0]["preload_advice_N"]
    assert advice == approx({"slight": 6.1, "usual": P / 3, "least_that_holds": P / 2.828}, rel=1e-3)


def test_fits_are_in_the_result(doc):
    row = api.check(loaded(doc, "L1740.020")).as_dict()["bushings"][0]
    assert (row["shaft_fit"], row["housing_fit"]) == ("20 h6 (-13 to 0 µm)", "32 H7 (0 to +25 µm)")


@pytest.mark.parametrize(
    ("part", "rows", "dynamic", "static"),
    [("LB16NY", 4, 1.15, 1.41), ("LB20NY", 5, 1.19, 1.46), ("LB25NY", 6, 1.06, 1.28)],
)
def test_ball_row_position(doc, part, rows, dynamic, static):
    axis = loaded(doc, part)
    worst = api.check(axis).bushings[0]
    doc.Bushing.RowsFixed = True
    assert api.check(axis).bushings[0].life_km == approx(worst.life_km)
    doc.Bushing.RowAngle = 180 / rows
    between = api.check(axis).bushings[0]
    assert (between.life_km / worst.life_km) ** (1 / 3) == approx(dynamic, abs=0.006)
    assert between.static_safety / worst.static_safety == approx(static, abs=0.006)


def test_an_open_bushing_loses_rating_only_toward_its_opening(doc):
    axis = loaded(doc, "LB20NKY")
    pressed = api.check(axis)
    assert pressed.life_km == approx(50 * (610 / P) ** 3)
    assert "load_toward_opening" not in codes(pressed)
    doc.Load.Direction = (0, 0, 1)
    pulled = api.check(axis)
    assert pulled.life_km < 0.9 * pressed.life_km
    assert pulled.static_safety < pressed.static_safety
    assert codes(pulled)["load_toward_opening"] == "warning"
