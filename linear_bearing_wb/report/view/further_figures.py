"""An axis's further figures: those that are no key figure and belong to no one part's row."""

from __future__ import annotations

from typing import Iterator

from ...calc.result import AxisResult
from ..part_names import renamed
from .amount import Amount, life_amount, safety_amount
from .drive import drive_figures
from .figure import AXIS, BUSHING, SHAFT, ShownFigure

LEAST_SLACK = 1.0  # mm of free travel beyond the stroke; with less, the stroke has only one place to start


def further_figures(result: AxisResult) -> Iterator[ShownFigure]:
    """Yield the figures of every subject in `SUBJECTS`, in that order."""
    if result.has_figures:
        for figures_of in SUBJECTS:
            yield from figures_of(result)


def _travel(result: AxisResult) -> Iterator[ShownFigure]:
    if result.free_travel is None:
        return
    stops = dict.fromkeys(stop.name for stop in result.cycle.travel.stops if stop.name) if result.cycle else {}
    until = (renamed(f"until {' or '.join(stops)}", result),) if stops else ()
    yield ShownFigure("free_travel", "Free travel", Amount(result.free_travel, "mm", 4), until)
    if result.stroke_start is not None and result.free_travel - (result.stroke or 0.0) > LEAST_SLACK:
        yield ShownFigure("stroke_start", "The stroke starts at", Amount(result.stroke_start, "mm", 4))


def _thrust(result: AxisResult) -> Iterator[ShownFigure]:
    drive = result.drive
    if drive is None:
        return
    if drive.locks:
        yield ShownFigure("thrust", "Thrust", "it locks", ("no thrust moves the carriage",))
    else:
        friction = ("with ", Amount(drive.friction, "N"), " of friction")
        yield ShownFigure("peak_thrust", "Peak thrust", Amount(drive.peak_thrust, "N"), friction)
        if drive.rms_thrust is not None:
            yield ShownFigure("rms_thrust", "RMS thrust", Amount(drive.rms_thrust, "N"))
        for name, _, peak in drive.each if len(drive.each) > 1 else ():
            yield ShownFigure("drive_thrust", f"Peak thrust of {name}", Amount(peak, "N"))
    if drive.binding_margin is not None:
        yield ShownFigure("binding_margin", "Margin to locking", safety_amount(drive.binding_margin))


def _lubrication(result: AxisResult) -> Iterator[ShownFigure]:
    lubricant = " or ".join(dict.fromkeys(filter(None, (bushing.lubricant for bushing in result.bushings))))
    if lubricant:
        yield ShownFigure("lubricant", "Lubricant", lubricant)
    if result.relubrication_km:
        hours = Amount(result.relubrication_h, "h") if result.relubrication_h else None
        yield ShownFigure("relubrication", "Lubricate every", Amount(result.relubrication_km, "km"), hours=hours)


def _own_figures(result: AxisResult) -> Iterator[ShownFigure]:
    """What only some parts have, such as a plain bush's pv or a rail's tolerances: the largest of each."""
    found = [(own, b.part.name, (BUSHING, i)) for i, b in enumerate(result.bushings) for own in b.figures]
    found += [(own, rail.part.name, (AXIS, 0)) for rail in result.rails for own in rail.figures]
    largest = dict.fromkeys((part, own.title) for own, part, _ in found)
    for part, title in largest:
        alike = (each for each in found if (each[1], each[0].title) == (part, title))
        own, _, formula = max(alike, key=lambda each: each[0].value)
        note = (part,) if own.limit is None else (f"{part}, whose limit is ", Amount(own.limit, own.unit))
        yield ShownFigure(own.key, own.title, Amount(own.value, own.unit), note, formula=formula)


# A new subject is one function that yields its figures, and its place in this list.
SUBJECTS = (_travel, _thrust, drive_figures, _lubrication, _own_figures)


def deflection_by_ends(result: AxisResult) -> Iterator[ShownFigure]:
    """Yield the deflection of the shaft that bends most, with pinned ends and with clamped ends."""
    for index, shaft in sorted(enumerate(result.shafts), key=lambda pair: -(pair[1].max_deflection or 0.0))[:1]:
        for ends, value in (("pinned", shaft.deflection_pinned), ("clamped", shaft.deflection_clamped)):
            if value is not None:
                title = f"Deflection, {ends} ends" + (" (used)" if shaft.ends == ends else "")
                yield ShownFigure(f"deflection_{ends}", title, Amount(value, "mm"), formula=(SHAFT, index))


def bushings_with_ratings(result: AxisResult) -> list[int]:
    """Return the index of the most loaded bearing of each part that several makers or editions rate."""
    by_load = sorted(enumerate(result.bushings), key=lambda pair: pair[1].mean_load or 0.0)
    return list({bushing.part.name: index for index, bushing in by_load if len(bushing.ratings) > 1}.values())


def lives_by_maker(result: AxisResult) -> Iterator[ShownFigure]:
    """Yield the life of those bearings by each rating, the shortest first."""
    for index in bushings_with_ratings(result):
        bushing = result.bushings[index]
        for rated in sorted((r for r in bushing.ratings if r.life_km), key=lambda rated: rated.life_km or 0.0):
            life = life_amount(rated.life_km, "km", bushing.life_is_upper_bound)
            yield ShownFigure("life_by_maker", f"Life by {rated.whose}", life, formula=(BUSHING, index))
