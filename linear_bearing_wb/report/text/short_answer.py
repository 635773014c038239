"""The check of a machine on one screen: the verdicts, the weakest points, what to change, and what is guessed."""

from __future__ import annotations

from typing import Iterator, Sequence

from ...calc.findings import FAIL, INFO, SEVERITIES, WARNING
from ...calc.result import AxisResult
from ..colour_scale import percent
from ..view import answer
from ..view.answer import Point
from ..view.axis import AxisView
from ..view.key_figures import TITLES
from ..view.reasons import first_few
from ..view.tables import NO_SHAFT
from .plain import WIDTH, bullets, paragraphs, printable, table

MOST_LINES = 40
MOST_REASONS = 3
_FOOT = "Add --details for every figure, part and assumption."


def short_answer(results: Sequence[AxisResult], unchecked: Sequence[str] = ()) -> str:
    """Return the answer in `MOST_LINES` lines. `unchecked` is what a scan saw but made no axis of.

    Where the lists do not fit, their least grave entries shrink to a few words. A failure is always told in full,
    so a machine with very many axes or failures takes more lines.
    """
    views = [AxisView(result) for result in results]
    head = paragraphs("\n".join(map(_verdict_line, views)), *_figure_tables(views), _weakest_points(views))
    lists = {
        answer.CHANGES: answer.changes(views),
        answer.GUESSES: answer.guesses(views),
        # What was not checked may be a whole axis, so it counts as a warning.
        answer.UNCHECKED: [Point(WARNING, (), "", text) for text in unchecked],
    }
    # The order in which entries are shortened: notes before warnings, and each list from its end.
    ranked = [(SEVERITIES.index(p.severity), i, title) for title, ps in lists.items() for i, p in enumerate(ps)]
    to_shorten = [title for severity, _, title in sorted(ranked) if SEVERITIES[severity] != FAIL]
    in_full = {title: len(points) for title, points in lists.items()}
    while True:
        blocks = (bullets(title, _entries(points, in_full[title], views)) for title, points in lists.items())
        text = paragraphs(head, *blocks, _FOOT)
        if text.count("\n") < MOST_LINES or not to_shorten:
            return text
        in_full[to_shorten.pop()] -= 1


def _verdict_line(view: AxisView) -> str:
    reasons = first_few(view.reasons, MOST_REASONS)
    verdict = ", ".join([view.verdict.upper(), *view.caveats, *([] if view.result.has_figures else ["not checked"])])
    return printable(f"{view.name}: {verdict}" + (f" ({', '.join(reasons)})" if reasons else ""))


def _figure_tables(views: Sequence[AxisView]) -> Iterator[str]:
    """The key figures with a column for each axis, in as many tables as the width of a screen asks for."""
    waiting = [view for view in views if view.result.has_figures]
    while waiting:
        count = len(waiting)
        while count > 1 and max(map(len, _figure_table(waiting[:count]).splitlines())) > WIDTH:
            count -= 1
        yield _figure_table(waiting[:count])
        waiting = waiting[count:]


def _figure_table(views: Sequence[AxisView]) -> str:
    rows: list[Sequence[str]] = []
    for key, title in TITLES.items():
        figures = [view.figure(key) for view in views]
        if any(figures):
            rows.append((title, *(figure.in_full() if figure else NO_SHAFT for figure in figures)))
        if any(figure and figure.elastic for figure in figures):
            second = (figure.elastic.in_full() if figure and figure.elastic else "" for figure in figures)
            rows.append(("  by the elastic method", *second))
    return table(("", *(view.name for view in views)), rows)


def _weakest_points(views: Sequence[AxisView]) -> str:
    rows = [
        (
            limit.part or "whole axis",
            view.name,
            f"{limit.title} {limit.comparison()}",
            percent(limit.utilisation),
            limit.verdict,
        )
        for view in views
        for limit in view.limits[:1]
    ]
    return table(("Weakest point", "Of", "Figure and limit", "Used", "Verdict"), rows) if rows else ""


def _entries(points: Sequence[Point], in_full: int, views: Sequence[AxisView]) -> Iterator[str]:
    for point in points[:in_full]:
        severity = point.severity.upper() if point.axes and point.severity != INFO else ""
        yield ": ".join(filter(None, (severity, point.where(len(views)), point.text)))
    if points[in_full:]:
        yield answer.in_brief(points[in_full:])
