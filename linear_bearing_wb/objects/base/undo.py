"""Several changes as one undo step."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Any, Iterator

import FreeCAD as App


@contextmanager
def transaction(doc: Any, name: str) -> Iterator[None]:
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
