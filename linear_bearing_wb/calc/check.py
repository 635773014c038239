"""Check an axis model."""

from __future__ import annotations

from dataclasses import replace

from ..errors import InputError
from .choices import ELASTIC
from .cycle import POSITIONS, cycle_of
from .displacement import displacement_of
from .equivalent import solution_of
from .findings import FAIL, INVALID_INPUT, Finding
from .layout import travel_of
from .model import AxisModel
from .motion import motion_of
from .result import AxisResult
from .rules.geometry import blocking_findings, layout_findings
from .sharing import sharing_of
from .summary import summarise, without_figures


def check(model: AxisModel, positions: int = POSITIONS) -> AxisResult:
    """Never raises for a model that cannot be checked: the result then has findings and no figures."""
    blocking = list(blocking_findings(model))
    if blocking:
        return without_figures(model, blocking)
    try:
        travel = travel_of(model)
        if travel.stroke <= 0:
            return without_figures(model, list(layout_findings(model, travel)))
        cycle = cycle_of(model, travel, motion_of(model.duty, travel.stroke), positions)
    except InputError as error:
        return without_figures(model, [Finding(INVALID_INPUT, FAIL, model.name, str(error), model.key)])

    sharing = sharing_of(model)
    solution = solution_of(model, sharing.loads(model, cycle), sharing.groups)
    result = summarise(model.by_catalogue(), cycle, sharing, solution)
    bendings = [shaft.bending for shaft in result.shafts if shaft.bending]
    displacement, with_bushings = displacement_of(model, cycle, sharing, solution.loads, bendings)
    result = replace(result, displacement=displacement, displacement_includes_bushings=with_bushings)
    if model.method == ELASTIC:
        from .elastic_check import check_elastic

        return check_elastic(model, result, sharing)
    return result
