"""What a scan was not sure of. An adopted axis warns of each until the user corrects or confirms it.

Each is a line of JSON in the axis's `Doubts`, with the setting that it was raised on. It stands for as long as that
setting does, so an undo brings it back, and no object's name is in it that a paste or a merge could change.
"""

from __future__ import annotations

import json
from typing import Iterable

from .. import kinds
from ..calc.findings import WARNING, Finding
from ..calc.model import Vec
from ..freecad_types import DocumentObject, Json
from ..scene.members import references_in
from .guideway import guideway_of
from .shafts import Track

GRAVITY_DOUBTFUL = "gravity_doubtful"
CARRIAGE_DOUBTFUL = "carriage_doubtful"
MOVING_SIDE_DOUBTFUL = "moving_side_doubtful"
SUPPORT_DOUBTFUL = "support_doubtful"
CODES = (MOVING_SIDE_DOUBTFUL, GRAVITY_DOUBTFUL, CARRIAGE_DOUBTFUL, SUPPORT_DOUBTFUL)  # the most at stake first
OWN_DOUBTS = (GRAVITY_DOUBTFUL, SUPPORT_DOUBTFUL)  # these do not bear on an axis that carries this one

MORE, FEWER = "more", "fewer"  # parts in the carriage
ONE_END = "one end"  # stands for as long as a shaft has all its supports to one side of its bushings
_ANSWERS = {"gravity": GRAVITY_DOUBTFUL, "shafts_move": MOVING_SIDE_DOUBTFUL}
_GRAVITY = "Gravity is taken to act along "


def direction_name(direction: Iterable[float]) -> str:
    """Return a unit vector as text, such as "+Z" or "(0.71, 0, 0.71)"."""
    shares = list(direction)
    for name, share in zip("XYZ", shares):
        if abs(share) > 0.99999:
            return f"{'+' if share > 0 else '-'}{name}"
    return f"({', '.join(f'{round(share, 2) + 0.0:g}' for share in shares)})"


def gravity_assumed(up: Vec) -> str:
    """Return the sentence that states the assumed direction of gravity, given the unit vector that points up."""
    return f"{_GRAVITY}{direction_name(-share for share in up)}."


def is_about_gravity(assumption: str) -> bool:
    """Say whether this is the scan's assumption about the direction of gravity."""
    return assumption.startswith(_GRAVITY)


def is_outdated(assumption: str, gravity: Vec) -> bool:
    """Return whether the assumption states a direction of gravity that the axis no longer has."""
    size = sum(share * share for share in gravity) ** 0.5 or 1.0
    up = (-gravity[0] / size, -gravity[1] / size, -gravity[2] / size)
    return assumption.startswith(_GRAVITY) and assumption != gravity_assumed(up)


def is_scanned(axis: DocumentObject) -> bool:
    """Return whether the axis was made by a scan."""
    is_adopted = any(hasattr(obj, "SourcePlacement") for obj, _ in references_in(axis.Bushings))
    return is_adopted or bool(getattr(axis, "ScanRecord", "")) or any(map(is_about_gravity, axis.Assumptions))


def record(axis: DocumentObject, code: str, message: str, cure: str = "") -> str:
    """Return a line for `Doubts`, which records the axis's present value of the setting in doubt."""
    return json.dumps(
        {"code": code, "message": message, "cure": cure, "on": _setting(axis, code, cure)}, ensure_ascii=False
    )


def doubt_findings(axis: DocumentObject) -> list[Finding]:
    """Return a warning for each of the scan's doubts that the user has neither corrected nor confirmed."""
    doubts = (doubt for doubt in map(_read, getattr(axis, "Doubts", ())) if doubt and _stands(axis, doubt))
    return [Finding(doubt["code"], WARNING, axis.Label, doubt["message"], axis.Name) for doubt in doubts]


def without(axis: DocumentObject, codes: Iterable[str]) -> list[str]:
    """Return the axis's `Doubts` without those that have these codes."""
    confirmed = set(codes)
    return [line for line in getattr(axis, "Doubts", ()) if _read(line).get("code") not in confirmed]


def left_by(axis: DocumentObject, keywords: Iterable[str]) -> list[str]:
    """Return the axis's `Doubts` after these settings are given. Giving a setting, even unchanged, confirms it."""
    return without(axis, (_ANSWERS[keyword] for keyword in keywords if keyword in _ANSWERS))


def _read(line: str) -> dict[str, Json]:
    try:
        doubt = json.loads(line)
        on = [float(value) for value in doubt["on"]]
        return {"code": str(doubt["code"]), "message": str(doubt["message"]), "cure": doubt["cure"], "on": on}
    except (ValueError, TypeError, KeyError):
        return {"code": CARRIAGE_DOUBTFUL, "message": line, "cure": "", "on": []} if line.strip() else {}


def _setting(axis: DocumentObject, code: str, cure: str) -> list[float]:
    if code == GRAVITY_DOUBTFUL:
        return [round(share, 4) for share in axis.Gravity]
    if code == MOVING_SIDE_DOUBTFUL:
        return [float(axis.ShaftsMove)]
    if code == SUPPORT_DOUBTFUL and cure != FEWER:
        return [sum(len(track.supports) for track in guideway_of(axis).tracks)]
    if code in (CARRIAGE_DOUBTFUL, SUPPORT_DOUBTFUL):
        return [len(references_in(axis.Carriage)), sum(kinds.kind_of(load) == kinds.MASS for load in axis.Loads)]
    return []


def _is_held_at_one_end(track: Track) -> bool:
    places = [track.line.along(bushing.placement.Base) for bushing in track.bushings]
    if not places or not track.supports:
        return False
    return max(support.end for support in track.supports) < min(places) or min(
        support.start for support in track.supports
    ) > max(places)


def _stands(axis: DocumentObject, doubt: dict[str, Json]) -> bool:
    then, now = doubt["on"], _setting(axis, doubt["code"], doubt["cure"])
    if len(then) != len(now):
        return True
    if doubt["cure"] == ONE_END:
        return any(map(_is_held_at_one_end, guideway_of(axis).tracks))
    if len(now) != 2:  # anything but a carriage's counts
        return bool(then == now)
    has_more, has_fewer = now[0] > then[0], now[0] < then[0]
    is_cured = {MORE: has_more or now[1] > then[1], FEWER: has_fewer}.get(doubt["cure"], has_more or has_fewer)
    return not is_cured
