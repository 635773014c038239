"""Keeps an axis's overlay in step with its document, and takes it away when the axis or the document goes."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Callable

import FreeCAD as App

from ...axes.reader import Reading, read_axis
from ...objects.axis import require_axis
from ...report.labels.projection import View
from ...scene.scene import scene_of
from ..qt import QtCore, translate
from . import nodes, signs
from .camera import current_view, views_of
from .carriage import Carriage
from .drawing import case_title, drawing_of, legend_of
from .sweep import HIGHEST_LOAD, Instant, Sweep

NODE_NAME = "LinearBearingOverlay"


class Overlay:
    def __init__(self, axis: Any) -> None:
        self.listeners: list[Callable[[], None]] = []  # called after each change
        self.axis, self.doc = axis, axis.Document
        self.is_shown = self.is_closed = False
        self.choice = HIGHEST_LOAD
        self.sweep: Sweep | None = None  # None while the axis cannot be checked
        self.instant: Instant | None = None  # what is drawn
        self.legend: list[tuple[str | None, str]] = []
        self._share: float | None = None  # of the stroke; None follows the document
        self._riders: list[str] = []
        self._is_stale = True
        self._carriage: Carriage | None = None
        self._graphs: list[Any] = []
        self._root = nodes.group()
        self._root.setName(NODE_NAME)
        self._timer = QtCore.QTimer(singleShot=True, interval=0)
        self._timer.timeout.connect(self._catch_up)

    @property
    def position(self) -> int:
        if self.sweep is None:
            return 0
        if self._share is None:
            return self.sweep.drawn_position
        # The methods sweep different numbers of positions.
        return round(self._share * (len(self.sweep.cycle.positions) - 1))

    def set_shown(self, is_shown: bool) -> None:
        other = shown_in(self.doc)
        if is_shown and other is not None and other is not self:
            other.set_shown(False)
        self.is_shown = is_shown
        if not is_shown:
            self._share = None
        self.update()

    def run_to(self, share: float | None) -> None:
        """Run the carriage to a share of its stroke. None puts it back where the document has it."""
        self._share = share
        self.update()

    def update(self) -> None:
        if self.is_closed:
            return
        if self._is_stale:
            self._read()
        if self.is_shown:
            self._draw()
        else:
            self._clear()
        self._tell()

    def expire(self) -> None:
        """Take down what may no longer be true, and look again once FreeCAD has finished what it is doing."""
        self._is_stale = True
        self._clear()
        if self.is_shown or self.listeners:
            self._timer.start()

    def close(self) -> None:
        self._timer.stop()
        self._clear()
        self.is_shown, self.is_closed, self.sweep = False, True, None
        _observer().overlays.remove(self)
        self._tell()

    def _tell(self) -> None:
        for listener in self.listeners:
            listener()

    def _catch_up(self) -> None:
        if not self.doc.Recomputing:  # a progress bar lets timers through; the recompute's end will call again
            self.update()

    def _read(self) -> None:
        reading: Reading | None = getattr(self.axis.Proxy, "reading", None)
        if reading is None or reading.revision != scene_of(self.doc).revision or "Touched" in self.axis.State:
            reading = read_axis(self.axis)
        chosen = case_title(self.sweep, self.choice) if self.sweep and self.choice >= 0 else None
        self.sweep = Sweep(reading.result) if reading.result.has_figures else None
        self._riders, self._is_stale = reading.riders, False
        if self.choice >= 0:
            cases = range(len(self.sweep.cycle.case_names)) if self.sweep else ()
            alike = (case for case in cases if self.sweep and case_title(self.sweep, case) == chosen)
            self.choice = next(alike, HIGHEST_LOAD)

    def _draw(self) -> None:
        self._root.removeAllChildren()
        if self.sweep is None:
            text = translate("Overlay", "{} cannot be checked, so it has no loads to show.")
            self.legend = [(None, text.format(self.axis.Label))]
        else:
            case = self.sweep.case_for(self.choice, self.position)
            self.instant = self.sweep.instant(case, self.position)
            self.legend = legend_of(self.sweep, case, self.position, self.instant)
            self._carriage = self._carriage or Carriage([self.axis, *map(self.doc.getObject, self._riders)])
            self._carriage.move(self.sweep.shifts(case, self.position))
            self._root.addChild(self._carriage.stand_ins)
            if self.instant is not None:
                self._root.addChild(
                    nodes.unfitted(drawing_of(self.sweep, self.instant, current_view(self.doc) or View()))
                )
        self._root.addChild(nodes.unfitted(nodes.on_top(nodes.in_the_corner(signs.legend(self.legend)))))
        for graph in (view.getSceneGraph() for view in views_of(self.doc)):
            if graph.findChild(self._root) < 0:
                graph.addChild(self._root)
                self._graphs.append(graph)

    def _clear(self) -> None:
        if self._carriage is not None:
            self._carriage.put_back()
        for graph in self._graphs:
            if graph.findChild(self._root) >= 0:
                graph.removeChild(self._root)
        self._root.removeAllChildren()
        self._carriage, self._graphs, self.instant, self.legend = None, [], None, []


class _Observer:
    def __init__(self) -> None:
        self.overlays: list[Overlay] = []

    def _of(self, doc: Any) -> list[Overlay]:
        return [overlay for overlay in self.overlays if overlay.doc == doc]

    def slotRecomputedDocument(self, doc: Any) -> None:
        for overlay in self._of(doc):
            overlay.expire()

    slotUndoDocument = slotRedoDocument = slotAbortTransaction = slotRecomputedDocument

    def slotStartSaveDocument(self, doc: Any, path: str) -> None:
        """The file's thumbnail shows the model as it is saved."""
        self.slotRecomputedDocument(doc)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name == "Visibility":
            self.slotRecomputedDocument(obj.Document)

    def slotDeletedObject(self, obj: Any) -> None:
        for overlay in self._of(obj.Document):
            if overlay.axis == obj:
                overlay.close()
            else:
                overlay.expire()

    def slotDeletedDocument(self, doc: Any) -> None:
        for overlay in self._of(doc):
            overlay.close()


@lru_cache(maxsize=None)
def _observer() -> _Observer:
    observer = _Observer()
    App.addDocumentObserver(observer)
    return observer


def overlay_of(axis: Any) -> Overlay:
    overlays = _observer().overlays
    if not any(overlay.axis == axis for overlay in overlays):
        overlays.append(Overlay(require_axis(axis)))
    return next(overlay for overlay in overlays if overlay.axis == axis)


def shown_in(doc: Any) -> Overlay | None:
    return next((overlay for overlay in _observer().overlays if overlay.is_shown and overlay.doc == doc), None)
