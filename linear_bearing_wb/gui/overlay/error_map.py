"""The tool's error over the working area, as a coloured sheet where the tool runs, bent by the error."""

from __future__ import annotations

from typing import Sequence

import numpy as np
from pivy import coin

from ...calc.structure.error_map import ErrorMap
from ...freecad_types import Document, Node
from ...report.labels.projection import View
from ...report.map_plot import error_colour
from ...report.view.formatter import is_noise
from ..qt import QtGui, translate
from ..units import shown
from . import nodes, signs
from .camera import current_view
from .stage import Show
from .sweep import round_factor

NODE_NAME = "LinearBearingErrorMap"
BENT = 0.06  # the largest error is drawn as up to this share of the map's size
STOPS = 12  # of the legend's bar


class ErrorSheet(Show):
    """Draws an error map as a coloured surface in the 3D view."""

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, NODE_NAME)
        self.errors: ErrorMap | None = None
        self.legend: list[tuple[str | None, str]] = []

    def show_map(self, errors: ErrorMap | None) -> None:
        """Draw this map, or nothing for None."""
        self.errors = errors
        self.set_shown(errors is not None)

    def draw(self) -> None:
        """Draw the surface with its errors enlarged, the worst point and the legend."""
        errors = self.errors
        if errors is None or is_noise(errors.worst, "mm"):
            return
        if not self.insertions:
            self.insertions.ghost_the_model(self.doc)
            self.insertions.hide_labels(self.doc)
        points, vectors = np.array(errors.points), np.array(errors.errors)
        sizes = np.linalg.norm(vectors, axis=-1)
        factor = round_factor(BENT * float(np.linalg.norm(points[-1, -1] - points[0, 0])), errors.worst)
        colours = [QtGui.QColor(error_colour(errors, size)).getRgbF()[:3] for size in sizes.ravel()]
        outline = [points[i, j].tolist() for i, j in ((0, 0), (0, -1), (-1, -1), (-1, 0), (0, 0))]
        bent = points + factor * vectors
        grid = nodes.lines([*bent[::5].tolist(), *bent.swapaxes(0, 1)[::5].tolist()], "#303030", 1)
        sheet = _sheet(bent.reshape(-1, 3).tolist(), colours, *sizes.shape)
        unlit = nodes.made(coin.SoLightModel, model=coin.SoLightModel.BASE_COLOR)
        drawing = nodes.in_front(nodes.unpickable(), unlit, sheet, grid, nodes.lines([outline], signs.FORCE, 2))
        self.under_labels.addChild(nodes.unfitted(drawing))

        x, y, z = np.add(errors.worst_point, factor * np.array(errors.worst_vector)).tolist()
        worst = signs.tag(translate("Overlay", "Worst: {}").format(shown(errors.worst, "mm")), signs.MASS)
        self.over_labels.addChild(nodes.callout(worst, (x, y, z), current_view(self.doc) or View()))
        self.legend = [
            (None, translate("Overlay", "Error of the tool on the work")),
            (signs.FORCE, translate("Overlay", "Where the tool should be")),
            (None, translate("Overlay", "Drawn × {}. Joints are taken as rigid.").format(shown(factor))),
        ]
        steps = np.linspace(sizes.min(), errors.worst, STOPS + 1).tolist()
        scale = signs.Scale(
            [(i / STOPS, error_colour(errors, size)) for i, size in enumerate(steps)],
            [(i / STOPS, shown(steps[i], "mm")) for i in (0, STOPS // 2, STOPS)],
        )
        self.over_labels.addChild(nodes.in_the_corner(signs.legend(self.legend, scale)))

    def put_back(self) -> None:
        """Forget the legend."""
        self.legend = []


def _sheet(points: Sequence[nodes.Point], colours: list[nodes.Point], rows: int, columns: int) -> Node:
    """Return the coloured surface, which is a thick line where the map has only one axis."""
    paint = coin.SoBaseColor()
    paint.rgb.setValues(0, len(colours), colours)
    binding = nodes.made(coin.SoMaterialBinding, value=coin.SoMaterialBinding.PER_VERTEX)
    mesh = nodes.made(coin.SoQuadMesh, verticesPerRow=columns, verticesPerColumn=rows)
    shape = mesh if min(rows, columns) > 1 else nodes.group(nodes.line_width(8), coin.SoLineSet())
    return nodes.group(coin.SoPolygonOffset(), paint, binding, nodes.coordinates(points), shape)
