"""What a label says in the window, where the colours tell most of it and the rest comes on hover."""

from __future__ import annotations

from ...calc.findings import FAIL, INFO, PASS, Finding, verdict_of
from ...calc.model import Vec
from ...calc.result import AxisResult
from ..part_names import capitalised, part_names
from ..view.axis import AxisView
from ..view.figure import ShownFigure
from ..view.formatter import current_formatter
from ..view.key_figures import DEFLECTION, LIFE
from ..view.limits import ShownLimit
from .full import AXIS_TARGET, MISSING_MASS_LINE, LabelText, life_text, reasons_of

WORTH_A_LINE = 0.1  # a limit that is used less says nothing of the axis


def brief_lines(labels: list[LabelText], result: AxisResult, with_axis: bool = True) -> list[tuple[str, ...]]:
    """Return the short lines of each label. A part whose findings all parts share gets none, as its axis has them."""
    names = {key: name if with_axis else capitalised(name) for key, name in part_names(result, with_axis).items()}
    view = AxisView(result)
    return [
        _of_the_axis(label, view) if label.target == AXIS_TARGET else _of_a_part(label, view, names) for label in labels
    ]


def brief_point(label: LabelText, result: AxisResult) -> Vec | None:
    """Return where a short label points.

    An axis's points at a bearing, as stacked centres of gravity lie close together.
    """
    return result.bushings[0].center if label.target == AXIS_TARGET and result.bushings else label.at


def _of_the_axis(label: LabelText, view: AxisView) -> tuple[str, ...]:
    life, deflection = view.figure(LIFE), view.figure(DEFLECTION)
    if life is None:
        return label.lines
    worst = view.weakest if view.weakest and view.weakest.utilisation >= WORTH_A_LINE else None
    is_missed = worst is not None and worst.utilisation > 1
    lines = _main_figures(worst, life, deflection)
    untold = [f for f in view.result.findings if not (worst and is_missed and f.code == worst.limit.figure)]
    gap = [MISSING_MASS_LINE] if view.result.is_mass_incomplete else []
    return (label.lines[0], *lines, *gap, *reasons_of(untold, most=2))


def _main_figures(worst: ShownLimit | None, life: ShownFigure, deflection: ShownFigure | None) -> list[str]:
    """Return the nearest limit, and then the life and the deflection where there is room for them."""
    lines = [worst.sentence] if worst else []
    if worst and worst.utilisation > 1 and worst.limit.causes:
        lines.append(f"most of all from the {worst.part}")
    if life.elastic is not None:
        lines.append(f"Life {life_text(life)}")
    elif worst is None:
        lines.append(f"Life {current_formatter().amount(life.hours or life.amount)}")
    is_told = worst is not None and worst.limit.figure == "deflection"
    if deflection and deflection.value is not None and len(lines) < 2 and not is_told:
        lines.append(f"{deflection.title} {deflection.text}")
    return lines


def _of_a_part(label: LabelText, view: AxisView, names: dict[str, str]) -> tuple[str, ...]:
    result = view.result
    own = [finding for finding in result.findings if finding.object == label.name and finding.severity != INFO]
    missed = [limit for limit in result.limits_on(label.name) if limit.ratio > 1]
    own = [f for f in own if any(limit.figure == f.code for limit in missed) or not _is_on_all_bushings(f, result)]
    if verdict_of(own) == PASS:
        return ()
    missed = [limit for limit in missed if limit.figure == own[0].code]
    why = [view.shown(limit).sentence for limit in missed[:1]] or reasons_of(own[:1]) or [MISSING_MASS_LINE]
    return (f"{names.get(label.target, label.name)}: {label.verdict.upper()}", *why)


def _is_on_all_bushings(finding: Finding, result: AxisResult) -> bool:
    named = {other.object for other in result.findings if other.code == finding.code}
    return finding.severity != FAIL and named.issuperset(bushing.name for bushing in result.bushings)
