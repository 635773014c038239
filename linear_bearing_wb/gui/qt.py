"""Qt, as every supported FreeCAD offers it. `QtGui` carries the widgets too: 0.20 has no `QtWidgets`."""

from __future__ import annotations

from PySide import QtCore, QtGui

from ..freecad_types import Event, Widget
from ..resources import icon_path

__all__ = ["QT_TRANSLATE_NOOP", "QtCore", "QtGui", "icon", "place_of", "run_modal", "translate"]


def translate(context: str, text: str) -> str:
    """Return a text in the user's language.

    Give both arguments as literals, so that tools/translations.py finds them. Never store the result in a document.
    """
    return str(QtCore.QCoreApplication.translate(context, text))


def QT_TRANSLATE_NOOP(context: str, text: str) -> str:  # noqa: N802
    """Mark a text that is translated later, where it is shown."""
    return text


def icon(name: str) -> QtGui.QIcon:
    """Return one of the workbench's icons by its file's name, without the suffix."""
    return QtGui.QIcon(icon_path(name))


def run_modal(dialog: Widget) -> int:
    """Show a dialog until the user closes it, and return its result code."""
    return int((getattr(dialog, "exec", None) or dialog.exec_)())


def place_of(event: Event) -> QtCore.QPoint:
    """Return where a mouse event lies in its widget. Qt5 has no `position`, and Qt6 deprecates the older calls."""
    return event.position().toPoint() if hasattr(event, "position") else event.localPos().toPoint()
