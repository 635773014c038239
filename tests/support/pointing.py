"""The mouse in the 3D view, with Qt events."""

import FreeCAD as App
from PySide import QtCore, QtGui
from support.rendering import view_of
from support.window import settle

Qt = QtCore.Qt


def viewport(doc):
    return view_of(doc).graphicsView().viewport()


def _rendered_at(doc, point):
    x, y = view_of(doc).getPointOnScreen(App.Vector(*point))
    return x, view_of(doc).getSize()[1] - 1 - y


def on_screen(doc, x, y):
    """A rendered pixel as the mouse counts it. On a scaled screen the two differ."""
    return QtCore.QPoint(int(x), int(y)) / viewport(doc).devicePixelRatioF()


def pixel_of(doc, point):
    return on_screen(doc, *_rendered_at(doc, point))


def _send(doc, kind, at, button, held):
    widget = viewport(doc)
    here, there = QtCore.QPointF(at), QtCore.QPointF(widget.mapToGlobal(at))
    QtGui.QApplication.sendEvent(widget, QtGui.QMouseEvent(kind, here, there, button, held, Qt.NoModifier))
    settle()


def move(doc, at, held=Qt.NoButton):
    _send(doc, QtCore.QEvent.MouseMove, at, Qt.NoButton, held)


def press(doc, at):
    """Never the second of a double click, however soon it comes."""
    move(doc, at)
    interval = QtGui.QApplication.doubleClickInterval()
    QtGui.QApplication.setDoubleClickInterval(0)
    _send(doc, QtCore.QEvent.MouseButtonPress, at, Qt.LeftButton, Qt.LeftButton)
    QtGui.QApplication.setDoubleClickInterval(interval)


def drag_to(doc, at):
    move(doc, at, Qt.LeftButton)


def release(doc, at):
    _send(doc, QtCore.QEvent.MouseButtonRelease, at, Qt.LeftButton, Qt.NoButton)


def click_at(doc, at):
    press(doc, at)
    release(doc, at)
    settle()


def colour_at(doc, pixels, point):
    """From a rendering at the size of the window."""
    x, y = _rendered_at(doc, point)
    return pixels[y, x].astype(int)
