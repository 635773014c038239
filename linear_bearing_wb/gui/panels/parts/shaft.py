"""The panels that insert and edit a shaft."""

from __future__ import annotations

from typing import Sequence

import FreeCAD as App

from .... import api, kinds
from ....calc.model import check_shaft
from ....errors import InputError
from ....freecad_types import Document, DocumentObject
from ....objects.base.properties import assign
from ....objects.shaft import SHAFT_PROPERTIES, take_material
from ....parts.shaft_materials import find_material
from ....parts.shafts import hollow_sizes, standard_size, standard_sizes
from ....scene.placements import world_placement
from ... import preferences, selection
from ...qt import translate
from ...seats import SAME_SIZE, Seat, upright
from ...widgets import Choice, show_row, shown
from ..axis.guides import material_options
from .insert import InsertPanel
from .property_form import EditPanel, PropertyForm, PropertyRow
from .spots import PartPlace

_DIAMETER, _LENGTH = 8.0, 300.0  # mm, until a seat or the user says otherwise
_HOLE_PLAY = 0.5  # mm by which a hole may be wider than its shaft


class ShaftForm(PropertyForm):
    """The fields of a shaft, with lists of the standard sizes."""

    def __init__(self) -> None:
        rows = [
            PropertyRow("Diameter", translate("Shaft", "Diameter")),
            PropertyRow("Length", translate("Shaft", "Length")),
            PropertyRow("Bore", translate("Shaft", "Bore"), translate("Shaft", "solid")),
            PropertyRow("Tolerance", translate("Shaft", "Tolerance")),
            PropertyRow("ShaftMaterial", translate("Shaft", "Material")),
            PropertyRow("Hardness", translate("Shaft", "Hardness"), translate("Shaft", "not hardened"), "HRC"),
            PropertyRow("ClampedInHolders", translate("Shaft", "My own holders clamp it")),
        ]
        super().__init__(translate("Shaft", "Shaft"), SHAFT_PROPERTIES, rows)
        sizes = [(size.diameter, size.name) for size in standard_sizes()]
        self.standard = Choice([(None, translate("Shaft", "Other")), *sizes], name="standardSize")
        self.standard.setToolTip(translate("Shaft", "The metric and inch sizes that hardened shafts are sold in"))
        self.form.insertRow(0, translate("Shaft", "Size"), self.standard)
        self.tube = Choice(name="standardBore", tooltip=translate("Shaft", "The hollow shafts that are sold"))
        self.form.insertRow(3, translate("Shaft", "Section"), self.tube)
        self.fields["ShaftMaterial"].set_options(material_options())
        self.standard.changed.connect(self._take_size)
        self.tube.changed.connect(self._take_tube)
        self.fields["ShaftMaterial"].changed.connect(self._take_material)
        for name in ("Diameter", "Bore"):
            self.fields[name].changed.connect(self.show_size)

    def show_size(self) -> None:
        """Show the standard size and the standard tube that match the typed diameter and bore."""
        diameter, bore = self.fields["Diameter"].value(), self.fields["Bore"].value() or 0.0
        size = standard_size(diameter)
        self.standard.set_value(None if size is None else size.diameter)
        hollow = translate("Shaft", "Standard tube, {bore} bore")
        tubes = [(b, hollow.format(bore=shown(b, "mm", 4))) for d, b in hollow_sizes() if abs(d - diameter) < 0.005]
        options = [(0.0, translate("Shaft", "Solid")), *tubes]
        chosen = next((each for each, _ in options if abs(each - bore) < 0.005), None)
        self.tube.set_options([*options, *([(None, translate("Shaft", "Other tube"))] * (chosen is None))], chosen)
        show_row(self.form, self.tube, bool(tubes))

    def write(self, obj: DocumentObject, together_with: Sequence[DocumentObject] = ()) -> None:
        """Write the edited fields. The material goes first, since it sets a hardness that the user may have changed."""
        if "ShaftMaterial" in self._edited:
            assign(obj, ShaftMaterial=self.value("ShaftMaterial"))
            take_material(obj)
        super().write(obj, together_with)

    def check(self) -> None:
        """Raise InputError if the fields describe no possible shaft."""
        check_shaft("the shaft", *(self.value(name) for name in ("Diameter", "Length", "Bore", "Hardness")))

    def _take_size(self) -> None:
        if self.standard.value() is not None:
            self.set_value("Diameter", self.standard.value())
            self.show_size()
            self.changed.emit()

    def _take_tube(self) -> None:
        if self.tube.value() is not None:
            self.set_value("Bore", self.tube.value())
            self.changed.emit()

    def _take_material(self) -> None:
        self.set_value("Hardness", find_material(self.value("ShaftMaterial")).hardness)


