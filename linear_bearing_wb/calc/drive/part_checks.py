"""The check of all of a drive's parts: its belts or its screws, and its motors."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Iterable, Iterator

from ..findings import INFO, WARNING, Finding
from ..limit import Limit
from ..loads.cycle import Cycle
from ..model import AxisModel
from ..model.drivetrain import BELT
from ..part_results import Drive
from .arrangement import axis_belt
from .belts import belt_result
from .demand import DriveDemand
from .motors import motor_result
from .results import DrivePartResult
from .screws import screw_result
from .working import limits_among, on_axis

# On a diagonal one belt and one motor of a CoreXY do all the work, which is at most this many times their usual share.
DIAGONAL = math.sqrt(2)
_BY_ONE_BELT = ("belt_slack", "belt_overload", "motor_torque", "motor_speed")


def with_parts(model: AxisModel, cycle: Cycle, thrust: Drive) -> Drive:
    """Return the drive with the figures of its belts or screws, and of its motors."""
    demand, screw, belt = DriveDemand(model, cycle, thrust), model.drivetrain.driving_screw, axis_belt(model)
    transmission = screw_result(demand, screw) if screw else belt_result(demand, belt) if belt else None
    if transmission and demand.is_lift and transmission.runs_down is not False:
        transmission = replace(transmission, findings=(*transmission.findings, _running_down(model, transmission)))
    parts = [part for part in (transmission, motor_result(demand)) if part]
    if model.drivetrain.corexy and not screw:
        parts = [_on_a_diagonal(model, part) for part in parts]
    return replace(thrust, parts=tuple(parts))


def drive_findings(model: AxisModel, parts: Iterable[DrivePartResult]) -> Iterator[Finding]:
    """Yield the findings on a drive's parts, and one on settings for a screw that is not given."""
    yield from (finding for part in parts for finding in part.findings)
    train = model.drivetrain
    is_described = train.screw_lead or train.screw_mounting or train.screw_support or train.screw_dynamic_rating
    if is_described and train.screw_part is None and axis_belt(model) is None:
        message = "The screw is not checked, as its size is not known. Name the screw, or set its diameter."
        yield on_axis(model, "screw_not_checked", WARNING, message)


def drive_limits(model: AxisModel, parts: Iterable[DrivePartResult]) -> Iterator[Limit]:
    """Yield the limits on the figures of a drive's parts."""
    return (limit for part in parts for _, limit in limits_among(part.figures, model))


def _running_down(model: AxisModel, part: DrivePartResult) -> Finding:
    verb = "runs" if part.runs_down else "may run"
    through = (
        "A belt is not self-locking"
        if part.kind == BELT
        else f"The load {'turns' if part.runs_down else 'may turn'} the screw {part.name}"
    )
    message = (
        f"The carriage {verb} down when the motor has no power. {through}, and the friction of the guides and the "
        "motor's detent torque are left out. Add a brake or a counterweight if it must stay up."
    )
    return on_axis(model, "runs_down", INFO, message)


def _on_a_diagonal(model: AxisModel, part: DrivePartResult) -> DrivePartResult:
    limits = (limit for limit in drive_limits(model, [part]) if limit.figure in _BY_ONE_BELT)
    findings = [
        on_axis(
            model,
            "corexy_diagonal",
            WARNING,
            f"The {limit.label.lower()} is within its limit along this axis, but may not be on a diagonal. There one "
            "belt and one motor of a CoreXY do all the work, up to 1.41 times as much. Leave that much margin.",
        )
        for limit in limits
        if 1 / DIAGONAL < limit.ratio <= 1
    ]
    return replace(part, findings=(*part.findings, *findings))
