"""The tool that cuts a part's seat out of the user's own solid, in the frame of that part."""

from __future__ import annotations

import math
from dataclasses import dataclass

import Part as Shapes

from ..errors import InputError, not_negative
from ..freecad_types import Shape
from ..parts.fits import HOUSING_CLASSES, limits, recommended_fits
from ..parts.hole_patterns import mounting_holes
from ..parts.part import RAIL, Part
from .blocks import mounting_face, thread_diameter
from .bushings import envelope, flange_holes, flange_outline, opening_width
from .primitives import OVERSHOOT, Point, Y, Z, about, box, drawable, opening_tool, rod, turned, z_cylinder

# Our own starting points, where no maker gives a figure. Each can be set.
_FLANGE_PLAY = 0.5  # mm on the diameter of a flange's recess
_CLEARANCE_HOLE_PER_THREAD = 1.1
_OPENING_FOR_CLOSED_BUSHING = (0.6, 60.0)  # width per bore, degrees


@dataclass(frozen=True)
class SeatSpec:
    """How a bushing is held in its seat, in mm. A value of None follows the size of the bushing."""

    fit: str | None = None  # one of `fits.HOUSING_CLASSES`; the seat is drawn at the middle of its limits
    clearance: float | None = None  # added to the diameter instead of a fit, for a printed part
    ring_grooves: bool = False  # for an internal circlip at each end of the bushing
    ring_groove_diameter: float | None = None
    ring_groove_width: float | None = None
    slit_width: float | None = None  # of the clamp slit, where there is one


def seat_diameter(part: Part, spec: SeatSpec | None = None) -> float:
    """Return the diameter in mm at which the seat of a round bushing is drawn. Raises InputError for any other part."""
    spec = spec or SeatSpec()
    if part.outer_diameter is None:
        raise InputError(f"{part.name} is not a round bushing, so it has no seat. It is bolted on as it is.")
    if spec.clearance is not None:
        if spec.fit:
            raise InputError("Give a seat either a fit or a clearance, but not both.")
        if not_negative("The seat's clearance", spec.clearance) > part.outer_diameter / 5:
            raise InputError(f"A clearance of {spec.clearance:g} mm would not hold {part.name}.")
        return part.outer_diameter + spec.clearance
    if spec.fit and spec.fit not in HOUSING_CLASSES:
        raise InputError(f"The seat's fit must be one of {', '.join(HOUSING_CLASSES)}, not {spec.fit!r}.")
    advice = recommended_fits(part)
    fit = (
        limits(spec.fit, part.outer_diameter) if spec.fit else advice.housing[0] if advice and advice.housing else None
    )
    if fit is None or fit.lower is None or fit.upper is None:
        return part.outer_diameter
    return part.outer_diameter + (fit.lower + fit.upper) / 2000


def ring_groove(part: Part, spec: SeatSpec) -> tuple[float, float]:
    """Return the diameter and the width of a circlip groove in mm.

    Unless set, it is as wide and deep as the bushing's own.
    """
    size, (outside, _) = part.drawn_dimensions, envelope(part)
    seat = seat_diameter(part, spec)
    depth = outside - size.get("groove_diameter_mm", 0.94 * outside)
    diameter = chosen("The ring groove's diameter", spec.ring_groove_diameter, seat + depth)
    if diameter <= seat + 0.01:
        raise InputError(f"The ring groove's diameter ({diameter:g} mm) must be more than the seat's ({seat:g} mm).")
    default_width = size.get("groove_width_mm", max(0.8, round(0.04 * outside, 1)))
    return diameter, chosen("The ring groove's width", spec.ring_groove_width, default_width)


def chosen(what: str, value: float | None, default: float) -> float:
    """Return the user's length in mm, or the default for None.

    Raises InputError, naming `what`, if it cannot be drawn.
    """
    return default if value is None else drawable(what, value)


def is_flanged(part: Part) -> bool:
    """Return whether the part is a bushing with a flange."""
    return part.style.endswith("_flange")


def groove_tools(part: Part, spec: SeatSpec, centre: float) -> list[Shape]:
    """Return the tools that cut the two circlip grooves for a bushing whose centre is at this z in mm."""
    if not spec.ring_grooves:
        return []
    if is_flanged(part):
        raise InputError(f"{part.name} is held by its flange and takes no ring grooves.")
    diameter, width = ring_groove(part, spec)
    start, end = (centre + z for z in about(envelope(part)[1]))
    return [z_cylinder(diameter, (start - width, start)), z_cylinder(diameter, (end, end + width))]


def slit_width(part: Part, spec: SeatSpec) -> float:
    """Return the width of the clamp slit in mm. Raises InputError unless it is narrower than the shaft."""
    width = chosen("The clamp slit's width", spec.slit_width, max(1.0, round(0.05 * envelope(part)[0], 1)))
    if width >= part.bore:
        raise InputError(f"The clamp slit ({width:g} mm) must be narrower than the shaft ({part.bore:g} mm).")
    return width


def slit_tool(part: Part, spec: SeatSpec, reach: float, z: Point) -> Shape:
    """Return the tool for the clamp slit, toward +X.

    That is 90 degrees from the bushing's own slit, as NSK and Automotion ask.
    """
    return box((0, reach), about(slit_width(part, spec)), z)


def opening_wedge(part: Part, reach: float, z: Point) -> Shape:
    """Return the tool for the opening toward -Y, in line with the flanks of an open bushing."""
    if part.opening_angle is None:
        width, angle = _OPENING_FOR_CLOSED_BUSHING
        return opening_tool(part.bore, width * part.bore, angle, reach, z)
    return opening_tool(part.bore, opening_width(part), part.opening_angle, reach, z)


