"""The figures that a family of bearings works out for itself, and those of a profile rail."""

from __future__ import annotations

from ...calc.arrays import Array
from ...calc.families import family_of
from ...calc.figure import Figure
from ...calc.life.bearing_life import pairing_of
from ...calc.life.equivalent import moment_coefficients, roll_pitch_yaw
from ...calc.loads.block_loads import own_loads
from ...calc.loads.pairs import pair_is_estimated
from ...calc.result import AxisResult
from .formula import ROUND_OFF, Formula, n, solved


def figure_formula(figure: Figure) -> Formula:
    """Return the formula of a figure that carries its own working."""
    note = "" if figure.limit is None else f"The limit is {n(figure.limit)} {figure.unit}".rstrip() + "."
    numbers = figure.numbers.format(*map(n, figure.terms))
    return Formula(figure.title, figure.symbolic, numbers, figure.value, figure.unit, figure.source, note)


def block_load_formulas(result: AxisResult, index: int, force: Array, moment: Array) -> list[Formula]:
    """Return the formulas of a block's equivalent load, from its force [2] in N and moment [3] in N mm."""
    model, _, solution = solved(result)
    block, pairing = model.bushings[index], pairing_of(solution, index)
    coefficients, known = moment_coefficients(block, pairing), block.part.moment_coefficients
    formulas = []
    for name, coefficient, size in zip(("roll", "pitch", "yaw"), coefficients, roll_pitch_yaw(block, moment)):
        if known and coefficient and size > ROUND_OFF:
            title, numbers = f"The {name} moment as a load", f"{n(coefficient)} × {n(size)}"
            note = "Each of a touching pair carries half the moment, so K is twice the pair's."
            note *= bool(pairing and name != "roll")
            note += " The pair's is an estimate from THK's tables." * bool(note and pair_is_estimated(block.part))
            formulas.append(Formula(title, f"K{name} × M{name}", numbers, coefficient * size, "N", known.source, note))
    loads = own_loads(block, model.sense, force, moment, coefficients)
    return [*formulas, *map(figure_formula, family_of(block.part).equivalent_working(block.part, loads))]


def rail_formulas(result: AxisResult, index: int) -> list[Formula]:
    """Return the formulas of one profile rail's figures."""
    return [figure_formula(figure) for figure in result.rails[index].figures]
