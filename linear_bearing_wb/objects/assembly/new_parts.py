"""The joints that parts get as they are inserted into an Assembly."""

from __future__ import annotations

from typing import Sequence

from ... import kinds
from ...freecad_types import DocumentObject
from ...scene.instances import Instance
from ...scene.scene import scene_of
from ...shapes.lines import Line
from ..following import keep_at
from ..joining import component_of, is_inside, path_to, slider_between
from .rigid import Joints

_PARALLEL = 0.5  # degrees


def carriage_on(assembly: DocumentObject, guides: Sequence[Instance]) -> Instance | None:
    """Return the nearest bushing that already slides on these guides or on parallel ones, or None."""
    joints, line = Joints(assembly), Line.of(guides[0].placement)
    standing = joints.rigid_with(guides)
    sliding = [
        bushing
        for bushing in scene_of(assembly.Document).of_kind(kinds.BUSHING)
        if is_inside(assembly, bushing) and Line.of(bushing.placement).degrees_to(line) < _PARALLEL
        if joints.piece_of(bushing) not in standing and joints.slides(bushing)
    ]
    return min(sliding, key=lambda b: b.placement.Base.distanceToLine(line.origin, line.direction), default=None)


def join_bushings(
    assembly: DocumentObject, bushings: Sequence[Instance], guides: Sequence[Instance], carriage: Instance | None
) -> None:
    """Join new bushings to their guides, or to a bushing of an existing `carriage`.

    One carriage has one slider, however many bushings: a second would fight the first, and skew the shafts.
    """
    joints = Joints(assembly)
    lead = [] if carriage is None else joints.guides_of(carriage)[:1]
    join_guides(assembly, [*lead, *guides], joints)
    joints.fix_together([*([] if carriage is None else [carriage]), *bushings])
    if carriage is None:
        slider_between(assembly, bushings[0], guides[0])


def join_guides(assembly: DocumentObject, guides: Sequence[Instance], joints: Joints | None = None) -> None:
    """Fix shafts or rails to each other, and ground the first if nothing in the assembly is yet."""
    joints = joints or Joints(assembly)
    joints.fix_together(guides)
    if not joints.has_ground:
        joints.ground(guides[0])


def fix_to(assembly: DocumentObject, base: Instance, part: Instance, share: float = 0.0) -> None:
    """Fix `part` to `base`. With a `share`, it keeps its distance from that fraction of the length of shaft `base`."""
    for joint in Joints(assembly).fix_together([base, part]):
        if share and component_of(assembly, path_to(assembly, base))[0] == base.source:
            joint.Detach1 = True  # an Offset would set the solver off in the middle of the recompute
            keep_at(joint, "Placement1.Base.z", joint.Placement1.Base.z, base.source, share)
