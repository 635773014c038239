"""The Coin nodes that the overlay is made of."""

from __future__ import annotations

from typing import Any, Sequence

import FreeCAD as App
from pivy import coin

from ..qt import QtGui

UNFITTED = "SoSkipBoundingGroup"
Point = Sequence[float]


def group(*children: Any, kind: Any = coin.SoSeparator) -> Any:
    node = kind()
    for child in children:
        node.addChild(child)
    return node


def made(kind: Any, **fields: Any) -> Any:
    node = kind()
    for name, value in fields.items():
        getattr(node, name).setValue(value)
    return node


def unfitted(*children: Any) -> Any:
    """A group that "Fit all" leaves out."""
    return group(*children, kind=coin.SoType.fromName(UNFITTED).createInstance)


def unpickable() -> Any:
    return made(coin.SoPickStyle, style=coin.SoPickStyle.UNPICKABLE)


def on_top(*children: Any) -> Any:
    """Drawn over the model, in flat colours."""
    flat = made(coin.SoLightModel, model=coin.SoLightModel.BASE_COLOR)
    return group(unpickable(), flat, *children, kind=coin.SoAnnotation)


def veil() -> Any:
    """Hides what comes after it in its separator."""
    styles = made(coin.SoDrawStyle, style=coin.SoDrawStyle.INVISIBLE), unpickable()
    for style in styles:
        style.setOverride(True)
    return group(*styles, kind=coin.SoGroup)


def coloured(colour: str) -> Any:
    return made(coin.SoBaseColor, rgb=QtGui.QColor(colour).getRgbF()[:3])


def moved(to: Point) -> Any:
    return made(coin.SoTranslation, translation=tuple(map(float, to)))


def placed(placement: Any) -> Any:
    return made(coin.SoTransform, translation=tuple(placement.Base), rotation=placement.Rotation.Q)


def coordinates(points: Sequence[Point]) -> Any:
    node = coin.SoCoordinate3()
    node.point.setValues(0, len(points), [tuple(map(float, point)) for point in points])
    return node


def line_width(pixels: float) -> Any:
    return made(coin.SoDrawStyle, lineWidth=pixels)


def lines(paths: Sequence[Sequence[Point]], colour: str, width: float) -> Any:
    shape = coin.SoLineSet()
    shape.numVertices.setValues(0, len(paths), [len(path) for path in paths])
    points = coordinates([point for path in paths for point in path])
    return group(coloured(colour), line_width(width), points, shape)


def arrow(tip: Point, vector: Point, head: float, colour: str) -> Any:
    """An arrow that ends at `tip`. Its head is `head` long, or less if the arrow is short."""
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


def picture(image: Any, at: Point, across: int = coin.SoImage.CENTER, upward: int = coin.SoImage.HALF) -> Any:
    """A QImage that faces the viewer and keeps its size."""
    rows = image.convertToFormat(QtGui.QImage.Format_RGBA8888).mirrored()
    node = made(coin.SoImage, horAlignment=across, vertAlignment=upward)
    node.image.setValue(coin.SbVec2s(rows.width(), rows.height()), 4, bytes(rows.constBits()))
    return group(moved(at), node)


def in_the_corner(image: Any) -> Any:
    """A QImage in the upper left corner of the view."""
    camera = made(coin.SoOrthographicCamera, viewportMapping=coin.SoCamera.LEAVE_ALONE, nearDistance=0.5)
    return group(camera, picture(image, (-0.99, 0.985, 0), coin.SoImage.LEFT, coin.SoImage.TOP))
