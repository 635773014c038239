"""Slide tables and slide ways (NB)."""

from __future__ import annotations

from .base import Family


class SlideTable(Family):
    runs_on_rail = True
    takes_roll = True
    usual_friction = 0.003


FAMILY = SlideTable()
