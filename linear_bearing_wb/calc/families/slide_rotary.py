"""Slide rotary bushes, whose shaft may turn as it travels (NB)."""

from __future__ import annotations

import math

from ...parts.part import Part
from .base import Bands, Family


class SlideRotary(Family):
    """A ball bush that allows travel and rotation together. Its rating is for a million rotations."""

    allows_rotation = True
    comes_with_shaft = True
    pitch_diameter = 1.07
    usual_friction = 0.003
    grease = "lithium soap grease No. 0"

    def load_bands(self, part: Part) -> tuple[Bands, str]:
        """Return NB's load factors for slide rotary bushes, and their source."""
        return ((15.0, 1.5), (40.0, 2.0), (math.inf, 3.5)), "NB, Table E-5"


FAMILY = SlideRotary()
