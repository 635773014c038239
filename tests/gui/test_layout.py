"""Laying out an axis by hand, from the first shaft to its limits."""

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from support.bench import Bench
from support.driving import answering, cancel, click, click_in_view, look_at_everything, ok, panel, press, run, select
from support.panels import click_cell, enter, pause, rows, text, turn_to, widget

from linear_bearing_wb import api, kinds
from linear_bearing_wb.gui.qt import QtCore, QtGui

V = App.Vector


def of_kind(doc, kind):
    return kinds.objects_of_kind(doc, kind)


def origins(objects):
    return sorted(tuple(round(value, 6) for value in obj.Placement.Base) for obj in objects)


def a_pair(doc, **fields):
    run("InsertShaft")
    click(widget("pair"))
    enter(standardSize="12 mm", Length="400", **fields)
    ok()
    return of_kind(doc, kinds.SHAFT)


def test_a_pair_of_shafts_with_supports_that_follow_and_blocks_face_up(doc):
    first, second = a_pair(doc, apart="3 1/2 in")
    assert origins([first, second]) == [(0, 0, 0), (0, 88.9, 0)]
    look_at_everything()
    click_in_view((130, 0, 6))
    run("InsertSupport")
    assert origins(panel().made) == [(7, 0, 0), (393, 0, 0)]
    select(first, second)
    enter(clamped="Clamped")
    ok()
    select(first, second)
    run("InsertBushing")
    enter(search="SC12UU")
    assert "Centre height 15 mm. 4 holes M5, 30.5 mm across and 26 mm along" in widget("details").toPlainText()
    ok()
    assert [block.Shape.BoundBox.ZMax for block in of_kind(doc, kinds.BUSHING)] == pytest.approx([15, 15])

    select(first, second)
    run("ChangePart")
    enter(Length="500")
    ok()
    supports = of_kind(doc, kinds.SUPPORT)
    assert origins(supports) == [(7, 0, 0), (7, 88.9, 0), (493, 0, 0), (493, 88.9, 0)]
    assert (second.Length.Value, {support.Clamped for support in supports}) == (500, {True})
    axis = api.add_axis(doc, of_kind(doc, kinds.BUSHING), stroke=100)
    api.apply_size(axis, "SC16UU")
    assert (second.Diameter.Value, api.check(axis).has_figures) == (16, True)


def test_blocks_on_shafts_one_above_the_other_face_the_front(doc):
    select(*a_pair(doc, side="Above"))
    run("InsertBushing")
    enter(search="SC12UU")
    assert [block.Shape.BoundBox.YMin for block in panel().made] == pytest.approx([-15, -15])
    cancel()


def test_a_mounting_face_stays_up_when_the_part_is_changed(doc):
    select(Bench(doc).shaft(16, 0, 300))
    run("InsertBushing")
    enter(search="LM16UU")
    ok()
    select(doc.Bushing)
    run("ChangePart")
    for name, centre_height in (("SC16UU", 19), ("SBR16UU", 20)):
        enter(search=name)
        assert doc.Bushing.Shape.BoundBox.ZMax == pytest.approx(centre_height)
    cancel()


def test_a_further_shaft_starts_like_the_last_and_beside_it(doc):
    run("InsertShaft")
    enter(standardSize="20 mm", Length="750", standardBore="Standard tube", ShaftMaterial="Alumin")
    ok()
    run("InsertShaft")
    ok()
    first, second = of_kind(doc, kinds.SHAFT)
    assert (first.Bore.Value > 0, first.Hardness, first.Density) == (True, 0, pytest.approx(2700, abs=20))
    for name in ("Diameter", "Length", "Bore", "ShaftMaterial", "Hardness", "ElasticModulus"):
        assert getattr(second, name) == getattr(first, name), name
    assert origins([second]) == [(0, 100, 0)]


