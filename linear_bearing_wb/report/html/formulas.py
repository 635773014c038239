"""The report's worked calculation."""

from __future__ import annotations

import re
from typing import Callable, Sequence

from ...calc.result import AxisResult
from ..formulas.working import Formula, axis_formulas, bushing_formulas, shaft_formulas
from .markup import Html, join, note, section, table, tag

_POWER = re.compile(r"\^(\([^()]*\)|[\w.]+)")


def calculation(result: AxisResult) -> Html:
    return section(
        "h3",
        "Calculation",
        note("Numbers are rounded to five figures here, but not in the calculation. 1e6 stands for a million."),
        section("h4", "The axis", _table(axis_formulas(result))),
        *_by_part(result, [bushing.name for bushing in result.bushings], bushing_formulas),
        *_by_part(result, [shaft.name for shaft in result.shafts], shaft_formulas),
    )


def _by_part(
    result: AxisResult, names: Sequence[str], formulas_of: Callable[[AxisResult, int], list[Formula]]
) -> list[Html]:
    """Parts whose calculations read the same share one."""
    names_by_table: dict[Html, list[str]] = {}
    for i, name in enumerate(names):
        names_by_table.setdefault(_table(formulas_of(result, i)), []).append(name)
    return [section("h4", " and ".join(same), content) for content, same in names_by_table.items()]


def _table(formulas: Sequence[Formula]) -> Html:
    return table((), map(_row, formulas), "formulas")


def _row(formula: Formula) -> tuple[str, Html, Html]:
    symbolic = tag("span", _typeset(formula.symbolic.replace("×", "·")), class_="symbolic")
    lines = [tag("div", symbolic, " ", tag("span", f"[{formula.source}]", class_="note"))]
    if formula.numbers:
        lines.append(tag("div", "= ", _typeset(formula.numbers)))
    if formula.note:
        lines.append(tag("div", formula.note, class_="note"))
    return formula.title, join(*lines), tag("b", _typeset(formula.result))


def _typeset(expression: str) -> Html:
    pieces = _POWER.split(re.sub(r"(?<!e)-", "\u2212", expression))
    return join(*(tag("sup", piece.strip("()")) if i % 2 else piece for i, piece in enumerate(pieces)))
