"""The ratings that other makers, and other editions of a catalogue, give for a part of the same size."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

from ..errors import InputError
from ..freecad_types import Json
from .derived import completed
from .names import name_key, read_name, split_preload, split_whose
from .part import Part
from .tables import table


def whose(part: Part) -> str:
    """Return the maker and the edition that the part's ratings come from, such as "HIWIN 2018"."""
    return " ".join(filter(None, (part.maker, part.edition))) or "no named maker"


def bare_name(part: Part) -> str:
    """Return the part's name without the choice of a rating in brackets."""
    split = split_whose(part.name) if part.rating_is_chosen else None
    return split[0].strip() if split else part.name


@lru_cache(maxsize=None)
def _rows_by_part() -> dict[str, list[Json]]:
    return {name_key(name): size["ratings"] for size in table("ratings") for name in size["parts"]}


@lru_cache(maxsize=1024)
def known_ratings(part: Part) -> tuple[Part, ...]:
    """Return the part once for each rating that is known for its size, or nothing if only one is known."""
    name = bare_name(part)
    split = split_preload(name) if part.preload else None
    rows = _rows_by_part().get(read_name(split[0] if split else name).row, [])
    is_ours = [part.dynamic_rating, part.static_rating] in (row[1:3] for row in rows)  # not a user's of that name
    return tuple(_rated(part, name, *row) for row in rows) if is_ours else ()


def _rated(part: Part, name: str, who: str, dynamic: float, static: float, *moments: float) -> Part:
    maker, _, edition = who.partition(" ")
    rated = replace(
        part,
        name=f"{name} ({who})",
        maker=maker,
        edition=edition or None,
        rating_is_chosen=True,
        dynamic_rating=float(dynamic),
        static_rating=float(static),
    )
    share = static / (part.static_rating or static)
    scaled: dict[str, Json] = {key: value * share for key, value in vars(part).items() if "_moment" in key and value}
    if not moments:  # in proportion to C0, which leaves the moment coefficients as they are
        return replace(rated, **scaled)
    roll, pitch = (1000.0 * moment for moment in moments)
    scaled.update(static_roll_moment=roll, static_pitch_moment=pitch, static_yaw_moment=pitch)
    return completed(replace(rated, moment_coefficients=None, **scaled))


def with_rating(part: Part, choice: str) -> Part:
    """Return the part with the rating of a maker, an edition or both. Raises InputError if that rating is not known.

    The part's own maker, without an edition, stands for the part's own edition.
    """
    own = replace(part, name=f"{part.name} ({whose(part)})", rating_is_chosen=True)
    offered = [own] * bool(part.maker) + [other for other in known_ratings(part) if other.name != own.name]
    for rated in offered:
        if name_key(choice) in (name_key(text) for text in (whose(rated), rated.maker, rated.edition) if text):
            if rated is own:
                return own
            note = f"The ratings are those of {whose(rated)}; all else is from the table of {part.name}."
            return replace(rated, notes=(note, *part.notes))
    known = f"Known are: {', '.join(map(whose, offered))}." if offered else "Its table names no maker."
    raise InputError(f"No rating of {part.name} by {choice.strip()!r} is known. {known}")
