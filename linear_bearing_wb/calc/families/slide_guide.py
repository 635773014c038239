"""NB's slide guides, and any guide block that the user enters as a custom bearing."""

from __future__ import annotations

import re

from ...parts.names import name_key
from ...parts.part import Part
from .base import Family

_FULL_SIZE = re.compile(r"(S?GL|SGW)\d")


class SlideGuide(Family):
    """A block on a rail that is checked by NB's formulas."""

    runs_on_rail = True
    takes_roll = True
    takes_preload = True
    usual_friction = 0.006

    def friction(self, part: Part) -> float:
        """Return the friction coefficient.

        NB Table 1-22 has up to 0.003 for GL, SGL and SGW, and 0.006 for the miniature types.
        """
        names = (part.name, part.moment_coefficients.source if part.moment_coefficients else "")
        return part.friction or (0.003 if any(_FULL_SIZE.match(name_key(n)) for n in names) else self.usual_friction)


FAMILY = SlideGuide()
