"""Scan a document."""

from __future__ import annotations

from typing import Iterable

from .. import kinds
from ..axes.guideway import guideway_of
from ..axes.stacking import axes_of
from ..axes.supports import holders
from ..calc.sizing.search import Progress
from ..freecad_types import Document, UserValue
from ..scene.instances import Instance
from ..scene.members import as_references, instances_of
from ..scene.scene import Scene, scene_of
from ..scene.unloaded import require_whole
from .found import FoundShaft
from .machine import Machine, Scan
from .proposals import solve
from .recognition.search import recognise


def scan(doc: Document, *, bushings: Iterable[UserValue] = (), progress: Progress | None = None) -> Scan:
    """Find the shafts and rails that carry a bearing, and propose axes for them. Changes nothing.

    `bushings` are objects that are to count as bushings although no part has their size.
    """
    report = progress or (lambda done, total: None)
    require_whole(doc)
    scene = scene_of(doc)
    marked = {instance.key for instance in instances_of(scene, as_references(doc, bushings))}
    found = recognise(scene, marked, report)

    def solved() -> Machine:
        if hasattr(found, "find_holders"):
            found.find_holders()
        else:
            for shaft in found.shafts:
                shaft.holders = _holders(scene, shaft)
        machine = solve(scene, [*found.shafts, *getattr(found, "rails", [])], report)
        _leave_adopted(doc, machine)
        return machine

    problems = [*(problem.message for problem in scene.problems), *found.problems]
    return Scan(found.shafts, list(dict.fromkeys(problems)), solved, getattr(found, "rails", []), found.sightings)


def _holders(scene: Scene, shaft: FoundShaft) -> list[Instance]:
    line, host = shaft.line, shaft.body
    places = [line.along(bushing.placement.Base) for bushing in shaft.bushings]
    itself = [shaft.instance.key, *(body.key for body in shaft.own_bodies)] if shaft.own_bodies else []
    drawn = holders(scene, line.origin, line.direction, shaft.length, shaft.diameter, itself, places)
    near = scene.near_segment(line.origin, line.at(shaft.length), shaft.diameter / 2)
    found = [part for holder in drawn for part in (holder.instance, *holder.others)]
    found += [each for each in near if each.kind == kinds.SUPPORT and line.offset(each.placement.Base) < shaft.diameter]
    not_holders = {host, *(bushing.body for bushing in shaft.bushings)}
    return [part for part in dict.fromkeys(found) if part not in not_holders]


def _leave_adopted(doc: Document, machine: Machine) -> None:
    """Bushings that are in an axis already take part in the graph, but are not proposed again."""
    taken = {bushing.key: axis for axis in axes_of(doc) for bushing in guideway_of(axis).bushings}
    for proposal in machine.axes:
        free = [bushing for bushing in proposal.bushings if bushing.instance.key not in taken]
        if free:
            proposal.bushings = free
            proposal.shafts = [shaft for shaft in proposal.shafts if not set(shaft.bushings).isdisjoint(free)]
        else:
            machine.adopted[proposal] = taken[proposal.bushings[0].instance.key]
