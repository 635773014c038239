"""A figure against its limit, as a bar, a label or a line of text shows it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Mapping

from ...calc.limit import Limit
from ...calc.model.drivetrain import BELT, MOTOR, SCREW
from ...calc.result import AxisResult
from ...calc.rounding import against, figure, rounded_down, short_of
from ..colour_scale import percent
from .amount import Amount, Piece, life_amount, safety_amount
from .figure import verdict_on
from .formatter import Room, current_formatter, is_noise


@dataclass(frozen=True)
class ShownLimit:
    """A limit, with the part that is nearest to it or has the largest share in it."""

    limit: Limit
    part: str  # that part's name; empty where it is the axis as a whole
    key: str  # finds the part, or else the axis, in the document
    is_upper_bound: bool = False  # the life or the safety is only an upper bound

    @property
    def title(self) -> str:
        """The figure's name, such as "Shaft deflection"."""
        return self.limit.label

    @property
    def utilisation(self) -> float:
        """The share of the limit that is used. Above 1 the limit is missed."""
        return self.limit.ratio

    @property
    def verdict(self) -> str:
        """The verdict on this limit alone."""
        return verdict_on(self.limit)

    @property
    def sentence(self) -> str:
        """The whole in one line, such as "Shaft deflection 0.195 of 0.2 mm, 98 %"."""
        return f"{self.title} {self.comparison()}, {percent(self.utilisation)}"

    def comparison(self, room: Room = Room.WIDE) -> str:
        """Return the figure beside its limit, such as "0.195 of 0.2 mm" or "475 h (needs 10,000)".

        A near miss gets as many digits as it takes to tell the two apart.
        """
        formatter, limit = current_formatter(), self.limit
        value, bound = (formatter.converted(each, limit.unit) for each in (limit.value, limit.limit))
        unit = f" {formatter.unit(limit.unit)[0]}".rstrip()
        if not limit.is_minimum:
            found, allowed = map(
                formatter.with_marks, against(0.0 if is_noise(limit.value, limit.unit) else value, bound)
            )
            return f"{found} of {allowed}{unit}"
        met = figure(max(rounded_down(value), bound), 4), figure(bound, 5)
        found, needed = map(formatter.with_marks, short_of(value, bound) if value < bound else met)
        capped = self._capped()
        if isinstance(capped, Amount) and (capped.is_upper_bound or (capped.is_above_highest and limit.ratio < 1)):
            return f"{formatter.amount(capped, room)} (needs {needed})"
        return f"{found}{unit} (needs {needed})"

    def _capped(self) -> Piece:
        """A life or a safety is shown only up to a size that means something."""
        if self.limit.unit == "h":
            return life_amount(self.limit.value, "h", self.is_upper_bound)
        is_safety = not self.limit.unit
        return safety_amount(self.limit.value, self.is_upper_bound) if is_safety else ""


def shown_limit(limit: Limit, result: AxisResult, names: Mapping[str, str]) -> ShownLimit:
    """Return one of the result's limits as it is shown. `names` has the name of each part, by its key."""
    name, key = limit.causes[0][:2] if limit.causes else (limit.object, limit.key)
    if (name, key) == (result.name, result.key):
        # A limit of the drive is on the axis, and its code begins with the part: "belt_overload".
        kind = limit.figure.partition("_")[0]
        return ShownLimit(limit, kind if kind in (BELT, SCREW, MOTOR) else "", key)
    is_upper_bound = any(b.life_is_upper_bound and (b.name, b.key) == (name, key) for b in result.bushings)
    return ShownLimit(limit, names.get(key, name) if key else name, key, is_upper_bound)
