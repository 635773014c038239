"""The drive as springs and a mass along the travel."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...parts.screws import Screw
from ..model import AxisModel, Belt
from ..rounding import figure
from .arrangement import axis_belt, drive_count
from .arrangement import belt_length as belt_length
from .belts import belt_stiffness
from .motor_ratings import motor_rating, motor_stiffness, turning_mass
from .screw_stiffness import axial_stiffness, twist_stiffness, unknown_springs


@dataclass(frozen=True)
class DriveSpring:
    """All of an axis's drives together, referred to the travel.

    The chain runs from the carriage through the transmission to the rotor, and through the motor's field to the frame.
    """

    transmission: float | None = None  # N/mm of the belts, or of the screws, nuts and end bearings; None is rigid
    motor: float | None = None  # N/mm with which the motors hold their rotors; None is rigid
    rotor_kg: float = 0.0  # the mass that has the inertia of all that turns
    notes: tuple[str, ...] = ()  # what is estimated or left out, in whole sentences

    @property
    def stiffness(self) -> float | None:
        """The transmission and the motor in series, in N/mm; None where neither is known."""
        compliance = sum(1 / spring for spring in (self.transmission, self.motor) if spring)
        return 1 / compliance if compliance else None


def driving_belts(model: AxisModel) -> list[Belt]:
    """Return the belt that the drive's stiffness is taken from, or none. It stands for all of the axis's belts."""
    belt = axis_belt(model)
    return [belt] if belt and belt.axial_rigidity and not model.drive_stiffness else []


def drive_spring(model: AxisModel, stroke: float) -> DriveSpring:
    """Return the drive where it is softest in a stroke of this many mm."""
    screw = model.drivetrain.driving_screw
    if model.drive_stiffness:
        transmission = DriveSpring(model.drive_stiffness)
    else:
        transmission = _of_screws(model, screw, stroke) if screw else _of_belts(model, stroke)
    rating = motor_rating(model.drivetrain)
    motor = motor_stiffness(model, rating)
    if motor is None:
        is_estimated = transmission.transmission and not model.drive_stiffness
        note = "The motor is taken as rigid. A stepper is a spring too: name it, and the natural frequency falls."
        return replace(transmission, notes=(*transmission.notes, *([note] if is_estimated else ())))
    note = "The motor's spring is estimated from its holding torque. No measurement of such a spring was found."
    rotor_kg = turning_mass(model, rating, stroke)
    return DriveSpring(transmission.transmission, motor.value, rotor_kg, (*transmission.notes, note))


def _of_belts(model: AxisModel, stroke: float) -> DriveSpring:
    belt = axis_belt(model)
    stiffness = belt and belt_stiffness(model, belt, stroke)
    if not (belt and stiffness):
        unknown = belt and belt.part and f"The stiffness of {belt.part.name} is not known, so it is taken as rigid."
        return DriveSpring(notes=(unknown,) if unknown else ())
    count, length = drive_count(model), figure(belt_length(model, belt, stroke), 4)
    belts = f"{count} belts, each " if count > 1 else ""
    note = (
        f"The drive's stiffness is an estimate for {belts}{length} mm of {belt.part.name if belt.part else 'belt'}, at "
        "its softest. The pulleys and the teeth are taken as rigid."
    )
    return DriveSpring(stiffness.value, notes=(note,))


def _of_screws(model: AxisModel, screw: Screw, stroke: float) -> DriveSpring:
    springs = [*axial_stiffness(model, screw, stroke)[-1:], twist_stiffness(model, screw, stroke)]
    compliance = sum(1 / (1000 * spring.value) for spring in springs if spring)
    unknown = " and ".join(unknown_springs(model, screw))
    notes = ["The play of the screw's nut is left out."]
    notes += [f"The stiffness of the screw's {unknown} is not known, and is taken as rigid."] if unknown else []
    return DriveSpring(drive_count(model) / compliance if compliance else None, notes=tuple(notes))
