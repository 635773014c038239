"""Where a selected shaft, rail, hole, circular edge or flat face would take a part."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterable

import FreeCAD as App
import Part as Shapes

from .. import kinds
from ..axes.shafts import track_of
from ..errors import InputError
from ..freecad_types import Document, DocumentObject, Shape, Vector
from ..objects.base.attachment import can_carry
from ..parts.catalogue import rail_for
from ..parts.part import RAIL
from ..scene.instances import Instance
from ..scene.saved_parts import part_of
from ..scene.scene import scene_of
from ..shapes.cylinders import Cylinder, find_cylinders
from ..solids.primitives import Y, Z
from .seats import SAME_SIZE, Seat, upright
from .selection import Pick, picks


def selected_seats(doc: Document, ignoring: Iterable[DocumentObject] = ()) -> list[Seat]:
    """Return a seat for each selected thing that can take a part, except for the objects in `ignoring`."""
    ignored = list(ignoring)
    seats = (_seat(doc, pick, ignored) for pick in picks(doc) if pick.obj is not None and pick.obj not in ignored)
    return [seat for seat in seats if seat is not None]


def support_of(seat: Seat) -> tuple[DocumentObject | None, DocumentObject | None, str]:
    """Return the container of the picked part, and the object and the edge to attach to. Either object may be None."""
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


def _seat(doc: Document, pick: Pick, ignored: list[DocumentObject]) -> Seat | None:
    parts = scene_of(doc).under(*pick.reference)
    is_ours = len(parts) == 1 and parts[0].kind in (kinds.SHAFT, kinds.BUSHING, kinds.SUPPORT)
    seat = _seat_of_ours(pick, parts[0], ignored) if is_ours else _seat_in_geometry(pick, parts)
    return seat and replace(seat, part=parts[0] if len(parts) == 1 else None)


def _seat_in_geometry(pick: Pick, parts: list[Instance]) -> Seat | None:
    if not pick.element and len(parts) != 1:
        return None
    shape = Shapes.getShape(pick.root, pick.path)
    if shape.isNull():
        return None
    element = shape.getElement(pick.element) if pick.element else shape
    if _is_circle(element):
        return _seat_at_edge(pick, shape, element, pick.element)
    if element.ShapeType == "Face" and isinstance(element.Surface, Shapes.Plane):
        return _seat_on_face(pick, element)
    round_faces = find_cylinders(element) if element.Faces else []
    if not round_faces or (not pick.element and not _is_rod(round_faces, shape)):
        return None
    face = max(round_faces, key=lambda each: (each.length, each.radius))
    whole = _cylinder_at(shape, face.center, face.direction, face.radius) or face
    return _seat_in(pick, shape, whole)


def _seat_on_face(pick: Pick, face: Shape) -> Seat | None:
    """Return the line through the middle of a flat face, parallel to its longest straight edge."""
    straight = [edge for edge in face.OuterWire.Edges if _is_a(edge, Shapes.Line)]
    if not straight:
        return None
    longest = max(straight, key=lambda edge: edge.Length)
    along, up = longest.Curve.Direction, face.normalAt(0, 0)
    along = along if max(along, key=abs) > 0 else along * -1
    turn = upright(along, up)
    box = App.BoundBox()
    for point in face.OuterWire.discretize(Deflection=0.01):
        box.add(turn.inverted().multVec(point))
    origin = turn.multVec(App.Vector(box.Center.x, box.Center.y, box.ZMin))
    at = None if pick.point is None else (pick.point - origin).dot(along)
    return Seat(pick, None, origin, along, 0.0, round(box.ZLength, 6), False, at, is_flat=True, up=up)


def _seat_of_ours(pick: Pick, part: Instance, ignored: list[DocumentObject]) -> Seat | None:
    return _seat_on_shaft(pick, part, ignored) if part.kind == kinds.SHAFT else _seat_of_catalogue_part(pick, part)


def _seat_of_catalogue_part(pick: Pick, part: Instance) -> Seat | None:
    """Return the bore of a bushing or a support, or the line of a rail or its block."""
    try:
        data = part_of(part.source)
        rail = data if data.is_guide_rail else rail_for(data) if data.is_guide_block else None
    except InputError:
        return None
    length = part.source.Length.Value if data.kind == RAIL else data.length or 0.0
    direction = part.placement.Rotation.multVec(Z)
    start = part.placement.Base - direction * (length / 2)
    if rail is None:
        return Seat(pick, part.kind, start, direction, data.bore, length, True) if data.bore else None
    at = (pick.point - start).dot(direction) if pick.point is not None and data.is_guide_rail else None
    up = part.placement.Rotation.multVec(Y)
    return Seat(pick, part.kind, start, direction, 0.0, length, data.is_guide_block, at, up=up, rail=rail)


def _seat_on_shaft(pick: Pick, part: Instance, ignored: list[DocumentObject]) -> Seat:
    origin, direction = part.placement.Base, part.placement.Rotation.multVec(Z)
    track = track_of(scene_of(pick.root.Document), part, [])
    holds = [support for support in track.supports if support.instance.source not in ignored]
    feet = [support.instance for support in holds if support.part and support.part.style != "flange_support"]
    seat = Seat(pick, part.kind, origin, direction, part.source.Diameter.Value, part.source.Length.Value, False)
    seat = replace(seat, is_supported=len(holds) > 1, up=feet[0].placement.Rotation.multVec(Y) if feet else None)
    if pick.element and part.host is None:
        element = Shapes.getShape(pick.root, pick.path + pick.element, needSubElement=True)
        heights = [(vertex.Point - origin).dot(direction) for vertex in element.Vertexes]
        if heights and max(heights) - min(heights) < SAME_SIZE:  # an end of the shaft
            return _from_end(seat, heights[0] > seat.length / 2)
    return replace(seat, at=None if pick.point is None else (pick.point - origin).dot(direction))


def _from_end(seat: Seat, is_far_end: bool) -> Seat:
    if is_far_end:
        seat = replace(seat, origin=seat.origin + seat.direction * seat.length, direction=seat.direction * -1)
    return replace(seat, is_flush=True, is_far_end=is_far_end)


def _seat_in(pick: Pick, shape: Shape, cylinder: Cylinder) -> Seat:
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


def _seat_at_edge(pick: Pick, shape: Shape, edge: Shape, name: str) -> Seat:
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


def _cylinder_at(shape: Shape, centre: Vector, axis: Vector, radius: float) -> Cylinder | None:
    """Return the cylinder that a circle lies on, or that it is the chamfer of."""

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


def _is_circle(shape: Shape) -> bool:
    return _is_a(shape, Shapes.Circle)


def _is_a(shape: Shape, curve: type) -> bool:
    try:
        return shape.ShapeType == "Edge" and isinstance(shape.Curve, curve)
    except TypeError:  # a degenerate edge has no curve
        return False


def _is_rod(cylinders: list[Cylinder], shape: Shape) -> bool:
    """Only a plain rod is unambiguous when it is picked as a whole."""
    longest = max(cylinders, key=lambda each: (each.length, each.radius))
    return not longest.inner and longest.length > 0.8 * shape.BoundBox.DiagonalLength
