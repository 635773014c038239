"""The check of a screw drive: all of its figures in their order, and what is in doubt about them."""

from __future__ import annotations

import math
from typing import Iterator

from ...errors import InputError
from ...parts.screws import Screw, catalogue_screws
from ..figure import Figure
from ..findings import INFO, WARNING, Finding
from ..model.drivetrain import FIXED_FREE, SCREW
from ..rounding import figure
from .arrangement import drive_count, screw_length
from .demand import DriveDemand, moving_mass
from .nuts import ball_nut_figures, life_range, rating_doubts, ratings_of_its_size, sliding_nut_figures
from .results import DrivePartResult
from .screw_friction import SLIDING_FRICTION, efficiencies, is_driven_back
from .screw_shaft import permissible_speed, screw_speed, shaft_figures
from .screw_stiffness import axial_stiffness, twist_stiffness, unknown_springs
from .working import THK, at_most, missed_limits, on_axis, worked

# An unknown stiffness gets a warning if a drive that is this many times softer would miss a requirement.
SOFTER = 4.0
# A sliding nut without a rating gets no warning up to a quarter of the least that THK's nuts carry for their size.
# Both limits are the workbench's own.
LIGHT_THRUST = 5.7  # N over the square of the diameter in mm


def screw_result(demand: DriveDemand, screw: Screw) -> DrivePartResult:
    """Check the screws of an axis. Raises InputError if the friction is so high that the screw cannot drive."""
    model, train = demand.model, demand.model.drivetrain
    length = screw_length(model, demand.stroke)
    efficiency = efficiencies(screw, train.screw_friction) or ()
    if efficiency and efficiency[0].value <= 0:
        raise InputError(f"The screw {screw.name} jams with so much friction. Correct its friction or its lead.")
    springs = axial_stiffness(model, screw, demand.stroke)
    figures = [worked("free_length_mm", "Free length of the screw", length, "mm", "L", source="the model")]
    figures += shaft_figures(demand, screw, train.mounting)
    figures += (ball_nut_figures if screw.has_balls else sliding_nut_figures)(demand, screw)
    figures += [*_end_bearing(demand), *efficiency, *springs, *_deflection(demand, springs)]
    figures += filter(None, [twist_stiffness(model, screw, demand.stroke)])
    ratings = ratings_of_its_size(demand, screw)
    findings = list(missed_limits(figures, model))
    findings += [*_mounting_doubt(demand, screw, findings), *_unknown_sizes(demand, screw), *_unrated(demand, screw)]
    findings += [*rating_doubts(model, screw, ratings), *_stiffness_doubt(demand, screw, springs)]
    if length < demand.stroke:
        message = (
            f"The screw's free length of {figure(length, 4)} mm is less than the stroke of "
            f"{figure(demand.stroke, 4)} mm. Correct the length, or shorten the stroke."
        )
        findings.append(on_axis(model, "screw_too_short", WARNING, message))
    if any(belt.drives for belt in model.belts):
        message = "Both a screw and a belt are given, and the screw is taken as the drive. Unset one of the two."
        findings.append(on_axis(model, "drive_unused", WARNING, message))
    return DrivePartResult(
        SCREW,
        screw.name,
        drive_count(model),
        tuple(figures),
        tuple(findings),
        tuple(filter(None, (*_assumptions(demand, screw, length), life_range(ratings)))),
        ratings,
        is_driven_back(screw, train.screw_friction) if demand.is_lift else None,
    )


def _end_bearing(demand: DriveDemand) -> Iterator[Figure]:
    support = demand.model.drivetrain.support_part
    if support:
        load = worked("bearing_load_N", "Thrust on the end bearing", demand.peak, "N", "F", source=THK)
        yield at_most(load, support.permissible_load, "screw_support_load", f"Use a larger unit than {support.name}.")


def _deflection(demand: DriveDemand, springs: list[Figure]) -> Iterator[Figure]:
    for total in springs[-1:]:
        title, formula = "Axial deflection of the screw drive", "δ = F / k := {} / {}"
        note = "Each way, under the peak thrust. The nut's play comes on top of it."
        terms = demand.peak, total.value
        yield worked("deflection_um", title, demand.peak / total.value, "µm", formula, terms, note=note)


