"""The scan's first page. It asks for what decides the verdict, and cannot be seen in the geometry."""

from __future__ import annotations

from contextlib import suppress
from functools import partial

import FreeCAD as App

from ....axes.provisional import has_a_proposed_tool_point
from ....axes.stacking import axes_of
from ....axes.tool_point import TopCarriage, proposed_tool
from ....calc.model import Vec
from ....calc.model.machine_kinds import MACHINE_KINDS, MachineKind
from ....errors import InputError
from ....freecad_types import Document, Event
from ....objects.machine_setup import CUTTING_FORCE, HEAD, load_for, set_machine, tool_axis_among, tool_point_of
from ....rescan.differences import has_new_guesses
from ....rescan.scanning import DocumentScan
from ....scan.found import ProposedAxis
from ....scan.machine import CARRIAGE
from ....scene.bodies import bodies_in
from ....scene.instances import Instance
from ....shapes.lines import as_tuple
from ...qt import QtCore, QtGui, translate
from ...widgets import Choice, QuantityField, form_layout, plain_label, plain_tooltip, shown
from ..axis.fields import Settings
from ..axis.widgets import column, row
from .masses import MassesPage

_GUESSES_SHOWN = 3
_NAME_WIDTH = 20  # digits


class UsePage(QtGui.QWidget):  # type: ignore[misc]
    """The kind of machine with its duty and cutting force, the tool point, a missing head and the heaviest guesses."""

    tool_moved = QtCore.Signal(object)  # the tool point, or None
    pick_toggled = QtCore.Signal(bool)
    marked = QtCore.Signal(object)  # bodies

    def __init__(self, doc: Document, settings: Settings, masses: MassesPage) -> None:
        super().__init__()
        self._doc, self._settings, self._masses = doc, settings, masses
        self._found: DocumentScan | None = None
        self._holder: Instance | None = None  # a bushing of the axis that carries the tool; it outlasts a new scan
        self._is_tool_given = False
        options = [(kind, translate("Limits", kind.title)) for kind in MACHINE_KINDS.values()]
        self._kind = Choice([(None, translate("Scan", "Choose…")), *options], name="kind")
        self._whose = plain_label(name="whoseDuty")
        none = translate("Scan", "none")
        self._force = QuantityField("N", automatic=none, name="cuttingForce")
        self._force.setToolTip(translate("Scan", "It acts at the tool point. Its reaction acts on a moving table"))
        self._head = QuantityField("kg", automatic=none, name="head")
        self._head.setToolTip(translate("Scan", "An extruder, spindle or laser that is not in the model"))
        self._point = [QuantityField("mm", minimum=None, name=f"tool{name}", tooltip=name) for name in "XYZ"]
        self._pick = QtGui.QPushButton(translate("Scan", "Pick"), objectName="pickTool", checkable=True)
        self._pick.setAutoDefault(False)
        self._pick.setToolTip(translate("Scan", "Then click the tip of the tool in the 3D view"))
        self._where = plain_label(name="toolWhere")
        self._about_head = plain_label(translate("Scan", "The head's tip is not drawn either, so type its position."))
        self._about_head.hide()
        self._head.changed.connect(lambda: self._about_head.setVisible(bool(self._head.value())))
        self._guesses = form_layout()
        self._confirmed = QtGui.QCheckBox(translate("Scan", "The tool point and masses are right"), objectName="right")
        self._lay_out()
        self._read_document()
        self._kind.changed.connect(self._take_kind)
        self._pick.toggled.connect(self.pick_toggled)
        self._pick.toggled.connect(lambda *_: self._show_tool())
        for field in self._point:
            field.changed.connect(self._take_typed_point)

    @property
    def kind(self) -> MachineKind | None:
        """The kind of machine that is chosen."""
        chosen: MachineKind | None = self._kind.value()
        return chosen

    def show_scan(self, found: DocumentScan) -> None:
        """Show the heaviest guesses of this scan, and propose its tool point unless the user has given one."""
        if self._found is None and any(has_new_guesses(*pair) for pair in found.earlier.axes.items()):
            self._confirmed.setChecked(False)
        self._found = found
        if not self._is_tool_given and self._tool_before is None:
            tops = [axis for axis in found.axes if not any(other.rides_on is axis for other in found.axes)]
            proposal = proposed_tool({axis: _as_top_carriage(axis) for axis in tops}, found.up)
            if proposal is not None:
                self._holder = proposal[0].bushings[0].body
                self._set_point(proposal[1])
        self._show_tool()
        self._show_guesses()

    def showEvent(self, event: Event) -> None:
        """Catch up with the page of masses, and show the tool point."""
        self._show_guesses()
        self._show_tool()

    def hideEvent(self, event: Event) -> None:
        """Take the tool point out of the 3D view."""
        self._pick.setChecked(False)
        self.tool_moved.emit(None)

    def _show_guesses(self) -> None:
        """List the heaviest parts whose mass is a guess, each with a field for its true mass."""
        while self._guesses.rowCount():
            self._guesses.removeRow(0)
        for number, guess in enumerate(self._masses.heaviest(_GUESSES_SHOWN), 1):
            text = f"≈ {shown(guess.volume * guess.density, 'kg')}, {guess.taken_as}"
            field = QuantityField("kg", self._masses.given_mass(guess), automatic=text, name=f"guess{number}")
            field.changed.connect(partial(lambda each, box: self._masses.give_mass(each, box.value()), guess, field))
            width = _NAME_WIDTH * self.fontMetrics().horizontalAdvance("0")
            name = self.fontMetrics().elidedText(guess.body.name, QtCore.Qt.ElideMiddle, width)
            label = QtGui.QToolButton(text=name.replace("&", "&&"), autoRaise=True, focusPolicy=QtCore.Qt.NoFocus)
            label.setToolTip(
                plain_tooltip(translate("Scan", "Show {part} in the 3D view").format(part=guess.body.name))
            )
            label.clicked.connect(partial(lambda body, *_: self.marked.emit([body]), guess.body))
            self._guesses.addRow(label, field)
        self._about_guesses.setVisible(self._guesses.rowCount() > 0)

    def take_pick(self, body: Instance, point: Vec) -> None:
        """Put the tool point where the user has clicked. A body on a carriage also says which axis carries it."""
        with suppress(InputError):  # a body that is not part of the machine leaves the axis as it is
            link = self._found.link_of(body) if self._found else None
            if link is not None and link.role == CARRIAGE and link.axis is not None:
                self._holder = link.axis.bushings[0].body
        self._is_tool_given = True
        self._set_point(point)
        self._pick.setChecked(False)
        self._show_tool()

    def write(self, found: DocumentScan) -> None:
        """Give the adopted axes the tool point, the force and the head, as far as the user has asked for them."""
        force, head = self._force.value(), self._head.value()
        is_confirmed, proposal = bool(self._confirmed.isChecked()), self._tool_axis()
        is_needed = self._tool_before is None and bool(self.kind or force or head or is_confirmed)
        set_machine(
            self._doc,
            tool_at=self._tool_point() if self._is_tool_given else None,
            tool_axis=found.adopted_as.get(proposal) if proposal and (self._is_tool_given or is_needed) else None,
            force=None if force == self._force_before else force or 0.0,
            head_kg=None if head == self._head_before else head or 0.0,
            confirmed=is_confirmed,
        )

    def _lay_out(self) -> None:
        form, layout = form_layout(), column(self)
        form.addRow(translate("Scan", "Kind of machine"), self._kind)
        form.addRow(self._whose)
        self._settings.add_to(form, "speed", "acceleration")
        form.addRow(translate("Scan", "Cutting force"), self._force)
        form.addRow(translate("Scan", "Head, if not drawn"), self._head)
        form.addRow(self._about_head)
        where = row(self._where, self._pick)
        where.setStretch(0, 1)
        self._about_guesses = plain_label(translate("Scan", "The largest estimated masses. Type those that you know."))
        layout.addLayout(form)
        layout.addLayout(where)
        layout.addLayout(row(*self._point))
        layout.addWidget(self._about_guesses)
        layout.addLayout(self._guesses)
        layout.addWidget(self._confirmed)

    def _read_document(self) -> None:
        """Show what an earlier scan was told."""
        axes = axes_of(self._doc)
        names = [name for name in (getattr(axis, "MachineKind", "") for axis in axes) if name in MACHINE_KINDS]
        self.kind_before = MACHINE_KINDS[names[0]] if names else None
        self._kind.set_value(self.kind_before)
        force, head = load_for(self._doc, CUTTING_FORCE), load_for(self._doc, HEAD)
        self._force.set_value(None if force is None else float(force.Force.getValueAs("N")))
        self._head.set_value(None if head is None else head.Mass)
        self._force_before, self._head_before = self._force.value(), self._head.value()
        self._confirmed.setChecked(any(getattr(axis, "InputsConfirmed", False) for axis in axes))
        self._tool_before = tool_axis_among(axes)
        if self._tool_before is not None:
            self._set_point(as_tuple(tool_point_of(self._tool_before)))
        self._show_whose()

    def _take_kind(self) -> None:
        if self.kind is not None:
            duty = {"speed": self.kind.speed, "acceleration": self.kind.acceleration, "cycles_per_minute": None}
            self._settings.set_values({**duty, **self.kind.requirements()})
            self._force.set_value(self.kind.cutting_force or None)
        self._show_whose()

    def _show_whose(self) -> None:
        text = translate("Scan", "These are suggestions, from no standard. Edit them.")
        if self.kind is not None and self.kind.slow_lift is not None:
            slow = translate("Scan", "A vertical axis with no belt runs at {speed}.")
            text += " " + slow.format(speed=shown(self.kind.slow_lift[0], "m/s"))
        self._whose.setText(text)
        self._whose.setVisible(self.kind is not None)

    def _take_typed_point(self) -> None:
        self._is_tool_given = True
        self._show_tool()

    def _tool_point(self) -> Vec:
        x, y, z = (field.value() or 0.0 for field in self._point)
        return x, y, z

    def _set_point(self, point: Vec) -> None:
        for field, value in zip(self._point, point):
            field.set_value(round(value, 2))

    def _tool_axis(self) -> ProposedAxis | None:
        if self._found is None:
            return None
        if self._holder is None:
            return next((new for new, old in self._found.earlier.axes.items() if old.axis == self._tool_before), None)
        return next((axis for axis in self._found.axes if self._holder in (b.body for b in axis.bushings)), None)

    def _show_tool(self) -> None:
        axis, before = self._tool_axis(), self._tool_before
        name = axis.name if axis else before.Label if before else ""
        if self._pick.isChecked():
            text = translate("Scan", "Click the tip of the tool in the 3D view.")
        elif self._is_tool_given or (before is not None and not has_a_proposed_tool_point(before)):
            text = translate("Scan", "Tool point, on {axis}:")
        else:
            text = translate("Scan", "Tool point, proposed on {axis}:")
        self._where.setText(text.format(axis=name) if name else translate("Scan", "Tool point:"))
        self.tool_moved.emit(self._tool_point() if name and self.isVisible() else None)


def _as_top_carriage(axis: ProposedAxis) -> TopCarriage:
    centre = sum((bushing.placement.Base for bushing in axis.bushings), App.Vector()) / len(axis.bushings)
    below, carrier = 0, axis.rides_on
    while carrier is not None:
        below, carrier = below + 1, carrier.rides_on
    return TopCarriage(bodies_in(axis.carriage), as_tuple(centre), below)
