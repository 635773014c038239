"""Part numbers as people type them, and the options that a maker's number can carry."""

from __future__ import annotations

import difflib
import re
import unicodedata
from typing import Iterable, NamedTuple

from ..freecad_types import Json

_THK = re.compile(r"(LM[EFKH]?)0?(\d+)([SL]?)(?:(U{0,2})(OP|AJ)?|(OP|AJ)(U{1,2}))")
_BLOCK = re.compile(r"SCS?0?(\d+)(L?)(?:UU)?")
_SUPERBALL = re.compile(r"(L174\d)(\d\d)")
# The count and the length are told apart by the separator between them, so this one reads the text as typed.
_ROTARY = re.compile(r"\W*(FRA?)\W*(\d\d)\W*(UU)?\W*(Z)?(?:\W*([1-9]\d?)\W+([1-9]\d{1,4}))?\W*")
_SEALED = re.compile(r"((?:SMK?|KB|SW|TK|TW|LMB)\d+[SW]?)(U{1,2})")
_SOLD_AS_LMB = re.compile(r"LMB(\d\d?)(U{0,2})")  # in sixteenths of an inch, unlike IKO's own numbers
_RAIL = re.compile(r"(MG[NW])(\d+)R?|([HE]G)R(\d+)R")
_DRYLIN = re.compile(r"(RJ4JP|RJMP|RJM)0?(\d\d?)")
# These three read the text as typed, too.
_ANY_SIZE = re.compile(r"\W*([A-Z]+)[\s-]*" + r"\s*[X×*]\s*".join([r"(\d{1,4}(?:[.,]\d{1,4})?)"] * 3) + r"\W*")
_WHOSE = re.compile(r"([^()]+)\(([^()]+)\)\s*")
_PRELOAD = re.compile(r"(.*\w)\W*(Z[0-9A-Z])\W*")


class NameReading(NamedTuple):
    """The catalogue row that a name stands for, and the fields in which the named part differs from it."""

    row: str
    changes: dict[str, Json]


def _upper(name: str) -> str:
    return unicodedata.normalize("NFKC", name).upper().replace("_", " ")


def name_key(name: str) -> str:
    """Return the name in capitals, without spaces and punctuation."""
    return "".join(filter(str.isalnum, _upper(name)))


def nearest_names(key: str, names: Iterable[str]) -> tuple[str, ...]:
    """Return up to five of the `names` that are most like this `name_key`, the nearest first."""
    by_key = {name_key(name): name for name in names}
    return tuple(by_key[near] for near in difflib.get_close_matches(key[:80], by_key, n=5, cutoff=0.4))


def leading_letters(name: str) -> str:
    """Return the letters that a series' name shares with its parts' names, such as LB for LB-NY and LB20NY."""
    return re.split(r"[^A-Z]", name, maxsplit=1)[0]


def read_name(name: str) -> NameReading:
    """Return the catalogue row that a part number stands for, and the options that the number adds to it."""
    key = name_key(name)
    if match := _THK.fullmatch(key):
        stem = "".join(match.group(1, 2, 3))
        seals = match[4] or match[7] or ""
        cut = f"-{match[5] or match[6]}" if match[5] or match[6] else ""
        return NameReading(name_key(f"{stem}UU{cut}"), {"name": stem + seals + cut, "seals": len(seals)})
    if match := _BLOCK.fullmatch(key):
        return NameReading(f"SC{match[1]}{match[2]}UU", {})
    if match := _SUPERBALL.fullmatch(key):
        return NameReading(f"{match[1]}0{match[2]}", {})
    if rotary := _slide_rotary_name(name):
        return rotary
    if match := _SOLD_AS_LMB.fullmatch(key):
        return read_name(f"SW{match[1]}{match[2]}")
    if match := _SEALED.fullmatch(key):
        return NameReading(match[1], {"name": key, "seals": len(match[2])})
    if match := _RAIL.fullmatch(key):
        return NameReading(f"{match[1] or match[3]}R{match[2] or match[4]}", {})
    if match := _DRYLIN.fullmatch(key):
        return NameReading(f"{match[1]}01{int(match[2]):02}", {})
    return NameReading(key, {})


def _slide_rotary_name(name: str) -> NameReading | None:
    """Read the name of one of NB's slide rotary bushes with its options, such as FR30UUZ-2-300."""
    match = _ROTARY.fullmatch(_upper(name))
    if match is None:
        return None
    series, size, seals, tab, count, length = match.groups("")
    if tab and series != "FR":  # FRA always has the tab, so its name has no letter for it.
        return None
    changes: dict[str, Json] = {"name": series + size + seals + tab, "seals": len(seals)}
    if tab:
        changes["anti_rotation_tab"] = True
    if count:
        changes["name"] += f"-{count}-{length}"
        changes.update(set_count=int(count), set_shaft_length=float(length))
    return NameReading(series + size, changes)


def split_size(name: str) -> tuple[str, float, float, float] | None:
    """Split a name such as BRONZE-8x12x20 into its series, bore, outer diameter and length in mm, or return None."""
    match = _ANY_SIZE.fullmatch(_upper(name)[:80])
    if match is None:
        return None
    bore, outer, length = (float(size.replace(",", ".")) for size in match.group(2, 3, 4))
    return match[1], bore, outer, length


def split_whose(name: str) -> tuple[str, str] | None:
    """Split a name such as HGH30CA (2007) into the part's name and the source of its rating, or return None."""
    match = _WHOSE.fullmatch(name)
    return None if match is None else (match[1], match[2])


def split_preload(name: str) -> tuple[str, str] | None:
    """Split a name such as HGH20CA-ZA into the block's name and its preload class, or return None."""
    match = _PRELOAD.fullmatch(_upper(name)[:80])
    return None if match is None else (match[1], match[2])
