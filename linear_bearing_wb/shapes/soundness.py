"""Whether a shape encloses a volume that can be trusted, and what that volume is."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import Part

from ..calc.arrays import Array
from ..freecad_types import Shape, Vector
from .integrals import SMALL, integrals_of, solid_of

NOT_A_SOLID = "not_a_solid"
INVALID_SHAPE = "invalid_shape"
_FEW_FACES = 16


class MeasuredSolid(NamedTuple):
    """This is one solid of a shape, in the shape's frame."""

    solid: int  # its index in Shape.Solids; -1 for a closed shell that is in no solid
    volume: float
    center: Vector
    spread: Array  # the mean of r r' over it, about its centre


def measured_solids(shape: Shape) -> list[MeasuredSolid]:
    """Return the solids of a shape. One that repeats an earlier one in the same place is left out."""
    if shape.isNull():
        return []
    bodies = [*enumerate(shape.Solids), *((-1, solid_of(shell)) for shell in _loose_shells(shape) if shell.isClosed())]
    found: dict[tuple[float, ...], MeasuredSolid] = {}
    for index, solid in bodies:
        measured = MeasuredSolid(index, *integrals_of(solid))
        if measured.volume > 0:
            bounds = solid.BoundBox
            place = (measured.volume, *measured.center, bounds.XLength, bounds.YLength, bounds.ZLength)
            found.setdefault(tuple(round(value, 3) for value in place), measured)
    return list(found.values())


def fault_of(shape: Shape) -> tuple[str, str] | None:
    """Return a code and a message on why a shape cannot be weighed, or None if it can."""
    closed = [shell for shell in _loose_shells(shape) if shell.isClosed()]
    enclosing = sum(body.countElement("Face") for body in (*shape.Solids, *closed))
    remedy = "or enter it as an added mass."
    if not enclosing:
        return NOT_A_SOLID, f"is an open surface and has no volume. Make it a solid, {remedy}"
    if enclosing < shape.countElement("Face"):
        return NOT_A_SOLID, f"has surfaces that enclose no volume. Make them solid, {remedy}"
    if not all(_is_sound(solid) for solid in shape.Solids):
        return INVALID_SHAPE, f"has an invalid shape, so its volume may be wrong. Repair it, {remedy}"
    return None


def _loose_shells(shape: Shape) -> list[Shape]:
    if shape.ShapeType == "Shell":
        return [shape.Shells[0]]
    if shape.ShapeType != "Compound":
        return []
    return [shell for child in shape.childShapes() for shell in _loose_shells(child)]


def _is_sound(solid: Shape) -> bool:
    """Return whether the volume of a solid can be trusted.

    Importers put whole sub-assemblies into one solid, or turn one inside out. Both still weigh truly.
    """
    shells = solid.Shells
    # The kernel's own test takes a millisecond a face, and on a real part finds little that changes its volume.
    is_plain = solid.countElement("Face") <= _FEW_FACES and solid.BoundBox.DiagonalLength > SMALL
    if not is_plain and shells and all(map(_is_watertight, shells)):
        return True
    try:
        return solid.isValid() or (bool(shells) and all(s.isClosed() and Part.Solid(s).isValid() for s in shells))
    except (Part.OCCError, RuntimeError):
        return False


def _is_watertight(shell: Shape) -> bool:
    """Return whether the shell is closed, and all its faces agree on which side is outside."""
    uses = Counter((edge.hashCode(), edge.Orientation) for face in shell.Faces for edge in face.Edges)
    return bool(shell.isClosed()) and max(uses.values(), default=1) == 1
