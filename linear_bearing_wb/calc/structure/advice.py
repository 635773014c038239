"""Which part to stiffen, in words, and how much that would help."""

from __future__ import annotations

import math
from typing import Mapping, NamedTuple, Sequence

import numpy as np

from ..drive.spring import DriveSpring, driving_belts
from ..model import AxisModel
from .assembly import Assembly
from .energy import PartEnergy
from .figures import BENDS, BUSHING, DISTORTS, DRIVE, MEMBER, SHAFT, TWISTS, way_of_deflecting
from .frame.solids import Solid
from .notes import listed
from .statics import RIGID, AxisStructure
from .stiffer import StifferMember, are_alike, stiffer_member
from .tool import energies_under_pushes


class WeakestParts(NamedTuple):
    """The parts of one kind with the largest share of a deflection, such as an axis's shafts or a pair of uprights."""

    parts: Sequence[PartEnergy]
    share: float
    way: str  # in which members mostly deflect: BENDS, TWISTS or DISTORTS
    owner: AxisModel | None  # the axis whose shafts, bearings or drive they are
    members: Sequence[Solid]
    drive: DriveSpring | None = None  # that axis's

    @property
    def kind(self) -> str:
        """The kind of the parts."""
        return self.parts[0].kind

    def made_stiffer(self, model: AxisModel) -> StifferMember | None:
        """Return the axis with a stiffer section for these parts, or None if they are no beams or plates."""
        return stiffer_member(model, self.members, self.way == DISTORTS) if self.members else None


def weakest_parts(
    assembly: Assembly, parts: Sequence[PartEnergy], case: int = 0, kind: str | None = None
) -> WeakestParts | None:
    """Return the group of parts with most of the energy in one case, or None if there is none. `kind` narrows it."""
    solids = {solid.key: solid for link in assembly.drawn if link for solid in link.members}
    strained = (part for part in parts if part.total[case] > 0 and kind in (None, part.kind))
    groups = _groups_of_like_parts(sorted(strained, key=lambda part: -part.total[case]), solids)
    if not groups:
        return None
    group = max(groups, key=lambda each: sum(part.total[case] for part in each))
    own, total = (sum(float(max(part.total[case], 0.0)) for part in each) for each in (group, parts))
    if group[0].kind == MEMBER:
        torsion, distortion = np.array([(part.torsion, part.distortion) for part in group]).sum(axis=0)[:, case] / own
        way = way_of_deflecting(torsion, distortion)
        return WeakestParts(group, own / total, way, None, [solids[part.key] for part in group])
    axis = assembly.axes[group[0].axis]
    return WeakestParts(group, own / total, BENDS, axis.model, (), axis.drive)


def _groups_of_like_parts(parts: Sequence[PartEnergy], solids: Mapping[str, Solid]) -> list[list[PartEnergy]]:
    """Return the parts in groups that a designer would change together. `solids` are the members by their keys."""

    def belong_together(one: PartEnergy, other: PartEnergy) -> bool:
        if (one.kind, one.axis) != (other.kind, other.axis):
            return False
        return one.kind != MEMBER or are_alike(solids[one.key], solids[other.key])

    groups: list[list[PartEnergy]] = []
    for part in parts:
        group = next((each for each in groups if belong_together(each[0], part)), None)
        if group is None:
            groups.append([part])
        else:
            group.append(part)
    return groups


def names_of(members: Sequence[Solid]) -> str:
    """Return the names of members that are alike, such as "Upright and Upright001"."""
    return listed(member.name for member in members)


def cause_in_words(weakest: WeakestParts, model: AxisModel) -> str:
    """Return what deflects, such as "X beam twisting" or "the shafts of Y bending"."""
    if weakest.owner is None:
        names = names_of(weakest.members)
        if weakest.way == DISTORTS:
            return f"the walls of {names} bending under the rails"
        return f"{names} {'twisting' if weakest.way == TWISTS else 'bending'}"
    owner, of = weakest.owner, "" if weakest.owner.key == model.key else f" of {weakest.owner.name}"
    if weakest.kind == SHAFT:
        return f"the shaft{'s' * (len(owner.shafts) > 1)}{of} bending"
    bearing = ("block" if owner.bushings[0].shaft is None else "bushing") + "s" * (len(owner.bushings) > 1)
    return f"the {bearing if weakest.kind == BUSHING else DRIVE}{of} deflecting"


