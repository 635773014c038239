"""What the 3D view really draws, as arrays of pixels."""

import tempfile
from pathlib import Path

import FreeCADGui as Gui
import numpy as np
from PySide import QtGui
from support.window import settle


def view_of(doc):
    return Gui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor")[0]


def look(doc, direction="Isometric"):
    view = view_of(doc)
    view.setAnimationEnabled(False)
    getattr(view, f"view{direction}")()
    settle()
    view.fitAll()
    settle()
    return view


def render(doc, size=None, background="White"):
    """[row, column, RGB], at the size of the window unless another is given."""
    view = view_of(doc)
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder, "view.bmp"))
        view.saveImage(path, *(size or view.getSize()), background)
        image = QtGui.QImage(path).convertToFormat(QtGui.QImage.Format_RGBA8888)
    return np.frombuffer(bytes(image.constBits()), np.uint8).reshape(image.height(), -1, 4)[..., :3]


def where(pixels, colour, tolerance=3):
    """A colour is a name such as "#1f6fe0", or three shares of 1."""
    rgb = QtGui.QColor(colour).getRgb()[:3] if isinstance(colour, str) else np.multiply(colour[:3], 255)
    red, green, blue = (
        (pixels[..., i] >= c - tolerance) & (pixels[..., i] <= c + tolerance) for i, c in enumerate(rgb)
    )
    return red & green & blue


def silhouette(doc, size=None):
    return ~where(render(doc, size), "white")
