"""A shape with what has been measured on it, and such a shape at a place in the machine."""

from __future__ import annotations

from typing import Callable, Hashable, Protocol, TypeVar, cast

import FreeCAD as App
import Part

from ..freecad_types import Placement, Shape

T = TypeVar("T")


class Geometry:
    """This is a shape in its own coordinates, with a cache of what was measured on it. All copies share one."""

    def __init__(self, shape: Shape) -> None:
        self.shape = Part.Shape()
        self.bounds = App.BoundBox(0, 0, 0, 0, 0, 0)
        if shape is not None and not shape.isNull():
            self.shape = placed_at(shape, App.Placement())
            bounds = self.shape.BoundBox
            if bounds.isValid():
                self.bounds = bounds
        self._measured: dict[Hashable, object] = {}

    def measure(self, function: Callable[..., T], *arguments: Hashable) -> T:
        """Return `function(shape, *arguments)`, worked out once for as long as the shape stays the same."""
        key = (function, arguments)
        if key not in self._measured:
            self._measured[key] = function(self.shape, *arguments)
        return cast(T, self._measured[key])

    def remember(self, key: Hashable, work: Callable[[], T]) -> T:
        """Return `work()`, cached under `key` for as long as the shape stays the same."""
        if key not in self._measured:
            self._measured[key] = work()
        return cast(T, self._measured[key])


class Placed(Protocol):
    """This is anything that has a geometry and a place in the machine."""

    @property
    def geometry(self) -> Geometry:
        """Return the shape in its own coordinates, with its cached measurements."""

    @property
    def placement(self) -> Placement:
        """Return the placement from the shape's own coordinates to the world."""


def placed_at(shape: Shape, placement: Placement) -> Shape:
    """Return the shape at this placement. The result shares its geometry with the original."""
    handle = shape.translated(App.Vector())  # shares the geometry, where copy() would not
    handle.Placement = placement
    return handle
