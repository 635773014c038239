"""The check of the motors: speed, peak and RMS torque, and the ratio of inertias."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple

from ..figure import Figure
from ..findings import INFO, WARNING, Finding
from ..loads.cycle import Step
from ..model import AxisModel
from ..model.drivetrain import MOTOR
from ..rounding import figure
from .arrangement import axis_belt, drive_count, motor_count
from .demand import DriveDemand, moving_mass
from .motor_ratings import (
    KG_MM2,
    MotorRating,
    models_at_current,
    motor_rating,
    motor_stiffness,
    screw_inertia,
    travel_per_radian,
)
from .results import DrivePartResult
from .screw_friction import efficiencies
from .working import THK, at_most, missed_limits, on_axis, worked

# Even at low speed, a motor that moves in full steps can carry only 1 / √2 of its holding torque (D. W. Jones).
RUNNING_SHARE = 1 / math.sqrt(2)
# Our own limit: near this speed, the voltage that a usual NEMA 17 induces by turning reaches a supply of 24 V.
FAST_RPM = 1000.0
AT_SPEED = "A stepper's torque at speed is lower than its holding torque, often by far."
_STRONGER = "Use a stronger motor, a smaller pulley or lead, or a lower acceleration."


class _Torque(NamedTuple):
    """The torque of one motor in one step of the cycle, from the terms of its formula."""

    step: Step
    thrust: float  # N along the motion, that passes through the losses of the screw
    factor: float  # for those losses
    inertia: float  # g cm2
    acceleration: float  # m/s2 along the motion
    radius: float  # mm of travel for a radian

    @property
    def value(self) -> float:
        return self.thrust * self.radius * self.factor / 1000 + self.inertia * self.acceleration / (1e4 * self.radius)


def motor_result(demand: DriveDemand) -> DrivePartResult | None:
    """Check the motors of an axis. With none named, find what they must deliver; None if not even that is known."""
    model, train = demand.model, demand.model.drivetrain
    radius, rating = travel_per_radian(model), motor_rating(train)
    if radius is None and not (train.has_motor or train.motor_current):
        return None
    figures = [*_ratings(rating), *(_working(demand, rating, radius) if radius else ())]
    figures += filter(None, [motor_stiffness(model, rating)])
    peak = next((own.value for own in figures if own.key == "peak_torque_Nm"), None)
    findings = [*missed_limits(figures, model), *_missing(model, rating, radius), *_overcurrent(model)]
    findings += _torque_doubts(model, rating, peak) if peak and rating.torque else ()
    findings += _speed_doubt(model, figures) if rating.torque and not train.max_motor_speed else ()
    name = train.motor_choice.name if train.motor_choice else ""
    return DrivePartResult(
        MOTOR, name, motor_count(model), tuple(figures), tuple(findings), tuple(_assumptions(model, rating))
    )


def _ratings(rating: MotorRating) -> Iterator[Figure]:
    if rating.torque:
        title, note = "Holding torque of the motor", f"At the current that is set. {AT_SPEED}"
        yield worked("holding_torque_Nm", title, rating.torque, "N m", "Th", source=rating.source, note=note)
    if rating.rotor:
        yield worked("rotor_inertia_g_cm2", "Inertia of the rotor", rating.rotor, "g cm²", "Jm", source=rating.source)


def _working(demand: DriveDemand, rating: MotorRating, radius: float) -> Iterator[Figure]:
    model, train, speed = demand.model, demand.model.drivetrain, demand.cycle.motion.speed
    formula, turn = "r = su / (2 × π) := {} / (2 × π)", 2 * math.pi * radius
    note = "su is the travel for one turn of the motor."
    yield worked("travel_per_radian_mm", "Travel for a radian of the motor", radius, "mm", formula, (turn,), note=note)
    if speed:
        formula = "nm = 60000 × v / su := 60000 × {} / {}"
        rpm = worked("speed_rpm", "Speed of the motor", 60_000 * speed / turn, "rpm", formula, (speed, turn))
        yield at_most(rpm, train.max_motor_speed, "motor_speed", "Use a larger pulley or lead, or lower the speed.")
    yield from _inertias(demand, rating, radius)
    driving, back = _efficiencies(model)
    torques = _torques(demand, rating, radius)
    at_rest = _motor_share(demand) * demand.holding * radius * max(back, 0.0) / 1000
    remedy = f"That limit is its holding torque, so the motor loses steps. {AT_SPEED} {_STRONGER}"
    yield at_most(_peak(max(torques, key=lambda each: abs(each.value)), at_rest), rating.torque, "motor_torque", remedy)
    yield from _rms(torques, at_rest, demand.cycle.motion.rest)
    if at_rest:
        formula, terms = (
            "Tb = F × r × η' / 1000 := {} × {} × {} / 1000",
            (_motor_share(demand) * demand.holding, radius, back),
        )
        yield worked("standing_torque_Nm", "Torque that holds the load at rest", at_rest, "N m", formula, terms)
    if rating.torque:
        formula, terms = "Fh = 1000 × Th × η / r := 1000 × {} × {} / {}", (rating.torque, driving, radius)
        thrust = 1000 * rating.torque * driving / radius
        yield worked("stall_thrust_N", "Thrust of one motor at its holding torque", thrust, "N", formula, terms)


def _efficiencies(model: AxisModel) -> tuple[float, float]:
    """Return the efficiency when the motor drives, and when the load does. No figure is known for a belt or a gear."""
    screw = model.drivetrain.driving_screw
    found = efficiencies(screw, model.drivetrain.screw_friction) if screw else None
    return (found[0].value, found[1].value) if found else (1.0, 1.0)


def _motor_share(demand: DriveDemand) -> float:
    count = motor_count(demand.model)
    return demand.share * drive_count(demand.model) / count if count >= drive_count(demand.model) else 1 / count


def _inertias(demand: DriveDemand, rating: MotorRating, radius: float) -> Iterator[Figure]:
    model = demand.model
    kg, count, of_screws = moving_mass(model), motor_count(model), screw_inertia(model, demand.stroke)
    load = kg * radius**2 / KG_MM2 / count + of_screws
    formula, terms = "JL = 10 × m × r^2 / n + Js := 10 × {} × {}^2 / {} + {}", (kg, radius, count, of_screws)
    note = "For each of the n motors. Js is the screw's, as a steel cylinder. Pulleys and couplings are left out."
    yield worked("load_inertia_g_cm2", "Inertia of the load", load, "g cm²", formula, terms, source=THK, note=note)
    if rating.rotor:
        title, formula = "Ratio of the load's inertia to the rotor's", "i = JL / Jm := {} / {}"
        ratio = worked("inertia_ratio", title, load / rating.rotor, "", formula, (load, rating.rotor))
        remedy = "Use a motor with a larger rotor, or a smaller pulley or lead."
        yield at_most(ratio, model.drivetrain.max_inertia_ratio, "motor_inertia", remedy)


def _torques(demand: DriveDemand, rating: MotorRating, radius: float) -> list[_Torque]:
    model, share = demand.model, _motor_share(demand)
    screw, (driving, back) = model.drivetrain.driving_screw, _efficiencies(model)
    # THK counts the carriage with the turning inertia, without the screw's losses. Only ball screws allow that.
    kg = share * moving_mass(model) if screw and screw.has_balls else 0.0
    inertia = (rating.rotor or 0.0) + screw_inertia(model, demand.stroke) + kg * radius**2 / KG_MM2
    torques = []
    for step, along_x in zip(demand.cycle.steps, demand.thrust.step_thrusts):
        acceleration = step.direction * step.acceleration
        thrust = step.direction * share * along_x - kg * acceleration
        torques.append(_Torque(step, thrust, 1 / driving if thrust > 0 else back, inertia, acceleration, radius))
    return torques


def _peak(worst: _Torque, at_rest: float) -> Figure:
    return worked(
        "peak_torque_Nm",
        "Peak torque of the motor",
        max(abs(worst.value), at_rest),
        "N m",
        "T = max(|F × r × f / 1000 + J × a / (1e4 × r)|, Tb) := max(|{} × {} × {} / 1000 + {} × {} / (1e4 × {})|, {})",
        (worst.thrust, worst.radius, worst.factor, worst.inertia, worst.acceleration, worst.radius, at_rest),
        source=THK,
        note=f"In the step {worst.step.name!r}. f is 1 / η, or η' where the load drives, and Tb holds the load at "
        "rest. J is all that turns. On a ball screw the carriage's inertia counts in J, and otherwise in F.",
    )


def _rms(torques: list[_Torque], at_rest: float, rest: float) -> Iterator[Figure]:
    intervals = [(abs(each.value), each.step.duration) for each in torques if each.step.duration is not None]
    if intervals:
        intervals.append((at_rest, rest))
        seconds = sum(duration for _, duration in intervals)
        value = math.sqrt(sum(torque**2 * duration for torque, duration in intervals) / seconds)
        formula = "Trms = √(Σ Ti^2 × ti / Σ ti) := √((" + " + ".join(["{}^2 × {}"] * len(intervals)) + ") / {})"
        terms = (*(term for interval in intervals for term in interval), seconds)
        note = "Over the steps of the cycle and its rest, each with its largest thrust."
        yield worked("rms_torque_Nm", "RMS torque of the motor", value, "N m", formula, terms, source=THK, note=note)


def _missing(model: AxisModel, rating: MotorRating, radius: float | None) -> Iterator[Finding]:
    train, belt = model.drivetrain, axis_belt(model)
    if radius is None:
        wanted = "the pulley's teeth" if belt and belt.part else "the belt and the pulley's teeth, or the screw"
        wanted = "the screw's lead" if train.driving_screw else wanted
        message = f"The motor is not checked, as it is not known how far one turn moves the carriage. Set {wanted}."
        yield on_axis(model, "motor_not_checked", WARNING, message)
    elif train.has_motor and rating.rotor is None:
        message = (
            "The inertia of the motor's rotor is not known, so the torque that speeds it up is left out, and so is "
            "its mass in the natural frequency. Enter the rotor's inertia."
        )
        # Behind a screw the rotor usually takes more torque than the carriage does.
        matters = train.driving_screw and (model.duty.acceleration or model.duty.deceleration)
        yield on_axis(model, "motor_rotor_unknown", WARNING if matters else INFO, message)


def _overcurrent(model: AxisModel) -> Iterator[Finding]:
    train = model.drivetrain
    rated = max((each.rated_current for each in models_at_current(train)), default=None)
    if train.motor_current and rated is None:
        message = "The motor's current is left out, as its rated current is not known. Name the motor, or unset it."
        yield on_axis(model, "motor_current", INFO if train.motor_torque else WARNING, message)
    elif train.motor_current and rated and train.motor_current > rated:
        message = (
            f"The current of {train.motor_current:g} A is above the motor's rated {rated:g} A, so it may overheat. "
            "The figures are for the rated current. Lower the current."
        )
        yield on_axis(model, "motor_current", WARNING, message)


def _torque_doubts(model: AxisModel, rating: MotorRating, peak: float) -> Iterator[Finding]:
    holding = rating.torque or 0.0
    needs = f"The motor needs {figure(peak)} N m"
    if rating.torque_range and rating.torque_range[0] < peak <= rating.torque_range[1]:
        weakest, strongest = map(figure, rating.torque_range)
        message = f"{needs}, and motors of this size hold from {weakest} to {strongest} N m. Name the motor."
        yield on_axis(model, "motor_size_decides", WARNING, message)
    if RUNNING_SHARE * holding < peak <= holding:
        message = (
            f"{needs}, which is {figure(100 * peak / holding, 2)} % of its holding torque. {AT_SPEED} Compare the "
            "torque with the motor's curve at your voltage, or use a stronger motor."
        )
        yield on_axis(model, "motor_margin", WARNING, message)


def _speed_doubt(model: AxisModel, figures: list[Figure]) -> Iterator[Finding]:
    for speed in (own.value for own in figures if own.key == "speed_rpm" and own.value > FAST_RPM):
        message = (
            f"The motor turns at {figure(speed)} rpm, where a stepper has little of its holding torque left. Compare "
            "the torque with the motor's curve at your voltage and set its highest speed, or use a larger "
            "pulley or lead."
        )
        yield on_axis(model, "motor_fast", WARNING, message)


def _assumptions(model: AxisModel, rating: MotorRating) -> Iterator[str]:
    train = model.drivetrain
    if not train.has_motor:
        yield "No motor is named, so the torque leaves out its rotor and is not checked."
    if rating.torque:
        yield f"The motor is checked against its holding torque. {AT_SPEED}"
    if train.motor_choice and not (train.motor_current or train.motor_torque):
        yield "The motor runs at its rated current."
    if rating.torque and rating.torque_range:
        weakest, strongest = map(figure, rating.torque_range)
        yield (
            f"The motor is known only by its size. It is taken to hold {figure(rating.torque)} N m, the median of "
            f"motors that hold from {weakest} to {strongest} N m."
        )
