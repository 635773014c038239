import json
from dataclasses import replace

import pytest

from linear_bearing_wb.errors import InputError
from linear_bearing_wb.parts.catalogue import all_parts, find_part
from linear_bearing_wb.parts.snapshot import differences, from_json, to_json

PART = find_part("LM8UU")


def edited(version=1, **changes):
    return json.dumps({"version": version, "part": {**json.loads(to_json(PART))["part"], **changes}})


def test_every_part_comes_back_the_same():
    for part in (*all_parts(), find_part("FR30UUZ-2-300")):
        assert from_json(to_json(part)) == part
        assert differences(from_json(to_json(part)), part) == []


def test_fields_added_later_or_not_yet_there():
    assert from_json(edited(colour="blue")) == PART
    few = {"name": "X", "series": "X", "kind": "bushing", "style": "box", "bore": 0, "length": 20}
    assert not from_json(json.dumps({"version": 1, "part": few})).is_rated


@pytest.mark.parametrize(
    "text",
    [
        "",
        "[]",
        "[" * 100_000,
        to_json(PART)[:-20],
        '{"version": 1, "part": {}}',
        edited(version="one"),
        edited(bore="8"),
        edited(bore=None),
        edited(bore=-8),
        edited(dynamic_rating=float("nan")),
        edited(static_rating=-1),
        edited(dimensions=[1]),
        edited(notes="text"),
        edited(name=8),
        edited(moment_coefficients={"source": "", "pitch": "x"}),
    ],
    ids=lambda text: str(len(text)),
)
def test_damage_is_an_input_error(text):
    with pytest.raises(InputError, match="damaged"):
        from_json(text)


def test_a_newer_format_is_refused():
    with pytest.raises(InputError, match="newer version"):
        from_json(edited(version=2))


def test_differences_name_figures_and_ignore_rewording():
    carried = replace(
        PART,
        dynamic_rating=274.0,
        mass_kg=None,
        source="elsewhere",
        dimensions={**PART.dimensions, "groove_width_mm": 1.15},
        moment_coefficients=replace(PART.moment_coefficients, pitch=0.5, source="elsewhere"),
    )
    assert sorted(differences(carried, PART)) == [
        "dynamic rating: 274 in the document, 265 in the catalogue",
        "groove width mm: 1.15 in the document, 1.1 in the catalogue",
        "mass kg: not given in the document, 0.016 in the catalogue",
        "moment coefficients pitch: 0.5 in the document, 0.442 in the catalogue",
    ]
