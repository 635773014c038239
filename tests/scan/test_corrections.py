"""Correcting a scan before it is adopted, and answering its doubts afterwards."""

import json

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import G
from support.drawn import box, show_all, slide
from support.scanned import Y_UP, adopted, named, warnings

from linear_bearing_wb import api
from linear_bearing_wb.objects.adoption import confirm
from linear_bearing_wb.scene.scene import scene_of

BOTH = {"gravity_doubtful", "carriage_doubtful"}


@pytest.fixture
def found(doc):
    """Y is up, and a load floats 30 mm over the plate."""
    show_all(doc, {**slide(), "Load": [box((-50, 50), (-50, 50), (55, 105))]}, Y_UP)
    return api.scan(doc)


def body(doc, name):
    return scene_of(doc).under(doc.getObject(name))


def test_every_body_is_in_one_link(doc, found):
    assert [(link.role, named(link.bodies)) for link in found.links] == [
        ("frame", ["Base", "Bracket", "Load", "Rod"]),
        ("carriage", ["Block", "Plate", "Sleeve"]),
    ]
    assert sum(len(link.bodies) for link in found.links) == len(doc.Objects)
    described = json.loads(json.dumps(found.as_dict(axes=True)))
    assert [(doubt["code"], doubt["parts"]) for doubt in described["doubts"]] == [
        ("gravity_doubtful", []),
        ("carriage_doubtful", ["Load"]),
    ]


def test_corrections_before_adopting(doc, found):
    frame, carriage = found.links
    found.move(body(doc, "Load"), carriage)
    found.move(body(doc, "Plate"), frame)
    found.set_up((0, 0, 2))
    assert (found.link_of(*body(doc, "Load")), found.link_of(*body(doc, "Plate"))) == (carriage, frame)
    (axis,) = adopted(doc, found)
    result = api.check(axis)
    assert result.moving_mass == approx(2700e-9 * (doc.Block.Shape.Volume + 100 * 100 * 50) + 4 * 0.0315)
    assert (result.gravity, BOTH & set(warnings(axis))) == (approx((0, 0, -G)), set())


def test_corrections_that_cannot_be(doc, found):
    with pytest.raises(api.InputError, match="Sleeve is a guide"):
        found.move(body(doc, "Sleeve"), found.links[0])
    with pytest.raises(api.InputError, match="no direction"):
        found.set_up((0, 0, 0))


def test_plain_bushes_in_one_step(doc, found):
    assert len(found.use_plain_bushes()) == 4
    parts = [bushing.part for bushing in api.check(*adopted(doc, found)).bushings]
    assert [(part.is_plain, part.bore, part.outer_diameter) for part in parts] == [(True, 12, 21)] * 4


def test_doubts_are_saved_with_the_axis(doc, found, tmp_path):
    found.confirm(found.doubts[0])
    adopted(doc, found)
    doc.saveAs(str(tmp_path / "slide.FCStd"))
    App.closeDocument(doc.Name)
    assert set(warnings(App.openDocument(str(tmp_path / "slide.FCStd")).Axis)) == {"carriage_doubtful"}


ANSWERS = {
    "the same gravity is given": (lambda axis: api.set_axis(axis, gravity=(0, -G, 0)), {"carriage_doubtful"}),
    "another is typed in": (lambda axis: setattr(axis, "Gravity", App.Vector(0, 0, -G)), {"carriage_doubtful"}),
    "the part is listed": (
        lambda axis: setattr(axis, "Carriage", [*axis.Carriage, (axis.Document.Load, ("",))]),
        {"gravity_doubtful"},
    ),
    "its mass is added": (lambda axis: api.add_mass(axis, 1, (0, 80, 0)), {"gravity_doubtful"}),
    "one is confirmed": (lambda axis: confirm(axis, "carriage_doubtful"), {"gravity_doubtful"}),
    "all are confirmed": (confirm, set()),
    "something else is set": (lambda axis: api.set_axis(axis, cycles_per_minute=3), BOTH),
    "another part is taken off": (lambda axis: setattr(axis, "Carriage", axis.Carriage[:1]), BOTH),
}


@pytest.mark.parametrize("answer", ANSWERS)
def test_a_doubt_goes_when_it_is_answered_and_comes_back_with_undo(doc, found, answer):
    (axis,) = adopted(doc, found)
    change, left = ANSWERS[answer]
    doc.UndoMode = 1
    doc.openTransaction("Answer")
    change(axis)
    doc.commitTransaction()
    assert BOTH & set(warnings(axis)) == left
    doc.undo()
    assert BOTH & set(warnings(axis)) == BOTH


def test_an_unknown_doubt_cannot_be_confirmed(doc, found):
    with pytest.raises(api.InputError, match="gravity_doubtful"):
        confirm(*adopted(doc, found), "gravity")
