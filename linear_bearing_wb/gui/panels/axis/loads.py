"""The axis panel's list of added masses and forces, with the fields of the marked one."""

from __future__ import annotations

from functools import partial

from .... import kinds
from ....calc.result import AxisResult
from ....errors import InputError
from ....freecad_types import DocumentObject
from ....scene.custom_part import MILLINEWTONS
from ...qt import translate
from ...widgets import shown
from ..loads.editor import LoadEditor, new_loads
from ..loads.marks import DrawnPage, load_marks
from .base import AxisTask
from .widgets import Table, button, column, row


class LoadsTab(DrawnPage):
    """Lists the added masses and forces, with the fields of the selected one."""

    def __init__(self, panel: AxisTask) -> None:
        super().__init__(panel)
        self._panel, self._axis = panel, panel.axis
        self._loads: list[DocumentObject] = []
        self._editor: LoadEditor | None = None
        self._table = Table((translate("Axis", "Load"), translate("Axis", "Size")), "loads", most_rows=4)
        self._table.itemSelectionChanged.connect(self._turn_to_marked)
        tooltip = translate("Axis", "Adds it on the selected face, edge or vertex, or else at the centre of gravity")
        self._layout = column(self)
        self._layout.addWidget(self._table)
        self._layout.addLayout(
            row(
                button(translate("Axis", "Add mass"), "addMass", tooltip, partial(self._add, kinds.MASS)),
                button(translate("Axis", "Add force"), "addForce", tooltip, partial(self._add, kinds.LOAD)),
                button(
                    translate("Axis", "Delete"),
                    "deleteLoad",
                    translate("Axis", "Deletes the selected load"),
                    self._delete,
                ),
            )
        )

    def write(self) -> None:
        """Write the edited fields to the selected load."""
        if self._editor is not None and self._editor.load in self._axis.Loads:
            self._editor.write()

    def show_result(self, result: AxisResult | None) -> None:
        """List the loads, and mark them in the 3D view."""
        names = [load.Label for load in self._axis.Loads]
        self.set_marks(load_marks(result.model, names) if result and result.model else [])
        if result is None:
            return
        self._loads = [load for load in self._axis.Loads if kinds.kind_of(load) in (kinds.MASS, kinds.LOAD)]
        if self._editor is None or self._editor.load not in self._loads:
            self._edit(next(iter(self._loads), None))
        self._table.blockSignals(True)
        self._table.fill((None, (load.Label, _size_of(load))) for load in self._loads)
        if self._editor is not None:
            self._table.selectRow(self._loads.index(self._editor.load))
        self._table.blockSignals(False)

    def _edit(self, load: DocumentObject) -> None:
        if self._editor is not None:
            self._editor.setParent(None)
            self._editor.deleteLater()
        self._editor = None if load is None else LoadEditor(self._panel, self._axis, load)
        if self._editor is not None:
            self._layout.addWidget(self._editor)

    def _turn_to_marked(self) -> None:
        for index in self._table.selectionModel().selectedRows():
            self._panel.attempt(self.write)
            self._edit(self._loads[index.row()])
            self._panel.schedule()

    def _add(self, kind: str) -> None:
        def add() -> None:
            self.write()
            self._edit(new_loads(self._axis, kind)[0])

        if self._panel.attempt(add):
            self._panel.preview_now()

    def _delete(self) -> None:
        def delete() -> None:
            if self._editor is None:
                raise InputError(translate("Axis", "There is no load to delete."))
            load = self._editor.load
            self._edit(None)
            self._axis.Loads = [other for other in self._axis.Loads if other != load]
            load.Document.removeObject(load.Name)

        if self._panel.attempt(delete):
            self._panel.preview_now()


def _size_of(load: DocumentObject) -> str:
    if kinds.kind_of(load) == kinds.MASS:
        return shown(load.Mass, "kg", 4)
    return "FEM" if load.Constraint or load.FollowsConstraint else shown(load.Force.Value / MILLINEWTONS, "N", 4)
