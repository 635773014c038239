"""Where the parts of an axis that is no slide stand after a change, and how they are moved there."""

from __future__ import annotations

import math
from typing import Iterator

import FreeCAD as App

from ...axes.guideway import Guideway
from ...calc.model import AxisModel, Shaft
from ...errors import InputError
from ...freecad_types import DocumentObject, Placement
from ...parts.part import RAIL, Part
from ...scene.instances import Instance
from ...scene.originals import is_assembly
from ...scene.placements import world_placement
from ...shapes.lines import Line
from ..following import ALONG_ITS_SHAFT
from ..slide.pieces import PlannedPart

SAME_PLACE = 1e-6  # mm


def changed_pieces(guideway: Guideway, before: AxisModel, after: AxisModel) -> list[tuple[Instance, PlannedPart]]:
    """Return each shaft, support, rail and bushing whose size or place differs in `after`, with what it becomes."""
    travel, pairs = App.Vector(*before.frame.x), []
    for index, (track, was, now) in enumerate(zip(guideway.tracks, before.shafts, after.shafts)):
        is_guide_replaced = track.shaft.host is not None and _differs(was, now)
        if _differs(was, now):
            shift = now.start - was.start if track.line.direction.dot(travel) > 0 else now.end - was.end
            pairs.append((track.shaft, PlannedPart(_slid(track.shaft, track.line, travel * shift, False), shaft=now)))
        held = {support.instance.key: support.instance for support in track.supports}
        for old, new in zip(was.supports, now.supports):
            is_same = old.part == new.part and math.dist((old.start, old.end), (new.start, new.end)) < SAME_PLACE
            if new.part is not None and (is_guide_replaced or not is_same):
                place = _slid(held[old.key], track.line, travel * (new.center - old.center), is_guide_replaced)
                length = held[old.key].source.Length.Value + (new.end - new.start) - (old.end - old.start)
                pairs.append(
                    (held[old.key], PlannedPart(place, new.part, length * (new.part.kind == RAIL), new.clamped))
                )
        pairs += _bushing_pieces(guideway, before, after, before.bushings_on(index), track.line, is_guide_replaced)
    for index, (rail, old_rail, new_rail) in enumerate(zip(guideway.rails, before.rails, after.rails)):
        is_changed = old_rail.part != new_rail.part or abs(old_rail.length - new_rail.length) > SAME_PLACE
        if is_changed:
            pairs.append((rail.instance, PlannedPart(rail.instance.placement, new_rail.part, new_rail.length)))
        on_it = [i for i, block in enumerate(before.bushings) if block.rail == index]
        pairs += _bushing_pieces(
            guideway, before, after, on_it, rail.line, is_changed and rail.instance.host is not None
        )
    for i, guide in enumerate(guideway.guides):
        if guide.track is None and guide.rail is None:
            pairs += _bushing_pieces(guideway, before, after, [i], guide.line, False)
    return pairs


def _differs(was: Shaft, now: Shaft) -> bool:
    return math.dist((was.diameter, was.start, was.end), (now.diameter, now.start, now.end)) > SAME_PLACE


def _bushing_pieces(
    guideway: Guideway, before: AxisModel, after: AxisModel, which: list[int], line: Line, is_guide_replaced: bool
) -> Iterator[tuple[Instance, PlannedPart]]:
    for i in which:
        instance, old, new = guideway.guides[i].instance, before.bushings[i], after.bushings[i]
        shift = App.Vector(*before.frame.x) * (new.center[0] - old.center[0])
        if old.part != new.part or shift.Length > SAME_PLACE or (is_guide_replaced and instance.host is None):
            yield instance, PlannedPart(_slid(instance, line, shift, is_guide_replaced), new.part)


def _slid(instance: Instance, line: Line, shift: App.Vector, is_guide_replaced: bool) -> Placement:
    """Return the part's placement after a shift along its guide.

    A catalogue part is put exactly on the guide's line.
    """
    placement, step = instance.placement, shift.dot(line.direction)
    if instance.host is None and not is_guide_replaced:
        return App.Placement(placement.Base + line.direction * step, placement.Rotation)
    own = Line.of(placement).direction
    onto = App.Rotation(own, line.direction * math.copysign(1.0, own.dot(line.direction)))
    return App.Placement(line.at(line.along(placement.Base) + step), onto.multiply(placement.Rotation))


def is_moved(instance: Instance, piece: PlannedPart) -> bool:
    """Say whether the piece stands elsewhere than the part that it is to take the place of."""
    return not _is_nothing(instance.placement.inverse().multiply(piece.placement))


def has_same_outline(old: Part, new: Part) -> bool:
    """Say whether a solid that is drawn as one of the two parts is the other as well."""
    sizes = [(part.style, part.bore, part.length, part.outer_diameter, part.rail) for part in (old, new)]
    return sizes[0] == sizes[1] and (old.style == "sleeve" or old.drawn_dimensions == new.drawn_dimensions)


def require_movable(instance: Instance) -> None:
    """Raise InputError if something other than its own placement or attachment says where one of our parts stands."""
    if any(step.hasExtension("App::LinkBaseExtension") for step in instance.path):
        cause = "it is placed by a link"
    elif len(instance.path) > 1 and is_assembly(instance.path[-2]):
        cause = "the joints of an Assembly hold it"
    elif any(path.lstrip(".").startswith("Placement") for path, _ in instance.source.ExpressionEngine):
        cause = "an expression sets its placement"
    else:
        return
    raise InputError(f"{instance.name} would have to move, but {cause}. Move it by hand, and try again.")


def move_to(obj: DocumentObject, world: Placement) -> None:
    """Move one of our parts to a placement in the world. One that is attached stays so, with another offset."""
    is_attached = getattr(obj, "MapMode", "Deactivated") != "Deactivated"
    if is_attached:
        obj.touch()
        obj.recompute(True)  # what it follows may have moved it already
    step = world_placement(obj).inverse().multiply(world)
    if _is_nothing(step):
        return
    if not is_attached:
        obj.Placement = obj.Placement.multiply(step)
        return
    offset = obj.AttachmentOffset.multiply(step)
    along = next((text for path, text in obj.ExpressionEngine if path.lstrip(".") == ALONG_ITS_SHAFT), None)
    if along is not None:
        obj.setExpression(ALONG_ITS_SHAFT, f"({along}) + ({offset.Base.z - obj.AttachmentOffset.Base.z:.6f} mm)")
    obj.AttachmentOffset = offset


def _is_nothing(step: Placement) -> bool:
    return bool(step.Base.Length < SAME_PLACE and abs(step.Rotation.Q[3]) > 1 - 1e-12)
