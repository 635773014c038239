"""The fields that say where new parts go: on the selected seats, or at a point."""

from __future__ import annotations

import FreeCAD as App

from .... import kinds
from ....freecad_types import Document, Vector, Widget
from ....objects.assembly.new_parts import carriage_on
from ....objects.joining import active_assembly
from ....parts.part import RAIL, Part
from ....scene.instances import Instance
from ....solids.primitives import X, Y, Z
from ...placing import can_follow, gets_joint
from ...qt import QtCore, QtGui, translate
from ...quantity_field import FieldGroup
from ...seats import Seat
from ...widgets import Choice, QuantityField, form_layout, plain_label, show_row, shown, wheel_needs_focus
from ..loads.place import VectorField
from .spots import PartPlace, Placing

PAIR_SPACING = 100.0  # mm, until the user says otherwise


class PlacingBox(QtGui.QGroupBox):  # type: ignore[misc]
    """The fields for the position, number and angle of new parts."""

    changed = QtCore.Signal()

    def __init__(self, doc: Document, kind: str) -> None:
        super().__init__(translate("Placing", "Place"))
        self.doc, self.kind = doc, kind
        self.seats: list[Seat] = []
        self._part: Part | None = None
        self._carriage: Instance | None = None
        self.where = plain_label(name="where")
        self.point = VectorField("mm", "point")
        self.along = Choice(enumerate("XYZ"), name="along")
        self.pair = QtGui.QCheckBox(translate("Placing", "A pair, with the second like the first"), objectName="pair")
        self.apart = QuantityField("mm", PAIR_SPACING, minimum=None, name="apart")
        self.apart.setToolTip(translate("Placing", "From centre to centre. Use a negative value for the other side"))
        self.side = Choice(enumerate((translate("Placing", "Beside"), translate("Placing", "Above"))), name="side")
        self.at_ends = QtGui.QCheckBox(objectName="atEnds")
        self.at_ends.setToolTip(
            translate("Placing", "If they are attached, they stay at the ends when the shaft gets longer")
        )
        self.position = QuantityField("mm", minimum=None, name="position")
        self.count = QtGui.QSpinBox(minimum=1, maximum=20, objectName="count")
        wheel_needs_focus(self.count)
        self.count.setToolTip(translate("Placing", "How many go on each shaft or rail"))
        self.spacing = QuantityField("mm", automatic="", name="spacing")
        self.spacing.setToolTip(translate("Placing", "From centre to centre"))
        self.turn = QuantityField("deg", minimum=None, name="turn", first_step=10.0)
        self.turn.setToolTip(
            translate("Placing", "The angle about the shaft. At 0, feet are down and mounting faces are up")
        )
        self.flip = QtGui.QCheckBox(translate("Placing", "Flip"), objectName="flip")
        self.flip.setToolTip(translate("Placing", "Turn the part end for end"))
        self.follow = QtGui.QCheckBox(objectName="follow")
        self.follow.setToolTip(translate("Placing", "The part then moves with what it was snapped to"))
        self.same_carriage = QtGui.QCheckBox(objectName="sameCarriage", checked=True)
        self.same_carriage.setToolTip(
            translate("Placing", "Without this, the new bearings get a slider joint of their own")
        )

        self._counts, self._turns = _row(self.count, self.spacing), _row(self.turn, self.flip)
        self._second = _row(self.apart, self.side)
        self._form = form_layout(self)
        self._form.addRow(self.where)
        self._form.setVerticalSpacing(3)  # Qt5 keeps the spacing of a hidden row
        self._form.addRow(self.point)
        self._form.addRow(translate("Placing", "Along"), self.along)
        self._form.addRow(self.at_ends)
        self._form.addRow(translate("Placing", "Position"), self.position)
        self._form.addRow(translate("Placing", "Count, spacing"), self._counts)
        self._form.addRow(translate("Placing", "Turn"), self._turns)
        self._form.addRow(self.pair)
        self._form.addRow(translate("Placing", "Second"), self._second)
        self._form.addRow(self.follow)
        self._form.addRow(self.same_carriage)
        fields: list[Widget] = [self.point, self.along, self.position, self.spacing, self.turn, self.apart, self.side]
        switches = self.flip, self.follow, self.pair, self.at_ends
        for signal in (*(f.changed for f in fields), *(s.toggled for s in switches), self.count.valueChanged):
            signal.connect(self._announce)

    @property
    def follows(self) -> bool:
        """Whether the new parts are to be attached or joined to their seats."""
        return bool(self.follow.isChecked())

    @property
    def carriage(self) -> Instance | None:
        """A bushing of the assembly that the new ones are to move with."""
        return self._carriage if self.same_carriage.isChecked() else None

    @property
    def is_at_ends(self) -> bool:
        """Whether supports go to both ends of the shaft, or a rail along its whole length."""
        return bool(self._offers_ends() and self.at_ends.isChecked())

    def set_seats(self, seats: list[Seat]) -> None:
        """Take new seats, and reset the fields to suit them."""
        self.blockSignals(True)
        self.seats, self._carriage = seats, None
        self.where.setText(self._described())
        if seats:
            first, is_along = seats[0], self._is_along()
            self._form.labelForField(self.position).setText(
                translate("Placing", "Position") if is_along else translate("Placing", "Offset")
            )
            self.position.setToolTip(
                translate("Placing", "The distance of its middle from the start of the shaft, rail or face")
                if is_along
                else translate("Placing", "The distance along the shaft from where it was snapped")
            )
            self.position.set_value(first.clicked if is_along else 0.0)
            self.count.setValue(1)
            self.at_ends.setChecked(not first.is_supported)
            self._offer_following(first)
        self._show_what_applies()
        self.blockSignals(False)

    def start_beside(self, origin: Vector, direction: Vector) -> None:
        """Propose a place beside an existing shaft and parallel to it, for use where no seat is selected."""
        index = max(range(3), key=lambda i: abs(direction[i]))
        self.along.set_value(index)
        self.point.set_value(origin + self._across(index) * PAIR_SPACING)

    def free_spots(self) -> list[PartPlace]:
        """Return the typed place, and the second place of a pair."""
        origin, index = self.point.value(), self.along.value()
        turn = self._placing().rotation(self._part, (X, Y, Z)[index])
        spots = [PartPlace(App.Placement(origin, turn), None)]
        if self._offers_pair() and self.pair.isChecked():
            second = origin + self._across(index) * (self.apart.value() or 0.0)
            spots.append(PartPlace(App.Placement(second, turn), None, is_twin=True))
        return spots

    def spots(self, part: Part | None, length: float) -> list[PartPlace]:
        """Return the places for a part that is `length` mm long. For a custom bearing, `part` is None."""
        self._part = part
        self._show_what_applies()
        if not self.seats:
            return self.free_spots()
        placing = self._placing()
        usual = placing.usual_spacing(self.seats[0], length, part) if placing.count > 1 else None
        self.spacing.set_automatic("" if usual is None else shown(usual, "mm", 5), usual)
        return placing.spots(self.seats, part, length)

    def _across(self, along: int) -> Vector:
        return ((Y, Z), (X, Z), (X, Y))[along][self.side.value()]

    def _placing(self) -> Placing:
        position, turn = self.position.value() or 0.0, self.turn.value() or 0.0
        return Placing(position, self.count.value(), self.spacing.value(), self.is_at_ends, turn, self.flip.isChecked())

    def _is_along(self) -> bool:
        return bool(self.seats) and not self.seats[0].is_flush and self.kind != kinds.SHAFT

    def _offers_ends(self) -> bool:
        return self._is_along() and self.kind == kinds.SUPPORT and self.seats[0].is_hole is False

    def _offers_pair(self) -> bool:
        return not self.seats and (self.kind == kinds.SHAFT or (self._part is not None and self._part.kind == RAIL))

    def _show_what_applies(self) -> None:
        """Show the fields that apply.

        This cannot wait for the preview, as the next key may be meant for one of them.
        """
        is_rail = self._part is not None and self._part.kind == RAIL
        self.at_ends.setText(translate("Placing", "All along it") if is_rail else translate("Placing", "At both ends"))
        shown_rows = {
            **dict.fromkeys((self.point, self.along), not self.seats),
            self.at_ends: self._offers_ends(),
            self.position: bool(self.seats) and not self.is_at_ends,
            self._counts: self._is_along() and not self.is_at_ends and not is_rail,
            self._turns: self.kind != kinds.SHAFT,
            self.pair: self._offers_pair(),
            self._second: self._offers_pair() and self.pair.isChecked(),
            self.follow: bool(self.seats),
            self.same_carriage: self._carriage is not None and self.follows,
        }
        for widget, is_shown in shown_rows.items():
            show_row(self._form, widget, is_shown)
        self.spacing.setVisible(self.count.value() > 1)

    def _offer_following(self, seat: Seat) -> None:
        is_joint = gets_joint(self.doc, seat)
        is_possible = is_joint or can_follow(self.doc, seat)
        if is_joint and self.kind == kinds.BUSHING and seat.is_hole is False:
            self.follow.setText(translate("Placing", "Join as one carriage, on one slider"))
            self._carriage = carriage_on(active_assembly(self.doc), [each.part for each in self.seats if each.part])
        elif is_joint:
            self.follow.setText(translate("Placing", "Add a fixed joint"))
        elif is_possible:
            self.follow.setText(translate("Placing", "Attach, so that it follows"))
        else:
            self.follow.setText(translate("Placing", "Cannot attach across a link or container"))
        if self._carriage is not None:
            text = translate("Placing", "On the carriage of {name}").format(name=self._carriage.name)
            self.same_carriage.setText(text.replace("&", "&&"))
        self.follow.setEnabled(is_possible)
        # A shaft that followed its bushing would travel with the carriage.
        self.follow.setChecked(is_possible and seat.kind != kinds.BUSHING)

    def _described(self) -> str:
        if not self.seats:
            return {
                kinds.SHAFT: translate(
                    "Placing", "Click a hole, bushing or support to snap to it. Hold Ctrl to choose several."
                ),
                kinds.BUSHING: translate(
                    "Placing", "Click a shaft, rail or hole to snap to it. Hold Ctrl to choose several."
                ),
                kinds.SUPPORT: translate(
                    "Placing", "Click a shaft or hole, or a flat face for a rail. Hold Ctrl to choose several."
                ),
            }[self.kind]
        first = self.seats[0]
        if first.is_flat:
            text = translate("Placing", "Along the middle of a face of {name}")
        elif first.rail is not None:
            text = translate("Placing", "On {name}") if first.is_hole is False else translate("Placing", "Under {name}")
        else:
            text = {
                True: translate("Placing", "In a hole of {size} in {name}"),
                False: translate("Placing", "On a shaft of {size}: {name}"),
                None: translate("Placing", "On a circle of {size} in {name}"),
            }[first.is_hole]
        text = text.format(size=shown(first.diameter, "mm", 5), name=first.pick.obj.Label)
        more = translate("Placing", "{place}, and {count} more").format(place=text, count=len(self.seats) - 1)
        return more if len(self.seats) > 1 else text

    def _announce(self, *_: object) -> None:
        self._show_what_applies()
        self.changed.emit()


def _row(*widgets: Widget) -> Widget:
    holder = FieldGroup()
    layout = QtGui.QHBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        layout.addWidget(widget, 100 * isinstance(widget, QuantityField))
    layout.addStretch(1)
    return holder
