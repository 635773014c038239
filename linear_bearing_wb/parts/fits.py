"""Tolerance classes, their limits, and which of them the makers recommend for a part."""

from __future__ import annotations

import re
from bisect import bisect_left
from dataclasses import dataclass

from ..errors import positive
from ..freecad_types import Json
from . import tables
from .names import name_key
from .part import BUSHING, Part

HOUSING_CLASSES = ("H6", "H7", "J6", "J7", "K6")

# Automotion's circlips for standard bushings: the outer diameters that have one, and its external where that differs.
_CIRCLIP_SIZES = {12: 12, 16: 16, 19: 19, 22: 22, 26: 26, 32: 32, 40: 40, 47: 48, 62: 65, 75: 75, 90: 90}
_SUPERBALL_PERPENDICULARITY = 15.0  # micrometres

# NB Table E-2: (smallest bore, largest bore, the most negative radial clearance in micrometres)
_STROKE_BUSH_PRELOAD = (
    (6, 6, -2),
    (8, 10, -3),
    (12, 16, -4),
    (20, 30, -5),
    (35, 50, -6),
    (60, 80, -8),
    (100, 100, -10),
)


@dataclass(frozen=True)
class Fit:
    """A tolerance class at a diameter. The limits are deviations in micrometres, None where no source has them."""

    tolerance: str
    diameter: float | None
    lower: float | None = None
    upper: float | None = None

    def __str__(self) -> str:
        size = "" if self.diameter is None else f"{self.diameter:g} "
        if self.lower is None or self.upper is None:
            return size + self.tolerance
        lower, upper = (f"{limit:+g}" if limit else "0" for limit in (self.lower, self.upper))
        return f"{size}{self.tolerance} ({lower} to {upper} µm)"


@dataclass(frozen=True)
class Fits:
    """The classes that suit a part, the usual one first. Empty where the user has no such fit to choose."""

    shaft: tuple[Fit, ...]
    housing: tuple[Fit, ...]
    source: str
    general: bool = False  # not from the part's own maker, but another's advice for its kind


def limits(tolerance: str, diameter: float | None) -> Fit:
    """Return the ISO 286 limits of a class such as h6 or H7. They are known for diameters over 3 and up to 250 mm."""
    table = tables.table("tolerances")
    sizes, lowers = table["size_limits_mm"], table["lower_deviation_um"].get(tolerance)
    if diameter is None or lowers is None or not sizes[0] < positive("The diameter", diameter) <= sizes[-1]:
        return Fit(tolerance, diameter)
    band = bisect_left(sizes, diameter) - 1
    return Fit(tolerance, diameter, lowers[band], lowers[band] + table["width_by_grade_um"][int(tolerance[1:])][band])


def recommended_fits(part: Part, *, tight: bool = False) -> Fits | None:
    """Return the fits for a bushing, or None if no source gives any.

    `tight` asks for the fits without clearance. For a stroke bush, those are the fits for vertical or very accurate
    use.
    """
    if part.kind != BUSHING:
        return None
    entries = (entry for family in part.traits.lineage for entry in tables.table("fits") if entry["family"] == family)
    advice: Json = next((entry for entry in entries if re.fullmatch(entry.get("names", ".*"), name_key(part.name))), {})
    shaft, housing = advice.get("tight" if tight else "usual", ([], []))
    source, general = advice.get("source", ""), advice.get("own", "") not in ("all", part.maker)
    if not tight:
        shaft, housing = _own_or(part.shaft_fit, shaft), _own_or(part.housing_fit, housing)
        if (part.shaft_fit and part.housing_fit) or not source:
            source, general = f"Catalogue of {part.maker or part.series}", False
    if "block" in part.style:
        housing = []
    if not shaft and not housing:
        return None
    return Fits(
        shaft=tuple(limits(name, part.bore) for name in shaft),
        housing=tuple(limits(name, part.outer_diameter) for name in housing),
        source=source,
        general=general,
    )


def _own_or(own: str | None, usual: list[str]) -> list[str]:
    return [own] if own and own not in usual[:1] else usual


def circlips(part: Part) -> dict[str, str]:
    """Return the "external" and "internal" circlip: the part's own, or Automotion's for a grooved bushing."""
    own = {key.split("_")[0]: name for key, name in part.designations.items() if key.endswith("_circlip")}
    size = part.outer_diameter
    if own or size is None or size not in _CIRCLIP_SIZES or "groove_span_mm" not in part.drawn_dimensions:
        return own
    return {"external": f"P0380.{_CIRCLIP_SIZES[int(size)]:03}-A2", "internal": f"P0381.{int(size):03}-A2"}


def perpendicularity(part: Part) -> float | None:
    """Return the perpendicularity of the end face to the bore in micrometres. Only Automotion's Superball has one."""
    return _SUPERBALL_PERPENDICULARITY if part.maker == "Automotion" and part.self_alignment else None


def stroke_bush_preload_limit(bore: float) -> float | None:
    """Return the most negative radial clearance that NB allows in micrometres, or None for a size that it does not
    list.
    """
    return next((limit for smallest, largest, limit in _STROKE_BUSH_PRELOAD if smallest <= bore <= largest), None)
