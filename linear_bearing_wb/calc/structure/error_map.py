"""The tool's error on the work over the whole working area, through the frame and every axis between them."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Iterator, Sequence

import numpy as np

from ...errors import InputError
from ...freecad_types import Json
from ..arrays import Array
from ..findings import MISSING_MASS
from ..model.choices import BACK, CATALOGUE, OUT
from ..model.coordinates import Vec
from ..result import AxisResult
from .bearings import UNKNOWN
from .energy import PartEnergy, strain_energies, virtual_work
from .machine import DrawnMachine
from .notes import bearing_notes, doubts_in, frame_notes, layout_notes, members_in, parts_with
from .play import play_of, play_terms
from .statics import RIGID
from .working_area import WorkingArea

FRAME_NAME = "Frame"


@dataclass(frozen=True)
class ErrorMap:
    """The tool's error in world coordinates and mm. An error is the tool's movement less that of the work under it."""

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
    worst_parts: dict[str, Vec]  # what the frame and each axis add to `worst_vector`
    sag: float  # the largest error under the weights alone
    sag_change: float  # of the tool's height over the plane, under the weights alone
    play: float  # of all axes together, at the worst point; it is not in the errors
    stiffnesses: tuple[float | None, ...]  # N/um along X, Y and Z, each at its softest; None where nothing deflects
    shares: dict[str, float]  # the frame's and each axis's, of the deflection in the softest direction
    limit: float | None  # the tool axis's `max_displacement`
    unknown: tuple[str, ...]  # the axes whose bearings' stiffness is not known, and is left out
    notes: tuple[str, ...]

    def as_dict(self) -> dict[str, Json]:
        """Return the map as JSON."""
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


def error_map(machine: DrawnMachine, tool: AxisResult, work: AxisResult | None, axes: Sequence[AxisResult]) -> ErrorMap:
    """Return the map. `axes` are the checked axes of the machine, with those that carry the tool and the work."""
    if work and work.key == tool.key:
        raise InputError(f"The tool and the work are both on {tool.name}, so they never move apart.")
    area = WorkingArea(machine, tool, work, axes)
    guided, model = area.assembly.axes, area.assembly.axes[area.tool].model
    ways = (None, OUT, BACK) if any(guided[k].model.forces for k in area.between) else (None,)
    errors, compliances = area.solve(ways)
    sizes = np.linalg.norm(errors, axis=-1)
    way, state = divmod(int(sizes.argmax()), sizes.shape[1])
    at, parts = np.unravel_index(state, area.shape), _by_owner(area, virtual_work(area.deformation(state, ways[way])))

    grid = errors.reshape(len(ways), *area.shape, 3)
    over_plane = _over(grid, [1 + k for k in area.plane])
    largest = (over_plane**2).sum(axis=-1).argmax(axis=2)[..., None, None]
    through_worst = tuple(slice(None) if k in area.plane else slice(place, place + 1) for k, place in enumerate(at))
    heights = _over(grid[0], area.plane) @ area.down
    return ErrorMap(
        tool=tool.name,
        work=work.name if work else None,
        axes=tuple(axis.model.name for axis in guided),
        plane=tuple(guided[k].model.name for k in area.plane),
        positions=tuple(tuple((area.steps[k] - guided[k].first).tolist()) for k in area.plane),
        points=_grid(_over(area.on_work.reshape(*area.shape, 3)[through_worst], area.plane)[:, :, 0]),
        errors=_grid(np.take_along_axis(over_plane, largest, axis=2)[:, :, 0]),
        worst=float(sizes.max()),
        worst_point=_vec(area.on_work[state]),
        worst_vector=_vec(errors[way, state]),
        worst_positions={
            a.model.name: position - a.first for a, position in zip(guided, area.positions[state].tolist())
        },
        worst_parts={name: _vec(part) for name, part in parts.items()},
        sag=float(sizes[0].max()),
        sag_change=float((heights.max(axis=(0, 1)) - heights.min(axis=(0, 1))).max()),
        play=sum(_play(area, k, state) for k in area.between),
        stiffnesses=tuple(1e-3 / value if value > RIGID else None for value in compliances.max(axis=0).tolist()),
        shares=_shares(area, compliances),
        limit=model.requirements.max_displacement,
        unknown=tuple(
            guided[k].model.name for k in area.between if parts_with(guided[k], UNKNOWN) and not guided[k].shafts
        ),
        notes=tuple(dict.fromkeys(_notes(area, axes))),
    )


def _over(vectors: Array, dimensions: list[int]) -> Array:
    """Return the vectors as [i, j, all the rest, 3], where j has length 1 for a map along one axis."""
    moved = np.moveaxis(vectors, dimensions, range(len(dimensions)))
    return moved.reshape(len(moved), moved.shape[1] if len(dimensions) > 1 else 1, -1, 3)


def _vec(vector: Array) -> Vec:
    x, y, z = vector.tolist()
    return x, y, z


def _grid(vectors: Array) -> tuple[tuple[Vec, ...], ...]:
    return tuple(tuple(map(_vec, row)) for row in vectors)


def _by_owner(area: WorkingArea, parts: Sequence[PartEnergy]) -> dict[str, Array]:
    """Add up the parts of the frame, and those of each axis with its carriage. One that adds nothing is left out."""
    sums = {k: np.sum([p.total for p in parts if p.axis == k], axis=0) for k in sorted({part.axis for part in parts})}
    least = 1e-6 * max(float(np.abs(each).max()) for each in sums.values())
    return {
        FRAME_NAME if k < 0 else area.assembly.axes[k].model.name: each
        for k, each in sums.items()
        if k in area.between or np.abs(each).max() > least
    }


def _shares(area: WorkingArea, compliances: Array) -> dict[str, float]:
    state, direction = divmod(int(compliances.argmax()), 3)
    most = float(compliances[state, direction])
    sums = _by_owner(area, strain_energies(area.deformation(state, None))) if most > RIGID else {}
    return {name: float(each[direction]) / most for name, each in sums.items()}


def _play(area: WorkingArea, index: int, state: int) -> float:
    axis, position = area.assembly.axes[index], float(area.positions[state, index])
    model = replace(axis.model, tool_at=_vec(area.arms(index, area.tool_points)[state] + axis.model.centroid))
    return float(np.dot(*play_terms(model, [play_of(model, b) for b in model.bushings], (position, position))))


def _notes(area: WorkingArea, results: Sequence[AxisResult]) -> Iterator[str]:
    assembly = area.assembly
    tool, keys = assembly.axes[area.tool].model, {axis.model.key for axis in assembly.axes}
    if members_in(assembly):
        yield "The map is a best case, because all joints and the carriages that hold the tool and the work are rigid."
    else:
        yield "The frame, the supports and the carriages are rigid, so only the guides and the drives deflect."
    yield "The machine stands still, under its weights and with each force at its full size."
    if area.work is None and assembly.links[0].size > 6:
        yield "The work is taken as fixed to the floor."
    yield from frame_notes(assembly)
    yield from (doubt.message for doubt in doubts_in(assembly))
    if tool.tool_at is None:
        yield f"{tool.name} has no tool point, so the centroid of its bushings is taken. Set one."
    if area.work is not None and area.reacts and tool.forces:
        yield f"The forces on {tool.name} are taken to push back on the work, on {assembly.axes[area.work].model.name}."
    incomplete = {result.key for result in results if any(f.code in MISSING_MASS for f in result.findings)}
    for axis in (assembly.axes[k] for k in area.between):
        name = axis.model.name
        if axis.model.key in incomplete:
            yield f"Some of the mass that {name} moves is unknown, and is left out."
        if axis.model.method != CATALOGUE:
            yield f"The bushings of {name} are modelled as springs, not ball by ball."
        yield from bearing_notes(axis)
        yield from (f"{name}: {note}" for note in layout_notes(axis))
        for rider in axis.model.riders:
            if rider.key not in keys:
                yield f"{rider.name} stays where it is drawn, and its forces are left out."
