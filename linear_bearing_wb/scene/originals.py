"""Which originals are in the document only to be copied, and so are no part of the machine."""

from __future__ import annotations

from typing import Iterable

import FreeCAD as App

from .. import kinds
from ..freecad_types import DocumentObject, Vector
from ..shapes.boxes import BoxIndex
from ..shapes.meshes import MeshGeometry
from ..shapes.soundness import measured_solids
from .instances import Instance
from .roles import PART_KINDS, Form, Role, references
from .tree import Node, Tree

_SAME_PLACE = 0.01  # mm
_OFF_AXIS = 2.0  # mm: a part this near a shaft's axis was meant to be on it
_MESH_BOX_ERROR = 0.02  # of a solid's diagonal, and
_MESH_VOLUME_ERROR = 0.1  # of its volume: by how much a coarse mesh of it may differ from it


class Templates:
    """This finds the templates, which are originals that only exist to be copied.

    `twins` maps the key of each template to the key of the copy that lies on top of it, or to None.
    """

    def __init__(self, tree: Tree, known: dict[str, Instance], index: BoxIndex, axes: Iterable[DocumentObject]) -> None:
        self._tree, self._known, self._index = tree, known, index
        self.twins: dict[str, str | None] = {}
        self._masters: dict[str, list[Node]] = {}
        self._copies = {master: self._copies_of(master) for master in tree.masters}
        # A file that we link to may have copies that are no part of this machine.
        masters = [m for m, copies in self._copies.items() if copies or Role.CONSUMES in tree.relations.claims(m.obj)]
        if masters:
            self._judge(masters, axes)
        for key in tree.meshes & known.keys():
            solid = self._solid_under(known[key])
            if solid is not None:
                self.twins[key] = self.twins.get(solid.key, solid.key)

    def _solid_under(self, mesh: Instance) -> Instance | None:
        """Return the solid that a mesh duplicates, or None.

        A mesh that was made from a solid for printing, or converted to one, is the same part a second time.
        """
        if not isinstance(mesh.geometry, MeshGeometry):
            return None
        reach = _MESH_BOX_ERROR * mesh.geometry.bounds.DiagonalLength
        for other in (self._known[key] for key in sorted(self._index.overlapping(mesh.box))):
            if other.key not in self._tree.meshes and all(abs(a - b) <= reach for a, b in zip(mesh.box, other.box)):
                volume = sum(solid.volume for solid in other.geometry.measure(measured_solids))
                if abs(mesh.geometry.volume - volume) <= _MESH_VOLUME_ERROR * volume:
                    return other
        return None

    def _judge(self, masters: list[Node], axes: Iterable[DocumentObject]) -> None:
        known = self._known
        self._in_use = self._listed_by(axes)
        self._outside = {master for master in masters if self._serves_only_assemblies(master)}
        for master in masters:
            for node in master.walk():
                if node.is_leaf and node.key in known:
                    self._masters.setdefault(node.key, []).append(master)
        for key in self._masters:
            twin = self._twin(known[key])
            if twin is not None or self._looks_spare(key):
                self.twins[key] = twin
        self._take_back_those_in_use()

    def _listed_by(self, axes: Iterable[DocumentObject]) -> set[Node]:
        """Return the nodes that an axis lists, with their containers.

        Originals inside a listed object are not included.
        """
        listed = [
            node
            for axis in axes
            for name in ("Bushings", "Carriage")
            for obj, subname in references(getattr(axis, name, None))
            for node in self._tree.picked(obj, subname)
        ]
        for node in list(listed):
            host = self._known[node.key].host if node.key in self._known else None
            if host is not None:
                listed.append(self._tree.leaves[host.key])
        return {above for node in listed for above in node.ancestry()}

    def _copies_of(self, master: Node) -> list[Node]:
        users = self._tree.relations.claims(master.obj).get(Role.COPIES, ())
        return [node for user in users for node in self._tree.occurrences(user)]

    def _serves_only_assemblies(self, master: Node) -> bool:
        """Return whether all the copies of this original are in Assemblies.

        Inserting a part into an Assembly makes a link and leaves the original lying outside.
        """
        copies = self._copies[master]
        return bool(copies) and all(
            any(is_assembly(obj) for obj in copy.path[:-1] if obj not in master.path) for copy in copies
        )

    def _idle_masters(self, key: str) -> list[Node]:
        return [master for master in self._masters[key] if master not in self._in_use]

    def _looks_spare(self, key: str) -> bool:
        idle = self._idle_masters(key)
        if self._known[key].kind in PART_KINDS:
            return bool(idle)
        return any(master in self._outside or _is_hidden_itself(master) for master in idle)

    def _twin(self, instance: Instance) -> str | None:
        masters = self._masters[instance.key]
        # Links share the source. A clone has a shape of its own.
        for node in (*self._tree.occurrences(instance.source), *self._copies[masters[-1]]):
            other = self._known.get(node.key) if node.is_leaf else None
            if other and len(self._masters.get(node.key, ())) < len(masters) and _coincide(other, instance):
                return node.key
        return None

    def _take_back_those_in_use(self) -> None:
        """Count an original as part of the machine if it fits a shaft or bushing that counts.

        Repeat until none is added.
        """
        progress = True
        while progress:
            progress = False
            for key in [key for key, twin in self.twins.items() if twin is None]:
                idle = self._idle_masters(key)
                if self._outside.isdisjoint(idle) and (
                    self._has_a_mate(self._known[key]) or self._is_visibly_used(key)
                ):
                    self._in_use.update(idle)
                if not self._looks_spare(key):
                    del self.twins[key]
                    progress = True

    def _has_a_mate(self, instance: Instance) -> bool:
        return any(other.key not in self.twins for other in self._mates_of(instance))

    def _mates_of(self, instance: Instance) -> list[Instance]:
        if instance.kind not in PART_KINDS:
            return []
        near = (self._known[key] for key in self._index.overlapping(instance.box.grown(_OFF_AXIS)))
        return [other for other in near if other.kind in PART_KINDS and _mates(instance, other)]

    def _is_visibly_used(self, key: str) -> bool:
        """Return whether a visible original is in the machine.

        It is not if it was never placed, or only its copies fit.
        """
        part = self._known[key]
        if not (part.visible and part.kind in PART_KINDS and any(map(self._copies.get, self._masters[key]))):
            return False
        if any(other.visible and self.twins.get(other.key) is None for other in self._mates_of(part)):
            return True
        copies = (self._known.get(node.key) for node in self._tree.nodes_of(part.source) if node.in_copy)
        return not part.placement.isIdentity() and not any(self._mates_of(copy) for copy in copies if copy)


