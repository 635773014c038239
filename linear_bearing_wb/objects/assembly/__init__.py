"""Axes in an Assembly (FreeCAD 1.0 on), where a carriage can be dragged."""
