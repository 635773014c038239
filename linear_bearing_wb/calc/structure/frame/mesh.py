"""The finite element mesh of a link. Nodes that a joint or a rigid solid ties together make one rigid body."""

from __future__ import annotations

from collections import Counter
from typing import Iterable, NamedTuple, Sequence

import numpy as np

from ...arrays import Array, Indices
from ...model.coordinates import Vec
from ..rigid_body import transfer
from .beam_elements import BeamElements
from .beam_mesh import BeamMesh
from .elimination import SparseEquations
from .grillage_mesh import GrillageMesh
from .members import MemberMesh, renumbered, sample_points
from .solids import REFERENCE, BarForm, DrawnLink, PlateForm, RigidJoint, nearest_solids

JOINT_SPACING = 40.0  # mm between the points at which a long joint ties two solids, about that of its screws
PARALLEL = 0.9995  # a cosine
ON_ITS_BED = 0.5  # of a rail's length
NEAREST_SUPPORT = 30.0  # mm: a support that is further from every solid of a frame stands on the floor


class GuidePoint(NamedTuple):
    """Where a guide bears on a link: a support or a bushing, or a block that travels along the rail of this key."""

    key: str
    at: Vec
    travels: bool = False
    length: float = 0.0  # mm over which a block bears on its rail


def solid_under(link: DrawnLink, point: GuidePoint) -> int:
    """Return the index of the solid that a guide bears on, or REFERENCE if it stands on the floor."""
    named = link.index_of(point.key)
    if named is not None:
        return named
    (nearest,) = nearest_solids(link.solids, np.array([point.at]))
    is_far = link.solids[nearest].box.distance(np.array(point.at)) > NEAREST_SUPPORT
    return REFERENCE if link.is_frame and (is_far or point.travels) else nearest


