"""Recomputing a document while some of the user's own features are left as they are."""

from __future__ import annotations

from typing import Callable, Collection

from ... import kinds
from ...freecad_types import Document, DocumentObject


def is_waiting(obj: DocumentObject) -> bool:
    """Say whether a feature of the user's asks to be rebuilt. In a file from an older FreeCAD they all do."""
    return "Touched" in obj.State and kinds.kind_of(obj) is None


def recompute_without(
    doc: Document, held_back: Collection[DocumentObject], waits_again: Callable[[DocumentObject], bool] | None = None
) -> None:
    """Recompute all but these features. One of them is still rebuilt if something that it depends on has changed.

    Afterwards they all ask to be rebuilt again, or only those for which `waits_again` says so.
    """
    for obj in held_back:
        obj.purgeTouched()
    try:
        doc.recompute()
    finally:
        for obj in filter(waits_again, held_back):
            obj.enforceRecompute()
