"""Pillow blocks, shaft supports and rails."""

from __future__ import annotations

import math
from typing import Any

from ..parts.part import Part
from .bushings import opening_width
from .primitives import OVERSHOOT, Y, Z, about, bore_tool, box, cut, mirrored, opening_tool, prism, rod

_SLIT_PER_BORE = 0.1  # no table gives the width of a support's clamp slit


def _holes_along_y(
    size: dict[str, float], diameter: float | None, y: float, depth: float, along: Any = None
) -> list[Any]:
    if diameter is None or "hole_pitch_x_mm" not in size:
        return []
    if along is None:
        along = about(size["hole_pitch_z_mm"]) if "hole_pitch_z_mm" in size else (0.0,)
    return [rod(diameter, (x, y, z), Y, depth) for z in along for x in about(size["hole_pitch_x_mm"])]


def _clamp_slit(part: Part, top: float, length: float) -> Any:
    return box(about(_SLIT_PER_BORE * part.bore), (0, top + OVERSHOOT), about(length + 2 * OVERSHOOT))


def block(part: Part, length: float) -> Any:
    size = part.drawn_dimensions
    half, base = size["width_mm"] / 2, -size["centre_height_mm"]
    top = base + size["height_mm"]
    outline = [(half, base), (half, top)]
    if "side_height_mm" in size:  # a ridge over the bushing, which leaves the bolt holes clear
        shoulder = base + size["side_height_mm"]
        foot = size.get("hole_pitch_x_mm", 1.5 * half) / 2 - size.get("hole_diameter_mm", 0)
        outline = [(half, base), (half, shoulder), (foot, shoulder), (0.6 * foot, top)]
    holes = _holes_along_y(size, size.get("hole_diameter_mm"), base - OVERSHOOT, size["height_mm"] + 2 * OVERSHOOT)
    return cut(prism(mirrored(outline), *about(length)), [bore_tool(part.bore, length), *holes])


def open_block(part: Part, length: float) -> Any:
    """The mounting face is at +Y. Its blind threads are drawn at their nominal diameter."""
    size = part.drawn_dimensions
    top, height = size["centre_height_mm"], size["height_mm"]
    depth = size.get("thread_depth_mm", height + OVERSHOOT)
    thread = part.designations.get("thread", "").upper().lstrip("M")
    diameter = size.get("hole_diameter_mm", float(thread) if thread.isdecimal() else None)
    through = about(length + 2 * OVERSHOOT)
    tools = [
        bore_tool(part.bore, length),
        opening_tool(part.bore, opening_width(part), part.opening_angle or 0, height + part.bore, through),
        *_holes_along_y(size, diameter, top - depth, depth + OVERSHOOT),
    ]
    return cut(box(about(size["width_mm"]), (top - height, top), about(length)), tools)


def plain_box(part: Part, length: float) -> Any:
    size = part.drawn_dimensions
    base = -size.get("centre_height_mm", size["height_mm"] / 2)
    body = box(about(size["width_mm"]), (base, base + size["height_mm"]), about(length))
    return body.cut(bore_tool(part.bore, length))


def upright_support(part: Part, length: float) -> Any:
    size = part.drawn_dimensions
    half, boss, base = size["width_mm"] / 2, size["boss_width_mm"] / 2, -size["centre_height_mm"]
    foot, top = base + size["base_thickness_mm"], base + size["height_mm"]
    body = prism(mirrored([(half, base), (half, foot), (boss, foot), (boss, top)]), *about(length))
    holes = _holes_along_y(size, size.get("hole_diameter_mm"), base - OVERSHOOT, foot - base + 2 * OVERSHOOT)
    return cut(body, [_slit_bore(part, top, length), *holes])


def _slit_bore(part: Part, top: float, length: float) -> Any:
    """The bore with its clamp slit toward +Y, turned so that the slit takes the seam and leaves one face."""
    bore = bore_tool(part.bore, length)
    bore.rotate((0, 0, 0), (0, 0, 1), 180)
    return bore.fuse(_clamp_slit(part, top, length))


def flange_support(part: Part, length: float) -> Any:
    """The flange lies along X, with its mounting face at -Z."""
    size = part.drawn_dimensions
    half, boss = size["width_mm"] / 2, size["boss_width_mm"] / 2
    start, top = -length / 2, size["height_mm"] - boss
    ear = min(half - size.get("hole_pitch_x_mm", half) / 2, 0.6 * boss)
    lug = (boss + part.bore / 2) / 2 * 0.7
    plate = mirrored([(lug, -0.8 * boss), (half, -ear), (half, ear), (lug, 0.8 * boss)])
    body = prism(plate, start, start + size["flange_thickness_mm"])
    body = body.fuse([bore_tool(2 * boss, length - 2 * OVERSHOOT), box((-lug, lug), (0, top), about(length))])
    tools = [_slit_bore(part, top, length)]
    if "hole_pitch_x_mm" in size and "hole_diameter_mm" in size:
        for x in about(size["hole_pitch_x_mm"]):
            tools.append(rod(size["hole_diameter_mm"], (x, 0, start - OVERSHOOT), Z, length + OVERSHOOT))
    return cut(body.removeSplitter(), tools)


def rail(part: Part, length: float) -> Any:
    """The support alone: the shaft that lies in its seat is a part of its own."""
    size = part.drawn_dimensions
    half, web, neck = size["width_mm"] / 2, size["web_width_mm"] / 2, size["neck_width_mm"] / 2
    base = -size["centre_height_mm"]
    foot, waist, top = (base + size[key] for key in ("base_thickness_mm", "web_height_mm", "height_mm"))
    body = prism(mirrored([(half, base), (half, foot), (web, foot), (neck, waist), (neck, top)]), *about(length))
    seat = bore_tool(part.bore, length)
    seat.rotate((0, 0, 0), (0, 0, 1), 180)  # the seam away from the seat
    holes = []
    if "hole_pitch_z_mm" in size and "hole_diameter_mm" in size:
        pitch, diameter = size["hole_pitch_z_mm"], size["hole_diameter_mm"]
        count = math.floor((length - 2 * diameter) / pitch) + 1
        along = [(index - (count - 1) / 2) * pitch for index in range(count)]
        holes = _holes_along_y(size, diameter, base - OVERSHOOT, foot - base + 2 * OVERSHOOT, along)
    return cut(body, [seat, *holes])
