"""Fields for a vector, and for a point that can be taken from the selection."""

from __future__ import annotations

from typing import Callable, Sequence

import FreeCAD as App

from ....calc.model import Vec
from ....errors import InputError
from ....freecad_types import Document, Vector, Widget
from ....scene.fem import locate
from ....scene.members import Reference
from ....scene.scene import scene_of
from ....shapes.lines import as_tuple
from ... import selection
from ...qt import QtCore, QtGui, translate
from ...quantity_field import FieldGroup
from ...widgets import QuantityField, plain_label
from ..axis.widgets import button, column, row

Attempt = Callable[[Callable[[], object]], bool]


class VectorField(FieldGroup):
    """Three fields for X, Y and Z."""

    changed = QtCore.Signal()  # by the user

    def __init__(self, unit: str, name: str) -> None:
        super().__init__(objectName=name)
        self._fields = [QuantityField(unit, minimum=None, name=name + axis, tooltip=axis) for axis in "XYZ"]
        layout = QtGui.QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        for axis, field in zip("XYZ", self._fields):
            field.changed.connect(self.changed)
            layout.addWidget(QtGui.QLabel(axis))
            layout.addWidget(field, 1)

    def value(self) -> Vector:
        """Return the vector, in the field's unit."""
        return App.Vector(*(field.value() for field in self._fields))

    def set_value(self, vector: Vector) -> None:
        """Show a vector, without announcing a change."""
        for field, value in zip(self._fields, vector):
            if abs(value - (field.value() or 0.0)) > 1e-9:  # or it would rewrite what is being typed
                field.set_value(round(value, 9))


class PlaceField(FieldGroup):
    """A world point. `reference` is the picked face, edge or vertex, until a coordinate is typed."""

    changed = QtCore.Signal()  # by the user

    def __init__(self, doc: Document, name: str, attempt: Attempt) -> None:
        super().__init__()
        self._doc = doc
        self.reference: Reference | None = None
        self.point = VectorField("mm", name)
        self._caption = plain_label(name=name + "Caption")
        tooltip = translate("Load", "Takes the centre of the selected face, edge or vertex")
        take = button(translate("Load", "Use selection"), name + "Pick", tooltip, lambda: attempt(self.take_selection))
        self.top = top = row(self._caption, take)
        top.setStretch(0, 1)
        layout = column(self)
        layout.addLayout(top)
        layout.addWidget(self.point)
        self.point.changed.connect(self._typed)

    def set_place(self, point: Vector, reference: Reference | None = None) -> None:
        """Show a point in mm, and the face, edge or vertex that it is the centre of, if any."""
        self.reference = reference
        self.point.set_value(point)
        if reference is None:
            self._caption.setText(translate("Load", "At this point"))
            return
        root, subname = reference
        owner = root.getSubObject(subname, retType=1) or root
        caption = translate("Load", "At the centre of {element} of {part}")
        self._caption.setText(caption.format(element=subname.split(".")[-1], part=owner.Label))

    def take_selection(self) -> None:
        """Take the centre of the selected face, edge or vertex. Raises InputError if none is selected."""
        reference = picked_element(self._doc)
        if reference is None:
            raise InputError(translate("Load", "Select a face, an edge or a vertex in the 3D view first."))
        self.set_place(locate(scene_of(self._doc), *reference), reference)
        self.changed.emit()

    def _typed(self) -> None:
        self.set_place(self.point.value())
        self.changed.emit()


class PlaceList(FieldGroup):
    """World points that can be added and removed, each with a check box if `switch` gives its title."""

    changed = QtCore.Signal()  # by the user

    def __init__(
        self,
        doc: Document,
        name: str,
        add_title: str,
        attempt: Attempt,
        proposed: Callable[[list[Vec]], list[Vec]],
        *,
        least: int = 0,
        switch: str = "",
    ) -> None:
        super().__init__()
        self._doc, self._name, self._attempt, self._proposed = doc, name, attempt, proposed
        self._least, self._switch = least, switch
        self._rows: list[tuple[PlaceField, Widget, Widget]] = []  # with its check box and its button to remove it
        self._layout = column(self)
        self._layout.addWidget(button(add_title, name + "Add", "", self._add))

    def places(self) -> list[tuple[Vector, bool]]:
        """Return each point in mm, with the state of its check box."""
        return [(field.point.value(), box.isChecked()) for field, box, _ in self._rows]

    def set_places(self, places: Sequence[tuple[Vec, bool]]) -> None:
        """Show these points, each with the state of its check box."""
        while len(self._rows) > len(places):
            field = self._rows.pop()[0]
            field.hide()
            field.deleteLater()
        while len(self._rows) < len(places):
            self._add_row()
        for (field, box, remove), (point, is_on) in zip(self._rows, places):
            field.set_place(point)
            box.setChecked(is_on)
            remove.setVisible(len(places) > self._least)

    def _add_row(self) -> None:
        index = len(self._rows)
        name = f"{self._name}{index + 1}" if index else self._name
        field, box = PlaceField(self._doc, name, self._attempt), QtGui.QCheckBox(self._switch, objectName=name + "On")
        remove = button(translate("Load", "Remove"), name + "Remove", "", lambda: self._remove(index))
        field.top.addWidget(remove)
        field.layout().addWidget(box)
        box.setVisible(bool(self._switch))
        field.changed.connect(self.changed)
        box.clicked.connect(lambda *_: self.changed.emit())
        self._layout.insertWidget(index, field)
        self._rows.append((field, box, remove))

    def _add(self) -> None:
        def add() -> None:
            self.set_places([*places, *((point, False) for point in self._proposed([at for at, _ in places]))])
            self.changed.emit()

        places = [(as_tuple(at), is_on) for at, is_on in self.places()]
        self._attempt(add)

    def _remove(self, index: int) -> None:
        self.set_places([(as_tuple(at), is_on) for i, (at, is_on) in enumerate(self.places()) if i != index])
        self.changed.emit()


def picked_element(doc: Document) -> Reference | None:
    """Return the face, edge or vertex that was selected last, or None."""
    return next((pick.element_reference for pick in reversed(selection.picks(doc)) if pick.element), None)
