"""The axis panel's first tab: duty and requirements, with the rarer settings folded away."""

from __future__ import annotations

from functools import partial
from typing import Callable

from ....axes.guideway import guideway_of
from ....axes.settings import SETTINGS
from ....calc.result import AxisResult
from ....freecad_types import Widget
from ....objects.axis import Axis, into_carriage, set_axis
from ...qt import QtGui, translate
from ...widgets import form_layout, plain_tooltip
from ..loads.marks import DrawnPage, point_marks
from ..loads.place import PlaceField, VectorField
from .base import AxisTask
from .fields import Settings, is_bound
from .guides import GuideFields
from .usual_limits import NEED_SHAFTS
from .widgets import Fold, heading


class DutyTab(DrawnPage):
    """The fields of an axis's duty, requirements, frame, tool point and gravity."""

    def __init__(self, panel: AxisTask) -> None:
        super().__init__(panel)
        self._panel, self._axis = panel, panel.axis
        self._pending: dict[str, Callable[[], None]] = {}
        self._switches: dict[str, Widget] = {}
        self._settings = settings = Settings(panel.schedule, panel.axis)
        form = form_layout(self)
        form.setContentsMargins(0, 0, 0, 0)
        settings.add_to(form, "stroke", "speed", "acceleration", "cycles_per_minute")
        self._guides = GuideFields(panel.axis, form, panel.schedule)
        form.addRow(heading(translate("Axis", "Requirements")))
        settings.add_requirements(form)

        more = Fold(translate("Axis", "More duty, and the method"), "moreDuty")
        settings.add_to(more.form, "method", "load_factor", "stroke_start", "deceleration", "dwell", "rpm")
        settings.add_to(more.form, "reliability", "machine", "temperature", "lubricant", "environment")
        settings.add_to(more.form, "friction", "seal_drag", "bushing_stiffness", "estimate_masses")
        settings.add_to(more.form, *(keyword for keyword, row in SETTINGS.items() if row.title and not row.figure))
        frame = Fold(translate("Axis", "Frame"), "frame")
        settings.add_to(frame.form, "bed", "bed_span", "rigid_frame")
        for fold in (more, frame, self._arrangement()):
            form.addRow(fold)
        self._read()

    def write(self) -> None:
        """Write the edited fields to the axis. May raise InputError."""
        self._settings.write()
        self._guides.write()
        for name, write in list(self._pending.items()):
            write()
            del self._pending[name]

    def show_result(self, result: AxisResult | None) -> None:
        """Show the axis's values, and in the empty fields what the check assumed."""
        self._settings.mark_assumed(result)
        self.set_marks(*(point_marks(self._axis, result.model) if result and result.model else ([], [])))
        if result is not None:
            self._read(result)

    def _arrangement(self) -> Fold:
        fold = Fold(translate("Axis", "Tool point and gravity"), "arrangement")
        self._tool = PlaceField(self._axis.Document, "tool_at", self._panel.attempt)
        self._tool.changed.connect(partial(self._edit, "UseToolPoint", self._write_tool))
        title = translate("Axis", "Measure the movement at a tool point")
        self._add_switch(fold, "UseToolPoint", title, self._write_tool)
        fold.form.addRow(self._tool)
        self._gravity = VectorField("", "gravity")
        self._gravity.changed.connect(partial(self._edit, "Gravity", self._write_gravity))
        fold.form.addRow(QtGui.QLabel(translate("Axis", "Gravity, in m/s²")))
        fold.form.addRow(self._gravity)
        for name, title in (
            ("ShaftsMove", translate("Axis", "The shafts or rails move, not the bearings")),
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
        if name == "ShaftsMove":
            set_axis(self._axis, shafts_move=self._switches[name].isChecked())
        else:
            setattr(self._axis, name, self._switches[name].isChecked())

    def _write_gravity(self) -> None:
        set_axis(self._axis, gravity=self._gravity.value())

    def _write_tool(self) -> None:
        if is_bound(self._axis, "ToolPoint"):
            self._write_switch("UseToolPoint")
        else:
            set_axis(
                self._axis, tool_at=self._tool.point.value() if self._switches["UseToolPoint"].isChecked() else None
            )

    def _read(self, result: AxisResult | None = None) -> None:
        axis = self._axis
        self._settings.read()
        on_rails = not guideway_of(axis).shafts and not any(self._settings.values()[each] for each in NEED_SHAFTS)
        self._settings.hide_requirements(["max_deflection"] * on_rails)
        self._guides.read()
        for name, box in self._switches.items():
            box.setChecked(getattr(axis, name))
            box.setEnabled(not is_bound(axis, name))
        self._gravity.set_value(axis.Gravity)
        self._gravity.setEnabled(not is_bound(axis, "Gravity"))
        self._tool.setVisible(axis.UseToolPoint)
        self._tool.setEnabled(not is_bound(axis, "ToolPoint"))
        if axis.UseToolPoint:
            self._tool.set_place(into_carriage(axis).inverse().multVec(axis.ToolPoint))
        elif result and result.model:  # switched on, it starts from where the check takes it now
            self._tool.set_place(result.model.frame.world_point(result.model.centroid))
