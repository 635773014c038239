"""Fields for a vector, and for a point that can be taken from the selection."""

from __future__ import annotations

from typing import Any, Callable

import FreeCAD as App

from ....errors import InputError
from ....scene.fem import locate
from ....scene.scene import scene_of
from ... import selection
from ...qt import QtCore, QtGui, translate
from ...widgets import QuantityField, plain_label
from ..axis.widgets import button, column, row


class VectorField(QtGui.QWidget):  # type: ignore[misc]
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

    def value(self) -> Any:
        return App.Vector(*(field.value() for field in self._fields))

    def set_value(self, vector: Any) -> None:
        for field, value in zip(self._fields, vector):
            if abs(value - (field.value() or 0.0)) > 1e-9:  # or it would rewrite what is being typed
                field.set_value(round(value, 9))


class PlaceField(QtGui.QWidget):  # type: ignore[misc]
    """A world point. `reference` is the picked face, edge or vertex, until a coordinate is typed."""

    changed = QtCore.Signal()  # by the user

    def __init__(self, doc: Any, name: str, attempt: Callable[[Callable[[], Any]], bool]) -> None:
        super().__init__()
        self._doc = doc
        self.reference: tuple[Any, str] | None = None
        self.point = VectorField("mm", name)
        self._caption = plain_label(name=name + "Caption")
        tooltip = translate("Load", "Takes the centre of the selected face, edge or vertex")
        take = button(translate("Load", "Use selection"), name + "Pick", tooltip, lambda: attempt(self.take_selection))
        top = row(self._caption, take)
        top.setStretch(0, 1)
        layout = column(self)
        layout.addLayout(top)
        layout.addWidget(self.point)
        self.point.changed.connect(self._typed)

    def set_place(self, point: Any, reference: tuple[Any, str] | None = None) -> None:
        self.reference = reference
        self.point.set_value(point)
        if reference is None:
            self._caption.setText(translate("Load", "At this point in the world"))
            return
        root, subname = reference
        owner = root.getSubObject(subname, retType=1) or root
        caption = translate("Load", "At the centre of {element} of {part}")
        self._caption.setText(caption.format(element=subname.split(".")[-1], part=owner.Label))

    def take_selection(self) -> None:
        reference = picked_element(self._doc)
        if reference is None:
            raise InputError(translate("Load", "Select a face, an edge or a vertex in the 3D view first."))
        self.set_place(locate(scene_of(self._doc), *reference), reference)
        self.changed.emit()

    def _typed(self) -> None:
        self.set_place(self.point.value())
        self.changed.emit()


def picked_element(doc: Any) -> tuple[Any, str] | None:
    return next((pick.element_reference for pick in reversed(selection.picks(doc)) if pick.element), None)
