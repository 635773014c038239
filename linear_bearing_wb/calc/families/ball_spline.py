"""Ball splines, which carry a torque about their shaft (NB)."""

from __future__ import annotations

from .base import Family


class BallSpline(Family):
    takes_roll = True
    has_torque_life = True
    usual_friction = 0.006


FAMILY = BallSpline()
