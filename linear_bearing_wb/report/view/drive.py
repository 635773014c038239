"""The figures of an axis's belts, screws and motors, as they are shown."""

from __future__ import annotations

from typing import Iterator

from ...calc.drive.results import DrivePartResult
from ...calc.figure import Figure
from ...calc.model.drivetrain import BELT, MOTOR, SCREW
from ...calc.result import AxisResult
from .amount import Amount, Piece, life_amount, safety_amount
from .figure import ShownFigure

# The figures that a designer acts on, by their keys. The others are steps towards these, and stand with the formulas.
_MAIN = {
    BELT: ("stiffness_N_mm", "tension_needed_N", "highest_pull_N"),
    SCREW: ("speed_rpm", "thrust_N", "static_safety", "life_km", "flank_pressure_MPa", "efficiency", "stiffness_N_um"),
    MOTOR: ("speed_rpm", "peak_torque_Nm", "rms_torque_Nm", "inertia_ratio", "stiffness_N_mm"),
}
# What a figure's limit is, where its title does not tell
_LIMITS = {
    "belt_slack": "it is set to ",
    "belt_overload": "its working load is ",
    "screw_critical_speed": "it may turn at ",
    "screw_buckling": "against buckling it may take ",
    "motor_torque": "its holding torque is ",
}
_TITLES = {BELT: "Belt", SCREW: "Screw", MOTOR: "Motor"}
_RUNS_DOWN = {True: "runs down", False: "stays up", None: "may run down"}


def drive_figures(result: AxisResult) -> Iterator[ShownFigure]:
    """Yield the name and the main figures of each part of the axis's drive."""
    for part in result.drive.parts if result.drive else ():
        if part.name:
            yield ShownFigure(
                part.kind, _TITLES[part.kind], f"{part.count} × {part.name}" if part.count > 1 else part.name
            )
        yield from (_shown(part, own) for own in part.figures if own.key in _MAIN[part.kind])
        for rated in sorted((each for each in part.ratings if each.life_km), key=lambda each: each.life_km or 0.0):
            yield ShownFigure(
                "screw_life_by_maker", f"Life of the nut by {rated.whose}", life_amount(rated.life_km, "km")
            )
        if part.runs_down is not None or any(finding.code == "runs_down" for finding in part.findings):
            yield ShownFigure("runs_down", "Without power, the carriage", _RUNS_DOWN[part.runs_down])


def _shown(part: DrivePartResult, own: Figure) -> ShownFigure:
    key = f"{part.kind}_{own.key}"
    if own.key == "life_km":
        hours = life_amount(part.value("life_h"), "h")
        known_hours = hours if isinstance(hours, Amount) else None
        return ShownFigure(key, "Life of the nut", life_amount(own.value, "km"), hours=known_hours)
    if own.key == "static_safety":
        return ShownFigure(key, own.title, safety_amount(own.value))
    note: tuple[Piece, ...] = ()
    if own.limit is not None:
        note = (_LIMITS.get(own.code, "its limit is "), Amount(own.limit, own.unit))
        note += (", and it has less when it turns",) if own.code == "motor_torque" else ()
    return ShownFigure(key, own.title, Amount(own.value, own.unit), note, meaning=own.note)