def tab_tools(part: Part, spec: SeatSpec, z: Point) -> list[Shape]:
    """Return the tool for the groove of an anti-rotation tab.

    NB's Table E-6 centres it on the seat, with a radius R +0.1/0.
    """
    radius = part.drawn_dimensions.get("tab_radius_mm")
    if not part.anti_rotation_tab or radius is None:
        return []
    diameter = 2 * radius + max(0.1, spec.clearance or 0)
    return [rod(diameter, (0, envelope(part)[0] / 2, z[0]), Z, z[1] - z[0])]


def seat_shape(
    part: Part,
    spec: SeatSpec | None = None,
    *,
    depth: float | None = None,
    reach: float | None = None,
    clamp_slit: bool | None = None,
    hole_diameter: float | None = None,
    length: float | None = None,
    from_axis: bool = False,
) -> Shape:
    """Return what to cut from a solid so that the part, placed like this shape, fits into it or bolts onto it.

    A round bushing goes in from -Z. The tool runs `reach` past its ends and its outside (default: its length). `depth`
    ends the seat that far from the bushing's -Z end, or from under its flange; only the shaft goes on. `clamp_slit`
    defaults to whether the bushing is adjustable. A block or support gets its bolt holes, `depth` deep, and so does a
    profile rail of that `length`. `from_axis` starts them inside the part.
    """
    spec = spec or SeatSpec()
    if part.is_guide_rail and length is not None:
        deep = chosen("The holes' depth", depth, chosen("The seat's reach", reach, part.bore))
        return Shapes.Compound(_bolt_holes(part, deep, hole_diameter, from_axis, length))
    if part.kind == RAIL or part.length is None:
        raise InputError(f"{part.name} is cut to length, so it has no seat.")
    reach = chosen("The seat's reach", reach, part.length)
    if part.outer_diameter is None:
        # Not makeCompound, which crashes FreeCAD 1.0.0.
        return Shapes.Compound(_bolt_holes(part, chosen("The holes' depth", depth, reach), hole_diameter, from_axis))

    start, end = about(part.length)
    mouth, far = start - reach, end + reach
    shoulder = start + (part.drawn_dimensions["flange_thickness_mm"] if is_flanged(part) else 0)
    radius, outward = seat_diameter(part, spec) / 2, part.outer_diameter / 2 + reach
    tools = groove_tools(part, spec, 0)
    profile = [(radius, far)]
    if depth is not None:
        floor, passage = shoulder + drawable("The seat's depth", depth), (part.bore + part.outer_diameter) / 4
        far = max(far, floor + OVERSHOOT)
        profile = [(radius, floor), (passage, floor), (passage, far)]
        if tools and floor < end + ring_groove(part, spec)[1]:
            tools.pop()  # the floor holds that end
    body = turned([(0, mouth), (radius, mouth), *profile, (0, far)])

    tools += tab_tools(part, spec, (mouth, start + part.drawn_dimensions.get("tab_length_mm", 0)))
    if part.is_adjustable if clamp_slit is None else clamp_slit:
        tools.append(slit_tool(part, spec, outward, (mouth, far)))
    if part.is_open:
        tools.append(opening_wedge(part, outward, (mouth, far)))
    if is_flanged(part):
        play = max(_FLANGE_PLAY, spec.clearance or 0)
        tools.append(Shapes.Face(flange_outline(part, mouth, play)).extrude(Z * (shoulder - mouth)))
        tools += flange_hole_tools(part, spec, hole_diameter, (shoulder, far))
    return _joined(body, tools)


def flange_hole_tools(part: Part, spec: SeatSpec, diameter: float | None, z: Point) -> list[Shape]:
    """Return the tools for a flange's bolt holes between two values of z.

    Raises InputError if they break into the seat.
    """
    diameter = chosen("The bolt holes' diameter", diameter, part.drawn_dimensions["hole_diameter_mm"])
    holes = flange_holes(part)
    if math.hypot(*holes[0]) - diameter / 2 <= seat_diameter(part, spec) / 2:
        raise InputError(f"Bolt holes of {diameter:g} mm would break into the seat of {part.name}.")
    return [rod(diameter, (x, y, z[0]), Z, z[1] - z[0]) for x, y in holes]


def _joined(body: Shape, tools: list[Shape]) -> Shape:
    return body.fuse(tools).removeSplitter().Solids[0] if tools else body


def _bolt_holes(part: Part, depth: float, diameter: float | None, from_axis: bool, length: float = 0.0) -> list[Shape]:
    size, centres = part.drawn_dimensions, mounting_holes(part, length)
    thread = thread_diameter(part)
    default = round(thread * _CLEARANCE_HOLE_PER_THREAD, 1) if thread else size.get("hole_diameter_mm")
    if not centres or (default is None and diameter is None):
        raise InputError(f"The catalogue gives no bolt holes for {part.name}.")
    diameter = chosen("The bolt holes' diameter", diameter, default or 0)
    if diameter >= min(size.get("hole_pitch_x_mm", math.inf), size.get("hole_pitch_z_mm", math.inf)):
        raise InputError(f"Bolt holes of {diameter:g} mm would run into each other under {part.name}.")
    if part.style == "flange_support":
        face = -(part.length or 0) / 2
        holes = [rod(diameter, (x, 0, face), -Z, depth) for x in about(size["hole_pitch_x_mm"])]
        return [*holes, rod(part.bore + _FLANGE_PLAY, (0, 0, face), -Z, depth)]
    face = mounting_face(part)
    start, deep = (0.0, depth + abs(face)) if from_axis else (face, depth)
    return [rod(diameter, (x, start, z), Y * math.copysign(1, face), deep) for x, z in centres]
