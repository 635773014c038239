"""Linked copies of an axis: which axis is the original, and where each of its parts stands in the copy."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Sequence

from .. import kinds
from ..freecad_types import DocumentObject, Matrix, Vector
from .bodies import split, whole_of
from .instances import Instance
from .leaves import placed
from .roles import Form, form_of
from .scene import Scene

_SAME_PLACE = 0.05  # mm


def original_of(axis: DocumentObject) -> DocumentObject | None:
    """Return the axis that this one is a linked copy of. Return None if there is none, or if the copies form a loop."""
    chain = [axis]
    while (original := getattr(chain[-1], "Original", None)) is not None and kinds.kind_of(original) == kinds.AXIS:
        if original in chain:
            return None
        chain.append(original)
    return chain[1] if len(chain) > 1 else None


@dataclass(frozen=True)
class Copy:
    """This is the transformation from the parts of one scene to their linked copies, in that scene or in another."""

    source: Scene
    scene: Scene
    matrix: Matrix  # from the source's world to this one; it may mirror

    def point(self, point: Vector) -> Vector:
        """Return where a point of the original lies in the copy, in mm."""
        return self.matrix.multVec(point)

    def vector(self, vector: Vector) -> Vector:
        """Return a vector of the original as it is rotated or mirrored in the copy."""
        return self.matrix.multVec(vector) - self.matrix.multVec(vector * 0.0)

    def counterpart(self, part: Instance) -> Instance | None:
        """Return the copy of one of the original's parts, or None if that part was not linked."""
        whole = whole_of(part)
        wanted = self.matrix.multiply(_matrix_of(self.source, whole))
        for node in self.scene.tree.nodes_of(whole.source):
            found = self.scene.by_key.get(node.key) if node.is_leaf else None
            if found is not None and _alike(node.matrix, wanted):
                return found if part is whole else split(found)[split(whole).index(part)]
        return None

    def stand_in(self, part: Instance) -> Instance:
        """Return the copy of a part. For a part that was not linked, return it as it would lie in the copy."""
        found = self.counterpart(part)
        if found is not None:
            return found
        placement, geometry, box = placed(part.geometry, self.matrix.multiply(part.placement.toMatrix()))
        key = f"{self.source.doc.Name}#{part.key}"
        return replace(part, key=key, placement=placement, geometry=geometry, box=box)


def copy_by(source: Scene, original: Instance, scene: Scene, part: Instance) -> Copy:
    """Return the copy that puts one of the source's parts where `part` is."""
    return Copy(source, scene, _matrix_of(scene, part).multiply(_matrix_of(source, original).inverse()))


def copy_between(source: Scene, theirs: Sequence[Instance], scene: Scene, ours: Sequence[Instance]) -> Copy | None:
    """Return the one transformation that turns all of `theirs` into `ours`, or None if there is none."""
    if not theirs or len(theirs) != len(ours):
        return None
    drawn, own = ([part.host or part for part in parts] for parts in (theirs, ours))
    keys = {part.key for part in own}
    if source is scene and keys == {part.key for part in drawn}:
        return None
    for first in (part for part in own if part.source is drawn[0].source):
        copy = copy_by(source, drawn[0], scene, first)
        if {getattr(copy.counterpart(part), "key", None) for part in drawn} == keys and all(
            any((copy.point(part.placement.Base) - other.placement.Base).Length < 1.0 for other in ours)
            for part in theirs
        ):
            return copy
    return None


def is_copy_of(part: Instance, original: Instance) -> bool:
    """Return whether `part` is a copy of `original` made by linking a container, a sub-assembly or another file.

    Two links to one master are not copies of each other, and a link to one bushing is not a copy of its axis.
    """
    if part.source is not original.source or part.path == original.path:
        return False
    shared = next((i for i, (a, b) in enumerate(zip(part.path[::-1], original.path[::-1])) if a is not b), None)
    shared = min(len(part.path), len(original.path)) if shared is None else shared
    ours, theirs = part.path[:-shared], original.path[:-shared]
    if not ours or any(form_of(obj) not in (Form.FOLDER, Form.FRAME) for obj in theirs):
        return False
    is_sub_assembly = any(obj.isDerivedFrom("Assembly::AssemblyLink") for obj in ours)
    return shared > 1 or is_sub_assembly or part.root.Document is not original.root.Document


def _matrix_of(scene: Scene, part: Instance) -> Matrix:
    return scene.tree.leaves[part.key].matrix


def _alike(one: Matrix, other: Matrix) -> bool:
    return all(abs(a - b) < (_SAME_PLACE if i % 4 == 3 else 1e-4) for i, (a, b) in enumerate(zip(one.A, other.A)))
