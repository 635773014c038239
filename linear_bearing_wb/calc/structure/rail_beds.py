"""Applies an axis's named bed, and the size of its rails, to the link as it is drawn."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache
from typing import Sequence

import numpy as np

from ...errors import InputError
from ...parts.beds import SAME_SIDE, Bed, find_bed
from ...parts.frame_materials import PLAIN_STEEL, FrameMaterial, find_frame_material
from ...parts.part import Part
from ..arrays import Array
from ..model import AxisModel, Rail
from ..model.coordinates import Frame
from .frame.mesh import bed_under
from .frame.outlines import rectangle
from .frame.solids import REFERENCE, BarForm, DrawnLink, OrientedBox, RigidJoint, Solid, nearest_solids, point_patch


def rail_solid(name: str, key: str, part: Part, centre: Array, axes: Array, length: float) -> Solid:
    """Return a profile rail as a member. The rows of `axes` are its length, its width and the way up from its foot.

    It is a steel rectangle, whose modulus is reduced as much as its holes and raceways reduce its mass.
    """
    width, height, steel = part.bore, part.drawn_dimensions["rail_height_mm"], find_frame_material(PLAIN_STEEL)
    full_kg = (steel.density or 0.0) * width * height * length * 1e-9
    kg = part.mass_of(length) or full_kg
    material = FrameMaterial("steel", round(steel.modulus * min(kg / full_kg, 1.0)), steel.density)
    box = OrientedBox(centre, axes, np.array([length, width, height]))
    return Solid(name, key, box, material, kg, BarForm(rectangle(width, height)), rail=part.name)


def bed_form(bed: Bed) -> BarForm:
    """Return a named bed's form, with its width along the second axis of its box."""
    return BarForm(rectangle(bed.width, bed.depth, bed.wall), bed.listed)


def rail_key(rail: Rail) -> str:
    """Return the key of a rail's solid. A rail that is in no document is known by its place."""
    return rail.key or f"rail at {rail.center}"


def has_bed(link: DrawnLink | None, rail: Rail) -> bool:
    """Say whether this rail is part of the link, which it is if something holds it."""
    return link is not None and link.index_of(rail_key(rail)) is not None


def with_rails_of(link: DrawnLink | None, model: AxisModel, is_frame: bool) -> DrawnLink | None:
    """Return the link that holds an axis's rails, with those rails as the model has them, on its named bed if any."""
    bed = None if model.duty.bed is None or model.duty.rigid_frame else find_bed(model.duty.bed)
    if not model.rails or (link is None and bed is None):
        return link
    return _with_rails(link or _no_solids(is_frame), model.rails, model.frame, bed, model.duty.bed_span, model.key)


@lru_cache(maxsize=2)
def _no_solids(is_frame: bool) -> DrawnLink:
    return DrawnLink(is_frame=is_frame)


@lru_cache(maxsize=32)
def _with_rails(
    link: DrawnLink, rails: tuple[Rail, ...], frame: Frame, bed: Bed | None, span: float | None, axis: str
) -> DrawnLink:
    solids, bare = list(link.solids), []
    for rail in rails:
        solid, index = _as_modelled(rail, frame), link.index_of(rail_key(rail))
        if index is None or (bed is not None and _only_lies_on_the_floor(link, index)):
            bare.append(solid)
            continue
        if solids[index].rail != solid.rail:
            solids[index] = _in_place_of(solids[index], solid)
        under = bed_under(link, index)
        if bed is not None and under is not None:
            solids[under] = _with_named_section(solids[under], solid, bed, axis)
    changed = link if solids == list(link.solids) else replace(link, solids=tuple(solids))
    if bed is None and span is not None:
        return _lifted_off_the_floor(changed, rails, span)
    return changed if bed is None or not bare else _on_named_beds(changed, bare, bed, span, axis)


def _as_modelled(rail: Rail, frame: Frame) -> Solid:
    along, up = frame.x, frame.world_vector((0.0, math.cos(rail.orientation), math.sin(rail.orientation)))
    axes, centre = np.array([along, np.cross(up, along), up]), np.array(frame.world_point(rail.center))
    return rail_solid(rail.name, rail_key(rail), rail.part, centre, axes, rail.length)


def _only_lies_on_the_floor(link: DrawnLink, index: int) -> bool:
    return link.is_frame and all(i == REFERENCE or link.solids[i].is_on_floor for i in link.neighbours_of(index))


def _in_place_of(drawn: Solid, other: Solid) -> Solid:
    """Return a rail of another size with its foot where the drawn one has its own."""
    rise = (other.box.size[2] - drawn.box.size[2]) / 2 * other.box.axes[2]
    return replace(other, box=replace(other.box, centre=other.box.centre + rise), form=drawn.form and other.form)


