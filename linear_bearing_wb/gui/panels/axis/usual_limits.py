"""Limits to start from, by kind of machine. They are the workbench's own: no maker or standard gives them."""

from __future__ import annotations

from typing import Mapping

from ....axes.guideway import guideway_of
from ....axes.settings import settings_of
from ....freecad_types import DocumentObject, UserValue
from ....objects.axis import set_axis
from ....objects.base.properties import assign
from ...qt import QT_TRANSLATE_NOOP

NEED_SHAFTS = ("max_deflection", "max_displacement", "min_frequency")  # a rail and its blocks are taken as rigid
KEYWORDS = ("min_static_safety", *NEED_SHAFTS)
GENERAL = QT_TRANSLATE_NOOP("Limits", "General machine")
POSITIONING = QT_TRANSLATE_NOOP("Limits", "Positioning slide")
# Life is left to the user, since it needs a duty. mm and Hz.
USUAL_LIMITS: dict[str, dict[str, float | None]] = {
    kind: dict(zip(KEYWORDS, limits))
    for kind, limits in {
        GENERAL: (2.0, 0.5, None, None),
        POSITIONING: (2.0, 0.2, None, None),
        QT_TRANSLATE_NOOP("Limits", "3D printer"): (2.0, 0.2, 0.2, 25.0),
        QT_TRANSLATE_NOOP("Limits", "Laser cutter or plotter"): (2.0, 0.3, 0.3, 20.0),
        QT_TRANSLATE_NOOP("Limits", "Router for wood and plastics"): (3.0, 0.1, 0.1, 40.0),
        QT_TRANSLATE_NOOP("Limits", "Light milling of metal"): (4.0, 0.02, 0.02, 80.0),
        QT_TRANSLATE_NOOP("Limits", "Measuring or optics"): (3.0, 0.01, 0.01, 50.0),
        QT_TRANSLATE_NOOP("Limits", "Handling or lifting"): (3.0, 1.0, None, None),
    }.items()
}
_NOTE = "The limits are the workbench's own starting values"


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
    kind = kind_with(settings)
    notes = [f"{_NOTE} ({kind}), from no maker or standard."] if kind else []
    present = [line for line in axis.Assumptions if line.startswith(_NOTE)]
    if present != notes:
        assign(axis, Assumptions=[*(line for line in axis.Assumptions if line not in present), *notes])
