"""The free vibration of a structure: the carriage's six freedoms, and the shafts' own mass at a few points each."""

from __future__ import annotations

import math

import numpy as np

from .. import small_matrices
from ..arrays import Array
from ..model import AxisModel
from .holds import rigid_map
from .loads import mass_points
from .structure import Structure

MM_PER_M = 1000.0


def hertz(eigenvalue: float) -> float:
    """From an eigenvalue of flexibility times mass, in kg mm/N."""
    return math.sqrt(MM_PER_M / eigenvalue) / (2 * math.pi)


def carriage_masses(model: AxisModel, offsets: Array) -> Array:
    """[placing, 6, 6]: of all that moves, as one rigid body."""
    masses = model.moving_masses
    moves = rigid_map(mass_points(model, offsets) - model.centroid).reshape(len(offsets), -1, 6)
    matrices: Array = np.swapaxes(moves * np.repeat([mass.kg for mass in masses], 3)[:, None], 1, 2) @ moves
    matrices[:, 3:, 3:] += sum((np.array(mass.inertia) for mass in masses if mass.inertia), np.zeros((3, 3)))
    if model.shafts_move:
        bars = [(shaft.mass_per_length * shaft.length, shaft.length) for shaft in model.shafts]
        bars += [(rail.part.mass_of(rail.length) or 0.0, rail.length) for rail in model.rails]
        matrices[:, 4:, 4:] += np.eye(2) * sum(kg * length**2 / 12 for kg, length in bars)
    return matrices


class Vibration:
    """The freedoms are the carriage's, then each shaft's points along y and along z."""

    def __init__(self, structure: Structure, masses: Array) -> None:
        """`masses` are the carriage's, [placing, 6, 6]."""
        model, count = structure.model, structure.holds.count
        self.structure = structure
        total = 6 + 2 * sum(len(held.beam.lumps[0]) for held in structure.shafts)
        # From a force on each freedom to the structure's (misfit, load)
        self.inputs = np.zeros((len(structure.positions), count + 6, total))
        self.inputs[:, count:, :6] = np.eye(6)
        bending, kg, first = np.zeros((total, total)), np.zeros(total), 6
        self.columns: list[tuple[slice, slice]] = []
        for held in structure.shafts:
            x, lumps, between = held.beam.lumps
            planes = slice(first, first + len(x)), slice(first + len(x), first + 2 * len(x))
            self.columns.append(planes)
            first += 2 * len(x)
            for plane, (columns, moved) in enumerate(zip(planes, held.towards_lumps())):
                self.inputs[:, :count, columns] = model.sense * moved
                bending[columns, columns], kg[columns] = between, lumps
                if model.shafts_move:
                    points = np.stack(np.broadcast_arrays(x, held.shaft.y, held.shaft.z), axis=-1)
                    carried = rigid_map(points - model.centroid)[:, 1 + plane]
                    self.inputs[:, count:, columns] = carried.T
                    masses = masses - (carried.T * lumps) @ carried
        self.flexibility: Array = bending + np.swapaxes(self.inputs, 1, 2) @ structure.inverse @ self.inputs
        strengths, shapes = small_matrices.eigh(masses)
        # The mass matrix is roots @ roots', which keeps the eigenproblem symmetric.
        self.roots = np.tile(np.diag(np.sqrt(kg)), (len(masses), 1, 1))
        self.roots[:, :6, :6] = shapes * np.sqrt(np.maximum(strengths, 0.0))[:, None]

    def eigenvalues(self) -> Array:
        """[placing, position]: the largest, which is the lowest frequency's."""
        roots = self.roots[:, None]
        largest: Array = small_matrices.eigvalsh(np.swapaxes(roots, 2, 3) @ self.flexibility @ roots)[..., -1]
        return largest

    def lowest(self) -> tuple[float, Array]:
        """At the first placing and position: the eigenvalue, and the forces that bend the structure into its mode."""
        roots = self.roots[0]
        values, vectors = small_matrices.eigh(roots.T @ self.flexibility[0] @ roots)
        forces: Array = roots @ vectors[:, -1]
        return float(values[-1]), forces
