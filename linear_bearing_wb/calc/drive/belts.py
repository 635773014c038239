"""A belt drive: its stiffness, the tension that keeps it taut, and its working load."""

from __future__ import annotations

from typing import Iterator

from ...parts.belts import timing_belts
from ..figure import Figure
from ..findings import FAIL, INFO, WARNING, Finding
from ..model import AxisModel, Belt
from ..model.drivetrain import BELT
from ..rounding import figure
from .arrangement import belt_length, drive_count, is_belt_length_estimated
from .demand import DriveDemand
from .results import DrivePartResult
from .working import at_most, missed_limits, on_axis, worked


def belt_stiffness(model: AxisModel, belt: Belt, stroke: float) -> Figure | None:
    """Return the stiffness in N/mm of all of the axis's belts where they are softest, or None if it is not known."""
    if belt.axial_rigidity is None:
        return None
    count, length = drive_count(model), belt_length(model, belt, stroke)
    return worked(
        "stiffness_N_mm",
        "Stiffness of the belts" if count > 1 else "Stiffness of the belt",
        count * 4 * belt.axial_rigidity / length,
        "N/mm",
        "kb = n × 4 × EA / L := {} × 4 × {} / {}",
        (count, belt.axial_rigidity, length),
        source=belt.source,
        note="An estimate. Each of n belts pulls from both sides, and is softest with half of its length L on each.",
    )


def belt_result(demand: DriveDemand, belt: Belt) -> DrivePartResult:
    """Check the belts of an axis."""
    model = demand.model
    length = belt_length(model, belt, demand.stroke)
    share = _share_of_short_span(belt, length, demand)
    needed = _tension_needed(belt, demand.peak, share.value)
    highest = _highest_pull(belt, demand.peak, share.value)
    figures = [worked("length_mm", "Length of the belt", length, "mm", "L", source="the model")]
    figures += filter(None, [belt_stiffness(model, belt, demand.stroke), share, needed, highest])
    if belt.part and belt.part.least_tension:
        title, advised = "Belt tension that its maker advises", belt.part.least_tension
        note = "In each span. Gates advises 1.5 to 2 times as much for positioning."
        figures.append(worked("advised_tension_N", title, advised, "N", "Tmin", source=belt.part.source, note=note))
    findings = (*missed_limits(figures, model), *_doubts(model, belt, length, highest.value))
    return DrivePartResult(
        BELT,
        belt.part.name if belt.part else "",
        drive_count(model),
        tuple(figures),
        findings,
        tuple(_assumptions(model, belt, length)),
        runs_down=True if demand.is_lift else None,
    )


def _share_of_short_span(belt: Belt, length: float, demand: DriveDemand) -> Figure:
    """The two spans share the thrust by their stiffness, so the shorter one takes more than half."""
    passes = 1 if not belt.is_loop and not demand.model.drivetrain.corexy else 2
    return worked(
        "short_span_share",
        "Share of the thrust on the belt's shorter span",
        1 - max(length / passes - demand.stroke, 0.0) / (2 * length),
        "",
        "q = 1 - max(L / p - s, 0) / (2 × L) := 1 - max({} / {} - {}, 0) / (2 × {})",
        (length, passes, demand.stroke, length),
        note="At the end of the stroke s, taken as midway between the pulleys. The belt runs p times that way.",
    )


def _tension_needed(belt: Belt, thrust: float, share: float) -> Figure:
    title, note = "Belt tension needed", "In each span at rest, so that the thrust F slackens neither."
    needed = worked("tension_needed_N", title, share * thrust, "N", "Tn = q × F := {} × {}", (share, thrust), note=note)
    is_slack_everywhere = thrust > 2 * belt.tension
    where = "wherever the carriage stands" if is_slack_everywhere else "near an end of the stroke"
    remedy = (
        f"That limit is the tension that is set, so one span goes slack {where}, and the belt may jump teeth. "
        "Tighten the belt, or lower the thrust."
    )
    return at_most(needed, belt.tension or None, "belt_slack", remedy, FAIL if is_slack_everywhere else WARNING)


def _highest_pull(belt: Belt, thrust: float, share: float) -> Figure:
    tension = belt.tension or share * thrust
    highest = worked(
        "highest_pull_N",
        "Highest pull in the belt",
        max(tension + share * thrust, thrust),
        "N",
        "Tmax = max(T + q × F, F) := max({} + {} × {}, {})",
        (tension, share, thrust, thrust),
        note="T is the tension that is set, or else the tension needed.",
    )
    allowed = belt.part.working_load if belt.part else None
    # Without a set tension, only a thrust above the working load is certain to overload the belt.
    severity = FAIL if belt.tension or thrust > (allowed or 0.0) else WARNING
    remedy = "That limit is the belt's working load. Use a wider belt, a second belt or a screw, or lower the thrust."
    return at_most(highest, allowed, "belt_overload", remedy, severity)


def _doubts(model: AxisModel, belt: Belt, length: float, pull: float) -> Iterator[Finding]:
    part = belt.part
    if part is None or part.working_load is None:
        like = [
            other.working_load
            for other in timing_belts()
            if other.working_load and (part is None or other.pitch == part.pitch)
        ]
        as_strong = [
            other.working_load
            for other in timing_belts()
            if part and other.working_load and other.pitch == part.pitch and (other.width or 0.0) <= (part.width or 0.0)
        ]
        if pull > max(as_strong, default=min(like)):
            message = (
                f"The belt carries {figure(pull)} N, and the working load of {part.name if part else 'the belt'} is "
                f"not known. {'Compare that with the data sheet' if part else 'Choose the belt'}."
            )
            yield on_axis(model, "belt_not_rated", WARNING, message)
    if model.drivetrain.corexy and is_belt_length_estimated(model, belt):
        message = (
            f"The path of a CoreXY's belts is not known from one axis, so each is taken as {figure(length)} mm long. "
            "Set the belt's length."
        )
        yield on_axis(model, "belt_length_unknown", WARNING, message)
    if model.drivetrain.screw_part:
        yield on_axis(model, "drive_unused", INFO, "The axis is driven by its belt, so its screw is left out.")


def _assumptions(model: AxisModel, belt: Belt, length: float) -> Iterator[str]:
    if belt.part and is_belt_length_estimated(model, belt):
        yield f"The belt runs beside the guides from end to end, which makes it {figure(length, 4)} mm long."
    if belt.part and not belt.tension:
        yield "The belt's tension is not set, so it is not checked for slack."
