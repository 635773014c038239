"""Whether a shape encloses a volume that can be trusted, and what that volume is."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import FreeCAD as App
import Part

from ..freecad_types import BoundBox, Shape, Vector
from .oriented_box import surface_of

NOT_A_SOLID = "not_a_solid"
INVALID_SHAPE = "invalid_shape"
_SMALL = 35.0  # mm across the box
_FEW_FACES = 16


class Lump(NamedTuple):
    """One solid of a shape, in the shape's frame."""

    solid: int  # its index in Shape.Solids; -1 for a closed shell that is in no solid
    volume: float
    center: Vector


def lumps_of(shape: Shape) -> list[Lump]:
    """Return the solids of a shape. One that repeats an earlier one in the same place is left out."""
    if shape.isNull():
        return []
    bodies = [
        *enumerate(shape.Solids),
        *((-1, Part.Solid(shell)) for shell in _loose_shells(shape) if shell.isClosed()),
    ]
    lumps: dict[tuple[float, ...], Lump] = {}
    for index, solid in bodies:
        volume, centre = _measure(solid)
        if volume > 0:
            bounds = solid.BoundBox
            place = (volume, *centre, bounds.XLength, bounds.YLength, bounds.ZLength)
            lumps.setdefault(tuple(round(value, 3) for value in place), Lump(index, volume, centre))
    return list(lumps.values())


def fault_of(shape: Shape) -> tuple[str, str] | None:
    """Return the code and the words for what keeps a shape from being weighed, if anything does."""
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
    """Importers put whole sub-assemblies into one solid, or turn one inside out. Both still weigh truly."""
    shells = solid.Shells
    # The kernel's own test takes a millisecond a face, and on a real part finds little that changes its volume.
    is_plain = solid.countElement("Face") <= _FEW_FACES and solid.BoundBox.DiagonalLength > _SMALL
    if not is_plain and shells and all(map(_is_watertight, shells)):
        return True
    try:
        return solid.isValid() or (bool(shells) and all(s.isClosed() and Part.Solid(s).isValid() for s in shells))
    except (Part.OCCError, RuntimeError):
        return False


def _is_watertight(shell: Shape) -> bool:
    """It is closed, and its faces agree on which side is out: they run opposite ways along each shared edge."""
    uses = Counter((edge.hashCode(), edge.Orientation) for face in shell.Faces for edge in face.Edges)
    return bool(shell.isClosed()) and max(uses.values(), default=1) == 1


def _centre(solid: Shape) -> Vector:
    """A small spring or threaded screw takes longer to integrate than the rest of the machine. Its box will do."""
    bounds = solid.BoundBox
    if bounds.DiagonalLength <= _SMALL and sum(isinstance(surface_of(f), Part.BSplineSurface) for f in solid.Faces) > 6:
        return bounds.Center
    return solid.CenterOfMass


def _measure(solid: Shape) -> tuple[float, Vector]:
    if solid.countElement("Shell") <= 1:
        volume = abs(solid.Volume)
        return volume, _centre(solid) if volume > 0 else App.Vector()
    # A shell is a cavity only if it faces the other way from a larger one around it.
    shells = sorted(((shell.Volume, shell) for shell in solid.Shells), key=lambda pair: -abs(pair[0]))
    total, moment = 0.0, App.Vector()
    around: list[tuple[float, BoundBox]] = []
    for signed, shell in shells:
        if signed == 0:
            continue
        bounds = shell.BoundBox
        is_cavity = any(outer * signed < 0 and box.isInside(bounds) for outer, box in around)
        if not is_cavity:
            around.append((signed, bounds))
        volume = -abs(signed) if is_cavity else abs(signed)
        total += volume
        moment += Part.Solid(shell).CenterOfMass * volume
    return total, moment / total if total > 0 else App.Vector()
