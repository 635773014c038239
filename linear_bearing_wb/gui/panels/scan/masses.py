"""The densities proposed for the parts that move, heaviest first, for correction."""

from __future__ import annotations

from typing import NamedTuple

from ....freecad_types import Document, DocumentObject
from ....objects.loads import set_density_of_part, set_missing_densities
from ....scan.machine import Scan
from ....scene.bodies import bodies_in
from ....scene.instances import Instance
from ....scene.masses import density_of, weigh
from ....scene.materials import proposed_materials
from ....scene.scene import scene_of
from ...qt import QtCore, QtGui, translate
from ...widgets import QuantityField, plain_label, shown
from ..axis.widgets import Table, column
from ..density import DensityBox

_M3_PER_MM3 = 1e-9


class GuessedMass(NamedTuple):
    """A moving body with no density, and what it is taken to be made of."""

    body: Instance
    volume: float  # m3
    density: float
    taken_as: str


class MassesPage(QtGui.QWidget):  # type: ignore[misc]
    """Lists the moving solids that have no density, and lets the user correct each guess."""

    marked = QtCore.Signal(object)  # bodies

    def __init__(self, doc: Document) -> None:
        super().__init__()
        self._doc = doc
        self._rows: list[GuessedMass] = []
        self._of_all: float | None = None
        self._corrected: dict[str, float] = {}  # by key
        header = (translate("Scan", "Part"), translate("Scan", "Taken as"), translate("Scan", "Mass"))
        self._table = Table(header, "masses", most_rows=5)
        self._table.setSelectionMode(QtGui.QAbstractItemView.ExtendedSelection)
        self._box, self._total = DensityBox(), plain_label(name="estimatedMass")
        self._box.field.set_automatic(translate("Scan", "as proposed"))
        self._mass = QuantityField("kg", automatic="", minimum=0.0, name="weighed")
        self._mass.setToolTip(translate("Scan", "Enter the selected part's mass, if you know it"))
        self._box.layout().addRow(translate("Scan", "or its mass"), self._mass)
        layout = column(self)
        for widget in (self._total, self._table, self._box):
            layout.addWidget(widget)
        self._table.itemSelectionChanged.connect(self._follow_the_mark)
        self._box.changed.connect(lambda: self._correct(self._box.field.value()))
        self._mass.changed.connect(self._take_mass)

    def show_scan(self, found: Scan) -> None:
        """List this scan's moving solids with their proposed materials."""
        scene = scene_of(self._doc)
        guides = {body for axis in found.axes for each in (*axis.shafts, *axis.bushings) for body in each.own_bodies}
        rows = []
        for moving in (bodies_in(part for part in axis.carriage if part.kind is None) for axis in found.axes):
            unknown = [body for body in moving if body not in guides and density_of(body) is None]
            proposed = proposed_materials(unknown, moving)
            rows += [
                GuessedMass(body, weigh(scene, body).volume * _M3_PER_MM3, material.density, material.taken_as)
                for body, material in proposed.items()
            ]
        self._rows = sorted((row for row in rows if row.volume), key=lambda row: -self._kg(row))
        self._table.blockSignals(True)
        self._table.fill((None, (row.body.name, "", "")) for row in self._rows)
        self._table.blockSignals(False)
        self._show_figures()
        self._show_the_mark()

    def write(self, axes: list[DocumentObject]) -> None:
        """Give the solids the densities that the user has corrected."""
        for row in (row for row in self._rows if row.body.key in self._corrected):
            settled = [obj for obj in row.body.path if "Touched" not in obj.State]
            set_density_of_part(self._doc, row.body, self._corrected[row.body.key])
            for obj in settled:  # its shape need not be rebuilt
                obj.purgeTouched()
        if self._of_all:
            set_missing_densities(axes, self._of_all)

    def heaviest(self, count: int) -> list[GuessedMass]:
        """Return the heaviest of the bodies whose density is a guess."""
        return self._rows[:count]

    def given_mass(self, row: GuessedMass) -> float | None:
        """Return the body's mass in kg, if the user has corrected it."""
        return self._kg(row) if self._given(row) else None

    def give_mass(self, row: GuessedMass, kg: float | None) -> None:
        """Take the body's true mass in kg, or go back to the guess."""
        self._corrected.pop(row.body.key, None)
        if kg:
            self._corrected[row.body.key] = kg / row.volume
        self._show_figures()

    def _given(self, row: GuessedMass) -> float | None:
        return self._corrected.get(row.body.key) or self._of_all

    def _kg(self, row: GuessedMass) -> float:
        return row.volume * (self._given(row) or row.density)

    def _marked(self) -> list[GuessedMass]:
        return [self._rows[index.row()] for index in self._table.selectionModel().selectedRows()]

    def _follow_the_mark(self) -> None:
        self._show_the_mark()
        self.marked.emit([row.body for row in self._marked()])

    def _show_the_mark(self) -> None:
        marked = self._marked()
        of_some, of_all = translate("Scan", "Material of the selected parts"), translate("Scan", "One material for all")
        self._box.setTitle(of_some if marked else of_all)
        self._box.field.set_value(self._corrected.get(marked[0].body.key) if marked else self._of_all)
        self._box.material.set_value(None)
        self._mass.set_value(None)
        self._mass.setEnabled(len(marked) == 1)

    def _take_mass(self) -> None:
        for row in self._marked()[:1]:
            density = (self._mass.value() or 0.0) / row.volume or None
            self._box.field.set_value(density)
            self._correct(density)

    def _correct(self, density: float | None) -> None:
        if not self._marked():
            self._of_all = density
        for row in self._marked():
            self._corrected.pop(row.body.key, None)
            if density:
                self._corrected[row.body.key] = density
        self._show_figures()

    def _show_figures(self) -> None:
        """The rows keep their order, so that the marked one stays under the pointer."""
        for index, row in enumerate(self._rows):
            given = self._given(row)
            self._table.item(index, 1).setText(shown(given, "kg/m^3", 4) if given else row.taken_as)
            self._table.item(index, 1).setToolTip(shown(given or row.density, "kg/m^3", 4))
            self._table.item(index, 2).setText(("" if given else "≈ ") + shown(self._kg(row), "kg"))
        guessed = sum(self._kg(row) for row in self._rows if not self._given(row))
        text = translate("Scan", "{mass} of the moving mass is estimated. Select a part to correct it.")
        none = translate("Scan", "No mass is estimated.")
        self._total.setText(text.format(mass=shown(guessed, "kg")) if guessed else none)
        self._box.setVisible(bool(self._rows))
