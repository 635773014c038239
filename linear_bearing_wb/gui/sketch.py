"""What is being typed, drawn in the 3D view. It is no part of the document."""

from __future__ import annotations

from typing import Callable, NamedTuple, Sequence

import FreeCAD as App

from ..calc.model import Vec
from ..freecad_types import Document, Node, Shape
from .overlay import has_coin

NODE_NAME = "LinearBearingSketch"
_ARROW_PIXELS = 90.0
_TAG_GAP = 4  # pixels


class Mark(NamedTuple):
    """A point in the world with its caption; with a `vector`, an arrow that ends there."""

    text: str
    at: Vec
    colour: str
    vector: Vec | None = None


class Sketch:
    """Draws temporary solids and marks in a document's 3D views."""

    def __init__(self, doc: Document) -> None:
        self._doc = doc
        self._shown: list[tuple[Node, Node]] = []  # a view's scene graph, and our node in it
        self.solids: Sequence[tuple[Shape, str]] = ()
        self._show_labels: Callable[[], None] = lambda: None
        self.marks: Sequence[Mark] = ()

    def draw(
        self, solids: Sequence[tuple[Shape, str]] = (), marks: Sequence[Mark] = (), path: Sequence[Vec] = ()
    ) -> None:
        """Replace the drawing. Each solid comes with its colour."""
        self.clear()
        self.solids, self.marks = solids, marks
        if not has_coin() or not (solids or marks):
            return
        from .overlay import nodes, signs
        from .overlay.camera import current_view, views_of
        from .overlay.copies import drawn
        from .overlay.insertions import Insertions

        if not solids:
            labels = Insertions()
            labels.hide_labels(self._doc)  # they would cover the marks
            self._show_labels = labels.remove
        view = current_view(self._doc)
        length = _ARROW_PIXELS / (view.scale if view else 1.0)
        over = [nodes.lines([path], signs.DRIVE, 3)] if path else []
        for mark in marks:
            tag = signs.tag(mark.text, mark.colour)
            if mark.vector is None:
                symbol = signs.symbol(mark.colour)
                # Clear rows under the tag lift it off the symbol, however the view is zoomed or turned afterwards.
                lifted = tag.copy(0, 0, tag.width(), 2 * tag.height() + symbol.height() + _TAG_GAP)
                over += [nodes.picture(lifted, mark.at), nodes.picture(symbol, mark.at)]
            else:
                arrow = App.Vector(*mark.vector).normalize() * length
                over.append(nodes.arrow(mark.at, tuple(arrow), length / 4, mark.colour))
                over.append(nodes.picture(tag, tuple(App.Vector(*mark.at) - arrow)))
        bodies = (nodes.group(nodes.painted(colour), drawn(shape)) for shape, colour in solids)
        root = nodes.group(nodes.unpickable(), *bodies, nodes.on_top(*over))
        root.setName(NODE_NAME)
        for graph in (each.getSceneGraph() for each in views_of(self._doc)):
            graph.addChild(root)
            self._shown.append((graph, root))

    def clear(self) -> None:
        """Remove the drawing, and show the labels again."""
        self._show_labels()
        for graph, root in self._shown:
            if graph.findChild(root) >= 0:
                graph.removeChild(root)
        self._shown, self.solids, self.marks = [], (), ()
