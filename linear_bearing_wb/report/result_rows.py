"""A result's figures as tables of words, which the terminal and the report both show."""

from __future__ import annotations

from typing import NamedTuple, Sequence

from ..calc.limit import Limit
from ..calc.part_results import Drive
from ..calc.result import AxisResult, BushingResult, RailResult, ShaftResult
from ..calc.rounding import figure
from ..parts.ratings import whose
from . import wording
from .colour_scale import percent
from .part_names import part_names, renamed
from .stiffness_rows import frequency
from .wording import quantity

MOST_ESTIMATES = 6


class Table(NamedTuple):
    header: Sequence[str]
    rows: Sequence[Sequence[str]]


def overview(results: Sequence[AxisResult]) -> Table:
    """Each row begins with the axis's name and its verdict."""

    def figures(result: AxisResult) -> list[str]:
        if not result.has_figures:
            return ["not checked"] * 6
        return [
            wording.life(result),
            wording.static_safety(result),
            quantity(result.max_deflection, "mm") if result.shafts else "no shaft",
            quantity(result.displacement, "mm"),
            frequency(result.natural_frequency),
            percent(result.utilisation),
        ]

    header = "Axis", "Verdict", "Life", "Static safety", "Deflection", "Tool moves", "Rings at", "Utilisation"
    return Table(header, [(result.name, verdict(result), *figures(result)) for result in results])


def verdict(result: AxisResult) -> str:
    if not result.has_figures:
        return result.verdict
    return result.verdict + (
        ", mass incomplete" if result.is_mass_incomplete else ", mass estimated" * _is_estimated(result)
    )


def _is_estimated(result: AxisResult) -> bool:
    return result.model is not None and any(mass.estimate for mass in result.model.moving_masses)


def weakest_part(result: AxisResult, limit: Limit) -> str:
    """The part that a limit is on or, for one of the whole axis, the part that gives most. Empty if there is none."""
    return part_names(result).get(limit.causes[0][1] if limit.causes else limit.key, "")


def headlines(result: AxisResult) -> list[tuple[str, str]]:
    doubt = " (incomplete, as are all figures that follow from it)" * result.is_mass_incomplete
    stops = dict.fromkeys(stop.name for stop in result.cycle.travel.stops if stop.name) if result.cycle else {}
    free = quantity(result.free_travel, "mm", 4) + (renamed(f", until {' or '.join(stops)}", result) if stops else "")
    rows = [
        ("Moving mass", quantity(result.moving_mass, "kg") + (doubt or " (partly estimated)" * _is_estimated(result))),
        ("Stroke", quantity(result.stroke, "mm", 4)),
        ("Free travel", free),
        ("Life", wording.life(result)),
        ("Static safety", wording.static_safety(result)),
    ]
    return rows + (_drive_rows(result.drive) if result.drive else [])


def _drive_rows(drive: Drive) -> list[tuple[str, str]]:
    if drive.locks:
        return [("Thrust", "none moves it: the carriage locks")]
    rms = f", {quantity(drive.rms_thrust, 'N')} RMS" * (drive.rms_thrust is not None)
    rows = [
        ("Thrust", f"{quantity(drive.peak_thrust, 'N')} peak{rms}, with {quantity(drive.friction, 'N')} of friction")
    ]
    if len(drive.each) > 1:
        rows.append(("Each drive's peak", ", ".join(f"{name}: {quantity(peak, 'N')}" for name, _, peak in drive.each)))
    if drive.binding_margin is not None:
        rows.append(("Margin to locking", wording.safety(drive.binding_margin)))
    return rows


def _standing(result: AxisResult, part: BushingResult | ShaftResult | RailResult) -> tuple[str, str]:
    return percent(part.utilisation), result.verdict_of(part.name)


