"""The few figures that stand for a whole axis, wherever it is summed up."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator

from ...calc.contact.method import ROUGH_POSITIONS
from ...calc.result import AxisResult
from .amount import amount_of, frequency_amount
from .figure import BUSHING, SHAFT, ShownFigure
from .lives import LIFE as LIFE
from .lives import SAFETY as SAFETY
from .lives import life_figure, safety_figure, second_opinion_on_life

DEFLECTION, MOVEMENT, FREQUENCY, MASS, STROKE = "deflection", "movement", "frequency", "mass", "stroke"
TITLES = {
    LIFE: "Life",
    SAFETY: "Static safety",
    DEFLECTION: "Shaft deflection",
    MOVEMENT: "Tool movement",
    FREQUENCY: "Natural frequency",
    MASS: "Moving mass",
    STROKE: "Stroke",
}
MEANINGS = {
    LIFE: "The rated fatigue life of the bearing whose life is shortest.",
    SAFETY: "The static load rating divided by the peak load, for the bearing where this is lowest.",
    DEFLECTION: "The largest bending of any shaft, at the worst place in the stroke.",
    MOVEMENT: "How far the tool point is from where it is drawn, under the worst of the loads.",
    FREQUENCY: "The lowest natural frequency, with the drive included. Rings at this frequency after a knock.",
}
# The figures that a limit can be set on, with the `Limit.figure` of that limit
_LIMITS = {
    LIFE: "life",
    SAFETY: "static_safety",
    DEFLECTION: "deflection",
    MOVEMENT: "displacement",
    FREQUENCY: "frequency",
}
JUDGED = tuple(_LIMITS)


def has_estimated_mass(result: AxisResult) -> bool:
    """Return whether any of the moving mass is an estimate."""
    return result.model is not None and any(mass.estimate for mass in result.model.moving_masses)


def key_figure(result: AxisResult, key: str) -> ShownFigure | None:
    """Return one of the figures in `TITLES`, or None where the axis has no such figure, as rails have no shaft.

    Each is made only when it is asked for, because the natural frequency takes a solution of its own.
    """
    if not result.has_figures or (key == DEFLECTION and not result.shafts):
        return None
    limit = next((limit for limit in result.limits if limit.figure == _LIMITS.get(key)), None)
    return replace(_MAKERS[key](result), limit=limit, meaning=MEANINGS.get(key, ""))


def key_figures(result: AxisResult) -> Iterator[ShownFigure]:
    """Yield all the key figures that the axis has, in the order of `TITLES`."""
    return filter(None, (key_figure(result, key) for key in TITLES))


def _deciding_bushing(result: AxisResult, attribute: str) -> tuple[str, int]:
    values = [getattr(bushing, attribute) for bushing in result.bushings]
    value = getattr(result, attribute)
    return BUSHING, values.index(value) if value in values else 0


def _life(result: AxisResult) -> ShownFigure:
    other = second_opinion_on_life(result)
    life = replace(life_figure(result, other), formula=_deciding_bushing(result, "life_km"))
    if life.elastic and other and other.cycle and len(other.cycle.positions) == ROUGH_POSITIONS:
        return replace(life, elastic=replace(life.elastic, note=("solved roughly",)))
    return life


def _safety(result: AxisResult) -> ShownFigure:
    return replace(safety_figure(result), formula=_deciding_bushing(result, "static_safety"))


def _deflection(result: AxisResult) -> ShownFigure:
    index = [shaft.max_deflection for shaft in result.shafts].index(result.max_deflection)
    return ShownFigure(DEFLECTION, TITLES[DEFLECTION], amount_of(result.max_deflection, "mm"), formula=(SHAFT, index))


def _scope(result: AxisResult) -> tuple[str, ...]:
    """Rails with no bed under them are far stiffer than any machine, and their figures must say so."""
    return ("blocks alone",) if result.stiffness and result.stiffness.is_blocks_alone else ()


def _movement(result: AxisResult) -> ShownFigure:
    return ShownFigure(MOVEMENT, TITLES[MOVEMENT], amount_of(result.displacement, "mm"), _scope(result))


def _frequency(result: AxisResult) -> ShownFigure:
    lowest = result.stiffness.ringing.lowest if result.stiffness else None
    return ShownFigure(FREQUENCY, TITLES[FREQUENCY], frequency_amount(lowest), _scope(result))


def excited_figure(result: AxisResult) -> ShownFigure | None:
    """Return the natural frequency that the axis's own drive excites most, or None where it excites none."""
    excited = result.stiffness.ringing.excited if result.stiffness else None
    return None if excited is None else ShownFigure("excited", "Excited", frequency_amount(excited))


def _mass(result: AxisResult) -> ShownFigure:
    doubt = "incomplete" if result.is_mass_incomplete else "partly estimated" if has_estimated_mass(result) else ""
    return ShownFigure(MASS, TITLES[MASS], amount_of(result.moving_mass, "kg"), note=(doubt,) if doubt else ())


def _stroke(result: AxisResult) -> ShownFigure:
    return ShownFigure(STROKE, TITLES[STROKE], amount_of(result.stroke, "mm", 4))


_MAKERS = {
    LIFE: _life,
    SAFETY: _safety,
    DEFLECTION: _deflection,
    MOVEMENT: _movement,
    FREQUENCY: _frequency,
    MASS: _mass,
    STROKE: _stroke,
}
