"""Finds the parts in a grid of cells laid out as makers print them: several tables, in rows or in columns."""

from __future__ import annotations

import re
from itertools import zip_longest
from typing import NamedTuple, Sequence

from ..errors import InputError
from .columns import NUMBERS
from .combined_columns import split_columns
from .headings import RATINGS, force_units_in, is_unit_row, key_of, usable_columns, with_units
from .text import CatalogueRow

HEADER_WITHIN = 50  # rows
_WIDEST_HEADER = 200  # cells
_CONVERSION = re.compile(r"\b1 ?k?(N|gf|lbf) ?[=≒≈]")
# Under such a heading, "Width" or "D" is not that of the whole part.
_DETAIL = re.compile(r"groove|retaining|snap ring|circlip|flange|hole|counterbore|nipple|thread", re.IGNORECASE)
_NOT_A_PART = re.compile(r"#.*|((grand |sub)?totals?|sum|summe):?", re.IGNORECASE)


class Record(NamedTuple):
    """One row of cells, with a text such as "row 3" that says where it is in the file."""

    where: str
    cells: list[str]


class _Table(NamedTuple):
    header: Record
    above: list[Record]  # the nearest first
    units: list[str]  # the row under the headings
    body: list[Record]
    remarks: list[Record]  # titles and footnotes
    follows_a_title: bool = False  # and has no headings of its own


def no_headings() -> InputError:
    """Return the error for a file in which no row of headings is found."""
    return InputError(
        f"none of the first {HEADER_WITHIN} rows holds the headings, such as: name, bore (mm), "
        "outer diameter (mm), length (mm), C (N), C0 (N)."
    )


def heading_count(records: Sequence[Record]) -> int:
    """Return the largest number of known headings in one row or column. It is 0 if there is no table."""
    return max(_most_headings(records), _most_headings(_transposed(records)))


def read_table(records: Sequence[Record], delimiter: str = "") -> tuple[list[CatalogueRow], list[str]]:
    """Return each part's cells by their headings with units, and a message for all that had to be left out."""
    if _most_headings(records) < _most_headings(_transposed(records[:HEADER_WITHIN])):
        records = _transposed(records)
    if not _most_headings(records):
        raise no_headings()
    rows: list[CatalogueRow] = []
    problems: list[str] = []
    for table in _tables([record for record in records if any(record.cells)]):
        try:
            rows += _rows(table, delimiter, problems)
        except InputError as error:
            problems.append(f"{table.header.where}: {error}")
    return rows, list(dict.fromkeys(problems))


def _transposed(records: Sequence[Record]) -> list[Record]:
    columns = zip_longest(*(record.cells[:_WIDEST_HEADER] for record in records), fillvalue="")
    return [Record(f"column {number}", list(cells)) for number, cells in enumerate(columns, start=1)]


def _keys(cells: Sequence[str]) -> set[str]:
    return {key for key in map(key_of, cells[:_WIDEST_HEADER]) if key}


def _headings_at(records: Sequence[Record], index: int) -> list[str] | None:
    """Return the row's cells if they are headings. For a header of two or three rows, the lowest row gives them all."""
    cells = records[index].cells
    if sum(cell[:1].isdigit() for cell in cells) > 1:
        return None
    if "name" in _keys(cells):
        is_continued = any(_stacked(cells, below.cells) for below in records[index + 1 : index + 2])
        return cells if len(_keys(cells)) > 1 and not is_continued else None
    return next(
        filter(None, (_stacked(above.cells, cells) for above in records[max(0, index - 2) : index][::-1])), None
    )


def _stacked(upper: Sequence[str], lower: Sequence[str]) -> list[str] | None:
    """Return two rows of headings joined into one, or None if they are not one header."""
    if "name" not in _keys(upper) or "name" in _keys(lower) or any(cell[:1].isdigit() for cell in lower):
        return None
    pairs = [(f"{top} {own}".strip(), top, own) for top, own in zip_longest(upper, lower, fillvalue="")]
    if not any(
        key_of(own) in NUMBERS and key_of(both) in (None, key_of(own)) and not key_of(top) for both, top, own in pairs
    ):
        return None
    headings, group = [], ""
    for both, top, own in pairs:
        group = top or group  # a merged cell is saved as its text, then empty cells
        if own and _DETAIL.search(group):
            headings.append(f"{group} {own}")
        else:
            headings.append(both if key_of(both) else own or top)
    return headings


def _most_headings(records: Sequence[Record]) -> int:
    found = (_headings_at(records, index) for index in range(min(len(records), HEADER_WITHIN)))
    return max((len(_keys(headings)) for headings in found if headings), default=0)


