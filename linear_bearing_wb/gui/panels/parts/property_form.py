"""Fields for an object's properties, made from the same table that makes the properties."""

from __future__ import annotations

from functools import partial
from typing import Iterable, NamedTuple, Sequence

from ....errors import InputError, not_negative
from ....freecad_types import Document, DocumentObject, UserValue, Widget
from ....objects.base.properties import Property, assign
from ....objects.following import leader_of
from ... import units
from ...qt import QT_TRANSLATE_NOOP, QtCore, QtGui, translate
from ...recompute import recompute
from ...widgets import Choice, QuantityField, form_layout, show_row
from ..base import Panel

_UNITS = {"Length": "mm", "Distance": "mm", "Force": "N", "Speed": "m/s", "Pressure": "MPa"}
# A document stores the keys; only what is on show is translated.
_CHOICES = {
    "to suit the bushing": QT_TRANSLATE_NOOP("Choice", "To suit the bushing"),
    "closed": QT_TRANSLATE_NOOP("Choice", "Closed"),
    "clamping": QT_TRANSLATE_NOOP("Choice", "Clamping"),
    "open": QT_TRANSLATE_NOOP("Choice", "Open"),
    "recommended": QT_TRANSLATE_NOOP("Choice", "As recommended"),
    "3D printed": QT_TRANSLATE_NOOP("Choice", "3D printed"),
    "for an adjustable bushing": QT_TRANSLATE_NOOP("Choice", "If adjustable"),
    "always": QT_TRANSLATE_NOOP("Choice", "Always"),
    "never": QT_TRANSLATE_NOOP("Choice", "Never"),
    "ball": QT_TRANSLATE_NOOP("Choice", "Balls"),
    "roller": QT_TRANSLATE_NOOP("Choice", "Rollers"),
    "ball_bushing": QT_TRANSLATE_NOOP("Choice", "Ball bushing"),
    "slide_rotary": QT_TRANSLATE_NOOP("Choice", "Slide rotary bush"),
    "stroke_bush": QT_TRANSLATE_NOOP("Choice", "Stroke bush"),
    "slide_guide": QT_TRANSLATE_NOOP("Choice", "Slide guide"),
    "ball_spline": QT_TRANSLATE_NOOP("Choice", "Ball spline"),
    "slide_table": QT_TRANSLATE_NOOP("Choice", "Slide table"),
}


class PropertyRow(NamedTuple):
    """One property that a form shows, with its title."""

    name: str  # of the property
    text: str
    zero: str | None = None  # what 0 stands for; the field is then empty
    unit: str = ""  # of a plain number


