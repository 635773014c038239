"""The outcome of sizing as plain text."""

from __future__ import annotations

from ...calc.result import AxisResult
from ...calc.sizing.search import Candidate, Sizing
from .. import wording
from ..wording import quantity
from .plain import bullets, paragraphs, printable, table

MOST_ROWS = 15


def sizing_text(sizing: Sizing) -> str:
    header = ("Part", "Maker", "Shaft", "Supports", "Life", "Static safety", "Deflection", "Verdict")
    rows = [_row(candidate, candidate.result) for candidate in sizing[:MOST_ROWS] if candidate.result]
    more = len(sizing) - len(rows)
    smaller = sizing.next_smaller
    return paragraphs(
        f"{printable(sizing.current.name)}: {len(sizing)} of {len(sizing) + len(sizing.ruled_out)} parts meet "
        "the requirements.",
        table(header, rows) + (f"\nand {more} larger ones" if more else "") if rows else "",
        bullets(f"Ruled out, {printable(smaller.part)}", [smaller.obstacle or ""]) if smaller else "",
        bullets("With the present parts", (remedy.message for remedy in sizing.remedies)),
    )


def _row(candidate: Candidate, result: AxisResult) -> tuple[str, ...]:
    return (
        candidate.part,
        candidate.data.maker or "not named",
        quantity(candidate.shaft_diameter, "mm", 5),
        ", ".join(candidate.supports) or "your own",
        wording.life(result),
        wording.static_safety(result),
        quantity(result.max_deflection, "mm"),
        result.verdict,
    )
