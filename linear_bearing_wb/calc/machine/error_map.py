"""The tool's error on the work over the whole working area. The frame is rigid."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Iterator, Sequence

import numpy as np

from ...errors import InputError
from ...freecad_types import Json
from ..arrays import Array
from ..choices import BACK, CATALOGUE, OUT
from ..findings import MISSING_MASS
from ..frame import Vec
from ..result import AxisResult
from ..stiffness.notes import layout_notes, part_notes
from ..stiffness.play import play_of, play_terms
from ..stiffness.tool import RIGID
from .stack import SweptAxis, stack_under

STEPS = 21  # along each axis
MOST_POINTS = 20_000


@dataclass(frozen=True)
class ErrorMap:
    """In world coordinates and mm. An error is the tool's movement less that of the work under it."""

    tool: str  # the names of the axes that carry them
    work: str | None  # None where the work stands on the frame
    axes: tuple[str, ...]
    plane: tuple[str, ...]  # the one or two axes that the map is drawn over
    positions: tuple[tuple[float, ...], ...] = field(repr=False)  # into the stroke of each of those
    points: tuple[tuple[Vec, ...], ...] = field(repr=False)  # [i][j]: where the tool is on the work, as that is drawn
    errors: tuple[tuple[Vec, ...], ...] = field(repr=False)  # [i][j]: the largest over the other axes
    worst: float
    worst_point: Vec
    worst_vector: Vec
    worst_positions: dict[str, float]  # into each axis's stroke
    worst_parts: dict[str, Vec]  # what each axis adds to `worst_vector`
    sag: float  # the largest error under the weights alone
    sag_change: float  # of the tool's height over the plane, under the weights alone
    play: float  # of all axes together, at the worst point; it is not in the errors
    stiffnesses: tuple[float | None, ...]  # N/um along X, Y and Z, each at its softest; None where nothing gives
    shares: dict[str, float]  # each axis's, of the give in the softest direction
    limit: float | None  # the tool axis's `max_displacement`
    unknown: tuple[str, ...]  # the axes whose guides' give is not known at all, and is left out
    notes: tuple[str, ...]

    def as_dict(self) -> dict[str, Json]:
        return {
            "tool_axis": self.tool,
            "work_axis": self.work,
            "axes": list(self.axes),
            "plane": list(self.plane),
            "worst_mm": self.worst,
            "worst_point_mm": list(self.worst_point),
            "worst_vector_mm": list(self.worst_vector),
            "worst_positions_mm": dict(self.worst_positions),
            "worst_parts_mm": {name: list(vector) for name, vector in self.worst_parts.items()},
            "sag_mm": self.sag,
            "sag_change_mm": self.sag_change,
            "play_mm": self.play,
            "stiffnesses_N_um": list(self.stiffnesses),
            "shares": dict(self.shares),
            "limit_mm": self.limit,
            "axes_left_out": list(self.unknown),
            "positions_mm": [list(row) for row in self.positions],
            "points_mm": [[list(point) for point in row] for row in self.points],
            "errors_mm": [[list(error) for error in row] for row in self.errors],
            "notes": list(self.notes),
        }


