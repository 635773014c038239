"""What the panels that work on an axis share: the axis is checked after every change, and no old figure stays up."""

from __future__ import annotations

from typing import Any

import FreeCAD as App

from ....axes.reader import read_axis
from ....calc.result import AxisResult
from ....errors import InputError
from ....objects.axis import require_axis
from ....objects.upkeep import current_results
from ...qt import translate
from ..base import Panel


class AxisTask(Panel):
    """Override `write` and `show_result`."""

    def __init__(self, axis: Any, title: str, icon_name: str) -> None:
        super().__init__(require_axis(axis).Document, title, icon_name)
        self.axis, self._axis_name = axis, axis.Name
        self._follower = _Follower(self)
        self.is_checking = False

    def write(self) -> None:
        """Bring the document in line with the fields. May raise InputError."""

    def show_result(self, result: AxisResult | None) -> None:
        """None where the fields could not be used."""

    def show(self) -> None:
        App.addDocumentObserver(self._follower)
        super().show()

    def closed(self) -> None:
        App.removeDocumentObserver(self._follower)

    def preview(self) -> None:
        if self.is_checking:  # a progress bar lets timers through
            return
        self.is_checking = True
        try:
            if self.doc.getObject(self._axis_name) is None:
                raise InputError(translate("Axis", "The axis has been deleted."))
            self.write()
            self.doc.recompute()
            held = (result for result in current_results(self.doc) if result.key == self._axis_name)
            self.show_result(next(held, None) or read_axis(self.axis).result)
        except Exception:
            self.show_result(None)
            raise
        finally:
            self.is_checking = False


class _Follower:
    """The model can be changed in the property view while the panel is open."""

    def __init__(self, panel: AxisTask) -> None:
        self._panel, self._name = panel, panel.doc.Name

    def slotRecomputedDocument(self, doc: Any) -> None:
        if doc.Name == self._name and self._panel.is_open and not self._panel.is_checking:
            self._panel.schedule()
