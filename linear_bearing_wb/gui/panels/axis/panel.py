"""The axis panel: the verdict above, and tabs for all that goes into it and comes out of it."""

from __future__ import annotations

from functools import partial
from typing import Callable

from ....calc.result import AxisResult
from ....errors import InputError
from ....freecad_types import DocumentObject
from ....report.view.axis import AxisView
from ....report.view.figure import ShownFigure
from ... import overlay
from ...qt import icon, translate
from .. import compare, density, sizing
from .base import AxisTask
from .doubts import answerable_notices
from .drive import DriveTab
from .duty import DutyTab
from .figures import Summary
from .findings import Findings, provisional_notices
from .formulas import FormulasTab
from .loads import LoadsTab
from .low_window import PinnedBanner
from .moving_parts import CarriageTab
from .plots import PlotsTab
from .results import ResultsTab
from .tabs import Tabs
from .tool import ToolTab
from .widgets import button, row

_ABOUT_MASS = ("unknown_density", "mass_estimated")


class AxisPanel(AxisTask):
    """Edits an axis, and shows its results while the user types."""

    def __init__(self, axis: DocumentObject) -> None:
        super().__init__(axis, translate("Axis", "Edit axis"), "axis")
        self._result: AxisResult | None = None
        self._summary, self._findings = Summary(links=True), Findings()
        self._duty, self._carriage, self._loads = DutyTab(self), CarriageTab(self), LoadsTab(self)
        self._formulas, self._results = FormulasTab(), ResultsTab(self.doc)
        self._drive, self._tool = DriveTab(self), ToolTab(axis, self._on_to_material)
        self._pages = (
            (translate("Axis", "Duty"), self._duty),
            (translate("Axis", "Drive"), self._drive),
            (translate("Axis", "Parts"), self._carriage),
            (translate("Axis", "Loads"), self._loads),
            (translate("Axis", "Results"), self._results),
            (translate("Axis", "Tool"), self._tool),
            (translate("Axis", "Plots"), PlotsTab(axis)),
            (translate("Axis", "Formulas"), self._formulas),
        )
        self._tabs = Tabs(self._pages, self.form)
        tooltip = translate("Axis", "Keeps the changes made here, and finds the parts that meet the requirements")
        size = button(translate("Axis", "Find a size…"), "toSizing", tooltip, partial(self._on_to, sizing.open_panel))
        size.setIcon(icon("size"))
        tooltip = translate("Axis", "Keeps the changes made here, and shows what the usual changes would do")
        other = button(translate("Axis", "Compare…"), "toCompare", tooltip, partial(self._on_to, compare.open_panel))
        other.setIcon(icon("compare"))
        # The findings come and go while the user types, so they stand below the fields.
        for widget in (self._summary, self._tabs, self._findings):
            self.layout.addWidget(widget)
        self.layout.addLayout(row(size, other))
        self._pinned = PinnedBanner(self.form)
        self._summary.asked.connect(self._explain_key_figure)
        self._findings.picked.connect(self._go_to)
        self._results.asked.connect(self._explain)

    def write(self) -> None:
        """Write the fields of the Duty, Drive and Loads tabs to the document."""
        self._duty.write()
        self._drive.write()
        self._loads.write()

    def show_result(self, result: AxisResult | None) -> None:
        """Pass the result to the summary, the findings and every tab."""
        self._result = result
        for heading in (self._summary, self._pinned):
            heading.show_result(result, result.name if result else "")
        notices = [*answerable_notices(self, self.axis, result), *provisional_notices([result])] if result else []
        self._findings.show_notices(notices)
        for _, page in self._pages:
            page.show_result(result)

    def closed(self) -> None:
        """Remove the Tool tab's drawings from the 3D view."""
        super().closed()
        self._tool.stop()

    def turn_to_results(self) -> None:
        """Show the Results tab, if the axis has figures."""
        if self._result is not None and self._result.has_figures:
            self._tabs.turn_to(self._results)

    def _go_to(self, index: int) -> None:
        notice = self._findings.notices[index]
        overlay.go_to(self.doc, *notice.keys)
        if notice.code in _ABOUT_MASS:
            self._tabs.turn_to(self._carriage)

    def _explain(self, figure: ShownFigure | None) -> None:
        """Turn to the formula of the axis, bushing or shaft that gives the figure."""
        if figure is not None:
            self._tabs.turn_to(self._formulas)
            self._formulas.explain(*figure.formula, figure.formula_value)

    def _explain_key_figure(self, key: str) -> None:
        self._explain(AxisView(self._result or AxisResult("")).figure(key))

    def _on_to(self, open_next: Callable[[DocumentObject], object]) -> None:
        self.go_on_to(partial(open_next, self.axis))

    def _on_to_material(self) -> None:
        if self.attempt(self._require_a_solid):
            self.go_on_to(lambda: density.DensityPanel(self.doc).show())

    def _require_a_solid(self) -> None:
        if not density.selected_solids(self.doc):
            raise InputError(translate("Axis", "Select a beam or a plate first. A click on its bar selects it."))


def open_panel(axis: DocumentObject) -> AxisPanel:
    """Open an axis's panel at its Duty tab, and return it."""
    panel = AxisPanel(axis)
    panel.show()
    return panel


def open_results(axis: DocumentObject) -> AxisPanel:
    """Open an axis's panel at its Results tab, and return it."""
    panel = open_panel(axis)
    panel.turn_to_results()
    return panel
