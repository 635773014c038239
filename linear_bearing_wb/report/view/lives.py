"""The life and the static safety of an axis or of one bearing, with the second life where there is one."""

from __future__ import annotations

from typing import Union

from ...calc.result import AxisResult, BushingResult
from ...calc.rounding import LONGEST_LIFE_KM
from .amount import UNKNOWN, Amount, life_amount, safety_amount
from .figure import ShownFigure

LIFE, SAFETY = "life", "safety"
SET_BY_WEAR = "set by wear"  # the life of a plain bush, which has no rolling fatigue
NOT_RATED, NO_LOAD = "not rated", "no load"
SHORTER = 0.9  # The two methods always differ a little. A second life is shown below this share of the first.

Rated = Union[AxisResult, BushingResult]


def second_opinion_on_life(result: AxisResult) -> AxisResult | None:
    """Return the elastic method's result, where its life is clearly shorter or misses the required life."""
    elastic = result.by_elastic_method
    if elastic is None or elastic.life_km is None or result.life_km is None:
        return None
    is_missed = elastic.life_km < (result.required_life_km or 0.0) <= result.life_km
    return elastic if is_missed or elastic.life_km < SHORTER * min(result.life_km, LONGEST_LIFE_KM) else None


def elastic_bushing(result: AxisResult, index: int) -> BushingResult | None:
    """Return a bushing's figures by the elastic method, where the axis has two lives and this one's is shorter."""
    elastic = second_opinion_on_life(result)
    if elastic is None:
        return None
    own, other = result.bushings[index].life_km, elastic.bushings[index].life_km
    is_shorter = other is not None and other < min(own or LONGEST_LIFE_KM, LONGEST_LIFE_KM)
    return elastic.bushings[index] if is_shorter else None


def life_figure(rated: Rated, elastic: Rated | None = None) -> ShownFigure:
    """Return the life of an axis or a bearing. `elastic` is the same one by the elastic method, if that is shown."""
    second = None if elastic is None else life_figure(elastic)
    if rated.life_km is None:
        return ShownFigure(LIFE, "Life", _why_not(rated, SET_BY_WEAR), elastic=second)
    hours = life_amount(rated.life_h, "h", rated.life_is_upper_bound)
    distance = life_amount(rated.life_km, "km", rated.life_is_upper_bound)
    return ShownFigure(LIFE, "Life", distance, hours=hours if isinstance(hours, Amount) else None, elastic=second)


def safety_figure(rated: Rated) -> ShownFigure:
    """Return the static safety of an axis or a bearing."""
    if rated.static_safety is None:
        return ShownFigure(SAFETY, "Static safety", _why_not(rated, NOT_RATED))
    return ShownFigure(SAFETY, "Static safety", safety_amount(rated.static_safety, rated.life_is_upper_bound))


def _why_not(rated: Rated, if_plain: str) -> str:
    bushings = rated.bushings if isinstance(rated, AxisResult) else (rated,)
    if any(bushing.part.is_plain for bushing in bushings):
        return if_plain
    if any(not bushing.part.is_rated for bushing in bushings):
        return NOT_RATED
    return NO_LOAD if bushings and all(bushing.is_unloaded for bushing in bushings) else UNKNOWN
