"""The axis panel's tab on stiffness: what to stiffen, the modes, and how far the tool moves."""

from __future__ import annotations

from functools import partial
from typing import Callable

from ....calc.result import AxisResult
from ....freecad_types import DocumentObject, Event, Widget
from ....report import stiffness_rows
from ....report.colour_scale import share_colour
from ....report.part_names import capitalised, machine_part_names
from ... import overlay
from ...qt import QtGui, translate
from ...units import in_schema
from ...widgets import plain_label
from .bars import Bars, FigureBar
from .widgets import FigureList, Fold, Table, button, column, heading

MOST_SHARES = 4
_MODE_TITLE_WIDTH = 16  # digits; the text beside a mode's title is long


class ToolTab(QtGui.QWidget):  # type: ignore[misc]
    """Shows an axis's stiffness, and switches the bent machine and the modes on in the 3D view."""

    def __init__(self, axis: DocumentObject, set_material: Callable[[], None]) -> None:
        super().__init__()
        self._result: AxisResult | None = None
        self._mode, self._bent = overlay.mode_shape(axis), overlay.bent_machine(axis)
        self._advice = plain_label("")
        self._advice.setObjectName("advice")
        self._bend = QtGui.QCheckBox(translate("Axis", "Show the bent machine"), objectName="bend")
        self._animate = QtGui.QCheckBox(translate("Axis", "Animate"), objectName="animate")
        self._which = QtGui.QComboBox(objectName="whichMode")
        self._ringing, self._tool, self._shares = (
            FigureList("ringing", _MODE_TITLE_WIDTH),
            FigureList("tool"),
            Bars("shares"),
        )
        self._largest = heading("")
        self._by_direction = Fold(translate("Axis", "Shares in each direction"), "sharesFold")
        self._table = Table((), "sharesByDirection", most_rows=20)
        self._by_direction.form.addRow(self._table)
        layout = column(self)
        tooltip = translate(
            "Axis",
            "Keeps your changes, and opens Set material for the selected solids. Click a bar to select its part.",
        )
        self._material = button(translate("Axis", "Set material…"), "toMaterial", tooltip, set_material)
        best_case = translate("Axis", "Joints and the carriage are modelled as rigid. A real machine deflects more.")
        for section in (
            (self._largest, self._shares, self._advice, _side_by_side(self._bend, self._material), self._by_direction),
            (
                heading(translate("Axis", "Natural frequencies")),
                _side_by_side(self._animate, self._which),
                self._ringing,
            ),
            (heading(translate("Axis", "Movement of the tool")), self._tool, plain_label(best_case)),
        ):
            for widget in section:
                layout.addWidget(widget)
        self._shares.picked.connect(partial(overlay.go_to, axis.Document))
        if self._mode is not None and self._bent is not None:
            self._which.currentIndexChanged.connect(self._mode.choose)
            for box, shown, other in ((self._animate, self._mode, self._bend), (self._bend, self._bent, self._animate)):
                box.toggled.connect(shown.set_shown)
                box.toggled.connect(partial(_switch_off, other))

    def show_result(self, result: AxisResult | None) -> None:
        """Take a new result. Its figures are worked out only once the tab is seen."""
        self._result = result if result and result.stiffness else None
        if self.isVisible() or self._result is None:
            self._fill()

    def showEvent(self, event: Event) -> None:
        """Work out the figures, now that the tab is seen."""
        self._fill()

    def stop(self) -> None:
        """Remove the tab's drawings from the 3D view."""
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
        self._largest.setText(_softest_title(result))
        self._material.setVisible(bool(result.stiffness and result.stiffness.members))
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


def _side_by_side(box: Widget, other: Widget) -> Widget:
    row = QtGui.QWidget()
    layout = QtGui.QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.addWidget(box)
    layout.addWidget(other, 1)
    return row


def _softest_title(result: AxisResult) -> str:
    tool = result.stiffness.tool if result.stiffness else None
    if tool is None:
        return ""
    direction = stiffness_rows.direction_names(result)[stiffness_rows.softest_direction(tool)]
    return translate("Axis", "What deflects under a push {}").format(direction)


def _switch_off(other: Widget, is_on: bool) -> None:
    if is_on:
        other.setChecked(False)


def _share_bars(result: AxisResult) -> list[FigureBar]:
    """Return a bar for each of the largest shares, in the colour that the part has in the bent machine."""
    tool, names = result.stiffness.tool if result.stiffness else None, machine_part_names(result)
    shares = tool.shares[:MOST_SHARES] if tool else ()
    return [
        FigureBar(
            capitalised(names.get(s.key, s.name)),
            stiffness_rows.percent(s.share),
            s.share,
            share_colour(s.share, shares[0].share),
            s.key,
            None,
        )
        for s in shares
        if s.share >= stiffness_rows.LEAST_SHARE
    ]
