"""One line for each bushing and shaft that passes, for a machine with too many labels to show them whole."""

from __future__ import annotations

from ...calc.findings import PASS
from ...calc.result import AxisResult
from .. import wording
from .full import LabelText


def short_line(label: LabelText, result: AxisResult) -> str:
    """The name, the verdict and the main figure; empty for a label that must be shown whole."""
    if label.verdict != PASS:
        return ""
    figures = {shaft.key: wording.quantity(shaft.max_deflection, "mm") for shaft in result.shafts}
    for bushing in result.bushings:
        is_known = bushing.life_km is not None
        life = wording.life_km(bushing.life_km, bushing.life_is_upper_bound) if is_known else wording.life(bushing)
        figures[bushing.key] = life.replace("more than", ">")
    return f"{label.lines[0]}, {figures[label.target]}" if label.target in figures else ""
