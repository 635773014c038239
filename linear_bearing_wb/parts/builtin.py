"""The series that come with the workbench. A file is read when a part of it is first wanted."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

from ..errors import InputError
from ..resources import catalog_dir
from .derived import completed
from .names import leading_letters, name_key, read_name, split_size
from .part import Part
from .rows import make_part, read_values
from .tables import load
from .validation import validate

# A user's part or series cannot take these names. It does take the place of any other, because users' catalogues
# are older than the other series and must go on meaning what they did.
RESERVED_SERIES = (
    *("FR", "FRA", "KH", "L1740", "L1741", "L1742", "L1743", "LB-NKY", "LB-NTY", "LB-NY", "LB-NYD", "LB-NYDD"),
    *("LM", "LM-AJ", "LM-L", "LM-OP", "LME", "LMF", "LMH", "LMK", "SBR", "SBR-RAIL", "SC", "SC-L", "SK"),
)
_RESERVED_PARTS = ("SHF8", "SHF10", "SHF20")


def is_reserved(part: Part | None) -> bool:
    """Return whether this is a built-in part whose name a user's catalogue cannot take."""
    return part is not None and (part.series in RESERVED_SERIES or part.name in _RESERVED_PARTS)


@lru_cache(maxsize=None)
def series_names() -> tuple[str, ...]:
    """Return the names of the built-in series in alphabetical order."""
    return tuple(sorted(path.stem for path in catalog_dir().glob("*.yaml")))


@lru_cache(maxsize=None)
def series_parts(series: str) -> dict[str, Part]:
    """Return the parts of a built-in series, each under its `name_key`."""
    content = load(catalog_dir() / f"{series}.yaml")
    rows = content.pop("parts")
    shared = read_values(content)
    parts = (make_part(shared, read_values(row)) for row in rows)
    return {name_key(part.name): part for part in parts}


@lru_cache(maxsize=1024)
def find(name: str) -> Part | None:
    """Return the built-in part with this name and its options, or None if there is none."""
    row, changes = read_name(name)
    likely = [series for series in series_names() if row.startswith(leading_letters(series))]
    for series in sorted(likely, key=lambda series: -len(leading_letters(series))):
        if row in series_parts(series):
            return replace(series_parts(series)[row], **changes)
    return None


def of_any_size(name: str) -> Part | None:
    """Return a bush that is named by its size, such as BRONZE-8x12x20, or None for any other name.

    Only a series with a density has such names. Its one row is the pattern for every size.
    """
    size = split_size(name)
    if size is None or size[0] not in series_names():
        return None
    series, bore, outer, length = size
    pattern = next(iter(series_parts(series).values()))
    if pattern.density is None:
        return None
    name = f"{series}-{bore:g}x{outer:g}x{length:g}"
    if not bore or not length:
        raise InputError(f"{name} has a size of zero. Give its bore, outer diameter and length in mm.")
    part = replace(pattern, name=name, bore=bore, outer_diameter=outer, length=length)
    try:
        validate(part)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    return completed(replace(part, mass_kg=None, static_rating=None, moment_coefficients=None))
