"""The report's first page: the verdicts, the picture, each limit with its bar, and what to change."""

from __future__ import annotations

import base64
from itertools import accumulate
from typing import Sequence

from ...calc.findings import INFO, SEVERITIES
from ...calc.limit import Limit
from ...calc.result import AxisResult
from .. import result_rows
from ..colour_scale import LIMIT_AT, colour_of, percent, scale_top, share_of_bar
from ..like_findings import merged_findings
from ..limit_text import limit_line
from ..wording import counted, sentence
from .markup import Html, badge, join, note, section, table, tag
from .sketch import sketch

# What one page holds below its picture
LINES, LINE_LENGTH, LEAST_BARS = 31, 110, 6


def summary(results: Sequence[AxisResult], picture: bytes | None) -> Html:
    if not results:
        return join(
            tag("p", "The document has no axis, so nothing is checked."), _picture(picture) if picture else None
        )
    header, rows = result_rows.overview(results)
    linked = (
        (tag("a", name, href=f"#axis-{i}"), badge(verdict), *rest) for i, (name, verdict, *rest) in enumerate(rows, 1)
    )
    room = LINES - 2 * len(results)
    changes, used = _changes(results, room - LEAST_BARS)
    return join(
        table(header, linked, "words overview"),
        _picture(picture) if picture else sketch(results),
        section("h3", "What to change", changes),
        section("h3", "How near each limit is", _bars(results, max(LEAST_BARS, room - used))),
    )


def _picture(png: bytes) -> Html:
    return Html(f'<img alt="The model" src="data:image/png;base64,{base64.b64encode(png).decode()}">')


def _changes(results: Sequence[AxisResult], room: int) -> tuple[Html, int]:
    """The worst first, as far as that many lines hold them, and the lines taken."""
    axes_by_finding: dict[tuple[str, str], list[str]] = {}
    for result in sorted(results, key=lambda result: -(result.utilisation or 0.0)):
        for finding in (f for f in merged_findings(result) if f.severity != INFO):
            axes_by_finding.setdefault((finding.severity, finding.message), []).append(result.name)
    changes = sorted(axes_by_finding.items(), key=lambda item: SEVERITIES.index(item[0][0]))
    lines = list(accumulate(1 + len(sentence(message)) // LINE_LENGTH for (_, message), _ in changes))
    count = max(1, sum(total <= room for total in lines))
    rows = [
        (badge(severity), join(tag("b", ", ".join(axes), ": ") if len(results) > 1 else None, sentence(message)))
        for (severity, message), axes in changes[:count]
    ]
    more = len(changes) - len(rows)
    rest = note(f"The findings of each axis hold {counted(more, 'more warning or failure', 'more')}.") if more else None
    nothing = tag("p", "Nothing: every limit that is set is met.")
    return (join(table((), rows, "findings"), rest), lines[count - 1]) if rows else (nothing, 1)


def _bars(results: Sequence[AxisResult], most: int) -> Html:
    top = scale_top(result.utilisation for result in results)
    limits = [(limit, result) for result in results for limit in result.governing_limits]
    limits.sort(key=lambda pair: -pair[0].ratio)
    rows = (
        (
            *([result.name] if len(results) > 1 else []),
            limit.label,
            result_rows.weakest_part(result, limit),
            limit_line(limit, result),
            _bar(limit, top),
            percent(limit.ratio),
        )
        for limit, result in limits[:most]
    )
    more = len(limits) - most
    rest = note(f"{counted(more, 'other')}: {percent(limits[most][0].ratio)} or less.") if more > 0 else None
    return join(table((), rows, "limits"), rest)


def _bar(limit: Limit, top: float) -> Html:
    fill = f"width: {100 * share_of_bar(limit.ratio, top):.1f}%; background: {colour_of(limit.ratio, top)}"
    return tag("div", tag("span", style=fill), tag("i", style=f"left: {100 * LIMIT_AT:g}%"), class_="bar")
