"""Guides on a carriage that are in no axis, so that nothing says what they carry."""

from __future__ import annotations

from typing import Collection, Iterator

from .. import kinds
from ..calc.findings import WARNING, Finding
from ..freecad_types import DocumentObject
from ..scene.bodies import bodies_of_marker, is_among
from ..scene.instances import Instance
from ..scene.scene import Scene, scene_of
from ..shapes.lines import Line
from .guideway import Guideway, guideway_of
from .rails import rails_in
from .shafts import track_of
from .stacking import axes_of, has_neighbours, stands_on


def loose_riders(axis: DocumentObject, guideway: Guideway, weighed: Collection[str]) -> list[Finding]:
    """Return a warning for each shaft or rail that has one side on this carriage, while the other is not weighed."""
    if not has_neighbours(axis, guideway):
        return []
    scene = scene_of(axis.Document)
    in_axes = {bushing.key for other in axes_of(axis.Document) for bushing in guideway_of(other).bushings}
    loose = [bushing for bushing in scene.of_kind(kinds.BUSHING) if bushing.key not in in_axes]
    findings = []
    for run, bushings in _runs(scene, loose) if loose else ():
        carried, lost = (
            (run, []) if run in guideway.shafts_and_rails else _sides_of(scene, guideway, run, bushings, weighed)
        )
        if lost:
            message = (
                f"{carried.name} rides on the carriage of {axis.Label}, but {lost[0].name}, which slides on it, is in "
                "no axis, so it and all it carries are left out. Make it an axis, or list those parts in the carriage."
            )
            findings.append(Finding("rider_without_axis", WARNING, carried.name, message, carried.key))
    return findings


def _sides_of(
    scene: Scene, guideway: Guideway, run: Instance, bushings: list[Instance], weighed: Collection[str]
) -> tuple[Instance, list[Instance]]:
    """Return the side of a guide that is on the carriage, and the parts of its other side that are not weighed."""
    moving = {part.key for part in guideway.moving}
    if _is_in(run, moving) or any(_is_in(base, moving) or stands_on(guideway, base) for base in _bases(scene, run)):
        return run, [bushing for bushing in bushings if not _is_in(bushing, weighed)]
    if all(_is_in(bushing, moving) for bushing in bushings) and not _is_in(run, weighed):
        return bushings[0], [run]
    return run, []


def _runs(scene: Scene, bushings: list[Instance]) -> Iterator[tuple[Instance, list[Instance]]]:
    """Yield each shaft and rail that has any of the bushings on it, with those bushings."""
    for shaft in scene.of_kind(kinds.SHAFT):
        line, radius, length = Line.of(shaft.placement), shaft.source.Diameter.Value / 2, shaft.source.Length.Value
        centres = ((bushing, bushing.placement.Base) for bushing in bushings)
        on_it = [bushing for bushing, at in centres if line.offset(at) <= radius and 0 <= line.along(at) <= length]
        if on_it:
            yield shaft, on_it
    for rail in rails_in(scene):
        on_it = [block for block in bushings if rail.miss(block.placement.Base) <= rail.part.bore / 2]
        if on_it:
            yield rail.instance, on_it


def _bases(scene: Scene, run: Instance) -> list[Instance]:
    """Return the supports of a shaft. For a rail, return the rail itself."""
    return [each.instance for each in track_of(scene, run, []).supports] if run.kind == kinds.SHAFT else [run]


def _is_in(part: Instance, keys: Collection[str]) -> bool:
    return any(is_among(body, keys) for body in (part, *bodies_of_marker(part)))
