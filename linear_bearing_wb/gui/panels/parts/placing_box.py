"""The fields that say where new parts go: on the selected seats, or at a point."""

from __future__ import annotations

from typing import Any, NamedTuple

import FreeCAD as App

from .... import kinds
from ...placing import can_follow, gets_joint
from ...qt import QtCore, QtGui, translate
from ...snapping import Seat, upright
from ...widgets import Choice, QuantityField, form_layout, plain_label, show_row, shown

_X, _Y, _Z = App.Vector(1, 0, 0), App.Vector(0, 1, 0), App.Vector(0, 0, 1)


class Spot(NamedTuple):
    placement: Any  # in the world
    seat: Seat | None


class PlacingBox(QtGui.QGroupBox):  # type: ignore[misc]
    changed = QtCore.Signal()

    def __init__(self, doc: Any, kind: str) -> None:
        super().__init__(translate("Placing", "Place"))
        self.doc, self.kind = doc, kind
        self.seats: list[Seat] = []
        self.where = plain_label(name="where")
        self.point = [QuantityField("mm", minimum=None, name=name) for name in "xyz"]
        self.along = Choice(((i, name) for i, name in enumerate("XYZ")), name="along")
        self.position = QuantityField("mm", minimum=None, name="position")
        self.count = QtGui.QSpinBox(minimum=1, maximum=20, objectName="count")
        self.count.setToolTip(translate("Placing", "How many go on each shaft"))
        self.spacing = QuantityField("mm", automatic="", name="spacing")
        self.spacing.setToolTip(translate("Placing", "From centre to centre"))
        self.turn = QuantityField("deg", minimum=None, name="turn")
        self.turn.setToolTip(translate("Placing", "About the shaft. At 0 a foot or an opening faces down."))
        self.flip = QtGui.QCheckBox(translate("Placing", "Flip"), objectName="flip")
        self.flip.setToolTip(translate("Placing", "Turn the part end for end"))
        self.follow = QtGui.QCheckBox(objectName="follow")
        self.follow.setToolTip(translate("Placing", "The part then moves with what it was snapped to"))

        self._counts, self._turns = _row(self.count, self.spacing), _row(self.turn, self.flip)
        self._form = form_layout(self)
        self._form.addRow(self.where)
        for name, field in zip("XYZ", self.point):
            self._form.addRow(name, field)
        self._form.addRow(translate("Placing", "Along"), self.along)
        self._form.addRow(translate("Placing", "Position"), self.position)
        self._form.addRow(translate("Placing", "Count, spacing"), self._counts)
        self._form.addRow(translate("Placing", "Turn"), self._turns)
        self._form.addRow(self.follow)
        inputs: tuple[Any, ...] = (*self.point, self.along, self.position, self.spacing, self.turn)
        for each in inputs:
            each.changed.connect(self._announce)
        for signal in (self.count.valueChanged, self.flip.toggled, self.follow.toggled):
            signal.connect(self._announce)
        # At once, and not with the preview: the next key may already be meant for the spacing.
        self.spacing.setEnabled(False)
        self.count.valueChanged.connect(lambda count: self.spacing.setEnabled(count > 1))

    @property
    def follows(self) -> bool:
        return bool(self.follow.isChecked())

    def set_seats(self, seats: list[Seat]) -> None:
        self.blockSignals(True)
        self.seats = seats
        first = seats[0] if seats else None
        is_shaft = self.kind == kinds.SHAFT
        is_along = first is not None and not first.is_flush and not is_shaft
        for field in (*self.point, self.along):
            show_row(self._form, field, not seats)
        show_row(self._form, self.position, bool(seats))
        show_row(self._form, self._counts, is_along)
        show_row(self._form, self._turns, not is_shaft)
        self.where.setText(self._described())
        self.follow.setVisible(bool(seats))
        if first is not None:
            self._form.labelForField(self.position).setText(
                translate("Placing", "Position") if is_along else translate("Placing", "Offset")
            )
            self.position.setToolTip(
                translate("Placing", "Of the middle, from the start of the shaft")
                if is_along
                else translate("Placing", "Along the shaft, from where it was snapped")
            )
            self.position.set_value(_clicked(first) if is_along else 0.0)
            self.count.setValue(2 if is_along and self.kind == kinds.SUPPORT and first.at is None else 1)
            self._offer_following(first)
        self.blockSignals(False)

    def free_spot(self) -> Spot:
        origin = App.Vector(*(field.value() for field in self.point))
        return Spot(self._placement(origin, (_X, _Y, _Z)[self.along.value()]), None)

    def spots(self, length: float, inset: float, *, stands_on_face: bool = False) -> list[Spot]:
        """For a part that is `length` long, and whose centre is `inset` behind a face that it is flush with."""
        if not self.seats:
            return [self.free_spot()]
        first, spots = self.seats[0], []
        for seat in self.seats:
            typed = self.position.value() or 0.0
            direction = seat.direction
            if not seat.is_flush:
                middle = _clicked(seat) if first.is_flush else self._level_with(first, seat, typed)
                heights = self._spread(seat, middle, length)
            elif seat.is_hole and stands_on_face:
                heights, direction = [typed * first.is_flush - length / 2], direction * -1
            else:
                heights = [typed * first.is_flush + (inset if seat.is_hole is not False else length / 2)]
            spots += [Spot(self._placement(seat.origin + seat.direction * h, direction), seat) for h in heights]
        return spots

    def _level_with(self, first: Seat, seat: Seat, position: float) -> float:
        """Parts on parallel shafts lie abreast, however each shaft was clicked."""
        if first.direction.cross(seat.direction).Length > 1e-6 or first.is_in_line_with(seat):
            return position if seat is first else _clicked(seat)
        return float((first.origin + first.direction * position - seat.origin).dot(seat.direction))

    def _spread(self, seat: Seat, middle: float, length: float) -> list[float]:
        count = 1 if length >= seat.length else self.count.value()
        to_ends = (seat.length - length) / max(count - 1, 1)
        usual = to_ends if self.kind == kinds.SUPPORT else min(3 * length, to_ends)
        self.spacing.set_automatic(shown(usual, "mm", 5) if count > 1 else "")
        return [middle + (i - (count - 1) / 2) * (self.spacing.value() or usual) for i in range(count)]

    def _placement(self, origin: Any, direction: Any) -> Any:
        turn = upright(direction).multiply(App.Rotation(_Z, self.turn.value()))
        return App.Placement(origin, turn.multiply(App.Rotation(_Y, 180 * self.flip.isChecked())))

    def _offer_following(self, seat: Seat) -> None:
        is_joint = self.kind == kinds.BUSHING and gets_joint(self.doc, seat)
        is_possible = is_joint or can_follow(self.doc, seat)
        if is_joint:
            self.follow.setText(translate("Placing", "Add a slider joint"))
        elif is_possible:
            self.follow.setText(translate("Placing", "Attach, so that it follows"))
        else:
            self.follow.setText(translate("Placing", "Cannot attach across a link or container"))
        self.follow.setEnabled(is_possible)
        # A shaft that followed its bushing would travel with the carriage.
        self.follow.setChecked(is_possible and seat.kind != kinds.BUSHING)

    def _described(self) -> str:
        if not self.seats:
            if self.kind == kinds.SHAFT:
                return translate("Placing", "Click a hole, bushing or support to snap to it; with Ctrl, several.")
            return translate("Placing", "Click a shaft, hole or circular edge to snap to it; with Ctrl, several.")
        first = self.seats[0]
        text = {
            True: translate("Placing", "In a hole of {size} in {name}"),
            False: translate("Placing", "On a shaft of {size}: {name}"),
            None: translate("Placing", "On a circle of {size} in {name}"),
        }[first.is_hole].format(size=shown(first.diameter, "mm", 5), name=first.pick.obj.Label)
        more = translate("Placing", "{place}, and {count} more").format(place=text, count=len(self.seats) - 1)
        return more if len(self.seats) > 1 else text

    def _announce(self, *_: Any) -> None:
        self.changed.emit()


def _clicked(seat: Seat) -> float:
    """A click is not meant to the micrometre."""
    return seat.length / 2 if seat.at is None else float(round(seat.at))


def _row(*widgets: Any) -> Any:
    holder = QtGui.QWidget()
    layout = QtGui.QHBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        layout.addWidget(widget, int(isinstance(widget, QuantityField)))
    return holder
