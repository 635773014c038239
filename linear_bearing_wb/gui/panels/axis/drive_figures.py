"""The figures on the Drive tab: a bar for each limit, and then the main figures of each part."""

from __future__ import annotations

from ....calc.model.drivetrain import MOTOR
from ....calc.result import AxisResult
from ....freecad_types import Document
from ....objects.upkeep import current_results
from ....report.colour_scale import scale_top
from ....report.view.axis import AxisView
from ....report.view.drive import drive_figures
from ....report.view.formatter import Room
from ...qt import QtGui, translate
from ...units import in_schema
from ...widgets import plain_label, plain_tooltip
from .bars import Bars, limit_bars
from .widgets import Table, column


class DriveFigures(QtGui.QWidget):  # type: ignore[misc]
    """Shows what the check found for the belts, screws and motors."""

    def __init__(self, doc: Document) -> None:
        super().__init__()
        self._doc, self._bars = doc, Bars("driveBars")
        self._table = Table((translate("Axis", "Drive"), ""), "driveFigures", most_rows=30)
        text = translate("Axis", "The limit is the holding torque. A turning stepper motor has less torque.")
        self._at_speed = plain_label(text, name="torqueAtSpeed")
        layout = column(self)
        for widget in (self._bars, self._at_speed, self._table):
            layout.addWidget(widget)
        self.show_result(None)

    def show_result(self, result: AxisResult | None) -> None:
        """Show the result's figures, or none without a result."""
        result = result if result and result.has_figures else AxisResult("")
        view, parts = AxisView(result), result.drive.parts if result.drive else ()
        codes = {own.code for part in parts for own in part.figures}
        # The 3D view has one scale of colours for all axes.
        top = scale_top(each.utilisation for each in (current_results(self._doc) if parts else ()))
        bars = zip(limit_bars(view, top), view.limits)
        self._bars.show_bars(bar for bar, shown in bars if shown.limit.figure in codes)
        self._at_speed.setVisible(any(part.kind == MOTOR and part.value("holding_torque_Nm") for part in parts))
        figures = list(drive_figures(result))
        with in_schema():
            self._table.fill((None, (figure.title, figure.lines(Room.SHORT))) for figure in figures)
            for index, figure in enumerate(figures):
                self._table.item(index, 1).setToolTip(plain_tooltip(f"{figure.text}. {figure.meaning}"))
