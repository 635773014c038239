"""The evidence that bodies which hang together, but have no rigid contact with any link, belong to one."""

from __future__ import annotations

from collections import Counter
from typing import Collection, NamedTuple

import numpy as np

from ...calc.arrays import Array
from ...scene.bodies import whole_of
from ...shapes import tolerances as tol
from ...shapes.gaps import facing, gap_between
from ...shapes.touching import PARALLEL, Evidence
from .links import RigidLinks, SlidingJoint

_MOST_MEASURED = 6  # bodies of each link
_MOST_FACES = 400  # of each body


class Attachment(NamedTuple):
    """This is a link that some loose bodies may belong to, with the evidence and the gap in mm."""

    link: int
    evidence: Evidence
    gap: float
    is_sure: bool = True


def attachments(
    links: RigidLinks, island: list[int], limit: float, up: Array | None, apart_from: Collection[int] = ()
) -> list[Attachment]:
    """Return the links that the bodies of `island` may belong to, the likeliest first.

    A post under them, screw holes in line and a plate on springs decide at once. Otherwise the gap does, up to `limit`
    mm. `up` is None for the frame of a whole axis, which is no plate and stands on no post.
    """
    tips = _tips_on(links, island)
    posts = [] if up is None else [tip for tip, work in tips.items() if _is_over(links, work, tip, up)]
    if posts:
        return [Attachment(links.of(posts[0]), Evidence.TIP, 0.0)]
    low, high = links.graph.bodies.around(island)
    reach = max(limit, tol.LONGEST_SPACER if (high - low).max() > tol.SMALL_PART else 0.0)
    near = [n for n in _could_carry(links, low - reach, high + reach, apart_from) if n not in tips]
    measured = _measured(links, island, near, reach)
    bolted = [each for each in measured if each.evidence is Evidence.SPACERS]
    if bolted or not measured:
        return bolted[:1]
    under = None if up is None else _under_a_plate(links, island, near, measured)
    if under is not None:
        return [under]
    return _by_gap(links, island, near, measured) if measured[0].gap <= limit else []


def spans(links: RigidLinks, island: list[int], joint: SlidingJoint, share: float) -> bool:
    """Say whether the bodies are that share of the guides' length, and so more likely a frame than a load."""
    start, end = links.graph.bodies.reach(island, joint.direction)
    return bool(end.max() - start.min() >= share * joint.length)


def _tips_on(links: RigidLinks, island: list[int]) -> dict[int, int]:
    """Return the tips of links that touch the bodies, each with the body that it touches."""
    tips = (pair for pair, touch in links.graph.loose.items() if touch.evidence is Evidence.TIP)
    return {tip: work for tip, work in tips if tip in links.placed and work in island}


def _could_carry(links: RigidLinks, low: Array, high: Array, apart_from: Collection[int]) -> list[int]:
    """Return the bodies of links in this box. Nothing is screwed to a shaft or a belt across a gap."""
    graph = links.graph
    placed = (n for n in graph.bodies.within(low, high) if n in links.placed and links.of(n) not in apart_from)
    return [n for n in placed if n not in graph.guides.rods and not graph.flexible.is_strip(n)]


def _is_over(links: RigidLinks, load: int, post: int, up: Array) -> bool:
    """Return whether the load is above the post. A tip that points upward carries a part, and is not a tool."""
    bottoms, tops = links.graph.bodies.reach([post, load], up)
    return bool(bottoms[1] > bottoms[0] and tops[1] > tops[0])


def _measured(links: RigidLinks, island: list[int], near: list[int], reach: float) -> list[Attachment]:
    """Return each link that has a body `near`, with the least gap first."""
    rough = links.graph.bodies.gaps(island, near)
    gaps: dict[int, float] = {}
    holes: Counter[int] = Counter()
    counts: Counter[int] = Counter()
    for column in np.argsort(rough.min(axis=0), kind="stable"):
        one, other = island[int(rough[:, column].argmin())], near[column]
        link = links.of(other)
        if rough[:, column].min() <= reach and counts[link] < _MOST_MEASURED:
            counts[link] += 1
            gaps[link] = min(gaps.get(link, np.inf), _gap(links, one, other, reach))
            holes[link] += _holes_in_line(links, one, other)
    found = (
        Attachment(link, Evidence.SPACERS if holes[link] >= 2 else Evidence.GAP, gap) for link, gap in gaps.items()
    )
    return sorted(found, key=lambda each: each.gap)


