"""From a drawn machine to a checked axis."""

import math

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.bench import Bench, G, codes, message
from support.containers import content
from support.drawn import V, box, rod, show, show_all, slide, tube

from linear_bearing_wb import api

CARRIAGE = 2700e-9 * (80 * 120 * 30 - 2 * math.pi * 10.6**2 * 80 + 100 * 120 * 10) + 4 * 0.0315


def carriage_of(doc):
    (axis,) = api.scan(doc).axes
    return sorted(part.name.rstrip("0123456789") for part in axis.carriage)


@pytest.fixture
def axis(doc):
    show_all(doc, slide())
    (axis,) = api.adopt(doc)
    for obj in (doc.Block, doc.Plate):
        api.set_density(obj, 2700)
    doc.recompute()
    return axis


def test_the_adopted_axis_has_the_drawn_spans_and_masses(axis):
    result = api.check(axis)
    assert (result.verdict, result.moving_mass) == ("pass", approx(CARRIAGE))
    assert [b.peak_load for b in result.bushings] == approx([CARRIAGE * G / 4] * 4)
    assert (result.shafts[0].spans, result.free_travel) == (approx((380,)), approx(360 - 80))
    assert all(any(word in text for text in result.assumptions) for word in ("LM12UU", "60 HRC", "-Z"))
    api.set_axis(axis, gravity=(0, -G, 0))
    assert not any("-Z" in text for text in api.check(axis).assumptions)


def test_bare_bushings_of_ours_are_no_pass_either(doc):
    Bench(doc).rails("LM12UU", span=300)
    assert codes(api.check(*api.adopt(doc))) == {"no_carriage": "warning"}


def test_adopting_changes_no_geometry_and_adds_nothing_twice(doc):
    show_all(doc, slide())
    before = {obj.Name: content(obj) for obj in doc.Objects}
    doc.UndoMode = 1
    api.adopt(doc)
    assert {name: content(doc.getObject(name)) for name in before} == before
    assert [obj.Name for obj in doc.Objects if obj.State != ["Up-to-date"]] == []
    count = len(doc.Objects)
    assert (api.adopt(doc), len(doc.Objects)) == ([], count)
    assert [len(shaft.bushings) for shaft in api.scan(doc).shafts] == [2, 2]
    assert sorted((row.part, row.quantity) for row in api.bom(doc)) == [("LM12UU", 4), ("Shaft", 2)]
    doc.undo()
    assert len(doc.Objects) == len(before)


def test_markers_follow_the_geometry(doc, axis):
    doc.Rod.Shape, doc.Rod001.Shape = rod(12, -200, 300, -40), rod(12, -200, 300, 40)
    doc.Bracket001.Placement.Base.x = 100
    doc.Sleeve.Shape = tube(12, 21, 30, -35, -40)
    doc.recompute()
    result = api.check(axis)
    assert (result.shafts[0].length, result.shafts[0].spans) == (approx(500), approx((480,)))
    assert result.bushings[0].center == approx((-35, -40, 0))
    assert axis.Deflection == approx(result.max_deflection)


@pytest.mark.parametrize("change", ["resized", "deleted", "no longer round"])
def test_a_marker_whose_geometry_is_no_longer_its_part_is_no_pass(doc, axis, change):
    if change == "deleted":
        doc.removeObject("Sleeve")
    else:
        doc.Sleeve.Shape = tube(12, 22, 32, -25, -40) if change == "resized" else box((0, 1), (0, 1), (0, 1))
    doc.recompute()
    assert axis.Verdict != "pass"
    assert "Bushing Sleeve" in axis.Findings[0]


def test_another_part_can_be_chosen_before_or_after(doc):
    show_all(doc, slide())
    found = api.scan(doc)
    found.axes[0].bushings[0].choose(api.find_part("LB12NY"))
    (axis,) = api.adopt(doc, found)
    for marker, _ in axis.Bushings[1:]:
        marker.PartNumber = "LB12NY"
    doc.recompute()
    result = api.check(axis)
    assert {b.part.name for b in result.bushings} == {"LB12NY"}
    assert not any("LM12UU" in text for text in result.assumptions)


def test_with_no_supports_drawn_the_ends_are_assumed(doc):
    show_all(doc, {name: shapes for name, shapes in slide().items() if name not in ("Bracket", "Base")})
    result = api.check(*api.adopt(doc))
    assert result.shafts[0].spans == approx((400,))
    assert "pinned at both ends" in message(result, "unsupported_shaft")


