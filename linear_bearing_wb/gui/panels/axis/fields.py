"""Fields for an axis's duty and requirements, by the keywords of `add_axis`."""

from __future__ import annotations

from functools import partial
from typing import Callable, Collection, Sequence

from ....axes.settings import OPTIONAL, SETTINGS, settings_of
from ....calc.life import factors
from ....calc.result import AxisResult
from ....freecad_types import DocumentObject, UserValue, Widget
from ....objects.axis import set_axis
from ...qt import QtCore, QtGui, translate
from ...widgets import Choice, QuantityField, plain_label, plain_tooltip, show_row, shown, wheel_needs_focus
from .setting_titles import choice_titles, name_titles, number_titles, switch_titles, when_empty
from .usual_limits import KEYWORDS, NEED_SHAFTS, USUAL_LIMITS, kind_with, limits_of, note_whose_limits

REQUIREMENTS = (
    "required_life_h",
    "min_static_safety",
    "max_deflection",
    "max_displacement",
    "min_frequency",
    *(keyword for keyword, row in SETTINGS.items() if row.figure),
)
# An arrow's step from an empty field, where 1 of the unit on show would not do.
_FIRST_STEPS = {"stroke": 10.0, "speed": 0.01, "acceleration": 0.1, "deceleration": 0.1, "required_life_h": 1000.0}
_FIRST_STEPS.update(max_deflection=0.01, max_displacement=0.01, dwell=0.1, friction=0.001, drive_stiffness=10.0)


def is_bound(obj: DocumentObject, name: str) -> bool:
    """Return whether an expression sets the property, or a part of it."""
    return any(path.lstrip(".").split(".")[0] == name for path, _ in obj.ExpressionEngine)


class Switch(QtGui.QCheckBox):  # type: ignore[misc]
    """A check box with the same methods as the other fields."""

    changed = QtCore.Signal()  # by the user

    def __init__(self, title: str, name: str, tooltip: str = "") -> None:
        super().__init__(title, objectName=name, toolTip=tooltip)
        self.clicked.connect(lambda *_: self.changed.emit())

    def value(self) -> bool:
        """Return whether the box is checked."""
        return bool(self.isChecked())

    def set_value(self, value: bool) -> None:
        """Check or clear the box, without announcing a change."""
        self.setChecked(value)


class NameField(QtGui.QComboBox):  # type: ignore[misc]
    """A name that may be typed, or chosen from a list of the usual ones. Empty is None."""

    changed = QtCore.Signal()  # by the user

    def __init__(self, names: Sequence[str], name: str, tooltip: str, when_empty: str) -> None:
        super().__init__(objectName=name, toolTip=tooltip, editable=True, minimumContentsLength=8)
        self.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.setInsertPolicy(QtGui.QComboBox.NoInsert)
        wheel_needs_focus(self)
        self.addItems(["", *names])
        self.completer().setCompletionMode(QtGui.QCompleter.PopupCompletion)  # T8 must not become T8x2 by itself
        self.lineEdit().setPlaceholderText(when_empty)
        self._announced: str | None = None
        self.activated.connect(lambda *_: self._announce())
        self.lineEdit().editingFinished.connect(self._announce)

    def value(self) -> str | None:
        """Return the name without blanks around it."""
        return str(self.currentText()).strip() or None

    def set_value(self, value: str | None) -> None:
        """Show a name, without announcing a change."""
        self._announced = value
        self.setCurrentIndex(max(self.findText(value or ""), 0))
        self.setEditText(value or "")

    def _announce(self) -> None:
        if self.value() != self._announced:
            self._announced = self.value()
            self.changed.emit()


