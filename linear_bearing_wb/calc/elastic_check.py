"""Runs the elastic method, and puts its figures beside the catalogue method's."""

from __future__ import annotations

from dataclasses import replace

from .elastic.method import NotApplicableError, NotConvergedError, solve
from .findings import FAIL, Finding, worst_first
from .model import AxisModel
from .result import AxisResult
from .sharing import Sharing
from .summary import summarise, without_figures


def check_elastic(model: AxisModel, catalogue: AxisResult, sharing: Sharing) -> AxisResult:
    try:
        outcome = solve(model, catalogue)
    except (NotApplicableError, NotConvergedError) as error:
        code = "not_converged" if isinstance(error, NotConvergedError) else "elastic_not_applicable"
        failure = Finding(code, FAIL, model.name, str(error), model.key)
        return replace(without_figures(model, [failure]), catalogue=catalogue)
    result = summarise(model, outcome.cycle, sharing, outcome.solution)
    return replace(
        result,
        findings=worst_first([*result.findings, *outcome.findings]),
        assumptions=(*result.assumptions, *outcome.assumptions),
        displacement=outcome.displacement,
        displacement_includes_bushings=True,
        catalogue=catalogue,
        elastic=outcome.detail,
    )
