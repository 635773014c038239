"""Layouts at the edge of a rule: a rod beside a rail, screws near one line, a lively carried axis, a short stroke."""

import math

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import Bench, codes, message, peaks

from linear_bearing_wb import api

METHODS = pytest.mark.parametrize("method", ["catalogue", "elastic"])


def on_rail(bench, xs, length=400, part="MGN12H"):
    api.add_support(bench.doc, api.find_part(part).rail, bench.placed(0), length=length)
    for x in xs:
        bench.bushing(part, x)
    return bench


def test_a_rail_with_no_bed_beside_a_rod_proves_no_limit(doc):
    bench = on_rail(Bench(doc), (-40, 40)).rails("LM8UU", xs=(-40, 40), ys=(60,), span=380)
    result = bench.check(force=(0, 0, -20), max_displacement=0.002, min_frequency=60)
    assert codes(result)["displacement_not_checked"] == codes(result)["frequency_not_checked"] == "warning"
    assert "no bed is drawn" in message(result, "displacement_not_checked")


def test_a_belt_of_unknown_stiffness_puts_a_met_limit_in_doubt(doc):
    axis = Bench(doc).rails("LM20UU").axis(belt_tension=20, min_frequency=5, max_displacement=5)
    found = codes(api.check(axis))
    assert found["frequency_doubtful"] == found["displacement_doubtful"] == "warning"
    api.set_axis(axis, belt="GT2 6 mm")
    assert not {"frequency_doubtful", "displacement_doubtful"} & set(codes(api.check(axis)))


def test_a_moving_rail_rocks_with_its_own_rotary_inertia(doc):
    result = on_rail(Bench(doc), (-30, 30), 800).check(
        shafts_move=True, stroke=0.01, stroke_start=0, bushing_stiffness=1e4
    )
    block, kg = api.find_part("MGN12H"), result.moving_mass
    # Two springs 30 mm to each side, each bearing evenly along its steel body; the rail's centre overhangs them.
    turning = 2e4 * (30**2 + block.dimensions["body_length_mm"] ** 2 / 12)
    overhang = result.free_travel / 2
    a, b, coupling = kg / 2e4 + kg * overhang**2 / turning, kg * 800**2 / 12 / turning, kg * overhang / turning
    largest = (a + b) / 2 + math.sqrt((a - b) ** 2 / 4 + coupling**2 * 800**2 / 12)
    assert result.stiffness.ringing.across == approx(math.sqrt(1000 / largest) / (2 * math.pi), rel=1e-3)


@METHODS
@pytest.mark.parametrize("askew", [0.1, 1])
def test_three_screws_a_hair_out_of_line_are_no_lever(doc, method, askew):
    axis = (
        Bench(doc)
        .rails("LM12UU", span=380)
        .axis(force=(-100, 0, 0), at=(0, 0, 100), tool_at=(0, 0, 100), method=method)
    )
    api.set_axis(axis, drive_at=(0, 0, 0))
    one = api.check(axis)
    api.set_axis(axis, drive_at=[(0, -80, 0), (0, 0, askew), (0, 80, 0)])
    three = api.check(axis)
    assert three.displacement == approx(one.displacement, rel=0.02)
    assert peaks(three) == approx(peaks(one), rel=0.02)


@METHODS
@pytest.mark.parametrize("apart", [20, 30, 40])
def test_no_figure_jumps_with_the_spacing_of_two_screws(doc, method, apart):
    axis = (
        Bench(doc)
        .rails("LM12UU", span=380)
        .axis(force=(-100, 0, -40), at=(0, 100, 0), tool_at=(0, 150, 0), method=method)
    )
    results = []
    for half in (apart / 2 - 0.025, apart / 2 + 0.025):
        api.set_axis(axis, drive_at=[(0, -half, 0), (0, half, 0)])
        results.append(api.check(axis))
    assert results[1].life_km == approx(results[0].life_km, rel=0.1)
    assert results[1].displacement == approx(results[0].displacement, rel=0.1)


def test_a_carried_axis_s_acceleration_wears_the_axis_below(doc):
    lower = Bench(doc).rails("LM20UU")
    along_y = App.Placement(App.Vector(), App.Rotation(App.Vector(0, 0, 1), 90))
    upper = Bench(doc, along_y).rails("LM8UU", xs=(-20, 20), ys=(-30, 30), span=160)
    # 0.1 s to speed up, as long to brake, and 0.1 s between.
    rider = upper.axis(stroke=100, speed=0.5, acceleration=5)
    api.add_mass(rider, 2.0, (0, 0, 0))
    result = lower.check([rider])
    load = api.check(rider).moving_mass * 5 / 4
    assert peaks(result) == approx([load] * 4)
    assert result.bushings[0].mean_load == approx(load * (2 / 3) ** (1 / 3))


def test_a_short_stroke_on_fixed_shafts_that_would_fail_at_an_end_says_so(doc):
    # A long tool swings out with the shafts' slope, which is least in the middle.
    axis = Bench(doc).rails("LM12UU", xs=(-25, 25)).axis(force=(0, 0, -30), stroke=40, tool_at=(0, 0, -600))
    centred = api.check(axis).displacement
    api.set_axis(axis, max_displacement=1.1 * centred)
    assert codes(api.check(axis))["stroke_place"] == "warning"
    api.set_axis(axis, stroke_start=0)
    assert codes(api.check(axis))["displacement"] == "fail"
