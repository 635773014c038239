"""The few shapes that all our solids are made of, in the frame of `Part`: Z along the shaft."""

from __future__ import annotations

import math
from typing import Iterable, Sequence, Tuple

import FreeCAD as App
import Part as Shapes

from ..errors import InputError, positive
from ..freecad_types import Shape, UserValue, Vector

Point = Tuple[float, float]
X, Y, Z = App.Vector(1, 0, 0), App.Vector(0, 1, 0), App.Vector(0, 0, 1)
OVERSHOOT = 1.0  # how far a cutting tool reaches past a face, so that the two never coincide
SMALLEST = 0.01  # mm; the geometry kernel fails on much less
_LONGEST = 100_000.0
_EPSILON = 1e-6


def drawable(what: str, value: UserValue) -> float:
    """Return a length in mm, refusing one that cannot be drawn."""
    length = positive(what, value)
    if not SMALLEST <= length <= _LONGEST:
        raise InputError(f"{what} must be between {SMALLEST:g} and {_LONGEST:g} mm, not {length:g}.")
    return length


def _face(points: Iterable[Vector]) -> Shape:
    corners = list(points)
    return Shapes.Face(Shapes.makePolygon([*corners, corners[0]]))


def turned(profile: Sequence[Point]) -> Shape:
    """Revolve (radius, z) points about Z. The seam lies at -Y, where a slit or an opening takes it away."""
    return _face(App.Vector(0, -radius, z) for radius, z in profile).revolve(App.Vector(), Z, 360)


def prism(outline: Sequence[Point], start: float, end: float) -> Shape:
    """Extrude (x, y) points from z = start to end."""
    return _face(App.Vector(x, y, start) for x, y in outline).extrude(Z * (end - start))


def curved_outline(corners: Sequence[Point], bulges: dict[int, Point], z: float) -> Shape:
    """Return a closed wire through the corners.

    From each corner whose index is in `bulges`, it is an arc through that point.
    """
    points = [App.Vector(x, y, z) for x, y in (*corners, corners[0])]
    curves = (
        Shapes.Arc(a, App.Vector(*bulges[index], z), b) if index in bulges else Shapes.LineSegment(a, b)
        for index, (a, b) in enumerate(zip(points, points[1:]))
    )
    return Shapes.Wire([curve.toShape() for curve in curves])


def pierced(outline: Shape, holes: Sequence[tuple[float, Point]]) -> Shape:
    """Return the face inside a wire at one z, with (radius, centre) holes. FreeCAD's face makers are far slower."""
    face, z = Shapes.Face(outline), outline.Vertex1.Z
    backward = -face.normalAt(0, 0)
    if holes:
        face.cutHoles([Shapes.Wire(Shapes.makeCircle(r, App.Vector(*centre, z), backward)) for r, centre in holes])
    return face


def mirrored(right_half: Sequence[Point]) -> list[Point]:
    """Complete an outline that is symmetric about Y."""
    return [*right_half, *((-x, y) for x, y in reversed(right_half))]


def box(x: Point, y: Point, z: Point) -> Shape:
    """Return a box between two values in mm, in either order, of each coordinate."""
    return Shapes.makeBox(*(abs(b - a) for a, b in (x, y, z)), App.Vector(min(x), min(y), min(z)))


def about(size: float) -> Point:
    """Return the two ends of a length that is centred on zero."""
    return -size / 2, size / 2


def rod(diameter: float, start: tuple[float, float, float], direction: Vector, length: float) -> Shape:
    """Return a cylinder that runs from `start` along `direction`. Sizes are in mm."""
    return Shapes.makeCylinder(diameter / 2, length, App.Vector(*start), direction)


def z_cylinder(diameter: float, z: Point) -> Shape:
    """Return a cylinder about the Z axis between two values of z. Sizes are in mm."""
    return turned([(0, z[0]), (diameter / 2, z[0]), (diameter / 2, z[1]), (0, z[1])])


def bore_tool(diameter: float, length: float, seam: float = 0.0) -> Shape:
    """Return a cylinder that cuts right through a part of this length in mm.

    `seam` turns its seam from -Y, in degrees, to where another cut removes it, so that the bore stays one face.
    """
    tool = z_cylinder(diameter, about(length + 2 * OVERSHOOT))
    tool.rotate(App.Vector(), Z, seam)
    return tool


def opening_tool(bore: float, width: float, angle: float, reach: float, z: Point) -> Shape:
    """Return a wedge toward -Y that is `width` mm wide at the bore, and widens by `angle` degrees until y = -reach."""
    lip = math.sqrt(bore**2 - width**2) / 2
    slope = math.tan(math.radians(angle / 2))
    inside = min(lip / 2, width / 4 / slope) if slope else lip / 2  # starts within the bore, for a clean edge
    return prism(
        mirrored([(width / 2 - slope * inside, inside - lip), (width / 2 + slope * (reach - lip), -reach)]), *z
    )


def cut(body: Shape, tools: Sequence[Shape]) -> Shape:
    """Return the body with all of the tools cut out of it."""
    return body.cut(list(tools)) if tools else body


def finished(shape: Shape, what: str, bore: float, mounting_face: float | None = None) -> Shape:
    """Return the one solid in `shape` with its bore as Face1, followed by its -Z and +Z end faces.

    A part without a bore gives the y of its `mounting_face`, which is then Face1.
    Joints refer to faces and edges by number, so these keep their numbers through any change of size or series.
    """
    if len(shape.Solids) != 1:
        raise InputError(f"The dimensions of {what} do not make one solid.")
    faces = shape.Faces
    ends = [vertex.Z for vertex in shape.Vertexes]
    low, high = min(ends), max(ends)

    def rank(face: Shape) -> int:
        surface = face.Surface
        if isinstance(surface, Shapes.Cylinder):
            on_axis = math.hypot(surface.Center.x, surface.Center.y) < _EPSILON and abs(surface.Axis.z) > 0.5
            return 0 if on_axis and abs(surface.Radius - bore / 2) < _EPSILON else 3
        if isinstance(surface, Shapes.Plane) and abs(surface.Axis.z) > 1 - _EPSILON:
            z = surface.Position.z
            return 1 if abs(z - low) < _EPSILON else 2 if abs(z - high) < _EPSILON else 3
        if mounting_face is not None and isinstance(surface, Shapes.Plane) and abs(surface.Axis.y) > 1 - _EPSILON:
            return 0 if abs(surface.Position.y - mounting_face) < _EPSILON else 3
        return 3

    return Shapes.Solid(Shapes.Shell(sorted(faces, key=rank)))
