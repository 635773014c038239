"""Names for FreeCAD's and Qt's values. Their published stubs give too many false errors, so each checks as Any."""

from __future__ import annotations

from typing import Any

Document = Any
DocumentObject = Any
ViewObject = Any
Shape = Any  # Part.Shape, and so a solid, shell, face or edge
Surface = Any  # a face's geometry, such as Part.Cylinder
TriangleMesh = Any  # Mesh.Mesh
Vector = Any
Rotation = Any
Placement = Any
Matrix = Any
BoundBox = Any
Quantity = Any
Parameters = Any  # a group of preferences

View = Any  # a 3D view
Node = Any  # of the 3D view's scene graph
Widget = Any
Event = Any
Image = Any
Painter = Any
Rectangle = Any
Font = Any  # or its metrics

UserValue = Any  # as a caller or a file gave it, before it is checked
Json = Any
