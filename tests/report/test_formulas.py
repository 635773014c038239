"""The printed numbers, worked out as a checker would, give the printed results."""

import math
import re

import pytest
from pytest import approx
from support.report_axes import plain_slide, random_axis

from linear_bearing_wb.calc.check import check
from linear_bearing_wb.calc.model import Duty, Force
from linear_bearing_wb.report.formulas.working import axis_formulas, bushing_formulas, shaft_formulas

AXES = [(seed, "catalogue") for seed in range(108)] + [(seed, "elastic") for seed in range(9)]
BUSHING_FIGURES = ("mean_load", "peak_load", "life_km", "life_h", "life_rotations", "torque_life_km", "static_safety")


def evaluate(numbers):
    code = re.sub(r"\|(.*)\|", r"abs(\1)", numbers).replace("×", "*").replace("^", "**").replace("√", "sqrt")
    return eval(code, {"__builtins__": {}, "sqrt": math.sqrt, "π": math.pi, "min": min, "abs": abs})


def rounding_error(numbers):
    """How far the result can move because each number is rounded to five figures."""
    exact, error = evaluate(numbers), 1e-8
    for number in re.finditer(r"(?<![\d.^e-])-?\d+\.?\d*(e-?\d+)?", numbers):
        nudged = f"{numbers[: number.start()]}{float(number[0]) * (1 + 5e-5)}{numbers[number.end() :]}"
        error += abs(evaluate(nudged) - exact)
    return error


def assert_adds_up_to(formulas, figures):
    for formula in formulas:
        printed = float(formula.result.split()[0].replace(",", ""))
        assert printed == approx(formula.value, rel=1e-4, abs=1e-9)
        if formula.numbers:
            assert evaluate(formula.numbers) == approx(formula.value, abs=rounding_error(formula.numbers)), formula
    worked_out = [formula.value for formula in formulas if formula.numbers]
    assert [figure for figure in figures if figure and figure not in worked_out] == []


@pytest.mark.parametrize(("seed", "method"), AXES)
def test_every_figure_can_be_redone(seed, method):
    result = check(random_axis(seed, method))
    drive = result.drive
    figures = [result.moving_mass, result.displacement, result.required_life_km, result.relubrication_h]
    assert_adds_up_to(axis_formulas(result), [*figures, drive.friction, drive.peak_thrust, drive.rms_thrust])
    for i, bushing in enumerate(result.bushings):
        figures = [getattr(bushing, name) for name in (*BUSHING_FIGURES, "moment_safety", "stiffness", "dn")]
        assert_adds_up_to(bushing_formulas(result, i), figures)
    for i, shaft in enumerate(result.shafts):
        figures = [
            shaft.max_deflection,
            shaft.max_slope,
            shaft.max_tilt * (method == "catalogue"),
            shaft.max_stress,
            shaft.stress_safety,
        ]
        assert_adds_up_to(shaft_formulas(result, i), figures)


def test_a_plain_slide_reads_as_the_catalogue_does():
    result = check(plain_slide(forces=(Force("Load", (0, 0, -400), (20, 0, 0)),), duty=Duty(100, load_factor=1.2)))
    lines = {formula.symbolic.split()[0]: formula.line for formula in bushing_formulas(result, 1)}
    assert lines["Pz"].endswith("= (-400) / 4 - 8000 × 40 / 6400 = -150 N")
    assert lines["L"].startswith("L = a1 × Lb × (fH × fT × fC × C / (fW × Pm))^p = 1 × 50 × (1 × 1 × 1 × ")


def test_no_load_divides_nothing_by_zero():
    result = check(plain_slide())
    assert_adds_up_to([*axis_formulas(result), *bushing_formulas(result, 0), *shaft_formulas(result, 0)], [])


def test_no_figures_no_formulas():
    result = check(plain_slide(duty=Duty(100, cycles_per_minute=600, speed=0.1)))
    assert axis_formulas(result) == bushing_formulas(result, 0) == shaft_formulas(result, 0) == []
