"""The base classes of the panels that show results. They check after every change, so that no old figure stays up."""

from __future__ import annotations

from typing import Callable

import FreeCAD as App

from ....axes.reader import read_axis
from ....calc.result import AxisResult
from ....errors import InputError
from ....freecad_types import Document, DocumentObject
from ....objects.axis import require_axis
from ....objects.upkeep import current_results
from ...messages import problems_told
from ...qt import QtCore, translate
from ...recompute import recompute
from ..base import Panel


class CheckingPanel(Panel):
    """A panel that calls `check` after every change, also one that is made in the property view."""

    def __init__(self, doc: Document, title: str, icon_name: str) -> None:
        super().__init__(doc, title, icon_name)
        self._follower = _Follower(self)
        self.is_checking = False

    def check(self) -> None:
        """Check the model and show the result. This may recompute the document, and may raise InputError."""

    def show(self) -> None:
        """Show the panel, and follow the document's recomputes."""
        App.addDocumentObserver(self._follower)
        super().show()

    def closed(self) -> None:
        """Stop following the document."""
        App.removeDocumentObserver(self._follower)

    def preview(self) -> None:
        """Run `check`, unless it is running already."""
        if self.is_checking:  # a progress bar lets timers through
            return
        self.is_checking = True
        try:
            self.check()
        finally:
            self.is_checking = False

    def go_on_to(self, open_next: Callable[[], object]) -> None:
        """Keep the changes, and open another panel."""

        def go_on() -> None:
            with problems_told():
                open_next()

        if self.accept():
            QtCore.QTimer.singleShot(0, go_on)  # this panel's button is still in the middle of its click


class AxisTask(CheckingPanel):
    """A panel for one axis. A subclass overrides `write` and `show_result`."""

    def __init__(self, axis: DocumentObject, title: str, icon_name: str) -> None:
        super().__init__(require_axis(axis).Document, title, icon_name)
        self.axis, self._axis_name = axis, axis.Name

    def write(self) -> None:
        """Write the fields to the document. May raise InputError."""

    def show_result(self, result: AxisResult | None) -> None:
        """Show the axis's result, which is None where the fields could not be used."""

    def check(self) -> None:
        """Write the fields, recompute, and show the axis's result."""
        try:
            if self.doc.getObject(self._axis_name) is None:
                raise InputError(translate("Axis", "The axis has been deleted."))
            self.write()
            recompute(self.doc)
            held = (result for result in current_results(self.doc) if result.key == self._axis_name)
            self.show_result(next(held, None) or read_axis(self.axis).result)
        except Exception:
            self.show_result(None)
            raise


class _Follower:
    def __init__(self, panel: CheckingPanel) -> None:
        self._panel, self._name = panel, panel.doc.Name

    def slotRecomputedDocument(self, doc: Document) -> None:
        if doc.Name == self._name and self._panel.is_open and not self._panel.is_checking:
            self._panel.schedule()
