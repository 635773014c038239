"""The makers' worked examples, from built documents."""

import pytest
from pytest import approx
from support.bench import Bench, message

from linear_bearing_wb import api


def automotion(doc, part="L1740.020", **settings):
    bench = Bench(doc).rails(part, xs=(-75, 75), ys=(-80, 80), span=500)
    return bench.axis(force=(0, 0, -1000), stroke=250, cycles_per_minute=60, load_factor=1.6, **settings)


def nsk(doc, part="LB30NY", **settings):
    bench = Bench(doc).rails(part, ys=(-60,), span=472, hardness=55)
    bench.rails(part, xs=(0,), ys=(120,), span=472, hardness=55)
    return bench.axis(force=(0, 0, -450), stroke=70, cycles_per_minute=200, load_factor=1, **settings)


def test_automotion_life(doc):
    result = api.check(automotion(doc))
    assert [b.mean_load for b in result.bushings] == approx([250] * 4)
    assert (round(result.life_km), round(result.life_h)) == (13417, 7454)


def test_automotion_required_rating(doc):
    result = api.check(automotion(doc, required_life_h=15000))
    assert result.required_life_km == approx(27000)
    assert result.verdict == "fail"
    assert "3,257 N" in message(result, "life")


def test_automotion_100_km_rating(doc):
    row = api.check(automotion(doc)).as_dict()["bushings"][0]
    assert row["dynamic_rating_50km_N"] == 2580
    assert row["dynamic_rating_100km_N"] == approx(2580 / 1.26, rel=1e-4)


def test_the_swapped_ratings_note_reaches_the_result(doc):
    assert any("1670" in note for note in api.check(automotion(doc)).as_dict()["bushings"][0]["notes"])


def test_nsk_required_life_and_rating(doc):
    result = api.check(nsk(doc, "LB25NY", required_life_h=5000))
    assert [b.mean_load for b in result.bushings] == approx([150] * 3)
    assert result.required_life_km == approx(8400)
    assert "1,273 N" in message(result, "life")


@pytest.mark.parametrize("drawn_with", ["LB16NY", "LB40NY"])
def test_sizing_picks_nsk_s_choice(doc, drawn_with):
    sizing = api.size(nsk(doc, drawn_with, required_life_h=5000), "LB-NY")
    passing = ["LB30NY", "LB35NY", "LB40NY", "LB50NY"]
    # A part that is fitted and passes is kept; the smallest, which NSK chooses, then comes next.
    assert [candidate.part for candidate in sizing] == sorted(passing, key=lambda name: name != drawn_with)
    smallest = sizing[drawn_with in passing]
    assert smallest.supports == ("SK30",)
    assert smallest.result.life_km == approx(50 * (0.65 * 1400 / 150) ** 3)
    assert sizing.next_smaller.part == "LB25NY"
    assert "1,273 N" in sizing.next_smaller.obstacle


def test_sizing_picks_automotion_s_choice(doc):
    sizing = api.size(automotion(doc, required_life_h=15000), "L1740")
    assert sizing[0].part == "L1740.025"
    assert sizing.next_smaller.part == "L1740.020"
