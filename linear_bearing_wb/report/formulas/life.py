"""One bushing's factors, life, static safety and stiffness."""

from __future__ import annotations

import math
from typing import Iterator

from ...calc.contact.hertz import CONTACT_MODULUS
from ...calc.families import family_of
from ...calc.life import factors
from ...calc.life.bearing_life import allowed_moments, km_per_hour, pairing_of
from ...calc.model.layout import contact_groups
from ...calc.result import AxisResult, BushingResult, Factors
from ...parts.ratings import whose
from .families import figure_formula
from .formula import ELASTIC_SOLUTION, KINEMATICS, NB, NSK, PRAX, Formula, n, solved
from .load import power

_ROTARY = "NB, stroke and slide rotary bushes"
_UPPER_BOUND = "An upper bound: no maker gives a factor for so soft a shaft or so much heat."


def _looked_up(
    title: str, symbol: str, points: dict[float, float], x: float, unit: str, value: float, source: str
) -> Formula:
    """Return a factor from a table, with the interpolation where x lies between two of the table's points."""
    below, above = [key for key in points if key < x], [key for key in points if key > x]
    title = f"{title} at {x:g} {unit}"
    if x in points or not below or not above:
        return Formula(title, symbol, "", value, source=source)
    x1, x2 = max(below), min(above)
    f1, f2 = n(points[x1]), n(points[x2])
    numbers = f"{f1} + ({f2} - {f1}) × ({n(x)} - {n(x1)}) / ({n(x2)} - {n(x1)})"
    return Formula(title, f"{symbol} = f1 + (f2 - f1) × (x - x1) / (x2 - x1)", numbers, value, source=source)


def factor_formulas(result: AxisResult, index: int, applied: Factors) -> Iterator[Formula]:
    """Yield the factors on one bearing's ratings and load, each with its source."""
    model = solved(result)[0]
    duty, bushing = model.duty, model.bushings[index]
    family = family_of(bushing.part)
    if family.slides:
        return
    shaft = None if bushing.shaft is None else model.shafts[bushing.shaft]
    if shaft is None or shaft.hardness_factor is not None:
        yield Formula(
            "Hardness factor", "fH", "", applied.hardness, source="given" if shaft else "the guide's own rail"
        )
    else:
        source = "NSK; below 55 HRC, HL Linear System and PBC Linear"
        yield _looked_up("Hardness factor", "fH", factors.HARDNESS, shaft.hardness, "HRC", applied.hardness, source)
    yield _looked_up(
        "Temperature factor", "fT", factors.TEMPERATURE, duty.temperature, "°C", applied.temperature, "Rexroth"
    )
    count = next(len(group) for group in contact_groups(model.bushings) if index in group)
    title = f"Contact factor, {count} in contact" if count > 1 else "Contact factor, touching no other"
    source = ("NB, Table 1-2" if count < 6 else "Automotion") + ", borrowed" * (family.source(bushing.part) != NB)
    yield Formula(title, "fC", "", applied.contact, source=source)
    _, table = family.load_bands(bushing.part)
    speed = f" at {n(60 * result.speed)} m/min" if result.speed else ", speed unknown"
    title, source = ("Load factor", "given") if duty.load_factor else (f"Load factor{speed}", table)
    yield Formula(title, "fW", "", applied.load, source=source)
    yield _looked_up(
        "Reliability factor",
        "a1",
        factors.RELIABILITY,
        duty.reliability,
        "%",
        applied.reliability,
        "the usual factors for rolling bearings",
    )
    if result.elastic:
        yield from _ball_formulas(result, index, applied)
    elif _has_row_factors(applied) and family.has_own_equivalent:
        note = "The peak load over that which the static ratings by direction give."
        yield Formula("Direction factor on C0", "fB0", "", applied.static_row, "", family.source(bushing.part), note)
    elif _has_row_factors(applied):
        note = "For the direction of the load against the ball rows or the opening."
        yield Formula("Row factor on C", "fB", "", applied.dynamic_row, source="contact model", note=note)
        yield Formula("Row factor on C0", "fB0", "", applied.static_row, source="contact model")


def _has_row_factors(applied: Factors) -> bool:
    return (applied.dynamic_row, applied.static_row) != (1.0, 1.0)


