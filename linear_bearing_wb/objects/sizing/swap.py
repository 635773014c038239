"""Which objects of an axis another part changes, and whether they may be changed."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Sequence

import FreeCAD as App

from ... import kinds
from ...axes.guideway import Guideway, guideway_of
from ...axes.reader import read_axis
from ...axes.stacking import axes_of
from ...calc.model import AxisModel
from ...calc.sizing.fitting import with_part
from ...errors import InputError
from ...freecad_types import DocumentObject, Vector
from ...parts.part import RAIL, Part
from ...scene.custom_part import is_custom
from ...scene.instances import Instance
from ...scene.saved_parts import part_of
from ...scene.scene import scene_of
from ..base.catalogue_part import carry
from ..base.properties import assign
from ..following import leader_of
from ..slide.pieces import Piece
from ..slide.refit import Slide, slide_of

_SIZES = ("PartNumber", "Diameter")


@dataclass(frozen=True)
class Swap:
    axis: DocumentObject
    way: Guideway
    part: Part
    before: AxisModel
    after: AxisModel
    slide: Slide | None
    shift: Vector  # of a whole slide

    @property
    def pairs(self) -> list[tuple[Instance | None, Piece | None]]:
        """What each bushing, shaft, support and rail becomes. Outside a slide, each stays where it is."""
        if self.slide:
            return self.slide.pieces(self.after, self.shift)
        by_key, before, after = scene_of(self.axis.Document).by_key, self.before, self.after
        parts = [(old.key, old.part, new.part) for old, new in zip(before.bushings, after.bushings)]
        parts += [(old.key, old.part, new.part) for old, new in zip(before.rails, after.rails)]
        changed: dict[str, Piece] = {}
        for was, now in zip(before.shafts, after.shafts):
            parts += [(a.key, a.part, b.part) for a, b in zip(was.supports, now.supports) if a.part and b.part]
            if was.diameter != now.diameter:
                changed[was.key] = Piece(by_key[was.key].placement, shaft=now)
        for key, old, new in parts:
            if old != new:
                length = by_key[key].source.Length.Value if new.kind == RAIL else 0.0
                changed[key] = Piece(by_key[key].placement, new, length)
        return [(by_key[key], piece) for key, piece in changed.items()]

    def make(self) -> None:
        if self.slide:
            self.slide.refit(self.after, self.shift)
            return
        for old, new in self.pairs:
            assert old is not None and new is not None
            if new.shaft is not None:
                assign(old.source, Diameter=new.shaft.diameter, Bore=new.shaft.bore)
            elif new.part is not None:
                carry(old.source, new.part)
                if old.kind == kinds.BUSHING:
                    assign(old.source, BallDiameter=0.0, BallsPerRow=0)

    def on_its_feet(self) -> Swap:
        """For a slide: with its supports left on their bed, and so its plate at another height."""
        assert self.slide is not None
        up = App.Vector(*self.slide.frame.z)

        def foot(part: Part, centre: Vector) -> float:
            return float(centre.dot(up) - part.drawn_dimensions.get("centre_height_mm", 0.0))

        new = next(new for _, new in self.pairs if new is not None and new.kind == kinds.SUPPORT)
        assert new.part is not None
        old = self.slide.guides[0][-1]
        return replace(
            self, shift=up * (foot(self.slide.support, old.placement.Base) - foot(new.part, new.placement.Base))
        )


def swap_of(axis: DocumentObject, part: Part) -> Swap:
    """Raises InputError where the part cannot be put on."""
    result = read_axis(axis).result
    if result.model is None:
        raise InputError(f"{axis.Label} cannot be resized: {result.findings[0].message}")
    way, slide, before = guideway_of(axis), slide_of(axis), result.model
    for instance in way.bushings:
        if is_custom(instance.source):
            raise InputError(f"{instance.name} is a custom bearing. Replace it with a catalogue part first.")
    if not slide and any(bushing.part.runs_on_rail != part.runs_on_rail for bushing in before.bushings):
        raise InputError(
            f"{part.name} runs on a {'profile rail' if part.runs_on_rail else 'round shaft'}, which is mounted another "
            f"way than the guides of {axis.Label}. Insert the new guides by hand, or start from New slide."
        )
    after = (slide.with_part if slide else with_part)(before, part)
    swap = Swap(axis, way, part, before, after, slide, App.Vector())
    changed = [old for old, _ in swap.pairs if old is not None]
    _require_changeable(axis, changed, any(bushing.part.bore != part.bore for bushing in before.bushings))
    if not slide:
        _require_same_seats([instance for instance in changed if instance.kind == kinds.BUSHING], part)
    return swap


def _require_changeable(axis: DocumentObject, instances: Sequence[Instance], changes_bore: bool) -> None:
    keys, sources = {instance.key for instance in instances}, [instance.source for instance in instances]
    for instance in instances:
        source = instance.source
        if instance.host is not None and changes_bore:
            raise InputError(
                f"{instance.name} is your own geometry, which is never changed. Redraw it in the new size."
            )
        if source.Document != axis.Document:
            raise InputError(f"{instance.name} is linked from {source.Document.Label}. Change it in that document.")
        if any(
            path.lstrip(".") in _SIZES and leader_of(source, path) not in sources for path, _ in source.ExpressionEngine
        ):
            raise InputError(f"The size of {instance.name} is set by an expression. Change what that refers to.")
    for other in axes_of(axis.Document):
        way = guideway_of(other)
        for instance in (*way.bushings, *way.shafts, *way.supports):
            if instance.source in sources and instance.key not in keys:
                raise InputError(
                    f"{instance.source.Label} is also linked into {other.Label}, which would change with it. "
                    "Give each axis its own parts."
                )


def _require_same_seats(bushings: Sequence[Instance], part: Part) -> None:
    """A housing or pocket follows a change of size, but not one of style."""
    for bushing in bushings:
        old = part_of(bushing.source)
        for seat in bushing.source.InList:
            is_seat = kinds.kind_of(seat) in (kinds.HOUSING, kinds.POCKET)
            if is_seat and (old.style, old.is_open) != (part.style, part.is_open):
                raise InputError(
                    f"{seat.Label} is made for {old.name}, and {part.name} is mounted another way. "
                    "Choose a part of the same style, or delete that seat first."
                )
