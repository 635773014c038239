"""The axis panel's fold for the drive: its kind and stiffness, where it acts, and a belt with its pulleys."""

from __future__ import annotations

from typing import Callable

import FreeCAD as App

from ....axes.guideway import guideway_of
from ....axes.origins import Origin
from ....calc.layout import travel_of
from ....calc.model import AxisModel, Vec
from ....calc.result import AxisResult
from ....objects.axis import ON_CARRIAGE, set_axis
from ...qt import QtGui, translate
from ...widgets import show_row
from ..loads.place import PlaceList
from .base import AxisTask
from .fields import Settings, is_bound
from .widgets import Fold


class DriveFold(Fold):
    def __init__(self, panel: AxisTask, settings: Settings) -> None:
        super().__init__(translate("Axis", "Drive and belt"), "drive")
        self._panel, self._axis, self._settings = panel, panel.axis, settings
        self._model: AxisModel | None = None
        self._pending: list[Callable[[], None]] = []
        settings.add_to(self.form, "drive_kind", "drive_stiffness")
        self._has_points = QtGui.QCheckBox(translate("Axis", "The drive acts at a point of its own"))
        self._has_points.setObjectName("UseDrivePoint")
        self._has_points.clicked.connect(lambda *_: self._edit(self._write_drives))
        another = translate("Axis", "Add a second drive")
        self._drives = PlaceList(panel.doc, "drive_at", another, panel.attempt, self._next_drives, least=1)
        self._drives.changed.connect(lambda: self._edit(self._write_drives))
        self.form.addRow(self._has_points)
        self.form.addRow(self._drives)
        settings.add_to(self.form, "belt", "belt_tension", "open_belt")
        rides = translate("Axis", "This pulley rides on the carriage")
        add = translate("Axis", "Add a pulley")
        self._pulleys = PlaceList(panel.doc, "pulley", add, panel.attempt, self._next_pulleys, switch=rides)
        self._pulleys.changed.connect(lambda: self._edit(self._write_pulleys))
        self.form.addRow(self._pulleys)

    def write(self) -> None:
        for write in list(self._pending):
            write()
            self._pending.remove(write)

    def read(self, result: AxisResult | None) -> None:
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
        values = self._settings.values()
        is_belt = values["drive_kind"] != "screw" or any((values["belt"], values["belt_tension"], axis.Pulleys))
        for field in (*map(self._settings.field, ("belt", "belt_tension", "open_belt")), self._pulleys):
            show_row(self.form, field, is_belt)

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
