"""Recomputing a document without rebuilding its own features that are broken, or that may break."""

from __future__ import annotations

from weakref import WeakKeyDictionary

from .. import kinds
from ..freecad_types import Document
from ..objects.base.recomputing import is_waiting, recompute_without
from ..scene.scene import Scene, scene_of

_held_back: WeakKeyDictionary[Scene, set[str]] = WeakKeyDictionary()  # objects' names


def hold_back_what_waits(doc: Document) -> None:
    """A file from an older FreeCAD asks to be rebuilt whole, which may fail. That is for its user to start."""
    _held_back[scene_of(doc)] = {obj.Name for obj in doc.Objects if is_waiting(obj)}


def recompute(doc: Document) -> None:
    """A feature that has failed stays touched, so FreeCAD would rebuild it, and report it, with every check.

    It is still rebuilt when something that it depends on has changed.
    """
    broken = [obj for obj in doc.Objects if "Invalid" in obj.State and kinds.kind_of(obj) is None]
    behind = {obj for each in broken for obj in (each, *each.InListRecursive) if obj.Document == doc}
    old = _held_back.get(scene_of(doc), set())
    old &= {obj.Name for obj in map(doc.getObject, old) if obj is not None and is_waiting(obj)}
    waiting = {*filter(is_waiting, behind), *map(doc.getObject, old)}
    recompute_without(doc, waiting, lambda obj: "Invalid" in obj.State or obj.Name in old)
