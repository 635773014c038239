"""The tool's movement, split by its causes and by the parts that it comes from."""

from __future__ import annotations

import math
from functools import partial
from typing import Sequence

import numpy as np

from ..arrays import Array
from .carriage_loads import accelerations, force_loads, placings, weight_loads
from .constraints import tool_map
from .energy import PartEnergy, strain_energies, virtual_work
from .equations import Deformation
from .figures import BUSHING, SHAFT, MachineShape, Share, ToolMovement, ToolWorking
from .shapes import shape_of
from .statics import DYNAMIC_FACTOR, RIGID, AxisStructure

NOTHING = 1e-7  # mm


def tool_movement(structure: AxisStructure) -> ToolMovement | None:
    """Return the tool's movement, or None where nothing is known to deflect."""
    if structure.displacement is None:
        return None
    model, frame, places = structure.model, structure.model.frame, structure.places
    gravity, offsets = np.array(model.gravity), placings(model)
    sags = _at_tool(structure, weight_loads(model, gravity, offsets), gravity)
    height_ends, sideways = _changes_of_sag(sags.reshape(-1, len(places), 3), gravity)
    sizes = np.linalg.norm(structure.steady_vectors, axis=-1)
    case, state = divmod(int(sizes.argmax()), sizes.shape[1])
    working = ToolWorking(
        case,
        int(structure.state_places[state]),
        vector=structure.steady_vectors[case, state],
        by_kind=_by_kind(structure, case, state),
        sag=_largest(sags),
        height_ends=height_ends,
        give=_under_forces(structure) if model.forces else None,
        swing=_under_acceleration(structure, offsets, sags),
        play_terms=structure.play_terms,
        added_play=structure.added_play,
    )
    is_known = not structure.has_unknown_bearings
    return ToolMovement(
        point=frame.world_point(model.tool_at or model.centroid),
        total=structure.displacement,
        vector=frame.world_vector(tuple(working.vector)),
        overshoot=_length([structure.peak_sizes.max() - sizes.max()]) or 0.0,
        sag=_length(working.sag) if is_known else None,
        sag_change=_length([height_ends[1] - height_ends[0]]) if is_known else None,
        sideways_change=_length([sideways]) if is_known else None,
        give=_length(working.give),
        play=structure.play,
        swing=_length(working.swing),
        directions=(frame.x, frame.y, frame.z),
        stiffnesses=structure.tool_stiffnesses(),
        shares=shares_of(energies_under_pushes(structure)),
        positions=tuple((structure.cycle.positions[places] - structure.axis.first).tolist()),
        totals=tuple((structure.peak_sizes.reshape(-1, len(places)).max(axis=0) + structure.added_play / 2).tolist()),
        sags=()
        if np.isnan(sags).any()
        else tuple(np.linalg.norm(sags, axis=-1).reshape(-1, len(places)).max(axis=0).tolist()),
        working=working,
        find_shape=partial(_bent_machine, structure),
    )


def _at_tool(structure: AxisStructure, loads: Array, fields: Array, own_accelerations: Array | None = None) -> Array:
    """Return the tool's movement [case, state, 3] under loads[case, 6]."""
    own = np.zeros(len(loads)) if own_accelerations is None else own_accelerations
    vectors: Array = (
        structure.move(loads[:, None], np.broadcast_to(fields, (len(loads), 3)), own) @ tool_map(structure.model).T
    )
    return vectors


def _largest(vectors: Array) -> Array:
    largest: Array = vectors.reshape(-1, 3)[np.linalg.norm(vectors, axis=-1).argmax()]
    return largest


def _length(vector: Array | Sequence[float] | None) -> float | None:
    """Return the vector's length. It is None too where the elastic method found no balance."""
    size = math.nan if vector is None else math.hypot(*vector)
    return None if math.isnan(size) else size * (size > NOTHING)


def _changes_of_sag(sags: Array, gravity: Array) -> tuple[tuple[float, float], float]:
    """Return the least and greatest drop, and the largest level shift, within one sweep of sags[sweep, place, 3]."""
    down = gravity / (np.linalg.norm(gravity) or 1.0)
    drops = sags @ down
    level, sweep = sags - drops[..., None] * down, drops[np.ptp(drops, axis=1).argmax()]
    sideways = np.linalg.norm(level[:, :, None] - level[:, None], axis=-1).max()
    return (float(sweep.min()), float(sweep.max())), float(sideways)


def _under_forces(structure: AxisStructure) -> Array:
    """Balls stiffen under load, so the forces are added to the weights, whose sag is then taken off."""
    model, cycle, gravity = structure.model, structure.cycle, np.array(structure.model.gravity)
    weights = weight_loads(model, gravity, placings(model)).mean(axis=0)
    moved = _at_tool(structure, weights + np.vstack([np.zeros(6), force_loads(model, cycle)]), gravity)
    return _largest((moved[1:] - moved[0]) * cycle.occurs[:, structure.state_places, None])


