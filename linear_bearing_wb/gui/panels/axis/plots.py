"""The axis panel's plots, and the controls of what the 3D view shows."""

from __future__ import annotations

from dataclasses import replace

from ....calc.result import AxisResult
from ....freecad_types import DocumentObject, Event
from ....report import plots
from ....report.part_names import part_names
from ... import overlay
from ...qt import QtGui, translate
from ...widgets import Choice, SvgView, is_dark
from .figures import in_schema
from .widgets import column, heading

_WIDTH, _HEIGHT = 360, 190
_OF_THE_AXIS = {"load": plots.load_plot, "speed": plots.speed_plot, "thrust": plots.thrust_plot}
_OF_THE_AXIS.update(tool=plots.tool_plot, frequency=plots.frequency_plot)
_OF_A_PART = {"shaft": plots.shaft_plot, "balls": plots.ball_load_plot}


class PlotsTab(QtGui.QWidget):  # type: ignore[misc]
    """Shows one plot of the user's choice, and the controls of the loads in the 3D view."""

    def __init__(self, axis: DocumentObject) -> None:
        super().__init__()
        self._result: AxisResult | None = None
        self._choice, self._view = Choice(name="plotChoice"), SvgView(name="plot")
        self._choice.changed.connect(self._draw)
        self._controls = overlay.controls(axis, self)
        layout = column(self)
        for widget in (self._choice, self._view, heading(translate("Axis", "In the 3D view")), self._controls):
            layout.addWidget(widget)

    def show_result(self, result: AxisResult | None) -> None:
        """List the plots that the result has, and draw the chosen one."""
        self._result = result if result and result.has_figures else None
        if self._result is not None:
            self._choice.set_options(_options(self._result), self._choice.value())
        self._choice.setEnabled(self._result is not None)
        self._draw()

    def showEvent(self, event: Event) -> None:
        """Draw the plot, now that the tab is seen."""
        self._draw()

    def _draw(self) -> None:
        svg = None
        if self._result is not None and self.isVisible():
            name, index = self._choice.value()
            style = replace(plots.DARK if is_dark(self) else plots.LIGHT, width=_WIDTH, height=_HEIGHT)
            with in_schema():
                if name in _OF_A_PART:
                    svg = _OF_A_PART[name](self._result, index, style)
                else:
                    svg = _OF_THE_AXIS[name](self._result, style)
        self._view.set_svg(svg)


def _options(result: AxisResult) -> list[tuple[tuple[str, int], str]]:
    names = part_names(result)
    bent, balls = translate("Axis", "Bent shaft: {name}"), translate("Axis", "Ball loads: {name}")
    options = [(("load", 0), translate("Axis", "Load over the cycle"))]
    options += [(("shaft", i), bent.format(name=names.get(s.key, s.name))) for i, s in enumerate(result.shafts)]
    if result.elastic:
        options += [(("balls", i), balls.format(name=names.get(b.key, b.name))) for i, b in enumerate(result.bushings)]
    if result.displacement is not None:
        options.append((("tool", 0), translate("Axis", "Tool movement over the stroke")))
    if result.natural_frequency is not None:
        options.append((("frequency", 0), translate("Axis", "Natural frequency over the stroke")))
    if result.speed:
        options.append((("speed", 0), translate("Axis", "Speed over the cycle")))
    return [*options, (("thrust", 0), translate("Axis", "Drive thrust"))]
