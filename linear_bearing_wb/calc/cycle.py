"""The cycle, out and back, as steps; and the distinct loads on the carriage that those steps bring."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from typing import Any, Iterator, Sequence

import numpy as np

from ..errors import InputError
from .arrays import Array, cross
from .choices import ALWAYS, BACK, CONSTANT, MEAN_LOAD_SHARE, OUT
from .layout import Travel
from .model import AxisModel, Force, Mass
from .motion import Motion, Phase

POSITIONS = 101
# Every combination is tried, so their number is bounded.
MAX_VARYING = 8


@dataclass(frozen=True)
class Step:
    """A stretch of the cycle with one acceleration and one set of forces."""

    name: str
    direction: int  # +1 out, -1 back
    start: float  # fractions of the outward stroke, start < end
    end: float
    distance: float
    duration: float | None
    acceleration: float  # along +x
    cases: tuple[tuple[int, ...], ...]  # for each placing of the riders, the cases that its load varies between
    share: float  # where the mean lies between the least and the greatest of those


@dataclass(frozen=True, eq=False)
class Cycle:
    """A case is one load on the rigid carriage, the drive's reaction included, so it has no part along x."""

    travel: Travel
    motion: Motion
    positions: Array  # [position]: of the carriage, mm along +x from where it is drawn
    steps: tuple[Step, ...]
    rest_cases: tuple[int, ...]  # standing still, for each placing of the riders
    case_names: tuple[str, ...]
    forces: Array  # [case, 3]
    moments: Array  # [case, 3], about the model's origin, which moves with the carriage
    drive_forces: Array  # [case]: along +x, without friction
    occurs: Any  # [case, position], boolean
    applied: Array  # [case, load, 3]: the forces of the moving masses, the model's forces, and last the drive's
    points: Array  # [case, load, 3]: where they act

    def step_means(self, loads: Array, exponent: Array) -> Array:
        """Mean of loads[case, position, bushing] over each step: [placing, step, bushing]."""
        if loads.shape[1] == 1 and all(len(step.cases[0]) == 1 for step in self.steps):
            steady: Array = loads[np.array([step.cases for step in self.steps])[..., 0].T, 0]
            return steady
        means = []
        for step in self.steps:
            varying = loads[np.array(step.cases)]
            least = varying.min(axis=1)
            level = least + step.share * (varying.max(axis=1) - least)
            if level.shape[1] == 1:
                means.append(level[:, 0])
            else:
                weights = _interval_weights(level.shape[1], step.start, step.end)
                means.append(np.einsum("p,vpb->vb", weights, level**exponent) ** (1 / exponent))
        return np.stack(means, axis=1)

    def worst_means(self, loads: Array, exponent: Array) -> tuple[Array, Array]:
        """Each bushing's mean over distance [bushing] and its step loads [step, bushing], riders at their worst."""
        steps = self.step_means(loads, exponent)
        distances = np.array([step.distance for step in self.steps])
        means = np.einsum("s,vsb->vb", distances / distances.sum(), steps**exponent) ** (1 / exponent)
        worst, bushings = means.argmax(axis=0), np.arange(means.shape[1])
        return means[worst, bushings], steps[worst, :, bushings].T

    def where_it_occurs(self, values: Array) -> Array:
        """values[case, position, ...], with zero wherever the case does not occur."""
        if values.shape[1] == 1 or self.occurs.all():
            return values
        return np.where(self.occurs.reshape(self.occurs.shape + (1,) * (values.ndim - 2)), values, 0.0)


def _interval_weights(count: int, start: float, end: float) -> Array:
    """Weights that average, from `start` to `end`, a function sampled evenly on 0..1 and joined by lines."""
    samples = np.arange(count)

    def area_up_to(fraction: float) -> Array:
        t = np.clip(fraction * (count - 1) - samples, -1.0, 1.0)
        area: Array = t - t * np.abs(t) / 2
        return area

    weights = area_up_to(end) - area_up_to(start)
    total: float = weights.sum()
    return weights / total


def cycle_of(model: AxisModel, travel: Travel, motion: Motion, positions: int = POSITIONS) -> Cycle:
    if len(model.riders) + sum(force.profile != CONSTANT for force in model.forces) > MAX_VARYING:
        raise InputError(f"{model.name} has more than {MAX_VARYING} varying loads and carried axes; combine some.")
    cases = _Cases(model, positions)
    steps = []
    for direction, when in ((1, OUT), (-1, BACK)):
        forces = [i for i, force in enumerate(model.forces) if force.when in (ALWAYS, when)]
        edges = sorted({0.0, 1.0, *(edge for i in forces for edge in (model.forces[i].start, model.forces[i].end))})
        stretches = list(zip(edges, edges[1:]))[::direction]
        for phase, stretch in itertools.product(motion.phases, stretches):
            acting = [i for i in forces if model.forces[i].start <= stretch[0] and stretch[1] <= model.forces[i].end]
            step = _step(cases, motion, phase, direction, stretch, acting)
            if step is not None:
                steps.append(step)
    standing = tuple(i for i, force in enumerate(model.forces) if force.is_steady)
    rest = tuple(cases.add("at rest", 0.0, standing, placing, (0.0, 1.0)) for placing in cases.placings)
    applied, points = cases.loads()
    totals = applied.sum(axis=1), cross(points, applied).sum(axis=1), applied[:, -1, 0]
    sweep = np.linspace(travel.start, travel.end, positions)
    return Cycle(
        travel, motion, sweep, tuple(steps), rest, tuple(cases.names), *totals, np.array(cases.occurs), applied, points
    )


