"""Try every part on an axis, each with the shafts, supports or rails that it needs."""

from __future__ import annotations

import itertools
from dataclasses import replace
from typing import Callable, Iterable, Iterator, Sequence

from ...errors import InputError
from ...freecad_types import Json
from ...parts.catalogue import all_parts, series_parts
from ...parts.part import BUSHING, Part
from ..findings import FAIL
from ..model import AxisModel
from ..result import AxisResult
from .candidate import Candidate as Candidate
from .fitting import of_series
from .fitting import with_part as with_part
from .obstacles import obstacle_in as obstacle_in
from .ranked import Rank, RankedList, in_order
from .remedies import Remedy, remedies_for
from .trials import Trials

# With one of these, a part is beyond the maker's limit for the life that it shows.
BEYOND_THE_RATING = ("shaft_slope", "load_over_half_rating")
TABLE_PASSES, TABLE_MISSES = 12, 6

Progress = Callable[[int, int], None]  # (done, total); it may raise to cancel
Fit = Callable[[AxisModel, Part], AxisModel]  # `with_part`, or one that knows what else changes with the part


class Sizing(RankedList[Candidate]):
    """The parts that meet the requirements: clean passes first, then the present kind of guide, then the smallest."""

    def __init__(
        self, current: AxisResult, tried: Sequence[Candidate], remedies: tuple[Remedy, ...], keeps_guides: bool = True
    ) -> None:
        """`keeps_guides`: a change between shafts and profile rails could not be applied to this axis."""
        self._present = current.bushings[0].part
        fitting = [candidate for candidate in tried if not candidate.is_ruled_out]
        own = [candidate for candidate in fitting if candidate.data.runs_on_rail == self._present.runs_on_rail]
        self._fitting, self._own_first = fitting, False
        # The first choice must be one that can be applied, even if only another kind of guide is clean.
        self._own_first = keeps_guides and all(best.warnings for best in self._best_of(own))
        super().__init__(fitting, self._least_rank, self._rank)
        self.current, self.tried = current, tuple(tried)
        self.ruled_out = tuple(candidate for candidate in tried if candidate.is_ruled_out)
        self.next_smaller = self._nearest_miss()
        self.remedies = remedies  # for an axis that fails as it stands

    def _rank(self, candidate: Candidate, warnings: frozenset[str] | None = None) -> Rank:
        warnings = candidate.warnings if warnings is None else warnings
        is_last = self._own_first and candidate.data.runs_on_rail != self._present.runs_on_rail
        return is_last, bool(warnings), not warnings.isdisjoint(BEYOND_THE_RATING), self._strangeness(candidate)

    def _least_rank(self, candidate: Candidate) -> Rank:
        return self._rank(candidate, candidate.least_warnings)

    def _best_of(self, candidates: Iterable[Candidate]) -> list[Candidate]:
        """One, or none."""
        return list(itertools.islice(in_order(candidates, self._least_rank, self._rank), 1))

    def _strangeness(self, candidate: Candidate) -> int:
        """How much else must change with the part: the unit of its shaft, its friction, or the whole guide."""
        part, present = candidate.data, self._present
        differs = part.is_inch != present.is_inch, part.is_plain != present.is_plain
        return differs[0] + 2 * differs[1] + 4 * (part.runs_on_rail != present.runs_on_rail)

    def _by_miss(self, candidates: Iterable[Candidate]) -> Iterator[Candidate]:
        """Nearest first. Of parts that all have the same fault, the present one tells most."""

        def rank(candidate: Candidate, miss: float) -> Rank:
            return not candidate.is_fitted, self._strangeness(candidate), miss, candidate.data != self._present

        return in_order(candidates, lambda c: rank(c, c.least_miss), lambda c: rank(c, c.miss))

    def _nearest_miss(self) -> Candidate | None:
        """The size just below the smallest that will do or, where none will, the part that comes nearest."""
        if not self:
            return next(self._by_miss(self.ruled_out), None)
        best = self[0]
        smaller = [c for c in self.ruled_out if _bulk(c.data) < _bulk(best.data)]
        of_its_series = [c for c in smaller if c.data.series == best.data.series]
        return of_its_series[-1] if of_its_series else next(self._by_miss(smaller), None)

    @property
    def table(self) -> list[Candidate]:
        """The rows worth showing: the best passes, the best of each other kind, then the nearest miss of some sizes."""
        passes = self[:TABLE_PASSES]
        for kind in sorted(set(map(self._strangeness, self._fitting)) - set(map(self._strangeness, passes))):
            passes += self._best_of(c for c in self._fitting if self._strangeness(c) == kind)
        first = [c for c in self.ruled_out if c is self.next_smaller or c.data == self._present]
        sizes = {(c.data.runs_on_rail, c.data.bore) for c in (*self._fitting, *first)}
        for candidate in sorted(self.ruled_out, key=lambda c: (not c.is_fitted, self._strangeness(c), c.least_miss)):
            size = candidate.data.runs_on_rail, candidate.data.bore
            if size not in sizes and len(first) < TABLE_MISSES:
                sizes.add(size)
                first.append(candidate)
        return [*passes, *sorted(first, key=lambda c: _bulk(c.data))]

    def as_dict(self) -> dict[str, Json]:
        return {
            "name": self.current.name,
            "verdict": self.current.verdict,
            "parts": [candidate.as_dict() for candidate in self],
            "next_smaller": self.next_smaller and self.next_smaller.as_dict(),
            "nearest_misses": [candidate.as_dict() for candidate in self.table if candidate.is_ruled_out],
            "remedies": [remedy.as_dict() for remedy in self.remedies],
        }


