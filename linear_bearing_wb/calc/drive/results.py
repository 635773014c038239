"""The figures of a drive's belts, screws and motors."""

from __future__ import annotations

from dataclasses import dataclass

from ..figure import Figure, RatedLife
from ..findings import Finding
from ..model.drivetrain import BELT, MOTOR, SCREW

# Every figure that each kind of part can have, by its key in the JSON
# fmt: off
FIGURE_KEYS = {
    BELT: ("length_mm", "stiffness_N_mm", "short_span_share", "tension_needed_N", "highest_pull_N",
           "advised_tension_N"),
    SCREW: ("free_length_mm", "permissible_speed_rpm", "speed_rpm", "buckling_load_N", "guided_buckling_load_N",
            "thrust_N", "stress_MPa", "dn", "static_safety", "mean_load_N", "life_revolutions", "life_km", "life_h",
            "sliding_speed_m_min", "flank_pressure_MPa", "bearing_load_N", "efficiency", "back_efficiency",
            "shaft_stiffness_N_um", "nut_stiffness_N_um", "bearing_stiffness_N_um", "stiffness_N_um", "deflection_um",
            "twist_stiffness_N_um"),
    MOTOR: ("holding_torque_Nm", "rotor_inertia_g_cm2", "travel_per_radian_mm", "speed_rpm", "load_inertia_g_cm2",
            "inertia_ratio", "peak_torque_Nm", "rms_torque_Nm", "standing_torque_Nm", "stall_thrust_N",
            "stiffness_N_mm"),
}
# fmt: on


@dataclass(frozen=True)
class DrivePartResult:
    """The belts, the screws or the motors of one axis. They are alike, and the figures are those of the worst."""

    kind: str  # "belt", "screw" or "motor"
    name: str  # such as "GT2 6 mm"; empty where none is given
    count: int
    figures: tuple[Figure, ...]  # in the order of their working; one that cannot be found is left out
    findings: tuple[Finding, ...] = ()
    assumptions: tuple[str, ...] = ()
    ratings: tuple[RatedLife, ...] = ()  # of a ball nut, by each maker of its size
    runs_down: bool | None = None  # whether a lift sinks without power; None if it is no lift, or depends on friction

    def value(self, key: str) -> float | None:
        """Return the figure with this JSON key, such as "life_h", or None if it is not known."""
        return next((figure.value for figure in self.figures if figure.key == key), None)
