"""Slips in the built-in tables, and the corrections that must reach the user."""

import math
import re
from collections import defaultdict

import pytest

from linear_bearing_wb.parts.catalogue import all_parts, find_part, series_parts
from linear_bearing_wb.parts.ratings import known_ratings
from linear_bearing_wb.parts.tables import table


def steps():
    """Each part with the next larger one of its series and build (short, standard or long)."""
    runs = defaultdict(list)
    for part in all_parts():
        if not part.is_plain:
            runs[part.series, re.sub(r"\d|X", "", part.name)].append(part)
    return [pair for run in runs.values() for pair in zip(run, run[1:])]


def falls(figure):
    return {b.name for a, b in steps() if figure(a) and figure(b) and figure(b) < figure(a)}


def test_sizes_and_ratings_grow():
    assert all(a.bore < b.bore for a, b in steps())
    assert falls(lambda part: part.dynamic_rating) == set()
    assert falls(lambda part: part.static_rating) == set()
    assert falls(lambda part: part.outer_diameter) == set()
    assert falls(lambda part: part.length) == set()


def test_masses_grow_bar_the_thin_walled_size_12():
    assert falls(lambda part: part.mass_kg) == {"LMF12UU", "LMF12LUU", "LMK12UU", "LMK12LUU"}


def test_moment_factors_fall():
    def single(part):
        return part.moment_coefficients and not part.is_guide_block and 1 / part.moment_coefficients.pitch

    assert falls(single) == {"KB8", "KB60", "KB60W"}  # as NB prints them
    for part in all_parts():
        factors = part.moment_coefficients
        if factors and part.family == "ball_bushing":
            assert 6 < factors.pitch * part.length < 20, part.name
            assert factors.yaw == factors.pitch and factors.roll is None
            assert factors.pitch_pair is None or 2.9 < factors.pitch / factors.pitch_pair < 8, part.name


def test_few_series_have_a_static_rating_below_the_dynamic():
    series = {part.series for part in all_parts() if part.is_rated and part.static_rating < part.dynamic_rating}
    assert series == {"L1740", "L1741", "L1742", "L1743", "KH", "SR", "SRS"}


def test_grooves_lie_inside_the_bushing():
    grooved = [part for part in all_parts() if "groove_span_mm" in part.drawn_dimensions]
    assert len(grooved) > 150
    for part in grooved:
        size = part.drawn_dimensions
        assert 0.6 * part.length < size["groove_span_mm"] < 0.87 * part.length, part.name
        assert part.bore < 0.91 * part.outer_diameter < size["groove_diameter_mm"] < part.outer_diameter, part.name


def test_a_sleeve_weighs_less_than_solid_steel_and_more_than_its_retainer():
    for part in all_parts():
        if part.style == "sleeve" and part.mass_kg and not part.is_plain and "printed mass" not in str(part.notes):
            steel = 7.85e-6 * math.pi / 4 * (part.outer_diameter**2 - part.bore**2) * part.length
            assert 0.2 < part.mass_kg / steel < 0.95, part.name


def test_every_part_says_where_it_comes_from():
    for part in all_parts():
        assert part.source and part.checked, part.name
        assert part.is_plain or (part.dynamic_rating is None) == (part.static_rating is None)
        if part.is_rated and part.family == "ball_bushing":
            assert part.rating_basis_km == (50 if part.maker or part.series == "TBR" else None), part.name
            assert part.maker or any(re.search("(neither the|no) maker", note) for note in part.notes)
        assert part.notes or not part.assumed_dimensions


def test_twins_agree():
    def figures(part):
        return part.bore, part.outer_diameter, part.length, part.dynamic_rating, part.static_rating

    for part in (part for part in all_parts() if not part.is_plain):
        twin = re.sub(r"N(YDD?|TY|KY)$", "NY", re.sub(r"^LM[FKH]", "LM", part.name))
        twin = twin.replace("L1741", "L1740").replace("L1743", "L1742").split("-")[0]
        assert figures(part) == figures(find_part(twin))
        if part.is_open and part.ball_rows:
            assert part.ball_rows == find_part(twin).ball_rows - 1


def test_the_table_of_ratings_holds_each_part_s_own():
    for size in table("ratings"):
        parts = [find_part(name) for name in size["parts"]]
        assert len({part.bore for part in parts}) == 1
        for part in parts:
            own = [rated for rated in known_ratings(part) if rated.maker == part.maker or part.maker is None]
            assert (part.dynamic_rating, part.static_rating) in [(r.dynamic_rating, r.static_rating) for r in own]


def test_a_block_s_moments_suit_its_size():
    """A static moment is C0 times a lever, which lies within the block."""
    for part in (part for part in all_parts() if part.is_guide_block):
        assert 0.25 < part.static_roll_moment / part.static_rating / part.bore < 0.6, part.name
        assert 0.09 < part.static_pitch_moment / part.static_rating / part.dimensions["body_length_mm"] < 0.2, part.name


def test_nsk_grooves_fall_where_the_lm_bushing_has_them():
    for part in series_parts("LB-NY")[2:]:
        twin = find_part(part.name.replace("LB", "LM").replace("ANY", "S").replace("NY", ""))
        assert part.drawn_dimensions["groove_span_mm"] == pytest.approx(twin.dimensions["groove_span_mm"], abs=1)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("L1740.020", "prints C 1670 N and C0 2580 N"),
        ("L1743.030", "81.8"),
        ("LB20NY", "inner edges"),
        ("SC12UU", "412 N"),
        ("LME16UU", "no second source"),
        ("LMF40UU", "bore of 45"),
        ("FR30", "Table E-6"),
        ("LM16UU-OP", "toward the opening"),
    ],
)
def test_corrections_are_noted(name, words):
    assert words in " ".join(find_part(name).notes)


def test_what_is_illegible_stays_unknown():
    assert [find_part(f"FR{size}").max_rpm for size in (20, 25, 30, 40, 50)] == [2000, 1500, 1000, 800, None]
    assert find_part("FRA30").mass_kg is None
    assert "thread" not in find_part("FRA30").designations
    assert "groove_diameter_mm" not in find_part("L1740.020").dimensions
    assert find_part("L1742.020").ball_rows is None


def test_limits_and_accessories():
    nsk, superball = find_part("LB20NY"), find_part("L1742.030")
    assert (nsk.stiffness, nsk.ball_rows, nsk.max_speed, nsk.min_temperature, nsk.max_temperature) == (
        19,
        5,
        2,
        -30,
        80,
    )
    assert (superball.self_alignment, superball.opening_angle, superball.dimensions["groove_span_mm"]) == (
        0.5,
        57,
        51.8,
    )
    assert superball.designations == {"external_circlip": "P0380.048-A2", "internal_circlip": "P0381.047-A2"}
    assert [part.dimensions["tab_radius_mm"] for part in series_parts("FR")] == [1.75, 2.25, 2.25, 2.75, 4]


def test_whose_moment_factors_a_part_has():
    def factors(name):
        found = find_part(name).moment_coefficients
        return found and (found.pitch, found.pitch_pair, found.estimated)

    assert factors("LM8UU") == factors("LMK8UU") == factors("SC8UU") == (0.442, 0.128, False)
    assert factors("LMF8LUU") == (0.302, None, False)
    assert factors("LME8UU") == (0.514, 0.116, False)
    assert factors("LB8NY") == (0.546, 0.0842, True)
    assert factors("L1740.020") is factors("KH0824") is factors("FR20") is None
