"""Several changes as one undo step."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Iterator

import FreeCAD as App

from ...freecad_types import Document


def open_step(doc: Document) -> int:
    """Return the number of the open undo step, or 0. After FreeCAD 1.1, each document has its own."""
    booked = doc.getBookedTransactionID() if hasattr(doc, "getBookedTransactionID") else 0
    return int(booked or (App.getActiveTransaction() or ("", 0))[1])


@contextmanager
def transaction(doc: Document, name: str) -> Iterator[None]:
    """Make the changes in a `with` block one undo step, which is undone on an error. An open step is continued."""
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
