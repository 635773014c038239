"""What the changes that a designer would try first do to an axis. It changes nothing."""

from __future__ import annotations

from functools import partial

from ... import api
from ...calc.findings import INFO
from ...calc.result import AxisResult
from ...freecad_types import DocumentObject
from ..progress import progress
from ..qt import icon, translate
from ..widgets import plain_label
from . import sizing
from .axis.base import AxisTask
from .axis.comparison import ComparisonTable, Version
from .axis.figures import Banner
from .axis.findings import Findings, Notice, notices_of
from .axis.tabs import Tabs
from .axis.widgets import button
from .base import OK


class ComparePanel(AxisTask):
    BUTTONS = OK

    def __init__(self, axis: DocumentObject) -> None:
        super().__init__(axis, translate("Compare", "Compare changes"), "compare")
        self._banner, self._table, self._findings = Banner(), ComparisonTable("variants", 20), Findings(most_lines=5)
        hint = translate("Compare", "One change at a time. Click a row for its findings; the model stays as it is.")
        self._table.itemSelectionChanged.connect(self._describe)
        tooltip = translate("Compare", "Finds the parts that meet the requirements")
        to_sizing = partial(self.go_on_to, partial(sizing.open_panel, axis))
        size = button(translate("Axis", "Find a size…"), "toSizing", tooltip, to_sizing)
        size.setIcon(icon("size"))
        for widget in (self._banner, plain_label(hint), Tabs((("", self._table),), self.form), self._findings, size):
            self.layout.addWidget(widget)

    def show_result(self, result: AxisResult | None) -> None:
        self._banner.show_result(result, result.name if result else "")
        self._table.show_versions(())
        self._describe()
        if result is not None:
            with progress(translate("Compare", "Trying each change…")):
                self._table.show_versions(Version(v.title, v.result, v.obstacle) for v in api.compare(self.axis))

    def _describe(self) -> None:
        index, notices = self._table.chosen(), []
        if index is not None:
            version = self._table.versions[index]
            notices = notices_of(version.result) if version.result else [Notice(INFO, version.obstacle or "")]
        self._findings.show_notices(notices)


def open_panel(axis: DocumentObject) -> ComparePanel:
    panel = ComparePanel(axis)
    panel.show()
    return panel
