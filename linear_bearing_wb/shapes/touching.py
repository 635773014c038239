"""How two bodies touch, if they do. This is the one definition of touching; both bodies are in one frame."""

from __future__ import annotations

import enum
import math
from typing import TYPE_CHECKING, NamedTuple

import FreeCAD as App
import numpy as np
import Part

from ..calc.arrays import Array
from . import tolerances as tol
from .faces import CYLINDER, OTHER, PLANE, Faces
from .polygons import contains, flattened, shared_area

if TYPE_CHECKING:
    from .faces import Numbers

PARALLEL = 0.9995  # the cosine between two directions that are the same but for rounding
LEAST_GAP = 0.05  # mm. The workbench places its own parts exactly, so a wider gap between them has been opened.
_AMPLE_AREA = 150.0  # mm2: more faces would change little
_MOST_PAIRS = 10
_MOST_FACES = 16
_STEPS = np.linspace(0, 1, 9)[:, None]


class Evidence(enum.Enum):
    """This says what shows that two bodies belong together. Each value is the wording in a message."""

    JOINT = "an Assembly joint"
    GRIP = "a support on the shaft"
    SCREW = "screw holes in line"
    PIN = "a pin or screw in a bore"
    OVERLAP = "faces that lie on each other"
    CLASH = "one part drawn into the other"
    GRAZE = "a light touch"
    # These are not rigid. They only tell which link a part goes with that has no other contact.
    TIP = "a tool's tip or a post"
    BALL_JOINT = "the end of a delta's arm"
    SPACERS = "screw holes in line across a gap"
    COVER = "a plate that lies over it"
    GAP = "a small gap"


class Touch(NamedTuple):
    """This is one contact: its evidence, its place, its area in mm2, and the gap in mm that is drawn there."""

    evidence: Evidence
    at: Array
    area: float = 0.0
    gap: float = 0.0
    axis: Array | None = None  # of a pin; the normal of faces


class Pair:
    """This finds how two bodies touch, from those of their faces that are near each other."""

    def __init__(self, one: Faces, other: Faces, low: Array, high: Array) -> None:
        """Select the faces. `low` and `high` are the corners of the overlap of the two bodies' boxes, in mm."""
        self._one, self._other = one, other
        i, j = (
            one.within(low - tol.SCREW_PLAY, high + tol.SCREW_PLAY),
            other.within(low - tol.SCREW_PLAY, high + tol.SCREW_PLAY),
        )
        near = np.ones((len(i), len(j)), bool)
        for k in range(3):
            near &= one.low[i, k, None] <= other.high[j, k] + tol.SCREW_PLAY
            near &= one.high[i, k, None] >= other.low[j, k] - tol.SCREW_PLAY
        rows, columns = near.nonzero()
        self._i, self._j = i[rows], j[columns]

    def mate(self) -> Touch | None:
        """Return the contact between surfaces that were drawn to fit each other, or None."""
        one, other, i, j = self._one, self._other, self._i, self._j
        alike = (one.kind[i] == other.kind[j]) & (np.abs((one.axis[i] * other.axis[j]).sum(axis=1)) > PARALLEL)
        if not alike.any():
            return None
        i, j = i[alike], j[alike]
        is_flat = one.kind[i] == PLANE
        round_fit = None if is_flat.all() else self._round(i[~is_flat], j[~is_flat])
        if round_fit is not None and round_fit.evidence is not Evidence.CLASH:
            return round_fit
        return (self._flat(i[is_flat], j[is_flat]) if is_flat.any() else None) or round_fit

    def meet(self) -> Touch | None:
        """Return the contact where an edge of one body reaches or crosses a face of the other, or None."""
        if not len(self._i):
            return None
        low, high = self._shared(self._i, self._j)
        likeliest = np.argsort(-(high - low + 2 * tol.SCREW_PLAY).prod(axis=1), kind="stable")
        i, j = self._i[likeliest], self._j[likeliest]
        first = _edges_reach(self._one, i, self._other, j)
        if first is not None and first.evidence is Evidence.CLASH:
            return first
        return _edges_reach(self._other, j, self._one, i) or first or self._free_form(i, j)

    def _shared(self, i: Numbers, j: Numbers) -> tuple[Array, Array]:
        return np.maximum(self._one.low[i], self._other.low[j]), np.minimum(self._one.high[i], self._other.high[j])

    def _round(self, i: Numbers, j: Numbers) -> Touch | None:
        one, other = self._one, self._other
        apart = other.point[j] - one.point[i]
        along = (apart * one.axis[i]).sum(axis=1)
        offset = np.sqrt(np.abs((apart * apart).sum(axis=1) - along**2))
        ours, theirs = one.half_length[i], other.half_length[j]
        start, end = np.maximum(-ours, along - theirs), np.minimum(ours, along + theirs)
        play = np.abs(one.radius[i] - other.radius[j])
        wrap = np.degrees(np.minimum(one.sweep[i], other.sweep[j]))
        in_line = (offset <= tol.SCREW_PLAY) & (play <= 2 * tol.SCREW_PLAY) & (wrap > tol.LEAST_WRAP)
        found = None
        for n in sorted(np.flatnonzero(in_line), key=lambda n: start[n] - end[n])[:_MOST_PAIRS]:
            radius, length = max(one.radius[i[n]], other.radius[j[n]]), end[n] - start[n]
            signs = one.outward_sign(i[n]) + other.outward_sign(j[n])
            axis = one.axis[i[n]]
            at = one.point[i[n]] + axis * (start[n] + end[n]) / 2
            if length > tol.TOUCHING and play[n] <= tol.SCREW_PLAY:
                if not signs:
                    return Touch(Evidence.PIN, at, 2 * math.pi * radius * length, play[n], axis)
                found = Touch(Evidence.CLASH, at)
            elif signs < 0 and radius <= tol.SCREW_RADIUS and abs(length) <= tol.SCREW_PLAY:
                return Touch(Evidence.SCREW, at, axis=axis)
        return found

    def _flat(self, i: Numbers, j: Numbers) -> Touch | None:
        one, other = self._one, self._other
        low, high = self._shared(i, j)
        middle = (low + high) / 2
        ours, theirs = (
            ((middle - f.point[n]) * f.axis[n]).sum(axis=1)[:, None] * f.axis[n] for f, n in ((one, i), (other, j))
        )
        gaps = np.sqrt(((ours - theirs) ** 2).sum(axis=1))
        sides = np.sort(high - low, axis=1)
        most = np.where((gaps <= tol.TOUCHING) & (sides[:, 1] > tol.SAME_SIZE), sides[:, 1] * sides[:, 2], 0.0)
        area, found = 0.0, None
        for n in np.argsort(-most, kind="stable")[:_MOST_PAIRS]:
            if most[n] < max(tol.LEAST_AREA, area / 2) or area > _AMPLE_AREA:
                break
            normal = one.axis[i[n]]
            shared = shared_area(flattened(one.outline(i[n]), normal), flattened(other.outline(j[n]), normal))
            if shared < tol.LEAST_AREA:
                continue
            if (
                one.outward_sign(i[n]) * other.outward_sign(j[n]) * (normal @ other.axis[j[n]]) > 0
            ):  # both on one side of it
                found = found or Touch(Evidence.CLASH, middle[n], shared)
                continue
            area += shared
            if found is None or found.evidence is Evidence.CLASH:
                found = Touch(Evidence.OVERLAP, middle[n], 0.0, gaps[n], normal)
        return found._replace(area=area) if found and area else found

    def _free_form(self, i: Numbers, j: Numbers) -> Touch | None:
        """Return the contact between spline faces, or None.

        Some exporters write every surface as a spline. Only the kernel can measure those.
        """
        one, other = self._one, self._other
        if one.kind.any() and other.kind.any():
            return None
        for ours, theirs in zip(i[:4], j[:4]):
            face = other.faces[theirs].translated(App.Vector(*(other.shift - one.shift)))
            try:
                distance, points, _ = one.faces[ours].distToShape(face)
            except (Part.OCCError, RuntimeError):
                continue
            if distance <= tol.TOUCHING:
                return Touch(Evidence.GRAZE, one.shift + tuple(points[0][0]))
        return None


