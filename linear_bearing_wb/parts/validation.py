"""Refuse a part whose figures cannot belong to a real one, or that lacks what its solid needs."""

from __future__ import annotations

from typing import Iterator

from ..errors import InputError
from .part import BUSHING, FAMILIES, KINDS, RAIL, SUPPORT, Part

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
}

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
    ("min_temperature", "max_temperature"),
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
    """Raise InputError for the first fault."""
    for what, allowed in (("kind", KINDS), ("style", STYLES), ("family", FAMILIES)):
        if getattr(part, what) not in allowed:
            raise InputError(f"{what} must be one of {', '.join(allowed)}, not {getattr(part, what)!r}.")
    for fault in _faults(part):
        raise InputError(fault)


def _faults(part: Part) -> Iterator[str]:
    size = {key[: -len("_mm")]: value for key, value in part.drawn_dimensions.items()}
    for key in ("bore", "length", "outer_diameter", "opening_angle", "min_temperature", "max_temperature"):
        if getattr(part, key) is not None:
            size[key] = getattr(part, key)

    kind, needed = STYLES[part.style]
    if kind != part.kind:
        yield f"style {part.style} is for the kind {kind}, not {part.kind}."
    for key in needed if kind == RAIL else ("length", *needed):
        if key not in size:
            yield f"{key} is missing, which a part of style {part.style} needs."
    for key, companion in _COMPANIONS:
        if key in size and companion not in size:
            yield f"{key} is given without {companion}."
    for smaller, larger in _ORDER:
        if smaller in size and larger in size and size[smaller] >= size[larger]:
            yield f"{smaller} ({size[smaller]:g}) must be less than {larger} ({size[larger]:g})."

    if "groove_span" in size and 2 * size["groove_width"] >= size["groove_span"]:
        yield "the two ring grooves overlap."
    if "flange" in part.style and size["flange_thickness"] >= size["length"]:
        yield "flange_thickness must be less than length."
    if "centre_height" in size and size["centre_height"] <= part.bore / 2:
        yield "centre_height must be more than half the bore."
    if "height" in size and kind != RAIL:
        below = size.get("centre_height", size.get("boss_width", size["height"]) / 2)
        if size["height"] <= below + (0 if part.is_open else part.bore / 2):
            yield "height must reach past the bore."
    if size.get("opening_angle", 0) >= 180:
        yield "opening_angle must be less than 180 degrees."
    if not 3 <= part.life_exponent <= 3.34:
        yield f"life_exponent must be 3 for balls or 3.333 for rollers, not {part.life_exponent:g}."
