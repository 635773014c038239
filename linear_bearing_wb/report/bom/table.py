"""The bill of materials as a table, which the terminal, the sheet, the CSV file and the report all show."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Callable, Sequence, Union

from ...calc.rounding import figure
from ...parts.ratings import whose
from ...units import convert
from .. import wording
from ..text.plain import bullets, paragraphs, table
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
UNKNOWN = "unknown"


@dataclass(frozen=True)
class BomTable:
    """Each row ends with the numbers of its notes."""

    header: tuple[str, ...]
    rows: list[list[Cell]]
    notes: list[str]
    objects: list[tuple[str, ...]]  # the names of what each row stands for


def bom_header() -> tuple[str, ...]:
    return IMPERIAL_HEADER if wording.is_imperial() else HEADER


def bom_table(rows: Sequence[BomRow]) -> BomTable:
    notes = list(dict.fromkeys(note for row in rows for note in row.notes))
    numbers = {note: i for i, note in enumerate(notes, 1)}
    return BomTable(
        bom_header(),
        [[*cells_of(row), _references(sorted(numbers[note] for note in row.notes))] for row in rows],
        [f"[{number}] {note}" for note, number in numbers.items()],
        [row.objects for row in rows],
    )


def bom_text(rows: Sequence[BomRow]) -> str:
    content = bom_table(rows)
    return paragraphs(
        table(content.header, ([*map(as_text, row)] for row in content.rows)), bullets("Notes", content.notes)
    )


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else figure(cell, 7)


def cells_of(row: BomRow) -> list[Cell]:
    """All but the notes. A figure is a number, unless it takes words to be true."""
    data = row.article.data
    maker = whose(data) if data else ""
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


def _bushing_cells(row: BomRow) -> list[Cell]:
    data = row.article.data
    if row.kind != BUSHING or data is None:
        return [""] * 6
    ratings: list[Cell] = [
        round(wording.converted(c, "N"), 1) if c else "not rated" for c in (row.dynamic_rating, row.static_rating)
    ]
    if not row.is_checked:
        return [*ratings, *[NOT_CHECKED] * 4]
    why_not = "not rated" if not data.is_rated else "no load" if row.is_unloaded else UNKNOWN

    def worst(value: float | None, in_words: Callable[[float, bool], str]) -> Cell:
        if value is None:
            return why_not
        amount = re.sub(" (km|mi|h)$", "", in_words(value, row.life_is_upper_bound))
        if not amount[0].isdigit():
            return amount
        # A sheet shows two decimals, and would round a safety of 0.999 up to 1.
        return math.floor(float(amount.replace(",", "")) * 100 + 1e-6) / 100

    return [
        *ratings,
        UNKNOWN if row.peak_load is None else _rounded(wording.converted(row.peak_load, "N"), 3),
        wording.NO_BALL_LIFE if data.is_plain else worst(row.life_km, wording.life_km),
        wording.NO_BALL_LIFE if data.is_plain else worst(row.life_h, wording.life_h),
        worst(row.static_safety, wording.safety),
    ]
