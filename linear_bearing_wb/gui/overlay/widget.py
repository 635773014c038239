"""The overlay's controls, for the axis panel."""

from __future__ import annotations

from functools import partial
from typing import Callable

from ...freecad_types import Widget
from ..qt import QtCore, QtGui, translate
from ..units import shown
from ..widgets import wheel_needs_focus
from .drawing import case_title
from .showing import Overlay
from .sweep import HIGHEST_LOAD, LARGEST_DEFLECTION, Sweep


class Controls(QtGui.QWidget):  # type: ignore[misc]
    """A check box, a list of load cases and a slider that control an axis's loads in the 3D view."""

    def __init__(self, overlay: Overlay, parent: Widget = None) -> None:
        super().__init__(parent)
        self._overlay = overlay
        self._listed: Sweep | None = None

        self._shown = QtGui.QCheckBox(translate("Overlay", "Show loads and bent shafts"), objectName="showLoads")
        self._shown.setToolTip(translate("Overlay", "Draws them in the 3D view in place of the labels"))
        self._case = QtGui.QComboBox(objectName="loadCase", minimumContentsLength=16)
        self._case.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self._case.setToolTip(translate("Overlay", "The part of the cycle whose loads are drawn"))
        self._slider = QtGui.QSlider(QtCore.Qt.Horizontal, objectName="strokePosition")
        self._slider.setToolTip(translate("Overlay", "Moves the carriage in the 3D view only, not in the document"))
        wheel_needs_focus(self._case)
        wheel_needs_focus(self._slider)
        self._readout = QtGui.QLabel(objectName="strokeReadout")
        self._readout.setAlignment(QtCore.Qt.AlignRight | QtCore.Qt.AlignVCenter)
        self._readout.setMinimumWidth(self.fontMetrics().horizontalAdvance("000.00 mm"))

        grid = QtGui.QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(1, 1)
        grid.addWidget(self._shown, 0, 0, 1, 3)
        grid.addWidget(QtGui.QLabel(translate("Overlay", "Load case")), 1, 0)
        grid.addWidget(self._case, 1, 1, 1, 2)
        grid.addWidget(QtGui.QLabel(translate("Overlay", "Position")), 2, 0)
        grid.addWidget(self._slider, 2, 1)
        grid.addWidget(self._readout, 2, 2)

        self._shown.toggled.connect(self._show)
        self._case.currentIndexChanged.connect(self._choose)
        self._slider.valueChanged.connect(self._run)
        self.destroyed.connect(partial(_leave, overlay, self._follow, overlay.is_shown))
        overlay.listeners.append(self._follow)
        overlay.update()

    def _show(self, is_shown: bool) -> None:
        self._overlay.set_shown(is_shown)

    def _choose(self, index: int) -> None:
        self._overlay.choice = self._case.itemData(index)
        self._overlay.set_shown(True)

    def _run(self, position: int) -> None:
        self._overlay.run_to(position / self._slider.maximum())
        if not self._overlay.is_shown:
            self._overlay.set_shown(True)

    def _follow(self) -> None:
        overlay, sweep = self._overlay, self._overlay.sweep
        inputs = (self._shown, self._case, self._slider)
        for widget in inputs:
            widget.blockSignals(True)
        self.setEnabled(not overlay.is_closed)
        self._shown.setChecked(overlay.is_shown)
        self._case.setEnabled(sweep is not None)
        self._slider.setEnabled(sweep is not None)
        if sweep is not self._listed:
            self._list(sweep)
        self._case.setCurrentIndex(self._case.findData(overlay.choice))
        self._slider.setValue(overlay.position)
        self._readout.setText(shown(None if sweep is None else sweep.millimetres(overlay.position), "mm", 4))
        for widget in inputs:
            widget.blockSignals(False)

    def _list(self, sweep: Sweep | None) -> None:
        self._listed = sweep
        self._case.clear()
        if sweep is None:
            return
        self._slider.setMaximum(len(sweep.cycle.positions) - 1)
        self._slider.setPageStep(max(self._slider.maximum() // 10, 1))
        self._case.addItem(translate("Overlay", "Highest bearing load"), HIGHEST_LOAD)
        if sweep.model.shafts:
            self._case.addItem(translate("Overlay", "Largest deflection"), LARGEST_DEFLECTION)
        for case in range(len(sweep.cycle.case_names)):
            self._case.addItem(case_title(sweep, case), case)


def _leave(overlay: Overlay, listener: Callable[[], None], was_shown: bool, *_: object) -> None:
    """The carriage goes back, and the loads stay only if they showed before."""
    overlay.listeners.remove(listener)
    if was_shown:
        overlay.run_to(None)
    else:
        overlay.set_shown(False)
