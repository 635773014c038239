"""A table of variants of an axis. Each row has a title and the reasons for a failure, above its figures."""

from __future__ import annotations

import textwrap
from typing import Iterable, NamedTuple

from ....calc.findings import FAIL, INFO
from ....calc.result import AxisResult
from ....freecad_types import Event
from ....report.colour_scale import percent, scale_top
from ....report.text.plain import printable
from ....report.view.amount import UNKNOWN
from ....report.view.axis import AxisView
from ....report.view.formatter import Room
from ....report.view.key_figures import JUDGED, LIFE, excited_figure
from ...qt import QtCore, QtGui, translate
from ...units import in_schema, user_unit
from ...widgets import plain_tooltip
from .figures import DASH, verdict_icon
from .widgets import Cell, Table, Used

Qt = QtCore.Qt
_ONE_LINE, _LONGEST_LINE = 42, 48  # characters
_ICON, _GAP = 16, 4  # pixels


class Version(NamedTuple):
    """One variant of an axis, with its result if it could be checked."""

    title: str
    result: AxisResult | None
    obstacle: str | None = None  # what rules it out

    @property
    def verdict(self) -> str:
        """The variant's verdict, or a note where it could not be checked."""
        return INFO if self.result is None else FAIL if self.obstacle else self.result.verdict

    @property
    def lines(self) -> list[str]:
        """The title and the reasons for a failure, as lines that fit the table."""
        reasons = ", ".join(AxisView(self.result).reasons if self.result else ()) or self.obstacle
        title, reasons = printable(self.title), printable(reasons or "")
        if len(title + reasons) > _ONE_LINE:
            return list(filter(None, (*_in_lines(title), reasons)))
        return [f"{title}: {reasons}" if reasons else title]


def _in_lines(title: str) -> list[str]:
    """Break a long title after its commas, so that its end is not cut off."""
    lines: list[str] = []
    for clause in title.split(", "):
        if lines and len(lines[-1]) + len(clause) < _ONE_LINE:
            lines[-1] += f", {clause}"
        else:
            lines += textwrap.wrap(clause, _LONGEST_LINE)
    return lines


class ComparisonTable(Table):
    """A table with one row for each variant, in which the user can choose a row."""

    def __init__(self, name: str, most_rows: int) -> None:
        length = user_unit("mm")[0]
        header = (
            translate("Axis", "Life"),
            translate("Axis", "Safety"),
            translate("Axis", "Shaft, {}").format(length),
            translate("Axis", "Tool, {}").format(length),
            "Hz",
            translate("Axis", "Used"),
        )
        super().__init__(header, name, most_rows)
        for place, tooltip in (
            (2, translate("Axis", "The largest deflection of a shaft")),
            (3, translate("Axis", "How far the tool moves")),
            (4, translate("Axis", "The lowest natural frequency, and in brackets the one that the drive excites most")),
            (5, translate("Axis", "The utilisation: how much of the nearest limit is used")),
        ):
            self.horizontalHeaderItem(place).setToolTip(tooltip)
        # In a narrow pane the two long headings shrink, so that no figure is cut short.
        for place, mode in enumerate((QtGui.QHeaderView.ResizeToContents,) * 2 + (QtGui.QHeaderView.Stretch,) * 2):
            self.horizontalHeader().setSectionResizeMode(place, mode)
        self.horizontalHeader().setTextElideMode(Qt.ElideRight)
        self.versions: list[Version] = []
        self.setTextElideMode(Qt.ElideRight)
        self._first_row = 0
        self._scroller = QtCore.QTimer(self, singleShot=True, interval=0)
        self._scroller.timeout.connect(self._scroll)

    def show_versions(self, versions: Iterable[Version]) -> None:
        """Replace the rows with these variants."""
        self.versions = list(versions)
        top = scale_top(version.result.utilisation for version in self.versions if version.result)
        self.fill((None, _cells(version, top)) for version in self.versions)
        for index, version in enumerate(self.versions):
            for item in (self.item(index, place) for place in range(self.columnCount())):
                item.setToolTip(plain_tooltip("\n".join(version.lines)))
                item.setTextAlignment(Qt.AlignCenter)

    def chosen(self) -> int | None:
        """Return the index of the chosen row, or None."""
        return next((index.row() for index in self.selectionModel().selectedRows()), None)

    def start_at(self, row: int) -> None:
        """Scroll a row to the top. This is repeated once the table is laid out, because until then Qt stops short."""
        self._first_row = row
        self._scroll()
        self._scroller.start()

    def foot_of_the_chosen(self) -> int:
        """Return the lower edge of the chosen row, or else of the table, in pixels from the table's top."""
        row = self.chosen()
        foot = self.height() if row is None else self.rowViewportPosition(row) + self.rowHeight(row)
        return int(min(self.viewport().y() + foot, self.height()))

    def _scroll(self) -> None:
        if self._first_row < self.rowCount():
            self.scrollToItem(self.item(self._first_row, 0), QtGui.QAbstractItemView.PositionAtTop)

    def paintEvent(self, event: Event) -> None:
        """Paint each title across the first lines of its row's cells, which are left empty for it."""
        super().paintEvent(event)
        painter = QtGui.QPainter(self.viewport())
        width = self.columnViewportPosition(self.columnCount() - 1) - _ICON - 3 * _GAP
        for index, version in enumerate(self.versions[: self.rowCount()]):
            is_chosen = index == self.chosen()
            group = QtGui.QPalette.Active if self.isActiveWindow() else QtGui.QPalette.Inactive
            painter.setPen(
                self.palette().color(group, QtGui.QPalette.HighlightedText if is_chosen else QtGui.QPalette.Text)
            )
            top, metrics = self.rowViewportPosition(index) + 2, painter.fontMetrics()
            verdict_icon(version.verdict).paint(painter, _GAP, top, _ICON, _ICON)
            for number, line in enumerate(version.lines):
                baseline = top + metrics.ascent() + number * metrics.height()
                painter.drawText(_ICON + 2 * _GAP, baseline, metrics.elidedText(line, Qt.ElideRight, width))
        painter.end()


def _cells(version: Version, top: float) -> list[Cell]:
    result, room = version.result, [""] * len(version.lines)
    figures = map(AxisView(result or AxisResult("")).figure, JUDGED)
    with in_schema():  # The other units head their columns.
        texts = [
            f.lines(Room.NARROW, with_unit=f.key == LIFE) if f and f.amount != UNKNOWN else (DASH,) for f in figures
        ]
    excited = excited_figure(result) if result else None
    with in_schema():
        beside = excited.lines(Room.NARROW, with_unit=False) if excited else ()
    if beside and beside != texts[-1]:
        texts[-1] += (f"({beside[0]})",)
    height = max(map(len, texts))
    used = result.utilisation if result else None
    # A version can fail without exceeding a limit. It must not get a colour that looks like a pass.
    is_misleading = version.verdict == FAIL and used is not None and used <= 1
    return [
        *((*room, *lines, *[""] * (height - len(lines))) for lines in texts),
        percent(used) if is_misleading else Used(used, top),
    ]
