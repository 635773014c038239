"""Fit a part that sizing found: bushings, shafts and supports change together."""

from __future__ import annotations

from typing import Any

from ..axes.guideway import guideway_of
from ..axes.reader import read_axis
from ..axes.stacking import axes_of
from ..calc.sizing.search import Candidate, with_part
from ..errors import InputError
from ..kinds import BUSHING, HOUSING, POCKET, kind_of
from ..parts.part import Part
from ..scene.custom_part import is_custom
from ..scene.saved_parts import part_for_kind, part_of
from ..scene.scene import scene_of
from .axis import require_axis
from .base.catalogue_part import carry
from .base.properties import assign
from .base.undo import transaction
from .slide.refit import slide_of


def apply_size(axis: Any, choice: Candidate | str) -> None:
    """Swap in a part from `size`, or one by name, as one undo step."""
    doc = require_axis(axis).Document
    part = choice.data if isinstance(choice, Candidate) else part_for_kind(choice, BUSHING)
    result = read_axis(axis).result
    if result.model is None:
        raise InputError(f"{axis.Label} cannot be resized: {result.findings[0].message}")
    slide = slide_of(axis)
    before, after = result.model, (slide.with_part if slide else with_part)(result.model, part)
    scene = scene_of(doc)
    parts = {new.key: new.part for old, new in zip(before.bushings, after.bushings) if old.part != new.part}
    shafts = {new.key: new for old, new in zip(before.shafts, after.shafts) if old.diameter != new.diameter}
    for old, new in zip(before.shafts, after.shafts):
        parts.update({s.key: s.part for was, s in zip(old.supports, new.supports) if s.part and s.part != was.part})
    changed = {key: scene.by_key[key] for key in (*parts, *shafts)}
    _require_changeable(axis, list(changed.values()), bool(shafts))
    if not slide:
        _require_same_seats([changed[bushing.key] for bushing in after.bushings if bushing.key in changed], part)

    with transaction(doc, "Resize axis"):
        for key, new_part in parts.items():
            source = changed[key].source
            carry(source, new_part)
            if source.LinearBearingType == BUSHING:
                assign(source, BallDiameter=0.0, BallsPerRow=0)
        for key, shaft in shafts.items():
            assign(changed[key].source, Diameter=shaft.diameter, Bore=shaft.bore)
        if slide:
            slide.refit(after)
        doc.recompute()


def _require_changeable(axis: Any, instances: list[Any], changes_diameter: bool) -> None:
    for instance in instances:
        source = instance.source
        if is_custom(source):
            raise InputError(f"{instance.name} is a custom bearing. Replace it with a catalogue part first.")
        if instance.host is not None and changes_diameter:
            raise InputError(
                f"{instance.name} is your own geometry, which is never changed. Redraw it in the new size."
            )
        if source.Document != axis.Document:
            raise InputError(f"{instance.name} is linked from {source.Document.Label}. Change it in that document.")
        if any(path.lstrip(".") in ("PartNumber", "Diameter") for path, _ in source.ExpressionEngine):
            raise InputError(f"The size of {instance.name} is set by an expression. Change what that refers to.")
    keys, sources = {instance.key for instance in instances}, [instance.source for instance in instances]
    for other in axes_of(axis.Document):
        way = guideway_of(other)
        for instance in (*way.bushings, *way.shafts, *way.supports):
            if instance.source in sources and instance.key not in keys:
                raise InputError(
                    f"{instance.source.Label} is also linked into {other.Label}, which would change with it. "
                    "Give each axis its own parts."
                )


def _require_same_seats(bushings: list[Any], part: Part) -> None:
    """A housing or pocket follows a change of size, but not one of style."""
    for bushing in bushings:
        old = part_of(bushing.source)
        for seat in bushing.source.InList:
            if kind_of(seat) in (HOUSING, POCKET) and (old.style, old.is_open) != (part.style, part.is_open):
                raise InputError(
                    f"{seat.Label} is made for {old.name}, and {part.name} is mounted another way. "
                    "Choose a part of the same style, or delete that seat first."
                )
