"""The overlay's words and symbols, as images. They bring their own background, so they read in any theme."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Any, Iterator, Sequence

from .. import preferences
from ..qt import QtCore, QtGui

# Each shows on white, on black and on steel, and carries white text. None is a verdict's colour.
BUSHING, FORCE, DRIVE, SHAFT, MASS = "#1f6fe0", "#c2259b", "#00878a", "#d9600a", "#000000"


def tag(text: str, colour: str) -> Any:
    metrics = _metrics()
    margin = metrics.height() // 5
    image = _blank(metrics.horizontalAdvance(text) + 4 * margin, metrics.height() + margin)
    with _painting(image) as painter:
        _plate(painter, image, colour, "white")
        painter.setPen(QtGui.QColor("white"))
        painter.drawText(image.rect(), int(QtCore.Qt.AlignCenter), text)
    return image


def symbol(colour: str) -> Any:
    """A dot; for mass, the quartered circle."""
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


def legend(rows: Sequence[tuple[str | None, str]]) -> Any:
    """Lines of text, each after the symbol of its colour, if it has one."""
    metrics = _metrics()
    pitch, margin = metrics.height() + 3, metrics.height() // 2
    indents = [0 if colour is None else pitch + margin // 2 for colour, _ in rows]
    width = max(indent + metrics.horizontalAdvance(text) for indent, (_, text) in zip(indents, rows))
    image = _blank(width + 2 * margin, pitch * len(rows) + margin)
    with _painting(image) as painter:
        _plate(painter, image, "#f7f7f7", "#808080")
        painter.setPen(QtGui.QColor("black"))
        for i, (colour, text) in enumerate(rows):
            top = margin // 2 + i * pitch
            if colour is not None:
                painter.drawImage(margin, top, symbol(colour))
            painter.drawText(margin + indents[i], top + 1 + metrics.ascent(), text)
    return image


def _font() -> Any:
    font = QtGui.QFont()
    # Coin counts the screen's own pixels.
    font.setPointSizeF(preferences.get("LabelFontSize") * QtGui.QApplication.instance().devicePixelRatio())
    return font


def _metrics() -> Any:
    return QtGui.QFontMetrics(_font())


def _blank(width: int, height: int) -> Any:
    image = QtGui.QImage(width, height, QtGui.QImage.Format_ARGB32_Premultiplied)
    image.fill(0)
    return image


@contextmanager
def _painting(image: Any) -> Iterator[Any]:
    painter = QtGui.QPainter(image)
    try:
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        painter.setFont(_font())
        yield painter
    finally:
        painter.end()


def _plate(painter: Any, image: Any, colour: str, edge: str) -> None:
    painter.setPen(QtGui.QColor(edge))
    painter.setBrush(QtGui.QColor(colour))
    painter.drawRoundedRect(QtCore.QRectF(image.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3)
