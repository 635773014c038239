"""Qt, as every supported FreeCAD offers it. `QtGui` carries the widgets too: 0.20 has no `QtWidgets`."""

from __future__ import annotations

from typing import Any

from PySide import QtCore, QtGui

from ..resources import icon_path

__all__ = ["QT_TRANSLATE_NOOP", "QtCore", "QtGui", "icon", "run_modal", "translate"]


def translate(context: str, text: str) -> str:
    """Give both as literals, so that tools/translations.py finds them. Never store the result in a document."""
    return str(QtCore.QCoreApplication.translate(context, text))


def QT_TRANSLATE_NOOP(context: str, text: str) -> str:  # noqa: N802
    """Mark a text that is translated later, where it is shown."""
    return text


def icon(name: str) -> Any:
    return QtGui.QIcon(icon_path(name))


def run_modal(dialog: Any) -> int:
    return int((getattr(dialog, "exec", None) or dialog.exec_)())