class Mesh:
    """The nodes and elements of a link, and its factorised stiffness matrix. Node 0 is the link's reference."""

    def __init__(self, link: DrawnLink, guide_points: Sequence[GuidePoint]) -> None:
        self.link = link
        bearers = [solid_under(link, point) for point in guide_points]
        self.members = self._members({solid for solid, point in zip(bearers, guide_points) if point.travels})
        ties = [self._ends_of(joint) for joint in link.joints if not self._is_within_one_member(joint)]
        on_solids = dict(zip(guide_points, bearers))
        # A block travels along a beam, and every other guide bears on one node.
        self.beams = {point: beam for point, solid in on_solids.items() if (beam := self._beam_under(solid, point))}
        places = {p: self._need(solid, np.array([p.at])) for p, solid in on_solids.items() if p not in self.beams}
        self._number_the_nodes()
        self.guide_nodes = {point: int(self._nodes(on_solids[point], at)[0]) for point, at in places.items()}
        self.elements = BeamElements.joined([renumbered(m.elements(), self.first_node[m.index]) for m in self.meshes])
        self.warpings = {m: k for m in self.meshes if isinstance(m, BeamMesh) and (k := m.warping()) is not None}
        self._tie(pair for one, other in ties for pair in zip(self._nodes(*one).tolist(), self._nodes(*other).tolist()))
        self._equations = self._factorised() if self.bodies.max() >= 0 else None

    @property
    def meshes(self) -> list[MemberMesh]:
        """Each member once. A rail is part of its bed."""
        return list(dict.fromkeys(self.members.values()))

    def nodes_of(self, member: MemberMesh) -> Indices:
        """Return the numbers of a member's nodes."""
        return self.first_node[member.index] + np.arange(len(member.local_points))

    def nearest_node(self, solid: int, point: Array) -> int:
        """Return the node of a solid that is nearest to a point [3]."""
        places = self.members[solid].solid.box.local(point[None]) if solid in self.members else point[None]
        return int(self._nodes(solid, places)[0])

    def solve(self, loads: Array) -> Array:
        """Return the movements [node, 6, case] under loads [node, 6, case], with the reference held."""
        if self._equations is None:
            return np.zeros(loads.shape)
        on_bodies = np.zeros((self.bodies.max() + 2, 6, loads.shape[-1]))
        np.add.at(on_bodies, self.bodies, np.swapaxes(self._from_body, 1, 2) @ loads)
        solved = self._equations.solve(on_bodies[:-1].reshape(-1, loads.shape[-1]))
        on_bodies[:-1] = solved.reshape(-1, *loads.shape[1:])
        on_bodies[-1] = 0.0
        movements: Array = self._from_body @ on_bodies[self.bodies]
        return movements

    def _beam_under(self, solid: int, point: GuidePoint) -> BeamMesh | None:
        member = self.members.get(solid)
        is_its_rail = point.travels and solid == self.link.index_of(point.key)
        return member if is_its_rail and isinstance(member, BeamMesh) else None

    def _members(self, travelled: set[int]) -> dict[int, MemberMesh]:
        """Return the mesh of each solid that bends, by the solid's index."""
        solids = self.link.solids
        beds = {index: bed for index in range(len(solids)) if (bed := bed_under(self.link, index)) is not None}
        members: dict[int, MemberMesh] = {}
        for index, solid in enumerate(solids):
            rails = [rail for rail, bed in beds.items() if bed == index]
            if isinstance(solid.form, PlateForm):
                members[index] = GrillageMesh(index, solid)
            elif isinstance(solid.form, BarForm) and index not in beds:
                is_travelled = bool(travelled & {index, *rails})
                beam = BeamMesh(index, solid, [(rail, solids[rail]) for rail in rails], is_travelled)
                members.update(dict.fromkeys([index, *rails], beam))
        return members

    def _is_within_one_member(self, joint: RigidJoint) -> bool:
        """Say whether a joint is that of a rail to its bed, which are meshed as one beam."""
        return joint.first in self.members and self.members[joint.first] is self.members.get(joint.second)

    def _ends_of(self, joint: RigidJoint) -> list[tuple[int, Array]]:
        """Ask both solids of a joint for nodes at its points, and return each solid's index with those places."""
        points = sample_points(joint.patch, self._spacing_of(joint))
        return [(solid, self._need(solid, points)) for solid in (joint.first, joint.second)]

    def _spacing_of(self, joint: RigidJoint) -> float:
        """Return how far apart a joint's points are. Two that shared one member's node would lock the other member."""
        closest = (self.members[solid].closest for solid in (joint.first, joint.second) if solid in self.members)
        return max([JOINT_SPACING, *(2 * each for each in closest)])

    def _need(self, solid: int, points: Array) -> Array:
        return self.members[solid].need_nodes(points) if solid in self.members else points

    def _nodes(self, solid: int, places: Array) -> Indices:
        if solid not in self.members:
            return np.full(len(places), self.first_node[solid])
        member = self.members[solid]
        return self.first_node[member.index] + member.nodes_at(places)

    def _number_the_nodes(self) -> None:
        """Give the reference and each rigid solid one node, and each member its own."""
        solids = self.link.solids
        points = {REFERENCE: solids[0].box.centre[None]}
        points.update({i: solid.box.centre[None] for i, solid in enumerate(solids) if i not in self.members})
        points.update({member.index: member.solid.box.world(member.local_points) for member in self.meshes})
        firsts = np.cumsum([0, *map(len, points.values())]).tolist()
        self.first_node: dict[int, int] = dict(zip(points, firsts))
        self.points: Array = np.concatenate(list(points.values()))

    def _tie(self, pairs: Iterable[tuple[int, int]]) -> None:
        """Gather tied nodes into rigid bodies, numbered level by level. The reference's body gets -1."""
        leaders = _leaders(len(self.points), set(pairs))
        coupled = [*leaders[self.elements.nodes].tolist(), *(leaders[self.nodes_of(m)].tolist() for m in self.warpings)]
        self._levels = _levels([[body for body in group if body != 0] for group in coupled])
        numbers = np.full(len(self.points), -1)
        in_order = [leader for level in self._levels for leader in level]
        numbers[in_order] = np.arange(len(in_order))
        self.bodies: Indices = numbers[leaders]
        self._from_body = transfer(self.points - self.points[leaders])

    def _factorised(self) -> SparseEquations:
        """Assemble the stiffness matrix of the rigid bodies from the elements, and factorise it."""
        elements, ends = self.elements, self.elements.nodes
        halves = [elements.deformations[..., 6 * i : 6 * i + 6] @ self._from_body[ends[:, i]] for i in (0, 1)]
        # An element within one rigid body cannot deform.
        deformations = np.concatenate(halves, axis=-1) * (np.diff(self.bodies[ends]) != 0)[..., None]
        parts = [(ends, np.swapaxes(deformations, 1, 2) @ elements.end_stiffnesses @ deformations)]
        for member, stiffness in self.warpings.items():
            about_its_line = np.outer(*[np.r_[0.0, 0.0, 0.0, member.solid.box.axes[0]]] * 2)
            parts.append((self.nodes_of(member)[None], np.kron(stiffness, about_its_line)[None]))
        entries = []
        for nodes, matrices in parts:
            unknowns = (6 * self.bodies[nodes][..., None] + np.arange(6)).reshape(len(nodes), -1)
            rows, columns = np.broadcast_arrays(unknowns[:, :, None], unknowns[:, None])
            is_free = (rows >= 0) & (columns >= 0)
            entries.append((rows[is_free], columns[is_free], matrices[is_free]))
        return SparseEquations([6 * len(level) for level in self._levels], *map(np.concatenate, zip(*entries)))


