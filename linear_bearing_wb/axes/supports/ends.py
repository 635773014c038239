"""Plates that a shaft is screwed to by its end."""

from __future__ import annotations

import FreeCAD as App

from ...calc.rounding import figure
from ...freecad_types import Shape
from ...scene.instances import Instance
from ...shapes import tolerances as tol
from ...shapes.around_shaft import fits, passes_near, probe
from ...shapes.cylinders import cylinders_of
from ...shapes.outlines import line_of
from ...shapes.surfaces import flat_faces
from .bores import is_collar
from .holder import Holder, ShaftInBody, SupportedShaft


def end_plate(rod: SupportedShaft, at: float, near: list[Instance]) -> Holder | None:
    """Return what supports the shaft's end at `at` mm, or None. With neither a hole nor a screw, it is in doubt."""
    views = [ShaftInBody(body, rod) for body in near if body.visible or cylinders_of(body)]
    fused = (Holder(seen.body, at, at) for seen in views if _is_fused(seen, rod, at))
    return (
        _with_a_hole(rod, at, views) or next(fused, None) or _touching(rod, at, views) or _just_beyond(rod, at, views)
    )


def _with_a_hole(rod: SupportedShaft, at: float, views: list[ShaftInBody]) -> Holder | None:
    """Return a body with a hole narrower than the shaft at its end, for a screw or for a turned-down end."""
    for seen in views:
        for bore, offset, grip in seen.bores():
            is_at_the_end = grip.start - tol.END_GAP <= at <= grip.end + tol.END_GAP or _is_on_a_spigot(
                grip.start, grip.end, at, rod
            )
            if is_at_the_end and offset <= tol.END_GAP and 2 * bore.radius < rod.diameter and not is_collar(seen, rod):
                start, end = (min(max(x, 0.0), rod.length) for x in (grip.start, grip.end))
                return Holder(seen.body, start, end)
    return None


def _touching(rod: SupportedShaft, at: float, views: list[ShaftInBody]) -> Holder | None:
    for seen in views:
        levels = seen.body.geometry.measure(_faces_across, seen.key) if seen.body.visible else ()
        if any(abs(seen.along(seen.line.at(level)) - at) <= tol.END_GAP for level in levels) and _is_a_plate(seen, rod):
            is_screwed = any(_is_a_screw(other, rod, at) for other in views if other is not seen)
            doubt = "" if is_screwed else "only touches the shaft's end, with no hole or screw"
            return Holder(seen.body, at, at, doubt=doubt)
    return None


def _just_beyond(rod: SupportedShaft, at: float, views: list[ShaftInBody]) -> Holder | None:
    """Return a bore just beyond the shaft's end. The shaft is then drawn too short, or shifted along its axis."""
    found = [
        (gap, seen)
        for seen in views
        for bore, offset, grip in seen.bores()
        for gap in [grip.start - at if at else -grip.end]
        if -tol.END_GAP <= gap <= tol.AT_THE_END * rod.diameter
        and fits(bore, offset, rod.diameter)
        and grip.coverage >= tol.CRADLE
    ]
    for gap, seen in sorted(found, key=lambda each: each[0]):
        if seen.body.visible and not is_collar(seen, rod):
            doubt = f"the shaft stops {figure(gap, 2)} mm short of it" if gap > tol.SLIP else ""
            return Holder(seen.body, at, at, doubt=doubt)
    return None


def _is_on_a_spigot(start: float, end: float, at: float, rod: SupportedShaft) -> bool:
    """Return whether a narrow bore from `start` to `end` is near enough to the end to be on a turned-down part."""
    return 0 <= start <= end <= rod.length and max(abs(start - at), abs(end - at)) <= tol.LONGEST_SPIGOT * rod.diameter


def _is_the_shaft(seen: ShaftInBody, rod: SupportedShaft) -> bool:
    """Return whether the body is the shaft itself, or another length of it."""
    outsides = (c for c in cylinders_of(seen.body) if not c.inner and abs(2 * c.radius - rod.diameter) < tol.TOUCHING)
    return any(seen.line.offset(c.center) <= tol.END_GAP and c.length > rod.diameter for c in outsides)


def _is_fused(seen: ShaftInBody, rod: SupportedShaft, at: float) -> bool:
    """Return whether the shaft is drawn in one piece with a support at this end."""
    if not _is_the_shaft(seen, rod) or is_collar(seen, rod):
        return False
    beyond = at + (tol.END_GAP if at else -tol.END_GAP)
    grips = map(seen.on_rod, seen.body.geometry.measure(probe, seen.key, 1.1 * rod.diameter))
    return any(grip.start <= beyond <= grip.end and grip.coverage >= tol.CRADLE for grip in grips)


def _is_a_plate(seen: ShaftInBody, rod: SupportedShaft) -> bool:
    """Return whether the body could be an end plate. The shaft, a screw's head and a washer cannot."""
    if _is_the_shaft(seen, rod):
        return False
    return seen.body.geometry.bounds.DiagonalLength > 2 * rod.diameter and not is_collar(seen, rod)


def _is_a_screw(seen: ShaftInBody, rod: SupportedShaft, at: float) -> bool:
    return any(
        not shank.inner
        and 2 * shank.radius < rod.diameter - tol.MISPLACED
        and seen.line.offset(shank.center) <= tol.END_GAP
        and seen.line.degrees_to(line_of(shank)) < tol.TILT
        and abs(seen.along(shank.center) - at) < shank.length / 2
        for shank in cylinders_of(seen.body)
    )


def _faces_across(shape: Shape, line: tuple[float, ...]) -> list[float]:
    """Return where the line meets flat faces that are perpendicular to it, in mm along the line."""
    origin, direction = App.Vector(*line[:3]), App.Vector(*line[3:]).normalize()
    levels = []
    for face, normal in flat_faces(face for face in shape.Faces if passes_near(face.BoundBox, origin, direction, 0.0)):
        level = (face.valueAt(*face.ParameterRange[::2]) - origin).dot(direction)
        if abs(normal.dot(direction)) > 0.9999 and face.isInside(origin + direction * level, 0.01, True):
            levels.append(level)
    return levels
