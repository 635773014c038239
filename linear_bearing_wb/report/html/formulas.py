"""The report's worked calculation."""

from __future__ import annotations

import math
import re
from typing import Iterator

from ...calc.result import AxisResult, BushingResult, RailResult, ShaftResult
from ..formulas.working import Formula, axis_formulas, bushing_formulas, rail_formulas, shaft_formulas
from ..part_names import name_of
from .markup import Html, join, note, section, tag

_POWER = re.compile(r"\^(\([^()]*\)|[\w.]+)")


def calculation(result: AxisResult) -> Html:
    """Return the section with the formulas of an axis and of its bearings, shafts and rails."""
    rounding = note("Numbers are rounded to five figures here, but not in the calculation. 1e6 stands for a million.")
    blocks = [
        section("h4", "The axis", *map(_entry, axis_formulas(result))),
        *_bushings(result),
        *_shafts(result),
        *_rails(result),
    ]
    return section("h3", "Calculation", rounding, tag("div", *blocks, class_="formulas"))


def _bushings(result: AxisResult) -> Iterator[Html]:
    """Yield the formulas of each part number: for the shortest life, and for the least static safety too."""
    for part in dict.fromkeys(bushing.part for bushing in result.bushings):
        like = {i: bushing for i, bushing in enumerate(result.bushings) if bushing.part == part}
        first = min(like, key=lambda i: (like[i].life_km or math.inf, -(like[i].peak_load or 0.0)))
        second = min(like, key=lambda i: (round(like[i].static_safety or math.inf, 6), i != first))
        worked = bushing_formulas(result, first)
        yield section("h4", _title(result, like[first], len(like)), *map(_entry, worked))
        if second != first:
            lines = {formula.line for formula in worked}
            more = [formula for formula in bushing_formulas(result, second) if formula.line not in lines]
            title = f"{_title(result, like[second], 1)}, which has the least static safety"
            yield section("h4", title, *map(_entry, more))


def _shafts(result: AxisResult) -> Iterator[Html]:
    """Yield the formulas of the shaft that bends most, for each diameter and material."""
    alike: dict[tuple[float, str], dict[int, ShaftResult]] = {}
    for i, shaft in enumerate(result.shafts):
        alike.setdefault((shaft.diameter, shaft.material), {})[i] = shaft
    for like in alike.values():
        worst = max(like, key=lambda i: like[i].max_deflection or 0.0)
        yield section("h4", _title(result, like[worst], len(like)), *map(_entry, shaft_formulas(result, worst)))


def _rails(result: AxisResult) -> Iterator[Html]:
    for i in {(rail.part, round(rail.length, 2)): i for i, rail in enumerate(result.rails)}.values():
        yield section("h4", _title(result, result.rails[i], 1), *map(_entry, rail_formulas(result, i)))


def _title(result: AxisResult, part: BushingResult | ShaftResult | RailResult, count: int) -> str:
    return name_of(result, part.key, part.name) + f", the worst of {count} alike" * (count > 1)


def _entry(formula: Formula) -> Html:
    return tag(
        "p",
        tag("span", formula.title, class_="title"),
        " ",
        tag("span", _typeset(formula.symbolic.replace("×", "·")), class_="symbolic"),
        join(" = ", _typeset(formula.numbers)) if formula.numbers else None,
        " = " if formula.symbolic or formula.numbers else None,
        tag("b", _typeset(formula.result)),
        tag("span", f" {formula.note} [{formula.source}]", class_="note"),
    )


def _typeset(expression: str) -> Html:
    pieces = _POWER.split(re.sub(r"(?<!e)-", "\u2212", expression))
    return join(*(tag("sup", piece.strip("()")) if i % 2 else piece for i, piece in enumerate(pieces)))
