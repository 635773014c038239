"""The rows of a bill of materials for the belts, pulleys, screws and motors. They come from the axes' settings."""

from __future__ import annotations

import math
from typing import Iterable, Iterator, NamedTuple

from ...calc.drive.arrangement import (
    COREXY_BELTS,
    axis_belt,
    belt_length,
    drive_count,
    is_belt_length_estimated,
    motor_count,
    overall_screw_length,
)
from ...calc.drive.results import DrivePartResult
from ...calc.findings import FAIL, PASS, WARNING, verdict_of
from ...calc.model import AxisModel, Belt
from ...calc.model.drivetrain import BELT, FIXED_FIXED, MOTOR, SCREW
from ...calc.result import AxisResult
from ...parts.screws import Screw
from .rows import NOT_CHECKED, Article, BomRow

PULLEY, END_BEARING = "pulley", "end bearing"
_ORDER = (BELT, PULLEY, SCREW, END_BEARING, MOTOR)
_WORST_FIRST = (FAIL, NOT_CHECKED, WARNING, PASS)


class _Line(NamedTuple):
    """What one axis needs of one article."""

    article: Article
    quantity: int
    maker: str = ""
    ratings: tuple[float | None, float | None] = (None, None)  # dynamic and static, in N


def drive_rows(results: Iterable[AxisResult]) -> list[BomRow]:
    """Return a row for each part that the axes' drives name. Like parts share a row, with their worst figures."""
    groups: dict[Article, list[tuple[_Line, AxisResult]]] = {}
    for result in results:
        for line in _lines(result.model, result.stroke or 0.0) if result.model else ():
            groups.setdefault(line.article, []).append((line, result))
    ordered = sorted(groups, key=lambda article: (_ORDER.index(article.kind), article.part, article.size))
    return [_row(groups[article]) for article in ordered]


def _lines(model: AxisModel, stroke: float) -> Iterator[_Line]:
    train, belt = model.drivetrain, axis_belt(model)
    if train.driving_screw:
        yield from _screw_lines(model, train.driving_screw, stroke)
    elif belt:
        yield from _belt_lines(model, belt, stroke)
    if train.motor_choice:
        choice, first = train.motor_choice, train.motor_choice.models[0]
        size = (
            "" if choice.is_by_size else f"NEMA {first.nema}, {first.holding_torque:g} N m, {first.rated_current:g} A"
        )
        notes = ("Known only by its size. Choose the model before ordering.",) if choice.is_by_size else ()
        maker = "" if choice.is_by_size else first.maker
        yield _Line(Article(MOTOR, f"Stepper {choice.name}", size, notes=notes), motor_count(model), maker)


def _belt_lines(model: AxisModel, belt: Belt, stroke: float) -> Iterator[_Line]:
    part, count, teeth = belt.part, drive_count(model), model.drivetrain.pulley_teeth
    if part is None:
        return
    length = round(belt_length(model, belt, stroke))
    note = "A belt's length is without what its clamps take."
    if is_belt_length_estimated(model, belt):
        note = "The belt's length is estimated from the guides. Measure it before ordering."
    mass = part.grams_per_metre and part.grams_per_metre * length / 1e6
    yield _Line(
        Article(BELT, f"Belt {part.name}", f"{length} mm long", (("length_mm", length),), mass, notes=(note,)), count
    )
    if teeth:
        yield _Line(Article(PULLEY, f"Pulley for {part.name}", f"{teeth:g} teeth", (("teeth", teeth),)), count)


def _screw_lines(model: AxisModel, screw: Screw, stroke: float) -> Iterator[_Line]:
    train, count, length = model.drivetrain, drive_count(model), round(overall_screw_length(model, stroke))
    sizes = {"diameter_mm": screw.diameter, "lead_mm": screw.lead, "length_mm": length}
    lead = f"lead {screw.lead:g} mm" if screw.lead else "lead unknown"
    notes = [] if screw.lead else ["The screw's lead is not known. Set it before ordering."]
    notes += (
        [] if train.screw_overall_length else ["The screw's length is its free length. Add its ends before ordering."]
    )
    notes += ["A ball screw's C is for a million revolutions."] if screw.dynamic_rating else []
    name = f"{'Ball screw' if screw.has_balls else 'Lead screw'} {screw.name} with nut {screw.nut}".rstrip()
    figures = tuple((key, size) for key, size in sizes.items() if size)
    article = Article(SCREW, name, f"{screw.diameter:g} x {length} mm, {lead}", figures, notes=tuple(notes))
    yield _Line(article, count, screw.maker, (screw.dynamic_rating, screw.static_rating))
    if train.support_part:
        ends = 2 if train.mounting == FIXED_FIXED else 1
        notes = ["The screw's other end needs a plain support bearing too."] if "supported" in train.mounting else []
        yield _Line(Article(END_BEARING, f"End bearing {train.support_part.name}", notes=tuple(notes)), ends * count)


def _row(uses: list[tuple[_Line, AxisResult]]) -> BomRow:
    line, article = uses[0][0], uses[0][0].article
    parts = [result.drive.part(article.kind) if result.drive else None for _, result in uses]
    verdicts = [_verdict(part) for part in parts] if article.kind in (BELT, SCREW, MOTOR) else []
    return BomRow(
        kind=article.kind,
        part=article.part,
        quantity=_quantity(uses),
        maker=line.maker or None,
        size=article.size,
        mass_kg=article.mass_kg,
        dynamic_rating=line.ratings[0],
        static_rating=line.ratings[1],
        verdict=min(verdicts, key=_WORST_FIRST.index, default=None),
        notes=article.notes,
        objects=tuple(result.name for _, result in uses),
        article=article,
        peak_load=max(_values(parts, "thrust_N" if article.kind == SCREW else "highest_pull_N"), default=None),
        life_km=min(_values(parts, "life_km"), default=None),
        life_h=min(_values(parts, "life_h"), default=None),
        static_safety=min(_values(parts, "static_safety"), default=None),
        is_checked=bool(verdicts) and NOT_CHECKED not in verdicts,
        is_mass_incomplete=bool(verdicts) and any(result.is_mass_incomplete for _, result in uses),
    )


def _verdict(part: DrivePartResult | None) -> str:
    """A screw without its lead, or a motor without its pulley, has not been checked."""
    needed = {BELT: "highest_pull_N", SCREW: "efficiency", MOTOR: "peak_torque_Nm"}
    if part is None:
        return NOT_CHECKED
    verdict = verdict_of(part.findings)
    return NOT_CHECKED if verdict != FAIL and part.value(needed[part.kind]) is None else verdict


def _values(parts: list[DrivePartResult | None], key: str) -> list[float]:
    """Nothing, unless the figure is known for every one of the parts."""
    values = [part.value(key) if part else None for part in parts]
    return [] if None in values else [value for value in values if value is not None]


def _quantity(uses: list[tuple[_Line, AxisResult]]) -> int:
    """The two axes of a CoreXY share their belts, pulleys and motors."""
    own: list[int] = []
    shared: list[int] = []
    for line, result in uses:
        is_shared = result.model and result.model.drivetrain.corexy and axis_belt(result.model)
        (shared if is_shared else own).append(line.quantity)
    return sum(own) + max(shared, default=0) * math.ceil(len(shared) / COREXY_BELTS)
