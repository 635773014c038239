"""The calculation report: one HTML page that needs nothing else."""

from __future__ import annotations

from typing import Mapping, Sequence

from ... import __version__
from ...calc.result import AxisResult
from ...calc.structure.error_map import ErrorMap
from .. import wording
from ..bom.rows import BomRow
from ..bom.table import as_text, bom_table
from ..view.axis import AxisView
from . import figures as html_figures
from . import inputs as html_inputs
from .formulas import calculation
from .inputs import GivenSetting
from .markup import Html, badge, bullets, join, note, section, table, tag
from .style import STYLE
from .summary import summary

FIRST_PAGE_PARTS = 6  # one axis leaves room there for so long a bill of materials
_METHOD_SOURCES = (
    "NB (Nippon Bearing): the engineering section of its linear systems catalogue, and its stroke and rotary bushes.",
    "NSK: NSK's catalogue of linear rolling bushings, model LB.",
    "Automotion: Automotion Components' catalogue of Superball bushings.",
    "PRAX: PRAX's technical notes on linear ball bushings.",
    "Hardness factors below 55 HRC are HL Linear System's and PBC Linear's, and temperature factors Rexroth's "
    "(R310DE 3100). The reliability factors are the usual ones for rolling bearings, from a secondary source.",
    "For loads and life, shafts are beams on rigid supports, and the carriage is rigid. A life is that of rolling "
    "fatigue: dirt, rust or a lack of lubricant can end it sooner.",
)


def report_html(
    title: str,
    origin: str,
    results: Sequence[AxisResult],
    rows: Sequence[BomRow],
    picture: bytes | None = None,
    errors: ErrorMap | None = None,
    *,
    unchecked: Sequence[str] = (),
    settings: Mapping[str, Sequence[GivenSetting]] | None = None,
) -> str:
    """Return the whole page.

    `origin` says what the report was made from, and when. `picture` is a PNG. `unchecked` is what a scan saw but made
    no axis of. `settings` has those that the user gave, by the key of the axis.
    """
    views, given = [AxisView(result) for result in results], settings or {}
    common = (
        [text for text in results[0].assumptions if all(text in r.assumptions for r in results)] if results[1:] else []
    )
    is_short = len(results) <= 1 and len(rows) <= FIRST_PAGE_PARTS
    metric = " Inputs and formulas are in mm and N, as the makers give them." * wording.is_imperial()
    made = f"{origin} Linear Bearing workbench {__version__}.{metric}"
    heading = f"{title}: linear bearing calculation"
    head = join(
        Html('<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n'),
        tag("title", heading),
        tag("style", Html(STYLE)),
    )
    body = join(
        tag("div", tag("h1", heading), note(made), summary(views, picture, unchecked), class_="first-page"),
        _bom(rows) if is_short else None,
        *(_axis(view, number, common, given.get(view.result.key, ())) for number, view in enumerate(views, 1)),
        section("h2", "Assumed for every axis", bullets(map(wording.sentence, common), "assumptions")),
        html_figures.whole_machine(errors, common) if errors else None,
        html_figures.fits_and_lubrication(results),
        None if is_short else _bom(rows),
        _sources(rows),
    )
    return "<!DOCTYPE html>\n" + tag("html", tag("head", head), tag("body", body), lang="en")


def _axis(view: AxisView, number: int, said_elsewhere: Sequence[str], given: Sequence[GivenSetting]) -> Html:
    result = view.result
    heading = tag(
        "h2",
        result.name,
        " ",
        badge(view.verdict_with_caveats),
        id=f"axis-{number}",
        class_="first-axis" * (number == 1),
    )
    if not result.has_figures:
        why = tag("p", "This axis could not be checked, so there are no figures. The findings say why.")
        return join(
            heading,
            why,
            html_figures.findings(view),
            html_figures.both_methods(result),
            html_inputs.inputs(result, said_elsewhere, given),
        )
    return join(
        heading,
        html_figures.findings(view),
        html_figures.results(view),
        html_figures.both_methods(result),
        html_inputs.inputs(result, said_elsewhere, given),
        html_inputs.load_cases(result),
        calculation(result),
    )


def _bom(rows: Sequence[BomRow]) -> Html:
    content = bom_table(rows)
    cells = ([*map(as_text, row[:-2]), badge(as_text(row[-2])), as_text(row[-1])] for row in content.rows)
    return section("h2", "Bill of materials", table(content.header, cells, "bom"), bullets(content.notes, "notes"))


def _sources(rows: Sequence[BomRow]) -> Html:
    names: dict[tuple[str, str], dict[str, None]] = {}
    for part in filter(None, (row.article.data for row in rows)):
        names.setdefault((part.source or "not stated", part.checked or "Not checked."), {})[part.name] = None
    listed = table(("Part", "Source", "How well it is checked"), ((", ".join(n), *key) for key, n in names.items()))
    corrections = note("Corrections and assumptions in these data are the notes of the bill of materials.")
    return section(
        "h2",
        "Sources",
        listed,
        corrections if listed else None,
        bullets(_METHOD_SOURCES, "assumptions"),
    )
