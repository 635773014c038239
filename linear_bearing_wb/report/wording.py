"""Figures in words, rounded as an engineer would."""

from __future__ import annotations

from ..calc.result import AxisResult, BushingResult
from ..calc.rounding import figure, rounded_down

# Beyond these, dirt, grease and rust end a bushing's life long before fatigue does.
LONGEST_KM = 1_000_000.0
LONGEST_H = 1_000_000.0
HIGHEST_SAFETY = 100.0


def quantity(value: float | None, unit: str = "", digits: int = 3) -> str:
    return "unknown" if value is None else f"{figure(value, digits)} {unit}".rstrip()


def _capped(value: float | None, most: float, unit: str, is_upper_bound: bool) -> str:
    if value is None:
        return "unknown"
    if is_upper_bound:
        return "unknown" if value > most else f"at most {quantity(value, unit)}"
    return f"more than {quantity(most, unit)}" if value > most else quantity(rounded_down(value), unit)


def life_km(value: float | None, is_upper_bound: bool = False) -> str:
    return _capped(value, LONGEST_KM, "km", is_upper_bound)


def life_h(value: float | None, is_upper_bound: bool = False) -> str:
    return _capped(value, LONGEST_H, "h", is_upper_bound)


def safety(value: float | None, is_upper_bound: bool = False) -> str:
    return _capped(value, HIGHEST_SAFETY, "", is_upper_bound)


def _why_not(result: AxisResult | BushingResult) -> str:
    bushings = result.bushings if isinstance(result, AxisResult) else (result,)
    if any(not bushing.part.is_rated for bushing in bushings):
        return "not rated"
    return "no load" if bushings and all(bushing.is_unloaded for bushing in bushings) else "unknown"


def life(result: AxisResult | BushingResult) -> str:
    """In km and, where they are known and tell more, hours."""
    if result.life_km is None:
        return _why_not(result)
    distance = life_km(result.life_km, result.life_is_upper_bound)
    if result.life_h is None or result.life_km > LONGEST_KM:
        return distance
    return f"{distance}, {life_h(result.life_h, result.life_is_upper_bound)}"


def static_safety(result: AxisResult | BushingResult) -> str:
    if result.static_safety is None:
        return _why_not(result)
    return safety(result.static_safety, result.life_is_upper_bound)
