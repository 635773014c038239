"""Checks as much of each part as it takes to tell whether it will do. The rest follows when it is asked for."""

from __future__ import annotations

from functools import cached_property
from typing import Hashable

from ...parts.part import Part
from ..check import check
from ..choices import CATALOGUE
from ..findings import FAIL
from ..layout import travel_of
from ..model import AxisModel
from ..result import AxisResult
from ..rules.geometry import blocking_findings, layout_findings
from ..summary import without_figures
from .candidate import Candidate
from .forecast import Checked, Forecast, kin_of
from .obstacles import AS_FAR_AS, cannot_be_proven, miss_of, needs_stiffness, obstacle_in, warnings_in

LAST_TRIED = 4  # like parts that a forecast is asked of


def _trial(model: AxisModel) -> AxisResult:
    """All that can rule a part out: the second opinion only adds warnings."""
    return check(model, second_opinion=False, stiffness=needs_stiffness(model))


class _Judged(Candidate):
    def __init__(self, part: Part, model: AxisModel, known: Forecast, trial: AxisResult | None = None) -> None:
        super().__init__(part, None)
        self._model, self._trial = model, trial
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
        return obstacle_in(self._tried()) or f"A part like {self.part} misses a limit by far."

    @property
    def warnings(self) -> frozenset[str]:
        return warnings_in(self._tried()) or warnings_in(self._whole)

    @property
    def miss(self) -> float:
        return miss_of(self._tried()) or self.least_miss


class Trials:
    def __init__(self) -> None:
        self._checked: dict[Hashable, list[Checked]] = {}

    def of(self, part: Part, model: AxisModel) -> Candidate:
        judged = self._by_catalogue(part, model.by_catalogue())
        if model.method == CATALOGUE or judged.is_ruled_out:
            return judged
        # The elastic method is slow, so it sees only the parts that the catalogue method accepts.
        result = check(model)
        return Candidate(part, result, obstacle_in(result))

    def _by_catalogue(self, part: Part, model: AxisModel) -> Candidate:
        travel = travel_of(model)
        misfits = [f for f in (*blocking_findings(model), *layout_findings(model, travel)) if f.severity == FAIL]
        if misfits:
            return _Judged(part, model, Forecast(miss_of(without_figures(model, misfits))))
        if cannot_be_proven(model):
            return _Judged(part, model, Forecast(AS_FAR_AS))
        kin = self._checked.setdefault(kin_of(model), [])
        for checked in reversed(kin[-LAST_TRIED:]):
            forecast = checked.forecast(model, travel)
            if forecast is not None:
                return _Judged(part, model, forecast)
        result = _trial(model)
        if result.has_figures:
            kin.append(Checked(result))
        return _Judged(part, model, Forecast(miss_of(result), warnings_in(result)), result)
