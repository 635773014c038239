"""How far the carriage has moved since its axis was made, so that added masses and forces ride with it.

The axis records where each moving part stood. The carriage's movement is the one that most of them share: moving
or turning one bushing therefore leaves the loads where they are, and moving the whole carriage takes them along.
A solid may also be moved inside its own shape, as a Boolean cut is by its operands, so its shape is recorded too.
The parts that stand still are followed in the same way, for the pulleys.

A part is known by its objects' IDs. Pasting or merging gives new IDs and names but keeps the order of an axis's lists,
so a record that was made for another axis object is read by order.
"""

from __future__ import annotations

import json
import math
from functools import lru_cache
from typing import Iterator, List, Tuple

import FreeCAD as App

from ..freecad_types import DocumentObject, Json, Placement
from ..scene.bodies import whole_of
from ..scene.instances import Instance
from ..scene.roles import Form
from ..scene.scene import scene_of
from ..shapes.fingerprint import fingerprint_of
from .guideway import Guideway

SAME_PLACE = 0.01  # mm
SAME_ANGLE = 1e-6  # rad
MOST_SOLIDS = 3  # a few are enough to vote, and a carriage may have hundreds

_SOLIDS, _GUIDES, _BASE = "solids", "guides", "base"
_SHAPES = "shapes"  # the fingerprints of the solids, in their own frames
_LAST = "last"  # where the moving parts were at the last check
_Pairs = List[Tuple[Placement, Placement]]  # then, now


def carriage_placement(axis: DocumentObject, guideway: Guideway) -> Placement:
    """Return the placement from the coordinates in which the axis stores its points and forces to the world."""
    if _has_only_lost_parts(axis, guideway):
        return axis.CarriagePlacement
    return _movement(_pairs(axis, guideway, _SOLIDS), _pairs(axis, guideway, _GUIDES), axis.CarriagePlacement)


def base_placement(axis: DocumentObject, guideway: Guideway) -> Placement:
    """Return the placement from the coordinates in which the axis stores points on its base to the world."""
    return _movement([], _pairs(axis, guideway, _BASE), getattr(axis, "BasePlacement", App.Placement()))


def datum_of(axis: DocumentObject, guideway: Guideway, carriage: Placement, base: Placement) -> str:
    """Return the record of where the axis's parts stood, as JSON. Parts added since are entered as if always there."""
    datum: dict[str, Json] = {"of": _stamp(axis)}
    datum.update({group: [] for group in (_SOLIDS, _GUIDES, _BASE, _SHAPES, _LAST)})
    starts_anew = _has_only_lost_parts(axis, guideway)
    for group, moved in ((_SOLIDS, carriage), (_GUIDES, carriage), (_BASE, base)):
        entries = zip(
            _tracked_parts(guideway, group), _recorded(axis, guideway, group), _then_and_now(axis, guideway, group)
        )
        for part, values, pair in entries:
            if pair is None or (starts_anew and group != _BASE):
                values = _numbers(moved.inverse().multiply(part.placement))
            elif pair[1] is not part.placement:  # the shift inside its shape is taken up, as the shape is recorded anew
                values = _numbers(pair[0].multiply(pair[1].inverse()).multiply(part.placement))
            identity = _identity(axis, part)
            datum[group].append([identity, values])
            if group == _SOLIDS:
                datum[_SHAPES].append([identity, _shape_of(part)])
            if group != _BASE:
                datum[_LAST].append([identity, [round(value, 8) + 0.0 for value in _numbers(part.placement)]])
    return json.dumps(datum)


def _numbers(placement: Placement) -> list[float]:
    return [*placement.Base, *placement.Rotation.Q]


def _shape_of(part: Instance) -> list[float]:
    """Return the fingerprint of a user's solid. The workbench's own parts cannot shift inside their shapes."""
    return (
        [round(value, 8) + 0.0 for value in fingerprint_of(part, App.Placement())] if part.kind is None else [0.0] * 7
    )


def _has_only_lost_parts(axis: DocumentObject, guideway: Guideway) -> bool:
    """Return whether parts were deleted since the last check, and none was moved.

    Deleting a part does not move the carriage, although it may turn the vote of the others.
    """
    stamp, groups = _parsed(axis.Datum)
    if stamp != _stamp(axis) or _LAST not in groups:
        return False
    last = dict(groups[_LAST])
    now = {_identity(axis, part): part for group in (_SOLIDS, _GUIDES) for part in _tracked_parts(guideway, group)}
    stayed = (math.dist(last[key], _numbers(now[key].placement)) < SAME_ANGLE for key in last.keys() & now.keys())
    return not last.keys() <= now.keys() and all(stayed)


def _tracked_parts(guideway: Guideway, group: str) -> list[Instance]:
    if group in (_SOLIDS, _SHAPES):
        return guideway.carriage[:MOST_SOLIDS]
    tracks = guideway.shafts or [part for part in guideway.supports if part.kind]
    return tracks if guideway.shafts_move == (group == _GUIDES) else guideway.bushings


