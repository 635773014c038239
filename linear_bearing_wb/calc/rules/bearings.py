"""All findings on an axis's bearings and rails, and what was assumed about them."""

from __future__ import annotations

from functools import lru_cache
from typing import Iterator

from ..contact.rows import rows_are_assumed
from ..families import family_of
from ..families.base import Running
from ..findings import INFO, Finding
from ..life import factors
from ..life.equivalent import has_known_rows
from ..life.whose_rating import rating_assumptions, rating_findings
from ..loads.motion import Motion
from ..model import AxisModel
from ..result import AxisResult, BushingResult
from .loads import load_faults
from .operation import operation_faults
from .rails import rail_findings
from .spacing_advice import spacing_advice
from .unknown_screws import unknown_screw_findings

# These only say that life and safety may be too high. They become notes where both are far above the requirement.
_DOUBTS = ("short_stroke", "moment_estimated", "load_toward_opening")
# A lower load cures these.
_OVERLOADS = ("life", "static_safety", "pressure", "pv")
AMPLE_MARGIN = 3.0
AMPLE_LIFE = 10_000.0  # km or hours: either is enough where no life is required


def bearing_findings(model: AxisModel, axis: AxisResult, motion: Motion) -> Iterator[Finding]:
    """Yield the findings on each bearing, on whose rating is used, and on the rails."""

    @lru_cache(maxsize=None)
    def advice() -> str:
        return spacing_advice(model, axis)

    for bushing, figures in zip(model.bushings, axis.bushings):
        run = Running(bushing, model.duty, motion, model.requirements, figures.peak_load)
        for code, severity, message in (*load_faults(model, axis, run, figures), *operation_faults(run, figures)):
            is_idle = code in _DOUBTS and _has_ample_margin(axis, figures)
            text = f"{bushing.title} {message} {advice() if code in _OVERLOADS else ''}".rstrip()
            yield Finding(code, INFO if is_idle else severity, bushing.name, text, bushing.key)
    yield from rating_findings(model, axis)
    yield from rail_findings(model)
    yield from unknown_screw_findings(model, axis)


def _has_ample_margin(axis: AxisResult, bushing: BushingResult) -> bool:
    if bushing.life_km is None or bushing.static_safety is None:
        return bushing.is_unloaded
    lasts = max(bushing.life_km, bushing.life_h or 0.0) >= AMPLE_LIFE
    if axis.required_life_km:
        lasts = bushing.life_km >= AMPLE_MARGIN * axis.required_life_km
    return lasts and bushing.static_safety >= 3 * (axis.required_static_safety or 1.0)


def bearing_assumptions(model: AxisModel, axis: AxisResult) -> dict[str, str]:
    """Return a sentence for each assumption about the bearings, under a name for what is assumed."""
    parts = {b.part.name: b.part for b in model.bushings}
    found = {}
    if any(not (has_known_rows(b) or b.part.runs_on_rail or family_of(b.part).slides) for b in model.bushings):
        found["rows"] = "Ball rows are in their worst position."
    if len({(part.bore, part.length) for part in parts.values()}) > 1:
        found["stiffness"] = "Bushings of different sizes share the load as equal springs."
    for name, part in parts.items():
        family = family_of(part)
        if part.is_rated and part.rating_basis_km is None and not family.pitch_diameter:
            found[f"basis of {name}"] = f"{name} states no rating basis; {factors.DEFAULT_BASIS_KM:g} km is taken."
        if part.is_rated and part.maker is None:
            found[f"maker of {name}"] = f"The ratings of {name} come from no named maker."
        if part.is_open and rows_are_assumed(part):
            found[f"rows of {name}"] = f"{name} states no number of ball rows; the least favourable is taken."
        found.update(family.assumptions(part, model.duty))
    return {**found, **rating_assumptions(model, axis)}
