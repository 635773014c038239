"""The tight box of a long, straight body such as a rail or an extrusion, however it was turned."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import islice
from typing import Iterator, Sequence

import FreeCAD as App
import numpy as np
import Part as Shapes

from ..freecad_types import Placement, Shape
from .cylinders import as_drawn, corners_of
from .geometry import Placed
from .surfaces import flat_faces, normal_of

_SHORTEST, _THICKEST = 30.0, 105.0  # mm
_SLENDER = 2.5  # the least length over width
_FACES_TRIED = 12


@dataclass(frozen=True)
class BarBox:
    """This is a box about a body, in the frame of its shape: centred on `placement`, whose Z is its length."""

    placement: Placement
    width: float  # along X
    height: float
    length: float

    def turned(self) -> Iterator[BarBox]:
        """Yield the box four times, once with each of its long sides up."""
        for quarter in range(4):
            turn = App.Placement(App.Vector(), App.Rotation(App.Vector(0, 0, 1), 90 * quarter))
            sides = (self.height, self.width) if quarter % 2 else (self.width, self.height)
            yield BarBox(self.placement.multiply(turn), *sides, self.length)


def bar_of(body: Placed) -> BarBox | None:
    """Return the tight box of a long, straight body, or None if the body is not one."""
    is_long = body.geometry.bounds.DiagonalLength >= _SHORTEST
    return body.geometry.remember(_bar, lambda: _bar(body)) if is_long else None


def _is_plainly_no_bar(shape: Shape) -> bool:
    """Return whether a quick test shows that the shape is not a bar.

    Listing corners is slow. Where flat faces lie square to two of the axes, the box is tight and tells as much.
    """
    if shape.countElement("Face") < 6:
        return True
    box = shape.BoundBox
    _, across, along = sorted((box.XLength, box.YLength, box.ZLength))
    if across <= _THICKEST and along >= _SLENDER * across:
        return False
    normals = [np.abs(tuple(normal)) for _, normal in islice(flat_faces(shape.Faces), _FACES_TRIED)]
    return len(normals) < 4 or len({int(normal.argmax()) for normal in normals if normal.max() > 1 - 1e-9}) >= 2


def _bar(body: Placed) -> BarBox | None:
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
    long = (face for face in shape.Faces if face.BoundBox.DiagonalLength > 0.8 * along)
    return boxed(body, [face for face, normal in flat_faces(long) if abs(normal.dot(rough)) < 0.1])


def boxed(body: Placed, flat: Sequence[Shape]) -> BarBox | None:
    """Return the box whose Y is the normal of the largest of the faces, and whose Z is that face's longest edge."""
    face = max(flat, key=lambda each: each.Area, default=None)
    edges = [] if face is None else [edge for edge in face.OuterWire.Edges if _is_straight(edge)]
    if face is None or not edges:
        return None
    first, last = (vertex.Point for vertex in max(edges, key=lambda edge: edge.Length).Vertexes)
    y, z = normal_of(face) or App.Vector(), last - first
    turn = App.Rotation(y.cross(z), y, z, "ZYX")
    seen = corners_of(body) @ np.array(turn.toMatrix().A).reshape(4, 4)[:3, :3]
    middle = App.Vector(*(seen.min(axis=0) + seen.max(axis=0)) / 2)
    return BarBox(App.Placement(turn.multVec(middle), turn), *np.ptp(seen, axis=0).tolist())


def _is_straight(edge: Shape) -> bool:
    try:
        ends = edge.Vertexes
        return len(ends) == 2 and bool(edge.Length - (ends[0].Point - ends[1].Point).Length < 1e-6)
    except (Shapes.OCCError, RuntimeError):
        return False
