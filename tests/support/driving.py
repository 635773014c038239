"""Working FreeCAD's window as a user does, with Qt events. Debian's PySide has no QtTest."""

from contextlib import contextmanager

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui
from support.window import settle

from linear_bearing_wb.gui.overlay.camera import current_view
from linear_bearing_wb.gui.panels import base

Qt = QtCore.Qt
IMPERIAL_DECIMAL = 3


def press(widget, key, text="", modifiers=Qt.NoModifier):
    for kind in (QtCore.QEvent.KeyPress, QtCore.QEvent.KeyRelease):
        QtGui.QApplication.sendEvent(widget, QtGui.QKeyEvent(kind, key, modifiers, text))


def type_into(widget, text, enter=True):
    """Replace what a line edit or a QuantityField holds, key by key."""
    target = getattr(widget, "box", widget)
    target.setFocus()
    getattr(widget, "edit", widget).selectAll()
    press(target, Qt.Key_Backspace)
    for character in text:
        press(target, ord(character.upper()[0]), character)
    if enter:
        press(target, Qt.Key_Return)
    settle()


def click(widget, at=None):
    """Click a button or check box, or the point `at` of any widget."""
    if at is None:
        at = QtCore.QPoint(8, widget.height() // 2) if isinstance(widget, QtGui.QCheckBox) else widget.rect().center()
    here, on_screen = QtCore.QPointF(at), QtCore.QPointF(widget.mapToGlobal(at))
    for kind, held in (
        (QtCore.QEvent.MouseButtonPress, Qt.LeftButton),
        (QtCore.QEvent.MouseButtonRelease, Qt.NoButton),
    ):
        QtGui.QApplication.sendEvent(
            widget, QtGui.QMouseEvent(kind, here, on_screen, Qt.LeftButton, held, Qt.NoModifier)
        )
    settle()


def _mouse(widget, kind, at, button, held):
    event = QtGui.QMouseEvent(kind, at, QtCore.QPointF(widget.mapToGlobal(at.toPoint())), button, held, Qt.NoModifier)
    QtGui.QApplication.sendEvent(widget, event)
    settle(0.02)


def _in_view(point):
    """The 3D view's widget, and where in it a world point is."""
    widget = Gui.ActiveDocument.ActiveView.graphicsView().viewport()
    x, y = current_view(App.ActiveDocument).pixels(tuple(point)) / widget.devicePixelRatioF()
    return widget, QtCore.QPointF(x, widget.height() - y)


def drag_in_view(start, end=None, steps=6):
    """Press the mouse on a world point in the 3D view, and let go there or at another."""
    (widget, first), (_, last) = _in_view(start), _in_view(end or start)
    _mouse(widget, QtCore.QEvent.MouseMove, first, Qt.NoButton, Qt.NoButton)
    _mouse(widget, QtCore.QEvent.MouseButtonPress, first, Qt.LeftButton, Qt.LeftButton)
    for step in range(1, steps + 1) if end else ():
        _mouse(widget, QtCore.QEvent.MouseMove, first + (last - first) * (step / steps), Qt.NoButton, Qt.LeftButton)
    _mouse(widget, QtCore.QEvent.MouseButtonRelease, last, Qt.LeftButton, Qt.NoButton)
    settle(0.1)


click_in_view = drag_in_view


def look_at_everything():
    view = Gui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.viewIsometric(), view.fitAll()
    settle(0.1)


def choose(combo, text):
    """Walk a combo box to the entry that starts with `text`, with the arrow keys."""
    index = combo.findText(text, Qt.MatchStartsWith)
    assert index >= 0, f"{text!r} is not among {[combo.itemText(i) for i in range(combo.count())]}"
    for _ in range(abs(index - combo.currentIndex())):
        press(combo, Qt.Key_Down if index > combo.currentIndex() else Qt.Key_Up)
    settle()


def task_button(*wanted):
    settle()
    boxes = [box for box in Gui.getMainWindow().findChildren(QtGui.QDialogButtonBox) if box.isVisible()]
    return next(box.button(which) for box in boxes for which in wanted if box.button(which))


def ok():
    click(task_button(QtGui.QDialogButtonBox.Ok))


def cancel():
    click(task_button(QtGui.QDialogButtonBox.Cancel, QtGui.QDialogButtonBox.Close))


def select(*picks):
    """Each is an object, or (object, subname), or (object, subname, clicked point)."""
    Gui.Selection.clearSelection()
    for pick in picks:
        obj, subname, *point = pick if isinstance(pick, tuple) else (pick, "")
        Gui.Selection.addSelection(obj.Document.Name, obj.Name, subname, *(point[0] if point else ()))
    settle()


def run(command):
    """Trigger a command's toolbar action, such as "Check"."""
    Gui.activateWorkbench("LinearBearingWorkbench")
    assert Gui.Command.get(f"LinearBearing_{command}").isActive(), f"{command} is greyed out"
    Gui.runCommand(f"LinearBearing_{command}")
    settle()


@contextmanager
def answering(path=None):
    """Answer the dialogs that open meanwhile: Yes, OK or Close, or `path` for a file. Yields the messages' texts."""
    texts = []

    def answer():
        dialog = QtGui.QApplication.activeModalWidget()
        if isinstance(dialog, QtGui.QFileDialog):
            dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(path or ""))
            (dialog.accept if path else dialog.reject)()
        elif isinstance(dialog, QtGui.QMessageBox):
            texts.append(dialog.text())
            wanted = (QtGui.QMessageBox.Yes, QtGui.QMessageBox.Ok, QtGui.QMessageBox.Close)
            next(filter(None, map(dialog.button, wanted))).click()

    timer = QtCore.QTimer(interval=20)
    timer.timeout.connect(answer)
    timer.start()
    try:
        yield texts
    finally:
        timer.stop()


@contextmanager
def user_format(schema=0, locale="C"):
    """A unit schema and a number format, such as `user_format(IMPERIAL_DECIMAL)` or `user_format(locale="de_DE")`."""
    old_schema, old_locale = App.Units.getSchema(), QtCore.QLocale()
    _set_schema(schema)
    QtCore.QLocale.setDefault(QtCore.QLocale(locale))
    try:
        yield
    finally:
        _set_schema(old_schema)
        QtCore.QLocale.setDefault(old_locale)


def _set_schema(schema):
    if hasattr(App.ActiveDocument, "UnitSystem"):  # from 1.0 on, activating a view brings back its document's
        App.ActiveDocument.UnitSystem = schema
    App.Units.setSchema(schema)


def panel():
    """The open panel, once its preview has caught up with the fields."""
    settle(0.01)
    while base.current() is not None and base.current().is_behind:
        settle(0.01)
    settle()
    return base.current()


def touched(doc):
    return [obj.Name for obj in doc.Objects if {"Touched", "Invalid"} & set(obj.State)]
