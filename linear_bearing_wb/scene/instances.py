"""One occurrence of a part in the machine, and what can be wrong with it."""

from __future__ import annotations

from dataclasses import dataclass, field

import FreeCAD as App
import Part

from ..freecad_types import DocumentObject, Matrix, Placement, Shape
from ..shapes.boxes import Box
from ..shapes.geometry import Geometry, placed_at

MISSING_LINK = "missing_link"
FUSED_PARTS = "fused_parts"
MESH = "mesh"
NO_SHAPE = "no_shape"
OBJECT_IN_ERROR = "object_in_error"
DUPLICATE = "duplicate_part"
SCALED_PART = "scaled_part"
SOURCE_GONE = "adopted_source_gone"


@dataclass(frozen=True, eq=False)
class Instance:
    """This is one occurrence of a part in the machine. It stays the same Python object until the part changes."""

    key: str
    name: str
    subname: str
    path: tuple[DocumentObject, ...] = field(repr=False)  # from the root to the source, through links and their targets
    kind: str | None
    placement: Placement = field(repr=False)  # local_shape -> world; always rigid
    geometry: Geometry = field(repr=False)
    box: Box = field(repr=False)
    visible: bool = True
    mirrored: bool = False  # mirroring and scale are already applied to local_shape
    scaled: bool = False
    host: Instance | None = None  # the user's geometry that an adopted part stands for

    @property
    def root(self) -> DocumentObject:
        """Return the top-level object through which this occurrence is reached."""
        return self.path[0]

    @property
    def source(self) -> DocumentObject:
        """Return the object that owns the geometry and the properties."""
        return self.path[-1]

    @property
    def local_shape(self) -> Shape:
        """Return the shape in its own coordinates.

        All copies share it, so do not change it. An adopted part's is null.
        """
        return self.geometry.shape

    def world_shape(self) -> Shape:
        """Return the shape at its place in the world."""
        return Part.Shape() if self.local_shape.isNull() else placed_at(self.local_shape, self.placement)


@dataclass(frozen=True)
class SceneProblem:
    """This describes something in the document that cannot be read as a valid part."""

    code: str
    name: str
    message: str
    key: str
    path: tuple[DocumentObject, ...] = field(repr=False)


def split_rigid(matrix: Matrix) -> tuple[Placement, Matrix | None]:
    """Return a placement and what is left of `matrix` (scale, mirroring), or None if nothing is.

    The placement keeps the directions of Z and Y, so a mirrored part has its X reversed.
    """
    a = matrix.A
    squares = sum(value * value for value in a[0:3] + a[4:7] + a[8:11])
    if abs(squares - 3) < 1e-9 and abs(matrix.determinant() - 1) < 1e-9:  # true of rotations alone
        return App.Placement(matrix), None
    y, z = App.Vector(a[1], a[5], a[9]), App.Vector(a[2], a[6], a[10])
    placement = App.Placement(App.Vector(a[3], a[7], a[11]), App.Rotation(y.cross(z), y, z, "ZYX"))
    return placement, placement.inverse().toMatrix().multiply(matrix)
