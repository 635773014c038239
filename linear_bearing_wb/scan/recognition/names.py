"""What an object's name says. It decides only between parts that the geometry allows."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import lru_cache
from typing import Sequence

from ...parts.part import Part
from ...scene.bodies import whole_of
from ...scene.instances import Instance
from ...shapes import tolerances as tol
from .sizes import Match

_BRONZE = re.compile(r"bronze|sinter|oilite|brass", re.IGNORECASE)
_PLAIN = re.compile(
    r"igus|drylin|iglid|polymer|ptfe|teflon|(?<![a-z])(plain|rj4?[jmzu][mp]?|lp[ab]r)(?![a-z])|" + _BRONZE.pattern,
    re.IGNORECASE,
)
_NO_GUIDE = re.compile(r"(?<![a-z])nut|coupl|knob|spacer|pulley|collar|roller|idler|wheel|stand.?off", re.IGNORECASE)
_SCREW = re.compile(r"screw|thread|spind|trape?z|acme|(?<![a-z])(sfu|tr?\d)", re.IGNORECASE)


def _own_name(body: Instance) -> str:
    """Return the body's name without the links and containers that lead to it."""
    return body.name.rpartition("/")[2].partition(" (")[0] if len(body.path) > 1 else body.name


def name_of(body: Instance) -> str:
    """Return the body's name, with the labels of what it links to and of a small container that it is in."""
    objects = (obj for obj in body.path[-2:] if len(getattr(obj, "Group", ())) <= tol.SMALL_CONTAINER)
    return " | ".join(dict.fromkeys((_own_name(body), *(obj.Label for obj in objects))))


def says_plain(name: str) -> bool:
    """Say whether the label names a plain bush or its material."""
    return _PLAIN.search(name) is not None


def says_bronze(name: str) -> bool:
    """Say whether the label names a sintered bush."""
    return _BRONZE.search(name) is not None


def says_no_guide(body: Instance) -> bool:
    """Say whether the body is labelled as a nut, a coupler, a spacer or the like."""
    return whole_of(body) is body and _NO_GUIDE.search(_own_name(body)) is not None


def says_screw(body: Instance) -> bool:
    """Say whether the body is labelled as a lead screw."""
    return whole_of(body) is body and _SCREW.search(_own_name(body)) is not None


@lru_cache(maxsize=None)
def _pattern(word: str) -> re.Pattern[str]:
    """Return a pattern that finds the word with any punctuation, but not in the middle of another word."""
    return re.compile(r"(?<![a-z])" + r"[\W_]*".join(filter(str.isalnum, word)), re.IGNORECASE)


def says(name: str, word: str | None) -> bool:
    """Say whether the label contains the word, with any punctuation."""
    return word is not None and _pattern(word).search(name) is not None


def with_hint(matches: Sequence[Match], name: str) -> list[Match]:
    """Return the matches with the named part first. Return none if the name says "plain" and no plain bush fits."""
    best = min(match.misfit for match in matches)
    allowed = [match for match in matches if match.part.is_plain or not says_plain(name)]
    if not allowed:
        return []

    def evidence(match: Match) -> tuple[int, bool, bool]:
        return _evidence(match, name, best)

    likeliest = ("BRONZE",) if says_bronze(name) else ("RJ4JP", "RJMP") if says_plain(name) else ()
    hinted = max(allowed, key=lambda match: (evidence(match), match.part.series in likeliest))
    if not any(evidence(hinted)) and not says_plain(name):
        return list(matches)
    # Everyone sells an LM8UU or an MGN12H, so that name tells the size and not whose it is.
    is_named = _says_maker(name, hinted.part) or (evidence(hinted)[0] > 0 and not _is_generic(hinted.part))
    return [replace(hinted, is_hinted=True, is_named=is_named), *(match for match in matches if match is not hinted)]


def _evidence(match: Match, name: str, least_misfit: float) -> tuple[int, bool, bool]:
    """Return how much of the part's number the label contains, and whether it contains its series and its maker."""
    part = match.part
    if match.misfit > least_misfit + (tol.AS_GOOD if part.is_everyday else tol.NAMED_MISFIT):
        return 0, False, False
    is_series = len(part.series) > 2 and says(name, part.series) and not part.is_everyday
    return len(part.name) * says(name, part.name), is_series, _says_maker(name, part)


def _says_maker(name: str, part: Part) -> bool:
    return part.maker is not None and re.search(rf"(?<![a-z]){re.escape(part.maker)}(?![a-z])", name, re.I) is not None


def _is_generic(part: Part) -> bool:
    return part.maker in (None, "THK", "HIWIN") and part.is_everyday
