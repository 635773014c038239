"""The formulas of a drive's belts, screws and motors."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator

from ...calc.result import Drive
from .families import figure_formula
from .formula import Formula


def drive_part_formulas(drive: Drive) -> Iterator[Formula]:
    """Yield the formula of every figure of the drive's parts, in the order of their working."""
    for part in drive.parts:
        for figure in part.figures:
            formula = figure_formula(figure)
            yield replace(formula, note=f"{figure.note} {formula.note}".strip())
