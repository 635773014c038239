"""Turns a leaf of the tree into an instance, a problem, both or neither."""

from __future__ import annotations

import html
import math
import re

import FreeCAD as App

from .. import kinds
from ..freecad_types import DocumentObject, Matrix, Placement, Shape, UserValue
from ..shapes.boxes import Box
from ..shapes.geometry import Geometry
from ..shapes.meshes import MeshGeometry
from . import instances
from .children import our_part_in
from .instances import Instance, SceneProblem, split_rigid
from .roles import BOUGHT_KINDS, Form, references
from .tree import Node, Tree, reason_of

_NO_GEOMETRY = Geometry(None)


def problem_at(node: Node, code: str, text: str) -> SceneProblem:
    """Return a problem of this occurrence. `text` is the rest of a sentence that begins with its name."""
    return SceneProblem(code, node.name, f"{node.name} {text}", node.key, node.path)


class Geometries:
    """This cache keeps the geometry of each object until the object's shape changes."""

    def __init__(self) -> None:
        self._known: dict[DocumentObject, Geometry] = {}

    def of(self, obj: DocumentObject) -> Geometry:
        """Return the geometry of the object."""
        if obj not in self._known:
            self._known[obj] = MeshGeometry(obj.Mesh) if obj.isDerivedFrom("Mesh::Feature") else Geometry(obj.Shape)
        return self._known[obj]

    def review(self, obj: DocumentObject, *, deleted: bool) -> None:
        """Forget the object's geometry if the object has been deleted or its shape has changed."""
        if obj in self._known and (deleted or not _is_unchanged(self._known[obj], obj)):
            del self._known[obj]


def _is_unchanged(geometry: Geometry, obj: DocumentObject) -> bool:
    if isinstance(geometry, MeshGeometry):
        return geometry.is_of(obj.Mesh)
    known, shape = geometry.shape, obj.Shape
    if known.isNull() or shape.isNull():
        return bool(known.isNull() and shape.isNull())
    return bool(known.isPartner(shape))


def read_leaf(node: Node, geometries: Geometries) -> tuple[Instance | None, SceneProblem | None]:
    """Return the part that a leaf stands for, and what is wrong with it. Either may be None."""
    reason = node.error
    if not reason:
        try:
            return _read_leaf(node, geometries)
        except Exception as error:  # the kernel raises many kinds, and one object must not stop the rest
            reason = reason_of(error)
    text = f"cannot be read ({reason}), and is left out. Repair it, or replace it with a simple copy of its shape."
    return None, problem_at(node, instances.MISSING_LINK, text)  # as with a missing file, its contents are unknown


def _read_leaf(node: Node, geometries: Geometries) -> tuple[Instance | None, SceneProblem | None]:
    obj = node.obj
    if node.is_broken:
        remedy = "Restore the file or the object, or delete the link."
        return None, problem_at(node, instances.MISSING_LINK, f"links to {_lost_target(obj)}. {remedy}")
    geometry, kind = geometries.of(obj), kinds.kind_of(obj)
    is_mesh = isinstance(geometry, MeshGeometry)
    if is_mesh and not obj.Mesh.CountFacets:
        return None, problem_at(node, instances.NO_SHAPE, "is an empty mesh. Import it again, or delete it.")
    if not is_mesh and kind not in BOUGHT_KINDS and not geometry.measure(_count, "Face"):
        if geometry.measure(_count, "Vertex") or (node.form is Form.BODY and obj.Tip is None):
            return None, None  # construction lines, or a Body not yet begun
        return None, problem_at(node, instances.NO_SHAPE, "has no shape. Recompute the document, or repair the object.")
    volume_ratio = node.matrix.determinant()
    if abs(volume_ratio) < 1e-12:
        return None, problem_at(node, instances.NO_SHAPE, "is scaled to nothing. Set its scale to 1.")
    own, (placement, geometry, box) = geometry, placed(geometry, node.matrix)
    mirrored, scaled = volume_ratio < 0, geometry is not own and _is_scaled(node.matrix)
    instance = _instance(node, placement, geometry, box, mirrored=mirrored, scaled=scaled)
    if scaled and kind in BOUGHT_KINDS:
        text = "is a scaled copy, so its catalogue figures do not apply. Set its scale to 1 and choose the right size."
        return instance, problem_at(node, instances.SCALED_PART, text)
    if isinstance(own, MeshGeometry) and not own.is_closed:
        remedy = "Close it with Analyze in the Mesh workbench, or enter it as an added mass."
        return instance, problem_at(
            node, instances.MESH, f"is a mesh that is not closed, so it has no volume. {remedy}"
        )
    lost = our_part_in(obj) if node.form is Form.ARRAY else None
    if lost is not None:
        text = f"{node.name} fuses its copies of {lost.Label}, so they cannot be counted. Set its Fuse to false."
        return instance, SceneProblem(instances.FUSED_PARTS, node.name, text, node.key, (*node.path, lost))
    return instance, None


