"""The one formatter: it writes every number that a user sees, in the user's units and with the user's marks."""

from __future__ import annotations

import math
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from enum import Enum
from functools import lru_cache
from typing import Iterable, Iterator, Mapping

from ... import units
from ...calc.rounding import figure, rounded_down
from .amount import UNKNOWN, Amount, Piece
from .written_figures import WrittenFigures, read_figures

NO_BREAK_SPACE = "\N{NO-BREAK SPACE}"
IMPERIAL_UNITS = {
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
# Anything smaller is the round-off of a solver, or far too small to matter in a machine, and reads as 0.
_NOISE = {"mm": 1e-5, "µm": 1e-2, "mrad": 1e-4, "N": 1e-5, "N mm": 1e-4, "MPa": 1e-4}


def is_noise(value: float, unit: str) -> bool:
    """Return whether a value in a metric unit is so small that it is shown as 0."""
    return abs(value) < _NOISE.get(unit, 0.0)


class Room(Enum):
    """How much room an output has for a figure."""

    WIDE = "more than 1,000,000 h"
    SHORT = "> 1,000,000 h"
    NARROW = "> 10⁶ h"


@lru_cache(maxsize=None)
def _imperial_unit(metric: str) -> tuple[str, float]:
    name = IMPERIAL_UNITS.get(metric)
    return (metric, 1.0) if name is None else (name, 1 / units.convert(1.0, metric, name))


@dataclass(frozen=True)
class Formatter:
    """Writes amounts as text. The default is metric, with the marks of English: 13,400.5 mm."""

    is_imperial: bool = False
    decimal_mark: str = "."
    thousands_mark: str = ","
    # Units that the user has chosen. By the metric unit: the name to show, and how many metric units make one of it.
    chosen_units: Mapping[str, tuple[str, float]] = field(default_factory=dict)
    before_unit: str = " "  # a no-break space keeps a number and its unit on one line

    def unit(self, metric: str) -> tuple[str, float]:
        """Return the unit that is shown in place of a metric one, and how many metric units make one of it."""
        return self.chosen_units.get(metric) or (_imperial_unit(metric) if self.is_imperial else (metric, 1.0))

    def converted(self, value: float, metric: str) -> float:
        """Return a value that is given in a metric unit in the unit that is shown."""
        return value / self.unit(metric)[1]

    def number(self, value: float, digits: int = 3, *, grouped: bool = True) -> str:
        """Write a plain number to so many significant figures, with no exponent."""
        if not math.isfinite(value):
            return str(value)
        return self.with_marks(figure(value, digits), grouped=grouped)

    def with_marks(self, number: str, *, grouped: bool = True) -> str:
        """Write one number, as `calc.rounding` has rounded it, with this formatter's marks."""
        whole, point, decimals = number.partition(".")
        groups = whole.split(",")
        # Where a space separates thousands, a number of four digits is written without it.
        is_four_digits = len(groups) == 2 and len(groups[0].lstrip("-")) == 1
        mark = "" if not grouped or (is_four_digits and self.thousands_mark.isspace()) else self.thousands_mark
        return mark.join(groups) + (self.decimal_mark if point else "") + decimals

    def rounded(self, amount: Amount) -> float:
        """Return the number that is written for an amount, in the unit that is shown."""
        if is_noise(amount.value, amount.unit):
            return 0.0
        value = self.converted(min(amount.value, amount.highest or math.inf), amount.unit)
        if amount.rounds_down and not amount.is_upper_bound:
            value = rounded_down(value)
        return float(f"{value:.{amount.digits}g}")

    def amount(self, amount: Piece, room: Room = Room.WIDE, *, with_unit: bool = True) -> str:
        """Write an amount, such as "0.195 mm" or "at most 475 h". Words are returned as they are."""
        if isinstance(amount, str):
            return amount
        if amount.is_upper_bound and amount.is_above_highest:
            return UNKNOWN
        value = self.rounded(amount)
        number = "10⁶" if room is Room.NARROW and value == 1e6 else self.number(value, amount.digits)
        more_than, at_most = ("more than ", "at most ") if room is Room.WIDE else ("> ", "≤ ")
        bound = at_most if amount.is_upper_bound else more_than if amount.is_above_highest else ""
        unit = self.before_unit + self.unit(amount.unit)[0] if with_unit and amount.unit else ""
        return bound + number + unit

    def text(self, pieces: Iterable[Piece], room: Room = Room.WIDE) -> str:
        """Write words and amounts one after the other."""
        return "".join(self.amount(piece, room) for piece in pieces)

    def sentence(self, text: str, digits: int = 3) -> str:
        """Write a finding or an assumption for this reader.

        A figure in it may be part of a user's label, so it keeps its digits, and inches stand beside it.
        """
        if not self.is_imperial and self.decimal_mark == ".":
            return text
        return "".join(each if isinstance(each, str) else self._written(each, digits) for each in read_figures(text))

    def _written(self, figures: WrittenFigures, digits: int) -> str:
        # With a decimal comma, 13,400 would be read as 13.4.
        text = figures.text if self.decimal_mark == "." else self.thousands_mark.join(figures.text.split(","))
        if not self.is_imperial or figures.unit not in IMPERIAL_UNITS:
            return text
        beside = (self.number(self.converted(value, figures.unit), digits) for value in figures.values)
        return f"{text} [{figures.between.join(beside)} {self.unit(figures.unit)[0]}]"


_METRIC = Formatter()
_current: ContextVar[Formatter] = ContextVar("formatter", default=_METRIC)


def current_formatter() -> Formatter:
    """Return the formatter of the output that is being written."""
    return _current.get()


@contextmanager
def formatted_by(formatter: Formatter) -> Iterator[None]:
    """Make this the current formatter for as long as one output is being written."""
    token = _current.set(formatter)
    try:
        yield
    finally:
        _current.reset(token)
