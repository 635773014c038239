"""Blocks on profile rails, in built documents. The figures are typed from HIWIN's and THK's tables."""

import math
from pathlib import Path

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import Bench, G, V, codes, message
from support.formulas import assert_adds_up_to

from linear_bearing_wb import api
from linear_bearing_wb.errors import InputError
from linear_bearing_wb.report.formulas.families import rail_formulas
from linear_bearing_wb.report.formulas.working import bushing_formulas

FOUR = {"xs": (-300, 300), "ys": (-200, 200), "length": 1500}


def on_rails(doc, block, xs=(0,), ys=(0,), length=400, pose=None):
    bench = Bench(doc, pose)
    for y in ys:
        bench.supports.append(api.add_support(doc, api.find_part(block).rail, bench.placed(0, y), length=length))
        for x in xs:
            bench.bushing(block, x, y)
    return bench


def checked(bench, *arguments, **settings):
    result = bench.check(*arguments, **{"load_factor": 1, **settings})
    for index in range(len(result.bushings)):
        assert_adds_up_to(bushing_formulas(result, index))
    for index in range(len(result.rails)):
        assert_adds_up_to(rail_formulas(result, index))
    return result


def test_hiwin_s_worked_example(doc):
    bench = on_rails(doc, "HGH30CA (TECHNIX)", **FOUR)
    axis = bench.axis(force=(1000, 0, 0), at=(0, 0, 250), gravity=(-G, 0, 0), load_factor=2)
    api.add_mass(axis, 15000 / G, (0, 0, 200))
    result = api.check(axis)
    assert [block.peak_load for block in result.bushings] == approx([2291.67] * 4, abs=0.01)
    assert (result.life_km, result.verdict) == (approx(30192, abs=1), "pass")


@pytest.mark.parametrize("pose", [None, App.Placement(V(5, -40, 7), App.Rotation(V(1, 2, 3), 77))])
def test_one_block_on_one_rail(doc, pose):
    result = checked(on_rails(doc, "MGN12H", pose=pose), force=(0, 8, -20), at=(10, 30, 15))
    roll, pitch, yaw = 20 * 30 + 8 * 15, 20 * 10, 8 * 10
    radial, lateral = 20 + 5880 * (roll / 38220 + pitch / 36260), 8 + 5880 * yaw / 36260
    assert result.life_km == approx(50 * (3720 / (radial + 0.5 * lateral)) ** 3)
    assert result.static_safety == approx(5880 / (radial + 0.5 * lateral))
    assert (result.free_travel, result.verdict, result.shafts) == (approx(400 - 45.4), "pass", ())
    said = " ".join(result.assumptions)
    assert "rails and their bed were rigid" in said and "moments (THK)" in said and "Ball rows" not in said


@pytest.mark.parametrize(
    ("block", "force", "dynamic", "static"),
    [
        ("HGH20CA", (0, 300, -1000), 27100 / 1300, 36680 / 1300),
        ("MGN15C", (0, 400, 100), 4610 / 450, 5590 / 450),
        ("HSR20R", (0, 300, 1000), 19800 / 1300, 27400 / 1300),
        ("SSR20XW", (0, 0, -1000), 19.6, 23.4),
        ("SSR20XW", (0, 0, 1000), 9.8, 11.7),
        ("SSR20XW", (0, 1000, 0), 0.53 * 19.6, 0.43 * 23.4),
        ("SSR20XW", (0, 200, 1000), 9800 / 1231, 11700 / 1231),
        ("SSR20XW", (0, 1000, 200), 0.53 * 19600 / 1173.2, 0.43 * 23400 / 1173.2),
        ("SRS9XM", (0, 100, -200), 2690 / 283.9, 2750 / 283.9),
        ("SRS9XM", (0, 200, 100), 1.19 * 2690 / 319.2, 1.19 * 2750 / 319.2),
    ],
)
def test_each_maker_s_equivalent_load(doc, block, force, dynamic, static):
    result = checked(on_rails(doc, block), force=force)
    assert (result.life_km, result.static_safety) == approx((50 * dynamic**3, static))


