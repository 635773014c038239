"""Checks as much of each part as it takes to judge it. The whole check follows when it is asked for."""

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
from .obstacles import miss_of, obstacle_in, warnings_in

LAST_TRIED = 4  # like parts that a forecast is asked of


class _Judged(Candidate):
    def __init__(self, part: Part, model: AxisModel, verdict: Forecast) -> None:
        super().__init__(part, None)
        self._model = model
        self.is_fitted, self.is_ruled_out, self.warnings = True, verdict.miss > 0, verdict.warnings
        self.least_miss = verdict.miss

    @cached_property
    def _whole(self) -> AxisResult:
        return check(self._model)

    @property
    def result(self) -> AxisResult:
        return self._whole

    @property
    def obstacle(self) -> str | None:
        if not self.is_ruled_out:
            return None
        return obstacle_in(self._whole) or f"A part like {self.part} misses a limit by far."


def needs_stiffness(model: AxisModel) -> bool:
    return bool(model.requirements.max_displacement or model.requirements.min_frequency)


class Trials:
    def __init__(self) -> None:
        self._checked: dict[Hashable, list[Checked]] = {}

    def of(self, part: Part, model: AxisModel) -> Candidate:
        plain, travel = model.by_catalogue(), travel_of(model)
        misfits = [f for f in (*blocking_findings(model), *layout_findings(model, travel)) if f.severity == FAIL]
        if misfits:
            return _Judged(part, plain, Forecast(miss_of(without_figures(model, misfits))))
        kin = self._checked.setdefault(kin_of(model), [])
        forecasts = (checked.forecast(model, travel) for checked in kin[: -LAST_TRIED - 1 : -1])
        verdict = next(filter(None, forecasts), None)
        if verdict is None:
            result = check(plain, stiffness=needs_stiffness(model))
            if result.has_figures:
                kin.append(Checked(result))
            verdict = Forecast(miss_of(result), warnings_in(result))
        if model.method == CATALOGUE or verdict.miss:
            return _Judged(part, plain, verdict)
        # The elastic method is slow, so it sees only the parts that the catalogue method accepts.
        result = check(model)
        return Candidate(part, result, obstacle_in(result))
