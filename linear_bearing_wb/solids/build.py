"""The solid of a part, a shaft or a custom bearing. Each call returns a shape that the caller may move."""

from __future__ import annotations

from functools import lru_cache
from typing import Callable

import FreeCAD as App
import Part as Shapes

from ..errors import InputError, not_negative
from ..freecad_types import Shape
from ..parts.part import GUIDE_BLOCK, GUIDE_RAIL, RAIL, Part
from ..parts.validation import validate
from . import blocks, bushings, profile_rails
from .primitives import SMALLEST, about, bore_tool, box, drawable, finished, turned, z_cylinder

_BUILDERS: dict[str, Callable[[Part, float], Shape]] = {
    "sleeve": lambda part, _: bushings.sleeve(part),
    **dict.fromkeys(("round_flange", "square_flange", "oval_flange"), lambda part, _: bushings.flanged(part)),
    "block": blocks.block,
    "open_block": blocks.open_block,
    "box": blocks.plain_box,
    "upright_support": blocks.upright_support,
    "flange_support": blocks.flange_support,
    "rail": blocks.rail,
    GUIDE_BLOCK: profile_rails.guide_block,
    GUIDE_RAIL: profile_rails.guide_rail,
}


def part_shape(part: Part, length: float | None = None) -> Shape:
    """Return the solid of a catalogue part, centred on the origin. `length` in mm is used only for a rail.

    Raises InputError if the part cannot be drawn from its dimensions.
    """
    chosen = length if part.kind == RAIL and length is not None else part.length
    # A handle of its own on shared faces, as a link has: copying them would be most of an insertion's time.
    return _built(part, drawable(f"The length of {part.name}", chosen)).translated(App.Vector())


@lru_cache(maxsize=512)
def _built(part: Part, length: float) -> Shape:
    try:
        validate(part)
    except InputError as error:
        raise InputError(f"{part.name} cannot be drawn: {error}") from None
    try:
        face = blocks.mounting_face(part) if part.is_guide_block or part.is_guide_rail else None
        return finished(_BUILDERS[part.style](part, length), part.name, part.bore, face)
    except (Shapes.OCCError, ValueError) as error:
        raise InputError(f"{part.name} cannot be drawn from its dimensions: {error}") from None


def shaft_shape(diameter: float, length: float, bore: float = 0.0) -> Shape:
    """Return a shaft from the origin along +Z, with sizes in mm.

    Its surface is Face1, and its ends are Face2 and Face3.
    """
    diameter, length = drawable("The shaft's diameter", diameter), drawable("The shaft's length", length)
    if not_negative("The shaft's bore", bore):
        _require_wall("The shaft's bore", drawable("The shaft's bore", bore), "diameter", diameter)
    return _shaft(diameter, length, float(bore)).copy()


@lru_cache(maxsize=128)
def _shaft(diameter: float, length: float, bore: float) -> Shape:
    profile = [(diameter / 2, 0.0), (diameter / 2, length), (bore / 2, length), (bore / 2, 0.0)]
    return finished(turned(profile), "the shaft", diameter)


def envelope_shape(
    bore: float,
    length: float,
    *,
    outer_diameter: float | None = None,
    width: float | None = None,
    height: float | None = None,
) -> Shape:
    """Return a simple solid for a custom bearing, centred on the origin: a tube, or a box whose bore may be zero."""
    length = drawable("The bearing's length", length)
    if outer_diameter is not None and width is None and height is None:
        outer = drawable("The bearing's outer diameter", outer_diameter)
        body, narrowest = z_cylinder(outer, about(length)), outer
    elif outer_diameter is None:
        width, height = drawable("The bearing's width", width), drawable("The bearing's height", height)
        body, narrowest = box(about(width), about(height), about(length)), min(width, height)
    else:
        raise InputError("Give a bearing either an outer diameter, or a width and a height, but not both.")
    if not_negative("The bearing's bore", bore):
        _require_wall("The bearing's bore", drawable("The bearing's bore", bore), "outside", narrowest)
        body = body.cut(bore_tool(bore, length))
    return finished(body, "the bearing", bore)


def _require_wall(what: str, bore: float, outside: str, size: float) -> None:
    if bore > size - 2 * SMALLEST:
        raise InputError(f"{what} ({bore:g} mm) must be less than its {outside} ({size:g} mm).")
