"""One size, several makers' ratings."""

from dataclasses import replace

from pytest import approx
from support.bench import Bench, codes, message

from linear_bearing_wb import api
from linear_bearing_wb.calc.check import check

P, SPEED = 100.0, 1 / 3.6  # a km takes an hour


def by_size(doc, part, **settings):
    bench = Bench(doc).rails(part, xs=(-40, 40), span=240, clamped=True)
    named = bench.check(force=(0, 0, -4 * P), load_factor=1, speed=SPEED, **settings)
    guessed = tuple(replace(bushing, known_by_size=True) for bushing in named.model.bushings)
    return named, check(replace(named.model, bushings=guessed))


def test_a_bushing_known_by_size_warns_where_the_verdict_depends_on_its_maker(doc):
    named, guessed = by_size(doc, "LME16UU", required_life_h=15_000)
    assert named.life_km == guessed.life_km == approx(50 * 7.75**3)
    assert (codes(named), codes(guessed)) == ({}, {"rating_decides": "warning"})
    assert "passes by THK and fails by NB, FLI, FBJ, NBS" in message(guessed, "rating_decides")
    assert guessed.as_dict()["bushings"][0]["life_range_km"] == approx([50 * 5.78**3, 50 * 7.75**3])


def test_it_only_shows_the_range_where_every_rating_passes(doc):
    _, guessed = by_size(doc, "LME16UU", required_life_h=5000)
    assert codes(guessed) == {}
    assert any("known only by its size" in text and "23,200 km (THK)" in text for text in guessed.assumptions)


def test_naming_the_maker_settles_it(doc):
    _, guessed = by_size(doc, "LME16UU (NBS)", required_life_h=15_000)
    assert (guessed.life_km, codes(guessed)) == (approx(50 * 5.9**3), {"life": "fail"})


def test_a_block_of_no_named_maker_is_known_by_size(doc):
    named, _ = by_size(doc, "SC12UU", required_life_h=5000)
    assert "fails by THK" in message(named, "rating_decides") and named.verdict == "warning"


def test_a_user_s_row_keeps_a_name_that_a_later_series_has(tmp_path, monkeypatch):
    monkeypatch.setenv("LINEAR_BEARING_CATALOG", str(tmp_path))
    (tmp_path / "mine.csv").write_text(
        "name,maker,bore,od,length,C_N,C0_N\nSW8,Us,12.7,22,32,400,600\nLM8UU,THK,8,15,24,99,199\n"
    )
    assert [api.find_part(name).dynamic_rating for name in ("SW8", "LM8UU", "LM8UU (THK)")] == [400, 265, 99]
