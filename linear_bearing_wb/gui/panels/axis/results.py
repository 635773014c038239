"""The axis panel's results: each limit with its bar, the parts' figures, and what they rest on."""

from __future__ import annotations

from functools import partial
from typing import Iterable, Iterator, Sequence

from ....calc.result import AxisResult
from ....freecad_types import Document
from ....objects.upkeep import current_results
from ....report.colour_scale import scale_top
from ....report.labels.full import PartResult
from ....report.limit_text import verdict_with_causes
from ....report.part_names import NOUNS, capitalised, part_names, renamed
from ....report.text.plain import printable
from ... import overlay, selection
from ...qt import QtCore, QtGui, translate
from ...widgets import plain_label, plain_tooltip, shown
from .bars import Bars, limit_bars
from .figures import DASH, distance, life, safety
from .formulas import BUSHING, SHAFT
from .more_figures import Row, more_figures, travel_ends
from .widgets import Notes, Table, Used, column


class ResultsTab(QtGui.QWidget):  # type: ignore[misc]
    asked = QtCore.Signal(str, int, object)  # for a formula: the subject, its index, the figure

    def __init__(self, doc: Document) -> None:
        super().__init__()
        self._doc = doc
        self._result = AxisResult("")
        self._rows: list[Row] = []
        self._bars = Bars("bars")
        load, lasts, safe = translate("Axis", "Peak load"), translate("Axis", "Life"), translate("Axis", "Safety")
        used = translate("Axis", "Used")
        self._bushings = Table((translate("Axis", "Bushing"), load, lasts, safe, used), "bushings")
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
        self._bushings.cellClicked.connect(self._bushing_clicked)
        self._shafts.cellClicked.connect(self._shaft_clicked)
        self._rails.cellClicked.connect(lambda index, _: overlay.go_to(doc, self._result.rails[index].key))
        self._overall.cellClicked.connect(self._overall_clicked)

    def show_result(self, result: AxisResult | None) -> None:
        self._result = result = result if result and result.has_figures else AxisResult("")
        # The 3D view has one scale for all axes.
        top = scale_top(each.utilisation for each in (current_results(self._doc) if result.has_figures else ()))
        self._hint.setVisible(result.has_figures)
        self._bars.show_bars(limit_bars(result, top))
        self._show_parts(result, top)
        self._rows = more_figures(result)
        self._ends.setText(printable(travel_ends(result)))
        self._ends.setVisible(bool(self._ends.text()))
        self._overall.fill((None, (row.title, row.text)) for row in self._rows)
        self._methods.fill((None, cells) for cells in _beside_the_catalogue(result))
        self._comparisons.fill(
            (None, (c.title, distance(c.life_km, result.life_is_upper_bound), shown(c.hertz_stress, "MPa")))
            for c in (result.elastic.comparisons if result.elastic else ())
        )
        self._notes["reasons"].set_lines(result.elastic.reasons if result.elastic else ())
        self._notes["assumptions"].set_lines(renamed(text, result) for text in result.assumptions)
        self._notes["data"].set_lines(_data_notes(result))

    def _show_parts(self, result: AxisResult, top: float) -> None:
        names = part_names(result)

        def fill(table: Table, parts: Sequence[PartResult], cells: Iterable[tuple[str, ...]]) -> None:
            table.fill(
                (
                    verdict_with_causes(result, p.name, p.key),
                    (_place(names.get(p.key, p.name)), *own, Used(p.utilisation, top)),
                )
                for p, own in zip(parts, cells)
            )
            for index, part in enumerate(parts):
                table.item(index, 0).setToolTip(plain_tooltip(part.name))

        fill(self._bushings, result.bushings, ((shown(b.peak_load, "N"), life(b), safety(b)) for b in result.bushings))
        fill(self._shafts, result.shafts, _shaft_cells(result))
        fill(self._rails, result.rails, ((rail.part.name, shown(rail.length, "mm", 4)) for rail in result.rails))

    def _bushing_clicked(self, index: int, place: int) -> None:
        b = self._result.bushings[index]
        self._clicked(BUSHING, index, b.key, place, (b.peak_load, b.life_h or b.life_km, b.static_safety))

    def _shaft_clicked(self, index: int, place: int) -> None:
        s = self._result.shafts[index]
        self._clicked(SHAFT, index, s.key, place, (s.max_deflection, s.max_tilt, s.max_stress))

    def _overall_clicked(self, index: int, place: int) -> None:
        row = self._rows[index]
        self.asked.emit(row.subject, row.part, row.value)

    def _clicked(self, subject: str, index: int, key: str, place: int, figures: tuple[float | None, ...]) -> None:
        if 0 < place <= len(figures):
            selection.select(self._doc, key)
            self.asked.emit(subject, index, figures[place - 1])
        else:
            overlay.go_to(self._doc, key)


def _place(name: str) -> str:
    """Without the noun, which heads the column."""
    return capitalised(" ".join(word for word in name.split() if word not in NOUNS) or name)


def _shaft_cells(result: AxisResult) -> Iterator[tuple[str, ...]]:
    for shaft in result.shafts:
        tilt = None if shaft.max_tilt is None else 1000 * shaft.max_tilt
        yield shown(shaft.max_deflection, "mm"), shown(tilt, "mrad", 2), shown(shaft.max_stress, "MPa")


def _beside_the_catalogue(result: AxisResult) -> list[tuple[str, str, str]]:
    other, detail = result.catalogue, result.elastic
    if other is None or detail is None:
        return []
    stress = max(bushing.hertz_stress for bushing in detail.bushings)
    return [
        (translate("Axis", "Life"), life(result), life(other)),
        (translate("Axis", "Static safety"), safety(result), safety(other)),
        (translate("Axis", "Deflection"), shown(result.max_deflection, "mm"), shown(other.max_deflection, "mm")),
        (translate("Axis", "Displacement"), shown(result.displacement, "mm"), shown(other.displacement, "mm")),
        (translate("Axis", "Contact stress"), shown(stress, "MPa"), DASH),
        (translate("Axis", "Stiffness"), shown(detail.tool.stiffness, "N/µm"), DASH),
    ]


def _data_notes(result: AxisResult) -> list[str]:
    shafts = result.model.shafts if result.model else ()
    parts = [*(b.part for b in result.bushings), *(s.part for shaft in shafts for s in shaft.supports if s.part)]
    return [f"{part.name}: {note}" for part in parts for note in (part.source, part.checked, *part.notes) if note]
