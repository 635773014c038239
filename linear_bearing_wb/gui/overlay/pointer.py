"""What the pointer does in a document's 3D views. FreeCAD still gets every event."""

from __future__ import annotations

from typing import Callable, NamedTuple

import FreeCADGui as Gui
from pivy import coin

from ...freecad_types import Document, Event, Image, Node, View, Widget
from ..qt import QtCore
from . import nodes, signs
from .camera import views_of

CLICK_SLOP = 4  # pixels
PICK_RADIUS = 3.0


class Spot(NamedTuple):
    """The pointer's position in one 3D view."""

    view: View
    x: int  # in the screen's own pixels, from the lower left
    y: int
    on_screen: Event  # a QPoint

    def hit_among(self, group: Node) -> int | None:
        """Return the index of the group's nearest child that is under the pointer, or None."""
        action = coin.SoRayPickAction(self.view.getViewer().getSoRenderManager().getViewportRegion())
        action.setPoint(coin.SbVec2s(self.x, self.y))
        action.setRadius(PICK_RADIUS)
        root = nodes.group(self.view.getCameraNode(), group)
        action.apply(root)
        hit = action.getPickedPoint()
        return None if hit is None else int(hit.getPath().getIndex(2))

    def closes(self, legend: Image) -> bool:
        """Return whether the pointer is on the cross of a legend in the view's corner."""
        region = self.view.getViewer().getSoRenderManager().getViewportRegion()
        width, height = region.getViewportSizePixels().getValue()
        from_right, from_top = (
            nodes.CORNER[0] * width + legend.width() - self.x,
            (1 - nodes.CORNER[1]) * height - self.y,
        )
        return bool(0 <= from_right <= signs.close_size() and 0 <= from_top <= signs.close_size())


class Pointer(QtCore.QObject):  # type: ignore[misc]
    """Reports moves and clicks in the 3D views. `moved` gets None when the pointer leaves or starts to drag."""

    def __init__(self, moved: Callable[[Spot | None], None], clicked: Callable[[Spot], None]) -> None:
        super().__init__()
        self._moved, self._clicked = moved, clicked
        self._doc: Document = None
        self._pressed_at: Event = None

    def follow(self, doc: Document) -> None:
        """Follow a document's views, or stop for None. A closed view may not be touched, so the event filters stay."""
        self._doc = doc
        for view in views_of(doc) if doc is not None else ():
            _viewport(view).installEventFilter(self)

    def eventFilter(self, widget: Widget, event: Event) -> bool:
        """Report a move or a click, and pass the event on to FreeCAD."""
        kind, kinds = event.type(), QtCore.QEvent
        if self._doc is None:
            return False
        if kind == kinds.Leave:
            self._moved(None)
        elif kind == kinds.MouseMove:
            self._moved(self._spot(widget, event) if event.buttons() == QtCore.Qt.NoButton else None)
        elif kind == kinds.MouseButtonPress:
            is_plain = event.buttons() == QtCore.Qt.LeftButton and event.modifiers() == QtCore.Qt.NoModifier
            self._pressed_at = _position(event) if is_plain else None
        elif kind == kinds.MouseButtonRelease and self._pressed_at is not None:
            has_stayed = (_position(event) - self._pressed_at).manhattanLength() <= CLICK_SLOP
            spot, self._pressed_at = self._spot(widget, event), None
            if has_stayed and spot is not None:
                QtCore.QTimer.singleShot(0, lambda: self._click(spot))  # after FreeCAD has selected
        return False

    def _click(self, spot: Spot) -> None:
        if self._doc is not None:
            self._clicked(spot)

    def _spot(self, widget: Widget, event: Event) -> Spot | None:
        view = next((view for view in views_of(self._doc) if _viewport(view) is widget), None)
        at, ratio = _position(event), widget.devicePixelRatioF()
        x, y = round(ratio * at.x()), round(ratio * (widget.height() - 1 - at.y()))
        return None if view is None else Spot(view, x, y, widget.mapToGlobal(at))


def _viewport(view: View) -> Widget:
    return view.graphicsView().viewport()


def _position(event: Event) -> Event:
    return (event.position() if hasattr(event, "position") else event.localPos()).toPoint()


class SelectionWatch:
    """Calls back once, after however many objects were selected in one go."""

    def __init__(self, changed: Callable[[], None], *, on_hover: bool = False) -> None:
        self._on_hover = on_hover
        self._timer = QtCore.QTimer(singleShot=True, interval=0)
        self._timer.timeout.connect(changed)
        Gui.Selection.addObserver(self)

    def stop(self) -> None:
        """Stop watching the selection."""
        self._timer.stop()
        Gui.Selection.removeObserver(self)

    def addSelection(self, *_: object) -> None:
        """Call back once FreeCAD has finished changing the selection."""
        self._timer.start()

    removeSelection = setSelection = clearSelection = addSelection

    def setPreselection(self, *_: object) -> None:
        """Call back for a part under the pointer, if that was asked for."""
        if self._on_hover:
            self._timer.start()

    removePreselection = setPreselection