def test_bushings_with_no_carriage_form_an_axis_that_is_no_pass(doc):
    show_all(doc, {name: shapes for name, shapes in slide().items() if name not in ("Block", "Plate")})
    result = api.check(*api.adopt(doc))
    assert (len(result.bushings), codes(result)) == (4, {"no_carriage": "warning"})


@pytest.mark.parametrize("pose", [None, App.Placement(V(9, 8, 7), App.Rotation(40, 30, 20))], ids=["square", "turned"])
def test_a_screw_a_belt_and_a_chain_do_not_bring_the_frame_along(doc, pose):
    shapes = slide()
    screw = rod(8, -230, 200, 0, -22)
    shapes["Bracket"] = [bracket.cut(screw) for bracket in shapes["Bracket"]]
    shapes["Screw"], shapes["Nut"] = [screw], [box((-10, 10), (-8, 8), (-29, -15)).cut(screw)]
    shapes["Motor"] = [box((-270, -230), (-20, 20), (-42, -2))]
    shapes["Belt"] = [box((-200, 200), (60, 61.5), (0, 6))]
    shapes["Link"] = [box((-5, 5), (-70 - 10 * i, -60 - 10 * i), (16, 24)) for i in range(3)]
    shapes["Post"] = [box((-20, 20), (-130, -90), (-40, 24))]
    shapes["Beam"] = [box((-100, 100), (-90, -70), (-40, -30))]
    show_all(doc, shapes, pose)
    assert [name for name in carriage_of(doc) if name != "Link"] == ["Block", "Nut", "Plate"]


def test_a_carriage_parked_against_a_bracket(doc):
    shapes = slide()
    for name in ("Sleeve", "Block", "Plate"):
        shapes[name] = [shape.translated(V(140, 0, 0)) for shape in shapes[name]]
    show_all(doc, shapes)
    assert carriage_of(doc) == ["Block", "Plate"]


def test_two_carriages_on_the_same_shafts(doc):
    shapes = slide()
    for name in ("Sleeve", "Block", "Plate"):
        shapes[name] += [shape.translated(V(120, 0, 0)) for shape in shapes[name]]
    show_all(doc, shapes)
    assert [(len(axis.bushings), len(axis.carriage)) for axis in api.scan(doc).axes] == [(4, 2), (4, 2)]


def test_shafts_that_move_through_bushings_in_the_base(doc):
    shapes = slide()
    shapes["Bracket"], shapes["Plate"] = [box((180, 200), (-60, 60), (-12, 12)).cut(shapes["Rod"])], []
    shapes["Base"] = [box((-100, 100), (-70, 70), (-40, -15))]
    show_all(doc, shapes)
    (axis,) = api.adopt(doc)
    api.set_density(doc.Bracket, 2700)
    steel = 2 * 7850e-9 * math.pi * 36 * 400
    assert axis.ShaftsMove
    assert api.check(axis).moving_mass == approx(steel + 2700e-9 * doc.Bracket.Shape.Volume)


def test_a_carriage_drawn_as_one_object_with_its_bushings(doc):
    shapes = slide()
    shapes["Carriage"] = [Part.Compound([*shapes.pop("Sleeve"), *shapes.pop("Block"), *shapes.pop("Plate")])]
    show_all(doc, shapes)
    api.set_density(doc.Carriage, 2700)
    assert api.check(*api.adopt(doc)).moving_mass == approx(CARRIAGE)


def test_a_whole_machine_in_one_object_has_its_carriage(doc):
    api.set_density(*show(doc, Part.Compound([shape for group in slide().values() for shape in group])), 2700)
    result = api.check(*api.adopt(doc))
    assert (result.shafts[0].spans, result.moving_mass) == (approx((380,)), approx(CARRIAGE))
    assert codes(result) == {}


def test_linked_bushings_and_a_saved_file(doc, tmp_path):
    shapes = slide()
    del shapes["Sleeve"]
    show_all(doc, shapes)
    (master,) = show(doc, tube(12, 21, 30, 0, 500))
    for x, y in ((-25, -40), (25, -40), (-25, 40), (25, 40)):
        link = doc.addObject("App::Link")
        link.LinkedObject, link.Placement.Base = master, V(x, y - 500, 0)
    for obj in (doc.Block, doc.Plate):
        api.set_density(obj, 2700)
    doc.recompute()
    api.adopt(doc)
    doc.saveAs(str(tmp_path / "slide.FCStd"))
    App.closeDocument(doc.Name)
    assert api.check(App.openDocument(str(tmp_path / "slide.FCStd")).Axis).moving_mass == approx(CARRIAGE)
