"""The findings of a check, and the verdict that follows from them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterable

PASS = "pass"
INFO = "info"
WARNING = "warning"
FAIL = "fail"
SEVERITIES = (FAIL, WARNING, INFO)

INVALID_INPUT = "invalid_input"
# With one of these, some of the carriage's mass is missing from the figures.
MISSING_MASS = ("unknown_density", "unknown_mass", "unreadable_part", "no_carriage", "rider_without_axis")
# With one of these on its axis or its shaft, a bushing's life is unchecked or leaves a load out.
DOUBTS_ON_LIFE = ("life_not_checked", "free_to_turn", "shafts_not_parallel", "method_premise")


@dataclass(frozen=True)
class Finding:
    """One thing that the user should know: a failure, a warning or a note on one object."""

    code: str
    severity: str
    object: str  # the name the user knows it by
    message: str
    key: str = ""  # finds the object again in the document


def verdict_of(findings: Iterable[Finding]) -> str:
    """Return "fail" if any finding is a failure, else "warning" if any is a warning, and else "pass"."""
    severities = {finding.severity for finding in findings}
    return FAIL if FAIL in severities else WARNING if WARNING in severities else PASS


def worst_first(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    """Return the findings without duplicates: first the failures, then the warnings, then the notes."""
    return tuple(sorted(dict.fromkeys(findings), key=lambda finding: SEVERITIES.index(finding.severity)))