@pytest.mark.parametrize(
    ("at", "force", "allowed"), [((0, 1e6, 0), 2, 180), ((1e6, 0, 0), 2, 138), ((1e6, 0, 0), 1, 84.7)]
)
def test_a_moment_alone_is_held_against_the_static_moment(doc, at, force, allowed):
    vector = [0, 0, 0]
    vector[force] = 1e-5
    assert checked(on_rails(doc, "SSR20XW"), force=vector, at=at).static_safety == approx(allowed * 100, rel=1e-4)


def test_a_moving_rail_weighs_and_its_weight_pulls_it_off_the_blocks_above(doc):
    bench = on_rails(doc, "SSR20XW", xs=(-100, 100), length=1000)
    result = checked(bench, bench.supports, gravity=(0, 0, -G), stroke=0.001, stroke_start=(800 - 66.5) / 2)
    assert (result.shafts_move, result.moving_mass) == (True, approx(2.1))
    assert result.static_safety == approx(11700 / (2.1 * G / 2), rel=1e-3)


def test_a_touching_pair_has_its_pair_s_static_moment(doc):
    result = checked(on_rails(doc, "HSR20R", xs=(-37, 37)), force=(0, 0, -1e-2), at=(1e7, 0, 0))
    assert result.bushings[0].moment_safety == approx(0.81 * 1200 / 100)


def test_a_block_a_little_out_of_line_is_no_lever(doc):
    bench = on_rails(doc, "MGN12H", xs=(-50,))
    bench.bushing("MGN12H", 50, 0.05)
    assert checked(bench, force=(0, 0, -20), at=(0, 50, 0)).bushings[0].peak_load == approx(10 + 5880 * 500 / 38220)


@pytest.mark.parametrize(("load", "working"), [(1e-6, 1897), (1897, 1897 * (1 + 8**-0.5) ** 1.5), (6000, 6000)])
def test_preload_counts_until_the_load_lifts_it(doc, load, working):
    result = checked(on_rails(doc, "HGH20CA-ZA"), force=(0, 0, -load))
    assert result.life_km == approx(50 * (27100 / working) ** 3)
    assert result.as_dict()["bushings"][0]["preload_N"] == approx(0.07 * 27100)


def test_a_small_block_with_a_heavy_preload(doc):
    assert codes(checked(on_rails(doc, "HGH15CA-ZB"), force=(0, 0, -10))) == {"preload": "warning"}


@pytest.mark.parametrize(("metres_a_minute", "factor"), [(15, 1.2), (60, 1.5), (120, 2), (121, 3.5)])
def test_hiwin_s_load_factor_friction_and_grease(doc, metres_a_minute, factor):
    result = checked(on_rails(doc, "HGH20CA"), force=(0, 0, -1000), load_factor=None, speed=metres_a_minute / 60)
    assert result.bushings[0].factors.load == factor
    assert (result.drive.friction, result.relubrication_km) == approx((0.004 * 1000 + 2 * 1.57, 100))


def test_rails_in_the_result(doc):
    rails = checked(on_rails(doc, "HGH20CA-ZA", ys=(0, 250), length=1000), force=(0, 0, -10)).as_dict()["rails"]
    expected = {"length_mm": 1000, "mass_kg": 2.21, "holes": 17, "end_distance_mm": 20, "parallelism_um": 20}
    assert {key: rails[1][key] for key in expected} == approx(expected)
    assert (rails[1]["part"], rails[1]["height_error_um"]) == ("HGR20", approx(85 / 2))