def _under_acceleration(structure: AxisStructure, offsets: Array, sags: Array) -> Array | None:
    model = structure.model
    vectors = np.concatenate([accelerations(model), -accelerations(model)])
    if not len(vectors):
        return None
    loads = np.concatenate([weight_loads(model, model.gravity - vector, offsets) for vector in vectors])
    # The axis's own acceleration is the first of each half, and the links below do not feel it.
    is_own = (np.arange(len(vectors)) % (len(vectors) // 2) == 0) * bool(
        model.duty.acceleration or model.duty.deceleration
    )
    fields, own = model.gravity - vectors * ~is_own[:, None], vectors[:, 0] * is_own
    moved = _at_tool(structure, loads, np.repeat(fields, len(offsets), axis=0), np.repeat(own, len(offsets)))
    return _largest(moved.reshape(len(vectors), *sags.shape) - sags)


def _pushed(structure: AxisStructure, direction: int) -> Deformation:
    """Return the structure under 1 N at the tool along x, y or z, in the state where it is softest."""
    amplitudes = np.zeros((1, len(structure.solution.loads)))
    amplitudes[0, :6] = tool_map(structure.model)[direction]
    return structure.solution.deformation(int(structure.tool_compliances[:, direction].argmax()), amplitudes)


def _bent_machine(structure: AxisStructure) -> MachineShape:
    compliances = structure.tool_compliances.max(axis=0)
    return shape_of(_pushed(structure, int(compliances.argmax())), 1 / max(compliances.max(), RIGID))


def energies_under_pushes(structure: AxisStructure) -> list[PartEnergy]:
    """Return each part's share in mm/N of the tool's compliance along x, y and z, each where it is greatest."""
    by_direction = (strain_energies(_pushed(structure, direction)) for direction in range(3))
    return [_as_cases(parts) for parts in zip(*by_direction)]


def _as_cases(parts: Sequence[PartEnergy]) -> PartEnergy:
    """Return one part's energies in several states as the cases of one."""
    joined = parts[0]._replace(total=np.concatenate([part.total for part in parts]))
    if joined.torsion is None:
        return joined
    torsion, distortion = np.concatenate([(part.torsion, part.distortion) for part in parts], axis=1)
    return joined._replace(torsion=torsion, distortion=distortion)


def shares_of(parts: Sequence[PartEnergy], rigid: float = RIGID) -> tuple[Share, ...]:
    """Return the parts' energies as shares, the largest first. A case with less energy than `rigid` has none."""
    totals = np.sum([part.total for part in parts], axis=0)
    softest, shares = int(totals.argmax()), []
    for part in parts:
        by_case = np.where(totals > rigid, np.maximum(part.total, 0.0) / np.maximum(totals, 1e-300), 0.0).tolist()
        if max(by_case) > 1e-6:
            twisting, distorting = (
                0.0 if each is None or not by_case[softest] else float(each[softest] / part.total[softest])
                for each in (part.torsion, part.distortion)
            )
            shares.append(Share(part.name, part.key, part.kind, by_case[softest], tuple(by_case), twisting, distorting))
    return tuple(sorted(shares, key=lambda share: -round(share.share, 9)))


def contributions(structure: AxisStructure, case: int, state: int, dynamic_factor: float = 1.0) -> list[PartEnergy]:
    """Return how much of the tool's movement in one case and state comes from each part, in mm [1]."""
    loads, fields, own = structure.cycle_cases(dynamic_factor)
    real = structure.amplitudes(loads[[case]], fields[[case]], own[[case]])[0, state]
    to_tool = tool_map(structure.model)
    vector = to_tool @ structure.solution.flexibility[state, :6] @ real
    if dynamic_factor == 1:
        vector = structure.steady_vectors[case, state]
    unit = np.zeros(len(real))
    unit[:6] = vector / (np.linalg.norm(vector) or 1.0) @ to_tool
    return virtual_work(structure.solution.deformation(state, np.array([unit, real])))


def contributions_at_the_peak(structure: AxisStructure) -> list[PartEnergy]:
    """Return how much of the tool's largest movement comes from each part, in mm [1]."""
    case, state = divmod(int(structure.peak_sizes.argmax()), structure.peak_sizes.shape[1])
    return contributions(structure, case, state, DYNAMIC_FACTOR)


def _by_kind(structure: AxisStructure, case: int, state: int) -> dict[str, float]:
    """Return the steady movement's length by kinds of part. What the linear model does not explain is the balls'."""
    vector, sums = structure.steady_vectors[case, state], dict.fromkeys((SHAFT, BUSHING), 0.0)
    length = float(np.linalg.norm(vector))
    for part in contributions(structure, case, state):
        sums[part.kind] = sums.get(part.kind, 0.0) + float(part.total[0])
    if structure.model.pulley_forces and length:
        sums[SHAFT] += float(vector @ tool_map(structure.model) @ structure.belt_movements[state]) / length
    sums[BUSHING] += length - sum(sums.values())
    return sums
