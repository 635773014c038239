"""Fixtures for the tests that tools/gui.py runs inside FreeCAD's window."""

import sys
import time
import traceback

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from PySide import QtCore, QtGui
from support import window

DIALOG_PATIENCE_S = 5


@pytest.fixture(autouse=True, scope="session")
def plain_views():
    """Without a graphics card, the navigation cube and the shaded background take a third of a test's time."""
    view = App.ParamGet("User parameter:BaseApp/Preferences/View")
    for name, is_on in (("ShowNaviCube", False), ("Gradient", False), ("Simple", True)):
        view.SetBool(name, is_on)
    view.SetUnsigned("BackgroundColor", 0x8C8CA8FF)


@pytest.fixture(autouse=True)
def report_errors(monkeypatch):
    """Fail a test that leaves an error in the report view or raises in a Qt slot.

    A test that expects errors calls `report_errors()`, which returns them and forgets them.
    """
    uncaught = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: uncaught.append("".join(traceback.format_exception(*error))))

    def take():
        errors = window.take_report_errors() + uncaught
        uncaught.clear()
        return errors

    take()
    yield take
    errors = take()
    if errors:
        pytest.fail("The test left errors:\n" + "\n".join(errors), pytrace=False)


@pytest.fixture(autouse=True)
def no_forgotten_dialog():
    """Close a modal dialog or menu that nobody answers, and fail the test instead of hanging."""
    forgotten = []
    watched, since = None, 0.0

    def look():
        nonlocal watched, since
        dialog = QtGui.QApplication.activePopupWidget() or QtGui.QApplication.activeModalWidget()
        if dialog is not watched:
            watched, since = dialog, time.monotonic()
        elif dialog and not isinstance(dialog, QtGui.QProgressDialog) and time.monotonic() - since > DIALOG_PATIENCE_S:
            texts = [label.text() for label in dialog.findChildren(QtGui.QLabel) if label.text()]
            forgotten.append(f"{dialog.windowTitle()}: {' '.join(texts)}")
            dialog.hide()  # ends exec even where closing is refused

    timer = QtCore.QTimer()
    timer.timeout.connect(look)
    timer.start(250)
    yield
    timer.stop()
    if forgotten:
        pytest.fail("Nobody answered:\n" + "\n".join(forgotten), pytrace=False)


@pytest.fixture
def doc(report_errors, no_forgotten_dialog):
    """A new, active document with a 3D view and undo. Panels and documents are closed afterwards."""
    document = App.newDocument()
    document.UndoMode = 1
    window.settle()
    yield document
    if Gui.Control.activeDialog():
        Gui.Control.closeDialog()
    Gui.Selection.clearSelection()
    window.settle()
    for name in list(App.listDocuments()):
        App.closeDocument(name)
    window.settle()


@pytest.fixture
def screenshot():
    """`screenshot(name, widget=None)` saves a picture of the window or of one widget, and returns its path."""
    return lambda name, widget=None: window.save_picture(window.screenshot_path(name), widget)


def window_of_size(width, height):
    main = Gui.getMainWindow()
    before = main.geometry()
    console = main.findChild(QtGui.QDockWidget, "Python console")  # FreeCAD 0.20 starts with it open
    was_shown = console.isVisible()
    console.hide()
    main.setGeometry(0, 0, width, height)
    yield main
    console.setVisible(was_shown)
    main.setGeometry(before)


@pytest.fixture
def low_window():
    yield from window_of_size(1366, 768)


@pytest.fixture
def large_window():
    """The whole virtual screen, whatever earlier tests have made of the window."""
    yield from window_of_size(1600, 1000)