def _ball_formulas(result: AxisResult, index: int, applied: Factors) -> Iterator[Formula]:
    assert result.elastic is not None
    detail, source = result.elastic.bushings[index], ELASTIC_SOLUTION
    if detail.row_factor and detail.slope_factor:
        numbers = f"{n(detail.row_factor)} × {n(detail.slope_factor)}"
        note = "The first is for the rows' position and the clearance, the second for the shaft's slope."
        yield Formula("Factor on C", "fB = frow × fα", numbers, applied.dynamic_row, "", source, note)
    else:
        yield Formula("Factor on C", "fB", "", applied.dynamic_row, source=source)
    note = "The peak load over the centred load that gives the same highest ball load."
    yield Formula("Factor on C0", "fB0", "", applied.static_row, source=source, note=note)
    balls, bore = detail.balls, result.bushings[index].part.bore
    note = f"{balls.per_row} balls of {n(balls.diameter)} mm in a row{' (estimated)' * balls.is_estimated}."
    yield Formula(f"Highest ball load, {detail.case}", "Q", "", detail.ball_load, "N", source, note)
    if detail.build_up is not None:
        numbers = f"{n(detail.ball_load)} × {balls.per_row} / {n(detail.load)}"
        yield Formula("Load build-up", "k = Q × z / P", numbers, detail.build_up, source=PRAX)
    curvature = f"(2 / {n(balls.diameter)} + 1 / {n(bore)})"
    numbers = f"(6 × {n(detail.ball_load)} × ({n(CONTACT_MODULUS)} × {curvature})^2)^(1/3) / π"
    symbolic = "p0 = (6 × Q × (E* × (2 / Dw + 1 / d))^2)^(1/3) / π"
    yield Formula("Contact stress on the shaft", symbolic, numbers, detail.hertz_stress, "MPa", "Hertz")


def _derating(applied: Factors, row: float | None = None, row_symbol: str = "") -> tuple[str, str]:
    symbols, values = ["fH", "fT", "fC"], [applied.hardness, applied.temperature, applied.contact]
    if row is not None and _has_row_factors(applied):
        symbols, values = [*symbols, row_symbol], [*values, row]
    return " × ".join(symbols), " × ".join(map(n, values))


def life_formulas(result: AxisResult, bushing: BushingResult, applied: Factors) -> Iterator[Formula]:
    """Yield the formulas of one bearing's life, in distance or rotations, and in hours."""
    part, cycle = bushing.part, solved(result)[1]
    basis, (p, inverse) = part.rating_basis_km or factors.DEFAULT_BASIS_KM, power(part.life_exponent)
    note = _UPPER_BOUND * bushing.life_is_upper_bound
    restated = 100.0 if basis == 50 else 50.0
    rating = factors.rating_on_basis(part, restated)
    if part.dynamic_rating and rating:
        numbers = f"{n(part.dynamic_rating)} × ({n(basis)} / {n(restated)})^{inverse}"
        symbolic = f"C{restated:g} = C × (Lb / {restated:g})^(1/p)"
        yield Formula(
            f"Rating restated for {restated:g} km, for comparison", symbolic, numbers, rating, "N", "life law"
        )

    symbols, values = _derating(applied, applied.dynamic_row, "fB")
    symbolic, a1 = f"({symbols} × C / (fW × Pm))^p", n(applied.reliability)
    ratio = f"({values} × {n(part.dynamic_rating or 0)} / ({n(applied.load)} × {n(bushing.mean_load or 0)}))^{p}"
    if bushing.life_rotations is not None:
        symbolic, numbers = f"N = a1 × 1e6 × {symbolic}", f"{a1} × 1e6 × {ratio}"
        yield Formula("Life in rotations", symbolic, numbers, bushing.life_rotations, "", _ROTARY, note)
        yield from _rotary_life(result, bushing, bushing.life_rotations)
    elif bushing.life_km is not None:
        symbolic, numbers = f"a1 × Lb × {symbolic}", f"{a1} × {n(basis)} × {ratio}"
        if bushing.torque_life_km is not None:
            torques = f"{n(part.dynamic_torque_rating or 0)} / ({n(applied.load)} × {n(bushing.mean_torque or 0)})"
            by_torque = f"{a1} × {n(basis)} × ({_derating(applied)[1]} × {torques})^3"
            law = "LT = a1 × Lb × (fH × fT × fC × CT / (fW × Tm))^3"
            yield Formula("Life under torque", law, by_torque, bushing.torque_life_km, "km", NB, note)
            lives = n(bushing.torque_life_km)
            symbolic, numbers = (
                (f"min({symbolic}, LT)", f"min({numbers}, {lives})") if bushing.mean_load else ("LT", lives)
            )
        yield Formula("Life", f"L = {symbolic}", numbers, bushing.life_km, "km", family_of(part).source(part), note)
        yield from _by_other_ratings(bushing)
    rate = km_per_hour(cycle.motion)
    if bushing.life_km is not None and bushing.life_h is not None and rate:
        numbers = f"{n(bushing.life_km)} / {n(rate)}"
        yield Formula("Life in hours", "Lh = L / vh", numbers, bushing.life_h, "h", KINEMATICS)


