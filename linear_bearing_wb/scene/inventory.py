"""Lists the workbench's own parts for a bill of materials."""

from __future__ import annotations

from .instances import Instance
from .originals import is_assembly
from .roles import PART_KINDS
from .scene import Scene


def machine_parts(scene: Scene) -> list[Instance]:
    """Return every bushing, shaft, support and housing: one for each copy, and none for a mere template."""
    return [instance for kind in PART_KINDS for instance in scene.of_kind(kind)]


def visible_templates(scene: Scene) -> list[Instance]:
    """Return the workbench's parts that are visible, but are not counted because they only serve as originals.

    Those that lie under a copy or serve an Assembly are as the user expects, and are left out.
    """
    spare = [part for part in scene.templates if part.visible and part.kind in PART_KINDS]
    return [
        part
        for part in spare
        if not any(is_assembly(obj) for node in scene.tree.nodes_of(part.source) for obj in node.path)
    ]