@pytest.mark.parametrize(
    ("block", "size"),
    [("MGW12H", "MG12 Z0"), ("MGW7C", "MG7 Z0"), ("SRS15WM", "MG15 Z0, borrowed"), ("HSR25R", "HG25 Z0, borrowed")],
)
def test_whose_mounting_tolerances(doc, block, size):
    result = checked(on_rails(doc, block, ys=(0, 200)), force=(0, 0, -10))
    assert result.rails[0].figures[-1].source == f"HIWIN, {size}"


def moved(obj, by=(0, 0, 0), about=(0, 0, 1), degrees=0):
    obj.Placement = obj.Placement.multiply(App.Placement(V(*by), App.Rotation(V(*about), degrees)))


@pytest.mark.parametrize(
    ("spoil", "found"),
    [
        (lambda b: moved(b.bushings[0], degrees=180, about=(0, 1, 0)), {}),
        (lambda b: moved(b.bushings[0], (0, 1, 0)), {"block_off_rail": "fail"}),
        (lambda b: moved(b.bushings[0], (0, 0, 300)), {"block_off_rail": "fail"}),
        (lambda b: moved(b.bushings[0], degrees=180), {"block_off_rail": "fail"}),
        (lambda b: setattr(b.bushings[0], "PartNumber", "MGN9H"), {"rail_mismatch": "fail"}),
        (lambda b: moved(b.supports[1], about=(0, 1, 0), degrees=0.01), {"rails_not_parallel": "warning"}),
        (lambda b: moved(b.supports[1], about=(0, 1, 0), degrees=0.1), {"rails_not_parallel": "fail"}),
        (lambda b: setattr(b.supports[0], "Length", 2001), {"rail_too_long": "warning"}),
        (lambda b: setattr(b.supports[0], "Length", 140), {"stroke_beyond_travel": "fail"}),
        (lambda b: b.doc.removeObject(b.supports[0].Name), {"no_rail": "warning"}),
        (lambda b: api.add_bushing(b.doc, "MGN12C", b.placed(150)), {"shared_rail": "warning"}),
    ],
)
def test_faults_of_layout_are_found_after_an_edit(doc, spoil, found):
    bench = on_rails(doc, "MGN12H", ys=(0, 100))
    axis = bench.axis(force=(0, 0, -10), stroke=100)
    assert api.check(axis).verdict == "pass"
    spoil(bench)
    doc.recompute()
    assert codes(api.check(axis)) == found


def test_a_carried_rail_weighs_by_its_length(doc):
    lower = on_rails(doc, "MGN12H", ys=(-150, 150))
    upper = on_rails(doc, "MGN9H", length=250, pose=App.Placement(V(0, 0, 60), App.Rotation(V(0, 0, 1), 90)))
    result = lower.check([upper.axis(), *upper.supports])
    assert (result.moving_mass, result.verdict) == (approx(2 * 0.054 + 0.026 + 0.25 * 0.38), "pass")


def test_linked_blocks_and_rails_check_the_same_after_reopening(doc, tmp_path):
    bench = on_rails(doc, "HGH20CA-ZA (2007)")
    for original in (bench.supports[0], bench.bushings[0]):
        link = doc.addObject("App::Link", "Link")
        link.LinkedObject, link.Placement = original, bench.placed(0, 200)
    bench.bushings.append(link)
    before = bench.check(force=(0, 0, -12_000), at=(0, 100, 0), load_factor=1)
    assert (len(before.rails), before.life_km) == (2, approx(50 * (17750 / 6000) ** 3))
    doc.saveCopy(str(tmp_path / "copy.FCStd"))
    copy = App.openDocument(str(tmp_path / "copy.FCStd"))
    try:
        after = api.check(copy.Axis)
        assert (after.life_km, after.findings) == (before.life_km, ())
    finally:
        App.closeDocument(copy.Name)


