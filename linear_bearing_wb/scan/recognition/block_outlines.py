"""Which guide block a body is, by its outline: one box, or a steel body with its end caps and seals."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

import FreeCAD as App
import numpy as np

from ...axes.bearing_pieces import bearing_pieces
from ...calc.arrays import Array
from ...freecad_types import Placement
from ...parts.part import Part
from ...scene.instances import Instance
from ...scene.scene import Scene
from ...shapes import tolerances as tol
from ...shapes.cylinders import as_drawn, corners_in, corners_of, seen_from
from ...shapes.faces import faces_of
from ...shapes.surfaces import flat_faces
from .names import name_of, with_hint
from .profile_rails import hole_places
from .sizes import Match, ranked

UP = App.Vector(0, 1, 0)


class BlockOutline(NamedTuple):
    """This is a body as seen from a rail's `foot`: x is across from the rail's middle, y up from its foot, and z along
    it.

    `low` and `high` bound it in mm, without the screws and nipples that stand out of it.
    """

    body: Instance
    foot: Placement
    low: Array
    high: Array

    @property
    def length(self) -> float:
        """Return the length along the rail, in mm."""
        return float(self.high[2] - self.low[2])

    def placement_of(self, part: Part) -> Placement:
        """Return where one of the workbench's own blocks would be in its place."""
        middle = float(self.low[2] + self.high[2]) / 2
        return moved(self.foot, 0, part.dimensions["rail_height_mm"] / 2, middle)


def moved(placement: Placement, x: float, y: float, z: float) -> Placement:
    """Return the placement moved along its own axes, in mm."""
    return placement.multiply(App.Placement(App.Vector(x, y, z), App.Rotation()))


def main_corners(body: Instance) -> Array:
    """Return the corners of the body's large flat faces, [corner, 3] in its own frame."""

    def measured() -> Array:
        faces = [(face.OuterWire.Length, face) for face, _ in flat_faces(as_drawn(body.geometry).Faces)]
        least = tol.MAIN_FACE_SHARE * max((length for length, _ in faces), default=0.0)
        points = [tuple(corner.Point) for length, face in faces if length >= least for corner in face.Vertexes]
        return np.array(points) if points else corners_of(body)

    return body.geometry.remember(main_corners, measured)


def outline_of(body: Instance, foot: Placement) -> BlockOutline:
    """Measure a body that has corners, from the foot of a rail."""
    corners = seen_from(foot, body, main_corners(body))
    return BlockOutline(body, foot, corners.min(axis=0), corners.max(axis=0))


def block_matches(scene: Scene, outline: BlockOutline, parts: Sequence[Part]) -> list[Match]:
    """Return those of the parts that the body could be, with the end caps and seals beside it. The best is first."""
    sections = [(part, off) for part in parts for off in [_section_misfit(outline, part)] if off is not None]
    holes = hole_places(outline.body, outline.body.placement.inverse().multiply(outline.foot)) if sections else []
    matches = []
    for part, off in sections:
        pieces = bearing_pieces(scene, outline.placement_of(part), part)
        others = (corners_in(piece, outline.foot) for piece in pieces if piece is not outline.body)
        ends = [
            outline.low[2],
            outline.high[2],
            *(z for at in others if np.ptp(at[:, 0]) > part.bore for z in at[:, 2]),
        ]
        misfit = _length_misfit(outline.length, max(ends) - min(ends), part)
        if misfit is not None:
            matches.append(Match(part, off + misfit + _hole_misfit(holes, part), UP))
    return with_hint(ranked(matches), name_of(outline.body)) if matches else []


def fused_blocks(body: Instance, foot: Placement, parts: Sequence[Part]) -> Iterator[tuple[BlockOutline, list[Match]]]:
    """Yield the blocks that are drawn in one piece with their carriage, told by their undersides."""
    corners = corners_in(body, foot)
    x, y, _ = corners.T
    by_place: dict[tuple[float, float], list[Match]] = {}
    for part in parts:
        half, gap = part.dimensions["width_mm"] / 2, part.dimensions["gap_mm"]
        is_level = np.abs(y - gap) <= tol.TOUCHING
        edges = (-half, half, -part.bore / 2, part.bore / 2)
        if all((is_level & (np.abs(x - edge) <= tol.BLOCK_SIDE)).any() for edge in edges):
            for start, end in _undersides(body, foot, part):
                misfit = _length_misfit(end - start, end - start, part)
                if misfit is not None:
                    by_place.setdefault((start, end), []).append(Match(part, misfit, UP))
    for (start, end), matches in by_place.items():
        yield BlockOutline(body, foot, np.array([0, 0, start]), np.array([0, 0, end])), ranked(matches)


def _undersides(body: Instance, foot: Placement, part: Part) -> list[tuple[float, float]]:
    """Return where along the rail the body has the underside of this block, as (start, end) in mm."""
    faces = faces_of(body.geometry, foot.inverse().multiply(body.placement))
    half, gap = part.dimensions["width_mm"] / 2, part.dimensions["gap_mm"]
    is_level = np.maximum(np.abs(faces.low[:, 1] - gap), np.abs(faces.high[:, 1] - gap)) <= tol.TOUCHING
    is_under = is_level & (np.abs(faces.high[:, 0] - half) <= tol.BLOCK_SIDE)
    stretches: list[tuple[float, float]] = []
    for start, end in sorted(zip(faces.low[is_under, 2].tolist(), faces.high[is_under, 2].tolist())):
        if stretches and start <= stretches[-1][1] + tol.SAME_SIZE:
            stretches[-1] = stretches[-1][0], max(stretches[-1][1], end)
        else:
            stretches.append((start, end))
    return stretches


def _section_misfit(block: BlockOutline, part: Part) -> float | None:
    """Return by how many mm the sides and top differ from the part's, or None if the body cannot be that part."""
    (left, bottom, _), (right, top, _), size = block.low, block.high, part.dimensions
    sides = max(abs(left + size["width_mm"] / 2), abs(right - size["width_mm"] / 2))
    above = abs(top - size["total_height_mm"])
    # One that is true to size may have been placed by eye.
    is_shifted = abs(right - left - size["width_mm"]) <= 2 * tol.SAME_SIZE and max(sides, above) <= tol.SLIP
    is_in_place = sides <= tol.BLOCK_SIDE and above <= tol.MISPLACED
    is_astride = -tol.SAME_SIZE <= bottom <= size["rail_height_mm"] + tol.SAME_SIZE
    return float(sides + above) if (is_in_place or is_shifted) and is_astride else None


def _length_misfit(body: float, overall: float, part: Part) -> float | None:
    whole = part.length or 0.0
    steel, tolerance = part.dimensions.get("body_length_mm", whole), max(tol.SLIP, tol.BLOCK_LENGTH_SHARE * whole)
    if body < steel - tolerance:
        return None
    misfits = [abs(overall - whole) / 2] * bool(abs(overall - whole) <= tolerance)
    misfits += [abs(body - steel) / 2 + tol.BODY_ALONE] * bool(abs(body - steel) <= tolerance / 2)
    return min(misfits, default=None)


def _hole_misfit(holes: list[tuple[float, float]], part: Part) -> float:
    """Return by how many mm the pitch of the holes differs from the part's.

    A short block is as long as a long one's steel body, so the holes tell them apart.
    """
    along, pitch = [z for x, z in holes if abs(x) > tol.MISPLACED], part.dimensions.get("hole_pitch_z_mm")
    return 0.0 if len(along) < 4 or pitch is None else min(abs(max(along) - min(along) - pitch) / 2, tol.SLIP)
