"""The report's account of what an axis was checked with."""

from __future__ import annotations

from typing import Iterable, Sequence

import numpy as np

from ...calc.beam import restraints
from ...calc.choices import ALWAYS
from ...calc.model import AxisModel, Force, Shaft
from ...calc.result import AxisResult
from ...calc.sharing import load_about_centroid
from ..formulas.carriage import LOAD_SYMBOLS, loads_in
from ..formulas.formula import grouped, solved
from .markup import Html, bullets, join, note, section, table, tag


def vector(values: Iterable[float]) -> str:
    return f"({'; '.join(map(tidy, values))})"


def tidy(value: float | None) -> str:
    """Without the round-off that a turned scene leaves."""
    return "unknown" if value is None else grouped(round(value, 6))


def _place(model: AxisModel, point: Sequence[float]) -> list[str]:
    return [tidy(value) for value in np.subtract(point, model.centroid)]


def inputs(result: AxisResult) -> Html:
    model = result.model
    if model is None:
        return Html()
    frame = model.frame
    axes = (
        f"Coordinates are in mm from the centroid of the bushings as drawn, which is at "
        f"{vector(frame.world_point(model.centroid))} in the model. x is the travel, {vector(frame.x)} in the model; "
        f"y is {vector(frame.y)} and z is {vector(frame.z)}."
    )
    moving = " The shafts move and the bushings stand still." * model.shafts_move
    return section(
        "h3",
        "Inputs",
        tag("div", *_settings(result, model), class_="columns"),
        section("h4", "Assumed", bullets(result.assumptions, "assumptions")),
        section("h4", "Geometry", note(axes + moving), _bushings(model), _shafts(model), _riders(model)),
        section("h4", "Masses and forces", _masses(result, model), _forces(model)),
    )


def _settings(result: AxisResult, model: AxisModel) -> tuple[Html, Html]:
    duty, required = model.duty, model.requirements

    def row(title: str, value: float | str | None, unit: str = "", name: str = "") -> tuple[str, Html]:
        text = "not given" if value is None else value if isinstance(value, str) else f"{tidy(value)} {unit}"
        is_assumed = value is not None and name in result.assumed
        return title, join(text, " ", tag("span", "assumed", class_="badge assumed") if is_assumed else None)

    load_factor = max((b.factors.load for b in result.bushings if b.factors), default=duty.load_factor)
    motion = [
        row("Stroke s", duty.stroke or result.stroke, "mm", "stroke"),
        row("Cycles a minute n1", duty.cycles_per_minute or result.cycles_per_minute, "", "cycles_per_minute"),
        row("Speed v", duty.speed or result.speed, "m/s", "speed"),
        row("Acceleration a", duty.acceleration or duty.deceleration, "m/s²"),
        row("Deceleration b", duty.deceleration or duty.acceleration, "m/s²"),
        row("Dwell at each end", duty.dwell, "s"),
        *([row("Rotation n", duty.rpm, "rpm")] if duty.rpm else []),
        row("Gravity g", vector(model.gravity) + " m/s²"),
        row("Drive point", vector(np.subtract(model.drive_at or model.centroid, model.centroid)), "", "drive_at"),
        row("Tool point", vector(np.subtract(model.tool_at or model.centroid, model.centroid))),
    ]
    conditions = [
        row("Required life", required.required_life_h, "h"),
        row(
            "Least static safety", result.required_static_safety or required.min_static_safety, "", "min_static_safety"
        ),
        row("Greatest deflection", required.max_deflection, "mm"),
        row("Load factor fW", load_factor, "", "load_factor"),
        row("Reliability", duty.reliability, "%"),
        row("Temperature", duty.temperature, "°C"),
        row("Lubricant, surroundings", f"{duty.lubricant}, {duty.environment}"),
        row("Friction coefficient µ", duty.friction),
        row("Seal drag of a bushing", duty.seal_drag, "N"),
    ]
    return table(("Duty", ""), motion), table(("Requirements and conditions", ""), conditions)


def _bushings(model: AxisModel) -> Html:
    has_clearance = any(bushing.clearance for bushing in model.bushings)
    rows = (
        (
            b.name,
            f"{b.part.name}, {b.part.maker or 'no named maker'}",
            "own rail" if b.shaft is None else model.shafts[b.shaft].name,
            *_place(model, b.center),
            *("not rated" if c is None else tidy(c) for c in (b.part.dynamic_rating, b.part.static_rating)),
            *([tidy(b.clearance)] if has_clearance else []),
        )
        for b in model.bushings
    )
    return table(("Bushing", "Part", "On", "x", "y", "z", "C (N)", "C0 (N)", "Clearance"), rows)


