"""A document's 3D views, and what the foremost one sees."""

from __future__ import annotations

import math
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from ...report.labels.projection import View
from ...shapes.lines import as_tuple


def views_of(doc: Any) -> list[Any]:
    """The active one first."""
    window = Gui.getDocument(doc.Name)
    active = window.ActiveView
    return sorted(window.mdiViewsOfType("Gui::View3DInventor"), key=lambda view: view is not active)


def current_view(doc: Any) -> View | None:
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
