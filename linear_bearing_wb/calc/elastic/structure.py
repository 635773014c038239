"""The linear side of the equilibrium: the rigid carriage and the bending shafts, at each position of the sweep.

The unknowns are the bushings' movements (see `contacts`), then the carriage's five: its shift along y and z at the
bushings' centroid, and its turns about x, y and z, each times `size` so that all are in mm.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..beam import Beam
from ..model import AxisModel
from ..sharing import sharing_of
from .contacts import OFFSET, TILT, Contacts

FREEDOMS = 5
ROLL = 2
# A rail does not give at all. This much give, in mm/N, lets it be inverted, and is 1/5000 of the stiffest bushing's.
LEAST_GIVE = 1e-9


class Structure:
    def __init__(self, model: AxisModel, contacts: Contacts, positions: Array) -> None:
        centres = np.array([b.center for b in model.bushings]) - model.centroid
        size = max(float(np.abs(centres).max()), float(contacts.arms.max()))
        self.scale = np.array([1.0, 1.0, 1 / size, 1 / size, 1 / size])
        self.is_free_to_turn = sharing_of(model).is_free_to_turn
        if self.is_free_to_turn:
            self.scale[ROLL] = 0.0
        carriage = _carriage_map(centres, contacts) * self.scale
        # What the shafts must give is the carriage's movement, less what the balls take up.
        to_shafts = np.hstack([-np.eye(len(carriage)), carriage])

        give, unloaded = _shafts(model, contacts, positions)
        stiffness = np.linalg.inv(give + LEAST_GIVE * np.eye(give.shape[1]))
        to_forces = np.kron((stiffness + np.swapaxes(stiffness, 1, 2)) / 2, np.eye(2)[None]) @ to_shafts
        self.matrices: Array = to_shafts.T @ to_forces
        if self.is_free_to_turn:
            self.matrices[:, ROLL - FREEDOMS, ROLL - FREEDOMS] = 1.0
        self._misfit_loads = np.einsum("pi,pij->pj", unloaded.reshape(len(positions), -1), to_forces)

    def loads(self, on_carriage: Array, positions: Array) -> Array:
        """The right-hand side, for on_carriage[state, 5] about the centroid at these indices into the sweep."""
        loads: Array = self._misfit_loads[positions]
        loads[:, -FREEDOMS:] += on_carriage * self.scale
        return loads

    def carriage(self, x: Array) -> Array:
        """[..., 5]: its shift in mm and its turns in radians."""
        movement: Array = x[..., -FREEDOMS:] * self.scale
        return movement


def _carriage_map(centres: Array, contacts: Contacts) -> Array:
    """[bushing, shape and plane; 5]: how the carriage's five movements move each bushing."""
    x, y, z = centres.T
    moves = np.zeros((*contacts.shapes.shape[:2], 2, FREEDOMS))
    moves[:, OFFSET, :, :2] = np.eye(2)
    moves[:, OFFSET, 0, 2], moves[:, OFFSET, 0, 4] = -z, x
    moves[:, OFFSET, 1, 2], moves[:, OFFSET, 1, 3] = y, -x
    moves[:, TILT, 0, 4], moves[:, TILT, 1, 3] = contacts.arms, -contacts.arms
    return moves.reshape(-1, FREEDOMS)


def _shafts(model: AxisModel, contacts: Contacts, positions: Array) -> tuple[Array, Array]:
    """Each ball loads its shaft where it stands. Both results are in the bushings' shapes.

    They are the give per unit force [position, i, j], and where the unloaded shafts lie [position, i, plane].
    """
    count, shapes, per_row = contacts.shapes.shape
    give = np.zeros((len(positions), count * shapes, count * shapes))
    unloaded = np.zeros((len(positions), count * shapes, 2))
    for index, shaft in enumerate(model.shafts):
        riders = model.bushings_on(index)
        if not riders:
            continue
        to_shapes = np.zeros((count, shapes, len(riders), per_row))
        for place, i in enumerate(riders):
            to_shapes[i, :, place] = contacts.shapes[i] / contacts.per_row[i]
        project = to_shapes.reshape(count * shapes, -1)
        drawn = np.concatenate([model.bushings[i].center[0] + contacts.stations[i] for i in riders])
        x = drawn + model.sense * positions[:, None]
        beam = Beam(shaft)
        give += project @ beam.influence(x, x) @ project.T
        sag = beam.under_own_weight(x)[..., None] * np.array(model.gravity[1:])
        # The carriage fits its shafts where it is drawn.
        stray = (x - model.centroid[0])[..., None] * np.array(shaft.skew)
        unloaded += model.sense * project @ (sag + stray)
    return give, unloaded
