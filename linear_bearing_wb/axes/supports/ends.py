"""Plates that a shaft is screwed to by its end."""

from __future__ import annotations

import FreeCAD as App

from ...calc.rounding import figure
from ...freecad_types import Shape
from ...scene.instances import Instance
from ...shapes.around_shaft import fits, passes_near, probe
from ...shapes.cylinders import cylinders_of
from ...shapes.outlines import is_plane, line_of
from .bores import CRADLE, is_collar
from .holder import Holder, Rod, Seen

GAP = 0.6  # mm between a shaft's end and its plate
SHORT = 1.5  # diameters by which a shaft may stop short of its bore
_SLIP = 2.0  # mm
_OFF_CENTRE = 0.6  # mm
_LONGEST_SPIGOT = 4  # diameters


def end_plate(rod: Rod, at: float, near: list[Instance]) -> Holder | None:
    """What holds the end that is `at` 0 or at the rod's length. With neither hole nor screw, that is in doubt."""
    views = [Seen(body, rod) for body in near if body.visible or cylinders_of(body)]
    for seen in views:
        for bore, offset, grip in seen.bores():
            is_at_the_end = grip.start - GAP <= at <= grip.end + GAP or _is_on_a_spigot(grip.start, grip.end, at, rod)
            if is_at_the_end and offset <= _OFF_CENTRE and 2 * bore.radius < rod.diameter and not is_collar(seen, rod):
                start, end = (min(max(x, 0.0), rod.length) for x in (grip.start, grip.end))
                return Holder(seen.body, start, end)
    for seen in views:
        if _is_fused(seen, rod, at):
            return Holder(seen.body, at, at)
    for seen in views:
        levels = seen.body.geometry.measure(_faces_across, seen.key) if seen.body.visible else ()
        if any(abs(seen.along(seen.line.at(level)) - at) <= GAP for level in levels) and _is_a_plate(seen, rod):
            is_screwed = any(_is_a_screw(other, rod, at) for other in views if other is not seen)
            doubt = "" if is_screwed else "only touches the shaft's end, with no hole or screw"
            return Holder(seen.body, at, at, doubt=doubt)
    return _just_beyond(rod, at, views)


def _just_beyond(rod: Rod, at: float, views: list[Seen]) -> Holder | None:
    """A shaft that is drawn too short, or shifted along itself, stops before the bore that is meant for it."""
    found = [
        (gap, seen)
        for seen in views
        for bore, offset, grip in seen.bores()
        for gap in [grip.start - at if at else -grip.end]
        if -GAP <= gap <= SHORT * rod.diameter and fits(bore, offset, rod.diameter) and grip.coverage >= CRADLE
    ]
    for gap, seen in sorted(found, key=lambda each: each[0]):
        if seen.body.visible and not is_collar(seen, rod):
            doubt = f"the shaft stops {figure(gap, 2)} mm short of it" if gap > _SLIP else ""
            return Holder(seen.body, at, at, doubt=doubt)
    return None


def _is_on_a_spigot(start: float, end: float, at: float, rod: Rod) -> bool:
    """A bore narrower than the shaft, and yet on it, is on an end that has been turned down."""
    return 0 <= start <= end <= rod.length and max(abs(start - at), abs(end - at)) <= _LONGEST_SPIGOT * rod.diameter


def _is_the_shaft(seen: Seen, rod: Rod) -> bool:
    """Itself, or its next length."""
    outsides = (c for c in cylinders_of(seen.body) if not c.inner and abs(2 * c.radius - rod.diameter) < 0.4)
    return any(seen.line.offset(c.center) <= _OFF_CENTRE and c.length > rod.diameter for c in outsides)


def _is_fused(seen: Seen, rod: Rod, at: float) -> bool:
    """The shaft is drawn in one piece with what holds it, and goes into that at this end."""
    if not _is_the_shaft(seen, rod) or is_collar(seen, rod):
        return False
    beyond = at + (GAP if at else -GAP)
    grips = map(seen.on_rod, seen.body.geometry.measure(probe, seen.key, 1.1 * rod.diameter))
    return any(grip.start <= beyond <= grip.end and grip.coverage >= CRADLE for grip in grips)


def _is_a_plate(seen: Seen, rod: Rod) -> bool:
    """Not the shaft, nor a screw's head or a washer."""
    if _is_the_shaft(seen, rod):
        return False
    return seen.body.geometry.bounds.DiagonalLength > 2 * rod.diameter and not is_collar(seen, rod)


def _is_a_screw(seen: Seen, rod: Rod, at: float) -> bool:
    return any(
        not shank.inner
        and 2 * shank.radius < rod.diameter - 1
        and seen.line.offset(shank.center) <= _OFF_CENTRE
        and seen.line.degrees_to(line_of(shank)) < 1
        and abs(seen.along(shank.center) - at) < shank.length / 2
        for shank in cylinders_of(seen.body)
    )


def _faces_across(shape: Shape, line: tuple[float, ...]) -> list[float]:
    """Where the line meets flat faces that are square to it."""
    origin, direction = App.Vector(*line[:3]), App.Vector(*line[3:]).normalize()
    levels = []
    for face in shape.Faces:
        if passes_near(face.BoundBox, origin, direction, 0.0) and is_plane(face):
            level = (face.valueAt(0, 0) - origin).dot(direction)
            if abs(face.Surface.Axis.dot(direction)) > 0.9999 and face.isInside(origin + direction * level, 0.01, True):
                levels.append(level)
    return levels
