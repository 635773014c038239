"""Work through the tutorial and the layout guide in the window, and save their pictures: `make docs-pictures`."""

from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui
from support.driving import cancel, click, drag_in_view, look_at_everything, ok, panel, press, run, select
from support.panels import enter, turn_to, widget
from support.window import save_picture, settle, tidy_the_window

from linear_bearing_wb.gui.panels import base
from linear_bearing_wb.objects.joining import has_assemblies

PICTURES = Path(__file__).resolve().parents[1] / "docs" / "pictures"


def shoot(name, widget=None):
    save_picture(PICTURES / f"{name}.png", widget)


def tutorial():
    doc = App.newDocument("Slide")
    doc.UndoMode = 1
    tidy_the_window()

    run("NewSlide")
    enter(stroke="300", payload_kg="8")
    shoot("new-slide")
    ok()
    shoot("slide")

    run("Check")
    turn_to("Results")
    shoot("check")
    cancel()

    run("ShowColours")
    run("ShowLoads")
    shoot("loads")
    run("ShowLoads")

    run("Compare")
    shoot("slide-compare", panel().form)
    ok()

    run("Size")
    enter(max_deflection="0.03")
    shoot("sizing", base.current().form)
    ok()

    run("BomSheet")
    settle(0.3)
    table = max(Gui.getMainWindow().findChildren(QtGui.QTableView), key=lambda view: view.width() * view.isVisible())
    table.setFixedSize(1560, 290)
    shoot("bom", table)
    App.closeDocument(doc.Name)


def own_layout():
    doc = App.newDocument("Own")
    run("InsertShaft")
    click(widget("pair"))
    enter(standardSize="12 mm", Length="400")
    ok()
    select(doc.Shaft, doc.Shaft001)
    run("InsertSupport")
    ok()
    run("InsertBushing")
    enter(search="SC12UU")
    press(widget("count"), QtCore.Qt.Key_Up)
    panel()
    Gui.Selection.clearSelection()
    look_at_everything()
    shoot("picker")
    cancel()
    App.closeDocument(doc.Name)


def assembly():
    App.newDocument("Draggable")
    run("NewSlide")
    enter(kind="Miniature", part="MGN12H", stroke="200")
    click(widget("assembly"))
    ok()
    settle(0.3)
    drag_in_view((30, -20, 19), (100, -20, 19))
    App.ActiveDocument.recompute()
    shoot("assembly")


tutorial()
own_layout()
if has_assemblies():
    assembly()
