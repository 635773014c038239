"""The axis panel's tables of bushings and shafts, and what the figures rest on."""

from __future__ import annotations

from typing import Any, Iterable

from ....calc.result import AxisResult
from ....report.text.plain import printable
from ... import selection
from ...qt import QtCore, QtGui, translate
from ...widgets import plain_label, shown
from .figures import DASH, distance, life, safety, spaced
from .formulas import AXIS, BUSHING, SHAFT
from .widgets import Fold, Table, column


class ResultsTab(QtGui.QWidget):  # type: ignore[misc]
    asked = QtCore.Signal(str, int, object)  # for a formula: the subject, its index, the figure

    def __init__(self, doc: Any) -> None:
        super().__init__()
        self._doc = doc
        self._result: AxisResult | None = None
        load, lasts, safe = translate("Axis", "Peak load"), translate("Axis", "Life"), translate("Axis", "Safety")
        self._bushings = Table((translate("Axis", "Bushing"), load, lasts, safe), "bushings")
        bends, slopes = translate("Axis", "Deflection"), translate("Axis", "Slope")
        self._shafts = Table((translate("Axis", "Shaft"), bends, slopes, translate("Axis", "Stress")), "shafts")
        self._overall = Table((translate("Axis", "Axis"), ""), "overall")
        methods = ("", translate("Axis", "Elastic"), translate("Axis", "Catalogue"))
        self._methods = Table(methods, "methods")
        self._comparisons = Table((translate("Axis", "What if"), lasts, translate("Axis", "Contact")), "comparisons")
        self._hint = plain_label(translate("Axis", "Click a figure for its formula."))
        self._notes = {
            "reasons": _Notes(translate("Axis", "Why the methods differ"), "reasons"),
            "assumptions": _Notes(translate("Axis", "Assumed"), "assumptions"),
            "data": _Notes(translate("Axis", "Notes on the data"), "dataNotes"),
        }
        layout = column(self)
        tables = (self._bushings, self._shafts, self._methods, self._comparisons, self._overall)
        for widget in (self._hint, *tables, *self._notes.values()):
            layout.addWidget(widget)
        self._bushings.cellClicked.connect(self._bushing_clicked)
        self._shafts.cellClicked.connect(self._shaft_clicked)
        self._overall.cellClicked.connect(self._overall_clicked)

    def show_result(self, result: AxisResult | None) -> None:
        self._result = result = result if result and result.has_figures else AxisResult("")
        self._hint.setVisible(result.has_figures)
        self._bushings.fill(
            (
                result.verdict_of(b.name),
                (b.name.replace(f" ({b.part.name})", ""), shown(b.peak_load, "N"), life(b), safety(b)),
            )
            for b in result.bushings
        )
        self._shafts.fill(
            (
                result.verdict_of(s.name),
                (
                    s.name,
                    shown(s.max_deflection, "mm"),
                    shown(None if s.max_slope is None else 1000 * s.max_slope, "mrad", 2),
                    shown(s.max_stress, "MPa"),
                ),
            )
            for s in result.shafts
        )
        self._overall.fill((None, (title, shown(value, unit))) for title, value, unit in _overall(result))
        self._methods.fill((None, cells) for cells in _beside_the_catalogue(result))
        self._comparisons.fill(
            (None, (c.title, distance(c.life_km, result.life_is_upper_bound), shown(c.hertz_stress, "MPa")))
            for c in (result.elastic.comparisons if result.elastic else ())
        )
        self._notes["reasons"].set_lines(result.elastic.reasons if result.elastic else ())
        self._notes["assumptions"].set_lines(result.assumptions)
        self._notes["data"].set_lines(_data_notes(result))

    def _bushing_clicked(self, index: int, place: int) -> None:
        assert self._result is not None
        b = self._result.bushings[index]
        self._clicked(BUSHING, index, b.key, place, (b.peak_load, b.life_h or b.life_km, b.static_safety))

    def _shaft_clicked(self, index: int, place: int) -> None:
        assert self._result is not None
        s = self._result.shafts[index]
        self._clicked(SHAFT, index, s.key, place, (s.max_deflection, s.max_slope, s.max_stress))

    def _overall_clicked(self, index: int, place: int) -> None:
        assert self._result is not None
        self.asked.emit(AXIS, 0, _overall(self._result)[index][1])

    def _clicked(self, subject: str, index: int, key: str, place: int, figures: tuple[float | None, ...]) -> None:
        selection.select(self._doc, key)
        if place:
            self.asked.emit(subject, index, figures[place - 1])


class _Notes(Fold):
    def __init__(self, title: str, name: str) -> None:
        super().__init__(title, name + "Fold")
        self._title, self._label = title, plain_label(name=name)
        self.form.addRow(self._label)

    def set_lines(self, lines: Iterable[str]) -> None:
        bullets = [f"• {spaced(printable(line))}" for line in dict.fromkeys(lines)]
        self._label.setText("\n".join(bullets))
        self.set_title(f"{self._title} ({len(bullets)})")
        self.setVisible(bool(bullets))


def _overall(result: AxisResult) -> list[tuple[str, float, str]]:
    drive = result.drive
    moves = translate("Axis", "Displacement, shafts alone")
    if result.displacement_includes_bushings:
        moves = translate("Axis", "Displacement, shafts and bushings")
    rows = (
        (translate("Axis", "Free travel"), result.free_travel, "mm"),
        (moves, result.displacement, "mm"),
        (translate("Axis", "Peak thrust"), drive.peak_thrust if drive else None, "N"),
        (translate("Axis", "RMS thrust"), drive.rms_thrust if drive else None, "N"),
        (translate("Axis", "Lubricate every"), result.relubrication_h, "h"),
    )
    return [(title, value, unit) for title, value, unit in rows if value is not None]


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
