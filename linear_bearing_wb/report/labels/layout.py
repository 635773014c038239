"""Where labels go in a view: clear of each other, off the machine, near what they point at. All in pixels.

FreeCAD draws a label's line to its lower left corner, and keeps the label's size whatever the zoom.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Container, Sequence

import numpy as np

from ...calc.arrays import Array, Indices, Mask
from .projection import CELL, View

GAP = 4
# Labels close in on each other as the view is zoomed out. Where there is room, they are spaced for this much of it.
ROOMY = 1.3
COMFORTABLE = 0.3  # the share of the window that they then take up at most
REACH = 700  # the farthest that a label goes from its point, each way
STEP = 8
SHORTLIST = 200  # places whose lines are examined: the best of all, and as many from a coarser grid
COARSER = 4
ROUNDS = 3
MANY = 45  # labels; more are not worth a second round
# What a place costs, in pixels of line
ON_THE_MACHINE = 900.0  # for all of the label
LINE_THROUGH_LABEL = 700.0
LINES_CROSS = 45.0
OUT_OF_SIGHT = 1e6


@dataclass(frozen=True, eq=False)
class Tag:
    """A label to be placed: the point that it refers to and its size, both [2] in pixels."""

    point: Array
    size: Array
    corner: Array | None = None  # where it is now, if it should stay there
    is_pinned: bool = False  # stays even where it covers another
    may_hide: bool = False


def misplaced(tags: Sequence[Tag]) -> list[int]:
    """Return the indices of the tags that have no place, or that overlap a pinned or an earlier one."""
    corners = np.array([(np.nan, np.nan) if tag.corner is None else tag.corner for tag in tags])
    ends = corners + [tag.size for tag in tags]
    begins_before = (corners[:, None, 0] < ends[:, 0]) & (corners[:, None, 1] < ends[:, 1])
    overlaps = begins_before & begins_before.T
    stays = np.array([tag.is_pinned for tag in tags])
    for i, tag in enumerate(tags):
        stays[i] = tag.is_pinned or (tag.corner is not None and not (overlaps[i] & stays).any())
    return [i for i in range(len(tags)) if not stays[i]]


def lay_out(tags: Sequence[Tag], view: View, covered: Array) -> list[Array | None]:
    """Return each tag's lower left corner, or None where there is no room and it may hide.

    Earlier tags choose first.
    """
    totals = np.pad(covered.cumsum(axis=0).cumsum(axis=1), ((1, 0), (1, 0)))
    places = {i: _Places(tags[i], view, totals) for i in misplaced(tags)}
    area = sum(tag.size.prod() for tag in tags if view.shows(tag.point))
    spacing = min(math.sqrt(COMFORTABLE * view.width * view.height / (area or 1.0)), ROOMY)
    sheet = _Sheet(tags, places, spacing)
    if spacing <= 1 or not all(sheet.place(i, places[i]) for i in places):
        sheet = _Sheet(tags, places, 1.0)
        for i in places:
            sheet.place(i, places[i])
    # The first to choose did not know where the others would go.
    for i in [i for i in places if i in sheet.corners] * (ROUNDS - 1 if len(tags) <= MANY else 0):
        sheet.place(i, places[i])
    return [sheet.corners.get(i) for i in range(len(tags))]


class _Places:
    """A grid of places for one tag's corner, and what each costs whatever the other tags do."""

    def __init__(self, tag: Tag, view: View, totals: Array) -> None:
        """`totals` counts the covered cells to the left of and below each corner of a cell."""
        (x, y), (width, height) = tag.point, tag.size
        # All tags share one grid, so that they line up.
        self.xs, self.ys = xs, ys = [np.arange(-REACH, REACH, STEP) + at // STEP * STEP for at in (x, y)]
        # Part of the line to a label on the left lies under that label.
        self.costs = np.hypot((xs + width / 3 - x)[:, None], ys + height / 3 - y)

        left, right = (_cell(edge, totals.shape[0]) for edge in (xs - CELL, xs + width + CELL))
        bottom, top = (_cell(edge, totals.shape[1]) for edge in (ys - CELL, ys + height + CELL))
        strips = totals[right] - totals[left]
        self.costs += ON_THE_MACHINE * np.sqrt((strips[:, top] - strips[:, bottom]) * CELL**2 / (width * height))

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

    def __init__(self, tags: Sequence[Tag], to_place: Container[int], spacing: float) -> None:
        self.tags, self.spacing = tags, spacing
        self.points = np.array([tag.point for tag in tags])
        self.sizes = np.array([tag.size for tag in tags])
        self.corners = {i: tag.corner for i, tag in enumerate(tags) if tag.corner is not None and i not in to_place}

    def place(self, i: int, places: _Places) -> bool:
        """Move a tag to its best place, and say whether that is in sight."""
        before = self.corners.pop(i, None)
        costs = np.where(self._taken(i, places.xs, places.ys), np.inf, places.costs)
        is_in_sight = bool(costs.min() < OUT_OF_SIGHT)
        if not is_in_sight and before is None and self.tags[i].may_hide:
            return False
        if np.isinf(costs.min()):
            _, corners, sizes = self._others()
            self.corners[i] = np.array([self.points[i, 0], (corners + sizes)[:, 1].max() + GAP])  # above them all
            return False
        columns, rows = np.concatenate([_cheapest(costs), COARSER * _cheapest(costs[::COARSER, ::COARSER])], axis=1)
        corners = np.stack([places.xs[columns], places.ys[rows]], axis=1)
        totals = costs[columns, rows] + (self._tangles(i, corners) if is_in_sight else 0.0)
        self.corners[i] = corners[totals.argmin()]
        return is_in_sight

    def _others(self) -> tuple[Array, Array, Array]:
        others = list(self.corners)
        return self.points[others], np.array(list(self.corners.values())).reshape(-1, 2), self.sizes[others]

    def _taken(self, i: int, xs: Array, ys: Array) -> Mask:
        """[x, y]: whether the tag would come too near another there."""
        _, corners, sizes = self._others()
        first, last = corners - self.sizes[i] * self.spacing - GAP, corners + sizes * self.spacing + GAP
        columns, rows = xs.searchsorted([first[:, 0], last[:, 0]]), ys.searchsorted([first[:, 1], last[:, 1]])
        taken = np.zeros((len(xs), len(ys)), dtype=bool)
        for left, right, bottom, top in zip(*columns, *rows):
            taken[left:right, bottom:top] = True
        return taken

    def _tangles(self, i: int, corners: Array) -> Array:
        points, theirs, sizes = self._others()
        point, own = self.points[i], corners[:, None]
        through = 1.0 * _enters(point, own, theirs, sizes) + _enters(points, theirs, own, self.sizes[i])
        crossing = _parts(point, own, points, theirs) & _parts(points, theirs, point, own)
        costs: Array = (LINE_THROUGH_LABEL * through + LINES_CROSS * crossing).sum(axis=1)
        return costs


def _cheapest(costs: Array) -> Indices:
    """[2, place]: the columns and rows of the shortlist."""
    return np.array(np.unravel_index(np.argpartition(costs.ravel(), SHORTLIST)[:SHORTLIST], costs.shape))


def _cell(pixels: Array, count: int) -> Indices:
    return np.clip(np.round(pixels / CELL), 0, count - 1).astype(int)


def _enters(start: Array, end: Array, corner: Array, size: Array) -> Mask:
    """Whether a line passes through a rectangle."""
    enters, leaves = np.zeros(1), np.ones(1)
    for k in (0, 1):
        along = end[..., k] - start[..., k]
        per_pixel = 1 / np.where(along, along, 1e-9)
        low = (corner[..., k] - GAP - start[..., k]) * per_pixel
        high = low + (size[..., k] + 2 * GAP) * per_pixel
        enters, leaves = np.maximum(enters, np.minimum(low, high)), np.minimum(leaves, np.maximum(low, high))
    return enters < leaves


def _parts(start: Array, end: Array, a: Array, b: Array) -> Mask:
    """Whether a line, produced both ways, runs between two points."""
    along = end - start
    x, y = start[..., 0], start[..., 1]
    first, second = (along[..., 0] * (p[..., 1] - y) - along[..., 1] * (p[..., 0] - x) for p in (a, b))
    return first * second < 0
