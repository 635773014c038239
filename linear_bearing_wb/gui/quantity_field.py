"""A field for one figure, in the user's units."""

from __future__ import annotations

from typing import Any

import FreeCADGui as Gui

from . import units
from .qt import QtCore, QtGui, translate

_DIGITS = 6
_STEPS = {QtCore.Qt.Key_Up: 1, QtCore.Qt.Key_Down: -1, QtCore.Qt.Key_PageUp: 10, QtCore.Qt.Key_PageDown: -10}


class QuantityField(QtGui.QWidget):  # type: ignore[misc]
    """`value()` is in `unit`, whatever is on show, and is exactly what was set until the user changes it.

    FreeCAD's spin box rounds its own value to the decimals that it shows, so the field keeps and steps the value.
    With `automatic`, an empty field shows that text in grey and has the value None.
    """

    changed = QtCore.Signal()  # by the user; never by set_value

    def __init__(
        self,
        unit: str = "",
        value: float | None = None,
        *,
        minimum: float | None = 0.0,
        automatic: str | None = None,
        name: str = "",
        tooltip: str = "",
    ) -> None:
        super().__init__(objectName=name, toolTip=tooltip)
        self.unit, self.is_touched = unit, False
        self._minimum, self._automatic = minimum, automatic
        self._value: float | None = None
        self._is_showing = self._is_typing = False
        self._bound: tuple[Any, str, Any] | None = None

        self.box = Gui.UiLoader().createWidget("Gui::QuantitySpinBox")
        self.box.setProperty("unit", unit if unit in units.CONVERTED else "")
        self.box.setFocusPolicy(QtCore.Qt.StrongFocus)
        self.box.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        self.box.setMinimumWidth(self.fontMetrics().horizontalAdvance("00000000000"))
        self.edit = self.box.findChild(QtGui.QLineEdit)
        self.edit.setValidator(None)  # FreeCAD's drops a typed comma as a thousands separator: 1,5 would be 15
        self.edit.setPlaceholderText(automatic or "")
        self.setFocusProxy(self.box)
        row = QtGui.QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.box, 1)
        if unit and unit not in units.CONVERTED:
            row.addWidget(QtGui.QLabel(unit))

        self.set_value(value)
        self.edit.textEdited.connect(self._take_typed)
        self.edit.textChanged.connect(self._follow_box)
        self.box.installEventFilter(self)

    def value(self) -> float | None:
        return self._value

    def set_value(self, value: float | None) -> None:
        self._value = 0.0 if value is None and self._automatic is None else value
        self._show()

    def set_automatic(self, text: str) -> None:
        """Say what an empty field stands for, such as "automatic: 1.5"."""
        self._automatic = text
        self.edit.setPlaceholderText(text)

    def bind(self, obj: Any, name: str) -> None:
        """Offer FreeCAD's expression editor for a property. Writing a plain value to it is left to the caller."""
        binding = Gui.ExpressionBinding(self.box)
        self._bound = obj, name, binding
        binding.bind(obj, name)
        self._show()

    @property
    def has_expression(self) -> bool:
        return self._bound is not None and bool(self.box.property("expression"))

    def eventFilter(self, watched: Any, event: Any) -> bool:
        kind = event.type()
        key = event.key() if kind == QtCore.QEvent.KeyPress else None
        if kind == QtCore.QEvent.Wheel and not self.box.hasFocus():
            event.ignore()  # scrolling the panel must not change a figure
        elif kind == QtCore.QEvent.Wheel:
            self._step((event.angleDelta().y() > 0) - (event.angleDelta().y() < 0))
        elif kind in (QtCore.QEvent.MouseButtonPress, QtCore.QEvent.MouseButtonDblClick):
            return self._click(event)
        elif key in _STEPS:
            self._step(_STEPS[key])
        elif key in (QtCore.Qt.Key_Return, QtCore.Qt.Key_Enter):
            self._show()
        else:
            if kind in (QtCore.QEvent.FocusOut, QtCore.QEvent.Show):
                self._show()
            return False
        return True

    def _click(self, event: Any) -> bool:
        option = QtGui.QStyleOptionSpinBox()
        option.initFrom(self.box)
        option.subControls, option.frame = QtGui.QStyle.SC_All, True
        hit = self.box.style().hitTestComplexControl(QtGui.QStyle.CC_SpinBox, option, event.pos(), self.box)
        steps = (hit == QtGui.QStyle.SC_SpinBoxUp) - (hit == QtGui.QStyle.SC_SpinBoxDown)
        self._step(steps)
        return bool(steps)

    def _step(self, steps: int) -> None:
        if steps and not self.has_expression:
            value = (self._value or 0.0) + steps * units.user_unit(self.unit)[1]
            self._take(value if self._minimum is None else max(value, self._minimum))
            self._show()

    def _take_typed(self, text: str) -> None:
        self._is_typing = True
        value = units.typed(text, self.unit)
        # Deleting the number leaves the unit behind.
        is_empty = text.strip() in ("", units.user_unit(self.unit)[0]) and self._automatic is not None
        is_usable = is_empty or value is not None
        self.edit.setStyleSheet("" if is_usable else "color: #d22")
        self.box.setToolTip("" if is_usable else translate("Field", "This is not a figure in a unit that fits"))
        if is_usable:
            self._take(None if is_empty else value)

    def _follow_box(self, text: str) -> None:
        """The box has evaluated an expression, or merely written the value again in its own rounding."""
        if self._is_typing or self._is_showing:
            self._is_typing = False
            return
        if self._bound is not None and self.has_expression:
            result = self._bound[0].evalExpression(self.box.property("expression"))
            scale = units.internal_scale(self.unit) if hasattr(getattr(*self._bound[:2]), "Value") else 1.0
            self._take(float(getattr(result, "Value", result)) / scale)
        self._show()

    def _take(self, value: float | None) -> None:
        if value != self._value:
            self._value, self.is_touched = value, True
            self.changed.emit()

    def _show(self) -> None:
        name, size = units.user_unit(self.unit)
        text = "" if self._value is None else units.number(self._value / size, _DIGITS, grouped=False)
        if text and self.unit in units.CONVERTED:
            text += f" {name}"
        self._is_showing, self._is_typing = True, False
        if self.edit.text() != text:
            self.edit.setText(text)
        self.edit.setStyleSheet("")
        self._is_showing = False
