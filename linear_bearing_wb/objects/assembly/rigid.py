"""Which parts of an Assembly its joints already hold together, and the fixed joints that the rest need."""

from __future__ import annotations

from typing import Iterable, Sequence

from ...freecad_types import DocumentObject
from ...scene.instances import Instance
from ...scene.mechanism import FIXED, Joint, Mechanism
from ...scene.scene import scene_of
from ...scene.tree import Node
from ..joining import add_fixed, add_ground, leaf_of, path_to

SLIDING = ("Slider", "Cylindrical")


class Joints:
    """An assembly's joints as they were when this was made. What is added through it counts too."""

    def __init__(self, assembly: DocumentObject) -> None:
        self.assembly = assembly
        tree = scene_of(assembly.Document).tree
        self._mechanism = Mechanism(tree, next(node for node in tree.nodes_of(assembly) if not node.in_copy))
        self.added: list[DocumentObject] = []

    @property
    def has_ground(self) -> bool:
        return bool(self._mechanism.grounded)

    def piece_of(self, part: Instance) -> Node:
        return self._mechanism.piece_of(leaf_of(part))

    def rigid_with(self, parts: Iterable[Instance]) -> set[Node]:
        """All that is grounded is one body."""
        reached = self._reach({self.piece_of(part) for part in parts}, (FIXED,))
        grounded = self._mechanism.grounded
        return self._reach(reached | grounded, (FIXED,)) if reached & grounded else reached

    def sliders_between(self, one: set[Node], other: set[Node]) -> list[DocumentObject]:
        joints = (joint for piece in one for joint in self._mechanism.joints_at.get(piece, ()))
        found = {joint.obj for joint in joints if joint.kind in SLIDING and other.intersection(joint.ends)}
        return sorted(found, key=lambda obj: obj.ID)

    def fix_together(self, parts: Sequence[Instance]) -> list[DocumentObject]:
        """Fix each part that is not yet held to the first. A closed loop of joints is what upsets the solver."""
        count = len(self.added)
        for part in parts[1:]:
            if self.piece_of(part) not in self.rigid_with(parts[:1]):
                paths = (path_to(self.assembly, each) for each in (parts[0], part))
                self.added.append(add_fixed(self.assembly, *paths))
                joint = Joint(FIXED, (self.piece_of(parts[0]), self.piece_of(part)), self.added[-1])
                for end in joint.ends:
                    self._mechanism.joints_at.setdefault(end, []).append(joint)
        return self.added[count:]

    def ground(self, part: Instance) -> None:
        """Unless joints of any kind lead from it to the ground."""
        if not self._reach({self.piece_of(part)}, None) & self._mechanism.grounded:
            self.added.append(add_ground(self.assembly, path_to(self.assembly, part)))
            self._mechanism.grounded.add(self.piece_of(part))

    def _reach(self, start: set[Node], kinds: tuple[str, ...] | None) -> set[Node]:
        reached, pending = set(start), list(start)
        while pending:
            for joint in self._mechanism.joints_at.get(pending.pop(), ()):
                if kinds is None or joint.kind in kinds:
                    pending += set(joint.ends) - reached
                    reached.update(joint.ends)
        return reached
