"""Recomputing a document without rebuilding its own features that are broken, or that may break."""

from __future__ import annotations

from weakref import WeakKeyDictionary

from .. import kinds
from ..freecad_types import Document
from ..objects.base.recomputing import is_waiting, recompute_without
from ..scene.scene import Scene, scene_of

_held_back: WeakKeyDictionary[Scene, set[str]] = WeakKeyDictionary()  # objects' names


def hold_back_what_waits(doc: Document) -> None:
    """Leave the rebuilding of an older FreeCAD's features to the user, because it may fail."""
    _held_back[scene_of(doc)] = {obj.Name for obj in doc.Objects if is_waiting(obj)}


def recompute(doc: Document) -> None:
    """Recompute a document, without the user's features that have failed or are held back.

    FreeCAD would rebuild and report a failed feature with every check. A change to its inputs still rebuilds it.
    """
    broken = [obj for obj in doc.Objects if "Invalid" in obj.State and kinds.kind_of(obj) is None]
    behind = {obj for each in broken for obj in (each, *each.InListRecursive) if obj.Document == doc}
    old = _held_back.get(scene_of(doc), set())
    old &= {obj.Name for obj in map(doc.getObject, old) if obj is not None and is_waiting(obj)}
    waiting = {*filter(is_waiting, behind), *map(doc.getObject, old)}
    recompute_without(doc, waiting, lambda obj: "Invalid" in obj.State or obj.Name in old)
