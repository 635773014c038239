"""Fields for an axis's duty and requirements, by the keywords of `add_axis`."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from ....axes.settings import CHOICES, NUMBERS, OPTIONAL, settings_of
from ....calc import choices, factors
from ....calc.result import AxisResult
from ....objects.axis import Axis, set_axis
from ...qt import translate
from ...widgets import Choice, QuantityField, plain_tooltip, shown

REQUIREMENTS = ("required_life_h", "min_static_safety", "max_deflection")
_PROPERTIES = {**{keyword: name for keyword, (name, _) in NUMBERS.items()}, **CHOICES, "method": "Method"}
_TOOLTIPS = {prop.name: prop.tooltip for prop in Axis.PROPERTIES}


def is_bound(obj: Any, name: str) -> bool:
    """Whether an expression sets the property, or a part of it."""
    return any(path.lstrip(".").split(".")[0] == name for path, _ in obj.ExpressionEngine)


def _numbers() -> dict[str, tuple[str, str]]:
    return {
        "stroke": (translate("Axis", "Stroke"), "mm"),
        "speed": (translate("Axis", "Speed"), "m/s"),
        "acceleration": (translate("Axis", "Acceleration"), "m/s^2"),
        "deceleration": (translate("Axis", "Deceleration"), "m/s^2"),
        "cycles_per_minute": (translate("Axis", "Cycles a minute"), ""),
        "dwell": (translate("Axis", "Dwell at each end"), "s"),
        "rpm": (translate("Axis", "Shaft rotation"), "rpm"),
        "load_factor": (translate("Axis", "Load factor fW"), ""),
        "temperature": (translate("Axis", "Temperature"), "°C"),
        "friction": (translate("Axis", "Friction coefficient"), ""),
        "seal_drag": (translate("Axis", "Seal drag"), "N"),
        "reliability": (translate("Axis", "Reliability"), "%"),
        "required_life_h": (translate("Axis", "Life at least"), "h"),
        "min_static_safety": (translate("Axis", "Static safety at least"), ""),
        "max_deflection": (translate("Axis", "Deflection at most"), "mm"),
    }


def _choices() -> dict[str, tuple[str, list[tuple[str | None, str]]]]:
    machines = (
        translate("Axis", "Industrial machine"),
        translate("Axis", "Industrial machine with vibration or impact"),
        translate("Axis", "Machine tool"),
        translate("Axis", "Machine tool with vibration or impact"),
        translate("Axis", "Normal operation"),
        translate("Axis", "Smooth motion"),
        translate("Axis", "Vibration or impact"),
    )
    dirt = (translate("Axis", "Normal"), translate("Axis", "Slightly dirty"), translate("Axis", "Dirty"))
    methods = (translate("Axis", "Catalogue: the makers' formulas"), translate("Axis", "Elastic: ball by ball"))
    lubricants = (translate("Axis", "Grease"), translate("Axis", "Oil"))
    return {
        "method": (translate("Axis", "Method"), list(zip(choices.METHODS, methods))),
        "lubricant": (translate("Axis", "Lubricant"), list(zip(choices.LUBRICANTS, lubricants))),
        "environment": (translate("Axis", "Environment"), list(zip(choices.RELUBRICATION_KM, dirt))),
        "machine": (
            translate("Axis", "Kind of machine"),
            [(None, translate("Axis", "Unspecified")), *zip(choices.STATIC_SAFETY_BY_MACHINE, machines)],
        ),
    }


def _when_empty(keyword: str) -> str:
    if keyword == "deceleration":
        return translate("Axis", "as the acceleration")
    if keyword in ("required_life_h", "max_deflection"):
        return translate("Axis", "no limit")
    return translate("Axis", "not given")


class Settings:
    """Only what the user changes is written, so the rest keeps its exact value or its expression."""

    def __init__(self, changed: Callable[[], None], axis: Any = None) -> None:
        self._changed, self._axis = changed, axis
        self._fields: dict[str, Any] = {}
        self._edited: set[str] = set()

    def add_to(self, form: Any, *keywords: str) -> None:
        numbers, lists = _numbers(), _choices()
        for keyword in keywords:
            name = _PROPERTIES[keyword]
            # In a field it is being empty, not 0, that leaves a value to the method.
            tooltip = plain_tooltip(_TOOLTIPS[name].replace("0 ", "empty ", keyword in OPTIONAL))
            if keyword in lists:
                title, options = lists[keyword]
                field: Any = Choice(options, name=keyword, tooltip=tooltip)
            else:
                title, unit = numbers[keyword]
                automatic = _when_empty(keyword) if keyword in OPTIONAL else None
                minimum = None if keyword == "temperature" else 0.0
                field = QuantityField(unit, minimum=minimum, automatic=automatic, name=keyword, tooltip=tooltip)
                if self._axis is not None:
                    field.bind(self._axis, name)
            field.changed.connect(partial(self._edit, keyword))
            form.addRow(title, field)
            self._fields[keyword] = field

    def values(self) -> dict[str, Any]:
        values = {keyword: field.value() for keyword, field in self._fields.items()}
        return {keyword: value or None if keyword in OPTIONAL else value for keyword, value in values.items()}

    def set_values(self, values: dict[str, Any]) -> None:
        for keyword, value in values.items():
            if keyword in self._fields and value != self.values()[keyword]:
                self._fields[keyword].set_value(value)

    def read(self) -> None:
        """Show what the axis holds."""
        held = {**settings_of(self._axis), "method": self._axis.Method}
        for keyword, field in self._fields.items():
            if isinstance(field, Choice):
                field.setEnabled(not is_bound(self._axis, _PROPERTIES[keyword]))
            if keyword in self._edited or (field.hasFocus() and not is_bound(self._axis, _PROPERTIES[keyword])):
                del held[keyword]
        self.set_values(held)

    def write(self) -> None:
        values = self.values()
        free = [keyword for keyword in self._edited if not is_bound(self._axis, _PROPERTIES[keyword])]
        set_axis(self._axis, **{keyword: values[keyword] for keyword in free})
        self._edited.clear()

    def mark_assumed(self, result: AxisResult | None) -> None:
        """Say in each empty field what the check took in its place."""
        taken = _taken(result) if result is not None and result.has_figures else {}
        for keyword in OPTIONAL.intersection(self._fields).difference(CHOICES):
            field, text = self._fields[keyword], _when_empty(keyword)
            if result is not None and keyword in result.assumed and keyword != "acceleration":
                text = translate("Axis", "assumed")
                if taken.get(keyword) is not None:
                    text += ": " + shown(taken[keyword], field.unit, 4 if keyword == "stroke" else 3)
            field.set_automatic(text)

    def _edit(self, keyword: str) -> None:
        self._edited.add(keyword)
        self._changed()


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
