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
    view: View
    x: int  # in the screen's own pixels, from the lower left
    y: int
    on_screen: Event  # a QPoint

    def hit_among(self, group: Node) -> int | None:
        """The index of the group's nearest child that is under the pointer."""
        action = coin.SoRayPickAction(self.view.getViewer().getSoRenderManager().getViewportRegion())
        action.setPoint(coin.SbVec2s(self.x, self.y))
        action.setRadius(PICK_RADIUS)
        root = nodes.group(self.view.getCameraNode(), group)
        action.apply(root)
        hit = action.getPickedPoint()
        return None if hit is None else int(hit.getPath().getIndex(2))

    def closes(self, legend: Image) -> bool:
        """Whether it is on the cross of a legend in the view's corner."""
        region = self.view.getViewer().getSoRenderManager().getViewportRegion()
        width, height = region.getViewportSizePixels().getValue()
        from_right, from_top = (
            nodes.CORNER[0] * width + legend.width() - self.x,
            (1 - nodes.CORNER[1]) * height - self.y,
        )
        return bool(0 <= from_right <= signs.close_size() and 0 <= from_top <= signs.close_size())


class Pointer(QtCore.QObject):  # type: ignore[misc]
    """`moved` gets None when the pointer leaves the view or starts to drag."""

    def __init__(self, moved: Callable[[Spot | None], None], clicked: Callable[[Spot], None]) -> None:
        super().__init__()
        self._moved, self._clicked = moved, clicked
        self._doc: Document = None
        self._pressed_at: Event = None

    def follow(self, doc: Document) -> None:
        """None stops. A view that has been closed may not be touched, so the filters stay until this is deleted."""
        self._doc = doc
        for view in views_of(doc) if doc is not None else ():
            _viewport(view).installEventFilter(self)

    def eventFilter(self, widget: Widget, event: Event) -> bool:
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
        self._timer.stop()
        Gui.Selection.removeObserver(self)

    def addSelection(self, *_: object) -> None:
        self._timer.start()

    removeSelection = setSelection = clearSelection = addSelection

    def setPreselection(self, *_: object) -> None:
        if self._on_hover:
            self._timer.start()

    removePreselection = setPreselection
