"""The fields of one mass or force, and how a new one starts out."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import Callable

import FreeCAD as App

from .... import api, kinds
from ....calc.model import choices
from ....errors import InputError, not_negative, positive
from ....freecad_types import DocumentObject, Widget
from ....objects.axis import into_carriage
from ....objects.loads import place, set_timing
from ....scene.custom_part import MILLINEWTONS
from ....scene.fem import face_normal, fem_forces, locate
from ....scene.scene import scene_of
from ... import selection
from ...qt import QtGui, translate
from ...widgets import Choice, QuantityField, form_layout, plain_label
from ..axis.fields import is_bound
from ..axis.widgets import row
from ..base import Panel
from .place import PlaceField, VectorField, picked_element

FIRST_KG, FIRST_NEWTONS = 1.0, 100.0
INTO_FACE, OUT_OF_FACE, OTHER = "into", "out", "other"
_WORLD = {"-Z": (0, 0, -1), "+Z": (0, 0, 1), "+X": (1, 0, 0), "-X": (-1, 0, 0), "+Y": (0, 1, 0), "-Y": (0, -1, 0)}


def new_loads(axis: DocumentObject, kind: str) -> list[DocumentObject]:
    """Add loads for the selected FEM constraints, or else one on the selected element or at the centre of gravity."""
    doc = axis.Document
    constraints = [obj for obj in selection.objects(doc) if obj in fem_forces(doc)]
    if constraints and kind == kinds.LOAD:
        taken = {getattr(load, "Constraint", None): load for load in axis.Loads}
        return [taken.get(constraint) or api.add_fem_load(axis, constraint) for constraint in constraints]
    at = picked_element(doc) or api.check(axis).center_of_gravity or (0.0, 0.0, 0.0)
    if kind == kinds.MASS:
        return [api.add_mass(axis, FIRST_KG, at)]
    return [api.add_load(axis, (0.0, 0.0, -FIRST_NEWTONS), at)]


def _directions() -> list[tuple[str, str]]:
    return [
        ("-Z", translate("Load", "Down (-Z)")),
        ("+Z", translate("Load", "Up (+Z)")),
        *((name, name) for name in ("+X", "-X", "+Y", "-Y")),
        (INTO_FACE, translate("Load", "Into the face")),
        (OUT_OF_FACE, translate("Load", "Out of the face")),
        (OTHER, translate("Load", "Other")),
    ]


def _whens() -> list[tuple[str, str]]:
    return [
        (choices.ALWAYS, translate("Load", "Both ways")),
        (choices.OUT, translate("Load", "On the way out")),
        (choices.BACK, translate("Load", "On the way back")),
    ]


def _profiles() -> list[tuple[str, str]]:
    return [
        (choices.CONSTANT, translate("Load", "Constant")),
        (choices.LINEAR, translate("Load", "Rising evenly from 0")),
        (choices.SINE, translate("Load", "Sine, from 0 to full")),
        (choices.HALF_SINE, translate("Load", "Half sine")),
        (choices.ON_AND_OFF, translate("Load", "On and off")),
    ]


class LoadEditor(QtGui.QWidget):  # type: ignore[misc]
    """The fields of one mass or force."""

    def __init__(self, panel: Panel, axis: DocumentObject, load: DocumentObject) -> None:
        super().__init__()
        self.load, self._axis, self._panel = load, axis, panel
        self._is_mass = kinds.kind_of(load) == kinds.MASS
        self._pending: list[Callable[[], None]] = []
        self.place: PlaceField | None = None
        self._form = form_layout(self)
        self._form.setContentsMargins(0, 0, 0, 0)

        self._name = QtGui.QLineEdit(load.Label, objectName="loadName")
        self._name.textEdited.connect(partial(self._edit, self._write_name))
        self._form.addRow(translate("Load", "Name"), self._name)
        if self._is_mass:
            self._add_size(translate("Load", "Mass"), "kg", "Mass", load.Mass)
            self._add_place()
        elif load.FollowsConstraint or load.Constraint:
            text = translate("Load", "Its size, direction and place follow the FEM constraint {name}.")
            self._form.addRow(plain_label(text.format(name=getattr(load.Constraint, "Label", "")), name="femNote"))
            self._add_timing()
        else:
            self._add_size(translate("Load", "Force"), "N", "Force", load.Force.Value / MILLINEWTONS)
            self._add_direction()
            self._add_place()
            self._add_timing()

    def write(self) -> None:
        """Write to the load only what the user has changed."""
        for write in list(self._pending):
            write()
            self._pending.remove(write)

    def _edit(self, write: Callable[[], None], *_: object) -> None:
        if write not in self._pending:
            self._pending.append(write)
        self._panel.schedule()

    def _add_size(self, title: str, unit: str, name: str, value: float) -> None:
        self._size = QuantityField(unit, value, name="loadSize")
        self._size.bind(self.load, name)
        self._size.changed.connect(partial(self._edit, self._write_size))
        self._form.addRow(title, self._size)

    def _add_direction(self) -> None:
        pointing = into_carriage(self._axis).inverse().Rotation.multVec(self.load.Direction)
        named = next((name for name, unit in _WORLD.items() if pointing.isEqual(App.Vector(*unit), 1e-9)), OTHER)
        self._direction = Choice(_directions(), named, name="direction")
        self._vector = VectorField("", "direction")
        self._vector.set_value(pointing)
        self._form.addRow(translate("Load", "Direction"), self._direction)
        self._form.addRow(self._vector)
        self._vector.setVisible(named == OTHER)
        for field in (self._direction, self._vector):
            field.setEnabled(not is_bound(self.load, "Direction"))
            field.changed.connect(self._turn)

    def _add_place(self) -> None:
        self.place = PlaceField(self.load.Document, "place", self._panel.attempt)
        point, reference = into_carriage(self._axis).inverse().multVec(self.load.Position), None
        if self.load.Reference:
            root, subnames = self.load.Reference
            reference = root, next(iter(subnames), "")
            with suppress(InputError):  # the check says so
                point = locate(scene_of(self.load.Document), *reference)
        self.place.set_place(point, reference)
        self.place.setEnabled(not is_bound(self.load, "Position"))
        self.place.changed.connect(partial(self._edit, self._write_place))
        self._form.addRow(self.place)

    def _add_timing(self) -> None:
        load = self.load
        tooltip = translate("Load", "In % of the stroke, counted on the way out")
        self._timing: dict[str, Widget] = {
            "When": Choice(_whens(), load.When, name="when"),
            "Start": QuantityField("%", load.Start, first_step=10.0, name="start", tooltip=tooltip),
            "End": QuantityField("%", load.End, name="end", tooltip=tooltip),
            "Profile": Choice(_profiles(), load.Profile, name="profile"),
        }
        for name, field in self._timing.items():
            field.setEnabled(not is_bound(load, name))
            field.changed.connect(partial(self._edit, self._write_timing))
        when, start, end, profile = self._timing.values()
        self._form.addRow(translate("Load", "Acts"), when)
        self._form.addRow(translate("Load", "From"), row(start, QtGui.QLabel(translate("Load", "to")), end))
        self._form.addRow(translate("Load", "Profile"), profile)

    def _turn(self) -> None:
        self._vector.setVisible(self._direction.value() == OTHER)
        self._edit(self._write_direction)

    def _write_name(self) -> None:
        self.load.Label = self._name.text() or self.load.Name

    def _write_size(self) -> None:
        if self._is_mass and not is_bound(self.load, "Mass"):
            self.load.Mass = positive("The mass", self._size.value())
        elif not self._is_mass and not is_bound(self.load, "Force"):
            self.load.Force = not_negative("The force", self._size.value()) * MILLINEWTONS

    def _write_direction(self) -> None:
        named, reference = self._direction.value(), self.place.reference if self.place else None
        if named in (INTO_FACE, OUT_OF_FACE):
            normal = face_normal(scene_of(self.load.Document), *reference) if reference else None
            if normal is None:
                raise InputError(translate("Load", "The force is on no face. Select one, or choose a direction."))
            pointing = normal * (-1 if named == INTO_FACE else 1)
        else:
            pointing = self._vector.value() if named == OTHER else App.Vector(*_WORLD[named])
        if not pointing.Length:
            raise InputError(translate("Load", "The direction cannot be 0, 0, 0."))
        self._vector.set_value(pointing)
        self.load.Direction = into_carriage(self._axis).Rotation.multVec(pointing / pointing.Length)

    def _write_place(self) -> None:
        assert self.place is not None
        place(self._axis, self.load, self.place.reference or self.place.point.value())
        if not self._is_mass and self._direction.value() in (INTO_FACE, OUT_OF_FACE):
            if self.place.reference:
                self._write_direction()
            else:  # off its face, it keeps the direction that it had there
                self._direction.set_value(OTHER)
                self._vector.show()

    def _write_timing(self) -> None:
        set_timing(self.load, *(field.value() for field in self._timing.values()))
