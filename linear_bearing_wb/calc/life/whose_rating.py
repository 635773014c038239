"""A bearing's life and safety by every rating that is known for its size, and whether the verdict depends on it."""

from __future__ import annotations

from typing import Iterator

from ...parts.ratings import whose
from ..figure import RatedLife
from ..findings import INFO, WARNING, Finding
from ..model import AxisModel
from ..result import AxisResult
from ..rounding import figure, rounded_down

_ENDLESS_KM = 1e6


def _worst_by_part(model: AxisModel, result: AxisResult) -> Iterator[tuple[int, list[RatedLife]]]:
    """Yield, for each part with several ratings, its most loaded bearing and the worst figures by each rating."""
    alike: dict[tuple[str, bool], list[int]] = {}
    for i, (bushing, figures) in enumerate(zip(model.bushings, result.bushings)):
        if figures.ratings and not bushing.part.rating_is_chosen:
            alike.setdefault((bushing.part.name, bushing.known_by_size), []).append(i)
    for members in alike.values():
        worst = max(members, key=lambda i: result.bushings[i].mean_load or 0.0)
        yield worst, [_least(each) for each in zip(*(result.bushings[i].ratings for i in members))]


def _least(each: tuple[RatedLife, ...]) -> RatedLife:
    first = each[0]
    km, hours, safety = (
        min((value for value in values if value is not None), default=None)
        for values in zip(*((one.life_km, one.life_h, one.static_safety) for one in each))
    )
    return RatedLife(first.whose, first.part_name, first.dynamic_rating, first.static_rating, km, hours, safety)


def _life_range(ratings: list[RatedLife]) -> str:
    lives = sorted((rated.life_km, rated.whose) for rated in ratings if rated.life_km is not None)
    if not lives or lives[0][0] > _ENDLESS_KM:
        return f"more than {figure(_ENDLESS_KM)} km by every known rating" if lives else ""
    low, high = (
        f"{'more than ' * (km > _ENDLESS_KM)}{figure(rounded_down(min(km, _ENDLESS_KM)))} km ({who})"
        for km, who in (lives[0], lives[-1])
    )
    return f"from {low} to {high}"


def rating_assumptions(model: AxisModel, result: AxisResult) -> dict[str, str]:
    """Return a sentence on the range of lives for each part that is known only by its size."""
    found = {}
    for index, ratings in _worst_by_part(model, result):
        bushing, lives = model.bushings[index], _life_range(ratings)
        if bushing.known_by_size and lives:
            name = bushing.part.name
            found[f"rating of {name}"] = f"{name} is known only by its size. Its life is {lives}."
    return found


def rating_findings(model: AxisModel, result: AxisResult) -> Iterator[Finding]:
    """Yield a finding where one rating passes and another fails.

    For a part that is chosen by name, only its maker's editions count.
    """
    hours, safety = model.requirements.required_life_h or 0.0, result.required_static_safety or 0.0
    for index, ratings in _worst_by_part(model, result):
        bushing = model.bushings[index]
        part = bushing.part
        if not bushing.known_by_size:
            ratings = [rated for rated in ratings if rated.whose.split()[0] == part.maker]
        failing = [
            rated
            for rated in ratings
            if (rated.life_h is not None and rated.life_h < hours)
            or (rated.static_safety is not None and rated.static_safety < safety)
        ]
        passing = [rated for rated in ratings if rated not in failing]
        if failing and passing:
            known = "is known only by its size" if bushing.known_by_size else f"has the rating of {whose(part)}"
            lives = _life_range(ratings)
            message = (
                f"{part.name} {known}, and the verdict depends on which rating applies: it passes by "
                f"{', '.join(rated.whose for rated in passing)} and fails by "
                f"{', '.join(rated.whose for rated in failing)}.{f' Its life is {lives}.' * bool(lives)} "
                f'Say which you have in its part number, as in "{passing[0].part_name}".'
            )
            severity = WARNING if bushing.known_by_size else INFO
            yield Finding("rating_decides", severity, bushing.name, message, bushing.key)
