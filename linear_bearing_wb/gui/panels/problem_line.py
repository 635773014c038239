"""The line at the top of a task panel that says what is wrong. It greys OK out while a field cannot be read."""

from __future__ import annotations

import FreeCADGui as Gui

from ...freecad_types import Widget
from ..qt import QtCore, QtGui, translate
from ..quantity_field import QuantityField, unreadable_in
from ..units import shown

COMPLAINT_DELAY_MS = 900  # most figures are unreadable while they are half typed
_STYLE = "background: #fde7e5; color: #7a1410; border: 1px solid #d2453d; border-radius: 3px; padding: 5px"


class ProblemLine(QtGui.QLabel):  # type: ignore[misc]
    """Shows why the last action was refused, or which field cannot be read."""

    def __init__(self, form: Widget) -> None:
        super().__init__(form, objectName="problem", wordWrap=True, styleSheet=_STYLE)
        self.setTextFormat(QtCore.Qt.PlainText)
        self.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
        self.hide()
        self._form = form
        self.refusal = ""  # of the last action
        self._is_ok_greyed = False
        self._delay = QtCore.QTimer(self, singleShot=True, interval=COMPLAINT_DELAY_MS)
        self._delay.timeout.connect(self.refresh)

    @property
    def blocks_ok(self) -> bool:
        """Whether a field cannot be read, so that OK must not be pressed."""
        return unreadable_in(self._form) is not None

    def follow_fields(self, is_finished: bool) -> None:
        """Show a field's problem: at once if the user has finished typing, and otherwise after a delay."""
        if is_finished or unreadable_in(self._form) is None:
            self._delay.stop()
        else:
            self._delay.start()
        self.refresh()

    def refresh(self) -> None:
        """Update the text, and enable or disable OK."""
        field = unreadable_in(self._form)
        if self._is_ok_greyed != self.blocks_ok:
            # Looked up each time: the wrapper that FreeCAD hands to `modifyStandardButtons` outlives its box.
            for ok in _ok_buttons(self._form):
                self._is_ok_greyed = self.blocks_ok
                ok.setEnabled(not self._is_ok_greyed)
        is_early = self._delay.isActive() and not self.isVisible()
        text = ("" if field is None or is_early else _titled(self._form, field)) or self.refusal
        self.setText(text)
        self.setVisible(bool(text))


def docks_of(form: Widget) -> list[Widget]:
    """Return the docked windows of FreeCAD that contain this form."""
    return [dock for dock in Gui.getMainWindow().findChildren(QtGui.QDockWidget) if dock.isAncestorOf(form)]


def _ok_buttons(form: Widget) -> list[Widget]:
    boxes = (box for dock in docks_of(form) for box in dock.findChildren(QtGui.QDialogButtonBox))
    return [ok for box in boxes if (ok := box.button(QtGui.QDialogButtonBox.Ok)) is not None]


def _titled(form: Widget, field: QuantityField) -> str:
    """Return a red field's problem after the field's title, since the field may be on another tab."""
    labels = (layout.labelForField(field) for layout in form.findChildren(QtGui.QFormLayout))
    problem = next((f"{label.text()}: {field.problem}" for label in labels if label is not None), field.problem)
    if field.value() is None:
        return problem
    kept = translate("Panel", "Until you correct it, the results are for {value}.")
    return f"{problem} {kept.format(value=shown(field.value(), field.unit, 6))}"
