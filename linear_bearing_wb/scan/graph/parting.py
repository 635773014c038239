"""Cut the graph into rigid links.

The two sides of a guide are different links, so where contacts still join them, the weakest of those are false.
Guides of other directions are rigid meanwhile, which is how a nozzle is parted from the bed that it rests on.
"""

from __future__ import annotations

from dataclasses import dataclass, field

from ...calc.arrays import Array
from ...shapes.touching import PARALLEL, Evidence, Touch
from .building import Graph
from .contacts import strength_of
from .cut import Cut, Strengths, minimum_cut
from .guides import Slide, by_direction

_RIGID = 1e4
_BELT, _SCREW = 0.015, 0.3  # a share, and a strength: both leave less than any contact between rigid parts
_SEAT = 8.0  # a bushing is in something, however slightly they touch
_BENEFIT = 1.5  # what the cut contacts are strengthened by, to see if the answer holds


@dataclass
class Parted:
    """Contacts that were cut for the sake of some parallel guides."""

    slides: list[Slide]
    contacts: list[tuple[int, int, Touch]] = field(default_factory=list)  # the bushings' side first
    in_doubt: set[int] = field(default_factory=set)  # would change sides, were those contacts a little stronger


def part(graph: Graph) -> list[Parted]:
    """Removes the false contacts from the graph."""
    found = []
    for slides in by_direction(graph.guides.slides):
        strengths = _strengths(graph, slides[0].direction)
        on_track: dict[int, list[Slide]] = {}
        for slide in slides:
            if slide.track != slide.runner:
                on_track.setdefault(slide.track, []).append(slide)
        alone = [(own, _cut(strengths, own).strength) for own in on_track.values()]
        joined = [own for own, strength in alone if strength]
        together = [slide for own in joined for slide in own]
        # Shafts side by side pull together. But where one rides on the other, no one cut serves both.
        is_one_cut = _cut(strengths, together).strength <= sum(strength for _, strength in alone) + 1e-6
        is_one_cut &= {slide.track for slide in together}.isdisjoint(slide.runner for slide in together)
        found += [_remove(graph, strengths, own) for own in ([together] if is_one_cut else joined) if own]
    return found


def _cut(strengths: Strengths, slides: list[Slide]) -> Cut:
    return minimum_cut(strengths, [slide.runner for slide in slides], {slide.track for slide in slides})


def _remove(graph: Graph, strengths: Strengths, slides: list[Slide]) -> Parted:
    cut, parted = _cut(strengths, slides), Parted(slides)
    if cut.strength >= _RIGID:  # the guides lock each other, as drawn
        return parted
    pairs = [(one, other) for one in sorted(cut.side) for other in strengths.get(one, ()) if other not in cut.side]
    for one, other in pairs:
        strengths[one][other] = strengths[other][one] = strengths[one][other] * _BENEFIT
    parted.in_doubt = cut.side ^ _cut(strengths, slides).side
    for one, other in pairs:
        parted.contacts.append((one, other, graph.of(one)[other]))
        graph.remove(one, other)
        del strengths[one][other], strengths[other][one]
    return parted


def _strengths(graph: Graph, direction: Array) -> Strengths:
    strengths: Strengths = {one: {} for one in graph.touches}
    for one, touches in graph.touches.items():
        for other, touch in touches.items():
            if one < other:
                strengths[one][other] = strengths[other][one] = _against(graph, one, other, touch, direction)
    for slide in graph.guides.slides:
        if not slide.is_parallel(direction):
            strengths.setdefault(slide.track, {})[slide.runner] = _RIGID
            strengths.setdefault(slide.runner, {})[slide.track] = _RIGID
    return strengths


def _against(graph: Graph, one: int, other: int, touch: Touch, direction: Array) -> float:
    """How well the contact holds against a movement in this direction."""
    guides, strength = graph.guides, strength_of(touch)
    if touch.evidence is Evidence.GRIP:
        return strength
    for number in (one, other):
        spindle = graph.flexible.spindle(number)
        if spindle is not None and abs(spindle.direction @ direction) > PARALLEL:
            if spindle.is_mid_way(touch.at):
                return _SCREW
            # A tool that is clamped half way up and rests its tip on the table is no screw held by that table.
            is_clamped = any(spindle.is_mid_way(each.at) for each in graph.of(number).values())
            if is_clamped and touch.evidence not in (Evidence.PIN, Evidence.JOINT, Evidence.SCREW):
                return _SCREW / 2
        elif graph.flexible.is_strip(number):
            return _BELT * strength
    for runner, seat in ((one, other), (other, one)):
        if runner in guides.runners and seat not in guides.numbers:
            normal = touch.axis if touch.evidence is Evidence.OVERLAP else None
            if normal is None or not guides.runners[runner].is_parallel(normal):  # else it is parked against that
                return max(strength, _SEAT)
    return strength
