"""Which parts of an Assembly its joints already hold together, and the fixed joints that the rest need."""

from __future__ import annotations

from typing import Callable, Iterable, Sequence

from ... import kinds
from ...freecad_types import DocumentObject
from ...scene.bodies import whole_key
from ...scene.instances import Instance
from ...scene.mechanism import FIXED, Joint, Mechanism
from ...scene.scene import scene_of
from ...scene.tree import Node
from ..joining import add_fixed, add_ground, path_to

SLIDING = ("Slider", "Cylindrical")
_LEAVE_A_TRAVEL = (*SLIDING, "RackPinion", "Screw", "Gears", "Belt")


class Joints:
    """This has an assembly's joints as they were when it was created, and those that are added through it."""

    def __init__(self, assembly: DocumentObject) -> None:
        self.assembly = assembly
        tree = scene_of(assembly.Document).tree
        self._mechanism = Mechanism(tree, next(node for node in tree.nodes_of(assembly) if not node.in_copy))
        self._leaves = dict(tree.leaves)  # each new joint has the tree read again, with new nodes
        self.added: list[DocumentObject] = []

    @property
    def has_ground(self) -> bool:
        """Return whether any part of the assembly is grounded."""
        groups = (obj for obj in self.assembly.Group if obj.TypeId == "Assembly::JointGroup")
        return any(hasattr(joint, "ObjectToGround") for group in groups for joint in group.Group)

    def piece_of(self, part: Instance) -> Node:
        """Return the piece that the solver moves as one with this part."""
        return self._mechanism.piece_of(self._leaves[whole_key((part.host or part).key)])

    def rigid_with(self, parts: Iterable[Instance]) -> set[Node]:
        """Return the pieces that are fixed to any of these parts, directly or through others."""
        return self._joined_to(parts, lambda kind: kind == FIXED)

    def slides(self, part: Instance) -> bool:
        """Return whether the part is on a carriage that has a sliding joint."""
        return bool(self._slid_on(part))

    def guides_of(self, part: Instance) -> list[Instance]:
        """Return the shafts and rails in what the part's carriage slides on."""
        scene = scene_of(self.assembly.Document)
        inside = (each for piece in self._slid_on(part) for each in scene.inside(piece))
        return [each for each in inside if each.kind in (kinds.SHAFT, kinds.SUPPORT)]

    def sliders_between(self, one: set[Node], other: set[Node]) -> list[DocumentObject]:
        """Return the sliding joints between two sets of pieces, the oldest first."""
        joints = (joint for piece in one for joint in self._mechanism.joints_at.get(piece, ()))
        found = {joint.obj for joint in joints if joint.kind in SLIDING and other.intersection(joint.ends)}
        return sorted(found, key=lambda obj: obj.ID)

    def fix_together(self, parts: Sequence[Instance]) -> list[DocumentObject]:
        """Fix each part to the first, and return the new joints.

        Joined parts are skipped, as loops upset the solver.
        """
        count = len(self.added)
        for part in parts[1:]:
            if self.piece_of(part) not in self._joined_to(parts[:1], lambda kind: kind not in _LEAVE_A_TRAVEL):
                paths = (path_to(self.assembly, each) for each in (parts[0], part))
                self.added.append(add_fixed(self.assembly, *paths))
                joint = Joint(FIXED, (self.piece_of(parts[0]), self.piece_of(part)), self.added[-1])
                for end in joint.ends:
                    self._mechanism.joints_at.setdefault(end, []).append(joint)
        return self.added[count:]

    def ground(self, part: Instance) -> None:
        """Ground the part, unless joints of any kind already connect it to the ground."""
        if not self._reach({self.piece_of(part)}, lambda kind: True) & self._mechanism.grounded:
            self.added.append(add_ground(self.assembly, path_to(self.assembly, part)))
            self._mechanism.grounded.add(self.piece_of(part))

    def _joined_to(self, parts: Iterable[Instance], follows: Callable[[str], bool]) -> set[Node]:
        """Return the pieces reached through joints of the kinds that `follows` accepts.

        All grounded pieces count as one.
        """
        reached, grounded = self._reach({self.piece_of(part) for part in parts}, follows), self._mechanism.grounded
        return self._reach(reached | grounded, follows) if reached & grounded else reached

    def _slid_on(self, part: Instance) -> list[Node]:
        own = self.rigid_with([part])
        if own & self._mechanism.grounded:
            return []
        joints = (joint for piece in own for joint in self._mechanism.joints_at.get(piece, ()))
        return [end for joint in joints if joint.kind in SLIDING for end in joint.ends if end not in own]

    def _reach(self, start: set[Node], follows: Callable[[str], bool]) -> set[Node]:
        reached, pending = set(start), list(start)
        while pending:
            for joint in self._mechanism.joints_at.get(pending.pop(), ()):
                if follows(joint.kind):
                    pending += set(joint.ends) - reached
                    reached.update(joint.ends)
        return reached
