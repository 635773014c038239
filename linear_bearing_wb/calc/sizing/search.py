"""Try every part on an axis, each with the shafts and supports that it needs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Callable, Iterable, List, Sequence

from ...errors import InputError
from ...parts.catalogue import all_parts, series_parts, supports_for
from ...parts.part import BUSHING, Part
from ..check import check
from ..choices import CATALOGUE
from ..findings import FAIL
from ..model import AxisModel, Shaft, Support
from ..result import AxisResult
from ..rules.geometry import BORE_TOLERANCE
from .remedies import Remedy, remedies_for

# With one of these, a part may be good enough, but nothing shows that it is.
UNPROVEN = ("not_rated", "moment_not_rated", "life_not_checked")

Progress = Callable[[int, int], None]  # (done, total); it may raise to cancel
Fit = Callable[[AxisModel, Part], AxisModel]  # `with_part`, or one that knows what else changes with the part


@dataclass(frozen=True)
class Candidate:
    data: Part
    result: AxisResult | None  # None where the part cannot be fitted at all
    obstacle: str | None = None  # what rules it out

    @property
    def part(self) -> str:
        return self.data.name

    @property
    def shaft_diameter(self) -> float:
        return self.data.bore

    @property
    def supports(self) -> tuple[str, ...]:
        shafts = self.result.model.shafts if self.result and self.result.model else ()
        return tuple(dict.fromkeys(s.part.name for shaft in shafts for s in shaft.supports if s.part))

    def as_dict(self) -> dict[str, Any]:
        return {
            "part": self.part,
            "maker": self.data.maker,
            "shaft_diameter_mm": self.shaft_diameter,
            "supports": list(self.supports),
            "obstacle": self.obstacle,
            "result": self.result and self.result.as_dict(),
        }


class Sizing(List[Candidate]):
    """The parts that meet the requirements, smallest first."""

    def __init__(self, current: AxisResult, tried: Sequence[Candidate], remedies: tuple[Remedy, ...]) -> None:
        super().__init__(candidate for candidate in tried if candidate.obstacle is None)
        self.current = current
        self.ruled_out = tuple(candidate for candidate in tried if candidate.obstacle is not None)
        # The one just below the best, or the largest of all where none fits
        self.next_smaller = _next_smaller(self, self.ruled_out)
        self.remedies = remedies  # for an axis that fails as it stands

    def as_dict(self) -> dict[str, Any]:
        return {
            "name": self.current.name,
            "verdict": self.current.verdict,
            "parts": [candidate.as_dict() for candidate in self],
            "next_smaller": self.next_smaller and self.next_smaller.as_dict(),
            "remedies": [remedy.as_dict() for remedy in self.remedies],
        }


def size(
    current: AxisResult,
    series: str | Iterable[str] | None = None,
    progress: Progress | None = None,
    fit: Fit | None = None,
) -> Sizing:
    model = current.model
    if model is None or current.is_input_invalid or any(f.severity == FAIL for f in model.findings):
        raise InputError(f"{current.name} cannot be sized until it can be checked: {current.findings[0].message}")
    if any(bushing.shaft is None for bushing in model.bushings):
        raise InputError(f"{model.name} runs on guides, and the catalogue has only parts for round shafts.")
    names = [series] if isinstance(series, str) else series
    offered = all_parts() if names is None else [part for name in names for part in series_parts(name)]
    parts = sorted((part for part in offered if part.kind == BUSHING), key=_bulk)
    if not parts:
        raise InputError(f"The series {series!r} has no bushings to choose from.")
    _of_series.cache_clear()  # a user's catalogue may have changed since
    tried = []
    for done, part in enumerate(parts):
        if progress is not None:
            progress(done, len(parts))
        tried.append(_try(model, part, fit or with_part))
    return Sizing(current, tried, remedies_for(model) if current.verdict == FAIL else ())


def _bulk(part: Part) -> tuple[float, float]:
    """The shaft first, then the room that the part takes. Ties keep the catalogue's order."""
    across = max(
        part.outer_diameter or 0.0, *(part.dimensions.get(key, 0.0) for key in ("width_mm", "flange_diameter_mm"))
    )
    return part.bore, across**2 * (part.length or 0.0)


def _next_smaller(fitting: Sequence[Candidate], ruled_out: Sequence[Candidate]) -> Candidate | None:
    smaller = [c for c in ruled_out if not fitting or _bulk(c.data) < _bulk(fitting[0].data)]
    of_its_series = [c for c in smaller if fitting and c.data.series == fitting[0].data.series]
    checked = [c for c in smaller if c.result is not None]
    return next(reversed(of_its_series or checked or smaller), None)


def _try(model: AxisModel, part: Part, fit: Fit) -> Candidate:
    if not part.is_rated:
        return Candidate(part, None, f"{part.name} is not rated.")
    try:
        fitted = fit(model, part)
    except InputError as error:
        return Candidate(part, None, str(error))
    # The elastic method is slow, so it sees only the parts that the catalogue method accepts.
    result = check(fitted.by_catalogue())
    if model.method != CATALOGUE and obstacle_in(result) is None:
        result = check(fitted)
    return Candidate(part, result, obstacle_in(result))


def obstacle_in(result: AxisResult) -> str | None:
    needs_life = result.required_life_km is not None and result.life_is_upper_bound
    for finding in result.findings:
        if finding.severity == FAIL or finding.code in UNPROVEN or (needs_life and finding.code == "soft_shaft"):
            return finding.message
    return None


def with_part(model: AxisModel, part: Part) -> AxisModel:
    """The same layout with `part` at every bushing's centre, and shafts and supports of its bore."""
    bushings = tuple(
        b
        if b.part == part
        else replace(b, name=b.name.replace(b.part.name, part.name), part=part, ball_diameter=None, balls_per_row=None)
        for b in model.bushings
    )
    shafts = tuple(_with_diameter(shaft, part.bore) for shaft in model.shafts)
    return replace(model, bushings=bushings, shafts=shafts)


def _with_diameter(shaft: Shaft, diameter: float) -> Shaft:
    supports = tuple(_with_bore(support, diameter) for support in shaft.supports)
    return replace(shaft, diameter=diameter, bore=shaft.bore * diameter / shaft.diameter, supports=supports)


def _with_bore(support: Support, bore: float) -> Support:
    old = support.part
    if old is None or abs(old.bore - bore) <= BORE_TOLERANCE:
        return support
    matches = _of_series(bore, old.series) or (() if support.is_rail else _of_series(bore, "SK"))
    if not matches:
        raise InputError(f"The catalogue has no {old.kind} for a {bore:g} mm shaft.")
    part = matches[0]
    half = (support.end - support.start if support.is_rail else part.length or 0.0) / 2
    name = support.name.replace(old.name, part.name)
    return replace(support, name=name, part=part, start=support.center - half, end=support.center + half)


@lru_cache(maxsize=None)
def _of_series(bore: float, series: str) -> tuple[Part, ...]:
    try:
        return supports_for(bore, series)
    except InputError:  # a colleague's own series
        return ()
