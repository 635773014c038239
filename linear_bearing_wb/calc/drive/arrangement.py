"""How many belts, screws and motors drive an axis, and how long and how geared they are."""

from __future__ import annotations

import math

from ..model import AxisModel, Belt

COREXY_BELTS = 2
# A CoreXY's belt runs round the machine. Unless its length is given, it is taken as this many lengths of a guide.
COREXY_PASSES = 4


def axis_belt(model: AxisModel) -> Belt | None:
    """Return the belt that drives this axis, whatever is known about it."""
    return None if model.drivetrain.driving_screw else next((belt for belt in model.belts if belt.drives), None)


def drive_count(model: AxisModel) -> int:
    """Return the number of belts or screws: one at each drive point, or the two belts of a CoreXY."""
    is_corexy = model.drivetrain.corexy and not model.drivetrain.driving_screw
    return COREXY_BELTS if is_corexy else len(model.drive_points)


def motor_count(model: AxisModel) -> int:
    """Return the number of motors. Unless it is given, each belt or screw has its own."""
    return int(model.drivetrain.motor_count or drive_count(model))


def guide_length(model: AxisModel, stroke: float) -> float:
    """Return the length in mm of the longest shaft or rail, or without one the least that the stroke needs."""
    along = [bushing.center[0] for bushing in model.bushings]
    least = stroke + max(along) - min(along) + model.bushings[0].length
    return max([*(shaft.length for shaft in model.shafts), *(rail.length for rail in model.rails)], default=least)


def belt_length(model: AxisModel, belt: Belt, stroke: float) -> float:
    """Return the length of one belt in mm: as typed, or round its pulleys, or else estimated from the guides."""
    points = [pulley.at for pulley in belt.pulleys]
    if model.drivetrain.belt_length:
        return model.drivetrain.belt_length
    if len(points) > 1:
        return max(sum(map(math.dist, points, [*points[1:], points[0 if belt.is_loop else -1]])), 1.0)
    passes = COREXY_PASSES if model.drivetrain.corexy else 2 if belt.is_loop else 1
    return passes * guide_length(model, stroke)


def is_belt_length_estimated(model: AxisModel, belt: Belt) -> bool:
    """Return whether the belt's length is only taken from that of the guides."""
    return not model.drivetrain.belt_length and len(belt.pulleys) < 2


def screw_length(model: AxisModel, stroke: float) -> float:
    """Return the free length of the screw in mm. Unless it is given, it is the whole screw's, or the guides'."""
    return model.drivetrain.screw_length or model.drivetrain.screw_overall_length or guide_length(model, stroke)


def overall_screw_length(model: AxisModel, stroke: float) -> float:
    """Return the length in mm of the screw with its ends, which is at least its free length."""
    return max(model.drivetrain.screw_overall_length or 0.0, screw_length(model, stroke))


def travel_per_turn(model: AxisModel) -> float | None:
    """Return how many mm the carriage moves for one turn of the motor, or None where that is not known."""
    train, belt = model.drivetrain, axis_belt(model)
    if train.driving_screw:
        travel = train.driving_screw.lead
    else:
        travel = train.pulley_teeth * belt.part.pitch if belt and belt.part and train.pulley_teeth else None
    return travel and travel / (train.gear_ratio or 1.0)