def remedy_in_words(weakest: WeakestParts, model: AxisModel) -> str:
    """Return what would stiffen these parts, as a sentence without its capital and its full stop."""
    owner = weakest.owner
    if owner is None:
        stiffer = weakest.made_stiffer(model)
        if stiffer is not None:
            return f"try {stiffer.section}"
        return "put a bed under the whole rail" if weakest.members[0].rail else "use a stiffer bed"
    if weakest.kind == SHAFT:
        can_clamp = any(not s.clamped and len(shaft.supports) > 1 for shaft in owner.shafts for s in shaft.supports)
        return "use thicker shafts or a shorter span" + ", or clamp their ends" * can_clamp
    if weakest.kind == DRIVE:
        return _drive_remedy(owner, weakest.drive)
    if owner.bushings[0].shaft is None:
        return (
            "use longer, larger or preloaded blocks"
            if len(owner.bushings) > 1
            else "use a second rail, or a longer block"
        )
    return "use longer or larger bushings" + ", or two on each shaft" * (len(owner.bushings) == len(owner.shafts))


def _drive_remedy(model: AxisModel, drive: DriveSpring | None) -> str:
    if drive is not None and drive.motor is not None and drive.motor < (drive.transmission or math.inf):
        return "use a stronger motor, more current, or less travel for each of its turns"
    if driving_belts(model):
        return "use a wider or shorter belt"
    if model.drive_stiffness:
        return "use a stiffer drive"
    return "use a thicker or shorter screw with a stiffer nut and end bearing, or fix both of its ends"


def advice_on(structure: AxisStructure) -> str:
    """Return which part deflects most under a push at the tool in its softest direction, and what would help.

    Where that is a drive, a second sentence names the part that comes first of the others.
    """
    compliances, parts = structure.tool_compliances.max(axis=0), energies_under_pushes(structure)
    if compliances.max() < RIGID or structure.has_unknown_bearings:
        return ""
    softest = int(compliances.argmax())
    weakest = weakest_parts(structure.assembly, parts, softest)
    sentences = [_sentence(structure, weakest, softest, "deflection at the tool")] if weakest else []
    if weakest and weakest.kind == DRIVE:
        others = [part for part in parts if part.kind != DRIVE]
        totals = np.sum([part.total for part in others], axis=0)
        following = weakest_parts(structure.assembly, others, int(totals.argmax()))
        if following and totals.max() > RIGID:
            sentence = _sentence(structure, following, int(totals.argmax()), "deflection", totals.max())
            sentences.append(f"Apart from the drives, {sentence}")
    return " ".join(sentences)


def _sentence(structure: AxisStructure, weakest: WeakestParts, direction: int, what: str, whole: float = 0.0) -> str:
    """Return the advice on one group of parts. A stiffer member is solved for, and its gain is a share of `whole`."""
    model = structure.model
    cause = f"{round(100 * weakest.share)} % of the {what} is {cause_in_words(weakest, model)}"
    stiffer = weakest.made_stiffer(model)
    if stiffer is None:
        return f"{cause}; {remedy_in_words(weakest, model)}."
    now = (
        AxisStructure(model, structure.cycle, structure.loads, structure.places)
        if structure.has_every_tilt
        else structure
    )
    then = AxisStructure(stiffer.model, structure.cycle, structure.loads, structure.places)
    before, after = (each.tool_compliances[:, direction].max() for each in (now, then))
    cut = min(round(100 * (before - after) / (whole or before)), 99)
    effect = "halve the deflection" if 47 <= cut <= 53 else f"cut the deflection by {cut} %"
    return f"{cause}; {stiffer.section} would {effect}."


def stiffer_frame(structure: AxisStructure) -> tuple[WeakestParts, StifferMember] | None:
    """Return the members that take the largest share of the tool's deflection, with a stiffer section for them."""
    parts = energies_under_pushes(structure)
    direction = int(sum((part.total for part in parts if part.kind == MEMBER), np.zeros(3)).argmax())
    weakest = weakest_parts(structure.assembly, parts, direction, MEMBER)
    stiffer = weakest and weakest.made_stiffer(structure.model)
    return (weakest, stiffer) if weakest and stiffer else None
