"""What the meshes of a bar and of a plate have in common."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import replace
from typing import Sequence

import numpy as np

from ...arrays import Array, Indices
from ..rigid_body import both_ways
from .beam_elements import BeamElements
from .solids import OrientedBox, Solid

NARROW_PATCH = 8.0  # mm: a joint has one row of points across a patch narrower than this


class MemberMesh(ABC):
    """A member as nodes and elements. Say where it needs nodes, and only then ask for them."""

    def __init__(self, index: int, solid: Solid) -> None:
        self.index, self.solid = index, solid
        self._wanted: list[Array] = []
        self.closest = 0.0  # mm: the least distance between its nodes

    def need_nodes(self, points: Array) -> Array:
        """Ask for nodes at these points [n, 3] of one joint, and return the places to look the nodes up by."""
        places = self.solid.box.local(points).round(6)
        self._wanted.append(np.unique(places, axis=0))  # in an order that does not depend on the machine's pose
        return places

    def nodes_at(self, places: Array) -> Indices:
        """Return the nearest node to each of the places [n, 3], which are in the coordinates of the solid's box."""
        nearest: Indices = ((places[:, None] - self.local_points) ** 2).sum(axis=-1).round(3).argmin(axis=1)
        return nearest

    @property
    @abstractmethod
    def local_points(self) -> Array:
        """The nodes [node, 3], in the coordinates of the solid's box."""

    @abstractmethod
    def elements(self) -> BeamElements:
        """Return its elements, with its nodes numbered from 0."""

    @abstractmethod
    def masses(self, kg: Sequence[float]) -> Array:
        """Return the mass matrices [node, 6, 6], given the mass of each solid of the link."""

    @abstractmethod
    def surface(self) -> tuple[Array, Indices]:
        """Return a grid of points [row, column, 3] that shows its shape, and the node that each point follows."""


def in_the_world(
    nodes: Indices, solids: Indices, lengths: Array, axes: Array, compliances: Array, twists: Array
) -> BeamElements:
    """Return elements along the first of these axes [3, 3], whose compliances and twists are given along those."""
    turn = both_ways(axes)
    directions = np.tile(axes[0], (len(nodes), 1))
    return BeamElements(nodes, solids, directions, lengths, turn.T @ compliances @ turn, twists @ turn)


def renumbered(elements: BeamElements, first_node: int) -> BeamElements:
    """Return the elements with their nodes numbered from `first_node`."""
    return replace(elements, nodes=elements.nodes + first_node)


def sample_points(patch: OrientedBox, spacing: float) -> Array:
    """Return points [n, 3] on a joint's patch: its corners, and others at most `spacing` apart."""
    counts = np.where(
        patch.size < NARROW_PATCH - 1e-6, 1, np.minimum(np.ceil(patch.size / spacing - 1e-6), 10) + 1
    ).astype(int)
    lines = [np.linspace(-size / 2, size / 2, n) if n > 1 else np.zeros(1) for size, n in zip(patch.size, counts)]
    return patch.world(np.stack(np.meshgrid(*lines, indexing="ij"), axis=-1).reshape(-1, 3))
