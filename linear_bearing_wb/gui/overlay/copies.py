"""Copies of the machine's parts for the 3D view, to be drawn in other colours or places."""

from __future__ import annotations

import MeshPart
from pivy import coin

from ...freecad_types import Node, Shape
from ...scene.instances import Instance
from . import nodes

EDGES = "#191919"
MOST_EDGES = 400  # more only blacken a part, and take long


def copy_of(part: Instance, material: Node) -> Node:
    """Return a node that draws a part at its place in this material."""
    return nodes.group(nodes.placed(part.placement), material, part.geometry.measure(drawn))


def drawn(shape: Shape) -> Node:
    """Return a node with a shape's triangles and edges."""
    if shape.isNull() or not shape.countElement("Face"):
        return nodes.group()
    size = shape.BoundBox.DiagonalLength
    # A copy, since a mesh would change the original's bounding box. Shape.tessellate is thirty times slower on screws.
    mesh = MeshPart.meshFromShape(Shape=shape.copy(False), LinearDeflection=size / 300, AngularDeflection=0.5)
    points, triangles = mesh.Topology
    faces = coin.SoIndexedFaceSet()
    faces.coordIndex.setValues(0, 4 * len(triangles), [i for triangle in triangles for i in (*triangle, -1)])
    hints = nodes.made(coin.SoShapeHints, creaseAngle=0.7, vertexOrdering=coin.SoShapeHints.COUNTERCLOCKWISE)
    surface = nodes.group(coin.SoPolygonOffset(), hints, nodes.coordinates(points), faces)
    edges = shape.Edges if shape.countElement("Edge") <= MOST_EDGES else []
    paths = [edge.discretize(Angular=0.3, Curvature=size / 100) for edge in edges if not edge.Degenerated]
    unlit = nodes.made(coin.SoLightModel, model=coin.SoLightModel.BASE_COLOR)
    return nodes.group(surface, nodes.unpickable(), unlit, *([nodes.lines(paths, EDGES, 1)] if paths else []))
