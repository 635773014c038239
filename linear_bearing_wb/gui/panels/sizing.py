"""The panel that finds the parts that meet an axis's requirements, and installs the chosen one."""

from __future__ import annotations

from contextlib import suppress

from ... import api
from ...calc.findings import FAIL, INFO, PASS
from ...calc.model.choices import CATALOGUE
from ...calc.result import AxisResult
from ...calc.sizing.search import Candidate, Sizing
from ...freecad_types import DocumentObject
from ...objects.resizing import SizePlan, plan_size
from ...parts.catalogue import series_parts
from ...parts.part import BUSHING
from ...report.part_names import renamed
from ...report.text.plain import printable
from ..progress import Cancelled, progress
from ..qt import QtGui, translate
from ..units import shaft_size
from ..widgets import Choice, form_layout, plain_label
from .axis.base import AxisTask
from .axis.comparison import ComparisonTable, Version
from .axis.fields import REQUIREMENTS, Settings
from .axis.figures import Banner, sentence
from .axis.findings import Findings, Notice, notices_of
from .axis.tabs import Tabs
from .axis.widgets import button, column
from .slide.series import series_options


class SizingPanel(AxisTask):
    """Shows the requirements, and the catalogue's parts checked against them."""

    def __init__(self, axis: DocumentObject) -> None:
        super().__init__(axis, translate("Sizing", "Size axis"), "size")
        self._found: list[Candidate] = []
        self._present: AxisResult | None = None
        self._plans: dict[int, SizePlan] = {}  # by row
        self._method = axis.Method
        self._is_asked = True  # a slow search waits for its button, so that it does not interrupt the typing
        bushings = api.check(axis).bushings
        options = series_options(lambda name: any(part.kind == BUSHING for part in series_parts(name)))
        whole = (None, translate("Sizing", "The whole catalogue"))
        self._series = Choice([whole, *options], bushings[0].part.series if bushings else None, name="series")
        self._series.changed.connect(self._choose_series)
        self._settings = Settings(self._edit, axis)
        form = form_layout()
        form.setVerticalSpacing(3)
        self._settings.add_to(form, *REQUIREMENTS)
        self._settings.read()
        form.addRow(translate("Sizing", "Series"), self._series)

        self._banner, self._findings = Banner(), Findings(most_lines=4)
        self._search = button(translate("Sizing", "Search"), "search", translate("Sizing", "Try each part"), self._ask)
        self._table = ComparisonTable("candidates", most_rows=4)
        self._table.itemSelectionChanged.connect(self._describe)
        self._count, self._outcome = plain_label(name="count"), plain_label(name="outcome")
        self._outcome.setStyleSheet("font-weight: bold")
        self._reasons = plain_label(name="reasons")
        page = QtGui.QWidget()
        layout = column(page)
        layout.addLayout(form)
        for widget in (self._search, self._count, self._table, self._reasons):
            layout.addWidget(widget)
        self._page = Tabs((("", page),), self.form)
        for widget in (self._banner, self._page, self._outcome, self._findings):
            self.layout.addWidget(widget)

    def write(self) -> None:
        """Write the changed requirements to the axis."""
        self._settings.write()

    def show_result(self, result: AxisResult | None) -> None:
        """Show the present verdict, and search again unless that is slow and was not asked for."""
        self._present = result
        parts = ", ".join(dict.fromkeys(b.part.name for b in result.bushings)) if result else ""
        self._banner.show_result(result, parts and translate("Sizing", "now {parts}").format(parts=parts))
        self._settings.mark_assumed(result)
        self._list(None)
        is_asked, self._is_asked = self._is_asked, False
        if result is not None:
            self._settings.read()
            if is_asked or not self._is_slow():
                self._search.show()  # it stays if the search is cancelled
                with suppress(Cancelled), progress(translate("Sizing", "Trying each part…")) as report:
                    self._list(api.size(self.axis, self._series.value(), progress=report))
            if is_asked:
                self._page.keep_in_sight(self._table, self._table.foot_of_the_chosen)

    def apply(self) -> None:
        """Save the requirements, and install the chosen part if that is possible."""
        index = self._table.chosen()
        self.write()
        if index is not None and self._plan(index).refusal is None and not self._is_fitted(self._found[index]):
            api.apply_size(self.axis, self._found[index])

    def _is_slow(self) -> bool:
        return self._series.value() is None or self._method != CATALOGUE

    def _edit(self) -> None:
        self._page.keep_in_sight(None)
        self._list(None)
        self.schedule()

    def _choose_series(self) -> None:
        self._is_asked = True
        self._edit()

    def _ask(self) -> None:
        self._is_asked = True
        self.preview_now()

    def _list(self, sizing: Sizing | None) -> None:
        self._table.clearSelection()
        shown = [] if sizing is None else sizing.table
        self._found, self._plans = [] if sizing is None else [c for c in sizing.tried if c in shown], {}
        self._search.setVisible(sizing is None and self._is_slow())
        self._table.show_versions(Version(self._title(c), c.result, c.obstacle) for c in self._found)
        self._count.setText("" if sizing is None else _count(sizing))
        self._reasons.setText("" if sizing is None else sentence(_remedies(sizing)))
        self._reasons.setVisible(bool(self._reasons.text()))
        self._choose_first_row(sizing)
        self._describe()

    def _choose_first_row(self, sizing: Sizing | None) -> None:
        """Select the best part, and scroll so that the smaller size that fails is in sight above it."""
        versions = self._table.versions
        usable = [i for i, candidate in enumerate(self._found) if candidate.obstacle is None]
        clean = [self._found.index(sizing[0])] if sizing else []
        if clean and versions[clean[0]].verdict != PASS:  # a warning that every size has is no reason to choose none
            shared = frozenset.intersection(*(self._found[i].warnings for i in usable)) if len(usable) > 1 else None
            clean = [i for i in clean if self._found[i].warnings == shared]
        if clean:
            self._table.selectRow(clean[0])
        checked = [i for i, version in enumerate(versions) if version.result is not None]
        self._table.start_at(max((clean or usable or checked or [0])[0] - 1, 0))

    def _title(self, candidate: Candidate) -> str:
        part = candidate.data
        on = part.rail if part.runs_on_rail else "⌀" + shaft_size(candidate.shaft_diameter)
        now = translate("Sizing", " (now)") * self._is_fitted(candidate)
        return f"{candidate.part}{now}, {on}" if on else candidate.part + now

    def _is_fitted(self, candidate: Candidate) -> bool:
        return self._present is not None and all(b.part == candidate.data for b in self._present.bushings)

    def _plan(self, index: int) -> SizePlan:
        if index not in self._plans:
            candidate = self._found[index]
            can_be_built = candidate.result is not None
            self._plans[index] = plan_size(self.axis, candidate) if can_be_built else SizePlan(candidate.obstacle)
        return self._plans[index]

    def _describe(self) -> None:
        index, keeps = (
            self._table.chosen(),
            translate("Sizing", "Pressing OK saves the requirements and changes no part."),
        )
        if index is None:
            self._outcome.setText(keeps)
            self._findings.show_notices(())
            return
        chosen, notices = self._found[index], []
        if self._is_fitted(chosen):
            text = translate("Sizing", "The axis already uses {part}.").format(part=chosen.part) + " " + keeps
        elif self._plan(index).refusal is not None:
            text = translate("Sizing", "{part} cannot be installed, for the reason below.").format(part=chosen.part)
            text += " " + keeps
            notices = plan_notices(self._plan(index), self._present)
        else:
            plan = self._plan(index)
            fails = translate("Sizing", "Pressing OK installs {part}, although it does not meet the requirements.")
            text = fails if chosen.obstacle else translate("Sizing", "Pressing OK installs {part}.")
            text = text.format(part=chosen.part)
            notices = plan_notices(plan, self._present)
        self._outcome.setText(printable(text))
        own = notices_of(chosen.result) if chosen.result else []
        notes = [Notice(INFO, note) for note in chosen.data.notes]
        self._findings.show_notices([*own, *notices, *notes] if chosen.obstacle else [*notices, *own, *notes])


