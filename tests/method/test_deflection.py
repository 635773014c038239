"""PRAX's five deflection cases, and other closed forms."""

import math

import pytest
from pytest import approx
from support.bench import Bench, G, codes

from linear_bearing_wb import api

P, L, D = 300.0, 600.0, 20
EI = 206_000 * math.pi * D**4 / 64
THICKNESS = 20  # of SK20
STILL = 1e-3  # a stroke so short that the loads stay where they are drawn


def shaft_under(doc, xs, clamped=False, **settings):
    """P at each x. A clamp's span is from its face."""
    bench = Bench(doc).rails("LM20UU", xs=xs, span=L + THICKNESS * clamped, clamped=clamped)
    return bench.check(force=(0, 0, -2 * P * len(xs)), **settings).shafts[0]


def test_prax_1_one_load_on_pins(doc):
    shaft = shaft_under(doc, (0,))
    assert shaft.max_deflection == approx(P * L**3 / (48 * EI))
    assert shaft.max_stress == approx(P * L / 4 / (math.pi * D**3 / 32))
    assert shaft.stress_safety == approx(325 / shaft.max_stress)
    assert (shaft.spans, shaft.overhangs) == (approx((L,)), approx((10, 10)))


def test_prax_2_one_load_between_clamps(doc):
    shaft = shaft_under(doc, (0,), clamped=True, stroke=STILL)
    assert shaft.max_deflection == approx(P * L**3 / (192 * EI))
    assert shaft.max_stress == approx(P * L / 8 / (math.pi * D**3 / 32), rel=1e-4)
    assert shaft.spans == approx((L,))


def test_prax_3_two_loads_on_pins(doc):
    a, b = 200, 200
    shaft = shaft_under(doc, (-b / 2, b / 2), stroke=STILL)
    assert shaft.max_deflection == approx(P * a * (3 * L**2 - 4 * a**2) / (24 * EI))
    assert shaft.max_slope == approx(P * a * b / (2 * EI), rel=1e-4)
    assert -shaft.bending.at_bushings[0, 50, 0, 1] == approx(P * a**2 * (2 * a + 3 * b) / (6 * EI))


def test_prax_4_two_loads_between_clamps(doc):
    a, b = 150, 300
    shaft = shaft_under(doc, (-b / 2, b / 2), clamped=True, stroke=STILL)
    assert shaft.max_deflection == approx(P * a**2 * (2 * a + 3 * b) / (24 * EI))
    assert -shaft.bending.at_bushings[0, 50, 0, 1] == approx(P * a**3 * (2 - 3 * a / L) / (6 * EI))
    # The middle carries a constant moment P a^2 / l, so PRAX's factor u_f is a / l.
    assert shaft.max_slope == approx(a / L * P * a * b / (2 * EI), rel=1e-4)


def test_prax_5_overhang_of_a_shaft_that_moves_through_its_bushings(doc):
    bench = Bench(doc)
    shaft = bench.shaft(D, -300, 300)
    bench.bushing("LM20UU", -60), bench.bushing("LM20UU", 60)
    # The free travel is 438 mm, and starts with the load 21 mm from the nearer bushing's centre.
    for stroke, start, a in ((20, 209, 250), (300, 69, 390), (20, None, 459)):
        b = 120
        result = bench.check([shaft], force=(0, 0, -P), at=(300, 0, 0), stroke=stroke, stroke_start=start)
        assert result.shafts[0].max_deflection == approx(P * a**2 * (a + b) / (3 * EI))
        assert result.shafts[0].max_slope == approx(P * a * b / (3 * EI))
        assert result.bushings[1].peak_load == approx(P * (a + b) / b)


def test_a_lone_support_clamps(doc):
    bench = Bench(doc)
    for y in (-50, 50):
        bench.shaft(D, 0, 320, y, supports=(10,))
        bench.bushing("LM20UU", 100, y)
    result = bench.check(force=(0, 0, -2 * P), at=(100, 0, 0))
    length, a = 300, 300 - 21
    assert result.stroke == approx(300 - 42)
    assert result.shafts[0].max_deflection == approx(P * a**2 * (3 * length - a) / (6 * EI))
    assert result.shafts[0].spans == ()


