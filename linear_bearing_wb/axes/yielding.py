"""Bodies that do not stop a carriage although they are drawn in its way: belts, chains, cables and springs."""

from __future__ import annotations

import re

from ..freecad_types import Shape
from ..scene.bodies import bodies_near, whole_of
from ..scene.instances import Instance
from ..scene.scene import Scene
from ..shapes.cylinders import as_drawn

_NAME = re.compile(r"belt|chain|cable|wire|bowden|filament|hose|spring|bellow|rope|(?<![a-z])gt2", re.IGNORECASE)
_RIGID = re.compile(r"clamp|hold|mount|tension|pulley|idler|bracket|anchor|lug|foot|guide|clip|block", re.IGNORECASE)
_TINY = 7.0  # mm across: a belt's tooth, a pin of a switch
_THICKEST, _BELT_WIDTH, _SHORTEST_BELT = 1.6, 12.0, 80.0  # mm
_TEETH = 300  # faces; with more, the volume is slow to find, and a narrow body is a toothed belt
_LINKS, _LARGEST_LINK = 4, 90.0  # a chain has so many links at least; mm across one


def gives_way(scene: Scene, body: Instance) -> bool:
    if body.kind is not None:
        return False
    if whole_of(body) is body and _NAME.search(body.name) and not _RIGID.search(body.name):
        return True
    size = body.geometry.bounds.DiagonalLength
    if size < _TINY or (size < _LARGEST_LINK and _is_in_a_chain(scene, body)):
        return True
    return size >= _SHORTEST_BELT and body.geometry.remember(
        _is_a_strand, lambda: _is_a_strand(as_drawn(body.geometry))
    )


def _is_a_strand(shape: Shape) -> bool:
    """Thin, and narrow wherever it is flat. A sheet is as thin, but wide."""
    longest = sorted(shape.Faces, key=lambda face: -face.BoundBox.DiagonalLength)[:6]
    if not longest or any(face.Area > _BELT_WIDTH / 2 * face.Length for face in longest):
        return False
    return len(shape.Faces) > _TEETH or bool(2 * abs(shape.Volume) / shape.Area <= _THICKEST)


def _is_in_a_chain(scene: Scene, body: Instance) -> bool:
    links = [body]
    for link in links:
        links += [each for each in bodies_near(scene, link.box, 0.5) if each not in links and _are_alike(each, body)]
        if len(links) >= _LINKS:
            return True
    return False


def _are_alike(one: Instance, other: Instance) -> bool:
    if one.kind is not None or one.geometry.bounds.DiagonalLength >= _LARGEST_LINK:
        return False
    ours, theirs = as_drawn(one.geometry), as_drawn(other.geometry)
    return bool(ours.countElement("Face") == theirs.countElement("Face") and abs(ours.Area - theirs.Area) < 0.1)
