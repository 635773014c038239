"""Keeps the instances and problems of a document up to date, and a record of which have changed."""

from __future__ import annotations

import dataclasses
from typing import NamedTuple

from .. import kinds
from ..freecad_types import Document, DocumentObject
from ..shapes.boxes import Box, BoxIndex
from . import instances
from .instances import Instance, SceneProblem
from .leaves import Geometries, problem_at, read_leaf, read_marker
from .originals import Templates
from .roles import Form
from .tree import Tree, is_alive
from .watch import CREATED, Journal

# Changes to these show in the instance itself, so they need not mark everything inside a container as changed.
_SEEN_IN_INSTANCE = {"Group", "ElementList", "Links", "Placement", "LinkPlacement", "Shape", "Label", "Visibility"}
_SET_BY_SOLVERS = {"Placement", "Placement1", "Placement2", "Points", "Normals", "Scale", "Visibility"}
_AXIS_MEMBERS = {CREATED, kinds.KIND_PROPERTY, "Bushings", "Carriage"}


class Change(NamedTuple):
    """This is one changed part: its key, and its bounding box before and after. None means that it did not exist."""

    key: str
    old_box: Box | None
    new_box: Box | None


class SceneCache:
    """This cache has the instances and problems of one document, and reads again only the objects that have changed."""

    def __init__(self, doc: Document) -> None:
        self.journal = Journal()
        self.journal.follow(doc)
        self.journal.changed = {obj: {CREATED} for obj in doc.Objects}
        self.tree = Tree(doc, self.journal)
        self.instances: dict[str, Instance] = {}  # templates included
        self.keys_by_kind: dict[str | None, set[str]] = {}
        self.markers_by_host: dict[str, set[str]] = {}
        self.index = BoxIndex()
        self.twins: dict[str, str | None] = {}
        self.problems: dict[str, SceneProblem] = {}
        self.errors: dict[str, SceneProblem] = {}
        self._geometries = Geometries()
        self._markers: set[str] = set()
        self._axes: set[DocumentObject] = set()
        self._constraints: set[DocumentObject] = set()
        self._failed_constraints: set[DocumentObject] = set()
        self._keys_by_name: dict[str, set[str]] = {}
        self._plain_names: dict[str, str] = {}
        self._contested: set[str] = set()
        self._old_boxes: dict[str, Box | None] = {}

    def catch_up(self) -> list[Change] | None:
        """Apply the changes in the journal. Return the parts that have changed, or None if any part may have."""
        journal = self.journal
        changed, deleted, recomputed = journal.changed, journal.deleted, journal.recomputed
        journal.changed, journal.deleted, journal.recomputed = {}, set(), False
        deleted |= {obj for obj in changed if not is_alive(obj)}
        axes_changed = self._note_axes(changed, deleted)
        for obj in changed:
            self._geometries.review(obj, deleted=obj in deleted)
        anything = bool([obj for obj, names in changed.items() if self._note_constraint(obj, names, obj in deleted)])
        changed_keys = self.tree.update(changed, deleted)
        if changed_keys:
            self._read(changed_keys, {obj for obj, names in changed.items() if names - _SEEN_IN_INSTANCE})
        if changed_keys or axes_changed:
            self._find_templates()
        if recomputed and self._note_failed_constraints():
            anything = True
        if recomputed or deleted or (changed_keys and self.errors):
            self._find_errors()
        old_boxes, self._old_boxes = self._old_boxes, {}
        return None if anything else [Change(key, box, self._box(key)) for key, box in old_boxes.items()]

    @property
    def joints(self) -> list[DocumentObject]:
        """Return the Assembly joints of the document."""
        return [obj for obj in self._constraints if hasattr(obj, "JointType")]

    def _find_templates(self) -> None:
        twins = Templates(self.tree, self.instances, self.index, self._axes).twins
        for key, _ in twins.items() ^ self.twins.items():
            self._note(key)
        self.twins = twins

    def _note_failed_constraints(self) -> bool:
        """Record which joints and FEM forces have an error, and return whether that has changed."""
        before = self._failed_constraints
        self._failed_constraints = {joint for joint in self._constraints if is_alive(joint) and not joint.isValid()}
        return self._failed_constraints != before

    def _note_axes(self, changed: dict[DocumentObject, set[str]], deleted: set[DocumentObject]) -> bool:
        gone = self._axes & deleted
        edited = {
            obj
            for obj, names in changed.items()
            if names & _AXIS_MEMBERS and obj not in deleted and kinds.kind_of(obj) == kinds.AXIS
        }
        self._axes = (self._axes - gone) | edited
        return bool(gone or edited)

    def _note_constraint(self, obj: DocumentObject, names: set[str], deleted: bool) -> bool:
        """Return whether the change is one to a joint or an FEM force.

        These affect an axis, but have no bounding box.
        """
        if deleted:
            was_one = obj in self._constraints
            self._constraints.discard(obj)
            return was_one
        if names <= _SET_BY_SOLVERS:
            return False
        if obj.TypeId == "Fem::ConstraintForce" or hasattr(obj, "JointType") or hasattr(obj, "ObjectToGround"):
            self._constraints.add(obj)
            return True
        return False

    def _read(self, changed_keys: set[str], edited: set[DocumentObject]) -> None:
        self._markers -= changed_keys
        for key in changed_keys:
            node = self.tree.leaves.get(key)
            if node is None:
                self._store(key, None, None, edited)
            elif node.form is Form.MARKER:
                self._markers.add(key)
            else:
                self._store(key, *read_leaf(node, self._geometries), edited)
        self._settle_names()
        for key in self._markers:
            host = self.instances[key].host if key in self.instances else None
            if key in changed_keys or host is None or self.instances.get(host.key) is not host:
                self._store(key, *read_marker(self.tree.leaves[key], self.tree, self.instances), edited)
        self._settle_names()

    def _box(self, key: str) -> Box | None:
        return self.instances[key].box if key in self.instances else None

    def _note(self, key: str) -> None:
        self._old_boxes.setdefault(key, self._box(key))

    def _store(self, key: str, new: Instance | None, problem: SceneProblem | None, edited: set[DocumentObject]) -> None:
        if problem != self.problems.get(key):
            self._note(key)
            self.problems.pop(key, None)
            if problem is not None:
                self.problems[key] = problem
        old = self.instances.get(key)
        if old is None and new is None:
            return
        if old and new and new.name == self._plain_names[key] and edited.isdisjoint(new.path) and _alike(old, new):
            return
        self._note(key)
        if old is not None:
            del self.instances[key]
            self.index.remove(key)
            self.keys_by_kind[old.kind].remove(key)
            if old.host is not None:
                self.markers_by_host[old.host.key].remove(key)
            name = self._plain_names.pop(key)
            self._keys_by_name[name].remove(key)
            self._contested.add(name)
        if new is not None:
            self.instances[key] = new
            self.index.put(key, new.box)
            self.keys_by_kind.setdefault(new.kind, set()).add(key)
            if new.host is not None:
                self.markers_by_host.setdefault(new.host.key, set()).add(key)
            self._plain_names[key] = new.name
            self._keys_by_name.setdefault(new.name, set()).add(key)
            self._contested.add(new.name)

    def _settle_names(self) -> None:
        """Give each instance a unique name.

        Where labels repeat, all but the first in the document get their key added.
        """
        for name in self._contested:
            keys = sorted(self._keys_by_name[name], key=lambda key: self.tree.leaves[key].order)
            for key in keys:
                unique = name if key == keys[0] else f"{name} ({key.rstrip('.')})"
                if self.instances[key].name != unique:
                    self._note(key)
                    self.instances[key] = dataclasses.replace(self.instances[key], name=unique)
            if not keys:
                del self._keys_by_name[name]
        self._contested.clear()

    def _find_errors(self) -> None:
        """Record a problem for each part that is out of date because a recompute failed.

        An object that fails to recompute keeps its old shape, and so does everything made from it.
        """
        errors = {}
        for failed in [obj for doc in self.journal.documents for obj in doc.Objects if not obj.isValid()]:
            reason = failed.getStatusString().strip().rstrip(".")
            for obj in (*failed.InListRecursive, failed):
                cause = "failed" if obj is failed else f"depends on {failed.Label}, which failed"
                text = f"{cause} to recompute ({reason}), so its shape is out of date. Repair it and recompute."
                for node in self.tree.nodes_of(obj):
                    if node.is_leaf and node.key in self.instances and node.form is not Form.MARKER:
                        errors[node.key] = problem_at(node, instances.OBJECT_IN_ERROR, text)
        for key in errors.keys() | self.errors.keys():
            if errors.get(key) != self.errors.get(key):
                self._note(key)
        self.errors = errors


def _alike(old: Instance, new: Instance) -> bool:
    return (
        old.geometry is new.geometry
        and old.host is new.host
        and old.path == new.path
        and old.visible == new.visible
        and old.placement.Base == new.placement.Base
        and old.placement.Rotation.Q == new.placement.Rotation.Q
    )
