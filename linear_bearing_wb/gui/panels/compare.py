"""The panel that compares an axis with the changes that a designer would try first, and applies them."""

from __future__ import annotations

from functools import partial

from ... import api
from ...calc.findings import INFO
from ...calc.result import AxisResult
from ...calc.sizing.compare import Variant
from ...freecad_types import DocumentObject
from ...objects.resizing import SizePlan, apply_change, plan_change
from ..progress import progress
from ..qt import QtGui, icon, translate
from ..widgets import plain_label
from . import sizing
from .axis.base import AxisTask
from .axis.comparison import ComparisonTable, Version
from .axis.figures import Banner
from .axis.findings import Findings, Notice, notices_of
from .axis.tabs import Tabs
from .axis.widgets import button


class ComparePanel(AxisTask):
    """Lists variants of an axis. OK keeps the applied changes as one undo step, and Cancel takes them back."""

    def __init__(self, axis: DocumentObject) -> None:
        super().__init__(axis, translate("Compare", "Compare changes"), "compare")
        self._banner, self._table, self._findings = Banner(), ComparisonTable("variants", 20), Findings(most_lines=5)
        self._variants: list[Variant] = []
        self._plans: dict[int, SizePlan] = {}  # by row
        hint = translate(
            "Compare", "Click a change for its findings. The frequency in brackets is the one the drive excites most."
        )
        tooltip = translate("Compare", "Makes the chosen change in the model, and compares again")
        self._apply = button(translate("Compare", "Apply this change"), "applyChange", tooltip, self._apply_chosen)
        self._table.itemSelectionChanged.connect(self._describe)
        tooltip = translate("Compare", "Finds the parts that meet the requirements")
        to_sizing = partial(self.go_on_to, partial(sizing.open_panel, axis))
        size = button(translate("Axis", "Find a size…"), "toSizing", tooltip, to_sizing)
        size.setIcon(icon("size"))
        for widget in (self._banner, plain_label(hint), Tabs((("", self._table),), self.form), self._findings):
            self.layout.addWidget(widget)
        buttons = QtGui.QHBoxLayout()
        buttons.addWidget(self._apply)
        buttons.addWidget(size)
        self.layout.addLayout(buttons)

    def show_result(self, result: AxisResult | None) -> None:
        """Show the axis's verdict, and check each variant."""
        self._banner.show_result(result, result.name if result else "")
        self._show_variants([])
        if result is not None:
            with progress(translate("Compare", "Trying each change…")):
                self._show_variants(list(api.compare(self.axis)))

    def apply(self) -> None:
        """Do nothing, because OK only keeps the changes that were applied."""

    def _show_variants(self, variants: list[Variant]) -> None:
        self._table.clearSelection()
        self._variants, self._plans = variants, {}
        self._table.show_versions(Version(each.title, each.result, each.obstacle) for each in variants)
        self._describe()

    def _plan(self, index: int | None) -> SizePlan | None:
        """Return what applying the variant in this row would do, or None if the row has no change."""
        if not index or self._variants[index].result is None:
            return None
        if index not in self._plans:
            self._plans[index] = plan_change(self.axis, self._variants[index])
        return self._plans[index]

    def _describe(self) -> None:
        index, notices = self._table.chosen(), []
        plan = self._plan(index)
        if index is not None:
            variant = self._variants[index]
            notices = notices_of(variant.result) if variant.result else [Notice(INFO, variant.obstacle or "")]
        if plan is not None:
            planned = sizing.plan_notices(plan, self._variants[0].result)
            if plan.refusal and not variant.obstacle:  # the change is good, so it gets no sign of failure
                by_hand = translate("Compare", "You must make this change yourself.")
                planned = [Notice(INFO, f"{notice.message} {by_hand}") for notice in planned]
            notices = [*planned, *notices] if plan.refusal or not variant.obstacle else [*notices, *planned]
        self._apply.setEnabled(plan is not None and plan.refusal is None)
        self._findings.show_notices(notices)

    def _apply_chosen(self) -> None:
        index = self._table.chosen()
        if index is not None and self.attempt(partial(apply_change, self.axis, self._variants[index])):
            self.preview_now()


def open_panel(axis: DocumentObject) -> ComparePanel:
    """Open the comparison for an axis, and return the panel."""
    panel = ComparePanel(axis)
    panel.show()
    return panel
