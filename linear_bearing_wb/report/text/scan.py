"""A scan as plain text."""

from __future__ import annotations

from ...freecad_types import Json
from ..wording import counted, quantity
from .plain import bullets, paragraphs, table

_MOST_LISTED = 12


def scan_text(scan: dict[str, Json]) -> str:
    """Return the shafts, rails, doubts and proposed axes of a scan. `scan` is its `as_dict(axes=True)`."""
    shafts = [
        _row(shaft, f"{quantity(shaft['diameter_mm'], 'mm', 5)} x {quantity(shaft['length_mm'], 'mm', 5)}")
        for shaft in scan["shafts"]
    ]
    rails = [_row(rail, f"{rail['part']} x {quantity(rail['length_mm'], 'mm', 5)}") for rail in scan["rails"]]
    return paragraphs(
        table(("Shaft", "Size", "Bushings"), shafts) if shafts else "",
        table(("Rail", "Size", "Blocks"), rails) if rails else "",
        "" if shafts or rails else "No bushing on a shaft was found, and no block on a rail.",
        bullets("In doubt", (doubt["message"] for doubt in scan["doubts"])),
        bullets("Proposed axes", map(_axis, scan["axes"])),
        bullets("Assumed", scan["assumptions"]),
        bullets("Problems", scan["problems"]),
    )


def _row(track: dict[str, Json], size: str) -> tuple[str, str, str]:
    return track["name"], size, ", ".join(bushing["part"] for bushing in track["bushings"])


def _axis(axis: dict[str, Json]) -> str:
    guides = counted(len(axis["bushings"]), "bushing" if axis["shafts"] else "block")
    drives = [f"a {drive['kind']} ({drive['parts'][0]})" for drive in axis["drives"] if drive["parts"]]
    clauses = (
        f"{axis['name']}: {guides} on {_listed([*axis['shafts'], *axis['rails']])}",
        f"the {'shafts' if axis['shafts'] else 'rails'} move" if axis["shafts_move"] else "",
        f"rides on {axis['rides_on']}" if axis["rides_on"] else "",
        f"driven by {' and '.join(dict.fromkeys(drives))}" if drives else "",
        f"supports: {_listed(axis['supports'])}" if axis["shafts"] else "",
        f"carriage: {_listed(axis['carriage'])}",
    )
    return "; ".join(filter(None, clauses))


def _listed(names: list[str]) -> str:
    more = len(names) - _MOST_LISTED
    return ", ".join([*names[:_MOST_LISTED], f"and {more} more"] if more > 1 else names) or "none drawn"
