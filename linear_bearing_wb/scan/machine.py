"""What a scan returns: the machine as rigid links, which the user can correct before it is adopted."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Callable, Collection, Iterable, Protocol, Sequence

import FreeCAD as App

from ..axes.doubts import CARRIAGE_DOUBTFUL, CODES, GRAVITY_DOUBTFUL, MOVING_SIDE_DOUBTFUL, gravity_assumed
from ..calc.model import Vec
from ..errors import InputError, triple
from ..freecad_types import DocumentObject, Json
from ..parts.catalogue import plain_twins
from ..scene.bodies import bodies_in
from ..scene.instances import Instance
from ..shapes.lines import as_tuple
from .found import Doubt, Found, FoundBushing, FoundRail, FoundShaft, ProposedAxis

FRAME, CARRIAGE, DRIVE, LEFT_OUT = "frame", "carriage", "drive", "left out"
SHAFTS_TAKEN_TO_MOVE = "The bushings are on the side of the machine's frame, so the shafts are taken to move."


class Described(Protocol):
    """This is anything that can be written into the scan's JSON."""

    def as_dict(self) -> dict[str, Json]:
        """Return the values that go into the scan's JSON."""


@dataclass(frozen=True)
class Link:
    """This is a group of bodies that move as one."""

    name: str = field(compare=False)
    role: str
    bodies: list[Instance] = field(compare=False, repr=False)
    axis: ProposedAxis | None = field(default=None, repr=False)  # of a carriage or a drive


@dataclass(eq=False)
class Machine:
    """This has the axes and the bodies that a scan has sorted, and the way up as a unit vector in the world."""

    axes: list[ProposedAxis] = field(default_factory=list)
    bodies: list[Instance] = field(default_factory=list)  # all of them
    left_out: list[Instance] = field(default_factory=list)  # hidden drafts
    up: Vec = (0.0, 0.0, 1.0)
    is_up_given: bool = False
    adopted: dict[ProposedAxis, DocumentObject] = field(default_factory=dict)  # those that are in the document already
    trees: list[list[ProposedAxis]] = field(default_factory=list)  # the axes of each separate machine
    # The bodies that would move if an axis's other side did.
    other_side: dict[ProposedAxis, list[Instance]] = field(default_factory=dict)


