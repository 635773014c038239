"""A carriage plate that lies on its blocks or housings, covers them, and has their bolt holes."""

from __future__ import annotations

import FreeCAD as App
import Part as Shapes

from .. import kinds
from ..errors import InputError
from ..freecad_types import DocumentObject, Placement, Shape, Vector
from ..scene.saved_parts import part_of
from ..solids.primitives import SMALLEST, Z, about, drawable, pierced
from .base.properties import Property, assign, output
from .base.seat_properties import seen_from_parent_of
from .housing import spec_of
from .proxy import PlacedSolid
from .slide.mount import Mount, mount_of, needs_housing


class Plate(PlacedSolid):
    """This is a slide's carriage plate. Its origin is the middle of its underside, with X along the travel."""

    KIND = kinds.PLATE
    PROPERTIES = (
        Property("Mounts", "LinkListGlobal", "Plate", "The pillow blocks or housings, whose size and place it follows"),
        Property("Thickness", "Length", "Plate", "The check takes the plate as rigid, however thin it is", 10.0),
        output("Length", "Length", "Plate", "The length along the travel"),
        output("Width", "Length", "Plate", "The width across the travel"),
    )

    def rebuild(self, obj: DocumentObject) -> None:
        """Move the plate onto its blocks or housings, and build it with their bolt holes."""
        if not obj.Mounts:
            raise InputError(f"{obj.Label} lies on nothing. List its blocks or housings in Mounts.")
        mounts = [(_mount(held), seen_from_parent_of(obj, held)) for held in obj.Mounts]
        turn = mounts[0][1].Rotation.multiply(mounts[0][0].turn.inverted())

        def on_face(mount: Mount, place: Placement, x: float, z: float) -> Vector:
            return turn.inverted().multVec(place.multVec(App.Vector(x, mount.face_y, z)))

        box = App.BoundBox()
        for mount, place in mounts:
            for x in about(mount.width):
                for z in about(mount.length):
                    box.add(on_face(mount, place, x, z))
        if box.ZLength > SMALLEST:
            raise InputError(f"The mounting faces under {obj.Label} are not in one plane. Use one size throughout.")
        holes = [
            (mount.hole_diameter / 2, tuple(on_face(mount, place, *hole) - box.Center)[:2])
            for mount, place in mounts
            for hole in mount.holes
        ]
        assign(obj, Length=round(box.XLength, 6), Width=round(box.YLength, 6))
        obj.Placement = App.Placement(turn.multVec(box.Center), turn)
        thickness = drawable("The plate's thickness", obj.Thickness.Value)
        self.set_shape(obj, _holes_last(pierced(_rectangle(box.XLength, box.YLength), holes).extrude(Z * thickness)))


def _mount(obj: DocumentObject) -> Mount:
    kind = kinds.kind_of(obj)
    if kind == kinds.HOUSING:
        return mount_of(part_of(obj), spec_of(obj))
    if kind != kinds.BUSHING or needs_housing(part_of(obj)):
        raise InputError(f"A plate lies on pillow blocks or housings, and {obj.Label} is neither.")
    return mount_of(part_of(obj))


def _rectangle(length: float, width: float) -> Shape:
    corners = ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
    return Shapes.makePolygon([App.Vector(x * length / 2, y * width / 2, 0) for x, y in corners])


def _holes_last(solid: Shape) -> Shape:
    """Return the solid with its flat faces numbered first.

    Loads and joints refer to faces and edges by number, so those of the block must not depend on its holes.
    """
    return Shapes.Solid(Shapes.Shell(sorted(solid.Faces, key=lambda face: not isinstance(face.Surface, Shapes.Plane))))
