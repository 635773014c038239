"""Records which objects change, so that a scene reads only those again."""

from __future__ import annotations

from typing import Callable, TypeVar

import FreeCAD as App

from .. import kinds
from ..freecad_types import Document, DocumentObject, UserValue

T = TypeVar("T")

CREATED = "<created>"


class Journal:
    """This records what has changed in some documents since it was last read."""

    def __init__(self) -> None:
        self.documents: set[Document] = set()
        self.changed: dict[DocumentObject, set[str]] = {}
        self.deleted: set[DocumentObject] = set()
        self.recomputed = True
        self.awaits_files = False  # a link is broken, and any file that opens may mend it
        self.void = False  # the documents themselves have changed: start again

    def follow(self, doc: Document) -> None:
        """Start recording the changes in this document."""
        if doc not in self.documents:
            self.documents.add(doc)
            observer().journals.setdefault(doc, []).append(self)

    def close(self) -> None:
        """Stop recording changes."""
        for doc in self.documents:
            journals = observer().journals.get(doc, [])
            if self in journals:
                journals.remove(self)
        self.documents.clear()


class _ChangeObserver:
    def __init__(self) -> None:
        self.journals: dict[Document, list[Journal]] = {}
        self.memos: dict[Document, dict[DocumentObject, dict[object, UserValue]]] = {}
        self.axes: dict[Document, list[DocumentObject]] = {}  # kept until an object is created or gets its kind

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if name[:1] != "_":  # FreeCAD's own flags, raised on a container whenever anything in it changes
            doc = obj.Document
            self.memos.get(doc, {}).pop(obj, None)
            if name == kinds.KIND_PROPERTY:
                self.axes.pop(doc, None)
            for journal in self.journals.get(doc, ()):
                journal.changed.setdefault(obj, set()).add(name)

    def slotAppendDynamicProperty(self, container: DocumentObject, name: str) -> None:
        if isinstance(container, App.DocumentObject):
            self.slotChangedObject(container, name)

    slotRemoveDynamicProperty = slotAppendDynamicProperty

    def slotCreatedObject(self, obj: DocumentObject) -> None:
        self.axes.pop(obj.Document, None)
        for journal in self.journals.get(obj.Document, ()):
            journal.deleted.discard(obj)
            journal.changed.setdefault(obj, set()).add(CREATED)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        self.memos.get(obj.Document, {}).pop(obj, None)
        for journal in self.journals.get(obj.Document, ()):
            journal.deleted.add(obj)
            journal.changed.setdefault(obj, set())

    def slotRecomputedDocument(self, doc: Document) -> None:
        """Note that the document was recomputed. An object that fails sends no signal of its own."""
        for journal in self.journals.get(doc, ()):
            journal.recomputed = True

    slotBeforeRecomputeDocument = slotUndoDocument = slotRedoDocument = slotRecomputedDocument

    def slotRecomputedObject(self, obj: DocumentObject) -> None:
        # A scan recomputes its markers one by one, and no failure of another object can come of that.
        if not hasattr(obj, "SourcePlacement"):
            self.slotRecomputedDocument(obj.Document)

    def slotCreatedDocument(self, doc: Document) -> None:
        for journals in self.journals.values():
            for journal in journals:
                journal.void |= journal.awaits_files

    def slotDeletedDocument(self, doc: Document) -> None:
        self.memos.pop(doc, None)
        self.axes.pop(doc, None)
        for journal in self.journals.pop(doc, ()):
            journal.void = True
        for forget in on_close:
            forget(doc)


on_close: list[Callable[[Document], object]] = []  # each is called with a document that is being closed
_installed: list[_ChangeObserver] = []


def observer() -> _ChangeObserver:
    """Return the one observer of all documents, which is installed on first use."""
    if not _installed:
        _installed.append(_ChangeObserver())
        App.addDocumentObserver(_installed[0])
    return _installed[0]


def remembered(read: Callable[[DocumentObject], T], obj: DocumentObject) -> T:
    """Return `read(obj)`, cached until a property of the object changes. It must depend on nothing else."""
    doc = obj.Document
    if doc.Restoring or doc.Importing:  # objects that are being loaded change without sending a signal
        return read(obj)
    memo = observer().memos.setdefault(doc, {}).setdefault(obj, {})
    if read not in memo:
        memo[read] = read(obj)
    found: T = memo[read]
    return found
