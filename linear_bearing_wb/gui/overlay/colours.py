"""Bushings, shafts and rails coloured by their utilisation, seen through a ghost of the machine."""

from __future__ import annotations

from ...calc.result import AxisResult
from ...freecad_types import Document, Image
from ...report import colour_scale
from ...scene.instances import Instance
from .. import selection
from ..qt import translate
from . import nodes, signs
from .camera import current_view
from .copies import copy_of
from .dragging import DragWatch
from .guides import DrawnGuide, axis_rows, card_of, guides_of, selected_among
from .pointer import Pointer, SelectionWatch, Spot
from .readings import results_in
from .stage import Show, shows_in

NODE_NAME = "LinearBearingColours"
SELECTED = "#1cad1c"  # as FreeCAD has it
MOST_SELECTED = 30  # parts


class Colours(Show):
    """Draws every axis's guides in the colours of their utilisation, with a legend."""

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, NODE_NAME)
        self.results: list[AxisResult] = []
        self.guides: list[DrawnGuide] = []
        self.legend: list[tuple[str | None, str]] = []
        self.card: list[tuple[str | None, str]] = []  # of the part that is pointed at, or else selected
        self.top = colour_scale.scale_top(())
        self.is_for_a_picture = False
        self._is_moving = False
        self._hovered: int | None = None
        self._solids, self._selected, self._card = nodes.group(), nodes.group(), nodes.group()
        self._legend: Image = None
        self._pointer = Pointer(self._hover, self._click)
        self._drag = DragWatch(doc, self._follow_the_drag, self.expire)
        self._selection = SelectionWatch(self._draw_card)

    def colour_of(self, guide: DrawnGuide) -> str:
        """Return a guide's colour on the present scale."""
        return colour_scale.colour_of(guide.utilisation, self.top)

    def read(self) -> None:
        """Take the axes' results, with a dragged part where the view shows it."""
        with self._drag.as_drawn():
            self.results = results_in(self.doc)
            self.guides = guides_of(self.doc, self.results)
        self.top = colour_scale.scale_top(guide.utilisation for guide in self.guides)

    def draw(self) -> None:
        """Draw the coloured guides and the legend over a faint model."""
        if self._drag.is_editing or not self.guides:
            return
        self._is_moving |= self._drag.is_transforming  # labels would also cover the tool's arrows
        if not self.insertions:
            self.insertions.ghost_the_model(self.doc)
            if self._are_labels_old():
                self.insertions.hide_labels(self.doc)
        self._solids = nodes.group(*(nodes.group(nodes.painted(self.colour_of(g)), g.solid) for g in self.guides))
        self.under_labels.addChild(nodes.in_front(nodes.unpickable(), self._solids, self._selected))
        self.legend = self._legend_rows()
        scale = signs.Scale(colour_scale.legend_colours(), colour_scale.legend_ticks(self.top))
        self._legend = signs.legend(self.legend, scale, closes=not self.is_for_a_picture)
        self.over_labels.addChild(nodes.in_the_corner(self._legend))
        self.over_labels.addChild(self._card)
        self._pointer.follow(self.doc)
        self._draw_card()

    def put_back(self) -> None:
        """Stop following the pointer, and remove the card of figures."""
        self._pointer.follow(None)
        self._card.removeAllChildren()
        self._is_moving, self._hovered, self._legend, self.legend, self.card = False, None, None, [], []

    def close(self) -> None:
        """Remove the colours, and stop following drags and the selection."""
        if not self.is_closed:
            self._drag.stop()
            self._selection.stop()
        super().close()

    def _are_labels_old(self) -> bool:
        """Return whether the labels are out of date.

        They wait for a recompute, and an Assembly's drag ends with none.
        """
        return self._is_moving or self._drag.is_displaced

    def _legend_rows(self) -> list[tuple[str | None, str]]:
        rows: list[tuple[str | None, str]] = [(None, translate("Overlay", "Utilisation: share of the nearest limit"))]
        if any(guide.utilisation is None for guide in self.guides):
            rows.append((colour_scale.UNKNOWN, translate("Overlay", "No limit set, or not checked")))
        if any(result.is_mass_incomplete for result in self.results):
            rows.append((None, translate("Overlay", "! Some mass is left out of these figures.")))
        return rows + (axis_rows(self.results, self.top) if self._are_labels_old() else [])

    def _follow_the_drag(self) -> None:
        if self.is_in_front:
            if not self._is_moving:
                self.insertions.remove()
            self._is_moving, self._hovered = True, None
            self.read()
            self.update()

    def _hover(self, spot: Spot | None) -> None:
        hovered = None if spot is None else spot.hit_among(self._solids)
        if hovered != self._hovered:
            self._hovered = hovered
            self._draw_card()

    def _click(self, spot: Spot) -> None:
        if self._legend is not None and spot.closes(self._legend):
            self.close()

    def _draw_card(self) -> None:
        self._card.removeAllChildren()
        self._selected.removeAllChildren()
        self.card = []
        if self._legend is None or self._is_moving or self.is_for_a_picture:
            return
        selected = selection.instances(self.doc)
        self._draw_the_selected(selected)
        guide = selected_among(selected, self.guides) if self._hovered is None else self.guides[self._hovered]
        view = current_view(self.doc)
        if guide is not None and view is not None:
            self.card = card_of(guide, self.top)
            self._card.addChild(nodes.callout(signs.legend(self.card), guide.point_in(view), view))

    def _draw_the_selected(self, parts: list[Instance]) -> None:
        """FreeCAD's own highlight is lost in the ghost. A picked face has its own, and must stay in sight."""
        if len(parts) > MOST_SELECTED or any(pick.element for pick in selection.picks(self.doc)):
            return
        coloured = {(guide.instance.host or guide.instance).key for guide in self.guides}
        for part in (part for part in parts if part.host is None and part.key not in coloured):
            self._selected.addChild(copy_of(part, nodes.painted(SELECTED)))


def colours_of(doc: Document) -> Colours | None:
    """Return the document's colours, if they are switched on."""
    return next(iter(shows_in(doc, Colours)), None)
