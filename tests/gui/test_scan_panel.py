"""From somebody's machine to labels and BOM, with only density and duty typed in."""

import shutil
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from PySide import QtCore, QtGui
from pytest import approx
from support.drawn import box, show, show_all, slide, tube
from support.driving import cancel, choose, click, ok, panel, press, run, select, touched, type_into

from linear_bearing_wb import api, kinds

MACHINES = Path(__file__).parents[3] / "shared" / "assemblies"


def find(name):
    return panel().form.findChild(QtGui.QWidget, name)


def row(text):
    (item,) = find("found").findItems(text, QtCore.Qt.MatchEndsWith | QtCore.Qt.MatchRecursive)
    find("found").setCurrentItem(item)
    return item


def look_at(doc):
    view = Gui.getDocument(doc.Name).ActiveView
    view.setAnimationEnabled(False)
    view.viewIsometric()
    view.fitAll()


def test_accept_is_one_undo_step(doc, screenshot):
    show_all(doc, slide())
    look_at(doc)
    before = len(doc.Objects)
    run("Scan")
    type_into(find("density"), "2700")
    type_into(find("cycles_per_minute"), "30")
    screenshot("scan-panel")
    ok()
    assert (doc.Axis.Verdict, doc.Axis.CyclesPerMinute) == ("pass", 30)
    assert doc.Axis.MovingMass == approx(2700e-9 * (doc.Block.Shape.Volume + doc.Plate.Shape.Volume) + 4 * 0.0315)
    assert [len(kinds.objects_of_kind(doc, kind)) for kind in (kinds.LABEL, kinds.BOM)] == [7, 1]
    assert touched(doc) == []
    doc.undo()
    assert len(doc.Objects) == before and not hasattr(doc.Plate, "LinearBearingDensity")


def test_cancel_leaves_nothing(doc):
    show_all(doc, slide())
    before = len(doc.Objects), doc.UndoCount
    run("Scan")
    row("Plate")
    assert Gui.Selection.getSelection() == [doc.Plate]
    cancel()
    assert (len(doc.Objects), doc.UndoCount) == before


def test_corrections(doc):
    shapes = slide()
    shapes["Sleeve"][0] = tube(12, 21, 26, -25, -40)
    show_all(doc, shapes)
    (tool,) = show(doc, box((0, 10), (0, 10), (40, 50)), name="Tool")
    tool.Label = "<b>Tool</b>"
    run("Scan")
    assert "may be a bushing" in find("problems").text()
    select(doc.Sleeve)
    click(find("mark"))
    for combo in panel().form.findChildren(QtGui.QComboBox, "part"):
        choose(combo, "LB12NY (NSK, C 265 N)")
    row("Plate")
    press(find("found"), QtCore.Qt.Key_Select)
    select(tool)
    click(find("carry"))
    assert row("<b>Tool</b>").checkState(0) == QtCore.Qt.Checked
    ok()
    assert [bushing.part.name for bushing in api.check(doc.Axis).bushings] == ["LB12NY"] * 4
    assert [obj for obj, _ in doc.Axis.Carriage] == [doc.Block, tool]


def test_nothing_found_keeps_the_panel_open(doc):
    show(doc, box((0, 1), (0, 1), (0, 1)))
    run("Scan")
    ok()
    assert "No axis is ticked" in find("problem").text()
    cancel()


@pytest.mark.skipif(not MACHINES.is_dir(), reason="the folder of other people's machines is absent")
@pytest.mark.parametrize(("name", "axes", "bushings"), [("reprap_xy", 3, 12), ("stage3", 2, 8)])
def test_other_people_s_machines(doc, screenshot, tmp_path, name, axes, bushings):
    machine = App.openDocument(shutil.copy(MACHINES / f"{name}.FCStd", str(tmp_path)))
    App.setActiveDocument(machine.Name)
    look_at(machine)
    run("Scan")
    type_into(find("density"), "1250")
    type_into(find("cycles_per_minute"), "20")
    screenshot(f"scan-{name}-found")
    ok()
    screenshot(f"scan-{name}")
    made = kinds.objects_of_kind(machine, kinds.AXIS)
    assert len(made) == axes and all(axis.LifeHours > 0 for axis in made)
    assert len(kinds.objects_of_kind(machine, kinds.LABEL)) == axes + 2 * axes + bushings
    assert sum(row.quantity for row in api.bom(machine) if row.dynamic_rating) == bushings
