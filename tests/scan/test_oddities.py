"""What real files hold, one oddity at a time."""

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.bench import ALONG_X
from support.drawn import V, X, box, rod, show, tube

from linear_bearing_wb import api
from linear_bearing_wb.parts.catalogue import all_parts
from linear_bearing_wb.solids.build import part_shape

POSES = [None, App.Placement(V(300, -20, 90), App.Rotation(25, -50, 110))]


def solid_of(name, x=0, y=0, z=0):
    shape = part_shape(api.find_part(name))
    shape.Placement = App.Placement(V(x, y, z), ALONG_X)
    return shape


def parts_on(doc, diameter, *shapes, pose=None, name="Solid"):
    show(doc, rod(diameter, -300, 300), pose=pose)
    show(doc, *shapes, pose=pose, name=name)
    return [bushing["part"] for shaft in api.scan(doc).as_dict()["shafts"] for bushing in shaft["bushings"]]


def test_every_catalogue_bushing_is_found_with_itself_among_the_choices(doc):
    parts = [part for part in all_parts() if part.kind == "bushing" and not part.runs_on_rail]
    pairs = ([rod(part.bore, -400, 400, 400 * i), solid_of(part.name, 0, 400 * i)] for i, part in enumerate(parts))
    for part, obj in zip(parts, show(doc, *map(Part.Compound, pairs))):
        if part.is_plain or part.family == "stroke_bush":  # by its size alone, such a sleeve may be a spacer
            obj.Label = part.name
    shafts = api.scan(doc).shafts
    assert {round(shaft.center.y / 400) for shaft in shafts} == set(range(len(parts)))
    for part, shaft in zip(parts, shafts):
        (bushing,) = shaft.bushings
        assert part in bushing.choices, part.name
        if part.series in ("LM", "LME", "LM-L", "LM-OP", "LMF", "LMK", "LMH", "SC", "SC-L", "SBR"):
            assert (bushing.part.length, bushing.part.style) == (part.length, part.style), part.name
        if part.is_open:
            assert bushing.placement.Rotation.multVec(V(0, 1, 0)).z == approx(1, abs=1e-3), part.name


ODD = {
    "oversize bore": (8, lambda: [tube(8.6, 15, 24)], ["LM8UU"]),
    "off its shaft": (8, lambda: [tube(8, 15, 24, 0, 1.2, 1.6)], ["LM8UU"]),
    "a little out of size": (12, lambda: [tube(12, 21.2, 30.5)], ["LM12UU"]),
    "several in one object": (8, lambda: [Part.Compound([tube(8, 16, 25, x) for x in (-40, 0, 40)])], ["LME8UU"] * 3),
    "a fused pair": (10, lambda: [tube(10, 19, 58)], ["LM10UU"] * 2),
    "a long one": (8, lambda: [tube(8, 15, 45)], ["LM8LUU"]),
    "one solid of many shells": (
        8,
        lambda: [
            Part.Solid(
                Part.Compound(
                    [
                        s.Shells[0]
                        for s in (tube(8, 15, 24, -20), tube(8, 15, 24, 20), box((-30, 30), (-9, 9), (7.5, 12)))
                    ]
                )
            )
        ],
        ["LM8UU"] * 2,
    ),
    "bore shorter than the part": (8, lambda: [tube(8, 15, 24).cut([rod(12, 9, 12), rod(12, -12, -9)])], ["LM8UU"]),
    "sleeve, cage and seals": (
        8,
        lambda: [tube(12, 15, 24), tube(8.5, 12, 20), tube(8, 12, 1.5, 11), tube(8, 12, 1.5, -11)],
        ["LM8UU"],
    ),
    "a copy in the same place": (8, lambda: [tube(8, 15, 24), tube(8, 15, 24), rod(15, -12, 12)], ["LM8UU"]),
    "splines": (8, lambda: [tube(8, 15, 24).toNurbs()], ["LM8UU"]),
    "a plain pillow block": (8, lambda: [box((-15, 15), (-17, 17), (-11, 11)).cut(rod(8.2, -15, 15))], ["SC8UU"]),
    "a block bored for a bushing": (
        12,
        lambda: [box((-18, 18), (-21, 21), (-15, 13)).cut(rod(21, -18, 18))],
        ["SC12UU"],
    ),
    "a block with its bushing": (
        8,
        lambda: [box((-15, 15), (-17, 17), (-11, 11)).cut(rod(15, -15, 15)), tube(8, 15, 24)],
        ["LM8UU"],
    ),
    "a block with a grease nipple": (
        8,
        lambda: [box((-15, 15), (-17, 17), (-11, 11)).cut(rod(8, -15, 15)).fuse(box((-2, 2), (17, 25), (-2, 2)))],
        ["SC8UU"],
    ),
    "an open block": (
        16,
        lambda: [
            box((-22.5, 22.5), (-22.5, 22.5), (-13, 20)).cut([rod(16.5, -23, 23), box((-23, 23), (-5, 5), (-14, 0))])
        ],
        ["SBR16UU"],
    ),
    "a square flange with sharp corners": (
        8,
        lambda: [tube(8, 15, 24).fuse(box((7, 12), (-12.5, 12.5), (-12.5, 12.5)).cut(rod(8, 0, 20)))],
        ["LMK8UU"],
    ),
    "a rotary bearing": (8, lambda: [tube(8, 22, 7)], []),
    "a stack of rotary bearings": (8, lambda: [tube(8, 16, 5, 5 * i) for i in range(5)], []),
    "spacers and a collar": (8, lambda: [tube(8, 12, 24), tube(8, 16, 8, 50)], []),
    "a coupler": (8, lambda: [tube(8, 19, 25)], []),
    "a screw's nut": (8, lambda: [tube(8, 10.2, 15).fuse(tube(8, 22, 3.5, 4))], []),
    "a ball nut": (16, lambda: [tube(16, 28, 42).fuse(tube(16, 48, 10, 16))], []),
    "supports": (20, lambda: [solid_of("SK20"), solid_of("SHF20", 100)], []),
    "a printed housing": (8, lambda: [box((-12, 12), (-12, 12), (-12, 12)).cut(rod(15.2, -12, 12))], []),
    "beside the shaft": (8, lambda: [tube(8, 15, 24, 0, 20), tube(8, 15, 24, 330)], []),
}