def _edges_reach(edged: Faces, own: Numbers, faced: Faces, targets: Numbers) -> Touch | None:
    found = None
    for target in list(dict.fromkeys(targets[faced.kind[targets] != OTHER].tolist()))[:_MOST_FACES]:
        segments = np.concatenate([edged.outline(number) for number in own[targets == target][:_MOST_FACES]])
        segments = _clipped(segments, faced.low[target] - tol.SCREW_PLAY, faced.high[target] + tol.SCREW_PLAY)
        if not len(segments):
            continue
        points = segments[:, :1] + (segments[:, 1:] - segments[:, :1]) * _STEPS
        heights, is_over = _heights(faced, target, points)
        is_hit = np.abs(heights) <= tol.TOUCHING
        is_hit[:, 1:] |= heights[:, 1:] * heights[:, :-1] < 0
        rows, steps = np.logical_and(is_hit, is_over).nonzero()
        hits = points[rows, steps]
        if len(hits) and faced.kind[target] == PLANE:
            normal = faced.axis[target]
            inside = contains(flattened(faced.outline(target), normal), flattened(hits, normal))
            rows, hits = rows[inside], hits[inside]
        if len(hits):
            if (heights[rows] * faced.outward_sign(target)).min() < -tol.SCREW_PLAY + 0.05:
                return Touch(Evidence.CLASH, hits.mean(axis=0))
            found = found or Touch(Evidence.GRAZE, hits.mean(axis=0))
    return found


def _heights(faces: Faces, number: int, points: Array) -> tuple[Array, Array]:
    """Return the height in mm of each point above the face's surface, and whether it is within a cylinder's length."""
    apart = points - faces.point[number]
    along = apart @ faces.axis[number]
    if faces.kind[number] != CYLINDER:
        return along, np.ones(along.shape, bool)
    radial = np.sqrt(np.abs((apart * apart).sum(axis=-1) - along**2))
    return radial - faces.radius[number], np.abs(along) <= faces.half_length[number]


def _clipped(segments: Array, low: Array, high: Array) -> Array:
    start, step = segments[:, 0], segments[:, 1] - segments[:, 0]
    safe = np.where(np.abs(step) < 1e-9, 1e-9, step)
    first, last = (low - start) / safe, (high - start) / safe
    enters = np.minimum(first, last).max(axis=1, initial=0.0)
    leaves = np.maximum(first, last).min(axis=1, initial=1.0)
    kept = enters <= leaves
    clipped: Array = start[kept, None] + step[kept, None] * np.stack([enters, leaves], axis=1)[kept, :, None]
    return clipped
