"""What holds a shaft among the user's own solids: brackets, clamps, frames and rails."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Collection

import FreeCAD as App

from .. import kinds
from ..scene.instances import Instance
from ..scene.scene import Scene
from ..shapes.around_shaft import OVERSIZE, Grip, bores_around, fits, has_bolt_holes, is_ring, passes_near, probe
from ..shapes.boxes import Box
from ..shapes.cylinders import canonical_line, cylinders_of
from ..shapes.oriented_box import upright

_CRADLE = 120.0  # degrees round the shaft; each half of a split clamp has more
_SHORTEST = 0.5  # mm
_TOUCHING = 1.0  # mm
_RAIL_SHARE = 0.5  # of the shaft's length


@dataclass(frozen=True)
class Holder:
    instance: Instance
    start: float  # mm from the shaft's origin
    end: float
    is_rail: bool = False
    others: tuple[Instance, ...] = ()  # the cap of a split clamp, or a plate that shares the bore


def holders(
    scene: Scene,
    origin: Any,
    direction: Any,
    length: float,
    diameter: float,
    exclude_keys: Collection[str] = (),
    bushings_at: Collection[float] = (),
) -> list[Holder]:
    """Return the places where foreign solids hold the shaft, in order along it.

    `bushings_at` tells, in mm from the origin, of bushings that the scene does not know as such yet.
    """
    origin, direction = App.Vector(*origin), App.Vector(*direction).normalize()
    near = scene.near_segment(origin, origin + direction * length, diameter / 2 + OVERSIZE)
    centres = [each.placement.Base - origin for each in near if each.kind == kinds.BUSHING]
    bushings = [centre.dot(direction) for centre in centres if centre.cross(direction).Length < diameter / 2]
    bushings += bushings_at
    found = [
        holder
        for instance in near
        if instance.kind in (None, kinds.POCKET) and instance.key not in exclude_keys
        for holder in _holds(scene, instance, origin, direction, length, diameter, bushings)
    ]
    merged = _merged(found)
    ours = [Holder(each, 0.0, 0.0) for each in near if each.kind == kinds.SUPPORT]
    if len(merged) + len(ours) < 3:
        return merged
    # Many models leave out the frame. But where two holders do stand on something, one in mid-air is a clip.
    shaft = {each.key for each in near if each.kind == kinds.SHAFT}.union(exclude_keys)
    shaft |= {each.host.key for each in near if each.key in shaft and each.host is not None}
    standing = [holder for holder in (*merged, *ours) if _stands_on_something(scene, holder, merged, shaft)]
    return merged if len(standing) < 2 else [holder for holder in merged if holder in standing]


def _stands_on_something(scene: Scene, holder: Holder, everyone: list[Holder], shaft: set[str]) -> bool:
    pieces = (holder.instance, *holder.others)
    if holder.is_rail or holder.instance.key in shaft:
        return True
    if any(other is not holder and other.instance in pieces for other in everyone):  # it is the frame
        return True
    return any(
        _box_reaches(piece, other) and _box_reaches(other, piece)
        for piece in pieces
        for other in scene.near(piece.box, _TOUCHING)
        if other not in pieces and other.key not in shaft and other.host is None
    )


def _box_reaches(one: Instance, other: Instance) -> bool:
    """Compared in a part's own frame, so that turning the machine changes nothing."""
    own, theirs = upright(one), upright(other)
    seen = theirs.bounds.transformed(own.placement.inverse().multiply(theirs.placement).toMatrix())
    return Box.of(own.bounds).grown(_TOUCHING).overlaps(Box.of(seen))


