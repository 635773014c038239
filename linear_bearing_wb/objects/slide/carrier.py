"""The face of another axis's carriage that a new slide is stacked on."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Iterator

import FreeCAD as App
import Part as Shapes

from ... import kinds
from ...axes.guideway import guideway_of
from ...axes.reader import read_axis
from ...axes.stacking import axes_of
from ...calc.model import Vec
from ...errors import InputError
from ...freecad_types import BoundBox, Document, DocumentObject, Rotation, Shape, UserValue, Vector
from ...scene.bodies import is_among, whole_key
from ...scene.instances import Instance
from ...scene.members import as_references
from ...scene.scene import scene_of
from ...shapes.boxes import Box
from ...shapes.lines import as_tuple
from ...shapes.oriented_box import surface_of
from ..base.properties import chosen

ACROSS, ALONG = DIRECTIONS = ("across", "along")
_SQUARE = 0.02  # the sine of the angle by which a face may lean along the travel
_ABOVE = 0.5  # mm: a face with another solid this far above its middle is covered


@dataclass(frozen=True)
class CarrierFace:
    """This is a flat face of a carriage, in world coordinates."""

    axis: DocumentObject
    face: Shape
    normal: Vector  # away from the carriage
    travel: Vector  # of the carriage, as far as it lies in the face
    gravity: Vec  # m/s2

    @property
    def centre(self) -> Vector:
        """Return the middle of the face's outline."""
        return Shapes.Face(self.face.OuterWire).CenterOfMass

    def turn(self, direction: str) -> Rotation:
        """Return the rotation of a slide that stands on the face, and travels "across" or "along" the carriage."""
        along = (
            self.normal.cross(self.travel) if chosen("The direction", direction, DIRECTIONS) == ACROSS else self.travel
        )
        return App.Rotation(along, self.normal.cross(along), self.normal, "ZXY")

    def extent(self, turn: Rotation) -> BoundBox:
        """Return the face's box in the directions of a slide that is so turned."""
        face = Shapes.Compound([self.face])
        face.Placement = App.Placement(App.Vector(), turn.inverted())
        return face.BoundBox


def carrier_of(doc: Document, obj: DocumentObject, subname: str = "") -> DocumentObject | None:
    """Return the axis that is picked, or on whose carriage the picked parts move. None if there is none."""
    picked = obj.getSubObject(subname, retType=1) if subname else obj
    if picked is not None and kinds.kind_of(picked) == kinds.AXIS:
        return picked
    parts = scene_of(doc).under(obj, subname)
    keys = {axis: {whole_key((each.host or each).key) for each in guideway_of(axis).moving} for axis in axes_of(doc)}
    holders = [axis for axis in keys if parts and all(is_among(part.host or part, keys[axis]) for part in parts)]
    # A carriage may list the whole of the axis that it carries, so the smallest one is meant.
    return min(holders, key=lambda axis: len(keys[axis]), default=None)


def carrier_face(doc: Document, on: UserValue) -> CarrierFace:
    """Return the face to stack on: the one that `on` names, or else the largest free one of its carriage.

    `on` is an axis, a part of its carriage, or an (object, subname) pair. Raises InputError for anything else.
    """
    references = as_references(doc, on)
    axis = carrier_of(doc, *references[0]) if len(references) == 1 else None
    if axis is None:
        raise InputError("A slide can be stacked on one axis, or on a part of its carriage. Make that axis first.")
    result = read_axis(axis).result
    if result.model is None:
        raise InputError(
            f"Nothing can be stacked on {axis.Label} until it can be checked: {result.findings[0].message}"
        )
    frame = result.model.frame
    travel, gravity = App.Vector(*frame.x), App.Vector(*frame.world_vector(result.model.gravity))
    guides = App.Vector(*frame.world_point(result.model.centroid))
    face = _picked_face(doc, *references[0]) or _largest_free_face(axis, guides, travel, gravity)
    normal = _normal_of(face)
    in_face = travel - normal * travel.dot(normal)
    if in_face.Length < _SQUARE:  # the carriage's end, on which every direction is across the travel
        in_face = App.Vector(*frame.z)
    return CarrierFace(axis, face, normal, in_face.normalize(), as_tuple(gravity))


def _normal_of(face: Shape) -> Vector:
    return face.normalAt(*face.ParameterRange[::2])


def _picked_face(doc: Document, obj: DocumentObject, subname: str) -> Shape | None:
    if not subname.rpartition(".")[2].startswith("Face"):
        return None
    leaves = scene_of(doc).tree.picked(obj, subname)
    whole = scene_of(doc).by_key.get(leaves[0].key) if leaves else None
    number = int(subname.rpartition("Face")[2] or 0)
    faces = [] if whole is None else whole.world_shape().Faces
    if not 0 < number <= len(faces):
        raise InputError(f"{obj.Label} has no {subname}.")
    return faces[number - 1] if isinstance(surface_of(faces[number - 1]), Shapes.Plane) else None


def _largest_free_face(axis: DocumentObject, guides: Vector, travel: Vector, gravity: Vector) -> Shape:
    """Return the carriage's largest flat face with nothing on it. Of two equal ones, return the upper."""
    moving = [part for part in guideway_of(axis).moving if part.host is None]
    free = list(_free_faces(moving, guides, travel))
    if not free:
        raise InputError(
            f"The carriage of {axis.Label} has no free flat face to stack on. Select one, or draw a plate."
        )
    return max(free, key=lambda face: (round(Shapes.Face(face.OuterWire).Area), -_normal_of(face).dot(gravity)))


def _free_faces(moving: list[Instance], guides: Vector, travel: Vector) -> Iterator[Shape]:
    """Yield the flat faces that run along the travel, look away from the guides, and have nothing on their middle."""
    for part in moving:
        for face in part.world_shape().Faces:
            if not isinstance(surface_of(face), Shapes.Plane):
                continue
            normal, middle = _normal_of(face), face.BoundBox.Center
            if abs(normal.dot(travel)) < _SQUARE and normal.dot(middle - guides) > 0:
                above = middle + normal * _ABOVE
                others = (each for each in moving if each is not part and each.box.overlaps(Box.around(above)))
                if not any(solid.isInside(above, 1e-3, True) for each in others for solid in each.world_shape().Solids):
                    yield face
