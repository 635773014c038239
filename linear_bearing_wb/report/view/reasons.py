"""A finding in a few words, for a label, a heading or a row of a table."""

from __future__ import annotations

from typing import Iterable

from ...calc.findings import INFO, Finding

# Codes that are not here read well enough as they are.
REASONS = {
    "life": "life too short",
    "static_safety": "static safety too low",
    "deflection": "deflection too large",
    "load_over_half_rating": "load over 0.5 C",
    "shaft_slope": "tilt too large",
    "shaft_stress": "shaft yields",
    "bore_mismatch": "bore does not match the shaft",
    "bushing_off_shaft": "bushing off its shaft",
    "stroke_beyond_travel": "stroke beyond the free travel",
    "speed": "too fast",
    "rotation": "must not rotate",
    "rotation_speed": "rotation speed",
    "dn": "DN limit",
    "displacement": "the tool moves too far",
    "displacement_not_checked": "tool movement not checked",
    "displacement_doubtful": "tool movement in doubt",
    "frequency": "frequency too low",
    "size_collision": "parts sunk into a solid",
    "size_gap": "gap since resizing",
    "size_cuts_apart": "carriage cut apart",
    "size_shortens_stroke": "stroke shortened",
    "size_needs_bore": "needs a new bore",
    "scan_out_of_date": "the scan is out of date",
    "gravity_disagrees": "the axes disagree on gravity",
    "load_place_lost": "a load has lost its place",
    "member_not_read": "a beam is taken as rigid",
    "member_not_joined": "a beam is not joined",
    "screws_taken_as_rigid": "screws taken as rigid",
    "bed_on_floor": "bed taken to lie on the floor",
    "material_decides": "a material is a guess",
    "work_not_loaded": "no cutting force on the work",
    "work_side_left_out": "the work's side is left out",
    "member_gap": "gap in the frame",
    "plain_bar": "bar or extrusion?",
    "carrier_is_rigid": "the axis below is taken as rigid",
    "binding": "may bind",
    "gravity_doubtful": "which way is up?",
    "carriage_doubtful": "carriage in doubt",
    "moving_side_doubtful": "which side moves?",
    "support_doubtful": "support in doubt",
    "mass_estimated": "mass is an estimate",
    "method_premise": "beyond the catalogue method",
    "belt_slack": "the belt goes slack",
    "belt_overload": "belt overloaded",
    "belt_not_rated": "belt's rating unknown",
    "belt_length_unknown": "belt's length unknown",
    "corexy_diagonal": "no margin for diagonals",
    "screw_critical_speed": "screw over its critical speed",
    "screw_buckling": "the screw buckles",
    "screw_stress": "screw overloaded",
    "screw_nut_speed": "nut too fast",
    "screw_static_safety": "nut's safety too low",
    "screw_life": "nut's life too short",
    "screw_support_load": "end bearing overloaded",
    "screw_rating_decides": "depends on the nut's maker",
    "screw_lead_unknown": "which lead?",
    "motor_torque": "motor too weak",
    "motor_margin": "small torque margin",
    "motor_fast": "fast for a stepper",
    "motor_speed": "motor too fast",
    "motor_inertia": "inertia ratio too high",
    "motor_size_decides": "which motor?",
    "motor_current": "motor current",
    "drive_unused": "belt or screw?",
}


def reason_for(code: str) -> str:
    """Return a few words for the findings of this code."""
    return REASONS.get(code, code.replace("_", " "))


def reasons_for(findings: Iterable[Finding]) -> list[str]:
    """Return a few words for each kind of warning or failure among the findings, in their order."""
    return list(dict.fromkeys(reason_for(finding.code) for finding in findings if finding.severity != INFO))


def first_few(reasons: list[str], most: int) -> list[str]:
    """Return at most so many entries. Where there are more reasons, the last entry counts those left out."""
    return reasons if len(reasons) <= most else [*reasons[: most - 1], f"and {len(reasons) - most + 1} more"]