class PropertyForm(QtGui.QGroupBox):  # type: ignore[misc]
    """A box with one field for each of some properties of an object."""

    changed = QtCore.Signal()

    def __init__(self, title: str, properties: Iterable[Property], rows: Iterable[PropertyRow]) -> None:
        super().__init__(title)
        known = {prop.name: prop for prop in properties}
        self.rows = {row.name: row for row in rows}
        self._properties = {name: known[name] for name in self.rows}
        self.fields: dict[str, Widget] = {}
        self._edited: set[str] = set()
        self.form = form_layout(self)
        for name, row in self.rows.items():
            prop = known[name]
            field = self.fields[name] = self._field(prop, row)
            field.setObjectName(name)
            field.setToolTip(translate("App::Property", prop.tooltip))
            self.form.addRow(*([field] if prop.type == "Bool" else [row.text, field]))
            if prop.default is not None:
                self._show(name, prop.default)

    def value(self, name: str) -> UserValue:
        """Return a field's value in the unit in which the property stores it."""
        field, prop = self.fields[name], self._properties[name]
        if isinstance(field, QuantityField):
            value = (field.value() or 0.0) * self._scale(name)
            if "Temperature" not in name:
                not_negative(self.rows[name].text, field.value() or 0.0)  # FreeCAD would quietly make it 0
            return round(value) if prop.type == "Integer" else value
        if prop.type == "Bool":
            return field.isChecked()
        return field.text().strip() if prop.type == "String" else field.value()

    def set_value(self, name: str, value: UserValue) -> None:
        """Set a field as if the user had entered the value."""
        self._edited.add(name)
        self._show(name, value)

    def load(self, obj: DocumentObject) -> None:
        """Show an object's present values."""
        for name in self.rows:
            self._show(name, getattr(obj, name))

    def bind(self, obj: DocumentObject) -> None:
        """Offer FreeCAD's expression editor for the object's number properties."""
        for name, field in self.fields.items():
            if isinstance(field, QuantityField) and self._properties[name].type != "Integer":
                field.bind(obj, name)

    def write(self, obj: DocumentObject, together_with: Sequence[DocumentObject] = ()) -> None:
        """Write only the edited fields to an object, so that parts edited together keep their other differences."""
        driven = {path.lstrip(".") for path, _ in obj.ExpressionEngine}
        for name in self._edited:
            if name not in driven:
                assign(obj, **{name: self.value(name)})
            elif leader_of(obj, name) not in together_with and not getattr(self.fields[name], "has_expression", False):
                text = translate("Panel", "{field} of {name} is set by an expression. Change the expression's source.")
                raise InputError(text.format(field=self.rows[name].text, name=obj.Label))

    def show_rows(self, is_shown: bool, *names: str) -> None:
        """Show or hide the fields of these properties."""
        for name in names:
            show_row(self.form, self.fields[name], is_shown)

    def _field(self, prop: Property, row: PropertyRow) -> Widget:
        if prop.type == "Bool":
            field = QtGui.QCheckBox(row.text)
            signal = field.clicked
        elif prop.type == "String":
            field = QtGui.QLineEdit(placeholderText=row.zero or "")
            signal = field.textEdited
        elif prop.choices:
            field = Choice((key, _choice_title(key)) for key in prop.choices)
            signal = field.changed
        else:
            minimum = None if "Temperature" in prop.name else 0.0
            unit, least_step = _UNITS.get(prop.type, row.unit), float(prop.type == "Integer")
            field = QuantityField(unit, minimum=minimum, automatic=row.zero, least_step=least_step)
            signal = field.changed
        signal.connect(partial(self._announce, prop.name))
        return field

    def _scale(self, name: str) -> float:
        return units.internal_scale(_UNITS.get(self._properties[name].type, ""))

    def _show(self, name: str, value: UserValue) -> None:
        field, kind = self.fields[name], self._properties[name].type
        if isinstance(field, QuantityField):
            number = value.Value if hasattr(value, "Value") else value
            field.set_value(number / self._scale(name) or None)
        elif kind == "Bool":
            field.setChecked(value)
        elif kind == "String":
            if field.text().strip() != value:  # or the cursor would jump while the user types
                field.setText(value)
        else:
            field.set_value(value)

    def _announce(self, name: str, *_: object) -> None:
        self._edited.add(name)
        self.changed.emit()


def _choice_title(key: str) -> str:
    """Return a choice's title. One without a title shows its key as words, and a fit such as h6 stays as it is."""
    return translate("Choice", _CHOICES.get(key) or (key.replace("_", " ").capitalize() if "_" in key else key))


def rebuild(objects: Iterable[DocumentObject]) -> None:
    """Rebuild changed objects now. FreeCAD's recompute would print an InputError as a traceback, and not raise it."""
    for obj in objects:
        if "Touched" in obj.State:
            obj.Proxy.execute(obj)


class EditPanel(Panel):
    """Edits the properties of objects of one kind through its `forms`."""

    def __init__(
        self, doc: Document, title: str, icon_name: str, objects: list[DocumentObject], forms: list[PropertyForm]
    ) -> None:
        super().__init__(doc, title, icon_name)
        self.objects, self.forms = objects, forms
        for form in forms:
            self.layout.addWidget(form)
            form.changed.connect(self.schedule)

    def start(self) -> None:
        """Show the first object's values."""
        for form in self.forms:
            form.load(self.objects[0])
            if len(self.objects) == 1:
                form.bind(self.objects[0])

    def preview(self) -> None:
        """Write the edited fields to every object, and rebuild them."""
        for obj in self.objects:
            for form in self.forms:
                form.write(obj, self.objects)
        rebuild(self.objects)
        recompute(self.doc)
