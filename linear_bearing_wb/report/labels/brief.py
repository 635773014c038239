"""What a label says in the window, where the colours tell most of it and the rest comes on hover."""

from __future__ import annotations

from ...calc.findings import FAIL, INFO, PASS, Finding, verdict_of
from ...calc.model import Vec
from ...calc.result import AxisResult
from .. import wording
from ..limit_text import limit_sentence
from ..part_names import capitalised, part_names
from .full import AXIS_TARGET, MASS_LEFT_OUT, LabelText, reasons_of

WORTH_A_LINE = 0.1  # a limit that is used less says nothing of the axis


def brief_lines(labels: list[LabelText], result: AxisResult, with_axis: bool = True) -> list[tuple[str, ...]]:
    """For each label. Empty for a part with nothing of its own to say: the axis's label has what all share."""
    names = {key: name if with_axis else capitalised(name) for key, name in part_names(result, with_axis).items()}
    return [
        _of_the_axis(label, result) if label.target == AXIS_TARGET else _of_a_part(label, result, names)
        for label in labels
    ]


def brief_point(label: LabelText, result: AxisResult) -> Vec | None:
    """An axis's label points at one of its own bushings: in a stack, all centres of gravity lie close together."""
    return result.bushings[0].center if label.target == AXIS_TARGET and result.bushings else label.at


def _of_the_axis(label: LabelText, result: AxisResult) -> tuple[str, ...]:
    if not result.has_figures:
        return label.lines
    worst = [limit for limit in result.limits[:1] if limit.ratio >= WORTH_A_LINE]
    lines = [limit_sentence(limit, result) for limit in worst]
    for name, key, _ in (cause for limit in worst if limit.ratio > 1 for cause in limit.causes[:1]):
        lines.append(f"most of all from the {part_names(result).get(key, name)}")
    if not worst:
        in_hours = wording.life_h(result.life_h, result.life_is_upper_bound)
        lines.append(f"Life {wording.life(result) if result.life_h is None else in_hours}")
    if (
        result.max_deflection is not None
        and len(lines) < 2
        and not any(limit.figure == "deflection" for limit in worst)
    ):
        lines.append(f"Shaft deflection {wording.quantity(result.max_deflection, 'mm')}")
    told = {limit.figure for limit in worst if limit.ratio > 1}
    reasons = reasons_of([finding for finding in result.findings if finding.code not in told], most=2)
    return (label.lines[0], *lines, *[MASS_LEFT_OUT] * result.is_mass_incomplete, *reasons)


def _of_a_part(label: LabelText, result: AxisResult, names: dict[str, str]) -> tuple[str, ...]:
    own = [finding for finding in result.findings if finding.object == label.name and finding.severity != INFO]
    missed = [limit for limit in result.limits_on(label.name) if limit.ratio > 1]
    own = [f for f in own if any(limit.figure == f.code for limit in missed) or not _is_on_all_bushings(f, result)]
    if verdict_of(own) == PASS:
        return ()
    missed = [limit for limit in missed if limit.figure == own[0].code]
    why = [limit_sentence(limit, result) for limit in missed[:1]] or reasons_of(own[:1]) or [MASS_LEFT_OUT]
    return (f"{names.get(label.target, label.name)}: {label.verdict.upper()}", *why)


def _is_on_all_bushings(finding: Finding, result: AxisResult) -> bool:
    named = {other.object for other in result.findings if other.code == finding.code}
    return finding.severity != FAIL and named.issuperset(bushing.name for bushing in result.bushings)
