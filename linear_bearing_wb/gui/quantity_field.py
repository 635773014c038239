"""A field for one figure, in the user's units."""

from __future__ import annotations

import html
import math
from typing import Callable

import FreeCADGui as Gui

from ..errors import InputError
from ..freecad_types import DocumentObject, Event, Widget
from . import units
from .qt import QtCore, QtGui, place_of

_DIGITS = 6
_STEPS = {QtCore.Qt.Key_Up: 1, QtCore.Qt.Key_Down: -1, QtCore.Qt.Key_PageUp: 10, QtCore.Qt.Key_PageDown: -10}
_FOCUS = (QtCore.QEvent.FocusIn, QtCore.QEvent.FocusOut)
_MAKES_BOX_PARSE = (*_FOCUS, QtCore.QEvent.Show, QtCore.QEvent.Hide)
_UNREADABLE_STYLE = "color: #a3120b; background: #fde7e5"  # both, so that it reads in a dark theme too

# Called when a field turns red or is corrected; with True once the user has finished with a red one.
listeners: list[Callable[[bool], None]] = []


class FieldGroup(QtGui.QWidget):  # type: ignore[misc]
    """Holds fields that do not apply while it is hidden."""


class QuantityField(QtGui.QWidget):  # type: ignore[misc]
    """A field for one number. `value()` is in `unit`, whichever unit is shown, and stays exact until it is edited.

    FreeCAD's spin box rounds its own value to the decimals that it shows, so the field keeps and steps the value.
    With `automatic`, an empty field shows that text in grey and has the value None. Text that cannot be read
    stays, in red; `problem` then says why, and the value is the one from before the typing began.
    `first_step` is an arrow's step from nothing or 0, and `least_step` the smallest that it ever takes.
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
        first_step: float | None = None,
        least_step: float = 0.0,
    ) -> None:
        super().__init__(objectName=name, toolTip=tooltip)
        self.unit, self.is_touched = unit, False
        self._minimum, self._automatic = minimum, automatic
        self._first_step, self._least_step = first_step, least_step
        self._value: float | None = None
        self._settled: float | None = None  # before the typing began
        self._assumed: float | None = None
        self._stride: float | None = None  # kept while the user steps, so that down undoes up
        self.problem = self._unreadable = ""
        self._is_showing = self._is_typing = False
        self._bound: tuple[DocumentObject, str, object] | None = None

        self.box = Gui.UiLoader().createWidget("Gui::QuantitySpinBox")
        self.box.setProperty("unit", unit if unit in units.CONVERTED else "")
        self.box.setFocusPolicy(QtCore.Qt.StrongFocus)
        self.box.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        self.box.setMinimumWidth(self.fontMetrics().horizontalAdvance("00000000000"))
        self.edit = self.box.findChild(QtGui.QLineEdit)
        self.edit.setValidator(None)  # FreeCAD's drops a typed comma as a thousands separator: 1,5 would be 15
        # FreeCAD's parser is kept from what is typed: it throws on "2 m/s2", out of Python's reach.
        QtCore.QObject.disconnect(self.edit, QtCore.SIGNAL("textChanged(QString)"), self.box, None)
        self.edit.setPlaceholderText(automatic or "")
        self.setFocusProxy(self.box)
        row = QtGui.QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.box, 1)
        if unit and unit not in units.CONVERTED:
            row.addWidget(QtGui.QLabel(unit))

        self._restyle = QtCore.QTimer(self, singleShot=True, interval=0)
        self._restyle.timeout.connect(self._colour)
        self.set_value(value)
        self.edit.textEdited.connect(self._take_typed)
        self.edit.textChanged.connect(self._follow_box)
        self.box.installEventFilter(self)

    def value(self) -> float | None:
        """Return the value in the field's `unit`, or None if the field is empty."""
        return self._value

    def set_value(self, value: float | None) -> None:
        """Show a value that is in the field's `unit`, without announcing a change."""
        self._value = 0.0 if value is None and self._automatic is None else value
        self._stride = None
        self._mark("", "")
        self._show()

    def set_automatic(self, text: str, value: float | None = None) -> None:
        """Say what an empty field stands for, such as "automatic: 1.5". The arrows then step from `value`."""
        self._automatic, self._assumed = text, value
        self.edit.setPlaceholderText(text)

    def bind(self, obj: DocumentObject, name: str) -> None:
        """Offer FreeCAD's expression editor for a property. Writing a plain value to it is left to the caller."""
        binding = Gui.ExpressionBinding(self.box)
        self._bound = obj, name, binding
        binding.bind(obj, name)
        self._show()

    @property
    def has_expression(self) -> bool:
        """Whether an expression sets the value."""
        return self._bound is not None and bool(self.box.property("expression"))

    def eventFilter(self, watched: Widget, event: Event) -> bool:
        """Handle the spin box's wheel, arrows, keys and focus, so that FreeCAD's parser never sees the text."""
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
            self._finish()
        elif kind in _MAKES_BOX_PARSE:
            (self._finish if kind == QtCore.QEvent.FocusOut else self._show)()
            if not self.problem:
                return False
            if kind in _FOCUS:
                self.edit.event(event)
        else:
            if kind == QtCore.QEvent.Resize and self.problem:  # the box is about to put its own text colour back
                self._restyle.start()
            return False
        return True

    def _click(self, event: Event) -> bool:
        option = QtGui.QStyleOptionSpinBox()
        option.initFrom(self.box)
        option.subControls, option.frame = QtGui.QStyle.SC_All, True
        hit = self.box.style().hitTestComplexControl(QtGui.QStyle.CC_SpinBox, option, place_of(event), self.box)
        steps = (hit == QtGui.QStyle.SC_SpinBoxUp) - (hit == QtGui.QStyle.SC_SpinBoxDown)
        self._step(steps)
        return bool(steps)

    def _step(self, steps: int) -> None:
        if not steps or self.has_expression:
            return
        start = (self._assumed if self._value is None else self._value) or 0.0
        size = units.user_unit(self.unit)[1]
        if self._stride is None:
            # A coordinate has to get through 0 in a few steps, however near to it it starts.
            least = max(self._least_step, 1.0 if self._minimum is None and self.unit else 0.0)
            self._stride = size * step_for(start / size, (self._first_step or size) / size, least / size)
        value = float(f"{start + steps * self._stride:.12g}")
        value = 0.0 if abs(value) < 1e-9 * self._stride else value
        self._mark("", "")
        self._take(value if self._minimum is None else max(value, self._minimum))
        self._show()

    def _take_typed(self, text: str) -> None:
        self._is_typing, self._stride = True, None
        # Deleting the number leaves the unit behind.
        is_empty = text.strip() in ("", units.user_unit(self.unit)[0]) and self._automatic is not None
        try:
            value = None if is_empty else units.typed(text, self.unit)
        except InputError as error:
            self._mark(str(error), text)
            self._take(self._settled)  # or the "1" on the way to "1 1/2 inn" would stay
        else:
            self._mark("", "")
            self._take(value)

    def _mark(self, problem: str, text: str) -> None:
        self._unreadable = text
        if problem != self.problem:
            self.problem = problem
            self._colour()
            self.box.setToolTip(f"<qt>{html.escape(problem)}</qt>" if problem else "")
            for listener in listeners:
                listener(False)

    def _colour(self) -> None:
        self.edit.setStyleSheet("")
        self.edit.setStyleSheet(_UNREADABLE_STYLE if self.problem else "")

    def _finish(self) -> None:
        self._show()
        for listener in listeners if self.problem else ():
            listener(True)

    def _follow_box(self, text: str) -> None:
        """Take the value of an expression.

        The box also calls this when it only rewrites the value in its own rounding.
        """
        if self._is_typing or self._is_showing:
            self._is_typing = False
            return
        if self._bound is not None and self.has_expression:
            result = self._bound[0].evalExpression(self.box.property("expression"))
            scale = units.internal_scale(self.unit) if hasattr(getattr(*self._bound[:2]), "Value") else 1.0
            self._mark("", "")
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
        text = self._unreadable if self.problem else text
        self._is_showing, self._is_typing, self._settled = True, False, self._value
        if self.edit.text() != text:
            self.edit.setText(text)
        self._is_showing = False


def step_for(value: float, first: float, least: float) -> float:
    """Return the power of ten that changes the second digit of `value`. From 0 it is that of `first`."""
    wanted = max(abs(value) / 10 if value else first, least)
    return float(10.0 ** math.floor(math.log10(wanted) + 1e-9))


def unreadable_in(form: Widget) -> QuantityField | None:
    """Return the first field in use whose text cannot be read, also on another tab or in a closed section."""
    red: list[QuantityField] = [f for f in form.findChildren(QuantityField) if f.problem and f.isEnabled()]
    gone = [group for group in form.findChildren(FieldGroup) if group.isHidden()] if red else []
    return next((f for f in red if not f.isHidden() and not any(group.isAncestorOf(f) for group in gone)), None)
