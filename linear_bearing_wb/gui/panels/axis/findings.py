"""A list of findings, with similar ones merged, each with the button that answers it."""

from __future__ import annotations

from typing import Callable, Iterable, NamedTuple, Sequence

import FreeCADGui as Gui

from ....calc.findings import Finding
from ....calc.result import AxisResult
from ....freecad_types import Event, Widget
from ....report.like_findings import merged_findings
from ....report.text.plain import printable
from ....report.view.answer import open_questions
from ....report.view.axis import AxisView
from ...qt import QtCore, QtGui
from .figures import sentence, verdict_icon
from .low_window import is_window_low

MOST_LINES = 7  # in a window of the usual height; a higher one shows more
USUAL_WINDOW = 768  # pixels
_ICON, _PADDING = 16, 6  # pixels


class Notice(NamedTuple):
    """One entry in the list of findings, with an optional button and its action."""

    severity: str
    message: str
    keys: tuple[str, ...] = ()  # of its parts, the worst first
    code: str = ""
    button: str = ""
    action: Callable[[], object] | None = None


def notices_of(result: AxisResult, findings: Iterable[Finding] | None = None) -> list[Notice]:
    """Return the result's findings, or those given, with like ones merged."""
    return [Notice(each.severity, each.message, each.keys, each.code) for each in merged_findings(result, findings)]


def provisional_notices(results: Sequence[AxisResult]) -> list[Notice]:
    """Return a note for each reason why a verdict is provisional. One that several axes have is given once."""
    points = open_questions([AxisView(result) for result in results])
    # The list writes the figures for the reader when it shows them, so here they stay metric.
    return [Notice(p.severity, ": ".join(filter(None, (p.where(len(results)), p.text)))) for p in points]


class Findings(QtGui.QListWidget):  # type: ignore[misc]
    """Lists findings. It is as tall as they need, up to a few lines, and is hidden while it has none."""

    picked = QtCore.Signal(int)  # an index into `notices`

    def __init__(self, most_lines: int = MOST_LINES) -> None:
        super().__init__(objectName="findings", wordWrap=True, iconSize=QtCore.QSize(_ICON, _ICON))
        self.notices: list[Notice] = []
        self._most_lines, self._fitted_width = most_lines, 0
        self.setAlternatingRowColors(True)
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QtGui.QAbstractItemView.ScrollPerPixel)
        self.setTextElideMode(QtCore.Qt.ElideNone)
        self.itemClicked.connect(self._announce)
        self.itemActivated.connect(self._announce)
        self.hide()

    def show_findings(self, findings: Iterable[Finding]) -> None:
        """List these findings as they are, without merging them."""
        self.show_notices(Notice(each.severity, each.message, (each.key,), each.code) for each in findings)

    def show_notices(self, notices: Iterable[Notice]) -> None:
        """Replace the list with these entries."""
        self.clear()
        self.notices = list(notices)
        for notice in self.notices:
            item = QtGui.QListWidgetItem(verdict_icon(notice.severity), sentence(printable(notice.message)), self)
            if notice.action is not None:
                item.setTextAlignment(QtCore.Qt.AlignLeft | QtCore.Qt.AlignTop)
                self.setItemWidget(item, _with_button(notice.button, notice.action))
        self.setVisible(self.count() > 0)
        self._fit()

    def resizeEvent(self, event: Event) -> None:
        """Wrap the texts again for a new width."""
        super().resizeEvent(event)
        if self.width() != self._fitted_width:
            self._fit()

    def _fit(self) -> None:
        """Set the height.

        Room is always left for the scroll bar, which could otherwise appear and vanish without end.
        """
        self._fitted_width, metrics = self.width(), self.fontMetrics()
        bar = self.verticalScrollBar().sizeHint().width()
        room = QtCore.QRect(0, 0, max(self.width() - bar - _ICON - 4 * _PADDING, 50), 0)
        needed = 0
        for item in map(self.item, range(self.count())):
            height = metrics.boundingRect(room, int(QtCore.Qt.TextWordWrap), item.text()).height() + _PADDING
            height += self.itemWidget(item).sizeHint().height() if self.itemWidget(item) else 0
            item.setSizeHint(QtCore.QSize(room.width(), height))
            needed += height
        spare = max(Gui.getMainWindow().height() - USUAL_WINDOW, 0) // 2
        most = needed if is_window_low(self) else self._most_lines * metrics.lineSpacing() + _PADDING + spare
        self.setVerticalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOn if needed > most else QtCore.Qt.ScrollBarAlwaysOff)
        self.setFixedHeight(min(needed, most) + 2 * self.frameWidth())

    def _announce(self, item: Widget) -> None:
        self.picked.emit(self.row(item))


def _with_button(text: str, action: Callable[[], object]) -> Widget:
    """Return a widget with a button that lies over a finding's text, and lets other clicks through."""
    holder, button = QtGui.QWidget(objectName="holder"), QtGui.QPushButton(text, objectName="answer", autoDefault=False)
    holder.setStyleSheet("QWidget#holder {background: transparent}")
    # The answer fills the list anew, which deletes this button.
    button.clicked.connect(lambda *_: QtCore.QTimer.singleShot(0, lambda: action()))
    layout = QtGui.QHBoxLayout(holder)
    layout.setContentsMargins(2, 0, 0, 3)
    layout.addWidget(button, 0, QtCore.Qt.AlignLeft | QtCore.Qt.AlignBottom)
    return holder
