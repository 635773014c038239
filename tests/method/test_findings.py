"""What is read from the geometry, and each finding on it."""

import math

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import Bench, G, V, codes, message

from linear_bearing_wb import api
from linear_bearing_wb.report import wording


@pytest.fixture
def bench(doc):
    return Bench(doc).rails("LM20UU", xs=(-50, 50), span=400, clamped=True)


def shift(obj, *by):
    obj.Placement = App.Placement(V(*by), App.Rotation()).multiply(obj.Placement)


def assert_no_figures(result):
    assert result.verdict == "fail"
    data = result.as_dict()
    assert [data[key] for key in ("life_km", "life_h", "static_safety", "moving_mass_kg")] == [None] * 4
    assert all(row["mean_load_N"] is None for row in data["bushings"])
    assert all(row["max_deflection_mm"] is None for row in data["shafts"])


def test_a_sound_axis_passes_with_no_findings(bench):
    result = bench.check([bench.plate()], gravity=(0, 0, -G), cycles_per_minute=20, required_life_h=20000)
    assert (result.verdict, result.findings) == ("pass", ())
    assert result.moving_mass == approx(1.08 + 4 * 0.087)
    assert result.center_of_gravity == approx((0, 0, 40 * 1.08 / result.moving_mass))
    assert result.stroke == approx(400 - 20 - 100 - 42)


@pytest.mark.parametrize(
    ("settings", "code", "figures"),
    [
        ({"required_life_h": 20000}, "life", ("13,300 h", "20,000 h")),
        ({"min_static_safety": 15}, "static_safety", ("13.7", "15")),
        ({"max_deflection": 0.01}, "deflection", ("0.01 mm",)),
        ({"stroke": 240}, "stroke_beyond_travel", ("240 mm", "238 mm")),
    ],
)
def test_a_missed_requirement_fails_and_gives_figure_and_limit(bench, settings, code, figures):
    result = bench.check(force=(0, 0, -400), **{"stroke": 200, "cycles_per_minute": 100, "load_factor": 1, **settings})
    assert codes(result) == {code: "fail"}
    assert all(text in message(result, code) for text in figures)


def test_a_life_in_hours_that_cannot_be_found_is_no_pass(bench):
    assert codes(bench.check(force=(0, 0, -40), required_life_h=10)) == {"life_not_checked": "warning"}


def test_load_over_half_the_rating(bench):
    assert "load_over_half_rating" not in codes(bench.check(force=(0, 0, -4 * 431)))
    assert codes(bench.check(force=(0, 0, -4 * 432)))["load_over_half_rating"] == "warning"


@pytest.mark.parametrize(("part", "limit"), [("LM20UU", 7.4e-4), ("LM30UU", 5.5e-4), ("L1740.020", 8.727e-3)])
def test_slope_limit(doc, part, limit):
    bench = Bench(doc).rails(part)
    # Two loads P on a pinned span, c apart and b from its ends: each slopes by P b c / 2 EI, the carriage not.
    per_newton = 260 * 160 / 4 / (2 * 206_000 * math.pi * api.find_part(part).bore ** 4 / 64)
    assert "shaft_slope" not in codes(bench.check(force=(0, 0, -0.99 * limit / per_newton), stroke=0.01))
    assert codes(bench.check(force=(0, 0, -1.01 * limit / per_newton), stroke=0.01))["shaft_slope"] == "warning"


def test_a_shaft_that_yields(doc):
    assert codes(Bench(doc).rails("LM8UU").check(force=(0, 0, -400)))["shaft_stress"] == "fail"


def test_bore_not_matching_the_shaft(bench):
    bench.bushings[1].PartNumber = "LM16UU"
    result = bench.check(force=(0, 0, -100))
    assert_no_figures(result)
    assert (result.findings[0].code, result.findings[0].object) == ("bore_mismatch", bench.bushings[1].Label)


def test_support_not_matching_the_shaft(bench):
    bench.supports[0].PartNumber = "SK25"
    assert codes(bench.check())["bore_mismatch"] == "fail"


@pytest.mark.parametrize("by", [(0, 0, 1), (0, 60, 0), (400, 0, 0)])
def test_bushing_off_its_shaft(bench, by):
    shift(bench.bushings[0], *by)
    result = bench.check(force=(0, 0, -100))
    assert_no_figures(result)
    assert codes(result) == {"bushing_off_shaft": "fail"}


def test_bushing_across_its_shaft(bench):
    bench.bushings[0].Placement.Rotation = App.Rotation()
    assert "tilted by 90°" in message(bench.check(), "bushing_off_shaft")


def test_a_bushing_may_face_either_way(bench):
    before = bench.check(force=(10, 20, -100), at=(30, 20, 10))
    for obj in (bench.bushings[0], bench.supports[1]):
        obj.Placement = obj.Placement.multiply(App.Placement(V(), App.Rotation(V(0, 1, 0), 180)))
    shaft = bench.shafts[0]
    shaft.Placement = shaft.Placement.multiply(App.Placement(V(0, 0, 420), App.Rotation(V(1, 0, 0), 180)))
    after = bench.check(force=(10, 20, -100), at=(30, 20, 10))
    assert (after.life_km, after.max_deflection) == approx((before.life_km, before.max_deflection))


