"""A result's plots, as SVG. Each is None where there is nothing to plot."""

from __future__ import annotations

import numpy as np

from ..calc.arrays import Array
from ..calc.loads.beam import restraints
from ..calc.loads.cycle import Cycle, Step
from ..calc.result import AxisResult
from .chart import BUSHINGS, DARK, DOTTED_LINE, LIGHT, SUPPORTS, Point, Series, Style, chart
from .part_names import part_names
from .wording import quantity

__all__ = [
    "DARK",
    "LIGHT",
    "Style",
    "ball_load_plot",
    "frequency_plot",
    "load_plot",
    "shaft_plot",
    "speed_plot",
    "thrust_plot",
    "tool_plot",
]

_DISTANCE = "Distance run (mm)"
_STROKE = "Into the stroke (mm)"
_NEGLIGIBLE = 1e-3  # of the largest value in a plot


def _fractions(step: Step, count: int) -> Array:
    """Places in the stroke, in the order in which the step passes them."""
    fractions: Array = np.linspace(step.start, step.end, count)[:: step.direction]
    return fractions


def _along_cycle(cycle: Cycle, step: Step, values: Array) -> list[Point]:
    """Values spread evenly over a step, against the distance run since the cycle began."""
    fractions = _fractions(step, len(values))
    distances = cycle.motion.stroke * (fractions if step.direction > 0 else 2 - fractions)
    return list(zip(distances.tolist(), values.tolist()))


def _over_cycle(series: list[Series], title: str, cycle: Cycle, style: Style) -> str:
    return chart(series, _DISTANCE, title, style, (cycle.motion.stroke, "out", "back"))


def load_plot(result: AxisResult, style: Style = LIGHT) -> str | None:
    """Plot each bearing's load over the cycle. Where it varies within a step, its highest value is shown."""
    cycle, solution = result.cycle, result.solution
    if cycle is None or solution is None:
        return None
    sweep = np.linspace(0, 1, solution.nominal.shape[1])
    series, names = [], part_names(result)
    for i, bushing in enumerate(result.bushings):
        points = []
        for step in cycle.steps:
            loads = solution.nominal[np.ravel(step.cases), :, i].max(axis=0)
            count = 2 + int(2 * (len(sweep) - 1) * (step.end - step.start))
            points += _along_cycle(cycle, step, np.interp(_fractions(step, count), sweep, loads))
        if bushing.peak_load is not None:
            series.append(Series(names.get(bushing.key, bushing.name), points))
    peak = max((bushing.peak_load or 0.0 for bushing in result.bushings), default=0.0)
    if result.model and any(rider.acceleration for rider in result.model.riders) and peak:
        series.append(Series("peak, as a carried axis reverses", [(0.0, peak), (2 * cycle.motion.stroke, peak)]))
    is_top = any(np.size(step.cases) > 1 for step in cycle.steps)
    return _over_cycle(series, "Highest load (N)" if is_top else "Load (N)", cycle, style) if series else None


def thrust_plot(result: AxisResult, style: Style = LIGHT) -> str | None:
    """Plot the drive's highest thrust in each step of the cycle."""
    cycle = result.cycle
    if cycle is None or result.drive is None:
        return None
    steps = zip(cycle.steps, result.drive.step_thrusts)
    points = [point for step, thrust in steps for point in _along_cycle(cycle, step, np.full(2, thrust))]
    return _over_cycle([Series("", points)], "Drive thrust (N)", cycle, style)


def speed_plot(result: AxisResult, style: Style = LIGHT) -> str | None:
    """Plot the carriage's speed over the time of one cycle."""
    if result.cycle is None or result.cycle.motion.speed is None:
        return None
    motion, top = result.cycle.motion, result.cycle.motion.speed
    corners = [(0.0, 0.0)]
    for phase in motion.phases:
        start, end = (motion.time_at(distance) or 0.0 for distance in (phase.start, phase.end))
        corners += [(start, 0.0 if phase.acceleration > 0 else top), (end, 0.0 if phase.acceleration < 0 else top)]
    half = corners[-1][0] + motion.rest / 2
    corners += [(corners[-1][0], 0.0), (half, 0.0)]
    points = corners + [(half + time, -speed) for time, speed in corners]
    return chart([Series("", points)], "Time (s)", "Speed (m/s)", style, (half, "out", "back"))


