"""The blocks on a profile rail, told by their outline: one box, or a steel body with its end caps and seals."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterator, Sequence

import FreeCAD as App
import numpy as np

from ... import kinds
from ...axes.shafts import ADOPTED_OFFSET_TOLERANCE, ADOPTED_TILT_TOLERANCE
from ...calc.arrays import Array
from ...freecad_types import Placement, Vector
from ...parts.catalogue import rail_for, runs_on
from ...parts.part import Part
from ...scene.bodies import bodies_along, is_among
from ...scene.instances import Instance
from ...scene.saved_parts import part_of
from ...scene.scene import Scene
from ...shapes.bars import Bar
from ...shapes.lines import Line
from ..found import FoundBushing, FoundRail
from .bushings import as_found, corners_in, without_doubles
from .names import name_of, with_hint
from .profile_rails import hole_places
from .sizes import Match, ranked

SIDE_TOLERANCE, TOP_TOLERANCE = 0.8, 1.0  # mm
_TRUE_WIDTH, _SHIFTED = 0.2, 2.0  # mm
_LARGEST = 400.0  # mm: the diagonal of any block's box, however it is turned
_BODY_ALONE = 1.0  # mm of misfit for a block that is drawn without its end caps
_Y = App.Vector(0, 1, 0)


@dataclass(frozen=True)
class Outline:
    """A body seen from a rail: x across from its middle, y up from its foot, z along it."""

    body: Instance
    corners: Array

    @property
    def low(self) -> list[float]:
        return list(self.corners.min(axis=0).tolist())

    @property
    def high(self) -> list[float]:
        return list(self.corners.max(axis=0).tolist())

    def span(self, rail_width: float) -> tuple[float, float]:
        """Along the rail, less a grease nipple in the middle."""
        z = self.corners[np.abs(self.corners[:, 0]) >= 0.45 * rail_width, 2]
        return (float(z.min()), float(z.max())) if len(z) else (self.low[2], self.high[2])


@dataclass(frozen=True)
class RailSearch:
    scene: Scene
    blocks: Sequence[Part]
    marked: set[str]

    def drawn_rail(self, body: Instance, bar: Bar, rails: Sequence[Part]) -> FoundRail | None:
        """`bar` has the side up on which blocks are looked for, and `rails` are those of its section."""
        foot = body.placement.multiply(_moved(bar.placement, 0, -bar.height / 2, -bar.length / 2))
        parts = [block for block in self.blocks if any(runs_on(block, rail) for rail in rails)]
        blocks = self._blocks_on(foot, bar.length, bar.width, parts, body)
        if not blocks:
            return None
        part = rail_for(blocks[0].part)
        start = _moved(foot, 0, part.dimensions["centre_height_mm"], 0)
        choices = (part, *(rail for rail in rails if rail != part))
        shell = 0 if body.local_shape.countElement("Shell") else -1
        found = FoundRail(body, body.name, start, shell, shells=(shell,), diameter=part.bore, length=bar.length)
        found.bushings, found.choices = blocks, choices
        return found

    def our_rail(self, rail: Instance, part: Part) -> FoundRail | None:
        length = rail.source.Length.Value
        foot = _moved(rail.placement, 0, -part.dimensions["centre_height_mm"], -length / 2)
        parts = [block for block in self.blocks if runs_on(block, part)]
        blocks = self._blocks_on(foot, length, part.bore, parts, rail)
        start = _moved(rail.placement, 0, 0, -length / 2)
        found = FoundRail(rail, rail.name, start, diameter=part.bore, length=length, bushings=blocks, choices=(part,))
        return found if blocks else None

    def _blocks_on(
        self, foot: Placement, length: float, width: float, parts: list[Part], rail: Instance
    ) -> list[FoundBushing]:
        line = Line.of(foot)
        near = [each for each in bodies_along(self.scene, line.origin, line.at(length), width + 12) if each is not rail]
        found = [block for each in near if each.kind == kinds.BUSHING for block in _ours(each, foot, length, parts)]
        small = (each for each in near if each.kind is None and 0 < each.geometry.bounds.DiagonalLength < _LARGEST)
        outlines = [o for o in (Outline(each, corners_in(each, foot)) for each in small) if len(o.corners)]
        for outline in outlines:
            if 0 <= sum(outline.span(width)) / 2 <= length:
                found += self._drawn(outline, outlines, foot, width, parts)
        return sorted(without_doubles(found, line), key=lambda block: line.along(block.placement.Base))

    def _drawn(
        self, main: Outline, outlines: list[Outline], foot: Placement, width: float, parts: list[Part]
    ) -> Iterator[FoundBushing]:
        start, end = main.span(width)
        sections = [(part, off) for part in parts for off in [section_misfit(main, part)] if off is not None]
        frame = main.body.placement.inverse().multiply(foot)
        holes = hole_places(main.body, frame) if sections else []
        matches, pieces = [], {}
        own = _nearest_to(main, outlines, width) if sections else []
        for part, off in sections:
            pieces[part] = [each for each in own if _is_a_piece(each, main, part)]
            spans = [each.span(width) for each in (main, *pieces[part]) if each.high[0] - each.low[0] > width]
            overall = max(span[1] for span in spans) - min(span[0] for span in spans)
            misfit = length_misfit(end - start, overall, part)
            if misfit is not None:
                matches.append(Match(part, off + misfit + _hole_misfit(holes, part), _Y))
        matches = with_hint(ranked(matches), name_of(main.body)) if matches else []
        if not matches and is_among(main.body, self.marked):
            matches = ranked([Match(p, abs((p.length or 0) - end + start), _Y, is_a_guess=True) for p in parts])
        if matches:
            part = matches[0].part
            placement = _moved(foot, 0, part.dimensions["rail_height_mm"] / 2, (start + end) / 2)
            block = as_found(main.body, placement, matches, 0 if main.body.local_shape.countElement("Shell") else -1)
            block.pieces = [each.body for each in pieces.get(part, ())]
            yield block


def section_misfit(block: Outline, part: Part) -> float | None:
    """Its sides and top decide. Its underside is drawn anywhere from the bed to the rail's top."""
    (left, bottom, _), (right, top, _), size = block.low, block.high, part.dimensions
    sides = max(abs(left + size["width_mm"] / 2), abs(right - size["width_mm"] / 2))
    above = abs(top - size["total_height_mm"])
    # One that is true to size may have been placed by eye.
    is_shifted = abs(right - left - size["width_mm"]) <= _TRUE_WIDTH and max(sides, above) <= _SHIFTED
    is_in_place = sides <= SIDE_TOLERANCE and above <= TOP_TOLERANCE
    if not (is_in_place or is_shifted) or not -0.1 <= bottom <= size["rail_height_mm"] + 0.1:
        return None
    return float(sides + above)


