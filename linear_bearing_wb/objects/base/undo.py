"""Several changes as one undo step."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Iterator

import FreeCAD as App

from ...freecad_types import Document


def open_step(doc: Document) -> int:
    """The number of the undo step that is open, or 0. After FreeCAD 1.1 a document books its own."""
    booked = doc.getBookedTransactionID() if hasattr(doc, "getBookedTransactionID") else 0
    return int(booked or (App.getActiveTransaction() or ("", 0))[1])


@contextmanager
def transaction(doc: Document, name: str) -> Iterator[None]:
    """One undo step, taken back on an error. Inside a step that is already open, it becomes part of that one."""
    if doc.HasPendingTransaction or open_step(doc):
        yield
        return
    doc.openTransaction(name)
    try:
        yield
    except BaseException:
        doc.abortTransaction()
        raise
    doc.commitTransaction()
