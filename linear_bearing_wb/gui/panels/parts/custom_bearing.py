"""The panels that insert and edit a bearing whose figures the user enters."""

from __future__ import annotations

import FreeCAD as App
import Part as Shapes

from .... import api, kinds
from ....errors import InputError
from ....freecad_types import BoundBox, Document, DocumentObject, UserValue
from ....objects.base.properties import assign
from ....objects.base.seat_properties import put_beside
from ....objects.custom_bearing import CustomBearing
from ....parts.coefficients import coefficient_family, coefficient_names, find_coefficients
from ....parts.family_traits import traits_of
from ....parts.part import BALL_BUSHING
from ....scene.custom_part import COEFFICIENTS
from ... import selection
from ...qt import QtCore, QtGui, translate
from ...seats import Seat, upright
from ...widgets import Choice, plain_label
from .insert import InsertPanel
from .property_form import EditPanel, PropertyForm, PropertyRow
from .spots import PartPlace

_MOMENT, _PER_MM = "N·m", "1/mm"
_DIRECTIONS = (App.Vector(1, 0, 0), App.Vector(0, 1, 0), App.Vector(0, 0, 1))


class BearingForms(QtGui.QTabWidget):  # type: ignore[misc]
    """The four tabs of a custom bearing: part, ratings, moments and limits."""

    def __init__(self) -> None:
        super().__init__()
        unknown = translate("Bearing", "unknown")
        part = [
            PropertyRow("PartNumber", translate("Bearing", "Part number")),
            PropertyRow("Maker", translate("Bearing", "Maker"), unknown),
            PropertyRow("Family", translate("Bearing", "Kind")),
            PropertyRow("Bore", translate("Bearing", "Bore"), ""),
            PropertyRow("Length", translate("Bearing", "Length"), ""),
            PropertyRow("OuterDiameter", translate("Bearing", "Outer diameter"), translate("Bearing", "a box")),
            PropertyRow("Width", translate("Bearing", "Width"), ""),
            PropertyRow("Height", translate("Bearing", "Height"), ""),
            PropertyRow("Mass", translate("Bearing", "Mass"), unknown, "kg"),
            PropertyRow("Sealed", translate("Bearing", "Sealed")),
        ]
        ratings = [
            PropertyRow("DynamicRating", translate("Bearing", "Dynamic rating C"), unknown),
            PropertyRow("StaticRating", translate("Bearing", "Static rating C0"), unknown),
            PropertyRow("RatingBasis", translate("Bearing", "C is given for"), unit="km"),
            PropertyRow("RollingElement", translate("Bearing", "Rolls on")),
            PropertyRow("BallRows", translate("Bearing", "Ball rows"), unknown),
            PropertyRow("DynamicTorqueRating", translate("Bearing", "Torque rating CT"), unknown, _MOMENT),
            PropertyRow("Stiffness", translate("Bearing", "Stiffness"), unknown, "N/µm"),
        ]
        moments = [
            PropertyRow(
                "CoefficientsOf", translate("Bearing", "Copy from NB's part"), translate("Bearing", "such as SGL15F")
            ),
            PropertyRow("PitchCoefficient", translate("Bearing", "Pitch"), unknown, _PER_MM),
            PropertyRow("YawCoefficient", translate("Bearing", "Yaw"), unknown, _PER_MM),
            PropertyRow("RollCoefficient", translate("Bearing", "Roll"), unknown, _PER_MM),
            PropertyRow("PitchCoefficientOfPair", translate("Bearing", "Pitch of a pair"), unknown, _PER_MM),
            PropertyRow("YawCoefficientOfPair", translate("Bearing", "Yaw of a pair"), unknown, _PER_MM),
            PropertyRow("StaticPitchMoment", translate("Bearing", "Allowable MP"), unknown, _MOMENT),
            PropertyRow("StaticYawMoment", translate("Bearing", "Allowable MY"), unknown, _MOMENT),
            PropertyRow("StaticRollMoment", translate("Bearing", "Allowable MR"), unknown, _MOMENT),
        ]
        limits = [
            PropertyRow("MaxSpeed", translate("Bearing", "Speed"), unknown),
            PropertyRow("MaxRpm", translate("Bearing", "Rotation"), unknown, "rpm"),
            PropertyRow("MaxStroke", translate("Bearing", "Stroke"), unknown),
            PropertyRow("MinTemperature", translate("Bearing", "Lowest temperature"), unit="°C"),
            PropertyRow("MaxTemperature", translate("Bearing", "Highest temperature"), unit="°C"),
        ]
        self.forms = [PropertyForm("", CustomBearing.PROPERTIES, rows) for rows in (part, ratings, moments, limits)]
        self.part, self.ratings, self.moments, self.limits = self.forms
        titles = (
            translate("Bearing", "Part"),
            translate("Bearing", "Ratings"),
            translate("Bearing", "Moments"),
            translate("Bearing", "Limits"),
        )
        for form, title in zip(self.forms, titles):
            form.setFlat(True)
            self.addTab(form, title)
        self.looked_up = ""
        name = self.moments.fields["CoefficientsOf"]
        name.setCompleter(QtGui.QCompleter(list(coefficient_names()), name, caseSensitivity=QtCore.Qt.CaseInsensitive))
        name.textChanged.connect(self._name_changed)

    def look_up(self) -> None:
        """Fill in the coefficients when the NB name changes. The user may then overwrite them."""
        name = self.moments.value("CoefficientsOf")
        if name == self.looked_up:
            return
        if name:
            found = find_coefficients(name)
            for prop, field in COEFFICIENTS.items():
                self.moments.set_value(prop, getattr(found, field) or 0.0)
            self.part.set_value("Family", coefficient_family(name))
        self.moments.set_value("CoefficientsOf", name)
        self.looked_up = name

    def write(self, obj: DocumentObject) -> None:
        """Write the edited fields of all tabs to a bearing."""
        for form in self.forms:
            form.write(obj)
        assign(obj, CoefficientsTaken=obj.CoefficientsOf)  # or a recompute would overwrite the user's figures
        if obj.PartNumber and obj.Label.startswith(f"{obj.Name} ("):
            assign(obj, Label=f"{obj.Name} ({obj.PartNumber})")

    def show_what_applies(self, has_solid: bool) -> None:
        """Hide the fields that this kind of bearing, or a bearing with its own solid, does not use."""
        traits = traits_of(self.part.value("Family"))
        self.part.show_rows(not traits.runs_on_rail, "Bore")
        self.part.show_rows(not has_solid, "OuterDiameter")
        self.part.show_rows(not has_solid and not self.part.value("OuterDiameter"), "Width", "Height")
        self.ratings.show_rows(traits.pitch_diameter is None, "RatingBasis")
        self.ratings.show_rows(traits.has_torque_life, "DynamicTorqueRating")

    def _name_changed(self, text: str) -> None:
        self.moments.changed.emit()  # a completer's choice does not count as typing


