"""Hidden guides that are no part of the machine: spares, and sizes that were tried and put aside."""

from __future__ import annotations

from ..found import FoundShaft
from .building import MachineGraph
from .contacts import WEAK
from .hidden import clashing


def spare_guides(graph: MachineGraph) -> list[FoundShaft]:
    """Return the shafts and rails that are hidden with all their bearings, and that do not fit the visible machine.

    A guide that was hidden only to see behind it fits a visible part, itself or through other hidden parts.
    """
    slides, bodies = graph.guides.slides, graph.bodies
    shown = {s.shaft for s in slides if s.shaft.is_ours or bodies.all[s.track].visible or bodies.all[s.runner].visible}
    hidden = {slide.shaft: slide.track for slide in slides if slide.shaft not in shown}
    if not shown or not hidden:
        return []
    groups = graph.rigid_groups(lambda one, other, touch: touch.evidence not in WEAK)
    for slide in slides:
        groups.join(slide.track, slide.runner)
    in_view = {groups.of(number) for number in graph.explored if bodies.all[number].visible}
    return [shaft for shaft, track in hidden.items() if groups.of(track) not in in_view or clashing(graph, track)]
