"""The whole check of a machine's axes as plain text."""

from __future__ import annotations

from typing import Sequence

from ...calc.result import AxisResult
from ..view import tables
from ..view.axis import AxisView
from ..view.lives import life_figure, safety_figure
from ..wording import sentence
from .plain import bullets, paragraphs, printable, table
from .stiffness import stiffness_text


def machine_text(results: Sequence[AxisResult]) -> str:
    """Return the details of every axis. The overview comes last, where a terminal leaves it in sight."""
    if len(results) == 1:
        return check_text(results[0])
    views = [AxisView(result) for result in results]
    assumed = [_assumed(view) for view in views]
    common = [text for text in assumed[0] if all(text in texts for texts in assumed)]
    axes = [check_text(result, common) for result in results]
    return "\n\n\n".join(
        filter(None, [*axes, bullets("Assumed for every axis", common), _table(tables.overview(views))])
    )


def check_text(result: AxisResult, said_elsewhere: Sequence[str] = ()) -> str:
    """Return the details of one axis, without the assumptions that are `said_elsewhere`."""
    view = AxisView(result)
    return paragraphs(
        f"{printable(view.name)}: {', '.join([view.verdict.upper(), *view.caveats])} ({result.method} method)",
        bullets("Findings", (f"{f.severity.upper()}: {sentence(f.message)}" for f in view.findings)),
        bullets("Why this is provisional", map(sentence, view.open_questions)),
        *(_figures(view) if result.has_figures else ["Not checked."]),
        _beside_the_catalogue(result),
        bullets("Assumed", (text for text in _assumed(view) if text not in said_elsewhere)),
    )


def _assumed(view: AxisView) -> list[str]:
    notes = dict.fromkeys(f"{b.part.name}: {note}" for b in view.result.bushings for note in b.part.notes)
    return [*map(sentence, view.assumptions), *notes]


def _table(content: tables.TextTable) -> str:
    return table(*content) if content.rows else ""


def _figures(view: AxisView) -> list[str]:
    first, *rows = tables.figure_list(view)
    limits = (limit.sentence + (f" ({limit.part})" if limit.part else "") for limit in view.limits)
    of_parts = (tables.bushings, tables.shafts, tables.rails, tables.ratings, tables.estimates)
    return [
        bullets("Limits, the nearest first", limits),
        table(first, rows),
        stiffness_text(view.result),
        *(_table(of(view)) for of in of_parts),
    ]


def _beside_the_catalogue(result: AxisResult) -> str:
    catalogue = result.catalogue
    if catalogue is None:
        return ""
    figures = f"life {life_figure(catalogue).text}; static safety {safety_figure(catalogue).text}"
    reasons = result.elastic.reasons if result.elastic else ()
    return bullets("Beside the catalogue method", [figures, *map(sentence, reasons)])
