"""What the panels that insert parts share: they follow the selection, and preview the real objects in place."""

from __future__ import annotations

from typing import Any

import FreeCADGui as Gui

from .... import kinds
from ... import placing
from ...qt import QtCore
from ...snapping import Seat, selected_seats
from ..base import Panel
from .placing_box import PlacingBox, Spot


class InsertPanel(Panel):
    """Override `make` and `shape`, and say in `spots` where the parts go."""

    def __init__(self, doc: Any, title: str, icon_name: str, kind: str) -> None:
        super().__init__(doc, title, icon_name)
        self.kind = kind
        self.made: list[Any] = []
        self._spots: list[Spot] = []
        self._was_empty = not doc.Objects
        self.placing = PlacingBox(doc, kind)
        self.placing.changed.connect(self.schedule)
        self._selection = _SelectionWatcher(self._follow_selection)

    def make(self) -> Any:
        """Add one object, anywhere."""
        raise NotImplementedError

    def shape(self, obj: Any) -> None:
        """Give an object what the fields say."""
        raise NotImplementedError

    def spots(self) -> list[Spot]:
        raise NotImplementedError

    def seats_changed(self) -> None:
        """Offer what fits `self.placing.seats`."""

    def usable(self, seats: list[Seat]) -> list[Seat]:
        """A bushing or support takes a shaft, and nothing else."""
        return [seat for seat in seats if seat.kind not in (kinds.BUSHING, kinds.SUPPORT)]

    def start(self) -> None:
        self._take(self.usable(selected_seats(self.doc)))
        Gui.Selection.addObserver(self._selection)

    def preview(self) -> None:
        self._spots = self.spots()
        self.keep_only(len(self._spots))
        while len(self.made) < len(self._spots):
            self.made.append(self.make())
        for obj, spot in zip(self.made, self._spots):
            self.shape(obj)
            placing.put(obj, spot.placement, spot.seat, follows=self.placing.follows)
        self.doc.recompute()
        if self._was_empty and self.made:
            self._was_empty = False
            for view in Gui.getDocument(self.doc.Name).mdiViewsOfType("Gui::View3DInventor"):
                view.viewIsometric()
                view.fitAll()

    def apply(self) -> None:
        self.preview()
        for obj, spot in zip(self.made, self._spots):
            if self.kind == kinds.BUSHING and spot.seat is not None and self.placing.follows:
                placing.join(obj, spot.seat)

    def closed(self) -> None:
        self._selection.timer.stop()
        Gui.Selection.removeObserver(self._selection)

    def keep_only(self, count: int) -> None:
        while len(self.made) > count:
            self.doc.removeObject(self.made.pop().Name)

    def _take(self, seats: list[Seat]) -> None:
        self.placing.set_seats(seats)
        self.seats_changed()

    def _follow_selection(self) -> None:
        seats = self.usable(selected_seats(self.doc, ignoring=self.made))
        if seats and seats != self.placing.seats:
            self.attempt(lambda: self.keep_only(0))  # the new seats may lie in another container
            self._take(seats)
            self.preview_now()


class _SelectionWatcher:
    """Waits for the click to end, since FreeCAD reports each step of it."""

    def __init__(self, follow: Any) -> None:
        self.timer = QtCore.QTimer(singleShot=True, interval=0)
        self.timer.timeout.connect(follow)

    def addSelection(self, *_: Any) -> None:
        self.timer.start()

    removeSelection = setSelection = addSelection
