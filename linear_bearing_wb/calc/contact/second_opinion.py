"""The second opinion: the elastic method also solves an axis that passes, wherever it might disagree."""

from __future__ import annotations

import contextlib
import math
from dataclasses import replace
from functools import lru_cache, partial

from ...errors import InputError
from ..findings import FAIL, INFO, WARNING, Finding, worst_first
from ..life import factors
from ..life.bearing_life import nominal_life
from ..loads.sharing import Sharing
from ..model import AxisModel
from ..model.choices import ELASTIC
from ..result import AxisResult
from ..rounding import LONGEST_LIFE_KM, figure, rounded_down
from ..rules.axis import would_pass_with
from ..structure.judge import could_miss, with_stiffness
from ..summary import summarise
from .comparisons import is_skewed
from .method import NotApplicableError, check_applies, run_of
from .newton import NotConvergedError
from .premises import broken_premises, highest_loads, shared_loads, uneven_sharing

# With no life required, a shorter life is reported if it is under half of the catalogue method's, and under this.
LONG_ENOUGH_KM = 100_000.0
NEAR = 0.6  # of a limit on a shaft's bending, which the bushings' moments change
# The rough solution has few positions, and its rows may carry 1.19 and 1.46 times more than at their worst angle.
# These margins on its life and its static safety allow for both.
ROUGH_LIFE_MARGIN, ROUGH_STATIC_MARGIN = 2.5, 1.7
MANY_CASES = 8  # with more, a rough solution that fails by a wide margin is not refined
_PREMISES = "The catalogue method takes the shafts as rigid and the bushings as equal springs, but"


def with_second_opinion(result: AxisResult, sharing: Sharing) -> AxisResult:
    """Return the result with the elastic method's figures beside it, and a finding where they matter.

    An axis that fails already needs no further warning, but it still gets the second life.
    """
    model = result.model
    if model is None or not model.shafts:
        return result
    if result.verdict != FAIL:
        result = _with_verdict_tested(model, result, sharing)
    needed_km = 0.0 if result.second_opinion else _life_worth_seeking(model, result)
    if not needed_km:
        return result
    find = partial(_second_life, replace(model, method=ELASTIC), result, sharing, needed_km)
    return replace(result, find_second_life=lru_cache(maxsize=None)(find))


def _life_worth_seeking(model: AxisModel, result: AxisResult) -> float:
    """Return the life in km below which the elastic method's life is shown as well, or 0 if it is never shown."""
    if not result.life_km or not broken_premises(model, result):
        return 0.0
    is_tilted = any(limit.figure == "shaft_slope" and limit.ratio > 1 for limit in result.limits)
    if is_tilted or next(uneven_sharing(model, result), None):
        return min(result.life_km, LONGEST_LIFE_KM)
    return (
        _life_worth_reporting(result) if result.verdict == FAIL else 0.0
    )  # for a pass, `_opinion` has looked that far


def _second_life(model: AxisModel, catalogue: AxisResult, sharing: Sharing, needed_km: float) -> AxisResult | None:
    """Return the elastic method's result if its life could be under `needed_km`, and otherwise None."""
    with contextlib.suppress(NotApplicableError, NotConvergedError, InputError):
        check_applies(model)
        if _exceeds_bound(model, catalogue, needed_km):
            rough = _solved(model, catalogue, sharing, is_rough=True)
            if (rough.life_km or math.inf) < needed_km * ROUGH_LIFE_MARGIN:
                has_many = rough.cycle is not None and len(rough.cycle.forces) > MANY_CASES
                return rough if has_many else _solved(model, catalogue, sharing, is_rough=False)
    return None


def _solved(model: AxisModel, catalogue: AxisResult, sharing: Sharing, is_rough: bool) -> AxisResult:
    run = run_of(model, catalogue, sharing, is_rough)
    return summarise(model, run.cycle, sharing, run.solution, catalogue)


def _with_verdict_tested(model: AxisModel, result: AxisResult, sharing: Sharing) -> AxisResult:
    try:
        check_applies(model)
        elastic, is_rough = _opinion(replace(model, method=ELASTIC), result, sharing)
    except (NotApplicableError, InputError):
        return _with(result, _unchecked_sharing(model, result))
    except NotConvergedError:
        message = (
            "The elastic method finds no equilibrium for this axis, so its bushings may not carry the load as the "
            "catalogue method assumes. Set the method to elastic to see why."
        )
        return _with(result, Finding("method_premise", WARNING, model.name, message, model.key))
    if elastic is None:
        return result
    return _with(replace(result, second_opinion=elastic), _difference(model, result, elastic, is_rough))


def _with(result: AxisResult, finding: Finding | None) -> AxisResult:
    return result if finding is None else replace(result, findings=worst_first([*result.findings, finding]))


