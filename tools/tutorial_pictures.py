"""Work through docs/tutorial.md in FreeCAD's window, and save its pictures. Run it with `make docs-pictures`."""

from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui
from support.driving import cancel, ok, run, select
from support.panels import enter, turn_to
from support.window import save_picture, settle

from linear_bearing_wb.gui.panels import base

PICTURES = Path(__file__).resolve().parents[1] / "docs" / "pictures"


def shoot(name, height=None):
    """The window, down to `height`."""
    path = save_picture(PICTURES / f"{name}.png")
    image = QtGui.QImage(str(path))
    image = image.copy(0, 0, image.width(), height or image.height())
    image.save(str(path), "PNG", 0)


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
    for bar in window.findChildren(QtGui.QToolBar):
        bar.setVisible(bar.isVisible() and bar.objectName().startswith("Linear Bearing"))
    window.setGeometry(0, 0, 1360, 860)
    settle(0.3)
    docks = [dock for dock in window.findChildren(QtGui.QDockWidget) if dock.isVisible()]
    window.resizeDocks(docks, [380] * len(docks), QtCore.Qt.Horizontal)


def main():
    doc = App.newDocument("Slide")
    doc.UndoMode = 1
    tidy_the_window()

    run("NewSlide")
    enter(stroke="300", payload_kg="8")
    save_picture(PICTURES / "new-slide.png", base.current().form)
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
    save_picture(PICTURES / "sizing.png", base.current().form)
    ok()

    run("BomSheet")
    shoot("bom", 330)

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
