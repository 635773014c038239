"""A closed triangle mesh as a solid of flat faces, so that it is weighed and tested for contact like any other."""

from __future__ import annotations

from functools import cached_property

import FreeCAD as App
import Part

from ..freecad_types import Shape, TriangleMesh
from .geometry import Geometry
from .integrals import solid_of

_FEW_TRIANGLES = 3000  # the kernel makes and measures about 3000 faces a second, so finer meshes are simplified
_SIMPLIFYING_ERROR = 0.05  # mm; well below the gap at which two parts count as touching
_VOLUME_ERROR = 0.002  # the share of its volume that simplifying may add to a body or take from it
_SAME_POINT = 1e-6  # mm


class MeshGeometry(Geometry):
    """This is the geometry of a mesh. Its solid is made only when it is first needed."""

    def __init__(self, mesh: TriangleMesh) -> None:
        self._mesh = _in_own_frame(mesh)
        self.is_closed = bool(self._mesh.CountFacets and self._mesh.isSolid())
        self.bounds = self._mesh.BoundBox if self._mesh.CountFacets else App.BoundBox(0, 0, 0, 0, 0, 0)
        self._measured = {}

    @cached_property
    def shape(self) -> Shape:
        """Return one solid with a shell for each body and cavity, or the loose faces of a mesh that is not closed."""
        mesh = self._mesh.copy()
        if mesh.hasNonUniformOrientedFacets():
            mesh.harmonizeNormals()
        if not self.is_closed:  # it has no mass, but it still joins the parts that it touches
            return _faces_of(_simplified(mesh))
        shells = [Part.Shell(_faces_of(_simplified(body)).Faces) for body in mesh.getSeparateComponents()]
        return solid_of(shells[0]) if len(shells) == 1 else Part.Solid(Part.Compound(shells))

    @property
    def volume(self) -> float:
        """Return the volume inside the mesh, in mm3."""
        return abs(float(self._mesh.Volume))

    def is_of(self, mesh: TriangleMesh) -> bool:
        """Return whether `mesh` still has this geometry, wherever it has been placed since."""
        return _figures_of(_in_own_frame(mesh)) == _figures_of(self._mesh)


def _in_own_frame(mesh: TriangleMesh) -> TriangleMesh:
    own = mesh.copy()
    own.Placement = App.Placement()
    return own


def _figures_of(mesh: TriangleMesh) -> tuple[object, ...]:
    return mesh.CountFacets, mesh.Area, mesh.Volume, str(mesh.BoundBox)


def _simplified(body: TriangleMesh) -> TriangleMesh:
    """Halve the triangles for as long as the body stays as closed as it was and keeps its volume."""
    volume = body.Volume
    while body.CountFacets > _FEW_TRIANGLES:
        fewer = body.copy()
        fewer.decimate(_SIMPLIFYING_ERROR, 0.5)
        is_faithful = fewer.isSolid() == body.isSolid() and abs(fewer.Volume - volume) <= _VOLUME_ERROR * abs(volume)
        if not is_faithful or fewer.CountFacets > 0.9 * body.CountFacets:
            break
        body = fewer
    return body


def _faces_of(body: TriangleMesh) -> Shape:
    faces = Part.Shape()
    faces.makeShapeFromMesh(body.Topology, _SAME_POINT, False)  # they share their edges, so need no sewing
    return faces
