"""The check of a machine's axes as plain text."""

from __future__ import annotations

from typing import Sequence

from ...calc.result import AxisResult
from .. import result_rows, wording
from ..like_findings import merged_findings
from ..limit_text import limit_sentence
from ..wording import quantity, sentence
from .plain import bullets, paragraphs, printable, table
from .stiffness import stiffness_text


def machine_text(results: Sequence[AxisResult]) -> str:
    """What holds for every axis is said once, and the overview comes last, where a terminal leaves it in sight."""
    if len(results) == 1:
        return check_text(results[0])
    common = [text for text in _assumed(results[0]) if all(text in _assumed(result) for result in results)]
    axes = [check_text(result, common) for result in results]
    return "\n\n\n".join(
        filter(None, [*axes, bullets("Assumed for every axis", common), _table(result_rows.overview(results))])
    )


def check_text(result: AxisResult, said_elsewhere: Sequence[str] = ()) -> str:
    title = f"{printable(result.name)}: {result.verdict.upper()} ({result.method} method)"
    return paragraphs(
        title,
        bullets("Findings", (f"{f.severity.upper()}: {sentence(f.message)}" for f in merged_findings(result))),
        *(_figures(result) if result.has_figures else ["Not checked."]),
        _beside_the_catalogue(result),
        bullets("Assumed", (text for text in _assumed(result) if text not in said_elsewhere)),
    )


def _assumed(result: AxisResult) -> list[str]:
    notes = dict.fromkeys(f"{b.part.name}: {note}" for b in result.bushings for note in b.part.notes)
    return [*map(sentence, result.assumptions), *notes]


def _table(content: result_rows.Table) -> str:
    return table(*content) if content.rows else ""


def _figures(result: AxisResult) -> list[str]:
    rows = result_rows.headlines(result)
    lubricant = " or ".join(dict.fromkeys(filter(None, (b.lubricant for b in result.bushings))))
    if lubricant:
        interval = f", every {quantity(result.relubrication_km, 'km')}" if result.relubrication_km else ""
        rows.append(("Lubricant", lubricant + interval))
    limits = (
        limit_sentence(limit, result) + (f" ({part})" if (part := result_rows.weakest_part(result, limit)) else "")
        for limit in result.governing_limits
    )
    tables = (
        result_rows.bushings,
        result_rows.shafts,
        result_rows.rails,
        result_rows.family_figures,
        result_rows.ratings,
        result_rows.estimates,
    )
    return [
        bullets("Limits, the nearest first", limits),
        table(rows[0], rows[1:]),
        stiffness_text(result),
        *(_table(of(result)) for of in tables),
    ]


def _beside_the_catalogue(result: AxisResult) -> str:
    catalogue = result.catalogue
    if catalogue is None:
        return ""
    figures = f"life {wording.life(catalogue)}; static safety {wording.static_safety(catalogue)}"
    reasons = result.elastic.reasons if result.elastic else ()
    return bullets("Beside the catalogue method", [figures, *map(sentence, reasons)])
