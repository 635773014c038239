"""Saying what solids are made of. The densities on offer are those of FreeCAD's own material cards."""

from __future__ import annotations

import re
from functools import lru_cache
from pathlib import Path

import FreeCAD as App

from ... import api, kinds
from ...errors import InputError
from ...freecad_types import Document, DocumentObject
from ...scene.masses import density_of, weigh
from ...scene.members import instances_of
from ...scene.scene import scene_of
from .. import selection
from ..qt import QtCore, QtGui, translate
from ..recompute import recompute
from ..widgets import Choice, QuantityField, form_layout, plain_label, shown
from .base import Panel

_CARD_DENSITY = re.compile(r'^\s*Density\s*[:=]\s*"?(\d+(?:[.,]\d+)?) ?kg/m\^3', re.MULTILINE)
_NAMES_SHOWN = 4


@lru_cache(maxsize=None)
def material_densities() -> dict[str, float]:
    """In kg/m3, by name. The generic cards stand for their many grades, which weigh the same."""
    found = {}
    for card in Path(App.getResourceDir(), "Mod", "Material").rglob("*-Generic.FCMat"):
        match = _CARD_DENSITY.search(card.read_text("utf-8", "replace"))
        if match:
            found[card.stem[: -len("-Generic")].replace("-", " ")] = float(match[1].replace(",", "."))
    return dict(sorted(found.items()))


class DensityBox(QtGui.QGroupBox):  # type: ignore[misc]
    changed = QtCore.Signal()

    def __init__(self) -> None:
        super().__init__(translate("Density", "Material"))
        cards = [(name, name) for name in material_densities()]
        self.material = Choice([(None, translate("Density", "Other")), *cards], name="material")
        self.material.setToolTip(translate("Density", "From FreeCAD's material cards"))
        self.field = QuantityField("kg/m^3", automatic=translate("Density", "unknown"), name="density")
        self.field.setToolTip(translate("Density", "For a printed part, weigh one and divide by its volume"))
        self._is_edited = False
        form = form_layout(self)
        form.addRow(translate("Density", "Card"), self.material)
        form.addRow(translate("Density", "Density"), self.field)
        self.material.changed.connect(self._take_card)
        self.field.changed.connect(self._take_typed)

    def show_for(self, obj: DocumentObject, subname: str = "") -> None:
        densities = {density_of(part) for part in scene_of(obj.Document).under(obj, subname)}
        self.field.set_value(densities.pop() if len(densities) == 1 else None)
        self.material.set_value(next((n for n, d in material_densities().items() if d == self.field.value()), None))

    def write(self, objects: list[DocumentObject]) -> None:
        if self._is_edited:
            self.write_anyway(objects)

    def write_anyway(self, objects: list[DocumentObject]) -> None:
        density = self.field.value()
        if density is None:
            raise InputError(translate("Density", "Choose a material card, or enter a density."))
        for obj in objects:
            api.set_density(obj, density)

    def _take_card(self) -> None:
        if self.material.value() is not None:
            self.field.set_value(material_densities()[self.material.value()])
            self._is_edited = True
            self.changed.emit()

    def _take_typed(self) -> None:
        self.material.set_value(None)
        self._is_edited = True
        self.changed.emit()


class DensityPanel(Panel):
    def __init__(self, doc: Document) -> None:
        super().__init__(doc, translate("Density", "Set density"), "density")
        scene = scene_of(doc)
        self._picks = [
            pick
            for pick in selection.picks(doc)
            if any(part.kind not in (kinds.BUSHING, kinds.SUPPORT) for part in scene.under(*pick.reference))
        ]
        if not self._picks:
            raise InputError(
                translate(
                    "Density",
                    "Select your own solids, or a container that holds them. Then try again. "
                    "Bushings and supports weigh what their catalogue says.",
                )
            )
        self.objects = list(dict.fromkeys(_bearer(pick) for pick in self._picks))
        names = [obj.Label for obj in self.objects]
        self.layout.addWidget(plain_label(", ".join(names[:_NAMES_SHOWN] + ["..."] * (len(names) > _NAMES_SHOWN))))
        self.box, self.mass = DensityBox(), plain_label(name="mass")
        self.box.show_for(*self._picks[0].reference)
        self.box.changed.connect(self.schedule)
        self.layout.addWidget(self.box)
        self.layout.addWidget(self.mass)

    def preview(self) -> None:
        self.box.write(self.objects)
        recompute(self.doc)
        scene = scene_of(self.doc)
        parts = instances_of(scene, [pick.reference for pick in self._picks])
        masses = [weigh(scene, part).kg for part in parts if part.kind not in (kinds.BUSHING, kinds.SUPPORT)]
        total = translate("Density", "unknown") if None in masses else shown(sum(filter(None, masses)), "kg", 4)
        self.mass.setText(translate("Density", "Mass: {mass}").format(mass=total))

    def apply(self) -> None:
        self.box.write_anyway(self.objects)


def _bearer(pick: selection.Pick) -> DocumentObject:
    """A click lands on a Body's last feature, or inside a link to another document. Neither should hold the density."""
    chain = pick.root.getSubObjectList(pick.path) if pick.path else [pick.root]
    own = [obj for obj in chain if obj.Document == pick.root.Document]
    return next((obj for obj in own if obj.isDerivedFrom("Part::BodyBase")), own[-1])
