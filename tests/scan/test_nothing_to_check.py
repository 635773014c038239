"""A half-drawn guide is named, and placing the missing part makes it one that can be checked."""

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.drawn import V, box, rod, show, show_all, slide, tube

from linear_bearing_wb import api

POSES = [None, App.Placement(V(300, -20, 90), App.Rotation(25, 0, 0))]


def only_sighting(doc):
    found = api.scan(doc)
    (sighting,) = found.sightings
    assert not found.axes and found.problems == [sighting.message]
    assert found.as_dict()["seen"][0]["code"] == sighting.code
    return sighting


def completed(doc, sighting):
    api.place_missing(doc, sighting)
    doc.recompute()
    found = api.scan(doc)
    assert not found.sightings
    (axis,) = api.adopt(doc, found)
    return api.check(axis)


@pytest.mark.parametrize("pose", POSES)
def test_bushings_with_no_rod(doc, pose):
    show_all(doc, {**slide(), "Rod": []}, pose)
    sighting = only_sighting(doc)
    assert (sighting.code, sighting.offer, len(sighting.names)) == ("no_shaft", "Place 2 shafts of 12 mm", 4)
    assert "LM12UU" in sighting.message
    assert [shaft.spans for shaft in completed(doc, sighting).shafts] == [approx((380,))] * 2


@pytest.mark.parametrize("pose", POSES)
@pytest.mark.parametrize(("bore", "words"), [(21.2, "21 mm seats"), (12.2, "bare bores"), (18, "bare bores")])
def test_rods_with_no_bushing(doc, bore, words, pose):
    block = box((-40, 40), (-60, 60), (-15, 15)).cut([rod(bore, -40, 40, y) for y in (-40, 40)])
    show_all(doc, {**slide(), "Sleeve": [], "Block": [block]}, pose)
    sighting = only_sighting(doc)
    assert (sighting.code, sighting.offer) == ("bare_bore", "Place 4 LM12UU")
    assert "2 rods of 12 mm" in sighting.message and words in sighting.message
    result = completed(doc, sighting)
    assert len(result.bushings) == 4 and [shaft.spans for shaft in result.shafts] == [approx((380,))] * 2
    assert {"Block", "Plate"} <= {mass.name for mass in result.model.masses}


def test_a_diameter_that_no_table_has(doc):
    rods = [rod(11, -200, 200, y) for y in (-40, 40)]
    show(doc, *rods, box((-40, 40), (-60, 60), (-15, 15)).cut(rods))
    sighting = only_sighting(doc)
    assert "11 mm" in sighting.message and not sighting.offer
    with pytest.raises(api.InputError, match="no part to place"):
        api.place_missing(doc, sighting)


def test_sleeves_of_one_unknown_size_are_named_together(doc):
    show_all(doc, {**slide(), "Sleeve": [tube(12, 21, 38, x, y) for y in (-40, 40) for x in (-20, 20)]})
    sighting = only_sighting(doc)
    assert (sighting.code, len(sighting.keys)) == ("unknown_size", 4) and "12 x 21 x 38 mm" in sighting.message


def drilled_rail(y):
    holes = [Part.makeCylinder(1.75, 8, V(x, y, 0)) for x in range(-140, 150, 25)]
    return box((-150, 150), (y - 6, y + 6), (0, 8)).cut(holes)


BASE, TABLE = ((-150, 150), (-60, 60), (-10, 0)), ((-50, 50), (-55, 55), (13, 23))


@pytest.mark.parametrize("pose", POSES)
def test_rails_with_no_block(doc, pose):
    show(doc, drilled_rail(-40), drilled_rail(40), box(*BASE), box(*TABLE), pose=pose)
    sighting = only_sighting(doc)
    assert (sighting.code, sighting.offer) == ("no_block", "Place 2 MGN12H")
    assert len(completed(doc, sighting).rails) == 2


def test_a_block_of_no_known_size(doc):
    rail = drilled_rail(0)
    _, block = show(doc, rail, box((-30, 30), (-16, 16), (3, 15)).cut(box((-30, 30), (-6, 6), (0, 8))))
    assert "32 x 12 x 60 mm" in only_sighting(doc).message
    assert api.scan(doc, bushings=[block]).rails[0].bushings[0].part.bore == 12


@pytest.mark.parametrize("pose", POSES)
def test_blocks_with_no_rail(doc, pose):
    block = box((-22.7, 22.7), (-13.5, 13.5), (3, 13)).cut(box((-30, 30), (-6, 6), (0, 8)))
    blocks = (block.translated(V(x, y, 0)) for x in (-25, 25) for y in (-40, 40))
    show(doc, *blocks, box(*BASE), box(*TABLE), pose=pose)
    sighting = only_sighting(doc)
    assert (sighting.code, sighting.offer) == ("no_rail", "Place 2 MGNR12")
    assert len(completed(doc, sighting).rails) == 2


def test_placing_is_one_undo_step(doc):
    show_all(doc, {**slide(), "Rod": []})
    doc.UndoMode, before = 1, len(doc.Objects)
    assert len(api.place_missing(doc, only_sighting(doc))) == 2
    doc.undo()
    assert len(doc.Objects) == before


def test_a_whole_machine_has_nothing_to_tell(doc):
    axle = [rod(8, -100, 100, 200), box((-10, 10), (180, 220), (-20, 20)).cut(rod(8, -10, 10, 200))]
    show_all(doc, {**slide(), "Axle": axle, "Spacer": [tube(8, 15, 24, 0, 300), rod(7, -20, 20, 300)]})
    assert api.scan(doc).problems == []


def test_a_flanged_bushing_of_no_known_size_is_not_taken_for_a_nut(doc):
    show(doc, rod(8, -200, 200), tube(8, 15, 35).fuse(tube(8, 32, 5, 15)))
    assert "8 x 15 x 35 mm" in only_sighting(doc).message
