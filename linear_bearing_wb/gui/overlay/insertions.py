"""Nodes that change how FreeCAD draws an object. No property changes, and they can be taken out again."""

from __future__ import annotations

from pivy import coin

from ...freecad_types import Document, DocumentObject, Node
from ...objects.labels.annotations import all_labels
from ...scene.roles import Form
from ...scene.scene import scene_of
from . import nodes


class Insertions:
    def __init__(self) -> None:
        self._added: list[tuple[Node, Node]] = []  # a view provider's root, and our node in it

    def __bool__(self) -> bool:
        return bool(self._added)

    def insert(self, obj: DocumentObject, node: Node) -> None:
        if obj.ViewObject is not None:
            root, holder = obj.ViewObject.RootNode, nodes.group(node, kind=coin.SoGroup)
            root.insertChild(holder, 0)
            self._added.append((root, holder))

    def ghost_the_model(self, doc: Document) -> None:
        ghost = nodes.ghost()
        tops: dict[DocumentObject, None] = {}
        for leaf in scene_of(doc).tree.leaves.values():
            if leaf.form not in (Form.NOTHING, Form.MARKER):
                # A folder's members are not drawn inside it.
                tops[[leaf, *(node for node in leaf.ancestry() if node.form is not Form.FOLDER)][-1].obj] = None
        for obj in tops:
            self.insert(obj, ghost)

    def hide_labels(self, doc: Document) -> None:
        for label in all_labels(doc):
            self.insert(label, nodes.veil())

    def remove(self) -> None:
        for root, node in self._added:
            node.removeAllChildren()  # links hold on to the node until they are redrawn
            if root.findChild(node) >= 0:
                root.removeChild(node)
        self._added = []
