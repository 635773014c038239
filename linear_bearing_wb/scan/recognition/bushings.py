"""The bushings on a rod."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Iterator, Sequence

import FreeCAD as App

from ... import kinds
from ...axes.bearing_pieces import bearing_pieces
from ...axes.shafts import ADOPTED_OFFSET_TOLERANCE, ADOPTED_TILT_TOLERANCE
from ...calc.rounding import figure
from ...freecad_types import Placement, Vector
from ...parts.catalogue import find_part
from ...parts.part import Part
from ...scene.bodies import bodies_along, is_among, is_replaced
from ...scene.instances import Instance
from ...scene.saved_parts import part_of
from ...scene.scene import Scene
from ...shapes import tolerances as tol
from ...shapes.cylinders import Cylinder
from ...shapes.lines import Line
from ...shapes.outlines import Body, bodies_of, line_of
from ..found import FoundBushing, FoundShaft
from .names import name_of, says_bronze, says_plain, with_hint
from .screws import is_screw, local_line
from .sizes import Match, for_rod, is_told_by_size, matches_of, nearest_in_length


@dataclass
class Search:
    """This finds the bushings on a rod."""

    scene: Scene
    parts: Sequence[Part]  # the catalogue's bushings for round shafts
    marked: set[str]  # keys of the objects that the user says are bushings
    problems: list[str] = field(default_factory=list)

    def near(self, shaft: FoundShaft) -> list[Instance]:
        """Return the bodies that come near the rod."""
        line = shaft.line
        return bodies_along(
            self.scene, line.origin, line.at(shaft.length), shaft.diameter / 2 + ADOPTED_OFFSET_TOLERANCE
        )

    def bushings_on(self, shaft: FoundShaft) -> list[FoundBushing]:
        """Return the bushings on the rod, in order along it. A lead screw has none."""
        line, near = shaft.line, self.near(shaft)
        parts = [part for part in self.parts if abs(part.bore - shaft.diameter) <= tol.SHAFT_SIZE]
        foreign = [each for each in near if each.kind is None and not is_replaced(self.scene, each)]
        found = [ours for each in near if each.kind == kinds.BUSHING for ours in self._ours(each, shaft)]
        found += [bushing for each in foreign for bushing in self._drawn(each, shaft, parts)]
        if found and all(map(self._may_be_a_nut_housing, found)) and is_screw(shaft, foreign):
            return []
        kept = without_doubles(found, line)
        for bushing in kept:
            add_pieces(self.scene, bushing, shaft.body)
        return sorted(kept, key=lambda bushing: line.along(bushing.placement.Base))

    def is_a_drive(self, rod: FoundShaft, guides: Sequence[FoundShaft]) -> bool:
        """Return whether the rod is a screw: it has one block, beside guides with bearings of another kind."""
        if rod.is_ours or rod.is_on_rail or len(rod.bushings) != 1 or not self._may_be_a_nut_housing(rod.bushings[0]):
            return False
        (block,) = rod.bushings
        beside = [
            bushing
            for guide in guides
            if guide is not rod
            and guide.line.degrees_to(rod.line) < tol.TILT
            and rod.line.offset(guide.center) < rod.length
            for bushing in guide.bushings
            if abs(rod.line.along(bushing.placement.Base) - rod.line.along(block.placement.Base)) < rod.length / 2
        ]
        return len(beside) >= 2 and not any(_are_alike(block, other) for other in beside)

    def _may_be_a_nut_housing(self, found: FoundBushing) -> bool:
        """Return whether a pillow block could be a nut's housing.

        It cannot if it is true to size, with a close bore.
        """
        if found.is_ours or found.part.outer_diameter or is_among(found.instance, self.marked):
            return False
        line = local_line(found.instance, found.line)
        bores = (c for shell in bodies_of(found.instance) for c in shell.cylinders if c.inner)
        is_close = any(
            2 * c.radius <= found.part.bore + tol.OVERSIZE_BORE and line.offset(c.center) < tol.SAME_SIZE for c in bores
        )
        return found.misfit > tol.CLOSE_TO_SIZE or not is_close

    def _ours(self, instance: Instance, shaft: FoundShaft) -> Iterator[FoundBushing]:
        if _is_on(shaft, instance.placement.Base, Line.of(instance.placement)):
            try:
                part = part_of(instance.source)
            except ValueError as error:
                self.problems.append(f"{instance.name}: {error}")
            else:
                if not part.runs_on_rail:
                    yield FoundBushing(instance, instance.name, instance.placement, choices=(part,), by_size=False)

    def _drawn(self, instance: Instance, shaft: FoundShaft, parts: list[Part]) -> Iterator[FoundBushing]:
        if instance is shaft.body or instance.geometry.bounds.DiagonalLength < shaft.diameter:
            return
        local = local_line(instance, shaft.line)
        for body in bodies_of(instance):
            axis = axis_about(body, local, shaft.diameter)
            if axis is None:
                continue
            line = line_of(axis)
            start, end = body.span(line)
            if end - start > shaft.length or not 0 <= local.along(line.at((start + end) / 2)) <= shaft.length:
                continue
            matches = named_matches(instance, body, axis, parts, shaft.diameter)
            if not matches and is_among(instance, self.marked):
                matches = _nearest_in_length(instance, axis, end - start, parts)
            if matches and (instance.visible or any(cylinder.inner for cylinder in body.around(axis))):
                yield from as_bushings(instance, body, line, matches)


def add_pieces(scene: Scene, bearing: FoundBushing, guide: Instance) -> None:
    """Add to a drawn bearing the seals, caps and balls inside its outline. `guide` is its shaft's or rail's body."""
    if bearing.own_bodies and (bearing.instance.host or not bearing.is_ours):
        inside = bearing_pieces(scene, bearing.placement, bearing.part)
        bearing.pieces += [each for each in inside if each is not guide and each is not bearing.body]


def _nearest_in_length(instance: Instance, axis: Cylinder, length: float, parts: list[Part]) -> list[Match]:
    is_plain = says_plain(name_of(instance)) and any(part.is_plain for part in parts)
    return nearest_in_length(axis, length, [part for part in parts if part.is_plain == is_plain])


def _are_alike(one: FoundBushing, other: FoundBushing) -> bool:
    return one.part == other.part and abs(one.misfit - other.misfit) < tol.CLOSE_TO_SIZE


def named_matches(instance: Instance, body: Body, axis: Cylinder, parts: list[Part], diameter: float) -> list[Match]:
    """Return the parts that the body could be by its size and its name, the most likely first."""
    line = line_of(axis)
    matches = for_rod(matches_of(body, axis, line, parts), diameter)
    name = name_of(instance)
    if says_bronze(name):
        start, end = body.span(line)
        bore = min((part.bore for part in parts), key=lambda bore: abs(bore - diameter), default=diameter)
        sintered = _sintered(bore, body.reach(line), end - start)
        matches = [*matches_of(body, axis, line, sintered), *matches]
    matches = with_hint(matches, name) if matches else []
    return matches if matches and (is_told_by_size(matches[0].part) or matches[0].is_hinted) else []


def _sintered(bore: float, outside: float, length: float) -> list[Part]:
    """Return a sintered bronze bush of this size in mm. Such bushes are made in any size."""
    try:
        return [find_part(f"BRONZE-{bore:g}x{round(outside, 2):g}x{round(length, 2):g}")]
    except ValueError:
        return []


def _is_on(shaft: FoundShaft, centre: Vector, line: Line) -> bool:
    is_along = shaft.line.degrees_to(line) <= ADOPTED_TILT_TOLERANCE and 0 <= shaft.line.along(centre) <= shaft.length
    return is_along and shaft.line.offset(centre) <= ADOPTED_OFFSET_TOLERANCE


def axis_about(body: Body, shaft: Line, diameter: float) -> Cylinder | None:
    """Return the body's longest cylinder around the shaft, or None. That gives the body's own axis."""
    around = [
        cylinder
        for cylinder in body.cylinders
        if diameter - tol.SHAFT_SIZE <= 2 * cylinder.radius <= tol.THICKEST_SLEEVE * diameter + tol.SLIP
        and (cylinder.inner or 2 * cylinder.radius > diameter + tol.MISPLACED)
        and shaft.degrees_to(line_of(cylinder)) <= ADOPTED_TILT_TOLERANCE
        and shaft.offset(cylinder.center) <= min(ADOPTED_OFFSET_TOLERANCE, diameter / 2 - tol.SHAFT_SIZE)
    ]
    return max(around, key=lambda cylinder: cylinder.length * cylinder.coverage, default=None)


def as_bushings(instance: Instance, body: Body, line: Line, matches: list[Match]) -> Iterator[FoundBushing]:
    """Yield the bushing that the body is, or each of those that are drawn end to end as that body."""
    best = matches[0]
    z = line.direction * (-1 if best.is_reversed else 1)
    rotation = App.Rotation(best.up.cross(z), best.up, z, "ZYX")
    for index in range(best.count):
        local = App.Placement(centre_in(body, line, (index, best.count)), rotation)
        found = as_found(instance, instance.placement.multiply(local), matches, body.shell)
        found.share = index, best.count
        yield found


def as_found(instance: Instance, placement: Placement, matches: Sequence[Match], shell: int) -> FoundBushing:
    """Return a bearing at `placement`, which is taken as the first of the matches."""
    best = matches[0]
    return FoundBushing(
        instance,
        instance.name,
        placement,
        shell,
        assumptions=[] if best.is_named else [_assumed(matches)],
        shells=(shell,),
        choices=tuple(dict.fromkeys(match.part for match in matches)),
        misfit=best.misfit,
        by_size=not best.is_named,
    )


def centre_in(body: Body, line: Line, share: tuple[int, int]) -> Vector:
    """Return the middle of one of the bushings in a body. `share` is which it is, and of how many."""
    start, end = body.span(line)
    return line.at(start + (end - start) * (share[0] + 0.5) / share[1])


def _assumed(matches: Sequence[Match]) -> str:
    def rated(part: Part) -> str:
        rating = "not rated" if part.dynamic_rating is None else f"C {figure(part.dynamic_rating, 5)} N"
        return f"{part.name} ({part.maker or 'no named maker'}, {'a plain bush' if part.is_plain else rating})"

    # One of each maker and rating is enough to show what is at stake.
    by_rating = {(m.part.maker, m.part.dynamic_rating): m.part for m in reversed(matches)}
    taken, *others = (m.part for m in matches if m.part in by_rating.values())
    also = f" Also of that size: {', '.join(map(rated, others))}." if others else ""
    if matches[0].is_a_guess:
        return f"Bushings of a size that no table has are taken as {rated(taken)}, the nearest in length."
    told = "their size and name" if matches[0].is_hinted else "their size alone"
    return f"From {told}, {'blocks' if taken.is_guide_block else 'bushings'} are taken as {rated(taken)}.{also}"


def without_doubles(found: list[FoundBushing], line: Line) -> list[FoundBushing]:
    """Return one bushing for each place on the shaft.

    The workbench's own is preferred, then a bushing to the block around it, then the one that is truest to size.
    """
    kept: list[FoundBushing] = []
    for bushing in sorted(
        found, key=lambda b: (not b.is_ours, b.part.outer_diameter is None, round(b.misfit, 3), not b.instance.visible)
    ):
        at = line.along(bushing.placement.Base)
        there = (
            k
            for k in kept
            if abs(at - line.along(k.placement.Base)) < max(k.length, bushing.length) / 2 - tol.MISPLACED
        )
        first = next(there, None)
        if first is None:
            kept.append(bushing)
        elif first.part.style == bushing.part.style and not bushing.is_ours and bushing.body is not first.body:
            first.pieces.append(bushing.body)
    return kept
