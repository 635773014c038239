"""The panels for a bushing's seat: a housing drawn around it, or a pocket cut into the user's solid."""

from __future__ import annotations

from .... import api
from ....axes.guideway import guideway_of
from ....axes.stacking import axes_of
from ....freecad_types import Document, DocumentObject
from ....objects.base.seat_properties import PRINTED, SEAT_PROPERTIES, seen_from_parent_of
from ....objects.housing import IN_LINE, Housing
from ....objects.pocket import Pocket
from ....objects.slide.mount import needs_housing
from ....scene.members import references_in
from ....scene.saved_parts import part_of
from ....scene.scene import scene_of
from ...qt import QtGui, translate
from ..density import DensityBox
from .property_form import EditPanel, PropertyForm, PropertyRow


class SeatForm(PropertyForm):
    """The fields of the bore that holds a bushing."""

    def __init__(self) -> None:
        automatic = translate("Seat", "automatic")
        rows = [
            PropertyRow("Fit", translate("Seat", "Fit")),
            PropertyRow("Clearance", translate("Seat", "Clearance")),
            PropertyRow("RingGrooves", translate("Seat", "Grooves for circlips")),
            PropertyRow("RingGrooveDiameter", translate("Seat", "Groove diameter"), automatic),
            PropertyRow("RingGrooveWidth", translate("Seat", "Groove width"), automatic),
            PropertyRow("SlitWidth", translate("Seat", "Slit width"), automatic),
        ]
        super().__init__(translate("Seat", "Seat"), SEAT_PROPERTIES, rows)

    def show_what_applies(self, may_have_slit: bool) -> None:
        """Hide the fields that the chosen fit and style do not use."""
        self.show_rows(self.value("Fit") == PRINTED, "Clearance")
        self.show_rows(self.value("RingGrooves"), "RingGrooveDiameter", "RingGrooveWidth")
        self.show_rows(may_have_slit, "SlitWidth")


class HousingPanel(EditPanel):
    """Edits `housings`, or makes them for `bushings`."""

    def __init__(
        self,
        doc: Document,
        housings: list[DocumentObject] | None = None,
        *,
        bushings: list[DocumentObject] | None = None,
    ) -> None:
        automatic = translate("Seat", "automatic")
        rows = [
            PropertyRow("Style", translate("Seat", "Style")),
            PropertyRow("Length", translate("Seat", "Length"), automatic),
            PropertyRow("Wall", translate("Seat", "Wall"), automatic),
            PropertyRow("CentreHeight", translate("Seat", "Centre height"), automatic),
            PropertyRow("FootThickness", translate("Seat", "Foot thickness"), automatic),
            PropertyRow("HoleDiameter", translate("Seat", "Bolt holes"), automatic),
            PropertyRow("HolePitchAcross", translate("Seat", "Pitch across"), automatic),
            PropertyRow("HolePitchAlong", translate("Seat", "Pitch along"), automatic),
            PropertyRow("TwoHoles", translate("Seat", "Two bolts, not four")),
        ]
        self.housing, self.seat = PropertyForm(translate("Seat", "Housing"), Housing.PROPERTIES, rows), SeatForm()
        title = translate("Seat", "Edit housing") if housings else translate("Seat", "Insert housing")
        super().__init__(doc, title, "housing", housings or [], [self.housing, self.seat])
        self._bushings = bushings or []
        self.shared = QtGui.QCheckBox(translate("Seat", "One housing for both bushings"), objectName="shared")
        self.layout.insertWidget(1, self.shared)
        self.shared.setChecked(_is_pair(self._bushings))
        self.shared.setVisible(self.shared.isChecked())
        self.shared.toggled.connect(self.schedule)
        self.density = DensityBox()
        self.density.changed.connect(self.schedule)
        self.layout.addWidget(self.density)

    def start(self) -> None:
        """Make the housings if they are new, and show their values."""
        self._make()
        for form in self.forms:
            form.load(self.objects[0])
        if len(self.objects) == 1 and len(self._bushings) < 2:  # a pair's housing may yet be replaced by two
            super().start()
        self.density.show_for(self.objects[0])

    def preview(self) -> None:
        """Write the fields and the material to the housings."""
        self._make()
        self.seat.show_what_applies(self.housing.value("Style") not in ("closed", "open"))
        self.housing.show_rows(not self.housing.value("TwoHoles"), "HolePitchAlong")
        self.density.write(self.objects)
        super().preview()

    def apply(self) -> None:
        """Write the fields, and put new housings on their bushings' carriage."""
        self.preview()
        if self._bushings:
            for housing in self.objects:
                _put_on_carriage(housing)

    def _make(self) -> None:
        groups = [self._bushings] if self.shared.isChecked() else [[bushing] for bushing in self._bushings]
        if self._bushings and len(groups) != len(self.objects):
            while self.objects:
                self.doc.removeObject(self.objects.pop().Name)
            for group in groups:
                self.objects.append(api.add_housing(self.doc, group))


