"""Where an axis's points, loads and carriage come from: itself and, for a linked copy, the axis that it copies."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import FreeCAD as App

from ..errors import InputError, triple
from ..freecad_types import DocumentObject, Placement, UserValue, Vector
from ..scene.copies import Copy, copy_between, original_of
from ..scene.scene import scene_of
from ..shapes.lines import as_tuple
from .datum import base_placement, carriage_placement
from .guideway import Guideway, guideway_of


@dataclass
class Origin:
    """This is an axis, with the transformation from its stored points to the world of the axis being checked."""

    axis: DocumentObject
    guideway: Guideway
    copy: Copy | None = None

    @cached_property
    def moved(self) -> Placement:
        """Return how far this axis's carriage has moved since the axis was made."""
        return carriage_placement(self.axis, self.guideway)

    def point(self, point: Vector) -> Vector:
        """Transform a point from this axis's own document to the world of the axis being checked."""
        return point if self.copy is None else self.copy.point(point)

    def vector(self, vector: Vector) -> Vector:
        """Transform a vector from this axis's own document to the world of the axis being checked."""
        return vector if self.copy is None else self.copy.vector(vector)

    def riding(self, what: str, stored: UserValue) -> tuple[float, float, float]:
        """Return where a stored point of the carriage is now, in mm. `what` names it in an error."""
        return as_tuple(self.point(self.moved.multVec(App.Vector(*triple(what, stored)))))

    def standing(self, what: str, stored: UserValue) -> tuple[float, float, float]:
        """Return where a stored point of the base is now, in mm. `what` names it in an error."""
        return as_tuple(self.point(base_placement(self.axis, self.guideway).multVec(App.Vector(*triple(what, stored)))))


def origins_of(axis: DocumentObject, guideway: Guideway) -> list[Origin]:
    """Return the axis itself, then its original, and so on. Raises InputError if an original is missing."""
    origins = [Origin(axis, guideway)]
    while getattr(axis, "FollowsOriginal", False) or original_of(axis) is not None:
        original, last = original_of(axis), origins[-1]
        remedy = "or clear its Original and Follows Original and enter its loads and duty."
        if original is None:
            raise InputError(f"{axis.Label} is a linked copy of an axis that is missing. Restore that, {remedy}")
        theirs = guideway_of(original)
        copy = copy_of(original, theirs, axis, last.guideway)
        if copy is None:
            raise InputError(
                f"The bushings of {axis.Label} are no longer copies of those of {original.Label} in "
                f"{original.Document.Label}. List their copies, {remedy}"
            )
        if last.copy is not None:
            copy = Copy(copy.source, last.copy.scene, last.copy.matrix.multiply(copy.matrix))
        origins.append(Origin(original, theirs, copy))
        axis = original
    return origins


def copy_of(original: DocumentObject, theirs: Guideway, axis: DocumentObject, guideway: Guideway) -> Copy | None:
    """Return the transformation from the original's bushings to this axis's, or None if they are not copies."""
    return copy_between(scene_of(original.Document), theirs.bushings, scene_of(axis.Document), guideway.bushings)
