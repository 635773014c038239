"""What the workbench draws in a document's 3D views. Of those that are switched on, only the last is drawn."""

from __future__ import annotations

from functools import lru_cache
from typing import Callable, TypeVar

import FreeCAD as App

from ...freecad_types import Document, DocumentObject, Node
from ..qt import QtCore
from . import nodes
from .camera import views_of
from .insertions import Insertions


class Show:
    """The base class of a drawing in the 3D view. A subclass overrides `read`, `draw` and `put_back`.

    It follows its document, and closes with the document or with its `subject`.
    """

    IS_BACKDROP = False  # drawn only while no other is

    def __init__(self, doc: Document, name: str, subject: DocumentObject = None) -> None:
        self.doc, self.subject = doc, subject
        self.listeners: list[Callable[[], None]] = []  # called after each change
        self.is_shown = self.is_closed = False
        self.under_labels, self.over_labels = nodes.group(), nodes.group()
        self.over_labels.setName(name)
        self.insertions = Insertions()
        self._is_stale = True
        self._graphs: list[Node] = []
        self._timer = QtCore.QTimer(singleShot=True, interval=0)
        self._timer.timeout.connect(self._catch_up)
        _observer().shows.insert(0 if self.IS_BACKDROP else len(_observer().shows), self)

    def read(self) -> None:
        """Read from the document what is to be drawn."""

    def draw(self) -> None:
        """Fill the two groups, which are empty. The insertions stay from one drawing to the next."""

    def put_back(self) -> None:
        """Undo whatever else `draw` did."""

    @property
    def is_in_front(self) -> bool:
        """Whether this is the drawing that was switched on last, and so the one that is drawn."""
        return [show for show in shows_in(self.doc, Show) if show.is_shown][-1:] == [self]

    def set_shown(self, is_shown: bool) -> None:
        """Switch the drawing on or off. Switching it on brings it to the front."""
        if self.is_closed:
            return
        self.is_shown = is_shown
        if is_shown and not self.IS_BACKDROP:
            _observer().shows.sort(key=lambda show: show is self)
        for show in shows_in(self.doc, Show):
            if show is not self and show.is_shown:
                show.expire()
        self.update()

    def update(self) -> None:
        """Read the document if it has changed, and then draw or remove the drawing."""
        if self.is_closed:
            return
        if self._is_stale and (self.is_in_front or self.listeners):
            self.read()
            self._is_stale = False
        if self.is_in_front:
            self._empty()
            self.draw()
            self._attach()
        else:
            self._clear()
        self._tell()

    def expire(self) -> None:
        """Take down what may no longer be true, and look again once FreeCAD has finished what it is doing."""
        self._is_stale = True
        # The groups stay for now: this may run while Coin walks the graph, as when an Assembly's drag begins,
        # and Coin crashes if the graph then gets shorter.
        self.put_back()
        self.insertions.empty()
        self._empty()
        if self.is_shown or self.listeners or self._graphs:
            self._timer.start()

    def close(self) -> None:
        """Remove the drawing for good, and let the one behind it appear."""
        if self.is_closed:
            return
        self._timer.stop()
        self._clear()
        self.is_shown, self.is_closed = False, True
        _observer().shows.remove(self)
        for show in shows_in(self.doc, Show):
            show.expire()
        self._tell()

    def _tell(self) -> None:
        for listener in self.listeners:
            listener()

    def _catch_up(self) -> None:
        if not self.doc.Recomputing:  # a progress bar lets timers through; the recompute's end will call again
            self.update()

    def _attach(self) -> None:
        for graph in (view.getSceneGraph() for view in views_of(self.doc)):
            if graph.findChild(self.over_labels) < 0:
                graph.insertChild(self.under_labels, 0)
                graph.addChild(self.over_labels)
                self._graphs.append(graph)

    def _empty(self) -> None:
        self.under_labels.removeAllChildren()
        self.over_labels.removeAllChildren()

    def _clear(self) -> None:
        self.put_back()
        self.insertions.remove()
        for graph in self._graphs:
            for group in (self.under_labels, self.over_labels):
                if graph.findChild(group) >= 0:
                    graph.removeChild(group)
        self._graphs = []
        self._empty()


_Show = TypeVar("_Show", bound=Show)


def shows_in(doc: Document, kind: type[_Show]) -> list[_Show]:
    """Return a document's drawings of one class, from the back to the front."""
    return [show for show in _observer().shows if show.doc == doc and isinstance(show, kind)]


class _ShowObserver:
    def __init__(self) -> None:
        self.shows: list[Show] = []

    def slotRecomputedDocument(self, doc: Document) -> None:
        for show in shows_in(doc, Show):
            show.expire()

    slotUndoDocument = slotRedoDocument = slotAbortTransaction = slotRecomputedDocument

    def slotStartSaveDocument(self, doc: Document, path: str) -> None:
        """The file's thumbnail shows the model as it is saved."""
        self.slotRecomputedDocument(doc)

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if name == "Visibility":
            self.slotRecomputedDocument(obj.Document)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        for show in shows_in(obj.Document, Show):
            if show.subject == obj:
                show.close()
            else:
                show.expire()

    def slotDeletedDocument(self, doc: Document) -> None:
        for show in shows_in(doc, Show):
            show.close()


@lru_cache(maxsize=None)
def _observer() -> _ShowObserver:
    observer = _ShowObserver()
    App.addDocumentObserver(observer)
    return observer
