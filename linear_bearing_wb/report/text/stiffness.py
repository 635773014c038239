"""Tool movement, natural frequencies and the machine's error map as plain text."""

from __future__ import annotations

import math

from ...calc.result import AxisResult
from ...calc.structure.error_map import ErrorMap
from ..stiffness_rows import advice_rows, map_rows, member_table, ringing_rows, share_table, tool_rows
from ..wording import converted, number, sentence, shown_unit
from .plain import bullets, paragraphs, printable, table

MAP_STEPS = 4


def stiffness_text(result: AxisResult) -> str:
    """Return the tool's movement, the modes, the shares of the deflection and the members, as tables."""
    rows, tables = (
        [*tool_rows(result), *advice_rows(result), *ringing_rows(result)],
        (share_table(result), member_table(result)),
    )
    return paragraphs(table(rows[0], rows[1:]) if rows else "", *(table(*each) for each in tables if each[1]))


def map_text(errors: ErrorMap) -> str:
    """Return the tool's error over the working area: the figures, a coarse grid of errors, and the assumptions."""
    rows = map_rows(errors)
    title = f"The tool on {errors.tool}, against the work on {errors.work or 'the frame'}"
    notes = bullets("Assumed", map(sentence, errors.notes))
    return paragraphs(printable(title), table(rows[0], rows[1:]), _grid(errors), notes)


def _grid(errors: ErrorMap) -> str:
    def mm(value: float) -> str:
        return number(converted(value, "mm"))

    def some(count: int) -> list[int]:
        return sorted({round((count - 1) * step / MAP_STEPS) for step in range(MAP_STEPS + 1)})

    columns, has_rows = some(len(errors.errors)), len(errors.plane) > 1
    rows = [
        (mm(errors.positions[1][j]) if has_rows else "", *(mm(math.hypot(*errors.errors[i][j])) for i in columns))
        for j in reversed(some(len(errors.errors[0])))
    ]
    title = f"Error in {shown_unit('mm')}, with {errors.plane[0]} across" + f" and {errors.plane[-1]} up" * has_rows
    return f"{printable(title)}:\n" + table(("", *(mm(errors.positions[0][i]) for i in columns)), rows)