def bushings(result: AxisResult) -> Table:
    """Like `shafts` and `rails`, each row ends with a verdict."""
    names = part_names(result)
    rows = [
        (
            names.get(b.key, b.name),
            b.name,
            f"{b.part.name}, {whose(b.part)}",
            quantity(b.mean_load, "N"),
            quantity(b.peak_load, "N"),
            wording.life(b),
            wording.static_safety(b),
            *_standing(result, b),
        )
        for b in result.bushings
    ]
    return Table(
        ("Bearing", "Object", "Part", "Mean load", "Peak load", "Life", "Static safety", "Used", "Verdict"), rows
    )


def shafts(result: AxisResult) -> Table:
    names = part_names(result)
    rows = [
        (
            names.get(s.key, s.name),
            s.name,
            f"{figure(wording.converted(s.diameter, 'mm'), 4)} x {quantity(s.length, 'mm', 4)}",
            ", ".join(quantity(span, "mm", 4) for span in s.spans) or "none",
            _deflection(s),
            quantity(None if s.max_tilt is None else 1000 * s.max_tilt, "mrad"),
            quantity(s.max_stress, "MPa"),
            wording.safety(s.stress_safety) if s.max_stress else "",
            *_standing(result, s),
        )
        for s in result.shafts
    ]
    return Table(
        ("Shaft", "Object", "Size", "Spans", "Deflection", "Tilt", "Stress", "Safety", "Used", "Verdict"), rows
    )


def _deflection(shaft: ShaftResult) -> str:
    """As the verdict takes its ends, and as the other kind of end would have it."""
    others = {"pinned": shaft.deflection_pinned, "clamped": shaft.deflection_clamped}
    beside = [f"{quantity(value, 'mm')} if {ends}" for ends, value in others.items() if value and ends != shaft.ends]
    return f"{quantity(shaft.max_deflection, 'mm')} {shaft.ends}".strip() + f" ({', '.join(beside)})" * bool(beside)


def rails(result: AxisResult) -> Table:
    names = part_names(result)
    rows = [
        (names.get(r.key, r.name), r.name, r.part.name, quantity(r.length, "mm", 4), *_standing(result, r))
        for r in result.rails
    ]
    return Table(("Rail", "Object", "Part", "Length", "Used", "Verdict"), rows)


def family_figures(result: AxisResult) -> Table:
    """What only some bearings have, such as a plain bush's pv: for each part, the largest."""
    parts: list[BushingResult | RailResult] = [*result.bushings, *result.rails]
    found = sorted(((p.part.name, f) for p in parts for f in p.figures), key=lambda pair: pair[1].value)
    largest = {(name, f.title): f for name, f in found}
    rows = [
        (name, title, quantity(f.value, f.unit), quantity(f.limit, f.unit) if f.limit else "")
        for (name, title), f in sorted(largest.items(), key=lambda item: item[0])
    ]
    return Table(("Part", "Figure", "Largest", "Limit"), rows)


def ratings(result: AxisResult) -> Table:
    """Where a part is known only by its size: its worst bearing by each rating that it may have."""
    worst = {b.part.name: b for b in sorted(result.bushings, key=lambda b: b.mean_load or 0.0) if len(b.ratings) > 1}
    rows = [
        (
            rated.part_name if rated.whose in rated.part_name else f"{rated.part_name}, {rated.whose}",
            quantity(rated.dynamic_rating, "N"),
            wording.life_km(rated.life_km, b.life_is_upper_bound),
            wording.safety(rated.static_safety, b.life_is_upper_bound),
        )
        for b in worst.values()
        for rated in b.ratings
    ]
    return Table(("If the part is", "C", "Life", "Static safety"), rows)


def estimates(result: AxisResult) -> Table:
    """The heaviest first, since those are worth correcting."""
    masses = sorted((m for m in result.model.moving_masses if m.estimate), key=lambda m: -m.kg) if result.model else []
    rows = [(mass.name, mass.estimate, quantity(mass.kg, "kg")) for mass in masses[:MOST_ESTIMATES]]
    if rest := masses[MOST_ESTIMATES:]:
        rows.append((wording.counted(len(rest), "lighter part"), "", quantity(sum(mass.kg for mass in rest), "kg")))
    return Table(("Estimated mass of", "Taken for", "Mass"), rows)
