"""An axis's figures that are no limit and belong to no one table, each from the part that decides it."""

from __future__ import annotations

from typing import Iterator, NamedTuple

from ....calc.result import AxisResult
from ....report.part_names import renamed
from ...qt import translate
from ...widgets import shown
from .figures import distance
from .formulas import AXIS, BUSHING, SHAFT


class Row(NamedTuple):
    title: str
    text: str
    value: float | None = None  # finds its formula
    subject: str = AXIS
    part: int = 0


def more_figures(result: AxisResult) -> list[Row]:
    if not result.has_figures:
        return []
    kinds = (_of_the_travel, _of_the_drive, _of_the_shafts, _of_the_ratings, _of_the_family)
    return [row for rows in kinds for row in rows(result)]


def travel_ends(result: AxisResult) -> str:
    ends = [renamed(f"where {stop.name}", result) for stop in (result.cycle.travel.stops if result.cycle else ())]
    return translate("Axis", "The free travel ends {}, and {}.").format(*ends) if len(ends) == 2 else ""


def _rows(*figures: tuple[str, float | None, str]) -> Iterator[Row]:
    return (Row(title, shown(value, unit), value) for title, value, unit in figures if value is not None)


def _of_the_travel(result: AxisResult) -> Iterator[Row]:
    yield from _rows((translate("Axis", "Free travel"), result.free_travel, "mm"))
    if result.free_travel and result.stroke and result.free_travel - result.stroke > 1:
        yield from _rows((translate("Axis", "The stroke starts at"), result.stroke_start, "mm"))


def _of_the_drive(result: AxisResult) -> Iterator[Row]:
    drive = result.drive
    if drive is not None and drive.locks:
        yield Row(translate("Axis", "Thrust"), translate("Axis", "it locks"))
    elif drive is not None:
        each = [(name, thrust, "N") for name, _, thrust in drive.each if len(drive.each) > 1]
        peak, rms = translate("Axis", "Peak thrust"), translate("Axis", "RMS thrust")
        yield from _rows((peak, drive.peak_thrust, "N"), (rms, drive.rms_thrust, "N"), *each)
    yield from _rows(
        (translate("Axis", "Margin to locking"), drive.binding_margin if drive else None, "×"),
        (translate("Axis", "Lubricate every"), result.relubrication_h, "h"),
    )


def _of_the_shafts(result: AxisResult) -> Iterator[Row]:
    """The worst one, with either kind of ends."""
    for index, shaft in sorted(enumerate(result.shafts), key=lambda pair: -(pair[1].max_deflection or 0.0))[:1]:
        for ends, title, value in (
            ("pinned", translate("Axis", "Deflection, pinned ends"), shaft.deflection_pinned),
            ("clamped", translate("Axis", "Deflection, clamped ends"), shaft.deflection_clamped),
        ):
            if value is not None:
                used = translate("Axis", " (used)") * (shaft.ends == ends)
                yield Row(title + used, shown(value, "mm"), value, SHAFT, index)


def _of_the_ratings(result: AxisResult) -> Iterator[Row]:
    """The worst bushing's life by each maker's rating, where the part is known only by its size."""
    rated = [(i, b) for i, b in enumerate(result.bushings) if b.life_km is not None and len(b.ratings) > 1]
    for index, bushing in sorted(rated, key=lambda pair: pair[1].life_km or 0.0)[:1]:
        for rating in sorted(bushing.ratings, key=lambda rating: rating.life_km or 0.0):
            title = translate("Axis", "Life by {whose}").format(whose=rating.whose)
            yield Row(title, distance(rating.life_km, bushing.life_is_upper_bound), rating.life_km, BUSHING, index)


def _of_the_family(result: AxisResult) -> Iterator[Row]:
    """Such as a plain bush's pressure and pv: the largest of each."""
    largest: dict[str, Row] = {}
    for index, bushing in enumerate(result.bushings):
        for own in bushing.figures:
            if own.key not in largest or own.value > (largest[own.key].value or 0.0):
                largest[own.key] = Row(own.title, shown(own.value, own.unit), own.value, BUSHING, index)
    yield from largest.values()
    for rail in result.rails[:1]:
        yield from (Row(own.title, shown(own.value, own.unit), own.value) for own in rail.figures)
