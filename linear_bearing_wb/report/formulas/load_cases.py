"""The carriage's mass, and the load that it makes in each case. The origin is the bearings' centroid."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Iterator, NamedTuple

import numpy as np

from ...calc.arrays import Array
from ...calc.loads.friction import seals_left_out
from ...calc.loads.sharing import centroid_on_carriage, load_about_centroid
from ...calc.result import AxisResult
from .formula import ROUND_OFF, Formula, case_title, minus, n, product, solved, total

LOAD_SYMBOLS = ("Fy", "Fz", "Mx", "My", "Mz")


class PointLoad(NamedTuple):
    """A force [3] in N at a point [3] in mm, with the mass that causes it, if any."""

    name: str
    force: Array
    at: Array
    kg: float | None = None


def at_position(values: Array, position: int) -> Array:
    """Return values[position, ...], where a first dimension of length 1 stands for all positions."""
    row: Array = values[min(position, len(values) - 1)]
    return row


def state_title(result: AxisResult, case: int, position: int, with_position: bool = True) -> str:
    """Return the name of a load case, with the position in the stroke."""
    cycle = solved(result)[1]
    where = f", {n(cycle.positions[position] - cycle.positions[0])} mm into the stroke"
    return case_title(cycle, case) + (where if with_position else "")


def loads_in(result: AxisResult, case: int, position: int) -> list[PointLoad]:
    """Return the masses, gathered by the carried axes that move them, then the forces, and last the drive's force."""
    model, cycle, _ = solved(result)
    forces, points = cycle.applied[case], cycle.points[case] - at_position(centroid_on_carriage(model, cycle), position)
    masses = model.moving_masses
    loads = []
    for riders in dict.fromkeys(mass.riders for mass in masses if mass.kg):
        members = [i for i, mass in enumerate(masses) if mass.riders == riders]
        kg = np.array([masses[i].kg for i in members])
        name = " and ".join(model.riders[rider].name for rider in riders)
        centre = kg @ points[members] / kg.sum()
        loads.append(
            PointLoad(f"Mass on {name}" if name else "Moving mass", forces[members].sum(axis=0), centre, kg.sum())
        )
    outside = enumerate((*model.forces, *model.pulley_forces), len(masses))
    loads += [PointLoad(force.name, forces[i], points[i]) for i, force in outside if forces[i].any()]
    return [*loads, PointLoad("Drive", forces[-1], points[-1])]


def mass_formulas(result: AxisResult) -> Iterator[Formula]:
    """Yield the formulas of the moving mass, the belts' pull and the centre of gravity."""
    model = solved(result)[0]
    masses = [mass for mass in model.moving_masses if mass.kg]
    kg = result.moving_mass or 0.0
    note = "Incomplete: see the findings." if result.is_mass_incomplete else ""
    yield Formula("Moving mass", "m = Σ mi", total(n(mass.kg) for mass in masses), kg, "kg", note=note)
    for belt in model.belts:
        for pull in belt.pulls:
            size = math.hypot(*pull.vector)
            note = "u1 and u2 are unit vectors along the pulley's spans. Where the belt turns back they add up to 2."
            numbers = f"{n(belt.tension)} × {n(size / belt.tension)}"
            yield Formula(f"Pull of {pull.name}", "Fb = T × |u1 + u2|", numbers, size, "N", note=note)
    if result.center_of_gravity is None:
        return
    centre = np.subtract(model.frame.local_point(result.center_of_gravity), model.centroid)
    for i, axis in enumerate("xyz"):
        numbers = f"({total(product(mass.kg, mass.at[i] - model.centroid[i]) for mass in masses)}) / {n(kg)}"
        yield Formula(f"Centre of gravity, {axis}", f"{axis}G = Σ mi × {axis}i / m", numbers, centre[i], "mm")


def case_formulas(result: AxisResult, case: int, position: int) -> list[Formula]:
    """Return the formulas of the forces and moments in one load case, without those that are zero."""
    formulas = [formula for formula in _case_formulas(result, case, position) if formula.numbers != "0"]
    state = state_title(result, case, position, solved(result)[0].shafts_move)
    return [
        replace(formula, title=f"{formula.title}, {f'case {case + 1}' if i else state}")
        for i, formula in enumerate(formulas)
    ]


def _case_formulas(result: AxisResult, case: int, position: int) -> Iterator[Formula]:
    model, cycle, _ = solved(result)
    loads = loads_in(result, case, position)
    for load in loads:
        for axis, force, gravity in zip("xyz", load.force, model.gravity):
            if load.kg and abs(force) > ROUND_OFF:
                numbers = f"{n(load.kg)} × ({n(gravity)} - {n(gravity - force / load.kg)})"
                symbolic = f"F{axis},i = m × (g{axis} - a{axis})"
                yield Formula(f"{load.name} along {axis}", symbolic, numbers, force, "N")
    along = total(minus(product(load.force[0])) for load in loads[:-1])
    yield Formula("Drive force without friction", "Fd = -Σ Fx,i", along, loads[-1].force[0], "N")
    resultant = at_position(load_about_centroid(model, cycle)[case], position)
    for i, axis in enumerate("yz", 1):
        numbers = total(product(load.force[i]) for load in loads)
        yield Formula(f"Force along {axis}", f"F{axis} = Σ F{axis},i", numbers, resultant[i - 1], "N")
    for i, name in enumerate(("Roll moment", "Moment about y", "Moment about z")):
        j, k = (i + 1) % 3, (i + 2) % 3
        axis, first, second = "xyz"[i], "xyz"[j], "xyz"[k]
        pairs = ((product(p.at[j], p.force[k]), minus(product(p.at[k], p.force[j]))) for p in loads)
        symbolic = f"M{axis} = Σ ({first}i × F{second},i - {second}i × F{first},i)"
        numbers = total(term for pair in pairs for term in pair)
        friction = at_position(cycle.friction.moments[case], position)[i - 1] if i and cycle.friction else 0.0
        if product(friction):
            yield _friction_moment(result, case, position, i, friction)
            symbolic, numbers = f"{symbolic} + M{axis},f", f"{numbers} + {n(friction)}"
        yield Formula(name, symbolic, numbers, resultant[2 + i], "N mm")


def _friction_moment(result: AxisResult, case: int, position: int, about: int, moment: float) -> Formula:
    model, cycle, _ = solved(result)
    assert cycle.friction is not None
    across, sign = (2, 1) if about == 1 else (1, -1)
    forces = at_position(cycle.friction.forces[case], position) - seals_left_out(model)
    arms = [sign * cycle.directions[case] * (model.drive_center[across] - b.center[across]) for b in model.bushings]
    note = "Each bearing's friction times its arm e from the drive. Loads and friction are solved together."
    axis = "xyz"[about]
    numbers = total(map(product, forces, arms))
    return Formula(f"Friction's moment about {axis}", f"M{axis},f = Σ Ff,i × ei", numbers, moment, "N mm", note=note)
