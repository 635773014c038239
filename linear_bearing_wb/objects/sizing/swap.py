"""Which objects of an axis a change of design alters, and whether they may be altered."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Callable, Mapping, Sequence

import FreeCAD as App

from ... import kinds
from ...axes.datum import base_placement, carriage_placement
from ...axes.guideway import Guideway, guideway_of
from ...axes.new_bores import FORMER_DIAMETERS, NewBore, holders_after_resizing, seats_to_bore
from ...axes.reader import read_axis
from ...axes.stacking import axes_of
from ...calc.model import AxisModel
from ...calc.sizing.change import DesignChange
from ...calc.sizing.refitter import Refitter
from ...calc.sizing.spacing import guide_length
from ...errors import InputError
from ...freecad_types import DocumentObject, Vector
from ...parts.part import Part
from ...scene.bodies import bodies_of_marker
from ...scene.custom_part import is_custom
from ...scene.instances import Instance
from ...scene.saved_parts import part_of
from ...scene.scene import scene_of
from ..axis import set_axis
from ..base.catalogue_part import carry
from ..base.properties import HIDDEN, add_missing, assign, output
from ..following import leader_of
from ..slide.pieces import PlannedPart
from ..slide.refit import Slide, slide_of
from .moving_parts import SAME_PLACE, changed_pieces, has_same_outline, is_moved, move_to, require_movable
from .refitters import refitter_of, slide_for
from .replacing import replace_drawn

# Makes the change that is wanted, for an axis's model as it is now
ChangeFor = Callable[[AxisModel, Refitter], DesignChange]
_FORMER = output(FORMER_DIAMETERS, "FloatList", "Base", "Its outer diameters before it was resized, in mm", mode=HIDDEN)


@dataclass(frozen=True)
class Swap:
    """This is the step from an axis's model to a changed one, in terms of the document's objects."""

    axis: DocumentObject
    guideway: Guideway
    before: AxisModel
    after: AxisModel
    slide: Slide | None  # if the axis is one, and its parts change
    shift: Vector  # of a whole slide
    settings: Mapping[str, object] = field(default_factory=dict)  # for `set_axis`

    @cached_property
    def pairs(self) -> list[tuple[Instance | None, PlannedPart | None]]:
        """Return each bushing, shaft, support and rail with what it becomes.

        None marks one that is added or removed.
        """
        if self.slide:
            return self.slide.pieces(self.after, self.shift)
        return list(changed_pieces(self.guideway, self.before, self.after))

    @cached_property
    def replaced(self) -> list[tuple[Instance, PlannedPart]]:
        """Return the drawn parts that catalogue parts replace. One that keeps its outline and place is only renamed."""
        drawn = [(old, new) for old, new in self.pairs if old is not None and new is not None and old.host is not None]
        places = {old.key: old.center[0] - new.center[0] for old, new in zip(self.before.bushings, self.after.bushings)}
        return [
            (old, new)
            for old, new in drawn
            if old.kind != kinds.BUSHING
            or abs(places[old.key]) > SAME_PLACE
            or not (new.part and has_same_outline(part_of(old.source), new.part))
        ]

    @cached_property
    def new_bores(self) -> list[tuple[Instance, NewBore]]:
        """Return the user's solids that need a new bore, each after the shaft or bushing whose diameter changes."""
        scene, bores = scene_of(self.axis.Document), []
        for old, new in self.pairs:
            if old is not None and new is not None and new.kind in (kinds.SHAFT, kinds.BUSHING):
                was = old.source.Diameter.Value if new.shaft else part_of(old.source).outer_diameter
                now = new.shaft.diameter if new.shaft else new.part and new.part.outer_diameter
                if was and now and abs(was - now) > SAME_PLACE:
                    former = [was, *reversed(getattr(old.source, FORMER_DIAMETERS, ()))]
                    if new.shaft:
                        found = holders_after_resizing(scene, old, now, former)[1]
                    else:
                        found = seats_to_bore(scene, old, now, former)
                    bores += [(old, bore) for bore in found]
        return bores

    @property
    def resized_guides(self) -> set[str]:
        """Return the keys of the shafts and rails that no longer suit the bushings which are on them now."""
        pairs = zip(self.before.bushings, self.after.bushings)
        resized = [old for old, new in pairs if (old.part.bore, old.part.rail) != (new.part.bore, new.part.rail)]
        shafts = {self.before.shafts[old.shaft].key for old in resized if old.shaft is not None}
        return shafts | {self.before.rails[old.rail].key for old in resized if old.rail is not None}

    def make(self) -> None:
        """Change the document. It is left to be recomputed."""
        formers = [(old, bore.old_diameter) for old, bore in self.new_bores]
        objects = {old: old.source for old, _ in formers}
        set_axis(self.axis, **self.settings)
        self._set_clamps()
        if self.slide:
            self.slide.refit(self.after, self.shift)
        elif self.pairs:
            objects.update(self._refit())
        for old, diameter in formers:
            add_missing(objects[old], [_FORMER])
            known = getattr(objects[old], FORMER_DIAMETERS)
            setattr(objects[old], FORMER_DIAMETERS, list(dict.fromkeys([*known, diameter])))

    def _set_clamps(self) -> None:
        for track, was, now in zip(self.guideway.tracks, self.before.shafts, self.after.shafts):
            held = {support.instance.key: support.instance.source for support in track.supports}
            for old, new in zip(was.supports, now.supports):
                if old.clamped != new.clamped and not self.slide:
                    name = "Clamped" if old.part else "ClampedInHolders"
                    setattr(held[old.key] if old.part else track.shaft.source, name, new.clamped)

    def _refit(self) -> dict[Instance, DocumentObject]:
        """Return the catalogue parts that take the place of drawn ones."""
        axis, drawn = self.axis, dict(self.replaced)
        # The carriage stays where it is, whatever its bushings are about to do.
        carriage, base = carriage_placement(axis, self.guideway), base_placement(axis, self.guideway)
        assign(axis, CarriagePlacement=carriage, BasePlacement=base, Datum="")
        own = [(old, new) for old, new in self.pairs if old is not None and new is not None and old not in drawn]
        for old, new in own:
            if old.host is None:
                new.resize(old.source)
            elif new.part is not None:
                carry(old.source, new.part)
        if any(old.host is None and is_moved(old, new) for old, new in own):
            for old, new in own:
                if old.host is None:
                    move_to(old.source, new.placement)
        return dict(zip(drawn, replace_drawn(axis, self.replaced))) if drawn else {}

    def on_its_feet(self) -> Swap:
        """Return the swap of a slide whose supports stay on their bed, so that its plate changes height."""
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


