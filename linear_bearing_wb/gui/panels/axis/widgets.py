"""Tables, tabs and folds that take no more of a narrow task pane than they need."""

from __future__ import annotations

from typing import Any, Callable, Iterable, Sequence

from ....report.text.plain import printable
from ...qt import QtCore, QtGui
from ...widgets import form_layout, plain_tooltip
from .figures import verdict_icon, verdict_word


def column(widget: Any) -> Any:
    """A vertical layout with no margins of its own."""
    layout = QtGui.QVBoxLayout(widget)
    layout.setContentsMargins(0, 0, 0, 0)
    return layout


def row(*widgets: Any) -> Any:
    layout = QtGui.QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def button(text: str, name: str, tooltip: str, action: Callable[[], Any]) -> Any:
    made = QtGui.QPushButton(text, objectName=name, toolTip=tooltip, autoDefault=False)
    made.clicked.connect(lambda *_: action())
    return made


def heading(text: str) -> Any:
    label = QtGui.QLabel(text)
    label.setStyleSheet("font-weight: bold")
    return label


# A style's own tabs are padded too widely for six of them to fit a task pane.
_NARROW_TABS = """
QTabBar::tab { padding: 4px 2px; margin: 0; min-width: 0; background: none; border: none;
               border-bottom: 1px solid palette(mid) }
QTabBar::tab:selected { border-bottom: 3px solid palette(highlight) }
"""


class Tabs(QtGui.QWidget):  # type: ignore[misc]
    """As tall as the page on show. Qt's own tabs are as tall as their tallest."""

    def __init__(self, pages: Sequence[tuple[str, Any]]) -> None:
        super().__init__()
        self.bar = QtGui.QTabBar(objectName="tabs", expanding=True, drawBase=False, styleSheet=_NARROW_TABS)
        self._pages = [page for _, page in pages]
        layout = column(self)
        layout.addWidget(self.bar)
        for title, page in pages:
            self.bar.addTab(title)
            layout.addWidget(page)
        self.bar.currentChanged.connect(self._turn)
        self._turn(0)

    def turn_to(self, page: Any) -> None:
        self.bar.setCurrentIndex(self._pages.index(page))

    def _turn(self, index: int) -> None:
        for page in self._pages:
            page.hide()
        self._pages[index].show()


class Fold(QtGui.QWidget):  # type: ignore[misc]
    """A heading that opens to show its `form`."""

    def __init__(self, title: str, name: str) -> None:
        super().__init__()
        self._button = QtGui.QToolButton(text=title, objectName=name, checkable=True, autoRaise=True)
        self._button.setToolButtonStyle(QtCore.Qt.ToolButtonTextBesideIcon)
        self._button.setStyleSheet("border: none; background: none")
        self._body = QtGui.QWidget()
        self.form = form_layout(self._body)
        self.form.setContentsMargins(0, 0, 0, 0)
        layout = column(self)
        layout.addWidget(self._button)
        layout.addWidget(self._body)
        self._button.toggled.connect(self._open)
        self._open(False)

    def set_title(self, title: str) -> None:
        self._button.setText(title)

    def _open(self, is_open: bool) -> None:
        self._button.setArrowType(QtCore.Qt.DownArrow if is_open else QtCore.Qt.RightArrow)
        self._body.setVisible(is_open)


class Table(QtGui.QTableWidget):  # type: ignore[misc]
    """Names in the first column and figures in the rest. It scrolls only beyond `most_rows`."""

    def __init__(self, header: Sequence[str], name: str, most_rows: int = 8) -> None:
        super().__init__(0, len(header), objectName=name, wordWrap=False, showGrid=False, alternatingRowColors=True)
        self._most_rows = most_rows
        self.setHorizontalHeaderLabels(list(header))
        self.setEditTriggers(QtGui.QAbstractItemView.NoEditTriggers)
        self.setSelectionBehavior(QtGui.QAbstractItemView.SelectRows)
        self.setSelectionMode(QtGui.QAbstractItemView.SingleSelection)
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.setTextElideMode(QtCore.Qt.ElideMiddle)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSectionResizeMode(QtGui.QHeaderView.ResizeToContents)
        self.horizontalHeader().setSectionResizeMode(0, QtGui.QHeaderView.Stretch)
        self.hide()

    def fill(self, rows: Iterable[tuple[str | None, Sequence[str | tuple[str, str]]]]) -> None:
        """Each row is a verdict, or None, and its cells. A cell that is a pair takes two lines."""
        self.setRowCount(0)
        for index, (verdict, cells) in enumerate(rows):
            self.insertRow(index)
            texts = ["\n".join(map(printable, (cell,) if isinstance(cell, str) else cell)) for cell in cells]
            for place, text in enumerate(texts):
                item = QtGui.QTableWidgetItem(text)
                item.setTextAlignment(QtCore.Qt.AlignCenter if place else QtCore.Qt.AlignVCenter)
                self.setItem(index, place, item)
            first = self.item(index, 0)
            first.setToolTip(plain_tooltip(f"{texts[0]}: {verdict_word(verdict)}" if verdict else texts[0]))
            if verdict:
                first.setIcon(verdict_icon(verdict))
            lines = 1 + max(text.count("\n") for text in texts)
            self.setRowHeight(index, lines * self.fontMetrics().height() + 6)
        height = sum(self.rowHeight(index) for index in range(min(self.rowCount(), self._most_rows)))
        self.setFixedHeight(height + self.horizontalHeader().sizeHint().height() + 2 * self.frameWidth())
        self.setVisible(self.rowCount() > 0)
