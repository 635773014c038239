"""The outcome of sizing as plain text."""

from __future__ import annotations

from ...calc.result import AxisResult
from ...calc.sizing.search import Candidate, Sizing
from ..view.axis import AxisView
from ..view.key_figures import JUDGED
from ..view.tables import key_figure_text
from ..wording import quantity, sentence
from .plain import bullets, paragraphs, printable, table


def sizing_text(sizing: Sizing) -> str:
    """Return the parts that meet the requirements as a table, and why other sizes are ruled out."""
    header = ("Part", "Maker", "Size", "On", "Life", "Static safety", "Deflection", "Tool", "Frequency", "Verdict")
    shown = sizing.table
    rows = [_row(c, c.result) for c in shown if c.result and not c.is_ruled_out]
    more, nearest = len(sizing) - len(rows), sizing.next_smaller
    others = [f"{c.part}: {sentence(c.obstacle or '')}" for c in shown if c.is_ruled_out and c is not nearest]
    return paragraphs(
        f"{printable(sizing.current.name)}: {len(sizing)} of {len(sizing.tried)} parts meet the requirements.",
        table(header, rows) + (f"\nand {more} more" if more else "") if rows else "",
        bullets(f"Ruled out, {printable(nearest.part)}", [sentence(nearest.obstacle or "")]) if nearest else "",
        bullets("Other sizes that are ruled out", others),
        bullets("With the present parts", (sentence(remedy.message) for remedy in sizing.remedies)),
    )


def _row(candidate: Candidate, result: AxisResult) -> tuple[str, ...]:
    return (
        candidate.part,
        candidate.data.maker or "not named",
        quantity(candidate.shaft_diameter, "mm", 5),
        ", ".join(candidate.supports) or "your own",
        *(key_figure_text(AxisView(result), key) for key in JUDGED),
        result.verdict,
    )
