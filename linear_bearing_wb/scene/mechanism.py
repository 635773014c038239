"""An Assembly's joints as a graph of the pieces that move as one."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterator

import FreeCAD as App

from ..freecad_types import DocumentObject, Matrix, Vector
from .children import Branch, own_matrix
from .roles import Form, references
from .tree import Node, Tree

FIXED = "Fixed"
# An origin with its axes and planes, and from FreeCAD 1.1 on the datums that stand outside a Body
_DATUMS = ("App::Origin", "App::OriginFeature", "App::LocalCoordinateSystem", "App::DatumElement")


@dataclass(frozen=True)
class Joint:
    """This is a joint of an Assembly between two pieces that each move as one."""

    kind: str
    ends: tuple[Node, Node]
    obj: DocumentObject = None
    direction: Vector = None  # its Z, in the world


class Mechanism:
    """This graph has all the joints of one outermost assembly, including those of its sub-assemblies."""

    def __init__(self, tree: Tree, top: Node) -> None:
        self._tree, self._top = tree, top
        self.grounded: set[Node] = set()
        self.joints_at: dict[Node, list[Joint]] = {}
        self.broken: list[tuple[DocumentObject, set[Node]]] = []  # the broken joints, with the ends they still have
        self._frames: dict[Node, Node] = {}  # each assembly's origin, as a piece with no parts
        # A sub-assembly in which nothing can move is one piece.
        self._open = {top}
        assemblies = [node for node in top.walk() if is_assembly_node(node)]
        for node in assemblies:
            moves = any(getattr(joint, "JointType", FIXED) != FIXED for joint in _joint_objects(node))
            if moves or not getattr(node.obj, "Rigid", True):
                self._open.update(node.ancestry())
        for node in assemblies:
            if node in self._open:
                self._read(node)

    def piece_of(self, node: Node) -> Node:
        """Return the outermost thing around `node` that the joints move as a whole."""
        chain = list(node.ancestry())
        for above in reversed(chain[: chain.index(self._top)]):
            is_array = any(child.branch.element is not None for child in above.children[:1]) and above.form is Form.LINK
            if not (above in self._open or above.form is Form.FOLDER or is_array):
                return above
        return node

    def _read(self, assembly: Node) -> None:
        for obj in _joint_objects(assembly):
            if not hasattr(obj, "JointType"):
                continue
            picks = [references(getattr(obj, name, None)) for name in ("Reference1", "Reference2")]
            first, second = (self._end(assembly, *pick[0]) if pick else None for pick in picks)
            if first is None or second is None or not obj.isValid():  # the solver leaves it out too
                self.broken.append((obj, {self.piece_of(end[0]) for end in (first, second) if end}))
                continue
            along, matrix = obj.Placement1.Rotation.multVec(App.Vector(0, 0, 1)), first[1]
            direction = (matrix.multVec(along) - matrix.multVec(App.Vector())).normalize()
            self._add(Joint(obj.JointType, (self.piece_of(first[0]), self.piece_of(second[0])), obj, direction))
        grounded = self._base_of(assembly)
        if assembly is self._top:
            self.grounded.update(grounded)
        else:  # a sub-assembly's ground is only its own frame
            for other in grounded[1:]:
                self._add(Joint(FIXED, (grounded[0], other)))

    def _base_of(self, node: Node) -> list[Node]:
        """Return the pieces that are fixed when this node is grounded.

        For a sub-assembly, that is its origin and ground.
        """
        if node not in self._open or not is_assembly_node(node):
            return [self.piece_of(node)]
        targets = [getattr(obj, "ObjectToGround", None) for obj in _joint_objects(node)]
        found = [self._find(node, [target]) for target in targets if target is not None]
        return [self._frame_of(node), *(base for each in found if each is not None for base in self._base_of(each))]

    def _frame_of(self, assembly: Node) -> Node:
        if assembly not in self._frames:
            self._frames[assembly] = Node(Branch(assembly.obj, "", None), assembly, assembly.order, "", (), False)
        return self._frames[assembly]

    def _add(self, joint: Joint) -> None:
        for end in joint.ends:
            self.joints_at.setdefault(end, []).append(joint)

    def _end(self, assembly: Node, root: DocumentObject, subname: str) -> tuple[Node, Matrix] | None:
        """Return the node that a joint's reference names, and the coordinate system of the joint's placement.

        1.0 roots a reference at the top of the document, and 1.1 at the moving part.
        """
        steps = _steps(root, subname)
        owner = _source_of(assembly.obj)
        if owner in steps:
            steps = steps[steps.index(owner) + 1 :]
        if None in steps:
            return None
        datums: list[DocumentObject] = [step for step in steps if _is_datum(step)]
        if datums:
            steps = steps[: steps.index(datums[0])]
        node = self._find(assembly, steps) if steps else assembly if datums else None
        if node is None or node.matrix is None:
            return None
        matrix = node.matrix
        for datum in datums:
            matrix = matrix.multiply(own_matrix(datum))
        if datums and node in self._open and is_assembly_node(node):
            return self._under_datum(node, datums[0]), matrix
        return node, matrix

    def _under_datum(self, assembly: Node, datum: DocumentObject) -> Node:
        """Return the piece that a datum moves with.

        The origin and unattached datums are ground. An attached one goes with what it is attached to.
        """
        is_attached = getattr(datum, "MapMode", "Deactivated") != "Deactivated"
        supports = references(getattr(datum, "AttachmentSupport", None)) if is_attached else []
        steps = [step for pick in supports[:1] for step in _steps(*pick) if step is not None and not _is_datum(step)]
        found = self._find(assembly, steps) if steps else None
        return found or self._frame_of(assembly)

    def _find(self, assembly: Node, steps: list[DocumentObject | int]) -> Node | None:
        """Return the node that these objects lead to.

        Names are not used, as FreeCAD renames a sub-assembly's copies.
        """
        node = assembly
        for step in steps:
            found = self._tree.descend([node], f"{step}.") if isinstance(step, int) else _standing_for(step, node)
            if found:
                node = found[0]
            elif node is assembly or node in self._open:
                return None
            else:
                break  # a feature of a Body, or something else that has no occurrence of its own
        return node


def is_assembly_node(node: Node) -> bool:
    """Return whether the node is an Assembly or a sub-assembly."""
    return node.form is Form.FRAME and node.obj.TypeId.startswith("Assembly::")


def _is_datum(step: DocumentObject | int) -> bool:
    return not isinstance(step, int) and any(map(step.isDerivedFrom, _DATUMS))


def _steps(root: DocumentObject, subname: str) -> list[DocumentObject | int | None]:
    """Return the objects along a reference, with an array's element as its index, and None for one that is gone."""
    steps, path = [root], ""
    for name in subname.split(".")[:-1]:
        if name.startswith(";"):  # the mapped name of a face or edge
            break
        path += f"{name}."
        steps.append(int(name) if name.isdigit() else root.getSubObject(path, retType=1))
    return steps


