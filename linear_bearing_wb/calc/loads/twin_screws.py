"""Screws that turn together keep a carriage square. They and the guides resist its rotation as springs in parallel."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..drive.arrangement import motor_count
from ..drive.spring import drive_spring
from ..families import family_of
from ..model import AxisModel
from ..model.coordinates import Vec
from ..model.layout import Travel, tracks_of, travel_of
from ..structure.bearings import bearing_compliances, springs_of
from .beam import beam_of

SAME_LINE = 1.0  # mm: screws that are nearer to each other than this are no lever
# Screws of unknown stiffness are taken as rigid, which is believable only if they are well apart. Up to the first of
# these spacings, in mm, they take no moment, and from the second all of it.
TOO_CLOSE, WELL_APART = 20.0, 40.0
LEAST_ARM = 1e-6  # of its real length: at so short an arm, even a rigid screw takes no moment
LEAST_COMPLIANCE = 1e-9  # mm/N, for a bearing whose stiffness is not known; it then takes nearly all of the moment


@dataclass(frozen=True, eq=False)
class ScrewCouple:
    """What an axis's screws do against the moments (My, Mz) on its carriage."""

    share: Array  # [2, 2]: from the moment to the part of it that they take
    stiffness: Array | None = None  # [2, 2] in N mm per radian; None where it is not known


def screw_arms(model: AxisModel) -> Array:
    """Return [drive, 2]: the moment (My, Mz) about the screws' centre of a unit push from each; none for a belt."""
    if sum(d.is_screw for d in model.drive_points) < 2:
        return np.zeros((len(model.drive_points), 2))
    arms = np.array([(d.at[2], -d.at[1]) for d in model.drive_points], dtype=float)
    is_screw = np.array([d.is_screw for d in model.drive_points])
    centred = (arms - arms[is_screw].mean(axis=0)) * is_screw[:, None]
    squares, directions = np.linalg.eigh(centred.T @ centred)
    levers: Array = centred @ (directions * (2 * squares >= SAME_LINE**2)) @ directions.T
    return levers


def screw_couple(model: AxisModel) -> ScrewCouple:
    """Return the screws' share of a moment. The guides count where in the stroke they are stiffest, and take most."""
    arms = screw_arms(model)
    if not arms.any():
        return ScrewCouple(np.zeros((2, 2)))
    each = _stiffness_of_one(model)
    if each is None:
        directions, levers = _levers_of_rigid_screws(arms)
        return ScrewCouple((directions * (1 - (1 - levers) ** 2)) @ directions.T)
    stiffness, travel = each * arms.T @ arms, travel_of(model)
    ratio = min((stiffness @ compliance for compliance in _turning_compliances(model, travel)), key=np.trace)
    return ScrewCouple(ratio @ np.linalg.inv(np.eye(2) + ratio), stiffness)


def held_points(model: AxisModel) -> list[Vec]:
    """Return the points of the carriage that the drives hold: one for each screw in step, or else their middle."""
    arms, (x, y, z) = screw_arms(model), model.drive_center
    if not arms.any() or not all(drive.is_screw for drive in model.drive_points):
        return [model.drive_center]
    if _stiffness_of_one(model) is None:
        directions, levers = _levers_of_rigid_screws(arms)
        arms = arms @ (directions * LEAST_ARM ** (1 - levers) * (levers > 0)) @ directions.T
    return [(x, y - about_z, z + about_y) for about_y, about_z in arms.tolist()]


def _stiffness_of_one(model: AxisModel) -> float | None:
    """Return one screw's stiffness in N/mm.

    A motor that turns all screws does not count, as it cannot let the carriage rotate.
    """
    drive, count = drive_spring(model, travel_of(model).stroke), len(model.drive_points)
    together = drive.stiffness if motor_count(model) >= count else drive.transmission
    return None if together is None else together / count


def _levers_of_rigid_screws(arms: Array) -> tuple[Array, Array]:
    """Return two directions of (My, Mz) as columns, and for each how far the screws count as a lever, from 0 to 1."""
    squares, directions = np.linalg.eigh(arms.T @ arms)
    spacings = np.sqrt(2 * np.maximum(squares, 0.0))
    return directions, np.clip((spacings - TOO_CLOSE) / (WELL_APART - TOO_CLOSE), 0.0, 1.0)


def _turning_compliances(model: AxisModel, travel: Travel) -> Array:
    """Return [position, 2, 2]: how far the carriage turns on its guides alone under (My, Mz), in rad per N mm."""
    owners, places, compliances = _contact_points(model)
    positions = model.sense * np.linspace(travel.start, travel.end, 5)
    bending = np.zeros((len(positions), len(owners), len(owners)))
    for index, shaft in enumerate(model.shafts):
        on_it = np.flatnonzero(np.isin(owners, model.bushings_on(index)))
        if len(on_it):
            x = places[on_it, 0] + positions[:, None]
            bending[:, on_it[:, None], on_it] = beam_of(shaft).influence(x, x)
    x, y, z = (places - model.centroid).T
    ones, zeros = np.ones(len(x)), np.zeros(len(x))
    # How each point moves along y, and along z, for the carriage's two shifts and its turns about x, y and z
    movements = np.array([ones, zeros, -z, zeros, x]), np.array([zeros, ones, y, -x, zeros])
    stiffness = sum(
        moves @ np.linalg.inv(bending + np.diag(own)) @ moves.T for moves, own in zip(movements, compliances.T)
    )
    # A single shaft leaves the roll free, and a single rail resists it alone. Neither affects pitch or yaw.
    held = [0, 1, 3, 4] if len(tracks_of(model.bushings)) == 1 else [0, 1, 2, 3, 4]
    turning: Array = np.linalg.inv(np.asarray(stiffness)[:, np.array(held)[:, None], held])[:, -2:, -2:]
    return turning


def _contact_points(model: AxisModel) -> tuple[Array, Array, Array]:
    """Return each point's bushing [point], its place [point, 3] in mm, and its compliance [point, 2] in mm/N.

    A block, or a bushing where no shaft has two, also resists tilting. It is then two springs, one toward each end.
    """
    count = len(model.bushings)
    weight = sum(mass.kg for mass in model.moving_masses) * math.hypot(*model.gravity)
    load = (weight + sum(math.hypot(*force.vector) for force in model.forces)) / count
    table = bearing_compliances(springs_of(model), np.full(count, load), np.zeros((count, 2)))
    are_alone = len(tracks_of(model.bushings)) == count
    owners, places, compliances = [], [], []
    for index, (bushing, (_, along_y, along_z, _, in_pitch, _)) in enumerate(zip(model.bushings, table)):
        lever = math.sqrt(along_z / in_pitch) if in_pitch else bushing.length / 2
        shifts = (-lever, lever) if are_alone or family_of(bushing.part).takes_roll else (0.0,)
        for shift in shifts:
            owners.append(index)
            places.append(np.add(bushing.center, (shift, 0.0, 0.0)))
            compliances.append(np.maximum((along_y, along_z), LEAST_COMPLIANCE) * len(shifts))
    return np.array(owners), np.array(places), np.array(compliances)
