"""Doubts on what a carriage carries."""

from __future__ import annotations

from collections import Counter
from typing import Iterator

import numpy as np

from ...axes.doubts import CARRIAGE_DOUBTFUL, FEWER, MORE
from ...calc.arrays import Array
from ...calc.rounding import figure
from ...shapes import tolerances as tol
from ...shapes.touching import PARALLEL, Evidence, Touch
from ..found import Doubt
from ..graph.contacts import is_end_on, strength_of
from ..graph.cut import Groups, contacts_across, minimum_cut
from ..graph.envelopes import is_a_large_block
from ..graph.floating import Floating
from ..graph.links import SlidingJoint
from ..graph.parting import CutContacts
from .sides import Sides


def carriage_doubts(sides: Sides, parted: list[CutContacts], floating: list[Floating], up: Array) -> Iterator[Doubt]:
    """Test what was found on one carriage, and yield a doubt for each test that it fails."""
    guesses = [guess for guess in floating if guess.joint is sides.joint and sides.matters(guess.numbers)]
    yield from (_floats(sides, guess) for guess in guesses)
    if not any(guess.is_taken for guess in guesses):
        yield from _is_incomplete(sides)
    for each in parted:
        yield from _is_cut_badly(sides, each)
    yield from _is_mostly_hidden(sides)
    yield from _has_a_plain_block(sides)
    yield from _hangs_an_effector(sides)
    yield from _closes_a_loop(sides)
    yield from () if sides.joint.shafts_move else _may_be_two(sides)
    yield from _carries_by_a_slight_contact(sides)
    if sides.carriage and sides.frame and not sides.joint.shafts_move:
        yield from list(_encloses_its_frame(sides)) or _stands_on_the_floor(sides, up)


def _doubt(sides: Sides, fault: str, remedy: str, numbers: list[int], cure: str = "") -> Doubt:
    return sides.doubt(CARRIAGE_DOUBTFUL, f"{fault} {remedy}, or confirm it.", numbers, cure)


def _floats(sides: Sides, guess: Floating) -> Doubt:
    where = f"{figure(guess.gap, 2)} mm from" if guess.gap > tol.TOUCHING else "next to"
    fault = f"Nothing in the model is attached to {sides.names(guess.numbers)}, {where} the carriage."
    if guess.is_taken:
        remedy = "It is weighed with the carriage. Take it off if it stands still"
    else:
        remedy = "It is not weighed. Add it to the carriage if it moves"
    return _doubt(sides, fault, remedy, guess.numbers, FEWER if guess.is_taken else MORE)


def _is_incomplete(sides: Sides) -> Iterator[Doubt]:
    """Yield a doubt if parts seem to be missing from the carriage. The check itself reports an empty carriage."""
    bodies, joint = sides.bodies, sides.joint
    if not sides.carriage or joint.shafts_move or any(slide.runner in sides.carriage for slide in joint.slides):
        return
    runners = [slide.runner for slide in joint.slides]
    room = tol.HOUSING_WALL * joint.slides[0].bushing.part.bore
    is_within = bodies.low[sides.carriage, None] >= bodies.low[runners] - room
    is_within &= bodies.high[sides.carriage, None] <= bodies.high[runners] + room
    carries_an_axis = any(other.parent is joint for other in sides.links.joints)
    is_only_housings = not carries_an_axis and all(own.all(axis=1).any() for own in is_within)
    if is_only_housings or (joint.is_unjoined and not _hangs_together(sides)):
        fault = (
            f"What was found on this carriage ({sides.names(sides.carriage)}) "
            f"{'only houses the bushings' if is_only_housings else 'does not join all the bushings'}, so a plate and "
            "its load seem to be missing."
        )
        yield _doubt(sides, fault, "Add them to the carriage, or add their mass", sides.carriage, MORE)


def _hangs_together(sides: Sides) -> bool:
    """Return whether the carriage joins all its bushings, if small gaps in the drawing are ignored."""
    bodies, groups = sides.bodies, Groups()
    moving, runners = set(sides.moving), [slide.runner for slide in sides.joint.slides]
    for number in moving:
        near = bodies.within(bodies.low[number] - tol.SLIP, bodies.high[number] + tol.SLIP)
        groups.join(number, *moving.intersection(near))
    return len({groups.of(runner) for runner in runners}) == 1


