"""A screw's efficiency, when the motor drives it and when the load does."""

from __future__ import annotations

import math

from ...parts.screws import Screw
from ..figure import Figure
from .working import THK, worked

SLIDING_FRICTION = (0.1, 0.2)  # the range that THK charts for sliding nuts
BALL_EFFICIENCY, BALL_BACK_EFFICIENCY = 0.9, 0.8  # NBS; the first is also the least of THK's range
_DRIVING, _BACK = "Efficiency of the screw", "Efficiency of the screw when the load drives it"


def lead_tangent(screw: Screw) -> float | None:
    """Return the tangent of the lead angle, or None without a lead."""
    return screw.lead and screw.lead / (math.pi * (screw.pitch_diameter or screw.diameter))


def efficiencies(screw: Screw, friction: float | None) -> tuple[Figure, Figure] | None:
    """Return the efficiency driving and driven back, or None without a lead. Below zero the screw locks itself."""
    tangent = lead_tangent(screw)
    if tangent is None:
        return None
    if screw.has_balls and friction is None:
        return (
            worked("efficiency", _DRIVING, BALL_EFFICIENCY, "", "η", source="THK, NBS"),
            worked("back_efficiency", _BACK, BALL_BACK_EFFICIENCY, "", "η'", source="NBS"),
        )
    mu = friction or max(SLIDING_FRICTION)
    terms = mu, tangent, mu, tangent
    driving = "η = (1 - µ × tan α) / (1 + µ / tan α) := (1 - {} × {}) / (1 + {} / {})"
    back = "η' = (1 - µ / tan α) / (1 + µ × tan α) := (1 - {} / {}) / (1 + {} × {})"
    angle = "α is the lead angle: tan α is the lead over π times the pitch diameter."
    locks = "Below zero the screw locks itself, and the motor must drive the load down as well."
    return (
        worked(
            "efficiency", _DRIVING, (1 - mu * tangent) / (1 + mu / tangent), "", driving, terms, source=THK, note=angle
        ),
        worked(
            "back_efficiency", _BACK, (1 - mu / tangent) / (1 + mu * tangent), "", back, terms, source=THK, note=locks
        ),
    )


def is_driven_back(screw: Screw, friction: float | None) -> bool | None:
    """Return whether a load along the screw turns it. None is where that depends on the friction or the lead."""
    tangent = lead_tangent(screw)
    if screw.has_balls and friction is None:
        return True
    if tangent is None:
        return None
    least, most = (friction, friction) if friction else SLIDING_FRICTION
    return True if tangent > most else False if tangent <= least else None
