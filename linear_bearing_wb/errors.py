"""The error that bad input raises, and the checks that raise it."""

from __future__ import annotations

import itertools
import math

from .freecad_types import UserValue

LARGEST = 1e15  # far beyond any machine, and small enough that a cubed load cannot overflow
ABSOLUTE_ZERO = -273.15  # °C


class InputError(ValueError):
    """This error is raised for input that cannot be used. Its message names the cause, and can be shown to the user."""


def is_quantity(value: UserValue) -> bool:
    """Return whether the value is a FreeCAD Quantity. This does not import FreeCAD, so the calculation can use it."""
    return type(value).__name__ == "Quantity" and hasattr(value, "getValueAs")


def in_unit(what: str, value: UserValue, unit: str | None) -> UserValue:
    """Return a FreeCAD Quantity as a number of `unit`, and anything else as it is.

    "" is a plain number. None takes a length or an angle, in which FreeCAD's own units are ours.
    """
    if not is_quantity(value):
        return value
    if not any(value.Unit.Signature):
        return value.Value
    for each in ("mm", "deg") if unit is None else (unit,):
        one = type(value)("1 K" if each == "°C" else each if each.startswith("1/") else f"1 {each}")
        if one.Unit == value.Unit:
            return value.Value / one.Value + (ABSOLUTE_ZERO if each == "°C" else 0.0)
    wanted = f"in {unit} or a unit of that kind" if unit else "a plain number"
    raise InputError(f"{what} must be {wanted}, not {value}.")


def finite(what: str, value: UserValue, unit: str | None = None) -> float:
    """Return `value` as a float, refusing text, NaN and infinity. A FreeCAD Quantity is converted to `unit`."""
    if type(value) is float and -LARGEST <= value <= LARGEST:
        return value
    value = in_unit(what, value, unit)
    try:
        number = math.nan if isinstance(value, (str, bytes, bool)) else float(value)
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    if not math.isfinite(number):
        raise InputError(f"{what} must be a finite number, not {value!r}.")
    if abs(number) > LARGEST:
        raise InputError(f"{what} must be between {-LARGEST:g} and {LARGEST:g}, not {number:g}.")
    return number


def positive(what: str, value: UserValue, unit: str | None = None) -> float:
    """Return `value` as a float in `unit`. Raises InputError, naming `what`, unless it is greater than zero."""
    number = finite(what, value, unit)
    if number <= 0:
        raise InputError(f"{what} must be greater than zero, not {number:g}.")
    if number < 1 / LARGEST:
        raise InputError(f"{what} must be between {1 / LARGEST:g} and {LARGEST:g}, not {number:g}.")
    return number


def not_negative(what: str, value: UserValue, unit: str | None = None) -> float:
    """Return `value` as a float in `unit`. Raises InputError, naming `what`, if it is negative."""
    number = finite(what, value, unit)
    if number < 0:
        raise InputError(f"{what} must not be negative, but is {number:g}.")
    return number


def triple(what: str, value: UserValue, unit: str | None = None) -> tuple[float, float, float]:
    """Return a point or vector, given as any sequence of three numbers, as floats."""
    try:
        x, y, z = [] if isinstance(value, (bytes, dict, set, frozenset)) else list(itertools.islice(value, 4))
    except (TypeError, ValueError):
        raise InputError(f"{what} must be three numbers (x, y, z), not {value!r}.") from None
    return finite(f"{what} x", x, unit), finite(f"{what} y", y, unit), finite(f"{what} z", z, unit)


def switch(what: str, value: UserValue) -> bool:
    """Return True or False; None is False. Text is refused, as "False" would count as true."""
    if value is None or (hasattr(value, "__bool__") and not hasattr(value, "__len__") and value in (0, 1)):
        return bool(value)
    raise InputError(f"{what} must be True or False, not {value!r}.")
