"""The fields and the panel that set what solids are made of: a material, a density, or both."""

from __future__ import annotations

import re
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import FreeCAD as App

from ... import api, kinds
from ...errors import InputError
from ...freecad_types import Document, DocumentObject
from ...parts.frame_materials import find_frame_material, frame_materials
from ...parts.shaft_materials import shaft_materials
from ...report.part_names import capitalised
from ...scene.frame_material import MATERIAL_PROPERTY
from ...scene.masses import density_of, own_property, value_for, weigh
from ...scene.members import instances_of
from ...scene.scene import scene_of
from .. import selection
from ..qt import QtCore, QtGui, translate
from ..recompute import recompute
from ..widgets import Choice, QuantityField, form_layout, plain_label, shown
from .base import Panel

_CARD_DENSITY = re.compile(r'^\s*Density\s*[:=]\s*"?(\d+(?:[.,]\d+)?) ?kg/m\^3', re.MULTILINE)
_NAMES_SHOWN = 4


class _ListedMaterial(NamedTuple):
    """One entry in the list of materials."""

    material: str | None  # a name for `set_material`; None where only the density is known
    density: float | None  # kg/m3


def _card_densities() -> dict[str, float]:
    """Return the densities of FreeCAD's generic material cards in kg/m3, by name."""
    found = {}
    for card in Path(App.getResourceDir(), "Mod", "Material").rglob("*-Generic.FCMat"):
        match = _CARD_DENSITY.search(card.read_text("utf-8", "replace"))
        if match:
            found[card.stem[: -len("-Generic")].replace("-", " ")] = float(match[1].replace(",", "."))
    return dict(sorted(found.items()))


def _is_frame_material(name: str) -> bool:
    try:
        find_frame_material(name)
    except InputError:
        return False
    return True


@lru_cache(maxsize=None)
def _entries() -> dict[str, _ListedMaterial]:
    """Return the workbench's materials, and then FreeCAD's cards for other materials, which give only a density."""
    own = {name: _ListedMaterial(name, material.density) for name, material in sorted(frame_materials().items())}
    cards = {
        name: _ListedMaterial(None, density)
        for name, density in _card_densities().items()
        if not _is_frame_material(name)
    }
    return {**own, **cards}


