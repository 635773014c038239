"""Nodes that change how FreeCAD draws an object. No property changes, and they can be taken out again."""

from __future__ import annotations

from pivy import coin

from ...freecad_types import Document, DocumentObject, Node
from ...objects.labels.annotations import all_labels
from ...scene.roles import Form
from ...scene.scene import scene_of
from . import nodes


class Insertions:
    """A set of nodes that were put into objects' scene graphs, and can be removed together."""

    def __init__(self) -> None:
        self._added: list[tuple[Node, Node]] = []  # a view provider's root, and our node in it
        self._emptied: list[tuple[Node, Node]] = []

    def __bool__(self) -> bool:
        return bool(self._added)

    def insert(self, obj: DocumentObject, node: Node) -> None:
        """Put a node in front of all that draws an object."""
        self._take_out_the_empty()
        if obj.ViewObject is not None:
            root, holder = obj.ViewObject.RootNode, nodes.group(node, kind=coin.SoGroup)
            root.insertChild(holder, 0)
            self._added.append((root, holder))

    def ghost_the_model(self, doc: Document) -> None:
        """Draw the whole model in a faint, transparent grey."""
        ghost = nodes.ghost()
        tops: dict[DocumentObject, None] = {}
        for leaf in scene_of(doc).tree.leaves.values():
            if leaf.form not in (Form.NOTHING, Form.MARKER):
                # A folder's members are not drawn inside it.
                tops[[leaf, *(node for node in leaf.ancestry() if node.form is not Form.FOLDER)][-1].obj] = None
        for obj in tops:
            self.insert(obj, ghost)

    def hide_labels(self, doc: Document) -> None:
        """Hide the result labels."""
        for label in all_labels(doc):
            self.insert(label, nodes.veil())

    def empty(self) -> None:
        """End their effect. Unlike `remove`, this is safe while Coin walks the objects' nodes."""
        for _, holder in self._added:
            holder.removeAllChildren()  # links hold on to it until they are redrawn
        self._emptied += self._added
        self._added = []

    def remove(self) -> None:
        """Take all the nodes out again."""
        self.empty()
        self._take_out_the_empty()

    def _take_out_the_empty(self) -> None:
        for root, holder in self._emptied:
            if root.findChild(holder) >= 0:
                root.removeChild(holder)
        self._emptied = []
