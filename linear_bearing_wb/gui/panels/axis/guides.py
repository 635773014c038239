"""The axis panel's fields for all of its shafts at once: how their ends are held, and what they are made of."""

from __future__ import annotations

from typing import Callable

from .... import kinds
from ....axes.guideway import guideway_of
from ....errors import InputError
from ....freecad_types import DocumentObject, Widget
from ....objects.base.properties import assign
from ....parts.shaft_materials import shaft_materials
from ...qt import translate
from ...widgets import Choice, show_row
from .fields import is_bound


def ends_choice(name: str = "clamped") -> Choice:
    """Return a list that chooses between pinned (False) and clamped (True) shaft ends."""
    options = (False, translate("Axis", "Pinned: free to tilt")), (True, translate("Axis", "Clamped: held straight"))
    tooltip = translate(
        "Axis", "A clamped shaft sags up to five times less. Choose pinned unless the support is long, tight and stiff."
    )
    return Choice(options, name=name, tooltip=tooltip)


def material_options() -> list[tuple[str, str]]:
    """Return the shafts' materials as (name, title) pairs."""
    return [(name, name[0].upper() + name[1:]) for name in shaft_materials()]


class GuideFields:
    """The fields for the ends and the material of all of an axis's shafts."""

    def __init__(self, axis: DocumentObject, form: Widget, changed: Callable[[], None]) -> None:
        self._axis, self._form, self._changed = axis, form, changed
        self._ends = ends_choice()
        self._material = Choice(material_options(), name="shaft_material")
        self._edited: list[Choice] = []
        for title, field in (
            (translate("Axis", "Shaft ends"), self._ends),
            (translate("Axis", "Shaft material"), self._material),
        ):
            field.setPlaceholderText(translate("Axis", "They differ"))
            field.changed.connect(lambda field=field: self._edit(field))
            form.addRow(title, field)

    def read(self) -> None:
        """Show each value that all the shafts share. An axis on rails has neither field."""
        for field, properties in self._properties().items():
            values = {getattr(obj, name) for obj, name in properties}
            show_row(self._form, field, bool(values))
            if len(values) == 1:
                field.set_value(*values)
            else:
                field.blockSignals(True)
                field.setCurrentIndex(-1)
                field.blockSignals(False)

    def write(self) -> None:
        """Write the edited fields to every shaft and support."""
        edited, self._edited = self._edited, []
        for field in edited:
            properties = self._properties()[field]
            for obj, name in properties:
                if obj.Document != self._axis.Document or is_bound(obj, name):
                    text = translate(
                        "Axis", "{part} is linked from another file or set by an expression. Change it there."
                    )
                    raise InputError(text.format(part=obj.Label))
            for obj, name in properties:
                assign(obj, **{name: field.value()})

    def _properties(self) -> dict[Choice, list[tuple[DocumentObject, str]]]:
        way = guideway_of(self._axis)
        ends = [
            (support.instance.source, "Clamped")
            if support.instance.kind == kinds.SUPPORT
            else (track.shaft.source, "ClampedInHolders")
            for track in way.tracks
            for support in track.supports
            if not support.is_rail
        ]
        shafts = [(shaft.source, "ShaftMaterial") for shaft in way.shafts]
        return {
            field: [(obj, name) for obj, name in properties if hasattr(obj, name)]
            for field, properties in ((self._ends, ends), (self._material, shafts))
        }

    def _edit(self, field: Choice) -> None:
        self._edited.append(field)
        self._changed()