def _by_other_ratings(bushing: BushingResult) -> Iterator[Formula]:
    part = bushing.part
    for rated in bushing.ratings:
        if rated.life_km is None or rated.dynamic_rating == part.dynamic_rating or part.rating_is_chosen:
            continue
        title, ratio = f"Life by the rating of {rated.whose}", rated.dynamic_rating / (part.dynamic_rating or 1.0)
        symbolic, numbers = (
            "L' = L × (C' / C)^3",
            f"{n(bushing.life_km or 0)} × ({n(rated.dynamic_rating)} / {n(part.dynamic_rating or 0)})^3",
        )
        note = f"The figures above are by the rating of {whose(part)}."
        if not math.isclose(rated.life_km, (bushing.life_km or 0) * ratio**3):
            symbolic, numbers = "L'", ""
            note += f" This one is found in the same way, with C = {n(rated.dynamic_rating)} N and its own loads."
        yield Formula(title, symbolic, numbers, rated.life_km, "km", rated.whose, note)


def _rotary_life(result: AxisResult, bushing: BushingResult, rotations: float) -> Iterator[Formula]:
    if bushing.life_km is None:
        return
    rpm = solved(result)[0].duty.rpm
    dm = f"{n(family_of(bushing.part).pitch_diameter or 0)} × {n(bushing.part.bore)}"
    symbolic, numbers = "L = N × π × dm / 5e6", f"{n(rotations)} × π × {dm} / 5e6"
    if rpm:
        strokes = f"{n(result.stroke or 0)} × {n(result.cycles_per_minute or 0)}"
        symbolic = "L = N × dm / (60 × √((dm × n)^2 + (10 × s × n1)^2)) × vh"
        path = f"√(({dm} × {n(rpm)})^2 + (10 × {strokes})^2)"
        numbers = f"{n(rotations)} × {dm} / (60 × {path}) × {n(km_per_hour(solved(result)[1].motion) or 0)}"
    note = "The maker's formula for hours, restated as distance; dm is the balls' pitch diameter."
    yield Formula("Life", symbolic, numbers, bushing.life_km, "km", _ROTARY, note)


def _moment_safety(result: AxisResult, bushing: BushingResult, applied: Factors, source: str) -> Formula:
    model, _, solution = solved(result)
    index = next(i for i, each in enumerate(result.bushings) if each is bushing)
    pairing = pairing_of(solution, index)
    allowed = allowed_moments(model.bushings[index], pairing)
    note = "In a touching pair, M0 is half of the pair's static moment." * bool(pairing)
    ratios = [f"{n(limit)} / {n(size)}" for limit, size in zip(allowed, bushing.peak_moment or ()) if limit and size]
    symbols, values = _derating(applied)
    numbers = f"{values} × " + (f"min({', '.join(ratios)})" if len(ratios) > 1 else ratios[0])
    symbolic = f"fM = {symbols} × min(M0 / M)"
    return Formula("Safety under moment", symbolic, numbers, bushing.moment_safety or 0.0, "", source, note)


def safety_formulas(result: AxisResult, bushing: BushingResult, applied: Factors) -> Iterator[Formula]:
    """Yield the formulas of one bearing's static safety and stiffness, and of its family's own figures."""
    part, source = bushing.part, family_of(bushing.part).source(bushing.part)
    if bushing.moment_safety is not None:
        yield _moment_safety(result, bushing, applied, source)
    if bushing.static_safety is not None:
        symbols, values = _derating(applied, applied.static_row, "fB0")
        symbolic, numbers = (
            f"{symbols} × C0 / P",
            f"{values} × {n(part.static_rating or 0)} / {n(bushing.peak_load or 0)}",
        )
        if family_of(part).slides:
            symbolic, numbers = "C0 / P", f"{n(part.static_rating or 0)} / {n(bushing.peak_load or 0)}"
        if bushing.moment_safety is not None:
            other = n(bushing.moment_safety)
            symbolic, numbers = (
                (f"min({symbolic}, fM)", f"min({numbers}, {other})") if bushing.peak_load else ("fM", other)
            )
        note = _UPPER_BOUND * bushing.life_is_upper_bound
        yield Formula("Static safety", f"fs = {symbolic}", numbers, bushing.static_safety, "", source, note)
    if bushing.stiffness is not None:
        numbers = (
            f"{n(part.stiffness or 0)} × ({n(bushing.peak_load or 0)} / (0.1 × {n(part.dynamic_rating or 0)}))^(1/3)"
        )
        symbolic = "K = K0 × (P / (0.1 × C))^(1/3)"
        yield Formula("Stiffness at the peak load", symbolic, numbers, bushing.stiffness, "N/µm", NSK)
    yield from map(figure_formula, bushing.figures)
