"""The timing belts of the catalogue."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

from .names import name_key
from .near_names import unknown_name
from .tables import table


@dataclass(frozen=True)
class TimingBelt:
    """One width of one type of belt, in N and mm. None is a figure that no source gives."""

    name: str
    series: str
    pitch: float
    source: str
    width: float | None = None
    cord: str | None = None
    axial_rigidity: float | None = None  # EA: a free span L has the stiffness EA / L
    working_load: float | None = None  # the most that one span may carry
    least_tension: float | None = None  # in each span at rest, as its maker advises
    grams_per_metre: float | None = None


@lru_cache(maxsize=None)
def timing_belts() -> tuple[TimingBelt, ...]:
    """Return every belt, in the order of the catalogue."""
    return tuple(
        TimingBelt(
            row["name"],
            series["series"],
            series["pitch_mm"],
            series["source"],
            row.get("width_mm"),
            series.get("cord"),
            row.get("rigidity_N"),
            row.get("working_load_N"),
            row.get("tension_N"),
            row.get("mass_g_m"),
        )
        for series in table("belts")
        for row in series["belts"]
    )


def find_belt(name: str) -> TimingBelt:
    """Return the belt of this name, however it is spaced and with or without its "mm". Raises InputError."""
    for belt in timing_belts():
        if name_key(belt.name).replace("MM", "") == name_key(name).replace("MM", ""):
            return belt
    raise unknown_name("belt", name, (belt.name for belt in timing_belts()))
