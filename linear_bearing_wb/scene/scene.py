"""The machine in a document: every occurrence of every part, wherever containers and links put it."""

from __future__ import annotations

import itertools
from collections import deque
from typing import Iterable

import FreeCAD as App

from ..freecad_types import Document, DocumentObject, Matrix, Vector
from ..shapes.boxes import Box
from ..shapes.soundness import fault_of, measured_solids
from . import instances, watch
from .bodies import bodies_of_marker, names_a_piece, picked, whole_of
from .changes import Change, SceneCache
from .instances import Instance, SceneProblem
from .leaves import problem_at
from .roles import BOUGHT_KINDS, Form
from .tree import Node, Tree

_REVISIONS_KEPT = 64
_ALWAYS_SOUND = ("Part::Box", "Part::Cylinder", "Part::Prism")  # examining even a box takes a millisecond
_revisions = itertools.count(1)  # never reused, so a revision of a closed document matches no other


class Scene:
    """This has all the parts of one document. After changing the document, call `scene_of` to bring it up to date.

    Originals that are only there to be copied (templates) are left out, except where one is asked for by name.
    """

    def __init__(self, doc: Document) -> None:
        self.doc = doc
        self.revision = next(_revisions)
        self._cache = SceneCache(doc)
        self._history: deque[tuple[int, list[Change]]] = deque(maxlen=_REVISIONS_KEPT)
        self._lists: dict[str, list[Instance]] = {}
        self._adopted_keys: dict[str, frozenset[str]] = {}
        self._picks: dict[tuple[DocumentObject, str], list[Node]] = {}

    @property
    def tree(self) -> Tree:
        """Return the tree of all occurrences in the document."""
        return self._cache.tree

    @property
    def documents(self) -> set[Document]:
        """Return the scene's own document and those that it links to."""
        return self._cache.journal.documents

    @property
    def has_unread_joints(self) -> bool:
        """Return whether joints have lost their parts.

        FreeCAD 0.20 keeps an Assembly's joints, but not what they join.
        """
        return any(hasattr(joint, "Placement1") and not hasattr(joint, "Reference1") for joint in self._cache.joints)

    @property
    def instances(self) -> list[Instance]:
        """Return all parts, in the document's order."""
        if "" not in self._lists:
            self._lists[""] = self._counted(self._cache.instances)
        return list(self._lists[""])

    @property
    def by_key(self) -> dict[str, Instance]:
        """Return all instances by their keys, including templates. Do not change the dictionary."""
        return self._cache.instances

    @property
    def templates(self) -> list[Instance]:
        """Return the originals that are not part of the machine, and have no copy in their place."""
        return [self.by_key[key] for key, twin in self._cache.twins.items() if twin is None]

    def of_kind(self, kind: str) -> list[Instance]:
        """Return the workbench's parts of this kind, such as `kinds.SHAFT`, in the document's order."""
        if kind not in self._lists:
            self._lists[kind] = self._counted(self._cache.keys_by_kind.get(kind, ()))
        return list(self._lists[kind])

    def near(self, box: Box, margin: float = 0.0) -> list[Instance]:
        """Return the parts whose world boxes come within `margin` of the box."""
        return self._counted(self._cache.index.overlapping(box.grown(margin)))

    def near_segment(self, start: Vector, end: Vector, radius: float) -> list[Instance]:
        """Return the parts whose bounding boxes come within `radius` mm of the line from `start` to `end`."""
        return self._counted(self._cache.index.along(start, end, radius))

    def under(self, obj: DocumentObject, subname: str = "") -> list[Instance]:
        """Return the parts that a picked object stands for.

        An original gives its own occurrence, a link its own, a feature its Body, and a consumed shape its result.
        """
        cache = self._cache
        keys = [cache.twins.get(node.key) or node.key for node in self._leaves_under(obj, subname)]
        found = (picked(cache.instances[key], subname) for key in dict.fromkeys(keys) if key in cache.instances)
        return [instance for instance in found if instance is not None]

    def templates_under(self, obj: DocumentObject, subname: str = "") -> list[Instance]:
        """Return the originals in a container that `under` leaves out although no copy takes their place."""
        cache = self._cache
        inside = {node.key for top in self._picked(obj, subname) for node in top.walk() if node.is_leaf}
        inside -= {node.key for node in self._leaves_under(obj, subname)}
        return [cache.instances[key] for key in sorted(inside) if cache.twins.get(key, key) is None]

    def adopted_from(self, host: Instance) -> list[Instance]:
        """Return the adopted bushings and shafts that stand for geometry of this part."""
        return self._counted(self._cache.markers_by_host.get(host.key, ()))

    def adopted_keys(self, host: Instance) -> frozenset[str]:
        """Return the keys of those bodies of this part that an adopted bushing or shaft stands for."""
        if host.key not in self._adopted_keys:
            bodies = (body for marker in self.adopted_from(host) for body in bodies_of_marker(marker))
            self._adopted_keys[host.key] = frozenset(body.key for body in bodies)
        return self._adopted_keys[host.key]

    def inside(self, node: Node) -> list[Instance]:
        """Return the parts in a node of the tree and below it."""
        return self._counted(leaf.key for leaf in node.walk() if leaf.is_leaf and leaf.key in self.by_key)

    def counts(self, instance: Instance) -> bool:
        """Say whether an instance is in the machine, and not a template."""
        return instance.key not in self._cache.twins

    def frames_of(self, obj: DocumentObject) -> list[Matrix]:
        """Return the world matrix of the object's own occurrence or, if that is a template, those of its copies."""
        nodes = [node for node in self.tree.nodes_of(obj) if node.matrix is not None]
        own = [node for node in nodes if not node.in_copy]
        counted = [node for node in own if self.inside(node)] or [node for node in nodes if self.inside(node)]
        return [node.matrix for node in counted or own or nodes]

    @property
    def problems(self) -> list[SceneProblem]:
        """Return the problems in the whole document.

        This does not examine shapes, which is slow; `problems_under` does.
        """
        cache = self._cache
        found = [*cache.problems.values(), *cache.errors.values()]
        counted = [problem for problem in found if problem.key not in cache.twins]
        return sorted(counted, key=lambda problem: cache.tree.leaves[problem.key].order)

    def problems_under(
        self, picks: Iterable[tuple[DocumentObject, str]], parts: Iterable[Instance] = ()
    ) -> list[SceneProblem]:
        """Return every reason why the mass of the picked (object, subname) pairs, and of `parts`, may fall short."""
        problems = []
        parts = [part.host or part for part in parts]
        nodes = [self.tree.leaves[whole_of(part).key] for part in parts]
        for obj, subname in picks:
            nodes += self._leaves_under(obj, subname)
            parts += self.under(obj, subname)
            if names_a_piece(subname) and not self.under(obj, subname):
                text = f"{obj.Label} now has different solids from those that were listed. Scan the model again."
                problems.append(SceneProblem(instances.MISSING_LINK, obj.Label, text, obj.Name, (obj,)))
            elif subname and not self._picked(obj, subname):
                text = f"{obj.Label} no longer contains {subname.rstrip('.')}. Pick the part again."
                problems.append(SceneProblem(instances.MISSING_LINK, obj.Label, text, f"{obj.Name}.{subname}", (obj,)))
        nodes = list(dict.fromkeys(nodes))
        cache = self._cache
        listed: dict[str, list[Instance]] = {}
        for part in dict.fromkeys(parts):
            listed.setdefault(whole_of(part).key, []).append(part)
        for node in nodes:
            problems += [known[node.key] for known in (cache.problems, cache.errors) if node.key in known]
            if node.form is not Form.MESH or node.key not in cache.problems:  # an open mesh has been named already
                problems += filter(None, map(_fault_in, listed.get(node.key, ())))
        whole = {part.key for part in parts}
        return problems + self._duplicates([node for node in nodes if node.key in whole])

    def changes_since(self, revision: int | None) -> list[Change] | None:
        """Return (key, old box, new box) for whatever changed after `revision`, or None if anything may have.

        A box is None where there was or is no such part; both are None where only a problem came or went.
        """
        if revision == self.revision:
            return []
        starts = [start for start, _ in self._history]
        if revision not in starts:
            return None
        return [change for _, changes in list(self._history)[starts.index(revision) :] for change in changes]

    def _duplicates(self, nodes: list[Node]) -> list[SceneProblem]:
        """Return a problem for each part that lies exactly on top of another.

        Pasting a part twice leaves two in one place, which look like one and weigh like two.
        """
        problems = []
        first_at: dict[tuple[float, ...], Instance] = {}
        for node in nodes:
            part = self.by_key.get(node.key)
            if part is None or part.kind in BOUGHT_KINDS or not self.counts(part):
                continue
            solids = part.geometry.measure(measured_solids)
            place = [value for solid in solids for value in (solid.volume, *part.placement.multVec(solid.center))]
            first = first_at.setdefault(tuple(round(value, 2) for value in (*part.box, *place)), part)
            if solids and first is not part:
                text = f"lies exactly on top of {first.name}, and both are weighed. Delete one of them."
                problems.append(problem_at(node, instances.DUPLICATE, text))
        return problems

    def _picked(self, obj: DocumentObject, subname: str) -> list[Node]:
        if (obj, subname) not in self._picks:
            self._picks[obj, subname] = self.tree.picked(obj, subname)
        return self._picks[obj, subname]

    def _leaves_under(self, obj: DocumentObject, subname: str) -> list[Node]:
        tree, twins = self._cache.tree, self._cache.twins
        leaves = []
        for top in self._picked(obj, subname):
            above = set(top.ancestry())
            for node in top.walk():
                if tree.leaves.get(node.key) is not node:
                    continue
                # Picking an original, or something in one, means it. Picking a container does not mean its templates.
                if node.key not in twins or all(each in above for each in node.ancestry() if each in tree.masters):
                    leaves.append(node)
        return leaves

    def _counted(self, keys: Iterable[str]) -> list[Instance]:
        cache = self._cache
        counted = sorted((key for key in keys if key not in cache.twins), key=lambda k: cache.tree.leaves[k].order)
        return [cache.instances[key] for key in counted]

    def _refresh(self) -> None:
        journal = self._cache.journal
        if not (journal.void or journal.changed or journal.recomputed):
            return
        restarted = journal.void
        if restarted:
            journal.close()
            self._cache = SceneCache(self.doc)
        journal = self._cache.journal
        journal.void = True  # stays so if reading fails half way
        changes = self._cache.catch_up()
        journal.void = App.isRestoring()  # objects that are being loaded change without sending a signal
        if restarted or changes is None:
            self._history.clear()
        elif changes:
            self._history.append((self.revision, changes))
        self._lists.clear()
        self._picks.clear()
        self._adopted_keys.clear()
        if restarted or changes != []:
            self.revision = next(_revisions)


def _fault_in(part: Instance) -> SceneProblem | None:
    is_examined = part.kind not in BOUGHT_KINDS and part.source.TypeId not in _ALWAYS_SOUND
    fault = part.geometry.measure(fault_of) if is_examined else None
    return None if fault is None else SceneProblem(fault[0], part.name, f"{part.name} {fault[1]}", part.key, part.path)


_scenes: dict[Document, Scene] = {}


def scene_of(doc: Document) -> Scene:
    """Return the document's scene as it is now. Only what has changed since the last call is read again."""
    if doc not in _scenes:
        _scenes[doc] = Scene(doc)
    _scenes[doc]._refresh()
    return _scenes[doc]


def _forget(doc: Document) -> None:
    if doc in _scenes:
        _scenes.pop(doc)._cache.journal.close()


watch.on_close.append(_forget)
