"""One part as sizing has tried it."""

from __future__ import annotations

import math

from ...freecad_types import Json
from ...parts.part import Part
from ..findings import FAIL, PASS, WARNING
from ..result import AxisResult
from .obstacles import miss_of, warnings_in


class Candidate:
    """One part that sizing has tried, with its result or the reason why it is ruled out."""

    def __init__(self, data: Part, result: AxisResult | None, obstacle: str | None = None) -> None:
        self.data = data
        self._result, self._obstacle = result, obstacle
        self.is_fitted, self.is_ruled_out = result is not None, obstacle is not None
        # What is known without any further check
        self.least_miss = math.inf if result is None else miss_of(result)
        self.least_warnings: frozenset[str] = frozenset() if result is None else warnings_in(result)

    def __repr__(self) -> str:
        return f"Candidate({self.part!r})"

    @property
    def result(self) -> AxisResult | None:
        """The check of the axis with this part, or None if the part cannot be fitted at all."""
        return self._result

    @property
    def obstacle(self) -> str | None:
        """The reason why the part is ruled out, or None if it is not."""
        return self._obstacle

    @property
    def miss(self) -> float:
        """The largest ratio of a figure to its limit, if the part is ruled out."""
        return self.least_miss

    @property
    def warnings(self) -> frozenset[str]:
        """The codes of the warnings that the axis has with this part."""
        return self.least_warnings

    @property
    def part(self) -> str:
        """The part number."""
        return self.data.name

    @property
    def shaft_diameter(self) -> float:
        """The diameter of the part's shaft, or the width of its profile rail, in mm."""
        return self.data.bore

    @property
    def verdict(self) -> str:
        """The verdict with this part: "pass", "warning" or "fail"."""
        return FAIL if self.is_ruled_out else WARNING if self.warnings else PASS

    @property
    def utilisation(self) -> float | None:
        """The largest ratio of a figure to its limit, or None if the part cannot be fitted."""
        return None if self.result is None else self.result.utilisation

    @property
    def supports(self) -> tuple[str, ...]:
        """The part numbers of the shaft supports or the profile rails that go with the part."""
        model = self.result.model if self.result else None
        if model is None:
            return ()
        parts = [*(s.part for shaft in model.shafts for s in shaft.supports), *(rail.part for rail in model.rails)]
        return tuple(dict.fromkeys(part.name for part in parts if part))

    def as_dict(self) -> dict[str, Json]:
        """Return the part and its result as plain JSON."""
        return {
            "part": self.part,
            "maker": self.data.maker,
            "shaft_diameter_mm": self.shaft_diameter,
            "supports": list(self.supports),
            "verdict": self.verdict,
            "obstacle": self.obstacle,
            "result": self.result and self.result.as_dict(),
        }
