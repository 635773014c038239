"""The report's account of what an axis was checked with."""

from __future__ import annotations

from typing import Iterable, NamedTuple, Sequence

import numpy as np

from ...calc.loads.beam import restraints
from ...calc.loads.sharing import load_about_centroid
from ...calc.model import AxisModel, Force, Mass, Shaft
from ...calc.model.choices import ALWAYS
from ...calc.result import AxisResult
from ..formulas.formula import grouped, solved
from ..formulas.load_cases import LOAD_SYMBOLS, loads_in
from ..part_names import name_of
from ..wording import counted, sentence
from .markup import Html, bullets, join, note, section, table, tag

MOST_MASSES = 6
# These have a line of their own, which gives the value that the check used and its symbol in the formulas.
_WORKED_SETTINGS = (
    *("stroke", "cycles_per_minute", "speed", "acceleration", "deceleration", "dwell", "rpm", "drive_stiffness"),
    *("stroke_start", "required_life_h", "min_static_safety", "max_deflection", "max_displacement", "min_frequency"),
    *("load_factor", "reliability", "temperature", "lubricant", "environment", "friction", "seal_drag"),
)


class GivenSetting(NamedTuple):
    """One of an axis's settings that the user has given."""

    keyword: str
    value: float | str | bool
    unit: str


def vector(values: Iterable[float]) -> str:
    """Write a vector as its components in brackets."""
    return f"({'; '.join(map(tidy, values))})"


def tidy(value: float | None) -> str:
    """Write a number without the round-off that a rotation of the model leaves."""
    return "unknown" if value is None else grouped(round(value, 6))


def _place(model: AxisModel, point: Sequence[float]) -> list[str]:
    return [tidy(value) for value in np.subtract(point, model.centroid)]


def inputs(result: AxisResult, said_elsewhere: Sequence[str] = (), given: Sequence[GivenSetting] = ()) -> Html:
    """Return the settings, the assumptions and the geometry that an axis was checked with."""
    model = result.model
    if model is None:
        return Html()
    frame = model.frame
    axes = (
        f"Coordinates are in mm from the centroid of the bearings as drawn, which is at "
        f"{vector(frame.world_point(model.centroid))} in the model. x is the travel, {vector(frame.x)} in the model; "
        f"y is {vector(frame.y)} and z is {vector(frame.z)}."
    )
    guides = "shafts move and the bushings" if model.shafts else "rails move and the blocks"
    moving = f" The {guides} stand still." * model.shafts_move
    return section(
        "h3",
        "Inputs",
        tag("div", *_settings(result, model, given), class_="settings"),
        section("h4", "Assumed", bullets((t for t in result.assumptions if t not in said_elsewhere), "assumptions")),
        section(
            "h4",
            "Geometry, masses and forces",
            note(axes + moving),
            tag("div", _bushings(model), _masses(result, model), _riders(model), _belts(model), class_="flow"),
            _shafts(model),
            _forces(model),
        ),
    )


def _settings(result: AxisResult, model: AxisModel, given: Sequence[GivenSetting]) -> list[Html]:
    duty, required = model.duty, model.requirements

    def row(title: str, value: float | str | None, unit: str = "", name: str = "") -> Html:
        if value is None:
            return Html()
        text = value if isinstance(value, str) else sentence(f"{tidy(value)} {unit}")
        mark = tag("span", "assumed", class_="badge assumed") if name in result.assumed else None
        return tag("p", tag("span", title, class_="title"), " ", text, " ", mark)

    load_factor = max((b.factors.load for b in result.bushings if b.factors), default=duty.load_factor)
    return [
        row("Stroke s", duty.stroke or result.stroke, "mm", "stroke"),
        row("Cycles a minute n1", duty.cycles_per_minute or result.cycles_per_minute, "", "cycles_per_minute"),
        row("Speed v", duty.speed or result.speed, "m/s", "speed"),
        row("Acceleration a", duty.acceleration or duty.deceleration, "m/s²"),
        row("Deceleration b", duty.deceleration or duty.acceleration, "m/s²"),
        row("Dwell at each end", duty.dwell, "s"),
        *([row("Rotation n", duty.rpm, "rpm")] if duty.rpm else []),
        row("Gravity g", vector(model.gravity) + " m/s²"),
        *(row("Drive point", vector(np.subtract(d.at, model.centroid)), "", "drive_at") for d in model.drive_points),
        row("Drive stiffness", model.drive_stiffness, "N/mm"),
        row("Stroke begins at", duty.stroke_start, "mm"),
        *(row(f"Carried by {carrier.name} at", vector(carrier.acceleration) + " m/s²") for carrier in model.carriers),
        row("Tool point", vector(np.subtract(model.tool_at or model.centroid, model.centroid))),
        row("Required life", required.required_life_h, "h"),
        row(
            "Minimum static safety",
            result.required_static_safety or required.min_static_safety,
            "",
            "min_static_safety",
        ),
        row("Maximum shaft deflection", required.max_deflection, "mm"),
        row("Maximum tool movement", required.max_displacement, "mm"),
        row("Minimum frequency", required.min_frequency, "Hz"),
        row("Load factor fW", load_factor, "", "load_factor"),
        row("Reliability", duty.reliability, "%"),
        row("Temperature", duty.temperature, "°C"),
        row("Lubricant, surroundings", f"{duty.lubricant}, {duty.environment}"),
        row("Friction coefficient µ", duty.friction),
        row("Seal drag of a bearing", duty.seal_drag, "N"),
        *(
            row(keyword.replace("_", " ").capitalize(), "yes" if value is True else value, unit)
            for keyword, value, unit in given
            if keyword not in _WORKED_SETTINGS
        ),
    ]


