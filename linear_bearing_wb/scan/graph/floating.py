"""Bodies that touch no link: their screws, springs or spacers were not drawn. They may be on a carriage."""

from __future__ import annotations

from typing import Collection, NamedTuple

import numpy as np

from ...calc.arrays import Array
from ...shapes import tolerances as tol
from .cut import Groups
from .gap_evidence import Attachment, attachments, spans
from .links import RigidLinks, SlidingJoint
from .tree import LinkTree, trees_of


class Floating(NamedTuple):
    """This is a group of bodies that touch no link, `gap` mm from a carriage. `is_taken` says if it was put on that."""

    numbers: list[int]
    joint: SlidingJoint
    gap: float
    is_taken: bool


def settle_floating(links: RigidLinks, joints: Collection[SlidingJoint], up: Array) -> list[Floating]:
    """Join loose bodies to their likely links, and return the guesses that affect carriages. The rest is frame."""
    graph, bodies = links.graph, links.graph.bodies
    members = links.members()
    seeds: dict[int, None] = {}
    for each in joints:
        low, high = bodies.around(members[links.of(each.moving)])
        seeds.update(dict.fromkeys(bodies.within(low - tol.FAR, high + tol.FAR)))
    free = [n for n in seeds if n not in links.placed and bodies.all[n].visible and graph.may_touch(n, n)]
    graph.explore(free)
    islands = Groups()
    afloat = sorted(graph.explored - links.placed)
    for number in afloat:
        islands.join(number, *graph.of(number))
    # A delta's effector hangs on several carriages, and goes with none.
    left = [island for island in islands.sorted_out(afloat).values() if graph.effector.isdisjoint(island)]
    guesses = []
    # The nearest first, so that a stack of floating parts is followed up from its foot.
    for limit in (tol.SLIP, tol.SLIP, tol.NEAR, tol.SLIP, tol.NEAR, tol.FAR):
        for island in list(left):
            ranked = attachments(links, island, limit, up)
            if ranked:
                left.remove(island)
                guesses += _settle(links, island, ranked)
    return guesses


def settle_machines(links: RigidLinks, roots: dict[LinkTree, int]) -> list[Floating]:
    """Join each axis to the carriage or frame that its supports are drawn slightly apart from. Return the guesses."""
    bodies, members = links.graph.bodies, links.members()
    frames = {tree: members[links.of(root)] for tree, root in roots.items()}
    wholes = {tree: [number for link in tree.nodes for number in members[link]] for tree in roots}
    boxes = {tree: bodies.around(frame) for tree, frame in frames.items()}
    by_size = sorted(frames, key=lambda tree: float(np.linalg.norm(boxes[tree][1] - boxes[tree][0])))
    guesses = []
    for place, tree in enumerate(by_size[:-1]):
        frame = frames[tree]
        joined = next(each for each in trees_of(links) if tree.joints[0] in each.joints)
        is_settled, own = _settle_axis(links, tree, joined, frame, wholes[tree])
        guesses += own
        if not is_settled:
            around = (frames[other][0] for other in by_size[place + 1 :] if _is_inside(boxes[tree], boxes[other]))
            links.join(frame[0], next((body for body in around if links.of(body) not in joined.nodes), frame[0]))
    return guesses


def _settle_axis(
    links: RigidLinks, tree: LinkTree, joined: LinkTree, frame: list[int], whole: list[int]
) -> tuple[bool, list[Floating]]:
    """Say whether evidence across a gap has put the axis on another link, and return the guesses."""
    stacked = _back_to_back(links, tree, joined)
    if stacked is not None:
        return True, [stacked]
    ranked = attachments(links, frame, tol.FAR, None, set(joined.nodes))
    if not ranked:
        return False, []
    best, joint = ranked[0], links.moved_by(ranked[0].link)
    if best.is_sure or (joint and best.gap <= tol.NEAR and not spans(links, whole, joint, tol.LONGEST_RIDER)):
        return True, _settle(links, frame, ranked)
    return False, [] if joint is None else [Floating(frame, joint, best.gap, False)]


def _is_inside(inner: tuple[Array, Array], outer: tuple[Array, Array]) -> bool:
    return bool((outer[0] - tol.SLIP <= inner[0]).all() and (inner[1] <= outer[1] + tol.SLIP).all())


def _back_to_back(links: RigidLinks, tree: LinkTree, joined: LinkTree) -> Floating | None:
    """Join two crossed housings that lie close together into one carriage, and return that guess, or None."""
    graph, bodies, own = links.graph, links.graph.bodies, tree.joints[0]
    if len(joined.joints) > 1:
        return None

    def housing(joint: SlidingJoint) -> int | None:
        """The one part that seats all its bushings."""
        seats = set.intersection(*(set(graph.of(slide.runner)) for slide in joint.slides)) - graph.guides.numbers
        return min(seats, default=None)

    ours = housing(own)
    for joint in (each for each in links.joints if not each.slides[0].is_parallel(own.direction)):
        theirs = housing(joint)
        if ours is None or theirs is None or joint.shafts_move:
            continue
        shared = np.minimum(bodies.high[ours], bodies.high[theirs]) - np.maximum(bodies.low[ours], bodies.low[theirs])
        normal = int(np.abs(np.cross(own.direction, joint.direction)).argmax())
        largest = np.delete(np.maximum(bodies.size[ours], bodies.size[theirs]), normal)
        if 0 < -shared[normal] <= tol.NEAR and (np.delete(shared, normal) >= tol.FLUSH_HOUSINGS * largest).all():
            numbers = links.members()[links.of(ours)]
            links.join(ours, theirs)
            return Floating(numbers, joint, float(-shared[normal]), True)
    return None


def is_above_floor(links: RigidLinks, guess: Floating, up: Array) -> bool:
    """Say whether the bodies are clear of the floor. What reaches as low as the frame does not stand on a carriage."""
    joint = guess.joint
    while joint.parent is not None:
        joint = joint.parent
    bottoms, tops = links.graph.bodies.reach(links.members()[links.of(joint.standing)], up)
    lowest = links.graph.bodies.reach(guess.numbers, up)[0].min()
    return bool(abs(lowest - bottoms.min()) > tol.ALOFT * (tops.max() - bottoms.min()))


def _settle(links: RigidLinks, island: list[int], ranked: list[Attachment]) -> list[Floating]:
    """Join the bodies to the likeliest link if the evidence suffices. Return the carriages that are in doubt."""
    best, joint = ranked[0], links.moved_by(ranked[0].link)
    is_taken = joint is None or best.is_sure or (best.gap <= tol.NEAR and not spans(links, island, joint, tol.AS_LONG))
    as_near = min(best.gap + tol.TOUCHING if joint or best.gap <= tol.SLIP else 2 * best.gap, tol.NEAR)
    rivals = [(links.moved_by(other.link), other.gap) for other in ranked[1:] if other.gap <= as_near]
    if is_taken:
        links.join(best.link, *island)
        links.placed.update(island)
    if best.is_sure:
        return []
    missed = [Floating(island, rival, gap, False) for rival, gap in rivals if rival is not None]
    return missed if joint is None else [Floating(island, joint, best.gap, is_taken), *missed]