def test_a_rail_goes_on_a_face_its_blocks_on_it_and_their_holes_into_a_plate(doc):
    bed = doc.addObject("Part::Box", "Bed")
    bed.Length, bed.Width, bed.Height = 20, 300, 20
    doc.recompute()
    look_at_everything()
    click_in_view((10, 100, 20))
    run("InsertSupport")
    ok()
    (rail,) = of_kind(doc, kinds.SUPPORT)
    box = rail.Shape.BoundBox
    assert (rail.PartNumber, box.XMin, box.YMin, box.YMax, box.ZMin) == pytest.approx(("MGNR12", 4, 0, 300, 20))
    Gui.Selection.clearSelection()
    click_in_view((15, 100, 28))
    run("InsertBushing")
    table = panel().picker.list.table
    assert {table.topLevelItem(i).text(0) for i in range(table.topLevelItemCount())} == {"MGN12C", "MGN12H"}
    enter(search="MGN12H", position="100")
    enter(preload="Z1")
    ok()
    (block,) = of_kind(doc, kinds.BUSHING)
    # HIWIN: 13 mm from the bed to the top of the block.
    assert (block.PartNumber, block.Placement.Base.y, block.Shape.BoundBox.ZMax) == pytest.approx(
        ("MGN12H-Z1", 100, 33)
    )
    plate = doc.addObject("Part::Box", "Plate")
    plate.Length, plate.Width, plate.Height, plate.Placement.Base = 40, 60, 5, V(-10, 70, 33)
    doc.recompute()
    select(plate, block)
    run("InsertPocket")
    assert not panel().seat.isVisible()
    ok()
    assert len(doc.Pocket.Shape.Faces) == 6 + 4


def test_an_inch_shaft_is_offered_inch_parts_and_a_bore_of_8_plain_bushes(doc):
    for diameter, wanted, unwanted in ((15.875, "SW10", "LM16UU"), (8, "RJ4JP-01-08", "MGN9H")):
        select(api.add_shaft(doc, diameter, 200))
        run("InsertBushing")
        table = panel().picker.list.table
        names = {table.topLevelItem(i).text(0) for i in range(table.topLevelItemCount())}
        assert (wanted in names, unwanted in names, panel().picker.list.part.bore) == (True, False, diameter)
        cancel()


def test_a_new_axis_has_limits_that_are_marked_as_ours_and_a_switch_for_its_ends(doc):
    bench = Bench(doc).rails("LM8UU", xs=(-30, 30), ys=(-40, 40), span=600)
    select(*bench.bushings, bench.plate(size=(200, 200, 40)))
    run("MakeAxis")
    pause()
    assert text("verdict").startswith("Fail")
    assert "workbench's own" in text("whoseLimits")
    axis, pinned = doc.Axis, doc.Axis.Deflection
    enter(clamped="Clamped", limits="3D printer")
    assert ({support.Clamped for support in bench.supports}, axis.MinFrequency) == ({True}, 25)
    assert pinned / 5.5 < axis.Deflection < pinned / 4
    assert any("workbench's own starting values (3D printer)" in line for line in api.check(axis).assumptions)
    enter(max_deflection="0.15")
    assert (widget("limits").currentText(), widget("whoseLimits").isVisible(), axis.Assumptions) == (
        "Your own",
        False,
        [],
    )
    enter(shaft_material="Alumin")
    assert {shaft.Hardness for shaft in bench.shafts} == {0}
    cancel()


def test_the_drive_and_its_belt_are_typed_and_drawn(doc):
    axis = api.add_slide(doc, stroke=200, payload_kg=1, part="SC12UU")
    run("Check")
    turn_to("Duty")
    click(widget("moreDuty"))
    enter(stroke_start="0", min_frequency="30 Hz")
    turn_to("Drive")
    click(widget("drive"))
    enter(belt="GT2 6")
    enter(belt_tension="3 kgf", drive_stiffness="0.05 N/um")
    click(widget("UseDrivePoint"))
    pause()
    enter(drive_atY="20")
    for name in ("drive_atAdd", "pulleyAdd"):
        click(widget(name))
        pause()
    enter(pulley2Z="15")
    model = api.check(axis).model
    assert [drive.at[1] for drive in model.drive_points] == pytest.approx([20, -20])
    assert (model.belts[0].tension, model.drive_stiffness, model.duty.stroke_start) == pytest.approx(
        (29.42, 50, 0), 1e-4
    )
    assert [mark.text for mark in panel().sketch.marks] == ["Drive", "Drive", "Pulley 1", "Pulley 2"]
    assert panel().sketch.marks[-1].at[2] == pytest.approx(15)
    click(widget("drive_at2Remove")), click(widget("pulleyRemove"))
    pause()
    assert (len(api.check(axis).model.drive_points), axis.Pulleys) == (1, [])
    cancel()


