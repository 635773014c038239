"""The radial stiffness of a rail block: HIWIN's figure where there is one, and otherwise an estimate from those."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from .catalogue import find_part
from .guide_rules import USUAL_PRELOAD
from .part import Part
from .tables import table

N_PER_MM = 1000.0  # in one N/um


def listed_stiffness(part: Part) -> float | None:
    """Return HIWIN's stiffness for this block in N/mm. A block with no preload class named has the lightest."""
    names = {name: row for edition in table("block-stiffness") for row in edition["blocks"] for name in row["names"]}
    number = part.name.replace("-", " ").split()[0]
    figure = names.get(number, {}).get(part.preload or USUAL_PRELOAD) if part.maker == "HIWIN" else None
    return None if figure is None else N_PER_MM * figure


def estimated_stiffness(part: Part) -> float | None:
    """Return an estimate in N/mm for any rolling bearing with a static rating, and None for one without.

    It is a power of the static rating, fitted by least squares to the logarithms of HIWIN's figures for the same
    preload class, or for the lightest. The fit is within 30 % of each of those figures.
    """
    if not part.static_rating:
        return None
    exponent, factor = _power_law(part.preload or USUAL_PRELOAD) or _power_law(USUAL_PRELOAD)
    return factor * math.pow(part.static_rating, exponent)


@lru_cache(maxsize=None)
def _power_law(preload: str) -> tuple[float, ...]:
    """Return the exponent and the factor, or nothing if the tables lack this preload class."""
    rows = [row for edition in table("block-stiffness") for row in edition["blocks"] if preload in row]
    if not rows:
        return ()
    ratings = [find_part(row["names"][0]).static_rating or 1.0 for row in rows]
    exponent, logarithm = np.polyfit(np.log(ratings), np.log([N_PER_MM * row[preload] for row in rows]), 1)
    return float(exponent), math.exp(logarithm)