class Settings:
    """The fields of an axis's settings. Only what the user changes is written, so the rest keeps its exact value."""

    def __init__(self, changed: Callable[[], None], axis: DocumentObject = None) -> None:
        self._changed, self._axis = changed, axis
        self._fields: dict[str, Widget] = {}
        self._edited: set[str] = set()
        self._kind: Choice | None = None
        self._whose: Widget = None
        self._form: Widget = None
        self._is_on_rails = False

    def add_to(self, form: Widget, *keywords: str) -> None:
        """Add a field for each of these settings to a form layout."""
        numbers, lists, switches = number_titles(), choice_titles(), switch_titles()
        for keyword in keywords:
            row = SETTINGS[keyword]
            # In a field it is being empty, not 0, that leaves a value to the method.
            tooltip = plain_tooltip(row.tooltip.replace("; 0 ", "; empty ", keyword in OPTIONAL))
            field: Widget
            if keyword in switches:
                field = Switch(switches[keyword], keyword, tooltip)
                form.addRow(field)
            elif row.type == "String":
                title, names = name_titles()[keyword]
                field = NameField(names, keyword, tooltip, when_empty(keyword))
                form.addRow(title, field)
            elif keyword in lists:
                field = Choice(lists[keyword][1], name=keyword, tooltip=tooltip)
                form.addRow(lists[keyword][0], field)
            else:
                field = QuantityField(
                    numbers[keyword][1],
                    minimum=None if keyword == "temperature" else 0.0,
                    automatic=when_empty(keyword) if keyword in OPTIONAL else None,
                    name=keyword,
                    tooltip=tooltip,
                    first_step=_FIRST_STEPS.get(keyword),
                )
                if self._axis is not None and not row.switch:
                    field.bind(self._axis, row.property)
                form.addRow(numbers[keyword][0], field)
            field.changed.connect(partial(self._edit, keyword))
            self._fields[keyword] = field

    def add_requirements(self, form: Widget) -> None:
        """Add the fields of the limits, below a list of kinds of machine that fills them in."""
        kinds = ((kind, translate("Limits", kind)) for kind in USUAL_LIMITS)
        self._kind = Choice([(None, translate("Axis", "Your own")), *kinds], name="limits")
        self._kind.changed.connect(self._take_usual_limits)
        self._whose = plain_label(name="whoseLimits")
        form.addRow(translate("Axis", "Limits for"), self._kind)
        form.addRow(self._whose)
        self.add_to(form, *REQUIREMENTS)
        self._form = form

    def hide_requirements(self, hidden: Collection[str]) -> None:
        """Hide the requirements that cannot be checked. Without the shafts' deflection, the axis runs on rails."""
        for keyword in REQUIREMENTS:
            show_row(self._form, self._fields[keyword], keyword not in hidden)
        self._is_on_rails = set(NEED_SHAFTS) <= set(hidden)
        self._show_whose_limits()

    def fit_limits_to_the_guides(self, on_rails: bool) -> None:
        """Where the limits are those of a kind of machine, show that kind's limits for shafts, or for rails."""
        if self._kind is not None and self._kind.value() is not None:
            self.set_values(limits_of(self._kind.value(), on_rails))

    def field(self, keyword: str) -> Widget:
        """Return the field of one setting."""
        return self._fields[keyword]

    def values(self) -> dict[str, UserValue]:
        """Return every field's value by keyword, in the API's units. An empty field is None."""
        is_zero_unset = OPTIONAL.difference(keyword for keyword in self._fields if SETTINGS[keyword].switch)
        values = {keyword: field.value() for keyword, field in self._fields.items()}
        return {keyword: value or None if keyword in is_zero_unset else value for keyword, value in values.items()}

    def set_values(self, values: dict[str, UserValue]) -> None:
        """Show these values, without announcing a change. Keywords that have no field are ignored."""
        present = self.values()
        for keyword, value in values.items():
            if keyword in self._fields and value != present[keyword]:
                self._fields[keyword].set_value(value)
        self._show_whose_limits()

    def read(self) -> None:
        """Show the axis's values, except in fields that the user is editing."""
        held = settings_of(self._axis)
        for keyword, field in self._fields.items():
            is_free = not is_bound(self._axis, SETTINGS[keyword].property)
            if not isinstance(field, QuantityField):
                field.setEnabled(is_free)
            if keyword in self._edited or (is_free and (field.hasFocus() or getattr(field, "problem", ""))):
                del held[keyword]
        self.set_values(held)

    def write(self) -> None:
        """Write the edited fields to the axis. May raise InputError."""
        values = self.values()
        free = [keyword for keyword in self._edited if not is_bound(self._axis, SETTINGS[keyword].property)]
        set_axis(self._axis, **{keyword: values[keyword] for keyword in free})
        if self._edited.intersection(KEYWORDS):
            note_whose_limits(self._axis, settings_of(self._axis))
        self._edited.clear()

    def mark_assumed(self, result: AxisResult | None) -> None:
        """Show in each empty field what the check assumed in its place."""
        taken = _taken(result) if result is not None and result.has_figures else {}
        for keyword in OPTIONAL.intersection(self._fields, number_titles()):
            field, text = self._fields[keyword], when_empty(keyword)
            if result is not None and keyword in result.assumed and keyword != "acceleration":
                text = translate("Axis", "assumed")
                if taken.get(keyword) is not None:
                    text += ": " + shown(taken[keyword], field.unit, 4 if keyword == "stroke" else 3)
            field.set_automatic(text, taken.get(keyword))

    def _edit(self, keyword: str) -> None:
        self._edited.add(keyword)
        self._show_whose_limits()
        self._changed()

    def _take_usual_limits(self) -> None:
        if self._kind is not None and self._kind.value() is not None:
            limits = limits_of(self._kind.value(), self._is_on_rails)
            self._edited.update(limits)
            self.set_values(limits)
            self._changed()

    def _show_whose_limits(self) -> None:
        if self._kind is None:
            return
        values = self.values()
        self._kind.set_value(kind_with(values))
        if kind_with(values):
            text = translate("Axis", "These are the workbench's own suggestions.")
        elif values["max_deflection"] is None and values["max_displacement"] is None:
            text = translate("Axis", "Without a limit, any deflection passes.")
        else:
            text = ""
        self._whose.setText(text)
        self._whose.setVisible(bool(text))


def _taken(result: AxisResult) -> dict[str, float | None]:
    return {
        "stroke": result.stroke,
        "speed": result.speed,
        "cycles_per_minute": result.cycles_per_minute,
        "load_factor": max((b.factors.load for b in result.bushings if b.factors), default=None),
        "min_static_safety": result.required_static_safety,
        "friction": max(factors.friction_coefficient(b.part) for b in result.bushings),
        "seal_drag": max(factors.seal_drag(b.part) for b in result.bushings),
    }
