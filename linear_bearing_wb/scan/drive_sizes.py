"""The sizes of a drawn belt or screw, and the part that they suggest."""

from __future__ import annotations

from collections import Counter
from typing import Iterator, NamedTuple, Sequence

import numpy as np

from ..calc.arrays import Array
from ..calc.rounding import figure
from ..freecad_types import Json
from ..parts.belts import timing_belts
from ..parts.screws import SFU, catalogue_screws
from ..shapes import tolerances as tol
from .graph.bodies import Bodies
from .graph.flexible import Spindle

_NARROWEST = 2.9  # mm, of any belt
_NOMINAL = 0.6  # mm by which a drawn width or diameter may miss its nominal size
_ONE_RUN = 1.5  # a belt that is drawn no longer than this many times its reach does not come back
_TURNS_A_CORNER = 100.0  # mm that a belt reaches across the travel, at least, if it runs round the machine
_USUAL_BELT, _T8_DIAMETER = "GT2", 8.0


class DriveProposal(NamedTuple):
    """This has the settings that a scan proposes for an axis's belts or screws, and its assumptions."""

    settings: dict[str, Json]  # by the keywords of `set_axis`
    assumptions: list[str]


class _DrawnBelt(NamedTuple):
    number: int  # of its first body
    width: float
    length: float
    reach: float  # along the travel
    turns_a_corner: bool


def proposed_belt(bodies: Bodies, belts: Sequence[Sequence[int]], direction: Array) -> DriveProposal:
    """Measure the belt of each drive, given as the numbers of its bodies, and propose one for all of them."""
    drawn = [[piece for piece in _pieces(bodies, belt, direction) if piece] for belt in belts]
    pieces = [piece for belt in drawn for piece in belt]
    if not pieces:
        return DriveProposal({}, [])
    width = min(piece.width for piece in pieces)
    length, is_corexy = _belt_length(drawn)
    notes = []
    if length < _ONE_RUN * max(piece.reach for piece in pieces):
        length *= 2
        notes.append("Only one run of the belt is drawn, so the scan took it for a loop of twice that length.")
    if is_corexy:
        notes.append("Two belts turn a corner, so the scan took the machine for a CoreXY.")
    name, taken = _usual_belt(width)
    notes.insert(0, f"The belt is drawn {figure(width)} mm wide, and is {figure(length, 4)} mm long. {taken}")
    return DriveProposal({"belt": name, "belt_length": round(length), "corexy": is_corexy}, notes)


def _belt_length(drawn: list[list[_DrawnBelt]]) -> tuple[float, bool]:
    """Return the length in mm of the longest belt, and whether two belts turn a corner, as those of a CoreXY do."""
    round_the_machine = {piece for belt in drawn for piece in belt if piece.turns_a_corner}
    if len(round_the_machine) > 1:
        return max(piece.length for piece in round_the_machine), True
    return max(sum(piece.length for piece in belt) for belt in drawn), False


def _usual_belt(width: float) -> tuple[str | None, str]:
    """Return the name of the usual belt of this width in mm, or None, and a sentence that says so."""
    fitting = [belt for belt in timing_belts() if abs((belt.width or 0.0) - width) <= _NOMINAL]
    name = next((belt.name for belt in fitting if belt.series == _USUAL_BELT), None)
    if name:
        return name, f"The scan took it for {name}, the usual belt of that width."
    others = f", such as {' or '.join(belt.name for belt in fitting)}" if fitting else ""
    return None, f"Choose its type{others}."


def _pieces(bodies: Bodies, belt: Sequence[int], direction: Array) -> list[_DrawnBelt | None]:
    """Return the measured pieces of one belt.

    A belt is a few long strips, or else drawn tooth by tooth.
    """
    strips = [number for number in belt if bodies.size[number].max() > tol.WIDEST_BELT]
    return [_strip(bodies, number, direction) for number in strips] or [*_of_teeth(bodies, list(belt), direction)]


