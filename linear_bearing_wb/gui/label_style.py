"""How a result label looks, and how large FreeCAD draws it."""

from __future__ import annotations

import math
from typing import Sequence

from ..calc.findings import FAIL, PASS, WARNING
from ..freecad_types import DocumentObject
from . import preferences
from .overlay import has_coin
from .qt import QtGui

BLACK, WHITE = (0.0, 0.0, 0.0), (1.0, 1.0, 1.0)
# Background and text. The line takes the background's colour, so each must show on white and on black. A failure
# is the only dark one, which tells it from a pass for those who cannot tell red from green.
COLOURS = {
    PASS: ((0.42, 0.76, 0.47), BLACK),
    WARNING: ((1.0, 0.69, 0.13), BLACK),
    FAIL: ((0.82, 0.1, 0.1), WHITE),
}


def style_label(label: DocumentObject) -> None:
    """Colour a label by its verdict. A font size that the user has chosen stays."""
    view = label.ViewObject
    if has_coin():
        from .overlay.hidden_labels import hidden_labels_of
        from .overlay.label_nodes import dress

        dress(view)
        if getattr(label, "Brief", False):
            hidden_labels_of(label.Document)
    background, text = COLOURS.get(label.Verdict, COLOURS[WARNING])
    if _is_alike(view.BackgroundColor, background):
        return
    if not any(_is_alike(view.BackgroundColor, ours) for ours, _ in COLOURS.values()):
        view.FontSize = preferences.get("LabelFontSize")
    view.BackgroundColor, view.TextColor = background, text


def text_size(label: DocumentObject, lines: Sequence[str]) -> tuple[int, int]:
    """Return the width and height of a label's text in pixels, without the frame."""
    metrics = QtGui.QFontMetrics(QtGui.QFont(label.ViewObject.FontName, int(label.ViewObject.FontSize)))
    return max(map(metrics.horizontalAdvance, lines), default=0), metrics.height() * len(lines)


def _is_alike(colour: Sequence[float], other: Sequence[float]) -> bool:
    return math.dist(colour[:3], other) < 0.01  # a file keeps 8 bits of each
