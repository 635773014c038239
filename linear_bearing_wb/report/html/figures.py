"""The report's figures for an axis: against its requirements, part by part, and by both methods."""

from __future__ import annotations

from ...calc.elastic.detail import BushingDetail, ElasticDetail
from ...calc.elastic.hertz import DESIGN_STRESS
from ...calc.lubrication import LONGEST_INTERVAL
from ...calc.preload import preload_advice
from ...calc.result import AxisResult, BushingResult
from ...calc.rounding import figure
from ...parts.fits import Fit, recommended_fits
from .. import plots, wording
from ..formulas.formula import solved
from ..wording import quantity
from .markup import Html, badge, bullets, figures, join, note, section, table

_PLOT = plots.Style(width=340, height=200)


def findings(result: AxisResult) -> Html:
    rows = ((badge(finding.severity), finding.message) for finding in result.findings)
    return section("h3", "Findings", table((), rows, "findings") or note("None."))


def results(result: AxisResult) -> Html:
    gap = note("Some of the moving mass is unknown. Every figure here leaves it out, and may be too good.")
    return section(
        "h3",
        "Results",
        gap if result.is_mass_incomplete else None,
        table(("Figure", "Found", "Required"), _headlines(result), "words"),
        _bushings(result),
        _shafts(result),
        figures(
            [
                (plots.load_plot(result, _PLOT), "The bushings' loads over one cycle"),
                (plots.thrust_plot(result, _PLOT), "The highest thrust in each step, friction included"),
                (plots.speed_plot(result, _PLOT), "The carriage's speed over one cycle"),
                *_shaft_plots(result),
            ]
        ),
    )


def _shaft_plots(result: AxisResult) -> list[tuple[str | None, str]]:
    names: dict[str | None, list[str]] = {}
    for i, shaft in enumerate(result.shafts):
        names.setdefault(plots.shaft_plot(result, i, _PLOT), []).append(shaft.name)
    return [(svg, f"{' and '.join(same)} at the worst, in the plane of the deflection") for svg, same in names.items()]


def _headlines(result: AxisResult) -> list[tuple[str, str, str]]:
    required = solved(result)[0].requirements

    def limit(words: str, value: float | None, unit: str = "") -> str:
        return f"{words} {quantity(value, unit, 5)}" if value else ""

    rows = [
        (
            "Life of the worst bushing",
            wording.life(result),
            limit("at least", required.required_life_h, "h"),
        ),
        ("Static safety", wording.static_safety(result), limit("at least", result.required_static_safety)),
    ]
    if result.shafts:
        deflection = quantity(result.max_deflection, "mm")
        rows.append(("Shaft deflection", deflection, limit("at most", required.max_deflection, "mm")))
    if result.displacement is not None:
        source = "shafts and bushings" if result.displacement_includes_bushings else "shafts alone"
        rows.append(("Displacement of the tool point", f"{quantity(result.displacement, 'mm')} ({source})", ""))
    rows.append(("Moving mass", quantity(result.moving_mass, "kg") + " (incomplete)" * result.is_mass_incomplete, ""))
    rows.append(("Free travel", quantity(result.free_travel, "mm", 4), limit("at least", result.stroke, "mm")))
    if result.drive:
        peak, rms = quantity(result.drive.peak_thrust, "N"), quantity(result.drive.rms_thrust, "N")
        rows.append(
            ("Thrust", f"{peak} peak, {rms} RMS" if result.drive.rms_thrust is not None else f"{peak} peak", "")
        )
    return rows


def _bushings(result: AxisResult) -> Html:
    rows = (
        (
            b.name,
            quantity(b.mean_load),
            quantity(b.peak_load),
            wording.life(b),
            wording.static_safety(b),
            badge(result.verdict_of(b.name)),
        )
        for b in result.bushings
    )
    return table(("Bushing", "Mean load (N)", "Peak load (N)", "Life", "Static safety", "Verdict"), rows)


def _shafts(result: AxisResult) -> Html:
    rows = (
        (
            s.name,
            "; ".join(figure(span, 5) for span in s.spans) or "none",
            "; ".join(figure(overhang, 5) for overhang in s.overhangs),
            quantity(s.max_deflection),
            figure(1000 * (s.max_slope or 0)),
            figure(1000 * (s.slope_limit or 0)),
            quantity(s.max_stress),
            wording.safety(s.stress_safety),
            badge(result.verdict_of(s.name)),
        )
        for s in result.shafts
    )
    header = "Shaft", "Spans (mm)", "Overhangs (mm)", "Deflection (mm)", "Slope (mrad)", "Its limit", "Stress (MPa)"
    return table((*header, "Safety", "Verdict"), rows)


