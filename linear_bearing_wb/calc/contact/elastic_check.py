"""Runs the elastic method, and puts its figures beside the catalogue method's."""

from __future__ import annotations

from dataclasses import replace

from ...errors import InputError
from ..findings import FAIL, INVALID_INPUT, Finding, worst_first
from ..loads.sharing import Sharing
from ..model import AxisModel
from ..result import AxisResult
from ..structure.judge import with_stiffness
from ..summary import summarise, without_figures
from .method import NotApplicableError, solve
from .newton import NotConvergedError

CODES: dict[type, str] = {NotConvergedError: "not_converged", NotApplicableError: "elastic_not_applicable"}


def check_elastic(model: AxisModel, catalogue: AxisResult, sharing: Sharing) -> AxisResult:
    """Return the result by the elastic method. If that method cannot solve the axis, a failure says why."""
    openings = [finding for finding in catalogue.findings if finding.code == "load_toward_opening"]
    try:
        outcome = solve(model, catalogue, sharing)
    except (NotApplicableError, NotConvergedError, InputError) as error:
        failure = Finding(CODES.get(type(error), INVALID_INPUT), FAIL, model.name, str(error), model.key)
        return replace(without_figures(model, [failure, *openings]), catalogue=catalogue)
    result = summarise(model, outcome.cycle, sharing, outcome.solution, catalogue)
    result = replace(
        result,
        findings=worst_first([*result.findings, *outcome.findings, *openings]),
        assumptions=(*result.assumptions, *outcome.assumptions),
        elastic=outcome.detail,
    )
    return with_stiffness(result, outcome.run)