def _by_gap(links: RigidLinks, island: list[int], near: list[int], measured: list[Attachment]) -> list[Attachment]:
    """Return the links in the order of their gaps. The nearest is certain if its gap is very small."""
    bodies = links.graph.bodies
    # Bushings that carry nothing else are the likelier to carry this.
    bare = [
        each for each in measured if measured[0].gap > tol.SLIP and each.gap <= tol.NEAR and _is_bare(links, each.link)
    ]
    first, *others = (*bare, *(each for each in measured if each not in bare))
    objects = {whole_of(bodies.all[number]) for number in island}
    drawn_with = {links.of(number) for number in near if whole_of(bodies.all[number]) in objects}
    is_clear = all(other.gap > first.gap + tol.TOUCHING for other in others)
    is_sure = is_clear and first.gap <= (tol.NEAR if drawn_with == {first.link} else tol.SLIP)
    return [first._replace(is_sure=is_sure), *(other._replace(is_sure=False) for other in others)]


def _is_bare(links: RigidLinks, link: int) -> bool:
    own = (number for number in links.placed if links.of(number) == link)
    return links.moved_by(link) is not None and links.graph.guides.pure.issuperset(own)


def _under_a_plate(
    links: RigidLinks, island: list[int], near: list[int], measured: list[Attachment]
) -> Attachment | None:
    """Return the link that carries a plate on springs or spacers. The plate covers far more of it than of others."""
    bodies = links.graph.bodies
    plate = max(island, key=lambda number: np.sort(bodies.size[number])[1:].prod())
    thin, narrow, wide = np.sort(bodies.size[plate])
    if narrow <= tol.SMALL_PART or thin > tol.PLATE_THICKNESS * narrow:
        return None
    normal, reach = int(bodies.size[plate].argmin()), min(tol.LONGEST_SPRING, tol.PLATE_THICKNESS * narrow)
    areas, gaps = _covered(links, plate, near, normal, reach)
    ranked = sorted(((areas[link] / max(gaps[link], tol.SLIP), link) for link in areas), reverse=True)
    if not ranked or any(2 * score > ranked[0][0] for score, _ in ranked[1:]):
        return None
    link, beside = ranked[0][1], {each.link for each in measured if each.gap <= tol.SLIP}
    joint, share = links.moved_by(link), tol.CLEAR_COVER if beside - {link} else tol.LEAST_COVER
    if areas[link] < share * narrow * wide or (joint is not None and spans(links, island, joint, tol.AS_LONG)):
        return None
    return Attachment(link, Evidence.COVER, gaps[link])


def _covered(
    links: RigidLinks, plate: int, near: list[int], normal: int, reach: float
) -> tuple[dict[int, float], dict[int, float]]:
    """Return the area in mm2 over which the plate faces each link, and the least gap there in mm."""
    areas: dict[int, float] = {}
    gaps: dict[int, float] = {}
    for other in near:
        area, gap = facing(links.graph.bodies.faces(plate), links.graph.bodies.faces(other), normal, reach)
        if area:
            link = links.of(other)
            areas[link], gaps[link] = areas.get(link, 0.0) + area, min(gaps.get(link, gap), gap)
    return areas, gaps


def _gap(links: RigidLinks, one: int, other: int, reach: float) -> float:
    bodies = links.graph.bodies
    ours, theirs = bodies.faces(one), bodies.faces(other)
    i = ours.within(bodies.low[other] - reach, bodies.high[other] + reach)[:_MOST_FACES]
    j = theirs.within(bodies.low[one] - reach, bodies.high[one] + reach)[:_MOST_FACES]
    if not len(i) or not len(j):
        is_inside = (bodies.low[one] >= bodies.low[other]).all() and (bodies.high[one] <= bodies.high[other]).all()
        return reach if is_inside else np.inf
    return gap_between(ours, i, theirs, j)


def _holes_in_line(links: RigidLinks, one: int, other: int) -> int:
    ours, theirs = links.graph.bodies.faces(one), links.graph.bodies.faces(other)
    i, j = (faces.round_ones(faces.radius <= tol.SCREW_RADIUS) for faces in (ours, theirs))
    apart: Array = theirs.point[j] - ours.point[i, None]
    along = (apart * ours.axis[i, None]).sum(axis=2)
    is_in_line = np.abs(ours.axis[i] @ theirs.axis[j].T) > PARALLEL
    is_in_line &= (apart**2).sum(axis=2) - along**2 < tol.SCREW_PLAY**2
    is_in_line &= np.abs(along) - ours.half_length[i, None] - theirs.half_length[j] <= tol.LONGEST_SPACER
    pairs = ((i[a], j[b]) for a, b in zip(*is_in_line.nonzero()))
    holes = [a for a, b in pairs if ours.outward_sign(a) < 0 and theirs.outward_sign(b) < 0]
    return len({tuple(np.cross(ours.point[a], np.abs(ours.axis[a])).round()) for a in holes})
