"""An axis's natural frequencies as figures, and its modes as shapes and in words."""

from __future__ import annotations

import math
from functools import partial
from typing import Sequence

import numpy as np

from ..arrays import Array
from ..drive.spring import DriveSpring
from ..model import AxisModel
from .constraints import tool_map
from .energy import PartEnergy, strain_energies
from .equations import Deformation
from .figures import BUSHING, DRIVE, MEMBER, SHAFT, MachineShape, Mode, Ringing, Share, way_of_deflecting
from .rigid_body import PITCH, ROLL, X, both_ways, rigid_map
from .shapes import largest_movement, shape_of
from .tool import shares_of
from .vibration import EXCITED_MASS_SHARE, MM_PER_M, Spectrum, Vibration, hertz, worst_of

LISTED_MODES = 4
SKEWS = "skews about the vertical"
STANDS_STILL = 0.2  # a carriage that moves less than this share of what another part does


def ringing_of(vibration: Vibration) -> Ringing:
    """Return the natural frequencies of an axis."""
    structure = vibration.structure
    drive, is_known = structure.axis.drive, not structure.has_unknown_bearings
    sweep = [each for each in vibration.sweep_with_rigid_drive if each.largest] if is_known else []
    across = worst_of(sweep) if sweep else None
    lowest = worst_of(vibration.sweep) if drive.stiffness else across
    lowest = lowest if lowest is not None and lowest.largest else None
    excited = None if lowest is None else lowest.most_excited
    return Ringing(
        across=None if across is None else hertz(across.largest),
        along=_on_the_drive_alone(drive, sum(mass.kg for mass in structure.model.moving_masses)),
        lowest=None if lowest is None else hertz(lowest.largest),
        excited=None if lowest is None or excited is None else hertz(lowest.eigenvalues[excited]),
        drive_stiffness=drive.stiffness,
        positions=tuple(float(structure.cycle.positions[each.pose.place] - structure.axis.first) for each in sweep),
        frequencies=tuple(hertz(each.largest) for each in sweep),
        find_modes=partial(_listed_modes, vibration, lowest),
        find_mode_across=lambda: None if across is None else mode_of(vibration, across, 0),
    )


def _on_the_drive_alone(drive: DriveSpring, kg: float) -> float | None:
    """Return the lower frequency of the carriage on its transmission and the rotor on its motor."""
    if not (drive.stiffness and kg):
        return None
    of_motor = 1 / drive.motor if drive.motor else 0.0
    roots = np.sqrt([kg, drive.rotor_kg])
    flexibility = np.array([[1 / drive.stiffness, of_motor], [of_motor, of_motor]])
    return hertz(float(np.linalg.eigvalsh(np.outer(roots, roots) * flexibility)[-1]))


def _listed_modes(vibration: Vibration, spectrum: Spectrum | None) -> tuple[Mode, ...]:
    if spectrum is None:
        return ()
    numbers = {*range(min(LISTED_MODES, len(spectrum.eigenvalues))), spectrum.most_excited or 0}
    return tuple(mode_of(vibration, spectrum, number) for number in sorted(numbers))


def state_in_mode(spectrum: Spectrum, number: int) -> Deformation:
    """Return the structure as a mode's inertia forces bend it, at a modal mass of 1 kg."""
    return spectrum.solution.deformation(spectrum.state, spectrum.vectors[[number]] / spectrum.eigenvalues[number])


