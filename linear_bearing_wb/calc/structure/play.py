"""How far the tool can be moved with no force at all, within the bushings' clearance."""

from __future__ import annotations

import itertools

import numpy as np

from ...parts.fits import limits
from ..arrays import Array, magnitude
from ..families import family_of
from ..loads.sharing import held_points
from ..model import AxisModel, Bushing
from .bearings import guide_width, reach
from .constraints import is_free_to_roll, needs_tilt, tool_map
from .rigid_body import ROLL, X, rigid_map

USUAL_SHAFT = "h6"  # the class that bushings are made for
DRAWN_EXACTLY = 0.002  # mm
ROUNDS = 40
_TURNS = (8, 14, 20)  # the rounds after which each push is turned
# The axes and the diagonals between them
_DIRECTIONS = np.array([d for d in itertools.product((-1.0, 0.0, 1.0), repeat=3) if d > (0, 0, 0)])
_DIRECTIONS /= np.linalg.norm(_DIRECTIONS, axis=1, keepdims=True)


def undersize(model: AxisModel, bushing: Bushing) -> float:
    """How much thinner than the bushing's bore its shaft is drawn."""
    missing = 0.0 if bushing.shaft is None else bushing.part.bore - model.shafts[bushing.shaft].diameter
    return missing if missing > DRAWN_EXACTLY else 0.0


def play_of(model: AxisModel, bushing: Bushing) -> float:
    """In mm on the diameter. A clearance that the user has set replaces the part's and the shaft's tolerance."""
    drawn = undersize(model, bushing)
    if bushing.clearance:
        return max(2 * bushing.clearance + drawn, 0.0)
    if bushing.shaft is not None and not drawn and model.shafts[bushing.shaft].tolerance not in ("", USUAL_SHAFT):
        shaft = model.shafts[bushing.shaft]
        usual, own = (limits(name, shaft.diameter).lower for name in (USUAL_SHAFT, shaft.tolerance))
        drawn = 0.0 if usual is None or own is None else max(usual - own, 0.0) / 1000
    return (bushing.part.max_play or 0.0) + drawn


def play_terms(model: AxisModel, plays: list[float], ends: tuple[float, float]) -> tuple[Array, Array]:
    """The play at each contact, and its lever on the tool in the loosest direction. Their products add up to the play.

    Any balance of a unit push at the tool bounds its play by the sum of play x contact force. The least such bound
    is the play itself, and reweighted least squares finds it.
    """
    if not any(plays):
        return np.zeros(0), np.zeros(0)
    points, gaps = _contacts(model, plays)
    places = np.array(ends if model.shafts_move else (0.0,))
    pushes = rigid_map(points - model.centroid - places[:, None, None] * (1.0, 0.0, 0.0))[:, :, 1:]
    held = rigid_map(np.array(held_points(model)) - model.centroid)[:, X]
    if is_free_to_roll(model):
        held = np.vstack([held, np.eye(6)[ROLL]])
    _, strengths, basis = np.linalg.svd(held)
    free = basis[int((strengths > 1e-6).sum()) :].T
    pushes, to_tool = (pushes @ free)[:, None], tool_map(model) @ free
    directions = np.broadcast_to(_DIRECTIONS, (len(places), *_DIRECTIONS.shape))
    levers: Array = np.ones((len(places), len(_DIRECTIONS), len(gaps)))
    for done in range(ROUNDS):
        weights = (levers + 1e-6) / np.maximum(gaps, 1e-4 * gaps.max())
        system = np.einsum("pdc,pdcik,pdcil->pdkl", weights, pushes, pushes)
        movement = np.linalg.solve(system, (directions @ to_tool)[..., None])
        levers = weights * magnitude((pushes @ movement[:, :, None])[..., 0])
        if done in _TURNS:  # the tool goes at least as far when it is pushed the way that it went
            went = movement[..., 0] @ to_tool.T + 1e-12 * directions
            directions = went / np.linalg.norm(went, axis=-1, keepdims=True)
    levers = levers.reshape(-1, len(gaps))
    return gaps, levers[(levers @ gaps).argmax()]


def _contacts(model: AxisModel, plays: list[float]) -> tuple[Array, Array]:
    """A pin is one contact. A bushing that holds its own tilt touches at both ends, and a block at its corners."""
    points, gaps, tilts = [], [], needs_tilt(model)
    for bushing, play in zip(model.bushings, plays):
        part, angle = bushing.part, bushing.orientation
        along = (-reach(part), reach(part)) if tilts or bushing.shaft is None else (0.0,)
        across = (-guide_width(part) / 2, guide_width(part) / 2) if family_of(part).takes_roll else (0.0,)
        for x, side in itertools.product(along, across):
            points.append(np.add(bushing.center, (x, side * np.sin(angle), -side * np.cos(angle))))
            gaps.append(play)
    return np.array(points), np.array(gaps)