@pytest.mark.parametrize("bore", [0, 14])
def test_own_weight(doc, bore):
    bench = Bench(doc)
    for y in (-50, 50):
        bench.shaft(D, 0, 2000, y, bore=bore)
        bench.bushing("LM20UU", 1000, y)
    result = bench.check(gravity=(0, 0, -G))
    rigidity = 206_000 * math.pi * (D**4 - bore**4) / 64
    weight = 7850e-9 * math.pi * (D**2 - bore**2) / 4 * G
    expected = (5 * weight * 2000**4 / 384 + 0.087 * G * 2000**3 / 48) / rigidity
    assert result.shafts[0].max_deflection == approx(expected)
    assert codes(result)["unsupported_shaft"] == "warning"


def test_three_supports(doc):
    bench = Bench(doc)
    for y in (-50, 50):
        bench.shaft(D, -L - 10, L + 10, y, supports=(-L, 0, L))
        bench.bushing("LM20UU", 120, y)
    result = bench.check(force=(0, 0, -2 * P), at=(120, 0, 0), stroke=STILL)
    assert result.free_travel == approx(L - THICKNESS - 42)
    assert result.shafts[0].spans == approx((L, L))
    # Two equal spans, one loaded at its middle
    assert -result.shafts[0].bending.at_bushings[0, 50, 0, 1] == approx(23 * P * L**3 / (1536 * EI))


def test_a_moment_on_a_single_bushing_bends_the_shaft(doc):
    moment = 2000
    bench = Bench(doc).rails("LM20UU", xs=(0,), span=L)
    shaft = bench.check(force=(-2 * moment / 50, 0, 0), at=(0, 0, 50), stroke=STILL).shafts[0]
    assert shaft.max_slope == approx(moment * L / (12 * EI))
    assert shaft.max_deflection == approx(moment * L**2 / (72 * math.sqrt(3) * EI), rel=2e-3)


def test_a_supported_rail_does_not_bend(doc):
    bench = Bench(doc)
    for y in (-100, 100):
        bench.shaft(16, -400, 400, y)
        api.add_support(doc, "SBR16", bench.placed(0, y), length=800)
        bench.bushing("SBR16UU", -60, y), bench.bushing("SBR16UU", 60, y)
    result = bench.check(force=(0, 0, -P), gravity=(0, 0, -G))
    assert result.free_travel == approx(800 - 120 - 45)
    assert result.max_deflection == approx(0, abs=1e-9)
    assert [shaft.max_stress for shaft in result.shafts] == [0, 0]
    assert set(codes(result)) <= {"unknown_mass"}

    bench.bushings[0].PartNumber = "LM16UU"
    assert codes(bench.check())["closed_on_rail"] == "fail"


def test_displacement_adds_nsk_s_stiffness_to_the_sag(doc):
    result = Bench(doc).rails("LB20NY", xs=(-100, 100), span=L).check(force=(0, 0, -4 * P), stroke=STILL)
    stiffness = 19 * (P / 61) ** (1 / 3)
    assert result.bushings[0].stiffness == approx(stiffness)
    assert result.displacement_includes_bushings
    assert result.displacement == approx(P * 200**2 * 1000 / (6 * EI) + P / stiffness / 1000)


def test_displacement_at_a_tool_point_follows_the_carriage_s_roll(doc):
    bench = Bench(doc).rails("LM20UU", xs=(-100, 100), span=L)
    result = bench.check(
        force=(0, 0, -2 * P), at=(0, 100, 0), stroke=STILL, tool_at=(0, 300, 0), bushing_stiffness=1e11
    )
    assert result.displacement == approx(2 * P * 200**2 * 1000 / (6 * EI))
