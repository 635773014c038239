"""Where a selected shaft, hole or circular edge would take a part."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Iterable

import FreeCAD as App
import Part as Shapes

from .. import kinds
from ..errors import InputError
from ..objects.base.attachment import can_carry
from ..parts.part import BUSHING, RAIL, Part
from ..scene.saved_parts import part_of
from ..scene.scene import scene_of
from ..shapes.cylinders import Cylinder, find_cylinders
from .selection import Pick, picks

SAME_SIZE = 0.05  # mm
_PRINTED_PLAY = 0.5  # mm by which a hole may be wider than its bushing
_Y, _Z = App.Vector(0, 1, 0), App.Vector(0, 0, 1)


@dataclass(frozen=True)
class Seat:
    """A round place, in the world. It runs from `origin` along `direction` for `length`."""

    pick: Pick
    kind: str | None  # of the picked part
    origin: Any
    direction: Any
    diameter: float
    length: float
    is_hole: bool | None  # None for a bare circle
    at: float | None = None  # where along it the user clicked
    is_flush: bool = False  # a part lies flush with `origin`, and is not centred on a position
    edge: str = ""  # the circular edge at `origin`

    def fits(self, part: Part) -> bool:
        on_shaft = abs(part.bore - self.diameter) < SAME_SIZE
        if part.kind != BUSHING or self.is_hole is False:
            return on_shaft
        return self.holds(part) or (self.is_hole is None and on_shaft)

    def holds(self, part: Part) -> bool:
        return part.outer_diameter is not None and -SAME_SIZE < self.diameter - part.outer_diameter <= _PRINTED_PLAY

    def is_in_line_with(self, other: Seat) -> bool:
        ends = (other.origin, other.origin + other.direction * 100)
        return all(end.distanceToLine(self.origin, self.direction) < SAME_SIZE for end in ends)


def upright(direction: Any) -> Any:
    """The rotation with Z along `direction` and a mounting face, at -Y, as far down as it can be."""
    up = _Y if abs(direction.z) > 0.999 else _Z
    return App.Rotation(up.cross(direction), up, direction, "ZYX")


def inset(part: Part) -> float:
    """How far a part's centre lies behind the face that it is flush with. A flange stays in front of that face."""
    flange = part.drawn_dimensions.get("flange_thickness_mm", 0.0) if part.kind == BUSHING else 0.0
    return 0.0 if part.kind == RAIL else (part.length or 0.0) / 2 - flange


def selected_seats(doc: Any, ignoring: Iterable[Any] = ()) -> list[Seat]:
    ignored = list(ignoring)
    seats = (_seat(doc, pick) for pick in picks(doc) if pick.obj is not None and pick.obj not in ignored)
    return [seat for seat in seats if seat is not None]


def support_of(seat: Seat) -> tuple[Any, Any, str]:
    """The container that holds the picked part (or None), and the object (or None) and edge to attach to."""
    chain = seat.pick.root.getSubObjectList(seat.pick.path) if seat.pick.path else [seat.pick.root]
    container = None
    while len(chain) > 1 and chain[0].TypeId in ("App::Part", "App::DocumentObjectGroup", "Assembly::AssemblyObject"):
        holder = chain.pop(0)
        container = container if holder.TypeId == "App::DocumentObjectGroup" else holder
    target = chain[0]
    shows_edge = len(chain) == 1 or chain[1:] == [getattr(target, "Tip", None)]
    # The edges of our own parts are numbered anew with each size, so their frames are used.
    edge = seat.edge if shows_edge and kinds.kind_of(target) in (None, kinds.POCKET) else ""
    return container, target if can_carry(target) else None, edge


def _seat(doc: Any, pick: Pick) -> Seat | None:
    parts = scene_of(doc).under(*pick.reference)
    if len(parts) == 1 and parts[0].kind in (kinds.SHAFT, kinds.BUSHING, kinds.SUPPORT):
        return _seat_of_ours(pick, parts[0])
    if not pick.element and len(parts) != 1:
        return None
    shape = Shapes.getShape(pick.root, pick.path)
    if shape.isNull():
        return None
    element = shape.getElement(pick.element) if pick.element else shape
    if _is_circle(element):
        return _seat_at_edge(pick, shape, element, pick.element)
    round_faces = find_cylinders(element) if element.Faces else []
    if not round_faces or (not pick.element and not _is_rod(round_faces, shape)):
        return None
    face = max(round_faces, key=lambda each: (each.length, each.radius))
    whole = _cylinder_at(shape, face.center, face.direction, face.radius) or face
    return _seat_in(pick, shape, whole)


