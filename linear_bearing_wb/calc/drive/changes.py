"""The changes to a drive that Compare tries: a wider belt, the next screw, and another lead."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Iterator

from ...parts.belts import TimingBelt, timing_belts
from ...parts.screws import TRAPEZOIDAL, Screw, catalogue_screws, trapezoidal_screw
from ..model import AxisModel, Belt
from ..model.drivetrain import OWN_SCREW_FIGURES
from ..sizing.change import DesignChange
from .arrangement import axis_belt


def drive_changes(model: AxisModel) -> Iterator[DesignChange]:
    """Yield the changes to the axis's belt or screw that the catalogue allows."""
    belt, screw = axis_belt(model), model.drivetrain.driving_screw
    if belt and belt.part:
        yield from _belt_changes(model, belt, belt.part)
    if screw and screw.lead and screw.series:
        yield from _screw_changes(model, screw, screw.lead)


def _stiffer_belts(present: TimingBelt) -> list[TimingBelt]:
    """Return the stiffer belts, narrowest first. They have the same pitch, so they fit the same size of pulley."""
    rigidity = present.axial_rigidity or 0.0
    stiffer = [b for b in timing_belts() if b.pitch == present.pitch and b.width and (b.axial_rigidity or 0) > rigidity]
    return sorted(stiffer, key=lambda each: each.width or 0.0)


def _belt_changes(model: AxisModel, belt: Belt, present: TimingBelt) -> Iterator[DesignChange]:
    width, stiffer = present.width or 0.0, _stiffer_belts(present)
    wider = [b for b in stiffer if b.series == present.series and (b.width or 0.0) > width]
    steel = [b for b in stiffer if b.cord == "steel" and (b.width or 0.0) >= width]
    for other in (wider or steel)[:1]:
        changed = replace(belt, part=other, axial_rigidity=other.axial_rigidity, source=f"{other.name}: {other.source}")
        belts = tuple(changed if each is belt else each for each in model.belts)
        title = f"{'Wider' if wider else 'Stiffer'} belt: {other.name}"
        yield DesignChange(title, partial(replace, model, belts=belts), {"belt": other.name})


def _screw_changes(model: AxisModel, present: Screw, lead: float) -> Iterator[DesignChange]:
    series = [screw for screw in catalogue_screws() if screw.series == present.series]
    thicker = [screw for screw in series if screw.diameter > present.diameter]
    thicker = [screw for screw in thicker if screw.lead == lead] or thicker
    for other in sorted(thicker, key=lambda each: (each.diameter, abs((each.lead or 0.0) - lead)))[:1]:
        if present.series == TRAPEZOIDAL and other.lead != lead:
            other = trapezoidal_screw(other.diameter, lead, present.thread_pitch)
        yield _with_screw(model, "Next screw", other)
    leads = sorted((s for s in series if s.diameter == present.diameter), key=lambda s: abs((s.lead or 0.0) - lead))
    for title, sign in (("Larger lead", 1), ("Smaller lead", -1)):
        for other in [screw for screw in leads if sign * ((screw.lead or 0.0) - lead) > 0][:1]:
            yield _with_screw(model, title, other)


def _with_screw(model: AxisModel, title: str, screw: Screw) -> DesignChange:
    train = model.drivetrain
    settings = {"screw": screw.name, **{keyword: None for keyword in OWN_SCREW_FIGURES if getattr(train, keyword)}}
    changed = replace(train, **settings)  # type: ignore[arg-type]
    return DesignChange(f"{title}: {screw.name}", partial(replace, model, drivetrain=changed), settings)
