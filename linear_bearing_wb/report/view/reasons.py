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
    "frequency": "natural frequency too low",
    "size_collision": "parts sunk into a solid",
    "size_gap": "gap since resizing",
    "size_cuts_apart": "carriage cut apart",
    "size_shortens_stroke": "stroke shortened",
    "size_needs_bore": "needs a new bore",
    "scan_out_of_date": "the scan is out of date",
    "gravity_disagrees": "the axes disagree on gravity",
    "load_place_lost": "a load has lost its place",
    "binding": "may bind",
    "gravity_doubtful": "which way is up?",
    "carriage_doubtful": "carriage in doubt",
    "moving_side_doubtful": "which side moves?",
    "support_doubtful": "support in doubt",
    "mass_estimated": "mass is an estimate",
    "method_premise": "beyond the catalogue method",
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
