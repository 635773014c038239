"""The axis panel's list of what moves, heaviest first, with the density of each solid."""

from __future__ import annotations

from typing import Callable, Iterable

from .... import kinds
from ....axes.guideway import guideway_of
from ....calc.findings import WARNING
from ....calc.model import Mass
from ....calc.result import AxisResult
from ....errors import InputError
from ....objects.axis import set_members
from ....objects.loads import set_density_of_part
from ....objects.slide.design import DENSITIES
from ....report.part_names import capitalised, part_names
from ....scene.bodies import by_key, whole_key
from ....scene.instances import Instance
from ....scene.masses import density_of
from ....scene.members import Reference, instances_of, references_in
from ....scene.scene import scene_of
from ... import selection
from ...qt import QtGui, translate
from ...widgets import Choice, QuantityField, shown
from .base import AxisTask
from .figures import DASH
from .widgets import Table, button, column, row

_BOUGHT = (kinds.BUSHING, kinds.SHAFT, kinds.SUPPORT)


def materials() -> list[tuple[float, str]]:
    """Return the usual materials of a carriage as (density in kg/m3, name) pairs."""
    names = {"aluminium": translate("Axis", "Aluminium"), "steel": translate("Axis", "Steel")}
    return [(density, names.get(name, name)) for name, density in DENSITIES.items()]


