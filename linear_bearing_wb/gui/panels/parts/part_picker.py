"""The part picker: inserts bushings and supports from the catalogue, and changes those that are there."""

from __future__ import annotations

import math
from typing import Any

import FreeCAD as App

from .... import api, kinds
from ....errors import InputError
from ....objects.base.catalogue_part import carry
from ....objects.base.properties import assign
from ....parts import catalogue
from ....parts.part import RAIL, Part
from ....scene.saved_parts import part_of
from ...qt import QtGui, translate
from ...snapping import SAME_SIZE, inset
from ...widgets import QuantityField, form_layout, show_row
from ..base import Panel
from .insert import InsertPanel
from .part_list import PartList
from .placing_box import Spot
from .property_form import rebuild

_RAIL_LENGTH = 300.0  # mm, until a shaft or the user says otherwise
_USUAL_SERIES = {kinds.BUSHING: "LM", kinds.SUPPORT: "SK"}
_last_inserted: dict[str, Part] = {}


class _Picker(QtGui.QWidget):  # type: ignore[misc]
    """The list, and the two settings that a support has beside its part number."""

    def __init__(self, kind: str, panel: Panel) -> None:
        super().__init__()
        self.list = PartList(kind == kinds.BUSHING)
        self.length = QuantityField("mm", _RAIL_LENGTH, name="railLength")
        self.clamped = QtGui.QCheckBox(translate("Picker", "Count it as a clamp"), objectName="clamped")
        self.clamped.setToolTip(
            translate("Picker", "A clamp holds the shaft straight. Otherwise it counts as a pin, which bends more.")
        )
        self._form = form_layout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.addRow(self.list)
        self._form.addRow(translate("Picker", "Rail length"), self.length)
        self._form.addRow(self.clamped)
        self.list.changed.connect(self._show_settings)
        for signal in (self.list.changed, self.length.changed, self.clamped.toggled):
            signal.connect(panel.schedule)
        panel.layout.addWidget(self)

    def chosen(self) -> Part:
        if self.list.part is None:
            raise InputError(
                translate("Picker", 'No part is listed. Clear the search, a filter or "Only sizes that fit".')
            )
        return self.list.part

    def _show_settings(self) -> None:
        is_rail = self.list.part is not None and self.list.part.kind == RAIL
        show_row(self._form, self.length, is_rail)
        self.clamped.setVisible(not self.list.has_bushings and not is_rail)


class InsertPartPanel(InsertPanel):
    def __init__(self, doc: Any, kind: str) -> None:
        title = (
            translate("Picker", "Insert bushing") if kind == kinds.BUSHING else translate("Picker", "Insert support")
        )
        super().__init__(doc, title, kind.lower(), kind)
        self.picker = _Picker(kind, self)
        self.layout.addWidget(self.placing)
        self.form.setFocusProxy(self.picker.list.search)

    def seats_changed(self) -> None:
        seats = self.placing.seats
        if seats and seats[0].is_hole is False:
            self.picker.length.set_value(seats[0].length)

        def fits(part: Part) -> bool:
            return all(seat.fits(part) for seat in seats)

        liked = self.picker.list.part or _last_inserted.get(self.kind) or self._usual()
        likely = (liked, *catalogue.series_parts(liked.series), *catalogue.series_parts(_USUAL_SERIES[self.kind]))
        self.picker.list.offer(fits if seats else None, next(filter(fits, likely), None))

    def spots(self) -> list[Spot]:
        if self.picker.list.part is None:
            self.keep_only(0)
        part = self.picker.chosen()
        length = (self.picker.length.value() if part.kind == RAIL else part.length) or 0.0
        return self.placing.spots(length, inset(part), stands_on_face=self.kind == kinds.SUPPORT)

    def make(self) -> Any:
        part = self.picker.chosen()
        if self.kind == kinds.BUSHING:
            return api.add_bushing(self.doc, part.name)
        return api.add_support(self.doc, part.name, length=self.picker.length.value() if part.kind == RAIL else None)

    def shape(self, obj: Any) -> None:
        if self.kind == kinds.SUPPORT:
            assign(obj, Clamped=self.picker.clamped.isChecked(), Length=max(self.picker.length.value() or 0.0, 0.0))
        carry(obj, self.picker.chosen())
        obj.Proxy.rebuild(obj)

    def apply(self) -> None:
        super().apply()
        _last_inserted[self.kind] = self.picker.chosen()

    def _usual(self) -> Part:
        return catalogue.find_part("LM8UU" if self.kind == kinds.BUSHING else "SK8")


class ChangePartPanel(Panel):
    def __init__(self, doc: Any, objects: list[Any]) -> None:
        kind = kinds.kind_of(objects[0]) or ""
        super().__init__(doc, translate("Picker", "Change part"), kind.lower())
        for obj in objects:
            if any(path.lstrip(".") == "PartNumber" for path, _ in obj.ExpressionEngine):
                text = translate(
                    "Picker", "The part number of {name} is set by an expression. Change what that refers to."
                )
                raise InputError(text.format(name=obj.Label))
        self.objects, self.picker = objects, _Picker(kind, self)
        self._has_settings = hasattr(objects[0], "Clamped")
        if self._has_settings:
            self.picker.clamped.setChecked(objects[0].Clamped)
            self.picker.length.set_value(objects[0].Length.Value or _RAIL_LENGTH)
        self._was_clamped = self.picker.clamped.isChecked()
        self._first = _carried(objects[0])
        bore = None if self._first is None else self._first.bore
        self.picker.list.only_fitting.setText(translate("Picker", "Only this bore"))
        self.picker.list.only_fitting.setChecked(False)
        self.picker.list.offer(None if bore is None else lambda part: abs(part.bore - bore) < SAME_SIZE, self._first)
        self.form.setFocusProxy(self.picker.list.search)
        self._is_changed = False

    def preview(self) -> None:
        part, is_clamped = self.picker.chosen(), self.picker.clamped.isChecked()
        # Merely opening the panel on parts that differ must not make them alike.
        self._is_changed |= part != self._first
        for obj in self.objects:
            if self._has_settings and is_clamped != self._was_clamped:
                assign(obj, Clamped=is_clamped)
            if self._has_settings and part.kind == RAIL and (self.picker.length.is_touched or not obj.Length.Value):
                assign(obj, Length=max(self.picker.length.value() or 0.0, 0.0))
            if self._is_changed:
                _swap(obj, part)
        self._was_clamped = is_clamped
        rebuild(self.objects)
        self.doc.recompute()

    def apply(self) -> None:
        self._is_changed = True
        self.preview()


def _carried(obj: Any) -> Part | None:
    try:
        return part_of(obj)
    except InputError:  # a mistyped part number, which the panel is there to mend
        return None


def _swap(obj: Any, part: Part) -> None:
    old = _carried(obj)
    if old == part:
        return
    carry(obj, part)
    if hasattr(obj, "BallDiameter"):
        assign(obj, BallDiameter=0.0, BallsPerRow=0)  # they were the old part's
    if old is not None and getattr(obj, "MapMode", "") == "Concentric":
        offset = obj.AttachmentOffset
        if abs(abs(offset.Base.z) - inset(old)) < 1e-6:  # what was flush with its hole stays so
            offset.Base = App.Vector(offset.Base.x, offset.Base.y, math.copysign(inset(part), offset.Base.z))
            obj.AttachmentOffset = offset
