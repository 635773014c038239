"""The bill of materials: like parts in one row, with the worst of their figures."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Iterable, Sequence

from ...calc.findings import FAIL, PASS, WARNING
from ...calc.result import AxisResult, BushingResult
from ...freecad_types import Json
from ...parts.part import Part
from ..view.axis import AxisView
from ..view.lives import elastic_bushing
from ..view.parts import PartResult, part_verdict

ERROR, NOT_CHECKED = "error", "not checked"
_WORST_FIRST = (ERROR, FAIL, NOT_CHECKED, WARNING, PASS)

BUSHING, SHAFT, SUPPORT, HOUSING, UNREADABLE = KINDS = ("bushing", "shaft", "support", "housing", "unreadable")


@dataclass(frozen=True)
class Article:
    """What is ordered or made. Parts share a row where all of this is equal."""

    kind: str
    part: str
    size: str = ""
    figures: tuple[tuple[str, float | str], ...] = ()  # those in `size`, by unit-bearing key
    mass_kg: float | None = None
    data: Part | None = None  # of a bought part
    notes: tuple[str, ...] = ()
    is_in_error: bool = False


@dataclass(frozen=True)
class Item:
    """One occurrence of an article."""

    article: Article
    name: str
    key: str
    shaft_key: str = ""  # of the shaft that comes in one set with this bushing


@dataclass(frozen=True)
class BomRow:
    """One row of the bill of materials. None is an unknown figure.

    The load (N), life and safety are the worst in the row, and are unknown if that of any part in the row is.
    """

    kind: str
    part: str
    quantity: int
    maker: str | None
    size: str
    mass_kg: float | None  # of one
    dynamic_rating: float | None
    static_rating: float | None
    verdict: str | None  # None for supports and housings, which are not checked
    notes: tuple[str, ...]
    objects: tuple[str, ...]
    article: Article = field(repr=False)
    peak_load: float | None = None
    life_km: float | None = None
    life_h: float | None = None
    static_safety: float | None = None
    is_checked: bool = False
    is_unloaded: bool = False
    life_is_upper_bound: bool = False
    is_mass_incomplete: bool = False
    # The shortest life by the elastic method, where tilt or uneven sharing makes that shorter
    elastic_life_km: float | None = None
    elastic_life_h: float | None = None

    def as_dict(self) -> dict[str, Json]:
        """Return the row as JSON."""
        data = self.article.data
        return {
            "part": self.part,
            "kind": self.kind,
            "quantity": self.quantity,
            "maker": self.maker,
            "size": self.size,
            "dimensions": dict(self.article.figures),
            "designations": dict(data.designations) if data else {},
            "mass_kg": self.mass_kg,
            "dynamic_rating_N": self.dynamic_rating,
            "static_rating_N": self.static_rating,
            "rating_basis_km": data and data.rating_basis_km,
            "peak_load_N": self.peak_load,
            "life_km": self.life_km,
            "life_h": self.life_h,
            "elastic_life_km": self.elastic_life_km,
            "elastic_life_h": self.elastic_life_h,
            "life_is_upper_bound": self.life_is_upper_bound,
            "static_safety": self.static_safety,
            "moving_mass_is_incomplete": self.is_mass_incomplete,
            "verdict": self.verdict,
            "objects": list(self.objects),
            "notes": list(self.notes),
        }


@dataclass(frozen=True)
class _Check:
    """What one axis says of one of its parts."""

    axis: AxisResult
    verdict: str
    bushing: BushingResult | None = None
    elastic: BushingResult | None = None  # the same bushing, where the elastic method finds a shorter life


def rows_of(items: Iterable[Item], results: Iterable[AxisResult]) -> list[BomRow]:
    """Return the bill of materials for these items, with the figures that the axes' results give them."""
    groups: dict[Article, list[Item]] = {}
    for item in items:
        groups.setdefault(item.article, []).append(item)
    checks = _checks_by_key(results)
    return [_row(article, groups[article], checks) for article in sorted(groups, key=_order)]


def _order(article: Article) -> tuple[int, list[float], str, str]:
    numbers = [value for _, value in article.figures if not isinstance(value, str)]
    return KINDS.index(article.kind), numbers, article.part, article.size


def _checks_by_key(results: Iterable[AxisResult]) -> dict[str, list[_Check]]:
    checks: dict[str, list[_Check]] = {}
    for result in results:
        parts: list[PartResult] = [*result.bushings, *result.shafts, *result.rails]
        for index, part in enumerate(parts):
            check = _Check(result, part_verdict(result, part) if result.has_figures else NOT_CHECKED)
            if isinstance(part, BushingResult):
                check = replace(check, bushing=part, elastic=elastic_bushing(result, index))
            checks.setdefault(part.key, []).append(check)
    return checks


