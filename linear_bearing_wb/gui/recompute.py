"""Recomputing a document without trying its own broken features again."""

from __future__ import annotations

from .. import kinds
from ..freecad_types import Document


def recompute(doc: Document) -> None:
    """A feature that has failed stays touched, so FreeCAD would rebuild it, and report it, with every check.

    It is still rebuilt when something that it depends on has changed.
    """
    broken = [obj for obj in doc.Objects if "Invalid" in obj.State and kinds.kind_of(obj) is None]
    behind = {obj for each in broken for obj in (each, *each.InListRecursive) if kinds.kind_of(obj) is None}
    waiting = [obj for obj in behind if "Touched" in obj.State and obj.Document == doc]
    for obj in waiting:
        obj.purgeTouched()
    try:
        doc.recompute()
    finally:
        for obj in waiting:
            if "Invalid" in obj.State:
                obj.touch()
