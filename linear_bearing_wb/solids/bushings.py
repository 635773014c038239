"""Round bushings: plain, slit, open and flanged."""

from __future__ import annotations

import math
from typing import Any

import FreeCAD as App

from ..parts.part import Part
from .primitives import OVERSHOOT, Point, Z, about, box, cut, opening_tool, rod, turned


def envelope(part: Part) -> tuple[float, float]:
    """The outer diameter and length of a round bushing."""
    assert part.outer_diameter is not None and part.length is not None  # validated with the part
    return part.outer_diameter, part.length


def opening_width(part: Part) -> float:
    """The width of the opening at the bore. Where the table gives only an angle, the chord of that angle."""
    chord = part.bore * math.sin(math.radians((part.opening_angle or 0) / 2))
    return part.drawn_dimensions.get("opening_width_mm", chord)


def sleeve(part: Part) -> Any:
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
    """The (x, y) of each bolt hole in the flange."""
    size = part.drawn_dimensions
    if part.style == "oval_flange":
        across = about(size["hole_pitch_y_mm"]) if "hole_pitch_y_mm" in size else (0.0,)
        return [(x, y) for x in about(size["hole_pitch_x_mm"]) for y in across]
    side = about(size["bolt_circle_mm"] / math.sqrt(2))
    return [(x, y) for x in side for y in side]


def flange_flats(part: Part, z: Point, clearance: float = 0.0) -> list[Any]:
    """The boxes that trim a round flange to a square or an oval one."""
    if part.style == "round_flange":
        return []
    size = part.drawn_dimensions
    far = size["flange_diameter_mm"] + clearance
    sides = [(edge, math.copysign(far, edge)) for edge in about(size["flange_width_mm"] + clearance)]
    flats = [box((-far, far), side, z) for side in sides]
    if part.style == "square_flange":
        flats += [box(side, (-far, far), z) for side in sides]
    return flats


def flanged(part: Part) -> Any:
    """The flange is at the -Z end, counterbored from that end."""
    size = part.drawn_dimensions
    diameter, length = envelope(part)
    start, end = about(length)
    rim, seat = size["flange_diameter_mm"] / 2, start + size["flange_thickness_mm"]
    bore, outside = part.bore / 2, diameter / 2
    body = turned([(bore, start), (bore, end), (outside, end), (outside, seat), (rim, seat), (rim, start)])

    before, after, hole = start - OVERSHOOT, seat + OVERSHOOT, size["hole_diameter_mm"] / 2
    head: list[Point] = [(hole, before)]
    if "counterbore_diameter_mm" in size:
        wide, floor = size["counterbore_diameter_mm"] / 2, start + size["counterbore_depth_mm"]
        head = [(wide, before), (wide, floor), (hole, floor)]
    drill = turned([(0, before), *head, (hole, after), (0, after)])
    holes = [drill.translated(App.Vector(x, y, 0)) for x, y in flange_holes(part)]
    return cut(body, [*flange_flats(part, (before, after)), *holes])
