"""Finds what supports a shaft among the user's own solids: brackets, clamps, end plates, frames and rails."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, Collection

import FreeCAD as App

from ... import kinds
from ...freecad_types import Vector
from ...scene.bodies import adopted_bodies, bodies_along, is_among, whole_of
from ...scene.instances import Instance
from ...scene.scene import Scene
from ...shapes import tolerances as tol
from ...shapes.boxes import Box
from ...shapes.lines import Line
from .bores import supports_in
from .clips import SLIGHT, may_be_a_clip, without_clips
from .ends import end_plate
from .holder import Holder, SupportedShaft

__all__ = ["SLIGHT", "SUPPORT_DOUBTFUL", "Holder", "holders"]

SUPPORT_DOUBTFUL = "support_doubtful"


def holders(
    scene: Scene,
    origin: Vector,
    direction: Vector,
    length: float,
    diameter: float,
    exclude_keys: Collection[str] = (),
    bushings_at: Collection[float] = (),
    is_on_rail: bool = False,
) -> list[Holder]:
    """Return the places where the user's bodies support the shaft, in order along it. Some may be in doubt.

    `bushings_at` tells, in mm from the origin, of bushings that the scene does not know as such yet.
    `is_on_rail` is for a shaft that is drawn in one piece with its rail, and so has no free end.
    """
    line = Line(App.Vector(*origin), App.Vector(*direction).normalize())
    near = bodies_along(scene, line.at(-tol.END_GAP), line.at(length + tol.END_GAP), diameter / 2 + tol.LOOSE_BORE)
    ours = [each for each in near if each.kind and line.offset(each.placement.Base) < diameter / 2]
    beyond = bodies_along(
        scene, line.at(-tol.AT_THE_END * diameter), line.at(length + tol.AT_THE_END * diameter), tol.END_GAP
    )
    near = list(dict.fromkeys((*near, *beyond)))
    bushings = [line.along(each.placement.Base) for each in ours if each.kind == kinds.BUSHING]
    rod = SupportedShaft(line, length, diameter, (*bushings, *bushings_at))
    taken = {*_adopted_keys(scene, near), *exclude_keys}
    foreign = [each for each in near if each.kind in (None, kinds.POCKET) and not is_among(each, taken)]

    def is_guide(body: Instance) -> bool:
        return body.kind in (kinds.SHAFT, kinds.BUSHING) or is_among(body, taken)

    supports = [_place_of(each, line) for each in ours if each.kind == kinds.SUPPORT]
    return _Search(scene, rod, foreign, supports, is_guide).holders(is_on_rail)


def _adopted_keys(scene: Scene, bodies: list[Instance]) -> set[str]:
    return {key for whole in {whole_of(each) for each in bodies} for key in adopted_bodies(scene, whole)}


class _Search:
    """This searches along one shaft. `foreign` are the user's bodies near it, and `supports` the workbench's own."""

    def __init__(
        self,
        scene: Scene,
        rod: SupportedShaft,
        foreign: list[Instance],
        supports: list[Holder],
        is_guide: Callable[[Instance], bool],
    ) -> None:
        self._scene, self._rod, self._foreign, self._supports, self._is_guide = scene, rod, foreign, supports, is_guide
        self._found = _with_rails(
            [holder for body in foreign for holder in supports_in(body, rod, foreign)], rod.length
        )

    def holders(self, is_on_rail: bool) -> list[Holder]:
        """Return the certain supports, and the most likely one at an end that has none."""
        sure = _merged([holder for holder in self._found if not holder.doubt])
        sure = without_clips(self._scene, self._rod, sure, self._supports, self._is_guide)
        for at in () if is_on_rail or any(holder.is_rail for holder in sure) else (0.0, self._rod.length):
            sure = self._with_end_held(at, sure)
        return _merged(sure)

    def _with_end_held(self, at: float, sure: list[Holder]) -> list[Holder]:
        rod, reach = self._rod, tol.END_SHARE * self._rod.length
        close = [h for h in (*sure, *self._supports) if min(abs(h.start - at), abs(h.end - at)) <= reach]
        if not close:
            return sure + _at_the_free_end(rod, at, self._found, self._foreign)
        if all(h not in self._supports and may_be_a_clip(self._scene, h, rod, self._is_guide) for h in close):
            plate = _plate_at(rod, at, [body for body in self._foreign if all(body not in h.bodies for h in close)])
            if plate is not None and not plate.doubt:
                return [plate, *(holder for holder in sure if holder not in close)]
        return sure


def _place_of(support: Instance, line: Line) -> Holder:
    middle, half = line.along(support.placement.Base), support.geometry.bounds.ZLength / 2
    return Holder(support, middle - half, middle + half)


def _at_the_free_end(rod: SupportedShaft, at: float, found: list[Holder], foreign: list[Instance]) -> list[Holder]:
    """Return likely supports at an end that has no certain one. A shaft is seldom supported at one end only."""
    plate = _plate_at(rod, at, foreign)
    loose = [h for h in found if h.doubt and min(abs(h.start - at), abs(h.end - at)) <= rod.diameter]
    if plate is not None and not (plate.doubt and loose):
        return [plate]
    return loose


def _plate_at(rod: SupportedShaft, at: float, foreign: list[Instance]) -> Holder | None:
    beside = [
        body
        for body in foreign
        if body.box.grown(tol.LONGEST_SPIGOT * rod.diameter).overlaps(Box.around(rod.line.at(at)))
    ]
    return end_plate(rod, at, beside)


def _with_rails(found: list[Holder], length: float) -> list[Holder]:
    """Return the supports without shallow cradles, unless those together are long enough to be a support rail."""
    cradles = [holder for holder in found if holder.coverage < tol.CRADLE and not holder.is_rail]
    is_a_rail = sum(holder.length for holder in _merged(cradles)) >= tol.RAIL_SHARE * length
    rest = [holder for holder in found if holder.coverage >= tol.CRADLE or holder.is_rail]
    return rest + [replace(holder, is_rail=True) for holder in cradles if is_a_rail]


def _merged(found: list[Holder]) -> list[Holder]:
    """Merge supports that meet on the shaft. Two pinned supports side by side would wrongly act as a clamp."""
    merged: list[Holder] = []
    for holder in sorted(found, key=lambda each: (each.is_rail, each.start, -each.end)):
        last = merged[-1] if merged else None
        if last and last.is_rail == holder.is_rail and holder.start <= last.end + tol.TOUCHING:
            others = tuple(each for each in dict.fromkeys((*last.others, *holder.bodies)) if each is not last.instance)
            merged[-1] = replace(last, end=max(last.end, holder.end), others=others)
        else:
            merged.append(holder)
    return sorted(merged, key=lambda each: each.start)