@dataclass(eq=False)
class Scan:
    """This is what a scan has found, with methods to correct it before it is adopted."""

    shafts: list[FoundShaft]  # those that carry a bushing
    problems: list[str]
    _solve: Callable[[], Machine] = field(repr=False)
    rails: list[FoundRail] = field(default_factory=list)
    sightings: Sequence[Described] = ()

    @cached_property
    def machine(self) -> Machine:
        """Return the solved machine. Finding the contacts is slow, so it is done on first use."""
        return self._solve()

    @cached_property
    def axes(self) -> list[ProposedAxis]:
        """Return the proposed axes for the bushings that are in no axis yet."""
        return [axis for axis in self.machine.axes if axis not in self.machine.adopted]

    @property
    def up(self) -> Vec:
        """Return the way up, as a unit vector in the world."""
        return self.machine.up

    @property
    def doubts(self) -> list[Doubt]:
        """Return the scan's doubts, the most important first."""
        found = (doubt for axis in self.axes for doubt in doubts_of(axis))
        return sorted(dict.fromkeys(found), key=lambda doubt: (*CODES, doubt.code).index(doubt.code))

    @property
    def links(self) -> list[Link]:
        """Return the frame, each carriage, each axis's drives, and what is left out. Every body is in exactly one."""
        placed: set[Instance] = set()

        def link(name: str, role: str, bodies: Iterable[Instance], axis: ProposedAxis | None = None) -> Link:
            own = [body for body in dict.fromkeys(bodies_in(bodies)) if body not in placed]
            placed.update(own)
            return Link(name, role, own, axis)

        drives = [
            link(f"{axis.name} drive", DRIVE, (body for drive in axis.drives for body in drive.bodies), axis)
            for axis in self.axes
            if axis.drives
        ]
        carriages = [link(f"{axis.name} carriage", CARRIAGE, self._moving(axis), axis) for axis in self.axes]
        left_out = link("Left out", LEFT_OUT, self.machine.left_out)
        frame = link("Frame", FRAME, self.machine.bodies)
        return [frame, *carriages, *drives, *([left_out] if left_out.bodies else [])]

    def link_of(self, body: Instance) -> Link:
        """Return the link that a body is in."""
        first = bodies_in([body.host or body])[0]
        for link in self.links:
            if first in link.bodies:
                return link
        raise InputError(f"{body.name} is not part of the scanned machine. Scan again.")

    def move(self, bodies: Iterable[Instance], link: Link) -> None:
        """Correct the scan: these bodies, or all those of these objects, belong to that link."""
        guides = {body: found for found in self._guides() for body in found.own_bodies}
        asked = bodies_in(body.host or body for body in bodies)
        moved = dict.fromkeys(body for body in asked if body not in guides)
        if asked and not moved:
            name = guides[asked[0]].name
            raise InputError(f"{name} is a guide, and goes with its side of the axis. Change which side moves instead.")

        for axis in self.axes:
            self._take_from(axis, moved, link)
        self.machine.left_out = [*_without(self.machine.left_out, moved), *(moved if link.role == LEFT_OUT else ())]
        if link.axis is not None and link.role == CARRIAGE:
            link.axis.carriage += moved
        elif link.axis is not None and link.axis.drives:
            link.axis.drives[0].bodies += moved
        if link.role in (FRAME, CARRIAGE):
            self._restack(moved, link.axis)

    def _take_from(self, axis: ProposedAxis, moved: Collection[Instance], link: Link) -> None:
        """Take the bodies off the axis's carriage and drives, and drop the doubts that this answers."""
        sides = self.machine.other_side
        is_under = link.role in (FRAME, CARRIAGE) and link.axis is axis.rides_on
        axis.carriage = _without(axis.carriage, moved)
        sides[axis] = [*_without(sides.get(axis, ()), moved), *(moved if is_under else ())]
        for drive in axis.drives:
            drive.bodies = _without(drive.bodies, moved)
        axis.drives = [drive for drive in axis.drives if drive.bodies or (link.role, link.axis) == (DRIVE, axis)]
        axis.doubts = [
            doubt
            for doubt in axis.doubts
            if doubt.code != CARRIAGE_DOUBTFUL or set(moved).isdisjoint(bodies_in(doubt.bodies))
        ]

    def _restack(self, moved: Collection[Instance], carrier: ProposedAxis | None) -> None:
        """Put an axis on `carrier` if all of its supports have been moved there."""
        under, below = [], carrier
        while below is not None:
            under.append(below)
            below = below.rides_on
        for axis in (axis for axis in self.axes if axis not in under and not axis.shafts_move):
            holders = [holder for shaft in axis.shafts for holder in shaft.holders]
            there = self.links[0].bodies if carrier is None else carrier.carriage
            if any(holder in moved for holder in holders) and all(holder in there for holder in holders):
                _stand_on(axis, carrier)

    def set_up(self, up: Iterable[float]) -> None:
        """Correct the way up, given as a vector in the world."""
        direction = App.Vector(*triple("The way up", up))
        if not direction.Length:
            raise InputError("The way up has no direction. Give one that is not (0, 0, 0).")
        self.machine.up, self.machine.is_up_given = as_tuple(direction / direction.Length), True
        for axis in self.axes:
            axis.doubts = [doubt for doubt in axis.doubts if doubt.code != GRAVITY_DOUBTFUL]

    def set_shafts_move(self, axis: ProposedAxis, shafts_move: bool) -> None:
        """Set which side of the axis moves. On a change, its carriage and its frame swap, with the axes on them."""
        axis.doubts = [doubt for doubt in axis.doubts if doubt.code != MOVING_SIDE_DOUBTFUL]
        if axis.shafts_move == shafts_move:
            return
        if axis.rides_on is not None:
            self.set_shafts_move(axis.rides_on, not axis.rides_on.shafts_move)
        for other in next((tree for tree in self.machine.trees if axis in tree), []):
            if other is not axis and other.rides_on in (None, axis):
                other.rides_on = None if other.rides_on else axis
        sides = self.machine.other_side
        axis.carriage, sides[axis], axis.shafts_move = sides.get(axis, []), axis.carriage, shafts_move
        axis.doubts = [doubt for doubt in axis.doubts if doubt.code == GRAVITY_DOUBTFUL]
        axis.assumptions = [text for text in axis.assumptions if text != SHAFTS_TAKEN_TO_MOVE]

    def confirm(self, doubt: Doubt) -> None:
        """Accept the scan's guess, and remove the doubt about it."""
        for owner in (*self.axes, *self._guides()):
            assert isinstance(owner, (ProposedAxis, Found))
            owner.doubts = [other for other in owner.doubts if other is not doubt]

    def use_plain_bushes(self, bushings: Iterable[FoundBushing] | None = None) -> list[FoundBushing]:
        """Take these bushings, or all, as plain bushes where one of their size exists. Return those that changed."""
        changed = []
        for bushing in (b for shaft in self.shafts for b in shaft.bushings) if bushings is None else bushings:
            plain = next((part for part in (*bushing.choices, *plain_twins(bushing.part)) if part.is_plain), None)
            if plain is not None and not bushing.is_ours:
                bushing.choose(plain)
                changed.append(bushing)
        return changed

    def assumptions_of(self, axis: ProposedAxis) -> list[str]:
        """Return what the scan took for granted on this axis, as sentences."""
        return [*axis.assumptions, *([] if self.machine.is_up_given else [gravity_assumed(self.up)])]

    def as_dict(self, *, axes: bool = False) -> dict[str, Json]:
        """Return the scan as JSON. With `axes`, that includes what moves, which takes longer to find."""
        assumed = [text for found in self._guides() for text in found.assumptions]
        solved: dict[str, Json] = {}
        if axes:
            assumed += [text for axis in self.axes for text in self.assumptions_of(axis)]
            solved["axes"] = [axis.as_dict() for axis in self.axes]
            solved["up"], solved["doubts"] = list(self.up), [doubt.as_dict() for doubt in self.doubts]
        return {
            "shafts": [shaft.as_dict() for shaft in self.shafts],
            "rails": [rail.as_dict() for rail in self.rails],
            **solved,
            "assumptions": list(dict.fromkeys(assumed)),
            "problems": self.problems,
            "seen": [sighting.as_dict() for sighting in self.sightings],
        }

    def _guides(self) -> list[Found]:
        tracks: list[FoundShaft] = [*self.shafts, *self.rails]
        return [*(bushing for track in tracks for bushing in track.bushings), *tracks]

    def _moving(self, axis: ProposedAxis) -> list[Instance]:
        guides: list[Found] = [*(axis.shafts if axis.shafts_move else axis.bushings)]
        for rider in self.axes:
            if rider.rides_on is axis:
                guides += rider.bushings if rider.shafts_move else rider.shafts
        return [*axis.carriage, *(body for found in guides for body in found.own_bodies)]


def _without(listed: Iterable[Instance], moved: Collection[Instance]) -> list[Instance]:
    return [body for body in bodies_in(listed) if body not in moved]


def _stand_on(axis: ProposedAxis, carrier: ProposedAxis | None) -> None:
    rods = [shaft.body for shaft in axis.shafts if shaft.own_bodies]
    if axis.rides_on is not None:
        axis.rides_on.carriage = [body for body in axis.rides_on.carriage if body not in rods]
    axis.rides_on = carrier


def doubts_of(axis: ProposedAxis) -> list[Doubt]:
    """Return the doubts on an axis, with those on its shafts and bearings."""
    guides: list[Found] = [*axis.shafts, *axis.bushings]
    return [*axis.doubts, *(doubt for found in guides for doubt in found.doubts)]
