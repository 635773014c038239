"""Bodies that touch no link: their screws, springs or spacers were not drawn. They may be on a carriage."""

from __future__ import annotations

from typing import Collection, NamedTuple

import numpy as np

from ...calc.arrays import Array
from ...scene.bodies import whole_of
from ...shapes import tolerances as tol
from ...shapes.faces import CYLINDER
from ...shapes.gaps import facing, gap_between
from ...shapes.touching import PARALLEL
from .cut import Groups
from .guides import AS_LONG
from .links import SLIP, Joint, Links
from .tree import Tree, trees_of

NEAR, FAR = 15.0, 50.0  # mm: so near, it is taken along; so far, it is still worth a word
_SPACER = 40.0  # mm between holes in line
_SPRING = 30.0  # mm between a plate and what it lies over
_PLATE = 40.0  # mm wide, at least
_COVERS, _COVERS_WELL = 0.06, 0.25  # of a plate's area
_FLUSH = 0.7  # of the larger housing, each way
_ALOFT = 0.1  # of a frame's height
_CARRIED = 0.6  # of a carriage's shafts: the most that an axis on it is likely to take up
_AS_NEAR = 0.5  # mm
_MOST_MEASURED = 6


class Floating(NamedTuple):
    """Bodies that hang together, near a carriage and not known to be on it."""

    numbers: list[int]
    joint: Joint
    gap: float
    is_taken: bool


def settle_floating(links: Links, joints: Collection[Joint]) -> list[Floating]:
    """Adds to the carriages what seems to be theirs, and returns the guesses. All the rest is frame."""
    graph, bodies = links.graph, links.graph.bodies
    members = links.members()
    seeds: dict[int, None] = {}
    for each in joints:
        low, high = bodies.around(members[links.of(each.moving)])
        seeds.update(dict.fromkeys(bodies.within(low - FAR, high + FAR)))
    free = [n for n in seeds if n not in links.placed and bodies.all[n].visible and graph.may_touch(n, n)]
    graph.explore(free)
    islands = Groups()
    afloat = sorted(graph.explored - links.placed - graph.effector)
    for number in afloat:
        islands.join(number, *graph.of(number))
    left = list(islands.sorted_out(afloat).values())
    guesses = []
    # The nearest first, so that a stack of floating parts is followed up from its foot.
    for limit in (SLIP, SLIP, NEAR, SLIP, NEAR, FAR):
        for island in list(left):
            ranked, is_sure = _nearest_links(links, island, limit)
            if ranked:
                left.remove(island)
                guesses += _settle(links, island, ranked, is_sure)
    return guesses


def settle_machines(links: Links, roots: dict[Tree, int]) -> list[Floating]:
    """A whole axis may float too: its supports are drawn a little off the carriage or the frame that they are on."""
    bodies, members = links.graph.bodies, links.members()
    frames = {tree: members[links.of(root)] for tree, root in roots.items()}
    wholes = {tree: [number for link in tree.nodes for number in members[link]] for tree in roots}
    boxes = {tree: bodies.around(frame) for tree, frame in frames.items()}
    by_size = sorted(frames, key=lambda tree: float(np.linalg.norm(boxes[tree][1] - boxes[tree][0])))
    guesses = []
    for place, tree in enumerate(by_size[:-1]):
        frame = frames[tree]
        joined = next(each for each in trees_of(links) if tree.joints[0] in each.joints)
        stacked = _back_to_back(links, tree, joined)
        if stacked is not None:
            guesses.append(stacked)
            continue
        ranked, is_sure = _nearest_links(links, frame, FAR, set(joined.nodes))
        joint = _moved_by(links, ranked[0][0]) if ranked else None
        if is_sure or (joint and ranked[0][1] <= NEAR and not _spans(links, wholes[tree], joint, _CARRIED)):
            guesses += _settle(links, frame, ranked, is_sure)
            continue
        if joint is not None:
            guesses.append(Floating(frame, joint, ranked[0][1], False))
        low, high = boxes[tree]
        for other in by_size[place + 1 :]:
            is_inside = (boxes[other][0] - SLIP <= low).all() and (high <= boxes[other][1] + SLIP).all()
            if is_inside and links.of(frames[other][0]) not in joined.nodes:
                links.join(frame[0], frames[other][0])
                break
    return guesses