def fits_and_lubrication(result: AxisResult) -> Html:
    # Of each part, the bushing with the highest load
    by_part = {b.part: b for b in sorted(result.bushings, key=lambda b: b.peak_load or 0.0)}
    rows = [row for bushing in by_part.values() for row in _advice(bushing)]
    if result.relubrication_km:
        hours = f" ({quantity(result.relubrication_h, 'h')})" if result.relubrication_h else ""
        interval = f"every {quantity(result.relubrication_km, 'km')}{hours}, and at least every {LONGEST_INTERVAL}"
        rows.append(("All", "Greasing", interval, "NSK; NB"))
    return section("h3", "Fits, preload and lubrication", table(("Part", "What", "Advice", "Source"), rows))


def _advice(bushing: BushingResult) -> list[tuple[str, str, str, str]]:
    def either(fits: tuple[Fit, ...]) -> str:
        return ", or ".join(map(str, fits))

    rows = []
    fits, preload = recommended_fits(bushing.part), preload_advice(bushing)
    if fits:
        source = fits.source + " (not this part's own table)" * fits.general
        rows += [("Shaft fit", either(fits.shaft), source), ("Housing fit", either(fits.housing), source)]
    if preload:
        rules = [f"1 % of C is {figure(preload.slight)} N"] if preload.slight else []
        rules.append(f"a third of the peak load is {figure(preload.usual)} N")
        rules.append(f"less than {figure(preload.least_that_holds)} N (the peak load / 2.8) is lost under load")
        rows.append(("Preload, if wanted", "; ".join(rules), "NSK; PRAX; NB" if preload.slight else "PRAX; NB"))
    rows.append(("Lubricant", bushing.lubricant, "NSK; NB; Automotion"))
    return [(bushing.part.name, *row) for row in rows if row[1]]


def both_methods(result: AxisResult) -> Html:
    catalogue = result.catalogue
    if catalogue is None:
        return Html()
    methods = [("Elastic", result)] * result.has_figures + [("Catalogue", catalogue)]
    rows = (
        (
            name,
            wording.life(each),
            wording.static_safety(each),
            quantity(max(b.peak_load or 0.0 for b in each.bushings) or None),
            quantity(each.max_deflection),
            badge(each.verdict),
        )
        for name, each in methods
    )
    return section(
        "h3",
        "The elastic method beside the catalogue method",
        table(("Method", "Life", "Static safety", "Peak load (N)", "Deflection (mm)", "Verdict"), rows),
        _elastic(result, result.elastic) if result.elastic else note("The elastic method gave no figures."),
    )


def _elastic(result: AxisResult, detail: ElasticDetail) -> Html:
    header = "Bushing", "Moment (N mm)", "Tilt (mrad)", "Ball load (N)", "k", "fα", "Contact stress (MPa)"
    is_bound = result.life_is_upper_bound
    comparisons = (
        (
            c.title,
            wording.life_km(c.life_km, is_bound),
            wording.safety(c.static_safety, is_bound),
            *map(quantity, (c.hertz_stress, c.displacement, c.stiffness)),
        )
        for c in detail.comparisons
    )
    low, high = (figure(stress, 4) for stress in DESIGN_STRESS)
    worst = max(range(len(detail.bushings)), key=lambda i: detail.bushings[i].hertz_stress)
    caption = f"{detail.bushings[worst].name}, which has the highest contact stress. Angles are from the load."
    return join(
        section("h4", "Why they differ", bullets(detail.reasons)),
        table((*header, "Best row position"), (_contact(bushing, is_bound) for bushing in detail.bushings)),
        note(
            f"Each at its highest ball load. PRAX's design limit for the contact stress is {low} to {high} MPa. The "
            f"stiffness at the tool point is {quantity(detail.tool.stiffness, 'N/µm')} across the travel, under a test "
            f"force of {quantity(detail.tool.test_force, 'N')}."
        ),
        table(
            ("The same axis", "Life", "Static safety", "Contact stress (MPa)", "Displacement (mm)", "Stiffness (N/µm)"),
            comparisons,
        ),
        figures([(plots.ball_load_plot(result, worst, _PLOT), caption)]),
    )


def _contact(bushing: BushingDetail, is_bound: bool) -> tuple[str, ...]:
    best = ""
    if bushing.best_row_offset is not None:
        best = f"{round(bushing.best_row_offset)}° from the load: {wording.life_km(bushing.best_life_km, is_bound)}"
    values = bushing.moment, 1000 * bushing.tilt, bushing.ball_load, bushing.build_up, bushing.slope_factor
    return (bushing.name, *map(quantity, values), quantity(bushing.hertz_stress, digits=4), best)
