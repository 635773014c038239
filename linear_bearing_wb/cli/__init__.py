"""The command line. It loads FreeCAD only for a command that reads a model."""

from __future__ import annotations

from .arguments import build_parser, needs_freecad
from .outcome import FAILED, OK, UNUSABLE, Outcome
from .program import main
from .setting_flags import numeric_settings

__all__ = ["FAILED", "OK", "SETTINGS", "UNUSABLE", "Outcome", "build_parser", "main", "needs_freecad"]
SETTINGS: dict[str, tuple[str, str]]


def __getattr__(name: str) -> dict[str, tuple[str, str]]:
    """Return `SETTINGS`, the unit and help text of each numeric flag.

    `SETTINGS` is read on first use, as importing the command line must need nothing but Python.
    """
    if name == "SETTINGS":
        return numeric_settings()
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
