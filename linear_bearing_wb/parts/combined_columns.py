"""Splits the columns that hold several figures in one cell, such as a size `8x15x24` or a rating `260 (26.5)`."""

from __future__ import annotations

import re
from typing import Sequence

from .columns import NUMBERS
from .headings import key_of

_TIMES = r"\s*[xX×*]\s*"
_SIZE_HEADING = re.compile(
    rf"(?P<word>size|dimensions?|abmessungen|ma(?:ss|ß)e|尺寸|размеры?)?[\s(\[:]*"
    rf"(?P<letters>(?:dr?|id){_TIMES}o?d{_TIMES}[lb])?[\s)\](\[,]*(?P<unit>mm|cm|in|inch|inches)?[.)\]]*",
    re.IGNORECASE,
)
_SIZE = re.compile(_TIMES.join([r"[Øø⌀φΦ]?([\d.,/ -]+(?:mm|in|\")?)"] * 2 + [r"([\d.,/ -]*\d) ?(mm|in|\")?"]))
_TWO_UNITS = re.compile(r"(.*?)[\s(\[]+(\w+)[)\]]?\s*[(\[{/]\s*(\w+)[)\]}]*")
_TWO_FIGURES = re.compile(r"([^(\[{]+?)\s*[(\[{]([^)\]}]+)[)\]}]")


def split_columns(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> tuple[list[str], list[list[str]]]:
    """Return the headings and the rows with one figure in each cell. Cells beyond the headings are kept."""
    new_headings: list[str] = []
    new_rows: list[list[str]] = [[] for _ in rows]
    has_bore = "bore" in map(key_of, headings)
    for index, heading in enumerate(headings):
        cells = [row[index] if index < len(row) else "" for row in rows]
        split = (None if has_bore else _sizes(heading, cells)) or _two_units(heading, cells)
        names, pieces = split or ([heading], [[cell] for cell in cells])
        new_headings += names
        for new_row, row, own in zip(new_rows, rows, pieces):
            new_row += own if index < len(row) else []
    return new_headings, [[*new_row, *row[len(headings) :]] for new_row, row in zip(new_rows, rows)]


def _sizes(heading: str, cells: Sequence[str]) -> tuple[list[str], list[list[str]]] | None:
    """Split a column of sizes such as 8x15x24 into bore, outer diameter and length, or return None."""
    named, sizes = _SIZE_HEADING.fullmatch(heading), [_SIZE.fullmatch(cell) for cell in cells]
    if not named or not (named["word"] or named["letters"]) or not any(sizes):
        return None
    pieces = []
    for cell, size in zip(cells, sizes):
        figures = [figure.strip() for figure in size.groups()[:3]] if size else [cell, "", ""]
        unit = (size[4] if size else None) or ""
        pieces.append([figure + unit if figure[-1:].isdigit() else figure for figure in figures])
    return [f"{key} {named['unit'] or ''}".strip() for key in ("bore", "outer_diameter", "length")], pieces


def _two_units(heading: str, cells: Sequence[str]) -> tuple[list[str], list[list[str]]] | None:
    """Split a column such as `C N (kgf)`, whose cells give one figure in two units, or return None."""
    named, figures = _TWO_UNITS.fullmatch(heading), [_TWO_FIGURES.fullmatch(cell) for cell in cells]
    names = [f"{named[1]} ({unit})" for unit in (named[2], named[3])] if named else []
    if not any(figures) or not names or key_of(names[0]) not in NUMBERS or key_of(names[0]) != key_of(names[1]):
        return None
    return names, [list(both.groups()) if both else [cell, ""] for cell, both in zip(cells, figures)]
