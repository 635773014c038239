"""The calculation report: one HTML page that needs nothing else."""

from __future__ import annotations

import base64
from typing import Sequence

from ... import __version__
from ...calc.result import AxisResult
from .. import wording
from ..bom.rows import BomRow
from ..bom.table import HEADER, as_text, bom_table
from . import figures as html_figures
from . import inputs as html_inputs
from .formulas import calculation
from .markup import Html, badge, bullets, join, note, section, table, tag
from .style import STYLE

_METHOD_SOURCES = (
    "NB: the engineering section of NB's linear systems catalogue, and its stroke and slide rotary bushes.",
    "NSK: NSK's catalogue of linear rolling bushings, model LB.",
    "Automotion: Automotion Components' catalogue of Superball bushings.",
    "PRAX: PRAX's technical notes on linear ball bushings.",
    "Hardness factors below 55 HRC are HL Linear System's and PBC Linear's, and temperature factors Rexroth's "
    "(R310DE 3100). The reliability factors are the classic ones, taken second-hand.",
    "Shafts are Euler-Bernoulli beams on rigid supports, and the carriage is rigid. A life is that of rolling "
    "fatigue: dirt, rust or a lack of lubricant can end it sooner.",
)


def report_html(
    title: str, origin: str, results: Sequence[AxisResult], rows: Sequence[BomRow], picture: bytes | None = None
) -> str:
    """`origin` says what the report was made from, and when. `picture` is a PNG."""
    heading = f"{title}: linear bearing calculation"
    head = join(
        Html('<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n'),
        tag("title", heading),
        tag("style", Html(STYLE)),
    )
    body = join(
        tag("h1", heading),
        note(f"{origin} Linear Bearing workbench {__version__}."),
        _overview(results),
        _picture(picture) if picture else None,
        *(_axis(result, number) for number, result in enumerate(results, 1)),
        _bom(rows),
        _sources(rows),
    )
    return "<!DOCTYPE html>\n" + tag("html", tag("head", head), tag("body", body), lang="en")


def _overview(results: Sequence[AxisResult]) -> Html:
    def figures(result: AxisResult) -> list[str]:
        if not result.has_figures:
            return ["not checked"] * 3
        deflection = wording.quantity(result.max_deflection, "mm") if result.shafts else "no shaft"
        return [wording.life(result), wording.static_safety(result), deflection]

    rows = (
        (tag("a", result.name, href=f"#axis-{number}"), _verdict(result), result.method, *figures(result))
        for number, result in enumerate(results, 1)
    )
    overview = table(("Axis", "Verdict", "Method", "Life", "Static safety", "Deflection"), rows, "words")
    return overview or tag("p", "The document has no axis, so nothing is checked.")


def _verdict(result: AxisResult) -> Html:
    return badge(result.verdict + ", mass incomplete" * (result.has_figures and result.is_mass_incomplete))


def _picture(png: bytes) -> Html:
    return Html(f'<img alt="The model" src="data:image/png;base64,{base64.b64encode(png).decode()}">')


def _axis(result: AxisResult, number: int) -> Html:
    heading = tag("h2", result.name, " ", _verdict(result), id=f"axis-{number}", class_="next-axis" * (number > 1))
    if not result.has_figures:
        why = tag("p", "This axis could not be checked, so there are no figures. The findings say why.")
        return join(
            heading, why, html_figures.findings(result), html_figures.both_methods(result), html_inputs.inputs(result)
        )
    return join(
        heading,
        html_figures.findings(result),
        html_figures.results(result),
        html_figures.both_methods(result),
        html_figures.fits_and_lubrication(result),
        html_inputs.inputs(result),
        html_inputs.load_cases(result),
        calculation(result),
    )


def _bom(rows: Sequence[BomRow]) -> Html:
    content = bom_table(rows)
    cells = ([*map(as_text, row[:-2]), badge(as_text(row[-2])), as_text(row[-1])] for row in content.rows)
    return section("h2", "Bill of materials", table(HEADER, cells, "bom"), bullets(content.notes, "notes"))


def _sources(rows: Sequence[BomRow]) -> Html:
    names: dict[tuple[str, str], dict[str, None]] = {}
    for part in filter(None, (row.article.data for row in rows)):
        names.setdefault((part.source or "not stated", part.checked or "Not checked."), {})[part.name] = None
    listed = table(("Part", "Source", "How well it is checked"), ((", ".join(n), *key) for key, n in names.items()))
    corrections = note("Corrections and assumptions in these data are the notes of the bill of materials.")
    return section(
        "h2",
        "Sources",
        section("h3", "Parts", listed, corrections if listed else None),
        section("h3", "Method", bullets(_METHOD_SOURCES)),
    )