def _standing_for(obj: DocumentObject, within: Node) -> list[Node]:
    """Return the nearest occurrences of the object below a node, or those of a sub-assembly's link to it."""
    level = within.children
    while level:
        found = [node for node in level if node.obj is obj] or [node for node in level if obj in _aliases(node.obj)]
        if found:
            return found
        level = [child for node in level for child in node.children]
    return []


def _aliases(obj: DocumentObject) -> Iterator[DocumentObject]:
    """Yield the object, and each object that it links to in turn.

    A sub-assembly holds links to the members of its source, and the source's joints name those members.
    """
    seen = set()
    while isinstance(obj, App.DocumentObject) and obj not in seen:
        seen.add(obj)
        yield obj
        obj = getattr(obj, "LinkedObject", None)


def _source_of(assembly: DocumentObject) -> DocumentObject:
    while assembly.isDerivedFrom("Assembly::AssemblyLink") and assembly.LinkedObject is not None:
        assembly = assembly.LinkedObject
    return assembly


def _joint_objects(assembly: Node) -> list[DocumentObject]:
    groups = [obj for obj in _source_of(assembly.obj).Group if obj.TypeId == "Assembly::JointGroup"]
    return [
        obj
        for group in groups
        for obj in group.Group
        if (hasattr(obj, "JointType") or hasattr(obj, "ObjectToGround"))
        and getattr(obj, "Activated", True)
        and not getattr(obj, "Suppressed", False)
    ]
