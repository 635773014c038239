"""Our own parts, as they count for a bill of materials."""

from __future__ import annotations

from .instances import Instance
from .roles import PART_KINDS
from .scene import Scene


def machine_parts(scene: Scene) -> list[Instance]:
    """Return every bushing, shaft, support and housing: one for each copy, and none for a mere template."""
    return [instance for kind in PART_KINDS for instance in scene.of_kind(kind)]
