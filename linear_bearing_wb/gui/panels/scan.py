"""Shows what a scan found, for the user to confirm or correct, and makes the axes."""

from __future__ import annotations

from functools import partial
from typing import Any

import FreeCAD as App

from ... import api
from ...errors import InputError
from ...objects.loads import set_missing_densities
from ...parts.part import Part
from ...scan.found import FoundBushing
from ...scan.machine import Scan
from .. import overlay, preferences, selection
from ..progress import progress
from ..qt import QtGui, translate
from ..widgets import Choice, form_layout, plain_label, shown
from .axis.fields import Settings
from .axis.widgets import Fold, button, row
from .base import Panel
from .density import DensityBox
from .scan_tree import ScanTree


class ScanPanel(Panel):
    RECOMPUTES = False  # a newer FreeCAD may fail to rebuild an old file's own features

    def __init__(self, doc: Any) -> None:
        super().__init__(doc, translate("Scan", "Scan model"), "scan")
        self._marked: list[tuple[Any, str]] = []
        self._tree, self._summary = ScanTree(doc), plain_label(name="summary")
        self._problems, self._assumptions = plain_label(name="problems"), plain_label(name="assumptions")
        self._parts = QtGui.QGroupBox(translate("Scan", "Which part is it?"))
        self._parts_form = form_layout(self._parts)
        self._density = DensityBox()
        self._density.setTitle(translate("Scan", "Material of the moving solids that have none"))
        duty = QtGui.QGroupBox(translate("Scan", "Duty of every axis"))
        self._settings = Settings(lambda: None)
        self._settings.add_to(form_layout(duty), "cycles_per_minute", "speed", "acceleration", "required_life_h")
        self._settings.set_values(preferences.axis_defaults())
        assumed = Fold(translate("Scan", "What is assumed"), "assumed")
        assumed.form.addRow(self._assumptions)

        carry_tip = translate("Scan", "Adds the solids selected in the model to the axis marked above")
        mark_tip = translate("Scan", "For a selected solid on a shaft that the scan missed")
        carry = button(translate("Scan", "Add to carriage"), "carry", carry_tip, partial(self.attempt, self._carry))
        mark = button(translate("Scan", "Mark as bushing"), "mark", mark_tip, partial(self.attempt, self._mark))
        for widget in (self._summary, self._tree):
            self.layout.addWidget(widget)
        self.layout.addLayout(row(carry, mark))
        for widget in (self._problems, self._parts, self._density, duty, assumed):
            self.layout.addWidget(widget)
        self._found = self._scan()

    def apply(self) -> None:
        confirmed = self._tree.confirmed()
        if not confirmed:
            raise InputError(translate("Scan", "No axis is ticked. Tick one, mark a bushing, or cancel."))
        settings = {**preferences.axis_defaults(), **self._settings.values()}
        self._found.axes = confirmed
        axes = api.adopt(self.doc, self._found)
        density = self._density.field.value()
        if density:
            set_missing_densities(axes, density)
        for axis in axes:
            api.set_axis(axis, **settings)
        for axis in axes:
            api.annotate(axis)
        api.add_bom_sheet(self.doc)
        overlay.arrange_labels(self.doc)

    def _scan(self) -> Scan:
        with progress(translate("Scan", "Looking for shafts and bushings…")) as report:
            found = api.scan(self.doc, bushings=self._marked, progress=report)
            described = found.as_dict(axes=True)
        self._tree.show_axes(found.axes)
        self._summary.setText(_summary(found))
        self._problems.setText("\n".join(found.problems))
        self._problems.setVisible(bool(found.problems))
        self._assumptions.setText("\n\n".join(described["assumptions"]))
        self._offer_parts([b for axis in found.axes for b in axis.bushings if not b.is_ours])
        return found

    def _offer_parts(self, bushings: list[FoundBushing]) -> None:
        while self._parts_form.rowCount():
            self._parts_form.removeRow(0)
        alike: dict[tuple[Part, ...], list[FoundBushing]] = {}
        for bushing in bushings:
            alike.setdefault(bushing.choices, []).append(bushing)
        for choices, group in alike.items():
            choice = Choice([(part, _rated(part)) for part in choices], choices[0], name="part")
            choice.setToolTip(translate("Scan", "Parts of one size differ widely in rating. Choose the one you have"))
            choice.changed.connect(partial(_choose, group, choice))
            self._parts_form.addRow(f"{len(group)} × ⌀{shown(choices[0].bore, 'mm', 4)}", choice)
        self._parts.setVisible(bool(alike))

    def _carry(self) -> None:
        parts = selection.instances(self.doc)
        if not parts or self._tree.currentItem() is None:
            raise InputError(translate("Scan", "Click an axis in the list, then select its solids in the model."))
        self._tree.add_to_carriage(parts)

    def _mark(self) -> None:
        parts = selection.instances(self.doc)
        self._marked += selection.references(self.doc)
        self._found = self._scan()
        if not any(bushing.instance in parts for shaft in self._found.shafts for bushing in shaft.bushings):
            raise InputError(
                translate("Scan", "Select a solid with a bore that sits on a rod of a catalogue diameter.")
            )


def _summary(found: Scan) -> str:
    if found.axes:
        return translate("Scan", "Click a row to see it in the model, and untick what is wrong.")
    if found.shafts:
        return translate("Scan", "Every bushing that was found is in an axis already.")
    return translate("Scan", "No bushing on a shaft was found. Select one in the model, and mark it.")


def _rated(part: Part) -> str:
    rating = (
        translate("Scan", "not rated") if part.dynamic_rating is None else "C " + shown(part.dynamic_rating, "N", 4)
    )
    return f"{part.name} ({part.maker or translate('Scan', 'no named maker')}, {rating})"


def _choose(bushings: list[FoundBushing], choice: Any) -> None:
    for bushing in bushings:
        bushing.choose(choice.value())


def open_panel() -> ScanPanel:
    panel = ScanPanel(App.ActiveDocument)
    panel.show()
    return panel
