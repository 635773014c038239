"""A slide's model as parts in the world: to build them, to move those that are there, or to draw them beforehand."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Sequence

import FreeCAD as App
import Part as Shapes

from ... import kinds
from ...calc.model import AxisModel, Shaft, Vec
from ...freecad_types import Document, DocumentObject, Placement, Rotation, Shape
from ...parts.beds import Bed
from ...parts.part import RAIL, Part
from ...solids.build import part_shape, shaft_shape
from ...solids.housing import housing_shape
from ...solids.primitives import X
from ..base.catalogue_part import carry
from ..base.properties import assign
from ..bushing import Bushing
from ..proxy import finish
from ..shaft import add_shaft
from ..support import Support
from .bed_layout import BedOutline, SupportFoot, grouped_by_bed, outline_under
from .carriage_design import SlideCarriage
from .mount import Y_UP, mount_of, needs_housing


@dataclass(frozen=True)
class PlannedPart:
    """This is a planned bushing, support, rail, shaft or bed, with its place in the world. A bed is only previewed."""

    placement: Placement
    part: Part | None = None
    length: float = 0.0  # of a rail
    clamped: bool = False
    shaft: Shaft | None = None
    bed: BedOutline | None = None

    @property
    def kind(self) -> str:
        """Return the kind of document object that it becomes."""
        if self.bed is not None:
            return kinds.BED
        return kinds.SHAFT if self.part is None else kinds.BUSHING if self.part.kind == "bushing" else kinds.SUPPORT

    def shape(self) -> Shape:
        """Return its solid, at its place in the world."""
        if self.bed is not None:
            return placed(self.bed.shape(), self.placement)
        if self.shaft is not None:
            return placed(shaft_shape(self.shaft.diameter, self.shaft.length, self.shaft.bore), self.placement)
        assert self.part is not None
        return placed(part_shape(self.part, self.length or None), self.placement)

    def add(self, doc: Document) -> DocumentObject:
        """Add it to the document, and return the new object."""
        if self.shaft is not None:
            shaft = self.shaft
            return add_shaft(doc, shaft.diameter, shaft.length, self.placement, hardness=shaft.hardness or 60)
        obj = (Bushing if self.kind == kinds.BUSHING else Support).create(doc)
        self.resize(obj)
        return finish(obj, self.placement)

    def resize(self, obj: DocumentObject) -> None:
        """Give an existing object this part or size."""
        if self.shaft is not None:
            assign(obj, Diameter=self.shaft.diameter, Bore=self.shaft.bore, Length=round(self.shaft.length, 6))
            return
        assert self.part is not None
        if self.kind == kinds.SUPPORT:
            assign(obj, Clamped=self.clamped, Length=round(self.length, 6))
        elif obj.PartNumber != self.part.name:
            assign(obj, BallDiameter=0.0, BallsPerRow=0)  # they were the old part's
        carry(obj, self.part)


def placed(shape: Shape, placement: Placement) -> Shape:
    """Set the shape's placement, and return the same shape."""
    shape.Placement = placement
    return shape


def bushing_pieces(model: AxisModel, turn: Rotation) -> list[PlannedPart]:
    """Return the bushings of a slide's model. `turn` is the rotation of the slide in the world."""
    return [PlannedPart(_at(model, b.center, turn.multiply(mount_of(b.part).turn)), b.part) for b in model.bushings]


def guide_pieces(model: AxisModel, turn: Rotation) -> list[list[PlannedPart]]:
    """Return for each guide its shaft and supports, or its rail. `turn` is the rotation of the slide in the world."""
    upright = turn.multiply(Y_UP)
    runs_along = App.Vector(*model.frame.x).dot(turn.multVec(X)) > 0
    guides = [[PlannedPart(_at(model, rail.center, upright), rail.part, rail.length)] for rail in model.rails]
    for shaft in model.shafts:
        start = _at(model, (shaft.start if runs_along else shaft.end, shaft.y, shaft.z), upright)
        supports = (
            PlannedPart(
                _at(model, (s.center, shaft.y, shaft.z), upright),
                s.part,
                (s.end - s.start) * (s.part.kind == RAIL),
                s.clamped,
            )
            for s in shaft.supports
            if s.part
        )
        guides.append([PlannedPart(start, shaft=shaft), *supports])
    return guides


def bed_pieces(guides: Sequence[PlannedPart], bed: Bed | None, base_thickness: float) -> list[PlannedPart]:
    """Return the beds under the guides' rails, or else one base plate of that thickness in mm, unless that is 0."""
    if bed is None and not base_thickness:
        return []
    feet = [SupportFoot(p.placement, p.part, p.length) for p in guides if p.part and p.kind == kinds.SUPPORT]
    groups = ([feet[index] for index in group] for group in grouped_by_bed(feet, bed))
    outlines = (outline_under(group, bed, base_thickness) for group in groups)
    return [PlannedPart(placement, bed=outline) for placement, outline in outlines]


def carriage_shapes(carriage: SlideCarriage, bushings: Sequence[PlannedPart], turn: Rotation) -> list[Shape]:
    """Return the solids of the plate, without its holes, and of the housings around these bushings."""
    middle = sum((piece.placement.Base for piece in bushings), App.Vector()) / len(bushings)
    corner = App.Vector(*carriage.plate_centre) - App.Vector(*carriage.plate_size) / 2
    shapes = [placed(Shapes.makeBox(*carriage.plate_size), App.Placement(middle + turn.multVec(corner), turn))]
    if needs_housing(carriage.part):
        along = App.Placement(App.Vector(0, 0, carriage.mount.offset), App.Rotation())
        shapes += [
            placed(housing_shape(carriage.part, carriage.housing), b.placement.multiply(along)) for b in bushings
        ]
    return shapes


def _at(model: AxisModel, point: Vec, turn: Rotation) -> Placement:
    return App.Placement(App.Vector(*model.frame.world_point(point)), turn)
