"""The catalogue as a list to search, filter and pick from."""

from __future__ import annotations

from typing import Callable

from ....freecad_types import Event, Widget
from ....parts import catalogue
from ....parts.part import BUSHING, Part
from ... import units
from ...qt import QtCore, QtGui, translate
from ...units import shaft_size
from ...widgets import Choice, QuantityField, plain_label, plain_tooltip
from .part_details import PartDetails, maker_of, size_of, style_of

_PROBLEMS_SHOWN = 3
_ROWS_SHOWN = 5


class PartList(QtGui.QWidget):  # type: ignore[misc]
    """Lists the catalogue's bearings, or its supports and rails, with a search field and filters."""

    changed = QtCore.Signal()  # another part is chosen, or none is left to choose

    def __init__(self, has_bushings: bool) -> None:
        super().__init__()
        self.has_bushings = has_bushings
        self._fits: Callable[[Part], bool] | None = None
        self._listed: list[Part] = []
        self._own: Part | None = None
        self._wanted = ""  # the name of the part last chosen, which stays chosen while it is listed
        parts = [part for part in catalogue.all_parts() if self.is_offered(part)]

        self.search = QtGui.QLineEdit(objectName="search", clearButtonEnabled=True)
        self.search.setPlaceholderText(translate("Picker", "Search by name, bore, style or maker"))
        bores = sorted({(part.bore, shaft_size(part.bore)) for part in parts if not _is_profile(part)})
        self.bore = Choice([(None, translate("Picker", "Any bore")), *bores], name="bore")
        self.style = _filter(translate("Picker", "Any style"), [style_of(part) for part in parts], "style")
        self.maker = _filter(translate("Picker", "Any maker"), [maker_of(part) for part in parts], "maker")
        self.rating = QuantityField("N", automatic=translate("Picker", "Minimum rating C"), name="rating")
        self.rating.setToolTip(translate("Picker", "Lists only parts whose dynamic rating C is at least this large"))
        self.only_fitting = QtGui.QCheckBox(translate("Picker", "Only sizes that fit"), objectName="onlyFitting")
        self.only_fitting.setChecked(True)
        self.table = self._new_table()
        self.details = PartDetails()

        grid = QtGui.QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self.search, 0, 0, 1, 2)
        filters: tuple[Widget, ...] = (self.bore, self.style, self.maker, self.rating)
        for i, widget in enumerate(filters):
            grid.addWidget(widget, 1 + i // 2, i % 2)
            widget.changed.connect(self.refill)
        for row, widget in enumerate((self.only_fitting, self.table, self.details, _problems()), 3):
            if widget is not None:
                grid.addWidget(widget, row, 0, 1, 2)
        grid.setColumnStretch(0, 1)
        grid.setColumnStretch(1, 1)
        self.rating.setVisible(has_bushings)
        self.only_fitting.hide()
        self.search.textChanged.connect(self._search)
        self.only_fitting.toggled.connect(self.refill)
        self.table.currentItemChanged.connect(self._choose)
        self.search.installEventFilter(self)

    @property
    def part(self) -> Part | None:
        """The chosen part, or None if the list is empty."""
        row = self.table.indexOfTopLevelItem(self.table.currentItem())
        return self._listed[row] if row >= 0 else None

    def offer(self, fits: Callable[[Part], bool] | None, wanted: Part | None) -> None:
        """List the parts for which `fits` is true, and choose `wanted`.

        It is listed as given, even if the catalogue differs.
        """
        self._fits, self._own = fits, wanted
        self._wanted = wanted.name if wanted else ""
        self.only_fitting.setVisible(fits is not None)
        self.refill()

    def refill(self, *_: object) -> None:
        """List the parts that match the search and the filters."""
        query = self.search.text().strip()
        found = list(catalogue.search(query) if query else catalogue.all_parts())
        if self._own is not None:
            found = [self._own if part.name == self._own.name else part for part in found]
            if not query and self._own not in found:
                found.insert(0, self._own)
        self._listed = [part for part in found if self.is_offered(part) and self._passes(part)]
        names = [part.name for part in self._listed]
        self.table.blockSignals(True)
        self.table.clear()
        self.table.addTopLevelItems([self._item(part) for part in self._listed])
        self._fit_columns()
        if names:
            self.table.setCurrentItem(
                self.table.topLevelItem(names.index(self._wanted) if self._wanted in names else 0)
            )
            self.table.scrollToItem(self.table.currentItem(), QtGui.QAbstractItemView.PositionAtCenter)
        self.table.blockSignals(False)
        self.details.set_part(self.part)
        self.changed.emit()

    def eventFilter(self, watched: Widget, event: Event) -> bool:
        """Let the arrow keys move through the list while the cursor stays in the search field."""
        if event.type() != QtCore.QEvent.KeyPress or event.key() not in (QtCore.Qt.Key_Up, QtCore.Qt.Key_Down):
            return False
        self.table.keyPressEvent(event)
        return True

    def _search(self, text: str) -> None:
        self._wanted = ""  # the best match comes first
        self.refill()

    def _choose(self, *_: object) -> None:
        self._wanted = self.part.name if self.part else ""
        self.details.set_part(self.part)
        self.changed.emit()

    def is_offered(self, part: Part) -> bool:
        """Return whether a part is of the kind that this list shows."""
        return (part.kind == BUSHING) == self.has_bushings

    def _passes(self, part: Part) -> bool:
        return (
            (self.bore.value() is None or (self.bore.value() == part.bore and not _is_profile(part)))
            and self.style.value() in (None, style_of(part))
            and self.maker.value() in (None, maker_of(part))
            and (part.dynamic_rating or 0.0) >= (self.rating.value() or 0.0)
            and (self._fits is None or not self.only_fitting.isChecked() or self._fits(part))
        )

    def _fit_columns(self) -> None:
        """Shrink the maker's column first, since a figure that is cut off reads as another figure."""
        header, titles = self.table.header(), self.table.headerItem()
        for column in range(header.count() - 1):
            title = header.fontMetrics().horizontalAdvance(titles.text(column) + "0")
            header.resizeSection(column, max(title, self.table.sizeHintForColumn(column) + 2))
        header.resizeSection(header.count() - 1, header.minimumSectionSize())

    def _new_table(self) -> Widget:
        table = QtGui.QTreeWidget(objectName="parts", rootIsDecorated=False, uniformRowHeights=True)
        length, force = units.user_unit("mm")[0], units.user_unit("N")[0]
        ratings = [f"C ({force})", f"C0 ({force})"] if self.has_bushings else []
        size = translate("Picker", "Size ({unit})").format(unit=length)
        table.setHeaderLabels([translate("Picker", "Part"), size, *ratings, translate("Picker", "Maker")])
        table.headerItem().setToolTip(
            1, translate("Picker", "Bore, outer diameter and length; or rail width and length")
        )
        table.header().setMinimumSectionSize(20)
        table.setFixedHeight((_ROWS_SHOWN + 3) * (table.fontMetrics().height() + 3))
        return table

    def _item(self, part: Part) -> Widget:
        size = units.user_unit("N")[1]
        ratings = [part.dynamic_rating, part.static_rating] if self.has_bushings else []
        unrated = translate("Picker", "plain") if part.is_plain else translate("Picker", "not rated")
        figures = [unrated if r is None else units.number(r / size, 4) for r in ratings]
        item = QtGui.QTreeWidgetItem([part.name, size_of(part), *figures, maker_of(part)])
        item.setToolTip(0, plain_tooltip(style_of(part)))
        for column in range(2, 2 + len(figures)):
            item.setData(column, QtCore.Qt.TextAlignmentRole, 0x82)  # right and centred; Qt6's flags are no integers
        return item


def _is_profile(part: Part) -> bool:
    return part.is_guide_block or part.is_guide_rail


def _filter(anything: str, texts: list[str], name: str) -> Choice:
    return Choice([(None, anything), *((text, text) for text in sorted(set(texts), key=str.casefold))], name=name)


def _problems() -> Widget | None:
    problems = catalogue.problems()
    if not problems:
        return None
    heading = translate("Picker", "Your own catalogues were not read in full. Problems: {count}")
    label = plain_label("\n".join([heading.format(count=len(problems)), *problems[:_PROBLEMS_SHOWN]]))
    label.setObjectName("catalogueProblems")
    label.setToolTip(plain_tooltip("\n".join(problems[:40])))
    label.setStyleSheet("background: #fff3d1; color: #5c4300; padding: 4px")
    return label