def _bushings(model: AxisModel) -> Html:
    has_clearance = any(bushing.clearance for bushing in model.bushings)
    rows = (
        (
            b.name,
            *_place(model, b.center),
            *("not rated" if c is None else tidy(c) for c in (b.part.dynamic_rating, b.part.static_rating)),
            *([tidy(b.clearance)] if has_clearance else []),
        )
        for b in model.bushings
    )
    return table(("Bearing", "x", "y", "z", "C (N)", "C0 (N)", "Clearance"), rows)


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
            s.material,
            tidy(s.hardness) if s.hardness else "soft",
            tidy(s.modulus),
            tidy(s.density),
        )
        for s in model.shafts
    )
    header = "Shaft", "Size", "Start x", "y", "z", "Held at, from its start", "Material", "HRC", "E (MPa)", "ρ (kg/m³)"
    return table(header, rows)


def _belts(model: AxisModel) -> Html:
    rows = (
        (belt.name, tidy(belt.tension), "carriage" if pulley.on_carriage else "frame", *_place(model, pulley.at))
        for belt in model.belts
        for pulley in belt.pulleys
    )
    return table(("Belt", "Tension (N)", "Pulley on the", "x", "y", "z"), rows)


def _riders(model: AxisModel) -> Html:
    rows = ((rider.name, *map(vector, rider.ends), tidy(rider.acceleration)) for rider in model.riders)
    return table(("Carried axis", "Moves by, to one end", "and to the other", "Acceleration (m/s²)"), rows)


def _masses(result: AxisResult, model: AxisModel) -> Html:
    """Return the table of masses.

    In a long list, the lighter ones on each carriage are one row at their common centre.
    """
    masses = sorted(model.moving_masses, key=lambda mass: -mass.kg)
    listed, light = masses[:MOST_MASSES], [mass for mass in masses[MOST_MASSES:] if mass.kg]
    for riders in dict.fromkeys(mass.riders for mass in light):
        group = [mass for mass in light if mass.riders == riders]
        kgs = [mass.kg for mass in group]
        x, y, z = np.average([mass.at for mass in group], axis=0, weights=kgs)
        guessed = "in part" * any(mass.estimate for mass in group)
        name = counted(len(group), "lighter part")
        listed.append(Mass(name, sum(kgs), (x, y, z), riders, estimate=guessed) if group[1:] else group[0])
    rows = (
        (
            mass.name
            + f" (estimated: {mass.estimate})" * bool(mass.estimate)
            + "".join(f", moves with {model.riders[i].name}" for i in mass.riders),
            grouped(mass.kg) if mass.kg else "none or unknown",
            *_place(model, mass.at),
        )
        for mass in listed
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
    """Return the tables of the load cases, the steps of the cycle, and each bearing's load in each case."""
    model, cycle, solution = solved(result)
    resultants = load_about_centroid(model, cycle)[:, 0]
    cases = []
    for case, name in enumerate(cycle.case_names):
        *acting, drive = loads_in(result, case, 0)
        lines = "; ".join(f"{load.name} {vector(load.force)} N at {vector(load.at)}" for load in acting)
        what = join(name, tag("span", f": {lines}" * bool(lines), class_="note"))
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
        table(("Case", "Loads on the carriage", "Drive Fd", *LOAD_SYMBOLS), cases),
        note("Forces are N and moments N mm. A case is named after the first step that has it." + where),
        tag(
            "div",
            table(("Step of the cycle", "Case", "Distance (mm)", "Time (s)", "ax (m/s²)", "Thrust (N)"), steps),
            table(
                ("Case", *(f"{name_of(result, b.key, b.name)} (N)" for b in result.bushings)),
                ((str(i), *row) for i, row in enumerate(zip(*by_case), 1)),
            ),
            class_="columns" if len(result.bushings) <= 4 else "",
        ),
    )
