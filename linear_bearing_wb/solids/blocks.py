"""Pillow blocks, shaft supports and rails."""

from __future__ import annotations

import math
import re

import Part as Shapes

from ..freecad_types import Shape
from ..parts.hole_patterns import mounting_holes as mounting_holes
from ..parts.part import Part
from .bushings import opening_width
from .primitives import (
    OVERSHOOT,
    Point,
    Y,
    Z,
    about,
    bore_tool,
    box,
    curved_outline,
    cut,
    mirrored,
    opening_tool,
    pierced,
    prism,
    rod,
)

_SLIT_PER_BORE = 0.1  # no table gives the width of a support's clamp slit


def mounting_face(part: Part) -> float:
    """Return the y in mm of the face by which a block, an upright support or a rail is bolted on."""
    size = part.drawn_dimensions
    height = size.get("centre_height_mm", size["height_mm"] / 2)
    return height if part.style == "open_block" or part.is_guide_block else -height


def thread_diameter(part: Part) -> float | None:
    """Return the nominal diameter in mm of the part's metric mounting thread, or None if it has none."""
    match = re.match(r"[Mm]([0-9]+(\.[0-9]+)?)", part.designations.get("thread", ""))
    return float(match[1]) if match else None


def _through_holes(part: Part, thickness: float, length: float = 0.0) -> list[Shape]:
    diameter, y = part.drawn_dimensions.get("hole_diameter_mm"), mounting_face(part) - OVERSHOOT
    holes = mounting_holes(part, length)
    return [rod(diameter, (x, y, z), Y, thickness + 2 * OVERSHOOT) for x, z in holes] if diameter else []


def _clamp(part: Part, right_half: list[Point], length: float, underside: Point | None = None) -> Shape:
    """Extrude an outline that ends at the top, with the bore and its slit. `underside` makes the bottom an arc."""
    slit, radius = _SLIT_PER_BORE * part.bore / 2, part.bore / 2
    corners = mirrored([*right_half, (slit, right_half[-1][1]), (slit, math.sqrt(radius**2 - slit**2))])
    bulges = {len(right_half) + 1: (0.0, -radius), **({len(corners) - 1: underside} if underside else {})}
    return Shapes.Face(curved_outline(corners, bulges, -length / 2)).extrude(Z * length)


def block(part: Part, length: float) -> Shape:
    """Return the solid of a closed pillow block of this length in mm."""
    size = part.drawn_dimensions
    half, base = size["width_mm"] / 2, -size["centre_height_mm"]
    top = base + size["height_mm"]
    outline = [(half, base), (half, top)]
    if "side_height_mm" in size:  # a ridge over the bushing, which leaves the bolt holes clear
        shoulder = base + size["side_height_mm"]
        foot = size.get("hole_pitch_x_mm", 1.5 * half) / 2 - size.get("hole_diameter_mm", 0)
        outline = [(half, base), (half, shoulder), (foot, shoulder), (0.6 * foot, top)]
    holes = _through_holes(part, size["height_mm"])
    return cut(prism(mirrored(outline), *about(length)), [bore_tool(part.bore, length), *holes])


def open_block(part: Part, length: float) -> Shape:
    """Return the solid of an open pillow block, with its mounting face at +Y. Threads are drawn as plain holes."""
    size = part.drawn_dimensions
    top, height = size["centre_height_mm"], size["height_mm"]
    depth = size.get("thread_depth_mm", height + OVERSHOOT)
    diameter = size.get("hole_diameter_mm", thread_diameter(part))
    through = about(length + 2 * OVERSHOOT)
    tools = [
        bore_tool(part.bore, length),
        opening_tool(part.bore, opening_width(part), part.opening_angle or 0, height + part.bore, through),
    ]
    if diameter:
        tools += [rod(diameter, (x, top - depth, z), Y, depth + OVERSHOOT) for x, z in mounting_holes(part)]
    return cut(box(about(size["width_mm"]), (top - height, top), about(length)), tools)


def plain_box(part: Part, length: float) -> Shape:
    """Return a box with a bore and bolt holes, for a housed bearing whose outline is not known."""
    size = part.drawn_dimensions
    base = mounting_face(part)
    body = box(about(size["width_mm"]), (base, base + size["height_mm"]), about(length))
    return cut(body, [bore_tool(part.bore, length), *_through_holes(part, size["height_mm"])])


def upright_support(part: Part, length: float) -> Shape:
    """Return the solid of an upright shaft support of this length in mm."""
    size = part.drawn_dimensions
    half, boss, base = size["width_mm"] / 2, size["boss_width_mm"] / 2, -size["centre_height_mm"]
    foot, top = base + size["base_thickness_mm"], base + size["height_mm"]
    body = _clamp(part, [(half, base), (half, foot), (boss, foot), (boss, top)], length)
    return cut(body, _through_holes(part, foot - base))


def flange_support(part: Part, length: float) -> Shape:
    """Return the solid of a flanged shaft support. The flange lies along X, with its mounting face at -Z."""
    size = part.drawn_dimensions
    half, boss = size["width_mm"] / 2, size["boss_width_mm"] / 2
    start, top = -length / 2, size["height_mm"] - boss
    ear = min(half - size.get("hole_pitch_x_mm", half) / 2, 0.6 * boss)
    lug = 0.6 * boss
    clamp = _clamp(part, [(lug, 0.8 * boss), (lug, top)], length, underside=(0, -boss))
    corners = [(lug, -0.8 * boss), (half, -ear), (half, ear), (lug, 0.8 * boss)]
    drilled = "hole_pitch_x_mm" in size and "hole_diameter_mm" in size
    wings = []
    for side in (-1, 1):  # the inner edge of each follows the boss
        outline = curved_outline([(side * x, y) for x, y in corners], {3: (side * boss, 0)}, start)
        holes = [(size["hole_diameter_mm"] / 2, (side * size["hole_pitch_x_mm"] / 2, 0.0))] if drilled else []
        wings.append(pierced(outline, holes).extrude(Z * size["flange_thickness_mm"]))
    return clamp.fuse(wings).removeSplitter()


def rail(part: Part, length: float) -> Shape:
    """Return the solid of a support rail of this length in mm. The shaft that lies on it is a separate part."""
    size = part.drawn_dimensions
    half, web, neck = size["width_mm"] / 2, size["web_width_mm"] / 2, size["neck_width_mm"] / 2
    base = -size["centre_height_mm"]
    foot, waist, top = (base + size[key] for key in ("base_thickness_mm", "web_height_mm", "height_mm"))
    body = prism(mirrored([(half, base), (half, foot), (web, foot), (neck, waist), (neck, top)]), *about(length))
    return cut(body, [bore_tool(part.bore, length, seam=180), *_through_holes(part, foot - base, length)])
