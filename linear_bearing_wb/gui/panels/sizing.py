"""Find the parts that meet an axis's requirements, and fit one."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, Callable

from ... import api
from ...calc.choices import CATALOGUE
from ...calc.findings import INFO, Finding
from ...calc.result import AxisResult
from ...calc.sizing.search import Candidate, Sizing
from ...objects.slide.refit import slide_of
from ...parts.catalogue import series_names, series_parts
from ...parts.part import BUSHING
from ..progress import Cancelled, progress
from ..qt import translate
from ..widgets import Choice, form_layout, plain_label, shown
from .axis.base import AxisTask
from .axis.fields import REQUIREMENTS, Settings
from .axis.figures import Summary, life, one_of_each, safety, spaced, verdict_word
from .axis.findings import Findings
from .axis.widgets import Table, button


def series_options(has_parts: Callable[[str], Any]) -> list[tuple[str | None, str]]:
    """Each series with its maker and what its parts are like."""
    flanged = translate("Sizing", "flanged")
    styles = {
        "block": translate("Sizing", "pillow block"),
        "open_block": translate("Sizing", "open block"),
        **dict.fromkeys(("round_flange", "square_flange", "oval_flange"), flanged),
    }
    options: list[tuple[str | None, str]] = []
    for name in filter(has_parts, series_names()):
        part = series_parts(name)[0]
        traits = (part.maker, styles.get(part.style, translate("Sizing", "open") * part.is_open))
        options.append((name, f"{name} ({', '.join(filter(None, traits))})" if any(traits) else name))
    return options


class SizingPanel(AxisTask):
    def __init__(self, axis: Any) -> None:
        super().__init__(axis, translate("Sizing", "Size axis"), "size")
        self._found: list[Candidate] = []
        self._method = axis.Method
        self._is_asked = True  # a slow search waits for its button, lest it break in on the typing
        bushings = api.check(axis).bushings
        options = series_options(lambda name: any(part.kind == BUSHING for part in series_parts(name)))
        whole = (None, translate("Sizing", "The whole catalogue"))
        self._series = Choice([whole, *options], bushings[0].part.series if bushings else None, name="series")
        self._series.changed.connect(self._choose_series)
        self._settings = Settings(self._edit, axis)
        form = form_layout()
        self._settings.add_to(form, *REQUIREMENTS)
        self._settings.read()
        form.addRow(translate("Sizing", "Series"), self._series)

        self._summary, self._findings = Summary(), Findings()
        self._search = button(translate("Sizing", "Search"), "search", translate("Sizing", "Try each part"), self._ask)
        header = (
            translate("Sizing", "Part\nMaker"),
            translate("Sizing", "Shaft\nSupports"),
            translate("Sizing", "Life\nSafety"),
            translate("Sizing", "Deflection\nVerdict"),
        )
        self._table = Table(header, "candidates", most_rows=5)
        self._table.itemSelectionChanged.connect(self._describe)
        self._count, self._outcome = plain_label(name="count"), plain_label(name="outcome")
        self._outcome.setStyleSheet("font-weight: bold")
        self._reasons = plain_label(name="reasons")
        self.layout.addWidget(self._summary)
        self.layout.addLayout(form)
        for widget in (self._search, self._count, self._table, self._outcome, self._findings, self._reasons):
            self.layout.addWidget(widget)

    def write(self) -> None:
        self._settings.write()

    def show_result(self, result: AxisResult | None) -> None:
        parts = ", ".join(dict.fromkeys(b.part.name for b in result.bushings)) if result else ""
        self._summary.show_result(result, parts and translate("Sizing", "now {parts}").format(parts=parts))
        self._settings.mark_assumed(result)
        self._list(None)
        is_asked, self._is_asked = self._is_asked, False
        if result is not None:
            self._settings.read()
            if is_asked or not self._is_slow():
                self._search.show()  # it stays if the search is cancelled
                with suppress(Cancelled), progress(translate("Sizing", "Trying each part…")) as report:
                    self._list(api.size(self.axis, self._series.value(), progress=report))

    def apply(self) -> None:
        chosen = self._chosen()
        self.write()
        if chosen is not None:
            self.doc.recompute()
            api.apply_size(self.axis, chosen)

    def _is_slow(self) -> bool:
        return self._series.value() is None or self._method != CATALOGUE

    def _edit(self) -> None:
        self._list(None)
        self.schedule()

    def _choose_series(self) -> None:
        self._is_asked = True
        self._edit()

    def _ask(self) -> None:
        self._is_asked = True
        self.preview_now()

    def _list(self, sizing: Sizing | None) -> None:
        self._found = [] if sizing is None else list(sizing)
        self._search.setVisible(sizing is None and self._is_slow())
        self._table.fill((c.result.verdict, _cells(c, c.result)) for c in self._found if c.result)
        self._count.setText("" if sizing is None else _count(sizing))
        self._reasons.setText("" if sizing is None else spaced("\n\n".join(_reasons(sizing))))
        self._table.selectRow(0)
        self._describe()

    def _chosen(self) -> Candidate | None:
        return next((self._found[index.row()] for index in self._table.selectionModel().selectedRows()), None)

    def _describe(self) -> None:
        chosen = self._chosen()
        if chosen is None or chosen.result is None:
            self._outcome.setText(translate("Sizing", "OK keeps the requirements and changes no part."))
            self._findings.show_findings(())
            return
        text = translate("Sizing", "OK fits {part} on {diameter} shafts.")
        text = text.format(part=chosen.part, diameter=shown(chosen.shaft_diameter, "mm", 5))
        if slide_of(self.axis):
            text += " " + translate("Sizing", "Supports, housings, plate and shaft lengths follow.")
        self._outcome.setText(text)
        notes = (Finding("note", INFO, chosen.part, note) for note in chosen.data.notes)
        self._findings.show_findings([*one_of_each(chosen.result.findings), *notes])


def _cells(candidate: Candidate, result: AxisResult) -> list[tuple[str, str]]:
    return [
        (candidate.part, candidate.data.maker or translate("Sizing", "no named maker")),
        (shown(candidate.shaft_diameter, "mm", 5), ", ".join(candidate.supports) or translate("Sizing", "your own")),
        (life(result), safety(result)),
        (shown(result.max_deflection, "mm"), verdict_word(result.verdict)),
    ]


def _count(sizing: Sizing) -> str:
    text = translate("Sizing", "{fitting} of {tried} parts will do, smallest first:")
    if not sizing:
        text = translate("Sizing", "None of the {tried} parts meets the requirements.")
    return text.format(fitting=len(sizing), tried=len(sizing) + len(sizing.ruled_out))


def _reasons(sizing: Sizing) -> list[str]:
    reasons, smaller = [], sizing.next_smaller
    if smaller is not None:
        reasons.append(translate("Sizing", "Why not {part}? {why}").format(part=smaller.part, why=smaller.obstacle))
    if sizing.remedies:
        remedies = " ".join(remedy.message for remedy in sizing.remedies)
        reasons.append(translate("Sizing", "Or keep the present parts. {remedies}").format(remedies=remedies))
    return reasons


def open_panel(axis: Any) -> SizingPanel:
    panel = SizingPanel(axis)
    panel.show()
    return panel
