"""Lists the bodies of a carriage, and measures the gaps between them and its guides."""

from __future__ import annotations

import itertools
from typing import Callable, Iterable, Sequence

import numpy as np

from ..calc.arrays import Array
from ..scene.bodies import bodies_in, bodies_of_marker, body_of
from ..scene.instances import Instance
from ..shapes.tolerances import SCREW_PLAY
from .guideway import Guideway

CLOSE = 2.0  # mm: bodies that are this near to each other almost touch


def drawn_bodies(parts: Iterable[Instance]) -> list[Instance]:
    """Return the bodies of these parts. An adopted part gives those of the geometry that it stands for."""
    drawn = (
        [part] if part.host is None else bodies_of_marker(part) or [body_of(part.host, part.source.SourceShell)]
        for part in parts
    )
    return list(dict.fromkeys(bodies_in(itertools.chain.from_iterable(drawn))))


def moving_bodies(guideway: Guideway) -> tuple[list[Instance], list[Instance]]:
    """Return the bodies of the guides that move, and the other bodies of the carriage."""
    runs = [*guideway.shafts, *(rail.instance for rail in guideway.rails)]
    guides = drawn_bodies(runs if guideway.shafts_move else guideway.bushings)
    return guides, [body for body in drawn_bodies(guideway.carriage) if body not in guides]


def box_gaps(ones: Sequence[Sequence[float]], others: Sequence[Sequence[float]]) -> Array:
    """Return the distances in mm between two lists of boxes, as an array [one, other]."""
    a, b = (np.array(boxes, dtype=float).reshape(-1, 6) for boxes in (ones, others))
    apart = np.maximum(a[:, None, :3] - b[:, 3:], b[:, :3] - a[:, None, 3:])
    gaps: Array = np.linalg.norm(apart.clip(0), axis=2)
    return gaps


def gaps_to_guides(
    guides: list[Instance], others: list[Instance], is_joined: Callable[[Instance, Instance], bool] | None = None
) -> dict[Instance, float]:
    """Return for each body the widest gap, in mm, on its best path from box to box to a guide.

    A guide gets its gap to the nearest other body. Two bodies whose boxes meet, but that `is_joined` denies, count as
    a little apart.
    """
    if not guides or not others:
        return {}
    bodies = [*guides, *others]
    gaps = box_gaps([body.box for body in bodies], [body.box for body in bodies])
    found = dict(zip(guides, gaps[: len(guides), len(guides) :].min(axis=1).tolist()))
    widest = np.full(len(bodies), np.inf)  # finite once the body has been reached
    widest[: len(guides)] = 0.0
    paths = np.full(gaps.shape, np.inf)  # [reached, not yet reached]
    paths[: len(guides), len(guides) :] = gaps[: len(guides), len(guides) :]
    best = paths.min(axis=0)
    while len(found) < len(bodies):
        other = int(best.argmin())
        one = int(paths[:, other].argmin())
        if gaps[one, other] <= SCREW_PLAY and is_joined is not None and not is_joined(bodies[one], bodies[other]):
            gaps[one, other] = CLOSE
            paths[one, other] = max(widest[one], CLOSE)
            best[other] = paths[:, other].min()
            continue
        found[bodies[other]] = widest[other] = float(best[other])
        paths[other] = np.where(np.isinf(widest), np.maximum(gaps[other], widest[other]), np.inf)
        best = np.where(np.isinf(widest), np.minimum(best, paths[other]), np.inf)
    return found
