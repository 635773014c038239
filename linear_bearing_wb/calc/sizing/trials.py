"""Checks each part only as far as is needed to tell whether it passes. The rest is calculated when it is read."""

from __future__ import annotations

from functools import cached_property
from typing import Hashable

from ...parts.part import Part
from ..check import check
from ..findings import FAIL
from ..model import AxisModel
from ..model.choices import CATALOGUE
from ..model.layout import travel_of
from ..result import AxisResult
from ..rules.geometry import blocking_findings, layout_findings
from ..summary import without_figures
from .candidate import Candidate
from .forecast import CheckedPart, Forecast, similarity_key
from .obstacles import AS_FAR_AS, cannot_be_proven, miss_of, needs_stiffness, obstacle_in, unchecked_on, warnings_in

LAST_TRIED = 4  # A forecast is tried from this many similar parts.


def _trial(model: AxisModel) -> AxisResult:
    """Return a check with everything that can rule a part out.

    The second opinion is left out, as it only adds warnings.
    """
    return check(model, second_opinion=False, stiffness=needs_stiffness(model))


class _Judged(Candidate):
    def __init__(
        self, model: AxisModel, known: Forecast, excused: frozenset[str], trial: AxisResult | None = None
    ) -> None:
        super().__init__(model.bushings[0].part, None)
        self._model, self._trial, self._excused = model, trial, excused
        self.is_fitted, self.is_ruled_out = True, known.miss > 0
        self.least_miss, self.least_warnings = known

    @cached_property
    def _whole(self) -> AxisResult:
        return check(self._model)

    def _tried(self) -> AxisResult:
        self._trial = self._trial or _trial(self._model)
        return self._trial

    @property
    def result(self) -> AxisResult:
        return self._whole

    @property
    def obstacle(self) -> str | None:
        if not self.is_ruled_out:
            return None
        return obstacle_in(self._tried(), self._excused) or f"A part similar to {self.part} is far beyond a limit."

    @property
    def warnings(self) -> frozenset[str]:
        return warnings_in(self._tried()) or warnings_in(self._whole)

    @property
    def miss(self) -> float:
        return miss_of(self._tried(), self._excused) or self.least_miss


class Trials:
    """Judges parts on one axis. A limit that cannot be checked on the axis as it is rules no part out."""

    def __init__(self, current: AxisResult) -> None:
        self._excused = unchecked_on(current)
        self._checked: dict[Hashable, list[CheckedPart]] = {}

    def of(self, part: Part, model: AxisModel) -> Candidate:
        """Return the candidate for a part, given the model with that part fitted."""
        judged = self._by_catalogue(model.by_catalogue())
        if model.method == CATALOGUE or judged.is_ruled_out:
            return judged
        # The elastic method is slow, so it sees only the parts that the catalogue method accepts.
        result = check(model)
        return Candidate(part, result, obstacle_in(result, self._excused))

    def _by_catalogue(self, model: AxisModel) -> Candidate:
        travel = travel_of(model)
        misfits = [f for f in (*blocking_findings(model), *layout_findings(model, travel)) if f.severity == FAIL]
        if misfits:
            return _Judged(model, Forecast(miss_of(without_figures(model, misfits))), self._excused)
        if cannot_be_proven(model):
            return _Judged(model, Forecast(AS_FAR_AS), self._excused)
        similar = self._checked.setdefault(similarity_key(model), [])
        for checked in reversed(similar[-LAST_TRIED:]):
            forecast = checked.forecast(model, travel)
            if forecast is not None:
                return _Judged(model, forecast, self._excused)
        result = _trial(model)
        if result.has_figures:
            similar.append(CheckedPart(result, self._excused))
        return _Judged(model, Forecast(miss_of(result, self._excused), warnings_in(result)), self._excused, result)