@pytest.mark.parametrize("pose", POSES, ids=["square", "turned"])
@pytest.mark.parametrize("oddity", ODD)
def test_oddity(doc, oddity, pose):
    diameter, shapes, expected = ODD[oddity]
    assert parts_on(doc, diameter, *shapes(), pose=pose) == expected


@pytest.mark.parametrize(("name", "expected"), [("LM12UU", "LM8UU"), ("nut", "LM8UU"), ("NSK_LB8NY_left", "LB8NY")])
def test_a_name_decides_only_among_parts_that_fit(doc, name, expected):
    assert parts_on(doc, 8, tube(8, 15, 24), name=name) == [expected]


def test_the_others_of_that_size_are_shown_with_their_ratings(doc):
    parts_on(doc, 8, tube(8, 15, 24))
    found = api.scan(doc).as_dict()
    others = {row["part"]: row["dynamic_rating_N"] for row in found["shafts"][0]["bushings"][0]["alternatives"]}
    assert (others["LB8NY"], others["KH0824"]) == (118, 435)
    assert "LB8NY (NSK, C 118 N)" in found["assumptions"][0]


def test_a_sleeve_of_no_known_size_is_named_and_not_guessed(doc):
    assert parts_on(doc, 8, tube(8, 13, 35), name="Odd") == []
    assert "Odd (8 x 13 x 35 mm) may be a bushing" in api.scan(doc).problems[0]
    marked = api.scan(doc, bushings=[doc.Odd]).as_dict()
    assert len(marked["shafts"]) == 1 and "no table has" in marked["assumptions"][0]


def test_shafts_as_they_are_drawn(doc):
    chamfered = rod(8, -100, 100)
    shapes = [
        chamfered.makeChamfer(1, [edge for edge in chamfered.Edges if edge.Closed]),
        rod(7.9, -100, 100, 50),
        tube(5, 8, 200, 0, 100),
        rod(8, -100, 0, 150).fuse([rod(8, 0, 90, 150), rod(5, 90, 100, 150)]),
    ]
    show(doc, *shapes, rod(8, -100, 100, 200), rod(8, -100, 100), *(tube(8, 15, 24, 0, 50 * i) for i in range(4)))
    shafts = api.scan(doc).shafts
    assert [(s.diameter, s.length, s.bore) for s in shafts] == [approx((8, 200, bore)) for bore in (0, 0, 5, 0)]
    assert [tuple(s.center) for s in shafts] == [approx((0, 50 * i, 0), abs=1e-9) for i in range(4)]


@pytest.mark.parametrize("hole", [None, 5.5, 10])
def test_a_shaft_in_one_piece_with_its_rail(doc, hole):
    for y in (-100, 100):
        web = box((-300, 300), (y - 4, y + 4), (-25, -5))
        web = web.cut([Part.makeCylinder(hole / 2, 30, V(x, y, -30)) for x in range(-225, 300, 150)]) if hole else web
        show(doc, rod(16, -300, 300, y).fuse(web).removeSplitter())
        show(doc, solid_of("SBR16UU", -50, y), solid_of("SBR16UU", 50, y))
    api.set_density(*show(doc, box((-70, 70), (-120, 120), (20, 30))), 2700)
    (axis,) = api.adopt(doc)
    result = api.check(axis)
    assert (result.max_deflection, result.free_travel) == approx((0, 600 - 145), abs=1e-9)
    assert not result.findings


def test_our_parts_and_drawn_ones_together(doc):
    api.add_shaft(doc, 8, 200, App.Placement(X * -100, ALONG_X))
    api.add_bushing(doc, "LB8NY", App.Placement(V(0, 50, 0), ALONG_X))
    show(doc, tube(8, 15, 24), rod(8, -100, 100, 50))
    assert [[b.part.name for b in shaft.bushings] for shaft in api.scan(doc).shafts] == [["LM8UU"], ["LB8NY"]]
    (axis,) = api.adopt(doc)
    assert len(api.check(axis).shafts) == 2
