"""Short ways to word one number with the current formatter, for texts that are put together by hand."""

from __future__ import annotations

from typing import ContextManager, Sequence

from ..calc.result import AxisResult, BushingResult
from .view.amount import amount_of, life_amount, safety_amount
from .view.formatter import Formatter, current_formatter, formatted_by
from .view.lives import safety_figure


def in_units(imperial: bool) -> ContextManager[None]:
    """Return a context within which every figure is in inches and pounds, or else in mm and N."""
    return formatted_by(Formatter(is_imperial=imperial))


def is_imperial() -> bool:
    """Return whether figures are now shown in inches and pounds."""
    return current_formatter().is_imperial


def shown_unit(unit: str) -> str:
    """Return the unit that is shown in place of a metric one."""
    return current_formatter().unit(unit)[0]


def converted(value: float, unit: str) -> float:
    """Return `value`, which is in the metric `unit`, in `shown_unit(unit)`."""
    return current_formatter().converted(value, unit)


def number(value: float, digits: int = 3) -> str:
    """Write a number that has no unit, or is already converted, to so many significant figures."""
    return current_formatter().number(value, digits)


def quantity(value: float | None, unit: str = "", digits: int = 3) -> str:
    """Write a value that is in the metric `unit`, with the unit that is shown. None is "unknown"."""
    return current_formatter().amount(amount_of(value, unit, digits))


def sentence(text: str, digits: int = 3) -> str:
    """Write a finding or an assumption, with inches beside its figures for those who work in them."""
    return current_formatter().sentence(text, digits)


def counted(count: int, noun: str, plural: str = "") -> str:
    """Write a count with its noun, such as "1 rod" or "3 rods"."""
    return f"{number(count, 12)} {noun if count == 1 else plural or noun + 's'}"


def listed(words: Sequence[str], conjunction: str = "and") -> str:
    """Write one or more words as a list in a sentence, such as "X, Y and Z"."""
    return f" {conjunction} ".join(filter(None, (", ".join(words[:-1]), words[-1])))


def life_km(value: float | None, is_upper_bound: bool = False) -> str:
    """Write a life that is given in km."""
    return current_formatter().amount(life_amount(value, "km", is_upper_bound))


def life_h(value: float | None, is_upper_bound: bool = False) -> str:
    """Write a life that is given in hours."""
    return current_formatter().amount(life_amount(value, "h", is_upper_bound))


def safety(value: float | None, is_upper_bound: bool = False) -> str:
    """Write a safety factor."""
    return current_formatter().amount(safety_amount(value, is_upper_bound))


def static_safety(rated: AxisResult | BushingResult) -> str:
    """Write the static safety of an axis or a bearing, or why it has none."""
    return safety_figure(rated).text