def mode_of(vibration: Vibration, spectrum: Spectrum, number: int) -> Mode:
    """Return one mode of a spectrum."""
    assembly, own = vibration.assembly, vibration.structure.index
    axis, state, inertia = assembly.axes[own], state_in_mode(spectrum, number), vibration.inertia(spectrum.pose.placing)
    # The rigid movement that best fits all that travels with the axis, weighted by its mass
    masses, momenta, shifts = np.zeros((6, 6)), np.zeros(6), assembly.shifts(state.positions)
    for link in np.flatnonzero(assembly.moves_with[:, own]).tolist():
        rows, first = inertia.links == link, assembly.link_coordinates[link].start
        arm = assembly.links[link].reference + shifts[link] - axis.centre - shifts[own + 1]
        carried = np.vstack([rigid_map(arm), np.eye(6)[3:]]) @ both_ways(axis.axes).T
        resultants = inertia.patterns[rows, first : first + 6] @ carried
        masses, momenta = masses + resultants.T @ resultants, momenta + spectrum.vectors[number, rows] @ resultants
    carriage = np.linalg.lstsq(masses, momenta, rcond=1e-12)[0].astype(float)
    if assembly.links[own + 1].inertia is None and own + 1 not in assembly.base_links:
        carriage = both_ways(axis.axes) @ state.rigid[0, 6 * own : 6 * own + 6]

    of_carriage, of_others = _size_of(axis.model, carriage, masses), largest_movement(shape_of(state))
    scale = math.copysign(1 / (max(of_carriage, of_others) or 1.0), carriage[np.abs(carriage[:3]).argmax()])
    shape, parts = shape_of(state, scale), strain_energies(state)
    drive_share = (
        sum(float(p.total[0]) for p in parts if p.kind == DRIVE and p.axis == own) * spectrum.eigenvalues[number]
    )
    shares, frequency = shares_of(parts, rigid=0.0), hertz(spectrum.eigenvalues[number])
    if drive_share > 0.5:
        description = "surges along the travel on its drive"
    elif of_carriage < STANDS_STILL * of_others:
        description = f"hardly moves, while {_most_moved(shape)} whips"
    else:
        description = _motion_in_words(axis.model, carriage, masses) + _cause_in_words(parts, shares[0], own)
    frame, own_shafts = axis.model.frame, [shaft.axis == own for shaft in assembly.shafts]
    x, y, z = shifts[own + 1].tolist()
    return Mode(
        frequency=frequency,
        description=description,
        position=float(state.positions[own]) - axis.first,
        offset=(x, y, z),
        center=(x + axis.centre[0], y + axis.centre[1], z + axis.centre[2]),
        translation=frame.world_vector(tuple(scale * carriage[:3])),
        rotation=frame.world_vector(tuple(scale * carriage[3:])),
        shafts=tuple(curve for curve, is_own in zip(shape.shafts, own_shafts) if is_own),
        modal_mass=scale**2,
        modal_stiffness=scale**2 * (2 * math.pi * frequency) ** 2 / MM_PER_M,
        drive_share=float(drive_share),
        mass_share=float(spectrum.mass_shares[number]),
        is_excited=bool(spectrum.mass_shares[number] >= EXCITED_MASS_SHARE),
        shares=shares,
        shape=shape,
    )


def _size_of(model: AxisModel, carriage: Array, masses: Array) -> float:
    """Return how far the carriage moves: at a bushing, at the tool, or at its radius of gyration."""
    points = np.array([*(bushing.center for bushing in model.bushings), *(mass.at for mass in model.moving_masses)])
    movements = np.vstack([rigid_map(points - model.centroid) @ carriage, tool_map(model) @ carriage])
    gyration = math.sqrt(max(float(carriage @ masses @ carriage), 0.0) / (masses[X, X] or 1.0))
    return max(float(np.linalg.norm(movements, axis=1).max()), gyration)


def _most_moved(shape: MachineShape) -> str:
    moved = [*((c.name, np.array(c.movements)) for c in shape.shafts), *((m.name, m.movements) for m in shape.members)]
    return max(moved, key=lambda pair: float(np.linalg.norm(pair[1], axis=-1).max()))[0]


def _motion_in_words(model: AxisModel, carriage: Array, masses: Array) -> str:
    energies = np.diag(masses) * carriage**2
    shift, roll, tilt = energies[1:ROLL].sum(), energies[ROLL], energies[PITCH:].sum()
    if energies[X] > max(shift, roll, tilt):
        return "sways along the travel"
    if roll > max(shift, tilt):
        return "rocks about the line of travel"
    if tilt > shift and _is_upright(model, (0.0, *carriage[PITCH:])):
        return SKEWS
    if tilt > shift:
        return "nods to and fro along the travel"
    if _is_upright(model, (0.0, *carriage[1:3])):
        return "bounces up and down"
    return "sways sideways" + _level_direction(model, carriage)


def _is_upright(model: AxisModel, vector: Sequence[float]) -> bool:
    """Say whether a vector, in the axis's own directions, is within 45 degrees of the vertical."""
    return bool(abs(np.dot(vector, model.gravity)) > 0.7 * math.hypot(*vector) * math.hypot(*model.gravity))


def _level_direction(model: AxisModel, carriage: Array) -> str:
    """Return " along X" or the like for an upright axis, whose carriage can sway sideways in two directions."""
    sway = np.abs(model.frame.world_vector((0.0, carriage[1], carriage[2])))
    is_upright = abs(model.gravity[X]) > math.hypot(*model.gravity[1:])
    return f" along {'XYZ'[sway.argmax()]}" if is_upright and sway.max() > 0.9 * np.linalg.norm(sway) else ""


def _cause_in_words(parts: list[PartEnergy], largest: Share, own: int) -> str:
    """Return which part bends most in a mode. The axis's own guides go without saying."""
    if largest.kind == MEMBER:
        return f", as {largest.name} {way_of_deflecting(largest.twisting, largest.distorting)}"
    if any(part.axis == own and (part.kind, part.name) == (largest.kind, largest.name) for part in parts):
        return ""
    return {SHAFT: f", as {largest.name} bends", BUSHING: f", as {largest.name} deflects"}.get(
        largest.kind, f", on the d{largest.name[1:]}"
    )