def shaft_plot(result: AxisResult, index: int, style: Style = LIGHT) -> str | None:
    """Plot a shaft where and when it bends most, in the plane of that deflection, which points down."""
    bending = result.shafts[index].bending
    if bending is None:
        return None
    largest, case, position, station = bending.worst
    curve, shaft = bending.deflection()[case, position], bending.shaft
    y, z = curve[station] / largest if largest else (0.0, -1.0)
    within, across = -curve @ (y, z), curve @ (z, -y)
    along = bending.stations - shaft.start

    def on_curve(places: Array) -> list[Point]:
        return list(zip(places.tolist(), np.interp(places, along, within).tolist()))

    series = [Series(f"{quantity(largest, 'mm')} at most", on_curve(along))]
    if np.abs(across).max() > _NEGLIGIBLE * largest > 0:
        series.append(Series("at right angles to that", list(zip(along.tolist(), across.tolist()))))
    # A rail or a wide clamp is drawn as a row of supports.
    holds = [np.linspace(a, b, 1 + int(np.ceil(25 * (b - a) / shaft.length))) for a, b, _ in restraints(shaft)]
    series.append(Series("support", on_curve(np.concatenate(holds) - shaft.start), SUPPORTS))
    series.append(Series("bushing", on_curve(bending.bushing_x[position] - shaft.start), BUSHINGS))
    return chart(series, "Along the shaft (mm)", "Deflection (mm)", style)


def ball_load_plot(result: AxisResult, index: int, style: Style = LIGHT) -> str | None:
    """Plot one bushing's ball loads, row by row, where they are highest. This needs the elastic method."""
    if result.elastic is None:
        return None
    detail = result.elastic.bushings[index]
    rows = sorted(zip(detail.row_angles, detail.ball_loads), key=lambda row: abs(row[0]))
    series = [
        Series(f"row at {round(angle)}°", list(zip(detail.balls.stations.tolist(), loads)), DOTTED_LINE)
        for angle, loads in rows
        if max(loads) > _NEGLIGIBLE * detail.ball_load
    ]
    return chart(series, "From the bushing's centre (mm)", "Ball load (N)", style) if series else None


def tool_plot(result: AxisResult, style: Style = LIGHT) -> str | None:
    """Plot how far the tool moves at each place in the stroke, and how much of that is sag."""
    tool = result.stiffness.tool if result.stiffness else None
    if tool is None or result.model is None:
        return None
    series = [Series("at most", list(zip(tool.positions, tool.totals)))]
    if tool.sag and tool.total - tool.sag > _NEGLIGIBLE * tool.total:
        series.append(Series("sag alone", list(zip(tool.positions, tool.sags))))
    series += _limit_line(tool.positions, result.model.requirements.max_displacement, tool.total)
    return chart(series, _STROKE, "Tool movement (mm)", style)


def frequency_plot(result: AxisResult, style: Style = LIGHT) -> str | None:
    """Plot the lowest natural frequency at each place in the stroke."""
    ringing = result.stiffness.ringing if result.stiffness else None
    if ringing is None or ringing.across is None or result.model is None:
        return None
    series = [Series("across the travel", list(zip(ringing.positions, ringing.frequencies)), DOTTED_LINE)]
    if ringing.along is not None and ringing.along < 2 * max(ringing.frequencies):
        series.append(Series("on the drive, at its softest", [(x, ringing.along) for x in ringing.positions]))
    series += _limit_line(ringing.positions, result.model.requirements.min_frequency, max(ringing.frequencies))
    return chart(series, _STROKE, "Natural frequency (Hz)", style)


def _limit_line(positions: tuple[float, ...], limit: float | None, largest: float) -> list[Series]:
    """Return the line of a limit, unless it is so far away that it would flatten the curves."""
    return [Series("limit", [(positions[0], limit), (positions[-1], limit)])] if limit and limit < 3 * largest else []
