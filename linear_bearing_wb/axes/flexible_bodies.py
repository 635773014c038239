"""Recognises belts, chains, cables and springs, which do not stop a carriage although they are drawn in its way."""

from __future__ import annotations

import re

from ..freecad_types import Placement
from ..scene.bodies import bodies_near, whole_of
from ..scene.instances import Instance
from ..scene.scene import Scene
from ..shapes import tolerances as tol
from ..shapes.cylinders import as_drawn
from ..shapes.slender import is_belt, is_cord

_NAME = re.compile(r"belt|chain|cable|wire|bowden|filament|hose|spring|bellow|rope|(?<![a-z])gt2", re.IGNORECASE)
_RIGID = re.compile(r"clamp|hold|mount|tension|pulley|idler|bracket|anchor|lug|foot|guide|clip|block", re.IGNORECASE)


def is_flexible(scene: Scene, body: Instance, turn: Placement) -> bool:
    """Return whether a body bends out of a carriage's way. `turn` rotates the travel onto a coordinate axis."""
    if body.kind is not None:
        return False
    if whole_of(body) is body and _NAME.search(body.name) and not _RIGID.search(body.name):
        return True
    size = body.geometry.bounds.DiagonalLength
    if size < tol.TINY_PART or (size < tol.LARGEST_CHAIN_LINK and _is_in_a_chain(scene, body)):
        return True
    placement = turn.multiply(body.placement)
    return is_belt(body.geometry, placement) or is_cord(body.geometry, placement)


def _is_in_a_chain(scene: Scene, body: Instance) -> bool:
    links = [body]
    for link in links:
        links += [
            each for each in bodies_near(scene, link.box, tol.TOUCHING) if each not in links and _are_alike(each, body)
        ]
        if len(links) >= tol.FEWEST_CHAIN_LINKS:
            return True
    return False


def _are_alike(one: Instance, other: Instance) -> bool:
    if one.kind is not None or one.geometry.bounds.DiagonalLength >= tol.LARGEST_CHAIN_LINK:
        return False
    ours, theirs = as_drawn(one.geometry), as_drawn(other.geometry)
    return bool(ours.countElement("Face") == theirs.countElement("Face") and abs(_area(one) - _area(other)) < 0.1)


def _area(body: Instance) -> float:
    return body.geometry.remember(_area, lambda: float(as_drawn(body.geometry).Area))
