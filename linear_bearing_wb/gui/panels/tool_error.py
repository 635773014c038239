"""The overview's page on the tool's error over the whole working area. The 3D view draws it meanwhile."""

from __future__ import annotations

from dataclasses import replace

from ...axes.machine import error_map
from ...axes.stacking import axes_of
from ...axes.work_side import tool_and_work
from ...calc.structure.error_map import ErrorMap
from ...errors import InputError
from ...freecad_types import Document, Event
from ...report import chart
from ...report.map_plot import map_plot
from ...report.stiffness_rows import map_rows
from ...report.text.plain import printable
from .. import overlay
from ..qt import QtGui, translate
from ..widgets import Choice, SvgView, form_layout, is_dark, plain_label
from .axis.figures import in_schema
from .axis.widgets import FigureList, Notes, column

_WIDTH, _HEIGHT = 360, 190


class ToolErrorPage(QtGui.QWidget):  # type: ignore[misc]
    """Shows the tool's error for a chosen tool axis and work axis, as figures and as a map."""

    def __init__(self, doc: Document) -> None:
        super().__init__()
        self._doc, self._sheet = doc, overlay.error_sheet(doc)
        self._tool, self._work = Choice(name="toolAxis"), Choice(name="workAxis")
        self._problem, self._plot = plain_label(name="noMap"), SvgView(name="map")
        self._figures, self._notes = FigureList("errors"), Notes(translate("Axis", "Assumed"), "mapNotes")
        form = form_layout()
        form.addRow(translate("Axis", "The tool is on"), self._tool)
        form.addRow(translate("Axis", "The work is on"), self._work)
        layout = column(self)
        layout.addLayout(form)
        for widget in (self._problem, self._figures, self._plot, self._notes):
            layout.addWidget(widget)
        self._tool.changed.connect(self.follow)
        self._work.changed.connect(self.follow)

    def follow(self) -> None:
        """Work out the map and show it, but only while the page is seen."""
        errors, problem = None, ""
        if self.isVisible():
            try:
                errors = self._map()
            except InputError as error:
                problem = str(error)
        self._problem.setText(problem)
        self._problem.setVisible(bool(problem))
        style = replace(chart.DARK if is_dark(self) else chart.LIGHT, width=_WIDTH, height=_HEIGHT)
        with in_schema():
            self._figures.fill(map_rows(errors) if errors else ())
            self._plot.set_svg(map_plot(errors, style) if errors else None)
        self._notes.set_lines(errors.notes if errors else ())
        if self._sheet is not None:
            self._sheet.show_map(errors)

    def stop(self) -> None:
        """Remove the map from the 3D view for good."""
        if self._sheet is not None:
            self._sheet.close()

    def showEvent(self, event: Event) -> None:
        """Work out the map, now that the page is seen."""
        self.follow()

    def hideEvent(self, event: Event) -> None:
        """Hide the map in the 3D view."""
        if self._sheet is not None:
            self._sheet.show_map(None)

    def _map(self) -> ErrorMap:
        axes = {axis.Name: axis for axis in axes_of(self._doc)}
        if not axes:
            raise InputError(translate("Axis", "There is no axis."))
        tool, work = self._tool.value(), self._work.value()
        if tool not in axes:
            likely = tool_and_work(self._doc) or (next(iter(axes.values())), None)
            tool, work = (axis and axis.Name for axis in likely)
        options = [(name, printable(axis.Label)) for name, axis in axes.items()]
        self._tool.set_options(options, tool)
        self._work.set_options([(None, translate("Axis", "the frame")), *options], work)
        return error_map(axes[tool], axes.get(work))