def size(
    current: AxisResult,
    series: str | Iterable[str] | None = None,
    progress: Progress | None = None,
    fit: Fit | None = None,
) -> Sizing:
    model = require_sizable(current)
    names = [series] if isinstance(series, str) else series
    offered = all_parts() if names is None else [part for name in names for part in series_parts(name)]
    parts = sorted(dict.fromkeys(part for part in offered if part.kind == BUSHING), key=_bulk)
    if not parts:
        raise InputError(f"The series {series!r} has no bushings to choose from.")
    of_series.cache_clear()  # a user's catalogue may have changed since
    wants_plain = names is not None or model.bushings[0].part.is_plain
    trials, tried = Trials(), []
    for done, part in enumerate(parts):
        if progress is not None:
            progress(done, len(parts))
        if not (part.is_rated or (part.is_plain and (wants_plain or part.static_rating or part.max_pressure))):
            tried.append(Candidate(part, None, f"{part.name} is not rated."))
            continue
        try:
            tried.append(trials.of(part, fitted(model, part, fit)))
        except InputError as error:
            tried.append(Candidate(part, None, str(error)))
    return Sizing(current, tried, remedies_for(model) if current.verdict == FAIL else (), keeps_guides=fit is None)


def require_sizable(current: AxisResult, done: str = "sized") -> AxisModel:
    model = current.model
    if model is None or current.is_input_invalid or any(f.severity == FAIL for f in model.findings):
        raise InputError(f"{current.name} cannot be {done} until it can be checked: {current.findings[0].message}")
    if any(bushing.shaft is None and not bushing.part.is_guide_block for bushing in model.bushings):
        raise InputError(f"{model.name} runs on guides of your own, and the catalogue has no parts for their rails.")
    return model


def fitted(model: AxisModel, part: Part, fit: Fit | None) -> AxisModel:
    """A stiffness that the user has set is that of the present part alone."""
    if model.duty.bushing_stiffness and any(bushing.part != part for bushing in model.bushings):
        model = replace(model, duty=replace(model.duty, bushing_stiffness=None))
    return (fit or with_part)(model, part)


def _bulk(part: Part) -> tuple[float, float, bool]:
    """The shaft or rail first, then the room that the part takes. Ties keep the catalogue's order."""
    across = max(
        part.outer_diameter or 0.0, *(part.dimensions.get(key, 0.0) for key in ("width_mm", "flange_diameter_mm"))
    )
    return part.bore, across**2 * (part.length or 0.0), not part.is_everyday
