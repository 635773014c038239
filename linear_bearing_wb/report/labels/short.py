"""One line for each bushing and shaft that passes, for a machine with too many labels to show them whole."""

from __future__ import annotations

from ...calc.findings import PASS
from ..view.axis import AxisView
from ..view.formatter import Room, current_formatter
from .full import LabelText


def short_line(label: LabelText, view: AxisView) -> str:
    """Return the name, the verdict and the main figure. It is empty for a label that must be shown whole."""
    figures = {part.result.key: part.figures["deflection"] for part in view.shafts}
    figures.update({part.result.key: part.figures["life"] for part in view.bushings})
    figure = figures.get(label.target)
    if label.verdict != PASS or figure is None:
        return ""
    second = (", elastic ", figure.elastic.amount) if figure.elastic else ()
    return current_formatter().text((label.lines[0], ", ", figure.amount, *second), Room.SHORT)