def plan_notices(plan: SizePlan, present: AxisResult | None) -> list[Notice]:
    """Return why a change is refused, or else its side effects and what it would do."""

    def by_place(text: str) -> str:
        return renamed(text, present) if present else text

    if plan.refusal is not None:
        return [Notice(FAIL, by_place(plan.refusal))]
    side_effects = notices_of(present or AxisResult(""), plan.harms)
    return side_effects + [Notice(INFO, by_place(" ".join(plan.changes)))] * bool(plan.changes)


def _count(sizing: Sizing) -> str:
    clean = sum(candidate.verdict == PASS for candidate in sizing)
    text = translate("Sizing", "Of {tried} tried, {clean} pass, and {warned} more with a warning.")
    if len(sizing) == clean:
        text = translate("Sizing", "Of {tried} tried, {clean} pass.")
    if not clean:
        text = translate("Sizing", "Of {tried} tried, none passes without a warning.")
    if not sizing:
        text = translate("Sizing", "None of the {tried} tried meets the requirements.")
    return text.format(clean=clean, warned=len(sizing) - clean, tried=len(sizing.tried))


def _remedies(sizing: Sizing) -> str:
    remedies = " ".join(remedy.message for remedy in sizing.remedies)
    return remedies and translate("Sizing", "You could also keep the present parts. {remedies}").format(
        remedies=remedies
    )


def open_panel(axis: DocumentObject) -> SizingPanel:
    """Open the sizing panel for an axis, and return it."""
    panel = SizingPanel(axis)
    panel.show()
    return panel
