"""The command that lists the catalogue's parts."""

from __future__ import annotations

from ..parts import catalogue
from ..report.text.catalogue import catalogue_text
from .outcome import OK, Outcome


def listing(query: str) -> Outcome:
    """Return the catalogue's parts that match the query. Raises InputError if none does."""
    parts = catalogue.search(query) or (catalogue.find_part(query),)
    data = [
        {
            "name": part.name,
            "series": part.series,
            "maker": part.maker,
            "kind": part.kind,
            "style": part.style,
            "bore_mm": part.bore,
            "outer_diameter_mm": part.outer_diameter,
            "length_mm": part.length,
            "mass_kg": part.mass_kg,
            "dynamic_rating_N": part.dynamic_rating,
            "static_rating_N": part.static_rating,
            "rating_basis_km": part.rating_basis_km,
            "dimensions": dict(part.dimensions),
            "designations": dict(part.designations),
            "source": part.source,
            "checked": part.checked,
            "notes": list(part.notes),
        }
        for part in parts
    ]
    return Outcome(data, catalogue_text(parts), OK, catalogue.problems())
