"""The overlay's words and symbols, as images. They bring their own background, so they read in any theme."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Iterator, NamedTuple, Sequence

from ...freecad_types import Font, Image, Painter, Rectangle
from .. import preferences
from ..qt import QtCore, QtGui

# Each shows on white, on black and on steel, and carries white text. None is a verdict's colour.
BUSHING, FORCE, DRIVE, SHAFT, MASS = "#1f6fe0", "#c2259b", "#00878a", "#d9600a", "#000000"
PAPER = "#f7f7f7"


def tag(text: str, colour: str) -> Image:
    """Return an image of white text on a coloured plate."""
    metrics = _metrics()
    margin = metrics.height() // 5
    image = _blank(metrics.horizontalAdvance(text) + 4 * margin, metrics.height() + margin)
    with _painting(image) as painter:
        _plate(painter, image, colour, "white")
        painter.setPen(QtGui.QColor("white"))
        painter.drawText(image.rect(), int(QtCore.Qt.AlignCenter), text)
    return image


def symbol(colour: str) -> Image:
    """Return an image of a dot. For the colour of mass it is the symbol of a centre of gravity."""
    size = _metrics().height() + 2
    image = _blank(size, size)
    circle = QtCore.QRectF(image.rect()).adjusted(1, 1, -1, -1)
    with _painting(image) as painter:
        painter.setPen(QtGui.QColor("black" if colour == MASS else "white"))
        painter.setBrush(QtGui.QColor("white" if colour == MASS else colour))
        painter.drawEllipse(circle if colour == MASS else circle.adjusted(1, 1, -1, -1))
        if colour == MASS:
            painter.setBrush(QtGui.QColor(MASS))
            for degrees in (0, 180):
                painter.drawPie(circle, 16 * degrees, 16 * 90)
    return image


class Scale(NamedTuple):
    """A bar of colours. Both lists go by shares of its length."""

    colours: Sequence[tuple[float, str]]
    ticks: Sequence[tuple[float, str]]


def legend(rows: Sequence[tuple[str | None, str]], scale: Scale | None = None, *, closes: bool = False) -> Image:
    """Return an image of lines of text, each after a dot if it has a colour. A scale stands below the first line.

    With `closes`, the square in its upper right corner, `close_size` wide, has a cross.
    """
    metrics = _metrics()
    pitch, margin = metrics.height() + 3, metrics.height() // 2
    indents = [0 if colour is None else pitch + margin // 2 for colour, _ in rows]
    widths = [indent + metrics.horizontalAdvance(text) for indent, (_, text) in zip(indents, rows)]
    width = max(*widths, widths[0] + closes * close_size(), 16 * metrics.height() if scale else 0)
    room = 2 * pitch if scale else 0
    image = _blank(width + 2 * margin, pitch * len(rows) + room + margin)
    with _painting(image) as painter:
        _plate(painter, image, PAPER, "#808080")
        painter.setPen(QtGui.QColor("black"))
        for i, (colour, text) in enumerate(rows):
            top = margin // 2 + i * pitch + room * (i > 0)
            if colour is not None:
                painter.drawImage(margin, top, symbol(colour))
            painter.drawText(margin + indents[i], top + 1 + metrics.ascent(), text)
        if closes:
            corner = QtCore.QRect(image.width() - close_size(), 0, close_size(), close_size())
            painter.drawText(corner, int(QtCore.Qt.AlignCenter), "\N{MULTIPLICATION SIGN}")
        if scale:
            _draw_scale(painter, scale, QtCore.QRectF(margin, margin + pitch, width, 0.7 * pitch))
    return image


def close_size() -> int:
    """Return the width in pixels of the square that closes a legend."""
    return int(1.5 * _metrics().height())


def _draw_scale(painter: Painter, scale: Scale, bar: Rectangle) -> None:
    gradient = QtGui.QLinearGradient(bar.topLeft(), bar.topRight())
    for share, colour in scale.colours:
        gradient.setColorAt(share, QtGui.QColor(colour))
    painter.fillRect(bar, QtGui.QBrush(gradient))
    for share, text in scale.ticks:
        x, width = bar.left() + share * bar.width(), _metrics().horizontalAdvance(text)
        painter.drawLine(QtCore.QLineF(x, bar.top(), x, bar.bottom() + 3))
        left = min(max(x - width / 2, bar.left()), bar.right() - width)
        painter.drawText(QtCore.QPointF(left, bar.bottom() + 3 + _metrics().ascent()), text)


def _font() -> Font:
    font = QtGui.QFont()
    # Coin counts the screen's own pixels.
    font.setPointSizeF(preferences.get("LabelFontSize") * QtGui.QApplication.instance().devicePixelRatio())
    return font


def _metrics() -> Font:
    return QtGui.QFontMetrics(_font())


def _blank(width: int, height: int) -> Image:
    image = QtGui.QImage(width, height, QtGui.QImage.Format_ARGB32_Premultiplied)
    image.fill(0)
    return image


@contextmanager
def _painting(image: Image) -> Iterator[Painter]:
    painter = QtGui.QPainter(image)
    try:
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        painter.setFont(_font())
        yield painter
    finally:
        painter.end()


def _plate(painter: Painter, image: Image, colour: str, edge: str) -> None:
    painter.setPen(QtGui.QColor(edge))
    painter.setBrush(QtGui.QColor(colour))
    painter.drawRoundedRect(QtCore.QRectF(image.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3)