def _row(article: Article, items: Sequence[Item], by_key: dict[str, list[_Check]]) -> BomRow:
    is_checkable = article.kind in (BUSHING, SHAFT) and not article.is_in_error
    outside = [item.name for item in items if is_checkable and item.key not in by_key]
    checks = [check for item in items for key in (item.key, item.shaft_key) for check in by_key.get(key, ())]
    verdicts = {check.verdict for check in checks} | ({NOT_CHECKED} if outside else set())
    is_checked = is_checkable and NOT_CHECKED not in verdicts
    data = article.data
    return BomRow(
        kind=article.kind,
        part=article.part,
        quantity=_quantity(article, items),
        maker=data.maker if data else None,
        size=article.size,
        mass_kg=article.mass_kg,
        dynamic_rating=data.dynamic_rating if data else None,
        static_rating=data.static_rating if data else None,
        verdict=ERROR if article.is_in_error else min(verdicts, key=_WORST_FIRST.index, default=None),
        notes=(*_check_notes(checks, outside, len(items)), *_set_notes(article, items), *article.notes),
        objects=tuple(item.name for item in items),
        article=article,
        is_checked=is_checked,
        is_mass_incomplete=any(check.axis.has_figures and check.axis.is_mass_incomplete for check in checks),
        **(_figures(checks) if is_checked else {}),
    )


def _figures(checks: Sequence[_Check]) -> dict[str, Json]:
    return {**_worst([check.bushing for check in checks if check.bushing]), **_elastic_lives(checks)}


def _quantity(article: Article, items: Sequence[Item]) -> int:
    """A set is one shaft with its bushes, so bushes on different shafts are in different sets."""
    in_set = (article.data and article.data.set_count) or 1
    return sum(math.ceil(count / in_set) for count in Counter(item.shaft_key for item in items).values())


def _set_notes(article: Article, items: Sequence[Item]) -> list[str]:
    in_set = article.data and article.data.set_count
    counts = Counter(item.shaft_key for item in items)
    if not in_set or all(count == in_set if shaft else count % in_set == 0 for shaft, count in counts.items()):
        return []
    return [f"{article.part} is a set of {in_set} on one shaft, which the model does not match. Check the number."]


def _worst(bushings: Sequence[BushingResult]) -> dict[str, Json]:
    loaded = [bushing for bushing in bushings if not bushing.is_unloaded]
    figures: dict[str, Json] = {
        "is_unloaded": bool(bushings) and not loaded,
        "life_is_upper_bound": any(bushing.life_is_upper_bound for bushing in loaded),
    }
    for name, worst, among in (
        ("peak_load", max, bushings),
        ("life_km", min, loaded),
        ("life_h", min, loaded),
        ("static_safety", min, loaded),
    ):
        values = [getattr(bushing, name) for bushing in among]
        figures[name] = worst(values) if values and None not in values else None
    return figures


def _elastic_lives(checks: Sequence[_Check]) -> dict[str, Json]:
    """Return the row's shortest life by the elastic method, if that is shorter than by the catalogue method."""
    bushings = [check.bushing for check in checks if check.bushing]
    own, other = _worst(bushings), _worst([check.elastic or check.bushing for check in checks if check.bushing])
    if all(own[name] == other[name] for name in ("life_km", "life_h")):
        return {}
    return {"elastic_life_km": other["life_km"], "elastic_life_h": other["life_h"]}


def _check_notes(checks: Sequence[_Check], outside: Sequence[str], count: int) -> list[str]:
    notes = []
    if len(outside) == count:
        notes.append("Not checked: in no axis, or in one that cannot be read.")
    elif outside:
        more = f" and {len(outside) - 3} more" if len(outside) > 3 else ""
        notes.append(f"Not checked, because in no axis that can be read: {', '.join(outside[:3])}{more}.")
    for check in checks:
        axis = check.axis
        if not axis.has_figures:
            notes.append(f"{axis.name} cannot be checked. {axis.findings[0].message}")
        elif axis.is_mass_incomplete:
            notes.append(f"Part of the moving mass of {axis.name} is unknown, and is missing from the figures.")
        if axis.has_figures and AxisView(axis).open_questions:
            notes.append(f"The verdict on {axis.name} is provisional. Its check says what is still to be given.")
        if check.elastic:
            notes.append(
                f"In {axis.name}, tilt or uneven sharing shortens the life. The life marked elastic counts that."
            )
        if check.bushing and check.bushing.life_is_upper_bound:
            notes.append(
                f"In {axis.name}, no maker rates so soft a shaft or so much heat: the figures are upper bounds."
            )
    return list(dict.fromkeys(notes))
