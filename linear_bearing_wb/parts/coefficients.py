"""NB's equivalent coefficients (Tables 1-7 to 1-21), for bearings whose size and rating the user enters."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from ..errors import InputError
from . import tables
from .names import name_key, nearest_names
from .part import MomentCoefficients


class _Entry(NamedTuple):
    names: tuple[str, ...]
    family: str
    coefficients: MomentCoefficients | None  # None where the table is illegible


@lru_cache(maxsize=None)
def _entries() -> dict[str, _Entry]:
    entries = {}
    for table in tables.table("NB-coefficients"):
        for heading, row in table["rows"].items():
            radial, pair = row.get("radial"), row.get("radial_pair")
            coefficients = MomentCoefficients(
                source=f"NB, Table {table['table']}, {heading}",
                pitch=row.get("pitch", radial),
                yaw=row.get("yaw", radial),
                roll=row.get("roll"),
                pitch_pair=row.get("pitch_pair", pair),
                yaw_pair=row.get("yaw_pair", pair),
            )
            names = tuple(row.get("names", [heading.replace(" ", "")]))
            entry = _Entry(names, table["family"], coefficients if row else None)
            entries.update({name_key(name): entry for name in (*names, heading)})
    return entries


def _entry(name: str) -> _Entry:
    key = name_key(str(name))
    if key not in _entries():
        nearest = nearest_names(key, coefficient_names())
        offer = f" The nearest names are {', '.join(nearest)}." if nearest else ""
        raise InputError(f"NB's tables have no moment coefficients for {name!r}.{offer}")
    return _entries()[key]


def coefficient_names(family: str | None = None) -> tuple[str, ...]:
    """Return the names that have coefficients, in the order of the tables. A `family` limits them to that family."""
    entries = (entry for entry in _entries().values() if entry.coefficients and family in (None, entry.family))
    return tuple(dict.fromkeys(name for entry in entries for name in entry.names))


def coefficient_family(name: str) -> str:
    """Return the family of the NB part with this name. Raises InputError if NB's tables do not have it."""
    return _entry(name).family


def find_coefficients(name: str) -> MomentCoefficients:
    """Return the moment coefficients of an NB part, such as SEBS9B or SM8W. Raises InputError if they are not known."""
    coefficients = _entry(name).coefficients
    if coefficients is None:
        raise InputError(f"The coefficient of {name!r} was not legible in NB's table. Enter it from NB's catalogue.")
    return coefficients
