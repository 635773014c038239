"""The cycle, out and back, as steps; and the distinct loads on the carriage that those steps bring."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from functools import lru_cache
from typing import Iterator, Sequence

import numpy as np

from ...errors import InputError
from ..arrays import Array, Mask, cross
from ..model import AxisModel
from ..model.choices import ALWAYS, BACK, CONSTANT, MEAN_LOAD_SHARE, OUT
from ..model.layout import Travel
from .cases import Case, Cases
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
    jolted: tuple[tuple[tuple[int, ...], ...], ...] = ()  # as `cases`, for each way that the carriers accelerate
    turning: tuple[tuple[tuple[int, ...], ...], ...] = ()  # as `jolted`, while the riders turn round

    @property
    def every_case(self) -> list[int]:
        return [case for table in (self.cases, *self.jolted, *self.turning) for row in table for case in row]


@dataclass(frozen=True, eq=False)
class Friction:
    """Friction that feeds back into the loads."""

    forces: Array  # [case, position, bushing]: its size at each bushing, seals included
    moments: Array  # [case, position, 2]: My and Mz of those forces, and of the drive's push against them
    gain: float  # friction for each newton that the drive pushes with; from 1 the carriage locks
    load_gain: float  # the same for each newton of the loads along the travel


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
    occurs: Mask  # [case, position]
    applied: Array  # [case, load, 3]: the masses' forces, the model's, its pulleys', and last the drive's
    points: Array  # [case, load, 3]: where they act
    fields: Array  # [case, 3]: gravity, less the carriers' acceleration
    directions: Array  # [case]: of the motion; 0 at rest, and wherever it makes no difference
    jolted_share: float = 0.0  # of the distance, run while a carrier accelerates
    friction: Friction | None = None
    turning_share: float = 0.0  # of the distance, run while a rider accelerates

    def step_means(self, loads: Array, exponent: Array) -> Array:
        """Mean of loads[case, position, bushing] over each step: [placing, step, bushing]."""
        calm = self.calm_means(loads, exponent)
        if not (self.jolted_share or self.turning_share):
            return calm

        def powers_over(ways: list[tuple[tuple[tuple[int, ...], ...], ...]]) -> Array:
            mean: Array = np.mean([self._means(loads, exponent, tables) ** exponent for tables in zip(*ways)], axis=0)
            return mean

        powers = calm**exponent
        if self.jolted_share:
            powers = powers + self.jolted_share * (powers_over([step.jolted for step in self.steps]) - powers)
        if self.turning_share:
            # A rider turns round as often at one end as at the other; the placings reversed are the opposite ones.
            turning = powers_over([step.turning for step in self.steps])
            powers = powers + self.turning_share * np.maximum((turning + turning[::-1]) / 2 - powers, 0.0)
        means: Array = powers ** (1 / exponent)
        return means

    def calm_means(self, loads: Array, exponent: Array) -> Array:
        """The same while no other axis accelerates."""
        return self._means(loads, exponent, [step.cases for step in self.steps])

    def _means(self, loads: Array, exponent: Array, tables: Sequence[tuple[tuple[int, ...], ...]]) -> Array:
        if all(len(table[0]) == 1 for table in tables):
            levels: Array = loads[np.array(tables)[..., 0].T]
            if loads.shape[1] == 1:
                return levels[:, :, 0]
            weights = np.array([_interval_weights(loads.shape[1], step.start, step.end) for step in self.steps])
            steady: Array = (weights[:, None] @ levels**exponent)[:, :, 0] ** (1 / exponent)
            return steady
        means = []
        for step, table in zip(self.steps, tables):
            varying = loads[np.array(table)]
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


@lru_cache(maxsize=256)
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
    if len(model.riders) + len(model.carriers) + sum(force.profile != CONSTANT for force in model.forces) > MAX_VARYING:
        raise InputError(f"{model.name} has more than {MAX_VARYING} varying loads and stacked axes; combine some.")
    cases = Cases(model, positions)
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
    rest = tuple(cases.add("at rest", Case(0.0, standing, placing), (0.0, 1.0)) for placing in cases.placings)
    applied, points, fields = cases.loads()
    totals = applied.sum(axis=1), cross(points, applied).sum(axis=1), applied[:, -1, 0]
    sweep = np.linspace(travel.start, travel.end, positions)
    names, occurs, share = tuple(cases.names), np.array(cases.occurs), max((c.share for c in model.carriers), default=0)
    return Cycle(
        travel,
        motion,
        sweep,
        tuple(steps),
        rest,
        names,
        *totals,
        occurs,
        applied,
        points,
        fields,
        cases.directions,
        share,
        turning_share=max((rider.share for rider in model.riders if rider.acceleration), default=0.0),
    )


def _step(
    cases: Cases, motion: Motion, phase: Phase, direction: int, stretch: tuple[float, float], acting: list[int]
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
    sliding = direction * cases.model.friction_feeds_back

    def table(title: str, riders_turn: bool, jolt: tuple[int, ...]) -> tuple[tuple[int, ...], ...]:
        # A machine also starts and stops within its stroke, so a case occurs wherever its forces act.
        return tuple(
            tuple(cases.add(title, Case(acceleration, on, placing, riders_turn, jolt, sliding), stretch) for on in sets)
            for placing in cases.placings
        )

    indices = table(name, False, ())
    jolted = tuple(table(name + words, False, jolt) for jolt, words in cases.jolts.items())
    ways = (cases.jolts or {(): ""}) if any(rider.acceleration for rider in cases.model.riders) else {}
    turning = tuple(table(f"{name}, carried axes turning round{words}", True, jolt) for jolt, words in ways.items())
    start, end = sorted((d if direction > 0 else motion.stroke - d) / motion.stroke for d in (begin, finish))
    earlier, later = motion.time_at(begin), motion.time_at(finish)
    duration = None if earlier is None or later is None else later - earlier
    share = max((MEAN_LOAD_SHARE[forces[i].profile] for i in varying), default=1.0)
    return Step(name, direction, start, end, finish - begin, duration, acceleration, indices, share, jolted, turning)


def _subsets(items: Sequence[int]) -> Iterator[tuple[int, ...]]:
    for size in range(len(items) + 1):
        yield from itertools.combinations(items, size)
