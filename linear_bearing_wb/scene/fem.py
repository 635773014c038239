"""Where a picked face, edge or vertex is in the machine, and the forces that FEM constraints put on them."""

from __future__ import annotations

import FreeCAD as App
import Part

from ..errors import InputError, finite
from ..freecad_types import Document, DocumentObject, Matrix, Shape, Vector
from ..shapes.soundness import measured_solids
from .roles import references
from .scene import Scene

_MILLINEWTONS = 1000.0  # FreeCAD's own unit of force, to the newton


def fem_forces(doc: Document) -> list[DocumentObject]:
    """Return the document's FEM force constraints."""
    return [obj for obj in doc.Objects if obj.isDerivedFrom("Fem::ConstraintForce")]


def read_force(scene: Scene, constraint: DocumentObject) -> list[tuple[Vector, Vector]]:
    """Return (force in N, point) in the world for each reference, shared by area or length as FEM's solvers do."""
    if not isinstance(constraint, App.DocumentObject) or not constraint.isDerivedFrom("Fem::ConstraintForce"):
        raise InputError(f"{getattr(constraint, 'Label', repr(constraint))} is not an FEM force constraint.")
    if getattr(constraint, "Suppressed", False):
        return []
    picks = references(constraint.References)
    if not picks:
        raise InputError(f"{constraint.Label} acts on nothing. Give it a face, an edge or a vertex.")
    force = constraint.Force  # a bare number of newtons before 1.0
    newtons = finite(
        f"The force of {constraint.Label}", force if isinstance(force, float) else force.Value / _MILLINEWTONS
    )
    total = _direction(scene, constraint, picks[0]) * (-newtons if constraint.Reversed else newtons)
    elements = [_element(scene, *pick) for pick in picks]
    sizes = [shape.Area or shape.Length or 1.0 for shape, _ in elements]
    return [
        (total * (size / sum(sizes)), matrix.multVec(_center(shape))) for size, (shape, matrix) in zip(sizes, elements)
    ]


def locate(scene: Scene, obj: DocumentObject, subname: str = "") -> Vector:
    """Return the world centre of a picked face, edge, vertex or whole part."""
    shape, matrix = _element(scene, obj, subname)
    return matrix.multVec(_center(shape))


def face_normal(scene: Scene, obj: DocumentObject, subname: str) -> Vector | None:
    """Return the outward world normal in the middle of a picked face, or None if it is not a face."""
    shape, matrix = _element(scene, obj, subname)
    if shape.ShapeType != "Face":
        return None
    u0, u1, v0, v1 = shape.ParameterRange
    return _turned(matrix, shape.normalAt((u0 + u1) / 2, (v0 + v1) / 2))


def _element(scene: Scene, obj: DocumentObject, subname: str) -> tuple[Shape, Matrix]:
    """Return the picked shape in the frame of `obj`, and that frame in the world."""
    try:
        shape = Part.getShape(obj, subname, needSubElement=True, transform=False)
    except (Part.OCCError, App.Base.FreeCADError, ValueError, IndexError):
        shape = Part.Shape()
    if shape.isNull():
        raise InputError(f"{obj.Label} has no {subname.rstrip('.') or 'shape'}. Pick the place again.")
    return shape, _frame(scene, obj)


def _frame(scene: Scene, obj: DocumentObject) -> Matrix:
    own = App.Matrix()
    while obj is not None:
        frames = scene.frames_of(obj)
        if len(frames) > 1:
            raise InputError(f"{obj.Label} is in the machine {len(frames)} times. Pick the place on one of its copies.")
        if frames:
            return frames[0].multiply(own)
        own = obj.Placement.toMatrix().multiply(own)  # a feature of a Body, a datum, or an operand
        systems = (user for user in obj.InList if obj in getattr(user, "OriginFeatures", ()))
        placed = [system for system in systems if not system.isDerivedFrom("App::Origin")]  # from FreeCAD 1.1 on
        obj = placed[0] if placed else obj.getParentGeoFeatureGroup()
    return own


def _center(shape: Shape) -> Vector:
    if shape.ShapeType == "Vertex":
        return shape.Point
    if shape.ShapeType in ("Edge", "Wire", "Face"):
        return shape.CenterOfMass
    solids = measured_solids(shape)
    if not solids:
        return shape.BoundBox.Center
    return sum((solid.center * solid.volume for solid in solids), App.Vector()) / sum(solid.volume for solid in solids)


def _turned(matrix: Matrix, direction: Vector) -> Vector:
    return (matrix.multVec(direction) - matrix.multVec(App.Vector())).normalize()


def datum_direction(obj: DocumentObject) -> Vector:
    """Return the direction of a datum line, or the normal of a datum plane, in its own coordinate system.

    FreeCAD 1.1's Part::DatumLine is also an App::Line, but runs along Z where the others run along X.
    """
    is_origin_axis = obj.isDerivedFrom("App::Line") and not obj.isDerivedFrom("Part::DatumLine")
    return App.Vector(1, 0, 0) if is_origin_axis else App.Vector(0, 0, 1)


def _direction(scene: Scene, constraint: DocumentObject, first: tuple[DocumentObject, str]) -> Vector:
    """Return the direction of an FEM force in the world, as a unit vector.

    The constraint's own DirectionVector leaves out the containers and is not updated when the part turns.
    """
    for obj, subname in references(constraint.Direction):
        inner = obj.getSubObject(subname, retType=1) if subname.endswith(".") else None
        if inner is not None and inner.isDerivedFrom("App::GeoFeature") and not inner.isDerivedFrom("Part::Feature"):
            obj = inner  # FreeCAD 1.1 names an axis or plane by way of its coordinate system
        if obj.isDerivedFrom("App::Line") or obj.isDerivedFrom("App::Plane"):
            return _turned(_frame(scene, obj), datum_direction(obj))
        if obj.isDerivedFrom("Part::Datum"):
            return _turned(_frame(scene, obj), App.Vector(0, 0, 1))
        shape, matrix = _element(scene, obj, subname)
        if shape.ShapeType == "Edge" and isinstance(shape.Curve, Part.Line):
            return _turned(matrix, shape.Curve.Direction)
        if shape.ShapeType == "Face" and isinstance(shape.Surface, Part.Plane):
            return _turned(matrix, shape.Surface.Axis)
        raise InputError(f"The direction of {constraint.Label} must be a straight edge or a flat face.")
    normal = face_normal(scene, *first)
    return App.Vector(constraint.NormalDirection) if normal is None else normal
