"""Figures in words, rounded as an engineer would."""

from __future__ import annotations

import re
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Iterator

from .. import units
from ..calc.result import AxisResult, BushingResult
from ..calc.rounding import figure, rounded_down

# Beyond these, dirt, grease and rust end a bushing's life long before fatigue does.
LONGEST_KM = 1_000_000.0
LONGEST_H = 1_000_000.0
HIGHEST_SAFETY = 100.0
NO_BALL_LIFE = "no ball life"


_IMPERIAL = {
    "mm": "in",
    "µm": "thou",
    "km": "mi",
    "N": "lbf",
    "kg": "lb",
    "m/s": "in/s",
    "m/s²": "in/s²",
    "kg/m³": "lb/in³",
    "MPa": "psi",
    "GPa": "ksi",
    "N/mm": "lbf/in",
    "N/µm": "lbf/thou",
    "N mm": "lbf in",
    "N m": "lbf in",
}
_NUMBER = r"-?\d+(?:,\d{3})*(?:\.\d+)?"
_TOLERANCE = r" [a-z]{1,2}\d{1,2}(?= x )"
# Figures that share one unit: "16 x 28 x 37 mm", "16 h6 x 489 mm", "from 328 to 318 mm".
_FIGURES = rf"(?<=from ){_NUMBER} to {_NUMBER}|(?:{_NUMBER}(?:{_TOLERANCE})? x )*{_NUMBER}"
_METRIC_FIGURE = re.compile(
    rf"(?<![\w.,/])({_FIGURES}) ({'|'.join(sorted(_IMPERIAL, key=len, reverse=True))})(?![\w/²³])"
)
_is_imperial: ContextVar[bool] = ContextVar("is_imperial", default=False)


@contextmanager
def in_units(imperial: bool) -> Iterator[None]:
    """Within this, every figure that is worded here is in inches and pounds, or in mm and N."""
    token = _is_imperial.set(imperial)
    try:
        yield
    finally:
        _is_imperial.reset(token)


def is_imperial() -> bool:
    return _is_imperial.get()


def shown_unit(unit: str) -> str:
    return _IMPERIAL.get(unit, unit) if is_imperial() else unit


def converted(value: float, unit: str) -> float:
    """`value`, which is in the metric `unit`, in `shown_unit(unit)`."""
    return units.convert(value, unit, shown_unit(unit))


def quantity(value: float | None, unit: str = "", digits: int = 3) -> str:
    return "unknown" if value is None else f"{figure(converted(value, unit), digits)} {shown_unit(unit)}".rstrip()


def sentence(text: str, digits: int = 3) -> str:
    """A finding or assumption. Its figures may be part of a user's label, so they stay, and inches stand beside."""

    def with_inches(found: re.Match[str]) -> str:
        figures, unit = re.sub(_TOLERANCE, "", found[1]), found[2]
        beside = re.sub(_NUMBER, lambda n: figure(converted(float(n[0].replace(",", "")), unit), digits), figures)
        return f"{found[0]} [{beside} {shown_unit(unit)}]"

    return _METRIC_FIGURE.sub(with_inches, text) if is_imperial() else text


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def _capped(value: float | None, most: float, unit: str, is_upper_bound: bool) -> str:
    if value is None:
        return "unknown"
    if is_upper_bound:
        return "unknown" if value > most else f"at most {quantity(value, unit)}"
    shown = f"{figure(rounded_down(converted(min(value, most), unit)))} {shown_unit(unit)}".rstrip()
    return f"more than {shown}" if value > most else shown


def life_km(value: float | None, is_upper_bound: bool = False) -> str:
    return _capped(value, LONGEST_KM, "km", is_upper_bound)


def life_h(value: float | None, is_upper_bound: bool = False) -> str:
    return _capped(value, LONGEST_H, "h", is_upper_bound)


def safety(value: float | None, is_upper_bound: bool = False) -> str:
    return _capped(value, HIGHEST_SAFETY, "", is_upper_bound)


def _why_not(result: AxisResult | BushingResult, plain: str) -> str:
    bushings = result.bushings if isinstance(result, AxisResult) else (result,)
    if any(bushing.part.is_plain for bushing in bushings):
        return plain
    if any(not bushing.part.is_rated for bushing in bushings):
        return "not rated"
    return "no load" if bushings and all(bushing.is_unloaded for bushing in bushings) else "unknown"


def life(result: AxisResult | BushingResult) -> str:
    """In km and, where they are known and tell more, hours."""
    if result.life_km is None:
        return _why_not(result, NO_BALL_LIFE)
    distance = life_km(result.life_km, result.life_is_upper_bound)
    if result.life_h is None or result.life_km > LONGEST_KM:
        return distance
    return f"{distance}, {life_h(result.life_h, result.life_is_upper_bound)}"


def static_safety(result: AxisResult | BushingResult) -> str:
    if result.static_safety is None:
        return _why_not(result, "not rated")
    return safety(result.static_safety, result.life_is_upper_bound)