def _is_scaled(matrix: Matrix) -> bool:
    a = matrix.A
    return any(abs(math.hypot(a[i], a[4 + i], a[8 + i]) - 1) > 1e-6 for i in range(3))


def placed(geometry: Geometry, matrix: Matrix) -> tuple[Placement, Geometry, Box]:
    """Return the rigid part of `matrix`, the geometry with any mirroring and scale applied, and its world box."""
    placement, rest = split_rigid(matrix)
    if rest is not None:
        geometry = geometry.measure(_transformed, tuple(round(value, 9) for value in rest.A))
    return placement, geometry, Box.of(geometry.bounds.transformed(placement.toMatrix()))


def read_marker(node: Node, tree: Tree, known: dict[str, Instance]) -> tuple[Instance | None, SceneProblem | None]:
    """Return the instance of an adopted part, placed on the user's geometry, or a problem if that geometry is gone."""
    host = _host(node, tree, known)
    if host is None:
        text = "was adopted from an object that is gone. Delete it, or scan the document again."
        return None, problem_at(node, instances.SOURCE_GONE, text)
    placement = host.placement.multiply(node.obj.SourcePlacement)
    return _instance(node, placement, _NO_GEOMETRY, host.box, host=host), None


def _host(node: Node, tree: Tree, known: dict[str, Instance]) -> Instance | None:
    for root, subname in references(node.obj.Source):
        found = tree.descend(tree.nodes_of(root), subname) or tree.picked(root, subname)
        if not found and subname and not any(each.in_copy for top in tree.nodes_of(root) for each in top.walk()):
            # It has been moved to another container. Behind a link, the name would be one of another document.
            moved = root.Document.getObject(subname.rstrip(".").split(".")[-1])
            found = [] if moved is None else tree.picked(moved)
        if found:
            # A marker inside a linked container means the geometry in the same copy.
            nearest = max(found, key=lambda each: (_shared_copies(each, node), -len(_copies(each))))
            hosts = [known[leaf.key] for leaf in nearest.walk() if leaf.is_leaf and leaf.key in known]
            if len(hosts) == 1 and hosts[0].host is None:
                return hosts[0]
    return None


def _copies(node: Node) -> set[Node]:
    return {above for above in node.ancestry() if above.branch.is_copy}


def _shared_copies(one: Node, other: Node) -> int:
    return len(_copies(one) & _copies(other))


def _instance(node: Node, placement: Placement, geometry: Geometry, box: Box, **more: UserValue) -> Instance:
    subname = node.key.partition(".")[2]
    kind = kinds.kind_of(node.obj)
    return Instance(node.key, node.name, subname, node.path, kind, placement, geometry, box, node.visible, **more)


def _count(shape: Shape, element: str) -> int:
    return 0 if shape.isNull() else int(shape.countElement(element))


def _transformed(shape: Shape, values: tuple[float, ...]) -> Geometry:
    if shape.isNull():
        return _NO_GEOMETRY
    matrix = App.Matrix(*values)
    sizes = [abs(value) for value in (matrix.A11, matrix.A22, matrix.A33)]
    if max(sizes) - min(sizes) < 1e-9 and not any(values[i] for i in (1, 2, 4, 6, 8, 9)):
        return Geometry(shape.transformed(matrix, True))  # cylinders stay cylinders
    return Geometry(shape.transformGeometry(matrix))


def _lost_target(link: DocumentObject) -> str:
    """Return words for the missing target of a link. Only the link's saved XML still names the file."""
    saved = re.search(r'<XLink file="([^"]+)"', link.Content)
    if saved is None:
        return "an object that is missing"
    return f"an object in {html.unescape(saved[1])}, but that file is missing, is closed or no longer contains it"
