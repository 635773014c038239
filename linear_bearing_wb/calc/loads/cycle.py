"""One cycle of the carriage, out and back: its steps, and the load cases that occur in them."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from functools import lru_cache
from typing import Iterator, Sequence

import numpy as np

from ...errors import InputError
from ..arrays import Array, Mask, cross
from ..model import AxisModel, Force
from ..model.choices import ALWAYS, BACK, CONSTANT, MEAN_LOAD_SHARE, OUT
from ..model.layout import Travel
from .cases import Case, Cases
from .motion import Motion, Phase

POSITIONS = 101
# Every combination is tried, so their number is bounded.
MAX_VARYING = 8


@dataclass(frozen=True)
class Step:
    """A part of the cycle with one acceleration in m/s2 and one set of forces.

    Its distance is in mm and its duration in s.
    """

    name: str
    direction: int  # +1 out, -1 back
    start: float  # fractions of the outward stroke, start < end
    end: float
    distance: float
    duration: float | None
    acceleration: float  # along +x
    cases: tuple[tuple[int, ...], ...]  # for each placing of the riders, the cases between which its load varies
    share: float  # where the mean lies between the least and the greatest of those
    jolted: tuple[tuple[tuple[int, ...], ...], ...] = ()  # as `cases`, for each way that the carriers accelerate
    turning: tuple[tuple[tuple[int, ...], ...], ...] = ()  # as `jolted`, while the riders turn round

    @property
    def every_case(self) -> list[int]:
        """The indices of all load cases that can occur in this step."""
        return [case for table in (self.cases, *self.jolted, *self.turning) for row in table for case in row]


@dataclass(frozen=True, eq=False)
class Friction:
    """The friction in N, where it is large enough to add to the bearings' loads."""

    forces: Array  # [case, position, bushing]: its size at each bushing, seals included
    moments: Array  # [case, position, 2]: My and Mz of those forces, and of the drive's push against them
    gain: float  # friction for each newton that the drive pushes with; from 1 the carriage locks
    load_gain: float  # the same for each newton of the loads along the travel


@dataclass(frozen=True, eq=False)
class Cycle:
    """The steps and load cases of one cycle, in N and mm.

    A load case is the whole load on the rigid carriage. It includes the drive's reaction, so it has no part along x.
    """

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
        """Return [placing, step, bushing]: the mean over each step of loads [case, position, bushing].

        The mean is taken with each bearing's life `exponent` [bushing], as in the makers' formula for the mean load.
        """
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
        """Return the same means as `step_means`, for the time in which no other axis accelerates."""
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
        """Return the mean load over the distance [bushing] and the loads of the steps [step, bushing], with the carried
        axes at their worst positions.
        """
        steps = self.step_means(loads, exponent)
        distances = np.array([step.distance for step in self.steps])
        means = np.einsum("s,vsb->vb", distances / distances.sum(), steps**exponent) ** (1 / exponent)
        worst, bushings = means.argmax(axis=0), np.arange(means.shape[1])
        return means[worst, bushings], steps[worst, :, bushings].T

    def where_it_occurs(self, values: Array) -> Array:
        """Return values [case, position, ...] with zero at each position where the case does not occur."""
        if values.shape[1] == 1 or self.occurs.all():
            return values
        return np.where(self.occurs.reshape(self.occurs.shape + (1,) * (values.ndim - 2)), values, 0.0)


@lru_cache(maxsize=256)
def _interval_weights(count: int, start: float, end: float) -> Array:
    """Return the weights of the trapezoidal rule for the mean from `start` to `end`, with even samples from 0 to 1."""
    samples = np.arange(count)

    def area_up_to(fraction: float) -> Array:
        t = np.clip(fraction * (count - 1) - samples, -1.0, 1.0)
        area: Array = t - t * np.abs(t) / 2
        return area

    weights = area_up_to(end) - area_up_to(start)
    total: float = weights.sum()
    return weights / total


def cycle_of(model: AxisModel, travel: Travel, motion: Motion, positions: int = POSITIONS) -> Cycle:
    """Return the cycle with this many positions along the stroke.

    Raises InputError if it has too many varying loads.
    """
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
    """Return the part of a phase that lies within a stretch of the stroke, or None if there is none."""
    along = sorted(motion.stroke * _from_outward_start(edge, direction) for edge in stretch)
    begin, finish = max(phase.start, along[0]), min(phase.end, along[1])
    if finish - begin <= 1e-9 * motion.stroke:
        return None
    forces = cases.model.forces
    name = _step_name(phase, direction, [forces[i] for i in acting])
    varying = [i for i in acting if forces[i].profile != CONSTANT]
    acceleration = direction * phase.acceleration
    sets = [tuple(i for i in acting if i not in off) for off in _subsets(varying)]
    sliding = direction * cases.model.friction_feeds_back

    def table(title: str, riders_turn: bool, carrier_signs: tuple[int, ...]) -> tuple[tuple[int, ...], ...]:
        # A machine also starts and stops within its stroke, so a case occurs wherever its forces act.
        return tuple(
            tuple(
                cases.add(title, Case(acceleration, on, placing, riders_turn, carrier_signs, sliding), stretch)
                for on in sets
            )
            for placing in cases.placings
        )

    indices = table(name, False, ())
    jolted = tuple(table(name + words, False, carrier_signs) for carrier_signs, words in cases.carrier_motions.items())
    ways = (cases.carrier_motions or {(): ""}) if any(rider.acceleration for rider in cases.model.riders) else {}
    turning = tuple(
        table(f"{name}, carried axes turning round{words}", True, carrier_signs)
        for carrier_signs, words in ways.items()
    )
    start, end = sorted(_from_outward_start(d / motion.stroke, direction) for d in (begin, finish))
    earlier, later = motion.time_at(begin), motion.time_at(finish)
    duration = None if earlier is None or later is None else later - earlier
    share = max((MEAN_LOAD_SHARE[forces[i].profile] for i in varying), default=1.0)
    return Step(name, direction, start, end, finish - begin, duration, acceleration, indices, share, jolted, turning)


def _from_outward_start(fraction: float, direction: int) -> float:
    """Convert between a fraction of the present stroke and a fraction of the outward stroke."""
    return fraction if direction > 0 else 1 - fraction


def _step_name(phase: Phase, direction: int, acting: Sequence[Force]) -> str:
    return ", ".join([OUT if direction > 0 else BACK, phase.name, *(f.name for f in acting if not f.is_steady)])


def _subsets(items: Sequence[int]) -> Iterator[tuple[int, ...]]:
    for size in range(len(items) + 1):
        yield from itertools.combinations(items, size)
