"""A figure that only some bearings or drives have, such as a plain bush's pv, with all that is needed to show it."""

from __future__ import annotations

from dataclasses import dataclass

from .findings import FAIL


@dataclass(frozen=True)
class Figure:
    """One figure with its title, unit, limit and formula."""

    key: str  # in the JSON, with its unit: pressure_MPa
    title: str
    value: float
    unit: str = ""
    limit: float | None = None  # the most that is allowed, where that is known
    code: str = ""  # of the finding when it is over its limit
    symbolic: str = ""
    numbers: str = ""  # the formula with a {} for each of `terms`
    terms: tuple[float, ...] = ()
    source: str = ""
    remedy: str = ""  # for that finding
    is_minimum: bool = False  # the limit is the least that is allowed instead
    severity: str = FAIL  # of that finding
    note: str = ""  # what the formula's symbols mean, or what it leaves out


@dataclass(frozen=True)
class RatedLife:
    """A bearing's figures if its ratings were those of one maker and edition."""

    whose: str
    part_name: str  # the name that chooses this rating
    dynamic_rating: float
    static_rating: float
    life_km: float | None
    life_h: float | None
    static_safety: float | None
