"""The axis panel's first tab: duty and requirements, with the rarer settings folded away."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from ....calc.result import AxisResult
from ....objects.axis import Axis, into_carriage, set_axis
from ...qt import QtGui, translate
from ...widgets import form_layout, plain_tooltip
from ..loads.place import PlaceField, VectorField
from .base import AxisTask
from .fields import REQUIREMENTS, Settings, is_bound
from .widgets import Fold, heading

_POINTS = {"drive_at": ("DrivePoint", "UseDrivePoint"), "tool_at": ("ToolPoint", "UseToolPoint")}


class DutyTab(QtGui.QWidget):  # type: ignore[misc]
    def __init__(self, panel: AxisTask) -> None:
        super().__init__()
        self._panel, self._axis = panel, panel.axis
        self._pending: dict[str, Callable[[], None]] = {}
        self._switches: dict[str, Any] = {}
        self._places: dict[str, PlaceField] = {}
        self._settings = settings = Settings(panel.schedule, panel.axis)
        form = form_layout(self)
        form.setContentsMargins(0, 0, 0, 0)
        settings.add_to(form, "stroke", "speed", "acceleration", "cycles_per_minute", "load_factor")
        form.addRow(heading(translate("Axis", "Requirements")))
        settings.add_to(form, *REQUIREMENTS, "method")

        more = Fold(translate("Axis", "More duty and requirements"), "moreDuty")
        settings.add_to(more.form, "deceleration", "dwell", "rpm", "reliability", "machine", "temperature")
        settings.add_to(more.form, "lubricant", "environment", "friction", "seal_drag")
        form.addRow(more)
        form.addRow(self._arrangement())
        self._read()

    def write(self) -> None:
        self._settings.write()
        for name, write in list(self._pending.items()):
            write()
            del self._pending[name]

    def show_result(self, result: AxisResult | None) -> None:
        self._settings.mark_assumed(result)
        if result is not None:
            self._read(result)

    def _arrangement(self) -> Fold:
        fold = Fold(translate("Axis", "Drive, tool point and gravity"), "arrangement")
        titles = {
            "drive_at": translate("Axis", "The drive acts at a point of its own"),
            "tool_at": translate("Axis", "Take the displacement at a tool point"),
        }
        for keyword, (_, switch) in _POINTS.items():
            place = self._places[keyword] = PlaceField(self._axis.Document, keyword, self._panel.attempt)
            write = partial(self._write_point, keyword)
            place.changed.connect(partial(self._edit, switch, write))
            self._add_switch(fold, switch, titles[keyword], write)
            fold.form.addRow(place)
        self._gravity = VectorField("", "gravity")
        self._gravity.changed.connect(partial(self._edit, "Gravity", self._write_gravity))
        fold.form.addRow(QtGui.QLabel(translate("Axis", "Gravity, in m/s²")))
        fold.form.addRow(self._gravity)
        for name, title in (
            ("ShaftsMove", translate("Axis", "The shafts move, and the bushings stand still")),
            ("Reversed", translate("Axis", "Swap the way out and the way back")),
            ("Annotated", translate("Axis", "Show labels on the model")),
        ):
            self._add_switch(fold, name, title, partial(self._write_switch, name))
        return fold

    def _add_switch(self, fold: Fold, name: str, title: str, write: Callable[[], None]) -> None:
        tooltip = next(prop.tooltip for prop in Axis.PROPERTIES if prop.name == name)
        box = self._switches[name] = QtGui.QCheckBox(title, objectName=name, toolTip=plain_tooltip(tooltip))
        box.clicked.connect(lambda *_: self._edit(name, write))
        fold.form.addRow(box)

    def _edit(self, name: str, write: Callable[[], None]) -> None:
        self._pending[name] = write
        self._panel.schedule()

    def _write_switch(self, name: str) -> None:
        setattr(self._axis, name, self._switches[name].isChecked())

    def _write_gravity(self) -> None:
        set_axis(self._axis, gravity=self._gravity.value())

    def _write_point(self, keyword: str) -> None:
        point, switch = _POINTS[keyword]
        if is_bound(self._axis, point):
            self._write_switch(switch)
        else:
            at = self._places[keyword].point.value() if self._switches[switch].isChecked() else None
            set_axis(self._axis, **{keyword: at})

    def _read(self, result: AxisResult | None = None) -> None:
        axis = self._axis
        self._settings.read()
        for name, box in self._switches.items():
            box.setChecked(getattr(axis, name))
            box.setEnabled(not is_bound(axis, name))
        self._gravity.set_value(axis.Gravity)
        self._gravity.setEnabled(not is_bound(axis, "Gravity"))
        for keyword, (point, switch) in _POINTS.items():
            place = self._places[keyword]
            place.setVisible(getattr(axis, switch))
            place.setEnabled(not is_bound(axis, point))
            if getattr(axis, switch):
                place.set_place(into_carriage(axis).inverse().multVec(getattr(axis, point)))
            elif result and result.model:  # switched on, it starts from where the check takes it now
                place.set_place(result.model.frame.world_point(result.model.centroid))
