"""A document's 3D views, and what the foremost one sees."""

from __future__ import annotations

import math

import FreeCAD as App
import FreeCADGui as Gui

from ... import freecad_types
from ...freecad_types import Document
from ...objects.labels.places import boxes_of
from ...report.labels.projection import View
from ...shapes.boxes import Box
from ...shapes.lines import as_tuple

SURROUNDINGS = 140.0  # mm
FILLED = 0.92  # of a picture


def views_of(doc: Document) -> list[freecad_types.View]:
    """Return a document's 3D views, the active one first."""
    window = Gui.getDocument(doc.Name)
    active = window.ActiveView
    return sorted(window.mdiViewsOfType("Gui::View3DInventor"), key=lambda view: view is not active)


def current_view(doc: Document) -> View | None:
    """Return the projection of the foremost 3D view, or None if there is none."""
    views = views_of(doc)
    if not views:
        return None
    camera, turn = views[0].getCameraNode(), views[0].getCameraOrientation()
    width, height = views[0].getViewer().getSoRenderManager().getViewportRegion().getViewportSizePixels().getValue()
    focus = camera.focalDistance.getValue()
    is_perspective = views[0].getCameraType() == "Perspective"
    # The camera's height spans the shorter side of the window.
    span = 2 * focus * math.tan(camera.heightAngle.getValue() / 2) if is_perspective else camera.height.getValue()
    if min(width, height, span) <= 0:
        return None
    center = App.Vector(*camera.position.getValue().getValue()) + turn.multVec(App.Vector(0, 0, -focus))
    right, up = (as_tuple(turn.multVec(App.Vector(*unit))) for unit in ((1, 0, 0), (0, 1, 0)))
    return View(right, up, as_tuple(center), min(width, height) / span, width, height, focus * is_perspective)


def fill(doc: Document, width: float, height: float) -> None:
    """Make the machine fill a picture of this size. "Fit all" frames the sphere about it, which leaves much empty."""
    window, corners = views_of(doc)[0], boxes_of(doc).reshape(-1, 3)
    window.fitAll()
    view = current_view(doc)
    if view is None or view.eye or not len(corners):
        return
    pixels = view.pixels(corners)
    low, high = pixels.min(axis=0), pixels.max(axis=0)
    shift = view.offset(view.center, (low + high) / 2 - (view.width / 2, view.height / 2))
    camera = window.getCameraNode()
    camera.position.setValue(*(App.Vector(*camera.position.getValue().getValue()) + App.Vector(*shift)))
    camera.height.setValue(float(max((high - low) / (width, height))) * min(width, height) / view.scale / FILLED)


def zoom_to(doc: Document, box: Box) -> None:
    """Put a box in the middle of the foremost view, with some of what is around it. The direction of sight stays."""
    for view in views_of(doc)[:1]:
        low, high = App.Vector(*box[:3]), App.Vector(*box[3:])
        span = 1.15 * _span_of(high - low, current_view(doc)) + SURROUNDINGS
        camera = view.getCameraNode()
        if view.getCameraType() == "Perspective":
            camera.focalDistance.setValue(span / 2 / math.tan(camera.heightAngle.getValue() / 2))
        else:
            camera.height.setValue(span)
        back = view.getCameraOrientation().multVec(App.Vector(0, 0, camera.focalDistance.getValue()))
        camera.position.setValue(*((low + high) / 2 + back))


def _span_of(size: freecad_types.Vector, view: View | None) -> float:
    """Return the mm that the view's shorter side must span to hold a box.

    Its diagonal would be too much for a shaft.
    """
    if view is None:
        return float(size.Length)
    wide, high = (sum(abs(side * part) for side, part in zip(size, way)) for way in (view.right, view.up))
    return float(max(wide / view.width, high / view.height) * min(view.width, view.height))
