"""Findings on how a bearing is run: speed, rotation, temperature, stroke, preload and its family's own limits."""

from __future__ import annotations

from typing import Iterator

from ..families import family_of
from ..families.base import Fault, Running
from ..findings import FAIL, WARNING
from ..life import factors
from ..result import BushingResult
from ..rounding import against


def operation_faults(run: Running, result: BushingResult) -> Iterator[Fault]:
    """Yield the findings of the bearing's family, and a failure for each of its figures that is over its limit."""
    faults = list(family_of(run.part).faults(run))
    yield from faults
    for own in result.figures:
        if own.limit is not None and own.value > own.limit * (1 + 1e-9):
            found, limit = (f"{text} {own.unit}".rstrip() for text in against(own.value, own.limit))
            what = own.title[0].lower() + own.title[1:]
            yield own.code or own.key, FAIL, f"has a {what} of {found}; the limit is {limit}. {own.remedy}".rstrip()
    degrees = run.duty.temperature
    if degrees > factors.HOTTEST_RATED and result.life_is_upper_bound and "temperature" not in (f[0] for f in faults):
        message = f"no factor is known above {factors.HOTTEST_RATED:g} °C, so its life is an upper bound"
        yield "temperature", WARNING, f"runs at {degrees:g} °C; {message}. Ask the maker."
