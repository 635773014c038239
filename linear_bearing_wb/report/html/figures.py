"""The report's figures for an axis: against its requirements, part by part, and by both methods."""

from __future__ import annotations

from typing import Sequence

from ...calc.contact.detail import BushingDetail, ElasticDetail
from ...calc.contact.hertz import DESIGN_STRESS
from ...calc.life.lubrication import LONGEST_INTERVAL
from ...calc.life.preload import preload_advice
from ...calc.result import AxisResult, BushingResult
from ...calc.rounding import figure
from ...calc.structure.error_map import ErrorMap
from ...parts.fits import Fit, recommended_fits
from .. import plots, wording
from ..map_plot import map_plot
from ..stiffness_rows import advice_rows, map_rows, member_table, ringing_rows, share_table, tool_rows
from ..view import tables
from ..view.axis import PROVISIONAL, AxisView
from ..view.key_figures import DEFLECTION, LIFE, SAFETY
from ..wording import quantity, sentence
from .markup import Html, badge, bullets, figures, join, note, section, table, tag

_PLOT = plots.Style(width=300, height=140)


def findings(view: AxisView) -> Html:
    """Return the axis's findings, and the questions that make its verdict provisional."""
    rows = [(badge(finding.severity), sentence(finding.message)) for finding in view.findings]
    rows += [(badge(PROVISIONAL), sentence(question)) for question in view.open_questions]
    return section("h3", "Findings", table((), rows, "findings"))


def results(view: AxisView) -> Html:
    """Return the axis's figures, those of its parts, and its plots."""
    result = view.result
    gap = note("Some of the moving mass is unknown. Every figure here leaves it out, and may be too good.")
    advice = (tag("p", tag("b", title, ": "), sentence(text)) for title, text in advice_rows(result))
    rows = [*tool_rows(result), *ringing_rows(result), *tables.figure_list(view)]
    smaller = [table(*share_table(result)), table(*tables.ratings(view))]
    worst = max(range(len(result.shafts)), key=lambda i: result.shafts[i].max_deflection or 0.0, default=None)
    return section(
        "h3",
        f"Results, by the {result.method} method",
        gap if result.is_mass_incomplete else None,
        *advice,
        tag("div", table((), rows, "words figure-list"), *smaller, class_="flow"),
        *(_judged(of(view)) for of in (tables.bushings, tables.shafts, tables.rails)),
        table(*member_table(result)),
        figures(
            [
                (plots.load_plot(result, _PLOT), "The bearings' loads over one cycle"),
                (plots.thrust_plot(result, _PLOT), "The highest thrust in each step, friction included"),
                (plots.speed_plot(result, _PLOT), "The carriage's speed over one cycle"),
                (None if worst is None else plots.shaft_plot(result, worst, _PLOT), "The shaft that bends most"),
                (plots.tool_plot(result, _PLOT), "The tool's movement over the stroke"),
                (plots.frequency_plot(result, _PLOT), "The lowest natural frequency over the stroke"),
            ]
        ),
    )


def _judged(content: tables.TextTable) -> Html:
    return table(content.header, ((*row[:-1], badge(row[-1])) for row in content.rows))


def whole_machine(errors: ErrorMap, said_elsewhere: Sequence[str] = ()) -> Html:
    """Return the section on the tool's error over the working area."""
    return section(
        "h2",
        "The tool against the work",
        note(f"The tool is on {errors.tool}, and the work on {errors.work or 'the frame'}."),
        tag("div", table((), map_rows(errors), "words"), Html(map_plot(errors, _PLOT)), class_="columns"),
        bullets((sentence(text) for text in dict.fromkeys(errors.notes) if text not in said_elsewhere), "assumptions"),
    )


def fits_and_lubrication(results: Sequence[AxisResult]) -> Html:
    """Return the section on the fits, preload and lubricant of each part number."""
    # Of each part, the bushing with the highest load
    checked = [bushing for result in results if result.has_figures for bushing in result.bushings]
    by_part = {b.part: b for b in sorted(checked, key=lambda b: b.peak_load or 0.0)}
    rows = [row for bushing in by_part.values() for row in _advice(bushing)]
    for result in (result for result in results if result.relubrication_km):
        hours = f" ({quantity(result.relubrication_h, 'h')})" if result.relubrication_h else ""
        interval = f"every {quantity(result.relubrication_km, 'km')}{hours}, and at least every {LONGEST_INTERVAL}"
        rows.append((result.name, "Greasing", interval, "NSK; NB"))
    return section("h2", "Fits, preload and lubrication", table(("For", "What", "Advice", "Source"), rows))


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
    """Return the section that compares the elastic and the catalogue method. It is empty for the catalogue method."""
    catalogue = result.catalogue
    if catalogue is None:
        return Html()
    methods = [("Elastic", result)] * result.has_figures + [("Catalogue", catalogue)]
    rows = (
        (
            name,
            *(tables.key_figure_text(AxisView(each), key) for key in (LIFE, SAFETY)),
            quantity(max(b.peak_load or 0.0 for b in each.bushings) or None, "N"),
            tables.key_figure_text(AxisView(each), DEFLECTION),
            badge(each.verdict),
        )
        for name, each in methods
    )
    return section(
        "h3",
        "The elastic method beside the catalogue method",
        table(("Method", "Life", "Static safety", "Peak load", "Deflection", "Verdict"), rows),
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
        section("h4", "Why they differ", bullets(map(sentence, detail.reasons), "assumptions")),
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
