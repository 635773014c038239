"""Which catalogue part each group of scanned bushings is."""

from __future__ import annotations

from functools import partial

from ....errors import InputError
from ....parts.part import Part
from ....scan.found import FoundBushing
from ....scan.machine import Scan
from ...qt import QtCore, QtGui, translate
from ...widgets import Choice, form_layout, plain_label, shown
from ..axis.widgets import button, column
from ..base import Panel


class PartsPage(QtGui.QWidget):  # type: ignore[misc]
    """Lets the user choose the catalogue part for each axis's scanned bearings."""

    changed = QtCore.Signal()

    def __init__(self, panel: Panel) -> None:
        super().__init__()
        self._found: Scan | None = None
        self._form = form_layout()
        tooltip = translate("Scan", "Takes all as polymer or bronze bushes. For one axis alone, use its list above")
        plain = translate("Scan", "These are plain bushes")
        self._plain = button(plain, "plain", tooltip, partial(panel.attempt, self._use_plain_bushes))
        layout = column(self)
        layout.addWidget(
            plain_label(translate("Scan", "Ratings differ widely for one size. Choose the parts you have."))
        )
        layout.addLayout(self._form)
        layout.addWidget(self._plain)

    def show_scan(self, found: Scan) -> None:
        """Show one list of possible parts for each group of equal bearings."""
        self._found = found
        while self._form.rowCount():
            self._form.removeRow(0)
        alike: dict[tuple[str, tuple[Part, ...]], list[FoundBushing]] = {}
        for axis in found.axes:
            for bushing in (each for each in axis.bushings if not each.is_ours):
                alike.setdefault((axis.name, bushing.choices), []).append(bushing)
        for (name, choices), group in alike.items():
            choice = Choice([(part, _rated(part)) for part in choices], choices[0], name="part")
            choice.changed.connect(partial(self._choose, group, choice))
            self._form.addRow(f"{name}, {len(group)} ×", choice)
        self._plain.setVisible(any(not (choices[0].runs_on_rail or choices[0].is_plain) for _, choices in alike))

    def _choose(self, bushings: list[FoundBushing], choice: Choice) -> None:
        for bushing in bushings:
            bushing.choose(choice.value())
        self.changed.emit()

    def _use_plain_bushes(self) -> None:
        if self._found is None or not self._found.use_plain_bushes():
            raise InputError(translate("Scan", "No plain bush in the catalogue has the size of these bushings."))
        self.show_scan(self._found)
        self.changed.emit()


def _rated(part: Part) -> str:
    if part.is_plain:
        rating = translate("Scan", "plain bush")
    elif part.dynamic_rating is None:
        rating = translate("Scan", "not rated")
    else:
        rating = "C " + shown(part.dynamic_rating, "N", 4)
    return f"{part.name} ({part.maker or translate('Scan', 'no named maker')}, {rating})"