class CarriageTab(QtGui.QWidget):  # type: ignore[misc]
    """Lists the parts that move, and lets the user add parts, remove them and set their density."""

    def __init__(self, panel: AxisTask) -> None:
        super().__init__()
        self._panel, self._axis, self._doc = panel, panel.axis, panel.doc
        self._rows: list[tuple[Reference | None, Instance | None]] = []  # what lists it, and the part
        self._listed = self._rows  # as well as the rows, each further listing of a part
        self._unknown: list[Instance] = []
        header = (translate("Axis", "Part"), translate("Axis", "Density"), translate("Axis", "Mass"))
        self._table = Table(header, "carriage", most_rows=10)
        self._table.setSelectionMode(QtGui.QAbstractItemView.ExtendedSelection)
        self._table.itemSelectionChanged.connect(self._select)
        self._material = Choice([*materials(), (None, translate("Axis", "Other"))], name="material")
        self._material.set_value(DENSITIES["aluminium"])
        self._density = QuantityField("kg/m^3", self._material.value(), name="density")
        self._material.changed.connect(self._take_material)
        self._density.changed.connect(lambda: self._material.set_value(None))

        add = (
            translate("Axis", "Add selection"),
            "addMembers",
            translate("Axis", "Adds the selected solids, bearings or axis"),
        )
        remove = translate("Axis", "Remove"), "removeMembers", translate("Axis", "The parts stay in the document")
        tooltip = translate("Axis", "Sets it for the selected rows, or else for all solids that have no density")
        set_density = button(
            translate("Axis", "Set density"), "setDensity", tooltip, lambda: self._do(self._set_density)
        )
        layout = column(self)
        layout.addWidget(self._table)
        layout.addLayout(
            row(button(*add, lambda: self._do(self._add)), button(*remove, lambda: self._do(self._remove)))
        )
        layout.addLayout(row(self._material, self._density, set_density))

    def show_result(self, result: AxisResult | None) -> None:
        """List each part with its density and mass. Those of unknown density come first, then the heaviest."""
        if result is None:
            for index in range(self._table.rowCount()):
                self._table.item(index, 2).setText(DASH)
            return
        self._find_rows()
        unknown = (by_key(scene_of(self._doc), f.key) for f in result.findings if f.code == "unknown_density")
        self._unknown = [part for part in unknown if part is not None]
        masses = result.model.moving_masses if result.model else ()
        weighed: dict[Instance | None, list[Mass]] = {part: _masses_of(part, masses) for _, part in self._rows if part}
        self._rows.sort(key=lambda row: (row[1] not in self._unknown, -sum(m.kg for m in weighed.get(row[1], ()))))
        names = {key: capitalised(name) for key, name in part_names(result).items()}
        self._table.blockSignals(True)
        self._table.fill(
            self._cells(part, names.get(part.key, part.name), weighed[part])
            if part
            else (None, [ref[0].Label if ref else "", "", ""])
            for ref, part in self._rows
        )
        self._table.blockSignals(False)

    def _find_rows(self) -> None:
        """Find the parts that the axis lists, and then those that joints make move with it."""
        scene = scene_of(self._doc)
        listed = references_in([*self._axis.Carriage, *self._axis.Bushings])
        self._listed = [(ref, part) for ref in listed for part in _or_nothing(instances_of(scene, [ref]))]
        # A part that is listed twice, as a solid and as its pocket, weighs once.
        self._rows = list({part.key if part else i: (ref, part) for i, (ref, part) in enumerate(self._listed)}.values())
        keys = {part.key for _, part in self._rows if part}
        self._rows += [(None, part) for part in guideway_of(self._axis).carriage if part.key not in keys]

    def _cells(self, part: Instance, name: str, masses: list[Mass]) -> tuple[str | None, list[str]]:
        if part in self._unknown:
            return WARNING, [name, translate("Axis", "unknown"), DASH]
        kg, taken_as = shown(sum(mass.kg for mass in masses) or None, "kg"), {mass.estimate for mass in masses} - {""}
        if taken_as:
            return None, [name, taken_as.pop() if len(taken_as) == 1 else translate("Axis", "estimated"), f"≈ {kg}"]
        return None, [name, "" if part.kind in _BOUGHT else shown(density_of(part), "kg/m^3", 4), kg]

    def _marked(self) -> list[tuple[Reference | None, Instance | None]]:
        return [self._rows[index.row()] for index in self._table.selectionModel().selectedRows()]

    def _select(self) -> None:
        selection.select(self._doc, *(part.key if part else ref and ref[0].Name for ref, part in self._marked()))

    def _take_material(self) -> None:
        if self._material.value() is not None:
            self._density.set_value(self._material.value())

    def _do(self, action: Callable[[], None]) -> None:
        if self._panel.attempt(action):
            self._panel.preview_now()

    def _add(self) -> None:
        axis, scene = self._axis, scene_of(self._doc)
        bushings, carriage = references_in(axis.Bushings), references_in(axis.Carriage)
        count = len(bushings) + len(carriage)
        for ref in selection.references(self._doc):
            parts = scene.under(*ref)
            is_rider = kinds.kind_of(ref[0]) == kinds.AXIS and ref[0] != axis
            held = {part.key for listed in (*bushings, *carriage) for part in scene.under(*listed)}
            if any(part.key not in held for part in parts) or (is_rider and ref not in carriage):
                are_bushings = parts and all(part.kind == kinds.BUSHING for part in parts)
                (bushings if are_bushings else carriage).append(ref)
        if len(bushings) + len(carriage) == count:
            raise InputError(translate("Axis", "Select solids or bearings that are not in the list yet."))
        set_members(axis, bushings, carriage)

    def _remove(self) -> None:
        marked = self._marked()
        if not marked:
            raise InputError(translate("Axis", "Select the rows to remove first."))
        for ref, part in marked:
            if ref is None and part is not None:
                text = translate("Axis", "{name} moves with the carriage by a joint. Delete the joint to free it.")
                raise InputError(text.format(name=part.name))
        keys = {part.key for _, part in marked if part}
        gone = [ref for ref, part in self._listed if (part.key in keys if part else (ref, part) in marked)]
        # The rest of a container stays, part by part.
        rest = [(p.root, p.subname) for ref, p in self._listed if p and ref in gone and p.key not in keys]
        self._replace_members(gone, rest)

    def _replace_members(self, gone: list[Reference | None], rest: list[Reference]) -> None:
        """Take the references in `gone` off the axis, and add those in `rest` as bearings or as solids."""
        are_bushings = {(p.root, p.subname) for _, p in self._rows if p and p.kind == kinds.BUSHING}
        bushings = [ref for ref in references_in(self._axis.Bushings) if ref not in gone]
        carriage = [ref for ref in references_in(self._axis.Carriage) if ref not in gone]
        if any(ref in gone for ref in references_in(self._axis.Bushings)):
            bushings += [ref for ref in rest if ref in are_bushings]
        set_members(self._axis, bushings, carriage + [ref for ref in rest if ref not in bushings])

    def _set_density(self) -> None:
        parts = [part for _, part in self._marked() if part and part.kind not in _BOUGHT] or self._unknown
        if not parts:
            raise InputError(
                translate("Axis", "Select the solids in the list first. Catalogue parts have their own mass.")
            )
        for part in parts:
            set_density_of_part(self._doc, part, self._density.value() or 0.0)


def _or_nothing(parts: list[Instance]) -> list[Instance | None]:
    return [*parts] or [None]


def _masses_of(part: Instance, masses: Iterable[Mass]) -> list[Mass]:
    """An object of several bodies may be weighed body by body."""
    return [
        mass for mass in masses if (part.key in (mass.key, whole_key(mass.key)) if mass.key else mass.name == part.name)
    ]
