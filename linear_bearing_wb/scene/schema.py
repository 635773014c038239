"""Whether the user works in inches."""

from __future__ import annotations

import FreeCAD as App


def is_imperial_schema() -> bool:
    """FreeCAD 1.0 gives each document a schema, and makes the active document's the current one."""
    return App.Units.Quantity("20 mm").getUserPreferred()[2] not in ("mm", "cm", "m")
