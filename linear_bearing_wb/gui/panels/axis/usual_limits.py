"""Limits to start from, by kind of machine. They are the workbench's own: no maker or standard gives them."""

from __future__ import annotations

from typing import Mapping

from ....axes.guideway import guideway_of
from ....axes.settings import settings_of
from ....calc.model.machine_kinds import MACHINE_KINDS
from ....freecad_types import DocumentObject, UserValue
from ....objects.axis import set_axis
from ....objects.machine_setup import LIMITS_NOTE, note_starting_values
from ...qt import QT_TRANSLATE_NOOP

NEED_SHAFTS = ("max_deflection",)
KEYWORDS = ("min_static_safety", *NEED_SHAFTS, "max_displacement", "min_frequency")
GENERAL = QT_TRANSLATE_NOOP("Limits", "General machine")
POSITIONING = QT_TRANSLATE_NOOP("Limits", "Positioning slide")
# The other titles of calc/model/machine_kinds.py, where the tools for translation can find them.
QT_TRANSLATE_NOOP("Limits", "3D printer")
QT_TRANSLATE_NOOP("Limits", "Laser cutter or plotter")
QT_TRANSLATE_NOOP("Limits", "Router for wood and plastics")
QT_TRANSLATE_NOOP("Limits", "Light milling of metal")
QT_TRANSLATE_NOOP("Limits", "Small lathe")
QT_TRANSLATE_NOOP("Limits", "Measuring or optics")
QT_TRANSLATE_NOOP("Limits", "Handling or lifting")
# Life is left to the user, since it needs a duty.
USUAL_LIMITS = {kind.title: kind.requirements() for kind in MACHINE_KINDS.values()}


def kind_with(settings: Mapping[str, UserValue]) -> str | None:
    """The kind of machine whose limits these are, if any."""
    limits = {keyword: settings.get(keyword) and round(settings[keyword], 9) for keyword in KEYWORDS}
    return next((kind for kind, usual in USUAL_LIMITS.items() if usual == limits), None)


def give_first_limits(axis: DocumentObject) -> None:
    """Where an axis on shafts has no limit, a general machine's, so that a gross sag does not pass."""
    if guideway_of(axis).shafts and not any(settings_of(axis)[keyword] for keyword in KEYWORDS):
        set_axis(axis, **USUAL_LIMITS[GENERAL])
        note_whose_limits(axis, USUAL_LIMITS[GENERAL])


def note_whose_limits(axis: DocumentObject, settings: Mapping[str, UserValue]) -> None:
    """Keep a line among the axis's assumptions, and so in its report, for as long as the limits are ours."""
    note_starting_values(axis, LIMITS_NOTE, kind_with(settings))
