"""The report's first page: the verdicts, the picture, each limit with its bar, and what to change."""

from __future__ import annotations

import base64
from itertools import accumulate
from typing import Sequence

from ..colour_scale import LIMIT_AT, colour_of, percent, scale_top, share_of_bar
from ..view import answer, tables
from ..view.answer import Point
from ..view.axis import AxisView
from ..view.key_figures import JUDGED, MEANINGS
from ..view.limits import ShownLimit
from ..wording import counted, sentence
from .markup import Html, badge, bullets, join, note, section, table, tag
from .sketch import sketch

# What one page holds below its picture
LINES, LINE_LENGTH, LEAST_BARS, HEADING = 31, 110, 6, 2


def summary(views: Sequence[AxisView], picture: bytes | None, unchecked: Sequence[str] = ()) -> Html:
    """Return the first page. `picture` is a PNG, and `unchecked` is what a scan saw but made no axis of."""
    seen = section("h3", answer.UNCHECKED, bullets(map(sentence, unchecked), "assumptions"))
    if not views:
        nothing = tag("p", "The document has no axis, so nothing is checked.")
        return join(nothing, _picture(picture) if picture else None, seen)
    room = LINES - 2 * len(views) - (HEADING + sum(map(_lines, unchecked)) if unchecked else 0)
    changes, used = _points(answer.changes(views), len(views), room - LEAST_BARS - 2 * HEADING)
    guesses, also_used = _points(answer.guesses(views), len(views), room - LEAST_BARS - HEADING - used)
    return join(
        _overview(views),
        _picture(picture) if picture else sketch([view.result for view in views]),
        section("h3", answer.CHANGES, changes or tag("p", "Nothing: every limit that is set is met.")),
        section("h3", answer.GUESSES, guesses),
        seen,
        section("h3", "How near each limit is", _bars(views, max(LEAST_BARS, room - HEADING - used - also_used))),
    )


def _overview(views: Sequence[AxisView]) -> Html:
    (axis, verdict, *titles, used), rows = tables.overview(views)
    explained = (tag("span", title, title=MEANINGS[key]) for key, title in zip(JUDGED, titles))
    linked = ((tag("a", name, href=f"#axis-{i}"), badge(word), *rest) for i, (name, word, *rest) in enumerate(rows, 1))
    return table((axis, verdict, *explained, used), linked, "words overview")


def _picture(png: bytes) -> Html:
    return Html(f'<img alt="The model" src="data:image/png;base64,{base64.b64encode(png).decode()}">')


def _lines(text: str) -> int:
    return 1 + len(text) // LINE_LENGTH


def _points(points: Sequence[Point], axes: int, room: int) -> tuple[Html, int]:
    """Return a table of the entries that fit into `room` lines, with the rest in brief, and the lines that it takes."""
    if not points:
        return Html(), 1
    lines = list(accumulate(_lines(point.text) for point in points))
    count = max(1, sum(total <= room for total in lines))
    rows = [
        (
            badge(point.severity),
            join(tag("b", point.where(axes), ": ") if point.where(axes) else None, point.text),
        )
        for point in points[:count]
    ]
    rest = note(answer.in_brief(points[count:])) if points[count:] else None
    return join(table((), rows, "findings"), rest), lines[count - 1] + bool(rest)


def _bars(views: Sequence[AxisView], most: int) -> Html:
    top = scale_top(view.result.utilisation for view in views)
    limits = sorted(((limit, view) for view in views for limit in view.limits), key=lambda pair: -pair[0].utilisation)
    rows = (
        (
            *([view.name] if len(views) > 1 else []),
            limit.title,
            limit.part,
            limit.comparison(),
            _bar(limit, top),
            percent(limit.utilisation),
        )
        for limit, view in limits[:most]
    )
    more = len(limits) - most
    rest = note(f"{counted(more, 'other')}: {percent(limits[most][0].utilisation)} or less.") if more > 0 else None
    return join(table((), rows, "limits"), rest)


def _bar(limit: ShownLimit, top: float) -> Html:
    used = limit.utilisation
    fill = f"width: {100 * share_of_bar(used, top):.1f}%; background: {colour_of(used, top)}"
    return tag("div", tag("span", style=fill), tag("i", style=f"left: {100 * LIMIT_AT:g}%"), class_="bar")
