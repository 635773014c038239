"""A motor's holding torque and rotor at the set current, and the spring and the mass that it is along the travel."""

from __future__ import annotations

import math
from statistics import median
from typing import NamedTuple

from ...parts.motors import USUAL_STEPS, StepperMotor
from ..figure import Figure
from ..model import AxisModel
from ..model.choices import STEEL_DENSITY
from ..model.drivetrain import Drivetrain
from .arrangement import drive_count, motor_count, overall_screw_length, travel_per_turn
from .working import worked

KG_MM2 = 0.1  # in one g cm2


class MotorRating(NamedTuple):
    """One motor as it is run. For a motor that is known by its size, these are the medians of the listed models."""

    torque: float | None  # N m, holding
    torque_range: tuple[float, float] | None  # of the weakest and the strongest model, where there are several
    rotor: float | None  # g cm2
    steps: int
    source: str


def models_at_current(train: Drivetrain) -> list[StepperMotor]:
    """Return the models that the motor may be. Of a size, those are the ones that can take the set current."""
    models = train.motor_choice.models if train.motor_choice else ()
    current = min(train.motor_current or 0.0, max((model.rated_current for model in models), default=0.0))
    return [model for model in models if model.rated_current >= current]


def motor_rating(train: Drivetrain) -> MotorRating:
    """Return the motor's figures. What the user has entered replaces the catalogue's."""
    choice, models = train.motor_choice, models_at_current(train)
    if choice is None:
        return MotorRating(train.motor_torque, None, train.rotor_inertia, USUAL_STEPS, "as you entered it")
    torques = [train.motor_torque] if train.motor_torque else [m.torque_at(train.motor_current) for m in models]
    rotors = [model.rotor_inertia for model in choice.models if model.rotor_inertia]
    source = f"the median of the {len(models)} listed motors of this size" if len(models) > 1 else models[0].source
    return MotorRating(
        median(torques),
        (min(torques), max(torques)) if len(torques) > 1 else None,
        train.rotor_inertia or (median(rotors) if rotors else None),
        USUAL_STEPS if choice.is_by_size else models[0].steps,
        "as you entered it" if train.motor_torque else source,
    )


def travel_per_radian(model: AxisModel) -> float | None:
    """Return how many mm the carriage moves for one radian of the motor, or None where that is not known."""
    travel = travel_per_turn(model)
    return travel and travel / (2 * math.pi)


def motor_stiffness(model: AxisModel, rating: MotorRating) -> Figure | None:
    """Return the stiffness in N/mm along the travel with which all of the motors hold their rotors at rest."""
    radius, count = travel_per_radian(model), motor_count(model)
    if not (radius and rating.torque):
        return None
    return worked(
        "stiffness_N_mm",
        "Stiffness of the motors" if count > 1 else "Stiffness of the motor",
        count * 1000 * rating.torque * rating.steps / (4 * radius**2),
        "N/mm",
        "km = n × 1000 × Th × z / (4 × r^2) := {} × 1000 × {} × {} / (4 × {}^2)",
        (count, rating.torque, rating.steps, radius),
        source="D. W. Jones, Control of Stepping Motors",
        note="An estimate, for n motors of z steps a turn. A stepper's torque is near a sine of its angle, with a "
        "period of four steps.",
    )


def screw_inertia(model: AxisModel, stroke: float) -> float:
    """Return the inertia in g cm2 of the screws that one motor turns, as that motor feels it. A belt has none."""
    screw = model.drivetrain.driving_screw
    if screw is None:
        return 0.0
    of_one = math.pi / 32 * screw.diameter**4 * overall_screw_length(model, stroke) * STEEL_DENSITY * 1e-9 / KG_MM2
    return of_one * drive_count(model) / motor_count(model) / (model.drivetrain.gear_ratio or 1.0) ** 2


def turning_mass(model: AxisModel, rating: MotorRating, stroke: float) -> float:
    """Return the mass in kg that has the inertia of all rotors and screws along the travel; 0 if it is not known."""
    radius = travel_per_radian(model)
    inertia = motor_count(model) * ((rating.rotor or 0.0) + screw_inertia(model, stroke)) * KG_MM2
    return inertia / radius**2 if radius else 0.0
