"""The check of one axis, from its model to its result."""

from __future__ import annotations

from dataclasses import replace

from ..errors import InputError
from .contact.elastic_check import check_elastic
from .contact.second_opinion import with_second_opinion
from .findings import FAIL, INVALID_INPUT, WARNING, Finding, worst_first
from .life.equivalent import solution_of
from .loads.cycle import POSITIONS, cycle_of
from .loads.friction import with_friction
from .loads.motion import motion_of
from .loads.sharing import Sharing, sharing_of
from .model import AxisModel
from .model.choices import ELASTIC
from .model.layout import Travel, is_cantilever, is_place_open, travel_of
from .required_limits import with_required_limits
from .result import AxisResult
from .rounding import figure
from .rules.geometry import blocking_findings, layout_findings
from .structure.judge import with_stiffness
from .summary import summarise, without_figures

# On fixed shafts, only these figures depend on where the stroke lies. Above a utilisation of NEAR, the stroke is also
# checked at both ends of the free travel.
BY_PLACE, NEAR = ("deflection", "displacement", "frequency"), 0.5


def check(
    model: AxisModel, positions: int = POSITIONS, second_opinion: bool = True, stiffness: bool = True
) -> AxisResult:
    """Return the figures and findings of an axis, with the carriage at this many `positions` along its stroke.

    A model that cannot be checked raises no error. Its result has findings and no figures.

    With `second_opinion`, the elastic method is also solved wherever the assumptions of the catalogue method are in
    doubt. Without `stiffness`, the catalogue method leaves out the tool's movement, the natural frequency, their limits
    and `Requirements.limits`.
    """
    blocking = list(blocking_findings(model))
    if blocking:
        return without_figures(model, blocking)
    try:
        travel = travel_of(model)
        if travel.stroke <= 0:
            return without_figures(model, list(layout_findings(model, travel)))
        sharing = sharing_of(model)
        result = _at_its_place(model.by_catalogue(), travel, sharing, positions, stiffness, second_opinion)
    except InputError as error:
        return without_figures(model, [Finding(INVALID_INPUT, FAIL, model.name, str(error), model.key)])
    if model.method == ELASTIC:
        return with_required_limits(model, check_elastic(model, result, sharing))
    return with_second_opinion(result, sharing) if second_opinion else result


def _at_its_place(
    model: AxisModel, travel: Travel, sharing: Sharing, positions: int, stiffness: bool, doubts: bool
) -> AxisResult:
    """Return the result by the catalogue method.

    A stroke with no given start is centred, but on a cantilever it lies at the worse end.
    """

    def by_catalogue(travel: Travel) -> AxisResult:
        cycle = with_friction(model, cycle_of(model, travel, motion_of(model.duty, travel.stroke), positions))
        result = summarise(model, cycle, sharing, solution_of(model, sharing.loads(model, cycle), sharing.pairing))
        return with_required_limits(model, with_stiffness(result)) if stiffness else result

    def at_worse_end() -> AxisResult:
        return max((by_catalogue(travel.starting_at(offset)) for offset in (0.0, travel.slack)), key=_badness)

    if not is_place_open(model, travel):
        return by_catalogue(travel)
    if is_cantilever(model):
        return at_worse_end()
    centred = by_catalogue(travel)
    bends_far = doubts and any(limit.figure in BY_PLACE and limit.ratio > NEAR for limit in centred.limits)
    if centred.verdict == FAIL or not (model.shafts_move or bends_far):
        return centred
    worse = at_worse_end()
    if worse.verdict != FAIL:
        return centred
    message = (
        f"The stroke is checked in the middle of the free travel. Starting at {figure(worse.stroke_start or 0.0, 4)} "
        f"mm it would fail: {worse.findings[0].message} Set the stroke's start to where it really lies."
    )
    finding = Finding("stroke_place", WARNING, model.name, message, model.key)
    return replace(centred, findings=worst_first([*centred.findings, finding]))


def _badness(result: AxisResult) -> tuple[bool, float, float]:
    load = max(bushing.mean_load or 0.0 for bushing in result.bushings)
    return result.verdict == FAIL, float(f"{load:.6g}"), result.max_deflection or 0.0