def _strip(bodies: Bodies, number: int, direction: Array) -> _DrawnBelt | None:
    """Measure a belt that is one body. The faces of its back and its teeth together are twice its length."""
    faces = bodies.faces(number)
    extents = faces.high - faces.low
    found = _width_among(extents, direction)
    if found is None:
        return None
    axis, width = found
    sides = np.flatnonzero(np.abs(extents[:, axis] - width) < tol.SAME_SIZE)
    spans = np.linalg.norm(np.delete(extents[sides], axis, axis=1), axis=1)
    is_tooth = spans <= tol.LARGEST_TOOTH
    smooth = sum(faces.faces[side].Area for side in sides[~is_tooth]) / width
    # The outline of teeth is longer than the belt, so they count for no more than the smooth back.
    toothed = min(float(spans[is_tooth].sum()), smooth)
    reach = float(bodies.size[number] @ np.abs(direction))
    length = max((smooth + toothed) / 2, reach)
    return _DrawnBelt(number, width, length, reach, _turns_a_corner(bodies, [number], direction))


def _of_teeth(bodies: Bodies, teeth: list[int], direction: Array) -> Iterator[_DrawnBelt]:
    """Measure belts that are drawn tooth by tooth. Two belts that touch edge to edge are separated by their level."""
    found = _width_among(bodies.size[teeth], direction)
    if found is None:
        return
    axis, width = found
    centres = (bodies.low[teeth] + bodies.high[teeth]) / 2
    levels = np.round((centres[:, axis] - centres[0, axis]) / width)
    for level in np.unique(levels):
        own, points = np.array(teeth)[levels == level].tolist(), centres[levels == level]
        if len(own) >= tol.FEWEST_TEETH:
            samples = points[:: len(own) // 20]
            pitch = float(np.median([np.sort(np.linalg.norm(points - point, axis=1))[1] for point in samples]))
            reach = float(np.ptp(points @ direction)) + pitch
            yield _DrawnBelt(
                own[0], width, max(pitch * len(own), reach), reach, _turns_a_corner(bodies, own, direction)
            )


def _width_among(extents: Array, direction: Array) -> tuple[int, float] | None:
    """Return the coordinate axis and the size in mm of the most common belt width among box sizes [box, 3]."""
    counts = Counter(
        (axis, round(float(size), 1))
        for axis in np.flatnonzero(np.abs(direction) < 0.5).tolist()
        for size in extents[:, axis]
        if _NARROWEST <= size <= tol.WIDEST_BELT
    )
    return counts.most_common(1)[0][0] if counts else None


def _turns_a_corner(bodies: Bodies, numbers: list[int], direction: Array) -> bool:
    low, high = bodies.around(numbers)
    return bool(((high - low) * (np.abs(direction) < 0.5)).max() > _TURNS_A_CORNER)


def free_length(bodies: Bodies, spindle: Spindle, holders: Sequence[int], nut: Array) -> float:
    """Return the screw's length in mm between the supports on either side of the nut, or else between its ends."""
    middle, at = spindle.centre @ spindle.direction, nut @ spindle.direction
    starts, ends = bodies.reach(holders, spindle.direction)
    first = max([middle - spindle.length / 2, *ends[ends < at]])
    last = min([middle + spindle.length / 2, *starts[starts > at]])
    return float(last - first)


def proposed_screw(diameter: float, free: float, overall: float) -> DriveProposal:
    """Propose the usual screw of this diameter, with its lengths in mm. A drawing does not tell its lead."""
    usual = {screw.diameter: f"{SFU}{screw.diameter:g}" for screw in catalogue_screws() if screw.series == SFU}
    usual[_T8_DIAMETER] = "T8"
    name = next((name for size, name in usual.items() if abs(size - diameter) <= _NOMINAL), None)
    taken = f" The scan took it for {name}, the usual screw of that size." if name else ""
    settings: dict[str, Json] = {"screw": name} if name else {"screw_diameter": round(diameter, 1)}
    settings.update(screw_length=round(free), screw_overall_length=round(overall))
    note = f"The screw is drawn {figure(diameter)} mm thick, with a free length of {figure(free, 4)} mm.{taken}"
    return DriveProposal(settings, [note])
