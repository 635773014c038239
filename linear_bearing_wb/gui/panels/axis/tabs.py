"""Tabs that take no more of a task pane than they need, and leave what stands below them in sight."""

from __future__ import annotations

from typing import Callable, Sequence

from ....freecad_types import Event, Widget
from ...qt import QtCore, QtGui
from .low_window import is_window_low, pane_around
from .widgets import column

LEAST_LINES = 9
_SETTLED_MS = 80
_PANE_MARGIN = 14  # pixels below a task box
# A style's own tabs are padded too widely for seven of them to fit a task pane.
_NARROW_TABS = """
QTabBar::tab { padding: 4px 1px; margin: 0; min-width: 0; background: none; border: none;
               border-bottom: 1px solid palette(mid) }
QTabBar::tab:selected { border-bottom: 3px solid palette(highlight) }
"""


class Tabs(QtGui.QWidget):  # type: ignore[misc]
    """Tabs that are as tall as the page that is shown, where Qt's are as tall as their tallest. A tall page scrolls."""

    def __init__(self, pages: Sequence[tuple[str, Widget]], form: Widget) -> None:
        super().__init__()
        self._form = form
        self._pane: Widget = None
        self.bar = QtGui.QTabBar(objectName="tabs", expanding=True, drawBase=False, styleSheet=_NARROW_TABS)
        self._pages, self._sheet = [page for _, page in pages], QtGui.QWidget(objectName="sheet")
        self._area = QtGui.QScrollArea(objectName="page", widgetResizable=True, frameShape=QtGui.QFrame.NoFrame)
        self._area.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self._area.setFocusPolicy(QtCore.Qt.NoFocus)
        stack = column(self._sheet)
        stack.setContentsMargins(0, 0, 3, 0)
        for title, page in pages:
            self.bar.addTab(title)
            stack.addWidget(page)
        stack.addStretch()
        self._area.setWidget(self._sheet)
        self._area.setStyleSheet("QScrollArea#page, QWidget#sheet {background: transparent; border: none}")
        layout = column(self)
        layout.setAlignment(QtCore.Qt.AlignTop)  # or spare height would move the bar from under the pointer
        layout.addWidget(self.bar)
        layout.addWidget(self._area)
        self.bar.setVisible(len(pages) > 1)
        self._timer = QtCore.QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self._fit)
        self._wanted: Widget = None
        self._depth: Callable[[], int] | None = None
        self._scroller = QtCore.QTimer(self, singleShot=True, interval=_SETTLED_MS)
        self._scroller.timeout.connect(self._scroll)
        self._sheet.installEventFilter(self)
        self.bar.currentChanged.connect(self._turn)
        self._turn(0)

    def turn_to(self, page: Widget) -> None:
        """Show a page. In a low window, the task pane goes back to where that page begins."""
        self.bar.setCurrentIndex(self._pages.index(page))
        if self._pane is not None and is_window_low(self):
            self._pane.ensureWidgetVisible(self.bar, 0, 2 * self.bar.height())

    def keep_in_sight(self, widget: Widget, depth: Callable[[], int] | None = None) -> None:
        """Scroll to a widget, or to its upper `depth` pixels, whenever the page changes its height. None ends that."""
        self._wanted, self._depth = widget, depth
        self._scroller.start()

    def showEvent(self, event: Event) -> None:
        """Find the task pane, and follow its size."""
        self._pane = pane_around(self._form)
        for watched in filter(None, (self._form, self._pane)):
            watched.installEventFilter(self)
        self._timer.start()

    def eventFilter(self, watched: Widget, event: Event) -> bool:
        """Fit the page again after the pane, the form or the page has changed its size."""
        if event.type() in (QtCore.QEvent.LayoutRequest, QtCore.QEvent.Resize):
            self._timer.start()
        return False

    def _scroll(self) -> None:
        if self._wanted is not None:
            area = self._pane if self._pane is not None and is_window_low(self) else self._area
            top = self._wanted.mapTo(area, QtCore.QPoint()).y() + area.verticalScrollBar().value()
            for y in (top, top + (self._depth or self._wanted.height)()):
                area.ensureVisible(0, y, 0, 0)

    def _turn(self, index: int) -> None:
        for page in self._pages:
            page.hide()
        self._pages[index].show()
        self._area.verticalScrollBar().setValue(0)
        self._fit()

    def _fit(self) -> None:
        """Set the page's height. Nothing here depends on whether the scroll bar shows, so the layout settles."""
        room = height = _height_of(self._sheet, self._area.width())
        form, pane = self._form, self._pane
        if pane is not None and self.isVisible() and not is_window_low(self):
            above = form.mapTo(pane, QtCore.QPoint()).y() + pane.verticalScrollBar().value()
            others = self._height_of_the_rest()
            room = max(pane.height() - above - others - _PANE_MARGIN, LEAST_LINES * self.fontMetrics().height())
        bars = QtCore.Qt.ScrollBarAlwaysOn if height > room else QtCore.Qt.ScrollBarAlwaysOff
        if (self._area.maximumHeight(), self._area.verticalScrollBarPolicy()) != (min(height, room), bars):
            self._area.setVerticalScrollBarPolicy(bars)
            self._area.setFixedHeight(min(height, room))
            self._scroller.start()

    def _height_of_the_rest(self) -> int:
        """Add up the heights of the form's other items. The form's own figure lags behind a change."""
        layout = self._form.layout()
        margins, width = layout.contentsMargins(), layout.contentsRect().width()
        items = [layout.itemAt(i) for i in range(layout.count()) if i != layout.indexOf(self)]
        heights = [
            item.heightForWidth(width) if item.hasHeightForWidth() else item.sizeHint().height()
            for item in items
            if not item.isEmpty()
        ]
        heights += [self.bar.sizeHint().height()] * (not self.bar.isHidden())
        return int(sum(heights) + len(heights) * layout.spacing() + margins.top() + margins.bottom())


def _height_of(widget: Widget, width: int) -> int:
    layout = widget.layout()
    return int(layout.totalHeightForWidth(width) if layout.hasHeightForWidth() else layout.totalSizeHint().height())
