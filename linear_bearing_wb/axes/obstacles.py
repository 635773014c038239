"""Where a moving body meets a fixed one, before a bushing meets a support."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import Iterator

import FreeCAD as App
import numpy as np

from ..calc.arrays import Array
from ..calc.findings import WARNING, Finding
from ..calc.layout import travel_of
from ..calc.model import AxisModel, Stop
from ..calc.rounding import figure
from ..errors import InputError
from ..freecad_types import DocumentObject
from ..scene.bodies import bodies_in, bodies_near, bodies_of_marker, is_among
from ..scene.instances import Instance
from ..scene.scene import scene_of
from ..shapes.boxes import Box
from ..shapes.collision import clearances
from ..shapes.faces import faces_of
from ..shapes.touching import TOUCHING, Evidence
from .contact import contact, pose_of
from .guideway import Guideway, guideway_of
from .stacking import axes_of, carriers_of, riders_of
from .yielding import gives_way

_SAME = 0.01  # mm
_TRAPPED = 0.25  # of the travel: a body that leaves less, between both ways, rides in the carriage
_SMALL = 40.0  # mm across
_TABLE = 100.0  # mm each way across the travel


def with_stops(axis: DocumentObject, way: Guideway, model: AxisModel) -> AxisModel:
    """`model` is the axis's own, with or without its masses."""
    try:
        ends = travel_of(model).stops
    except InputError:
        return model
    if not ends or not ends[0].position < ends[1].position:
        return model
    reach = -ends[0].position, ends[1].position
    others = tuple(guideway_of(other) for other in axes_of(axis.Document))
    # A guideway is made anew whenever the scene or its axis changes.
    state = model.frame, reach, tuple(map(id, others))
    known = vars(way).get("_stops")
    if known is None or known[0] != state:
        known = vars(way)["_stops"] = state, others, tuple(_Sweep(axis, way, model, reach).stops())
    stopped = replace(model, stops=(*model.stops, *known[2]))
    return replace(stopped, findings=(*model.findings, *_blocked(stopped, sum(reach))))


def _blocked(model: AxisModel, length: float) -> Iterator[Finding]:
    """So short a travel is more often a part that was left out of the carriage."""
    travel = travel_of(model)
    if (travel.free or 0.0) < _TRAPPED * length:
        stop = min((stop for stop in travel.stops if stop in model.stops), key=lambda stop: abs(stop.position))
        message = (
            f"{stop.name}, so only {figure(travel.free or 0.0)} of the guides' {figure(length)} mm of travel are free. "
            "If that part moves with the carriage, list it there; if it is no part of the machine, hide it."
        )
        yield Finding("travel_blocked", WARNING, model.name, message, stop.key)


def swept_box(way: Guideway, model: AxisModel) -> Box | None:
    """All that the axis's own parts could reach. A change within it may change the free travel."""
    length = max([0.0, *(shaft.length for shaft in model.shafts), *(rail.length for rail in model.rails)])
    corners = [App.Vector(*corner) for part in way.moving for corner in (part.box[:3], part.box[3:])]
    step = App.Vector(*model.frame.x) * length
    return Box.around(*(corner + step * side for corner in corners for side in (-1, 1))) if corners else None


def _drawn(parts: list[Instance]) -> list[Instance]:
    return bodies_in(body for part in parts for body in (bodies_of_marker(part) if part.host else [part]))


def _carried(axis: DocumentObject, seen: list[DocumentObject]) -> Iterator[Instance]:
    seen.append(axis)
    yield from guideway_of(axis).moving
    for rider in riders_of(axis):
        if rider not in seen:
            yield from guideway_of(rider).standing
            yield from _carried(rider, seen)


