"""One shaft's deflection, slope and stress, each where it is largest."""

from __future__ import annotations

from typing import Iterator

import numpy as np

from ...calc.arrays import magnitude
from ...calc.loads.beam import CURVATURE, DEFLECTION, SLOPE, Beam
from ...calc.loads.bending import Bending
from ...calc.loads.shaft_figures import tilt_vectors
from ...calc.loads.sharing import sharing_of
from ...calc.model.choices import CLAMPED, PINNED
from ...calc.result import AxisResult, ShaftResult
from .beam_terms import PlaneLoads, Stretch
from .formula import ELASTIC_SOLUTION, Formula, n, root_of_squares, solved, total
from .load_cases import state_title

_BEAM = "beam theory"
_FIGURES = {DEFLECTION: ("Deflection", "δ", "mm"), SLOPE: ("Slope", "θ", "rad"), CURVATURE: ("Moment", "M", "N mm")}
_MIRRORED = " A term whose x runs against the shaft changes its sign."
_DATUM = " The shafts move, so it is measured from the line through the bushings."


def bending_formulas(result: AxisResult, figures: ShaftResult, bending: Bending) -> Iterator[Formula]:
    """Yield the formulas of one shaft's section, deflection, slope, tilt and stress."""
    cycle, shaft = solved(result)[1], bending.shaft
    beam, d, bore = Beam(shaft), n(shaft.diameter), n(shaft.bore)
    moment = shaft.second_moment
    yield Formula("Second moment", "I = π × (d^4 - di^4) / 64", f"π × ({d}^4 - {bore}^4) / 64", moment, "mm⁴", _BEAM)
    yield Formula("Rigidity", "EI = E × I", f"{n(shaft.modulus)} × {n(moment)}", beam.rigidity, "N mm²", _BEAM)
    for axis, gravity in zip("yz", bending.model.gravity[1:]):
        if abs(gravity) > 1e-6:
            symbolic = f"w = ρ × π × (d^2 - di^2) / 4 × g{axis} / 1e9"
            numbers = f"{n(shaft.density)} × π × ({d}^2 - {bore}^2) / 4 × {n(gravity)} / 1e9"
            yield Formula(f"Own weight along {axis}", symbolic, numbers, shaft.mass_per_length * gravity, "N/mm")

    _, case, position, station = bending.worst
    place = case, position, float(bending.stations[station])
    yield from _largest(result, bending, beam, DEFLECTION, place, figures.max_deflection or 0.0)
    for ends, other in ((PINNED, figures.deflection_pinned), (CLAMPED, figures.deflection_clamped)):
        if other is not None and ends != figures.ends:
            note = "For comparison: the same beam and loads on other ends. The verdict does not use it."
            yield Formula(f"Largest deflection if {ends}", f"δ{ends}", "", other, "mm", _BEAM, note)
    yield from _largest(result, bending, beam, SLOPE, bending.worst_slope_at(cycle), figures.max_slope or 0.0)
    yield from _tilt(result, figures, bending)
    if figures.tilt_limit is not None:
        is_aligning = all(bending.model.bushings[i].part.self_alignment for i in bending.bushings)
        source = "the bushing's self-alignment" if is_aligning else "PRAX, Table 1"
        yield Formula("Allowable tilt", "αmax", "", figures.tilt_limit, "rad", source)
    stress = figures.max_stress or 0.0
    peak = 2 * stress * moment / shaft.diameter
    yield from _largest(result, bending, beam, CURVATURE, bending.worst_stress_at(cycle), peak)
    numbers = f"{n(peak)} × {d} / (2 × {n(moment)})"
    yield Formula("Bending stress", "σ = M × d / (2 × I)", numbers, stress, "MPa", _BEAM)
    if figures.stress_safety is not None:
        numbers = f"{n(shaft.yield_strength or 0)} / {n(stress)}"
        yield Formula("Safety against yield", "S = Re / σ", numbers, figures.stress_safety, source=_BEAM)


def _tilt(result: AxisResult, figures: ShaftResult, bending: Bending) -> Iterator[Formula]:
    model, cycle, _ = solved(result)
    title, tilt = "Largest tilt in a bushing", figures.max_tilt
    if not tilt or result.elastic:
        yield Formula(title, "α", "", tilt or 0.0, "rad", ELASTIC_SOLUTION if result.elastic else _BEAM)
        return
    bendings = [shaft.bending for shaft in result.shafts if shaft.bending]
    tilts = cycle.where_it_occurs(tilt_vectors(model, sharing_of(model), bendings))[:, :, bending.bushings]
    case, position, i = map(int, np.unravel_index(np.abs(magnitude(tilts) - tilt).argmin(), tilts.shape[:3]))
    slopes = bending.slope_at_bushings[case, position, i]
    parts = " + ".join(f"({n(slope)} - {n(slope - own)})^2" for slope, own in zip(slopes, tilts[case, position, i]))
    note = f"In {model.bushings[bending.bushings[i]].name}, {state_title(result, case, position)}. "
    note += "θ is the shaft's slope there, and φ the turn of the carriage, which follows its shafts."
    yield Formula(title, "α = √((θxy - φxy)^2 + (θxz - φxz)^2)", f"√({parts})", tilt, "rad", _BEAM, note)


def _largest(
    result: AxisResult, bending: Bending, beam: Beam, order: int, place: tuple[int, int, float], largest: float
) -> Iterator[Formula]:
    """Yield a figure in each of the two planes, and then their resultant."""
    (case, position, x), (name, symbol, unit), model = place, _FIGURES[order], bending.model
    force_x, forces, couple_x, couples = bending.loads_at(case, position)
    stretch = Stretch(beam, x)
    has_datum = model.shafts_move and order != CURVATURE
    note = f"At {n(x - beam.shaft.start)} mm along the shaft, in {state_title(result, case, position)}. "
    note += stretch.description + _MIRRORED * (order == SLOPE) + _DATUM * has_datum
    parts = []
    for plane, axis in enumerate("yz"):
        loads = PlaneLoads(
            force_x, forces[:, plane], couple_x, couples[:, plane], solved(result)[1].fields[case, 1 + plane]
        )
        terms, value = stretch.terms(loads, order), stretch.value(loads, order)
        symbolic = " + ".join(f"Σ {text}" for text in dict.fromkeys(term.symbolic for term in terms)) or "0"
        symbolic, numbers = symbolic.replace("Σ w", "w"), total(term.numbers for term in terms)
        if order != CURVATURE:
            symbolic, numbers = f"({symbolic}) / EI", f"({numbers}) / {n(beam.rigidity)}"
            value /= beam.rigidity
        if has_datum:
            datum = float(bending.datum_at(case, position, x)[order][plane])
            symbolic, numbers, value = f"{symbolic} - {symbol}line", f"{numbers} - {n(datum)}", value - datum
        parts.append(value)
        if abs(value) > 1e-6 * largest > 0:
            yield Formula(
                f"{name} in the x{axis} plane", f"{symbol}x{axis} = {symbolic}", numbers, value, unit, _BEAM, note
            )
            note = ""
    symbolic = f"{symbol} = √({symbol}xy^2 + {symbol}xz^2)"
    title = f"Largest {name.lower()}" + " at a bushing" * (order == SLOPE)
    yield Formula(title, symbolic, root_of_squares(*parts), largest, unit, _BEAM, note)
