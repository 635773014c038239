"""One figure as it is shown: its title, value, unit, limit and verdict."""

from __future__ import annotations

from dataclasses import dataclass

from ...calc.findings import PASS
from ...calc.limit import Limit
from .amount import Amount as Amount
from .amount import Piece
from .amount import life_amount as life_amount
from .amount import safety_amount as safety_amount
from .formatter import Room, current_formatter

# Whose formulas give a figure
AXIS, BUSHING, SHAFT = "axis", "bushing", "shaft"


def verdict_on(limit: Limit) -> str:
    """Return "pass" for a limit that is met, and else "warning" or "fail"."""
    return limit.severity if limit.ratio > 1 else PASS


@dataclass(frozen=True)
class ShownFigure:
    """A figure in metric units. Its text is written by the current formatter, when it is asked for."""

    key: str
    title: str
    amount: Piece  # words, such as "not rated", where there is no number
    note: tuple[Piece, ...] = ()  # follows in brackets, where there is room
    limit: Limit | None = None
    hours: Amount | None = None  # a life as a time, beside the distance in `amount`
    elastic: ShownFigure | None = None  # the shorter life by the elastic method, which is never left out
    formula: tuple[str, int] = (AXIS, 0)  # whose formulas give it, and that bushing's or shaft's index
    meaning: str = ""  # a sentence for a tooltip

    @property
    def value(self) -> float | None:
        """The value in `unit`, not rounded. It is None where words stand in its place."""
        return self.amount.value if isinstance(self.amount, Amount) else None

    @property
    def unit(self) -> str:
        """The metric unit of `value`."""
        return self.amount.unit if isinstance(self.amount, Amount) else ""

    @property
    def formula_value(self) -> float | None:
        """The value as its formulas give it: a life in hours where known, and an angle in rad."""
        if self.hours is not None:
            return self.hours.value
        return self.value / 1000 if self.value and self.unit == "mrad" else self.value

    @property
    def verdict(self) -> str | None:
        """The verdict against its limit, or None where it has no limit."""
        return None if self.limit is None else verdict_on(self.limit)

    @property
    def text(self) -> str:
        """All that there is to say of the value, in one line."""
        return "; ".join(self.lines())

    @property
    def is_briefly_in_hours(self) -> bool:
        """Whether a short text gives this life in hours. It does not where the hours would hide the second life."""
        second = self.elastic.hours if self.elastic else None
        return self.hours is not None and not (second is not None and second.is_above_highest)

    def lines(self, room: Room = Room.WIDE, *, with_unit: bool = True) -> tuple[str, ...]:
        """Return the value as one line, and for a life that the elastic method finds shorter, a second line."""
        figures = (self,) if self.elastic is None else (self, self.elastic)
        if room is Room.WIDE:
            own, *second = (figure.in_full() for figure in figures)
            return (own, *(f"{text} by the elastic method" for text in second))
        amounts = ((self.is_briefly_in_hours and figure.hours) or figure.amount for figure in figures)
        own, *second = (current_formatter().amount(amount, room, with_unit=with_unit) for amount in amounts)
        return (own, *(f"elastic {text}" for text in second))

    def in_full(self) -> str:
        """Return the value with its hours and its note, but without the second life."""
        formatter, hours = current_formatter(), self.hours
        text = formatter.amount(self.amount)
        is_endless = isinstance(self.amount, Amount) and self.amount.is_above_highest
        if hours is not None and not (is_endless and hours.is_above_highest):
            text += f", {formatter.amount(hours)}"
        return f"{text} ({formatter.text(self.note)})" if self.note else text
