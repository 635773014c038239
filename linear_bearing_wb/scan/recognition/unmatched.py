"""Bushings with no shaft, rails with no block, and blocks with no rail."""

from __future__ import annotations

from collections import defaultdict
from typing import Iterator

import FreeCAD as App
import numpy as np

from ...calc.rounding import figure
from ...freecad_types import Placement
from ...parts.catalogue import all_parts, blocks_for, rail_for
from ...parts.part import Part
from ...scene.bodies import bodies_along
from ...scene.instances import Instance
from ...scene.scene import Scene
from ...shapes import tolerances as tol
from ...shapes.bars import BarBox, bar_of, boxed
from ...shapes.cylinders import Cylinder, as_drawn, corners_in
from ...shapes.lines import Line
from ...shapes.outlines import Body, bodies_of, line_of
from ...shapes.surfaces import flat_faces
from ..found import FoundBushing
from .block_outlines import BlockOutline, block_matches, moved, outline_of
from .bushings import Search, as_bushings, named_matches, without_doubles
from .incomplete_guides import (
    NO_BLOCK,
    NO_RAIL,
    NO_SHAFT,
    UNKNOWN_SIZE,
    IncompleteGuide,
    MissingPart,
    incomplete_guide,
    listed,
)
from .names import name_of, says, says_no_guide
from .profile_rails import as_rail, has_its_holes, has_section
from .rods import may_have_cylinder
from .screws import coaxial_with, local_line, stretch
from .sizes import Match

_FEWEST_FACES, _MOST_FACES = 10, 500  # of a block with a channel
_SPARE = 100.0  # mm of shaft or rail beyond the bearings, where nothing shows its ends
_REACH = 1500.0  # mm within which a shaft's holders are looked for


def bushings_without_shafts(search: Search, bodies: list[Instance]) -> list[IncompleteGuide]:
    """Name those of the bodies that are true to a bushing's size and have nothing in them, and offer the shafts."""
    lines: list[list[FoundBushing]] = []
    for bushing in (each for body in bodies for each in _as_a_bushing(search, body)):
        own = next((own for own in lines if _in_line(own[0].line, bushing.line)), None)
        if own is None:
            lines.append([bushing])
        else:
            own.append(bushing)
    alike: dict[Part, list[list[FoundBushing]]] = defaultdict(list)
    for own in lines:
        kept = without_doubles(own, own[0].line)
        alike[kept[0].part].append(kept)
    found = []
    for part, groups in alike.items():
        drawn = list(dict.fromkeys(bushing.instance for own in groups for bushing in own))
        message = (
            f"{listed(drawn)} {'has' if len(drawn) == 1 else 'have'} the size of {part.name}, but no shaft of "
            f"{part.bore:g} mm is drawn through {'it' if len(drawn) == 1 else 'them'}. Place the shaft, and scan again."
        )
        found.append(incomplete_guide(NO_SHAFT, message, drawn, [_shaft_through(search.scene, own) for own in groups]))
    return found


def _as_a_bushing(search: Search, body: Instance) -> Iterator[FoundBushing]:
    if body.geometry.bounds.DiagonalLength > tol.LARGEST_BEARING or says_no_guide(body):
        return
    smallest = tol.THICKEST_PIN - tol.SHAFT_SIZE
    for shell in bodies_of(body) if may_have_cylinder(body, smallest, is_inner=True) else ():
        bores = [c for c in shell.cylinders if c.inner and 2 * c.radius >= smallest and c.coverage > tol.HALF_CIRCLE]
        longest = max(bores, key=lambda bore: bore.length * bore.radius, default=None)
        if longest is not None and (matches := _true_matches(search, body, shell, longest, smallest)):
            yield from (b for b in as_bushings(body, shell, line_of(longest), matches) if _is_empty(search.scene, b))


def _true_matches(search: Search, body: Instance, shell: Body, axis: Cylinder, smallest: float) -> list[Match]:
    """Return the parts that a bushing with no shaft could be. It must be close to their size, with no set screw."""
    bore = min(2 * c.radius for c in shell.around(axis) if c.inner)
    parts = [part for part in search.parts if -tol.SHAFT_SIZE <= bore - part.bore <= tol.BUSHING_DIAMETER]
    matches = named_matches(body, shell, axis, parts, bore) if parts and bore >= smallest else []
    if not matches or matches[0].misfit > tol.CLOSE_TO_SIZE:
        return []
    return [] if matches[0].part.outer_diameter and shell.holes_across(line_of(axis)) else matches


def _is_empty(scene: Scene, bushing: FoundBushing) -> bool:
    """Return whether nothing round lies in the bushing, as a bolt does in a spacer."""
    for body in bodies_along(scene, bushing.line.origin, bushing.line.origin, 0.0):
        line = local_line(body, bushing.line)
        cylinders = (c for shell in bodies_of(body) for c in coaxial_with(shell, line) if not c.inner)
        if body.visible and any(
            2 * c.radius <= bushing.part.bore + tol.MISPLACED and stretch(c, line)[0] < 0 < stretch(c, line)[1]
            for c in cylinders
        ):
            return False
    return True


