"""Tables and folds that take no more of a narrow task pane than they need."""

from __future__ import annotations

from typing import Callable, Iterable, NamedTuple, Sequence, Tuple, Union

from ....freecad_types import Widget
from ....report.colour_scale import colour_of, ink_on, percent
from ....report.text.plain import printable
from ...qt import QtCore, QtGui
from ...widgets import form_layout, plain_label, plain_tooltip
from .figures import sentence, verdict_icon, verdict_word

_TITLE_WIDTH = 25  # digits
_COLOUR = QtCore.Qt.UserRole


def column(widget: Widget) -> Widget:
    """Give a widget a vertical layout without margins, and return the layout."""
    layout = QtGui.QVBoxLayout(widget)
    layout.setContentsMargins(0, 0, 0, 0)
    return layout


def row(*widgets: Widget) -> Widget:
    """Return a horizontal layout of these widgets."""
    layout = QtGui.QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def button(text: str, name: str, tooltip: str, action: Callable[[], object]) -> Widget:
    """Return a push button that calls `action`, and that Enter does not press."""
    made = QtGui.QPushButton(text, objectName=name, toolTip=tooltip, autoDefault=False)
    made.clicked.connect(lambda *_: action())
    return made


def heading(text: str) -> Widget:
    """Return a label in bold."""
    label = QtGui.QLabel(text)
    label.setStyleSheet("font-weight: bold")
    return label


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
        """Change the heading."""
        self._button.setText(title)

    def _open(self, is_open: bool) -> None:
        self._button.setArrowType(QtCore.Qt.DownArrow if is_open else QtCore.Qt.RightArrow)
        self._body.setVisible(is_open)


class Notes(Fold):
    """Sentences under a heading that counts them. Hidden without any."""

    def __init__(self, title: str, name: str) -> None:
        super().__init__(title, name + "Fold")
        self._title, self._label = title, plain_label(name=name)
        self.form.addRow(self._label)

    def set_lines(self, lines: Iterable[str]) -> None:
        """Show these sentences as a list, each once."""
        bullets = [f"• {sentence(printable(line))}" for line in dict.fromkeys(lines)]
        self._label.setText("\n".join(bullets))
        self.set_title(f"{self._title} ({len(bullets)})")
        self.setVisible(bool(bullets))


class FigureList(QtGui.QWidget):  # type: ignore[misc]
    """Titles, each with a figure that may run to a few lines."""

    def __init__(self, name: str, title_width: int = _TITLE_WIDTH) -> None:
        super().__init__(objectName=name)
        self._title_width = title_width  # in digits
        self.rows: list[tuple[str, str]] = []
        self._form = form_layout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setVerticalSpacing(2)

    def fill(self, rows: Iterable[tuple[str, str]]) -> None:
        """Show these titles and texts, which were written within `in_schema`."""
        self.rows = [(printable(title), printable(text)) for title, text in rows]
        while self._form.rowCount():
            self._form.removeRow(0)
        for title, text in self.rows:
            label = plain_label(title)
            label.setAlignment(QtCore.Qt.AlignLeft | QtCore.Qt.AlignTop)
            label.setFixedWidth(self._title_width * self.fontMetrics().horizontalAdvance("0"))
            self._form.addRow(label, plain_label(text))
        self.setVisible(bool(self.rows))


class Used(NamedTuple):
    """A cell in the colour of its utilisation."""

    utilisation: float | None
    top: float


Cell = Union[str, Tuple[str, ...], Used]


def _item(cell: Cell) -> Widget:
    if not isinstance(cell, Used):
        return QtGui.QTableWidgetItem("\n".join(map(printable, (cell,) if isinstance(cell, str) else cell)))
    item = QtGui.QTableWidgetItem(percent(cell.utilisation))
    if cell.utilisation is not None:
        item.setData(_COLOUR, colour_of(cell.utilisation, cell.top))
    return item


class _Cells(QtGui.QStyledItemDelegate):  # type: ignore[misc]
    """Paints a cell's own colour, which a theme or the selection would paint over."""

    def paint(self, painter: Widget, option: Widget, index: Widget) -> None:
        colour = index.data(_COLOUR)
        if not colour:
            super().paint(painter, option, index)
            return
        painter.save()
        painter.fillRect(option.rect.adjusted(1, 1, -1, -1), QtGui.QColor(colour))
        painter.setPen(QtGui.QColor(ink_on(colour)))
        painter.drawText(option.rect, int(QtCore.Qt.AlignCenter), index.data())
        painter.restore()


class Table(QtGui.QTableWidget):  # type: ignore[misc]
    """Names in the first column and figures in the rest. It scrolls only beyond `most_rows`."""

    def __init__(self, header: Sequence[str], name: str, most_rows: int = 8) -> None:
        super().__init__(objectName=name, wordWrap=False, showGrid=False, alternatingRowColors=True)
        self._most_rows = most_rows
        self.setEditTriggers(QtGui.QAbstractItemView.NoEditTriggers)
        self.setSelectionBehavior(QtGui.QAbstractItemView.SelectRows)
        self.setSelectionMode(QtGui.QAbstractItemView.SingleSelection)
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.setTextElideMode(QtCore.Qt.ElideMiddle)
        self.setTabKeyNavigation(False)
        self.setItemDelegate(_Cells(self))
        self.verticalHeader().hide()
        self.horizontalHeader().setHighlightSections(False)
        self.set_header(header)
        self.hide()

    def set_header(self, header: Sequence[str]) -> None:
        """Set the columns' titles."""
        self.setColumnCount(max(len(header), 1))
        self.setHorizontalHeaderLabels(list(header))
        self.horizontalHeader().setSectionResizeMode(QtGui.QHeaderView.ResizeToContents)
        self.horizontalHeader().setSectionResizeMode(0, QtGui.QHeaderView.Stretch)

    def fill(self, rows: Iterable[tuple[str | None, Sequence[Cell]]]) -> None:
        """Replace the rows. Each is a verdict, or None, and its cells. A cell that is a tuple takes several lines."""
        self.setRowCount(0)
        for index, (verdict, cells) in enumerate(rows):
            self.insertRow(index)
            items = [_item(cell) for cell in cells]
            texts = [item.text() for item in items]
            for place, item in enumerate(items):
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
