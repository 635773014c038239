"""Whole machines from a seed, drawn as untidily as other people's, with the truth about what moves with what."""

from .judging import RIGHT, WARNED, WRONG, Verdict, judge
from .layouts import LAYOUTS, machine
from .model import ODDITIES
from .saving import FORMS, save

__all__ = ["FORMS", "LAYOUTS", "ODDITIES", "RIGHT", "WARNED", "WRONG", "Verdict", "judge", "machine", "save"]
