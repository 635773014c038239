"""Propose which carriage holds the tool, and where the tool's tip is, from the geometry and the parts' names."""

from __future__ import annotations

import re
from typing import Mapping, NamedTuple, Sequence, TypeVar

import numpy as np

from ..calc.arrays import Array
from ..calc.model import Vec
from ..scene.instances import Instance
from ..shapes.cylinders import corners_of

_Key = TypeVar("_Key")
# The names of tips come first, and then those of what holds a tip.
_NAMES = (
    r"nozzle|end.?mill|cutter|probe|(?<![a-z])(pen|bit)(?![a-z])|(?<![a-z])tool(?!.?(post|hold|head|chang))",
    r"hot.?end|collet|laser|spindle(?!.?(nut|screw))|tool.?(post|hold|head)",
)
_NOT_A_TIP = r"mount|bracket|clamp|fan|duct|cover"
_AS_FAR = 0.5  # mm: vertices that reach nearly as far as the furthest are part of the tip


class TopCarriage(NamedTuple):
    """This is a carriage that carries no other axis."""

    bodies: Sequence[Instance]
    centre: Vec  # of its bearings
    axes_below: int  # how many axes it rides on


def proposed_tool(carriages: Mapping[_Key, TopCarriage], up: Vec) -> tuple[_Key, Vec] | None:
    """Return the key of the carriage that most likely carries the tool, and the tool point in the world, in mm.

    That is the carriage with a part named as a tool, or else the highest one, since a tool works from above.
    """

    def likelihood(key: _Key) -> tuple[bool, int, int]:
        carriage = carriages[key]
        return bool(_named_tips(carriage)), round(float(np.dot(carriage.centre, up)) / 10), carriage.axes_below

    best = max(carriages, key=likelihood, default=None)
    return None if best is None else (best, proposed_tip(carriages[best], up))


def proposed_tip(carriage: TopCarriage, up: Vec) -> Vec:
    """Return the far end of the part that is named as a tool, or else the middle of the carriage's far end.

    The far end is the lowest, unless the carriage reaches further up than down, as a table does.
    """
    named = _named_tips(carriage)
    points = np.concatenate([np.zeros((0, 3)), *map(_world_corners, named or carriage.bodies)])
    if not len(points):
        return carriage.centre
    heights = (points - carriage.centre) @ up
    if named:
        # A tool points along its own length.
        along = np.linalg.eigh(np.cov(points.T, bias=True))[1][:, -1]
        distances = (points - carriage.centre) @ along
        reach = distances if distances.max() > -distances.min() else -distances
    else:
        is_a_table = not carriage.axes_below and heights.max() > -2 * heights.min()
        reach = heights if is_a_table else -heights
    end = points[reach >= reach.max() - _AS_FAR]
    x, y, z = (round(float(share), 3) + 0.0 for share in (end.min(axis=0) + end.max(axis=0)) / 2)
    return x, y, z


def _named_tips(carriage: TopCarriage) -> list[Instance]:
    candidates = [body for body in carriage.bodies if not re.search(_NOT_A_TIP, body.name, re.IGNORECASE)]
    named = ([body for body in candidates if re.search(words, body.name, re.IGNORECASE)] for words in _NAMES)
    return next(filter(None, named), [])


def _world_corners(body: Instance) -> Array:
    """Return the body's corners in the world, [corner, 3] in mm. A full circle counts by its centre."""
    points = corners_of(body).copy()
    for edge in body.local_shape.Edges if len(points) < 500 else ():
        if len(edge.Vertexes) == 1 and edge.Length > 0:
            points[np.abs(points - tuple(edge.Vertexes[0].Point)).max(axis=1) < 1e-6] = tuple(edge.CenterOfMass)
    matrix = np.array(body.placement.toMatrix().A).reshape(4, 4)
    world: Array = points @ matrix[:3, :3].T + matrix[:3, 3]
    return world
