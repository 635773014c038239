"""Results and tables as plain text, for a terminal."""

from __future__ import annotations

import textwrap
from typing import Iterable, Sequence

from ...calc.result import AxisResult
from .. import wording
from ..wording import quantity

WIDTH = 110


def printable(text: str) -> str:
    """A user's label cannot move the cursor or break a row."""
    return "".join(character if character.isprintable() else " " for character in text)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    cells = [[printable(cell) for cell in row] for row in (header, *rows)]
    widths = [max(len(row[i]) for row in cells) for i in range(len(header))]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)


def bullets(title: str, items: Iterable[str]) -> str:
    lines = [textwrap.fill(printable(i), WIDTH, initial_indent="- ", subsequent_indent="  ") for i in items]
    return "\n".join([f"{title}:", *lines]) if lines else ""


def paragraphs(*blocks: str) -> str:
    return "\n\n".join(block for block in blocks if block)


def check_text(result: AxisResult) -> str:
    title = f"{printable(result.name)}: {result.verdict.upper()} ({result.method} method)"
    figures = [_summary(result), _bushings(result), _shafts(result)] if result.has_figures else ["Not checked."]
    notes = dict.fromkeys(f"{b.part.name}: {note}" for b in result.bushings for note in b.part.notes)
    return paragraphs(
        title,
        *figures,
        _beside_the_catalogue(result),
        bullets("Findings", (f"{f.severity.upper()}: {f.message}" for f in result.findings)),
        bullets("Assumed", result.assumptions),
        bullets("Notes on the data", notes),
    )


def _summary(result: AxisResult) -> str:
    incomplete = " (incomplete, as are all figures that follow from it)" if result.is_mass_incomplete else ""
    rows = [
        ("moving mass", quantity(result.moving_mass, "kg") + incomplete),
        ("stroke", f"{quantity(result.stroke, 'mm', 4)} (free travel {quantity(result.free_travel, 'mm', 4)})"),
        ("life", wording.life(result)),
        ("static safety", wording.static_safety(result)),
    ]
    if result.displacement is not None:
        source = "shafts and bushings" if result.displacement_includes_bushings else "shafts alone"
        rows.append(("displacement", f"{quantity(result.displacement, 'mm')} ({source})"))
    if result.drive:
        peak, rms = quantity(result.drive.peak_thrust, "N"), quantity(result.drive.rms_thrust, "N")
        rows.append(("thrust", f"{peak} peak, {rms} RMS, with {quantity(result.drive.friction, 'N')} of friction"))
    interval = f", every {quantity(result.relubrication_km, 'km')}" if result.relubrication_km else ""
    rows.append(("lubricant", " or ".join(dict.fromkeys(b.lubricant for b in result.bushings)) + interval))
    return table(rows[0], rows[1:])


def _bushings(result: AxisResult) -> str:
    return table(
        ("Bushing", "Maker", "Mean load", "Peak load", "Life", "Static safety", "Verdict"),
        (
            (
                b.name if b.part.name in b.name else f"{b.name} ({b.part.name})",
                b.part.maker or "not named",
                quantity(b.mean_load, "N"),
                quantity(b.peak_load, "N"),
                wording.life(b),
                wording.static_safety(b),
                result.verdict_of(b.name),
            )
            for b in result.bushings
        ),
    )


def _shafts(result: AxisResult) -> str:
    rows = [
        (
            s.name,
            f"{quantity(s.diameter, digits=5)} x {quantity(s.length, 'mm', 5)}",
            ", ".join(quantity(span, "mm", 4) for span in s.spans) or "none",
            quantity(s.max_deflection, "mm"),
            quantity(1000 * (s.max_slope or 0.0), "mrad"),
            quantity(s.max_stress, "MPa"),
            wording.safety(s.stress_safety),
            result.verdict_of(s.name),
        )
        for s in result.shafts
    ]
    return table(("Shaft", "Size", "Spans", "Deflection", "Slope", "Stress", "Safety", "Verdict"), rows) if rows else ""


def _beside_the_catalogue(result: AxisResult) -> str:
    catalogue = result.catalogue
    if catalogue is None:
        return ""
    figures = f"life {wording.life(catalogue)}; static safety {wording.static_safety(catalogue)}"
    return bullets("Beside the catalogue method", [figures, *(result.elastic.reasons if result.elastic else ())])
