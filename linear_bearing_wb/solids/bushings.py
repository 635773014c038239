"""Round bushings: plain, slit, open and flanged."""

from __future__ import annotations

import math

import FreeCAD as App
import Part as Shapes

from ..freecad_types import Shape
from ..parts.part import Part
from .primitives import (
    OVERSHOOT,
    SMALLEST,
    Point,
    Z,
    about,
    box,
    curved_outline,
    mirrored,
    opening_tool,
    pierced,
    rod,
    turned,
)


def envelope(part: Part) -> tuple[float, float]:
    """Return the outer diameter and the length of a round bushing in mm."""
    assert part.outer_diameter is not None and part.length is not None  # validated with the part
    return part.outer_diameter, part.length


def opening_width(part: Part) -> float:
    """Return the width in mm of the opening at the bore.

    If the table gives only an angle, it is the chord of that angle.
    """
    chord = part.bore * math.sin(math.radians((part.opening_angle or 0) / 2))
    return part.drawn_dimensions.get("opening_width_mm", chord)


def sleeve(part: Part) -> Shape:
    """Return the solid of a round bushing without a flange, with its ring grooves and any opening, slit or tab."""
    size = part.drawn_dimensions
    diameter, length = envelope(part)
    outside = [(diameter / 2, length / 2)]
    if "groove_span_mm" in size:
        outer, bottom = size["groove_span_mm"] / 2, size["groove_diameter_mm"] / 2
        inner = outer - size["groove_width_mm"]
        outside += [(diameter / 2, outer), (bottom, outer), (bottom, inner), (diameter / 2, inner)]
    outside += [(radius, -z) for radius, z in reversed(outside)]
    body = turned([(part.bore / 2, -length / 2), (part.bore / 2, length / 2), *outside])

    through = about(length + 2 * OVERSHOOT)
    if part.opening_angle is not None:
        body = body.cut(opening_tool(part.bore, opening_width(part), part.opening_angle, diameter, through))
    elif part.is_adjustable:
        body = body.cut(box(about(size["slit_width_mm"]), (-diameter, 0), through))
    if part.anti_rotation_tab and "tab_radius_mm" in size:
        tab = rod(2 * size["tab_radius_mm"], (0, diameter / 2, -length / 2), Z, size["tab_length_mm"])
        body = body.fuse(tab).removeSplitter()
    return body


def flange_holes(part: Part) -> list[Point]:
    """Return the (x, y) in mm of each bolt hole in the flange."""
    size = part.drawn_dimensions
    if part.style == "oval_flange":
        across = about(size["hole_pitch_y_mm"]) if "hole_pitch_y_mm" in size else (0.0,)
        return [(x, y) for x in about(size["hole_pitch_x_mm"]) for y in across]
    side = about(size["bolt_circle_mm"] / math.sqrt(2))
    return [(x, y) for x in side for y in side]


def flange_outline(part: Part, z: float, play: float = 0.0) -> Shape:
    """Return the edge of the flange at this z, larger by `play` mm: a circle, with two flats if oval and four if
    square.
    """
    size = part.drawn_dimensions
    radius = (size["flange_diameter_mm"] + play) / 2
    if part.style == "round_flange":
        return Shapes.Wire(Shapes.makeCircle(radius, Z * z))
    flat = (size["flange_width_mm"] + play) / 2
    edge = math.sqrt(radius**2 - flat**2)
    if part.style == "oval_flange":
        return curved_outline(mirrored([(edge, -flat), (edge, flat)]), {0: (radius, 0), 2: (-radius, 0)}, z)
    if edge >= flat:  # the corners lie within the diameter
        return curved_outline(mirrored([(flat, -flat), (flat, flat)]), {}, z)
    mid = radius / math.sqrt(2)
    corners = mirrored([(edge, -flat), (flat, -edge), (flat, edge), (edge, flat)])
    return curved_outline(corners, {0: (mid, -mid), 2: (mid, mid), 4: (-mid, mid), 6: (-mid, -mid)}, z)


def _walls(profile: list[Point], centre: Point) -> list[Shape]:
    """Return the faces that (radius, z) points sweep about a line along Z."""
    points = [App.Vector(centre[0] + radius, centre[1], z) for radius, z in profile]
    return list(Shapes.makePolygon(points).revolve(App.Vector(*centre, 0), Z, 360).Faces)


def _require_room(part: Part, head: float) -> None:
    """Raise ValueError if a bolt hole runs out of the flange or into something else.

    Sewing the faces would not notice.
    """
    size, holes = part.drawn_dimensions, flange_holes(part)
    x, y = holes[-1]
    flat = size.get("flange_width_mm", math.inf) / 2
    room = (
        size["flange_diameter_mm"] / 2 - math.hypot(x, y) - head / 2,
        math.hypot(x, y) - max(envelope(part)[0] + size["hole_diameter_mm"], part.bore + head) / 2,
        flat - y - head / 2,
        math.dist(holes[0], holes[1]) - head,
        2 * x - head,
    )
    if min(room) < SMALLEST:
        raise ValueError("its bolt holes do not fit on its flange.")


def flanged(part: Part) -> Shape:
    """Return the solid of a flanged bushing, with the flange at the -Z end.

    It is sewn from faces, which is faster than cutting.
    """
    size = part.drawn_dimensions
    diameter, length = envelope(part)
    start, end = about(length)
    seat, hole = start + size["flange_thickness_mm"], size["hole_diameter_mm"] / 2
    drill = [(hole, start), (hole, seat)]
    if "counterbore_diameter_mm" in size:
        wide, floor = size["counterbore_diameter_mm"] / 2, start + size["counterbore_depth_mm"]
        drill = [(wide, start), (wide, floor), (hole, floor), (hole, seat)]
    _require_room(part, 2 * drill[0][0])
    tube = [(part.bore / 2, start), (part.bore / 2, end), (diameter / 2, end), (diameter / 2, seat)]
    bores = [(tube, (0.0, 0.0)), *((drill, centre) for centre in flange_holes(part))]

    faces = flange_outline(part, start).extrude(Z * (seat - start)).Faces
    for index, z in ((0, start), (-1, seat)):
        faces.append(pierced(flange_outline(part, z), [(profile[index][0], centre) for profile, centre in bores]))
    shell = Shapes.Shell([*faces, *(wall for profile, centre in bores for wall in _walls(profile, centre))])
    return Shapes.Solid(shell)