def test_a_rail_that_is_added_later_is_found(doc):
    bench = Bench(doc)
    bench.bushing("MGN12H", 0)
    axis = bench.axis(force=(0, 0, -10), stroke=100)
    assert codes(api.check(axis)) == {"no_rail": "warning"}
    api.add_support(doc, "MGNR12", bench.placed(0), length=200)
    doc.recompute()
    assert (codes(api.check(axis)), axis.Verdict) == ({}, "pass")


def test_a_rail_beside_a_rod(doc):
    bench = on_rails(doc, "MGN12H")
    bench.shaft(12, -150, 150, 100, supports=(-140, 140))
    bench.bushing("LM12UU", 0, 100)
    result = checked(bench, force=(0, 0, -40), at=(0, 50, 0))
    assert [b.peak_load for b in result.bushings] == approx([20, 20])
    assert (len(result.rails), len(result.shafts), result.free_travel) == (1, 1, approx(280 - 14 - 30))


def test_the_wrong_call_names_the_right_part(doc):
    with pytest.raises(InputError, match="MGN12C, MGN12H"):
        api.add_bushing(doc, "MGN12")
    with pytest.raises(InputError, match="Its rail is MGNR12"):
        api.add_support(doc, "MGN12H", length=100)


def test_pockets_drill_the_carriage_and_the_bed(doc):
    bench = on_rails(doc, "MGN12H", length=295)
    top, bed = bench.plate((60, 60, 5), (0, 0, 11.5)), bench.plate((300, 60, 5), (0, 0, -6.5))
    assert top.Shape.Volume - api.add_pocket(top, bench.bushings).Shape.Volume == approx(4 * math.pi / 4 * 3.3**2 * 5)
    assert bed.Shape.Volume - api.add_pocket(bed, bench.supports).Shape.Volume == approx(12 * math.pi / 4 * 3.5**2 * 5)


def test_editions_of_one_block(doc):
    bench = on_rails(doc, "HGH20HA")
    result = checked(bench, force=(0, 0, -3000), speed=1, required_life_h=10_000)
    low, high = result.as_dict()["bushings"][0]["life_range_km"]
    assert (low, high) == approx((50 * (21180 / 3000) ** 3, 50 * (32700 / 3000) ** 3))
    assert codes(result) == {"rating_decides": "info"} and "fails by HIWIN 2007" in message(result, "rating_decides")


def test_another_edition_s_life_has_that_edition_s_moments(doc):
    result = checked(on_rails(doc, "HGH20CA"), force=(0, 0, -1000), at=(50, 0, 0))
    lives = {rated.whose: rated.life_km for rated in result.bushings[0].ratings}
    assert lives["HIWIN 2007"] == approx(50 * (17750 / (1000 + 37840 * 50 / 270)) ** 3)
    assert lives["HIWIN 2024"] == approx(50 * (27100 / (1000 + 36680 * 50 / 280)) ** 3)


def test_a_user_s_block_and_rail(doc, tmp_path, monkeypatch):
    monkeypatch.setenv("LINEAR_BEARING_CATALOG", str(tmp_path))
    (tmp_path / "mine.csv").write_text(
        "name,style,rail,rail width,rail height,total height,gap,width,length,C (kN),C0 (kN),MR (Nm),MP (Nm)\n"
        "XB15,guide_block,XR15,15,12,24,4,34,55,8,12,90,70\n"
        "XR15,guide_rail,,15,12,,,,,,,,\n"
    )
    result = checked(on_rails(doc, "XB15"), force=(0, 30, -100), at=(0, 9, 0))
    assert result.life_km == approx(50 * (8000 / (130 + 12000 * 900 / 90000)) ** 3)
    assert "equivalent load (HIWIN)" in " ".join(result.assumptions)


def test_the_manual_s_example(doc):
    page = (Path(__file__).parents[2] / "docs/reference/profile-rails.md").read_text(encoding="utf-8")
    names = {"doc": doc}
    exec(page.split("```python")[1].split("```")[0], names)
    assert (names["result"].verdict, names["result"].free_travel) == ("pass", approx(304.6))
