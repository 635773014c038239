"""Names for an axis's parts by their place, such as "front left bushing", as seen in the Front view with up on top."""

from __future__ import annotations

import re
from collections import Counter
from typing import Dict, NamedTuple, Sequence

import numpy as np

from ..calc.arrays import Array
from ..calc.model import AxisModel, Bushing, Vec, titled
from ..calc.result import AxisResult

SAME_PLACE = 2.0  # mm
UP, BACK, RIGHT = range(3)  # in the order that the words are said
_ENDS = {UP: ("lower", "upper"), BACK: ("front", "rear"), RIGHT: ("left", "right")}
NOUNS = ("bushing", "block", "shaft", "rail", "support")
_MIDDLE = "middle"
_Place = Dict[int, str]  # a word for each direction in which the part differs from the others of its kind


class _Named(NamedTuple):
    key: str
    known_as: tuple[str, ...]  # in findings
    name: str


def part_names(result: AxisResult, with_axis: bool = False) -> dict[str, str]:
    """Return the name of each bearing, shaft, rail and support of an axis, by the part's key."""
    prefix = f"{result.name}, " if with_axis else ""
    return {part.key: prefix + part.name for part in _named(result.model)}


def machine_part_names(result: AxisResult) -> dict[str, str]:
    """Return `part_names`, and also the names of the other axes' parts, such as "upper left block of X"."""
    machine = result.model.machine if result.model else None
    models = [axis.model for axis in machine.axes.values()] if machine else []
    others = {part.key: f"{part.name} of {model.name}" for model in models for part in _named(model) if part.key}
    return {**others, **part_names(result)}


def name_of(result: AxisResult, key: str, otherwise: str = "") -> str:
    """Return one part's name with a capital letter, or `otherwise` if the axis has no part with this key."""
    return capitalised(part_names(result).get(key, "")) or otherwise


def capitalised(text: str) -> str:
    """Return the text with its first letter as a capital, and the rest unchanged."""
    return text[:1].upper() + text[1:]


def renamed(text: str, result: AxisResult) -> str:
    """Return a finding's message with each part named by its place."""
    parts = _named(result.model)
    owners = Counter(old for part in parts for old in set(part.known_as))
    names = {old: part.name for part in parts for old in part.known_as if old and owners[old] == 1}
    if not names:
        return text
    pattern = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))

    def new_name(found: re.Match[str]) -> str:
        before = text[: found.start()]
        if not before or before.endswith(". "):
            return f"The {names[found.group()]}"
        # A part that its user calls "shaft" must not rename the word in "a thicker shaft".
        return found.group() if found.group().isalpha() and found.group().islower() else f"the {names[found.group()]}"

    return re.sub(rf"(?<![\w-])(?:{pattern})(?![\w-]|\.\w)", new_name, text)


def _named(model: AxisModel | None) -> list[_Named]:
    if model is None:
        return []
    turn = _to_directions(model)
    along = int(abs(turn[0]).argmax())
    count = len(model.shafts)
    tracks = [(0.0, s.y, s.z) for s in model.shafts] + [(0.0, rail.y, rail.z) for rail in model.rails]
    of_bushings = [_track_of(tracks, count, bushing) for bushing in model.bushings]
    across = _across(np.array(tracks) @ turn, along)

    def along_track(track: int, xs: Sequence[float]) -> list[_Place]:
        return [{**across[track], along: word} for word in _words([x * turn[0, along] for x in xs], along)]

    parts = []
    for track, place in enumerate(across):
        bushings = [bushing for bushing, on in zip(model.bushings, of_bushings) if on == track]
        for bushing, at in zip(bushings, along_track(track, [b.center[0] for b in bushings])):
            noun = "block" if bushing.shaft is None else "bushing"
            parts.append(_Named(bushing.key, (bushing.name, titled(bushing.name, bushing.part)), _said(at, noun)))
        if count <= track < count + len(model.rails):
            rail = model.rails[track - count]
            parts.append(_Named(rail.key, (rail.name, titled(rail.name, rail.part)), _said(place, "rail")))
        elif track < count:
            shaft = model.shafts[track]
            parts.append(_Named(shaft.key, (shaft.name,), _said(place, "shaft")))
            supports = [support for support in shaft.supports if support.part is not None]
            for support, at in zip(supports, along_track(track, [s.center for s in supports])):
                parts.append(_Named(support.key, (support.name,), _said(at, "support")))
    return _numbered_where_alike(parts)


def _to_directions(model: AxisModel) -> Array:
    """Return the rotation [3, 3] from the model's axes to up, back and right.

    Up is the world's axis that lies most nearly against gravity.
    """
    gravity = np.array(model.frame.world_vector(model.gravity))
    vertical = int(abs(gravity).argmax()) if gravity.any() else 2
    up, right = np.eye(3)[vertical] * (-1 if gravity[vertical] > 0 else 1), np.eye(3)[int(vertical == 0)]
    frame = np.array([model.frame.x, model.frame.y, model.frame.z])
    turn: Array = frame @ np.array([up, np.cross(up, right), right]).T
    return turn


def _track_of(tracks: list[Vec], shafts: int, bushing: Bushing) -> int:
    """Return the index of a bearing's shaft or rail. The line of a rail that is not drawn is added to `tracks`."""
    if bushing.shaft is not None:
        return bushing.shaft
    if bushing.rail is not None:
        return shafts + bushing.rail
    point = bushing.center
    for index, (_, y, z) in enumerate(tracks):
        if index >= shafts and abs(y - point[1]) + abs(z - point[2]) < SAME_PLACE:
            return index
    tracks.append((0.0, point[1], point[2]))
    return len(tracks) - 1


def _across(points: Array, along: int) -> list[_Place]:
    """Return the place of each shaft or rail: one word where that tells them apart, and otherwise two."""
    directions = sorted(set(_ENDS) - {along}, key=lambda direction: -np.ptp(points[:, direction]))
    words = {direction: _words(points[:, direction].tolist(), direction) for direction in directions}
    if len(set(words[directions[0]])) == len(points):
        del words[directions[1]]
    return [{direction: each[i] for direction, each in words.items()} for i in range(len(points))]


def _words(values: Sequence[float], direction: int) -> list[str]:
    ordered = sorted(values)
    steps = [high for low, high in zip(ordered, ordered[1:]) if high - low > SAME_PLACE]
    low, high = _ENDS[direction]
    words = [low, *[_MIDDLE] * (len(steps) - 1), high] if steps else [""]
    return [words[sum(value >= step for step in steps)] for value in values]


def _said(place: _Place, noun: str) -> str:
    return " ".join([*dict.fromkeys(word for _, word in sorted(place.items()) if word), noun])


def _numbered_where_alike(parts: list[_Named]) -> list[_Named]:
    counts = Counter(part.name for part in parts)
    seen: Counter[str] = Counter()
    numbered = []
    for part in parts:
        seen[part.name] += 1
        numbered.append(part._replace(name=f"{part.name} {seen[part.name]}") if counts[part.name] > 1 else part)
    return numbered