class InsertBearingPanel(InsertPanel):
    """Inserts a custom bearing. A selected solid is its shape; otherwise it is a plain cylinder or box."""

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, translate("Bearing", "Insert custom bearing"), "custom-bearing", kinds.BUSHING)
        whole = [pick.obj for pick in selection.picks(doc) if not pick.element and kinds.kind_of(pick.obj) is None]
        self.solid = whole[0] if len(whole) == 1 and Shapes.getShape(whole[0]).Solids else None
        self.bearing = BearingForms()
        self.layout.addWidget(self.bearing)
        for form in self.bearing.forms:
            form.changed.connect(self.schedule)
        self.travel = Choice(enumerate("XYZ"), 2, name="travel")
        if self.solid is None:
            self.layout.addWidget(self.placing)
        else:
            self.bearing.part.form.insertRow(0, plain_label(self.solid.Label))
            self.bearing.part.form.insertRow(1, translate("Bearing", "Travels along its"), self.travel)
            self.travel.changed.connect(self._take_length)
            self._take_length()

    def usable(self, seats: list[Seat]) -> list[Seat]:
        """Return the seats that can take the bearing. One with its own solid stays where that is."""
        return super().usable(seats) if self.solid is None else []

    def seats_changed(self) -> None:
        """Take the bore or the outer diameter from the first seat."""
        for seat in (seat for seat in self.placing.seats[:1] if seat.diameter):
            self.bearing.part.set_value("OuterDiameter" if seat.is_hole else "Bore", seat.diameter)

    def preview(self) -> None:
        """Draw the bearing, once its dimensions are entered."""
        self.bearing.look_up()
        self.bearing.show_what_applies(self.solid is not None)
        if self._missing():
            return
        if self.solid is None:
            super().preview()
            return
        self.made = self.made or [self.make()]
        (obj,), place = self.made, Shapes.getShape(self.solid).Placement
        centre = App.Placement(self._own_box().Center, upright(_DIRECTIONS[self.travel.value()]))
        obj.Placement, obj.BaseOffset = place.multiply(centre), centre.inverse()
        self.shape(obj)
        self.doc.recompute()

    def apply(self) -> None:
        """Insert the bearing, or say which fields are still empty."""
        self.bearing.look_up()
        missing = self._missing() or ([] if self.bearing.part.value("PartNumber") else ["PartNumber"])
        if missing:
            self.bearing.setCurrentIndex(0)
            fields = ", ".join(self.bearing.part.rows[name].text for name in missing)
            raise InputError(translate("Bearing", "Still to enter: {fields}.").format(fields=fields))
        super().apply()

    def spots(self) -> list[PartPlace]:
        """Return the places for the bearing."""
        length = self.bearing.part.value("Length")
        return self.placing.spots(None, length)

    def make(self) -> DocumentObject:
        """Add one bearing, whose dimensions `shape` then sets."""
        sizes: dict[str, UserValue] = {
            "bore": 1,
            "outer_diameter": 0 if self.solid else 2,
            "length": 1,
        }  # until `shape`
        obj = api.add_custom_bearing(self.doc, "", BALL_BUSHING, solid=self.solid, **sizes)
        obj.Bore = obj.OuterDiameter = 0
        if self.solid is not None:
            put_beside(obj, self.solid)
        return obj

    def shape(self, obj: DocumentObject) -> None:
        """Write the fields to a bearing, and rebuild it."""
        self.bearing.write(obj)
        obj.Proxy.rebuild(obj)

    def _missing(self) -> list[str]:
        part = self.bearing.part
        needed = ["Length"] if traits_of(part.value("Family")).runs_on_rail else ["Bore", "Length"]
        if self.solid is None and not part.value("OuterDiameter"):
            needed += ["Width", "Height"] if part.value("Width") or part.value("Height") else ["OuterDiameter"]
        return [name for name in needed if not part.value(name)]

    def _own_box(self) -> BoundBox:
        shape = Shapes.getShape(self.solid).copy()
        shape.Placement = App.Placement()
        return shape.optimalBoundingBox(False)

    def _take_length(self) -> None:
        box = self._own_box()
        self.bearing.part.set_value("Length", round((box.XLength, box.YLength, box.ZLength)[self.travel.value()], 3))
        self.schedule()


class EditBearingPanel(EditPanel):
    """Edits the selected custom bearings together."""

    def __init__(self, doc: Document, bearings: list[DocumentObject]) -> None:
        super().__init__(doc, translate("Bearing", "Edit custom bearing"), "custom-bearing", bearings, [])
        self.bearing = BearingForms()
        self.bearing.looked_up = bearings[0].CoefficientsTaken
        self.forms = self.bearing.forms
        self.layout.addWidget(self.bearing)
        for form in self.forms:
            form.changed.connect(self.schedule)

    def preview(self) -> None:
        """Write the edited fields to the bearings."""
        self.bearing.look_up()
        self.bearing.show_what_applies(self.objects[0].Base is not None)
        for obj in self.objects:
            self.bearing.write(obj)
        super().preview()
