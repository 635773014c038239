"""Which catalogue parts a body could be, by its outside. Bores are drawn oversize or not at all, so they say little."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Iterator, Sequence

import numpy as np

from ...parts.names import name_key
from ...parts.part import Part
from ...shapes.cylinders import Cylinder, across
from ...shapes.lines import Line
from ...shapes.outlines import Body, coverage_of

# The parts that most people own, in the order in which they are preferred among those that fit as well.
EVERYDAY = ("LM", "LME", "LM-L", "LM-OP", "LM-AJ", "LMF", "LMK", "LMH", "SC", "SC-L", "SBR")
AS_GOOD = 0.25  # mm of misfit
DIAMETER_TOLERANCE, FLANGE_TOLERANCE, BLOCK_TOLERANCE = 0.6, 2.0, 2.5  # mm
OVERSIZE_BORE = 1.2  # mm
MOST_IN_ONE_BODY = 3
_OPEN_BELOW, _SLIT_BELOW = 335.0, 359.5  # degrees of the outside


@dataclass(frozen=True)
class Match:
    part: Part
    misfit: float
    up: Any  # the part's +Y
    count: int = 1  # drawn end to end as one body
    is_reversed: bool = False  # its Z is against the line
    is_a_guess: bool = False  # it does not fit, but the user wants a part


def length_tolerance(part: Part) -> float:
    share = 0.12 if part.outer_diameter is None else 0.05  # blocks differ more from maker to maker
    return max(1.6, share * (part.length or 0.0))


def matches_of(body: Body, axis: Cylinder, line: Line, parts: Sequence[Part]) -> list[Match]:
    """`parts` are those of the shaft's bore. The best match comes first."""
    start, end = body.span(line)
    coaxial = body.around(axis)
    for count in range(1, MOST_IN_ONE_BODY + 1):
        length = (end - start) / count
        long_enough = [part for part in parts if abs((part.length or 0.0) - length) <= length_tolerance(part)]
        if not long_enough:
            continue
        found = list(_round(body, line, coaxial, long_enough, length, count))
        found += _blocks(body, line, coaxial, long_enough, length) if count == 1 and not found else []
        if found:
            return _ranked(found)
    return []


def nearest_in_length(axis: Cylinder, length: float, parts: Sequence[Part]) -> list[Match]:
    up = _middle_of(axis)
    matches = [Match(part, abs((part.length or 0.0) - length), up, is_a_guess=True) for part in parts]
    return _ranked(matches) if matches else []


def _ranked(matches: list[Match]) -> list[Match]:
    best = min(match.misfit for match in matches)

    def preference(match: Match) -> tuple[float, int]:
        series = match.part.series
        return max(match.misfit, best + AS_GOOD), EVERYDAY.index(series) if series in EVERYDAY else len(EVERYDAY)

    return sorted(matches, key=preference)


def with_hint(matches: list[Match], name: str) -> list[Match]:
    """A name decides only among the parts that fit as well as the best."""
    key = name_key(name)
    named = [m for m in matches if m.misfit <= matches[0].misfit + AS_GOOD and name_key(m.part.name) in key]
    hinted = max(named, key=lambda match: len(match.part.name), default=matches[0])
    return [hinted, *(match for match in matches if match is not hinted)]


def _round(
    body: Body, line: Line, coaxial: list[Cylinder], parts: list[Part], length: float, count: int
) -> Iterator[Match]:
    bore = min((2 * c.radius for c in coaxial if c.inner), default=0.0)
    for part in parts:
        outer = part.outer_diameter or 0.0
        surface = [c for c in coaxial if not c.inner and abs(2 * c.radius - outer) <= DIAMETER_TOLERANCE]
        if not surface or sum(c.length for c in surface) < 0.3 * length * count:
            continue
        drawn = 2 * max(c.radius for c in surface)
        misfit = abs(drawn - outer) + abs((part.length or 0.0) - length) / 2
        # A bare sleeve of a detailed model, or a plain cylinder, must be true to size to count.
        has_its_bore = part.bore - 0.3 <= bore <= part.bore + OVERSIZE_BORE
        if not has_its_bore and (misfit > 0.15 or 0 < bore < part.bore or count > 1):
            continue
        coverage = coverage_of(surface)
        if part.is_open != (coverage < _OPEN_BELOW) or coverage < 180:
            continue
        misfit += (AS_GOOD + 0.05) * (not part.is_open and part.is_adjustable != (coverage < _SLIT_BELOW))
        up = _middle_of(max(surface, key=lambda c: c.length))
        flange = part.dimensions.get("flange_diameter_mm")
        if flange is None and body.reach(line) <= drawn + DIAMETER_TOLERANCE:
            yield Match(part, misfit, up, count)
        elif flange is not None and count == 1:
            yield from _flanged(body, line, part, flange, misfit, up)


def _middle_of(surface: Cylinder) -> Any:
    """Across from the opening of a surface that has one."""
    x, y = across(surface.direction)
    middles = [
        (math.radians(first + sweep / 2), 2 * math.sin(math.radians(sweep / 2))) for first, sweep in surface.arcs
    ]
    middle = x * sum(size * math.cos(turn) for turn, size in middles) + y * sum(
        size * math.sin(turn) for turn, size in middles
    )
    return middle.normalize() if middle.Length > 1e-3 else y


def _flanged(body: Body, line: Line, part: Part, flange: float, misfit: float, up: Any) -> Iterator[Match]:
    section = body.section(line)
    turns = np.radians(np.arange(0, 180, 2.5))
    widths = np.ptp(section @ np.array([np.cos(turns), np.sin(turns)]), axis=0)
    narrowest = part.dimensions.get("flange_width_mm", flange)
    # A square flange is often drawn with sharp corners.
    widest = min(float(widths.max()), flange) if part.style == "square_flange" else float(widths.max())
    off = max(abs(widest - flange), abs(float(widths.min()) - narrowest))
    if off <= FLANGE_TOLERANCE:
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
    normal = sides[0].Surface.Axis
    best: dict[str, Match] = {}
    for x in (turned * sign for turned in (normal, line.direction.cross(normal)) for sign in (1, -1)):
        up = line.direction.cross(x)
        section = corners @ np.array([tuple(x), tuple(up)]).T
        (left, below), (right, above) = (-section.min(axis=0)).tolist(), section.max(axis=0).tolist()
        for part in blocks:
            size = part.dimensions
            offs = [abs(side - size["width_mm"] / 2) for side in (left, right)]
            offs += [abs(below + above - size["height_mm"])]
            offs += [abs((above if part.is_open else below) - size["centre_height_mm"])]
            if max(offs) <= BLOCK_TOLERANCE:
                other_kind = part.is_open != (coverage_of(bores) < _OPEN_BELOW)
                match = Match(part, (sum(offs) + abs((part.length or 0.0) - length)) / 2 + other_kind, up)
                best[part.name] = min(best.get(part.name, match), match, key=lambda each: each.misfit)
    return list(best.values())
