"""The links that move: a carriage that carries other axes, and rails that move with a rigid carriage."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator, Sequence

import numpy as np

from ... import kinds
from ...calc.arrays import Array
from ...calc.structure.frame.solids import DrawnLink, FrameDoubt, OrientedBox, point_patch
from ...scene.bodies import bodies_in, bodies_of_marker, is_adopted, is_among
from ...scene.instances import Instance
from ...scene.scene import Scene
from ...shapes import tolerances as tol
from ...shapes.prisms import SHORTEST_MEMBER
from ..flexible_bodies import is_flexible
from ..guideway import Guideway
from ..shafts import Track
from .bodies import box_of, guide_bodies, is_fastener, rail_body
from .joints import JointFinder, square_to
from .links import LinkBuilder


def carriage_link(
    scene: Scene, guideway: Guideway, riders: Sequence[Guideway], above: Sequence[Guideway]
) -> DrawnLink | None:
    """Return a carriage with the guides of its `riders`. `above` are all the axes that it carries."""
    own = guide_bodies(guideway, is_moving=True)
    guides = list(dict.fromkeys([*own, *(body for rider in riders for body in guide_bodies(rider, is_moving=False))]))
    if not guides:
        return None
    others = {part.key for rider in above for part in (*rider.moving, *rider.standing)}
    beds = (bed for rider in riders if not rider.shafts_move for bed in rider.beds)
    bodies = list(dict.fromkeys([*guides, *beds, *_carriage_bodies(scene, guideway, others)]))
    builder = LinkBuilder(JointFinder(square_to(guides[0])), lambda body: _near(body, bodies))
    groups = _touching_groups(builder, bodies, (guideway, *riders))
    if not groups:
        return None
    first = groups[0][0]
    for track in (track for rider in riders if not rider.shafts_move for track in rider.tracks):
        groups = _joined_by_shaft(builder, groups, track)
    _join_groups(builder, groups, guides)
    builder.join(first, None, [point_patch(box_of(first).centre)])
    return _without_bought_masses(scene, builder.link(guides, [guideway, *riders], is_frame=False), guides)


def _touching_groups(
    builder: LinkBuilder, bodies: Sequence[Instance], guideways: Sequence[Guideway]
) -> list[list[Instance]]:
    """Add the bodies to the link, and return those that touch as groups. A rail that touches nothing is left out."""
    groups = [builder.grow(body) for body in bodies if body not in builder.joints]
    bare = [group for group in groups if all(_is_rail(body, guideways) for body in group)]
    for group in bare:
        builder.forget(group)
    return [group for group in groups if group not in bare]


def _without_bought_masses(scene: Scene, link: DrawnLink, guides: Sequence[Instance]) -> DrawnLink:
    """Return the link with no mass in its bearings and supports, which the axis weighs from their makers' tables."""
    bought = {body.key for body in guides if body.kind or is_adopted(scene, body)}
    return replace(link, solids=tuple(replace(s, kg=0.0) if s.key in bought and not s.rail else s for s in link.solids))


def moving_rails_link(scene: Scene, guideway: Guideway) -> DrawnLink | None:
    """Return an axis's moving rails, each held where it touches the carriage, or None if none does."""
    rails, bodies = [rail_body(rail) for rail in guideway.rails], _carriage_bodies(scene, guideway, set())
    builder = LinkBuilder(JointFinder(square_to(rails[0])), lambda body: ())
    for rail in rails:
        for across_a_gap in (False, True):
            patches = [p for body in _near(rail, bodies, 3.0) for p in builder.finder.patches(rail, body, across_a_gap)]
            if patches and rail not in builder.joints:
                builder.join(rail, None, patches)
    return builder.link(rails, [guideway], is_frame=False) if builder.joints else None


def _carriage_bodies(scene: Scene, guideway: Guideway, others: set[str]) -> list[Instance]:
    turn = square_to(next(iter(bodies_of_marker(guideway.bushings[0])), guideway.bushings[0]))
    listed = bodies_in(
        part for part in guideway.carriage if part.host is None and part.kind not in (kinds.SHAFT, kinds.BUSHING)
    )
    own = (body for body in listed if not (is_among(body, others) or is_fastener(body) or is_adopted(scene, body)))
    return [body for body in own if not is_flexible(scene, body, turn)]


