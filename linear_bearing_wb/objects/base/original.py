"""Make a newly found axis follow the axis that it is a linked copy of."""

from __future__ import annotations

import FreeCAD as App

from ... import kinds
from ...axes.doubts import CODES, GRAVITY_DOUBTFUL, without
from ...axes.guideway import guideway_of
from ...axes.linked import adopted_pairs, copies_without_axis, find_original, stated_on
from ...axes.origins import origins_of
from ...axes.settings import SETTINGS
from ...axes.stacking import riders_of
from ...freecad_types import Document, DocumentObject
from ...scene.bodies import whole_of
from ...scene.members import instances_of, references_in
from ...scene.saved_parts import part_of
from ...scene.scene import scene_of
from ..axis import add_axis, set_axis, set_members
from .catalogue_part import carry
from .properties import assign


def follow_originals(doc: Document, found: list[DocumentObject]) -> list[DocumentObject]:
    """Let newly found axes follow their originals. Returns them, with those linked axes that the scan overlooked."""
    axes = [*found, *(add_axis(doc, [(b.root, b.subname) for b in bushings]) for bushings in copies_without_axis(doc))]
    copies = [axis for axis in axes if follow_original(axis)]
    for axis in copies:
        riders = [rider for rider in copies if rider not in guideway_of(axis).carried_axes and _rides(rider, axis)]
        if riders:
            set_members(axis, references_in(axis.Bushings), [*references_in(axis.Carriage), *riders])
    return axes


def _rides(rider: DocumentObject, axis: DocumentObject) -> bool:
    """Return whether the rider's original rides on the axis's original, and one link makes both copies."""
    if rider.Original not in riders_of(axis.Original):
        return False
    copy, theirs = origins_of(axis, guideway_of(axis))[1].copy, guideway_of(rider.Original).bushings[0]
    drawn = [bushing.host or bushing for bushing in guideway_of(rider).bushings]
    return copy is not None and copy.counterpart(theirs.host or theirs) in drawn


def follow_original(axis: DocumentObject) -> bool:
    """Give a scanned axis the carriage and settings of its original. Return False if it has no original."""
    found = find_original(axis)
    if found is None:
        return False
    original, copy = found
    scene, guideway, theirs = scene_of(axis.Document), guideway_of(axis), guideway_of(original)
    bushings = []
    for model in theirs.bushings:  # in the original's order, which sets the way out
        at = copy.point(model.placement.Base)
        bushings.append(min(guideway.bushings, key=lambda bushing: (bushing.placement.Base - at).Length))
    for marker, model in adopted_pairs(guideway, theirs, copy):
        if marker.kind != kinds.SHAFT:
            carry(marker.source, part_of(model.source))
        assign(marker.source, **{**stated_on(model), "Assumptions": list(getattr(model.source, "Assumptions", ()))})
    copied = {getattr(copy.counterpart(part), "key", None) for part in copy.source.instances}
    listed = references_in(axis.Carriage)
    added = [ref for ref in listed if not any(whole_of(part).key in copied for part in instances_of(scene, [ref]))]
    moving = [part for part in map(copy.counterpart, theirs.carriage) if part is not None]

    gravity = App.Vector(original.Gravity)
    is_turned = (copy.vector(gravity) - gravity).Length > 1e-6  # if so, this document's gravity is kept
    if not is_turned:
        assign(axis, Gravity=gravity)
    set_axis(axis, **{**dict.fromkeys(SETTINGS), "drive_at": None, "shafts_move": theirs.shafts_move})
    set_members(axis, [(b.root, b.subname) for b in bushings], [*((p.root, p.subname) for p in moving), *added])
    assign(axis, Original=original, FollowsOriginal=True, Assumptions=list(original.Assumptions))
    assign(axis, Doubts=without(axis, [code for code in CODES if not (is_turned and code == GRAVITY_DOUBTFUL)]))
    link = (bushings[0].host or bushings[0]).name.rpartition("/")[0]
    axis.Label = f"{link}/{original.Label}" if link else original.Label
    return True
