"""A panel in a low window, such as a laptop's at 150 % scaling.

There is no room there for parts that scroll by themselves. Each takes its whole height, and only FreeCAD's task pane
scrolls. A copy of the verdict then stays at the top of the pane, so that the user sees what a typed value does.
"""

from __future__ import annotations

import FreeCADGui as Gui

from ....freecad_types import Event, Widget
from ...qt import QtCore, QtGui
from .figures import Banner

LOW_WINDOW_LINES = 47  # of text; about 700 pixels with the usual font


def is_window_low(widget: Widget) -> bool:
    """Return whether FreeCAD's window is too low for this widget to have a scroll bar of its own."""
    return bool(Gui.getMainWindow().height() < LOW_WINDOW_LINES * widget.fontMetrics().height())


def pane_around(form: Widget) -> Widget:
    """Return FreeCAD's scrolling task pane that holds a panel's form, or None before the form is shown."""
    # Not by way of parentWidget(): PySide would take our widgets for deleted once it drops those of FreeCAD.
    return next((area for area in Gui.getMainWindow().findChildren(QtGui.QScrollArea) if area.isAncestorOf(form)), None)


class PinnedBanner(Banner):
    """Lies over a form at the top of the task pane, for as long as the form's own banner is scrolled out of sight."""

    def __init__(self, form: Widget) -> None:
        super().__init__("pinnedVerdict")
        self._form = form
        self._pane: Widget = None
        self.setParent(form)
        self.hide()
        form.installEventFilter(self)

    def eventFilter(self, watched: Widget, event: Event) -> bool:
        """Follow the task pane's scrolling and the form's size."""
        if event.type() == QtCore.QEvent.Show and self._pane is None:
            self._pane = pane_around(self._form)
            if self._pane is not None:
                self._pane.verticalScrollBar().valueChanged.connect(self.follow)
        elif event.type() == QtCore.QEvent.Resize:
            self.follow()
        return False

    def follow(self, *_: object) -> None:
        """Move to the top of the pane, or hide where the top of the form is in sight."""
        if self._pane is None:
            return
        top, inside = -self._form.mapTo(self._pane, QtCore.QPoint()).y(), self._form.layout().contentsRect()
        self.setGeometry(inside.x(), top, inside.width(), self.sizeHint().height())
        self.setVisible(top > inside.y())
        self.raise_()
