"""A picture of the coloured machine, for the report."""

from __future__ import annotations

import tempfile
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui

from ...freecad_types import Document
from .. import selection
from .camera import fill, views_of
from .colours import Colours

WIDTH, HEIGHT = 1000, 620  # pixels; the legend keeps its size, and must still read on half a page


def picture_of(doc: Document) -> bytes | None:
    """Return the whole model as a PNG, seen from where the user looks. The view is left as it was."""
    views = views_of(doc)
    if not views:
        return None
    view, colours = views[0], Colours(doc)
    camera, was_animated, picks = view.getCamera(), view.isAnimationEnabled(), selection.picks(doc)
    Gui.Selection.clearSelection()
    Gui.Selection.clearPreselection()
    view.setAnimationEnabled(False)
    try:
        colours.is_for_a_picture = True
        colours.set_shown(True)
        colours.insertions.hide_labels(doc)  # they were laid out for another size
        fill(doc, WIDTH, HEIGHT)
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "model.png")
            view.saveImage(str(file), WIDTH, HEIGHT, "White")
            return file.read_bytes()
    except (RuntimeError, OSError, App.Base.FreeCADError):  # no off-screen rendering here; the report draws its own
        return None
    finally:
        colours.close()
        view.setCamera(camera)
        view.setAnimationEnabled(was_animated)
        for pick in picks:
            Gui.Selection.addSelection(doc.Name, pick.root.Name, pick.path + pick.element)
