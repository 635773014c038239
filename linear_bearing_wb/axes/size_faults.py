"""Reports the side effects of a change of size on the solids around an axis, until the geometry is corrected."""

from __future__ import annotations

from typing import Iterable, Sequence

import Part as Shapes

from .. import kinds
from ..calc.findings import WARNING, Finding
from ..calc.model import AxisModel
from ..calc.model.layout import travel_of
from ..calc.rounding import figure
from ..freecad_types import DocumentObject, Shape
from ..scene.instances import Instance
from ..scene.members import instances_of, references_in
from ..scene.scene import scene_of
from ..shapes.touching import LEAST_GAP
from .guideway import Guideway

COLLISION, GAP, CUTS_APART, SHORTENS_STROKE = "size_collision", "size_gap", "size_cuts_apart", "size_shortens_stroke"
# The axis's properties that list the solids to check again. Only an axis that was resized has them.
WATCHED = {COLLISION: "SizeSankInto", GAP: "SizeLeftBehind", CUTS_APART: "SizeCutApart"}
FORMER_TRAVEL = "TravelBeforeSize"
LEAST_OVERLAP = 0.5  # mm3
SAME_TRAVEL = 0.01  # mm
_FURTHEST_GAP = 60.0  # mm; further than any two centre heights differ, so the user has moved one of the two away


def overlap(shapes: Iterable[Shape], other: Shape) -> float:
    """Return the volume in mm3 that the shapes have in common with `other`."""
    return sum(_common(shape, other) for shape in shapes if shape.BoundBox.intersect(other.BoundBox))


def _common(shape: Shape, other: Shape) -> float:
    try:
        return abs(float(shape.common(other).Volume))
    except Shapes.OCCError:  # an unsound solid, which the check reports
        return 0.0


def gap(shapes: Iterable[Shape], other: Shape, within: float = _FURTHEST_GAP) -> float | None:
    """Return the distance in mm from `other` to the nearest of the shapes, or None if that is more than `within`."""
    box, nearest = other.BoundBox, None
    box.enlarge(within)
    for shape in shapes:
        if box.intersect(shape.BoundBox) and (distance := float(shape.distToShape(other)[0])) <= within:
            nearest = within = distance
            if distance <= LEAST_GAP:
                break
    return nearest


def own_parts(guideway: Guideway) -> list[Instance]:
    """Return the workbench's parts of the axis that change with its size."""
    parts = (*guideway.bushings, *guideway.shafts, *guideway.supports, *guideway.carriage)
    mounts = [part for part in guideway.carriage if part.kind in (kinds.HOUSING, kinds.PLATE)]
    return [
        part for part in parts if part.kind and part.host is None and (part in mounts or part not in guideway.carriage)
    ]


def watched_by(axis: DocumentObject) -> list[tuple[str, Instance]]:
    """Return the solids that a change of size has affected, each after the code of its finding."""
    scene = scene_of(axis.Document)
    listed = ((code, references_in(getattr(axis, name, ()))) for code, name in WATCHED.items())
    return [(code, solid) for code, references in listed for solid in instances_of(scene, references)]


def size_findings(axis: DocumentObject, guideway: Guideway, model: AxisModel) -> list[Finding]:
    """Return a warning for each side effect of a change of size that has not been corrected yet."""
    watched = watched_by(axis)
    shapes = [part.world_shape() for part in own_parts(guideway)] if watched else []
    messages = [(code, solid, _fault(code, solid, shapes)) for code, solid in watched]
    findings = [Finding(code, WARNING, solid.name, text, solid.key) for code, solid, text in messages if text]
    former = getattr(axis, FORMER_TRAVEL, 0.0)
    free = travel_of(model).free if former and model.duty.stroke is None else None
    if free is not None and free < former - SAME_TRAVEL:
        message = (
            f"The change of size shortened the stroke from {figure(former, 5)} to {figure(free, 5)} mm. "
            "Lengthen the guides, or enter the stroke that you need."
        )
        findings.append(Finding(SHORTENS_STROKE, WARNING, axis.Label, message, axis.Name))
    return findings


def _fault(code: str, solid: Instance, shapes: Sequence[Shape]) -> str:
    shape, since = solid.world_shape(), "Since the change of size,"
    if code == COLLISION and overlap(shapes, shape) > LEAST_OVERLAP:
        return f"{since} parts of this axis are sunk into {solid.name}. Move it, or make room in it."
    if code == GAP and (distance := gap(shapes, shape) or 0.0) > LEAST_GAP:
        clear = f"{solid.name} is {figure(distance)} mm clear of the parts that it touched"
        return f"{since} {clear}. Move it, or fill the gap with a spacer."
    if code == CUTS_APART and getattr(solid.source, "Base", None) is not None:
        pieces = len(shape.Solids)
        if pieces > len(Shapes.getShape(solid.source.Base).Solids):
            return f"{since} its seats cut {solid.name} into {pieces} pieces. Make it larger."
    return ""
