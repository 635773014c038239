"""Cuts the contact graph into rigid links.

The two sides of a guide are different links, but a carriage sometimes touches its frame in the model, as when a nozzle
rests on the bed. The scan separates them by ignoring the weakest contacts. Guides in other directions count as rigid
while it does so.
"""

from __future__ import annotations

from dataclasses import dataclass, field

from ...shapes import tolerances as tol
from ...shapes.touching import Evidence, Touch
from .building import MachineGraph
from .contacts import is_end_on, strength_of
from .cut import Cut, Strengths, contacts_across, minimum_cut
from .guides import SlidingPair, by_direction

_RIGID = 1e4
# A belt keeps this share of a contact's strength, and a nut on its screw has this strength. Both are less than a graze.
_BELT, _SCREW = 0.015, 0.3


@dataclass
class CutContacts:
    """This has the contacts that were removed so that one group of parallel guides can slide."""

    contacts: list[tuple[int, int, Touch]] = field(default_factory=list)  # the bushings' side first
    in_doubt: set[int] = field(default_factory=set)  # would change sides, were those contacts a little stronger


def part(graph: MachineGraph) -> list[CutContacts]:
    """Remove the false contacts from the graph, and return them for each group of parallel guides."""
    found = []
    for slides in by_direction(graph.guides.slides):
        strengths = _strengths(graph, slides)
        on_track: dict[int, list[SlidingPair]] = {}
        for slide in slides:
            if slide.track != slide.runner:
                on_track.setdefault(slide.track, []).append(slide)
        alone = [(own, _cut(strengths, own).strength) for own in on_track.values()]
        joined = [own for own, strength in alone if strength]
        together = [slide for own in joined for slide in own]
        # Parallel shafts are cut free together. But where one rides on the other, each needs its own cut.
        is_one_cut = _cut(strengths, together).strength <= sum(strength for _, strength in alone) + 1e-6
        is_one_cut &= {slide.track for slide in together}.isdisjoint(slide.runner for slide in together)
        found += [_remove(graph, strengths, own) for own in ([together] if is_one_cut else joined) if own]
    return found


def _cut(strengths: Strengths, slides: list[SlidingPair]) -> Cut:
    return minimum_cut(strengths, [slide.runner for slide in slides], {slide.track for slide in slides})


def _remove(graph: MachineGraph, strengths: Strengths, slides: list[SlidingPair]) -> CutContacts:
    cut, parted = _cut(strengths, slides), CutContacts()
    if cut.strength >= _RIGID:  # the guides lock each other, as drawn
        return parted
    parted.in_doubt = _in_doubt(graph, strengths, slides, cut)
    for one, other in contacts_across(strengths, cut.side):
        parted.contacts.append((one, other, graph.of(one)[other]))
        graph.remove(one, other)
        del strengths[one][other], strengths[other][one]
    return parted


def _rigid_across(graph: MachineGraph, strengths: Strengths, side: set[int]) -> list[tuple[int, int]]:
    """Return the contacts across the cut, without those of belts and screws, which are certain to slide."""
    pairs = (pair for pair in contacts_across(strengths, side) if not any(map(graph.flexible.is_strip, pair)))
    return [(one, other) for one, other in pairs if strengths[one][other] != _SCREW]


def _in_doubt(graph: MachineGraph, strengths: Strengths, slides: list[SlidingPair], cut: Cut) -> set[int]:
    """Return the bodies that would change sides if the cut contacts were somewhat stronger."""
    direction, trial = slides[0].direction, {one: dict(own) for one, own in strengths.items()}

    def rigid(side: set[int]) -> list[tuple[int, int]]:
        return _rigid_across(graph, strengths, side)

    def strengthen(side: set[int], factor: float) -> None:
        for one, other in rigid(side):
            trial[one][other] = trial[other][one] = strengths[one][other] * factor

    def is_parked(side: set[int]) -> bool:
        return all(is_end_on(graph.of(one)[other], direction) for one, other in rigid(side))

    def is_frame(numbers: set[int]) -> bool:
        start, end = graph.bodies.reach(numbers, direction)
        return bool(end.max() - start.min() >= tol.AS_LONG * min(slide.shaft.length for slide in slides))

    if not rigid(cut.side):
        return set()
    strengthen(cut.side, tol.CLEARLY_STRONGER)
    side = _cut(trial, slides).side
    if not is_parked(cut.side):
        return cut.side ^ side
    # For a carriage parked against a stop, areas mislead: a table on a thin stem may rest on a wide base.
    beyond, further = side - cut.side, cut.side
    for _ in ("the stem", "the table"):
        strengthen(further, tol.CLEARLY_STRONGER**2)
        further = minimum_cut(trial, further, {slide.track for slide in slides}).side
        if further == cut.side or not is_parked(further) or is_frame(further - cut.side):
            break
        beyond = further - cut.side
    return (cut.side - side) | (set() if beyond and is_frame(beyond) else beyond)


def _strengths(graph: MachineGraph, slides: list[SlidingPair]) -> Strengths:
    direction, screws = slides[0].direction, _screws(graph, slides)
    strengths: Strengths = {one: {} for one in graph.touches}
    for one, touches in graph.touches.items():
        for other, touch in touches.items():
            if one < other:
                strengths[one][other] = strengths[other][one] = _against(graph, one, other, touch, screws)
    for slide in graph.guides.slides:
        if not slide.is_parallel(direction):
            strengths.setdefault(slide.track, {})[slide.runner] = _RIGID
            strengths.setdefault(slide.runner, {})[slide.track] = _RIGID
    return strengths


def _screws(graph: MachineGraph, slides: list[SlidingPair]) -> set[int]:
    """Return the rods along these guides that run through, or turn in, something on their bushings.

    Others are tie rods.
    """
    queue = [slide.runner for slide in slides]
    reached, screws = {*queue, *(slide.track for slide in graph.guides.slides)}, set()
    for one in queue:
        for other, touch in graph.of(one).items():
            spindle = graph.flexible.spindle(other)
            if spindle is not None and slides[0].is_parallel(spindle.direction):
                if spindle.is_mid_way(touch.at) or touch.evidence is Evidence.PIN:
                    screws.add(other)
            elif touch.area < tol.LEVER_AREA and is_end_on(touch, slides[0].direction):
                continue  # beyond an end switch is the frame, whose tie rods are no screws
            elif other not in reached and not graph.flexible.is_strip(other):
                reached.add(other)
                queue.append(other)
    return screws


def _against(graph: MachineGraph, one: int, other: int, touch: Touch, screws: set[int]) -> float:
    """Return the strength of a contact against the movement that these screws would drive."""
    guides, strength = graph.guides, strength_of(touch)
    if touch.evidence is Evidence.GRIP:
        return strength
    for number, seat in ((one, other), (other, one)):
        spindle = graph.flexible.spindle(number)
        if graph.flexible.is_strip(number):
            return _BELT * strength
        if spindle is not None and spindle.is_mid_way(touch.at):
            if number in screws:
                return _SCREW
            if touch.evidence is Evidence.CLASH:  # a rod right through a body, whose hole is not drawn
                strength = tol.SEAT_STRENGTH
        is_seat = number in guides.runners and seat not in guides.numbers
        if is_seat and not is_end_on(touch, guides.runners[number].direction):
            strength = max(strength, tol.SEAT_STRENGTH)
    return strength
