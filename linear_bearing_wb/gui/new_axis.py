"""An axis as the window makes it: with limits to start from and, in an Assembly, joints for its carriage."""

from __future__ import annotations

from typing import Sequence

from .. import api
from ..freecad_types import Document, DocumentObject
from ..objects.assembly.draggable import fix_carriage_to_bushings
from ..scene.members import Reference
from . import preferences
from .panels.axis.usual_limits import give_first_limits


def new_axis(doc: Document, bushings: Sequence[Reference], carriage: Sequence[Reference]) -> DocumentObject:
    """Make an axis with the user's preferences and first limits, and return it."""
    axis = api.add_axis(doc, bushings, carriage, **preferences.axis_defaults())
    give_first_limits(axis)
    fix_carriage_to_bushings(axis)
    return axis
