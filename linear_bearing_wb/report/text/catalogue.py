"""The catalogue's rows as plain text."""

from __future__ import annotations

from typing import Iterable

from ...parts.part import BUSHING, Part
from ..wording import quantity
from .plain import bullets, paragraphs, table


def catalogue_text(parts: Iterable[Part]) -> str:
    """Notes are numbered, so that one shared by a whole series is printed once."""
    notes: dict[str, int] = {}
    rows = []
    for part in parts:
        sizes = (part.bore, part.outer_diameter, part.length)
        unrated = "not rated" if part.kind == BUSHING else ""
        rows.append(
            (
                part.name,
                part.series,
                part.maker or "not named",
                " x ".join(f"{size:g}" for size in sizes if size is not None),
                *(unrated if r is None else quantity(r, "N", 5) for r in (part.dynamic_rating, part.static_rating)),
                " ".join(str(notes.setdefault(note, len(notes) + 1)) for note in part.notes),
            )
        )
    return paragraphs(
        table(("Part", "Series", "Maker", "Size (mm)", "C", "C0", "Notes"), rows),
        bullets("Notes", (f"({number}) {note}" for note, number in notes.items())),
    )
