"""What the user has said about an axis's belts, screws and motors."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import NamedTuple

from ...errors import InputError, positive
from ...parts.motors import MotorChoice, find_motor
from ...parts.screws import Screw, ScrewSupport, find_screw, find_screw_support, with_lead

SCREW, BELT, MOTOR = "screw", "belt", "motor"
FIXED_FREE, FIXED_SUPPORTED, FIXED_FIXED = "fixed-free", "fixed-supported", "fixed-fixed"


class ScrewMounting(NamedTuple):
    """The constants of beam theory for one way of supporting the two ends of a screw."""

    eigenvalue: float  # of its first bending mode
    buckling_factor: float  # times Euler's load for pinned ends
    axial_factor: float  # times A E / L, with the nut where the screw is softest


MOUNTINGS = {
    FIXED_FREE: ScrewMounting(1.875, 0.25, 1.0),
    "supported-supported": ScrewMounting(3.142, 1.0, 1.0),
    FIXED_SUPPORTED: ScrewMounting(3.927, 2.0, 1.0),
    FIXED_FIXED: ScrewMounting(4.730, 4.0, 4.0),
}
# These settings replace the catalogue's figures for a screw, so they do not hold for another screw.
OWN_SCREW_FIGURES = {
    "screw_diameter": "diameter",
    "screw_lead": "lead",
    "screw_root_diameter": "root_diameter",
    "screw_dynamic_rating": "dynamic_rating",
    "screw_static_rating": "static_rating",
    "nut_stiffness": "nut_stiffness",
}


@dataclass(frozen=True)
class Drivetrain:
    """The drive's settings, under the keywords of `set_axis`, in N and mm. None is not given.

    Where an axis has several belts, screws or motors, they are alike and each figure is that of one.
    """

    drive_kind: str | None = None
    belt_length: float | None = None
    corexy: bool = False
    pulley_teeth: float | None = None
    screw: str | None = None
    screw_mounting: str | None = None
    screw_length: float | None = None  # free, between its bearings
    screw_overall_length: float | None = None
    screw_support: str | None = None
    screw_lead: float | None = None
    screw_diameter: float | None = None
    screw_root_diameter: float | None = None
    screw_dynamic_rating: float | None = None
    screw_static_rating: float | None = None
    screw_friction: float | None = None
    nut_stiffness: float | None = None  # N/um, as the maker lists it
    nut_preload: float | None = None
    screw_support_stiffness: float | None = None  # N/um
    motor: str | None = None
    motor_current: float | None = None  # A
    motor_count: float | None = None
    gear_ratio: float | None = None  # turns of the motor for one of the pulley or the screw
    motor_torque: float | None = None  # N m, holding, at the current that it is run with
    rotor_inertia: float | None = None  # g cm2
    max_motor_speed: float | None = None  # rpm
    max_inertia_ratio: float | None = None

    def __post_init__(self) -> None:
        for each in fields(self):
            value, what = getattr(self, each.name), "The " + each.name.replace("_", " ")
            if value is not None and not isinstance(value, (str, bool)):
                is_whole = positive(what, value).is_integer()
                if each.name in ("pulley_teeth", "motor_count") and not is_whole:
                    raise InputError(f"{what} must be a whole number, not {value:g}.")
        if self.screw_mounting not in (None, *MOUNTINGS):
            raise InputError(f"The screw mounting must be one of {', '.join(MOUNTINGS)}, not {self.screw_mounting!r}.")
        # Looking the parts up refuses an unknown name.
        screw, _, _ = self.screw_part, self.support_part, self.motor_choice
        if screw and (screw.root_diameter or 0.0) > screw.diameter:
            raise InputError(
                f"The screw's root diameter ({screw.root_diameter:g} mm) cannot exceed its diameter "
                f"({screw.diameter:g} mm)."
            )

    @cached_property
    def screw_part(self) -> Screw | None:
        """The screw that is named or described, with the user's own figures in place of the catalogue's."""
        own = {field: getattr(self, keyword) for keyword, field in OWN_SCREW_FIGURES.items() if getattr(self, keyword)}
        diameter = self.screw_diameter or self.screw_root_diameter
        if self.screw:
            screw = find_screw(self.screw)
            screw = with_lead(screw, own.pop("lead")) if self.screw_lead else screw
            screw = replace(screw, source=f"{screw.source}, and the figures that you entered") if own else screw
        elif diameter:
            has_balls = bool(self.screw_dynamic_rating or self.screw_static_rating or self.nut_stiffness)
            screw = Screw(
                f"{diameter:g}" + (f"x{self.screw_lead:g}" if self.screw_lead else " mm"), has_balls, diameter
            )
        else:
            return None
        return replace(screw, **own, is_root_estimated=screw.is_root_estimated and not self.screw_root_diameter)

    @property
    def driving_screw(self) -> Screw | None:
        """The screw, unless the axis is said to be driven by a belt."""
        return None if self.drive_kind == BELT else self.screw_part

    @cached_property
    def support_part(self) -> ScrewSupport | None:
        """The bearing unit at the screw's fixed end, if it is named."""
        return find_screw_support(self.screw_support) if self.screw_support else None

    @cached_property
    def motor_choice(self) -> MotorChoice | None:
        """The models that the motor's name stands for, if it has one."""
        return find_motor(self.motor) if self.motor else None

    @property
    def mounting(self) -> str:
        """How the screw's ends are held. Unless that is given, it is the usual way."""
        return self.screw_mounting or FIXED_SUPPORTED

    @property
    def has_motor(self) -> bool:
        """Whether anything is said about the motor itself."""
        return bool(self.motor or self.motor_torque or self.rotor_inertia)
