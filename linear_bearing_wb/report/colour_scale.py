"""The colours of utilisation: blue to yellow up to the limit, then orange to dark red.

The scale has no green, and each half runs one way in lightness, so it reads without telling red from green.
"""

from __future__ import annotations

import math
from typing import Iterable

UNKNOWN = "#9a9a9a"  # the part has no limit
LIMIT_AT = 0.6  # the share of the legend's bar that lies within the limit
_WITHIN = ((0.0, "#2f6cc0"), (0.5, "#86c5e8"), (0.75, "#dfe8c8"), (1.0, "#ffe95c"))
_BEYOND = ((0.0, "#ff8a1e"), (0.5, "#e02a1a"), (1.0, "#86001f"))
_TOPS = (2.0, 5.0, 10.0, 20.0, 50.0, 100.0)
_MOST_PERCENT = 9999


def scale_top(utilisations: Iterable[float | None]) -> float:
    """Return the utilisation at which the scale ends, so that parts that all fail still differ in colour."""
    largest = max((each for each in utilisations if each is not None), default=0.0)
    return next((top for top in _TOPS if top >= largest), _TOPS[-1])


def colour_of(utilisation: float | None, top: float = _TOPS[0]) -> str:
    """Return the colour of a utilisation. The scale is linear up to the limit, and logarithmic from there to `top`."""
    if utilisation is None or math.isnan(utilisation):
        return UNKNOWN
    if utilisation <= 1:
        return _between(_WITHIN, utilisation)
    return _between(_BEYOND, math.log(utilisation) / math.log(top))


def share_colour(share: float, largest: float) -> str:
    """Return the colour of a part's share of a deflection: blue for none, through yellow, to red for the largest."""
    return colour_of(1.4 * share / largest if largest else 0.0)


def share_of_bar(utilisation: float, top: float = _TOPS[0]) -> float:
    """Return how far along the legend's bar a utilisation lies, from 0 to 1."""
    if utilisation <= 1:
        return LIMIT_AT * max(utilisation, 0.0)
    return LIMIT_AT + (1 - LIMIT_AT) * min(math.log(utilisation) / math.log(top), 1.0)


def ink_on(colour: str) -> str:
    """Return black or white, whichever is easier to read on this colour."""
    red, green, blue = ((channel / 255) ** 2.2 for channel in _channels(colour))
    return "#000000" if 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18 else "#ffffff"


def legend_colours() -> list[tuple[float, str]]:
    """Return the colours of the legend's bar, each with its place from 0 to 1. The colour jumps at the limit."""
    within = [(LIMIT_AT * at, colour) for at, colour in _WITHIN]
    return within + [(LIMIT_AT + (1 - LIMIT_AT) * max(at, 1e-3), colour) for at, colour in _BEYOND]


def legend_ticks(top: float = _TOPS[0]) -> list[tuple[float, str]]:
    """Return the labels of the legend's bar, each with its place from 0 to 1."""
    return [(0.0, "0"), (LIMIT_AT / 2, percent(0.5)), (LIMIT_AT, percent(1.0)), (1.0, percent(top))]


def percent(utilisation: float | None) -> str:
    """Write a utilisation as a percentage. One that is over its limit is never rounded to 100 %."""
    if utilisation is None:
        return "\N{EN DASH}"
    if 100 * utilisation > _MOST_PERCENT + 1:
        return f"> {_MOST_PERCENT + 1} %"
    if 0 < utilisation < 0.005:
        return "< 1 %"
    return f"{max(round(100 * utilisation), 101 * (utilisation > 1))} %"


def _between(stops: tuple[tuple[float, str], ...], at: float) -> str:
    at = min(max(at, 0.0), 1.0)
    (start, first), (end, second) = next(pair for pair in zip(stops, stops[1:]) if at <= pair[1][0])
    share = (at - start) / (end - start)
    return "#" + "".join(f"{round(a + share * (b - a)):02x}" for a, b in zip(_channels(first), _channels(second)))


def _channels(colour: str) -> list[int]:
    return [int(colour[i : i + 2], 16) for i in (1, 3, 5)]
