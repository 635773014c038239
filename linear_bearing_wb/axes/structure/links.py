"""From bodies and the patches where they touch to one link of the structural model."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, Collection, Iterable, Iterator, Sequence

import numpy as np

from ... import kinds
from ...calc.structure.frame.solids import REFERENCE, BarForm, DrawnLink, FrameDoubt, OrientedBox, RigidJoint, Solid
from ...calc.structure.notes import listed
from ...scene.instances import Instance
from ..guideway import Guideway
from .bodies import guide_bodies, rail_body, rigid_solid, shaft_solid, solid_of
from .joints import JointFinder

LARGE_SOLID = 150.0  # mm: a smaller solid that is no member is a bracket, and is rigid without a doubt
UNREAD_MAY_BE = 60.0  # times as flexible, which is the most that a beam has been seen to add to its blocks


class LinkBuilder:
    """Collects the bodies of one link, and their joints with each other and with the link's reference."""

    def __init__(self, finder: JointFinder, neighbours: Callable[[Instance], Iterable[Instance]]) -> None:
        """`neighbours` gives the bodies that may be part of the link and whose boxes are near a body."""
        self.finder, self._neighbours = finder, neighbours
        self.joints: dict[Instance, dict[Instance | None, list[OrientedBox]]] = {}  # None is the reference
        self.doubts: list[FrameDoubt] = []
        self._groups: dict[Instance, list[Instance]] = {}

    def grow(self, seed: Instance) -> list[Instance]:
        """Add a body with all that it touches, directly or through others, and return those. It must be new."""
        group, explored = [seed], set()
        self.joints[seed] = {}
        for body in group:
            explored.add(body)
            for other in self._neighbours(body):
                is_open = other not in explored and (other in group or other not in self.joints)
                if is_open and (patches := self.finder.patches(body, other)):
                    group += [other] * (other not in self.joints)
                    self.join(body, other, patches)
        self._groups.update(dict.fromkeys(group, group))
        return group

    def group_of(self, body: Instance) -> list[Instance]:
        """Return the bodies that were found together with this one, by touching."""
        return self._groups[body]

    def join(self, body: Instance, other: Instance | None, patches: list[OrientedBox]) -> None:
        """Join a body rigidly to another, or to the reference."""
        self.joints.setdefault(body, {})[other] = patches
        if other is not None:
            self.joints.setdefault(other, {})[body] = patches

    def forget(self, bodies: Iterable[Instance]) -> None:
        """Take bodies out of the link again."""
        for body in bodies:
            for other in filter(None, self.joints.pop(body)):
                self.joints.get(other, {}).pop(body, None)

    def link(self, guides: Collection[Instance], guideways: Sequence[Guideway], is_frame: bool) -> DrawnLink:
        """Return the link. Only what lies between these guides' bodies and the reference carries load."""
        carrying = self._between(guides)
        solids = _solids_of(carrying, guideways)
        numbers: dict[Instance | None, int] = {body: number for number, body in enumerate(carrying)}
        numbers[None] = REFERENCE
        joints = [
            RigidJoint(numbers[body], numbers[other], patch)
            for body in carrying
            for other, patches in self.joints[body].items()
            if numbers.get(other, len(carrying)) < numbers[body]
            for patch in patches
        ]
        on_floor = [is_frame and None in self.joints[body] for body in carrying]
        unread = [solid for solid, body in zip(solids, carrying) if _may_bend(solid, body)]
        solids = _without_backed_members(
            [replace(s, is_on_floor=stands) for s, stands in zip(solids, on_floor)], joints
        )
        shafts = {track.shaft for guideway in guideways for track in guideway.tracks}
        attached = [rigid_solid(body) for body in self.joints if body not in numbers and body not in shafts]
        doubts = (*self.doubts, *_unread(unread), *_plain_bars(solids))
        return DrawnLink(tuple(solids), tuple(joints), tuple(attached), doubts, is_frame)

    def _between(self, guides: Collection[Instance]) -> list[Instance]:
        """Return the bodies on some path from a guide to the reference or to another guide.

        With every guide also joined to the reference, these are the biconnected components that hold the reference.
        They are found by Hopcroft and Tarjan's depth-first search.
        """
        ends = [body for body, joints in self.joints.items() if body in guides or None in joints]
        order: dict[Instance | None, int] = {None: 0}
        lowest: dict[Instance | None, int] = {None: 0}
        parents: dict[Instance, Instance | None] = {}
        path: list[tuple[Instance | None, Iterator[Instance | None]]] = [(None, iter(ends))]
        while path:
            body, others = path[-1]
            other = next(others, body)
            if other is body:
                path.pop()
                if body is not None:
                    lowest[parents[body]] = min(lowest[parents[body]], lowest[body])
            elif other is None or other in order:
                lowest[body] = min(lowest[body], order[other])
            else:
                order[other] = lowest[other] = len(order)
                parents[other] = body
                path.append((other, iter([*self.joints[other], *[None] * (other in guides)])))
        kept: dict[Instance, None] = {}
        for body, parent in parents.items():
            if parent is None or (parent in kept and lowest[body] < order[parent]):
                kept[body] = None
        return list(kept)


