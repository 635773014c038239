"""A link of a machine as it is drawn: its solids and the joints between them, in world coordinates and mm."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass
from typing import Union

import numpy as np

from ....parts.beds import ListedSection
from ....parts.frame_materials import FrameMaterial
from ...arrays import Array

REFERENCE = -1  # in place of a solid's index: the floor, or the rigid part of a carriage

_CORNERS = np.array(list(itertools.product((-0.5, 0.5), repeat=3)))


@dataclass(frozen=True, eq=False)
class OrientedBox:
    """A box with its `centre` [3], its right-handed unit `axes` as rows [3, 3], and its `size` [3] along those."""

    centre: Array
    axes: Array
    size: Array

    @property
    def corners(self) -> Array:
        """Its corners [8, 3]."""
        corners: Array = self.world(_CORNERS * self.size)
        return corners

    def local(self, points: Array) -> Array:
        """Return the points [..., 3] as seen from its centre, along its axes."""
        local: Array = (points - self.centre) @ self.axes.T
        return local

    def world(self, points: Array) -> Array:
        """Return the world coordinates of points [..., 3] that are given from its centre, along its axes."""
        world: Array = self.centre + points @ self.axes
        return world

    def nearest(self, points: Array) -> Array:
        """Return, for each of the points [..., 3], the nearest point of the box."""
        return self.world(np.clip(self.local(points), -self.size / 2, self.size / 2))

    def distance(self, points: Array) -> Array:
        """Return the distance of each of the points [..., 3] from the box, which is 0 inside it."""
        distances: Array = np.linalg.norm(self.nearest(points) - points, axis=-1)
        return distances


@dataclass(frozen=True, eq=False)
class BarForm:
    """The form of a solid with one section along the first axis of its box.

    The `outline` [segment, end, 2] runs round the section and its holes, in the box's second and third coordinates.
    With `listed` figures, the outline is only the outer size of an extrusion.
    """

    outline: Array
    listed: ListedSection | None = None


@dataclass(frozen=True, eq=False)
class PlateForm:
    """The form of a flat solid. The `outline` [segment, end, 2] is in the first two coordinates of its box."""

    outline: Array
    thickness: float


Form = Union[BarForm, PlateForm, None]


@dataclass(frozen=True, eq=False)
class Solid:
    """One solid of a link. With a `form` it is a member, which bends; without one it is rigid."""

    name: str
    key: str
    box: OrientedBox
    material: FrameMaterial
    kg: float
    form: Form = None
    mass_key: str = ""  # of the axis's mass that includes it, where that is another key
    added_kg: float = 0.0  # by a stiffer section than the drawn one
    rail: str = ""  # the part number, for a rail
    is_bearing: bool = False  # a bushing or a block, whose deflection its own axis accounts for
    is_shaft: bool = False  # a guide shaft that joins two parts of the link
    bed_of: str | None = None  # the key of the axis whose `bed` setting gives its section
    is_on_floor: bool = False
    drawn_form: Form = None  # of a member that is rigid because it lies all over on something rigid
    held_span: float | None = None  # mm between the two points that hold a bed, where no supports are drawn
    guess: str = ""  # what its material or section is only guessed to be, such as "aluminium"
    softest: float = 1.0  # how many times as flexible as that guess it may be
    stands_for: str = ""  # the extrusion that it may stand for, if it is a plain bar of that size


@dataclass(frozen=True, eq=False)
class RigidJoint:
    """A rigid connection between two solids, given by their indices, all over the `patch` where they touch."""

    first: int
    second: int  # may be REFERENCE
    patch: OrientedBox


@dataclass(frozen=True)
class FrameDoubt:
    """Something about a link that had to be guessed or could not be read."""

    code: str
    name: str
    key: str
    message: str
    softest: float = math.inf  # how many times as flexible the machine may be on that account


@dataclass(frozen=True, eq=False)
class DrawnLink:
    """All that is fixed together and moves as one: the frame of a machine, or a carriage.

    Through the joints, every solid is connected to the REFERENCE.
    """

    solids: tuple[Solid, ...] = ()
    joints: tuple[RigidJoint, ...] = ()
    attached: tuple[Solid, ...] = ()  # those that carry no load from guide to floor, and only add their mass
    doubts: tuple[FrameDoubt, ...] = ()
    is_frame: bool = False  # its REFERENCE is the floor

    @property
    def members(self) -> list[Solid]:
        """The solids that bend."""
        return [solid for solid in self.solids if solid.form is not None]

    def index_of(self, key: str) -> int | None:
        """Return the index of the solid with this key, or None."""
        return next((index for index, solid in enumerate(self.solids) if key and solid.key == key), None)

    def neighbours_of(self, index: int) -> list[int]:
        """Return the indices of the solids that are joined to this one, and REFERENCE if that is."""
        pairs = ((joint.first, joint.second) for joint in self.joints)
        return sorted({first + second - index for first, second in pairs if index in (first, second)})


def nearest_solids(solids: tuple[Solid, ...], points: Array) -> list[int]:
    """Return the index of the nearest solid for each of the points [n, 3]. Of two as near, it is the smaller."""
    distances = np.array([solid.box.distance(points).round(1) + 1e-6 * solid.box.size.sum() for solid in solids])
    return [int(index) for index in distances.argmin(axis=0)]


def point_patch(point: Array) -> OrientedBox:
    """Return the patch of a joint that connects two solids at one point."""
    return OrientedBox(point, np.eye(3), np.zeros(3))