def _in_line(one: Line, other: Line) -> bool:
    return one.offset(other.origin) < tol.MISPLACED and one.degrees_to(other) < tol.TILT


def _shaft_through(scene: Scene, bushings: list[FoundBushing]) -> MissingPart:
    """Return a shaft through the bushings. It runs between the bores of its supports, where those are drawn."""
    line, diameter = bushings[0].line, bushings[0].part.bore
    places = [
        line.along(bushing.placement.Base) + side * bushing.length / 2 for bushing in bushings for side in (-1, 1)
    ]
    first, last = min(places), max(places)
    bores = _holding_bores(scene, line, diameter, first, last)
    start = min((bore[0] for bore in bores if bore[1] <= first), default=first - _SPARE)
    end = max((bore[1] for bore in bores if bore[0] >= last), default=last + _SPARE)
    return MissingPart(App.Placement(line.at(start), bushings[0].placement.Rotation), None, diameter, end - start)


def _holding_bores(scene: Scene, line: Line, diameter: float, first: float, last: float) -> list[tuple[float, float]]:
    """Return the stretches of the line that run in a shaft's bore, in bodies that have no hole at the bushings."""
    bores = []
    for body in bodies_along(scene, line.at(-_REACH), line.at(_REACH), diameter):
        local = local_line(body, line)
        holes = [c for shell in bodies_of(body) for c in coaxial_with(shell, local) if c.inner]
        if not any(start < last and end > first for start, end in (stretch(hole, local) for hole in holes)):
            bores += [
                stretch(c, local) for c in holes if -tol.SAME_SIZE <= 2 * c.radius - diameter <= tol.OVERSIZE_BORE
            ]
    return bores


def _sure_rails(body: Instance, rails: list[Part]) -> list[tuple[Part, BarBox]]:
    bar = bar_of(body)
    sides = list(bar.turned()) if bar else []
    fitting = [(rail, side) for rail in rails for side in sides if has_section(side, rail)]
    is_named = bool(fitting) and any(says(name_of(body), word) for word in ("rail", "MGN", "MGW", "HGR", "EGR"))
    return [(rail, side) for rail, side in fitting if is_named or has_its_holes(body, side, rail)]


def rails_without_blocks(scene: Scene, bodies: list[Instance]) -> list[IncompleteGuide]:
    """Name the rails that carry no block. A bar of a rail's section is one only by its holes or its name."""
    rails = [part for part in sorted(all_parts(), key=lambda part: not part.is_everyday) if part.is_guide_rail]
    alike: dict[Part, list[tuple[Instance, BarBox]]] = defaultdict(list)
    for body in bodies:
        sure = _sure_rails(body, rails)
        if sure:
            sides = [side for rail, side in sure if rail is sure[0][0]]
            alike[sure[0][0]].append((body, min(sides, key=lambda side: _covered(scene, body, side))))
    return [_no_block(scene, rail, own) for rail, own in alike.items()]


def _covered(scene: Scene, body: Instance, side: BarBox) -> tuple[bool, float]:
    """Return a key that is lowest for the rail's likely top: a side that is not covered, and faces up."""
    frame = body.placement.multiply(side.placement)
    ends = [frame.multVec(App.Vector(0, side.height / 2 + tol.MISPLACED, share * side.length)) for share in (-0.4, 0.4)]
    over = [set(bodies_along(scene, end, end, 0.0)) - {body} for end in ends]
    return bool(over[0] & over[1]), -frame.Rotation.multVec(App.Vector(0, 1, 0)).z


def _no_block(scene: Scene, rail: Part, own: list[tuple[Instance, BarBox]]) -> IncompleteGuide:
    drawn, blocks = [body for body, _ in own], blocks_for(rail)
    section = f"{listed(drawn)} {'has' if len(drawn) == 1 else 'have'} the section of the profile rail {rail.name}"
    riders = [(body, seen) for rail_body, side in own for body, seen in _astride(scene, rail_body, side)]
    if riders:
        bodies, size = [body for body, _ in riders], " x ".join(figure(side, 3) for side in riders[0][1])
        message = (
            f"{section}, but no block for it has the size of {listed(bodies)} ({size} mm). Mark what runs on the rail "
            "as a bushing, or add the block to a catalogue of your own."
        )
        return incomplete_guide(UNKNOWN_SIZE, message, bodies)
    block = max(blocks[:2], key=lambda part: part.length or 0.0, default=None)
    missing = [MissingPart(body.placement.multiply(as_rail(side, rail)), block) for body, side in own if block]
    return incomplete_guide(
        NO_BLOCK, f"{section}, but no block is drawn on the rail. Place one, and scan again.", drawn, missing
    )


