"""What a scan found, as a tree in which the user unticks what is wrong."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...report.text.plain import printable
from ...scan.found import Found, ProposedAxis
from ...scene.instances import Instance
from .. import selection
from ..qt import QtCore, QtGui, translate
from ..widgets import plain_tooltip, shown

Qt = QtCore.Qt


class ScanTree(QtGui.QTreeWidget):  # type: ignore[misc]
    def __init__(self, doc: Any) -> None:
        super().__init__(objectName="found", headerHidden=True, minimumHeight=190, indentation=14)
        self._doc = doc
        self._axes: list[ProposedAxis] = []
        self._rows: list[tuple[Any, Any]] = []  # (item, what it stands for)
        self.itemSelectionChanged.connect(self._select_in_the_model)

    def show_axes(self, axes: list[ProposedAxis]) -> None:
        self._axes, self._rows = axes, []
        self.clear()
        for axis in axes:
            text = translate("Scan", "{name}: {bushings} bushings on {shafts} shafts")
            top = self._add(
                self, axis, text.format(name=axis.name, bushings=len(axis.bushings), shafts=len(axis.shafts))
            )
            for shaft in axis.shafts:
                size = f"{shown(shaft.diameter, 'mm', 4)} × {shown(shaft.length, 'mm', 4)}"
                row = self._add(top, shaft, f"{size}: {shaft.name}")
                for bushing in (each for each in shaft.bushings if each in axis.bushings):
                    self._add(row, bushing, bushing.name)
            carriage = self._add(top, axis.carriage, "", is_ticked=None)
            for part in axis.carriage:
                self._add(carriage, part, part.name)
            self._count(carriage)
            self._add(top, None, translate("Scan", "The shafts move, not the bushings"), axis.shafts_move)
            top.setExpanded(True)
        self.setCurrentItem(self.topLevelItem(0), 0, QtCore.QItemSelectionModel.NoUpdate)

    def add_to_carriage(self, parts: list[Instance]) -> None:
        """To that of the axis whose row was last clicked."""
        top = self.currentItem()
        while top.parent() is not None:
            top = top.parent()
        carriage = top.child(top.childCount() - 2)
        listed = self._thing(carriage)
        for part in (part for part in parts if part not in listed):
            listed.append(part)
            self._add(carriage, part, part.name)
        self._count(carriage)
        carriage.setExpanded(True)

    def confirmed(self) -> list[ProposedAxis]:
        """The axes, less all that is unticked."""
        axes = []
        for index, axis in enumerate(self._axes):
            top = self.topLevelItem(index)
            *shafts, carriage, shafts_move = _children(top)
            kept = [row for row in shafts if _is_ticked(row) and any(map(_is_ticked, _children(row)))]
            if _is_ticked(top) and kept:
                axes.append(
                    replace(
                        axis,
                        shafts=[self._thing(row) for row in kept],
                        bushings=[self._thing(item) for row in kept for item in _children(row) if _is_ticked(item)],
                        carriage=[self._thing(item) for item in _children(carriage) if _is_ticked(item)],
                        shafts_move=_is_ticked(shafts_move),
                    )
                )
        return axes

    def _add(self, parent: Any, thing: Any, text: str, is_ticked: bool | None = True) -> Any:
        item = QtGui.QTreeWidgetItem(parent, [printable(text)])
        item.setToolTip(0, plain_tooltip(text))
        item.setData(0, Qt.UserRole, len(self._rows))
        if is_ticked is not None:
            item.setCheckState(0, Qt.Checked if is_ticked else Qt.Unchecked)
        self._rows.append((item, thing))
        return item

    def _thing(self, item: Any) -> Any:
        return self._rows[item.data(0, Qt.UserRole)][1]

    def _count(self, carriage: Any) -> None:
        text = translate("Scan", "Carriage: {count} parts").format(count=carriage.childCount())
        carriage.setText(0, text if carriage.childCount() else translate("Scan", "Carriage: nothing touches"))

    def _select_in_the_model(self) -> None:
        for item in self.selectedItems():
            selection.select(self._doc, *(part.key for part in _parts_of(self._thing(item))))


def _children(item: Any) -> list[Any]:
    return [item.child(i) for i in range(item.childCount())]


def _is_ticked(item: Any) -> bool:
    return bool(item.checkState(0) == Qt.Checked)


def _parts_of(thing: Any) -> list[Instance]:
    if isinstance(thing, ProposedAxis):
        return [*(each.instance for each in (*thing.shafts, *thing.bushings)), *thing.carriage]
    if isinstance(thing, Found):
        return [thing.instance]
    return [thing] if isinstance(thing, Instance) else thing or []
