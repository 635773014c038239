"""The blocks on a profile rail."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Iterator, Sequence

import FreeCAD as App
import numpy as np

from ... import kinds
from ...axes.shafts import ADOPTED_OFFSET_TOLERANCE, ADOPTED_TILT_TOLERANCE
from ...freecad_types import Placement, Vector
from ...parts.catalogue import rail_for, runs_on
from ...parts.part import Part
from ...scene.bodies import bodies_along, is_among, is_replaced
from ...scene.instances import Instance
from ...scene.saved_parts import part_of
from ...scene.scene import Scene
from ...shapes import tolerances as tol
from ...shapes.bars import BarBox
from ...shapes.cylinders import corners_in
from ...shapes.lines import Line
from ..found import FoundBushing, FoundRail
from .block_outlines import UP, BlockOutline, block_matches, fused_blocks, moved, outline_of
from .bushings import add_pieces, as_found, without_doubles
from .sizes import Match, ranked


@dataclass(frozen=True)
class RailSearch:
    """This finds the blocks on a profile rail. `blocks` are the catalogue's, and `marked` keys that the user gave."""

    scene: Scene
    blocks: Sequence[Part]
    marked: set[str]

    def drawn_rail(self, body: Instance, bar: BarBox, rails: Sequence[Part]) -> FoundRail | None:
        """Return a drawn bar as a rail with its blocks, or None if it has none.

        `bar` has the side up on which blocks are looked for, and `rails` are those of its section.
        """
        foot = body.placement.multiply(moved(bar.placement, 0, -bar.height / 2, -bar.length / 2))
        parts = [block for block in self.blocks if any(runs_on(block, rail) for rail in rails)]
        blocks = self._blocks_on(foot, bar.length, bar.width, parts, body)
        if not blocks:
            return None
        part = rail_for(blocks[0].part)
        start = moved(foot, 0, part.dimensions["centre_height_mm"], 0)
        choices = (part, *(rail for rail in rails if rail != part))
        shell = 0 if body.local_shape.countElement("Shell") else -1
        found = FoundRail(body, body.name, start, shell, shells=(shell,), diameter=part.bore, length=bar.length)
        found.bushings, found.choices = blocks, choices
        return found

    def our_rail(self, rail: Instance, part: Part) -> FoundRail | None:
        """Return one of the workbench's own rails with its blocks, or None if it has none."""
        length = rail.source.Length.Value
        foot = moved(rail.placement, 0, -part.dimensions["centre_height_mm"], -length / 2)
        parts = [block for block in self.blocks if runs_on(block, part)]
        blocks = self._blocks_on(foot, length, part.bore, parts, rail)
        start = moved(rail.placement, 0, 0, -length / 2)
        found = FoundRail(rail, rail.name, start, diameter=part.bore, length=length, bushings=blocks, choices=(part,))
        return found if blocks else None

    def _blocks_on(
        self, foot: Placement, length: float, width: float, parts: list[Part], rail: Instance
    ) -> list[FoundBushing]:
        line = Line.of(foot)
        near = bodies_along(self.scene, line.origin, line.at(length), width + tol.NEAR)
        found = [block for each in near if each.kind == kinds.BUSHING for block in _ours(each, foot, length, parts)]
        foreign = [
            each for each in near if each.kind is None and each is not rail and not is_replaced(self.scene, each)
        ]
        found += self._among(foreign, foot, width, parts)
        found = found or _fused(foreign, foot, parts)
        kept = without_doubles([block for block in found if 0 <= line.along(block.placement.Base) <= length], line)
        for block in kept:
            add_pieces(self.scene, block, rail)
        return sorted(kept, key=lambda block: line.along(block.placement.Base))

    def _among(
        self, bodies: list[Instance], foot: Placement, width: float, parts: list[Part]
    ) -> Iterator[FoundBushing]:
        for body in (each for each in bodies if 0 < each.geometry.bounds.DiagonalLength < tol.LARGEST_BEARING):
            if _is_astride(body, foot, width) or is_among(body, self.marked):
                yield from self._drawn(outline_of(body, foot), parts)

    def _drawn(self, outline: BlockOutline, parts: list[Part]) -> Iterator[FoundBushing]:
        matches = block_matches(self.scene, outline, parts)
        if not matches and is_among(outline.body, self.marked):
            matches = ranked([Match(p, abs((p.length or 0) - outline.length), UP, is_a_guess=True) for p in parts])
        if matches:
            block = _as_a_block(outline, matches)
            block.shells = (block.shell,)
            yield block


def _fused(bodies: list[Instance], foot: Placement, parts: list[Part]) -> list[FoundBushing]:
    return [_as_a_block(outline, matches) for body in bodies for outline, matches in fused_blocks(body, foot, parts)]


def _is_astride(body: Instance, foot: Placement, rail_width: float) -> bool:
    across = corners_in(body, foot)[:, 0]
    return bool(len(across) and across.min() < -rail_width / 2 and across.max() > rail_width / 2)


def _as_a_block(outline: BlockOutline, matches: list[Match]) -> FoundBushing:
    """Return the outline as a found block, with no body assigned to it yet."""
    shell = 0 if outline.body.local_shape.countElement("Shell") else -1
    return replace(as_found(outline.body, outline.placement_of(matches[0].part), matches, shell), shells=())


def _ours(block: Instance, foot: Placement, length: float, parts: list[Part]) -> Iterator[FoundBushing]:
    try:
        part = part_of(block.source)
    except ValueError:
        return  # the axis that lists it says why
    seen = foot.inverse().multiply(block.placement)
    if part.is_guide_block and any(part.rail == other.rail for other in parts) and 0 <= seen.Base.z <= length:
        off = App.Vector(seen.Base.x, seen.Base.y - part.dimensions["rail_height_mm"] / 2, 0).Length
        is_along = Line.of(foot).degrees_to(Line.of(block.placement)) <= ADOPTED_TILT_TOLERANCE
        if off <= ADOPTED_OFFSET_TOLERANCE and is_along and seen.Rotation.multVec(UP).y > 0.9:
            yield FoundBushing(block, block.name, block.placement, choices=(part,), by_size=False)


def block_again(body: Instance, was: Placement) -> tuple[Vector, float]:
    """Return the middle of an adopted block's body, relative to where the block `was`, and its length, in mm."""
    corners = corners_in(body, body.placement.multiply(was))
    return App.Vector(*(corners.min(axis=0) + corners.max(axis=0)) / 2), float(np.ptp(corners[:, 2]))
