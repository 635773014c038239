"""The axis panel: the verdict above, and tabs for all that goes into it and comes out of it."""

from __future__ import annotations

from functools import partial
from typing import Any

from ....calc.result import AxisResult
from ... import selection
from ...messages import problems_told
from ...qt import QtCore, icon, translate
from .. import sizing
from .base import AxisTask
from .carriage import CarriageTab
from .duty import DutyTab
from .figures import DEFLECTION, LIFE, SAFETY, Findings, Summary
from .formulas import AXIS, BUSHING, SHAFT, FormulasTab
from .loads import LoadsTab
from .plots import PlotsTab
from .results import ResultsTab
from .widgets import Tabs, button


class AxisPanel(AxisTask):
    def __init__(self, axis: Any) -> None:
        super().__init__(axis, translate("Axis", "Edit axis"), "axis")
        self._result: AxisResult | None = None
        self._summary, self._findings = Summary(links=True), Findings()
        self._duty, self._carriage, self._loads = DutyTab(self), CarriageTab(self), LoadsTab(self)
        self._formulas, results = FormulasTab(), ResultsTab(self.doc)
        self._pages = (
            (translate("Axis", "Duty"), self._duty),
            (translate("Axis", "Parts"), self._carriage),
            (translate("Axis", "Loads"), self._loads),
            (translate("Axis", "Results"), results),
            (translate("Axis", "Plots"), PlotsTab(axis)),
            (translate("Axis", "Formulas"), self._formulas),
        )
        self._tabs = Tabs(self._pages)
        tooltip = translate("Axis", "Keeps the changes made here, and finds the parts that meet the requirements")
        size = button(translate("Axis", "Find a size…"), "toSizing", tooltip, self._to_sizing)
        size.setIcon(icon("size"))
        # The findings come and go while the user types, so they stand below the fields.
        for widget in (self._summary, self._tabs, self._findings, size):
            self.layout.addWidget(widget)
        self._summary.asked.connect(self._explain_key_figure)
        self._findings.picked.connect(self._go_to)
        results.asked.connect(self._explain)

    def write(self) -> None:
        self._duty.write()
        self._loads.write()

    def show_result(self, result: AxisResult | None) -> None:
        self._result = result
        self._summary.show_result(result, result.name if result else "")
        self._findings.show_findings(result.findings if result else ())
        for _, page in self._pages:
            page.show_result(result)

    def _go_to(self, key: str) -> None:
        selection.select(self.doc, key)
        if self._result and any(f.key == key and f.code == "unknown_density" for f in self._result.findings):
            self._tabs.turn_to(self._carriage)

    def _explain(self, subject: str, index: int, figure: float | None) -> None:
        self._tabs.turn_to(self._formulas)
        self._formulas.explain(subject, index, figure)

    def _explain_key_figure(self, name: str) -> None:
        """Turn to the bushing or shaft that decides it."""
        result = self._result
        if result is None:
            return
        if name in (LIFE, SAFETY):
            attribute = "static_safety" if name == SAFETY else "life_km" if result.life_h is None else "life_h"
            subject, figures = BUSHING, [getattr(bushing, attribute) for bushing in result.bushings]
            figure = getattr(result, attribute)
        elif name == DEFLECTION and result.shafts:
            subject, figures, figure = SHAFT, [s.max_deflection for s in result.shafts], result.max_deflection
        else:
            subject, figures, figure = AXIS, [result.moving_mass], result.moving_mass
        self._explain(subject, figures.index(figure), figure)

    def _to_sizing(self) -> None:
        if self.accept():
            # This panel's button is still in the middle of its click.
            QtCore.QTimer.singleShot(0, partial(_open_sizing, self.axis))


def _open_sizing(axis: Any) -> None:
    with problems_told():
        sizing.open_panel(axis)


def open_panel(axis: Any) -> AxisPanel:
    panel = AxisPanel(axis)
    panel.show()
    return panel
