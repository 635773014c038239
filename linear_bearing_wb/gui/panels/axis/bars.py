"""Figures against their limits, as bars in the colours of the 3D view."""

from __future__ import annotations

from typing import Iterable, NamedTuple

from ....freecad_types import Event, Widget
from ....report import colour_scale
from ....report.text.plain import printable
from ....report.view.axis import AxisView
from ....report.view.formatter import Room
from ...qt import QtCore, QtGui
from ...units import in_schema
from ...widgets import plain_tooltip

Qt = QtCore.Qt
_BAR_HEIGHT, _GAP = 7, 7  # pixels


class FigureBar(NamedTuple):
    """One bar, with its title and its figure."""

    title: str
    text: str
    length: float  # a share of the width
    colour: str
    key: str = ""  # of the part that a click goes to
    mark: float | None = colour_scale.LIMIT_AT  # where the limit lies


def limit_bars(view: AxisView, top: float) -> list[FigureBar]:
    """Return a bar for each of the view's limits. `top` is the utilisation at which the colour scale ends."""
    with in_schema():
        return [
            FigureBar(
                limit.title if limit.part.lower() in limit.title.lower() else f"{limit.title}, {limit.part}",
                f"{limit.comparison(Room.SHORT)}, {colour_scale.percent(limit.utilisation)}",
                colour_scale.share_of_bar(limit.utilisation, top),
                colour_scale.colour_of(limit.utilisation, top),
                limit.key,
            )
            for limit in view.limits
        ]


class Bars(QtGui.QWidget):  # type: ignore[misc]
    """Draws a list of bars. A click on one announces its key."""

    picked = QtCore.Signal(str)  # a bar's key

    def __init__(self, name: str) -> None:
        super().__init__(objectName=name, cursor=Qt.PointingHandCursor)
        self.bars: list[FigureBar] = []
        self.hide()

    def show_bars(self, bars: Iterable[FigureBar]) -> None:
        """Replace the bars. The widget is hidden while it has none."""
        self.bars = list(bars)
        self.setAccessibleDescription("; ".join(f"{bar.title}: {bar.text}" for bar in self.bars))
        self.ensurePolished()
        self.setFixedHeight(len(self.bars) * self._pitch())
        self.setVisible(bool(self.bars))
        self.update()

    def paintEvent(self, event: Event) -> None:
        """Paint each bar below its title and figure."""
        painter, ink = QtGui.QPainter(self), self.palette().color(QtGui.QPalette.WindowText)
        track = QtGui.QColor(ink)
        track.setAlpha(35)
        painter.setPen(ink)
        metrics, width = self.fontMetrics(), self.width()
        for index, bar in enumerate(self.bars):
            line = QtCore.QRect(0, index * self._pitch(), width, metrics.height())
            room = width - metrics.horizontalAdvance(bar.text) - _GAP
            painter.drawText(line, int(Qt.AlignLeft), metrics.elidedText(printable(bar.title), Qt.ElideRight, room))
            painter.drawText(line, int(Qt.AlignRight), bar.text)
            top = line.bottom() + 2
            painter.fillRect(0, top, width, _BAR_HEIGHT, track)
            filled = QtCore.QRect(0, top, max(round(bar.length * width), 3), _BAR_HEIGHT)
            painter.fillRect(filled, QtGui.QColor(bar.colour).darker(150))
            painter.fillRect(filled.adjusted(1, 1, -1, -1), QtGui.QColor(bar.colour))
            if bar.mark is not None:
                painter.fillRect(round(bar.mark * width) - 1, top - 1, 2, _BAR_HEIGHT + 3, ink)
        painter.end()

    def mousePressEvent(self, event: Event) -> None:
        """Announce the key of the bar that was clicked."""
        for bar in self._under(event):
            self.picked.emit(bar.key)

    def event(self, event: Event) -> bool:
        """Show the whole text of the bar under the pointer as a tooltip."""
        if event.type() == QtCore.QEvent.ToolTip:
            self.setToolTip("".join(plain_tooltip(f"{bar.title}: {bar.text}") for bar in self._under(event)))
        return bool(super().event(event))

    def _under(self, event: Event) -> list[FigureBar]:
        at: Widget = event.position() if hasattr(event, "position") else event.pos()
        return self.bars[int(at.y() // self._pitch()) :][:1]

    def _pitch(self) -> int:
        return int(self.fontMetrics().height() + _BAR_HEIGHT + _GAP)
