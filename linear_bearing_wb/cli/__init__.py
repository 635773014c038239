"""The command line. It loads FreeCAD only for a command that reads a model."""

from .program import build_parser, main, needs_freecad

__all__ = ["build_parser", "main", "needs_freecad"]
