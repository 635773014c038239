"""The axis panel's Drive tab: the belt or the screw, the motor, and where the drive acts."""

from __future__ import annotations

from typing import Callable

import FreeCAD as App

from ....axes.guideway import guideway_of
from ....axes.origins import Origin
from ....calc.model import AxisModel, Vec
from ....calc.model.drivetrain import BELT, OWN_SCREW_FIGURES, SCREW
from ....calc.model.layout import travel_of
from ....calc.result import AxisResult
from ....freecad_types import Widget
from ....objects.axis import ON_CARRIAGE, set_axis
from ...qt import QtGui, translate
from ...widgets import form_layout, show_row
from ..loads.marks import DrawnPage, point_marks
from ..loads.place import PlaceList
from .base import AxisTask
from .drive_figures import DriveFigures
from .fields import Settings, is_bound
from .widgets import Fold

_BELT_FIELDS = ("belt", "belt_length", "belt_tension", "pulley_teeth", "open_belt", "corexy")
_SCREW_FIELDS = ("screw", "screw_lead", "screw_mounting", "screw_length", "screw_support")
_OWN_SCREW = (*OWN_SCREW_FIGURES, "nut_preload", "screw_support_stiffness", "screw_friction", "screw_overall_length")
_MORE_MOTOR = ("motor_count", "gear_ratio", "motor_torque", "rotor_inertia", "max_motor_speed", "max_inertia_ratio")