class _Machine:
    def __init__(self, tool: AxisResult, work: AxisResult | None, axes: Sequence[AxisResult]) -> None:
        stacks = stack_under(tool, axes), stack_under(work, axes) if work else []
        if work and work.key == tool.key:
            raise InputError(f"The tool and the work are both on {tool.name}, so they never move apart.")
        results = list({result.key: result for stack in stacks for result in stack}.values())
        steps = max(min(STEPS, int(MOST_POINTS ** (1 / len(results)) - 1) // 2 * 2 + 1), 3)
        self.shape = (steps,) * len(results)
        swept = {result.key: SweptAxis(result, i, self.shape) for i, result in enumerate(results)}
        self.axes = list(swept.values())
        self.tools, self.works = ([swept[result.key] for result in stack] for stack in stacks)
        for stack in (self.tools, self.works):
            for lower, upper in zip(stack, stack[1:]):
                upper.shift = lower.shift + upper.offset
        model = self.tools[-1].model
        self.point: Array = model.frame.world_point(model.tool_at or model.centroid) + self.tools[-1].shift
        # An axis that carries both moves them alike.
        self.between = [axis for axis in self.axes if (axis in self.tools) != (axis in self.works)]
        self.reacts = bool(work) and not any(not force.riders for force in self.works[-1].model.forces)

    def errors(self, when: str | None) -> Array:
        """[axis, ..., 3]: what each of `between` adds, under the weights and the forces of one way of the stroke."""
        parts = []
        for axis in self.between:
            stack = self.tools if axis in self.tools else self.works
            forces = [force for upper in stack[stack.index(axis) :] for force in upper.forces(when)] if when else []
            if when and self.reacts and stack is self.works:
                forces += [(-vector, at) for vector, at in self.tools[-1].forces(when)]
            parts.append(axis.movement(self.axes, forces, self.point) * (1 if stack is self.tools else -1))
        return np.stack(parts)


def error_map(tool: AxisResult, work: AxisResult | None, axes: Sequence[AxisResult]) -> ErrorMap:
    """`axes` are the machine's checked axes, among which those that carry the tool's and the work's are found."""
    machine = _Machine(tool, work, axes)
    has_forces = any(axis.model.forces for axis in machine.between)
    parts = np.stack([machine.errors(when) for when in ((None, OUT, BACK) if has_forces else (None,))])
    errors = parts.sum(axis=1)
    sizes = np.sqrt((errors**2).sum(axis=-1))
    state, *at = (int(i) for i in np.unravel_index(sizes.argmax(), sizes.shape))
    on_work = np.broadcast_to(machine.point - (machine.works[-1].shift if machine.works else 0.0), errors.shape[1:])

    model = machine.tools[-1].model
    down = np.array(model.frame.world_vector(model.gravity))
    down /= np.linalg.norm(down) or 1.0
    by_level = sorted(machine.between, key=lambda axis: (abs(axis.to_world[0] @ down) > 0.7, -axis.stroke))
    plane = sorted(by_level[:2], key=lambda axis: int(np.abs(axis.to_world[0]).argmax()))
    dimensions = [axis.dimension for axis in plane]
    over_plane = _over(errors, [1 + i for i in dimensions])
    largest = (over_plane**2).sum(axis=-1).argmax(axis=2)[..., None, None]
    through_worst = tuple(slice(None) if i in dimensions else slice(place, place + 1) for i, place in enumerate(at))
    heights = _over(errors[0], dimensions) @ down
    stiffnesses, shares = _stiffness(machine)
    return ErrorMap(
        tool=tool.name,
        work=work.name if work else None,
        axes=tuple(axis.model.name for axis in machine.axes),
        plane=tuple(axis.model.name for axis in plane),
        positions=tuple(tuple((axis.stroke * axis.fractions).ravel().tolist()) for axis in plane),
        points=_grid(_over(on_work[through_worst], dimensions)[:, :, 0]),
        errors=_grid(np.take_along_axis(over_plane, largest, axis=2)[:, :, 0]),
        worst=float(sizes.max()),
        worst_point=_vec(on_work[tuple(at)]),
        worst_vector=_vec(errors[state][tuple(at)]),
        worst_positions={a.model.name: a.stroke * float(a.fractions.ravel()[i]) for a, i in zip(machine.axes, at)},
        worst_parts={a.model.name: _vec(part[tuple(at)]) for a, part in zip(machine.between, parts[state])},
        sag=float(sizes[0].max()),
        sag_change=float((heights.max(axis=(0, 1)) - heights.min(axis=(0, 1))).max()),
        play=sum(_play(axis, machine.point, tuple(at)) for axis in machine.between),
        stiffnesses=stiffnesses,
        shares=shares,
        limit=model.requirements.max_displacement,
        unknown=tuple(axis.model.name for axis in machine.between if axis.guides.are_unknown),
        notes=tuple(dict.fromkeys(_notes(machine))),
    )


def _over(vectors: Array, dimensions: list[int]) -> Array:
    """[i, j, all the rest, 3], where j has length 1 for a map along one axis."""
    moved = np.moveaxis(vectors, dimensions, range(len(dimensions)))
    return moved.reshape(len(moved), moved.shape[1] if len(dimensions) > 1 else 1, -1, 3)


def _vec(vector: Array) -> Vec:
    x, y, z = vector.tolist()
    return x, y, z


def _grid(vectors: Array) -> tuple[tuple[Vec, ...], ...]:
    return tuple(tuple(map(_vec, row)) for row in vectors)


def _stiffness(machine: _Machine) -> tuple[tuple[float | None, ...], dict[str, float]]:
    each = np.stack([axis.compliances(machine.point) for axis in machine.between]).reshape(len(machine.between), -1, 3)
    together = each.sum(axis=0)
    place, direction = divmod(int(together.argmax()), 3)
    most = float(together[place, direction])
    shares = {axis.model.name: float(own) / most for axis, own in zip(machine.between, each[:, place, direction])}
    stiffnesses = tuple(1e-3 / value if value > RIGID else None for value in together.max(axis=0).tolist())
    return stiffnesses, shares if most > RIGID else {}


def _play(axis: SweptAxis, point: Array, at: tuple[int, ...]) -> float:
    arm = np.broadcast_to(axis.arms(point), (*axis.shape, 3))[at]
    model = replace(axis.model, tool_at=_vec(arm + axis.model.centroid))
    position = float(axis.structure.positions[at[axis.dimension]])
    return float(np.dot(*play_terms(model, [play_of(model, b) for b in model.bushings], (position, position))))


def _notes(machine: _Machine) -> Iterator[str]:
    tool, keys = machine.tools[-1].model, {axis.model.key for axis in machine.axes}
    yield "The frame, the supports and the carriages are rigid: only the guides give, and drives of known stiffness."
    yield "The machine stands still, under its weights and with each force at its full size."
    if tool.tool_at is None:
        yield f"{tool.name} has no tool point, so the centroid of its bushings is taken. Set one."
    if machine.reacts and machine.tools[-1].model.forces:
        yield f"The forces on {tool.name} are taken to push back on the work, on {machine.works[-1].model.name}."
    for axis in machine.between:
        name = axis.model.name
        if any(finding.code in MISSING_MASS for finding in axis.result.findings):
            yield f"Some of the mass that {name} moves is unknown, and is left out."
        if axis.model.method != CATALOGUE:
            yield f"The bushings of {name} count as pins with the give of their balls, not ball by ball."
        else:
            yield from part_notes(axis.guides)
        yield from (f"{name}: {note}" for note in layout_notes(axis.guides))
        for rider in axis.model.riders:
            if rider.key not in keys:
                yield f"{rider.name} stays where it is drawn, and its forces are left out."
