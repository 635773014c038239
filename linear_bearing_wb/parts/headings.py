"""What a table's headings mean, with each unit from wherever the maker printed it."""

from __future__ import annotations

import re
from itertools import zip_longest
from typing import Sequence

from ..errors import InputError
from .columns import FLAGS, NUMBERS, TEXTS, UnknownColumnError, column, words_of
from .heading_words import without_marks

RATINGS = ("dynamic_rating", "static_rating")
_FORCE_UNIT = re.compile(r"(?<![^\W\d])(N|(?i:kN|daN|kgf|kp|lbf|lbs))(?![^\W\d]| ?[-·*/] ?\w| m+\b)")
_MULTIPLE = re.compile(r"[x×*] ?10|\b10+ ?(\^ ?\d ?|[²³] ?)?(N|kgf|lbf)\b")


def key_of(heading: str) -> str | None:
    """Return the catalogue key that a heading means, or None if it means none."""
    try:
        return column(heading).key
    except InputError:
        return None


def force_units_in(text: str) -> set[str]:
    """Return the units of force that a text names, such as N or kgf."""
    return {unit.lower().replace("n", "N") for unit in _FORCE_UNIT.findall(text)}


def is_unit_row(headings: Sequence[str], cells: Sequence[str]) -> bool:
    """Return whether the row holds the units of the headings: it has no figure, but text where a number belongs."""
    if any(char in "0123456789" for cell in cells for char in _MULTIPLE.sub("", cell.replace("1/mm", ""))):
        return False
    under = [cell for name, cell in zip(headings, cells) if words_of(cell) and _is_figure(name)]
    return any(len(words_of(cell)) <= 2 for cell in under)


def with_units(
    headings: Sequence[str],
    below: Sequence[str],
    above: Sequence[Sequence[str]],
    remarks: str,
    body: Sequence[Sequence[str]],
) -> list[str]:
    """Return each heading with its unit: its own, or that of a row near it, a title, the other rating or its cells."""
    named: list[str] = []
    for heading, unit in zip_longest(headings, below, fillvalue=""):
        is_second_unit = not heading and unit and named and key_of(named[-1]) in NUMBERS
        named.append(_joined(headings[len(named) - 1] if is_second_unit else heading, unit))
    for index, heading in enumerate(named):
        if _lacks_unit(heading):
            units = (_unit_over(row, index, heading) for row in (below, *above))
            named[index] = _joined(heading, next(filter(None, units), ""))
    named = _with_stated_units(named, remarks)
    return [_joined(name, _unit_in_cells(body, i, name)) if _lacks_unit(name) else name for i, name in enumerate(named)]


def _with_stated_units(headings: Sequence[str], remarks: str) -> list[str]:
    """Return the headings, where each that lacks a unit has that of the other rating, or of a title or footnote."""
    named = list(headings)
    beside = force_units_in(" ; ".join(heading for heading in named if key_of(heading) in RATINGS))
    for index, heading in enumerate(named):
        if _is_dimension_c(heading, named):
            named[index] = f"{heading} mm"
        elif key_of(heading) in RATINGS and _lacks_unit(heading):
            stated = beside or force_units_in(remarks)
            if len(stated) > 1 or (not beside and _MULTIPLE.search(remarks)):
                raise InputError(f"the unit of {heading!r} cannot be told from the rest. Write it in the heading.")
            named[index] = _joined(heading, "".join(stated))
        elif _lacks_unit(heading) and re.search(r"\b(units?|dimensions?)\W+(in )?inch", remarks, re.IGNORECASE):
            named[index] = _joined(heading, "in") if key_of(f"{heading} in") else heading
    return named


def _is_dimension_c(heading: str, headings: Sequence[str]) -> bool:
    """Beside a dynamic rating that is headed more fully, a bare C is a letter of the maker's drawing."""
    return heading == "C" and any(other != "C" and key_of(other) == RATINGS[0] for other in headings)


def _unit_in_cells(body: Sequence[Sequence[str]], index: int, heading: str) -> str:
    """Return the unit that every figure of a column is written with, if there is one."""
    figures = (re.fullmatch(r".*\d ?(\D*)", cells[index]) for cells in body if index < len(cells))
    units = {figure[1] for figure in figures if figure}
    unit = units.pop() if len(units) == 1 else ""
    return unit if key_of(f"{heading} {unit}") else ""


def _is_figure(heading: str) -> bool:
    return key_of(heading) in NUMBERS or _needs_unit(heading)


