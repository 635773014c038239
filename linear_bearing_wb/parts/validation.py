"""Refuse a part whose figures cannot belong to a real one, or that lacks what its solid needs."""

from __future__ import annotations

import math
from typing import Iterator

from ..errors import InputError
from .guide_rules import rules_for
from .part import BUSHING, FAMILIES, GUIDE_BLOCK, GUIDE_RAIL, KINDS, PROFILE_GUIDE, RAIL, SUPPORT, Part

_FLANGE = ("outer_diameter", "flange_diameter", "flange_thickness", "hole_diameter")
_BODY = ("centre_height", "width", "height")
# For each style: the kind of part it draws and the dimensions it cannot do without.
STYLES = {
    "sleeve": (BUSHING, ("outer_diameter",)),
    "round_flange": (BUSHING, (*_FLANGE, "bolt_circle")),
    "square_flange": (BUSHING, (*_FLANGE, "bolt_circle", "flange_width")),
    "oval_flange": (BUSHING, (*_FLANGE, "hole_pitch_x", "flange_width")),
    "block": (BUSHING, _BODY),
    "open_block": (BUSHING, (*_BODY, "opening_width", "opening_angle")),
    "box": (BUSHING, ("width", "height")),
    "upright_support": (SUPPORT, (*_BODY, "base_thickness", "boss_width")),
    "flange_support": (SUPPORT, ("width", "height", "flange_thickness", "boss_width")),
    "rail": (RAIL, (*_BODY, "base_thickness", "web_width", "web_height", "neck_width")),
    GUIDE_BLOCK: (BUSHING, ("width", "total_height", "gap", "rail_height")),
    GUIDE_RAIL: (RAIL, ("rail_height",)),
}

_FIELDS = (
    *("bore", "length", "outer_diameter", "opening_angle", "min_temperature", "max_temperature"),
    *("min_play", "max_play"),
)
# (smaller, larger), wherever a part has both.
_ORDER = (
    ("bore", "outer_diameter"),
    ("bore", "groove_diameter"),
    ("groove_diameter", "outer_diameter"),
    ("groove_span", "length"),
    ("slit_width", "bore"),
    ("opening_width", "bore"),
    ("tab_length", "length"),
    ("outer_diameter", "flange_diameter"),
    ("outer_diameter", "flange_width"),
    ("outer_diameter", "bolt_circle"),
    ("bolt_circle", "flange_diameter"),
    ("flange_width", "flange_diameter"),
    ("hole_diameter", "counterbore_diameter"),
    ("counterbore_depth", "flange_thickness"),
    ("bore", "width"),
    ("bore", "boss_width"),
    ("boss_width", "width"),
    ("hole_pitch_x", "width"),
    ("hole_pitch_x", "flange_diameter"),
    ("hole_pitch_y", "flange_width"),
    ("hole_pitch_z", "length"),
    ("side_height", "height"),
    ("base_thickness", "centre_height"),
    ("base_thickness", "web_height"),
    ("web_height", "height"),
    ("neck_width", "web_width"),
    ("neck_width", "bore"),
    ("web_width", "width"),
    ("gap", "rail_height"),
    ("rail_height", "total_height"),
    ("body_length", "length"),
    ("hole_pitch_z", "body_length"),
    ("counterbore_depth", "rail_height"),
    ("min_temperature", "max_temperature"),
    ("min_play", "max_play"),
)
# (a figure, another that it means nothing without)
_COMPANIONS = (
    ("groove_span", "groove_width"),
    ("groove_gap", "groove_width"),
    ("groove_span", "groove_diameter"),
    ("groove_diameter", "groove_span"),
    ("opening_width", "opening_angle"),
    ("counterbore_diameter", "counterbore_depth"),
    ("tab_radius", "tab_length"),
)


def validate(part: Part) -> None:
    """Raise InputError for the first thing that is wrong with the part."""
    for what, allowed in (("kind", KINDS), ("style", STYLES), ("family", FAMILIES)):
        if getattr(part, what) not in allowed:
            raise InputError(f"{what} must be one of {', '.join(allowed)}, not {getattr(part, what)!r}.")
    for fault in _faults(part):
        raise InputError(fault)


def _faults(part: Part) -> Iterator[str]:
    size = {key[: -len("_mm")]: value for key, value in part.drawn_dimensions.items()}
    for key in _FIELDS:
        if getattr(part, key) is not None:
            size[key] = getattr(part, key)

    yield from _missing_figures(part, size)
    if part.traits.is_profile_guide != (part.style in (GUIDE_BLOCK, GUIDE_RAIL)):
        yield f"the family {PROFILE_GUIDE} and the styles {GUIDE_BLOCK} and {GUIDE_RAIL} go together."
    if part.is_guide_rail:
        del size["width"]  # It equals the bore, which no other style allows.
        yield from _rail_faults(size)
    if part.is_guide_block:
        rules_for(part)  # This raises InputError if the maker's rules are not known.
    yield from _rating_faults(part)
    yield from _outline_faults(part, size)
    if not part.traits.is_profile_guide:
        yield from _bore_faults(part, size)


def _missing_figures(part: Part, size: dict[str, float]) -> Iterator[str]:
    kind, needed = STYLES[part.style]
    if kind != part.kind:
        yield f"style {part.style} is for the kind {kind}, not {part.kind}."
    for key in needed if kind == RAIL else ("length", *needed):
        if key not in size:
            yield f"{key} is missing, which a part of style {part.style} needs."
    for key, companion in _COMPANIONS:
        if key in size and companion not in size:
            yield f"{key} is given without {companion}."


def _rating_faults(part: Part) -> Iterator[str]:
    if part.is_plain and part.dynamic_rating is not None:
        yield "a plain bush has no dynamic rating. Give its max_pressure and max_pv instead."
    if part.friction is not None and part.friction >= 1:
        yield f"sliding_friction must be less than 1, not {part.friction:g}."
    if not 3 <= part.life_exponent <= 3.34:
        yield f"life_exponent must be 3 for balls or 3.333 for rollers, not {part.life_exponent:g}."


def _outline_faults(part: Part, size: dict[str, float]) -> Iterator[str]:
    for smaller, larger in _ORDER:
        if smaller in size and larger in size and size[smaller] >= size[larger]:
            yield f"{smaller} ({size[smaller]:g}) must be less than {larger} ({size[larger]:g})."
    if "groove_span" in size and 2 * size["groove_width"] >= size["groove_span"]:
        yield "the two ring grooves overlap."
    if "flange" in part.style and size["flange_thickness"] >= size["length"]:
        yield "flange_thickness must be less than length."
    if size.get("opening_angle", 0) >= 180:
        yield "opening_angle must be less than 180 degrees."


def _bore_faults(part: Part, size: dict[str, float]) -> Iterator[str]:
    if "centre_height" in size and size["centre_height"] <= part.bore / 2:
        yield "centre_height must be more than half the bore."
    if "height" in size and part.kind != RAIL:
        below = size.get("centre_height", size.get("boss_width", size["height"]) / 2)
        if size["height"] <= below + (0 if part.is_open else part.bore / 2):
            yield "height must reach past the bore."


def _rail_faults(size: dict[str, float]) -> Iterator[str]:
    widest = size.get("counterbore_diameter", size.get("hole_diameter", 0.0))
    if size.get("hole_pitch_x", 0.0) + widest >= size["bore"]:
        yield "the bolt holes do not fit on the rail's width."
    if widest >= min(size.get(key, math.inf) for key in ("hole_pitch_x", "hole_pitch_z")):
        yield "the bolt holes run into each other."
