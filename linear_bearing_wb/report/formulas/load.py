"""From the load on the carriage to one bushing's peak and mean load."""

from __future__ import annotations

import math
from typing import Iterator

import numpy as np

from ...calc.arrays import Array
from ...calc.families import family_of
from ...calc.life.equivalent import moment_coefficients, roll_pitch_yaw
from ...calc.loads.pairs import pair_coefficients, pair_is_estimated
from ...calc.loads.sharing import Sharing, load_about_centroid, sharing_of
from ...calc.model.choices import MEAN_LOAD_SHARE
from ...calc.model.layout import guides_share_a_plane
from ...calc.result import AxisResult
from .families import block_load_formulas
from .formula import ELASTIC_SOLUTION, NB, ROUND_OFF, Formula, minus, n, product, root_of_squares, solved, total
from .load_cases import at_position, state_title

_RIGID_CARRIAGE = "after NB, Tables 1-4 and 1-5"
_WEIGHTED = "k1 × Fy + k2 × Fz + k3 × Mx + k4 × My + k5 × Mz"
_SHARES = "The k are this bearing's shares of a unit load, for a rigid carriage on equal springs."
_BLEND = " The bearings themselves carry the moments that their spacing cannot."
_BELT = "Pbelt is what this bearing gains when each pulley's pull goes to the guide beside it."


def peak_state(result: AxisResult, index: int) -> tuple[int, int]:
    """Return the case and position of a bearing's peak load, or of its largest moment where that load is unknown."""
    _, cycle, solution = solved(result)
    loads = solution.nominal[:, :, index]
    if np.isnan(loads).any():
        loads = np.linalg.norm(solution.loads.moments[:, :, index], axis=-1)
    loads = cycle.where_it_occurs(loads)
    case, position = divmod(int(loads.argmax()), loads.shape[1])
    return case, position


def power(exponent: float) -> tuple[str, str]:
    """Write an exponent and its inverse, as they follow a ^."""
    return ("(10/3)", "(3/10)") if abs(exponent - 10 / 3) < 1e-6 else (f"{exponent:g}", f"(1/{exponent:g})")


def peak_formulas(result: AxisResult, index: int) -> Iterator[Formula]:
    """Yield the formulas that lead from the load on the carriage to one bearing's peak load."""
    model, cycle, solution = solved(result)
    case, position = peak_state(result, index)
    state = state_title(result, case, position, solution.nominal.shape[1] > 1)
    force, moment = solution.loads.forces[case, position, index], solution.loads.moments[case, position, index]
    peak = result.bushings[index].peak_load
    if result.elastic:
        note = "Py and Pz come from the balance of carriage, balls and bent shafts, which is solved numerically."
        symbolic, numbers, radial = "P = √(Py^2 + Pz^2)", root_of_squares(*force), math.hypot(*force)
        if (peak or 0.0) > radial * (1 + 1e-9):
            symbolic, numbers = f"{symbolic} + Pmoment", f"{numbers} + {n((peak or 0.0) - radial)}"
            note += " Pmoment stands for the bushing's own moment or preload, by its maker's coefficient or its balls."
        yield Formula(f"Peak load, {state}", symbolic, numbers, peak or 0.0, "N", ELASTIC_SOLUTION, note)
        return
    sharing = sharing_of(model)
    load = at_position(load_about_centroid(model, cycle)[case], position)
    for plane, axis in enumerate("yz"):
        symbolic, numbers, note = _share(result, sharing, index, plane, load)
        if sharing.belt is not None and abs(sharing.belt.forces[index, plane]) > ROUND_OFF:
            symbolic, numbers = f"{symbolic} + Pbelt", f"{numbers} + {n(sharing.belt.forces[index, plane])}"
            note = f"{note} {_BELT}".strip()
        if numbers != "0":
            yield Formula(f"Load along {axis}, {state}", symbolic, numbers, force[plane], "N", _RIGID_CARRIAGE, note)
    by_belt = np.zeros(3) if sharing.belt is None else sharing.belt.moments[index]
    for axis, shares, value, belt in zip("xyz", sharing.to_moments[index], moment, by_belt):
        if value:
            title = f"Moment about {axis} on the bearing itself"
            numbers = total([*map(product, shares, load), product(belt)])
            symbolic = f"M{axis},b = {_WEIGHTED}{product(belt) and ' + Mbelt'}"
            yield Formula(title, symbolic, numbers, value, "N mm", note=_SHARES + _BLEND)
    if peak is not None and family_of(model.bushings[index].part).has_own_equivalent:
        yield from block_load_formulas(result, index, force, moment)
    elif peak is not None:
        yield _equivalent(result, sharing, index, force, moment, peak)


