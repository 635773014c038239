"""Judges a part from the check of a like one, where the margin leaves no doubt.

Like parts get nearly the same loads, so each of the checked part's ratios to a limit scales with the ratings
or with the shaft's diameter.
"""

from __future__ import annotations

import math
from typing import Hashable, NamedTuple

from ...parts.part import Part
from .. import factors
from ..families import family_of
from ..families.base import Running
from ..findings import FAIL, INFO
from ..layout import Travel
from ..limit import Limit
from ..model import AxisModel
from ..pairs import LEVER_GAP
from ..result import AxisResult
from .obstacles import UNPROVEN

SCATTER = 1.15  # of the loads among like parts, besides what their mass and travel explain
# Findings on the layout, which like parts share
SHARED = frozenset(("free_to_turn", "unsupported_shaft", "soft_shaft", "shafts_not_parallel", "speed_not_reached"))
_BY_RATING = ("life", "static_safety", "load_over_half_rating")
# A thicker shaft lessens the ratio, by no more than this power of its diameter.
_BY_SHAFT = {"deflection": 4, "shaft_stress": 3, "shaft_slope": 4, "displacement": 4, "frequency": 2, "binding": 0}


class Forecast(NamedTuple):
    miss: float  # at least; 0 for a part that will do
    warnings: frozenset[str] = frozenset()


def kin_of(model: AxisModel) -> Hashable:
    """Equal for parts that are alike. Where bushings stand close or alone, their length decides the loads too."""
    part = model.bushings[0].part
    kin = part.family, part.rules, part.is_open and (part.style, part.ball_rows), part.self_alignment
    rows = part.ball_rows if any(bushing.row_angle is not None for bushing in model.bushings) else None
    tracks: dict[tuple[int | None, int | None], list[float]] = {}
    for bushing in model.bushings:
        tracks.setdefault((bushing.shaft, bushing.rail), []).append(bushing.center[0])
    apart = [b - a for xs in map(sorted, tracks.values()) for a, b in zip(xs, xs[1:])]
    if apart and min(apart) > (1 + LEVER_GAP) * (part.length or 0.0) and (len(tracks) > 1 or not part.runs_on_rail):
        return kin, rows, part.friction
    moments = part.static_roll_moment, part.static_pitch_moment, part.static_yaw_moment
    return kin, rows, part.friction, part.bore, part.length, part.moment_coefficients, moments


class Checked:
    """A result that like parts are judged from."""

    def __init__(self, result: AxisResult) -> None:
        assert result.model is not None and result.cycle is not None
        self.result, self.model, self.cycle = result, result.model, result.cycle
        self.part = self.model.bushings[0].part
        self.limits = result.governing_limits
        raised = {finding.code for finding in result.findings if finding.severity != INFO}
        inherited = raised & (SHARED | {finding.code for finding in self.model.findings})
        self.shared = frozenset(inherited)
        figures = {limit.figure for limit in self.limits}
        requirements = self.model.requirements
        wanted = {"displacement": requirements.max_displacement, "frequency": requirements.min_frequency}
        self.shows_a_pass = (
            not raised - inherited - figures - {code for code, _ in self._faults(self.model)}
            and not any(f.severity == FAIL and f.code in inherited for f in result.findings)
            and not (raised.intersection(UNPROVEN) or result.life_is_upper_bound or self.part.is_open)
            and figures <= {*_BY_RATING, *_BY_SHAFT}
            and all(code in figures for code, value in wanted.items() if value)
        )

    def _faults(self, model: AxisModel) -> list[tuple[str, str]]:
        """The code and severity of those that a part has under any load."""
        run = Running(model.bushings[0], model.duty, self.cycle.motion, model.requirements, None)
        family = family_of(run.part)
        return [(code, severity) for code, severity, _ in (*family.unrated(run), *family.faults(run))]

    def forecast(self, model: AxisModel, travel: Travel) -> Forecast | None:
        """None where it takes a check to tell."""
        part, kg = model.bushings[0].part, sum(mass.kg for mass in model.moving_masses)
        swept = (travel.end - travel.start) / (self.cycle.travel.end - self.cycle.travel.start)
        if not (kg and self.result.moving_mass and part.is_rated and self.part.is_rated and swept > 0):
            return None
        scatter = SCATTER * _apart(kg / self.result.moving_mass) * _apart(swept) * _shifted(model, self.model)
        ranges = [(limit, *self._range(limit, part, scatter)) for limit in self.limits]
        misses = [least for limit, least, _ in ranges if limit.severity == FAIL and least > 1]
        if misses:
            return Forecast(max(misses))
        if not self.shows_a_pass or part.mass_kg is None or any(least <= 1 < most for _, least, most in ranges):
            return None
        if any(severity != INFO for _, severity in self._faults(model)):
            return None
        return Forecast(0.0, self.shared | {limit.figure for limit, least, _ in ranges if least > 1})

    def _range(self, limit: Limit, part: Part, scatter: float) -> tuple[float, float]:
        """The least and the most that the ratio can be with `part`."""
        ratio, old = limit.ratio, self.part
        if limit.figure == "life":
            speed, is_set = self.cycle.motion.speed, self.model.duty.load_factor is not None
            shock = 1.0 if is_set else factors.load_factor(part, speed) / factors.load_factor(old, speed)
            ratio *= (shock * _dynamic(old) / _dynamic(part)) ** part.life_exponent
            scatter **= part.life_exponent
        elif limit.figure == "static_safety":
            ratio *= (old.static_rating or 0.0) / (part.static_rating or 1.0)
        elif limit.figure == "load_over_half_rating":
            ratio *= (old.dynamic_rating or 0.0) / (part.dynamic_rating or 1.0)
        elif limit.figure not in _BY_SHAFT:
            return 0.0, math.inf
        elif limit.figure == "shaft_slope":
            ratio *= (factors.slope_limit(old) or 1.0) / (factors.slope_limit(part) or 1.0)
        elif limit.figure in ("displacement", "frequency") and part.stiffness != old.stiffness:
            scatter *= SCATTER
        thicker = (old.bore / part.bore) ** _BY_SHAFT.get(limit.figure, 0)
        return ratio * min(thicker, 1.0) / scatter, ratio * max(thicker, 1.0) * scatter


def _dynamic(part: Part) -> float:
    return factors.rating_on_basis(part, factors.DEFAULT_BASIS_KM) or part.dynamic_rating or 0.0


def _apart(ratio: float) -> float:
    return max(ratio, 1 / ratio)


def _shifted(model: AxisModel, other: AxisModel) -> float:
    """On a slide, a part of another height moves the guides under the loads, and one of another length the supports."""
    rise = math.dist(model.centroid, other.centroid)
    size = max(math.dist(bushing.center, model.centroid) for bushing in model.bushings)
    longer = _apart(model.shafts[0].length / other.shafts[0].length) ** 3 if model.shafts else 1.0
    return (1 + 2 * rise / max(size, 1.0)) * longer
