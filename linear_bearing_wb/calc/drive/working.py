"""A drive's figure with its formula, its limit, and the finding when it misses that limit."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterable, Iterator, Sequence

from ..figure import Figure
from ..findings import FAIL, Finding
from ..limit import Limit
from ..model import AxisModel
from ..rounding import against, short_of

THK, MECHANICS = "THK", "mechanics"


def worked(
    key: str,
    title: str,
    value: float,
    unit: str,
    formula: str,
    terms: Sequence[float] = (),
    *,
    source: str = MECHANICS,
    note: str = "",
) -> Figure:
    """Return a figure. Its formula is the symbols, and after " := " the same with a {} for each of the terms."""
    symbolic, _, numbers = formula.partition(" := ")
    return Figure(
        key, title, value, unit, symbolic=symbolic, numbers=numbers, terms=tuple(terms), source=source, note=note
    )


def at_most(figure: Figure, limit: float | None, code: str, remedy: str, severity: str = FAIL) -> Figure:
    """Return the figure with an upper limit, or as it is if that limit is not known."""
    return figure if limit is None else replace(figure, limit=limit, code=code, remedy=remedy, severity=severity)


def at_least(figure: Figure, limit: float | None, code: str, remedy: str) -> Figure:
    """Return the figure with a lower limit, or as it is if that limit is not known."""
    return replace(at_most(figure, limit, code, remedy), is_minimum=limit is not None)


def limits_among(figures: Iterable[Figure], model: AxisModel) -> Iterator[tuple[Figure, Limit]]:
    """Yield each figure that has a limit, with that limit as one of the axis's."""
    for own in figures:
        if own.limit is not None:
            who = model.name, model.key
            yield own, Limit(own.code, own.title, own.value, own.limit, own.unit, *who, own.is_minimum, own.severity)


def missed_limits(figures: Iterable[Figure], model: AxisModel) -> Iterator[Finding]:
    """Yield a finding for each figure that misses its limit."""
    for own, limit in limits_among(figures, model):
        if limit.ratio > 1:
            found, allowed = (short_of if own.is_minimum else against)(limit.value, limit.limit)
            unit = f" {own.unit}".rstrip()
            bound = f"at least {allowed}{unit} is required" if own.is_minimum else f"the limit is {allowed}{unit}"
            message = f"The {own.title[0].lower()}{own.title[1:]} is {found}{unit}; {bound}. {own.remedy}"
            yield on_axis(model, own.code, own.severity, message)


def on_axis(model: AxisModel, code: str, severity: str, message: str) -> Finding:
    """Return a finding on the axis, to which the drive's parts belong as they have no solids of their own."""
    return Finding(code, severity, model.name, message, model.key)