def length_misfit(body: float, overall: float, part: Part) -> float | None:
    whole = part.length or 0.0
    steel, tolerance = part.dimensions.get("body_length_mm", whole), max(2.0, 0.07 * whole)
    if body < steel - tolerance:
        return None
    misfits = [abs(overall - whole) / 2] * (abs(overall - whole) <= tolerance)
    misfits += [abs(body - steel) / 2 + _BODY_ALONE] * (abs(body - steel) <= tolerance / 2)
    return min(misfits, default=None)


def _hole_misfit(holes: list[tuple[float, float]], part: Part) -> float:
    """A short block is as long as a long one's steel body, so the holes tell them apart."""
    along, pitch = [z for x, z in holes if abs(x) > 1], part.dimensions.get("hole_pitch_z_mm")
    return 0.0 if len(along) < 4 or pitch is None else min(abs(max(along) - min(along) - pitch), 4.0) / 2


def _nearest_to(main: Outline, outlines: list[Outline], rail_width: float) -> list[Outline]:
    """Of two blocks end to end, each keeps its own seals."""

    def apart(one: Outline, other: Outline) -> float:
        return abs(sum(one.span(rail_width)) - sum(other.span(rail_width))) / 2

    size = np.ptp(main.corners, axis=0)
    rivals = [o for o in outlines if np.allclose(np.ptp(o.corners, axis=0), size, atol=1) and apart(o, main) > 1]
    return [o for o in outlines if o is not main and all(apart(o, main) <= apart(o, rival) for rival in rivals)]


def _is_a_piece(other: Outline, main: Outline, part: Part) -> bool:
    """An end cap, seal, ball or nipple, inside the block's envelope."""
    size, middle = part.dimensions, sum(main.span(part.bore)) / 2
    (left, bottom, start), (right, top, end) = other.low, other.high
    is_wide = right - left > part.bore
    reach = (part.length or 0.0) / 2 + (max(1.0, 0.035 * (part.length or 0.0)) if is_wide else 0.7 * part.bore)
    is_inside = (
        max(-left, right) <= size["width_mm"] / 2 + SIDE_TOLERANCE and max(middle - start, end - middle) <= reach
    )
    is_in_the_rail = max(-left, right) < part.bore / 2 and top <= size["rail_height_mm"] + 0.3  # one of its screws
    return is_inside and bottom >= -0.1 and top <= size["total_height_mm"] + 0.1 and not is_in_the_rail


def _ours(block: Instance, foot: Placement, length: float, parts: list[Part]) -> Iterator[FoundBushing]:
    try:
        part = part_of(block.source)
    except ValueError:
        return  # the axis that lists it says why
    seen = foot.inverse().multiply(block.placement)
    if part.is_guide_block and any(part.rail == other.rail for other in parts) and 0 <= seen.Base.z <= length:
        off = App.Vector(seen.Base.x, seen.Base.y - part.dimensions["rail_height_mm"] / 2, 0).Length
        is_along = Line.of(foot).degrees_to(Line.of(block.placement)) <= ADOPTED_TILT_TOLERANCE
        if off <= ADOPTED_OFFSET_TOLERANCE and is_along and seen.Rotation.multVec(_Y).y > 0.9:
            yield FoundBushing(block, block.name, block.placement, choices=(part,), by_size=False)


def _moved(placement: Placement, x: float, y: float, z: float) -> Placement:
    return placement.multiply(App.Placement(App.Vector(x, y, z), App.Rotation()))


def block_again(body: Instance, was: Placement) -> tuple[Vector, float]:
    """The middle of an adopted block's body, seen from where the block `was` in that body's frame, and its length."""
    corners = corners_in(body, body.placement.multiply(was))
    return App.Vector(*(corners.min(axis=0) + corners.max(axis=0)) / 2), float(np.ptp(corners[:, 2]))
