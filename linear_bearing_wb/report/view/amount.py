"""A number with its unit, and the rules by which it is rounded for a reader."""

from __future__ import annotations

from typing import NamedTuple, Union

from ...calc.rounding import LONGEST_LIFE_KM

# Beyond these, dirt, grease and rust end a bearing's life long before fatigue does.
LONGEST_H = 1_000_000.0
HIGHEST_SAFETY = 100.0
UNKNOWN = "unknown"


class Amount(NamedTuple):
    """A value in a metric unit. It is not rounded or converted until a `Formatter` writes it."""

    value: float
    unit: str = ""
    digits: int = 3  # significant figures
    rounds_down: bool = False  # for a life, a safety or a frequency, which must never read better than it is
    highest: float | None = None  # a larger value is written as "more than" this
    is_upper_bound: bool = False  # the true value may be any amount lower

    @property
    def is_above_highest(self) -> bool:
        """Whether the value is too large to be worth writing out."""
        return self.highest is not None and self.value > self.highest


# A part of a text: words, which are shown as they are, or an amount.
Piece = Union[str, Amount]


def amount_of(value: float | None, unit: str = "", digits: int = 3) -> Piece:
    """Return the amount, or the word "unknown" for None."""
    return UNKNOWN if value is None else Amount(value, unit, digits)


def life_amount(value: float | None, unit: str, is_upper_bound: bool = False) -> Piece:
    """Return a life, whose unit is "km" or "h", as every output shows it."""
    highest = LONGEST_LIFE_KM if unit == "km" else LONGEST_H
    return UNKNOWN if value is None else Amount(value, unit, 3, True, highest, is_upper_bound)


def safety_amount(value: float | None, is_upper_bound: bool = False) -> Piece:
    """Return a safety factor as every output shows it."""
    return UNKNOWN if value is None else Amount(value, "", 3, True, HIGHEST_SAFETY, is_upper_bound)


def frequency_amount(value: float | None) -> Piece:
    """Return a natural frequency, in Hz, as every output shows it."""
    return UNKNOWN if value is None else Amount(value, "Hz", rounds_down=True)