def _has_a_plain_block(sides: Sides) -> Iterator[Doubt]:
    blocks = [n for n in sides.carriage if sides.bodies.all[n].visible and is_a_large_block(sides.bodies, n)]
    if sides.matters(blocks):
        fault = f"Much of the carriage is a plain block, {sides.names(blocks)}, which is weighed as a solid."
        yield _doubt(sides, fault, "Take it off the carriage if it only marks the working space", blocks, FEWER)


def _hangs_an_effector(sides: Sides) -> Iterator[Doubt]:
    if not sides.graph.towers.isdisjoint(sides.joint.tracks):
        effector = sides.graph.effector - sides.links.placed or sides.graph.effector
        fault = (
            f"The effector ({sides.names(effector) or 'not drawn'}) hangs on the arms of several carriages. It is not "
            "weighed, nor is the arms' sideways push counted."
        )
        remedy = "Add its mass, and that push as a force, at this carriage's arm joints"
        yield _doubt(sides, fault, remedy, sorted(effector), MORE)


def _is_cut_badly(sides: Sides, parted: CutContacts) -> Iterator[Doubt]:
    """Yield a doubt if another cut is nearly as weak, or if this one separates parts that are screwed together."""
    bodies, moving = sides.bodies, set(sides.moving)
    contacts = [contact for contact in parted.contacts if moving.intersection(contact[:2])]
    locks = [contact for contact in contacts if _is_a_lock(sides, *contact)]
    unsure = [contact for contact in contacts if parted.in_doubt.intersection(contact[:2])]
    is_unsure = bool(unsure) and sides.matters(parted.in_doubt)
    if not locks and not is_unsure:
        return
    one, other, touch = (unsure if is_unsure else locks)[0]
    fault = (
        f"The carriage touches the fixed parts in the model. The scan separates them between {bodies.all[one].name} "
        f"and {bodies.all[other].name} ({touch.evidence.value})."
    )
    if is_unsure:
        is_taken = bool(moving & parted.in_doubt)
        fault += f" It is not certain that {sides.names(parted.in_doubt)} {'moves' if is_taken else 'stands still'}."
        yield _doubt(sides, fault, "Correct the carriage", sorted(parted.in_doubt), FEWER if is_taken else MORE)
    else:
        yield _doubt(sides, f"{fault} As drawn, it could not run.", "Correct the carriage", [one, other])


def _is_a_lock(sides: Sides, one: int, other: int, touch: Touch) -> bool:
    flexible = sides.graph.flexible
    if touch.evidence is Evidence.OVERLAP and sides.joint.shafts_move:
        # Two long members that lie on each other are more likely one frame, with gaps elsewhere in it.
        is_long = sides.bodies.size[[one, other]].max(axis=1).min() >= tol.AS_LONG * sides.joint.length
        return bool(is_long and touch.area >= tol.BROAD_FACE and not any(map(flexible.is_strip, (one, other))))
    if touch.evidence not in (Evidence.JOINT, Evidence.SCREW, Evidence.PIN):
        return False
    if any(flexible.is_strip(number) or flexible.spindle(number) for number in (one, other)):
        return False
    is_across = touch.axis is None or abs(touch.axis @ sides.joint.direction) < PARALLEL
    return bool(is_across and np.linalg.norm(sides.bodies.size[[one, other]], axis=1).min() > tol.LONG_PART)


def _is_mostly_hidden(sides: Sides) -> Iterator[Doubt]:
    bodies = sides.bodies
    hidden = [number for number in sides.carriage if not bodies.all[number].visible]
    if any(bodies.all[slide.runner].visible for slide in sides.joint.slides) and sides.matters(
        hidden, tol.MOSTLY_HIDDEN
    ):
        fault = f"Most of the carriage is hidden: {sides.names(hidden)}. It fits the visible parts, and is weighed."
        yield _doubt(sides, fault, "Take any unused parts off the carriage", hidden, FEWER)


def _closes_a_loop(sides: Sides) -> Iterator[Doubt]:
    joint, links = sides.joint, sides.links
    sharing = [other for other in links.joints if links.of(other.moving) == links.of(joint.moving)]
    if any(other.closes_a_loop for other in sharing) and links.of(joint.moving) != links.of(joint.standing):
        fault = (
            f"The carriage ({sides.names(sides.carriage or sides.moving)}) runs on the guides of two axes at once, and "
            "each is given all of its weight."
        )
        yield _doubt(sides, fault, "Take off the parts that the other axis carries", sides.carriage)