class _Sweep:
    def __init__(self, axis: DocumentObject, way: Guideway, model: AxisModel, reach: tuple[float, float]) -> None:
        self._scene, self._way, self._reach = scene_of(axis.Document), way, reach
        self._own = axis
        self._stack: list[DocumentObject] = []
        self._moving = list(dict.fromkeys(_drawn(list(_carried(axis, self._stack)))))
        # Along a world axis nothing is turned, so the faces that a scan has measured serve again.
        travel = np.array(model.frame.x)
        self._axis = int(np.abs(travel).argmax())
        self._sign, self._turn = (1 if travel[self._axis] > 0 else -1), App.Placement()
        if abs(travel[self._axis]) < 1 - 1e-9:
            x, y, z = (App.Vector(*each) for each in (model.frame.x, model.frame.y, model.frame.z))
            self._axis, self._sign = 0, 1
            self._turn = App.Placement(App.Vector(), App.Rotation(x, y, z, "XYZ")).inverse()
        self._travel = travel

    @cached_property
    def _elsewhere(self) -> dict[Instance, list[Instance]]:
        """What the axes move that neither ride on this one nor carry it, each with all that moves with it."""
        related = [*self._stack, *carriers_of(self._own)]
        apart = (_drawn(guideway_of(other).moving) for other in axes_of(self._own.Document) if other not in related)
        return {body: bodies for bodies in apart for body in bodies}

    def stops(self) -> Iterator[Stop]:
        fixed = self._fixed()
        if not fixed:
            return
        k, across = self._axis, [k for k in range(3) if k != self._axis]
        (low, high), (their_low, their_high) = self._boxes(self._moving), self._boxes(fixed)
        shared = np.minimum(high[:, None, across], their_high[:, across])
        shared -= np.maximum(low[:, None, across], their_low[:, across])
        i, j = np.nonzero(shared.min(axis=2) > TOUCHING)
        ahead, behind = their_low[j, k] - high[i, k], low[i, k] - their_high[j, k]
        for side, least, most in ((-1, behind, -ahead), (1, ahead, -behind)):
            direction = side * self._sign
            best, stop = self._reach[direction > 0] - _SAME, None
            for n in np.argsort(least, kind="stable"):
                if least[n] >= best:
                    break
                ours, theirs = self._moving[i[n]], fixed[j[n]]
                room = self._rooms(ours, theirs)[side > 0] if most[n] > 0 else best
                if room < best and self._is_in_the_way(ours, theirs, side) and self._is_an_obstacle(ours, theirs):
                    best, stop = room, Stop(f"{ours.name} meets {theirs.name}", direction * room, direction, theirs.key)
            if stop is not None:
                yield stop

    def _fixed(self) -> list[Instance]:
        corners = np.array([corner for body in self._moving for corner in (body.box[:3], body.box[3:])]).reshape(-1, 3)
        if not len(corners):
            return []
        swept = np.vstack([corners - self._travel * self._reach[0], corners + self._travel * self._reach[1]])
        own = {*self._moving, *_drawn([*self._way.shafts, *(rail.instance for rail in self._way.rails)])}
        near = bodies_near(self._scene, Box(*swept.min(axis=0), *swept.max(axis=0)))
        return [body for body in near if body.visible and body.host is None and body not in own]

    def _boxes(self, bodies: list[Instance]) -> tuple[Array, Array]:
        if self._turn.isIdentity():
            boxes = np.array([body.box for body in bodies])
        else:
            places = ((body.geometry.bounds, self._turn.multiply(body.placement)) for body in bodies)
            boxes = np.array([Box.of(bounds.transformed(place.toMatrix())) for bounds, place in places])
        return boxes[:, :3], boxes[:, 3:]

    def _rooms(self, ours: Instance, theirs: Instance) -> tuple[float, float]:
        one, other = (self._turn.multiply(body.placement) for body in (ours, theirs))
        return ours.geometry.remember(
            (clearances, theirs.geometry, self._axis, pose_of(one, other)),
            lambda: clearances(faces_of(ours.geometry, one), faces_of(theirs.geometry, other), self._axis),
        )

    def _is_in_the_way(self, ours: Instance, theirs: Instance, side: int) -> bool:
        """What another axis moves may be driven aside, unless one of the two is a whole table.

        A head that is drawn sunk into a bed is still above it, and does not keep it from going down.
        """
        if theirs not in self._elsewhere:
            return True
        low, high = self._boxes([ours, theirs])
        is_table, is_their_table = np.delete(high - low, self._axis, axis=1).min(axis=1) >= _TABLE
        if not is_table and not is_their_table:
            return False
        here = self._middle([ours] if is_table else self._moving)
        there = self._middle([theirs] if is_their_table else self._elsewhere[theirs])
        return side * (there - here) > 0

    def _middle(self, bodies: list[Instance]) -> float:
        low, high = self._boxes(bodies)
        return float(low[:, self._axis].min() + high[:, self._axis].max()) / 2

    def _is_an_obstacle(self, ours: Instance, theirs: Instance) -> bool:
        if any(gives_way(self._scene, body) for body in (theirs, ours)):
            return False
        if is_among(theirs, {support.key for support in self._way.supports}) and not self._way.shafts_move:
            return contact(ours, theirs, self._turn) is not Evidence.CLASH
        if theirs in self._elsewhere:  # a bed, which the nozzle may well rest on as drawn
            return True
        near = [body for body in self._moving if body.box.grown(TOUCHING).overlaps(theirs.box)]
        # What touches the carriage as drawn slides on it, or rides along though nobody listed it.
        if any(contact(body, theirs, self._turn) for body in near if not gives_way(self._scene, body)):
            return False
        if self._hangs_loose(theirs, ours):
            return False
        rooms = [self._rooms(body, theirs) for body in {ours, *near}]
        return min(room[0] for room in rooms) + min(room[1] for room in rooms) >= _TRAPPED * sum(self._reach)

    def _hangs_loose(self, small: Instance, beside: Instance) -> bool:
        """A tie or crimp on the belt, next to the carriage, goes with it: nothing larger and rigid holds it."""
        if small.geometry.bounds.DiagonalLength > _SMALL or not small.box.grown(_SMALL).overlaps(beside.box):
            return False
        held = [small]
        for body in held:
            for other in bodies_near(self._scene, body.box, TOUCHING):
                is_new = other.host is None and other not in held and other not in self._moving
                if is_new and contact(body, other, self._turn) and not gives_way(self._scene, other):
                    if other.geometry.bounds.DiagonalLength > _SMALL:
                        return False
                    held.append(other)
        return True
