"""An axis under the changes that a designer would try, as a table."""

from __future__ import annotations

from ...calc.result import AxisResult
from ...calc.sizing.compare import Comparison, Variant
from .. import wording
from ..stiffness_rows import frequency, stiffness
from ..wording import quantity, sentence
from .plain import bullets, paragraphs, printable, table

_HEADER = ("Change", "Tool movement", "Change of sag", "Stiffness", "Frequency", "Life", "Static safety", "Verdict")


def comparison_table(comparison: Comparison) -> tuple[tuple[str, ...], list[tuple[str, ...]]]:
    """The stiffness is that of the softest direction, and the frequency the lowest of all."""
    return _HEADER, [_row(variant) for variant in comparison]


def _row(variant: Variant) -> tuple[str, ...]:
    result = variant.result
    if result is None or result.stiffness is None:
        return (sentence(variant.title), *[""] * (len(_HEADER) - 2), "not possible" if result is None else "fail")
    tool = result.stiffness.tool
    softest = min((value for value in tool.stiffnesses if value is not None), default=None) if tool else None
    return (
        sentence(variant.title),
        quantity(result.displacement, "mm"),
        quantity(tool.sag_change if tool else None, "mm"),
        "unknown" if softest is None else stiffness(softest),
        frequency(result.stiffness.ringing.lowest),
        _life(result),
        wording.static_safety(result),
        result.verdict,
    )


def _life(result: AxisResult) -> str:
    return wording.life(result) if result.life_h is None else wording.life_h(result.life_h, result.life_is_upper_bound)


def comparison_notes(comparison: Comparison) -> list[str]:
    """Why a change fails or cannot be made, and where the table rests on other ground than its first row."""
    notes = [f"{v.title.split(':')[0]}: {v.obstacle.split('. ')[0].rstrip('.')}." for v in comparison if v.obstacle]
    for variant in comparison:
        model = variant.result.model if variant.result else None
        if model is not None and model.duty.bushing_stiffness is None:
            if not model.shafts:
                notes.append(f"{variant.title}: the blocks' stiffness is not known, so only a drive's give is counted.")
            elif any(support.is_rail for shaft in model.shafts for support in shaft.supports):
                notes.append(f"{variant.title}: the rail and its bed are rigid, and the balls' give is an estimate.")
    return [sentence(note) for note in notes]


def comparison_text(comparison: Comparison) -> str:
    name = printable(comparison[0].result.name) if comparison[0].result else ""
    title = f"{name}, with one change at a time. The frame is rigid, and will be the limit for the stiffest of these."
    return paragraphs(title, table(*comparison_table(comparison)), bullets("Notes", comparison_notes(comparison)))
