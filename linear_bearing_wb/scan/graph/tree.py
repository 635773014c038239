"""The links as trees, one for each machine in the document. Whichever link is the root is the frame."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterator, NamedTuple

from .cut import Groups
from .links import RigidLinks, SlidingJoint


class RootedAxis(NamedTuple):
    """This is an axis as it is reached from the frame."""

    joint: SlidingJoint
    shafts_move: bool
    parent: SlidingJoint | None
    closes_a_loop: bool


@dataclass(eq=False)
class LinkTree:
    """This has the links of one machine, with the axes between them."""

    links: RigidLinks
    joints: list[SlidingJoint]

    @property
    def nodes(self) -> list[int]:
        """Return the links, those with shafts first."""
        ends = [*(j.slides[0].track for j in self.joints), *(j.slides[0].runner for j in self.joints)]
        return list(dict.fromkeys(map(self.links.of, ends)))

    def branches(self, root: int) -> Iterator[RootedAxis]:
        """Yield the axes in order outward from the link `root`."""
        reached: dict[int, SlidingJoint | None] = {self.links.of(root): None}
        queue, left = list(reached), list(self.joints)
        for link in queue:
            for joint in list(left):
                track, runner = self.links.of(joint.slides[0].track), self.links.of(joint.slides[0].runner)
                if link in (track, runner):
                    left.remove(joint)
                    other = runner if link == track else track
                    yield RootedAxis(joint, link != track, reached[link], other in reached)
                    if other not in reached:
                        reached[other] = joint
                        queue.append(other)

    def root_at(self, root: int) -> None:
        """Make the link `root` the frame. Each axis then comes before those that ride on it."""
        branches = list(self.branches(root))
        for joint, *settled in branches:
            joint.shafts_move, joint.parent, joint.closes_a_loop = settled  # type: ignore[assignment]
        self.joints = [branch.joint for branch in branches]


def trees_of(links: RigidLinks) -> list[LinkTree]:
    """Return a tree for each group of links that axes connect."""
    machines = Groups()
    for joint in links.joints:
        machines.join(links.of(joint.moving), links.of(joint.standing))
    joints: dict[int, list[SlidingJoint]] = {}
    for joint in links.joints:
        joints.setdefault(machines.of(links.of(joint.moving)), []).append(joint)
    return [LinkTree(links, own) for own in joints.values()]