def _solids_of(bodies: Sequence[Instance], guideways: Sequence[Guideway]) -> list[Solid]:
    """Return the bodies as solids of the structural model. The guides say which are rails, shafts and bearings."""
    rails = {rail_body(rail): rail for guideway in guideways for rail in guideway.rails}
    supporting = {
        support.instance.key
        for guideway in guideways
        for track in guideway.tracks
        for support in track.supports
        if support.is_rail
    }
    bearings = {body for guideway in guideways for body in guide_bodies(guideway, is_moving=not guideway.shafts_move)}
    shafts = {track.shaft: track for guideway in guideways for track in guideway.tracks}

    def as_solid(body: Instance) -> Solid:
        if body in shafts:
            return shaft_solid(shafts[body])
        if body in bearings:
            return replace(rigid_solid(body), is_bearing=True)
        return solid_of(body, rails.get(body), body.key in supporting)

    return [as_solid(body) for body in bodies]


def _without_backed_members(solids: list[Solid], joints: Sequence[RigidJoint]) -> list[Solid]:
    """Return the solids with those members made rigid that lie all over on the floor or on one rigid solid."""
    solids = list(solids)
    for _ in range(2):  # a rail may lie on a bed that lies on the floor
        for joint in joints:
            for own, other in ((joint.first, joint.second), (joint.second, joint.first)):
                is_on_rigid = own != REFERENCE and (other == REFERENCE or solids[other].form is None)
                if is_on_rigid and solids[own].form is not None and _covers(joint.patch, solids[own]):
                    solids[own] = replace(solids[own], form=None, drawn_form=solids[own].form)
    return solids


def _covers(patch: OrientedBox, member: Solid) -> bool:
    size = member.box.size
    left = size - np.ptp(member.box.local(patch.corners), axis=0)
    return bool(left[0] <= size[1:].min() and (isinstance(member.form, BarForm) or left[1] <= size[2]))


def _may_bend(solid: Solid, body: Instance) -> bool:
    """Say whether a solid that could not be read as a member is large enough to matter."""
    return (
        solid.form is None and body.kind not in (kinds.BUSHING, kinds.SUPPORT) and solid.box.size.max() >= LARGE_SOLID
    )


def _unread(solids: Sequence[Solid]) -> Iterator[FrameDoubt]:
    if solids:
        message = (
            "These solids carry load, but are neither bars of one section nor flat plates, so they are modelled as "
            f"rigid: {listed(solid.name for solid in solids)}. If they bend, the tool moves further and the natural "
            "frequency is lower. Draw them as separate bars and plates to have them checked."
        )
        yield FrameDoubt("member_not_read", solids[0].name, solids[0].key, message, UNREAD_MAY_BE)


def _plain_bars(solids: Sequence[Solid]) -> Iterator[FrameDoubt]:
    """Ask once for each size whether plain bars stand for extrusions."""
    bars = [solid for solid in solids if solid.stands_for and solid.form is not None]
    for size, is_listed in dict.fromkeys((bar.stands_for, _is_listed(bar)) for bar in bars):
        first, *others = (bar for bar in bars if (bar.stands_for, _is_listed(bar)) == (size, is_listed))
        also = f" So {'are' if len(others) > 1 else 'is'} {listed(bar.name for bar in others)}." if others else ""
        taken = (
            "as that extrusion. If it is solid, set its material"
            if is_listed
            else (
                "as solid. If it stands for the extrusion, which twists far more, set its material to "
                "'aluminium extrusion'"
            )
        )
        subject = f"{first.name} is a plain bar with the outer size of a {size} extrusion."
        message = f"{subject}{also} Such a bar is modelled {taken}."
        yield FrameDoubt("plain_bar", first.name, first.key, message, softest=1.0)


def _is_listed(bar: Solid) -> bool:
    return isinstance(bar.form, BarForm) and bar.form.listed is not None
