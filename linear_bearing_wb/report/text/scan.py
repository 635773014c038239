"""A scan as plain text."""

from __future__ import annotations

from typing import Any

from ..wording import quantity
from .plain import bullets, paragraphs, table


def scan_text(scan: dict[str, Any]) -> str:
    """`scan` is a scan's `as_dict(axes=True)`."""
    rows = [
        (
            shaft["name"],
            f"{quantity(shaft['diameter_mm'], digits=5)} x {quantity(shaft['length_mm'], 'mm', 5)}",
            ", ".join(bushing["part"] for bushing in shaft["bushings"]),
        )
        for shaft in scan["shafts"]
    ]
    axes = (
        f"{axis['name']}: {len(axis['bushings'])} bushings on {', '.join(axis['shafts'])}; "
        f"supports: {', '.join(axis['supports']) or 'none drawn'}; "
        f"carriage: {', '.join(axis['carriage']) or 'none drawn'}"
        for axis in scan["axes"]
    )
    return paragraphs(
        table(("Shaft", "Size", "Bushings"), rows) if rows else "No bushing on a shaft was found.",
        bullets("Proposed axes", axes),
        bullets("Assumed", scan["assumptions"]),
        bullets("Problems", scan["problems"]),
    )
