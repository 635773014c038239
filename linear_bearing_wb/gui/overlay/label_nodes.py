"""Changes to how FreeCAD draws a label that no property offers. They last until the document is closed."""

from __future__ import annotations

from pivy import coin

from ...freecad_types import Node, ViewObject
from . import nodes

LINE_WIDTH = 2
NEAREST = 0.0, 0.0001  # of the depth buffer, so that coloured parts, which are drawn later, stay behind the line


def dress(view: ViewObject) -> None:
    """Keep the label out of "Fit all", which would zoom out until the labels met, and its line off the others."""
    modes = view.SwitchNode
    for i in range(modes.getNumChildren()):
        mode = modes.getChild(i)
        if mode.getTypeId().getName() != nodes.UNFITTED:
            modes.replaceChild(i, nodes.unfitted(_line_taken_from(mode), mode))


def _line_taken_from(mode: Node) -> Node:
    """FreeCAD draws each label with its line after the model. Drawn with the model, lines lie under all labels."""
    children = list(mode.getChildren() or ())
    for i, child in enumerate(children):
        if child.isOfType(coin.SoLineSet.getClassTypeId()):
            over_the_model = nodes.made(coin.SoDepthBuffer, function=coin.SoDepthBuffer.ALWAYS, range=NEAREST)
            line = nodes.group(over_the_model, nodes.line_width(LINE_WIDTH), *children[: i + 1])
            mode.removeChild(i)
            return line
    return nodes.group()
