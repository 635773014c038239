"""A sub-assembly that was imported as one object, with both the carriage and its supports in it."""

import math

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.containers import container, link
from support.drawn import V, box, show, slide
from support.scanned import ASKEW, adopted, warnings

from linear_bearing_wb import api
from linear_bearing_wb.scene.bodies import body_at, split
from linear_bearing_wb.scene.scene import scene_of

BLOCK = 80 * 120 * 30 - 2 * math.pi * 10.6**2 * 80
CARRIAGE = 2700e-9 * (BLOCK + 100 * 120 * 10) + 4 * 0.0315
FORMS = {
    "a compound of solids": Part.Compound,
    "a compound of shells": lambda solids: Part.Compound([solid.Shells[0] for solid in solids]),
    "one solid of shells": lambda solids: Part.Solid(Part.Compound([solid.Shells[0] for solid in solids])),
}


def solids(**changed):
    return [shape for group in {**slide(), **changed}.values() for shape in group]


@pytest.mark.parametrize("form", FORMS)
def test_its_carriage_is_weighed_after_saving_and_moving(doc, tmp_path, form):
    show(doc, FORMS[form](solids()))
    (axis,) = adopted(doc)
    before = api.check(axis)
    assert (before.verdict, before.moving_mass, before.shafts[0].spans) == ("pass", approx(CARRIAGE), approx((380,)))
    doc.saveAs(str(tmp_path / "slide.FCStd"))
    App.closeDocument(doc.Name)
    doc = App.openDocument(str(tmp_path / "slide.FCStd"))
    doc.Solid.Placement = App.Placement(V(500, 20, 30), App.Rotation(V(0, 0, 1), 70))
    container(doc, [doc.Solid], placement=App.Placement(V(0, 0, 100), App.Rotation()))
    doc.recompute()
    after = api.check(doc.Axis)
    assert (after.verdict, after.moving_mass, doc.Axis.MovingMass) == ("pass", approx(CARRIAGE), approx(CARRIAGE))
    assert [b.peak_load for b in after.bushings] == approx([b.peak_load for b in before.bushings])


def test_inside_a_container_it_is_saved_and_pasted(doc, tmp_path):
    container(doc, show(doc, Part.Compound(solids())))
    adopted(doc)
    doc.saveAs(str(tmp_path / "slide.FCStd"))
    App.closeDocument(doc.Name)
    doc, other = App.openDocument(str(tmp_path / "slide.FCStd")), App.newDocument()
    show(other, box((900, 910), (0, 9), (0, 9)))
    other.copyObject(doc.Objects, False)
    other.recompute()
    assert [api.check(each.Axis).moving_mass for each in (doc, other)] == approx([CARRIAGE] * 2)


def test_each_link_to_it_has_its_own_carriage(doc):
    (original,) = show(doc, Part.Compound(solids()))
    link(doc, original, placement=App.Placement(V(0, 900, 0), App.Rotation()))
    doc.recompute()
    assert [api.check(axis).moving_mass for axis in adopted(doc)] == approx([CARRIAGE] * 2)


def test_a_part_that_is_drawn_anew_is_weighed_anew(doc):
    show(doc, Part.Compound(solids()))
    (axis,) = adopted(doc)
    doc.Solid.Shape = Part.Compound(solids(Plate=[box((-50, 50), (-60, 60), (15, 35))]))
    doc.recompute()
    assert axis.MovingMass == approx(CARRIAGE + 2700e-9 * 100 * 120 * 10)


def test_a_carriage_whose_object_has_gained_a_solid_is_no_pass(doc):
    shapes = slide()
    guides = [*shapes.pop("Rod"), *shapes.pop("Sleeve")]
    rest = [shape for group in shapes.values() for shape in group]
    (obj,) = show(doc, Part.Compound(rest), name="Rest")
    show(doc, *guides)
    (axis,) = adopted(doc)
    obj.Shape = Part.Compound([box((0, 9), (0, 9), (-90, -80)), *rest])
    doc.recompute()
    assert "Rest now has different solids" in warnings(axis)["unreadable_part"]


def test_a_piece_that_is_listed_with_its_object_is_weighed_once(doc):
    shapes = slide()
    (obj,) = show(doc, Part.Compound([*shapes.pop("Block"), *shapes.pop("Plate")]), name="Both")
    show(doc, *(shape for group in shapes.values() for shape in group))
    (axis,) = adopted(doc)
    for listed in (["Piece2of2.", ""], ["", "Piece1of2."]):
        axis.Carriage = [(obj, subname) for subname in listed]
        assert api.check(axis).moving_mass == approx(CARRIAGE)


def test_a_cavity_is_no_body_but_a_part_in_a_pocket_is(doc):
    hollow = box((0, 30), (0, 30), (0, 30)).cut(box((10, 20), (10, 20), (10, 20)))
    cup = box((50, 80), (0, 30), (0, 30)).cut(box((55, 75), (5, 25), (5, 30)))
    shells = [*hollow.Shells, *cup.Shells, *box((60, 70), (10, 20), (10, 20)).Shells]
    (obj,) = show(doc, Part.Solid(Part.Compound(shells)), pose=ASKEW)
    (whole,) = scene_of(doc).under(obj)
    bodies = split(whole)
    assert [body.local_shape.Volume for body in bodies] == approx([26000, 27000 - 10000, 1000])
    assert [body_at(whole, f"Face{number}") for number in (7, 13, len(obj.Shape.Faces))] == bodies