def _step(
    cases: _Cases, motion: Motion, phase: Phase, direction: int, stretch: tuple[float, float], acting: list[int]
) -> Step | None:
    """The part of a phase that lies in a stretch of the stroke, if any does."""
    along = sorted(motion.stroke * (edge if direction > 0 else 1 - edge) for edge in stretch)
    begin, finish = max(phase.start, along[0]), min(phase.end, along[1])
    if finish - begin <= 1e-9 * motion.stroke:
        return None
    forces = cases.model.forces
    name = f"{OUT if direction > 0 else BACK}, {phase.name}"
    name += "".join(f", {forces[i].name}" for i in acting if not forces[i].is_steady)
    varying = [i for i in acting if forces[i].profile != CONSTANT]
    acceleration = direction * phase.acceleration
    sets = [tuple(i for i in acting if i not in off) for off in _subsets(varying)]
    # A machine also starts and stops within its stroke, so a case occurs wherever its forces act.
    indices = tuple(
        tuple(cases.add(name, acceleration, on, placing, stretch) for on in sets) for placing in cases.placings
    )
    for placing, on in itertools.product(cases.placings, sets):
        if any(rider.acceleration for rider in cases.model.riders):
            cases.add(f"{name}, carried axes turning round", acceleration, on, placing, stretch, riders_turn=True)
    start, end = sorted((d if direction > 0 else motion.stroke - d) / motion.stroke for d in (begin, finish))
    earlier, later = motion.time_at(begin), motion.time_at(finish)
    duration = None if earlier is None or later is None else later - earlier
    share = max((MEAN_LOAD_SHARE[forces[i].profile] for i in varying), default=1.0)
    return Step(name, direction, start, end, finish - begin, duration, acceleration, indices, share)


def _subsets(items: Sequence[int]) -> Iterator[tuple[int, ...]]:
    for size in range(len(items) + 1):
        yield from itertools.combinations(items, size)


class _Cases:
    """Collects the distinct load cases."""

    def __init__(self, model: AxisModel, positions: int) -> None:
        self.model = model
        # A load is linear in a rider's position, so its worst is at an end of the rider's stroke.
        self.placings = list(itertools.product((0, 1), repeat=len(model.riders)))
        self.names: list[str] = []
        self.occurs: list[Any] = []
        self._positions = positions
        self._index: dict[tuple[float, tuple[int, ...], tuple[int, ...], bool], int] = {}

    def add(
        self,
        name: str,
        acceleration: float,
        forces: tuple[int, ...],
        placing: tuple[int, ...],
        stretch: tuple[float, float],
        riders_turn: bool = False,
    ) -> int:
        index = self._index.setdefault((acceleration, forces, placing, riders_turn), len(self.names))
        if index == len(self.names):
            self.names.append(name)
            self.occurs.append(np.zeros(self._positions, dtype=bool))
        first, last = (edge * (self._positions - 1) for edge in stretch)
        self.occurs[index][int(np.floor(first + 1e-9)) : int(np.ceil(last - 1e-9)) + 1] = True
        return index

    def loads(self) -> tuple[Array, Array]:
        """Each case's forces, and where they act."""
        model = self.model
        masses = model.moving_masses
        loads: list[Mass | Force] = [*masses, *model.forces]
        kg = np.array([mass.kg for mass in masses])[:, None]
        points = np.array([load.at for load in loads], dtype=float)
        rides = np.array([[r in load.riders for r in range(len(model.riders))] for load in loads], dtype=float)
        ends = np.array([rider.ends for rider in model.riders], dtype=float).reshape(-1, 2, 3)
        outward = ends[:, 1] - ends[:, 0]
        outward /= np.maximum(np.linalg.norm(outward, axis=1, keepdims=True), 1e-12)
        turning = outward * np.array([rider.acceleration for rider in model.riders])[:, None]

        applied = np.zeros((len(self._index), len(loads) + 1, 3))
        arms = np.empty_like(applied)
        arms[:, -1] = model.drive_center
        for (acceleration, forces, placing, riders_turn), case in self._index.items():
            sides = np.array(placing, dtype=int)
            field = np.array(model.gravity) - (acceleration, 0.0, 0.0)
            if riders_turn:
                field = field + rides[: len(masses)] @ (turning * (2 * sides - 1)[:, None])
            applied[case, : len(masses)] = kg * field
            for i in forces:
                applied[case, len(masses) + i] = model.forces[i].vector
            arms[case, :-1] = points + rides @ ends[np.arange(len(sides)), sides]
        applied[:, -1, 0] = -applied[:, :, 0].sum(axis=1)
        return applied, arms
