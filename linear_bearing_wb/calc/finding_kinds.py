"""An axis's findings with each kind once, for a program that wants the answer and not every part's finding."""

from __future__ import annotations

from typing import Iterable, Sequence

from ..freecad_types import Json
from .findings import SEVERITIES, Finding
from .limit import Limit


def finding_kinds(findings: Iterable[Finding], limits: Sequence[Limit]) -> list[Json]:
    """Return one JSON object for each code, the gravest first, with the worst finding's severity and message."""
    kinds: dict[str, list[Finding]] = {}
    for finding in gravest_first(findings, limits):
        kinds.setdefault(finding.code, []).append(finding)
    return [
        {
            "code": code,
            "severity": alike[0].severity,
            "message": alike[0].message,
            "count": len(alike),
            "objects": list(dict.fromkeys(finding.object for finding in alike)),
        }
        for code, alike in kinds.items()
    ]


def gravest_first(findings: Iterable[Finding], limits: Sequence[Limit]) -> list[Finding]:
    """Return the findings by severity, and then by how far each misses its limit. `limits` are the worst first."""
    ratios = {(limit.figure, limit.object): limit.ratio for limit in reversed(limits)}
    return sorted(findings, key=lambda f: (SEVERITIES.index(f.severity), -ratios.get((f.code, f.object), 0.0)))
