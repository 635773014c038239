"""The bill of materials as a table, which the terminal, the sheet, the CSV file and the report all show."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Sequence, Union

from ...parts.ratings import whose
from ...units import convert
from .. import wording
from ..text.plain import bullets, paragraphs, table
from ..view.amount import UNKNOWN, Amount, Piece, amount_of, life_amount, safety_amount
from ..view.formatter import current_formatter
from ..view.lives import NO_LOAD, NOT_RATED, SET_BY_WEAR
from .rows import BUSHING, NOT_CHECKED, BomRow

Cell = Union[str, float]

HEADER = (
    "Part",
    "Maker",
    "Qty",
    "Size",
    "Mass each (g)",
    "C (N)",
    "C0 (N)",
    "Worst load (N)",
    "Life (km)",
    "Life (h)",
    "Static safety",
    "Verdict",
    "Notes",
)
IMPERIAL_HEADER = tuple(h.replace("(g)", "(oz)").replace("(N)", "(lbf)").replace("(km)", "(mi)") for h in HEADER)
FIGURE_COLUMNS = (2, *range(4, 11))
ROUNDED_DOWN_COLUMNS = (8, 9, 10)  # the lives and the static safety


@dataclass(frozen=True)
class BomTable:
    """The bill of materials as cells. Each row ends with the numbers of its notes."""

    header: tuple[str, ...]
    rows: list[list[Cell]]
    notes: list[str]
    objects: list[tuple[str, ...]]  # the names of what each row stands for


def bom_header() -> tuple[str, ...]:
    """Return the columns' titles, in the units that are shown."""
    return IMPERIAL_HEADER if wording.is_imperial() else HEADER


def bom_table(rows: Sequence[BomRow]) -> BomTable:
    """Return the rows as cells, with their notes numbered."""
    notes = list(dict.fromkeys(note for row in rows for note in row.notes))
    numbers = {note: i for i, note in enumerate(notes, 1)}
    return BomTable(
        bom_header(),
        [[*cells_of(row), _references(sorted(numbers[note] for note in row.notes))] for row in rows],
        [f"[{number}] {note}" for note, number in numbers.items()],
        [row.objects for row in rows],
    )


def bom_text(rows: Sequence[BomRow]) -> str:
    """Return the bill of materials as a table for a terminal."""
    content = bom_table(rows)
    return paragraphs(
        table(content.header, ([*map(as_text, row)] for row in content.rows)), bullets("Notes", content.notes)
    )


def as_text(cell: Cell) -> str:
    """Write a cell, which may be a number."""
    return cell if isinstance(cell, str) else wording.number(cell, 7)


def cells_of(row: BomRow) -> list[Cell]:
    """Return a row's cells without its notes. A figure is a number, unless it needs words such as "more than"."""
    data = row.article.data
    maker = whose(data) if data else row.maker or ""
    mass = (
        UNKNOWN
        if row.mass_kg is None
        else _rounded(convert(row.mass_kg, "kg", "oz" if wording.is_imperial() else "g"), 4)
    )
    verdict = (row.verdict or "") + (", mass incomplete" if row.is_mass_incomplete else "")
    return [row.part, maker, row.quantity, wording.sentence(row.size, 4), mass, *_bushing_cells(row), verdict]


def _references(numbers: Sequence[int]) -> str:
    return f"[{', '.join(map(str, numbers))}]" if numbers else ""


def _rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


def _drive_cells(row: BomRow) -> list[Cell]:
    """A screw's nut has ratings and a life as a bushing has, and a belt has a load. Other parts have none of these."""
    ratings: list[Cell] = [
        round(wording.converted(c, "N"), 1) if c else "" for c in (row.dynamic_rating, row.static_rating)
    ]
    amounts = (
        amount_of(row.peak_load, "N"),
        life_amount(row.life_km, "km"),
        life_amount(row.life_h, "h"),
        safety_amount(row.static_safety),
    )
    return [*ratings, *("" if amount == UNKNOWN else _cell(amount) for amount in amounts)]


def _bushing_cells(row: BomRow) -> list[Cell]:
    data = row.article.data
    if row.kind != BUSHING or data is None:
        return _drive_cells(row)
    ratings: list[Cell] = [
        round(wording.converted(c, "N"), 1) if c else NOT_RATED for c in (row.dynamic_rating, row.static_rating)
    ]
    if not row.is_checked:
        return [*ratings, *[NOT_CHECKED] * 4]
    why_not = NOT_RATED if not data.is_rated else NO_LOAD if row.is_unloaded else UNKNOWN
    is_bound = row.life_is_upper_bound

    def life(value: float | None, elastic: float | None, unit: str) -> Cell:
        if value is None:
            return SET_BY_WEAR if data.is_plain else why_not
        second = None if elastic is None else life_amount(elastic, unit, is_bound)
        return _cell(life_amount(value, unit, is_bound), second)

    return [
        *ratings,
        UNKNOWN if row.peak_load is None else _cell(Amount(row.peak_load, "N")),
        life(row.life_km, row.elastic_life_km, "km"),
        life(row.life_h, row.elastic_life_h, "h"),
        why_not if row.static_safety is None else _cell(safety_amount(row.static_safety, is_bound)),
    ]


def _cell(amount: Piece, elastic: Piece | None = None) -> Cell:
    """The column's heading has the unit."""
    formatter = current_formatter()
    text = formatter.amount(amount, with_unit=False)
    second = text if elastic is None else formatter.amount(elastic, with_unit=False)
    if second != text:
        return f"{text}; elastic {second}"
    if isinstance(amount, str) or amount.is_upper_bound or amount.is_above_highest:
        return text
    return formatter.rounded(amount)
