"""Finds the figures in a sentence that is already written: a finding's message, an assumption or a part's size.

Those sentences are plain text in the API and in saved documents, so their figures can only be read out of them.
"""

from __future__ import annotations

import re
from typing import Iterator, NamedTuple

_NUMBER = r"-?\d+(?:,\d{3})*(?:\.\d+)?"
_TOLERANCE = r" [a-z]{1,2}\d{1,2}(?= x )"
# Figures that share one unit: "16 x 28 x 37 mm", "16 h6 x 489 mm", "from 328 to 318 mm".
_FIGURES = re.compile(
    rf"(?<![\w.,/])((?<=from ){_NUMBER} to {_NUMBER}|(?:{_NUMBER}(?:{_TOLERANCE})? x )*{_NUMBER})"
    r"(?!\w|[.,]\d)(?: (N mm?\b|[\w/]+))?"
)


class WrittenFigures(NamedTuple):
    """One or more numbers in a sentence, with the word that follows them."""

    text: str  # as it is written, with that word
    values: tuple[float, ...]
    between: str  # what stands between two of the numbers: " x " or " to "
    unit: str  # the word that follows, which need not be a unit


def read_figures(sentence: str) -> Iterator[str | WrittenFigures]:
    """Yield the sentence in order, as words and as the figures between them. Together they are the whole sentence."""
    position = 0
    while found := _FIGURES.search(sentence, position):
        between = " to " if " to " in found[1] else " x "
        values = tuple(float(each.split()[0].replace(",", "")) for each in found[1].split(between))
        has_unit = bool(found[2]) and not found[2][0].isdigit()
        end = found.end() if has_unit else found.end(1)
        yield sentence[position : found.start()]
        yield WrittenFigures(sentence[found.start() : end], values, between, found[2] if has_unit else "")
        position = end
    yield sentence[position:]
