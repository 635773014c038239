"""Where a moving body meets a fixed one, before a bushing meets a support."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Iterator

import FreeCAD as App
import numpy as np

from .. import kinds
from ..calc.arrays import Array
from ..calc.findings import WARNING, Finding
from ..calc.model import AxisModel, Stop
from ..calc.model.layout import travel_of
from ..calc.rounding import figure
from ..errors import InputError
from ..freecad_types import DocumentObject
from ..scene.bodies import bodies_in, bodies_near, bodies_of_marker, is_among
from ..scene.instances import Instance
from ..scene.saved_parts import part_of
from ..scene.scene import Scene, scene_of
from ..shapes import tolerances as tol
from ..shapes.boxes import Box
from ..shapes.collision import clearances
from ..shapes.faces import faces_of
from ..shapes.touching import Evidence
from .bare_model import model_without_loads
from .bearing_pieces import bearing_pieces
from .contact import contact, pose_of
from .flexible_bodies import is_flexible
from .guideway import Guideway, guideway_of
from .shared_guides import findings_on_other_bearings, share_a_guide
from .stacking import axes_of, carriers_of, riders_of

_SAME = 0.01  # mm


def with_stops(axis: DocumentObject, guideway: Guideway, model: AxisModel) -> AxisModel:
    """Return the axis's model with what is in its way: fixed bodies, and other bearings on its guides.

    `model` may be with or without its masses.
    """
    reach = _reach_of(model)
    others = tuple(guideway_of(other) for other in axes_of(axis.Document))
    # A guideway is made anew whenever the scene or its axis changes.
    state = model.frame, reach, tuple(map(id, others))
    known = vars(guideway).get("_stops")
    if known is None or known[0] != state:
        stops = () if reach is None else tuple(filter(None, map(_Sweep(axis, guideway, model, reach).stop, (-1, 1))))
        shared = tuple(findings_on_other_bearings(scene_of(axis.Document), guideway, others))
        known = vars(guideway)["_stops"] = state, others, stops, shared
    stopped = replace(model, stops=(*model.stops, *known[2]))
    blocked = () if reach is None else _blocked(stopped, sum(reach))
    return replace(stopped, findings=(*model.findings, *known[3], *blocked))


def _reach_of(model: AxisModel) -> tuple[float, float] | None:
    """Return how far the guides alone let the carriage move backward and forward, in mm."""
    try:
        ends = travel_of(model).stops
    except InputError:
        return None
    return (-ends[0].position, ends[1].position) if ends and ends[0].position < ends[1].position else None


def _blocked(model: AxisModel, length: float) -> Iterator[Finding]:
    """Yield a warning if very little of the travel is free. A part has then probably been left out of the carriage."""
    travel = travel_of(model)
    if (travel.free or 0.0) < tol.TRAPPED_SHARE * length:
        stop = min((stop for stop in travel.stops if stop in model.stops), key=lambda stop: abs(stop.position))
        message = (
            f"{stop.name}, so only {figure(travel.free or 0.0)} of the guides' {figure(length)} mm of travel are free. "
            "If that part moves with the carriage, list it there; if it is no part of the machine, hide it."
        )
        yield Finding("travel_blocked", WARNING, model.name, message, stop.key)


def swept_box(guideway: Guideway, model: AxisModel) -> Box | None:
    """Return the box that the moving parts could reach. A change within it may change the free travel."""
    length = max([0.0, *(shaft.length for shaft in model.shafts), *(rail.length for rail in model.rails)])
    corners = [App.Vector(*corner) for part in guideway.moving for corner in (part.box[:3], part.box[3:])]
    step = App.Vector(*model.frame.x) * length
    return Box.around(*(corner + step * side for corner in corners for side in (-1, 1))) if corners else None


def _drawn(scene: Scene, parts: list[Instance]) -> list[Instance]:
    """Return the bodies of the parts. An adopted bearing has all those that are drawn inside its outline."""
    bodies = bodies_in(body for part in parts for body in (bodies_of_marker(part) if part.host else [part]))
    for bearing in (part for part in parts if part.host and part.kind == kinds.BUSHING):
        with suppress(InputError):  # its axis says what is wrong with it
            bodies += bearing_pieces(scene, bearing.placement, part_of(bearing.source))
    return list(dict.fromkeys(bodies))


def _carried(axis: DocumentObject, seen: list[DocumentObject]) -> Iterator[Instance]:
    seen.append(axis)
    yield from guideway_of(axis).moving
    for rider in riders_of(axis):
        if rider not in seen:
            yield from guideway_of(rider).standing
            yield from _carried(rider, seen)


class _Sweep:
    def __init__(self, axis: DocumentObject, guideway: Guideway, model: AxisModel, reach: tuple[float, float]) -> None:
        self._scene, self._guideway, self._reach = scene_of(axis.Document), guideway, reach
        self._own = axis
        self._stack: list[DocumentObject] = []
        self._moving = _drawn(self._scene, list(_carried(axis, self._stack)))
        self._known_rooms: dict[tuple[DocumentObject, int], float] = {}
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
        """Return the bodies moved by axes that are not stacked with this one, each with all that moves with it."""
        related = [*self._stack, *carriers_of(self._own)]
        others = (other for other in axes_of(self._own.Document) if other not in related)
        apart = (_drawn(self._scene, guideway_of(other).moving) for other in others)
        return {body: bodies for bodies in apart for body in bodies}

    @cached_property
    def _neighbours(self) -> dict[Instance, DocumentObject]:
        """Return the bodies of other carriages on the same guides, each with the axis of its carriage."""
        others = (other for other in axes_of(self._own.Document) if share_a_guide(self._guideway, guideway_of(other)))
        return {body: other for other in others for body in _drawn(self._scene, list(_carried(other, [])))}

    def stop(self, direction: int) -> Stop | None:
        """Return what the carriage meets first when it moves forward (1) or backward (-1), if the guides let it."""
        side = direction * self._sign
        best, stop = self._reach[direction > 0] - _SAME, None
        for least, ours, theirs in self._candidates(side):
            if least >= best:
                break
            room = self._rooms(ours, theirs)[side > 0]
            if room >= best:
                continue
            name = f"{ours.name} meets {theirs.name}"
            if theirs in self._neighbours:
                room += self._room_of(self._neighbours[theirs], direction)
                name += " at the end of its travel"
                is_stop = room < best and not self._is_flexible(ours) and not self._is_flexible(theirs)
            else:
                is_stop = self._is_in_the_way(ours, theirs, side) and self._is_an_obstacle(ours, theirs)
            if is_stop:
                best, stop = room, Stop(name, direction * room, direction, theirs.key)
        return stop

    def _candidates(self, side: int) -> Iterator[tuple[float, Instance, Instance]]:
        """Yield each pair of a moving body and a fixed body ahead of it, after their boxes' gap. The least is first."""
        fixed = self._fixed
        if not fixed:
            return
        k, across = self._axis, [k for k in range(3) if k != self._axis]
        (low, high), (their_low, their_high) = self._boxes(self._moving), self._boxes(fixed)
        shared = np.minimum(high[:, None, across], their_high[:, across])
        shared -= np.maximum(low[:, None, across], their_low[:, across])
        i, j = np.nonzero(shared.min(axis=2) > tol.TOUCHING)
        ahead, behind = their_low[j, k] - high[i, k], low[i, k] - their_high[j, k]
        least, most = (ahead, -behind) if side > 0 else (behind, -ahead)
        for n in np.argsort(least, kind="stable"):
            if most[n] > 0:
                yield least[n], self._moving[i[n]], fixed[j[n]]

    def _room_of(self, neighbour: DocumentObject, direction: int) -> float:
        """Return how far another carriage on the same guides can be driven out of the way, in mm."""
        if (neighbour, direction) not in self._known_rooms:
            guideway, heading, room = guideway_of(neighbour), self._travel * direction, 0.0
            ours, theirs = (
                max(tuple(b.placement.Base) @ heading for b in each.bushings) for each in (self._guideway, guideway)
            )
            with suppress(InputError):  # an axis that cannot be read stays where it is drawn
                model = model_without_loads(neighbour, guideway)
                reach, own_direction = _reach_of(model), 1 if model.frame.x @ heading > 0 else -1
                if reach is not None and theirs > ours:
                    stop = _Sweep(neighbour, guideway, model, reach).stop(own_direction)
                    room = max(reach[own_direction > 0], 0.0) if stop is None else abs(stop.position)
            self._known_rooms[neighbour, direction] = room
        return self._known_rooms[neighbour, direction]

    def _is_flexible(self, body: Instance) -> bool:
        return is_flexible(self._scene, body, self._turn)

    @cached_property
    def _fixed(self) -> list[Instance]:
        corners = np.array([corner for body in self._moving for corner in (body.box[:3], body.box[3:])]).reshape(-1, 3)
        if not len(corners):
            return []
        swept = np.vstack([corners - self._travel * self._reach[0], corners + self._travel * self._reach[1]])
        own = {*self._moving, *_drawn(self._scene, self._guideway.shafts_and_rails)}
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
        """Return whether the body blocks the travel. One that another axis moves does so only if either is a table.

        A head that is drawn sunk into a bed is still above it, and does not keep it from going down.
        """
        if theirs not in self._elsewhere:
            return True
        low, high = self._boxes([ours, theirs])
        is_table, is_their_table = np.delete(high - low, self._axis, axis=1).min(axis=1) >= tol.NARROWEST_BED
        if not is_table and not is_their_table:
            return False
        here = self._middle([ours] if is_table else self._moving)
        there = self._middle([theirs] if is_their_table else self._elsewhere[theirs])
        return side * (there - here) > 0

    def _middle(self, bodies: list[Instance]) -> float:
        low, high = self._boxes(bodies)
        return float(low[:, self._axis].min() + high[:, self._axis].max()) / 2

    def _is_an_obstacle(self, ours: Instance, theirs: Instance) -> bool:
        if self._is_flexible(theirs) or self._is_flexible(ours):
            return False
        if is_among(theirs, {support.key for support in self._guideway.supports}) and not self._guideway.shafts_move:
            return contact(ours, theirs, self._turn) is not Evidence.CLASH
        if theirs in self._elsewhere:  # a bed, which the nozzle may well rest on as drawn
            return True
        near = [body for body in self._moving if body.box.grown(tol.TOUCHING).overlaps(theirs.box)]
        # What touches the carriage as drawn slides on it, or rides along though nobody listed it.
        if any(contact(body, theirs, self._turn) for body in near if not self._is_flexible(body)):
            return False
        if self._hangs_loose(theirs, ours):
            return False
        rooms = [self._rooms(body, theirs) for body in {ours, *near}]
        return min(room[0] for room in rooms) + min(room[1] for room in rooms) >= tol.TRAPPED_SHARE * sum(self._reach)

    def _hangs_loose(self, small: Instance, beside: Instance) -> bool:
        """Return whether a small body, such as a tie on the belt, is fixed to nothing rigid and so moves along."""
        if small.geometry.bounds.DiagonalLength > tol.LARGEST_TIE or not small.box.grown(tol.LARGEST_TIE).overlaps(
            beside.box
        ):
            return False
        held = [small]
        for body in held:
            for other in bodies_near(self._scene, body.box, tol.TOUCHING):
                is_new = other.host is None and other not in held and other not in self._moving
                if is_new and contact(body, other, self._turn) and not self._is_flexible(other):
                    if other.geometry.bounds.DiagonalLength > tol.LARGEST_TIE:
                        return False
                    held.append(other)
        return True
