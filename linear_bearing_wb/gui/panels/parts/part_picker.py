"""The part picker: inserts bushings and supports from the catalogue, and changes those that are there."""

from __future__ import annotations

import math
from itertools import chain

import FreeCAD as App

from .... import api, kinds
from ....errors import InputError
from ....freecad_types import Document, DocumentObject
from ....objects.base.catalogue_part import carry
from ....objects.base.properties import assign
from ....parts import catalogue
from ....parts.guide_rules import rules_for
from ....parts.names import split_preload
from ....parts.part import RAIL, Part
from ....parts.ratings import bare_name, known_ratings, whose
from ....scene.saved_parts import part_of
from ...qt import QtGui, translate
from ...recompute import recompute
from ...seats import SAME_SIZE, Seat, inset
from ...widgets import Choice, QuantityField, form_layout, show_row, shown
from ..axis.guides import ends_choice
from ..base import Panel
from .insert import InsertPanel
from .part_list import PartList
from .property_form import rebuild
from .spots import PartPlace

_RAIL_LENGTH = 300.0  # mm, until a shaft or the user says otherwise
_USUAL_SERIES = {kinds.BUSHING: "LM", kinds.SUPPORT: "SK"}
_USUAL_RAIL = "MGNR12"
_last_inserted: dict[str, Part] = {}


class _Picker(QtGui.QWidget):  # type: ignore[misc]
    """The list, and the settings that a part has beside its row in it."""

    def __init__(self, kind: str, panel: Panel) -> None:
        super().__init__()
        self.list = PartList(kind == kinds.BUSHING)
        self.length = QuantityField("mm", _RAIL_LENGTH, name="railLength")
        self.clamped = ends_choice()
        self.preload = Choice(
            name="preload", tooltip=translate("Picker", "The maker's preload class, part of the name")
        )
        self.whose = Choice(name="whose", tooltip=translate("Picker", "Makers and editions rate one size differently"))
        self._form = form_layout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setVerticalSpacing(3)
        self._form.addRow(self.list)
        self._form.addRow(translate("Picker", "Rail length"), self.length)
        self._form.addRow(translate("Picker", "Shaft ends"), self.clamped)
        self._form.addRow(translate("Picker", "Preload"), self.preload)
        self._form.addRow(translate("Picker", "Rating of"), self.whose)
        self.list.changed.connect(self._show_settings)
        for field in (self.list, self.length, self.clamped, self.preload, self.whose):
            field.changed.connect(panel.schedule)
        panel.layout.addWidget(self)

    def chosen(self) -> Part:
        part = self.list.part
        if part is None:
            raise InputError(
                translate("Picker", 'No part is listed. Clear the search, a filter or "Only sizes that fit".')
            )
        if (self.preload.value(), self.whose.value()) != _options_of(part):
            name = "-".join(filter(None, (_row_name(part), self.preload.value())))
            part = catalogue.find_part(f"{name} ({self.whose.value()})" if self.whose.value() else name)
        self.list.details.set_part(part)
        return part

    def show_length(self, is_shown: bool) -> None:
        show_row(self._form, self.length, is_shown)

    def _show_settings(self) -> None:
        part = self.list.part
        is_rail = part is not None and part.kind == RAIL
        classes = list(rules_for(part).preloads) if part and part.is_guide_block else []
        ratings = known_ratings(part) if part else ()
        preload, rating = _options_of(part) if part else (None, None)
        self.preload.set_options([(None, translate("Picker", "Not stated")), *((c, c) for c in classes)], preload)
        others = [(whose(each), f"{whose(each)}: C {shown(each.dynamic_rating, 'N', 4)}") for each in ratings]
        unlisted = [(rating, rating)] if rating and rating not in dict(others) else []
        self.whose.set_options([(None, translate("Picker", "As listed")), *others, *unlisted], rating)
        self.show_length(is_rail)
        show_row(self._form, self.clamped, not self.list.has_bushings and not is_rail)
        show_row(self._form, self.preload, bool(classes))
        show_row(self._form, self.whose, bool(ratings))


def _options_of(part: Part) -> tuple[str | None, str | None]:
    return part.preload, whose(part) if part.rating_is_chosen else None


def _row_name(part: Part) -> str:
    split = split_preload(bare_name(part)) if part.preload else None
    return split[0] if split else bare_name(part)


