"""The motion, and what it asks of the drive."""

from __future__ import annotations

from typing import Iterator

import numpy as np

from ...calc.arrays import Array
from ...calc.drive.thrust import friction_in, rolling_loads
from ...calc.life.bearing_life import km_per_hour
from ...calc.loads.cycle import Cycle
from ...calc.loads.friction import coefficients_of, seal_drags
from ...calc.result import AxisResult, Drive
from .formula import KINEMATICS, NB, NSK, Formula, case_title, n, product, solved, total

_RULE = "statics; the 2:1 rule of igus and PBC Linear"


def motion_formulas(result: AxisResult) -> Iterator[Formula]:
    """Yield the formulas of the travel, the speed, the cycle rate and the distance in an hour."""
    model, cycle, _ = solved(result)
    duty, motion = model.duty, cycle.motion
    if result.free_travel is not None:
        note = f"At one end {cycle.travel.stops[0].name}, at the other {cycle.travel.stops[1].name}."
        yield Formula("Free travel", "sfree", "", result.free_travel, "mm", "the model", note)
    if motion.speed is None or motion.cycles_per_minute is None:
        return
    up, down = duty.acceleration or duty.deceleration, duty.deceleration or duty.acceleration
    v, s = n(motion.speed), n(motion.stroke)
    ramps = f"(1 / {n(up)} + 1 / {n(down)})" if up and down else ""
    if motion.speed != duty.speed:
        yield _speed(result, motion.speed, ramps)
    for phase in motion.phases:
        if phase.acceleration:
            title, numbers = f"Distance to {phase.name}", f"1000 × {v}^2 / (2 × {n(abs(phase.acceleration))})"
            yield Formula(title, "si = 1000 × v^2 / (2 × a)", numbers, phase.end - phase.start, "mm", KINEMATICS)
    if duty.cycles_per_minute is None:
        numbers = f"30 / ({total([f'{s} / (1000 × {v})', ramps and f'{v} × {ramps} / 2', product(duty.dwell)])})"
        symbolic = f"n1 = 30 / (s / (1000 × v){ramps and ' + v × (1 / a + 1 / b) / 2'} + tdwell)"
        yield Formula("Cycle rate", symbolic, numbers, motion.cycles_per_minute, "a minute", KINEMATICS)
    rate = km_per_hour(motion) or 0.0
    numbers = f"2 × {s} × {n(motion.cycles_per_minute)} × 60 / 1e6"
    yield Formula("Distance in an hour", "vh = 2 × s × n1 × 60 / 1e6", numbers, rate, "km/h", KINEMATICS)
    if result.required_life_km:
        numbers = f"{n(model.requirements.required_life_h or 0)} × {n(rate)}"
        yield Formula("Required life", "Lreq = Lh,req × vh", numbers, result.required_life_km, "km", KINEMATICS)
    if result.relubrication_km and result.relubrication_h:
        numbers = f"{n(result.relubrication_km)} / {n(rate)}"
        yield Formula("Greasing interval", "tg = Lg / vh", numbers, result.relubrication_h, "h", NSK)


def _speed(result: AxisResult, speed: float, ramps: str) -> Formula:
    model, cycle, _ = solved(result)
    duty, s = model.duty, n(cycle.motion.stroke)
    if ramps and all(phase.acceleration for phase in cycle.motion.phases):
        symbolic, numbers = "v = √(s / (500 × (1 / a + 1 / b)))", f"√({s} / (500 × {ramps}))"
        return Formula(
            "Peak speed, as the stroke is too short for constant speed", symbolic, numbers, speed, "m/s", KINEMATICS
        )
    t = f"(30 / {n(duty.cycles_per_minute or 0)} - {n(duty.dwell)})"
    symbolic, numbers = "v = s / (1000 × t)", f"{s} / (1000 × {t})"
    if ramps:
        symbolic = "v = s / (500 × (t + √(t^2 - s × (1 / a + 1 / b) / 500)))"
        numbers = f"{s} / (500 × ({t} + √({t}^2 - {s} × {ramps} / 500)))"
    note = "t = 30 / n1 - tdwell is the time for one stroke."
    return Formula("Speed that fills the cycle", symbolic, numbers, speed, "m/s", KINEMATICS, note)


