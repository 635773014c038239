"""The axis panel's results: each limit with its bar, the parts' figures, and what they rest on."""

from __future__ import annotations

import textwrap
from functools import partial
from typing import Sequence

from ....calc.result import AxisResult
from ....freecad_types import Document
from ....objects.upkeep import current_results
from ....report.colour_scale import scale_top
from ....report.part_names import NOUNS, capitalised, renamed
from ....report.text.plain import printable
from ....report.view.amount import life_amount
from ....report.view.axis import AxisView
from ....report.view.figure import ShownFigure
from ....report.view.formatter import Room, current_formatter
from ....report.view.further_figures import deflection_by_ends, lives_by_maker
from ....report.view.key_figures import JUDGED, TITLES
from ....report.view.parts import ShownPart
from ... import overlay, selection
from ...qt import QtCore, QtGui, translate
from ...units import in_schema
from ...widgets import plain_label, plain_tooltip, shown
from .bars import Bars, limit_bars
from .figures import DASH
from .widgets import Notes, Table, Used, column

_TITLE_WIDTH, _VALUE_WIDTH = 32, 16  # characters
# The figures in the columns of each table of parts
_OF_BUSHINGS, _OF_SHAFTS, _OF_RAILS = (
    ("peak_load", "life", "safety"),
    ("deflection", "tilt", "stress"),
    ("part", "length"),
)


class ResultsTab(QtGui.QWidget):  # type: ignore[misc]
    """Shows the limits as bars, the figures of each part, and the assumptions."""

    asked = QtCore.Signal(object)  # the ShownFigure whose formula is wanted

    def __init__(self, doc: Document) -> None:
        super().__init__()
        self._doc = doc
        self._view = AxisView(AxisResult(""))
        self._rows: list[ShownFigure] = []
        self._bars = Bars("bars")
        load, lasts, safe = translate("Axis", "Peak load"), translate("Axis", "Life"), translate("Axis", "Safety")
        used = translate("Axis", "Used")
        self._bushings = Table((translate("Axis", "Bearing"), load, lasts, safe, used), "bushings")
        bends, tilts = translate("Axis", "Deflection"), translate("Axis", "Tilt")
        self._shafts = Table((translate("Axis", "Shaft"), bends, tilts, translate("Axis", "Stress"), used), "shafts")
        self._rails = Table(
            (translate("Axis", "Rail"), translate("Axis", "Part"), translate("Axis", "Length"), used), "rails"
        )
        self._overall = Table((translate("Axis", "Axis"), ""), "overall", most_rows=40)
        methods = ("", translate("Axis", "Elastic"), translate("Axis", "Catalogue"))
        self._methods = Table(methods, "methods")
        self._comparisons = Table((translate("Axis", "What if"), lasts, translate("Axis", "Contact")), "comparisons")
        self._ends = plain_label(name="travelEnds")
        self._hint = plain_label(translate("Axis", "Click a name to go to the part, or a figure for its formula."))
        self._notes = {
            "reasons": Notes(translate("Axis", "Why the methods differ"), "reasons"),
            "assumptions": Notes(translate("Axis", "Assumed"), "assumptions"),
            "data": Notes(translate("Axis", "Notes on the data"), "dataNotes"),
        }
        layout = column(self)
        tables = (self._bushings, self._shafts, self._rails, self._methods, self._comparisons, self._overall)
        for widget in (self._bars, *tables, self._ends, self._hint, *self._notes.values()):
            layout.addWidget(widget)
        self._bars.picked.connect(partial(overlay.go_to, doc))
        self._bushings.cellClicked.connect(
            lambda row, place: self._clicked(self._view.bushings[row], _OF_BUSHINGS, place)
        )
        self._shafts.cellClicked.connect(lambda row, place: self._clicked(self._view.shafts[row], _OF_SHAFTS, place))
        self._rails.cellClicked.connect(lambda row, _: overlay.go_to(doc, self._view.rails[row].result.key))
        self._overall.cellClicked.connect(lambda row, _: self.asked.emit(self._rows[row]))

    def show_result(self, result: AxisResult | None) -> None:
        """Fill the bars, tables and notes. Those with nothing to show are hidden."""
        result = result if result and result.has_figures else AxisResult("")
        self._view = view = AxisView(result)
        # The 3D view has one scale for all axes.
        top = scale_top(each.utilisation for each in (current_results(self._doc) if result.has_figures else ()))
        self._hint.setVisible(result.has_figures)
        self._bars.show_bars(limit_bars(view, top))
        self._rows = [*view.further_figures, *deflection_by_ends(result), *lives_by_maker(result)]
        with in_schema():
            _fill_with_parts(self._bushings, view.bushings, _OF_BUSHINGS, top)
            _fill_with_parts(self._shafts, view.shafts, _OF_SHAFTS, top)
            _fill_with_parts(self._rails, view.rails, _OF_RAILS, top)
            self._overall.fill((None, _two_cells(figure)) for figure in self._rows)
            for index, figure in enumerate(self._rows):
                self._overall.item(index, 1).setToolTip(plain_tooltip(figure.text))
            self._methods.fill((None, cells) for cells in _beside_the_catalogue(view))
            self._comparisons.fill((None, cells) for cells in _what_if(result))
        self._ends.setText(printable(_travel_ends(result)))
        self._ends.setVisible(bool(self._ends.text()))
        self._notes["reasons"].set_lines(result.elastic.reasons if result.elastic else ())
        self._notes["assumptions"].set_lines(view.assumptions)
        self._notes["data"].set_lines(_data_notes(result))

    def _clicked(self, part: ShownPart, keys: Sequence[str], place: int) -> None:
        if 0 < place <= len(keys):
            selection.select(self._doc, part.result.key)
            self.asked.emit(part.figures[keys[place - 1]])
        else:
            overlay.go_to(self._doc, part.result.key)


