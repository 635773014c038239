"""Scan a document."""

from __future__ import annotations

from typing import Iterable

from ..axes.guideway import guideway_of
from ..axes.stacking import axes_of
from ..calc.sizing.search import Progress
from ..freecad_types import Document, UserValue
from ..scene.members import as_references, instances_of
from ..scene.scene import scene_of
from ..scene.unloaded import require_whole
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
        found.find_holders()
        machine = solve(scene, [*found.shafts, *found.rails], report)
        _leave_adopted(doc, machine)
        return machine

    problems = [*(problem.message for problem in scene.problems), *found.problems]
    return Scan(found.shafts, list(dict.fromkeys(problems)), solved, found.rails, found.sightings)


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
