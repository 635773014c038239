"""Add a mass or a force to an axis, or edit one."""

from __future__ import annotations

import FreeCADGui as Gui

from .... import kinds
from ....calc.result import AxisResult
from ....freecad_types import DocumentObject
from ...qt import QtCore, translate
from ..axis.base import AxisTask
from ..axis.figures import Summary
from ..axis.findings import Findings, notices_of
from .editor import LoadEditor, new_loads
from .marks import load_marks
from .place import picked_element


class LoadPanel(AxisTask):
    """Adds or edits masses or forces, and shows the axis's verdict meanwhile."""

    def __init__(self, axis: DocumentObject, kind: str, load: DocumentObject) -> None:
        is_mass = kind == kinds.MASS
        if load is None:
            title = translate("Load", "Add mass") if is_mass else translate("Load", "Add force")
        else:
            title = translate("Load", "Edit mass") if is_mass else translate("Load", "Edit force")
        super().__init__(axis, title, "mass" if is_mass else "load")
        self._kind, self._load = kind, load
        self._editors: list[LoadEditor] = []
        self._summary, self._findings = Summary(), Findings()
        self.layout.addWidget(self._summary)
        self.layout.addWidget(self._findings)

    def show(self) -> None:
        """Show the panel, and follow the selection."""
        Gui.Selection.addObserver(self)
        super().show()

    def closed(self) -> None:
        """Stop following the selection."""
        Gui.Selection.removeObserver(self)
        super().closed()

    def addSelection(self, *_: object) -> None:
        """Move the load to what the user has just selected. FreeCAD calls this."""
        # FreeCAD is still in the middle of selecting.
        QtCore.QTimer.singleShot(0, self._take_pick)

    def write(self) -> None:
        """Make the loads if they are new, and write the edited fields to them."""
        if not self._editors:
            for load in [self._load] if self._load else new_loads(self.axis, self._kind):
                self._editors.append(LoadEditor(self, self.axis, load))
                self.layout.insertWidget(self.layout.indexOf(self._summary), self._editors[-1])
        for editor in self._editors:
            editor.write()

    def show_result(self, result: AxisResult | None) -> None:
        """Show the verdict and the findings, and mark the loads in the 3D view."""
        self._summary.show_result(result, result.name if result else "")
        self._findings.show_notices(notices_of(result) if result else ())
        names = [editor.load.Label for editor in self._editors]
        self.sketch.draw(marks=load_marks(result.model, names) if result and result.model else ())

    def _take_pick(self) -> None:
        if not self.is_open or not picked_element(self.doc):
            return
        place = self._editors[0].place if self._editors else None
        if place is not None and place.isEnabled():
            self.attempt(place.take_selection)
        elif not self._editors:
            self.schedule()


def open_panel(axis: DocumentObject, kind: str, obj: DocumentObject = None) -> LoadPanel:
    """Open the panel for a `kinds.MASS` or a `kinds.LOAD`, and return it. Without `obj`, a new one is added."""
    panel = LoadPanel(axis, kind, obj)
    panel.show()
    return panel
