"""Take a shape apart into its bodies. Importers put whole sub-assemblies into one compound, or even one solid."""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property

import numpy as np
import Part

from ..freecad_types import BoundBox, Shape
from .boxes import Box
from .geometry import Geometry
from .integrals import solid_of


class PieceGeometry(Geometry):
    """This is one body of a shape, in that shape's frame. Its solid is made when it is first needed."""

    def __init__(self, drawn: Shape, bounds: BoundBox, shells: tuple[int, ...], solid: int = -1) -> None:
        self.drawn, self.bounds = drawn, bounds  # `drawn` is a solid, a shell or a compound, as it was found
        self.shells = shells  # its indices in the whole's Shells
        self.solid = solid  # its index in the whole's Solids, if it is all of one
        self._measured = {}

    @cached_property
    def shape(self) -> Shape:
        """Return the body as a solid, if its shells are closed, at its place in the whole shape."""
        body = self.drawn
        if self.shells and not body.countElement("Solid") and all(shell.isClosed() for shell in body.Shells):
            if len(self.shells) == 1 and _plainly_faces_outward(body.Shells[0], self.bounds):
                body = solid_of(body.Shells[0])
            else:
                with suppress(Part.OCCError):  # it is then weighed, or reported, as the shells that it is
                    body = Part.Solid(body)
        return Part.Compound([body])  # keeps the place that the body has in the whole


def pieces_of(shape: Shape) -> list[PieceGeometry]:
    """Return the bodies of a shape, or nothing if it is one body. Open shells and loose faces form the last one."""
    if shape.isNull() or shape.countElement("Shell") < 2:
        return []
    shells = shape.Shells
    numbers: dict[int, list[int]] = {}
    for number, shell in enumerate(shells):
        numbers.setdefault(shell.hashCode(), []).append(number)
    pieces, left = [], set(range(len(shells)))
    for index, solid in enumerate(shape.Solids):
        own = [n for shell in solid.Shells for n in numbers[shell.hashCode()] if n in left and shells[n].isSame(shell)]
        left -= set(own)
        pieces += _of_solid(solid, index, {number: shells[number] for number in own})
    closed = [number for number in sorted(left) if shells[number].isClosed()]
    pieces += [PieceGeometry(shells[number], shells[number].BoundBox, (number,)) for number in closed]
    opened = tuple(sorted(left.difference(closed)))
    surfaces = [*(shells[number] for number in opened), *_loose_faces(shape)]
    if surfaces:
        rest = Part.Compound(surfaces)
        pieces.append(PieceGeometry(rest, rest.BoundBox, opened))
    return pieces if len(pieces) > 1 else []


def _loose_faces(shape: Shape) -> list[Shape]:
    if shape.ShapeType == "Compound":
        return [face for child in shape.childShapes() for face in _loose_faces(child)]
    return [shape] if shape.ShapeType == "Face" else []


def _of_solid(solid: Shape, index: int, shells: dict[int, Shape]) -> list[PieceGeometry]:
    if len(shells) < 2:
        return [PieceGeometry(solid, solid.BoundBox, tuple(shells), index)] if shells else []
    bounds = {number: shell.BoundBox for number, shell in shells.items()}
    groups = _with_their_cavities(shells, bounds)
    if len(groups) == 1:
        return [PieceGeometry(solid, solid.BoundBox, tuple(shells), index)]
    return [
        PieceGeometry(Part.Compound([shells[n] for n in group]), bounds[group[0]], tuple(group)) for group in groups
    ]


def _with_their_cavities(shells: dict[int, Shape], bounds: dict[int, BoundBox]) -> list[list[int]]:
    """Group the shells into bodies, each with its cavities.

    A shell is a cavity only if it faces the other way from a larger one around it.
    """
    numbers = list(shells)
    boxes = np.array([Box.of(bounds[number]) for number in numbers])
    sizes = (boxes[:, 3:] - boxes[:, :3]).prod(axis=1)
    groups = {number: [number] for number in numbers}
    outward: dict[int, bool] = {}

    def faces_out(number: int) -> bool:
        if number not in outward:
            plainly = _plainly_faces_outward(shells[number], bounds[number])
            outward[number] = shells[number].Volume >= 0 if plainly is None else plainly
        return outward[number]

    for i in np.argsort(-sizes):
        around = np.flatnonzero((boxes[:, :3] < boxes[i, :3]).all(axis=1) & (boxes[:, 3:] > boxes[i, 3:]).all(axis=1))
        hosts = [numbers[j] for j in around[np.argsort(sizes[around])] if numbers[j] in groups]
        if hosts and not faces_out(numbers[i]):
            host = next((number for number in hosts if faces_out(number)), None)
            if host is not None:
                groups[host] += groups.pop(numbers[i])
    return list(groups.values())


def _plainly_faces_outward(shell: Shape, bounds: BoundBox) -> bool | None:
    """Return whether a shell faces outward, judged by a flat face on its box, or None if it has no such face."""
    for face in shell.Faces:
        box = face.BoundBox
        for i, (thickness, at) in enumerate(zip((box.XLength, box.YLength, box.ZLength), box.Center)):
            outside = at - bounds.Center[i]
            if thickness < 1e-4 and abs(outside) > (bounds.XLength, bounds.YLength, bounds.ZLength)[i] / 2 - 1e-4:
                u0, u1, v0, v1 = face.ParameterRange
                return bool(face.normalAt((u0 + u1) / 2, (v0 + v1) / 2)[i] * outside > 0)
    return None