def _has_figures(record: Record) -> bool:
    return any(re.match(r"[-+\"Øø⌀φΦ]?[.,]?\d", cell) for cell in record.cells[1:]) and record.cells[0][:1] != "#"


def _tables(records: Sequence[Record]) -> list[_Table]:
    """A new table starts at each row of headings, and at each further row of units."""
    tables: list[_Table] = []
    words: list[Record] = []  # the rows without figures since the last part
    for index, record in enumerate(records):
        last = tables[-1] if tables else None
        headings = _headings_at(records, index)
        if headings:
            is_repeated = last and headings == last.header.cells
            # A heading repeated on the next page keeps its units, unless others stand above or below it.
            keeps_units = is_repeated and not any(force_units_in(" ".join(r.cells)) for r in words)
            if last and keeps_units:
                tables.append(_Table(Record(record.where, headings), last.above, [*last.units], [], [*last.remarks]))
            else:
                tables.append(_Table(Record(record.where, headings), words[::-1], [], [], words))
            words = []
        elif last and is_unit_row(last.header.cells, record.cells):
            if last.body:
                tables.append(_Table(Record(record.where, last.header.cells), [], record.cells, [], []))
            else:
                last.units[:] = record.cells
        elif last and _has_figures(record):
            if last.body and any(force_units_in(" ".join(r.cells)) for r in words):
                tables.append(_Table(Record(words[0].where, last.header.cells), [], last.units, [], words, True))
            else:
                last.remarks.extend(words)
            tables[-1].body.extend([*filter(_is_unfinished_part, words), record])
            words = []
        else:
            words.append(record)
    if tables:
        tables[-1].body.extend(filter(_is_unfinished_part, words))
        tables[-1].remarks.extend(words)
    return tables


def _is_unfinished_part(record: Record) -> bool:
    """Return whether a row is a part's name with no figures, which is reported. A title or a footnote is not."""
    filled = [cell for cell in record.cells if cell]
    return not force_units_in(" ".join(filled)) and (len(filled) > 1 or bool(re.fullmatch(r"\S*\d\S*", filled[0])))


def _rows(table: _Table, delimiter: str, problems: list[str]) -> list[CatalogueRow]:
    body = [record for record in table.body if not _NOT_A_PART.fullmatch(record.cells[0])]
    printed, units, above = table.header.cells, table.units, [record.cells for record in table.above]
    if delimiter == " ":
        units, above = _aligned_units(printed, units), []
    remarks = " ; ".join(text for record in table.remarks if not _CONVERSION.search(text := " ".join(record.cells)))
    headings = with_units(printed, units, above, remarks, [record.cells for record in body])
    headings, split = split_columns(headings, [record.cells for record in body])
    body = [Record(record.where, cells) for record, cells in zip(body, split)]
    rows = _part_rows(headings, body, delimiter, problems)
    if table.follows_a_title:
        _require_one_meaning(headings, remarks)
    return rows


def _aligned_units(headings: list[str], units: list[str]) -> list[str]:
    """Return a unit for each heading. Between spaces an empty cell cannot be seen, so only the first may be empty."""
    if len(units) == len(headings) - 1:
        return ["", *units]
    if units and len(units) != len(headings):
        raise InputError("it cannot be told which unit is under which heading. Separate the columns with tabs.")
    return units


def _part_rows(headings: list[str], body: list[Record], delimiter: str, problems: list[str]) -> list[CatalogueRow]:
    """Return each record's cells by their headings. One with a wrong number of cells is added to `problems`."""
    used = usable_columns(headings, problems)
    width = max(len(headings), min((len(record.cells) for record in body), default=0))
    rows = []
    for where, cells in body:
        if len(cells) > width or any(cells[len(headings) :]) or (delimiter == " " and len(cells) != len(headings)):
            problems.append(
                f"{where}: it has {len(cells)} cells under {len(headings)} headings. "
                + (f"Is there a {delimiter!r} inside a number or a name?" if delimiter else "")
            )
        else:
            ignored = tuple(cell for index, cell in enumerate(cells) if index not in used)
            rows.append(CatalogueRow(where, {name: cells[i] for i, name in used.items() if i < len(cells)}, ignored))
    return rows


def _require_one_meaning(headings: Sequence[str], remarks: str) -> None:
    """A title that names another unit than the headings do leaves the ratings in doubt."""
    stated = force_units_in(remarks)
    headed = force_units_in(" ; ".join(heading for heading in headings if key_of(heading) in RATINGS))
    if len(stated) == 1 and headed and not stated & headed:
        raise InputError(f"the ratings are headed {' and '.join(sorted(headed))}, but a title says {stated.pop()}.")
