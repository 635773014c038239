"""What the panels that insert parts share: they follow the selection, and preview the real objects in place."""

from __future__ import annotations

from typing import Callable

import FreeCADGui as Gui

from .... import kinds
from ....freecad_types import Document, DocumentObject
from ....objects import following
from ....objects.assembly import new_parts
from ....objects.base import attachment
from ....objects.joining import active_assembly
from ....scene.scene import scene_of
from ... import placing
from ...qt import QtCore
from ...recompute import recompute
from ...seats import Seat
from ...snapping import selected_seats
from ..base import Panel
from .placing_box import PlacingBox
from .spots import PartPlace

_TAKE_A_SHAFT = (kinds.BUSHING, kinds.SUPPORT)


class InsertPanel(Panel):
    """The base class of the panels that insert parts. A subclass overrides `make`, `shape` and `spots`."""

    ALIKE: tuple[str, ...] = ("Length",)  # the properties that the second of a pair takes from the first

    def __init__(self, doc: Document, title: str, icon_name: str, kind: str) -> None:
        super().__init__(doc, title, icon_name)
        self.kind = kind
        self.made: list[DocumentObject] = []
        self._spots: list[PartPlace] = []
        # In an empty document, how many parts the view was last fitted to
        self._framed = None if scene_of(doc).instances else 0
        self.placing = PlacingBox(doc, kind)
        self.placing.changed.connect(self.schedule)
        self._selection = _SelectionWatcher(self._follow_selection)

    def make(self) -> DocumentObject:
        """Add one object to the document, at any place, and return it."""
        raise NotImplementedError

    def shape(self, obj: DocumentObject) -> None:
        """Write the fields to one object."""
        raise NotImplementedError

    def spots(self) -> list[PartPlace]:
        """Return where the new parts go."""
        raise NotImplementedError

    def seats_changed(self) -> None:
        """Offer the parts that fit `self.placing.seats`."""

    def usable(self, seats: list[Seat]) -> list[Seat]:
        """Return the seats that can take the new part. A bearing goes on a shaft or a rail, or in a hole."""
        return [seat for seat in seats if not seat.is_flat and not (seat.kind in _TAKE_A_SHAFT and seat.is_hole)]

    def start(self) -> None:
        """Take the selected seats, and follow the selection from now on."""
        self._take(self.usable(selected_seats(self.doc)))
        Gui.Selection.addObserver(self._selection)

    def preview(self) -> None:
        """Make, shape and place one real object for each spot."""
        self._spots = self.spots()
        self.keep_only(len(self._spots))
        while len(self.made) < len(self._spots):
            self.made.append(self.make())
        for obj, spot in zip(self.made, self._spots):
            following.let_go(obj, "AttachmentOffset", *self.ALIKE)
            self.shape(obj)
            placing.put(obj, spot.placement, spot.seat, follows=self.placing.follows, share=spot.share)
            if spot.is_twin:
                following.keep_like(obj, self.made[0], *self.ALIKE)
                if active_assembly(self.doc) is None:
                    attachment.attach(obj, self.made[0])
            elif spot.share == 0.5 and self.placing.follows and (shaft := self._shaft_at(spot)) is not None:
                following.keep_like(obj, shaft, "Length")
        recompute(self.doc)
        if self._framed is not None and self.made and len(self.made) != self._framed:
            self._framed = len(self.made)
            for view in Gui.getDocument(self.doc.Name).mdiViewsOfType("Gui::View3DInventor"):
                view.viewIsometric()
                view.fitAll()

    def apply(self) -> None:
        """Place the objects, and give them joints if an Assembly is active."""
        self.preview()
        assembly = active_assembly(self.doc)
        if assembly is not None:
            self._join(assembly)

    def _shaft_at(self, spot: PartPlace) -> DocumentObject | None:
        part = spot.seat.part if spot.seat and spot.seat.kind == kinds.SHAFT else None
        return part.source if part is not None and part.source.Document == self.doc else None

    def _join(self, assembly: DocumentObject) -> None:
        scene = scene_of(self.doc)
        parts = [part for obj in self.made for part in scene.under(obj)]
        if not self.placing.seats and (self.kind == kinds.SHAFT or len(parts) > 1):
            new_parts.join_guides(assembly, parts)
        seated = [
            (part, spot.seat.part, spot)
            for part, spot in zip(parts, self._spots)
            if spot.seat and spot.seat.part and self.placing.follows and placing.gets_joint(self.doc, spot.seat)
        ]
        sliding = [
            each for each in seated if self.kind == kinds.BUSHING and each[2].seat and each[2].seat.is_hole is False
        ]
        if sliding:
            bushings, guides, _ = zip(*sliding)
            new_parts.join_bushings(assembly, bushings, guides, self.placing.carriage)
        for part, base, spot in (each for each in seated if each not in sliding):
            new_parts.fix_to(assembly, base, part, spot.share * (base.kind == kinds.SHAFT))

    def closed(self) -> None:
        """Stop following the selection."""
        self._selection.timer.stop()
        Gui.Selection.removeObserver(self._selection)

    def keep_only(self, count: int) -> None:
        """Delete the previewed objects beyond this number."""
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

    def __init__(self, follow: Callable[[], None]) -> None:
        self.timer = QtCore.QTimer(singleShot=True, interval=0)
        self.timer.timeout.connect(follow)

    def addSelection(self, *_: object) -> None:
        self.timer.start()

    removeSelection = setSelection = addSelection