def _near(body: Instance, bodies: Sequence[Instance], reach: float = tol.SCREW_PLAY) -> Iterator[Instance]:
    around = body.box.grown(reach)
    return (other for other in bodies if other is not body and other.box.overlaps(around))


def _is_rail(body: Instance, guideways: Sequence[Guideway]) -> bool:
    return any(body is rail_body(rail) for guideway in guideways for rail in guideway.rails)


def _has_only_guide_parts(group: Sequence[Instance]) -> bool:
    return all(body.kind in (kinds.BUSHING, kinds.SUPPORT) for body in group)


def _joined_by_shaft(builder: LinkBuilder, groups: list[list[Instance]], track: Track) -> list[list[Instance]]:
    """Return the groups with those as one that only this shaft joins, as it does the two ends of a printer's gantry.

    The shaft becomes a member between them. A catalogue support with nothing drawn under it is no such group.
    """
    holders = [
        (body, support)
        for support in track.supports
        for body in bodies_in([support.instance])
        if body in builder.joints
    ]
    drawn = {body for group in groups if not _has_only_guide_parts(group) for body in group}
    holders = [(body, support) for body, support in holders if body in drawn and not support.is_rail]
    if len({id(builder.group_of(body)) for body, _ in holders}) < 2:
        return groups
    for body, support in holders:
        builder.join(
            track.shaft, body, [point_patch(np.array(tuple(track.line.at((support.start + support.end) / 2))))]
        )
    joined = [group for group in groups if any(body in group for body, _ in holders)]
    return [[body for group in joined for body in group], *(group for group in groups if group not in joined)]


def _join_groups(builder: LinkBuilder, groups: list[list[Instance]], guides: Sequence[Instance]) -> None:
    """Join groups of bodies that do not touch, each to the nearest, as if by rigid brackets that are not drawn.

    A bushing, for one, is often drawn with no housing.
    """
    joined, *left = sorted(groups, key=lambda group: -max(round(float(box_of(body).size.max()), 3) for body in group))
    boxes = {body: builder.finder.bounds_of(box_of(body)) for group in groups for body in group}
    joined = list(joined)
    nearest = [_nearest_pair(group, joined, boxes) for group in left]
    while left:
        index = min(range(len(left)), key=lambda i: nearest[i][0])
        group, (_, body, other, patch) = left.pop(index), nearest.pop(index)
        builder.join(body, other, builder.finder.patches(body, other, across_a_gap=True) or [patch])
        members = [each for each in group if each.kind is None and box_of(each).size.max() >= 3 * SHORTEST_MEMBER]
        if members and any(each in guides for each in group):
            builder.doubts.append(_loose_doubt(members[0], body, other))
        nearest = [
            min(best, _nearest_pair(each, group, boxes), key=lambda pair: pair[0]) for best, each in zip(nearest, left)
        ]


def _nearest_pair(
    ones: Sequence[Instance], others: Sequence[Instance], bounds: dict[Instance, Array]
) -> tuple[float, Instance, Instance, OrientedBox]:
    """Return the distance between the nearest two boxes, their bodies, and a patch midway between them.

    `bounds` are each body's lowest and highest corner [2, 3], in the machine's own directions.
    """
    own, theirs = np.array([bounds[body] for body in ones])[:, None], np.array([bounds[body] for body in others])
    apart = np.maximum(own[..., 0, :] - theirs[:, 1], theirs[:, 0] - own[..., 1, :])
    distances = np.linalg.norm(apart.clip(0), axis=-1).round(3)
    i, j = divmod(int(distances.argmin()), len(others))
    smaller, larger = sorted((box_of(ones[i]), box_of(others[j])), key=lambda box: round(float(box.size.max()), 3))
    on_larger = larger.nearest(smaller.centre)
    return float(distances[i, j]), ones[i], others[j], point_patch((on_larger + smaller.nearest(on_larger)) / 2)


def _loose_doubt(member: Instance, body: Instance, other: Instance) -> FrameDoubt:
    """Return the doubt about a member whose group of bodies comes nearest to the rest at `body`."""
    message = (
        f"Nothing joins {member.name} to the rest of its carriage. The nearest gap is between {body.name} and "
        f"{other.name}, and is modelled as a rigid joint. Draw what joins them."
    )
    return FrameDoubt("member_not_joined", member.name, member.key, message)
