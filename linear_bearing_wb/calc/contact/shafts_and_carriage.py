"""The linear part of the equilibrium: the rigid carriage and the bending shafts, at each position of the carriage.

The first unknowns are the bushings' movements (see `contacts`). The last five are the carriage's: its shift along y and
z at the bushings' centroid, and its rotations about x, y and z. Each rotation is multiplied by a length, so that all
unknowns are in mm. If a belt pulls the guides together, one more unknown before those five is how far they move.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Indices
from ..loads.beam import beam_of
from ..loads.sharing import Sharing
from ..model import AxisModel
from .contacts import OFFSET, TILT, BallContacts
from .linear_systems import CoupledShafts

FREEDOMS = 5
ROLL = 2
# A shaft on a rail has no compliance. This much, in mm/N, makes its matrix invertible. It is 1/5000 of the compliance
# of the stiffest bushing.
LEAST_COMPLIANCE = 1e-9


class ShaftsAndCarriage:
    """Assembles the stiffness matrices by the direct stiffness method, from the inverse of each shaft's flexibility."""

    def __init__(self, model: AxisModel, contacts: BallContacts, positions: Array, sharing: Sharing) -> None:
        centres = np.array([b.center for b in model.bushings]) - model.centroid
        size = max(float(np.abs(centres).max()), float(contacts.arms.max()))
        self.scale = np.array([1.0, 1.0, 1 / size, 1 / size, 1 / size])
        self.is_free_to_turn = sharing.is_free_to_turn
        if self.is_free_to_turn:
            self.scale[ROLL] = 0.0
        # Screws of known stiffness are a spring against the carriage's turn. Rigid ones stop that turn, or lighten the
        # load if they are too close together to take all of a moment.
        self._not_held, self._left = np.eye(FREEDOMS), np.eye(FREEDOMS)
        if sharing.screw_stiffness is None:
            shares, directions = np.linalg.eigh(sharing.held)
            self._not_held[3:, 3:] -= (directions * (shares > 1 - 1e-9)) @ directions.T
            self._left[3:, 3:] -= sharing.held
        moves = _carriage_map(centres, contacts) @ self._not_held * self.scale
        shifts, self.pull = _belt_pull(model, sharing)
        if self.pull:
            moves = np.concatenate([np.zeros((*moves.shape[:-1], 1)), moves], axis=-1)
            moves[:, OFFSET, :, 0] = shifts
        count, shapes, _, shared = moves.shape

        tracks = [track for track in map(model.bushings_on, range(len(model.shafts))) if track]
        width = 2 * shapes * max(map(len, tracks))
        matrices = np.zeros((len(positions), len(tracks), width + shared, width + shared))
        self._misfit_loads = np.zeros((len(positions), count * shapes * 2 + shared))
        for k, track in enumerate(tracks):
            compliance, unloaded = _shaft(model, contacts, track, positions)
            stiffness = np.linalg.inv(compliance + LEAST_COMPLIANCE * np.eye(compliance.shape[1]))
            own = 2 * compliance.shape[1]
            # The shaft deflects by the carriage's movement, less the deflection of the balls.
            to_shaft = np.hstack([-np.eye(own, width), moves[track].reshape(own, shared)])
            to_forces = (stiffness + np.swapaxes(stiffness, 1, 2)) / 2 @ to_shaft.reshape(own // 2, -1)
            to_forces = to_forces.reshape(len(positions), own, -1)
            matrices[:, k] = to_shaft.T @ to_forces
            matrices[:, k, range(own, width), range(own, width)] = 1.0
            misfit = (unloaded.reshape(len(positions), 1, own) @ to_forces)[:, 0]
            self._misfit_loads[:, (2 * shapes * np.array(track)[:, None] + range(2 * shapes)).ravel()] = misfit[:, :own]
            self._misfit_loads[:, -shared:] += misfit[:, width:]
        # A degree of freedom that moves no bushing gets a spring and no load, so that the matrix is not singular.
        idle = np.eye(FREEDOMS) - self._not_held * (self.scale > 0)
        matrices[:, 0, -FREEDOMS:, -FREEDOMS:] += 1e4 * idle
        if sharing.screw_stiffness is not None:
            matrices[:, 0, -2:, -2:] += sharing.screw_stiffness / size**2
        self.system = CoupledShafts(matrices, tracks, 2 * shapes)

    def loads(self, on_carriage: Array, positions: Indices) -> Array:
        """Return the right-hand side [state, unknown] in N, for loads [state, 5] about the centroid."""
        loads: Array = self._misfit_loads[positions]
        loads[:, -FREEDOMS:] += on_carriage @ self._left * self.scale
        loads[:, -FREEDOMS - 1] += self.pull
        return loads

    def carriage(self, x: Array) -> Array:
        """Return [..., 5]: the carriage's shift in mm and its rotations in radians, from the unknowns x."""
        movement: Array = x[..., -FREEDOMS:] * self.scale
        return movement


def _carriage_map(centres: Array, contacts: BallContacts) -> Array:
    """Return [bushing, shape, plane, 5]: how each of the carriage's five movements moves each bushing."""
    x, y, z = centres.T
    moves = np.zeros((*contacts.shapes.shape[:2], 2, FREEDOMS))
    moves[:, OFFSET, :, :2] = np.eye(2)
    moves[:, OFFSET, 0, 2], moves[:, OFFSET, 0, 4] = -z, x
    moves[:, OFFSET, 1, 2], moves[:, OFFSET, 1, 3] = y, -x
    moves[:, TILT, 0, 4], moves[:, TILT, 1, 3] = contacts.arms, -contacts.arms
    return moves


def _belt_pull(model: AxisModel, sharing: Sharing) -> tuple[Array, float]:
    """Return the pattern [bushing, plane] in which the belts move the bushings, and the force in N that causes it."""
    shifts = np.zeros((len(model.bushings), 2))
    if sharing.belt is None:
        return shifts, 0.0
    for track in filter(None, map(model.bushings_on, range(len(model.shafts)))):
        shifts[track] = sharing.belt.forces[track].mean(axis=0)
    largest = float(np.abs(shifts).max())
    if largest < 1e-6:
        return shifts, 0.0
    return shifts / largest, float((shifts * sharing.belt.forces).sum()) / largest


def _shaft(model: AxisModel, contacts: BallContacts, track: list[int], positions: Array) -> tuple[Array, Array]:
    """Return a shaft's compliance [position, i, j] in mm/N, and its unloaded offset [position, i, plane] in mm.

    Both are expressed in the shapes of the shaft's bushings. Each ball loads the shaft at its own place.
    """
    shaft = model.shafts[model.bushings[track[0]].shaft or 0]
    _, shapes, per_row = contacts.shapes.shape
    to_shapes = np.zeros((len(track), shapes, len(track), per_row))
    for place, i in enumerate(track):
        to_shapes[place, :, place] = contacts.shapes[i] / contacts.per_row[i]
    project = to_shapes.reshape(len(track) * shapes, -1)
    drawn = np.concatenate([model.bushings[i].center[0] + contacts.stations[i] for i in track])
    x, beam = drawn + model.sense * positions[:, None], beam_of(shaft)
    sag = beam.under_own_weight(x)[..., None] * np.array(model.gravity[1:])
    # The carriage fits its shafts where it is drawn.
    misalignment = (x - model.centroid[0])[..., None] * np.array(shaft.skew)
    return project @ beam.influence(x, x) @ project.T, model.sense * project @ (sag + misalignment)
