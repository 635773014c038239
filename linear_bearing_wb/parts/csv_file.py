"""The cells of a text table, however a spreadsheet saved it or a catalogue page was pasted."""

from __future__ import annotations

import csv
import io
import re
from itertools import islice
from typing import Iterator

from ..errors import InputError
from .printed_table import HEADER_WITHIN, Record, heading_count, no_headings, read_table
from .text import Sheet, clean

_SPACES = " "
# By delimiter. With tabs, and with a comma in a quoted cell, spreadsheets of either habit write the same file.
_USUAL_DECIMAL_MARK = {",": ".", ";": ",", "\t": None, "|": None, ":": None, _SPACES: None}
_RULE = re.compile(r"[-=+:|\s]*[-=]{3}[-=+:|\s]*")  # the line under the headings of a table that is drawn in text
_BOX_LINES = str.maketrans(
    {**dict.fromkeys(map(chr, range(0x2500, 0x2580)), "-"), **dict.fromkeys("│┃║", "|"), "：": ":"}
)
_FIGURE = re.compile(r"(?<![^\s,;|\"])\d+(?:\.\d+)? ?(?:mm|in|k?N|kgf?|lbf|g)?(?![^\s,;|\"])")


def is_note(text: str) -> bool:
    """Return whether a text has neither a table's headings nor a row that is mostly figures."""
    for line in text.splitlines():
        if len(_FIGURE.findall(line)) >= max(3, len(re.findall(r"[^\s,;|]+", _FIGURE.sub("", line)))):
            return False
    try:
        _delimiter(text.translate(_BOX_LINES))
    except InputError:
        return True
    return False


def read_csv(text: str) -> Sheet:
    """Return the cells of a text table by their headings. Raises InputError if it has no headings."""
    text = text.translate(_BOX_LINES)
    delimiter = _delimiter(text)
    rows, problems = read_table(list(_records(text, delimiter)), delimiter)
    return Sheet({}, rows, problems, _USUAL_DECIMAL_MARK[delimiter])


def _records(text: str, delimiter: str) -> Iterator[Record]:
    """Yield each row with its number, as a spreadsheet would show it."""
    if delimiter == _SPACES:
        yield from _spaced_records(text)
        return
    number = widest = 0
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        for number, cells in enumerate(reader, start=1):
            # An open quotation mark swallows the rows after it into one cell.
            if any("\n" in cell and cell.count(delimiter) >= widest - 1 > 2 for cell in cells):
                raise csv.Error("a quotation mark is not closed")
            widest = max(widest, len(cells))
            if delimiter == "|":  # Markdown has bars at both ends of a row, and marks bold text with stars
                cells = cells[1:-1] if len(cells) > 2 and not (cells[0].strip() or cells[-1].strip()) else cells
                cells = [re.sub(r"^\s*\*\*(.*)\*\*\s*$", r"\1", cell) for cell in cells]
            yield Record(f"row {number}", [] if _RULE.fullmatch("".join(cells)) else [clean(cell) for cell in cells])
    except csv.Error as error:
        raise InputError(f"row {number}: {error}.") from None


def _spaced_records(text: str) -> Iterator[Record]:
    """Columns stand two or more spaces apart or, in a line that has no such gap, one."""
    for number, line in enumerate(map(str.strip, text.splitlines()), start=1):
        gap = (
            r"\s{2,}"
            if re.search(r"\s\s", line)
            else r"(?<!\d)\s(?![(\[])|(?<=\d)\s(?![(\[]|(?:mm|in|k?N|kgf?|lbf|g)\b)"
        )
        yield Record(f"row {number}", [] if _RULE.fullmatch(line) else [clean(cell) for cell in re.split(gap, line)])


def _delimiter(text: str) -> str:
    """Return the delimiter that gives the most known headings. Among equals it is the first."""
    counts = {}
    for delimiter in _USUAL_DECIMAL_MARK:
        records: list[Record] = []
        try:
            for record in islice(_records(text, delimiter), HEADER_WITHIN):
                records.append(record)
        except InputError:
            pass  # under the right delimiter, the same fault is met again and reported
        counts[delimiter] = heading_count(records)
        if delimiter == "|" and any(counts.values()):
            break  # spaces also stand inside headings, so they are the last resort
    if not any(counts.values()):
        raise no_headings()
    return max(counts, key=lambda delimiter: counts[delimiter])