class PocketPanel(EditPanel):
    """Edits `pockets`, or cuts one for `parts` into `solid`."""

    def __init__(
        self,
        doc: Document,
        pockets: list[DocumentObject] | None = None,
        *,
        solid: DocumentObject = None,
        parts: list[DocumentObject] | None = None,
    ) -> None:
        rows = [
            PropertyRow("Depth", translate("Seat", "Depth"), translate("Seat", "right through")),
            PropertyRow("HoleDiameter", translate("Seat", "Bolt holes"), translate("Seat", "automatic")),
            PropertyRow("ClampSlit", translate("Seat", "Clamp slit")),
        ]
        self.pocket, self.seat = PropertyForm(translate("Seat", "Pocket"), Pocket.PROPERTIES, rows), SeatForm()
        title = translate("Seat", "Edit pocket") if pockets else translate("Seat", "Cut pocket")
        super().__init__(doc, title, "pocket", pockets or [], [self.pocket, self.seat])
        self._solid, self._parts = solid, parts

    def start(self) -> None:
        """Cut the pocket if it is new, and show its values."""
        if not self.objects:
            self.objects.append(api.add_pocket(self._solid, self._parts))
            colour = getattr(self.objects[0].Base.ViewObject, "ShapeColor", None)
            if colour is not None:
                self.objects[0].ViewObject.ShapeColor = colour
        super().start()

    def preview(self) -> None:
        """Show the fields that apply, and write them to the pockets."""
        # A block, support or rail is bolted on, and has no seat.
        has_seat = any(needs_housing(part_of(obj)) for pocket in self.objects for obj in pocket.Parts)
        self.seat.setVisible(has_seat)
        self.pocket.show_rows(has_seat, "ClampSlit")
        self.seat.show_what_applies(self.pocket.value("ClampSlit") != "never")
        super().preview()


def _is_pair(bushings: list[DocumentObject]) -> bool:
    if len(bushings) != 2 or bushings[0].PartNumber != bushings[1].PartNumber:
        return False
    x, y, _ = bushings[0].Placement.inverse().multVec(seen_from_parent_of(*bushings).Base)
    return bool(abs(x) + abs(y) <= IN_LINE)


def _put_on_carriage(housing: DocumentObject) -> None:
    """A housing moves with its bushings, so its weight belongs to their axis."""
    scene = scene_of(housing.Document)
    own = {part.key for part in scene.under(housing)}
    held = {part.key for bushing in housing.Bushings for part in scene.under(bushing)}
    for axis in axes_of(housing.Document):
        way = guideway_of(axis)
        is_counted = any(part.key in own for part in way.carriage)
        if not axis.ShaftsMove and not is_counted and any(part.key in held for part in way.bushings):
            axis.Carriage = [*references_in(axis.Carriage), (housing, "")]
