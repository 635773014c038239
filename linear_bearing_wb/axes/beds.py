"""The beds and base plates that New slide builds under an axis's guides."""

from __future__ import annotations

from typing import Sequence

from .. import kinds
from ..report.bom.rows import SUPPORT, Article, Item
from ..scene.instances import Instance
from ..scene.masses import weigh
from ..scene.scene import Scene
from ..shapes.touching import LEAST_GAP


def beds_under(scene: Scene, supports: Sequence[Instance]) -> list[Instance]:
    """Return the beds and base plates that these rails or supports lie on. Of a linked one, only the copy there."""
    return [
        bed
        for bed in scene.of_kind(kinds.BED)
        if any(each.source in bed.source.Supports and bed.box.grown(LEAST_GAP).overlaps(each.box) for each in supports)
    ]


def bed_items(scene: Scene) -> list[Item]:
    """Return each bed and base plate as a thing to order, with the length that it is cut to."""
    return [Item(_article(scene, bed), bed.name, bed.key) for bed in scene.of_kind(kinds.BED)]


def _article(scene: Scene, bed: Instance) -> Article:
    obj, bounds = bed.source, bed.geometry.bounds
    name = f"Bed {obj.Section}" if obj.Section else "Base plate"
    if not obj.isValid():
        return Article(SUPPORT, name, notes=(f"{bed.name}: {obj.getStatusString()}",), is_in_error=True)
    sizes = [round(size, 2) for size in (bounds.XLength, bounds.YLength, bounds.ZLength)]
    figures = tuple(zip(("width_mm", "height_mm", "length_mm"), sizes))
    kg = weigh(scene, bed).kg
    return Article(SUPPORT, name, "{:g} x {:g} mm, {:g} mm long".format(*sizes), figures, kg and round(kg, 6))
