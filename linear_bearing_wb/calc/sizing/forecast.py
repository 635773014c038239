"""Predicts whether a part will pass from the check of a similar part, where the margin leaves no doubt.

Similar parts get nearly the same loads. So each utilisation scales with the ratings or with the shaft's diameter.
"""

from __future__ import annotations

import math
from typing import Hashable, NamedTuple

import numpy as np

from ...parts.part import Part
from ..arrays import Array
from ..families import family_of
from ..families.base import Running
from ..findings import FAIL, WARNING
from ..life import factors
from ..limit import Limit
from ..loads.pairs import LEVER_GAP
from ..model import AxisModel
from ..model.layout import Travel
from ..result import AxisResult
from ..structure.bearings import bearing_compliances, springs_of
from .obstacles import AS_FAR_AS, miss_of, unchecked_on

TYPICAL_LOAD = 50.0  # N: the ratio of two bearings' compliances hardly depends on it
SCATTER = 1.15  # of the loads among similar parts, besides what their mass and travel explain
# Warnings on the layout, which similar parts share
SHARED = frozenset(("free_to_turn", "unsupported_shaft", "soft_shaft", "speed_not_reached"))
# The drive's figures follow the moving mass and the seals' drag, which varies among similar parts by up to this factor.
_OF_THE_DRIVE, DRAG_SCATTER = ("belt_", "screw_", "motor_"), 2.0
_BY_RATING = ("life", "static_safety", "load_over_half_rating")
# A thicker shaft lessens the ratio, by no more than this power of its diameter.
_BY_SHAFT = {"deflection": 4, "shaft_stress": 3, "shaft_slope": 4, "displacement": 4, "frequency": 2, "binding": 0}


class Forecast(NamedTuple):
    """What is certain about a part without a check of its own."""

    miss: float  # the least utilisation of a part that fails; 0 for a part that passes
    warnings: frozenset[str] = frozenset()  # the warnings that it certainly has


def similarity_key(model: AxisModel) -> Hashable:
    """Return a key that is equal for similar parts. Where bearings are close together, their length is part of it."""
    part = model.bushings[0].part
    rows = part.ball_rows if part.is_open or any(b.row_angle is not None for b in model.bushings) else None
    key = part.family, part.rules, part.is_open and part.style, part.self_alignment, rows, part.friction
    tracks: dict[tuple[int | None, int | None], list[float]] = {}
    for bushing in model.bushings:
        tracks.setdefault((bushing.shaft, bushing.rail), []).append(bushing.center[0])
    apart = [b - a for xs in map(sorted, tracks.values()) for a, b in zip(xs, xs[1:])]
    if not apart and not part.runs_on_rail:
        return key, _coefficient(part) is None
    if apart and min(apart) > (1 + LEVER_GAP) * (part.length or 0.0) and (len(tracks) > 1 or not part.runs_on_rail):
        return key
    moments = part.static_roll_moment, part.static_pitch_moment, part.static_yaw_moment
    return key, part.bore, part.length, part.moment_coefficients, moments


