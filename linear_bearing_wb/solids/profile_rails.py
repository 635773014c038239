"""Profile rails and their blocks, about the centre of the rail's section."""

from __future__ import annotations

import FreeCAD as App
import Part as Shapes

from ..freecad_types import Shape
from ..parts.hole_patterns import mounting_holes
from ..parts.part import Part
from .blocks import thread_diameter
from .primitives import OVERSHOOT, SMALLEST, Point, Y, about, cut, mirrored, prism, rod

# No table gives these, and they change no figure.
_GROOVE_PER_HEIGHT = 0.1
_END_CAP_STEP = 0.02  # of the block's height
_RUNNING_GAP = 0.1  # mm between rail and block


def guide_block(part: Part, length: float) -> Shape:
    """Return the solid of a guide block, with its mounting face at +Y.

    A thread with no given depth is drawn as a through hole.
    """
    size = part.drawn_dimensions
    top, half, height = size["centre_height_mm"], size["width_mm"] / 2, size["height_mm"]
    slot, roof = part.bore / 2 + _RUNNING_GAP, size["rail_height_mm"] / 2 + _RUNNING_GAP

    def saddle(step: float, z: Point) -> Shape:
        outline = [(slot, roof), (slot, top - height), (half - step, top - height), (half - step, top - step)]
        return prism(mirrored(outline), *z)

    body = saddle(0.0, about(size.get("body_length_mm", length)))
    diameter, depth = thread_diameter(part), size.get("thread_depth_mm", height + OVERSHOOT)
    if diameter:
        body = cut(body, [rod(diameter, (x, top - depth, z), Y, depth + OVERSHOOT) for x, z in mounting_holes(part)])
    if "body_length_mm" not in size:
        return body
    ends = ((side * size["body_length_mm"] / 2, side * length / 2) for side in (-1, 1))
    return body.fuse([saddle(_END_CAP_STEP * height, z) for z in ends])


def guide_rail(part: Part, length: float) -> Shape:
    """Return the solid of a profile rail of this length in mm.

    It is sewn from faces, as cutting the holes takes ten times as long.
    """
    size = part.drawn_dimensions
    half, top = part.bore / 2, size["centre_height_mm"]
    drill = _drill(part)
    wall = half - size.get("hole_pitch_x_mm", 0.0) / 2 - (drill[0][0] if drill else 0.0)
    groove = min(_GROOVE_PER_HEIGHT * 2 * top, wall / 2)
    race = [(half, 0.4 * top - groove), (half - groove, 0.4 * top), (half, 0.4 * top + groove)]
    body = prism(mirrored([(half, -top), *race, (half, top)]), *about(length))
    centres = mounting_holes(part, length) if drill else []
    if not centres:
        return body
    faces = [face for face in body.Faces if face.BoundBox.YLength > SMALLEST / 10]
    for radius, y in (drill[0], drill[-1]):
        corners = [App.Vector(x, y, z) for x, z in mirrored([(half, -length / 2), (half, length / 2)])]
        face = Shapes.Face(Shapes.makePolygon([*corners, corners[0]]))
        backward = -face.normalAt(0, 0)
        face.cutHoles([Shapes.Wire(Shapes.makeCircle(radius, App.Vector(x, y, z), backward)) for x, z in centres])
        faces.append(face)
    for x, z in centres:
        profile = Shapes.makePolygon([App.Vector(x + radius, y, z) for radius, y in drill])
        faces += profile.revolve(App.Vector(x, 0, z), Y, 360).Faces
    return Shapes.Solid(Shapes.Shell(faces))


def _drill(part: Part) -> list[Point]:
    """Return the (radius, y) points of a bolt hole's wall, from the top down."""
    size = part.drawn_dimensions
    if "hole_diameter_mm" not in size:
        return []
    top, hole = size["centre_height_mm"], size["hole_diameter_mm"] / 2
    if "counterbore_diameter_mm" not in size:
        return [(hole, top), (hole, -top)]
    wide, floor = size["counterbore_diameter_mm"] / 2, top - size["counterbore_depth_mm"]
    return [(wide, top), (wide, floor), (hole, floor), (hole, -top)]