def test_add_to_carriage_takes_the_axis_that_the_part_is_near(doc):
    near, far = (
        api.add_slide(doc, stroke=100, payload_kg=0, part="SC8UU", placement=App.Placement(V(0, y, 0), App.Rotation()))
        for y in (300, 0)
    )
    masses = near.MovingMass, far.MovingMass
    motor = Bench(doc).plate(size=(40, 40, 40), centre=(0, 300, 45), density=7850)
    select(motor)
    run("AddToCarriage")
    assert (near.MovingMass - masses[0], far.MovingMass) == pytest.approx((0.5024, masses[1]))
    with answering() as said:
        run("AddToCarriage")
    assert "not on a carriage yet" in said[0]
    select(motor, far)
    run("AddToCarriage")
    assert (near.MovingMass, far.MovingMass - masses[1]) == pytest.approx((masses[0], 0.5024))


def drawn_nodes():
    return [
        node for node in Gui.ActiveDocument.ActiveView.getSceneGraph().getChildren() if "Sketch" in str(node.getName())
    ]


def test_a_new_slide_is_drawn_as_it_is_typed_and_built_as_drawn(doc, screenshot):
    run("NewSlide")
    enter(stroke="8 in", payload_kg="500 g", kind="Miniature", layout="1 rail, 1 block", part="MGN12H")
    drawn = [shape.BoundBox for shape, _ in panel().sketch.solids]
    assert ([mark.text for mark in panel().sketch.marks], len(drawn_nodes()), doc.Objects) == (
        ["Payload 0.5 kg"],
        1,
        [],
    )
    assert text("parts") == "One rail MGNR12 × 259 mm"
    screenshot("slide-drawn")
    ok()
    in_order = (kinds.BUSHING, kinds.SUPPORT, kinds.BED, kinds.PLATE)
    built = [obj.Shape.BoundBox for kind in in_order for obj in of_kind(doc, kind)]
    corners = [[(*box.getPoint(2), *box.getPoint(4)) for box in boxes] for boxes in (drawn, built)]
    assert corners[0] == [pytest.approx(corner, abs=0.05) for corner in corners[1]]
    assert drawn_nodes() == []


def test_a_force_is_drawn_as_it_is_typed(doc, screenshot):
    api.add_slide(doc, stroke=100, payload_kg=1, part="SC12UU")
    look_at_everything()
    run("AddLoad")
    enter(loadSize="30 kgf", direction="+Y", placeX="25")
    press(widget("placeX").box, QtCore.Qt.Key_Up)
    (mark,) = panel().sketch.marks
    assert (mark.at[0], *mark.vector) == pytest.approx((26, 0, 294.1995, 0))
    screenshot("force-drawn")
    cancel()
    assert drawn_nodes() == []


def test_a_plate_that_is_selected_with_its_pocket_is_one_row(doc):
    bench = Bench(doc).rails("SC12UU", xs=(-40, 40), ys=(-50, 50), span=400)
    plate = bench.plate(centre=(0, 0, 0), size=(160, 160, 60))
    pocket = api.add_pocket(plate, bench.bushings)
    doc.recompute()
    select(plate, pocket, *bench.bushings)
    run("MakeAxis")
    turn_to("Parts")
    assert len(rows("carriage")) == 5
    click_cell("carriage", [row[0] for row in rows("carriage")].index(pocket.Label))
    click(widget("removeMembers"))
    assert len(rows("carriage")) == 4


def test_the_wheel_that_scrolls_a_panel_adds_no_bushing(doc):
    select(api.add_shaft(doc, 12, 400))
    run("InsertBushing")
    count, at, Qt = widget("count"), QtCore.QPointF(5, 5), QtCore.Qt
    up = QtCore.QPoint(0, 120)
    wheel = QtGui.QWheelEvent(at, at, QtCore.QPoint(), up, Qt.NoButton, Qt.NoModifier, Qt.NoScrollPhase, False)
    QtGui.QApplication.sendEvent(count, wheel)
    assert (count.value(), wheel.isAccepted()) == (1, False)