class InsertShaftPanel(InsertPanel):
    """Inserts shafts through the selected holes, bushings or supports, or at a point."""

    ALIKE = ("Diameter", "Length", "Bore")

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, translate("Shaft", "Insert shaft"), "shaft", kinds.SHAFT)
        self.shaft = ShaftForm()
        self.shaft.set_value("Diameter", _DIAMETER)
        self.shaft.set_value("Length", _LENGTH)
        self.shaft.set_value("Tolerance", preferences.get("ShaftTolerance"))
        self.shaft.set_value("Hardness", preferences.get("ShaftHardness"))
        self._is_like_the_last = False
        for last in (selection.objects(doc, kinds.SHAFT) or kinds.objects_of_kind(doc, kinds.SHAFT))[-1:]:
            if not hasattr(last, "Source"):
                self._start_like(last)
        self.shaft.changed.connect(self.schedule)
        self.layout.addWidget(self.shaft)
        self.layout.addWidget(self.placing)

    def _start_like(self, shaft: DocumentObject) -> None:
        self._is_like_the_last = True
        for name in self.shaft.rows:
            self.shaft.set_value(name, getattr(shaft, name, None) or self.shaft.value(name))
        self.shaft.set_value("Hardness", shaft.Hardness)
        place = world_placement(shaft)
        direction = place.Rotation.multVec(App.Vector(0, 0, 1))
        start = place.Base + direction * shaft.Length.Value * (max(direction, key=abs) < 0)
        self.placing.start_beside(start, direction)

    def usable(self, seats: list[Seat]) -> list[Seat]:
        """Return the seats that can take a shaft."""
        return [seat for seat in seats if seat.is_hole is not False and seat.rail is None]

    def seats_changed(self) -> None:
        """Take the diameter from the selected holes, and the length too where they hold both ends."""
        if self.placing.seats:
            line = _lines(self.placing.seats)[0]
            diameter = _diameter_for(min(seat.diameter for seat in line))
            if self._is_like_the_last and diameter != self.shaft.value("Diameter"):  # so it is for another job
                self.shaft.set_value("Length", _LENGTH)
                self.shaft.set_value("Bore", 0.0)
            self._is_like_the_last = False
            self.shaft.set_value("Diameter", diameter)
            if _is_held_at_both_ends(line):
                start, end = _extent(line)
                self.shaft.set_value("Length", round(end - start, 6))
        self.shaft.show_size()

    def spots(self) -> list[PartPlace]:
        """Return one place for each line of seats, or else the typed places."""
        self.shaft.check()
        spots, length, offset = [], self.shaft.value("Length"), self.placing.position.value() or 0.0
        for line in _lines(self.placing.seats):
            seat, (start, end) = line[0], _extent(line)
            if seat.kind == kinds.BUSHING and not _is_held_at_both_ends(line):
                start = (start + end - length) / 2
            origin = seat.origin + seat.direction * (start + offset)
            spots.append(PartPlace(App.Placement(origin, upright(seat.direction)), seat))
        return spots or self.placing.free_spots()

    def make(self) -> DocumentObject:
        """Add one shaft."""
        return api.add_shaft(self.doc, _DIAMETER, _LENGTH)

    def shape(self, obj: DocumentObject) -> None:
        """Write the fields to a shaft, and rebuild it."""
        self.shaft.write(obj)
        obj.Proxy.rebuild(obj)


class EditShaftPanel(EditPanel):
    """Edits the selected shafts together."""

    def __init__(self, doc: Document, shafts: list[DocumentObject]) -> None:
        if any(hasattr(obj, "Source") for obj in shafts):
            raise InputError(
                translate(
                    "Shaft", "A scanned shaft takes its size from your geometry. Set its material in the property view."
                )
            )
        self.shaft = ShaftForm()
        super().__init__(doc, translate("Shaft", "Edit shaft"), "shaft", shafts, [self.shaft])

    def start(self) -> None:
        """Show the first shaft's values and its standard size."""
        super().start()
        self.shaft.show_size()

    def preview(self) -> None:
        """Check the fields, and write them to the shafts."""
        self.shaft.check()
        super().preview()


def _lines(seats: list[Seat]) -> list[list[Seat]]:
    """Group the seats that are in line, since they share a shaft.

    One that stands still comes first, to be attached to.
    """
    lines: list[list[Seat]] = []
    for seat in sorted(seats, key=lambda seat: seat.kind == kinds.BUSHING):
        line = next((line for line in lines if line[0].is_in_line_with(seat)), None)
        if line is None:
            lines.append([seat])
        else:
            line.append(seat)
    return lines


def _is_held_at_both_ends(line: list[Seat]) -> bool:
    return sum(seat.kind != kinds.BUSHING for seat in line) > 1


def _extent(line: list[Seat]) -> tuple[float, float]:
    ends = [seat.origin + seat.direction * along for seat in line for along in (0.0, seat.length)]
    heights = [(end - line[0].origin).dot(line[0].direction) for end in ends]
    return min(heights), max(heights)


def _diameter_for(hole: float) -> float:
    """Return the standard diameter that a hole was drawn for: its own, or else the next metric one below."""
    sizes = [size for size in standard_sizes() if -SAME_SIZE < hole - size.diameter <= _HOLE_PLAY]
    best = min(
        sizes, key=lambda size: (size.inch and abs(hole - size.diameter) > 0.005, hole - size.diameter), default=None
    )
    return hole if best is None else best.diameter
