"""A figure against its limit, in words and in the units on show."""

from __future__ import annotations

from ..calc.findings import FAIL, PASS, WARNING
from ..calc.limit import Limit
from ..calc.result import AxisResult
from ..calc.rounding import against, figure, rounded_down, short_of
from . import wording
from .colour_scale import percent

_CAPPED = {"life": wording.life_h, "static_safety": wording.safety}


def limit_line(limit: Limit, result: AxisResult | None = None) -> str:
    """Such as "0.195 of 0.2 mm" or "475 h (needs 10,000)". The result tells whether a life is only an upper bound."""
    value, bound = (wording.converted(each, limit.unit) for each in (limit.value, limit.limit))
    unit = f" {wording.shown_unit(limit.unit)}".rstrip()
    if not limit.is_minimum:
        found, allowed = against(value, bound)
        return f"{found if limit.ratio > 1e-4 else figure(0.0)} of {allowed}{unit}"
    found, needed = (
        short_of(value, bound) if value < bound else (figure(max(rounded_down(value), bound), 4), figure(bound, 5))
    )
    found += unit
    if limit.figure in _CAPPED:
        is_upper_bound = any(b.life_is_upper_bound for b in (result.bushings if result else ()) if b.key == limit.key)
        if is_upper_bound or limit.ratio < 1:
            found = _CAPPED[limit.figure](limit.value, is_upper_bound)
    return f"{found} (needs {needed})"


def limit_sentence(limit: Limit, result: AxisResult | None = None) -> str:
    """Such as "Shaft deflection 0.195 of 0.2 mm, 98 %"."""
    return f"{limit.label} {limit_line(limit, result)}, {percent(limit.ratio)}"


def limits_caused_by(result: AxisResult, key: str) -> list[tuple[Limit, float]]:
    """The limits on the whole axis in which a part has a share, each with the part's utilisation by it."""
    return [(limit, share * limit.ratio) for limit in result.limits for _, part, share in limit.causes if part == key]


def verdict_with_causes(result: AxisResult, name: str, key: str) -> str:
    """A part that passes by itself still fails if it is why the axis rings too low, or lets the tool move too far."""
    missed = [limit.severity for limit, used in limits_caused_by(result, key) if used > 1]
    return min([result.verdict_of(name), *missed], key=(FAIL, WARNING, PASS).index)
