"""Figures in the user's unit schema and number format.

Each kind of figure keeps one unit. FreeCAD's own choice changes with the size, so an empty force field would be in mN.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import ContextManager

import FreeCAD as App

from ..parts.shafts import standard_size
from ..report.view.amount import Amount
from ..report.view.formatter import NO_BREAK_SPACE, Formatter, formatted_by
from ..scene.schema import is_imperial_schema
from ..units import read
from .qt import QtCore

# Our unit: the imperial one, where an imperial schema has none. Any other unit, such as "h" or "%", is never converted.
CONVERTED = {
    "mm": "in",
    "N": "lbf",
    "kg": "lb",
    "m/s": "in/s",
    "m/s^2": "in/s^2",
    "kg/m^3": "lb/in^3",
    "MPa": "psi",
    "deg": "deg",
}
_SPELLED = {'"': "in", "'": "ft"}
_METRIC_LENGTHS = ("mm", "cm", "m")


def internal_scale(unit: str) -> float:
    """Return how many of FreeCAD's internal units make one `unit`."""
    return float(App.Units.Quantity(f"1 {unit}").Value) if unit in CONVERTED else 1.0


def user_unit(unit: str) -> tuple[str, float]:
    """Return the unit that the user's schema shows in place of `unit`, and how many of `unit` make one of it."""
    if unit not in CONVERTED:
        return unit, 1.0
    name = _preferred(unit)
    is_imperial = _preferred("mm") not in _METRIC_LENGTHS
    if is_imperial and re.search(r"mm|kg|mph|min\^2", name):
        name = CONVERTED[unit]
    elif "*" in name or name == "kg/mm^3":  # the schema has no name for it
        name = unit
    return name, App.Units.Quantity(f"1 {name}").Value / internal_scale(unit)


def user_formatter() -> Formatter:
    """Return the formatter for the user's unit schema and decimal sign."""
    return _formatter(App.Units.getSchema(), QtCore.QLocale().decimalPoint())


@lru_cache(maxsize=None)
def _formatter(schema: int, decimal_mark: str) -> Formatter:
    """`schema` is the number of the current unit schema, from which FreeCAD takes the units."""
    chosen = {_typeset(unit): (_typeset(user_unit(unit)[0]), user_unit(unit)[1]) for unit in CONVERTED}
    # A space between thousands cannot be taken for a decimal sign.
    return Formatter(is_imperial_schema(), decimal_mark, NO_BREAK_SPACE, chosen)


def _typeset(unit: str) -> str:
    return unit.replace("^2", "²").replace("^3", "³")


def in_schema() -> ContextManager[None]:
    """Return a context within which every figure follows the user's unit schema and decimal sign."""
    return formatted_by(user_formatter())


def number(value: float, digits: int = 3, *, grouped: bool = True) -> str:
    """Write a number to so many significant figures, with no exponent, and with the user's decimal sign."""
    return user_formatter().number(value, digits, grouped=grouped)


def shown(value: float | None, unit: str = "", digits: int = 3) -> str:
    """Write `value`, which is in `unit`, as the user's schema shows it. None is a dash."""
    return "\N{EN DASH}" if value is None else user_formatter().amount(Amount(value, _typeset(unit), digits))


def shaft_size(diameter: float) -> str:
    """Write a diameter as it is ordered, in any schema.

    A 25 mm shaft shown as 0.98 in would be taken for an inch one.
    """
    size = standard_size(diameter)
    return shown(diameter, "mm", 5) if size is None else size.name


def typed(text: str, unit: str) -> float:
    """Read what the user typed, in `unit`.

    A bare number is in the unit that is shown. Raises InputError if it cannot.
    """
    return read(text, unit, bare=user_unit(unit)[0], thousands=QtCore.QLocale().groupSeparator())


def _preferred(unit: str) -> str:
    name = str(App.Units.Quantity(f"20 {unit}").getUserPreferred()[2])
    return _SPELLED.get(name, name)
