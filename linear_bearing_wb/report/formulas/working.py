"""Every figure of a result with its formula and the numbers put in, in the order in which they are found.

Coordinates are the axis's own: x along the travel, from the centroid of the bushings.
"""

from __future__ import annotations

from ...calc.result import AxisResult
from .beam import bending_formulas
from .displacement import displacement_formulas
from .drive import drive_part_formulas
from .duty import drive_formulas, motion_formulas
from .families import rail_formulas
from .formula import Formula, solved
from .life import factor_formulas, life_formulas, safety_formulas
from .load import mean_formulas, peak_formulas, peak_state
from .load_cases import case_formulas, mass_formulas
from .sleeve import sleeve_formulas

__all__ = ["Formula", "axis_formulas", "bushing_formulas", "rail_formulas", "shaft_formulas"]


def axis_formulas(result: AxisResult) -> list[Formula]:
    """Return the axis's formulas, with the load on the carriage in each case that gives a bearing its peak load."""
    if result.drive is None:
        return []
    shafts_move = solved(result)[0].shafts_move
    peaks = (peak_state(result, index) for index in range(len(result.bushings)))
    states = sorted({(case, position if shafts_move else 0) for case, position in peaks})
    return [
        *mass_formulas(result),
        *motion_formulas(result),
        *(formula for state in states for formula in case_formulas(result, *state)),
        *drive_formulas(result, result.drive),
        *drive_part_formulas(result.drive),
        *displacement_formulas(result),
    ]


def bushing_formulas(result: AxisResult, index: int) -> list[Formula]:
    """Return the formulas of one bushing or block, from its load to its life and static safety."""
    bushing = result.bushings[index]
    if bushing.factors is None:
        return []
    return [
        *peak_formulas(result, index),
        *mean_formulas(result, index),
        *factor_formulas(result, index, bushing.factors),
        *sleeve_formulas(result, index),
        *life_formulas(result, bushing, bushing.factors),
        *safety_formulas(result, bushing, bushing.factors),
    ]


def shaft_formulas(result: AxisResult, index: int) -> list[Formula]:
    """Return the formulas of one shaft's bending."""
    shaft = result.shafts[index]
    return [] if shaft.bending is None else list(bending_formulas(result, shaft, shaft.bending))
