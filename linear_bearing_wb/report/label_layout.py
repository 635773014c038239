"""Where labels go in a view: clear of each other, off the machine, near what they point at. All in pixels.

FreeCAD draws a label's line to its lower left corner, and keeps the label's size whatever the zoom.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Sequence

import numpy as np

from ..calc.arrays import Array
from .projection import CELL, View

Mask = Any  # an array of booleans

GAP = 4
# Labels close in on each other as the view is zoomed out. Where there is room, they are spaced for this much of it.
ROOMY = 1.3
REACH = 700  # the farthest that a label goes from its point, each way
STEP = 8
SHORTLIST = 200  # places whose lines are examined: the best of all, and as many from a coarser grid
COARSER = 4
ROUNDS = 3
# What a place costs, in pixels of line
ON_THE_MACHINE = 900.0  # for all of the label
LINE_THROUGH_LABEL = 700.0
LINES_CROSS = 45.0
OUT_OF_SIGHT = 1e6


@dataclass(frozen=True, eq=False)
class Tag:
    point: Array
    size: Array
    corner: Array | None = None  # where it is now, if it should stay there
    is_pinned: bool = False  # stays even where it covers another
    may_hide: bool = False


def misplaced(tags: Sequence[Tag]) -> list[int]:
    """The tags that have no place, or that overlap a pinned or an earlier one."""
    sheet = _Sheet(tags, 1.0)
    return [i for i in range(len(tags)) if i not in sheet.corners]


def lay_out(tags: Sequence[Tag], view: View, covered: Array) -> list[Array | None]:
    """Each tag's lower left corner, or None where there is no room and it may hide. Earlier tags choose first."""
    places = {i: _Places(tags[i], view, covered) for i in misplaced(tags)}
    sheet = _Sheet(tags, ROOMY)
    if not all(sheet.place(i, places[i]) for i in places):
        sheet = _Sheet(tags, 1.0)
        for i in places:
            sheet.place(i, places[i])
    # The first to choose did not know where the others would go.
    for i in [i for i in places if i in sheet.corners] * (ROUNDS - 1):
        sheet.place(i, places[i])
    return [sheet.corners.get(i) for i in range(len(tags))]


class _Places:
    """A grid of places for one tag's corner, and what each costs whatever the other tags do."""

    def __init__(self, tag: Tag, view: View, covered: Array) -> None:
        (x, y), (width, height) = tag.point, tag.size
        # All tags share one grid, so that they line up.
        self.xs, self.ys = xs, ys = [np.arange(-REACH, REACH, STEP) + at // STEP * STEP for at in (x, y)]
        # Part of the line to a label on the left lies under that label.
        self.costs = np.hypot((xs + width / 3 - x)[:, None], ys + height / 3 - y)

        columns, rows = (np.arange(count) * CELL for count in covered.shape)
        across = _shared(xs - CELL, width + 2 * CELL, columns, CELL)
        upward = _shared(ys - CELL, height + 2 * CELL, rows, CELL)
        self.costs += ON_THE_MACHINE * np.sqrt(across @ covered @ upward.T / (width * height))

        hides_its_point = np.outer(
            abs(xs + width / 2 - x) < width / 2 + CELL, abs(ys + height / 2 - y) < height / 2 + CELL
        )
        self.costs[hides_its_point] = np.inf
        if view.shows(tag.point):
            fits_across = (xs >= GAP) & (xs + width + GAP <= view.width)
            fits_upward = (ys >= GAP) & (ys + height + GAP <= view.height)
            self.costs += OUT_OF_SIGHT * ~np.outer(fits_across, fits_upward)


class _Sheet:
    """The tags that have a place so far."""

    def __init__(self, tags: Sequence[Tag], spacing: float) -> None:
        self.tags, self.spacing = tags, spacing
        self.points = np.array([tag.point for tag in tags])
        self.sizes = np.array([tag.size for tag in tags])
        self.corners: dict[int, Array] = {}
        for i, tag in sorted(enumerate(tags), key=lambda item: not item[1].is_pinned):
            if tag.corner is not None and (
                tag.is_pinned or not self._taken(i, tag.corner[:1], tag.corner[1:], 1.0, 0).any()
            ):
                self.corners[i] = tag.corner

    def place(self, i: int, places: _Places) -> bool:
        """Move a tag to its best place, and say whether that is in sight."""
        before = self.corners.pop(i, None)
        costs = np.where(self._taken(i, places.xs, places.ys, self.spacing, GAP), np.inf, places.costs)
        is_in_sight = bool(costs.min() < OUT_OF_SIGHT)
        if not is_in_sight and before is None and self.tags[i].may_hide:
            return False
        columns, rows = np.concatenate([_cheapest(costs), COARSER * _cheapest(costs[::COARSER, ::COARSER])], axis=1)
        corners = np.stack([places.xs[columns], places.ys[rows]], axis=1)
        totals = costs[columns, rows] + self._tangles(i, corners)
        self.corners[i] = corners[totals.argmin()]
        return is_in_sight

    def _others(self) -> tuple[Array, Array, Array]:
        others = list(self.corners)
        return self.points[others], np.array(list(self.corners.values())).reshape(-1, 2), self.sizes[others]

    def _taken(self, i: int, xs: Array, ys: Array, spacing: float, gap: float) -> Mask:
        """[x, y]: whether the tag would overlap another there."""
        _, corners, sizes = self._others()
        own, theirs = self.sizes[i] * spacing + gap, sizes * spacing + gap
        across = _shared(xs, own[0], corners[:, 0], theirs[:, 0])
        return across @ _shared(ys, own[1], corners[:, 1], theirs[:, 1]).T > 0

    def _tangles(self, i: int, corners: Array) -> Array:
        points, theirs, sizes = self._others()
        point, own = self.points[i], corners[:, None]
        through = 1.0 * _enters(point, own, theirs, sizes) + _enters(points, theirs, own, self.sizes[i])
        crossing = _parts(point, own, points, theirs) & _parts(points, theirs, point, own)
        costs: Array = (LINE_THROUGH_LABEL * through + LINES_CROSS * crossing).sum(axis=1)
        return costs


def _cheapest(costs: Array) -> Any:
    """[2, place]: the columns and rows of the shortlist."""
    return np.array(np.unravel_index(np.argpartition(costs.ravel(), SHORTLIST)[:SHORTLIST], costs.shape))


def _shared(starts: Array, length: float, others: Array, lengths: Array | float) -> Array:
    """[start, other]: the length that two intervals have in common."""
    first = starts[:, None]
    shared: Array = np.maximum(np.minimum(first + length, others + lengths) - np.maximum(first, others), 0.0)
    return shared


def _enters(start: Array, end: Array, corner: Array, size: Array) -> Mask:
    """Whether a line passes through a rectangle."""
    along = np.where(end == start, 1e-9, end - start)
    low, high = (corner - GAP - start) / along, (corner + size + GAP - start) / along
    near, far = np.minimum(low, high).clip(0, 1), np.maximum(low, high).clip(0, 1)
    return np.maximum(near[..., 0], near[..., 1]) < np.minimum(far[..., 0], far[..., 1])


def _parts(start: Array, end: Array, a: Array, b: Array) -> Mask:
    """Whether a line, produced both ways, runs between two points."""
    along = end - start
    first, second = (along[..., 0] * (p - start)[..., 1] - along[..., 1] * (p - start)[..., 0] for p in (a, b))
    return first * second < 0
