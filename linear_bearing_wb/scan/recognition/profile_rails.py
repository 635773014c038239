"""Profile rails, told by their section. Like a rod, a bar becomes a rail only when a block is found on it."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import islice
from typing import Iterator, Sequence

import FreeCAD as App
import numpy as np
import Part as Shapes

from ...freecad_types import Placement, Shape
from ...parts.part import Part
from ...scene.instances import Instance
from ...shapes.cylinders import as_drawn, corners_of, cylinders_of
from ...shapes.outlines import is_plane

WIDTH_TOLERANCE = 0.35  # mm
LOWER, HIGHER = 1.1, 0.6  # mm by which a rail may be drawn off its height: libraries differ
_SHORTEST, _THICKEST = 30.0, 60.0  # mm
_FACES_TRIED = 12
_SLENDER = 2.5  # the least length over width


@dataclass(frozen=True)
class Bar:
    """A box about a body, in the frame of its shape: centred on `placement`, whose Z is its length."""

    placement: Placement
    width: float  # along X
    height: float
    length: float

    def turned(self) -> Iterator[Bar]:
        """With each of its four sides up."""
        for quarter in range(4):
            turn = App.Placement(App.Vector(), App.Rotation(App.Vector(0, 0, 1), 90 * quarter))
            sides = (self.height, self.width) if quarter % 2 else (self.width, self.height)
            yield Bar(self.placement.multiply(turn), *sides, self.length)

    def fits(self, rail: Part) -> bool:
        is_as_wide = abs(self.width - rail.bore) <= WIDTH_TOLERANCE
        return is_as_wide and -LOWER <= self.height - rail.dimensions["height_mm"] <= HIGHER

    def as_rail(self, rail: Part) -> Placement:
        """Where one of ours would be that stands on the same face."""
        lift = App.Vector(0, (rail.dimensions["height_mm"] - self.height) / 2, 0)
        return self.placement.multiply(App.Placement(lift, App.Rotation()))


def bar_of(body: Instance) -> Bar | None:
    is_long = body.geometry.bounds.DiagonalLength >= _SHORTEST
    return body.geometry.remember(_bar, lambda: _bar(body)) if is_long else None


def _is_plainly_no_bar(shape: Shape) -> bool:
    """Listing corners is slow. Where flat faces lie square to two of the axes, the box is tight and tells as much."""
    box = shape.BoundBox
    _, across, along = sorted((box.XLength, box.YLength, box.ZLength))
    if shape.countElement("Face") >= 6 and across <= _THICKEST and along >= _SLENDER * across:
        return False
    flat = (face for face in shape.Faces if is_plane(face))
    normals = [np.abs(tuple(face.Surface.Axis)) for face in islice(flat, _FACES_TRIED)]
    return len(normals) < 4 or len({int(normal.argmax()) for normal in normals if normal.max() > 1 - 1e-9}) >= 2


def _bar(body: Instance) -> Bar | None:
    shape = as_drawn(body.geometry)
    if _is_plainly_no_bar(shape):
        return None
    corners = corners_of(body)
    if len(corners) < 8:
        return None
    spread = corners - corners.mean(axis=0)
    axes = np.linalg.eigh(spread.T @ spread)[1]
    _, across, along = np.ptp(spread @ axes, axis=0)
    if across > _THICKEST or along < max(_SHORTEST, 0.7 * _SLENDER * across):
        return None
    rough = App.Vector(*axes[:, 2])
    # Holes and chamfers pull that direction a little off. The widest long face, with its longest edge, is exact.
    long = (face for face in shape.Faces if face.BoundBox.DiagonalLength > 0.8 * along and is_plane(face))
    return boxed(body, [face for face in long if abs(face.Surface.Axis.dot(rough)) < 0.1])


def boxed(body: Instance, flat_faces: Sequence[Shape]) -> Bar | None:
    """The box whose Y is the normal of the largest of the faces, and whose Z is that face's longest edge."""
    face = max(flat_faces, key=lambda each: each.Area, default=None)
    edges = [] if face is None else [edge for edge in face.OuterWire.Edges if _is_straight(edge)]
    if face is None or not edges:
        return None
    first, last = (vertex.Point for vertex in max(edges, key=lambda edge: edge.Length).Vertexes)
    y, z = face.Surface.Axis, last - first
    turn = App.Rotation(y.cross(z), y, z, "ZYX")
    seen = corners_of(body) @ np.array(turn.toMatrix().A).reshape(4, 4)[:3, :3]
    middle = App.Vector(*(seen.min(axis=0) + seen.max(axis=0)) / 2)
    return Bar(App.Placement(turn.multVec(middle), turn), *np.ptp(seen, axis=0).tolist())


def _is_straight(edge: Shape) -> bool:
    try:
        ends = edge.Vertexes
        return len(ends) == 2 and bool(edge.Length - (ends[0].Point - ends[1].Point).Length < 1e-6)
    except (Shapes.OCCError, RuntimeError):
        return False


def hole_places(body: Instance, frame: Placement) -> list[tuple[float, float]]:
    """(x, z) in the frame, which is the body's own, of the holes that run along its Y."""
    inverse, y = frame.inverse(), frame.Rotation.multVec(App.Vector(0, 1, 0))
    holes = (c for c in cylinders_of(body) if c.inner and c.coverage > 300 and abs(c.direction.dot(y)) > 0.999)
    return sorted({(round(at.x, 1), round(at.z, 1)) for at in (inverse.multVec(hole.center) for hole in holes)})


def has_its_holes(body: Instance, bar: Bar, rail: Part) -> bool:
    along = sorted({z for _, z in hole_places(body, bar.placement)})
    pitch = rail.dimensions.get("hole_pitch_z_mm", 0.0)
    return len(along) >= 3 and all(abs(b - a - pitch) < 0.3 for a, b in zip(along, along[1:]))


def rail_again(body: Instance, rail: Part, was: Placement) -> tuple[Placement, float] | None:
    """The place and length of an adopted rail, in the body's frame. None if it has lost that section."""
    bar = bar_of(body)
    fitting = [each for each in (bar.turned() if bar else ()) if each.fits(rail)]
    if not fitting:
        return None
    up, along = (was.Rotation.multVec(App.Vector(*axis)) for axis in ((0, 1, 0), (0, 0, 1)))
    placement = max(
        (each.as_rail(rail) for each in fitting), key=lambda p: p.Rotation.multVec(App.Vector(0, 1, 0)).dot(up)
    )
    if placement.Rotation.multVec(App.Vector(0, 0, 1)).dot(along) < 0:
        placement = placement.multiply(App.Placement(App.Vector(), App.Rotation(App.Vector(0, 1, 0), 180)))
    return placement, fitting[0].length
