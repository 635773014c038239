"""Tells whether a body is a bar of one section or a flat plate, and measures its outline.

It works on a triangle mesh of the body, which numpy cuts far faster than the kernel cuts a solid.
"""

from __future__ import annotations

from typing import NamedTuple

import MeshPart
import numpy as np
import Part

from ..calc.arrays import Array
from ..calc.structure.frame.solids import BarForm, Form, OrientedBox, PlateForm
from ..freecad_types import Shape

SHORTEST_MEMBER = 50.0  # mm; anything smaller is a bracket or a fastener
SLENDER, STUBBY = 4.0, 1.5  # length over width: from the first a body is tried as a bar first, from the second at all
FLAT = 3.0  # the least width of a plate, and the least length of a bar, over its thickness
SAME_AREA = 0.25  # the share by which a hole or a notch may change a bar's section
FULL_SECTION = 0.6  # of each side of its box: the least that a bar's section reaches, which leaves room for a boss
WANDERING = 0.2  # of a bar's width: how far the centroid of its section may stray from a straight line
SOLID_PLATE, FILLED_PLATE = 0.5, 0.15  # of its box: a plate's least mean thickness, and its least area
_MOST_FACES = 4000
_DEFLECTION, _ANGLE = 0.05, 0.4  # mm and radians by which the mesh may cut inside a curve
_DIRECTIONS_TRIED = 8
_BAR_CUTS = np.array([-0.413, -0.291, -0.137, 0.0173, 0.151, 0.277, 0.409])  # uneven, so as to miss a row of holes
_PLATE_CUTS = np.array([-0.37, 0.013, 0.37])


class Prism(NamedTuple):
    """A body's tight box, in the frame of its shape and with its longest side first, its volume, and its form."""

    box: OrientedBox
    volume: float
    form: Form


def prism_of(shape: Shape) -> Prism | None:
    """Return what a shape is, with a form of None if it is neither bar nor plate; None if it cannot be meshed."""
    triangles = _triangles(shape)
    if triangles is None:
        return None
    box = _tight_box(triangles)
    local = box.local(triangles)
    volume = abs(float(np.linalg.det(local).sum())) / 6
    length, width, thickness = box.size.tolist()
    form: Form = None
    if length >= SHORTEST_MEMBER and length >= FLAT * thickness and thickness > 0:
        form = _as_bar(local, box) if length >= SLENDER * width else None
        form = form or (_as_plate(local, box, volume) if width >= FLAT * thickness else None)
        form = form or (_as_bar(local, box) if STUBBY * width <= length < SLENDER * width else None)
    return Prism(box, volume, form)


def _triangles(shape: Shape) -> Array | None:
    """Return the mesh [triangle, corner, 3]."""
    if shape.isNull() or not shape.Solids or shape.countElement("Face") > _MOST_FACES:
        return None
    try:
        # A copy, because meshing leaves its triangles in the shape, where they would be drawn.
        mesh = MeshPart.meshFromShape(Shape=shape.copy(), LinearDeflection=_DEFLECTION, AngularDeflection=_ANGLE)
    except (Part.OCCError, RuntimeError):
        return None
    points, corners = mesh.Topology
    return np.array([(p.x, p.y, p.z) for p in points])[np.array(corners)] if corners else None


def _tight_box(triangles: Array) -> OrientedBox:
    """Return the smallest of the boxes that lie square to two of the body's largest flat sides."""
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    areas = np.linalg.norm(normals, axis=1)
    sides: list[Array] = []
    while areas.max() > 1e-6 and len(sides) < _DIRECTIONS_TRIED:
        cosines = normals @ normals[areas.argmax()] / np.maximum(areas * areas.max(), 1e-30)
        is_parallel = (np.abs(cosines) > 1 - 1e-6) & (areas > 0)
        sides.append(np.sign(cosines[is_parallel]) @ normals[is_parallel])
        areas = np.where(is_parallel, 0.0, areas)
    first, *others = (
        side / np.linalg.norm(side) for side in sorted(sides, key=lambda s: -np.linalg.norm(s)) or np.eye(3)
    )
    across = [np.cross(first, other) for other in (*others, *np.eye(3))]
    seconds = [each / np.linalg.norm(each) for each in across if np.linalg.norm(each) > 0.1]
    points = triangles.reshape(-1, 3)
    boxes = [np.array([first, second, np.cross(first, second)]) for second in seconds]
    volumes = np.array([np.ptp(points @ axes.T, axis=0).prod() for axes in boxes])
    axes = boxes[int(np.argmax(volumes <= 1.001 * volumes.min()))]
    axes = axes[np.argsort(-np.ptp(points @ axes.T, axis=0).round(2), kind="stable")]
    axes[2] = np.cross(axes[0], axes[1])
    low, high = (points @ axes.T).min(axis=0), (points @ axes.T).max(axis=0)
    return OrientedBox((low + high) / 2 @ axes, axes, (high - low).round(3))


def _cut(triangles: Array, level: float) -> Array:
    """Return the outline [segment, end, 2] where the first coordinate has this value, running round the material."""
    is_above = triangles[..., 0] > level
    crossed = triangles[is_above.any(axis=1) & ~is_above.all(axis=1)]
    following, is_above = np.roll(crossed, -1, axis=1), crossed[..., 0] > level
    ends = []
    for leaves in (is_above & ~np.roll(is_above, -1, axis=1), ~is_above & np.roll(is_above, -1, axis=1)):
        start, end = crossed[leaves], following[leaves]
        ends.append((start + (end - start) * ((level - start[:, :1]) / (end - start)[:, :1]))[:, 1:])
    outline: Array = np.stack(ends, axis=1).round(4)
    return outline


def _area_and_centroid(outline: Array) -> tuple[float, Array]:
    doubled = outline[:, 0, 0] * outline[:, 1, 1] - outline[:, 1, 0] * outline[:, 0, 1]
    total = float(doubled.sum())
    return abs(total) / 2, doubled @ outline.sum(axis=1) / (3 * total or 1.0)


def _as_bar(triangles: Array, box: OrientedBox) -> BarForm | None:
    """Return the middling one of several sections, if most of them are like it."""
    outlines = [_cut(triangles, share * box.size[0]) for share in _BAR_CUTS]
    areas, centroids = map(np.array, zip(*map(_area_and_centroid, outlines)))
    usual = int(np.argsort(areas.round(2), kind="stable")[len(areas) // 2])
    is_alike = np.abs(areas - areas[usual]) <= SAME_AREA * areas[usual]
    is_alike &= np.linalg.norm(centroids - centroids[usual], axis=1) <= WANDERING * box.size[1]
    if areas.min() <= 0 or 2 * is_alike.sum() <= len(areas):
        return None
    # A beam in one piece with its legs has one section for most of its length too.
    return (
        BarForm(outlines[usual])
        if (np.ptp(outlines[usual], axis=(0, 1)) >= FULL_SECTION * box.size[1:]).all()
        else None
    )


def _as_plate(triangles: Array, box: OrientedBox, volume: float) -> PlateForm | None:
    """Return the largest of a few cuts along the plate, with the thickness that gives the body its volume."""
    outlines = [_cut(np.roll(triangles, 1, axis=-1), share * box.size[2]) for share in _PLATE_CUTS]
    area, outline = max(((_area_and_centroid(each)[0], each) for each in outlines), key=lambda pair: pair[0])
    is_plate = area >= FILLED_PLATE * box.size[0] * box.size[1] and volume >= SOLID_PLATE * area * box.size[2]
    return PlateForm(outline, min(round(volume / area, 3), float(box.size[2]))) if is_plate else None
