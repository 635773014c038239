"""A scan's rigid groups of solids: the frame in faint grey, and each carriage and the drives in a colour."""

from __future__ import annotations

from typing import Callable, Iterable

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import Part
from pivy import coin

from ...calc.model import Vec
from ...freecad_types import Document, Widget
from ...scan.machine import CARRIAGE, DRIVE, Scan
from ...scene.bodies import bodies_in
from ...scene.instances import Instance
from ...scene.scene import scene_of
from ...shapes.boxes import Box
from ...shapes.lines import as_tuple
from .. import selection
from ..qt import translate
from . import nodes, signs
from .copies import copy_of
from .palette import DRIVE_COLOUR, FRAME_COLOUR, GUIDE_COLOUR, MARKED_COLOUR, colour_of
from .pointer import PICK_RADIUS, Pointer, Spot
from .stage import Show

NODE_NAME = "LinearBearingLinks"
MESH_ERROR = 1.0  # mm between a clicked point and its surface


class Links(Show):
    """Draws a scan's rigid groups. `clicked` gets the body under a click, and the point on the screen."""

    def __init__(self, doc: Document, clicked: Callable[[Instance, Widget], None]) -> None:
        super().__init__(doc, NODE_NAME)
        self.found: Scan | None = None
        self.colours: dict[Instance, str] = {}  # of the bodies that are drawn
        self._marked: list[Instance] = []
        self._clicked = clicked
        self.point_picked: Callable[[Instance, Vec], None] | None = None  # while set, it takes the clicks
        self._tool_sign = nodes.group()
        self._solids = nodes.group()
        self._pointer = Pointer(lambda _: None, self._click)

    def show_scan(self, found: Scan) -> None:
        """Draw this scan, with nothing marked."""
        self.found, self._marked = found, []
        self.set_shown(True)

    def mark(self, bodies: Iterable[Instance]) -> None:
        """Draw these bodies in red.

        FreeCAD cannot select one solid of a compound, and the colours would hide its highlight.
        """
        self._marked = list(bodies)
        self.update()

    def show_tool(self, point: Vec | None) -> None:
        """Show the tool point, given in the world, or none."""
        self._tool_sign.removeAllChildren()
        if point is not None:
            name = signs.tag(translate("Scan", "Tool"), signs.FORCE)
            self._tool_sign.addChild(nodes.picture(signs.symbol(signs.FORCE), point))
            self._tool_sign.addChild(nodes.picture(name, point, coin.SoImage.LEFT, coin.SoImage.TOP))

    def draw(self) -> None:
        """Draw the guides, carriages and drives in their colours, with a legend and an arrow that points up."""
        found = self.found
        if found is None:
            return
        links = [link for link in found.links if link.role in (CARRIAGE, DRIVE)]
        guides = [body for axis in found.axes for each in (*axis.shafts, *axis.bushings) for body in each.own_bodies]
        colours = {body: colour_of(found, link) for link in links for body in link.bodies}
        colours.update({**dict.fromkeys(guides, GUIDE_COLOUR), **dict.fromkeys(self._marked, MARKED_COLOUR)})
        self.colours = {body: colour for body, colour in colours.items() if not body.local_shape.isNull()}
        self._solids = nodes.group()
        self._pointer.follow(self.doc)
        if not self.colours:
            return
        if not self.insertions:
            self.insertions.ghost_the_model(self.doc)
            self.insertions.hide_labels(self.doc)
        paints = {colour: nodes.painted(colour) for colour in set(self.colours.values())}
        self._solids = nodes.group(*(copy_of(body, paints[colour]) for body, colour in self.colours.items()))
        self.under_labels.addChild(nodes.in_front(nodes.unpickable(), self._solids))
        rows = [(FRAME_COLOUR, translate("Scan", "Frame")), (GUIDE_COLOUR, translate("Scan", "Guides"))]
        rows += [(colour_of(found, link), link.name) for link in links if link.role == CARRIAGE]
        if any(link.role == DRIVE for link in links):
            rows.append((DRIVE_COLOUR, translate("Scan", "Belts and screws")))
        self.over_labels.addChild(nodes.in_the_corner(signs.legend(rows)))
        self._draw_up(found)
        self.over_labels.addChild(nodes.unfitted(nodes.on_top(self._tool_sign)))

    def put_back(self) -> None:
        """Stop following the pointer."""
        self._pointer.follow(None)
        self.colours = {}

    def _draw_up(self, found: Scan) -> None:
        boxes = np.array([body.box for body in self.colours])
        low, high, up = boxes[:, :3].min(axis=0), boxes[:, 3:].max(axis=0), np.array(found.up)
        size = float(np.linalg.norm(high - low))
        tip = (low + high) / 2 + up * (abs(up @ (high - low)) / 2)
        arrow = nodes.arrow(tip.tolist(), (0.13 * size * up).tolist(), 0.04 * size, signs.FORCE)
        tag = nodes.picture(signs.tag(translate("Scan", "Up"), signs.FORCE), (tip - 0.15 * size * up).tolist())
        self.over_labels.addChild(nodes.unfitted(nodes.on_top(arrow, tag)))

    def _click(self, spot: Spot) -> None:
        """A coloured body shows in front of the ghost, so it is the one that is meant."""
        index = spot.hit_among(self._solids)
        body = list(self.colours)[index] if index is not None else self._picked()
        if body is not None and self.point_picked is None:
            self._clicked(body, spot.on_screen)
        elif body is not None and self.point_picked is not None:
            points = [self._point_under(spot)] if index is not None else [p.point for p in selection.picks(self.doc)]
            Gui.Selection.clearSelection()
            if points and points[-1] is not None:
                self.point_picked(body, as_tuple(App.Vector(*points[-1])))

    def _point_under(self, spot: Spot) -> Vec | None:
        action = coin.SoRayPickAction(spot.view.getViewer().getSoRenderManager().getViewportRegion())
        action.setPoint(coin.SbVec2s(spot.x, spot.y))
        action.setRadius(PICK_RADIUS)
        root = nodes.group(spot.view.getCameraNode(), self._solids)
        action.apply(root)
        hit = action.getPickedPoint()
        return None if hit is None else as_tuple(App.Vector(*hit.getPoint().getValue()))

    def _picked(self) -> Instance | None:
        """Return the body that FreeCAD has just selected in the faint model."""
        for pick in selection.picks(self.doc)[-1:]:
            bodies = bodies_in(part for part in scene_of(self.doc).under(*pick.reference) if part.host is None)
            if len(bodies) > 1 and pick.point is not None:
                reach, vertex = Box.around(pick.point).grown(MESH_ERROR), Part.Vertex(pick.point)
                near = [body for body in bodies if body.box.overlaps(reach)]
                return min(near, key=lambda body: float(body.world_shape().distToShape(vertex)[0]), default=None)
            return bodies[0] if len(bodies) == 1 else None
        return None
