"""Works printed formulas out, as a checker would."""

import math
import re

from pytest import approx


def evaluate(numbers):
    code = re.sub(r"\|(.*)\|", r"abs(\1)", numbers).replace("×", "*").replace("^", "**").replace("√", "sqrt")
    return eval(code, {"__builtins__": {}, "sqrt": math.sqrt, "π": math.pi, "min": min, "max": max, "abs": abs})


def rounding_error(numbers):
    """How far the result can move because each number is rounded to five figures."""
    exact, error = evaluate(numbers), 1e-8
    for number in re.finditer(r"(?<![\d.^e-])-?\d+\.?\d*(e-?\d+)?", numbers):
        nudged = f"{numbers[: number.start()]}{float(number[0]) * (1 + 5e-5)}{numbers[number.end() :]}"
        error += abs(evaluate(nudged) - exact)
    return error


def assert_adds_up_to(formulas, figures=()):
    for formula in formulas:
        printed = float(formula.result.split()[0].replace(",", ""))
        assert printed == approx(formula.value, rel=1e-4, abs=1e-9)
        if formula.numbers:
            assert evaluate(formula.numbers) == approx(formula.value, abs=rounding_error(formula.numbers)), formula
    worked_out = [formula.value for formula in formulas if formula.numbers]
    assert [figure for figure in figures if figure and figure not in worked_out] == []
