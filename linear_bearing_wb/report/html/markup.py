"""HTML pieces. A plain string is always escaped; only what these functions return is markup."""

from __future__ import annotations

import html
import re
from typing import Iterable, Sequence

from ..text.plain import printable
from ..view.formatter import NO_BREAK_SPACE

_NUMBER = re.compile(r"-?[\d,]+\.?\d*(e-?\d+)?")


class Html(str):
    """Markup that is safe as it stands."""


def join(*pieces: str | None) -> Html:
    """Join pieces of markup and plain text. Plain text is escaped, and None is left out."""
    return Html("".join(piece if isinstance(piece, Html) else _escaped(piece) for piece in pieces if piece))


def _escaped(text: str) -> str:
    return NO_BREAK_SPACE.join(html.escape(printable(piece)) for piece in text.split(NO_BREAK_SPACE))


def tag(name: str, *content: str | None, **attributes: str) -> Html:
    """Return an element with this content and these attributes. `class_` is the class."""
    listed = "".join(f' {key.rstrip("_")}="{html.escape(value)}"' for key, value in attributes.items() if value)
    return Html(f"<{name}{listed}>{join(*content)}</{name}>" + "\n" * (name not in ("td", "th", "span", "a", "sup")))


def table(header: Sequence[str], rows: Iterable[Sequence[str]], class_: str = "") -> Html:
    """Return a table, or nothing if it has no rows. A column with numbers is aligned right."""
    body = list(rows)
    if not body:
        return Html()
    sides = ["right" * any(map(_NUMBER.fullmatch, column)) for column in zip(*body)]

    def line(name: str, cells: Sequence[str]) -> Html:
        return tag("tr", *(tag(name, cell, class_=side) for cell, side in zip(cells, sides)))

    head = tag("thead", line("th", header)) if header else None
    return tag("table", head, tag("tbody", *(line("td", row) for row in body)), class_=class_)


def bullets(items: Iterable[str], class_: str = "") -> Html:
    """Return a list, or nothing if it has no items."""
    listed = [tag("li", item) for item in items]
    return tag("ul", *listed, class_=class_) if listed else Html()


def section(heading: str, title: str, *content: str | None) -> Html:
    """Return a heading such as "h2" with its content, or nothing if there is no content."""
    return join(tag(heading, title), *content) if any(content) else Html()


def note(text: str) -> Html:
    """Return a paragraph in small print."""
    return tag("p", text, class_="note")


def badge(verdict: str) -> Html:
    """Return a verdict in its colour. What follows a comma stands beside it."""
    word, _, more = verdict.partition(",")
    marked = tag("span", word, class_=f"badge {word.replace(' ', '-')}") if word else None
    return join(marked, tag("span", more, class_="warning") if more else None)


def figures(plots: Iterable[tuple[str | None, str]]) -> Html:
    """Return the workbench's own SVG plots, each with its caption. They are not escaped."""
    drawn = [tag("figure", Html(svg), tag("figcaption", caption)) for svg, caption in plots if svg]
    return tag("div", *drawn, class_="figures") if drawn else Html()
