"""Notices parts that move with no recompute: dragged in an Assembly, or by the Transform tool."""

from __future__ import annotations

import time
from contextlib import contextmanager
from typing import Callable, Iterator

import FreeCAD as App
import FreeCADGui as Gui
from pivy import coin

from ...freecad_types import Document, DocumentObject, Node, Placement, ViewObject
from ..qt import QtCore

INTERVAL_MS = 60


class DragWatch:
    """Calls `moved` while parts move, and `edited` when they are back or a tool starts or stops editing."""

    def __init__(self, doc: Document, moved: Callable[[], None], edited: Callable[[], None]) -> None:
        self._doc, self._moved, self._edited = doc, moved, edited
        self._dragged: ViewObject = None
        self._seen: Placement = None
        self._has_moved = self._is_trying = False
        self._origins: dict[str, Placement] = {}  # by name: where the last recompute left what has been placed since
        self.is_editing = False  # a sketch or a feature, which must be seen as it is
        self._timer = QtCore.QTimer(singleShot=True, interval=INTERVAL_MS)
        self._timer.timeout.connect(self._look)
        self._of_the_window = _WindowObserver(self)
        App.addDocumentObserver(self)
        Gui.addDocumentObserver(self._of_the_window)

    def stop(self) -> None:
        """Stop watching the document."""
        self._timer.stop()
        App.removeDocumentObserver(self)
        Gui.removeDocumentObserver(self._of_the_window)

    @property
    def is_transforming(self) -> bool:
        """Whether the Transform tool is open on a part."""
        return self._dragged is not None

    @property
    def is_displaced(self) -> bool:
        """Whether a part has moved since the last recompute. An Assembly also sets placements that do not change."""
        objects = ((self._doc.getObject(name), origin) for name, origin in self._origins.items())
        return any(obj is not None and not _is_same(obj.Placement, origin) for obj, origin in objects)

    @property
    def is_ahead(self) -> bool:
        """Whether the picture is ahead of the document.

        The Transform tool sets the placement only at the end of a drag.
        """
        return self._dragged is not None and not _is_same(self._drawn_at(), self._dragged.Object.Placement)

    @contextmanager
    def as_drawn(self) -> Iterator[None]:
        """Within this, the document has the dragged object where the view shows it."""
        if not self.is_ahead:
            yield
            return
        obj, drawn = self._dragged.Object, self._drawn_at()
        held, was_touched = App.Placement(obj.Placement), "Touched" in obj.State
        self._is_trying = True
        try:
            obj.Placement = drawn
            yield
        finally:
            obj.Placement = held  # the tool adds the whole drag to this
            self._transform().translation.setValue(*drawn.Base)
            self._transform().rotation.setValue(*drawn.Rotation.Q)
            if not was_touched:
                obj.purgeTouched()
            self._is_trying = False

    def slotBeforeChangeObject(self, obj: DocumentObject, name: str) -> None:
        """Remember where an object was before its first move."""
        if self._is_a_move(obj, name):
            self._origins.setdefault(obj.Name, App.Placement(obj.Placement))

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        """Note that an object has moved."""
        if self._is_a_move(obj, name):
            self._has_moved = True
            if not self._timer.isActive():
                self._timer.start()

    def slotRecomputedDocument(self, doc: Document) -> None:
        """Forget the moves, since the results are now up to date."""
        if doc == self._doc:
            self._has_moved, self._origins = False, {}

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        """Forget a deleted object."""
        if obj.Document == self._doc:
            self._origins.pop(obj.Name, None)
            if self._dragged is not None and self._dragged.Object is obj:
                self._dragged = self._seen = None

    def _is_a_move(self, obj: DocumentObject, name: str) -> bool:
        if name != "Placement" or obj.Document != self._doc or self._is_trying or self._doc.Recomputing:
            return False
        return obj.Name is not None  # an undo also changes the objects that it has taken out of the document

    def set_edited(self, view: ViewObject, is_edited: bool) -> None:
        """Note that a tool has started or stopped editing an object."""
        obj = getattr(view, "Object", None)  # FreeCAD 1.0 gives an Assembly's view provider none
        if obj is None or obj.Document != self._doc or obj.isDerivedFrom("Assembly::AssemblyObject"):
            return
        self._dragged, self._seen, self.is_editing = None, None, is_edited
        if is_edited and hasattr(obj, "Placement") and _has_dragger(self._doc):
            self._dragged, self.is_editing = view, False
            self._timer.start()
        self._edited()

    def _look(self) -> None:
        started = time.monotonic()
        if self._dragged is not None and not _is_same(self._drawn_at(), self._seen or self._dragged.Object.Placement):
            self._seen, self._has_moved = self._drawn_at(), True
        if self._has_moved and not self._doc.Recomputing:
            self._has_moved = False
            (self._moved if self.is_transforming or self.is_displaced else self._edited)()
            # A slow check leaves the drag most of the time.
            self._timer.setInterval(max(INTERVAL_MS, round(2000 * (time.monotonic() - started))))
        if self._dragged is not None:
            self._timer.start()

    def _transform(self) -> Node:
        children = self._dragged.RootNode.getChildren()
        return next(child for child in children if child.isOfType(coin.SoTransform.getClassTypeId()))

    def _drawn_at(self) -> Placement:
        transform = self._transform()
        base, turn = transform.translation.getValue().getValue(), transform.rotation.getValue().getValue()
        return App.Placement(App.Vector(*base), App.Rotation(*turn))


class _WindowObserver:
    def __init__(self, watch: DragWatch) -> None:
        self._watch = watch

    def slotInEdit(self, view: ViewObject) -> None:
        self._watch.set_edited(view, True)

    def slotResetEdit(self, view: ViewObject) -> None:
        self._watch.set_edited(view, False)


def _has_dragger(doc: Document) -> bool:
    view = Gui.getDocument(doc.Name).ActiveView
    if not hasattr(view, "getSceneGraph"):
        return False
    search = coin.SoSearchAction()
    search.setType(coin.SoDragger.getClassTypeId())
    search.setInterest(coin.SoSearchAction.ALL)
    search.apply(view.getSceneGraph())
    kinds = {str(path.getTail().getTypeId().getName()) for path in search.getPaths()}
    return bool(kinds & {"SoFCCSysDragger", "SoTransformDragger"})


def _is_same(one: Placement, other: Placement) -> bool:
    """Return whether two placements are equal to the single precision of the view."""
    # A copy: FreeCAD writes an object's Placement back when it is compared, which counts as a change to the file.
    one = App.Placement(one)
    return bool(one.Base.isEqual(other.Base, 5e-3) and one.Rotation.isSame(other.Rotation, 1e-6))
