"""Doubts on how an axis lies in the machine: the way up, the side that moves, and the supports of its shafts."""

from __future__ import annotations

from typing import Iterator

from ...axes.doubts import FEWER, GRAVITY_DOUBTFUL, MOVING_SIDE_DOUBTFUL, ONE_END, SUPPORT_DOUBTFUL, direction_name
from ...calc.arrays import Array
from ...calc.rounding import figure
from ...shapes import tolerances as tol
from ...shapes.gaps import facing
from ...shapes.touching import Evidence
from ..found import Doubt, FoundRail, FoundShaft
from ..graph.bodies import Bodies
from ..graph.parting import CutContacts
from .sides import Sides


def gravity_doubt(bodies: Bodies, up: Array, other: Array) -> Doubt:
    """Return the doubt that `other` may be the way up. Both are unit vectors in the machine's frame."""
    taken, rival = direction_name(bodies.world(up)), direction_name(bodies.world(other))
    return Doubt(
        GRAVITY_DOUBTFUL,
        f"The model does not show for sure which way is up. {taken} is taken, but {rival} may be meant, and the loads "
        "depend on it. Set the gravity, or confirm it.",
    )


def moving_side_doubt(sides: Sides) -> Doubt:
    """Return the doubt that the other side of the axis may be the one that moves."""
    pair = ("blocks", "rails") if isinstance(sides.joint.slides[0].shaft, FoundRail) else ("bushings", "shafts")
    moves, stands = reversed(pair) if sides.joint.shafts_move else pair
    carriage, frame = (f" with {sides.names(numbers)}" if numbers else "" for numbers in (sides.carriage, sides.frame))
    message = (
        f"The {moves} are taken to move{carriage}, and the {stands} to stand still{frame}. It could be the other way "
        "round. Set which side moves, or confirm it."
    )
    return sides.doubt(MOVING_SIDE_DOUBTFUL, message, sides.carriage)


def is_all_but_frame(sides: Sides) -> bool:
    """Return whether shafts that are taken to move nearly touch a link that they do not run on.

    A frame looks like this when its members are drawn slightly apart, and the tool touches the bed.
    """
    links, bodies = sides.links, sides.bodies
    own = {links.of(sides.joint.moving), links.of(sides.joint.standing)}
    for one in sides.carriage if sides.joint.shafts_move else ():
        for other in bodies.near(one, tol.SLIP):
            if other in links.placed and links.of(other) not in own and other not in sides.graph.guides.numbers:
                areas = (facing(bodies.faces(one), bodies.faces(other), normal, tol.SLIP)[0] for normal in range(3))
                if max(areas) >= tol.BROAD_FACE:
                    return True
    return False


def support_doubts(sides: Sides, parted: list[CutContacts]) -> Iterator[Doubt]:
    """Yield the doubts on the supports of fixed shafts.

    Moving shafts are often supported at one end, so are skipped.
    """
    if not sides.joint.shafts_move:
        yield from _held_at_one_end(sides)
        yield from _held_by_the_carriage(sides, parted)


def _may_lack_a_support(shaft: FoundShaft) -> bool:
    """Return whether a support may be missing. A shaft in one piece with other parts may be supported by those."""
    if shaft.is_ours:
        return shaft.instance.host is not None
    return bool(shaft.own_bodies) and not shaft.is_on_rail


def _held_at_one_end(sides: Sides) -> Iterator[Doubt]:
    bodies, joint, moving = sides.bodies, sides.joint, set(sides.moving)
    shafts, holders, free = [], [], 0.0
    for shaft, slide in {slide.shaft: slide for slide in joint.slides}.items():
        own = [number for number in bodies.numbers(shaft.holders) if number not in moving]
        if not own or not _may_lack_a_support(shaft):
            continue
        (first, last), (starts, ends) = slide.reach(joint.direction), bodies.reach(own, joint.direction)
        centres = [each.centre @ joint.direction for each in joint.slides if each.shaft is shaft]
        if ends.max() < min(centres) or starts.min() > max(centres):
            shafts.append(shaft.name)
            holders += own
            free = max(free, last - ends.max(), starts.min() - first)
    if shafts:
        message = (
            f"{' and '.join(shafts)} {'is' if len(shafts) == 1 else 'are'} held at one end only, by "
            f"{sides.names(set(holders))}, and free for {figure(free)} mm. A shaft bends many times less with both "
            "ends held. Draw or place a support at the other end, or confirm it."
        )
        yield sides.doubt(SUPPORT_DOUBTFUL, message, set(holders), ONE_END)


def _held_by_the_carriage(sides: Sides, parted: list[CutContacts]) -> Iterator[Doubt]:
    """Yield a doubt for a close bore in the carriage that is far from the bushings. It may be a fixed support."""
    bodies, joint = sides.bodies, sides.joint
    for holder, track, touch in (contact for each in parted for contact in each.contacts):
        if touch.evidence is Evidence.GRIP and track in joint.tracks and holder in sides.moving:
            (start,), (end,) = bodies.reach([holder], joint.direction)
            places = ((slide.centre @ joint.direction, slide.bushing.length) for slide in joint.slides)
            if not any(start - length <= at <= end + length for at, length in places):
                message = (
                    f"{bodies.all[holder].name} fits closely round {bodies.all[track].name}, but is taken to move "
                    "with the carriage, and not as a support. Take it off the carriage if it is one, or confirm it."
                )
                yield sides.doubt(SUPPORT_DOUBTFUL, message, [holder], FEWER)
