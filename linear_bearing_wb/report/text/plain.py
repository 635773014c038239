"""Tables and lists as plain text, for a terminal."""

from __future__ import annotations

import textwrap
from typing import Iterable, Sequence

WIDTH = 110


def printable(text: str) -> str:
    """Replace control characters with spaces, so that a user's label cannot move the cursor or break a row."""
    return "".join(character if character.isprintable() else " " for character in text)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Return a table with its columns aligned left."""
    cells = [[printable(cell) for cell in row] for row in (header, *rows)]
    widths = [max(len(row[i]) for row in cells) for i in range(len(header))]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)


def bullets(title: str, items: Iterable[str]) -> str:
    """Return a title and a list of wrapped items, or nothing if there are no items."""
    lines = [textwrap.fill(printable(i), WIDTH, initial_indent="- ", subsequent_indent="  ") for i in items]
    return "\n".join([f"{title}:", *lines]) if lines else ""


def paragraphs(*blocks: str) -> str:
    """Join the blocks that are not empty, with a blank line between them."""
    return "\n\n".join(block for block in blocks if block)
