"""The command line. It loads FreeCAD only for a command that reads a model."""

from .arguments import SETTINGS, build_parser, needs_freecad
from .outcome import FAILED, OK, UNUSABLE, Outcome
from .program import main

__all__ = ["FAILED", "OK", "SETTINGS", "UNUSABLE", "Outcome", "build_parser", "main", "needs_freecad"]
