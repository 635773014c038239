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
    """All fields are plain text. `numbers` is empty for a figure that is looked up or comes out of a solver."""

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
        return " = ".join(filter(None, (self.symbolic, self.numbers, self.result)))


def solved(result: AxisResult) -> tuple[AxisModel, Cycle, Solution]:
    """Of a result that has figures."""
    if result.model is None or result.cycle is None or result.solution is None:
        raise ValueError(f"{result.name} has no figures.")
    return result.model, result.cycle, result.solution


def case_title(cycle: Cycle, case: int) -> str:
    return f"case {case + 1} ({cycle.case_names[case]})"


def grouped(value: float) -> str:
    if abs(value) >= 1e9 or ROUND_OFF < abs(value) < 1e-4:
        mantissa, exponent = f"{value:.{DIGITS - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    return figure(value, DIGITS)


def n(value: float) -> str:
    """A number as it stands in an expression."""
    text = grouped(value).replace(",", "")
    return f"({text})" if text.startswith("-") else text


def product(*factors: float) -> str:
    """Empty where it is zero."""
    return " × ".join(map(n, factors)) if all(abs(factor) > ROUND_OFF for factor in factors) else ""


def total(terms: Iterable[str]) -> str:
    """Like terms are counted, and empty ones left out. One that begins with "- " is subtracted."""
    parts = []
    for term, count in Counter(filter(None, terms)).items():
        sign, size = ("-", term[2:]) if term.startswith("- ") else ("+", term)
        parts.append(f"{sign} {count} × {size}" if count > 1 else f"{sign} {size}")
    return " ".join(parts).lstrip("+ ") or "0"


def minus(term: str) -> str:
    return term and f"- {term}"


def root_of_squares(*values: float) -> str:
    return f"√({' + '.join(f'{n(abs(value))}^2' for value in values)})"
