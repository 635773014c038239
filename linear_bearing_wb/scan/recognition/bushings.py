"""The bushings on a rod."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, Iterator, Sequence

import FreeCAD as App
import numpy as np

from ... import kinds
from ...axes.shafts import ADOPTED_OFFSET_TOLERANCE, ADOPTED_TILT_TOLERANCE
from ...calc.rounding import figure
from ...parts.part import Part
from ...scene.instances import Instance
from ...scene.saved_parts import part_of
from ...scene.scene import Scene
from ...shapes.cylinders import Cylinder
from ...shapes.lines import Line
from ...shapes.outlines import Body, bodies_of, line_of
from ..found import FoundBushing, FoundShaft
from .sizes import OVERSIZE_BORE, Match, matches_of, nearest_in_length, with_hint

SHAFT_TOLERANCE = 0.3  # mm by which a rod may be drawn off its nominal diameter
_ENVELOPE = 1.0  # mm round a bushing within which seals, balls, rings and cutting tools lie
_LOOSE_BOX = 3  # the box of a turned or free-form solid may be this many times its size


@dataclass
class Search:
    scene: Scene
    parts: Sequence[Part]  # the catalogue's bushings
    marked: set[str]  # keys of the objects that the user says are bushings
    problems: list[str] = field(default_factory=list)
    swallowed: set[str] = field(default_factory=set)  # keys of objects that are only pieces or copies of a bushing

    def bushings_on(self, shaft: FoundShaft) -> list[FoundBushing]:
        line = shaft.line
        reach = shaft.diameter / 2 + ADOPTED_OFFSET_TOLERANCE
        near = self.scene.near_segment(line.origin, line.at(shaft.length), reach)
        parts = [part for part in self.parts if abs(part.bore - shaft.diameter) <= SHAFT_TOLERANCE]
        found = [ours for each in near if each.kind == kinds.BUSHING for ours in self._ours(each, shaft)]
        doubts: list[tuple[float, str]] = []
        found += [b for each in near if each.kind is None for b in self._drawn(each, shaft, parts, doubts)]
        kept = _without_doubles(found, line)
        for bushing in kept:
            if not bushing.is_ours or bushing.instance.host:
                self._swallow(bushing, [each for each in near if each.kind is None])
        places = [(line.along(b.placement.Base), b.length) for b in kept]
        self.problems += [text for at, text in doubts if all(abs(at - x) > length / 2 for x, length in places)]
        return sorted(kept, key=lambda bushing: line.along(bushing.placement.Base))

    def _ours(self, instance: Instance, shaft: FoundShaft) -> Iterator[FoundBushing]:
        if _is_on(shaft, instance.placement.Base, Line.of(instance.placement)):
            try:
                yield FoundBushing(instance, instance.name, instance.placement, choices=(part_of(instance.source),))
            except ValueError as error:
                self.problems.append(f"{instance.name}: {error}")

    def _drawn(
        self, instance: Instance, shaft: FoundShaft, parts: list[Part], doubts: list[tuple[float, str]]
    ) -> Iterator[FoundBushing]:
        inverse = instance.placement.inverse()
        local = Line(inverse.multVec(shaft.line.origin), inverse.Rotation.multVec(shaft.line.direction))
        for body in bodies_of(instance):
            axis = _axis_about(body, local, shaft.diameter)
            if axis is None or (instance is (shaft.instance.host or shaft.instance) and body.shell == shaft.shell):
                continue
            line = line_of(axis)
            start, end = body.span(line)
            middle = line.at((start + end) / 2)
            if end - start > shaft.length or not 0 <= local.along(middle) <= shaft.length:
                continue
            matches = matches_of(body, axis, line, parts)
            if not matches and instance.key in self.marked:
                matches = nearest_in_length(axis, end - start, parts)
            has_bore = any(cylinder.inner for cylinder in body.around(axis))
            if matches and (has_bore or instance.visible):
                yield from _as_bushings(instance, body, line, with_hint(matches, instance.name))
            elif _looks_like_a_bushing(body, axis, shaft.diameter):
                size = f"{figure(shaft.diameter)} x {figure(body.reach(line))} x {figure(end - start)} mm"
                text = f"{instance.name} ({size}) may be a bushing on {shaft.name}, but no part has that size."
                doubts.append(
                    (local.along(middle), f"{text} Mark it as a bushing, or add it to a catalogue of your own.")
                )

    def _swallow(self, bushing: FoundBushing, near: list[Instance]) -> None:
        """A detailed model's seals and balls, and copies in the same place, are part of the catalogue's mass."""
        radius, half = (bushing.part.outer_diameter or 0.0) / 2 + _ENVELOPE, bushing.length / 2 + _ENVELOPE
        largest = _LOOSE_BOX * 2 * math.hypot(radius, half)
        host = bushing.instance.host or bushing.instance
        for instance in near if bushing.part.outer_diameter else ():
            into = np.array(bushing.placement.inverse().multiply(instance.placement).toMatrix().A).reshape(4, 4)
            inside = []
            for index, corners in enumerate(instance.geometry.measure(_corners_by_solid, largest)):
                x, y, z = into[:3, :3] @ corners.T + into[:3, 3:]
                if len(z) and np.hypot(x, y).max() <= radius and np.abs(z).max() <= half:
                    inside.append(index)
            if inside and len(inside) == instance.local_shape.countElement("Solid"):
                self.swallowed.add(instance.key)
            if instance is host:
                bushing.solids = tuple(sorted({*bushing.solids, *inside}))


def _corners_by_solid(shape: Any, largest: float) -> list[Any]:
    """Empty for a solid whose box has a diagonal over `largest`: listing a large part's corners is slow."""
    vertices = (solid.Vertexes if solid.BoundBox.DiagonalLength <= largest else () for solid in shape.Solids)
    return [np.array([tuple(vertex.Point) for vertex in own]).reshape(-1, 3) for own in vertices]


