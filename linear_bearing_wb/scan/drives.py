"""The belts and screws that drive an axis, and where they act on its carriage."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..calc.arrays import Array
from ..shapes import tolerances as tol
from ..shapes.faces import CYLINDER
from ..shapes.touching import PARALLEL
from .drive_sizes import DriveProposal, free_length, proposed_belt, proposed_screw
from .found import BELT, SCREW
from .graph.cut import Groups
from .graph.flexible import Spindle
from .graph.guides import across
from .graph.links import RigidLinks, SlidingJoint
from .graph.parting import CutContacts

_ALONG = 0.35  # of the shafts' length, that a drive reaches at least
_STICKS_OUT = 0.2  # of the shafts' length, beyond the carriage
_CLAMPED = 1.5  # mm between a belt and its clamp
_APART = 40.0  # mm between two drives, at least
_THREADED = 20  # faces


class DrawnDrive(NamedTuple):
    """This is a belt or screw: its kind, where it acts in the machine's frame in mm, and the numbers of its bodies."""

    kind: str
    at: Array
    numbers: list[int]


class DriveFinder:
    """This finds the belts and screws that drive each axis of a machine."""

    def __init__(self, links: RigidLinks, parted: list[CutContacts]) -> None:
        self._links, self._graph, self._bodies = links, links.graph, links.graph.bodies
        self._cut: dict[int, dict[int, Array]] = {}
        for one, other, touch in (contact for each in parted for contact in each.contacts):
            self._cut.setdefault(one, {})[other] = self._cut.setdefault(other, {})[one] = touch.at

    def of(self, joint: SlidingJoint, moving: list[int]) -> tuple[list[DrawnDrive], set[int]]:
        """Return up to two drives of an axis, and the `moving` bodies that in fact stay behind with those drives."""
        spindles, belts = self._candidates(joint, moving)
        solid = set(moving) - {number for belt in belts for number in belt}
        suspects = {*(belt[0] for belt in belts), *(spindle.number for spindle in spindles)}
        behind = set() if joint.shafts_move else self._release(joint, suspects.intersection(moving), solid - suspects)
        solid -= behind
        belts = [belt for belt in belts if belt[0] in behind or belt[0] not in moving]  # the others are flat bars
        screws = [drive for spindle in spindles for drive in self._screw(joint, spindle, solid)]
        return _at_most_two(screws or [d for belt in belts for d in self._belt(joint, belt, solid)], joint), behind

    def _candidates(self, joint: SlidingJoint, moving: list[int]) -> tuple[list[Spindle], list[list[int]]]:
        """Return the long rods and the belts that pass the carriage along its travel."""
        bodies, flexible = self._bodies, self._graph.flexible
        low, high = bodies.around(moving)
        near = [n for n in bodies.within(low - _CLAMPED, high + _CLAMPED) if n not in self._graph.guides.numbers]
        start, end = bodies.reach(near, joint.direction)
        is_long = end - start >= _ALONG * joint.length
        long_ones = [n for n, is_so in zip(near, is_long) if is_so and not self._graph.is_draft(n)]
        spindles = [s for s in map(flexible.spindle, long_ones) if s and abs(s.direction @ joint.direction) > PARALLEL]
        return spindles, [*([number] for number in long_ones if flexible.is_strip(number)), *flexible.toothed]

    def proposal(self, joint: SlidingJoint, drives: list[DrawnDrive], moving: list[int]) -> DriveProposal:
        """Measure an axis's drives, and propose their settings. `moving` are the bodies of its carriage."""
        if not drives or drives[0].kind == BELT:
            return proposed_belt(self._bodies, [drive.numbers for drive in drives], joint.direction)
        screws, carriage = [], set(moving)
        for drive in drives:
            for spindle in filter(None, map(self._graph.flexible.spindle, drive.numbers)):
                is_carried = spindle.number in carriage and joint.shafts_move
                holders = [other for other in self._touched(spindle.number) if (other in carriage) == is_carried]
                screws.append(
                    (2 * spindle.radius, free_length(self._bodies, spindle, holders, drive.at), spindle.length)
                )
        diameters, free_lengths, lengths = zip(*screws)
        return proposed_screw(float(min(diameters)), max(free_lengths), float(max(lengths)))

    def _release(self, joint: SlidingJoint, suspects: set[int], rest: set[int]) -> set[int]:
        """Return the bodies that seem to be on the carriage, but belong to a drive that reaches far beyond it."""
        graph, pieces = self._graph, Groups()
        for one in rest if suspects else ():
            pieces.join(one, *rest.intersection(graph.of(one)))
        guided = {pieces.of(one) for one in rest & graph.guides.numbers}
        touched = {number: {pieces.of(one) for one in rest.intersection(graph.of(number))} for number in suspects}
        # A coupler and its motor hang on one screw. A plate that hangs on several rods is tied to the carriage.
        hung = {n: own - guided - {p for m in suspects - {n} for p in touched[m]} for n, own in touched.items()}
        loose = {piece for own in hung.values() for piece in own}
        start, end = self._bodies.reach((one for one in rest if pieces.of(one) not in loose), joint.direction)
        behind = set()
        for number in suspects:
            (first,), (last,) = self._bodies.reach([number], joint.direction)
            if max(start.min() - first, 0) + max(last - end.max(), 0) >= _STICKS_OUT * joint.length:
                behind |= {number, *(one for one in rest if pieces.of(one) in hung[number])}
        return behind

    def _screw(self, joint: SlidingJoint, spindle: Spindle, solid: set[int]) -> list[DrawnDrive]:
        """Return the rod as a drive if it runs through a nut or a bore on the other side of the axis."""
        bodies, links = self._bodies, self._links
        ends = (spindle.centre + spindle.direction * spindle.length / 2 * side for side in (-1, 1))
        first, last = ends
        near = bodies.within(np.minimum(first, last) - spindle.radius, np.maximum(first, last) + spindle.radius)
        if spindle.number in solid:
            others = [n for n in near if n in links.placed and links.of(n) == links.of(joint.standing)]
        else:
            others = [n for n in near if n in solid]
        touched = self._touched(spindle.number)
        nuts = [n for n in others if (n in touched and spindle.is_mid_way(touched[n])) or self._has_bore(n, spindle)]
        # A plain rod through a bare hole only steadies the carriage. A screw has a nut, a coupler or a motor.
        fittings = [n for n in touched if across(bodies.size[n], np.abs(joint.direction)) <= 18 * spindle.radius]
        is_screw = fittings or len(bodies.faces(spindle.number).faces) > _THREADED
        is_screw = is_screw or across(bodies.size[spindle.number], np.abs(joint.direction)) > 6 * spindle.radius
        if not nuts or not is_screw:
            return []
        start, end = bodies.reach(nuts[:1], spindle.direction)
        along = (start[0] + end[0]) / 2 - spindle.centre @ spindle.direction
        return [DrawnDrive(SCREW, spindle.centre + spindle.direction * along, [spindle.number])]

    def _touched(self, number: int) -> dict[int, Array]:
        """Return where the body touches each other body, including contacts that were cut."""
        return {**self._cut.get(number, {}), **{other: touch.at for other, touch in self._graph.of(number).items()}}

    def _has_bore(self, number: int, spindle: Spindle) -> bool:
        faces = self._bodies.faces(number)
        offsets = np.linalg.norm(np.cross(faces.point - spindle.centre, spindle.direction), axis=1)
        is_round = (faces.kind == CYLINDER) & (np.abs(faces.axis @ spindle.direction) > PARALLEL)
        return bool((is_round & (offsets < 1.5) & (faces.radius < 2 * spindle.radius)).any())

    def _belt(self, joint: SlidingJoint, belt: list[int], solid: set[int]) -> list[DrawnDrive]:
        bodies, first = self._bodies, belt[0]
        if len(belt) > 1:
            low, high = bodies.low[belt], bodies.high[belt]
            if np.ptp(low @ joint.direction) < _ALONG * joint.length:
                return []
            touched = []
        else:
            faces = bodies.faces(first)
            is_strand = np.sort(faces.high - faces.low, axis=1)[:, 1] <= tol.WIDEST_BELT
            low, high = faces.low[is_strand], faces.high[is_strand]
            touched = [(n, at) for n, at in self._touched(first).items() if n in solid]
        points = []
        for number in [n for n, _ in touched] or solid - self._graph.guides.pure:
            start, end = np.maximum(low, bodies.low[number]), np.minimum(high, bodies.high[number])
            is_near = (start <= end + _CLAMPED).all(axis=1)
            if is_near.any():
                points.append((start[is_near] + end[is_near]).mean(axis=0) / 2)
        return [DrawnDrive(BELT, at, belt) for at in points or [at for _, at in touched]]


def _at_most_two(drives: list[DrawnDrive], joint: SlidingJoint) -> list[DrawnDrive]:
    """Merge the drives that are close together across the travel, so that at most two are left."""
    if len(drives) < 2:
        return drives
    pairs = ((a, b) for i, a in enumerate(drives) for b in drives[:i])
    ends = max(pairs, key=lambda pair: across(pair[0].at - pair[1].at, joint.direction))
    groups = [drives]
    if across(ends[0].at - ends[1].at, joint.direction) > _APART:
        nearer = [int(np.argmin([across(d.at - end.at, joint.direction) for end in ends])) for d in drives]
        groups = [[drive for drive, own in zip(drives, nearer) if own == side] for side in (1, 0)]
    return [
        DrawnDrive(
            own[0].kind, np.mean([d.at for d in own], axis=0), list(dict.fromkeys(n for d in own for n in d.numbers))
        )
        for own in groups
    ]
