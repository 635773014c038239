"""Looking at FreeCAD's window: pictures of it, and the errors in its report view."""

import os
import time
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui

DEFAULT_SCREENSHOTS = Path(__file__).resolve().parents[2] / "build" / "screenshots"


def settle(seconds=0.0):
    """Let Qt deliver what is pending, and whatever falls due within `seconds`."""
    end = time.monotonic() + seconds
    while True:
        QtGui.QApplication.processEvents()
        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        if time.monotonic() >= end:
            return
        time.sleep(0.01)


def wait_until(condition, seconds=10.0):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "It did not happen"
        settle(0.02)


def save_picture(path, widget=None):
    """Save `widget`, or the whole window with its 3D view and whatever floats over it, as a PNG."""
    settle(0.4)
    if widget is None:
        area = Gui.getMainWindow().geometry()
        picture = QtGui.QApplication.primaryScreen().grabWindow(0, area.x(), area.y(), area.width(), area.height())
    else:
        picture = widget.grab()
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    if picture.isNull() or not picture.save(str(path)):
        raise OSError(f"Could not save {path}")
    return path


def screenshot_path(name):
    folder = Path(os.environ.get("LINEAR_BEARING_SCREENSHOTS", DEFAULT_SCREENSHOTS))
    return folder / f"{name}-{'.'.join(App.Version()[:2])}.png"


def take_report_errors():
    """Return the report view's error lines, and empty it."""
    settle()
    view = Gui.getMainWindow().findChild(QtGui.QTextEdit, "Report view")
    errors = []
    block = view.document().begin()
    while block.isValid():
        # The view keeps a message's level only as its colour.
        is_red = any(span.format.foreground().color().name() == "#ff0000" for span in block.layout().formats())
        if block.text().strip() and (is_red or "Traceback (most recent call last)" in block.text()):
            errors.append(block.text())
        block = block.next()
    view.clear()
    return errors


def tidy_the_window(width=1440, height=940):
    """For the manual's pictures."""
    view = App.ParamGet("User parameter:BaseApp/Preferences/View")
    view.SetBool("Gradient", False)
    view.SetBool("Simple", True)
    view.SetUnsigned("BackgroundColor", 0xF4F5F7FF)
    window = Gui.getMainWindow()
    Gui.activateWorkbench("LinearBearingWorkbench")
    for dock in window.findChildren(QtGui.QDockWidget):
        if dock.objectName() in ("Python console", "Report view", "Selection view"):
            dock.hide()
    window.setGeometry(0, 0, width, height)
