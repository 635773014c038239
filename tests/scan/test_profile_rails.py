"""Profile rails and their blocks, from geometry."""

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.bench import ALONG_X
from support.drawn import V, box, rod, show

from linear_bearing_wb import api
from linear_bearing_wb.parts.catalogue import all_parts, rail_for
from linear_bearing_wb.solids.build import part_shape

POSES = [None, App.Placement(V(300, -20, 90), App.Rotation(25, -50, 110)), App.Placement(V(), App.Rotation(33, 0, 0))]


def rail(width=12, height=8, y=0):
    return box((-150, 150), (y - width / 2, y + width / 2), (0, height))


def block(length=45.4, x=0, y=0, width=27, heights=(3, 13), channel=(12, 8)):
    whole = box((x - length / 2, x + length / 2), (y - width / 2, y + width / 2), heights)
    return whole.cut(rail(*channel, y)) if channel else whole


def with_holes(shape, pitch):
    return shape.cut([Part.makeCylinder(1.5, 4, V(x, y, 9.5)) for x in (-pitch / 2, pitch / 2) for y in (-10, 10)])


def detailed(x=0):
    caps = [block(5, x + side * 18.7, width=26.6, heights=(3, 12.6)) for side in (-1, 1)]
    seals = [block(1.5, x + side * 21.95, width=26, heights=(3, 12.4)) for side in (-1, 1)]
    return [block(32.4, x), *caps, *seals, Part.makeSphere(1.1, V(x, 6.5, 6))]


DRAWN = {
    "boxes": (lambda: [rail(), block()], ["MGN12H"]),
    "no channel": (lambda: [rail(), block(34.7, channel=None)], ["MGN12C"]),
    "a library's lower rail": (lambda: [rail(9, 6), block(39.9, 0, 0, 20, (2, 10), (9, 6))], ["MGN9H"]),
    "steel body, caps and seals": (lambda: [rail(), *detailed()], ["MGN12H"]),
    "two of those end to end": (lambda: [rail(), *detailed(-22.7), *detailed(22.7)], ["MGN12H"] * 2),
    "in one object": (lambda: [Part.Compound([rail(), *detailed()])], ["MGN12H"]),
    "a long block's steel body": (lambda: [rail(), with_holes(block(32.4), 20)], ["MGN12H"]),
    "a short block drawn shorter": (lambda: [rail(), with_holes(block(33), 15)], ["MGN12C"]),
    "a grease nipple": (
        lambda: [rail(20, 17.5), block(77.5, 0, 0, 44, (4.6, 30), (20, 17.5)).fuse(rod(6, 38, 51, 0, 24))],
        ["HGH20CA"],
    ),
    "pasted twice": (lambda: [rail(), rail(), block(), block()], ["MGN12H"]),
    "a slider on a flat bar": (lambda: [rail(), block(60, width=32, heights=(0, 16))], []),
    "an extrusion in a bracket": (lambda: [rail(20, 20), block(77.5, 0, 0, 44, (4.6, 30), None)], []),
}


@pytest.mark.parametrize("pose", POSES, ids=["square", "turned", "swung"])
@pytest.mark.parametrize("case", DRAWN)
def test_as_they_are_drawn(doc, case, pose):
    shapes, expected = DRAWN[case]
    show(doc, *shapes(), pose=pose)
    found = api.scan(doc)
    assert [each.part.name for found_rail in found.rails for each in found_rail.bushings] == expected
    assert [found_rail.length for found_rail in found.rails] == approx([300] * bool(expected))
    assert not found.shafts and all(sighting.code == "no_carriage" for sighting in found.sightings)


def test_every_catalogue_block_is_found_with_itself_among_the_choices(doc):
    blocks = [part for part in all_parts() if part.is_guide_block]
    for i, part in enumerate(blocks):
        shapes = Part.Compound([part_shape(rail_for(part), 200), part_shape(part)])
        shapes.Placement = App.Placement(V(0, 300 * i, 0), ALONG_X)
        show(doc, shapes)
    rails = api.scan(doc).rails
    assert len(rails) == len(blocks)
    for part, found in zip(blocks, rails):
        (drawn,) = found.bushings
        assert part in drawn.choices, part.name
        if part.maker == "HIWIN":
            assert (drawn.part.maker, drawn.part.length, found.part.name) == ("HIWIN", part.length, part.rail)


@pytest.fixture
def stage(doc):
    rails = show(doc, rail(y=-40), rail(y=40), name="Rail")
    blocks = show(doc, *(block(x=x, y=y) for x in (-30, 30) for y in (-40, 40)), name="Block")
    show(doc, box((-150, 150), (-60, 60), (-10, 0)), name="Base")
    api.set_density(*show(doc, box((-50, 50), (-55, 55), (13, 23)), name="Table"), 2700)
    return api.adopt(doc)[0], rails, blocks


def test_an_adopted_axis_on_rails(doc, stage):
    result = api.check(stage[0])
    assert (len(result.rails), len(result.shafts), result.verdict) == (2, 0, "pass")
    assert result.moving_mass == approx(100 * 110 * 10 * 2700e-9 + 4 * 0.054)
    assert result.free_travel == approx(300 - 60 - 45.4)
    assert all(bushing.known_by_size for bushing in result.model.bushings)
    assert {row.part: row.quantity for row in api.bom(doc)}.get("MGN12H") == 4
    assert not api.scan(doc).axes


def test_the_markers_follow_the_drawing(doc, stage):
    axis, rails, blocks = stage
    for obj, y in zip(rails, (-40, 40)):
        obj.Shape = box((-150, 250), (y - 6, y + 6), (0, 8))
    for obj, y in zip(blocks[2:], (-40, 40)):
        obj.Shape = block(x=40, y=y)
    doc.recompute()
    assert api.check(axis).free_travel == approx(400 - 70 - 45.4)
    rails[0].Shape = rail(15, 10, -40)
    doc.recompute()
    assert "has not the section of MGNR12" in " ".join(finding.message for finding in api.check(axis).findings)
