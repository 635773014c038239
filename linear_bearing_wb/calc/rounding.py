"""The rounding of figures for messages and reports."""

from __future__ import annotations

import math

# A longer life is not written out: dirt, grease and rust end it long before fatigue does.
LONGEST_LIFE_KM = 1_000_000.0


def figure(value: float, digits: int = 3) -> str:
    """Return the value with this many significant digits and no exponent, such as 13,400 or 0.0593."""
    rounded = float(f"{value:.{digits}g}")
    if abs(rounded) < 1e-9:
        return "0"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(rounded))))
    text = f"{rounded:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def rounded_down(value: float) -> float:
    """Round down to three significant digits, so that a life or a safety never looks better than it is."""
    if value <= 0:
        return 0.0
    step = 10.0 ** (math.floor(math.log10(value)) - 2)
    return math.floor(value / step + 1e-6) * step


def short_of(value: float, required: float) -> tuple[str, str]:
    """Return a life or a safety, rounded down, and the requirement that it misses, both as text."""
    shown = rounded_down(value)
    return against(shown if shown < required else value, required)


def against(value: float, limit: float) -> tuple[str, str]:
    """Return a value and its limit as text, with enough digits to tell the two apart."""
    digits = next((n for n in range(3, 8) if figure(value, n) != figure(limit, n)), 3)
    return figure(value, digits), figure(limit, max(digits, 5) if float(limit).is_integer() else digits)
