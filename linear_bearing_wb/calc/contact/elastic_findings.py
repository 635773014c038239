"""The elastic method's own findings, and what it assumes."""

from __future__ import annotations

import math
from typing import Iterator, Sequence

from ..findings import INFO, WARNING, Finding
from ..model import AxisModel, Bushing
from ..model.choices import STANDARD_GRAVITY
from ..rounding import against, figure
from .comparisons import is_skewed
from .detail import BushingDetail
from .hertz import DESIGN_STRESS
from .run import Run

PRELOAD_SHARE_OF_LOAD = 1 / 3  # PRAX
PRELOAD_SHARE_OF_RATING = 0.01  # NSK
# With a lower slope factor, less than half the life is left.
MUCH_TILT = 0.79


def findings_of(run: Run, details: Sequence[BushingDetail]) -> Iterator[Finding]:
    """Yield the findings on Hertz stress and preload, and a note if the life depends on estimated balls."""
    for bushing, detail, figures in zip(run.model.bushings, details, run.figures.bushings):
        for code, severity, message in (*_stress(detail), *_preload(bushing, detail, figures.peak_load or 0.0)):
            yield Finding(code, severity, bushing.name, f"{bushing.title} {message}", bushing.key)
    lives = [detail.life_km or math.inf for detail in details]
    shortest = details[lives.index(min(lives))]
    if shortest.balls.is_estimated and _is_tilted(shortest):
        message = (
            "Tilt shortens the life by more than half. How much depends on the loaded length of the ball rows, which "
            "is estimated: an error of 20 % there can halve or double the life. Set the ball diameter and the balls in "
            "a row, or allow a margin."
        )
        yield Finding("balls_estimated", INFO, run.model.name, message, run.model.key)


def _is_tilted(detail: BushingDetail) -> bool:
    return detail.slope_factor is not None and detail.slope_factor < MUCH_TILT


def _stress(detail: BushingDetail) -> Iterator[tuple[str, str, str]]:
    low, high = DESIGN_STRESS
    if detail.hertz_stress <= low:
        return
    is_over = detail.hertz_stress > high
    stress, _ = against(detail.hertz_stress, high if is_over else low)
    remedy = "Use a larger bushing, or lower the load."
    if _is_tilted(detail):
        remedy = "Stiffen or align the shaft, and carry any moment with two bushings that are well apart."
    yield (
        "hertz_stress",
        WARNING if is_over else INFO,
        f"has {'an estimated' if detail.balls.is_estimated else 'a'} Hertz stress of {stress} MPa "
        f"({figure(detail.hertz_stress / STANDARD_GRAVITY)} kgf/mm²), {'above' if is_over else 'within'} PRAX's range "
        f"for the highest design value, {figure(low, 4)} to {figure(high, 4)} MPa. {remedy}",
    )


def _preload(bushing: Bushing, detail: BushingDetail, peak_load: float) -> Iterator[tuple[str, str, str]]:
    usual = max(PRELOAD_SHARE_OF_LOAD * peak_load, PRELOAD_SHARE_OF_RATING * (bushing.part.dynamic_rating or 0.0))
    if detail.preload > usual:
        preload, limit = against(detail.preload, usual)
        yield (
            "preload",
            WARNING,
            f"has {figure(-1000 * bushing.clearance)} µm of preload, about {preload} N on each row. A third of the "
            f"load (PRAX) or 1 % of C (NSK) is usual, here at most {limit} N. Choose a looser fit.",
        )


def assumptions_of(model: AxisModel, details: Sequence[BushingDetail]) -> Iterator[str]:
    """Yield a sentence for each assumption of the elastic method."""
    yield "The elastic method takes the carriage, the housings, the sleeves and the supports as rigid."
    for detail in details:
        balls = detail.balls
        if balls.is_estimated:
            count = f"{balls.per_row} loaded balls in a row{' (estimated)' if balls.count_is_estimated else ''}"
            size = f"{figure(balls.diameter, 2)} mm{' (estimated)' if balls.diameter_is_estimated else ''}"
            yield f"{detail.part} is taken to have {count}, each of {size}."
        if detail.rows_are_assumed:
            yield f"The elastic method takes {detail.rows} ball rows for {detail.part}, the fewest usual at its bore."
    if not any(bushing.clearance for bushing in model.bushings):
        yield "The bushings have neither clearance nor preload, as in the makers' ratings."
    if is_skewed(model):
        yield "The carriage fits the shafts where it is drawn, and its bushings are parallel to the travel."