def _share(result: AxisResult, sharing: Sharing, index: int, plane: int, load: Array) -> tuple[str, str, str]:
    """Return the textbook formula where the pattern of bearings is regular enough, and else the shares as numbers."""
    model = solved(result)[0]
    centres = np.array([bushing.center for bushing in model.bushings]) - model.centroid
    count, (x, y, z) = len(centres), centres[index]
    along, across = (centres[:, 0] ** 2).sum(), (centres[:, 1:] ** 2).sum()
    shares = sharing.to_forces[index, plane]
    if along > ROUND_OFF and across > ROUND_OFF:
        textbook = ((1 / count, 0, -z / across, 0, x / along), (0, 1 / count, y / across, -x / along, 0))[plane]
        if np.allclose(shares, textbook, rtol=1e-7, atol=1e-12):
            direct, roll, tilt = (
                numerator and f"{numerator} / {n(denominator)}"
                for numerator, denominator in (
                    (product(load[plane]), count),
                    (product(load[2], (z, y)[plane]), across),
                    (product(load[4 - plane], x), along),
                )
            )
            symbolic = (
                "Py = Fy / n - Mx × z / Σ(y^2 + z^2) + Mz × x / Σx^2",
                "Pz = Fz / n + Mx × y / Σ(y^2 + z^2) - My × x / Σx^2",
            )[plane]
            terms = ((minus(roll), tilt), (roll, minus(tilt)))[plane]
            return symbolic, total([direct, *terms]), ""
    return f"P{'yz'[plane]} = {_WEIGHTED}", total(map(product, shares, load)), _SHARES


def _equivalent(result: AxisResult, sharing: Sharing, index: int, force: Array, moment: Array, peak: float) -> Formula:
    bushing = solved(result)[0].bushings[index]
    symbolic, terms, source, note = "P = √(Py^2 + Pz^2)", [root_of_squares(*force)], NB, ""
    if bushing.part.runs_on_rail:
        symbolic, note = "P = |Pside| + |Pup|", "Forces and moments are taken along the guide's own axes."
        terms = [n(size) for size in roll_pitch_yaw(bushing, np.array([0.0, *force]))[1:]]
    pairing = sharing.pairing[index]
    sizes = roll_pitch_yaw(bushing, moment, guides_share_a_plane(solved(result)[0]))
    for name, coefficient, size in zip(("roll", "pitch", "yaw"), moment_coefficients(bushing, pairing), sizes):
        if coefficient and size > ROUND_OFF:
            symbolic += f" + E{name} × M{name}"
            terms.append(product(coefficient, size))
            source = "NB, Table 1-6"
    known = bushing.part.moment_coefficients
    if known and source != NB:
        note += f" E: {known.source}{', an estimate' * known.estimated}."
    of_a_pair = pair_coefficients(bushing.part)
    if pairing and source != NB and of_a_pair:
        if known and known.pitch_pair:
            note += " Each of a close pair carries half the moment, so E is twice E2."
        elif pair_is_estimated(bushing.part):
            note += f" E is twice E2, estimated from THK's table as {of_a_pair[0] * bushing.length:.3g} / length."
        note += " It is blended with a single bushing's by the gap." * (pairing < 1)
    return Formula("Peak load", symbolic, " + ".join(terms), peak, "N", source, note.strip())


def mean_formulas(result: AxisResult, index: int) -> Iterator[Formula]:
    """Yield the formulas of one bearing's mean load, and of its mean torque if it has one."""
    solution, bushing = solved(result)[2], result.bushings[index]
    if bushing.mean_load is not None:
        loads = solution.nominal[:, :, index : index + 1]
        yield from _mean(result, loads, bushing.part.life_exponent, bushing.mean_load, "load", "P", "N")
    if bushing.mean_torque:
        torques = np.abs(solution.loads.moments[:, :, index : index + 1, 0])
        yield from _mean(result, torques, 3.0, bushing.mean_torque, "torque", "T", "N mm")


def _mean(
    result: AxisResult, loads: Array, exponent: float, mean: float, what: str, symbol: str, unit: str
) -> Iterator[Formula]:
    cycle = solved(result)[1]
    by_placing = cycle.step_means(loads, np.array([exponent]))[..., 0]
    distances = np.array([step.distance for step in cycle.steps])
    placing = int((by_placing**exponent @ distances).argmax())
    is_steady_along = loads.shape[1] == 1
    calm = cycle.calm_means(loads, np.array([exponent]))[placing, :, 0]
    for step, level in zip(cycle.steps, calm):
        varying = loads[list(step.cases[placing])]
        if is_steady_along and varying.min() < varying.max():
            profile = next(name for name, share in MEAN_LOAD_SHARE.items() if share == step.share)
            yield Formula(
                f"Varying {what} in the step: {step.name}",
                f"{symbol}i = {symbol}min + k × ({symbol}max - {symbol}min)",
                f"{n(varying.min())} + {n(step.share)} × ({n(varying.max())} - {n(varying.min())})",
                level,
                unit,
                NB,
                f"k is that of a {profile} load.",
            )
    p, inverse = power(exponent)
    terms = total(f"{n(level)}^{p} × {n(distance)}" for level, distance in zip(by_placing[placing], distances))
    note = f"One term for each step of the cycle, whose {what} follows from its case as the peak does."
    if not is_steady_along:
        note = f"One term for each step of the cycle; its {what} is the same mean over the positions in the step."
    jolts = f" For {n(100 * cycle.jolted_share)} % of each step the axis below accelerates or brakes."
    turns = f" For {n(100 * cycle.turning_share)} % of each step a carried axis reverses, equally at each end."
    others = jolts * bool(cycle.jolted_share) + turns * bool(cycle.turning_share)
    yield Formula(
        f"Mean {what}",
        f"{symbol}m = (Σ {symbol}i^p × si / Σ si)^(1/p)",
        f"(({terms}) / {n(distances.sum())})^{inverse}",
        mean,
        unit,
        NB,
        note + " Carried axes are at their worst positions." * (len(by_placing) > 1) + others,
    )