def drive_formulas(result: AxisResult, drive: Drive) -> Iterator[Formula]:
    """Yield the formulas of the friction, the thrust and the margin to self-locking."""
    model, cycle, solution = solved(result)
    frictions, coefficients = friction_in(model, cycle, solution), coefficients_of(model)
    case, position = divmod(int(frictions.argmax()), frictions.shape[1])
    loads, symbol, note = rolling_loads(solution)[case, position], "Pi", ""
    if cycle.friction is not None:
        loads = (cycle.friction.forces[case, position] - seal_drags(model)) / coefficients
        symbol, note = "Ni", "N is all that presses on a bushing: its radial load, or under a moment those at its ends."
    numbers = total([*map(product, coefficients, loads), product(drive.seal_drag)])
    title = f"Friction, {case_title(cycle, case)}"
    yield Formula(title, f"Ff = Σ µ × {symbol} + Fseals", numbers, drive.friction, "N", NB, note)
    yield from _thrusts(cycle, drive, frictions.max(axis=1))
    if len(drive.each) > 1:
        note = "An equal share of the thrust, and for screws in step the couple that keeps the carriage square."
        for name, _, thrust in drive.each:
            yield Formula(f"Peak thrust of {name}", "Fi = F / n + M × ri / Σ r^2", "", thrust, "N", note=note)
    if drive.binding_ratio and drive.binding_margin:
        friction = float(coefficients.max())
        note = "Σ N / F is how hard each newton of thrust presses the bushings: 2 × offset / spacing for a plain pair."
        numbers = f"{n(friction)} × {n(drive.binding_ratio / friction)}"
        yield Formula("Friction per unit of thrust", "b = µ × Σ N / F", numbers, drive.binding_ratio, "", _RULE, note)
        numbers = f"1 / {n(drive.binding_ratio)}"
        yield Formula("Margin to self-locking", "Sb = 1 / b", numbers, drive.binding_margin, source=_RULE)


def _thrusts(cycle: Cycle, drive: Drive, frictions: Array) -> Iterator[Formula]:
    pushes = cycle.drive_forces
    holding = np.abs(pushes[list(cycle.rest_cases)]).max()
    cases = [step.every_case for step in cycle.steps]
    sizes = [np.abs(pushes + step.direction * frictions)[own] for step, own in zip(cycle.steps, cases)]
    worst = int(np.abs(drive.step_thrusts).argmax())
    step, case = cycle.steps[worst], cases[worst][sizes[worst].argmax()]
    if holding > abs(drive.step_thrusts[worst]):
        yield Formula("Peak thrust, at rest", "F = |Fd|", "", drive.peak_thrust, "N")
    else:
        sign = "+" if step.direction > 0 else "-"
        numbers = f"|{n(pushes[case])} {sign} {n(frictions[case])}|"
        yield Formula(f"Peak thrust, {step.name}", f"F = |Fd {sign} Ff|", numbers, drive.peak_thrust, "N")

    if drive.rms_thrust is not None:
        calm = [size[: np.size(step.cases)] for step, size in zip(cycle.steps, sizes)]
        levels = [*(size.min() + step.share * np.ptp(size) for step, size in zip(cycle.steps, calm)), holding]
        times = [*(step.duration or 0.0 for step in cycle.steps), cycle.motion.rest]
        heat = total(f"{n(level)}^2 × {n(time)}" for level, time in zip(levels, times) if product(level, time))
        note = "Over the steps of the cycle and its rest; a varying thrust is averaged as a varying load is."
        numbers = f"√(({heat}) / {n(sum(times))})"
        yield Formula("RMS thrust", "Frms = √(Σ Fi^2 × ti / Σ ti)", numbers, drive.rms_thrust, "N", note=note)
