"""Findings that say the same of several parts, as one."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Iterable

from ..calc.finding_kinds import gravest_first
from ..calc.findings import Finding
from ..calc.result import AxisResult
from .part_names import part_names, renamed
from .wording import listed

MOST_NAMES = 3
_FIGURE = re.compile(r"\d(?:[\d.,]*\d)?")
_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-Z])")


@dataclass(frozen=True)
class MergedFinding:
    """One or more findings that say the same of different parts."""

    code: str
    severity: str
    message: str  # the worst one's, with the parts named by place, and the others after its first sentence
    findings: tuple[Finding, ...]  # the worst first

    @property
    def keys(self) -> tuple[str, ...]:
        """The keys of the parts, the worst first."""
        return tuple(dict.fromkeys(finding.key for finding in self.findings if finding.key))


def merged_findings(result: AxisResult, findings: Iterable[Finding] | None = None) -> list[MergedFinding]:
    """Return the result's findings, or those given, the worst first.

    Findings that differ only in their part and their figures are merged.
    """
    alike: dict[tuple[str, str, str], list[Finding]] = {}
    for finding in gravest_first(result.findings if findings is None else findings, result.limits):
        alike.setdefault((finding.code, finding.severity, _pattern(finding, result)), []).append(finding)
    return [
        MergedFinding(code, severity, _message(group, result), tuple(group))
        for (code, severity, _), group in alike.items()
    ]


def _pattern(finding: Finding, result: AxisResult) -> str:
    """The message without its figures and names. Part numbers stay apart, as their remedies may differ."""
    part = next((bushing.part.name for bushing in result.bushings if bushing.name == finding.object), "")
    text = finding.message
    names = {finding.object, *(b.name for b in result.bushings), *(s.name for s in result.shafts)}
    for name in sorted(names, key=len, reverse=True):
        text = text.replace(name, "")
    return part + _FIGURE.sub("", text)


def _message(group: list[Finding], result: AxisResult) -> str:
    worst, names = group[0], part_names(result)
    if len({(finding.key, finding.object) for finding in group}) == 1:
        return " ".join(dict.fromkeys(renamed(finding.message, result) for finding in group))
    others = [finding for finding in group if (finding.key, finding.object) != (worst.key, worst.object)]
    called = list(dict.fromkeys(f"the {names[f.key]}" if f.key in names else f.object for f in others))
    if len(called) > 1 and {finding.key for finding in group} == {bushing.key for bushing in result.bushings}:
        called = [f"the other {len(called)}"]
    elif len(called) > MOST_NAMES:
        called[MOST_NAMES - 1 :] = [f"{len(called) - MOST_NAMES + 1} more"]
    what, *remedy = _SENTENCE_END.split(renamed(worst.message, result), maxsplit=1)
    return " ".join([what, f"Likewise {listed(called)}.", *remedy])
