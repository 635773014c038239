"""An axis's figures that are no limit and belong to no one table, each from the part that decides it."""

from __future__ import annotations

from typing import Iterator, NamedTuple

from ....calc.result import AxisResult
from ...qt import translate
from ...widgets import shown
from .formulas import AXIS, BUSHING


class Row(NamedTuple):
    title: str
    text: str
    value: float | None = None  # finds its formula
    subject: str = AXIS
    part: int = 0


def more_figures(result: AxisResult) -> list[Row]:
    return [*_of_the_axis(result), *_of_the_family(result)] if result.has_figures else []


def _rows(*figures: tuple[str, float | None, str]) -> Iterator[Row]:
    return (Row(title, shown(value, unit), value) for title, value, unit in figures if value is not None)


def _of_the_axis(result: AxisResult) -> Iterator[Row]:
    drive = result.drive
    moves = translate("Axis", "Displacement, shafts alone")
    if result.displacement_includes_bushings:
        moves = translate("Axis", "Displacement, shafts and bushings")
    yield from _rows(
        (translate("Axis", "Free travel"), result.free_travel, "mm"),
        (moves, result.displacement, "mm"),
        (translate("Axis", "Peak thrust"), drive.peak_thrust if drive else None, "N"),
        (translate("Axis", "RMS thrust"), drive.rms_thrust if drive else None, "N"),
        (translate("Axis", "Lubricate every"), result.relubrication_h, "h"),
    )


def _of_the_family(result: AxisResult) -> Iterator[Row]:
    """Such as a plain bush's pressure and pv: the largest of each."""
    largest: dict[str, Row] = {}
    for index, bushing in enumerate(result.bushings):
        for own in bushing.figures:
            if own.key not in largest or own.value > (largest[own.key].value or 0.0):
                largest[own.key] = Row(own.title, shown(own.value, own.unit), own.value, BUSHING, index)
    yield from largest.values()
    for rail in result.rails[:1]:
        yield from (Row(own.title, shown(own.value, own.unit), own.value) for own in rail.figures)