def _holds(
    scene: Scene, part: Instance, origin: Any, direction: Any, length: float, diameter: float, bushings: list[float]
) -> list[Holder]:
    adopted = {index for marker in scene.adopted_from(part) for index in marker.source.SourceSolids}
    if adopted and len(adopted) >= part.local_shape.countElement("Solid"):
        return []
    # The line is measured from a point that stays put when the part slides along it, so the probing is kept.
    inverse = part.placement.inverse()
    local_origin, local_direction = inverse.multVec(origin), inverse.Rotation.multVec(direction)
    foot, along = canonical_line(local_origin, local_direction)
    line = tuple(round(value, 6) + 0.0 for value in (*foot, *along))
    zero, sense = local_origin.dot(along), 1 if along.dot(local_direction) > 0 else -1

    def on_shaft(grip: Grip) -> Grip:
        start, end = sorted((sense * (grip.start - zero), sense * (grip.end - zero)))
        return grip._replace(start=start, end=end)

    bores = [(bore, offset, on_shaft(grip)) for bore, offset, grip in bores_around(cylinders_of(part), foot, along)]
    grips = [grip for bore, offset, grip in bores if fits(bore, offset, diameter)]
    # Whatever seats a bushing moves with it, however closely its lips follow the shaft.
    seats = {grip.shell for _, _, grip in bores if any(grip.start <= at <= grip.end for at in bushings)}
    if not bores and _is_reached(part, origin, direction, diameter):
        grips = [on_shaft(grip) for grip in part.geometry.measure(probe, line, diameter)]
    grips = [
        grip._replace(start=max(grip.start, 0.0), end=min(grip.end, length))
        for grip in grips
        if grip.solid not in adopted and grip.shell not in seats
    ]
    holds = []
    for grip in _joined([grip for grip in grips if grip.end - grip.start > 1e-3], diameter / 2):
        is_rail = grip.end - grip.start >= _RAIL_SHARE * length and grip.coverage < 270
        if grip.end - grip.start < _SHORTEST or not (is_rail or grip.coverage >= _CRADLE):
            continue
        if not is_rail and any(grip.start <= at <= grip.end for at in bushings):
            continue
        if grip.is_embedded and not _is_end_plate(part, grip, length, diameter):
            continue
        is_bolted = has_bolt_holes(cylinders_of(part), grip.shell, foot, along)
        if is_bolted or not part.geometry.measure(is_ring, grip.shell, line, diameter):
            holds.append(Holder(part, grip.start, grip.end, is_rail))
    return holds


def _is_reached(part: Instance, origin: Any, direction: Any, diameter: float) -> bool:
    stood = upright(part)
    inverse = stood.placement.inverse()
    return passes_near(
        stood.bounds, inverse.multVec(origin), inverse.Rotation.multVec(direction), diameter / 2 + OVERSIZE
    )


def _is_end_plate(part: Instance, grip: Grip, length: float, diameter: float) -> bool:
    """A solid with no hole holds a shaft that ends in it. Elsewhere it is more likely a clash or an envelope."""
    at_an_end = min(grip.start, length - grip.end) <= diameter
    return part.visible and at_an_end and grip.coverage > 270 and grip.end - grip.start < length / 4


def _joined(grips: list[Grip], gap: float) -> list[Grip]:
    """A slit, a groove or a screw hole across a bore does not make two supports of it."""
    joined: list[Grip] = []
    for grip in sorted(grips, key=lambda each: (each.shell, each.is_embedded, each.start)):
        last = joined[-1] if joined else None
        if last and (last.shell, last.is_embedded) == (grip.shell, grip.is_embedded) and grip.start <= last.end + gap:
            longer = max(last, grip, key=lambda each: each.end - each.start)
            joined[-1] = last._replace(end=max(last.end, grip.end), coverage=longer.coverage)
        else:
            joined.append(grip)
    return joined


def _merged(found: list[Holder]) -> list[Holder]:
    """Two pins side by side would act as a clamp, so solids that meet on the shaft are one holder."""
    merged: list[Holder] = []
    for holder in sorted(found, key=lambda each: (each.is_rail, each.start, -each.end)):
        last = merged[-1] if merged else None
        if last and last.is_rail == holder.is_rail and holder.start <= last.end + _SHORTEST:
            others = tuple(each for each in dict.fromkeys((*last.others, holder.instance)) if each is not last.instance)
            merged[-1] = replace(last, end=max(last.end, holder.end), others=others)
        else:
            merged.append(holder)
    return sorted(merged, key=lambda each: each.start)
