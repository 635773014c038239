"""An axis under the changes that a designer would try, as a table."""

from __future__ import annotations

from ...calc.sizing.compare import Comparison, Variant
from ..stiffness_rows import stiffness
from ..view.axis import AxisView
from ..view.formatter import Room, current_formatter
from ..view.key_figures import FREQUENCY, LIFE, MOVEMENT, SAFETY, excited_figure
from ..view.tables import key_figure_text
from ..wording import quantity, sentence
from .plain import bullets, paragraphs, printable, table

_HEADER = (
    "Change",
    "Tool movement",
    "Change of sag",
    "Stiffness",
    "Frequency",
    "Excited",
    "Life",
    "Static safety",
    "Verdict",
)


def comparison_table(comparison: Comparison) -> tuple[tuple[str, ...], list[tuple[str, ...]]]:
    """Return a header and one row for each variant. The stiffness and the frequency are the lowest of all."""
    return _HEADER, [_row(variant) for variant in comparison]


def _row(variant: Variant) -> tuple[str, ...]:
    result = variant.result
    if result is None or result.stiffness is None:
        return (sentence(variant.title), *[""] * (len(_HEADER) - 2), "not possible" if result is None else "fail")
    view, tool = AxisView(result), result.stiffness.tool
    softest = min((value for value in tool.stiffnesses if value is not None), default=None) if tool else None
    return (
        sentence(variant.title),
        key_figure_text(view, MOVEMENT),
        quantity(tool.sag_change if tool else None, "mm"),
        "unknown" if softest is None else stiffness(softest),
        key_figure_text(view, FREQUENCY),
        excited.text if (excited := excited_figure(result)) else "",
        _life(view),
        key_figure_text(view, SAFETY),
        view.verdict,
    )


def _life(view: AxisView) -> str:
    """In hours alone where they are known, since the table is wide."""
    life = view.figure(LIFE)
    if life is None or life.hours is None:
        return key_figure_text(view, LIFE)
    return "; ".join(life.lines(Room.SHORT)) if life.elastic else current_formatter().amount(life.hours)


def comparison_notes(comparison: Comparison) -> list[str]:
    """Return why each change fails or cannot be made, and what the figures of a variant leave out."""
    notes = [f"{v.title.split(':')[0]}: {v.obstacle.split('. ')[0].rstrip('.')}." for v in comparison if v.obstacle]
    for variant in comparison:
        model = variant.result.model if variant.result else None
        stiffness = variant.result.stiffness if variant.result else None
        if stiffness is not None and stiffness.is_blocks_alone:
            notes.append(f"{variant.title}: no bed is known under the rails, so only the blocks and the drive deflect.")
        elif model is not None and any(support.is_rail for shaft in model.shafts for support in shaft.supports):
            notes.append(f"{variant.title}: the rail's bed is rigid unless it is drawn, and the balls are an estimate.")
    return [sentence(note) for note in notes]


def comparison_text(comparison: Comparison) -> str:
    """Return the comparison as a table with its notes."""
    name = printable(comparison[0].result.name) if comparison[0].result else ""
    title = f"{name}, with one change at a time. Parts that are not drawn are modelled as rigid."
    return paragraphs(title, table(*comparison_table(comparison)), bullets("Notes", comparison_notes(comparison)))
