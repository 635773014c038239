"""Slide tables and slide ways (NB)."""

from __future__ import annotations

from .base import Family


class SlideTable(Family):
    """A table on crossed rollers or balls that has its own rails."""

    runs_on_rail = True
    takes_roll = True
    usual_friction = 0.003


FAMILY = SlideTable()