def _opinion(model: AxisModel, catalogue: AxisResult, sharing: Sharing) -> tuple[AxisResult | None, bool]:
    """Return the elastic method's result if it could change a finding, and whether it is only the rough one."""
    has_stiffness = bool(model.requirements.max_displacement or model.requirements.min_frequency)

    def by_elastic(is_rough: bool) -> AxisResult:
        run = run_of(model, catalogue, sharing, is_rough)
        result = summarise(model, run.cycle, sharing, run.solution, catalogue)
        return with_stiffness(result, run) if has_stiffness and catalogue.stiffness and not is_rough else result

    bends_far = any(limit.figure in ("deflection", "shaft_stress") and limit.ratio > NEAR for limit in catalogue.limits)
    if bends_far or could_miss(catalogue) or (has_stiffness and model.pulley_forces):
        return by_elastic(False), False
    needed_km = catalogue.required_life_km or (
        _life_worth_reporting(catalogue) if broken_premises(model, catalogue) else 0.0
    )
    if not _exceeds_bound(model, catalogue, needed_km):
        return None, False
    rough = by_elastic(True)
    by_life = needed_km / (rough.life_km or math.inf)
    by_safety = (catalogue.required_static_safety or 0.0) / (rough.static_safety or math.inf)
    if by_life * ROUGH_LIFE_MARGIN < 1 and by_safety * ROUGH_STATIC_MARGIN < 1:
        return None, False
    fails_clearly = by_life > ROUGH_LIFE_MARGIN or by_safety > ROUGH_STATIC_MARGIN
    if fails_clearly and rough.cycle is not None and len(rough.cycle.forces) > MANY_CASES:
        return rough, True
    return by_elastic(False), False


def _exceeds_bound(model: AxisModel, result: AxisResult, needed_km: float) -> bool:
    if is_skewed(model) or any(b.clearance or b.ball_diameter or b.balls_per_row for b in model.bushings):
        return True
    for bushing, figures, (mean, peak) in zip(model.bushings, result.bushings, highest_loads(model, result)):
        part, applied = bushing.part, figures.factors
        if applied is None or figures.peak_load is None or (part.is_open and not _bears_on_closed_side(result)):
            return True
        derating = applied.hardness * applied.temperature * applied.contact * min(applied.static_row, 1.0)
        if derating * (part.static_rating or math.inf) < peak * (result.required_static_safety or 0.0):
            return True
        if part.dynamic_rating and mean:
            life = nominal_life(part.dynamic_rating * min(applied.dynamic_row, 1.0), mean, part.life_exponent, applied)
            if life * (part.rating_basis_km or factors.DEFAULT_BASIS_KM) < needed_km:
                return True
    return False


def _bears_on_closed_side(result: AxisResult) -> bool:
    """Return whether the shafts lie on rails and every open bushing has nearly its full rating."""
    rows = [min(b.factors.dynamic_row, b.factors.static_row) for b in result.bushings if b.factors]
    return min(rows) > 0.9 and not result.max_deflection


def _life_worth_reporting(result: AxisResult) -> float:
    return min((result.life_km or 0.0) / 2, LONG_ENOUGH_KM)


def _difference(model: AxisModel, result: AxisResult, elastic: AxisResult, is_rough: bool) -> Finding | None:
    missed = [limit for limit in elastic.governing_limits if limit.severity == FAIL and limit.ratio > 1]
    is_shorter = (elastic.life_km or math.inf) < _life_worth_reporting(result)
    if not missed and not is_shorter:
        return None
    causes = broken_premises(model, result) or ["the balls deflect, and the shafts bend in the bushings"]
    message = f"{_PREMISES} {', and '.join(causes)}. "
    method = "elastic method, solved roughly," if is_rough else "elastic method"
    if is_shorter or any(limit.figure == "life" for limit in missed):
        message += f"The {method} gives a life of {_life(elastic)}, not {_life(result)}. "
    if missed:
        limits = "; ".join(f"{limit.label.lower()} {limit.text}" for limit in missed)
        message += f"By the {method} the axis fails: {limits}. "
    message += "Remove the cause, or set the method to elastic and size the axis by that."
    is_misshared = not result.required_life_km and _peak_force(elastic) > 1.5 * _peak_force(result)
    if missed or (is_misshared and next(uneven_sharing(model, result), None)):
        return Finding("method_premise", WARNING, model.name, message, model.key)
    return Finding("elastic_differs", INFO, model.name, message, model.key)


def _peak_force(result: AxisResult) -> float:
    return max(bushing.peak_load or 0.0 for bushing in result.bushings)


def _life(result: AxisResult) -> str:
    if (result.life_km or math.inf) > LONGEST_LIFE_KM:
        return f"more than {figure(LONGEST_LIFE_KM)} km"
    hours = f" ({figure(rounded_down(result.life_h))} h)" if result.life_h else ""
    return f"{figure(rounded_down(result.life_km or 0.0))} km{hours}"


def _unchecked_sharing(model: AxisModel, result: AxisResult) -> Finding | None:
    """Return a warning on uneven load sharing, for bearings that the elastic method does not cover."""
    causes, peak = list(uneven_sharing(model, result)), _peak_force(result)
    if not causes or not peak or len(model.bushings) < 4 and len(model.shafts) > 1:
        return None
    most = shared_loads(model, result, [bushing.peak_load or 0.0 for bushing in result.bushings])
    if all(would_pass_with(result, b, most / b.peak_load) for b in result.bushings if b.peak_load):
        return None
    message = (
        f"{_PREMISES} {', and '.join(causes)}. One of them may carry up to {figure(most, 2)} N, not {figure(peak)} N, "
        "and the elastic method does not cover these bearings. Use two equal bearings on each of two equal guides."
    )
    return Finding("method_premise", WARNING, model.name, message, model.key)
