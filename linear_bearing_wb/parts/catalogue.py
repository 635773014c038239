"""Look parts up by name, in the built-in series and in the user's own catalogues."""

from __future__ import annotations

from ..errors import InputError
from . import builtin, user
from .guide_rules import with_preload
from .names import name_key, nearest_names, read_name, split_preload, split_whose
from .part import BUSHING, SUPPORT, Part
from .ratings import with_rating

_SAME_BORE = 0.005  # mm


class UnknownPartError(InputError):
    """No part has the name. `nearest` holds the names most like it."""

    def __init__(self, name: str, nearest: tuple[str, ...], hint: str = "") -> None:
        offer = f" The nearest names are {', '.join(nearest)}." if nearest else ""
        super().__init__(f"There is no part named {name!r}.{offer}{hint}")
        self.nearest = nearest


def find_part(name: str) -> Part:
    """Return the part of that name, whatever its letter case, spaces and punctuation."""
    if not isinstance(name, str):
        raise InputError(f"A part's name must be text, such as 'LM8UU', not {name!r}.")
    try:
        part = _named(name)
    except InputError as error:  # a known part with an option that it lacks
        raise UnknownPartError(name, (), f" {error}") from None
    if part is not None:
        return part
    nearest = nearest_names(read_name(name).row, (known.name for known in all_parts()))
    hint = f" Your own catalogues were not read in full: {problems()[0]}" if problems() else ""
    raise UnknownPartError(name, nearest, hint)


def _named(name: str) -> Part | None:
    # A size comes first, because its decimal points count.
    return builtin.of_any_size(name) or _listed(name) or _with_options(name)


def _listed(name: str) -> Part | None:
    ours = builtin.find(name)
    return ours if builtin.is_reserved(ours) else user.catalogue().parts.get(name_key(name), ours)


def _with_options(name: str) -> Part | None:
    if split := split_whose(name):
        part = _listed(split[0]) or _with_options(split[0])
        return None if part is None else with_rating(part, split[1])
    if split := split_preload(name):
        part = _listed(split[0])
        return with_preload(part, split[1]) if part is not None and part.is_guide_block else None
    return None


def all_parts() -> tuple[Part, ...]:
    """Return every part once, under its usual name: first the built-in series, then the user's."""
    theirs = user.catalogue().parts
    rows = (row for series in builtin.series_names() for row in builtin.series_parts(series).items())
    return (*(part for key, part in rows if key not in theirs), *theirs.values())


def series_names() -> tuple[str, ...]:
    """Return the names of the built-in series, followed by the user's."""
    theirs = (part.series for part in user.catalogue().parts.values())
    return tuple(dict.fromkeys((*builtin.series_names(), *theirs)))


def series_parts(series: str) -> tuple[Part, ...]:
    """Return the parts of one series, however its name is typed. Raises InputError if there is no such series."""
    key, theirs = name_key(series), user.catalogue().parts
    found = tuple(part for part in theirs.values() if name_key(part.series) == key)
    for name in builtin.series_names():
        if name_key(name) == key and not found:
            return tuple(part for row, part in builtin.series_parts(name).items() if row not in theirs)
    if not found:
        raise InputError(f"There is no series named {series!r}. The series are {', '.join(series_names())}.")
    return found


def supports_for(bore: float, series: str | None = "SK") -> tuple[Part, ...]:
    """Return the supports or support rails of a series for a shaft of this diameter in mm.

    With no series, return all supports.
    """
    parts = series_parts(series) if series else (part for part in all_parts() if part.kind == SUPPORT)
    holders = (part for part in parts if part.kind != BUSHING and not part.is_guide_rail)
    return tuple(part for part in holders if abs(part.bore - bore) < _SAME_BORE)


def rail_for(block: Part) -> Part:
    """Return the profile rail that a guide block runs on. Raises InputError if it names none."""
    if block.rail is None:
        raise InputError(f"{block.name} names no profile rail to run on.")
    rail = find_part(block.rail)
    if not rail.is_guide_rail:
        raise InputError(f"{block.name} is said to run on {rail.name}, which is not a profile rail.")
    return rail


def runs_on(block: Part, rail: Part) -> bool:
    """Return whether the block is made for this profile rail."""
    return name_key(block.rail or "") == name_key(rail.name)


def blocks_for(rail: Part) -> tuple[Part, ...]:
    """Return all blocks that are made for this profile rail."""
    return tuple(part for part in all_parts() if part.rail and runs_on(part, rail))


def same_envelope(one: Part, other: Part) -> bool:
    """Return whether two round bushings fit the same shaft and the same seat."""
    sizes = ((one.outer_diameter, other.outer_diameter, 0.3), (one.length, other.length, 1.0))
    return abs(one.bore - other.bore) < _SAME_BORE and all(a and b and abs(a - b) <= most for a, b, most in sizes)


def plain_twins(part: Part) -> tuple[Part, ...]:
    """Return the plain bushes that can replace a round bushing, the most likely first."""
    twins = [other for other in all_parts() if other.is_plain and same_envelope(part, other)]
    return tuple(sorted(twins, key=lambda twin: (twin.maker != "igus", twin.series not in ("RJ4JP", "RJMP"))))


def search(query: str) -> tuple[Part, ...]:
    """Return the parts that match every word of the query. A part that it names exactly comes first.

    A number is a bore in mm. Every other word is part of a name, series, maker, kind, style or family.
    """
    parts = all_parts()
    key = name_key(query)
    words = [word for word in query.split() if name_key(word)]
    found = [part for part in parts if all(_matches(part, word) for word in words)]
    found = found or [part for part in parts if key in name_key(part.name)]
    try:
        exact = _named(query)
    except InputError:  # half typed
        exact = None
    return tuple(found) if exact is None else (exact, *(part for part in found if part != exact))


def _matches(part: Part, word: str) -> bool:
    number = word.lower().replace(",", ".").replace("mm", "")
    if number.replace(".", "", 1).isdecimal():
        return abs(float(number) - part.bore) < _SAME_BORE
    traits = ("open" * part.is_open, "adjustable" * part.is_adjustable, "inch" * part.is_inch, part.material or "")
    texts = (part.name, part.series, part.maker or "", part.kind, part.style, part.family, *traits)
    key = name_key(word)
    return any(key in name_key(text) for text in texts)


def problems() -> tuple[str, ...]:
    """Return a message for all that could not be read in the user's catalogues, with its file, row and cause."""
    return user.catalogue().problems


def reload() -> None:
    """Read the user's catalogues again. A file that is added, removed or saved anew is noticed without this."""
    user.forget()
