"""The bed under a slide's rails, or the base plate under its supports. It follows what stands on it."""

from __future__ import annotations

from functools import lru_cache
from typing import Sequence

import FreeCAD as App

from .. import kinds
from ..axes.stacking import axes_of
from ..errors import InputError
from ..freecad_types import Document, DocumentObject
from ..parts.beds import Bed, find_bed
from ..parts.part import RAIL
from ..scene.masses import DENSITY_PROPERTY
from ..scene.saved_parts import part_of
from ..solids.primitives import drawable
from .base.properties import EDITABLE, HIDDEN, Property, assign
from .base.seat_properties import put_beside, seen_from_parent_of
from .loads import set_density
from .proxy import PlacedSolid, finish
from .slide.bed_layout import SupportFoot, grouped_by_bed, outline_under


class SlideBed(PlacedSolid):
    """This is a beam or plate. Its origin is the middle of its top face, with Y up and Z along the travel."""

    KIND = kinds.BED
    PROPERTIES = (
        Property("Supports", "LinkListGlobal", "Bed", "The rails or supports on it, whose length and place it follows"),
        Property("Section", "String", "Bed", "Such as 2040. It follows the Bed of the axis. Empty is a plain plate"),
        Property("Thickness", "Length", "Bed", "The thickness of a plain plate", 10.0),
    )

    def prepare(self, obj: DocumentObject) -> None:
        """Add the missing properties, and start following the Bed setting of the axes."""
        super().prepare(obj)
        _follow_the_axes()

    def rebuild(self, obj: DocumentObject) -> None:
        """Move the bed under its supports, and build its solid."""
        if not obj.Supports:
            raise InputError(f"{obj.Label} lies under nothing. List its rails or supports in Supports.")
        bed = find_bed(obj.Section) if obj.Section else None
        obj.setEditorMode("Thickness", EDITABLE if bed is None else HIDDEN)
        thickness = drawable("The base plate's thickness", obj.Thickness.Value)
        obj.Placement, outline = outline_under(_feet(obj, obj.Supports), bed, thickness)
        shape = outline.shape()
        if bed is not None:  # an extrusion is drawn as a box, which must weigh what the real one does
            density = round(1e9 * bed.mass_per_length * outline.length / shape.Volume, 6)
            if getattr(obj, DENSITY_PROPERTY, None) != density:
                set_density(obj, density)
        self.set_shape(obj, shape)


def _feet(seen_from: DocumentObject, supports: Sequence[DocumentObject]) -> list[SupportFoot]:
    feet = []
    for support in supports:
        if kinds.kind_of(support) != kinds.SUPPORT:
            raise InputError(f"A bed lies under rails or shaft supports, and {support.Label} is neither.")
        part = part_of(support)
        length = support.Length.Value if part.kind == RAIL else 0.0
        feet.append(SupportFoot(seen_from_parent_of(seen_from, support), part, length))
    return feet


def add_base_plate(supports: Sequence[DocumentObject], thickness: float, density: float) -> DocumentObject:
    """Put one plate of that thickness in mm and density in kg/m3 under the supports, and return it."""
    plate = _new_bed(supports, "Base plate")
    plate.Thickness = float(thickness)
    set_density(plate, density)
    return finish(plate, None)


def lay_beds(rails: Sequence[DocumentObject], bed: Bed, present: Sequence[DocumentObject] = ()) -> None:
    """Put a bed under each rail, or one under all if they fit on it. The `present` beds are used again, or deleted."""
    groups = [[rails[index] for index in group] for group in grouped_by_bed(_feet(rails[0], rails), bed)]
    for surplus in present[len(groups) :]:
        surplus.Document.removeObject(surplus.Name)
    for index, group in enumerate(groups):
        obj = present[index] if index < len(present) else _new_bed(group, "Bed")
        assign(obj, Supports=group, Section=bed.name)
        finish(obj, None)


def _new_bed(supports: Sequence[DocumentObject], label: str) -> DocumentObject:
    obj = SlideBed.create(supports[0].Document)
    put_beside(obj, supports[0])
    obj.Label, obj.Supports = label, list(supports)
    return obj


class _SectionObserver:
    """This gives each bed the section that its axis names, so that the drawing and the BOM agree with the check.

    A dependency would do that too, but it would close a circle where an axis lists the container of its bed.
    """

    def slotBeforeRecomputeDocument(self, doc: Document) -> None:
        settled: set[DocumentObject] = set()  # of two axes on one pair of rails, the first decides
        for axis in (each for each in axes_of(doc) if getattr(each, "Bed", "")):
            users = dict.fromkeys(user for rail in axis.Guides for user in rail.InList if user not in settled)
            beds = [obj for obj in users if kinds.kind_of(obj) == kinds.BED and obj.Section and obj.Document == doc]
            settled.update(beds)
            try:
                wanted = find_bed(axis.Bed)
                if any(obj.Section != wanted.name and isinstance(obj.Proxy, SlideBed) for obj in beds):
                    lay_beds(list(dict.fromkeys(rail for obj in beds for rail in obj.Supports)), wanted, beds)
            except InputError:
                continue  # the axis, or the bed, reports it in this recompute


@lru_cache(maxsize=None)
def _follow_the_axes() -> _SectionObserver:
    observer = _SectionObserver()
    App.addDocumentObserver(observer)
    return observer