class InsertPartPanel(InsertPanel):
    """Inserts bearings, supports or rails from the catalogue."""

    def __init__(self, doc: Document, kind: str) -> None:
        title = (
            translate("Picker", "Insert bushing") if kind == kinds.BUSHING else translate("Picker", "Insert support")
        )
        super().__init__(doc, title, kind.lower(), kind)
        self.picker = _Picker(kind, self)
        self.layout.addWidget(self.placing)
        self.form.setFocusProxy(self.picker.list.search)

    def usable(self, seats: list[Seat]) -> list[Seat]:
        """Return the seats that can take the part. A rail also goes on a flat face, or under its block."""
        if self.kind == kinds.BUSHING:
            return super().usable(seats)
        round_seats = [seat for seat in super().usable(seats) if seat.rail is None]
        return round_seats or [seat for seat in seats if seat.is_flat] or _one_a_line(seats)

    def seats_changed(self) -> None:
        """List the parts that fit the seats, and choose the most likely one."""
        seats = self.placing.seats
        if seats and seats[0].is_hole is False:
            self.picker.length.set_value(seats[0].length)

        def fits(part: Part) -> bool:
            return all(seat.fits(part) for seat in seats)

        liked = self.picker.list.part or _last_inserted.get(self.kind) or self._usual()
        likely = (liked, *catalogue.series_parts(liked.series), *catalogue.series_parts(_USUAL_SERIES[self.kind]))
        everyday = (part for part in catalogue.all_parts() if part.is_everyday and self.picker.list.is_offered(part))
        if any(seat.is_flat for seat in seats) and not liked.is_guide_rail:
            likely = (catalogue.find_part(_USUAL_RAIL),)
        self.picker.list.offer(fits if seats else None, next(filter(fits, chain(likely, everyday)), None))

    def spots(self) -> list[PartPlace]:
        """Return the places for the chosen part."""
        if self.picker.list.part is None:
            self.keep_only(0)
        part = self.picker.chosen()
        seat = self.placing.seats[0] if self.placing.is_at_ends else None
        is_all_along = seat is not None and seat.is_hole is False
        self.picker.show_length(part.kind == RAIL and not is_all_along)
        if seat is not None and is_all_along:
            self.picker.length.set_value(seat.length)
        length = (self.picker.length.value() if part.kind == RAIL else part.length) or 0.0
        return self.placing.spots(part, length)

    def make(self) -> DocumentObject:
        """Add one of the chosen part."""
        part = self.picker.chosen()
        if self.kind == kinds.BUSHING:
            return api.add_bushing(self.doc, part.name)
        return api.add_support(self.doc, part.name, length=self.picker.length.value() if part.kind == RAIL else None)

    def shape(self, obj: DocumentObject) -> None:
        """Give an object the chosen part and its settings, and rebuild it."""
        if self.kind == kinds.SUPPORT:
            assign(obj, Clamped=self.picker.clamped.value(), Length=max(self.picker.length.value() or 0.0, 0.0))
        carry(obj, self.picker.chosen())
        obj.Proxy.rebuild(obj)

    def apply(self) -> None:
        """Insert the parts, and remember the choice for the next time."""
        super().apply()
        _last_inserted[self.kind] = self.picker.chosen()

    def _usual(self) -> Part:
        return catalogue.find_part("LM8UU" if self.kind == kinds.BUSHING else "SK8")


class ChangePartPanel(Panel):
    """Replaces the selected bearings, supports or rails with another part from the catalogue."""

    def __init__(self, doc: Document, objects: list[DocumentObject]) -> None:
        kind = kinds.kind_of(objects[0]) or ""
        super().__init__(doc, translate("Picker", "Change part"), kind.lower())
        for obj in objects:
            if any(path.lstrip(".") == "PartNumber" for path, _ in obj.ExpressionEngine):
                text = translate(
                    "Picker", "The part number of {name} is set by an expression. Change the expression's source."
                )
                raise InputError(text.format(name=obj.Label))
        self.objects, self.picker = objects, _Picker(kind, self)
        self._has_settings = hasattr(objects[0], "Clamped")
        if self._has_settings:
            self.picker.clamped.set_value(objects[0].Clamped)
            self.picker.length.set_value(objects[0].Length.Value or _RAIL_LENGTH)
        self._was_clamped = self.picker.clamped.value()
        self._first = _carried(objects[0])
        first = self._first
        self.picker.list.only_fitting.setText(translate("Picker", "Only this bore"))
        self.picker.list.only_fitting.setChecked(False)
        self.picker.list.offer(None if first is None else lambda part: _takes_the_same_guide(part, first), first)
        self.form.setFocusProxy(self.picker.list.search)
        self._is_changed = False

    def preview(self) -> None:
        """Give the objects the chosen part, once the user has chosen another."""
        part, is_clamped = self.picker.chosen(), self.picker.clamped.value()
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
        recompute(self.doc)

    def apply(self) -> None:
        """Give every object the chosen part."""
        self._is_changed = True
        self.preview()


def _one_a_line(seats: list[Seat]) -> list[Seat]:
    """Return one selected block for each line, so that blocks in line get one rail."""
    blocks = [seat for seat in seats if seat.rail is not None and seat.is_hole]
    return [seat for i, seat in enumerate(blocks) if not any(seat.is_in_line_with(other) for other in blocks[:i])]


def _takes_the_same_guide(part: Part, other: Part) -> bool:
    return (part.rail, part.is_guide_rail) == (other.rail, other.is_guide_rail) and abs(
        part.bore - other.bore
    ) < SAME_SIZE


def _carried(obj: DocumentObject) -> Part | None:
    try:
        return part_of(obj)
    except InputError:  # a mistyped part number, which the user can correct in this panel
        return None


def _swap(obj: DocumentObject, part: Part) -> None:
    old = _carried(obj)
    if old == part:
        return
    carry(obj, part)
    if hasattr(obj, "BallDiameter"):
        assign(obj, BallDiameter=0.0, BallsPerRow=0)  # they were the old part's
    if old is not None and (old.style == "block") != (part.style == "block"):
        # A pillow block's mounting face is where other parts have their opening, so it lies the other way up.
        name = "Placement" if getattr(obj, "MapMode", "Deactivated") == "Deactivated" else "AttachmentOffset"
        setattr(obj, name, getattr(obj, name).multiply(App.Placement(App.Vector(), App.Vector(0, 0, 1), 180)))
    if old is not None and getattr(obj, "MapMode", "") == "Concentric":
        offset = obj.AttachmentOffset
        if abs(abs(offset.Base.z) - inset(old)) < 1e-6:  # what was flush with its hole stays so
            offset.Base = App.Vector(offset.Base.x, offset.Base.y, math.copysign(inset(part), offset.Base.z))
            obj.AttachmentOffset = offset
