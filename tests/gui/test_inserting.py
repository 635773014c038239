"""The part picker and the shaft panel: choosing, snapping and following."""

import FreeCAD as App
import FreeCADGui as Gui
import Part
import pytest
from PySide import QtCore
from support import containers
from support.bench import Bench
from support.containers import at
from support.driving import (
    IMPERIAL_DECIMAL,
    cancel,
    choose,
    click,
    ok,
    panel,
    press,
    run,
    select,
    touched,
    type_into,
    user_format,
)
from support.workbenches import needs_assembly

from linear_bearing_wb import api, kinds
from linear_bearing_wb.parts import user

V = App.Vector


def parts(doc, kind=kinds.BUSHING):
    return kinds.objects_of_kind(doc, kind)


def place(obj):
    return pytest.approx(tuple(obj.getGlobalPlacement().Base), abs=1e-6)


def direction(obj, axis=(0, 0, 1)):
    return pytest.approx(tuple(obj.getGlobalPlacement().Rotation.multVec(V(*axis))), abs=1e-6)


def listed():
    table = panel().picker.list.table
    return [table.topLevelItem(i).text(0) for i in range(table.topLevelItemCount())]


def shaft(doc, diameter=12, y=0):
    made = Bench(doc).shaft(diameter, 0, 400, y)
    doc.recompute()
    return made


def drilled(doc, diameter=15, xs=(20, 60)):
    """A block 30 high, and the names of its holes' upper rims."""
    shape = Part.makeBox(80, 40, 30)
    for x in xs:
        shape = shape.cut(Part.makeCylinder(diameter / 2, 30, V(x, 20, 0)))
    block = containers.feature(doc, shape, "Block")
    doc.recompute()
    return block, rims(block.Shape, 30)


def rims(shape, z):
    edges = enumerate(shape.Edges, 1)
    return [f"Edge{i}" for i, edge in edges if isinstance(edge.Curve, Part.Circle) and edge.Curve.Center.z == z]


def test_search_preview_accept_and_undo(doc, screenshot):
    run("InsertBushing")
    type_into(panel().picker.list.search, "lm20uu")
    assert listed()[0] == "LM20UU"
    assert parts(doc)[0].Shape.BoundBox.XLength == pytest.approx(42)
    assert "THK" in panel().picker.list.details.toPlainText()
    ok()
    assert ([obj.PartNumber for obj in parts(doc)], doc.UndoNames, touched(doc)) == (["LM20UU"], ["Insert bushing"], [])
    doc.undo()
    assert doc.Objects == []


def test_filters_and_what_is_said_of_the_data(doc):
    run("InsertBushing")
    picker = panel().picker.list
    choose(picker.bore, "20 mm")
    choose(picker.maker, "NSK")
    choose(picker.style, "Sleeve")
    assert {(p.bore, p.maker, p.style) for p in map(api.find_part, listed())} == {(20, "NSK", "sleeve")}
    type_into(picker.rating, "100 kN")
    ok()
    assert (listed(), parts(doc)) == ([], [])
    assert "No part is listed" in panel().problem.text()
    cancel()

    run("InsertBushing")
    picker = panel().picker.list
    type_into(picker.search, "SC8LUU")
    assert [picker.table.currentItem().text(column) for column in (2, 4)] == ["not rated", "no named maker"]
    details = picker.details.toPlainText()
    assert picker.part.checked in details
    assert picker.part.notes and all(note in details for note in picker.part.notes)
    cancel()
    assert (doc.Objects, doc.UndoCount) == ([], 0)


def test_a_broken_user_catalogue_is_reported(doc, tmp_path, monkeypatch):
    (tmp_path / "<b>mine.csv").write_text("name,bore_mm\nX1,wide\n")
    monkeypatch.setenv(user.FOLDER_VARIABLE, str(tmp_path))
    run("InsertBushing")
    label = panel().form.findChild(QtCore.QObject, "catalogueProblems")
    assert "<b>mine.csv" in label.text()
    assert label.textFormat() == QtCore.Qt.PlainText