def _fill_with_parts(table: Table, parts: Sequence[ShownPart], keys: Sequence[str], top: float) -> None:
    table.fill(
        (p.verdict, (_place(p.name), *(p.figures[key].lines(Room.NARROW) for key in keys), Used(p.utilisation, top)))
        for p in parts
    )
    for index, part in enumerate(parts):
        table.item(index, 0).setToolTip(plain_tooltip(part.result.name))


def _two_cells(figure: ShownFigure) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Return a figure's title and value, each broken into lines so that neither column is cut short."""
    words = figure.amount if isinstance(figure.amount, str) else ""
    value = tuple(textwrap.wrap(words, _VALUE_WIDTH)) or figure.lines(Room.SHORT)
    return tuple(textwrap.wrap(translate("Axis", figure.title), _TITLE_WIDTH)), value


def _travel_ends(result: AxisResult) -> str:
    ends = [renamed(f"where {stop.name}", result) for stop in (result.cycle.travel.stops if result.cycle else ())]
    return translate("Axis", "The free travel ends {}, and {}.").format(*ends) if len(ends) == 2 else ""


def _place(name: str) -> str:
    """Return a part's name without its noun, which heads the column."""
    return capitalised(" ".join(word for word in name.split() if word not in NOUNS) or name)


def _what_if(result: AxisResult) -> list[tuple[str, str, str]]:
    return [
        (
            each.title,
            current_formatter().amount(life_amount(each.life_km, "km", result.life_is_upper_bound), Room.SHORT),
            shown(each.hertz_stress, "MPa"),
        )
        for each in (result.elastic.comparisons if result.elastic else ())
    ]


def _beside_the_catalogue(view: AxisView) -> list[tuple[str, ...]]:
    other, detail = view.result.catalogue, view.result.elastic
    if other is None or detail is None:
        return []
    rows: list[tuple[str, ...]] = []
    for key in JUDGED:
        figures = view.figure(key), AxisView(other).figure(key)
        rows.append((TITLES[key], *(figure.lines(Room.SHORT)[0] if figure else DASH for figure in figures)))
    stress = max(bushing.hertz_stress for bushing in detail.bushings)
    return [
        *rows,
        (translate("Axis", "Contact stress"), shown(stress, "MPa"), DASH),
        (translate("Axis", "Stiffness"), shown(detail.tool.stiffness, "N/µm"), DASH),
    ]


def _data_notes(result: AxisResult) -> list[str]:
    shafts = result.model.shafts if result.model else ()
    parts = [*(b.part for b in result.bushings), *(s.part for shaft in shafts for s in shaft.supports if s.part)]
    return [f"{part.name}: {note}" for part in parts for note in (part.source, part.checked, *part.notes) if note]
