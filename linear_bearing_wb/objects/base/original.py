"""Make a newly found axis follow the axis that it is a linked copy of."""

from __future__ import annotations

import FreeCAD as App

from ...axes.guideway import guideway_of
from ...axes.linked import find_original
from ...axes.settings import SETTINGS
from ...freecad_types import DocumentObject
from ...scene.bodies import whole_of
from ...scene.members import instances_of, references_in
from ...scene.saved_parts import part_of
from ...scene.scene import scene_of
from ..axis import set_axis, set_members
from .catalogue_part import carry
from .properties import assign


def follow_original(axis: DocumentObject) -> bool:
    """What the original's maker decided replaces what a scan guessed. False if there is no original."""
    found = find_original(axis)
    if found is None:
        return False
    original, copy = found
    scene, way, theirs = scene_of(axis.Document), guideway_of(axis), guideway_of(original)
    bushings = []
    for model in theirs.bushings:  # in the original's order, which sets the way out
        at = copy.point(model.placement.Base)
        bushings.append(min(way.bushings, key=lambda bushing: (bushing.placement.Base - at).Length))
        if bushings[-1].host is not None:
            carry(bushings[-1].source, part_of(model.source))
            assign(bushings[-1].source, Assumptions=list(model.source.Assumptions))
    copied = {getattr(copy.counterpart(part), "key", None) for part in copy.source.instances}
    listed = references_in(axis.Carriage)
    added = [ref for ref in listed if not any(whole_of(part).key in copied for part in instances_of(scene, [ref]))]
    moving = [part for part in map(copy.counterpart, theirs.carriage) if part is not None]

    gravity = App.Vector(original.Gravity)
    if (copy.vector(gravity) - gravity).Length < 1e-6:  # else the link turns it, and this document's up holds
        assign(axis, Gravity=gravity)
    set_axis(axis, **{**dict.fromkeys(SETTINGS), "drive_at": None, "shafts_move": theirs.shafts_move})
    set_members(axis, [(b.root, b.subname) for b in bushings], [*((p.root, p.subname) for p in moving), *added])
    assign(axis, Original=original, FollowsOriginal=True, Assumptions=list(original.Assumptions))
    assign(axis, Doubts=list(getattr(original, "Doubts", ())))
    link = (bushings[0].host or bushings[0]).name.rpartition("/")[0]
    axis.Label = f"{link}/{original.Label}" if link else original.Label
    return True
