"""How far the carriage has moved since its axis was made, so that added masses and forces ride with it.

The axis records where each moving part stood. The carriage's movement is the one that most of them share: moving
or turning one bushing therefore leaves the loads where they are, and moving the whole carriage takes them along.
"""

from __future__ import annotations

import json
from typing import Any

import FreeCAD as App

from ..scene.instances import Instance
from .guideway import Guideway

SAME_PLACE = 0.01  # mm
SAME_ANGLE = 1e-6  # rad
MOST_SOLIDS = 3  # a few are enough to vote, and a carriage may have hundreds


def _voters(way: Guideway) -> tuple[list[Instance], list[Instance]]:
    return way.carriage[:MOST_SOLIDS], way.shafts if way.shafts_move else way.bushings


def _identity(instance: Instance) -> str:
    """Putting an object into a container changes its key, but not its name."""
    is_linked = any(obj.hasExtension("App::LinkBaseExtension") for obj in instance.path)
    return instance.key if is_linked else str(instance.source.Name)


def _recorded(axis: Any) -> dict[str, list[float]]:
    try:
        return {str(key): [float(value) for value in values] for key, values in json.loads(axis.Datum).items()}
    except (ValueError, TypeError, AttributeError):
        return {}


def carriage_placement(axis: Any, way: Guideway) -> Any:
    recorded = _recorded(axis)
    solids, guides = (
        [
            (App.Placement(App.Vector(*values[:3]), App.Rotation(*values[3:])), instance.placement)
            for instance in group
            if len(values := recorded.get(_identity(instance), [])) == 7
        ]
        for group in _voters(way)
    )
    pairs = solids + guides
    if not pairs:
        return axis.CarriagePlacement
    movements = [now.multiply(then.inverse()) for then, now in pairs]

    def support(movement: Any) -> tuple[int, int, float]:
        places = sum((movement.multVec(then.Base) - now.Base).Length < SAME_PLACE for then, now in pairs)
        turns = sum(movement.Rotation.isSame(other.Rotation, SAME_ANGLE**2) for other in movements)
        return places, turns, abs(movement.Rotation.Q[3])

    if support(movements[0])[:2] == (len(pairs), len(pairs)):
        return movements[0]
    best = max([*movements, axis.CarriagePlacement], key=support)
    if 2 * support(best)[0] > len(pairs):
        return best
    if solids:
        return movements[0]
    shifts = (now.Base - best.Rotation.multVec(then.Base) for then, now in pairs)
    return App.Placement(sum(shifts, App.Vector()) / len(pairs), best.Rotation)


def datum_of(axis: Any, way: Guideway, placement: Any) -> str:
    """The record, with parts that have joined the carriage since as if they had always been there."""
    recorded = _recorded(axis)
    datum = {}
    for instance in (voter for group in _voters(way) for voter in group):
        then = placement.inverse().multiply(instance.placement)
        datum[_identity(instance)] = recorded.get(_identity(instance)) or [*then.Base, *then.Rotation.Q]
    return json.dumps(datum)
