"""A progress bar with a cancel button, for work that may take more than a second."""

from __future__ import annotations

import time
from contextlib import contextmanager
from typing import Callable, Iterator

import FreeCADGui as Gui

from .qt import QtCore, QtGui, translate
from .widgets import plain_label

SHOWN_AFTER_S = 0.5


class Cancelled(Exception):  # noqa: N818
    """The user stopped the work. Commands and `Panel.attempt` take it quietly."""


@contextmanager
def progress(text: str, *, can_cancel: bool = True) -> Iterator[Callable[[int, int], None]]:
    """Yield a `(done, total)` callback that raises `Cancelled` once the user has asked for it."""
    started = time.monotonic()
    dialog = None

    def report(done: int, total: int) -> None:
        nonlocal dialog
        if dialog is None:
            if time.monotonic() - started < SHOWN_AFTER_S:
                return
            dialog = QtGui.QProgressDialog("", translate("Progress", "Cancel"), 0, total, Gui.getMainWindow())
            if not can_cancel:
                dialog.setCancelButton(None)
            dialog.setLabel(plain_label(text))
            dialog.setWindowTitle(translate("Workbench", "Linear Bearing"))
            dialog.setWindowModality(QtCore.Qt.ApplicationModal)  # so that the document cannot change meanwhile
            dialog.setAutoReset(False)
            dialog.setAutoClose(False)
            dialog.show()
        dialog.setMaximum(total)
        dialog.setValue(done)
        QtGui.QApplication.processEvents()
        if can_cancel and dialog.wasCanceled():
            raise Cancelled

    QtGui.QApplication.setOverrideCursor(QtCore.Qt.BusyCursor)
    try:
        yield report
    finally:
        QtGui.QApplication.restoreOverrideCursor()
        if dialog is not None:
            dialog.hide()
            dialog.deleteLater()
