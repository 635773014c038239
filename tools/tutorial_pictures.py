"""Work through docs/tutorial.md in FreeCAD's window, and save its pictures. Run it with `make docs-pictures`."""

from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtGui
from support.driving import cancel, ok, run, select
from support.panels import enter, turn_to
from support.window import save_picture, settle

from linear_bearing_wb.gui.panels import base

PICTURES = Path(__file__).resolve().parents[1] / "docs" / "pictures"


def shoot(name, widget=None):
    save_picture(PICTURES / f"{name}.png", widget)


def tidy_the_window():
    view = App.ParamGet("User parameter:BaseApp/Preferences/View")
    view.SetBool("Gradient", False)
    view.SetBool("Simple", True)
    view.SetUnsigned("BackgroundColor", 0xF4F5F7FF)
    window = Gui.getMainWindow()
    Gui.activateWorkbench("LinearBearingWorkbench")
    for dock in window.findChildren(QtGui.QDockWidget):
        if dock.objectName() in ("Python console", "Report view", "Selection view"):
            dock.hide()
    window.setGeometry(0, 0, 1440, 940)


def main():
    doc = App.newDocument("Slide")
    doc.UndoMode = 1
    tidy_the_window()

    run("NewSlide")
    enter(stroke="300", payload_kg="8")
    shoot("new-slide", base.current().form)
    ok()
    shoot("slide")

    run("Check")
    turn_to("Results")
    shoot("check")
    cancel()

    run("ShowLoads")
    shoot("loads")
    run("ShowLoads")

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

    doc = App.newDocument("Own")
    run("InsertShaft")
    ok()
    Gui.ActiveDocument.ActiveView.viewIsometric()
    Gui.ActiveDocument.ActiveView.fitAll()
    select((doc.Shaft, "Face1"))
    run("InsertBushing")
    shoot("picker")
    cancel()


main()