def swap_of(axis: DocumentObject, change_for: ChangeFor) -> Swap:
    """Return the swap for the change that `change_for` makes of the axis as it is now.

    Raises InputError where it cannot be made.
    """
    result = read_axis(axis).result
    if result.model is None:
        raise InputError(f"{axis.Label} cannot be resized: {result.findings[0].message}")
    guideway, before = guideway_of(axis), result.model
    change = change_for(before, refitter_of(axis))
    if change.by_hand:
        raise InputError(change.by_hand)
    after, slide = change.changed_model(), slide_of(axis)
    settings = dict(change.settings)
    if after.duty.bushing_stiffness != before.duty.bushing_stiffness:
        settings["bushing_stiffness"] = after.duty.bushing_stiffness
    is_longer = abs(guide_length(after) - guide_length(before)) > SAME_PLACE
    is_rebuilt = slide is not None and (is_longer or _stations(after) != _stations(before))
    if not is_rebuilt:
        _require_same_guides(axis, before, after)
    _require_room(axis, before, after)
    swap = Swap(
        axis, guideway, before, after, slide_for(slide, after) if slide and is_rebuilt else None, App.Vector(), settings
    )
    _require_changeable(swap)
    return swap


def _stations(model: AxisModel) -> list[tuple[Part, float]]:
    return [(bushing.part, bushing.center[0]) for bushing in model.bushings]


def _require_same_guides(axis: DocumentObject, before: AxisModel, after: AxisModel) -> None:
    """Raise InputError if the kind of guide would change. Outside a slide, nothing says how to mount the new one."""
    for was, now in zip(before.bushings, after.bushings):
        ends = [[s.is_rail for shaft in model.shafts for s in shaft.supports] for model in (before, after)]
        if was.part.runs_on_rail != now.part.runs_on_rail or ends[0] != ends[1]:
            guide = "profile rail" if now.part.runs_on_rail else "supported rail" if any(ends[1]) else "round shaft"
            raise InputError(
                f"{now.part.name} runs on a {guide}, which is mounted another way than the guides of {axis.Label}. "
                "Insert the new guides by hand, or start from New slide."
            )


