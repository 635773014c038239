"""The sizes that hardened shafts are sold in."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from .tables import table

MM_PER_INCH = 25.4
TOLERANCE_CLASSES = ("f6", "g6", "h5", "h6", "h7", "k5", "k6", "m5", "n5", "p6")  # `fits.limits` gives their limits


@dataclass(frozen=True)
class ShaftSize:
    """A standard size of shaft, with its diameter in mm."""

    name: str  # "8 mm", "1-1/4 in"
    diameter: float
    inch: bool
    case_depth: float | None = None  # of the hardened layer, mm


@lru_cache(maxsize=None)
def standard_sizes() -> tuple[ShaftSize, ...]:
    """Return the metric sizes and then the inch sizes, each from the thinnest up."""
    sizes = table("shafts")
    depths = sizes["case_depth_mm_by_diameter"]
    metric = (ShaftSize(f"{d} mm", float(d), False, depths.get(d)) for d in sizes["metric_diameters_mm"])
    inch = (
        ShaftSize(f"{name} in", round(MM_PER_INCH * sum(map(Fraction, name.split("-"))), 6), True)
        for name in sizes["inch_diameters"]
    )
    return (*metric, *inch)


def hollow_sizes() -> tuple[tuple[float, float], ...]:
    """Return the diameter and the bore in mm of each standard hollow shaft."""
    return tuple((float(d), float(bore)) for d, bore in table("shafts")["bore_mm_by_diameter"].items())


def standard_size(diameter: float) -> ShaftSize | None:
    """Return the standard size within 0.005 mm of this diameter, or None if there is none."""
    return next((size for size in standard_sizes() if abs(size.diameter - diameter) < 0.005), None)
