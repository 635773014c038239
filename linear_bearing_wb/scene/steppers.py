"""Stepper motors, told by their square face: one solid, or end caps and a stator with all that is inside them."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

import numpy as np

from ..calc.arrays import Array
from ..parts.tables import table
from ..shapes.cylinders import as_drawn, corners_of
from ..shapes.soundness import measured_solids
from ..shapes.surfaces import flat_faces
from .instances import Instance

# A NEMA size is the width of the face in tenths of an inch. Motors are made and drawn up to 4 % narrower; in mm.
_FACES = {size: (0.958 * 2.54 * size, 1.012 * 2.54 * size) for size in (11, 14, 17, 23, 34)}
_CONNECTOR = 12.0  # mm that a plug may stand out on one side
_SAME_LENGTH = 2.5  # mm
_LEAST_FILL, _SHARP_FILL = 0.3, 0.8  # of its box: a detailed motor is hollow, and one with sharp corners a plain block


class Stepper(NamedTuple):
    """This is a stepper motor, with all the bodies that it is drawn as."""

    nema: int
    length: float  # of its body
    bodies: list[Instance]

    @property
    def is_listed(self) -> bool:
        """Return whether the makers' table has the masses of such motors."""
        lengths = [row["length_mm"] for row in table("steppers") if row["nema"] == self.nema]
        return bool(lengths) and bool(min(lengths) - _SAME_LENGTH <= self.length <= max(lengths) + _SAME_LENGTH)

    @property
    def kg(self) -> float:
        """Return the mass in kg, interpolated linearly between the makers' mean masses at the listed lengths."""
        rows = np.array([(row["length_mm"], row["mass_g"]) for row in table("steppers") if row["nema"] == self.nema])
        lengths = np.unique(rows[:, 0])
        means = [rows[np.abs(rows[:, 0] - length) <= _SAME_LENGTH, 1].mean() for length in lengths]
        return float(np.interp(self.length, lengths, means)) / 1000

    @property
    def volume(self) -> float:
        """Return the volume of its bodies, in mm3."""
        return sum(solid.volume for body in self.bodies for solid in body.geometry.measure(measured_solids))


class _Slice(NamedTuple):
    """This is a body with a motor's section, in its shape's frame."""

    nema: int
    ends: Array  # the two ends of its axis
    has_cut_corners: bool


def steppers_among(bodies: Sequence[Instance]) -> list[Stepper]:
    """Return the stepper motors that some of these bodies make up."""
    slices = [(body, own) for body in bodies for own in [_slice_of(body)] if own is not None]
    found: list[Stepper] = []
    taken: set[Instance] = set()
    for body, own in slices:
        if body not in taken:
            stepper = _stepper_from(body, own, slices, [each for each in bodies if each not in taken])
            if stepper is not None:
                found.append(stepper)
                taken.update(stepper.bodies)
    return found


def _in_world(body: Instance, points: Array) -> Array:
    matrix = np.reshape(body.placement.toMatrix().A, (4, 4))
    moved: Array = points @ matrix[:3, :3].T + matrix[:3, 3]
    return moved


def _stepper_from(
    first: Instance, own: _Slice, slices: list[tuple[Instance, _Slice]], bodies: list[Instance]
) -> Stepper | None:
    origin, tip = _in_world(first, own.ends)
    end, face = float(np.linalg.norm(tip - origin)), _FACES[own.nema][1]
    axis = (tip - origin) / end

    def seen(points: Array) -> tuple[Array, Array]:
        return (points - origin) @ axis, np.linalg.norm(np.cross(points - origin, axis), axis=1)

    # A mounting plate may have the section too, but not the cut corners.
    alike = [seen(_in_world(body, s.ends)) for body, s in slices if s.has_cut_corners and own.has_cut_corners]
    start, end = _with_those_in_line(end, alike)
    is_listed = Stepper(own.nema, float(end - start), []).is_listed
    # If no table lists its length, only its cut corners tell a motor from a block.
    if not is_listed and not (own.has_cut_corners and 0.4 * face <= end - start <= 2.5 * face):
        return None

    def is_inside(body: Instance) -> bool:
        if body.geometry.bounds.DiagonalLength > 5 * face or not body.box.overlaps(first.box.grown(end - start)):
            return False
        along, offsets = seen(_in_world(body, corners_of(body)))
        is_within = len(along) and offsets.max() <= 0.75 * face and start < np.median(along) < end
        return bool(is_within and np.ptp(along) <= end - start + face)

    inside = [body for body in bodies if body is first or is_inside(body)]
    stepper = Stepper(own.nema, float(end - start), inside)
    fill = stepper.volume / (_FACES[own.nema][0] ** 2 * stepper.length)
    return stepper if fill >= (_LEAST_FILL if own.has_cut_corners and is_listed else _SHARP_FILL) else None


def _with_those_in_line(length: float, slices: list[tuple[Array, Array]]) -> tuple[float, float]:
    """Return the start and end, in mm, of a slice together with the slices that adjoin it on the same axis."""
    start, end = 0.0, length
    for along, offsets in sorted(slices, key=lambda each: np.abs(each[0]).min()):
        if offsets.max() < 1 and along.min() <= end + 1 and along.max() >= start - 1:
            start, end = min(start, along.min()), max(end, along.max())
    return start, end


def _slice_of(body: Instance) -> _Slice | None:
    bounds = body.geometry.bounds
    middle = sorted((bounds.XLength, bounds.YLength, bounds.ZLength))[1]
    # A turned motor has a loose box, and one with a lead screw for its shaft a long one.
    if middle < _FACES[11][0] or middle > 2 * _FACES[34][1]:
        return None
    return body.geometry.remember(_slices, lambda: min(_slices(body), key=lambda each: each[0], default=(0, None))[1])


def _slices(body: Instance) -> Iterator[tuple[float, _Slice | None]]:
    """Yield each direction in which the body has a motor's section, after its error in mm."""
    corners, directions = corners_of(body), _flat_directions(body)
    for x, z in ((x, z) for x in directions for z in directions if abs(x @ z) < 1e-3):
        y = np.cross(z, x)
        xs, ys, zs = corners @ x, corners @ y, corners @ z
        face = float(np.ptp(xs))
        nema = next((size for size, (least, most) in _FACES.items() if least <= face <= most), None)
        if nema is None or not -0.3 <= np.ptp(ys) - face <= _CONNECTOR:
            continue
        sides = ys[np.abs(xs - (xs.min() + xs.max()) / 2) > face / 2 - 0.1]
        middle = np.array([xs.min() + xs.max(), sides.min() + sides.max()]) / 2
        flat = np.abs(np.column_stack([xs, ys]) - middle)
        levels = zs[(np.hypot(*flat.T) > 0.48 * face) & (flat.max(axis=1) <= face / 2 + 0.2)]
        if len(levels) and np.ptp(levels) > 1:
            ends = np.array([x * middle[0] + y * middle[1] + z * level for level in (levels.min(), levels.max())])
            is_cut = bool(flat.min(axis=1).max() < face / 2 - 0.5)
            yield abs(float(np.ptp(ys)) - face) + _CONNECTOR * (not is_cut), _Slice(nema, ends, is_cut)


def _flat_directions(body: Instance) -> list[Array]:
    directions: list[Array] = []
    for _, axis in flat_faces(as_drawn(body.geometry).Faces[:400]):
        normal = np.array(tuple(axis))
        if len(directions) < 12 and all(abs(normal @ other) < 0.9999 for other in directions):
            directions.append(normal)
    return directions