def _stamp(axis: DocumentObject) -> str:
    return f"{axis.Document.Uid} {axis.ID}"


def _identity(axis: DocumentObject, part: Instance) -> str:
    """Return a name for the part that, unlike its key, stays the same when it is moved into a container."""
    whole = whole_of(part)
    nodes = scene_of(axis.Document).tree.leaves[whole.key].ancestry()
    steps = (f"{node.obj.ID}:{node.branch.element}" for node in nodes if node.form not in (Form.FOLDER, Form.FRAME))
    return " ".join(steps).replace(":None", "") + part.key[len(whole.key) :]


@lru_cache(maxsize=64)
def _parsed(text: str) -> tuple[str | None, dict[str, list[tuple[str, list[float]]]]]:
    """Return the record's stamp and its entries by group. Format 1 has no stamp, and one group keyed by name."""
    try:
        datum = json.loads(text)
        stamp = datum.pop("of") if isinstance(datum.get("of"), str) else None
        groups = {"": datum.items()} if stamp is None else datum
        return stamp, {
            group: [(str(key), [float(value) for value in values]) for key, values in entries if len(values) == 7]
            for group, entries in groups.items()
        }
    except (ValueError, TypeError, AttributeError):
        return "", {}


def _recorded(axis: DocumentObject, guideway: Guideway, group: str) -> list[list[float] | None]:
    """Return the recorded placement of each part of the group, or None where there is none."""
    stamp, groups = _parsed(axis.Datum)
    tracked, entries = _tracked_parts(guideway, group), groups.get(group, [])
    if stamp is None:
        return _recorded_in_format_1(groups[""], guideway, group)
    if stamp == _stamp(axis):
        by_identity = dict(entries)
        return [by_identity.get(_identity(axis, part)) for part in tracked]
    return [values for _, values in entries] if len(entries) == len(tracked) else [None] * len(tracked)


def _recorded_in_format_1(
    entries: list[tuple[str, list[float]]], guideway: Guideway, group: str
) -> list[list[float] | None]:
    if group in (_BASE, _SHAPES):
        return [None] * len(_tracked_parts(guideway, group))
    solids = _tracked_parts(guideway, _SOLIDS)
    names = [
        part.key if any(obj.hasExtension("App::LinkBaseExtension") for obj in part.path) else part.source.Name
        for part in (*solids, *_tracked_parts(guideway, _GUIDES))
    ]
    by_name = dict(entries)
    if len(names) == len(entries) and set(names) != set(by_name):
        by_name = {name: values for name, (_, values) in zip(names, entries)}
    return [by_name.get(name) for name in (names[: len(solids)] if group == _SOLIDS else names[len(solids) :])]


def _pairs(axis: DocumentObject, guideway: Guideway, group: str) -> _Pairs:
    return [pair for pair in _then_and_now(axis, guideway, group) if pair is not None]


def _then_and_now(axis: DocumentObject, guideway: Guideway, group: str) -> Iterator[tuple[Placement, Placement] | None]:
    """Yield each part's recorded and present placement, or None if it is new or has been redrawn."""
    tracked = _tracked_parts(guideway, group)
    shapes = _recorded(axis, guideway, _SHAPES) if group == _SOLIDS else [None] * len(tracked)
    for part, values, shape in zip(tracked, _recorded(axis, guideway, group), shapes):
        now = part.placement if shape is None else _with_its_shift(part, shape)
        if values is None or now is None:
            yield None
        else:
            yield App.Placement(App.Vector(*values[:3]), App.Rotation(*values[3:])), now


def _with_its_shift(part: Instance, recorded: list[float]) -> Placement | None:
    """Return the part's placement with the shift of its shape added, or None if the shape has changed."""
    shape = _shape_of(part)
    if shape[0] != recorded[0] or math.dist(shape[4:], recorded[4:]) > SAME_PLACE:
        return None
    shift = App.Vector(*shape[1:4]) - App.Vector(*recorded[1:4])
    return part.placement.multiply(App.Placement(shift, App.Rotation())) if shift.Length > 1e-7 else part.placement


def _movement(solids: _Pairs, guides: _Pairs, last: Placement) -> Placement:
    pairs = solids + guides
    if not pairs:
        return last
    movements = [now.multiply(then.inverse()) for then, now in pairs]

    def support(movement: Placement) -> tuple[int, int, float]:
        places = sum((movement.multVec(then.Base) - now.Base).Length < SAME_PLACE for then, now in pairs)
        turns = sum(movement.Rotation.isSame(other.Rotation, SAME_ANGLE**2) for other in movements)
        return places, turns, abs(movement.Rotation.Q[3])

    if support(movements[0])[:2] == (len(pairs), len(pairs)):
        return movements[0]
    best = max([*movements, last], key=support)
    if 2 * support(best)[0] > len(pairs):
        return best
    if solids:
        return movements[0]
    shifts = (now.Base - best.Rotation.multVec(then.Base) for then, now in pairs)
    return App.Placement(sum(shifts, App.Vector()) / len(pairs), best.Rotation)
