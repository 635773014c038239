"""Limits to start from, by kind of machine. They are the workbench's own: no maker or standard gives them."""

from __future__ import annotations

from typing import Mapping

from ....axes.guideway import guideway_of
from ....axes.settings import settings_of
from ....calc.model.machine_kinds import MACHINE_KINDS
from ....freecad_types import DocumentObject, UserValue
from ....objects.axis import set_axis
from ....objects.machine_setup import LIMITS_NOTE, note_starting_values, starting_limits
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


def limits_of(kind: str, on_rails: bool) -> dict[str, UserValue]:
    """Return the limits of the kind of machine with this title, by the keywords of `set_axis`."""
    return starting_limits(next(each for each in MACHINE_KINDS.values() if each.title == kind), on_rails)


def kind_with(settings: Mapping[str, UserValue]) -> str | None:
    """Return the kind of machine whose limits these are, on shafts or on rails, if there is one."""
    limits = {keyword: settings.get(keyword) and round(settings[keyword], 9) for keyword in KEYWORDS}
    return next((kind for kind in USUAL_LIMITS if limits in (limits_of(kind, False), limits_of(kind, True))), None)


def give_first_limits(axis: DocumentObject) -> None:
    """Give an axis that has no limits those of a general machine, so that a very large sag does not pass."""
    if not any(settings_of(axis)[keyword] for keyword in KEYWORDS):
        limits = limits_of(GENERAL, on_rails=not guideway_of(axis).shafts)
        set_axis(axis, **limits)
        note_whose_limits(axis, limits)


def note_whose_limits(axis: DocumentObject, settings: Mapping[str, UserValue]) -> None:
    """Note among the axis's assumptions that the limits are the workbench's own, for as long as they are."""
    note_starting_values(axis, LIMITS_NOTE, kind_with(settings))
