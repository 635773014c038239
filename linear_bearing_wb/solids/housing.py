"""A housing for one or two round bushings: a boss on a foot that is bolted down.

It has the frame of a `Part`. The foot is at -Y, except on an open housing, where it is at +Y.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import lru_cache

from ..errors import InputError
from ..freecad_types import Shape
from ..parts.part import Part
from .bushings import envelope
from .primitives import OVERSHOOT, Point, Y, about, bore_tool, cut, finished, prism, rod
from .seat import (
    SeatSpec,
    chosen,
    flange_hole_tools,
    groove_tools,
    is_flanged,
    opening_wedge,
    ring_groove,
    seat_diameter,
    slit_tool,
    slit_width,
    tab_tools,
)

CLOSED, CLAMPING, OPEN = STYLES = ("closed", "clamping", "open")

# Our own starting points: (up to this outer diameter, the bolt hole).
_HOLES = ((15, 3.4), (28, 4.5), (32, 5.5), (45, 6.6), (62, 9.0), (90, 11.0))
_LARGEST_HOLE = 14.0
_THINNEST = 0.5  # mm of material that must remain anywhere
_OPEN_SKIRT = 0.45  # how far an open housing reaches below the shaft's centre, per outer diameter


@dataclass(frozen=True)
class HousingSpec:
    """The user's choices for a housing, in mm. A value of None follows the size of the bushing."""

    style: str | None = None  # one of STYLES; by default open for an open bushing and clamping for a slit one
    bushings: int = 1  # or 2
    spacing: float | None = None  # between the centres of two
    length: float | None = None
    wall: float | None = None
    centre_height: float | None = None  # from the mounting face to the shaft's centre
    foot_thickness: float | None = None
    hole_diameter: float | None = None
    hole_pitch_x: float | None = None  # across the shaft
    hole_pitch_z: float | None = None  # along it; 0 for two holes instead of four
    seat: SeatSpec = field(default_factory=SeatSpec)


@dataclass(frozen=True)
class HousingLayout:
    """Every dimension of a housing, with the defaults filled in."""

    style: str
    seat_diameter: float
    length: float
    width: float
    boss_width: float
    lug_width: float  # what a clamping housing adds to the boss at +X
    centre_height: float
    foot_thickness: float
    hole_diameter: float
    holes: tuple[Point, ...]  # (x, z)
    bushing_centres: tuple[float, ...]  # z; a second flanged bushing is turned end for end

    @property
    def mounting_face_y(self) -> float:
        """The y of the mounting face in mm."""
        return self.centre_height if self.style == OPEN else -self.centre_height


def housing_layout(part: Part, spec: HousingSpec | None = None) -> HousingLayout:
    """Work out and check the dimensions, without building anything."""
    spec = spec or HousingSpec()
    seat = seat_diameter(part, spec.seat)
    outside, _ = envelope(part)
    style = spec.style or (OPEN if part.is_open else CLAMPING if part.is_adjustable else CLOSED)
    if style not in STYLES:
        raise InputError(f"A housing's style must be one of {', '.join(STYLES)}, not {style!r}.")
    if is_flanged(part) and style != CLOSED:
        raise InputError(f"{part.name} is bolted on by its flange, so its housing must be closed.")
    length, centres = _along_shaft(part, spec)

    size = part.drawn_dimensions
    wall = chosen("The housing's wall", spec.wall, max(3.0, round(0.2 * outside)))
    boss = max(outside + 2 * wall, size.get("flange_diameter_mm", 0))
    hollow = ring_groove(part, spec.seat)[0] if spec.seat.ring_grooves else seat
    if part.anti_rotation_tab:
        hollow = max(hollow, seat + 2 * size.get("tab_radius_mm", 0) + 0.1)
    _at_least("The housing's wall", (boss - outside) / 2, (hollow - outside) / 2 + _THINNEST)
    height = chosen("The housing's centre height", spec.centre_height, boss / 2)
    _at_least("The housing's centre height", height, max(hollow / 2 + _THINNEST, size.get("flange_diameter_mm", 0) / 2))

    usual_hole = next((hole for largest, hole in _HOLES if outside <= largest), _LARGEST_HOLE)
    hole = chosen("The bolt holes' diameter", spec.hole_diameter, usual_hole)
    foot = chosen("The foot's thickness", spec.foot_thickness, min(wall + 1, height / 2))
    _at_most(
        "The foot's thickness", foot, height - _THINNEST - (slit_width(part, spec.seat) if style == CLAMPING else 0)
    )
    lug = 2 * usual_hole if style == CLAMPING else 0.0
    pitch = chosen("The hole pitch across the shaft", spec.hole_pitch_x, round(boss + 2 * lug + 2 * hole + 0.5))
    _at_least("The hole pitch across the shaft", pitch, boss + 2 * lug + hole + 2 * _THINNEST)
    holes = tuple((x, z) for z in _hole_rows(spec, length, hole) for x in about(pitch))
    return HousingLayout(style, seat, length, pitch + 2 * hole, boss, lug, height, foot, hole, holes, centres)


