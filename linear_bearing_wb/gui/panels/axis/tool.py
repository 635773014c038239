"""The axis panel's tab on stiffness: what to stiffen, the modes, and how far the tool moves."""

from __future__ import annotations

from functools import partial

from ....calc.result import AxisResult
from ....freecad_types import DocumentObject, Event, Widget
from ....report import stiffness_rows
from ....report.colour_scale import colour_of
from ....report.part_names import capitalised, part_names
from ... import overlay
from ...qt import QtGui, translate
from ...units import in_schema
from ...widgets import plain_label
from .bars import Bar, Bars
from .widgets import FigureList, Fold, Table, column, heading

MOST_SHARES = 4


class ToolTab(QtGui.QWidget):  # type: ignore[misc]
    """Shows an axis's stiffness, and switches the bent machine and the modes on in the 3D view."""

    def __init__(self, axis: DocumentObject) -> None:
        super().__init__()
        self._result: AxisResult | None = None
        self._mode, self._bent = overlay.mode_shape(axis), overlay.bent_machine(axis)
        self._advice = plain_label("")
        self._advice.setObjectName("advice")
        self._bend = QtGui.QCheckBox(translate("Axis", "Show the bent machine"), objectName="bend")
        self._animate = QtGui.QCheckBox(translate("Axis", "Animate"), objectName="animate")
        self._which = QtGui.QComboBox(objectName="whichMode")
        self._ringing, self._tool, self._shares = FigureList("ringing"), FigureList("tool"), Bars("shares")
        self._largest = heading(translate("Axis", "What deflects, in the softest direction"))
        self._by_direction = Fold(translate("Axis", "In each direction"), "sharesFold")
        self._table = Table((), "sharesByDirection", most_rows=20)
        self._by_direction.form.addRow(self._table)
        layout = column(self)
        above = (self._largest, self._shares, self._advice, self._bend, self._by_direction)
        for widget in (*above, self._ringing, self._mode_row(), self._tool):
            layout.addWidget(widget)
        layout.addWidget(plain_label(translate("Axis", "These are a best case: joints and the carriage are rigid.")))
        self._shares.picked.connect(partial(overlay.go_to, axis.Document))
        if self._mode is not None and self._bent is not None:
            self._which.currentIndexChanged.connect(self._mode.choose)
            for box, shown, other in ((self._animate, self._mode, self._bend), (self._bend, self._bent, self._animate)):
                box.toggled.connect(shown.set_shown)
                box.toggled.connect(partial(_switch_off, other))

    def _mode_row(self) -> Widget:
        row = QtGui.QWidget()
        layout = QtGui.QHBoxLayout(row)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._animate)
        layout.addWidget(self._which, 1)
        return row

    def show_result(self, result: AxisResult | None) -> None:
        """Take a new result. Its figures are worked out only once the tab is seen."""
        self._result = result if result and result.stiffness else None
        if self.isVisible() or self._result is None:
            self._fill()

    def showEvent(self, event: Event) -> None:
        self._fill()

    def stop(self) -> None:
        """Take what it draws out of the 3D view."""
        for shown in filter(None, (self._mode, self._bent)):
            shown.close()

    def _fill(self) -> None:
        result = self._result or AxisResult("")
        modes = result.stiffness.ringing.modes if result.stiffness else ()
        with in_schema():
            ringing = stiffness_rows.ringing_rows(result)
            self._ringing.fill(ringing)
            self._tool.fill(stiffness_rows.tool_rows(result))
            header, rows = stiffness_rows.share_table(result)
            self._list_modes([f"{row[0]}, {stiffness_rows.frequency(m.frequency)}" for row, m in zip(ringing, modes)])
        bars = _share_bars(result)
        self._shares.show_bars(bars)
        self._advice.setText(result.stiffness.advice if result.stiffness else "")
        self._table.set_header(["", *(title.replace(" ", "\n", 1) for title in header[1:])])
        self._table.fill((None, cells) for cells in rows)
        for widget in (self._largest, self._advice, self._by_direction):
            widget.setVisible(bool(bars))
        for box, has_something in ((self._animate, modes), (self._bend, bars)):
            box.setEnabled(self._mode is not None and (bool(has_something) or box.isChecked()))

    def _list_modes(self, titles: list[str]) -> None:
        chosen = min(max(self._which.currentIndex(), 0), len(titles) - 1)
        self._which.blockSignals(True)
        self._which.clear()
        self._which.addItems(titles)
        self._which.setCurrentIndex(chosen)
        self._which.blockSignals(False)
        self._which.setEnabled(len(titles) > 1)


def _switch_off(other: Widget, is_on: bool) -> None:
    if is_on:
        other.setChecked(False)


def _share_bars(result: AxisResult) -> list[Bar]:
    tool, names = result.stiffness.tool if result.stiffness else None, part_names(result)
    return [
        Bar(capitalised(names.get(s.key, s.name)), stiffness_rows.percent(s.share), s.share, colour_of(0), s.key, None)
        for s in (tool.shares[:MOST_SHARES] if tool else ())
        if s.share >= stiffness_rows.LEAST_SHARE
    ]
