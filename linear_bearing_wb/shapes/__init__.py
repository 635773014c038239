"""Measures any Part.Shape, with no document: bodies, cylinders, boxes, contact and soundness."""
