"""Kinds of machine, each with limits, a duty and a cutting force to start from.

These are the workbench's own starting values, for the user to edit. No maker or standard gives them.
"""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import InputError

LIMITS = ("min_static_safety", "max_deflection", "max_displacement", "min_frequency")


@dataclass(frozen=True)
class MachineKind:
    """The starting values for one kind of machine. None leaves a value to the user."""

    name: str  # for programs and the command line; documents store it
    title: str
    limits: tuple[float, float, float | None, float | None]  # in the order of LIMITS: a ratio, mm, mm and Hz
    speed: float | None = None  # m/s
    acceleration: float | None = None  # m/s2
    cutting_force: float = 0.0  # N
    cuts_downward: bool = False  # otherwise the force is level
    slow_lift: tuple[float, float] | None = None  # the speed and acceleration of an upright axis that has no belt

    def requirements(self) -> dict[str, float | None]:
        """Return the limits by the keywords of `set_axis`."""
        return dict(zip(LIMITS, self.limits))


_KINDS = (
    MachineKind("general", "General machine", (2.0, 0.5, None, None), 0.1, 0.5),
    MachineKind("positioning", "Positioning slide", (2.0, 0.2, None, None), 0.05, 0.5),
    MachineKind("printer", "3D printer", (2.0, 0.2, 0.2, 25.0), 0.1, 1.0, slow_lift=(0.005, 0.1)),
    MachineKind("laser", "Laser cutter or plotter", (2.0, 0.3, 0.3, 20.0), 0.2, 2.0, slow_lift=(0.005, 0.1)),
    MachineKind("router", "Router for wood and plastics", (3.0, 0.1, 0.1, 40.0), 0.03, 0.3, 30.0),
    MachineKind("mill", "Light milling of metal", (4.0, 0.02, 0.02, 80.0), 0.02, 0.2, 150.0),
    MachineKind("lathe", "Small lathe", (4.0, 0.02, 0.02, 60.0), 0.02, 0.2, 300.0, cuts_downward=True),
    MachineKind("measuring", "Measuring or optics", (3.0, 0.01, 0.01, 50.0), 0.01, 0.1),
    MachineKind("handling", "Handling or lifting", (3.0, 1.0, None, None), 0.3, 1.0),
)
MACHINE_KINDS = {kind.name: kind for kind in _KINDS}


def machine_kind(name: str) -> MachineKind:
    """Return the kind of machine with this name. Raises InputError if there is none."""
    if not isinstance(name, str) or name not in MACHINE_KINDS:
        raise InputError(f"The kind of machine must be one of {', '.join(MACHINE_KINDS)}, not {name!r}.")
    return MACHINE_KINDS[name]
