"""How far the tool moves, what gives, and where the axis rings."""

from __future__ import annotations

from functools import partial

from ....calc.result import AxisResult
from ....freecad_types import DocumentObject, Event
from ....report import stiffness_rows
from ....report.colour_scale import colour_of
from ....report.part_names import capitalised, part_names
from ... import overlay
from ...qt import QtGui, translate
from ...widgets import plain_label
from .bars import Bar, Bars
from .figures import in_schema
from .widgets import FigureList, Fold, Table, column, heading

MOST_SHARES = 4


class ToolTab(QtGui.QWidget):  # type: ignore[misc]
    def __init__(self, axis: DocumentObject) -> None:
        super().__init__()
        self._result: AxisResult | None = None
        self._mode = overlay.mode_shape(axis)
        self._animate = QtGui.QCheckBox(translate("Axis", "Show it ringing in the 3D view"), objectName="animate")
        self._ringing, self._tool, self._shares = FigureList("ringing"), FigureList("tool"), Bars("shares")
        self._what_gives = heading(translate("Axis", "What gives, in the softest direction"))
        self._by_direction = Fold(translate("Axis", "In each direction"), "sharesFold")
        self._table = Table((), "sharesByDirection", most_rows=20)
        self._by_direction.form.addRow(self._table)
        layout = column(self)
        for widget in (self._ringing, self._animate, self._tool, self._what_gives, self._shares, self._by_direction):
            layout.addWidget(widget)
        layout.addWidget(plain_label(translate("Axis", "The frame and the carriage are taken as rigid.")))
        self._shares.picked.connect(partial(overlay.go_to, axis.Document))
        if self._mode is not None:
            self._animate.toggled.connect(self._mode.set_shown)

    def show_result(self, result: AxisResult | None) -> None:
        self._result = result if result and result.stiffness else None
        if self.isVisible() or self._result is None:
            self._fill()

    def showEvent(self, event: Event) -> None:
        self._fill()

    def stop(self) -> None:
        if self._mode is not None:
            self._mode.close()

    def _fill(self) -> None:
        result = self._result or AxisResult("")
        with in_schema():
            self._ringing.fill(stiffness_rows.ringing_rows(result))
            self._tool.fill(stiffness_rows.tool_rows(result))
            header, rows = stiffness_rows.share_table(result)
        bars = _share_bars(result)
        self._shares.show_bars(bars)
        self._table.set_header(["", *(title.replace(" ", "\n", 1) for title in header[1:])])
        self._table.fill((None, cells) for cells in rows)
        for widget in (self._what_gives, self._by_direction):
            widget.setVisible(bool(bars))
        rings = result.stiffness is not None and result.stiffness.ringing.lowest is not None
        self._animate.setEnabled(self._mode is not None and (rings or self._animate.isChecked()))


def _share_bars(result: AxisResult) -> list[Bar]:
    tool, names = result.stiffness.tool if result.stiffness else None, part_names(result)
    return [
        Bar(capitalised(names.get(s.key, s.name)), stiffness_rows.percent(s.share), s.share, colour_of(0), s.key, None)
        for s in (tool.shares[:MOST_SHARES] if tool else ())
        if s.share >= stiffness_rows.LEAST_SHARE
    ]
