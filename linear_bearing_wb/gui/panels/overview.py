"""All the axes of a machine at a glance: each one's verdict and nearest limits, and all findings, worst first."""

from __future__ import annotations

from functools import partial

from ...axes.scan_record import unchecked_in
from ...calc.findings import FAIL, INFO, PASS, SEVERITIES, WARNING
from ...calc.result import AxisResult
from ...freecad_types import Document, Widget
from ...objects.upkeep import current_results
from ...report.colour_scale import scale_top
from ...report.view.answer import UNCHECKED
from ...report.view.axis import AxisView
from .. import overlay
from ..qt import QtGui, translate
from ..widgets import plain_label
from .axis.bars import Bars, limit_bars
from .axis.base import CheckingPanel
from .axis.doubts import answerable_notices
from .axis.figures import Banner, headline
from .axis.findings import Findings, Notice, provisional_notices
from .axis.panel import open_results
from .axis.tabs import Tabs
from .axis.widgets import button, column, row
from .base import OK
from .tool_error import ToolErrorPage

MOST_BARS = 2  # for each axis, beside those over their limit


class OverviewPanel(CheckingPanel):
    """Lists every axis with its verdict and nearest limits, and all the findings."""

    BUTTONS = OK
    RECOMPUTES = False

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, translate("Axis", "Machine"), "check")
        self._axes, self._findings = QtGui.QWidget(), Findings()
        self._list = column(self._axes)
        self._map = ToolErrorPage(doc)
        pages = (translate("Axis", "Axes"), self._axes), (translate("Axis", "Tool error"), self._map)
        self._tabs = Tabs(pages, self.form)
        self._findings.picked.connect(lambda index: overlay.go_to(doc, *self._findings.notices[index].keys))
        self.layout.addWidget(self._tabs)
        self.layout.addWidget(self._findings)

    def check(self) -> None:
        """List the axes and their findings again, the worst first."""
        results = sorted(current_results(self.doc), key=_badness)
        while self._list.count():
            old = self._list.takeAt(0).widget()
            old.setParent(None)
            old.deleteLater()
        self._map.follow()
        top = scale_top(result.utilisation for result in results)
        notices = provisional_notices(results)
        notices += [Notice(INFO, f"{UNCHECKED}: {text}") for text in unchecked_in(self.doc)]
        for result in results:
            self._list.addWidget(self._block(result, top))
            for notice in answerable_notices(self, self.doc.getObject(result.key), result):
                notices.append(notice._replace(message=f"{result.name}: {notice.message}"))
        self._findings.show_notices(sorted(notices, key=lambda notice: SEVERITIES.index(notice.severity)))

    def closed(self) -> None:
        """Remove the error map from the 3D view."""
        super().closed()
        self._map.stop()

    def reject(self) -> bool:
        """Close the panel on Escape as OK does, so that no answer to a finding is lost."""
        return self.accept()

    def _block(self, result: AxisResult, top: float) -> Widget:
        block, banner, bars = QtGui.QWidget(), Banner(), Bars("bars")
        view = AxisView(result)
        banner.show_result(result, result.name)
        tooltip = translate("Axis", "Opens this axis's duty, limits, results and formulas")
        edit = partial(self.go_on_to, partial(open_results, self.doc.getObject(result.key)))
        heading = row(banner, button(translate("Axis", "Open…"), "openAxis", tooltip, edit))
        heading.setStretch(0, 1)
        layout = column(block)
        layout.setSpacing(3)
        layout.addLayout(heading)
        if result.has_figures:
            layout.addWidget(plain_label(headline(view), name="headline"))
        layout.addWidget(bars)
        missed = sum(limit.utilisation > 1 for limit in view.limits)
        bars.show_bars(limit_bars(view, top)[: max(missed, MOST_BARS)])
        bars.picked.connect(partial(overlay.go_to, self.doc))
        return block


def _badness(result: AxisResult) -> tuple[int, float]:
    return (FAIL, WARNING, PASS).index(result.verdict), -(result.utilisation or 0.0)


def open_panel(doc: Document) -> OverviewPanel:
    """Open the overview of a document's axes, and return the panel."""
    panel = OverviewPanel(doc)
    panel.show()
    return panel
