"""Gives each row of the table a line in the sheet, so that the user's cells stay beside their part."""

from __future__ import annotations

import difflib
from typing import Mapping, Sequence

from ...freecad_types import DocumentObject
from .layout import shown_cells

Objects = Mapping[str, Sequence[str]]  # the names of what each line stands for, by its key


def make_room(
    sheet: DocumentObject, old: list[str], new: list[str], were: Objects, are: Objects
) -> tuple[list[str], list[int]]:
    """Insert and remove lines. Return the key of each line, and the number of the line for each of `new`.

    A line whose part is gone becomes the user's, if they have a cell in it.
    """
    theirs = {number - 1 for _, number in shown_cells(sheet, with_empty=True)}
    if not theirs:
        return new, list(range(1, len(new) + 1))
    pinned = _pinned(old, new, theirs, were, are)
    # Lines cannot be moved, so a row that must keep its line leaves the table's order.
    order = list(range(len(new)))
    for place, row in zip(sorted(pinned.values()), (pinned[line] for line in sorted(pinned))):
        order[place] = row
    rows: list[int | None] = []
    runs = [(-1, -1), *((line, order.index(row)) for line, row in sorted(pinned.items())), (len(old), len(new))]
    for (above, before), (below, after) in reversed(list(zip(runs, runs[1:]))):
        between = _fill(sheet, old, range(above + 1, below), order[before + 1 : after], new, theirs)
        rows[:0] = [*between, *([pinned[below]] if below in pinned else [])]
    return ["" if row is None else new[row] for row in rows], [rows.index(row) + 1 for row in range(len(new))]


def _pinned(old: list[str], new: list[str], theirs: set[int], were: Objects, are: Objects) -> dict[int, int]:
    """Return the table's row for each line in which the user has a cell. It has the same part, or the same objects."""
    lines = [line for line, key in enumerate(old) if "\t" in key and line in theirs]
    pinned: dict[int, int] = {}
    for is_heir in (
        lambda was, key: was == key,
        lambda was, key: not set(were.get(was, ())).isdisjoint(are.get(key, ())),
    ):
        for line in lines:
            heirs = [row for row, key in enumerate(new) if row not in pinned.values() and is_heir(old[line], key)]
            if heirs and line not in pinned:
                pinned[line] = heirs[0]
    return pinned


def _fill(
    sheet: DocumentObject, old: list[str], lines: range, coming: list[int], new: list[str], theirs: set[int]
) -> list[int | None]:
    """Insert or remove lines as needed, and return the table's row for each. None is a line of the user's."""
    matcher = difflib.SequenceMatcher(None, [old[i] for i in lines], [new[row] for row in coming], autojunk=False)
    rows: list[int | None] = []
    for _, start, end, first, last in reversed(matcher.get_opcodes()):
        block, arriving = lines[start:end], coming[first:last]
        reused = dict(zip((i for i in block if old[i]), arriving))
        if len(arriving) > len(reused):
            sheet.insertRows(str(lines.start + end + 1), len(arriving) - len(reused))
        rows[:0] = arriving[len(reused) :]
        for i in reversed(block):
            if i in reused or i in theirs or not old[i]:
                rows.insert(0, reused.get(i))
            else:
                sheet.removeRows(str(i + 1), 1)
    return rows
