import math

import pytest
from pytest import approx
from support.bench import Bench, G

from linear_bearing_wb import api


def test_which_rod_keeps_the_sag_under_a_limit(doc):
    axis = Bench(doc).rails("LM8UU", xs=(0,), span=500).axis(force=(0, 0, -100), max_deflection=0.05)
    thinnest = (50 * 500**3 * 64 / (48 * 206_000 * math.pi * 0.05)) ** 0.25
    sizing = api.size(axis)
    assert 20 < thinnest < 25
    assert sizing[0].shaft_diameter == 25
    rods = [c for c in sizing if not c.data.runs_on_rail]
    clean = [c.shaft_diameter for c in rods if c.verdict == "pass" and not (c.data.is_inch or c.data.is_plain)]
    assert clean == sorted(clean)
    assert "deflects" in sizing.next_smaller.obstacle
    assert all(c.result.max_deflection <= 0.05 for c in rods[::10])


def test_the_span_that_would_pass(doc):
    axis = Bench(doc).rails("LM20UU", xs=(0,), span=800).axis(force=(0, 0, -200), stroke=100, max_deflection=0.1)
    longest = (0.1 * 48 * 206_000 * math.pi * 20**4 / 64 / 100) ** (1 / 3)
    (remedy,) = api.size(axis, "LM").remedies
    assert (remedy.change, remedy.span_mm) == ("span", approx(math.floor(longest)))


def test_the_span_that_would_give_the_stroke(doc):
    axis = Bench(doc).rails("LM20UU", xs=(0,), span=300).axis(stroke=400)
    assert api.size(axis, "LM").remedies[0].span_mm == approx(400 + 42 + 20)


def test_the_bushing_spacing_that_would_pass(doc):
    bench = Bench(doc).rails("LM20UU", xs=(-30, 30), span=400)
    axis = bench.axis(force=(-300, 0, 0), at=(0, 0, 100), stroke=100, min_static_safety=10)
    (remedy,) = api.size(axis, "LM").remedies
    assert (remedy.change, remedy.spacing_mm) == ("spacing", approx(math.ceil(300 * 100 / 2 / 137)))


def test_rotation_leaves_only_slide_rotary_bushes(doc):
    axis = Bench(doc).rails("LM20UU").axis(force=(0, 0, -100), rpm=100, cycles_per_minute=10)
    assert {c.data.series for c in api.size(axis) if not c.data.is_plain} == {"FR", "FRA"}


def test_apply_swaps_everything_in_one_undo_step(doc):
    bench = Bench(doc).rails("LM12UU", span=400)
    axis = bench.axis([bench.plate()], force=(0, 0, -900), gravity=(0, 0, -G), stroke=100, min_static_safety=5)
    best = api.size(axis, "LM")[0]
    doc.UndoMode = 1
    api.apply_size(axis, best)
    assert {obj.PartNumber for obj in bench.bushings} == {best.part}
    assert {obj.PartNumber for obj in bench.supports} == {f"SK{best.shaft_diameter:g}"}
    assert {obj.Diameter.Value for obj in bench.shafts} == {best.shaft_diameter}
    assert (axis.LifeKm, axis.Deflection) == approx((best.result.life_km, best.result.max_deflection))
    assert doc.UndoCount == 1
    doc.undo()
    doc.recompute()
    assert ({obj.PartNumber for obj in bench.bushings}, axis.Verdict) == ({"LM12UU"}, "fail")


def test_an_axis_that_cannot_be_checked_cannot_be_sized(doc):
    bench = Bench(doc).rails("LM12UU")
    bench.bushings[0].Placement.Base.z = 5
    with pytest.raises(api.InputError, match="5 mm off"):
        api.size(bench.axis())


def test_an_unknown_series_names_the_known_ones(doc):
    with pytest.raises(api.InputError, match="LB-NY"):
        api.size(Bench(doc).rails("LM12UU").axis(), "XYZ")


def test_a_housing_follows_a_new_size_but_refuses_another_style(doc):
    bench = Bench(doc).rails("LM12UU")
    housing = api.add_housing(doc, bench.bushings[0], density=2700)
    axis = bench.axis([housing])
    with pytest.raises(api.InputError, match="mounted another way"):
        api.apply_size(axis, "SC16UU")
    api.apply_size(axis, "LM16UU")
    assert housing.PartNumber == "LM16UU"