def _may_be_two(sides: Sides) -> Iterator[Doubt]:
    """Yield a doubt if the carriage may be two carriages that are parked against each other."""
    joint, groups, meetings = sides.joint, Groups(), _meetings(sides)
    for one in sides.moving:
        groups.join(one, *(other for other in sides.graph.of(one) if (one, other) not in meetings))
    halves = {groups.of(number): SlidingJoint([]) for number in sides.carriage}
    for slide in joint.slides:
        halves.get(groups.of(slide.runner), SlidingJoint([])).slides.append(slide)
    whole = {group for group, half in halves.items() if half.slides and half.is_a_whole_guide}
    # Any other part that lies against both, such as a plate or a beam, joins them after all.
    for pair in [pair for pair in meetings if not whole.issuperset(map(groups.of, pair))]:
        groups.join(*pair)
    between = next((pair for pair in sorted(meetings) if groups.of(pair[0]) != groups.of(pair[1])), None)
    if between:
        fault = f"{sides.names(between)} only lie against each other. They may be two carriages, but are taken as one."
        yield _doubt(sides, fault, "If they are two, move them apart and scan again", list(between))


def _meetings(sides: Sides) -> set[tuple[int, int]]:
    """Return the contacts within a carriage that two separate carriages could have: end to end, or side by side."""
    graph, joint = sides.graph, sides.joint
    tracks = Counter(
        seat for seat, _ in {(seat, slide.track) for slide in joint.slides for seat in graph.of(slide.runner)}
    )
    return {
        (one, other)
        for one in sides.moving
        for other, touch in graph.of(one).items()
        if touch.evidence is Evidence.OVERLAP
        if is_end_on(touch, joint.direction) or min(tracks[one], tracks[other]) > 1
    }


def _carries_by_a_slight_contact(sides: Sides) -> Iterator[Doubt]:
    """Yield a doubt if one weak contact is all that puts another axis on this carriage."""
    graph, joint, moving = sides.graph, sides.joint, set(sides.moving)
    riders = [rider for rider in sides.links.joints if rider.parent is joint]
    strengths = {n: {m: strength_of(touch) for m, touch in graph.of(n).items()} for n in (moving if riders else ())}
    for rider in riders:
        ours, theirs = (moving.intersection(each.guide_bodies) for each in (joint, rider))
        cut = minimum_cut(strengths, theirs, ours)
        pairs = contacts_across(strengths, cut.side)
        if len(pairs) == 1 and cut.strength < tol.SLIGHT_CONTACT and graph.guides.numbers.isdisjoint(pairs[0]):
            one, other = (sides.bodies.all[number].name for number in pairs[0])
            fault = (
                f"Another axis is taken to ride on this one, but the only sign is a weak contact of {one} with {other}."
            )
            yield _doubt(sides, fault, "Take it off the carriage if it does not", sorted(cut.side & moving), FEWER)


def _encloses_its_frame(sides: Sides) -> Iterator[Doubt]:
    bodies = sides.bodies
    (low, high), (start, end) = bodies.around(sides.carriage), bodies.around(sides.standing)
    if (low <= start + tol.MISPLACED).all() and (high >= end - tol.MISPLACED).all():
        is_outer = (bodies.low[sides.carriage] <= start + tol.MISPLACED) | (
            bodies.high[sides.carriage] >= end - tol.MISPLACED
        )
        outer = [number for number, own in zip(sides.carriage, is_outer) if own.any()]
        fault = f"With {sides.names(outer)}, the carriage goes all round the frame that it runs on."
        yield _doubt(sides, fault, "Take the fixed parts off the carriage", outer, FEWER)


def _stands_on_the_floor(sides: Sides, up: Array) -> Iterator[Doubt]:
    """Yield a doubt if a heavy part of the carriage ends level with the frame's feet. It is probably frame."""
    bodies, graph = sides.bodies, sides.graph
    seats = [n for slide in sides.joint.slides for n in (slide.runner, *graph.of(slide.runner)) if n in sides.moving]
    floor = bodies.reach(sides.frame, up)[0].min()
    if sides.joint.parent is not None or bodies.reach(seats, up)[0].min() < floor + tol.NEAR / 2:
        return
    feet = [
        n
        for n, depth in zip(sides.carriage, bodies.reach(sides.carriage, up)[0])
        if abs(depth - floor) <= tol.MISPLACED
    ]
    if sides.matters(feet):
        fault = f"{sides.names(feet)} is weighed with the carriage, but stands on the floor as the frame does."
        yield _doubt(sides, fault, "Take it off the carriage if it stands still", feet, FEWER)
