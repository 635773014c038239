"""An Assembly's joints as a graph of the pieces that move as one."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Iterator

import FreeCAD as App

from .roles import Form, references
from .tree import Node, Tree

FIXED = "Fixed"


@dataclass(frozen=True)
class Joint:
    kind: str
    ends: tuple[Node, Node]
    obj: Any = None
    direction: Any = None  # its Z, in the world


class Mechanism:
    """All the joints under one outermost assembly, those of its sub-assemblies included."""

    def __init__(self, tree: Tree, top: Node) -> None:
        self._tree, self._top = tree, top
        self.grounded: set[Node] = set()
        self.joints_at: dict[Node, list[Joint]] = {}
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
        grounded = []
        for obj in _joint_objects(assembly):
            if hasattr(obj, "ObjectToGround"):
                found = None if obj.ObjectToGround is None else self._find(assembly, obj.ObjectToGround, "")
                grounded += [] if found is None else self._base_of(found)
                continue
            picks = [references(getattr(obj, name, None)) for name in ("Reference1", "Reference2")]
            first, second = (self._find(assembly, *pick[0]) if pick else None for pick in picks)
            if first is not None and second is not None and first.matrix is not None:
                along = obj.Placement1.Rotation.multVec(App.Vector(0, 0, 1))
                direction = (first.matrix.multVec(along) - first.matrix.multVec(App.Vector())).normalize()
                self._add(Joint(obj.JointType, (self.piece_of(first), self.piece_of(second)), obj, direction))
        if assembly is self._top:
            self.grounded.update(grounded)
        else:  # a sub-assembly's ground is only its own frame
            for other in grounded[1:]:
                self._add(Joint(FIXED, (grounded[0], other)))

    def _base_of(self, node: Node) -> list[Node]:
        """Grounding a sub-assembly grounds what is grounded in it."""
        if node not in self._open or not is_assembly_node(node):
            return [self.piece_of(node)]
        targets = [getattr(obj, "ObjectToGround", None) for obj in _joint_objects(node)]
        found = [self._find(node, target, "") for target in targets if target is not None]
        return [base for each in found if each is not None for base in self._base_of(each)]

    def _add(self, joint: Joint) -> None:
        for end in joint.ends:
            self.joints_at.setdefault(end, []).append(joint)

    def _find(self, assembly: Node, root: Any, subname: str) -> Node | None:
        """1.0 roots a reference at the top of the document, and 1.1 at the moving part."""
        steps = [root.Name, *subname.split(".")[:-1]]
        owner = _source_of(assembly.obj).Name
        if owner in steps:
            steps = steps[steps.index(owner) + 1 :]
        node = assembly
        for step in steps:
            found = self._tree.descend([node], f"{step}.") or [
                each for each in node.walk() if each is not node and step in _aliases(each.obj)
            ]
            if not found:
                return None
            node = found[0]
        return None if node is assembly else node


def is_assembly_node(node: Node) -> bool:
    return node.form is Form.FRAME and node.obj.TypeId.startswith("Assembly::")


def _aliases(obj: Any) -> Iterator[str]:
    """A sub-assembly holds links to the members of its source, and the source's joints name those members."""
    seen = set()
    while isinstance(obj, App.DocumentObject) and obj not in seen:
        seen.add(obj)
        yield obj.Name
        obj = getattr(obj, "LinkedObject", None)


def _source_of(assembly: Any) -> Any:
    while assembly.isDerivedFrom("Assembly::AssemblyLink") and assembly.LinkedObject is not None:
        assembly = assembly.LinkedObject
    return assembly


def _joint_objects(assembly: Node) -> list[Any]:
    groups = [obj for obj in _source_of(assembly.obj).Group if obj.TypeId == "Assembly::JointGroup"]
    return [
        obj
        for group in groups
        for obj in group.Group
        if (hasattr(obj, "JointType") or hasattr(obj, "ObjectToGround"))
        and getattr(obj, "Activated", True)
        and not getattr(obj, "Suppressed", False)
    ]
