"""The elastic method, from an axis model to its loads, detail and findings."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import finite
from ...parts.part import BALL_BUSHING
from ..beam import restraints
from ..cycle import POSITIONS, Cycle, cycle_of
from ..findings import Finding
from ..layout import travel_of
from ..model import AxisModel
from ..motion import motion_of
from ..result import AxisResult
from ..solution import Solution
from .bushings import bushing_details
from .comparisons import comparisons_of
from .detail import ElasticDetail
from .newton import NotConvergedError
from .orientation import COARSE
from .reasons import reasons_of
from .rules import assumptions_of, findings_of
from .run import Run

STEPS_PER_SPAN = 4 * COARSE


class NotApplicableError(Exception):
    """The elastic method does not cover this axis. The message is fit to show to the user."""


@dataclass(frozen=True, eq=False)
class ElasticOutcome:
    cycle: Cycle
    solution: Solution
    detail: ElasticDetail
    findings: tuple[Finding, ...]
    assumptions: tuple[str, ...]

    @property
    def displacement(self) -> float:
        return self.detail.tool.displacement


def solve(model: AxisModel, catalogue: AxisResult) -> ElasticOutcome:
    """`catalogue` is the same model's result by the catalogue method, which the reasons compare with."""
    _check_applies(model)
    cycle = elastic_cycle(model)
    try:
        run = Run(model, cycle)
        bushings, comparisons = bushing_details(run), comparisons_of(model, cycle)
    except NotConvergedError as error:
        if not any(bushing.part.is_open for bushing in model.bushings):
            raise
        hint = "The load may pull a shaft out of an open bushing: turn its opening away from the load."
        raise NotConvergedError(f"{error} {hint}") from None
    positions = tuple((cycle.positions - cycle.positions[0]).tolist())
    detail = ElasticDetail(
        bushings, positions, run.tool, comparisons, reasons_of(run, catalogue, bushings, comparisons)
    )
    assumptions = tuple(dict.fromkeys(assumptions_of(model, bushings)))
    return ElasticOutcome(cycle, run.solution, detail, tuple(findings_of(run, bushings)), assumptions)


def elastic_cycle(model: AxisModel) -> Cycle:
    """Fewer positions than the catalogue method sweeps, since each takes a nonlinear solution."""
    spans = max(max(len(restraints(shaft)) - 1 for shaft in model.shafts), 1)
    travel = travel_of(model)
    return cycle_of(model, travel, motion_of(model.duty, travel.stroke), min(STEPS_PER_SPAN * spans + 1, POSITIONS))


def _check_applies(model: AxisModel) -> None:
    for bushing in model.bushings:
        if bushing.part.family != BALL_BUSHING or bushing.shaft is None:
            raise NotApplicableError(
                f"The elastic method is for ball bushings on round shafts, and {bushing.title} is a "
                f"{bushing.part.family.replace('_', ' ')}. Use the catalogue method."
            )
        finite(f"The clearance of {bushing.name}", bushing.clearance)
        finite(f"The row angle of {bushing.name}", bushing.row_angle or 0.0)