def _mounting_doubt(demand: DriveDemand, screw: Screw, missed: list[Finding]) -> Iterator[Finding]:
    model, codes = demand.model, {finding.code for finding in missed}
    if model.drivetrain.screw_mounting is None:
        if_free = missed_limits(shaft_figures(demand, screw, FIXED_FREE), model)
        for finding in [finding for finding in if_free if finding.code not in codes][:1]:
            message = (
                f"The screw is taken as {model.drivetrain.mounting}. With one end free it would fail. "
                f"{finding.message.split('. ')[0]}. Set the screw's mounting."
            )
            yield on_axis(model, "screw_mounting_unknown", WARNING, message)


def _unknown_sizes(demand: DriveDemand, screw: Screw) -> Iterator[Finding]:
    model, root = demand.model, screw.root_diameter
    alike = [other for other in catalogue_screws() if other.diameter == screw.diameter]
    alike = [other for other in alike if other.series == screw.series] or alike
    if screw.lead is None:
        least_lead = min((other.lead or math.inf for other in alike), default=None)
        speed, length = screw_speed(demand, least_lead), screw_length(model, demand.stroke)
        may_whip = speed and root and speed.value > permissible_speed(root, length, model.drivetrain.mounting).value
        names = f", or name it: {', '.join(other.name for other in alike[:5])}" if alike else ""
        message = (
            f"The lead of the screw {screw.name} is not known, so its speed, its life and the motor's torque are not "
            f"checked.{' With a small lead it would whip.' if may_whip else ''} Set the screw's lead{names}."
        )
        yield on_axis(model, "screw_lead_unknown", WARNING if may_whip else INFO, message)
    if root is None:
        message = (
            f"The root diameter of the screw {screw.name} is not known, so its critical speed and buckling are not "
            "checked. Set the root diameter, or name the screw."
        )
        yield on_axis(model, "screw_root_unknown", WARNING if screw.lead else INFO, message)


def _unrated(demand: DriveDemand, screw: Screw) -> Iterator[Finding]:
    if screw.has_balls and screw.lead and not (screw.dynamic_rating and screw.static_rating):
        message = (
            f"The ratings of {screw.name} are not known, so the nut's life or its static safety is not checked. Enter "
            "the screw's dynamic and static ratings."
        )
        yield on_axis(demand.model, "screw_not_rated", WARNING, message)
    elif not screw.has_balls and screw.lead and not screw.permissible_thrust:
        message = (
            f"No rating is known for the nut of {screw.name}, so its load and wear are not checked. Compare its thrust "
            f"of {figure(demand.peak)} N with the nut's data sheet."
        )
        is_light = demand.peak <= LIGHT_THRUST * screw.diameter**2
        yield on_axis(demand.model, "screw_not_rated", INFO if is_light else WARNING, message)


def _stiffness_doubt(demand: DriveDemand, screw: Screw, springs: list[Figure]) -> Iterator[Finding]:
    model, unknown = demand.model, unknown_springs(demand.model, screw)
    if not (unknown and springs) or model.drive_stiffness:
        return
    softer = 1000 * springs[-1].value * drive_count(model) / SOFTER  # N/mm
    least_stiffness = (2 * math.pi * (model.requirements.min_frequency or 0.0)) ** 2 * moving_mass(model) / 1000
    if (
        demand.thrust.peak_thrust / softer > (model.requirements.max_displacement or math.inf)
        or softer < least_stiffness
    ):
        message = (
            f"The stiffness of the screw's {' and '.join(unknown)} is not known, and could decide the tool's movement "
            "or the natural frequency. Name the end bearing, or set the drive's stiffness."
        )
        yield on_axis(model, "screw_stiffness_unknown", WARNING, message)


def _assumptions(demand: DriveDemand, screw: Screw, length: float) -> Iterator[str]:
    train = demand.model.drivetrain
    if not train.screw_length:
        like = "its whole length" if train.screw_overall_length else "the length of the guides"
        yield f"The screw's free length is taken as {like}, {figure(length, 4)} mm."
    if train.screw_mounting is None:
        yield f"The screw's ends are taken as {train.mounting}."
    if screw.is_root_estimated:
        yield (
            f"The root diameter of {screw.name} is not published. It is estimated as its diameter less a ball's, "
            f"{figure(screw.root_diameter or 0.0)} mm."
        )
    if not screw.has_balls and screw.lead and train.screw_friction is None:
        yield f"The screw slides in its nut with a friction of {max(SLIDING_FRICTION):g}, the top of THK's range."
