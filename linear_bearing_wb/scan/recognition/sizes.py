"""Which catalogue parts a body could be, by its outside. Bores are drawn oversize or not at all, so they say little."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Iterator, Sequence

import numpy as np

from ...calc.arrays import Array
from ...freecad_types import Vector
from ...parts.part import Part
from ...shapes import tolerances as tol
from ...shapes.cylinders import Cylinder, across
from ...shapes.lines import Line
from ...shapes.outlines import Body, coverage_of
from ...shapes.surfaces import normal_of

# The parts that most people own, in the order in which they are preferred among those that fit as well.
EVERYDAY = ("LM", "LME", "LM-L", "LM-OP", "LM-AJ", "LMF", "LMK", "LMH", "SC", "SC-L", "SBR", "SW")
_EXACTLY = 0.011  # mm


@dataclass(frozen=True)
class Match:
    """This is a catalogue part that a body could be. `misfit` is by how many mm the drawing differs from it."""

    part: Part
    misfit: float
    up: Vector  # the part's +Y
    count: int = 1  # drawn end to end as one body
    is_reversed: bool = False  # its Z is against the line
    is_a_guess: bool = False  # it does not fit, but the user wants a part
    is_hinted: bool = False  # the object's name put it first
    is_named: bool = False  # and tells whose it is


def is_inch_size(diameter: float) -> bool:
    """Say whether a diameter in mm is a whole number of sixteenths of an inch, and no whole millimetre."""
    sixteenths = round(diameter / 25.4 * 16) * 25.4 / 16
    return abs(diameter - sixteenths) < _EXACTLY < abs(diameter - round(diameter))


def for_rod(matches: list[Match], diameter: float) -> list[Match]:
    """Return the matches that suit a rod of this diameter in mm. On an inch rod, a metric part must be true to size."""
    return [m for m in matches if not is_inch_size(diameter) or m.part.is_inch or m.misfit <= tol.TRUE_TO_SIZE]


def is_told_by_size(part: Part) -> bool:
    """Return whether the size alone identifies the part. A sleeve that fits only a plain bush may be a spacer."""
    return part.traits.is_recognised_by_size


def length_tolerance(part: Part) -> float:
    """Return by how many mm a drawn bushing or pillow block may be longer or shorter than the part."""
    share = tol.PILLOW_BLOCK_LENGTH_SHARE if part.outer_diameter is None else tol.BUSHING_LENGTH_SHARE
    return max(tol.BUSHING_LENGTH, share * (part.length or 0.0))


def matches_of(body: Body, axis: Cylinder, line: Line, parts: Sequence[Part]) -> list[Match]:
    """Return those of the `parts` that the body could be, the best match first."""
    start, end = body.span(line)
    coaxial = body.around(axis)
    others: list[Match] = []
    for count in range(1, tol.MOST_IN_ONE_BODY + 1):
        length = (end - start) / count
        long_enough = [part for part in parts if abs((part.length or 0.0) - length) <= length_tolerance(part)]
        if not long_enough:
            continue
        found = list(_round(body, line, coaxial, long_enough, length, count))
        found += _blocks(body, line, coaxial, long_enough, length) if count == 1 and not found else []
        if any(is_told_by_size(match.part) for match in found):
            return ranked(found)
        others = others or found
    return ranked(others)


def nearest_in_length(axis: Cylinder, length: float, parts: Sequence[Part]) -> list[Match]:
    """Return the parts as guesses for a body of no known size, the nearest to its length in mm first."""
    up = _middle_of(axis)
    matches = [Match(part, abs((part.length or 0.0) - length), up, is_a_guess=True) for part in parts]
    return ranked(matches)


def ranked(matches: list[Match]) -> list[Match]:
    """Return the matches in order of preference. Among those that fit equally well, the most common part is first."""
    best = min((match.misfit for match in matches if is_told_by_size(match.part)), default=0.0)

    def preference(match: Match) -> tuple[bool, float, int]:
        part = match.part
        misfit = max(match.misfit + 2 * tol.AS_GOOD * (not part.is_everyday), best + tol.AS_GOOD)
        rank = EVERYDAY.index(part.series) if part.series in EVERYDAY else len(EVERYDAY) + (not part.is_everyday)
        return not is_told_by_size(part), misfit, rank

    return sorted(matches, key=preference)


def _round(
    body: Body, line: Line, coaxial: list[Cylinder], parts: list[Part], length: float, count: int
) -> Iterator[Match]:
    bore = min((2 * c.radius for c in coaxial if c.inner), default=0.0)
    for part in parts:
        outer = part.outer_diameter or 0.0
        surface = [c for c in coaxial if not c.inner and abs(2 * c.radius - outer) <= tol.BUSHING_DIAMETER]
        if not surface or sum(c.length for c in surface) < tol.BARREL_SHARE * length * count:
            continue
        drawn = 2 * max(c.radius for c in surface)
        misfit = _sleeve_misfit(part, bore, drawn, length, coverage_of(surface), count)
        if misfit is None:
            continue
        up = _middle_of(max(surface, key=lambda c: c.length))
        flange = part.dimensions.get("flange_diameter_mm")
        if flange is None and body.is_within(line, drawn + tol.BUSHING_DIAMETER):
            yield Match(part, misfit, up, count)
        elif flange is not None and count == 1:
            yield from _flanged(body, line, part, flange, misfit, up)


def _sleeve_misfit(part: Part, bore: float, outside: float, length: float, coverage: float, count: int) -> float | None:
    """Return by how many mm a sleeve differs from the part, or None if it cannot be that part."""
    misfit = abs(outside - (part.outer_diameter or 0.0)) + abs((part.length or 0.0) - length) / 2
    # A bare sleeve of a detailed model, or a plain cylinder, must be true to size to count.
    has_its_bore = part.bore - tol.SHAFT_SIZE <= bore <= part.bore + tol.OVERSIZE_BORE
    if not has_its_bore and (misfit > tol.TRUE_TO_SIZE or 0 < bore < part.bore or count > 1):
        return None
    if part.is_open != (coverage < tol.OPEN_BELOW) or coverage < tol.HALF_CIRCLE:
        return None
    has_other_slit = not part.is_open and part.is_adjustable != (coverage < tol.SLIT_BELOW)
    return misfit + 1.2 * tol.AS_GOOD * has_other_slit  # just enough to put the right kind first


def _middle_of(surface: Cylinder) -> Vector:
    """Return the direction from the axis to the middle of the surface, which is opposite any opening."""
    x, y = across(surface.direction)
    middles = [
        (math.radians(first + sweep / 2), 2 * math.sin(math.radians(sweep / 2))) for first, sweep in surface.arcs
    ]
    middle = x * sum(size * math.cos(turn) for turn, size in middles) + y * sum(
        size * math.sin(turn) for turn, size in middles
    )
    return middle.normalize() if middle.Length > 1e-3 else y


def _flanged(body: Body, line: Line, part: Part, flange: float, misfit: float, up: Vector) -> Iterator[Match]:
    section = body.section(line)
    turns = np.radians(np.arange(0, 180, 2.5))
    widths = np.ptp(section @ np.array([np.cos(turns), np.sin(turns)]), axis=0)
    narrowest = part.dimensions.get("flange_width_mm", flange)
    # A square flange is often drawn with sharp corners.
    widest = min(float(widths.max()), flange) if part.style == "square_flange" else float(widths.max())
    off = max(abs(widest - flange), abs(float(widths.min()) - narrowest))
    if off <= tol.FLANGE_SIZE:
        heights = (body.outline - tuple(line.origin)) @ tuple(line.direction)
        at_flange = heights[np.linalg.norm(section, axis=1).argmax()]
        yield Match(part, misfit + off / 4, up, is_reversed=bool(at_flange > sum(body.span(line)) / 2))


def _blocks(body: Body, line: Line, coaxial: list[Cylinder], parts: list[Part], length: float) -> list[Match]:
    bores = [c for c in coaxial if c.inner]
    blocks = [part for part in parts if part.outer_diameter is None and "centre_height_mm" in part.dimensions]
    sides = body.flat_sides(line) if blocks and bores else []
    if not sides:
        return []
    # The corners of its large faces leave out a grease nipple or a screw that is drawn with it.
    corners = np.array([tuple(v.Point - line.origin) for face in sides for v in face.Vertexes])
    normal = normal_of(sides[0]) or line.direction
    best: dict[str, Match] = {}
    for x in (normal, normal * -1, line.direction.cross(normal), normal.cross(line.direction)):
        up = line.direction.cross(x)
        section = corners @ np.array([tuple(x), tuple(up)]).T
        for part in blocks:
            offs = _section_offs(part, section)
            if max(offs) <= tol.PILLOW_BLOCK_SECTION:
                other_kind = part.is_open != (coverage_of(bores) < tol.OPEN_BELOW)
                match = Match(part, (sum(offs) + abs((part.length or 0.0) - length)) / 2 + other_kind, up)
                best[part.name] = min(best.get(part.name, match), match, key=lambda each: each.misfit)
    return list(best.values())


def _section_offs(part: Part, section: Array) -> list[float]:
    """Return by how many mm the sides, height and centre height of a section [corner, 2] differ from the part's."""
    (left, below), (right, above), size = (-section.min(axis=0)).tolist(), section.max(axis=0).tolist(), part.dimensions
    centre = above if part.is_open else below
    sides = [abs(side - size["width_mm"] / 2) for side in (left, right)]
    return [*sides, abs(below + above - size["height_mm"]), abs(centre - size["centre_height_mm"])]