@pytest.mark.parametrize(("degrees", "severity"), [(0.02, "warning"), (1, "fail")])
def test_shafts_not_parallel(bench, degrees, severity):
    turn = App.Placement(V(), App.Rotation(V(0, 0, 1), degrees), V(0, 100, 0))
    for obj in (bench.shafts[1], *bench.supports[2:], *bench.bushings[2:]):
        obj.Placement = turn.multiply(obj.Placement)
    result = bench.check(force=(0, 0, -100))
    beside = {"method_premise": "warning"} if severity == "warning" else {}
    assert codes(result) == {"shafts_not_parallel": severity, **beside}
    assert result.has_figures == (severity == "warning")


def test_a_support_beside_its_shaft_does_not_count(bench):
    shift(bench.supports[0], 0, 0, 2)
    result = bench.check()
    assert codes(result) == {"support_off_shaft": "warning"}
    assert result.shafts[0].spans == ()


def test_unknown_density(bench):
    result = bench.check([bench.plate(density=None)], gravity=(0, 0, -G))
    assert codes(result) == {"unknown_density": "warning"}
    assert result.is_mass_incomplete
    assert result.verdict_of(result.bushings[0].name) == "warning"


def test_a_carriage_member_with_no_solid(doc, bench):
    result = bench.check([doc.addObject("App::Part", "Empty")])
    assert "Empty" in message(result, "unreadable_part")


def test_overlapping_bushings(bench):
    shift(bench.bushings[0], 70, 0, 0)
    assert "12 mm" in message(bench.check(), "bushings_overlap")


def test_no_free_travel(doc):
    result = Bench(doc).rails("LM20UU", xs=(-50, 50), span=150).check()
    assert_no_figures(result)
    assert "no free travel" in message(result, "stroke_beyond_travel")


def test_a_bushing_left_out_of_the_axis(bench):
    left_out = bench.bushings.pop()
    assert left_out.Label in message(bench.check(), "shared_shaft")


def test_a_shaft_that_is_drawn_twice(bench):
    bench.shaft(20, 210, 500, -100)  # end to end is no overlap
    assert codes(bench.check()) == {}
    bench.shaft(20, -190, 210, -100)
    result = bench.check()
    assert "over 400 mm" in message(result, "shafts_overlap")
    assert [shaft.name for shaft in result.shafts] == ["Shaft", "Shaft001"]


def test_a_finding_gives_the_same_life_and_safety_as_the_label(bench):
    assert approx((13_370, 13.693), rel=1e-4) == (50 * (863 / 100.05) ** 3 / 2.4, 1370 / 100.05)
    duty = {"stroke": 200, "cycles_per_minute": 100, "load_factor": 1}
    result = bench.check(force=(0, 0, -400.2), required_life_h=20_000, min_static_safety=15, **duty)
    assert "lasts 13,300 h" in message(result, "life") and "of 13.6;" in message(result, "static_safety")
    assert (wording.life_h(result.life_h), wording.static_safety(result)) == ("13,300 h", "13.6")


def test_a_bracket_of_the_user_s_holds_a_shaft(doc):
    bench = Bench(doc)
    for y in (-50, 50):
        bench.shaft(20, -200, 200, y)
        bench.bushing("LM20UU", 0, y)
    for x in (-200, 160):
        bracket = doc.addObject("Part::Feature", "Bracket")
        block = bench.plate((40, 160, 40), (x + 20, 0, 0))
        bracket.Shape = block.Shape.cut([shaft.Shape for shaft in bench.shafts])
        doc.removeObject(block.Name)
    result = bench.check()
    assert (result.findings, result.shafts[0].spans, result.free_travel) == ((), approx((360,)), approx(320 - 42))
    bench.shafts[0].ClampedInHolders = True
    assert bench.check().shafts[0].spans == approx((320,))


def test_check_changes_nothing(doc, bench):
    axis = bench.axis([bench.plate(), bench.plate(centre=(0, 0, 70), density=None)], force=(0, 0, -50))
    doc.Plate.Height = 20
    before = doc.Content, [obj.State for obj in doc.Objects]
    api.check(axis), api.size(axis, "LM"), api.bom(doc), api.scan(doc)
    assert (doc.Content, [obj.State for obj in doc.Objects]) == before


def test_a_bushing_is_no_pass_while_its_shaft_puts_its_life_in_doubt(doc):
    bench = Bench(doc).rails("LM20UU")
    result = bench.check(force=(0, 0, -200), at=(0, 100, 0), stroke=100)
    assert [result.verdict_of(b.name) for b in result.bushings] == ["pass", "pass", "warning", "warning"]
    bench.shafts[0].Hardness = 20
    assert bench.check(force=(0, 0, -1)).verdict_of(bench.bushings[0].Label) == "warning"
