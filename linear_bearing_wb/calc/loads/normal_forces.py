"""The forces that press each bushing onto its guide, from which its friction follows.

The makers' load sharing takes all bushings as equal and rates a touching pair by its moment. Friction needs the real
contact forces: a stiffer shaft takes more of a couple, and a single bush bears on its two ends.
"""

from __future__ import annotations

from typing import Sequence

import numpy as np

from ..arrays import Array
from ..families import family_of
from ..model import AxisModel, Bushing
from ..model.layout import tracks_of
from .beam import COUPLE, SLOPE, beam_of
from .sharing import NARROWEST_RAIL, Sharing, balance_of, lies_on_one_line, sharing_from

RIGID_GUIDE = 1e-11  # rad per N mm: less than any shaft that bends, and the same for all guides that do not
LOOSE_GUIDE = 1e-6  # the stiffness of a guide that is still within its play, as a share of one that bears


def guide_stiffnesses(model: AxisModel, position: float) -> list[float]:
    """Return for each bushing how stiffly its guide resists a couple, in N mm per radian.

    `position` is that of the carriage, in mm from where it is drawn.
    """
    stiffnesses = [1 / RIGID_GUIDE] * len(model.bushings)
    for index, shaft in enumerate(model.shafts):
        on_it = model.bushings_on(index)
        if on_it:
            at = [sum(model.bushings[i].center[0] for i in on_it) / len(on_it) + model.sense * position]
            compliance = abs(float(beam_of(shaft).influence(at, at, SLOPE, COUPLE)[0, 0]))
            for i in on_it:
                stiffnesses[i] = 1 / (compliance + RIGID_GUIDE)
    return stiffnesses


def with_one_guide_bearing(model: AxisModel) -> list[list[float]]:
    """Return the bushings' relative stiffnesses for each guide that may take up its play before the others do.

    A guide whose bushings reach over less than half the length of another's can turn further within its play.
    """
    tracks, bushings = tracks_of(model.bushings), model.bushings
    reaches = [bushings[t[-1]].center[0] - bushings[t[0]].center[0] + bushings[t[0]].length for t in tracks]
    return [
        [1.0 if i in track else LOOSE_GUIDE for i in range(len(bushings))]
        for track, reach in zip(tracks, reaches)
        if len(tracks) > 1 and reach >= max(reaches) / 2
    ]


def contact_sharing(model: AxisModel, stiffnesses: Sequence[float]) -> Sharing:
    """Return how a rigid carriage shares its load among bushings that are springs of these relative stiffnesses."""
    of_bushing = dict(zip(model.bushings, stiffnesses))
    return sharing_from(model, lambda bushings: _on_springs(bushings, np.array([of_bushing[b] for b in bushings])))


def _on_springs(bushings: tuple[Bushing, ...], stiffnesses: Array) -> tuple[Array, Array]:
    """Return the maps from the load to the forces [bushing, 2, 5] and to the moments [bushing, 3, 5]."""
    count = len(bushings)
    centres = np.array([bushing.center for bushing in bushings], dtype=float)
    centres -= centres.mean(axis=0)
    if lies_on_one_line(centres):
        centres[:, 1:] = 0.0
    springs = stiffnesses / stiffnesses.max()
    balance = np.hstack([balance_of(centres), np.tile(np.eye(5)[:, 2:], count)])
    diagonal = np.concatenate([np.repeat(springs, 2), (springs[:, None] * _own_levers(bushings, centres) ** 2).ravel()])
    stiffness = (balance * diagonal) @ balance.T
    scale = 1 / np.sqrt(np.where(np.diag(stiffness) > 0, np.diag(stiffness), 1.0))
    compliance = scale[:, None] * np.linalg.pinv(scale[:, None] * stiffness * scale, rcond=1e-12) * scale
    maps = diagonal[:, None] * balance.T @ compliance
    return maps[: 2 * count].reshape(count, 2, 5), maps[2 * count :].reshape(count, 3, 5)


def _own_levers(bushings: tuple[Bushing, ...], centres: Array) -> Array:
    """Return [bushing, 3]: how far from its centre a bushing bears under its own roll, pitch and yaw, in mm.

    Two on one guide bear at their centres, as the makers' 2:1 rule has it.
    """
    are_alone = len(tracks_of(bushings)) == len(bushings)
    gauge = 2 * float(np.sqrt((centres[:, 1:] ** 2).sum(axis=1).mean()))
    levers = np.zeros((len(bushings), 3))
    for row, bushing in zip(levers, bushings):
        row[0] = max(max(bushing.part.bore, NARROWEST_RAIL) - gauge, 0.0) / 2 * family_of(bushing.part).takes_roll
        row[1:] = bushing.length / 2 * are_alone
    return levers