def _holds(shaft: Shaft) -> str:
    holds = [
        f"clamp {tidy(start - shaft.start)} to {tidy(end - shaft.start)}"
        if clamped
        else f"pin {tidy(start - shaft.start)}"
        for start, end, clamped in restraints(shaft)
    ]
    return "; ".join(holds) + " (assumed)" * any(support.assumed for support in shaft.supports)


def _shafts(model: AxisModel) -> Html:
    rows = (
        (
            s.name,
            f"{tidy(s.diameter)} × {tidy(s.length)}" + f", bore {tidy(s.bore)}" * bool(s.bore),
            *_place(model, (s.start, *s.center[1:])),
            _holds(s),
            tidy(s.hardness),
            tidy(s.modulus),
            tidy(s.density),
        )
        for s in model.shafts
    )
    return table(("Shaft", "Size", "Start x", "y", "z", "Held at, from its start", "HRC", "E (MPa)", "ρ (kg/m³)"), rows)


def _riders(model: AxisModel) -> Html:
    rows = ((rider.name, *map(vector, rider.ends), tidy(rider.acceleration)) for rider in model.riders)
    return table(("Carried axis", "Moves by, to one end", "and to the other", "Acceleration (m/s²)"), rows)


def _masses(result: AxisResult, model: AxisModel) -> Html:
    rows = (
        (
            mass.name + "".join(f", moves with {model.riders[i].name}" for i in mass.riders),
            grouped(mass.kg) if mass.kg else "none or unknown",
            *_place(model, mass.at),
        )
        for mass in model.moving_masses
    )
    gap = note("Some of the moving mass is unknown, and is missing here: see the findings.")
    return join(table(("Moving mass", "kg", "x", "y", "z"), rows), gap if result.is_mass_incomplete else None)


def _when(force: Force) -> str:
    stretch = f", {100 * force.start:g} to {100 * force.end:g} % of the stroke" * ((force.start, force.end) != (0, 1))
    return f"{'both ways' if force.when == ALWAYS else force.when}, {force.profile}{stretch}"


def _forces(model: AxisModel) -> Html:
    rows = ((f.name, *map(tidy, f.vector), *_place(model, f.at), _when(f)) for f in model.forces)
    return table(("Force", "Fx (N)", "Fy (N)", "Fz (N)", "x", "y", "z", "Acts"), rows)


def load_cases(result: AxisResult) -> Html:
    model, cycle, solution = solved(result)
    resultants = load_about_centroid(model, cycle)[:, 0]
    cases = []
    for case, name in enumerate(cycle.case_names):
        *acting, drive = loads_in(result, case, 0)
        lines = [tag("div", f"{load.name}: {vector(load.force)} N at {vector(load.at)}") for load in acting]
        what = join(name, tag("div", *lines, class_="note"))
        cases.append((str(case + 1), what, tidy(drive.force[0]), *map(tidy, resultants[case])))
    peaks = cycle.where_it_occurs(solution.nominal).max(axis=1).T
    by_case = [["unknown" if np.isnan(load) else tidy(load) for load in loads] for loads in peaks]
    thrusts = result.drive.step_thrusts if result.drive else ()
    steps = (
        (
            step.name,
            " / ".join(str(case + 1) for case in sorted(set(np.ravel(step.cases)))),
            *map(tidy, (step.distance, step.duration, step.acceleration, thrust)),
        )
        for step, thrust in zip(cycle.steps, thrusts)
    )
    where = " Moments are for the start of the stroke, and change along it." * model.shafts_move
    return section(
        "h3",
        "Load cases",
        table(("Step of the cycle", "Case", "Distance (mm)", "Time (s)", "ax (m/s²)", "Thrust (N)"), steps),
        table(("Case", "Loads on the carriage", "Drive Fd", *LOAD_SYMBOLS), cases),
        note("Forces are N and moments N mm. A case is named after the first step that has it." + where),
        table(
            ("Highest load (N) in case", *(bushing.name for bushing in result.bushings)),
            ((f"{case + 1}: {name}", *loads) for case, (name, *loads) in enumerate(zip(cycle.case_names, *by_case))),
        ),
    )
