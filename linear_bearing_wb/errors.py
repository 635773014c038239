"""The error that bad input raises, and the checks that raise it."""

from __future__ import annotations

import math
from typing import Any

LARGEST = 1e15  # far beyond any machine, and small enough that a cubed load cannot overflow


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and is fit to show to the user."""


def finite(what: str, value: Any) -> float:
    """Return `value` as a float, refusing text, NaN and infinity."""
    try:
        number = math.nan if isinstance(value, (str, bool)) else float(value)
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    if not math.isfinite(number):
        raise InputError(f"{what} must be a finite number, not {value!r}.")
    if abs(number) > LARGEST:
        raise InputError(f"{what} must be between {-LARGEST:g} and {LARGEST:g}, not {number:g}.")
    return number


def positive(what: str, value: Any) -> float:
    number = finite(what, value)
    if number <= 0:
        raise InputError(f"{what} must be greater than zero, not {number:g}.")
    if number < 1 / LARGEST:
        raise InputError(f"{what} must be between {1 / LARGEST:g} and {LARGEST:g}, not {number:g}.")
    return number


def not_negative(what: str, value: Any) -> float:
    number = finite(what, value)
    if number < 0:
        raise InputError(f"{what} must not be negative, but is {number:g}.")
    return number


def triple(what: str, value: Any) -> tuple[float, float, float]:
    """Return a point or vector, given as any sequence of three numbers, as floats."""
    try:
        x, y, z = value
    except (TypeError, ValueError):
        raise InputError(f"{what} must be three numbers (x, y, z), not {value!r}.") from None
    return finite(f"{what} x", x), finite(f"{what} y", y), finite(f"{what} z", z)
