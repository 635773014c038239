"""What a scan found, as a tree in the colours of the 3D view. The user unticks the guides that are wrong."""

from __future__ import annotations

from typing import Iterable

from ....freecad_types import Widget
from ....report.text.plain import printable
from ....report.wording import counted
from ....rescan.scanning import DocumentScan
from ....scan.found import Found, FoundRail, FoundShaft, ProposedAxis
from ....scan.machine import CARRIAGE, Link, Scan
from ....scene.bodies import gathered
from ....scene.instances import Instance
from ...overlay.palette import colour_of
from ...qt import QtCore, QtGui, translate
from ...widgets import plain_tooltip, shown

Qt = QtCore.Qt
LINES = 9


class ScanTree(QtGui.QTreeWidget):  # type: ignore[misc]
    """Lists a scan's axes with their guides and carriages, each with a check box."""

    side_chosen = QtCore.Signal(object, bool)  # an axis, and whether its shafts move

    def __init__(self) -> None:
        super().__init__(objectName="found", headerHidden=True, indentation=14)
        self.setFixedHeight(LINES * (self.fontMetrics().height() + 4))
        self.setSelectionMode(QtGui.QAbstractItemView.ExtendedSelection)
        self._unticked: set[Found | ProposedAxis] = set()
        self._rows: list[tuple[Widget, Found | ProposedAxis | None, list[Instance]]] = []  # item, tick and bodies
        self._sides: dict[int, ProposedAxis] = {}  # by row
        self.itemChanged.connect(self._take_tick)

    def show_scan(self, found: DocumentScan) -> None:
        """Replace the tree with this scan. The axes that were expanded stay so."""
        self._unticked = found.declined
        opened = {item.text(0).split(":")[0] for item, _, _ in self._rows if item.isExpanded()}
        self.blockSignals(True)
        self._rows, self._sides = [], {}
        self.clear()
        links = found.links
        for axis in found.axes:
            own = [link for link in links if link.axis is axis]
            self._add_axis(found, axis, own)
        for link in (link for link in links if link.axis is None):
            self._add_link(self, found, link, link.name)
        for item, _, _ in self._rows:
            item.setExpanded(item.parent() is None and item.text(0).split(":")[0] in opened)
        self.blockSignals(False)

    def marked_bodies(self) -> list[Instance]:
        """Return the solids of the selected rows."""
        return [body for item in self.selectedItems() for body in self._rows[item.data(0, Qt.UserRole)][2]]

    def _add_axis(self, found: Scan, axis: ProposedAxis, links: list[Link]) -> None:
        on_rails = isinstance(axis.shafts[0], FoundRail)
        parts = ", ".join(dict.fromkeys(bushing.part.name for bushing in axis.bushings))
        tracks = counted(len(axis.shafts), "rail" if on_rails else "shaft")
        text = f"{axis.name}: {len(axis.bushings)} × {parts} on {tracks}"
        if axis.rides_on is not None:
            text += translate("Scan", ", on {axis}").format(axis=axis.rides_on.name)
        top = self._add(self, text, _bodies([*axis.shafts, *axis.bushings]), axis)
        for link in links:
            is_carriage = link.role == CARRIAGE
            self._add_link(
                top, found, link, translate("Scan", "Carriage") if is_carriage else translate("Scan", "Drive")
            )
            if is_carriage:
                top.setIcon(0, swatch(colour_of(found, link)))
        for shaft in axis.shafts:
            row = self._add(top, f"{_size(shaft)}: {shaft.name}", _bodies([shaft]), shaft)
            for bushing in (each for each in shaft.bushings if each in axis.bushings):
                self._add(row, bushing.name, _bodies([bushing]), bushing)
        moves = translate("Scan", "The shafts move, not the bushings")
        self._sides[len(self._rows)] = axis
        side = self._add(top, translate("Scan", "The rails move, not the blocks") if on_rails else moves, [])
        side.setCheckState(0, Qt.Checked if axis.shafts_move else Qt.Unchecked)

    def _add_link(self, parent: Widget, found: Scan, link: Link, title: str) -> None:
        parts = gathered(link.bodies)
        row = self._add(parent, f"{title}: {counted(len(parts), 'part')}", link.bodies)
        row.setIcon(0, swatch(colour_of(found, link)))
        for part in parts:
            self._add(row, part.name, [part])

    def _add(
        self, parent: Widget, text: str, bodies: list[Instance], ticked: Found | ProposedAxis | None = None
    ) -> Widget:
        item = QtGui.QTreeWidgetItem(parent, [printable(text)])
        item.setToolTip(0, plain_tooltip(text))
        item.setData(0, Qt.UserRole, len(self._rows))
        if ticked is not None:
            item.setCheckState(0, Qt.Unchecked if ticked in self._unticked else Qt.Checked)
        self._rows.append((item, ticked, bodies))
        return item

    def _take_tick(self, item: Widget) -> None:
        row, is_ticked = item.data(0, Qt.UserRole), item.checkState(0) == Qt.Checked
        if row in self._sides:
            axis = self._sides[row]
            # The answer fills the tree anew, which deletes this item.
            QtCore.QTimer.singleShot(0, lambda: self.side_chosen.emit(axis, is_ticked))
        elif (ticked := self._rows[row][1]) is not None:
            (self._unticked.discard if is_ticked else self._unticked.add)(ticked)


def swatch(colour: str) -> Widget:
    """Return a square icon in one colour."""
    pixmap = QtGui.QPixmap(16, 16)
    pixmap.fill(QtGui.QColor(colour))
    return QtGui.QIcon(pixmap)


def _size(shaft: FoundShaft) -> str:
    section = shaft.part.name if isinstance(shaft, FoundRail) else shown(shaft.diameter, "mm", 4)
    return f"{section} × {shown(shaft.length, 'mm', 4)}"


def _bodies(guides: Iterable[Found]) -> list[Instance]:
    return [body for guide in guides for body in guide.own_bodies or [guide.body]]