def _back_to_back(links: Links, tree: Tree, joined: Tree) -> Floating | None:
    """Two crossed housings close over each other are one carriage, and the shafts of the upper one move."""
    graph, bodies, own = links.graph, links.graph.bodies, tree.joints[0]
    if len(joined.joints) > 1:
        return None

    def housing(joint: Joint) -> int | None:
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
        if 0 < -shared[normal] <= NEAR and (np.delete(shared, normal) >= _FLUSH * largest).all():
            numbers = links.members()[links.of(ours)]
            links.join(ours, theirs)
            return Floating(numbers, joint, float(-shared[normal]), True)
    return None


def is_aloft(links: Links, guess: Floating, up: Array) -> bool:
    """What reaches about as low as the frame stands on the floor or on the base, and not on a carriage."""
    joint = guess.joint
    while joint.parent is not None:
        joint = joint.parent
    bottoms, tops = links.graph.bodies.reach(links.members()[links.of(joint.standing)], up)
    lowest = links.graph.bodies.reach(guess.numbers, up)[0].min()
    return bool(abs(lowest - bottoms.min()) > _ALOFT * (tops.max() - bottoms.min()))


def _moved_by(links: Links, link: int) -> Joint | None:
    return next((joint for joint in links.joints if links.of(joint.moving) == link), None)


def _settle(links: Links, island: list[int], ranked: list[tuple[int, float]], is_sure: bool) -> list[Floating]:
    (link, gap), joint = ranked[0], _moved_by(links, ranked[0][0])
    as_near = gap + _AS_NEAR if joint or gap <= SLIP else 2 * gap
    rivals = [(_moved_by(links, other), apart) for other, apart in ranked[1:] if apart <= as_near]
    is_taken = joint is None or is_sure or (gap <= NEAR and not _spans(links, island, joint))
    if is_taken:
        links.join(link, *island)
        links.placed.update(island)
    if is_sure:
        return []
    missed = [Floating(island, rival, apart, False) for rival, apart in rivals if rival is not None and apart <= NEAR]
    return missed if joint is None else [Floating(island, joint, gap, is_taken), *missed]


def _spans(links: Links, island: list[int], joint: Joint, share: float = AS_LONG) -> bool:
    """As long as the shafts, it is more likely a frame that their supports do not quite reach."""
    start, end = links.graph.bodies.reach(island, joint.direction)
    return bool(end.max() - start.min() >= share * joint.length)


def _nearest_links(
    links: Links, island: list[int], limit: float, apart_from: Collection[int] = ()
) -> tuple[list[tuple[int, float]], bool]:
    """The links with the gap to each, the likeliest first, and whether that one is certain enough."""
    graph, bodies = links.graph, links.graph.bodies
    low, high = bodies.around(island)
    reach = max(limit, _SPACER if (high - low).max() > 30 else 0.0)
    near = [n for n in bodies.within(low - reach, high + reach) if n in links.placed and n not in graph.guides.rods]
    near = [n for n in near if links.of(n) not in apart_from and n not in graph.tips and not graph.flexible.is_strip(n)]
    if not near:
        return [], False
    rough = bodies.gaps(island, near)
    gaps: dict[int, float] = {}
    holes: dict[int, int] = {}
    measured: dict[int, int] = {}
    for column in np.argsort(rough.min(axis=0), kind="stable"):
        one, other = island[int(rough[:, column].argmin())], near[column]
        link = links.of(other)
        if rough[:, column].min() > reach or measured.get(link, 0) >= _MOST_MEASURED:
            continue
        measured[link] = measured.get(link, 0) + 1
        gaps[link] = min(gaps.get(link, np.inf), _gap(links, one, other, reach))
        holes[link] = holes.get(link, 0) + _holes_in_line(links, one, other)
    ranked = sorted(gaps, key=lambda link: gaps[link])
    bolted = [link for link in ranked if holes[link] >= 2]
    if bolted:
        return [(bolted[0], gaps[bolted[0]])], True
    under = None if apart_from else _link_under(links, island, near, {n for n in gaps if gaps[n] <= SLIP})
    if under is not None:
        return [under], True
    if not ranked or gaps[ranked[0]] > limit:
        return [], False
    # Bushings that carry nothing else are the likelier to carry this.
    bare = [link for link in ranked if gaps[ranked[0]] > SLIP and gaps[link] <= NEAR and _is_bare(links, link)]
    ranked = [*bare, *(link for link in ranked if link not in bare)]
    objects = {whole_of(bodies.all[number]) for number in island}
    kin = {links.of(number) for number in near if whole_of(bodies.all[number]) in objects}
    link, gap = ranked[0], gaps[ranked[0]]
    is_clear = all(gaps[other] > gap + _AS_NEAR for other in ranked[1:])
    return [(each, gaps[each]) for each in ranked], is_clear and (gap <= SLIP or (kin == {link} and gap <= NEAR))


