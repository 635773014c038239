"""The view laid out as tables of text, which the terminal and the report both show."""

from __future__ import annotations

from typing import NamedTuple, Sequence

from ...calc.result import ShaftResult
from ..colour_scale import percent
from ..wording import counted, life_km, quantity, safety
from .amount import Amount
from .axis import AxisView
from .formatter import current_formatter
from .further_figures import bushings_with_ratings
from .key_figures import JUDGED, MOVEMENT, TITLES
from .parts import ShownPart

MOST_ESTIMATES = 6
NOT_CHECKED, NO_SHAFT = "not checked", "no shaft"


class TextTable(NamedTuple):
    """A table whose cells are finished text."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]


def key_figure_text(view: AxisView, key: str) -> str:
    """Return a key figure for a table's cell, or the words for why the axis has no such figure."""
    figure = view.figure(key)
    return figure.text if figure else NO_SHAFT if view.result.has_figures else NOT_CHECKED


def overview(views: Sequence[AxisView]) -> TextTable:
    """Return one row for each axis: its name, its verdict, the figures that limits are set on, and its utilisation."""
    rows = [
        (
            view.name,
            view.verdict_with_caveats,
            *(key_figure_text(view, key) for key in JUDGED),
            percent(view.result.utilisation) if view.result.has_figures else NOT_CHECKED,
        )
        for view in views
    ]
    return TextTable(("Axis", "Verdict", *(TITLES[key] for key in JUDGED), "Utilisation"), rows)


def figure_list(view: AxisView) -> list[tuple[str, str]]:
    """Return the title and the text of each of the axis's key figures and further figures.

    The tool's movement is left out, as it heads the list of its causes in `stiffness_rows`.
    """
    figures = (*view.key_figures, *view.further_figures)
    return [(figure.title, figure.text) for figure in figures if figure.key != MOVEMENT]


def _part_table(noun: str, parts: Sequence[ShownPart], keys: Sequence[str]) -> TextTable:
    """Each row begins with the part's two names, and ends with its verdict."""
    titles = [parts[0].figures[key].title for key in keys] if parts else []
    rows = [
        (
            part.name,
            part.result.name,
            *(part.figures[key].text for key in keys),
            percent(part.utilisation),
            part.verdict,
        )
        for part in parts
    ]
    return TextTable((noun, "Object", *titles, "Used", "Verdict"), rows)


def bushings(view: AxisView) -> TextTable:
    """Return a row for each bushing or block, which ends with its verdict."""
    return _part_table("Bearing", view.bushings, ("part", "mean_load", "peak_load", "life", "safety"))


def shafts(view: AxisView) -> TextTable:
    """Return a row for each round shaft, which ends with its verdict."""
    header, rows = _part_table("Shaft", view.shafts, ("deflection", "tilt", "stress", "stress_safety"))
    sized = [(*row[:2], *_size_and_spans(shaft), *row[2:]) for row, shaft in zip(rows, view.result.shafts)]
    return TextTable((*header[:2], "Size", "Spans", *header[2:]), sized)


def _size_and_spans(shaft: ShaftResult) -> tuple[str, str]:
    diameter = current_formatter().amount(Amount(shaft.diameter, "mm", 4), with_unit=False)
    spans = ", ".join(quantity(span, "mm", 4) for span in shaft.spans)
    return f"{diameter} x {quantity(shaft.length, 'mm', 4)}", spans or "none"


def rails(view: AxisView) -> TextTable:
    """Return a row for each profile rail, which ends with its verdict."""
    return _part_table("Rail", view.rails, ("part", "length"))


def ratings(view: AxisView) -> TextTable:
    """Return, for a part that several makers rate, its most loaded bearing's figures by each rating."""
    rows = [
        (
            rated.part_name if rated.whose in rated.part_name else f"{rated.part_name}, {rated.whose}",
            quantity(rated.dynamic_rating, "N"),
            life_km(rated.life_km, bushing.life_is_upper_bound),
            safety(rated.static_safety, bushing.life_is_upper_bound),
        )
        for bushing in (view.result.bushings[index] for index in bushings_with_ratings(view.result))
        for rated in bushing.ratings
    ]
    return TextTable(("If the part is", "C", "Life", "Static safety"), rows)


def estimates(view: AxisView) -> TextTable:
    """Return the estimated masses. The heaviest come first, since those are worth correcting."""
    model = view.result.model
    masses = sorted((mass for mass in model.moving_masses if mass.estimate), key=lambda m: -m.kg) if model else []
    rows = [(mass.name, mass.estimate, quantity(mass.kg, "kg")) for mass in masses[:MOST_ESTIMATES]]
    if rest := masses[MOST_ESTIMATES:]:
        rows.append((counted(len(rest), "lighter part"), "", quantity(sum(mass.kg for mass in rest), "kg")))
    return TextTable(("Estimated mass of", "Taken as", "Mass"), rows)
