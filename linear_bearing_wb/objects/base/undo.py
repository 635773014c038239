"""Several changes as one undo step."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Iterator

import FreeCAD as App

from ...freecad_types import Document


@contextmanager
def transaction(doc: Document, name: str) -> Iterator[None]:
    """One undo step, taken back on an error. Inside a step that is already open, it becomes part of that one."""
    if doc.HasPendingTransaction or App.getActiveTransaction():
        yield
        return
    doc.openTransaction(name)
    try:
        yield
    except BaseException:
        doc.abortTransaction()
        raise
    doc.commitTransaction()
