"""Straight Timoshenko beam elements, in world coordinates.

An element's stiffness is the inverse of its flexibility as a cantilever, which follows from the section's compliance by
virtual work (Przemieniecki, Theory of Matrix Structural Analysis). It is exact for loads at the nodes, and allows for a
centroid and a shear centre that lie off the line between the nodes.
"""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property
from typing import Sequence

import numpy as np

from ...arrays import Array, Indices
from ..rigid_body import transfer


@dataclass(frozen=True, eq=False)
class BeamElements:
    """Any number of elements. Each array has one entry for each element along its first dimension."""

    nodes: Indices  # [element, 2]
    solids: Indices  # [element]: the index of the solid that it is a part of
    directions: Array  # [element, 3]: from its first node to its second
    lengths: Array
    compliances: Array  # [element, 6, 6]: of its section
    twists: Array  # [element, 6]: the square of this times a load is the torque squared over G J

    @staticmethod
    def joined(sets: Sequence[BeamElements]) -> BeamElements:
        """Return all the elements of these sets as one set."""
        return BeamElements(*(np.concatenate([getattr(one, f.name) for one in sets]) for f in fields(BeamElements)))

    @cached_property
    def end_stiffnesses(self) -> Array:
        """The stiffness [element, 6, 6] at the second node, with the first one held."""
        every = np.arange(len(self.lengths))
        stiffnesses: Array = np.linalg.inv(self.cantilever(every, self.lengths, self.lengths)).astype(float)
        return stiffnesses

    @cached_property
    def deformations(self) -> Array:
        """The matrices [element, 6, 12] that give the second node's movement against the first, from both."""
        carried = transfer(self.directions * self.lengths[:, None])
        return np.concatenate([-carried, np.broadcast_to(np.eye(6), carried.shape)], axis=-1)

    def cantilever(self, elements: Indices, at: Array, loaded_at: Array) -> Array:
        """Return the flexibility [..., 6, 6] of these elements when each is held at its first node alone.

        It gives the movement `at` one distance from that node under a load at another. All three arrays broadcast.
        """
        section, lever = self.compliances[elements], transfer(self.directions[elements]) - np.eye(6)
        a, b = at[..., None, None], loaded_at[..., None, None]
        shared, coupled = np.minimum(a, b), section @ np.swapaxes(lever, -1, -2)
        flexibility: Array = shared * (
            section
            + (b - shared / 2) * coupled
            + (a - shared / 2) * np.swapaxes(coupled, -1, -2)
            + (a * b - (a + b) * shared / 2 + shared**2 / 3) * (lever @ coupled)
        )
        return flexibility

    def shape_functions(self, elements: Indices, at: Array) -> tuple[Array, Array]:
        """Return the matrices [..., 6, 6] that give the movement within these elements from that of each node."""
        lengths, directions = self.lengths[elements], self.directions[elements]
        of_second = self.cantilever(elements, at, lengths) @ self.end_stiffnesses[elements]
        return transfer(directions * at[..., None]) - of_second @ transfer(directions * lengths[..., None]), of_second

    def between_held_nodes(self, elements: Indices, at: Array, loaded_at: Array) -> Array:
        """Return the flexibility [..., 6, 6] as `cantilever` does, but with both nodes held."""
        lengths = self.lengths[elements]
        taken_back = self.cantilever(elements, at, lengths) @ self.end_stiffnesses[elements]
        flexibility: Array = self.cantilever(elements, at, loaded_at)
        flexibility -= taken_back @ self.cantilever(elements, lengths, loaded_at)
        return flexibility

    def strain_energies(self, movements: Array) -> tuple[Array, Array]:
        """Return twice the strain energy [case, element], and the part of it that is torsion.

        `movements` [case, node, 6] are those of the mesh's nodes.
        """
        of_ends = movements[:, self.nodes].reshape(len(movements), -1, 12, 1)
        deformations = self.deformations @ of_ends
        end_loads = (self.end_stiffnesses @ deformations)[..., 0]
        torsion = self.lengths * (end_loads * self.twists).sum(axis=-1) ** 2
        return (end_loads * deformations[..., 0]).sum(axis=-1), torsion


def warping_stiffness(stations: Array, rigidities: Array, is_restrained: Sequence[bool]) -> Array:
    """Return the stiffness [station, station] with which a beam resists a change in its rate of twist.

    By Vlasov's theory the angle of twist then behaves as the deflection of a beam whose E I is the section's E Cw.
    `rigidities` [station - 1] are those E Cw. The rate of twist is zero where a joint restrains the warping, and is
    condensed out at the other stations.
    """
    count = len(stations)
    matrix = np.zeros((2 * count, 2 * count))
    for i, (length, rigidity) in enumerate(zip(np.diff(stations), rigidities)):
        curvatures = np.array([[-6, -4 * length, 6, -2 * length], [6, 2 * length, -6, 4 * length]]) / length**2
        energy = rigidity * length / 6 * np.array([[2.0, 1.0], [1.0, 2.0]])
        matrix[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += curvatures.T @ energy @ curvatures
    angles, rates = np.arange(0, 2 * count, 2), 2 * np.flatnonzero(~np.array(is_restrained)) + 1
    coupling = matrix[np.ix_(rates, angles)]
    stiffness: Array = matrix[np.ix_(angles, angles)]
    stiffness -= coupling.T @ np.linalg.pinv(matrix[np.ix_(rates, rates)]) @ coupling if len(rates) else 0.0
    return stiffness
