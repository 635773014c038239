"""The Coin nodes that the overlay is made of."""

from __future__ import annotations

from typing import Sequence

import FreeCAD as App
import numpy as np
from pivy import coin

from ...calc.model import Vec
from ...freecad_types import Image, Node, Placement
from ...report.labels.projection import View
from ..qt import QtGui

UNFITTED = "SoSkipBoundingGroup"
CORNER = 0.005, 0.0075  # of the view's width and height, from its upper left
CALLOUT_GAP = 28.0  # pixels
Point = Sequence[float]


def group(*children: Node, kind: Node = coin.SoSeparator) -> Node:
    """Return a separator, or another kind of group, with these children."""
    node = kind()
    for child in children:
        node.addChild(child)
    return node


def made(kind: Node, **fields: object) -> Node:
    """Return a node of this kind with these values in its fields."""
    node = kind()
    for name, value in fields.items():
        getattr(node, name).setValue(value)
    return node


def unfitted(*children: Node) -> Node:
    """Return a group that "Fit all" leaves out."""
    return group(*children, kind=coin.SoType.fromName(UNFITTED).createInstance)


def unpickable() -> Node:
    """Return a node that makes what follows it impossible to select."""
    return made(coin.SoPickStyle, style=coin.SoPickStyle.UNPICKABLE)


def on_top(*children: Node) -> Node:
    """Return a group that is drawn over the model, in flat colours."""
    flat = made(coin.SoLightModel, model=coin.SoLightModel.BASE_COLOR)
    return group(unpickable(), flat, *children, kind=coin.SoAnnotation)


def in_front(*children: Node) -> Node:
    """Return a group that is drawn after a faint model, and so in its true colours, but hides its own far sides."""
    # An annotation turns the depth test off behind Coin's back, so Coin must see it change.
    tests = (made(coin.SoDepthBuffer, test=is_on) for is_on in (False, True))
    return group(*tests, *children, kind=coin.SoAnnotation)


def ghost() -> Node:
    """Return a node that makes what follows it in its separator a faint grey."""
    # Edges are unlit, and take the dark colour; faces glow. So it shows on a dark background and on a light one.
    material = made(coin.SoMaterial, diffuseColor=(0.12, 0.13, 0.16), emissiveColor=(0.7, 0.7, 0.7), transparency=0.8)
    binding = made(coin.SoMaterialBinding, value=coin.SoMaterialBinding.OVERALL)
    style = made(coin.SoDrawStyle, lineWidth=1, pointSize=1)
    style.style.setIgnored(True)
    for node in (material, binding, style):
        node.setOverride(True)
    return group(material, binding, style, kind=coin.SoGroup)


def painted(colour: str) -> Node:
    """Return a material that partly glows, so that a face that is turned away stays near the legend's colour."""
    rgb = QtGui.QColor(colour).getRgbF()[:3]
    lit, glowing = [0.44 * c for c in rgb], [0.58 * c for c in rgb]
    return made(coin.SoMaterial, diffuseColor=lit, emissiveColor=glowing, ambientColor=(0, 0, 0))


def veil() -> Node:
    """Return a node that hides what follows it in its separator."""
    styles = made(coin.SoDrawStyle, style=coin.SoDrawStyle.INVISIBLE), unpickable()
    for style in styles:
        style.setOverride(True)
    return group(*styles, kind=coin.SoGroup)


def coloured(colour: str) -> Node:
    """Return a node that gives this colour to unlit lines and faces."""
    return made(coin.SoBaseColor, rgb=QtGui.QColor(colour).getRgbF()[:3])


def moved(to: Point) -> Node:
    """Return a translation by so many mm."""
    return made(coin.SoTranslation, translation=tuple(map(float, to)))


def placed(placement: Placement) -> Node:
    """Return the transform of a placement."""
    return made(coin.SoTransform, translation=tuple(placement.Base), rotation=placement.Rotation.Q)


def coordinates(points: Sequence[Point]) -> Node:
    """Return a node that holds these points."""
    node = coin.SoCoordinate3()
    node.point.setValues(0, len(points), [tuple(map(float, point)) for point in points])
    return node


def line_width(pixels: float) -> Node:
    """Return a node that sets the width of lines."""
    return made(coin.SoDrawStyle, lineWidth=pixels)


def lines(paths: Sequence[Sequence[Point]], colour: str, width: float) -> Node:
    """Return a node that draws a line through the points of each path. The width is in pixels."""
    shape = coin.SoLineSet()
    shape.numVertices.setValues(0, len(paths), [len(path) for path in paths])
    points = coordinates([point for path in paths for point in path])
    return group(coloured(colour), line_width(width), points, shape)


def arrow(tip: Point, vector: Point, head: float, colour: str) -> Node:
    """Return an arrow that ends at `tip`. Its head is `head` mm long, or less if the arrow is short."""
    along = App.Vector(*vector)
    head = min(head, 0.7 * along.Length)
    stem = along.Length - head
    return group(
        coloured(colour),
        placed(App.Placement(App.Vector(*tip), App.Rotation(App.Vector(0, 1, 0), along))),
        moved((0, -head / 2, 0)),
        made(coin.SoCone, height=head, bottomRadius=head / 2.6),
        moved((0, -head / 2 - stem / 2, 0)),
        made(coin.SoCylinder, height=stem, radius=head / 8),
    )


def picture(image: Image, at: Point, across: int = coin.SoImage.CENTER, upward: int = coin.SoImage.HALF) -> Node:
    """Return a node that shows a QImage at a point. It faces the viewer and keeps its size."""
    rows = image.convertToFormat(QtGui.QImage.Format_RGBA8888).mirrored()
    node = made(coin.SoImage, horAlignment=across, vertAlignment=upward)
    node.image.setValue(coin.SbVec2s(rows.width(), rows.height()), 4, bytes(rows.constBits()))
    return group(moved(at), node)


def in_the_corner(image: Image) -> Node:
    """Return a node that shows a QImage in the upper left corner of the view."""
    camera = made(coin.SoOrthographicCamera, viewportMapping=coin.SoCamera.LEAVE_ALONE, nearDistance=0.5)
    corner = 2 * CORNER[0] - 1, 1 - 2 * CORNER[1], 0
    return unfitted(on_top(camera, picture(image, corner, coin.SoImage.LEFT, coin.SoImage.TOP)))


def callout(image: Image, at: Vec, view: View) -> Node:
    """Return a node that shows a QImage beside a point, on the side with more room, with a line to the point."""
    is_high = view.pixels(at) > (view.width / 2, view.height / 2)
    corner = np.add(at, view.offset(at, np.where(is_high, -CALLOUT_GAP, CALLOUT_GAP))).tolist()
    across = coin.SoImage.RIGHT if is_high[0] else coin.SoImage.LEFT
    upward = coin.SoImage.TOP if is_high[1] else coin.SoImage.BOTTOM
    leader = lines([[at, corner]], "black", 4), lines([[at, corner]], "white", 2)
    return unfitted(on_top(*leader, picture(image, corner, across, upward)))
