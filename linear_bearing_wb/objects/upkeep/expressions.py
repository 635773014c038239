"""Recomputes the objects that use an axis's results or the BOM, since those change after FreeCAD's own recompute."""

from __future__ import annotations

from typing import Iterable

from ... import kinds
from ...freecad_types import DocumentObject


def recompute_dependents(sources: Iterable[DocumentObject]) -> bool:
    """Recompute, in order, all that depends on these objects. Return whether there was anything."""
    direct = [user for source in sources for user in _users(source) if _may_quote(user)]
    done: set[DocumentObject] = set()
    for obj in _in_order(direct):
        # As in FreeCAD's own recompute, nothing is built on what has failed.
        if obj in direct or all(used.isValid() for used in obj.OutList if used in done):
            obj.recompute()
            if obj.isValid():
                obj.purgeTouched()
        done.add(obj)
    return bool(direct)


def _users(obj: DocumentObject) -> list[DocumentObject]:
    return [user for user in obj.InList if user.Document is obj.Document]


def _may_quote(user: DocumentObject) -> bool:
    """Return whether an object may use an axis's results. A container and another axis do not."""
    if user.ExpressionEngine or user.isDerivedFrom("Spreadsheet::Sheet"):
        return True
    return kinds.kind_of(user) is None and not user.hasExtension("App::GroupExtension")


def _in_order(starts: list[DocumentObject]) -> list[DocumentObject]:
    """Return the objects and their users, each after all that it depends on among them."""
    finished: list[DocumentObject] = []
    seen: set[DocumentObject] = set()
    pending = [(obj, False) for obj in starts]
    while pending:
        obj, is_finished = pending.pop()
        if is_finished:
            finished.append(obj)
        elif obj not in seen:
            seen.add(obj)
            pending += [(obj, True), *((user, False) for user in _users(obj))]
    return finished[::-1]
