"""The elastic method, from an axis model to its loads, detail and findings."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import InputError, finite
from ..families import family_of
from ..findings import Finding
from ..loads.beam import restraints
from ..loads.cycle import POSITIONS, Cycle, cycle_of
from ..loads.friction import with_friction
from ..loads.sharing import Sharing
from ..loads.solution import Solution
from ..model import AxisModel
from ..result import AxisResult
from .bushing_details import bushing_details, with_best_rows
from .comparisons import comparisons_of
from .detail import ElasticDetail
from .elastic_findings import assumptions_of, findings_of
from .newton import NotConvergedError
from .orientation import COARSE
from .reasons import reasons_of
from .run import Run
from .tool_on_machine import tool_on_the_machine

STEPS_PER_SPAN = 4 * COARSE
ROUGH_POSITIONS = 5
MOST_CLEARANCE = 0.02  # of the bore; beyond it the balls no longer stand square on the shaft


class NotApplicableError(Exception):
    """The elastic method does not cover this axis. The message is fit to show to the user."""


@dataclass(frozen=True, eq=False)
class ElasticOutcome:
    """The loads, details, findings and assumptions that the elastic method gives for one axis."""

    cycle: Cycle
    solution: Solution
    detail: ElasticDetail
    findings: tuple[Finding, ...]
    assumptions: tuple[str, ...]
    run: Run


def solve(model: AxisModel, catalogue: AxisResult, sharing: Sharing) -> ElasticOutcome:
    """Solve an axis by the elastic method. `catalogue` is the same model's result by the catalogue method.

    Raises NotApplicableError for other bearings than ball bushings, and NotConvergedError if there is no equilibrium.
    """
    check_applies(model)
    try:
        run = run_of(model, catalogue, sharing)
        cycle, bushings = run.cycle, bushing_details(run)
    except NotConvergedError as error:
        if not any(bushing.part.is_open for bushing in model.bushings):
            raise
        hint = "The load may pull a shaft out of an open bushing: turn its opening away from the load."
        raise NotConvergedError(f"{error} {hint}") from None
    detail = ElasticDetail(
        tuple((cycle.positions - cycle.positions[0]).tolist()),
        bushings=lambda: with_best_rows(run, bushings),
        tool=lambda: tool_on_the_machine(run),
        comparisons=lambda: comparisons_of(model, cycle),
        reasons=lambda detail: reasons_of(run, catalogue, detail),
    )
    assumptions = tuple(dict.fromkeys(assumptions_of(model, bushings)))
    return ElasticOutcome(cycle, run.solution, detail, tuple(findings_of(run, bushings)), assumptions, run)


def run_of(model: AxisModel, catalogue: AxisResult, sharing: Sharing, is_rough: bool = False) -> Run:
    """Return the solved axis.

    It has fewer positions than the catalogue method, since each needs a nonlinear solution.
    """
    spans = max(max(len(restraints(shaft)) - 1 for shaft in model.shafts), 1)
    # A force counts up to the next position beyond where it ends, so one that comes and goes needs finer steps.
    fineness = 2 if any((force.start, force.end) != (0.0, 1.0) for force in model.forces) else 1
    positions = ROUGH_POSITIONS if is_rough else min(STEPS_PER_SPAN * spans * fineness + 1, POSITIONS)
    assert catalogue.cycle is not None
    cycle = cycle_of(model, catalogue.cycle.travel, catalogue.cycle.motion, positions)
    return Run(model, with_friction(model, cycle), sharing, is_rough)


def check_applies(model: AxisModel) -> None:
    """Raise NotApplicableError unless all bearings are ball bushings, and InputError for an impossible clearance."""
    for bushing in model.bushings:
        if not family_of(bushing.part).has_ball_rows or bushing.shaft is None:
            raise NotApplicableError(
                f"The elastic method is for ball bushings on round shafts, and {bushing.title} is a "
                f"{bushing.part.family.replace('_', ' ')}. Use the catalogue method."
            )
        most = MOST_CLEARANCE * bushing.part.bore
        if abs(finite(f"The clearance of {bushing.name}", bushing.clearance)) > most:
            raise InputError(
                f"The clearance of {bushing.name} is {bushing.clearance:g} mm, but the contact model needs one within "
                f"±{most:g} mm. A fit leaves some thousandths of a millimetre."
            )
        finite(f"The row angle of {bushing.name}", bushing.row_angle or 0.0)