def _is_on(shaft: FoundShaft, centre: Any, line: Line) -> bool:
    is_along = shaft.line.degrees_to(line) <= ADOPTED_TILT_TOLERANCE and 0 <= shaft.line.along(centre) <= shaft.length
    return is_along and shaft.line.offset(centre) <= ADOPTED_OFFSET_TOLERANCE


def _axis_about(body: Body, shaft: Line, diameter: float) -> Cylinder | None:
    """The body's own axis where it goes round the shaft: that of its longest cylinder there."""
    around = [
        cylinder
        for cylinder in body.cylinders
        if diameter - SHAFT_TOLERANCE <= 2 * cylinder.radius <= 2.6 * diameter
        and (cylinder.inner or 2 * cylinder.radius > diameter + 1)
        and shaft.degrees_to(line_of(cylinder)) <= ADOPTED_TILT_TOLERANCE
        and shaft.offset(cylinder.center) <= min(ADOPTED_OFFSET_TOLERANCE, 0.4 * diameter)
    ]
    return max(around, key=lambda cylinder: cylinder.length * cylinder.coverage, default=None)


def _looks_like_a_bushing(body: Body, axis: Cylinder, diameter: float) -> bool:
    line = line_of(axis)
    start, end = body.span(line)
    bores = [2 * c.radius for c in body.around(axis) if c.inner]
    is_long_bore = bool(bores) and min(bores) <= diameter + OVERSIZE_BORE and end - start >= 1.9 * diameter
    outsides = [2 * c.radius for c in body.around(axis) if not c.inner and c.coverage > 180]
    return is_long_bore and 1.3 * diameter <= max(outsides, default=0.0) >= body.reach(line) - 0.1


def _as_bushings(instance: Instance, body: Body, line: Line, matches: list[Match]) -> Iterator[FoundBushing]:
    best = matches[0]
    z = line.direction * (-1 if best.is_reversed else 1)
    rotation = App.Rotation(best.up.cross(z), best.up, z, "ZYX")
    for index in range(best.count):
        local = App.Placement(centre_in(body, line, (index, best.count)), rotation)
        yield FoundBushing(
            instance,
            instance.name,
            instance.placement.multiply(local),
            body.shell,
            () if body.solid is None else (body.solid,),
            [_assumed(matches)],
            choices=tuple(match.part for match in matches),
            misfit=best.misfit,
            share=(index, best.count),
        )


def centre_in(body: Body, line: Line, share: tuple[int, int]) -> Any:
    start, end = body.span(line)
    return line.at(start + (end - start) * (share[0] + 0.5) / share[1])


def _assumed(matches: list[Match]) -> str:
    def rated(part: Part) -> str:
        rating = "not rated" if part.dynamic_rating is None else f"C {figure(part.dynamic_rating, 5)} N"
        return f"{part.name} ({part.maker or 'no named maker'}, {rating})"

    # One of each maker and rating is enough to show what is at stake.
    by_rating = {(m.part.maker, m.part.dynamic_rating): m.part for m in reversed(matches)}
    taken, *others = (m.part for m in matches if m.part in by_rating.values())
    also = f" Also of that size: {', '.join(map(rated, others))}." if others else ""
    if matches[0].is_a_guess:
        return f"Bushings of a size that no table has are taken as {rated(taken)}, the nearest in length."
    return f"From their size alone, bushings are taken as {rated(taken)}.{also}"


def _without_doubles(found: list[FoundBushing], line: Line) -> list[FoundBushing]:
    """Of those in one place, ours comes first, then a bushing before the block around it, then the truest."""
    kept: list[FoundBushing] = []
    for bushing in sorted(
        found, key=lambda b: (not b.is_ours, b.part.outer_diameter is None, round(b.misfit, 3), not b.instance.visible)
    ):
        at = line.along(bushing.placement.Base)
        if all(abs(at - line.along(k.placement.Base)) >= 0.45 * max(k.length, bushing.length) for k in kept):
            kept.append(bushing)
    return kept
