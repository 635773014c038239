"""The belt of a carried axis, as a load on the axis below. Its pulleys are on that axis's carriage."""

from __future__ import annotations

from dataclasses import replace

from ..calc.model import AxisModel, Belt, Frame, Pulley
from .drive import belt_of
from .origins import Origin


def rider_belt(origins: list[Origin], rider: AxisModel, frame: Frame) -> list[Belt]:
    """Return a list of the carried axis's belt in the carrier's `frame`, or an empty list if it has no tension.

    A belt with no pulleys is taken to span the guides from end to end.
    """
    belt = belt_of(origins, frame)
    if belt is None or not belt.tension:
        return []
    points = [pulley.at for pulley in belt.pulleys]
    ends = [x for guides in (rider.shafts, rider.rails) for guide in guides for x in (guide.start, guide.end)]
    if not points and ends and not rider.shafts_move:
        _, y, z = rider.centroid
        points = [frame.local_point(rider.frame.world_point((x, y, z))) for x in (min(ends), max(ends))]
    return [replace(belt, pulleys=tuple(Pulley(at, on_carriage=True) for at in points), drives=False)]