class DensityBox(QtGui.QGroupBox):  # type: ignore[misc]
    """A list of materials, and a density field. Choosing a material fills the field, and the user may overwrite it."""

    changed = QtCore.Signal()

    def __init__(self) -> None:
        super().__init__(translate("Density", "Material"))
        card = translate("Density", "{material} (density only)")
        options = [(n, capitalised(n) if e.material else card.format(material=n)) for n, e in _entries().items()]
        self.material = Choice([(None, translate("Density", "Not set")), *options], name="material")
        self.material.setToolTip(translate("Density", "The material decides how much a beam or a plate bends"))
        self.field = QuantityField("kg/m^3", automatic=translate("Density", "unknown"), name="density")
        self.field.setToolTip(translate("Density", "For a printed part, weigh one and divide the mass by its volume"))
        self._is_material_edited = self._is_density_edited = False
        self._entry = _ListedMaterial(None, None)
        form = form_layout(self)
        form.addRow(translate("Density", "Made of"), self.material)
        form.addRow(translate("Density", "Density"), self.field)
        self.material.changed.connect(self._take_material)
        self.field.changed.connect(self._take_density)

    def show_for(self, obj: DocumentObject, subname: str = "") -> None:
        """Show the material and the density that all the solids under this object share, if they share them."""
        parts = scene_of(obj.Document).under(obj, subname)
        densities = {density_of(part) for part in parts}
        names = {value_for(part, lambda each: own_property(each, MATERIAL_PROPERTY) or None) for part in parts}
        self.field.set_value(densities.pop() if len(densities) == 1 else None)
        self.material.set_value(names.pop() if len(names) == 1 else None)
        self._entry = _entries().get(self.material.value(), _ListedMaterial(None, None))

    def write(self, objects: list[DocumentObject]) -> None:
        """Give the objects whatever the user has changed in the box."""
        density = self.field.value()
        if self._is_density_edited and density is None and self._entry.material is None:
            raise InputError(translate("Density", "Choose a material, or enter a density."))
        for obj in objects:
            if self._is_material_edited:
                self._write_material(obj)
            if self._is_density_edited and density is not None:
                api.set_density(obj, density)

    def write_all(self, objects: list[DocumentObject]) -> None:
        """Give the objects what the box shows, changed or not. Raises InputError if it shows nothing."""
        self._is_material_edited |= self._entry.material is not None
        self._is_density_edited |= self.field.value() is not None or not self._is_material_edited
        self.write(objects)

    def _write_material(self, obj: DocumentObject) -> None:
        if self._entry.material is not None:
            api.set_material(obj, self._entry.material)
        elif own_property(obj, MATERIAL_PROPERTY):
            setattr(obj, MATERIAL_PROPERTY, "")  # set_material(obj, None) would also reset the shafts in a container

    def _take_material(self) -> None:
        earlier, self._entry = self._entry, _entries().get(self.material.value(), _ListedMaterial(None, None))
        # A density that came from the earlier material must not stay with one that has none.
        is_outdated = self._entry.material is not None and self.field.value() == earlier.density
        if self._entry.density is not None or is_outdated:
            self.field.set_value(self._entry.density)
        self._is_material_edited = True
        self._is_density_edited = self.field.value() is not None
        self.changed.emit()

    def _take_density(self) -> None:
        if self._entry.material is None:
            self.material.set_value(None)
        self._is_density_edited = True
        self.changed.emit()


class DensityPanel(Panel):
    """Sets the material and the density of the selected solids, and shows their mass."""

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, translate("Density", "Set material"), "density")
        self._picks = selected_solids(doc)
        if not self._picks:
            raise InputError(
                translate(
                    "Density",
                    "Select your own solids, or a container that holds them, and try again. "
                    "Bearings, supports and rails take their mass from the catalogue.",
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
        self._shafts = plain_label(translate("Density", "The selected shafts get this material too."), name="shaftsToo")
        self.layout.addWidget(self._shafts)

    def preview(self) -> None:
        """Write what the user has changed, and show the mass that results."""
        self.box.write(self.objects)
        recompute(self.doc)
        scene = scene_of(self.doc)
        parts = instances_of(scene, [pick.reference for pick in self._picks])
        masses = [weigh(scene, part).kg for part in parts if part.kind not in (kinds.BUSHING, kinds.SUPPORT)]
        total = translate("Density", "unknown") if None in masses else shown(sum(filter(None, masses)), "kg", 4)
        self.mass.setText(translate("Density", "Mass: {mass}").format(mass=total))
        has_shafts = any(part.kind == kinds.SHAFT for part in parts)
        self._shafts.setVisible(has_shafts and self.box.material.value() in shaft_materials())

    def apply(self) -> None:
        """Give every selected object the material and the density that are shown."""
        self.box.write_all(self.objects)


def selected_solids(doc: Document) -> list[selection.Pick]:
    """Return the selected objects that hold a solid whose material the user can set."""
    scene = scene_of(doc)
    return [
        pick
        for pick in selection.picks(doc)
        if any(part.kind not in (kinds.BUSHING, kinds.SUPPORT) for part in scene.under(*pick.reference))
    ]


def _bearer(pick: selection.Pick) -> DocumentObject:
    """Return the object that stores the material.

    A click lands on a Body's last feature, or inside a link to another document, and neither of those should store it.
    """
    chain = pick.root.getSubObjectList(pick.path) if pick.path else [pick.root]
    own = [obj for obj in chain if obj.Document == pick.root.Document]
    return next((obj for obj in own if obj.isDerivedFrom("Part::BodyBase")), own[-1])
