"""Try every part on an axis, each with the shafts, supports or rails that it needs."""

from __future__ import annotations

import itertools
from typing import Callable, Iterable, Iterator, Sequence

from ...errors import InputError
from ...freecad_types import Json
from ...parts.catalogue import all_parts, series_parts
from ...parts.part import BUSHING
from ..findings import FAIL
from ..model import AxisModel
from ..result import AxisResult
from .candidate import Candidate as Candidate
from .fitting import of_series
from .fitting import with_part as with_part
from .obstacles import obstacle_in as obstacle_in
from .preference import bulk, difference_in_kind, is_narrow_rail, lacks_margin, present_part, unfamiliarity
from .ranked import Rank, RankedList, in_order
from .refitter import Refitter
from .remedies import Remedy, remedies_for
from .trials import Trials

# With one of these, a part is beyond the maker's limit for the life that it shows.
BEYOND_THE_RATING = ("shaft_slope", "load_over_half_rating")
TABLE_PASSES, TABLE_MISSES = 12, 6

Progress = Callable[[int, int], None]  # (done, total); it may raise to cancel


class Sizing(RankedList[Candidate]):
    """The parts that meet the requirements. The first is the one to choose.

    The others follow in this order: those without warnings, those of the present kind of guide, and the smallest.
    """

    def __init__(
        self, current: AxisResult, tried: Sequence[Candidate], remedies: tuple[Remedy, ...], keeps_guides: bool = True
    ) -> None:
        """Rank the parts. `keeps_guides` says that a change between shafts and rails cannot be applied to this axis."""
        self._present = present_part(require_sizable(current))
        fitting = [candidate for candidate in tried if not candidate.is_ruled_out]
        own = [candidate for candidate in fitting if candidate.data.runs_on_rail == self._present.runs_on_rail]
        self._fitting, self._own_first = fitting, False
        # The first choice must be one that can be applied, even if only another kind of guide is clean.
        self._own_first = keeps_guides and all(best.warnings for best in self._best_of(own))
        self._choice = self._best_of(fitting)
        super().__init__(fitting, self._least_rank, self._rank)
        self.current, self.tried = current, tuple(tried)
        self.ruled_out = tuple(candidate for candidate in tried if candidate.is_ruled_out)
        self.next_smaller = self._nearest_miss()
        self.remedies = remedies  # for an axis that fails as it stands

    def _standing(self, candidate: Candidate, warnings: frozenset[str]) -> Rank:
        """Return the first part of the rank: whether the part can be applied, and whether it has warnings."""
        is_last = self._own_first and candidate.data.runs_on_rail != self._present.runs_on_rail
        return is_last, bool(warnings), not warnings.isdisjoint(BEYOND_THE_RATING)

    def _rank(self, candidate: Candidate, warnings: frozenset[str] | None = None) -> Rank:
        part, standing = candidate.data, self._standing(candidate, candidate.warnings if warnings is None else warnings)
        size = self._difference(candidate), part.bore, unfamiliarity(part, self._present)
        return candidate not in self._choice, *standing, *size

    def _least_rank(self, candidate: Candidate) -> Rank:
        return self._rank(candidate, candidate.least_warnings)

    def _best_of(self, candidates: Iterable[Candidate], count: int = 1) -> list[Candidate]:
        """Return those that an engineer would choose, the best first. Of equals, the smallest comes first."""

        def rank(candidate: Candidate, warnings: frozenset[str], is_marginal: bool) -> Rank:
            part, present = candidate.data, self._present
            kind = part != present, self._difference(candidate), is_narrow_rail(part, present)
            return *self._standing(candidate, warnings), *kind, is_marginal, unfamiliarity(part, present)

        best = in_order(
            candidates,
            lambda c: rank(c, c.least_warnings, False),
            lambda c: rank(c, c.warnings, lacks_margin(c.result)),
        )
        return list(itertools.islice(best, count))

    def _difference(self, candidate: Candidate) -> int:
        return difference_in_kind(candidate.data, self._present)

    def _by_miss(self, candidates: Iterable[Candidate]) -> Iterator[Candidate]:
        """Yield the parts that come nearest to passing first. Among equals, the present part comes first."""

        def rank(candidate: Candidate, miss: float) -> Rank:
            return not candidate.is_fitted, self._difference(candidate), miss, candidate.data != self._present

        return in_order(candidates, lambda c: rank(c, c.least_miss), lambda c: rank(c, c.miss))

    def _nearest_miss(self) -> Candidate | None:
        """Return the size just below the best part or, if no part passes, the one that comes nearest."""
        if not self:
            return next(self._by_miss(self.ruled_out), None)
        best = self[0]
        smaller = [c for c in self.ruled_out if bulk(c.data) < bulk(best.data)]
        of_its_series = [c for c in smaller if c.data.series == best.data.series]
        return of_its_series[-1] if of_its_series else next(self._by_miss(smaller), None)

    @property
    def table(self) -> list[Candidate]:
        """The rows to show: the best parts, the best of each other kind of guide, and the nearest misses of a few
        sizes.
        """
        passes = self._best_of(self._fitting, TABLE_PASSES)
        for kind in sorted(set(map(self._difference, self._fitting)) - set(map(self._difference, passes))):
            passes += self._best_of(c for c in self._fitting if self._difference(c) == kind)
        first = [c for c in self.ruled_out if c is self.next_smaller or c.data == self._present]
        sizes = {(c.data.runs_on_rail, c.data.bore) for c in (*self._fitting, *first)}
        for candidate in sorted(self.ruled_out, key=lambda c: (not c.is_fitted, self._difference(c), c.least_miss)):
            size = candidate.data.runs_on_rail, candidate.data.bore
            if size not in sizes and len(first) < TABLE_MISSES:
                sizes.add(size)
                first.append(candidate)
        return [*passes, *sorted(first, key=lambda c: bulk(c.data))]

    def as_dict(self) -> dict[str, Json]:
        """Return the passing parts, the nearest misses and the remedies as plain JSON."""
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
    fit: Refitter | None = None,
) -> Sizing:
    """Try every part of these series, or of the whole catalogue, on the axis that has the `current` result."""
    model, fit = require_sizable(current), fit or Refitter()
    names = [series] if isinstance(series, str) else series
    offered = all_parts() if names is None else [part for name in names for part in series_parts(name)]
    parts = sorted(dict.fromkeys(part for part in offered if part.kind == BUSHING), key=bulk)
    if not parts:
        raise InputError(f"The series {series!r} has no bushings to choose from.")
    of_series.cache_clear()  # a user's catalogue may have changed since
    wants_plain = names is not None or any(bushing.part.is_plain for bushing in model.bushings)
    trials, tried = Trials(current), []
    for done, part in enumerate(parts):
        if progress is not None:
            progress(done, len(parts))
        if not (part.is_rated or (part.is_plain and (wants_plain or part.static_rating or part.max_pressure))):
            tried.append(Candidate(part, None, f"{part.name} is not rated."))
            continue
        try:
            tried.append(trials.of(part, fit.with_part(model, part)))
        except InputError as error:
            tried.append(Candidate(part, None, str(error)))
    return Sizing(current, tried, remedies_for(model) if current.verdict == FAIL else (), not fit.can_change_kind)


def require_sizable(current: AxisResult, done: str = "sized") -> AxisModel:
    """Return the axis's model. Raises InputError if it cannot be checked, or runs on the user's own guide blocks."""
    model = current.model
    if model is None or current.is_input_invalid or any(f.severity == FAIL for f in model.findings):
        raise InputError(f"{current.name} cannot be {done} until it can be checked: {current.findings[0].message}")
    if any(bushing.shaft is None and not bushing.part.is_guide_block for bushing in model.bushings):
        raise InputError(f"{model.name} runs on guides of your own, and the catalogue has no parts for their rails.")
    return model
