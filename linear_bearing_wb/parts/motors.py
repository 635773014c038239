"""Stepper motors, by name or by size."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

from .names import name_key
from .near_names import unknown_name
from .tables import table

USUAL_STEPS = 200  # full steps in a turn, of 1.8 degrees each
_SAME_LENGTH = 2.5  # mm
_USUAL_LENGTHS = {17: (20, 34, 40, 48, 60), 23: (41, 56, 76)}
_SIZE = re.compile(r"NEMA[\s-]*(\d\d)(?:[\sX×,-]+(\d{2,3}(?:\.\d)?)\s*(?:MM)?)?")


@dataclass(frozen=True)
class StepperMotor:
    """One model of motor, with the figures of its data sheet."""

    name: str
    holding_torque: float  # N m at the rated current
    rated_current: float  # A
    nema: int
    source: str
    steps: int = USUAL_STEPS
    rotor_inertia: float | None = None  # g cm2
    length: float | None = None  # mm, of its body
    maker: str = ""

    def torque_at(self, current: float | None) -> float:
        """Return the holding torque in N m. It is in proportion to the current in A, up to the rated one."""
        return self.holding_torque * min((current or self.rated_current) / self.rated_current, 1.0)


@dataclass(frozen=True)
class MotorChoice:
    """What a name stands for: one model, or all the listed models of a size."""

    name: str
    models: tuple[StepperMotor, ...]
    is_by_size: bool = False


@lru_cache(maxsize=None)
def stepper_motors() -> tuple[StepperMotor, ...]:
    """Return every motor of the catalogue."""
    return tuple(
        StepperMotor(
            row["name"],
            row["torque_Nm"],
            row["current_A"],
            row["nema"],
            group["source"],
            row.get("steps", USUAL_STEPS),
            row.get("rotor_g_cm2"),
            row.get("length_mm"),
            row.get("maker", ""),
        )
        for group in table("stepper-ratings")
        for row in group["motors"]
    )


def motor_names() -> list[str]:
    """Return the usual sizes, and then the models in the order of the alphabet."""
    sizes = [f"NEMA {nema} {length} mm" for nema, lengths in _USUAL_LENGTHS.items() for length in lengths]
    return [*sizes, *sorted(motor.name for motor in stepper_motors())]


@lru_cache(maxsize=256)
def find_motor(name: str) -> MotorChoice:
    """Return the motor of this name, or those of a size such as "NEMA 17" or "NEMA 17 48 mm". Raises InputError."""
    for motor in stepper_motors():
        if name_key(name) in (name_key(motor.name), name_key(motor.maker + motor.name)):
            return MotorChoice(motor.name, (motor,))
    size = _SIZE.fullmatch(name.strip().upper())
    models = [motor for motor in stepper_motors() if size and motor.nema == int(size[1])]
    if size and size[2]:
        models = [motor for motor in models if motor.length and abs(motor.length - float(size[2])) <= _SAME_LENGTH]
    if not size or not models:
        advice = "For any other motor, leave the name empty and enter its holding torque and its rotor's inertia."
        raise unknown_name("motor", name, motor_names(), advice)
    usual = [motor for motor in models if motor.steps == USUAL_STEPS] or models
    return MotorChoice(f"NEMA {size[1]}" + (f" {size[2]} mm" if size[2] else ""), tuple(usual), is_by_size=True)
