"""Telling the user something outside a panel, always as plain text."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Iterator

import FreeCAD as App
import FreeCADGui as Gui

from ..errors import InputError
from ..freecad_types import Widget
from .progress import Cancelled
from .qt import QtCore, QtGui, run_modal, translate

_STATUS_MS = 8000


def tell(text: str, *, is_problem: bool = False) -> None:
    """Show a message box, and wait until the user closes it."""
    _ask(text, QtGui.QMessageBox.Ok, is_problem)


def offer(text: str, button: Widget) -> bool:
    """Show a message box with one more standard button, and return whether the user pressed that button."""
    return bool(_ask(text, button | QtGui.QMessageBox.Close, False) == button)


def _ask(text: str, buttons: Widget, is_problem: bool) -> Widget:
    box = QtGui.QMessageBox(Gui.getMainWindow())
    box.setStandardButtons(buttons)
    box.setWindowTitle(translate("Workbench", "Linear Bearing"))
    box.setIcon(QtGui.QMessageBox.Warning if is_problem else QtGui.QMessageBox.Information)
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setText(text)
    run_modal(box)
    box.deleteLater()
    return box.standardButton(box.clickedButton())


def mention(text: str) -> None:
    """Show news that needs no answer in the status bar."""
    App.Console.PrintLog(text + "\n")
    Gui.getMainWindow().statusBar().showMessage(text, _STATUS_MS)


@contextmanager
def problems_told() -> Iterator[None]:
    """Show an InputError in a message box, and a cancellation in the status bar, instead of raising them."""
    try:
        yield
    except Cancelled:
        mention(translate("Progress", "Cancelled. Nothing was changed."))
    except InputError as error:
        tell(str(error), is_problem=True)
