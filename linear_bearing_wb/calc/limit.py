"""A figure compared with its limit."""

from __future__ import annotations

from dataclasses import dataclass

from .findings import FAIL
from .rounding import against, figure, rounded_down, short_of

LARGEST_RATIO = 1e9  # for a life or a safety of nothing: JSON has no infinity


@dataclass(frozen=True)
class Limit:
    """One figure of an axis or of one of its parts, with the limit that it must meet."""

    figure: str  # the code of the finding that a ratio above 1 raises
    label: str  # such as "Shaft deflection"
    value: float
    limit: float
    unit: str
    object: str  # the name of the bushing, shaft, rail or axis
    key: str = ""
    is_minimum: bool = False  # the value must be at least the limit
    severity: str = FAIL  # of that finding
    # For a limit on the axis as a whole: (name, key, share of its ratio) of the parts that cause it, largest first
    causes: tuple[tuple[str, str, float], ...] = ()

    @property
    def ratio(self) -> float:
        """The utilisation. Above 1 the limit is missed, for a minimum as well as for a maximum."""
        demand, capacity = (self.limit, self.value) if self.is_minimum else (self.value, self.limit)
        return min(demand / capacity, LARGEST_RATIO) if capacity > 0 else LARGEST_RATIO

    @property
    def text(self) -> str:
        """The comparison in words, such as "0.195 of 0.2 mm, 98 %" or "25,000 h for 20,000 h needed, 80 %"."""
        unit = f" {self.unit}" if self.unit else ""
        percent = round(100 * self.ratio)
        share = f"{figure(max(percent, 101) if self.ratio > 1 else percent)} %"
        if not self.is_minimum:
            value, limit = against(self.value, self.limit)
            return f"{value} of {limit}{unit}, {share}"
        shown = rounded_down(self.value)
        value, limit = short_of(shown if shown > self.limit else self.value, self.limit)
        if self.value > 1000 * self.limit:
            value = f"more than {figure(1000 * self.limit)}"
        return f"{value}{unit} for {limit}{unit} needed, {share}"