def test_a_bushing_snaps_to_a_shaft_where_it_was_clicked_and_follows(doc, screenshot):
    rod = shaft(doc)
    rod.Label = "<b>=1+1"
    select((rod, "Face1", (120.3, 0, 6)))
    run("InsertBushing")
    assert {api.find_part(name).bore for name in listed()} == {12}
    assert panel().placing.where.text() == "On a shaft of 12 mm: <b>=1+1"
    type_into(panel().picker.list.search, "SC12UU")
    type_into(panel().picker.list.search, "")
    press(panel().picker.list.search, QtCore.Qt.Key_Down)
    assert panel().made[0].PartNumber == listed()[1]
    Gui.ActiveDocument.ActiveView.viewIsometric(), Gui.ActiveDocument.ActiveView.fitAll()
    screenshot("part-picker")
    ok()
    (bushing,) = parts(doc)
    assert (place(bushing), direction(bushing), direction(bushing, (0, 1, 0))) == ((120, 0, 0), (1, 0, 0), (0, 0, 1))
    rod.Diameter, rod.Bore, rod.Length, bushing.PartNumber = 16, 8, 600, "LM16UU"
    rod.Placement.Base = V(10, 20, 30)
    doc.recompute()
    assert (place(bushing), touched(doc)) == ((130, 20, 30), [])


def test_several_abreast_flipped_in_inches_with_a_decimal_comma(doc):
    rods = shaft(doc), shaft(doc, y=80)
    select((rods[0], "Face1", (100, 0, 6)), (rods[1], "Face1", (250, 80, 6)))
    with user_format(IMPERIAL_DECIMAL, "de_DE"):
        run("InsertBushing")
        box = panel().placing
        type_into(box.position, "7,5")
        press(box.count, QtCore.Qt.Key_Up)
        panel()
        type_into(box.spacing, "2")
        click(box.flip)
        ok()
    assert [(190.5 + x, y, 0) for y in (0, 80) for x in (-25.4, 25.4)] == [place(obj) for obj in parts(doc)]
    assert [direction(obj) for obj in parts(doc)] == [(-1, 0, 0)] * 4


def test_supports_go_to_both_ends_and_a_rail_takes_the_shafts_length(doc):
    rod = shaft(doc, 16)
    select(rod)
    run("InsertSupport")
    half = api.find_part("SK16").length / 2
    assert [(half, 0, 0), (400 - half, 0, 0)] == [place(obj) for obj in panel().made]
    assert doc.Support.Shape.BoundBox.ZMin == pytest.approx(-api.find_part("SK16").dimensions["centre_height_mm"])
    choose(panel().picker.list.style, "Rail")
    ok()
    (rail,) = parts(doc, kinds.SUPPORT)
    assert (rail.Length.Value, place(rail)) == (400, (200, 0, 0))


def test_each_selected_hole_gets_a_flush_bushing_that_stays_flush(doc):
    block, edges = drilled(doc)
    select(*((block, edge) for edge in edges))
    run("InsertBushing")
    assert {api.find_part(name).outer_diameter for name in listed()} == {15}
    type_into(panel().picker.list.search, "LM8UU")
    ok()
    assert sorted(tuple(round(v, 6) for v in obj.Placement.Base) for obj in parts(doc)) == [(20, 20, 18), (60, 20, 18)]
    block.Placement.Base = V(0, 0, 100)
    doc.recompute()
    select(*parts(doc))
    run("ChangePart")
    type_into(panel().picker.list.search, "LMF8UU")
    ok()
    flange = api.find_part("LMF8UU").dimensions["flange_thickness_mm"]
    assert [obj.Shape.BoundBox.ZMax for obj in parts(doc)] == pytest.approx([130 + flange] * 2)
    doc.undo()
    assert [obj.PartNumber for obj in parts(doc)] == ["LM8UU"] * 2


def test_a_click_while_the_panel_is_open_snaps_there_even_inside_a_moved_container(doc):
    block, _ = drilled(doc, xs=(20,))
    holder = containers.container(doc, [block], placement=at(100, 0, 0, turn=(90, 0, 0)))
    bore = next(i for i, face in enumerate(block.Shape.Faces, 1) if isinstance(face.Surface, Part.Cylinder))
    doc.recompute()
    run("InsertBushing")
    select((holder, f"Block.Face{bore}", (80, 27.5, 2)))
    type_into(panel().picker.list.search, "LM8UU")
    ok()
    assert (doc.Bushing in holder.Group, place(doc.Bushing), len(parts(doc))) == (True, (80, 20, 12), 1)
    block.Placement.Base = V(5, 0, 0)
    doc.recompute()
    assert place(doc.Bushing) == (80, 25, 12)