def _astride(scene: Scene, rail: Instance, side: BarBox) -> Iterator[tuple[Instance, list[float]]]:
    frame = rail.placement.multiply(side.placement)
    first, last = (frame.multVec(App.Vector(0, side.height / 2, share * side.length)) for share in (-0.5, 0.5))
    for body in bodies_along(scene, first, last, tol.MISPLACED):
        if body is not rail and body.kind is None and 0 < body.geometry.bounds.DiagonalLength < tol.LARGEST_BEARING:
            corners = corners_in(body, frame)
            low, high = (corners.min(axis=0), corners.max(axis=0)) if len(corners) else np.zeros((2, 3))
            is_centred = abs(low[0] + high[0]) < tol.SLIP and side.width < high[0] - low[0] < 4 * side.width
            if is_centred and -side.height / 2 < low[1] < side.height / 2 < high[1] and high[2] - low[2] > side.width:
                yield body, (high - low).tolist()


def blocks_without_rails(scene: Scene, bodies: list[Instance], is_alone: bool) -> list[IncompleteGuide]:
    """Name the blocks that are on no rail. Unless there is no guide at all, only those named as blocks are tried."""
    blocks = [part for part in all_parts() if part.is_guide_block]
    alike: dict[Part, list[tuple[Instance, Placement]]] = defaultdict(list)
    for body in bodies:
        is_named = any(says(body.name, series) for series in ("MGN", "MGW", "HGH", "HGW", "EGH", "EGW", "SRS", "HSR"))
        if (is_alone or is_named) and body.geometry.bounds.DiagonalLength < tol.LARGEST_BEARING:
            for part, placement in _as_a_block(scene, body, blocks):
                alike[part].append((body, placement))
    found = []
    for part, own in alike.items():
        drawn, rail = [body for body, _ in own], rail_for(part)
        message = (
            f"{listed(drawn)} {'has' if len(drawn) == 1 else 'have'} the size of the block {part.name}, but no "
            f"profile rail {rail.name} is drawn there. Place the rail, and scan again."
        )
        found.append(incomplete_guide(NO_RAIL, message, drawn, list(_rails_under([at for _, at in own], part))))
    return found


def _as_a_block(scene: Scene, body: Instance, blocks: list[Part]) -> Iterator[tuple[Part, Placement]]:
    """Yield the block that a body with no rail is, with its placement. It must have the rail's channel."""
    shape = as_drawn(body.geometry)
    is_worth_boxing = _FEWEST_FACES <= shape.countElement("Face") < _MOST_FACES
    box = boxed(body, [face for face, _ in flat_faces(shape.Faces)]) if is_worth_boxing else None
    if box is None:
        return
    crosswise = box.placement.multiply(App.Placement(App.Vector(), App.Rotation(App.Vector(0, 1, 0), 90)))
    found = []
    for side in (*box.turned(), *BarBox(crosswise, box.length, box.height, box.width).turned()):
        seen = outline_of(body, body.placement.multiply(side.placement))
        (left, _, _), (right, top, _) = seen.low, seen.high
        as_wide = [part for part in blocks if abs(part.dimensions["width_mm"] - right + left) <= tol.CLOSE_TO_SIZE]
        for height in {part.dimensions["total_height_mm"] for part in as_wide}:
            outline = outline_of(body, moved(seen.foot, (left + right) / 2, top - height, 0))
            parts = [p for p in as_wide if p.dimensions["total_height_mm"] == height and _has_channel(outline, p)]
            found += [(match, outline) for match in block_matches(scene, outline, parts)[:1]]
    for match, outline in sorted(
        found, key=lambda each: (not each[0].is_hinted, not each[0].part.is_everyday, each[0].misfit)
    )[:1]:
        yield match.part, outline.placement_of(match.part)


def _has_channel(outline: BlockOutline, part: Part) -> bool:
    x, y, _ = corners_in(outline.body, outline.foot).T
    is_at_the_rail = (np.abs(np.abs(x) - part.bore / 2) < tol.MISPLACED) & (y < outline.low[1] + tol.SAME_SIZE)
    return bool(is_at_the_rail.sum() >= 4 and abs(outline.low[1] - part.dimensions["gap_mm"]) <= tol.MISPLACED)


def _rails_under(blocks: list[Placement], part: Part) -> Iterator[MissingPart]:
    while blocks:
        line = Line.of(blocks[0])
        places = [line.along(block.Base) for block in blocks if _in_line(line, Line.of(block))]
        length = max(places) - min(places) + (part.length or 0.0) + 2 * _SPARE
        middle = App.Placement(line.at((max(places) + min(places)) / 2), blocks[0].Rotation)
        yield MissingPart(middle, rail_for(part), length=round(length))
        blocks = [block for block in blocks if not _in_line(line, Line.of(block))]