def _with_named_section(drawn: Solid, rail: Solid, bed: Bed, axis: str) -> Solid:
    """Return a drawn bed with the named bed's section if it has that outer size, and else as it is drawn."""
    is_upright = abs(drawn.box.axes[2] @ rail.box.axes[2]) > 0.5
    turned = bed if is_upright else bed.on_its_side()
    if np.abs(drawn.box.size[1:] - (turned.width, turned.depth)).max() > SAME_SIDE:
        return drawn
    kg = bed.mass_per_length * drawn.box.size[0]
    return replace(drawn, form=bed_form(turned), material=bed.material, kg=kg, guess="", softest=1.0, bed_of=axis)


def _beds_on_the_floor(link: DrawnLink, rails: Sequence[int]) -> set[int]:
    """Return the indices of the bars that lie on the floor under the rails of these indices."""
    under = {bed for rail in rails for bed in link.neighbours_of(rail) if bed != REFERENCE}
    return {bed for bed in under if link.solids[bed].is_on_floor and isinstance(link.solids[bed].drawn_form, BarForm)}


def _lifted_off_the_floor(link: DrawnLink, rails: Sequence[Rail], span: float) -> DrawnLink:
    """Return the link with the bars that lie on the floor under these rails held only at two points, `span` apart."""
    own = [index for rail in rails if (index := link.index_of(rail_key(rail))) is not None]
    beds = _beds_on_the_floor(link, own)
    if not beds:
        return link
    solids = [replace(s, form=s.drawn_form or s.form) if i in (*own, *beds) else s for i, s in enumerate(link.solids)]
    joints = [joint for joint in link.joints if not (joint.first in beds and joint.second == REFERENCE)]
    for bed in sorted(beds):
        solids[bed] = replace(solids[bed], is_on_floor=False, held_span=span)
        ends = solids[bed].box.world(np.outer((-span / 2, span / 2), (1.0, 0.0, 0.0)))
        joints += [RigidJoint(bed, REFERENCE, point_patch(end)) for end in ends]
    doubts = tuple(doubt for doubt in link.doubts if doubt.key not in {solids[bed].key for bed in beds})
    return replace(link, solids=tuple(solids), joints=tuple(joints), doubts=doubts)


def _on_named_beds(link: DrawnLink, rails: Sequence[Solid], bed: Bed, span: float | None, axis: str) -> DrawnLink:
    """Return the link with these rails on beds whose ends are held. Rails that fit on one bed's width share it."""
    across = [rails[0].box.local(rail.box.corners)[:, 1:] for rail in rails]
    width, height = np.ptp(np.concatenate(across), axis=0)
    do_fit = width <= bed.width + SAME_SIDE and height <= rails[0].box.size[2] + SAME_SIDE
    for group in [rails] if do_fit else [[rail] for rail in rails]:
        link = _on_one_bed(link, group, bed, span, axis)
    return link


def _on_one_bed(link: DrawnLink, rails: Sequence[Solid], bed: Bed, span: float | None, axis: str) -> DrawnLink:
    first = rails[0].box
    corners = np.concatenate([first.local(rail.box.corners) for rail in rails])
    low, high = corners.min(axis=0), corners.max(axis=0)
    span = high[0] - low[0] if span is None else span
    if span < bed.depth:
        raise InputError(
            f"The bed's span of {span:g} mm is less than its depth. Set the distance between its supports."
        )
    length = max(span, high[0] - low[0])
    centre = first.world(np.array([*(low + high)[:2] / 2, low[2] - bed.depth / 2]))
    box = OrientedBox(centre, first.axes, np.array([length, bed.width, bed.depth]))
    name, key = f"the {bed.name} bed under {rails[0].name}", "bed of " + rails[0].key
    solid = Solid(
        name, key, box, bed.material, bed.mass_per_length * length, bed_form(bed), bed_of=axis, held_span=span
    )

    # A drawn copy of one of the rails stays behind as a rigid solid of no mass, so that no index changes.
    replaced = {rail.key for rail in rails}
    solids = [replace(s, key="", name="", form=None, kg=0.0) if s.key in replaced else s for s in link.solids]
    beneath = {
        solids[i].key for key in replaced if (own := link.index_of(key)) is not None for i in link.neighbours_of(own)
    }
    link = replace(link, doubts=tuple(doubt for doubt in link.doubts if doubt.key not in beneath))
    ends = box.world(np.outer((-span / 2, span / 2), (1.0, 0.0, 0.0)))
    holders = [REFERENCE] * 2 if link.is_frame or not solids else nearest_solids(link.solids, ends)
    index = len(solids)
    joints = [RigidJoint(index, holder, point_patch(end)) for holder, end in zip(holders, ends)]
    joints += [RigidJoint(index + 1 + i, index, rail.box) for i, rail in enumerate(rails)]
    return replace(link, solids=(*solids, solid, *rails), joints=(*link.joints, *joints))
