"""Whether the user works in inches."""

from __future__ import annotations

import FreeCAD as App


def is_imperial_schema() -> bool:
    """Return whether FreeCAD shows lengths in inches or feet. From FreeCAD 1.0 on, the active document decides."""
    return App.Units.Quantity("20 mm").getUserPreferred()[2] not in ("mm", "cm", "m")
