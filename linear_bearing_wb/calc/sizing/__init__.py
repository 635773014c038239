"""Finds the parts, spans and spacings that meet an axis's requirements."""