def is_assembly(obj: DocumentObject) -> bool:
    """Return whether the object is an Assembly."""
    return bool(obj.isDerivedFrom("Assembly::AssemblyObject"))


def _is_hidden_itself(master: Node) -> bool:
    """Return whether the user has hidden this original itself.

    Hiding a whole container says nothing about one original in it, and a compound hides all its members.
    """
    parent = master.parent
    if master.visible or parent is None:
        return not master.visible
    return parent.form is not Form.COMPOUND and (parent.visible or not master.obj.Visibility)


def _coincide(one: Instance, other: Instance) -> bool:
    if one.kind is not None:  # ours are the same part whichever way they are turned about the shaft
        near = (one.placement.Base - other.placement.Base).Length < _SAME_PLACE
        if near and _axis(one).dot(_axis(other)) > 0.9999:
            return True
    if any(abs(a - b) > _SAME_PLACE for a, b in zip(one.box, other.box)):
        return False
    return one.kind is not None or bool(one.placement.Rotation.isSame(other.placement.Rotation, 1e-9))


def _axis(instance: Instance) -> Vector:
    return instance.placement.Rotation.multVec(App.Vector(0, 0, 1))


def _mates(original: Instance, other: Instance) -> bool:
    if (original.kind == kinds.SHAFT) == (other.kind == kinds.SHAFT):
        return False
    return _sits_on(other, original) if original.kind == kinds.SHAFT else _sits_on(original, other)


def _sits_on(part: Instance, shaft: Instance) -> bool:
    centre = shaft.placement.inverse().multVec(part.placement.Base)
    if abs(_axis(part).dot(_axis(shaft))) < 0.999 or (centre.x**2 + centre.y**2) ** 0.5 > _OFF_AXIS:
        return False
    # A part that was never placed lies at the origin, half on the end of any shaft that starts there.
    margin = part.geometry.bounds.ZLength / 2 if part.placement.isIdentity() else 0.0
    return bool(margin - _SAME_PLACE <= centre.z <= float(shaft.source.Length) - margin + _SAME_PLACE)
