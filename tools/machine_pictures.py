"""Check the example routers in FreeCAD's window, and save their pictures. Run it with `make docs-pictures`."""

import runpy
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtGui
from support.driving import cancel, click, ok, run, select
from support.panels import pause, turn_to, widget
from support.rendering import view_of
from support.window import settle, tidy_the_window

from linear_bearing_wb.gui import overlay
from linear_bearing_wb.gui.overlay import camera
from linear_bearing_wb.gui.overlay.deformed import ModeShape
from linear_bearing_wb.gui.overlay.stage import shows_in
from linear_bearing_wb.scene.scene import scene_of

ROOT = Path(__file__).resolve().parents[1]
FROM_THE_FRONT_RIGHT = App.Rotation(App.Vector(0, 0, 1), 28).multiply(App.Rotation(App.Vector(1, 0, 0), 66))


def shoot(name):
    """The task pane and the 3D view, without the toolbars."""
    for _ in range(30):  # each level of a panel's layout takes a pass of its own
        settle(0.02)
    window = Gui.getMainWindow()
    view = window.findChild(QtGui.QMdiArea).activeSubWindow()
    corner = view.mapToGlobal(view.rect().topLeft())
    height = window.statusBar().y() - corner.y()
    picture = QtGui.QApplication.primaryScreen().grabWindow(0, 0, corner.y(), window.width(), height)
    picture.save(str(ROOT / "docs" / "pictures" / f"{name}.png"))


def frame(doc):
    view = view_of(doc)
    view.setAnimationEnabled(False)
    view.setCameraOrientation(FROM_THE_FRONT_RIGHT.Q)
    width, height = view.getSize()
    camera.fill(doc, width, height)
    view.getCameraNode().height.setValue(1.22 * view.getCameraNode().height.getValue())  # room for the labels


def as_others_draw_it(doc):
    """The same solids, with nothing of the workbench's about them."""
    plain = App.newDocument("Imported")
    for part in scene_of(doc).instances:
        solid = plain.addObject("Part::Feature", "Solid")
        solid.Shape, solid.Label = part.world_shape(), part.name
    plain.recompute()
    return plain


def router_on_shafts():
    doc = App.newDocument("Router")
    tidy_the_window(1400, 900)
    x_axis, _, _ = runpy.run_path(str(ROOT / "examples" / "router.py"))["build"](doc)
    run("Check")
    frame(doc)
    overlay.arrange_labels(doc)
    shoot("machine")
    turn_to("Tool error")
    shoot("tool-error")
    ok()

    select(x_axis)
    run("Check")
    turn_to("Tool")
    click(widget("animate"))
    (ringing,) = shows_in(doc, ModeShape)
    ringing.swing_to = lambda share: None  # it stays at its widest
    ModeShape.swing_to(ringing, 1.0)
    shoot("ringing")
    cancel()

    select(x_axis)
    run("Compare")
    pause()
    shoot("compare")
    ok()

    plain = as_others_draw_it(doc)
    settle()
    run("Scan")
    frame(plain)
    shoot("scan")
    cancel()


def router_on_rails():
    doc = App.newDocument("RouterOnRails")
    settle()
    _, _, z_axis = runpy.run_path(str(ROOT / "examples" / "router_on_rails.py"))["build"](doc)
    select(z_axis)
    run("Check")
    frame(doc)
    turn_to("Tool")
    click(widget("bend"))
    shoot("bent-router")
    cancel()


App.ParamGet("User parameter:BaseApp/Preferences/View").SetBool("ShowNaviCube", False)
router_on_shafts()
router_on_rails()
