"""The linear side of the equilibrium: the rigid carriage and the bending shafts, at each position of the sweep.

The unknowns are the bushings' movements (see `contacts`), then the carriage's five: its shift along y and z at the
bushings' centroid, and its turns about x, y and z, each times `size` so that all are in mm. Where a belt pulls the
guides together, how far they come together stands before those five.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Indices
from ..loads.beam import beam_of
from ..loads.sharing import Sharing
from ..model import AxisModel
from .contacts import OFFSET, TILT, Contacts
from .linear import Coupled

FREEDOMS = 5
ROLL = 2
# A rail does not give at all. This much give, in mm/N, lets it be inverted, and is 1/5000 of the stiffest bushing's.
LEAST_GIVE = 1e-9


class Structure:
    def __init__(self, model: AxisModel, contacts: Contacts, positions: Array, sharing: Sharing) -> None:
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
        squeeze, self.pull = _squeeze(model, sharing)
        if self.pull:
            moves = np.concatenate([np.zeros((*moves.shape[:-1], 1)), moves], axis=-1)
            moves[:, OFFSET, :, 0] = squeeze
        count, shapes, _, shared = moves.shape

        tracks = [track for track in map(model.bushings_on, range(len(model.shafts))) if track]
        width = 2 * shapes * max(map(len, tracks))
        matrices = np.zeros((len(positions), len(tracks), width + shared, width + shared))
        self._misfit_loads = np.zeros((len(positions), count * shapes * 2 + shared))
        for k, track in enumerate(tracks):
            give, unloaded = _shaft(model, contacts, track, positions)
            stiffness = np.linalg.inv(give + LEAST_GIVE * np.eye(give.shape[1]))
            own = 2 * give.shape[1]
            # What the shaft must give is the carriage's movement, less what the balls take up.
            to_shaft = np.hstack([-np.eye(own, width), moves[track].reshape(own, shared)])
            to_forces = (stiffness + np.swapaxes(stiffness, 1, 2)) / 2 @ to_shaft.reshape(own // 2, -1)
            to_forces = to_forces.reshape(len(positions), own, -1)
            matrices[:, k] = to_shaft.T @ to_forces
            matrices[:, k, range(own, width), range(own, width)] = 1.0
            misfit = (unloaded.reshape(len(positions), 1, own) @ to_forces)[:, 0]
            self._misfit_loads[:, (2 * shapes * np.array(track)[:, None] + range(2 * shapes)).ravel()] = misfit[:, :own]
            self._misfit_loads[:, -shared:] += misfit[:, width:]
        # A freedom that moves no bushing is given a spring, and no load.
        idle = np.eye(FREEDOMS) - self._not_held * (self.scale > 0)
        matrices[:, 0, -FREEDOMS:, -FREEDOMS:] += 1e4 * idle
        if sharing.screw_stiffness is not None:
            matrices[:, 0, -2:, -2:] += sharing.screw_stiffness / size**2
        self.system = Coupled(matrices, tracks, 2 * shapes)

    def loads(self, on_carriage: Array, positions: Indices) -> Array:
        """The right-hand side, for on_carriage[state, 5] about the centroid at these indices into the sweep."""
        loads: Array = self._misfit_loads[positions]
        loads[:, -FREEDOMS:] += on_carriage @ self._left * self.scale
        loads[:, -FREEDOMS - 1] += self.pull
        return loads

    def carriage(self, x: Array) -> Array:
        """[..., 5]: its shift in mm and its turns in radians."""
        movement: Array = x[..., -FREEDOMS:] * self.scale
        return movement


def _carriage_map(centres: Array, contacts: Contacts) -> Array:
    """[bushing, shape, plane, 5]: how the carriage's five movements move each bushing."""
    x, y, z = centres.T
    moves = np.zeros((*contacts.shapes.shape[:2], 2, FREEDOMS))
    moves[:, OFFSET, :, :2] = np.eye(2)
    moves[:, OFFSET, 0, 2], moves[:, OFFSET, 0, 4] = -z, x
    moves[:, OFFSET, 1, 2], moves[:, OFFSET, 1, 3] = y, -x
    moves[:, TILT, 0, 4], moves[:, TILT, 1, 3] = contacts.arms, -contacts.arms
    return moves


def _squeeze(model: AxisModel, sharing: Sharing) -> tuple[Array, float]:
    """How the belts move each bushing [bushing, plane], those of one shaft alike; and the force behind that."""
    squeeze = np.zeros((len(model.bushings), 2))
    if sharing.belt is None:
        return squeeze, 0.0
    for track in filter(None, map(model.bushings_on, range(len(model.shafts)))):
        squeeze[track] = sharing.belt.forces[track].mean(axis=0)
    largest = float(np.abs(squeeze).max())
    if largest < 1e-6:
        return squeeze, 0.0
    return squeeze / largest, float((squeeze * sharing.belt.forces).sum()) / largest


def _shaft(model: AxisModel, contacts: Contacts, track: list[int], positions: Array) -> tuple[Array, Array]:
    """Each ball loads its shaft where it stands. Both results are in the shapes of the shaft's bushings.

    They are the give per unit force [position, i, j], and where the unloaded shaft lies [position, i, plane].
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
    stray = (x - model.centroid[0])[..., None] * np.array(shaft.skew)
    return project @ beam.influence(x, x) @ project.T, model.sense * project @ (sag + stray)
