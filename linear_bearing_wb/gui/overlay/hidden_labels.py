"""While nothing else is drawn: the whole label of the part that is pointed at or selected.

And while a part is dragged, the axes' present figures in place of the labels.
"""

from __future__ import annotations

import FreeCADGui as Gui

from ...calc.result import AxisResult
from ...freecad_types import Document
from ...objects.labels.annotations import all_labels
from ...report.colour_scale import scale_top
from ...scene.scene import scene_of
from ...shapes.lines import as_tuple
from .. import selection
from . import nodes, signs
from .camera import current_view
from .dragging import DragWatch
from .guides import axis_rows
from .pointer import SelectionWatch
from .readings import results_in
from .stage import Show, shows_in

NODE_NAME = "LinearBearingLabel"


class HiddenLabels(Show):
    """Shows the whole label of the part that is pointed at, or the present figures during a drag."""

    IS_BACKDROP = True

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, NODE_NAME)
        self.lines: list[str] = []
        self._watch = SelectionWatch(self.update, on_hover=True)
        self._drag = DragWatch(doc, self._follow_the_drag, self.expire)
        self._dragged: list[AxisResult] = []

    def draw(self) -> None:
        """Draw the present figures during a drag, and otherwise the label of the part that is pointed at."""
        if not self._dragged and self._drag.is_displaced:  # an Assembly's drag ends with no recompute
            self._read_the_drag()
        if self._dragged:
            self._draw_the_drag()
        else:
            self._draw_the_label()

    def _follow_the_drag(self) -> None:
        if self.is_in_front:
            self._read_the_drag()
            self.update()

    def _read_the_drag(self) -> None:
        if any(label.Visibility for label in all_labels(self.doc)):
            with self._drag.as_drawn():
                self._dragged = results_in(self.doc)

    def _draw_the_drag(self) -> None:
        """The labels wait for the recompute, so they would show old figures at old places."""
        if not self.insertions:
            self.insertions.hide_labels(self.doc)
        rows = axis_rows(self._dragged, scale_top(result.utilisation for result in self._dragged))
        self.lines = [text for _, text in rows]
        self.over_labels.addChild(nodes.in_the_corner(signs.legend(rows)))

    def _draw_the_label(self) -> None:
        self.lines, scene, pointed = [], scene_of(self.doc), Gui.Selection.getPreselection()
        if pointed.ObjectName and pointed.DocumentName == self.doc.Name:
            subname = (*pointed.SubElementNames, "")[0].split(";")[0]
            parts = scene.under(pointed.Object, subname[: subname.rfind(".") + 1])
        else:
            parts = selection.instances(self.doc) if Gui.Selection.hasSelection(self.doc.Name) else []
        keys = {each.key for part in parts for each in (part, *scene.adopted_from(part))}
        labels = [label for label in all_labels(self.doc) if label.Target in keys] if keys else []
        view = current_view(self.doc) if len(labels) == 1 else None
        if view is not None and not (labels[0].Visibility and labels[0].LabelText == labels[0].FullText):
            self.lines = list(labels[0].FullText)
            image = signs.legend([(None, line) for line in self.lines])
            self.over_labels.addChild(nodes.callout(image, as_tuple(labels[0].BasePosition), view))

    def put_back(self) -> None:
        """Forget what was drawn."""
        self.lines, self._dragged = [], []

    def close(self) -> None:
        """Remove the drawing, and stop following the selection and drags."""
        if not self.is_closed:
            self._watch.stop()
            self._drag.stop()
        super().close()


def hidden_labels_of(doc: Document) -> HiddenLabels:
    """Return the document's `HiddenLabels`, which is made on first use."""
    known = next(iter(shows_in(doc, HiddenLabels)), None)
    if known is None:
        known = HiddenLabels(doc)
        known.is_shown = True  # it draws at the next move of the pointer
    return known
