"""One step of a calculation, written so that a checker can redo it with a pocket calculator."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Iterable

from ...calc.loads.cycle import Cycle
from ...calc.loads.solution import Solution
from ...calc.model import AxisModel
from ...calc.result import AxisResult
from ...calc.rounding import figure
from ..view.formatter import Formatter, current_formatter

DIGITS = 5
ROUND_OFF = 1e-9
STATICS, KINEMATICS = "statics", "kinematics"
NB, NSK, PRAX = "NB", "NSK", "PRAX"
ELASTIC_SOLUTION = "elastic method"


@dataclass(frozen=True)
class Formula:
    """One step of a calculation, in plain text. `numbers` is empty for a figure from a table or a solver."""

    title: str
    symbolic: str
    numbers: str
    value: float  # as the check found it, not as `numbers` gives it
    unit: str = ""
    source: str = STATICS
    note: str = ""

    @property
    def result(self) -> str:
        """The value with its unit. Like the expression it is metric with a decimal point, whatever the user's marks."""
        thousands = Formatter(thousands_mark=current_formatter().thousands_mark)
        return f"{thousands.with_marks(grouped(self.value))} {self.unit}".rstrip()

    @property
    def line(self) -> str:
        """The whole step in one line: symbols, numbers and result."""
        return " = ".join(filter(None, (self.symbolic, self.numbers, self.result)))


def solved(result: AxisResult) -> tuple[AxisModel, Cycle, Solution]:
    """Return a result's model, cycle and solution. Raises ValueError if it has no figures."""
    if result.model is None or result.cycle is None or result.solution is None:
        raise ValueError(f"{result.name} has no figures.")
    return result.model, result.cycle, result.solution


def case_title(cycle: Cycle, case: int) -> str:
    """Return a load case's number and name."""
    return f"case {case + 1} ({cycle.case_names[case]})"


def grouped(value: float) -> str:
    """Write a number to five significant figures, with an exponent only if it is very large or very small."""
    if abs(value) >= 1e9 or ROUND_OFF < abs(value) < 1e-4:
        mantissa, exponent = f"{value:.{DIGITS - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    return figure(value, DIGITS)


def n(value: float) -> str:
    """Write a number as it stands in an expression: without thousands marks, and in brackets if it is negative."""
    text = grouped(value).replace(",", "")
    return f"({text})" if text.startswith("-") else text


def product(*factors: float) -> str:
    """Write a product of numbers, or nothing if it is zero."""
    return " × ".join(map(n, factors)) if all(abs(factor) > ROUND_OFF for factor in factors) else ""


def total(terms: Iterable[str]) -> str:
    """Write a sum. Equal terms are counted, empty ones are left out, and one that begins with "- " is subtracted."""
    parts = []
    for term, count in Counter(filter(None, terms)).items():
        sign, size = ("-", term[2:]) if term.startswith("- ") else ("+", term)
        parts.append(f"{sign} {count} × {size}" if count > 1 else f"{sign} {size}")
    return " ".join(parts).lstrip("+ ") or "0"


def minus(term: str) -> str:
    """Mark a term as one that `total` subtracts."""
    return term and f"- {term}"


def root_of_squares(*values: float) -> str:
    """Write the square root of the sum of these values' squares."""
    return f"√({' + '.join(f'{n(abs(value))}^2' for value in values)})"
