"""The shape of the lowest mode, for drawing, and in words."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..model import AxisModel
from .figures import Mode, ModeCurve
from .holds import PITCH, ROLL, X, rigid_map, tool_map
from .loads import mass_points
from .vibration import MM_PER_M, Vibration, hertz

CURVE_POINTS = 41
STANDS_STILL = 0.2  # a carriage that moves less than this share of what a shaft does


def mode_of(vibration: Vibration, masses: Array, offsets: Array, start: float) -> Mode:
    """Of the vibration's only position. `offsets` are the carried axes', and `start` is the stroke's."""
    structure = vibration.structure
    model, frame, position = structure.model, structure.model.frame, float(structure.positions[0])
    eigenvalue, forces = vibration.lowest()
    found = structure.inverse[0] @ vibration.inputs[0] @ forces
    in_holds, carriage = found[:-6], found[-6:]
    curves = [_curve(vibration, i, forces, in_holds, carriage) for i in range(len(structure.shafts))]
    points = np.vstack([mass_points(model, offsets), [bushing.center for bushing in model.bushings]])
    on_carriage = np.vstack([rigid_map(points - model.centroid) @ carriage, tool_map(model) @ carriage])
    groups = [on_carriage, *(moved for _, moved in curves)]
    sizes = [float(np.linalg.norm(moved, axis=1).max()) for moved in groups]
    # A body that turns about its own centre of gravity moves at its radius of gyration.
    sizes[0] = max(sizes[0], math.sqrt(max(carriage @ masses @ carriage, 0.0) / (masses[X, X] or 1.0)))
    every = np.vstack(groups).ravel()
    scale = math.copysign(1 / max(sizes), every[np.abs(every).argmax()])
    drive_share = float(in_holds**2 @ structure.drive_give) / eigenvalue
    if sizes[0] < STANDS_STILL * max(sizes):
        description = f"hardly moves, while {structure.shafts[sizes.index(max(sizes)) - 1].shaft.name} whips"
    else:
        description = _in_words(model, carriage, masses, drive_share)
    shift = np.array([position, 0.0, 0.0])
    modal_mass = (eigenvalue * scale) ** 2
    return Mode(
        frequency=hertz(eigenvalue),
        description=description,
        position=position - start,
        offset=frame.world_vector(tuple(shift)),
        center=frame.world_point(tuple(shift + model.centroid)),
        translation=frame.world_vector(scale * carriage[:3]),
        rotation=frame.world_vector(scale * carriage[3:]),
        shafts=tuple(
            ModeCurve(
                held.shaft.key,
                held.shaft.name,
                tuple(map(frame.world_point, (along + shift * model.shafts_move).tolist())),
                tuple(map(frame.world_vector, (scale * moved).tolist())),
            )
            for held, (along, moved) in zip(structure.shafts, curves)
        ),
        modal_mass=modal_mass,
        modal_stiffness=modal_mass * (2 * math.pi * hertz(eigenvalue)) ** 2 / MM_PER_M,
        drive_share=drive_share,
    )


def _curve(vibration: Vibration, index: int, forces: Array, in_holds: Array, carriage: Array) -> tuple[Array, Array]:
    """Points along a shaft, and how far each moves."""
    model, held = vibration.structure.model, vibration.structure.shafts[index]
    x = np.linspace(held.shaft.start, held.shaft.end, CURVE_POINTS)
    points = np.stack(np.broadcast_arrays(x, held.shaft.y, held.shaft.z), axis=-1)
    moved = rigid_map(points - model.centroid) @ carriage * model.shafts_move
    by_lumps = held.beam.influence(x, held.beam.lumps[0])
    for plane, (columns, by_holds) in enumerate(zip(vibration.columns[index], held.towards(x))):
        moved[:, 1 + plane] += by_lumps @ forces[columns] + model.sense * in_holds @ by_holds[0]
    return points, moved


def _in_words(model: AxisModel, carriage: Array, masses: Array, drive_share: float) -> str:
    if drive_share > 0.5:
        return "surges along the travel on its drive"
    energies = np.diag(masses) * carriage**2
    shift, roll, tilt = energies[1:ROLL].sum(), energies[ROLL], energies[PITCH:].sum()
    if roll > max(shift, tilt):
        return "rocks about the line of travel"
    if tilt > shift:
        return "nods to and fro along the travel"
    upright = abs(carriage[1:3] @ model.gravity[1:]) > 0.7 * math.hypot(*carriage[1:3]) * math.hypot(*model.gravity)
    return "bounces up and down" if upright else "sways sideways"
