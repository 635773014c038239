"""Where a stroke lies, the tilt in a bushing, pinned against clamped, and shafts that spin or lie on a rail."""

import math

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import Bench, codes, message

from linear_bearing_wb import api

P, EI = 40.0, 206_000 * math.pi * 20**4 / 64


def cantilever(doc):
    bench = Bench(doc)
    for y in (-50, 50):
        bench.shaft(20, -10, 400, y, supports=(0,), clamped=True)
        bench.bushing("LM20UU", 100, y)
    return bench


def test_a_short_stroke_on_a_cantilever_goes_to_the_tip(doc):
    result = cantilever(doc).check(force=(0, 0, -2 * P), at=(100, 0, 0), stroke=50)
    a, length = 390 - 21, 390
    assert result.max_deflection == approx(P * a**2 * (3 * length - a) / (6 * EI))
    assert result.stroke_start == approx(result.free_travel - 50)
    assert "stroke_start" in result.assumed


def test_the_user_says_where_the_stroke_starts(doc):
    bench = cantilever(doc)
    result = bench.check(force=(0, 0, -2 * P), at=(100, 0, 0), stroke=50, stroke_start=0)
    assert result.max_deflection == approx(P * 71**2 * (3 * 390 - 71) / (6 * EI))
    assert codes(bench.check(stroke=50, stroke_start=300))["stroke_beyond_travel"] == "fail"
    assert bench.check(stroke_start=300).stroke == approx(390 - 42 - 300)
    assert codes(bench.check(stroke_start=400))["stroke_beyond_travel"] == "fail"


def test_moving_shafts_that_would_fail_at_an_end_of_their_travel_say_so(doc):
    bench = Bench(doc).rails("LM20UU")
    # In the middle each bushing has 106 N; at an end, 229 mm off, one has 100 + 400 x 229 / 320 = 386 N.
    settings = {"force": (0, 0, -400), "stroke": 10, "shafts_move": True, "min_static_safety": 5}
    assert codes(bench.check(**settings))["stroke_place"] == "warning"
    assert "stroke_place" not in codes(bench.check(**settings, stroke_start=224))


@pytest.mark.parametrize("method", ["catalogue", "elastic"])
def test_a_carriage_that_follows_its_shafts_has_no_tilt(doc, method):
    result = Bench(doc).rails("LM8UU", xs=(0,), span=380).check(force=(0, 0, -30), method=method)
    assert result.shafts[0].max_slope > 2 * result.shafts[0].slope_limit
    assert result.shafts[0].max_tilt == 0
    assert "shaft_slope" not in codes(result)


def test_a_bushing_on_an_idle_shaft_is_tilted_by_the_other_shaft(doc):
    bench = Bench(doc).rails("LM20UU", xs=(-40, 40), ys=(0,)).rails("LM20UU", xs=(0,), ys=(200,))
    result = bench.check(force=(0, 0, -P), stroke=0.001, stroke_start=100)
    # The pair stands 131 and 211 mm from a pin, and the carriage takes the slope of the chord between them.
    sag = [
        sum(
            P / 2 * min(x, a) * (680 - max(x, a)) * (680**2 - min(x, a) ** 2 - (680 - max(x, a)) ** 2)
            for a in (131, 211)
        )
        for x in (131, 211)
    ]
    assert result.shafts[1].max_tilt == approx((sag[1] - sag[0]) / (6 * 680 * EI) / 80, rel=1e-4)


@pytest.mark.parametrize("clamped", [False, True])
def test_both_deflections_are_given_whichever_the_verdict_uses(doc, clamped):
    bench = Bench(doc).rails("LM20UU", xs=(0,), clamped=clamped)
    pinned, held = P * 680**3 / (48 * EI), P * 660**3 / (192 * EI)
    result = bench.check(force=(0, 0, -2 * P), max_deflection=pinned / 2)
    shaft = result.as_dict()["shafts"][0]
    assert (shaft["deflection_pinned_mm"], shaft["deflection_clamped_mm"]) == approx((pinned, held))
    assert (shaft["ends"], shaft["max_deflection_mm"]) == (
        ("clamped", approx(held)) if clamped else ("pinned", approx(pinned))
    )
    assert any(f"supports as {'clamps' if clamped else 'pins'}" in text for text in result.assumptions)
    assert codes(result) == ({"relies_on_clamps": "info"} if clamped else {"deflection": "fail"})


@pytest.mark.parametrize(("turn", "found"), [(0, None), (5, None), (90, "fail"), (180, "fail")])
def test_an_open_bushing_must_face_its_rail(doc, turn, found):
    bench = Bench(doc)
    for y in (-100, 100):
        bench.shaft(20, -400, 400, y)
        api.add_support(doc, "SBR20", bench.placed(0, y), length=800)
        bench.bushing("SBR20UU", -60, y), bench.bushing("SBR20UU", 60, y)
    bench.bushings[0].Placement = bench.placed(-60, -100).multiply(
        App.Placement(App.Vector(), App.Vector(0, 0, 1), turn)
    )
    result = bench.check(force=(0, 0, -P))
    assert codes(result).get("opening_not_on_rail") == found
    assert not found or f"{turn}°" in message(result, "opening_not_on_rail")


@pytest.mark.parametrize(("rpm", "found"), [(0, "fail"), (500, None)])
def test_a_shaft_that_is_meant_to_spin_is_not_free_to_turn(doc, rpm, found):
    bench = Bench(doc).rails("FR20", ys=(0,))
    result = bench.check(force=(0, 50, 0), at=(0, 0, 20), stroke=50, cycles_per_minute=20, rpm=rpm)
    assert codes(result).get("free_to_turn") == found
