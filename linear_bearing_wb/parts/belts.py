"""The timing belts whose stiffness is known."""

from __future__ import annotations

from functools import lru_cache

from .tables import table

BELT_SOURCE = "an estimate, from a third party's reading of Gates' table for glass-fibre cords"


@lru_cache(maxsize=None)
def belt_rigidities() -> dict[str, float]:
    """EA in N, by the belt's name. A free span L has the stiffness EA / L."""
    return {row["name"]: float(row["axial_rigidity_N"]) for row in table("belts")}