def _seat_of_ours(pick: Pick, part: Any) -> Seat | None:
    origin, direction = part.placement.Base, part.placement.Rotation.multVec(_Z)
    if part.kind != kinds.SHAFT:
        try:
            data = part_of(part.source)
        except InputError:
            return None
        length = part.source.Length.Value if data.kind == RAIL else data.length or 0.0
        start = origin - direction * (length / 2)
        return Seat(pick, part.kind, start, direction, data.bore, length, True) if data.bore else None
    seat = Seat(pick, part.kind, origin, direction, part.source.Diameter.Value, part.source.Length.Value, False)
    if pick.element and part.host is None:
        element = Shapes.getShape(pick.root, pick.path + pick.element, needSubElement=True)
        heights = [(vertex.Point - origin).dot(direction) for vertex in element.Vertexes]
        if heights and max(heights) - min(heights) < SAME_SIZE:  # an end of the shaft
            return _from_end(seat, heights[0] > seat.length / 2)
    return replace(seat, at=None if pick.point is None else (pick.point - origin).dot(direction))


def _from_end(seat: Seat, is_far_end: bool) -> Seat:
    if is_far_end:
        seat = replace(seat, origin=seat.origin + seat.direction * seat.length, direction=seat.direction * -1)
    return replace(seat, is_flush=True)


def _seat_in(pick: Pick, shape: Any, cylinder: Cylinder) -> Seat:
    seat = _whole(pick, cylinder)
    at = None if pick.point is None else (pick.point - seat.origin).dot(seat.direction)
    seat = _from_end(seat, at is not None and at > seat.length / 2) if cylinder.inner else replace(seat, at=at)
    rims = (
        f"Edge{number}"
        for number, edge in enumerate(shape.Edges, 1)
        if _is_circle(edge) and (edge.Curve.Center - seat.origin).Length < SAME_SIZE
        if edge.Curve.Axis.cross(seat.direction).Length < 1e-6
    )
    return replace(seat, edge=next(rims, ""))


def _seat_at_edge(pick: Pick, shape: Any, edge: Any, name: str) -> Seat:
    circle = edge.Curve
    cylinder = _cylinder_at(shape, circle.Center, circle.Axis, circle.Radius)
    if cylinder is None:
        return Seat(pick, None, circle.Center, circle.Axis, 2 * circle.Radius, 0.0, None, is_flush=True, edge=name)
    inward = (cylinder.center - circle.Center).normalize()
    length = (cylinder.center - circle.Center).Length + cylinder.length / 2
    return replace(
        _whole(pick, cylinder), origin=circle.Center, direction=inward, length=length, is_flush=True, edge=name
    )


def _whole(pick: Pick, cylinder: Cylinder) -> Seat:
    start = cylinder.origin + cylinder.direction * cylinder.start
    return Seat(pick, None, start, cylinder.direction, 2 * cylinder.radius, cylinder.length, cylinder.inner)


def _cylinder_at(shape: Any, centre: Any, axis: Any, radius: float) -> Cylinder | None:
    """The cylinder that a circle lies on, or that it is the chamfer of."""

    def distance(cylinder: Cylinder) -> float:
        along = max(0.0, abs((centre - cylinder.center).dot(cylinder.direction)) - cylinder.length / 2)
        return float(along + abs(cylinder.radius - radius))

    in_line = [
        cylinder
        for cylinder in find_cylinders(shape)
        if cylinder.direction.cross(axis).Length < 1e-4 and centre.distanceToLine(cylinder.origin, axis) < SAME_SIZE
    ]
    nearest = min(in_line, key=distance, default=None)
    return nearest if nearest is not None and distance(nearest) < radius else None


def _is_circle(shape: Any) -> bool:
    try:
        return shape.ShapeType == "Edge" and isinstance(shape.Curve, Shapes.Circle)
    except TypeError:  # a degenerate edge has no curve
        return False


def _is_rod(cylinders: list[Cylinder], shape: Any) -> bool:
    """Only a plain rod is unambiguous when it is picked as a whole."""
    longest = max(cylinders, key=lambda each: (each.length, each.radius))
    return not longest.inner and longest.length > 0.8 * shape.BoundBox.DiagonalLength
