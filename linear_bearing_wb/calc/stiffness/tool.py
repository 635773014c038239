"""The tool's movement, split by its causes, and the parts that it comes from."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..model import AxisModel
from . import figures
from .figures import Share, ToolMovement, ToolWorking
from .guides import Guides
from .holds import tool_map
from .loads import accelerations, force_loads, placings, weight_loads
from .structure import Structure

RIGID = 1e-8  # mm/N
NOTHING = 1e-7  # mm


def tool_movement(guides: Guides) -> ToolMovement | None:
    if guides.displacement is None:
        return None
    model, cycle, frame = guides.model, guides.cycle, guides.model.frame
    gravity, offsets = np.array(model.gravity), placings(model)
    sags = _at_tool(guides, weight_loads(model, gravity, offsets), gravity)
    sizes, structure = _sizes(guides.tool_vectors), guides.structure
    case, position = divmod(int(sizes.argmax()), sizes.shape[1])
    working = ToolWorking(
        case,
        position,
        vector=guides.tool_vectors[case, position],
        levers=tool_map(model) @ structure.to_forces[position].T,
        gives=guides.holds.at(cycle.positions[[position]])[0] @ guides.movements[case, position],
        sag=_largest(sags),
        sag_ends=_farthest_apart(sags),
        give=_give(guides) if model.forces else None,
        swing=_swing(guides, offsets, sags),
        play_terms=guides.play_terms,
        added_play=guides.added_play,
    )
    compliances, shares = shares_of(structure)
    return ToolMovement(
        point=frame.world_point(model.tool_at or model.centroid),
        total=guides.displacement,
        vector=frame.world_vector(tuple(working.vector)),
        sag=None if guides.are_unknown else _length(working.sag),
        sag_change=None if guides.are_unknown else _length(working.sag_ends[0] - working.sag_ends[1]),
        give=_length(working.give),
        play=guides.play,
        swing=_length(working.swing),
        directions=(frame.x, frame.y, frame.z),
        stiffnesses=guides.tool_stiffnesses(compliances),
        shares=shares,
        positions=tuple((cycle.positions - cycle.positions[0]).tolist()),
        totals=tuple((sizes.max(axis=0) + guides.added_play / 2).tolist()),
        sags=() if np.isnan(sags).any() else tuple(_sizes(sags).max(axis=0).tolist()),
        working=working,
    )


def _at_tool(guides: Guides, loads: Array, field: Array) -> Array:
    """[case, position, 3], under loads[case, 6]."""
    vectors: Array = guides.move(loads[:, None], np.broadcast_to(field, (len(loads), 3))) @ tool_map(guides.model).T
    return vectors


def _sizes(vectors: Array) -> Array:
    sizes: Array = np.sqrt((vectors**2).sum(axis=-1))
    return sizes


def _largest(vectors: Array) -> Array:
    largest: Array = vectors.reshape(-1, 3)[_sizes(vectors).argmax()]
    return largest


def _length(vector: Array | None) -> float | None:
    """None too where the elastic method found no balance."""
    size = math.nan if vector is None else math.hypot(*vector)
    return None if math.isnan(size) else size * (size > NOTHING)


def _farthest_apart(sags: Array) -> tuple[Array, Array]:
    """Of sags[placing, position, 3], with the carried axes standing still."""
    squares = (sags**2).sum(axis=-1)
    apart = squares[:, :, None] + squares[:, None] - 2 * sags @ np.swapaxes(sags, 1, 2)
    placing, one, other = np.unravel_index(apart.argmax(), apart.shape)
    return sags[placing, one], sags[placing, other]


def _give(guides: Guides) -> Array:
    """Balls stiffen under load, so the forces are added to the weights, whose sag is then taken off."""
    model, cycle, gravity = guides.model, guides.cycle, np.array(guides.model.gravity)
    weights = weight_loads(model, gravity, placings(model)).mean(axis=0)
    moved = _at_tool(guides, weights + np.vstack([np.zeros(6), force_loads(model, cycle)]), gravity)
    return _largest(cycle.where_it_occurs(moved[1:] - moved[0]))


def _swing(guides: Guides, offsets: Array, sags: Array) -> Array | None:
    model = guides.model
    fields = [np.array(model.gravity) + sense * vector for vector in accelerations(model) for sense in (1, -1)]
    if not fields:
        return None
    loads = np.concatenate([weight_loads(model, field, offsets) for field in fields])
    moved = _at_tool(guides, loads, np.repeat(fields, len(offsets), axis=0))
    return _largest(moved.reshape(len(fields), *sags.shape) - sags)


def shares_of(structure: Structure) -> tuple[list[float], tuple[Share, ...]]:
    """The compliance in each direction where it is greatest, and each part's share of the strain energy there."""
    model: AxisModel = structure.model
    holds, to_tool = structure.holds, tool_map(model)
    compliances = np.einsum("di,pij,dj->dp", to_tool, structure.flexibility, to_tool)
    places = compliances.argmax(axis=1)
    forces = np.einsum("dhi,di->dh", structure.to_forces[places], to_tool)
    own = np.broadcast_to(structure.own, (len(structure.positions), holds.count, holds.count))
    in_bushings = forces * np.einsum("dhk,dk->dh", own[places], forces)
    parts = [
        (held.shaft.name, held.shaft.key, figures.SHAFT, np.einsum("dh,dhk,dk->d", forces, give[places], forces))
        for held, give in zip(structure.shafts, structure.shaft_gives)
    ]
    parts += [
        (bushing.name, bushing.key, figures.BUSHING, in_bushings @ (holds.owners == i))
        for i, bushing in enumerate(model.bushings)
    ]
    parts.append(("Drive", model.key, figures.DRIVE, forces**2 @ structure.drive_give))
    totals = np.sum([energy for *_, energy in parts], axis=0)
    totals[totals < RIGID] = 0.0
    softest, shares = int(totals.argmax()), []
    for name, key, kind, energy in parts:
        by_direction = tuple(max(part / total, 0.0) if total else 0.0 for part, total in zip(energy.tolist(), totals))
        if max(by_direction) > 1e-6:
            shares.append(Share(name, key, kind, float(by_direction[softest]), tuple(map(float, by_direction))))
    return totals.tolist(), tuple(sorted(shares, key=lambda share: -round(share.share, 9)))