def test_a_hole_in_a_body_and_in_a_link(doc):
    containers.workbench("PartDesign")
    body = doc.addObject("PartDesign::Body", "Body")
    body.Placement = at(0, 0, 50)
    body.newObject("PartDesign::AdditiveCylinder", "Boss").Radius = 20
    bore = body.newObject("PartDesign::SubtractiveCylinder", "Bore")
    bore.Radius = 7.5
    copy = containers.link(doc, body, placement=at(100, 0, 0))
    doc.recompute()
    (rim,) = [name for name in rims(bore.Shape, 10) if bore.Shape.getElement(name).Curve.Radius == 7.5]
    select((body, f"Bore.{rim}"), (copy, f"Bore.{rim}"))
    run("InsertBushing")
    type_into(panel().picker.list.search, "LM8UU")
    ok()
    body.Placement = at(0, 7, 50)
    doc.recompute()
    assert ([(0, 7, 48), (100, 0, -2)], touched(doc)) == ([place(obj) for obj in parts(doc)], [])


def test_parts_go_into_the_active_part(doc):
    rod = shaft(doc)
    carriage = containers.container(doc, [], placement=at(0, 50, 0))
    doc.recompute()
    Gui.ActiveDocument.ActiveView.setActiveObject("part", carriage)
    select(rod)
    run("InsertBushing")
    assert not panel().placing.follow.isEnabled()
    ok()
    assert (carriage.Group, place(doc.Bushing)) == ([doc.Bushing], (200, 0, 0))


@needs_assembly
def test_in_an_active_assembly_a_bushing_gets_a_slider(doc):
    Gui.activateWorkbench("AssemblyWorkbench")
    rod = shaft(doc)
    parent = containers.assembly(doc, [rod])
    containers.ground(parent, rod)
    doc.recompute()
    Gui.ActiveDocument.setEdit(parent)
    select((parent, "Shaft.Face1", (90, 0, 6)))
    run("InsertBushing")
    ok()
    assert (doc.Bushing in parent.Group, doc.Slider.JointType, place(doc.Bushing)) == (True, "Slider", (90, 0, 0))
    assert doc.UndoNames[0] == "Insert bushing"
    Gui.ActiveDocument.resetEdit()


def test_a_double_click_changes_the_part_and_cancel_puts_it_back(doc):
    bushing = api.add_bushing(doc, "LM8UU")
    doc.recompute()
    for end, expected in ((cancel, "LM8UU"), (ok, "LM10UU")):
        bushing.ViewObject.doubleClicked()
        assert panel().picker.list.part.name == "LM8UU"
        type_into(panel().picker.list.search, "LM10UU")
        assert panel().objects[0].PartNumber == "LM10UU"
        end()
        assert (bushing.PartNumber, touched(doc)) == (expected, [])
        assert bushing.Shape.BoundBox.ZLength == pytest.approx(api.find_part(expected).length)
    assert doc.UndoNames == ["Change part"]


def test_a_hollow_inch_shaft_and_bad_input(doc, screenshot):
    run("InsertShaft")
    form = panel().shaft
    choose(form.standard, "3/4 in")
    choose(form.fields["Tolerance"], "g6")
    type_into(form.fields["Bore"], "20")
    ok()
    assert "bore" in panel().problem.text()
    screenshot("shaft-panel")
    type_into(form.fields["Bore"], "10")
    type_into(form.fields["Hardness"], "55")
    ok()
    rod = doc.Shaft
    assert (rod.Diameter.Value, rod.Bore.Value, rod.Tolerance, rod.Hardness) == (19.05, 10, "g6", 55)
    rod.ViewObject.doubleClicked()
    type_into(panel().shaft.fields["Length"], "0.5 m")
    ok()
    assert (rod.Diameter.Value, rod.Length.Value, doc.UndoCount) == (19.05, 500, 2)
    doc.undo()
    assert rod.Length.Value == 300


def test_a_shaft_spans_two_supports_and_is_centred_in_a_bushing(doc):
    bench = Bench(doc)
    supports = [api.add_support(doc, "SK12", bench.placed(x)) for x in (0, 500)]
    bushing = bench.bushing("LM8UU", 40, 70)
    doc.recompute()
    select(*supports)
    run("InsertShaft")
    ok()
    thickness = api.find_part("SK12").length
    assert (doc.Shaft.Diameter.Value, doc.Shaft.Length.Value) == (12, 500 + thickness)
    assert place(doc.Shaft) == (-thickness / 2, 0, 0)
    select(bushing)
    run("InsertShaft")
    (rod,) = panel().made
    assert (rod.Diameter.Value, place(rod), panel().placing.follows) == (8, (40 - 150, 70, 0), False)
    cancel()
    assert len(parts(doc, kinds.SHAFT)) == 1