def _is_bare(links: Links, link: int) -> bool:
    own = (number for number in links.placed if links.of(number) == link)
    return _moved_by(links, link) is not None and links.graph.guides.pure.issuperset(own)


def _link_under(links: Links, island: list[int], near: list[int], beside: set[int]) -> tuple[int, float] | None:
    """A plate on springs or spacers lies parallel to what carries it, and covers far more of that than of the rest.

    `beside` are the links that it all but touches.
    """
    bodies = links.graph.bodies
    plate = max(island, key=lambda number: np.sort(bodies.size[number])[1:].prod())
    thin, narrow, wide = np.sort(bodies.size[plate])
    if narrow < max(_PLATE, 5 * thin):
        return None
    normal = int(bodies.size[plate].argmin())
    areas: dict[int, float] = {}
    gaps: dict[int, float] = {}
    for other in near:
        area, gap = facing(bodies.faces(plate), bodies.faces(other), normal, min(_SPRING, narrow / 5))
        if area:
            link = links.of(other)
            areas[link], gaps[link] = areas.get(link, 0.0) + area, min(gaps.get(link, gap), gap)
    ranked = sorted(((areas[link] / max(gaps[link], SLIP), link) for link in areas), reverse=True)
    if not ranked or any(2 * score > ranked[0][0] for score, _ in ranked[1:]):
        return None
    link = ranked[0][1]
    joint = _moved_by(links, link)
    share = _COVERS_WELL if beside - {link} else _COVERS
    if areas[link] < share * narrow * wide or (joint is not None and _spans(links, island, joint)):
        return None
    return link, gaps[link]


def _gap(links: Links, one: int, other: int, reach: float) -> float:
    bodies = links.graph.bodies
    ours, theirs = bodies.faces(one), bodies.faces(other)
    i = ours.within(bodies.low[other] - reach, bodies.high[other] + reach)[:400]
    j = theirs.within(bodies.low[one] - reach, bodies.high[one] + reach)[:400]
    if not len(i) or not len(j):
        is_inside = (bodies.low[one] >= bodies.low[other]).all() and (bodies.high[one] <= bodies.high[other]).all()
        return reach if is_inside else np.inf
    return gap_between(ours, i, theirs, j)


def _holes_in_line(links: Links, one: int, other: int) -> int:
    ours, theirs = links.graph.bodies.faces(one), links.graph.bodies.faces(other)
    i, j = (
        np.flatnonzero((f.kind == CYLINDER) & (f.radius <= tol.SCREW_RADIUS) & (f.sweep > 3)) for f in (ours, theirs)
    )
    apart: Array = theirs.point[j] - ours.point[i, None]
    along = (apart * ours.axis[i, None]).sum(axis=2)
    is_in_line = (np.abs(ours.axis[i] @ theirs.axis[j].T) > PARALLEL) & (
        (apart**2).sum(axis=2) - along**2 < tol.SCREW_PLAY**2
    )
    is_in_line &= np.abs(along) - ours.half_length[i, None] - theirs.half_length[j] <= _SPACER
    pairs = ((i[a], j[b]) for a, b in zip(*is_in_line.nonzero()))
    holes = [a for a, b in pairs if ours.sense(a) < 0 and theirs.sense(b) < 0]
    return len({tuple(np.cross(ours.point[a], np.abs(ours.axis[a])).round()) for a in holes})
