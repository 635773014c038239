"""The catalogue's rows as plain text."""

from __future__ import annotations

from typing import Iterable

from ...parts.part import BUSHING, Part
from ...parts.ratings import whose
from ..wording import quantity
from .plain import bullets, paragraphs, table


def catalogue_text(parts: Iterable[Part]) -> str:
    """Return a table of parts. Notes are numbered, so that one that a whole series shares is printed once."""
    notes: dict[str, int] = {}
    rows = []
    for part in parts:
        unrated = "" if part.kind != BUSHING else "none known" if part.is_plain else "not rated"
        rows.append(
            (
                part.name,
                part.series,
                whose(part) if part.maker else "not named",
                _size(part),
                *(unrated if r is None else quantity(r, "N", 5) for r in (part.dynamic_rating, part.static_rating)),
                " ".join(str(notes.setdefault(note, len(notes) + 1)) for note in part.notes),
            )
        )
    return paragraphs(
        table(("Part", "Series", "Maker", "Size (mm)", "C", "C0", "Notes"), rows),
        bullets("Notes", (f"({number}) {note}" for note, number in notes.items())),
    )


def _size(part: Part) -> str:
    sizes = (part.bore, part.outer_diameter, part.length)
    if part.is_guide_block or part.is_guide_rail:
        size = part.dimensions
        sizes = (size["width_mm"], size.get("total_height_mm", size["height_mm"]), part.length)
    return " x ".join(f"{size:g}" for size in sizes if size is not None)
