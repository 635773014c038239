"""The quick answer as plain text."""

from __future__ import annotations

from typing import Sequence

from ...calc.quick import CANTILEVER, RodRow, RodTable
from ..stiffness_rows import frequency
from ..wording import counted, quantity, sentence
from .plain import bullets, paragraphs, table

MOST_NAMED = 3
BEYOND_THE_CHOICE = 3
STUBBY = 8  # diameters of span


def rod_text(rods: RodTable) -> str:
    """Return the table of rod diameters, and the thinnest rod that meets the limits."""
    held = "clamped at one end" if rods.ends == CANTILEVER else f"with {rods.ends} ends"
    title = (
        f"{counted(rods.rods, 'rod')} of {rods.material.name}, {quantity(rods.span, 'mm', 4)} long, {held}, "
        f"under {quantity(rods.load, 'N')}"
    )
    header = ("Rod", "Sag", "Stiffness", "Frequency", "Stress", "", "Bushings that suit")
    rows = table(header, (_row(rods, row) for row in _worth_showing(rods)))
    return paragraphs(title, _answer(rods), rows, bullets("Assumed", map(sentence, rods.notes)))


def _worth_showing(rods: RodTable) -> Sequence[RodRow]:
    if rods.choice is not None:
        return rods.rows[: rods.rows.index(rods.choice) + 1 + BEYOND_THE_CHOICE]
    slender = [row for row in rods.rows if STUBBY * row.diameter <= rods.span]
    return slender if len(rods.rows) > len(slender) > 2 * BEYOND_THE_CHOICE and not rods.has_limits else rods.rows


def _row(rods: RodTable, row: RodRow) -> tuple[str, ...]:
    more = len(row.bushings) - MOST_NAMED
    misses = {"sag": "sags", "frequency": "low frequency", "stress": "yields"}
    return (
        row.name + (f", bore {quantity(row.bore, 'mm')}" if row.bore else ""),
        quantity(row.sag, "mm"),
        quantity(row.stiffness, "N/mm"),
        frequency(row.frequency),
        quantity(row.stress, "MPa"),
        "yields"
        if "stress" in row.misses
        else ", ".join(map(misses.__getitem__, row.misses)) or "ok" * rods.has_limits,
        ", ".join(row.bushings[:MOST_NAMED]) + f" and {more} more" * (more > 0) or "none in the catalogue",
    )


def _answer(rods: RodTable) -> str:
    limits = [f"sags at most {quantity(rods.max_sag, 'mm')}"] * bool(rods.max_sag)
    limits += [f"has a natural frequency of {quantity(rods.min_frequency, 'Hz')} or more"] * bool(rods.min_frequency)
    if not limits:
        return ""
    if rods.choice is None:
        return f"None of these {' and '.join(limits)}. Shorten the span, or use a supported or a profile rail."
    return f"The thinnest that {' and '.join(limits)} is {rods.choice.name}."
