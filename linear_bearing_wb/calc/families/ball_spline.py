"""Ball splines, which carry a torque about their shaft (NB)."""

from __future__ import annotations

from .base import Family


class BallSpline(Family):
    """A nut on a grooved shaft. It has a second life for the torque that it carries."""

    takes_roll = True
    has_torque_life = True
    usual_friction = 0.006


FAMILY = BallSpline()
