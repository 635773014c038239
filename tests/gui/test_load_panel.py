import FreeCAD as App
import pytest
from PySide import QtCore, QtGui
from support.driving import IMPERIAL_DECIMAL, answering, cancel, ok, run, select, user_format
from support.panels import enter, number, pause, small_slide, text, widget

from linear_bearing_wb import api, kinds
from linear_bearing_wb.gui.panels import base
from linear_bearing_wb.gui.panels.loads.panel import open_panel

TOP = 19 + 10  # SC16UU's centre height, and the plate


@pytest.fixture
def axis(doc):
    return small_slide(doc)


def plate_face(doc, *normal):
    """As a click in the 3D view selects it."""
    faces = enumerate(doc.Plate.Shape.Faces, 1)
    return (
        doc.Slide,
        f"Plate.Face{next(i for i, face in faces if face.normalAt(0, 0).isEqual(App.Vector(*normal), 1e-9))}",
    )


def the_force(axis):
    """Its vector and its point in the world, as the check takes them."""
    model = api.check(axis).model
    (force,) = model.forces
    return (*model.frame.world_vector(force.vector), *model.frame.world_point(force.at))


def test_a_mass_at_a_typed_point_is_one_undo_step(doc, axis):
    before = axis.MovingMass
    with user_format(IMPERIAL_DECIMAL, "de_DE"):
        open_panel(axis, kinds.MASS)
        enter(loadSize="2,5", placeX="1", placeY="-0,5", placeZ="3", loadName="<b>Spindle")
        ok()
    mass = axis.Loads[-1]
    assert (mass.Label, *mass.Position) == (
        "<b>Spindle",
        pytest.approx(25.4),
        pytest.approx(-12.7),
        pytest.approx(76.2),
    )
    assert axis.MovingMass == pytest.approx(before + 2.5 * 0.45359237)
    assert doc.UndoNames == ["Add mass"]
    doc.undo()
    assert (len(axis.Loads), axis.MovingMass) == (1, before)


def test_cancel_leaves_nothing(doc, axis):
    names, before = [obj.Name for obj in doc.Objects], axis.MovingMass
    open_panel(axis, kinds.MASS)
    enter(loadSize="3")
    assert number("massFigure") == pytest.approx(before + 3, abs=0.006)
    cancel()
    assert ([obj.Name for obj in doc.Objects], axis.MovingMass, doc.UndoCount) == (names, before, 0)


def test_a_force_into_the_picked_face_follows_the_next_pick(doc, axis, screenshot):
    select(plate_face(doc, 0, 0, 1))
    open_panel(axis, kinds.LOAD)
    enter(loadSize="50", direction="Into", when="On the way out", start="20", end="60", profile="Half")
    assert the_force(axis) == pytest.approx((0, 0, -50, 0, 0, TOP))
    assert text("placeCaption").endswith("of Plate")
    screenshot("load-panel")
    select(plate_face(doc, 0, 1, 0))
    pause()
    ok()
    assert the_force(axis) == pytest.approx((0, -50, 0, 0, doc.Plate.Width.Value / 2, TOP - 5))
    load = axis.Loads[-1]
    assert (load.When, load.Start, load.End, load.Profile) == ("out", 20, 60, "half sine")


def test_bad_input_is_explained_and_shows_no_figures(axis):
    open_panel(axis, kinds.LOAD)
    for wrong, cause, right in (
        ({"direction": "Into"}, "on no face", {"direction": "Down"}),
        ({"start": "100"}, "must lie before", {"start": "0"}),
    ):
        enter(**wrong)
        assert cause in text("problem")
        assert text("verdict") == "Not checked"
        ok()
        assert base.current() is not None
        enter(**right)
        assert text("verdict") != "Not checked"


def test_a_force_on_a_turned_slide_is_edited_in_world_coordinates(doc, axis):
    load = api.add_load(axis, (30, 0, 0), (10, 0, 40))
    load.setExpression("Force", "15 N * 2")
    doc.Slide.Placement = App.Placement(App.Vector(0, 0, 100), App.Rotation(App.Vector(0, 0, 1), 90))
    doc.recompute()
    open_panel(axis, kinds.LOAD, load)
    assert widget("direction").currentText() == "+Y"
    assert [widget(f"place{name}").value() for name in "XYZ"] == pytest.approx([0, 10, 140])
    enter(direction="Other")
    enter(directionX="3", directionY="0", directionZ="-4", placeX="5")
    ok()
    assert the_force(axis) == pytest.approx((18, 0, -24, 5, 10, 140))
    assert len(load.ExpressionEngine) == 1
    assert len(axis.Loads) == 2


def test_a_selected_fem_force_is_taken_over(doc, axis):
    pytest.importorskip("Fem")
    constraint = doc.addObject("Fem::ConstraintForce", "Press")
    constraint.References = [(doc.Plate, plate_face(doc, 0, 0, 1)[1].split(".")[1])]
    constraint.Force = 80.0 if isinstance(constraint.Force, float) else "80 N"
    constraint.Reversed = True
    doc.recompute()
    select(constraint)
    open_panel(axis, kinds.LOAD)
    assert "Press" in text("femNote")
    enter(when="On the way back")
    ok()
    assert the_force(axis) == pytest.approx((0, 0, -80, 0, 0, TOP))
    assert axis.Loads[-1].When == "back"


def test_the_command_asks_for_which_axis_and_takes_a_fem_force_once(doc, axis):
    pytest.importorskip("Fem")
    other = api.add_slide(doc, stroke=50, payload_kg=1, placement=App.Placement(App.Vector(0, 500, 0), App.Rotation()))
    constraint = doc.addObject("Fem::ConstraintForce", "Press")
    constraint.References = [(doc.Plate, plate_face(doc, 0, 0, 1)[1].split(".")[1])]
    constraint.Force = 80.0 if isinstance(constraint.Force, float) else "80 N"
    doc.recompute()
    select(constraint)
    QtCore.QTimer.singleShot(200, lambda: QtGui.QApplication.activeModalWidget().accept())
    run("AddLoad")
    assert the_force(axis)[:3] == pytest.approx((0, 0, 80)) and not api.check(other).model.forces
    select(constraint, axis)
    with answering() as texts:
        run("AddLoad")
    assert "Press already acts on" in texts[0]