class DriveTab(DrawnPage):
    """The fields of the belt, the screw and the motor, and below them the figures that they give."""

    def __init__(self, panel: AxisTask) -> None:
        super().__init__(panel)
        self._panel, self._axis = panel, panel.axis
        self._settings = settings = Settings(panel.schedule, panel.axis)
        self._model: AxisModel | None = None
        self._pending: list[Callable[[], None]] = []
        self._form = form = form_layout(self)
        form.setContentsMargins(0, 0, 0, 0)
        settings.add_to(form, "drive_kind")
        self._belt_details, self._screw_details = self._add_part(*_BELT_FIELDS), self._add_part(*_SCREW_FIELDS)
        settings.add_to(form, "motor", "motor_current")
        labels = [label for label in self.findChildren(QtGui.QLabel) if label.buddy() is not None]
        width = max(label.sizeHint().width() for label in labels)
        for label in labels:
            label.setMinimumWidth(width)
        self._figures = DriveFigures(panel.doc)
        form.addRow(self._figures)
        self._own_screw = Fold(translate("Axis", "The screw's own figures"), "ownScrew")
        settings.add_to(self._own_screw.form, *(keyword for keyword in _OWN_SCREW if keyword not in _SCREW_FIELDS))
        motor = Fold(translate("Axis", "More on the motor"), "moreMotor")
        settings.add_to(motor.form, *_MORE_MOTOR)
        self._places = self._places_fold()
        for fold in (self._own_screw, motor, self._places):
            form.addRow(fold)
        self._read(None)

    def write(self) -> None:
        """Bring the axis in line with the fields. May raise InputError."""
        self._settings.write()
        for write in list(self._pending):
            write()
            self._pending.remove(write)

    def show_result(self, result: AxisResult | None) -> None:
        """Show the drive's figures, or none where the fields could not be used."""
        self._figures.show_result(result)
        self.set_marks(*(point_marks(self._axis, result.model) if result and result.model else ([], [])))
        if result is not None:
            self._read(result)

    def _add_part(self, name: str, *details: str) -> Widget:
        """The details are hidden as one, since every hidden row of a form leaves a gap."""
        group = QtGui.QWidget()
        form = form_layout(group)
        form.setContentsMargins(0, 0, 0, 0)
        self._settings.add_to(self._form, name)
        self._settings.add_to(form, *details)
        self._form.addRow(group)
        return group

    def _places_fold(self) -> Fold:
        fold, panel = Fold(translate("Axis", "Drive points, pulleys and stiffness"), "drive"), self._panel
        self._settings.add_to(fold.form, "drive_stiffness")
        self._has_points = QtGui.QCheckBox(translate("Axis", "The drive acts at a point of its own"))
        self._has_points.setObjectName("UseDrivePoint")
        self._has_points.clicked.connect(lambda *_: self._edit(self._write_drives))
        another = translate("Axis", "Add a second drive")
        self._drives = PlaceList(panel.doc, "drive_at", another, panel.attempt, self._next_drives, least=1)
        self._drives.changed.connect(lambda: self._edit(self._write_drives))
        rides = translate("Axis", "This pulley moves with the carriage")
        add = translate("Axis", "Add a pulley")
        self._pulleys = PlaceList(panel.doc, "pulley", add, panel.attempt, self._next_pulleys, switch=rides)
        self._pulleys.changed.connect(lambda: self._edit(self._write_pulleys))
        for widget in (self._has_points, self._drives, self._pulleys):
            fold.form.addRow(widget)
        return fold

    def _read(self, result: AxisResult | None) -> None:
        self._settings.read()
        axis, origin = self._axis, Origin(self._axis, guideway_of(self._axis))
        self._model = result.model if result else None
        self._has_points.setChecked(axis.UseDrivePoint)
        self._has_points.setEnabled(not is_bound(axis, "UseDrivePoint"))
        self._drives.setVisible(axis.UseDrivePoint)
        self._drives.setEnabled(not is_bound(axis, "DrivePoint"))
        if axis.UseDrivePoint:
            points = (axis.DrivePoint, *axis.OtherDrivePoints)
            self._drives.set_places([(origin.riding("The drive point", point), False) for point in points])
        elif self._model:  # switched on, it starts from where the check takes it now
            self._drives.set_places([(self._model.frame.world_point(d.at), False) for d in self._model.drive_points])
        rides = [*axis.PulleysOnCarriage, *[False] * len(axis.Pulleys)]
        self._pulleys.set_places(
            [((origin.riding if on else origin.standing)("A pulley", at), on) for at, on in zip(axis.Pulleys, rides)]
        )
        self._show_what_applies()

    def _show_what_applies(self) -> None:
        """The fields of the other kind of drive are hidden, unless one of them holds a value."""
        values = self._settings.values()
        has_belt = any(values[keyword] for keyword in _BELT_FIELDS) or bool(self._axis.Pulleys)
        has_screw = any(values[keyword] for keyword in (*_SCREW_FIELDS, *_OWN_SCREW))
        kind = values["drive_kind"] or (SCREW if has_screw else BELT if has_belt else None)
        shows_belt, shows_screw = has_belt or kind != SCREW, has_screw or kind != BELT
        # Until the kind is known, the belt and the screw show only their names.
        show_row(self._form, self._settings.field("belt"), shows_belt)
        show_row(self._form, self._settings.field("screw"), shows_screw)
        self._belt_details.setVisible(shows_belt and kind is not None)
        self._screw_details.setVisible(shows_screw and kind is not None)
        show_row(self._places.form, self._pulleys, shows_belt)
        show_row(self._form, self._own_screw, shows_screw)

    def _edit(self, write: Callable[[], None]) -> None:
        if write not in self._pending:
            self._pending.append(write)
        self._panel.schedule()

    def _write_drives(self) -> None:
        if is_bound(self._axis, "DrivePoint"):
            self._axis.UseDrivePoint = self._has_points.isChecked()
        else:
            points = [at for at, _ in self._drives.places()] or [App.Vector()]
            set_axis(self._axis, drive_at=points if self._has_points.isChecked() else None)

    def _write_pulleys(self) -> None:
        pulleys = [(at, ON_CARRIAGE) if rides else at for at, rides in self._pulleys.places()]
        set_axis(self._axis, belt_pulleys=pulleys if len(pulleys) > 1 else None)

    def _next_drives(self, present: list[Vec]) -> list[Vec]:
        """A second drive mirrors the first about the middle of the bushings."""
        if self._model is None or not present:
            return present[-1:] or [(0.0, 0.0, 0.0)]
        (x, y, z), (_, middle_y, middle_z) = self._model.frame.local_point(present[-1]), self._model.centroid
        return [self._model.frame.world_point((x, 2 * middle_y - y, 2 * middle_z - z))]

    def _next_pulleys(self, present: list[Vec]) -> list[Vec]:
        """The first two come together, in line with the drive and beyond the ends of the travel."""
        if present or self._model is None:
            return present[-1:] or [(0.0, 0.0, 0.0)] * 2
        model, travel = self._model, travel_of(self._model)
        guides = [end for shaft in model.shafts for end in (shaft.start, shaft.end)]
        guides += [end for rail in model.rails for end in (rail.start, rail.end)]
        x, y, z = model.drive_center
        ends = guides or [x + travel.start, x + travel.end]
        return [model.frame.world_point((end, y, z)) for end in (min(ends), max(ends))]