def _require_room(axis: DocumentObject, before: AxisModel, after: AxisModel) -> None:
    """Raise InputError if the carriage is too near an end of its travel for its bushings to move apart."""
    middles = [[s.center[0] for s in model.shafts] + [r.center[0] for r in model.rails] for model in (before, after)]
    is_spread = any(was.center[0] != now.center[0] for was, now in zip(before.bushings, after.bushings))
    if is_spread and any(abs(was - now) > min(b.length for b in before.bushings) / 2 for was, now in zip(*middles)):
        raise InputError(
            f"The carriage of {axis.Label} is parked so near the end of its travel that its bushings have no room to "
            "move apart. Move it toward the middle, and try again."
        )


def _require_changeable(swap: Swap) -> None:
    axis, changed = swap.axis, [(old, new) for old, new in swap.pairs if old is not None]
    sources = [old.source for old, _ in changed]
    for old, new in changed:
        _require_editable(axis, old, new)
        _require_no_expression(old, new, sources)
        if old.host is None and new is not None and not swap.slide and is_moved(old, new):
            require_movable(old)
    for old, _ in swap.replaced:
        _require_replaceable(axis, old)
    _require_unshared(axis, [old for old, _ in changed])
    if not swap.slide:
        for old, new in changed:
            if old.kind == kinds.BUSHING and new is not None and new.part is not None:
                _require_same_seats(old, new.part)


def _require_editable(axis: DocumentObject, old: Instance, new: PlannedPart | None) -> None:
    """Raise InputError for a custom bearing that would become another part, or for a part of another document."""
    if is_custom(old.source) and old.kind == kinds.BUSHING and new and new.part != part_of(old.source):
        raise InputError(f"{old.name} is a custom bearing. Replace it with a catalogue part first.")
    if old.source.Document != axis.Document:
        raise InputError(f"{old.name} is linked from {old.source.Document.Label}. Change it in that document.")


def _require_no_expression(old: Instance, new: PlannedPart | None, sources: Sequence[DocumentObject]) -> None:
    source, sizes = old.source, ["PartNumber", "Diameter"]
    length = new and (new.shaft.length if new.shaft else new.length)
    if length and not math.isclose(length, source.Length.Value, abs_tol=SAME_PLACE):
        sizes.append("Length")
    if any(path.lstrip(".") in sizes and leader_of(source, path) not in sources for path, _ in source.ExpressionEngine):
        raise InputError(f"The size of {old.name} is set by an expression. Change what that refers to.")


def _require_replaceable(axis: DocumentObject, marker: Instance) -> None:
    original = getattr(axis, "Original", None)
    if original is not None:
        raise InputError(f"{axis.Label} is a linked copy of {original.Label}. Change it in {original.Document.Label}.")
    if marker.kind == kinds.SHAFT and (marker.source.OnRail or not bodies_of_marker(marker)):
        raise InputError(
            f"{marker.name} is drawn in one piece with its support, and your own geometry is never changed. "
            "Redraw it in the new size."
        )


def _require_unshared(axis: DocumentObject, instances: Sequence[Instance]) -> None:
    keys, sources = {instance.key for instance in instances}, [instance.source for instance in instances]
    for other in axes_of(axis.Document):
        guideway = guideway_of(other)
        for instance in (*guideway.bushings, *guideway.shafts, *guideway.supports):
            if instance.source in sources and instance.key not in keys:
                raise InputError(
                    f"{instance.source.Label} is also linked into {other.Label}, which would change with it. "
                    "Give each axis its own parts."
                )


def _require_same_seats(bushing: Instance, part: Part) -> None:
    """Raise InputError if the new part has another style. A housing or pocket can only follow a change of size."""
    old = part_of(bushing.source)
    for seat in bushing.source.InList:
        is_seat = kinds.kind_of(seat) in (kinds.HOUSING, kinds.POCKET)
        if is_seat and (old.style, old.is_open) != (part.style, part.is_open):
            raise InputError(
                f"{seat.Label} is made for {old.name}, and {part.name} is mounted another way. "
                "Choose a part of the same style, or delete that seat first."
            )