class CheckedPart:
    """The result for one part, from which similar parts are predicted."""

    def __init__(self, result: AxisResult, excused: frozenset[str]) -> None:
        assert result.model is not None and result.cycle is not None
        self.result, self.model, self.cycle = result, result.model, result.cycle
        self.part, self.limits = self.model.bushings[0].part, result.governing_limits
        shared = SHARED | excused | {finding.code for finding in self.model.findings}
        self.warnings = frozenset(f.code for f in result.findings if f.severity == WARNING and f.code in shared)
        self._has_moments = any(any(bushing.peak_moment or ()) for bushing in result.bushings)
        self._lacks_coefficient = any(finding.code == "moment_not_rated" for finding in result.findings)
        self._row = min((bushing.factors.dynamic_row for bushing in result.bushings if bushing.factors), default=1.0)
        self._is_unchecked = not unchecked_on(result) <= excused
        self._shows_a_pass = not miss_of(result, excused) and not result.life_is_upper_bound

    def forecast(self, model: AxisModel, travel: Travel) -> Forecast | None:
        """Return the forecast for a model with a similar part, or None if only a check can tell."""
        part, kg = model.bushings[0].part, sum(mass.kg for mass in model.moving_masses)
        if self._is_unchecked or (self._lacks_coefficient and _coefficient(part) is None):
            return Forecast(AS_FAR_AS)
        swept = (travel.end - travel.start) / (self.cycle.travel.end - self.cycle.travel.start)
        if not (kg and self.result.moving_mass and part.is_rated and self.part.is_rated and swept > 0):
            return None
        scatter = SCATTER * _apart(kg / self.result.moving_mass) * _apart(swept) * _shifted(model, self.model)
        return self._forecast_within(model, scatter)

    def _forecast_within(self, model: AxisModel, scatter: float) -> Forecast | None:
        """Return the forecast if the loads differ from the checked part's by no more than the factor `scatter`."""
        ranges = [(limit, *self._range(limit, model, scatter)) for limit in self.limits]
        failing = [(least, most) for limit, least, most in ranges if limit.severity == FAIL]
        if any(least > 1 for least, _ in failing):
            return Forecast(max(least for least, _ in failing))
        if not self._shows_a_pass or any(most > 1 for _, most in failing):
            return None
        run = Running(model.bushings[0], model.duty, self.cycle.motion, model.requirements, None)
        if any(severity == FAIL for _, severity, _ in family_of(run.part).faults(run)):
            return None
        return Forecast(0.0, self.warnings | {limit.figure for limit, least, _ in ranges if least > 1})

    def _range(self, limit: Limit, model: AxisModel, scatter: float) -> tuple[float, float]:
        """Return the lowest and the highest utilisation that this limit can have on the model."""
        old, part, power = self.part, model.bushings[0].part, 1.0
        if limit.figure in _BY_SHAFT:
            scale = (old.bore / part.bore) ** _BY_SHAFT[limit.figure]
            fixed = _tilt(old) / _tilt(part) if limit.figure == "shaft_slope" else 1.0
            if limit.figure in ("displacement", "frequency"):
                # The deflection is a sum over the shafts, the bearings and all that does not change.
                ratios = _bearing_compliances(model) / _bearing_compliances(self.model)
                scales = [1.0, scale, *(ratios ** (_BY_SHAFT[limit.figure] / 4)).tolist()]
                return limit.ratio * min(scales) / scatter, limit.ratio * max(scales) * scatter
        elif limit.figure in _BY_RATING:
            scale = (_coefficient(part) or 1.0) / (_coefficient(old) or 1.0) if self._has_moments else 1.0
            if limit.figure == "life":
                fixed, power = self._endurance(old) / self._endurance(part), part.life_exponent
                scatter *= 1.0 if part.ball_rows == old.ball_rows else SCATTER / min(self._row, 1.0)
            elif limit.figure == "static_safety":
                fixed = (old.static_rating or 0.0) / (part.static_rating or 1.0)
            else:
                fixed = (old.dynamic_rating or 0.0) / (part.dynamic_rating or 1.0)
        elif limit.figure.startswith(_OF_THE_DRIVE):
            fixed, scale, scatter = 1.0, 1.0, scatter * DRAG_SCATTER
            power = 3.0 if "life" in limit.figure else 1.0
            if self.model.friction_feeds_back:
                return 0.0, math.inf
        else:
            return 0.0, math.inf
        least, most = fixed * min(scale, 1.0) / scatter, fixed * max(scale, 1.0) * scatter
        return limit.ratio * least**power, limit.ratio * most**power

    def _endurance(self, part: Part) -> float:
        """Return the dynamic rating in N for 50 km, divided by the load factor."""
        rating = factors.rating_on_basis(part, factors.DEFAULT_BASIS_KM) or part.dynamic_rating or 0.0
        return rating / (self.model.duty.load_factor or factors.load_factor(part, self.cycle.motion.speed))


def _bearing_compliances(model: AxisModel) -> Array:
    """Return [5]: one bearing's compliances across its guide and against turning, under a typical load."""
    compliances: Array = bearing_compliances(springs_of(model)[:1], np.array([TYPICAL_LOAD]), np.zeros((1, 2)))[0, 1:]
    return np.maximum(compliances, 1e-15)


def _coefficient(part: Part) -> float | None:
    return part.moment_coefficients.pitch if part.moment_coefficients else None


def _tilt(part: Part) -> float:
    return factors.slope_limit(part) or 1.0


def _apart(ratio: float) -> float:
    return max(ratio, 1 / ratio)


def _shifted(model: AxisModel, other: AxisModel) -> float:
    """Return the factor by which the loads may differ because another size moves the guides or the supports."""
    rise = math.dist(model.centroid, other.centroid)
    size = max(math.dist(bushing.center, model.centroid) for bushing in model.bushings)
    longer = _apart(model.shafts[0].length / other.shafts[0].length) ** 3 if model.shafts else 1.0
    return (1 + 2 * rise / max(size, 1.0)) * longer