def bed_under(link: DrawnLink, index: int) -> int | None:
    """Return the bar that a rail lies on for most of its length, and so bends with as one section, or None."""
    rail = link.solids[index]
    if not rail.rail or rail.form is None:
        return None
    lengths: Counter[int] = Counter()
    for joint in link.joints:
        other = joint.first + joint.second - index
        if index in (joint.first, joint.second) and other != REFERENCE:
            bed = link.solids[other]
            if isinstance(bed.form, BarForm) and not bed.rail and abs(bed.box.axes[0] @ rail.box.axes[0]) > PARALLEL:
                lengths[other] += round(np.ptp(rail.box.local(joint.patch.corners)[:, 0]))
    return next((bed for bed, length in lengths.most_common(1) if length >= ON_ITS_BED * rail.box.size[0]), None)


def _leaders(count: int, pairs: Iterable[tuple[int, int]]) -> Indices:
    """Return for each node the lowest node that it is tied to, directly or through others."""
    leaders = list(range(count))

    def leader_of(node: int) -> int:
        while leaders[node] != node:
            leaders[node] = leaders[leaders[node]]
            node = leaders[node]
        return node

    for one, other in pairs:
        lower, higher = sorted((leader_of(one), leader_of(other)))
        leaders[higher] = lower
    return np.array([leader_of(node) for node in range(count)])


def _levels(groups: Sequence[Sequence[int]]) -> list[list[int]]:
    """Sort the bodies of these coupled groups into levels, each coupled only to the next (Cuthill and McKee)."""
    neighbours: dict[int, set[int]] = {}
    for group in groups:
        for body in group:
            neighbours.setdefault(body, set()).update(group)

    def outward_from(start: int) -> list[list[int]]:
        levels, seen = [[start]], {start}
        while following := sorted({other for body in levels[-1] for other in neighbours[body]} - seen):
            levels.append(following)
            seen.update(following)
        return levels

    levels, left = [], set(neighbours)
    while left:
        # Starting from a far end makes the levels many and narrow.
        found = outward_from(outward_from(min(left))[-1][0])
        levels += found
        left.difference_update(*found)
    return levels