def _along_shaft(part: Part, spec: HousingSpec) -> tuple[float, tuple[float, ...]]:
    """Return the housing's length and the z of its bushings' centres, in mm."""
    if spec.bushings not in (1, 2):
        raise InputError(f"A housing holds 1 or 2 bushings, not {spec.bushings!r}.")
    _, length = envelope(part)
    ring = 2 * ring_groove(part, spec.seat)[1] if spec.seat.ring_grooves else 0.0  # a groove and its land
    spacing = 0.0
    if spec.bushings == 2:
        # The default leaves a gap, because bushings in contact lose a fifth of their rating.
        spacing = chosen("The bushings' spacing", spec.spacing, round(1.25 * length + 1.5 * ring))
        _at_least("The bushings' spacing", spacing, length + (ring + _THINNEST if ring else 0))
    if is_flanged(part):  # the flanges lie against the end faces, which decides the rest
        flange = part.drawn_dimensions["flange_thickness_mm"]
        if spec.bushings == 1:
            total = chosen("The housing's length", spec.length, length - flange)
            return total, ((length - total) / 2 - flange,)
        total = chosen("The housing's length", spec.length, spacing + length - 2 * flange)
        _at_least("The housing's length", total, 2 * (length - flange))
        if spec.spacing is not None and abs(total - (spacing + length - 2 * flange)) > 1e-6:
            raise InputError("Give two flanged bushings either a spacing or a housing length: one decides the other.")
        return total, about(total - length + 2 * flange)
    total = chosen("The housing's length", spec.length, spacing + length + 2 * ring)
    _at_least("The housing's length", total, spacing + (length + ring + 2 * _THINNEST if ring else length / 2))
    return total, about(spacing) if spacing else (0.0,)


def _hole_rows(spec: HousingSpec, length: float, hole: float) -> tuple[float, ...]:
    _at_least("The housing's length", length, hole + 2 * _THINNEST)
    if spec.hole_pitch_z == 0 or (spec.hole_pitch_z is None and length < 4 * hole):
        return (0.0,)
    pitch = chosen("The hole pitch along the shaft", spec.hole_pitch_z, int(length - 2 * hole))
    _at_least("The hole pitch along the shaft", pitch, hole + _THINNEST)
    _at_most("The hole pitch along the shaft", pitch, length - hole - 2 * _THINNEST)
    return about(pitch)


def _at_least(what: str, value: float, least: float) -> None:
    if value < least - 1e-9:
        raise InputError(f"{what} is {value:g} mm, but must be at least {least:.4g} mm.")


def _at_most(what: str, value: float, most: float) -> None:
    if value > most + 1e-9:
        raise InputError(f"{what} is {value:g} mm, but can be at most {most:.4g} mm.")


def housing_shape(part: Part, spec: HousingSpec | None = None) -> Shape:
    """Return the housing's solid, centred on its length, with the seat as Face1.

    Raises InputError if it cannot be built.
    """
    return _built(part, spec or HousingSpec()).copy()


@lru_cache(maxsize=64)
def _built(part: Part, spec: HousingSpec) -> Shape:
    layout = housing_layout(part, spec)
    length, base, foot = layout.length, -layout.centre_height, layout.foot_thickness - layout.centre_height
    top, side = layout.boss_width / 2, layout.boss_width / 2 + layout.lug_width
    up = -1 if layout.style == OPEN else 1
    body = prism(outline_of(layout), *about(length))

    through = about(length + 2 * OVERSHOOT)
    seam = 90 if layout.style == CLAMPING else 0
    tools = [bore_tool(layout.seat_diameter, length, seam), *tab_tools(part, spec.seat, through)]
    for centre in layout.bushing_centres:
        tools += groove_tools(part, spec.seat, centre)
    for x, z in layout.holes:
        tools.append(rod(layout.hole_diameter, (x, up * (base - OVERSHOOT), z), Y * up, foot - base + 2 * OVERSHOOT))
    if is_flanged(part):
        tools += flange_hole_tools(part, spec.seat, None, through)
    if layout.style == OPEN:
        tools.append(opening_wedge(part, layout.seat_diameter, through))
    if layout.style == CLAMPING:
        tools.append(slit_tool(part, spec.seat, side + OVERSHOOT, through))
        for x, z in clamp_screws(layout):
            tools.append(rod(layout.lug_width / 2, (x, base - OVERSHOOT, z), Y, top - base + 2 * OVERSHOOT))
    return finished(cut(body, tools), f"the housing for {part.name}", layout.seat_diameter)


def outline_of(layout: HousingLayout) -> list[Point]:
    """Return the (x, y) corners in mm of the section across the shaft, before anything is cut from it."""
    half, boss = layout.width / 2, layout.boss_width / 2
    base, foot = -layout.centre_height, layout.foot_thickness - layout.centre_height
    top = _OPEN_SKIRT * layout.seat_diameter if layout.style == OPEN else boss
    side = boss + layout.lug_width
    outline = [(half, base), (half, foot), (side, foot), (side, top), (-boss, top), (-boss, foot), (-half, foot)]
    up = -1 if layout.style == OPEN else 1
    return [(x, up * y) for x, y in (*outline, (-half, base))]


def clamp_screws(layout: HousingLayout) -> list[Point]:
    """Return the (x, z) in mm of each clamp screw: one at each bushing if there is room, else one in the middle."""
    has_room = layout.length >= 2 * layout.bushing_centres[-1] + layout.lug_width / 2 + 2 * _THINNEST
    return [((layout.boss_width + layout.lug_width) / 2, z) for z in (layout.bushing_centres if has_room else (0.0,))]