def _needs_unit(heading: str) -> bool:
    """Return whether the heading has no unit and names a quantity that has no default unit, such as a mass."""
    return key_of(heading) is None and any(key_of(f"{heading} {unit}") for unit in ("g", "Nm", "km"))


def _lacks_unit(heading: str) -> bool:
    key = key_of(heading)
    return _needs_unit(heading) or (key in NUMBERS and len(NUMBERS[key]) > 1 and not column(heading).has_unit)


def _joined(heading: str, unit: str) -> str:
    """Return the heading with this unit, unless it is for text or has the unit already."""
    words = words_of(unit.replace('"', "in"))
    if key_of(heading) in (*TEXTS, *FLAGS) or not words or words_of(heading)[-len(words) :] == words:
        return heading
    return f"{heading} {unit}"


def _unit_over(row: Sequence[str], index: int, heading: str) -> str:
    """Return the unit in the row's cell for this column.

    A merged cell is saved as its text, followed by empty cells.
    """
    cell = next((cell for cell in reversed(row[: index + 1]) if cell), "")
    if key_of(heading) in RATINGS and force_units_in(cell):
        if _MULTIPLE.search(cell) or len(force_units_in(cell)) > 1:
            raise InputError(f"the unit of {heading!r} cannot be told from {cell!r}. Write it in the heading.")
        return force_units_in(cell).pop()
    # Only where a unit is written: the "in" or "m" inside a sentence is none.
    ends = re.search(r"[(\[]([^()\[\]]+)[)\]]\W*$|(?:^|: ?|\bin )(\S+)$|\s(mm|inch|inches|g|kg)$", cell)
    unit = next(filter(None, ends.groups())) if ends else ""
    if key_of(heading) in RATINGS and unit.lower() == "kg" and not re.search("load|rating", cell, re.IGNORECASE):
        return ""  # the unit of the mass in the column before
    return unit if unit and key_of(f"{heading} {unit}") and column(f"{heading} {unit}").has_unit else ""


def usable_columns(headings: Sequence[str], problems: list[str]) -> dict[int, str]:
    """Return the known headings by their position, and add the others to `problems`.

    Raises InputError for a doubtful unit.
    """
    headings = _diameters_told_apart(headings)
    known = [key_of(heading) for heading in headings]
    used: dict[int, str] = {}
    for index, heading in enumerate(headings):
        try:
            meaning = column(heading)
        except UnknownColumnError as error:
            if heading:
                problems.append(f"column {index + 1} is ignored: {error}")
            continue
        except InputError as error:
            if key_of(words_of(heading)[0]) in set(known) - {None}:  # "Bore tolerance"
                problems.append(f"column {index + 1} is ignored: {heading!r} is not a catalogue key.")
            elif key_of(f"{heading} g") == "mass":  # a part can be checked without its mass
                problems.append(f"column {index + 1} is ignored: {error}")
            else:
                raise
            continue
        surer = _surer_heading(heading, headings)
        if surer:
            problems.append(f"column {index + 1} is ignored: {surer!r} gives the {meaning.key}, not {heading!r}.")
            continue
        earlier = [other for other in used.values() if key_of(other) == meaning.key]
        if all(column(other).factor != meaning.factor for other in earlier):
            used[index] = heading  # the same figure in another unit is checked against the first
            continue
        twice = f"{earlier[0]!r} and {heading!r} both give the {meaning.key}."
        if meaning.key in NUMBERS:
            raise InputError(twice)
        problems.append(f"column {index + 1} is ignored: {twice}")
    return used


def _surer_heading(heading: str, headings: Sequence[str]) -> str | None:
    """Return a heading that names the same key in the same unit more plainly, as "Model" does beside "Type"."""
    own = column(heading)
    rivals = (other for other in headings if key_of(other) == own.key and column(other).factor == own.factor)
    return next((other for other in rivals if column(other).certainty > own.certainty), None)


def _diameters_told_apart(headings: Sequence[str]) -> list[str]:
    """Return the headings, where the first of two that are both d, or both D, is the bore. Validation checks that."""
    diameters = ("bore", "outer_diameter")
    headings = [without_marks(name) if key_of(name) in diameters else name for name in headings]
    lettered = [i for i, name in enumerate(headings) if words_of(name)[:1] == ["d"] and key_of(name) in diameters]
    if len(lettered) != 2 or len({key_of(headings[index]) for index in lettered}) != 1:
        return list(headings)
    letters = dict(zip(lettered, "dD"))
    return [letters[index] + name[1:] if index in letters else name for index, name in enumerate(headings)]
