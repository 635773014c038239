"""The next stiffer section for a member, and the axis with that change made."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache, partial
from typing import NamedTuple, Sequence

import numpy as np

from ...parts.beds import SAME_SIDE, Bed, extrusion_of_size, extrusions, find_bed
from ..arrays import Array
from ..model import AxisModel
from .frame.mesh import bed_under
from .frame.outlines import rectangle
from .frame.sections import Region, Section, section_of
from .frame.solids import BarForm, DrawnLink, PlateForm, Solid
from .rail_beds import bed_form

LEAST_GAIN = 1.6  # in each of a section's rigidities
THICKER, LARGER = 1.5, 1.25  # for a flat section, and for both sides of any other
FLAT = 2.0  # the least width over thickness
SAME_TUBE = 0.15  # the share by which round corners may change a tube's torsion constant
HOLLOW = 0.8  # the most of its outer rectangle that an extrusion fills


class StifferMember(NamedTuple):
    """A stiffer section in words, such as "a 2040", and the axis with it."""

    section: str
    model: AxisModel
    bed: str | None = None  # the axis's `bed` setting that makes the change; None if it has to be drawn


def are_alike(one: Solid, other: Solid) -> bool:
    """Say whether two members have one size and material, as a pair of uprights has."""
    is_same_form = type(one.form) is type(other.form) and one.material == other.material
    return is_same_form and bool(np.abs(np.sort(one.box.size) - np.sort(other.box.size)).max() < 0.5)


def stiffer_member(model: AxisModel, alike: Sequence[Solid], has_thin_walls: bool) -> StifferMember | None:
    """Return the axis with a stiffer section for some like members, or None for rails.

    A tube that `has_thin_walls` gets thicker ones, and any other section grows.
    """
    member = alike[0]
    if member.bed_of == model.key and model.duty.bed is not None:
        bed = _stiffer_bed(find_bed(model.duty.bed), has_thin_walls)
        return StifferMember(_with_article(bed.name), replace(model, duty=replace(model.duty, bed=bed.name)), bed.name)
    is_drawn = not (member.rail or member.is_shaft) and member.bed_of is None and member.held_span is None
    if not is_drawn or model.machine is None:
        return None
    keys = frozenset(solid.key for solid in alike)
    machine = model.machine.with_links(partial(_with_stiffer, keys=keys, has_thin_walls=has_thin_walls))
    return StifferMember(_stiffened(DrawnLink((member,)), 0, has_thin_walls)[0], replace(model, machine=machine))


@lru_cache(maxsize=16)
def _with_stiffer(link: DrawnLink, keys: frozenset[str], has_thin_walls: bool) -> DrawnLink:
    solids = tuple(
        _stiffened(link, i, has_thin_walls)[1] if s.key in keys and s.form else s for i, s in enumerate(link.solids)
    )
    return link if solids == link.solids else replace(link, solids=solids)


def _section(form: BarForm, solid: Solid | Bed) -> Section:
    return section_of((Region(form.outline, solid.material, form.listed),))


def _stiffer_extrusion(section: Section, width: float, depth: float) -> Bed | None:
    """Return the lightest extrusion that is no smaller, and stiffer both ways in bending and in torsion."""
    present = np.r_[np.diag(section.bending), section.torsion]
    usual = [each for bed in extrusions() if bed.name.isdigit() for each in (bed, bed.on_its_side())]
    for bed in sorted(usual, key=lambda each: each.area):
        other = _section(bed_form(bed), bed)
        is_stiffer = (np.r_[np.diag(other.bending), other.torsion] >= LEAST_GAIN * present).all()
        if is_stiffer and bed.width > width - 1 and bed.depth > depth - 1:
            return bed
    return None


def _larger_sides(width: float, depth: float) -> tuple[float, float]:
    if max(width, depth) < FLAT * min(width, depth):
        return math.ceil(LARGER * width), math.ceil(LARGER * depth)
    return (math.ceil(THICKER * width), depth) if width < depth else (width, math.ceil(THICKER * depth))


def _stiffer_bed(bed: Bed, has_thin_walls: bool) -> Bed:
    extrusion = bed.listed and _stiffer_extrusion(_section(bed_form(bed), bed), bed.width, bed.depth)
    if extrusion:
        return extrusion
    if bed.listed:  # none is stiffer, and a steel tube of its size is
        return find_bed(f"steel tube {bed.width:g}x{bed.depth:g}x{math.ceil(min(bed.width, bed.depth) / 12)}")
    wall = _thicker_wall(bed.wall, bed.width, bed.depth) if has_thin_walls and bed.wall else None
    sizes = (bed.width, bed.depth, wall) if wall else (*_larger_sides(bed.width, bed.depth), bed.wall)
    sides = "x".join(f"{size:g}" for size in sizes if size)
    return find_bed(f"{bed.name.rpartition(' ')[0]} {sides}")


def _thicker_wall(wall: float, width: float, depth: float) -> float | None:
    """Return the next wall thickness for a tube, or None if that would all but fill it."""
    thicker = math.ceil(THICKER * wall - 0.1)
    return thicker if 3 * thicker <= min(width, depth) else None


def _stiffened(link: DrawnLink, index: int, has_thin_walls: bool) -> tuple[str, Solid]:
    """Return the stiffer section in words, and the solid with it."""
    solid = link.solids[index]
    if isinstance(solid.form, PlateForm):
        thickness = math.ceil(THICKER * solid.form.thickness - 0.01)
        form, added = replace(solid.form, thickness=thickness), solid.kg * (thickness / solid.form.thickness - 1)
        return f"a thickness of {thickness} mm", replace(solid, form=form, added_kg=added)
    assert isinstance(solid.form, BarForm)
    section = _section(solid.form, solid)
    words, stiffer = (has_thin_walls and _with_thicker_wall(solid, section)) or _enlarged(link, index, section)
    assert isinstance(stiffer.form, BarForm)
    added_volume = (_section(stiffer.form, stiffer).area - section.area) * solid.box.size[0]
    return words, replace(stiffer, added_kg=added_volume * (stiffer.material.density or 0.0) * 1e-9)


def _with_thicker_wall(solid: Solid, section: Section) -> tuple[str, Solid] | None:
    """Return a rectangular tube with thicker walls, and that in words, or None for any other section."""
    width, depth = solid.box.size[1:].tolist()
    wall = (width + depth - math.sqrt(max((width + depth) ** 2 - 4 * section.area, 0.0))) / 4
    thicker = _thicker_wall(wall, width, depth)
    if thicker is None:
        return None
    as_a_tube = _section(BarForm(rectangle(width, depth, wall)), solid)
    if abs(section.torsion / as_a_tube.torsion - 1) > SAME_TUBE:
        return None
    return f"a wall of {thicker} mm", replace(solid, form=BarForm(rectangle(width, depth, thicker)))


def _enlarged(link: DrawnLink, index: int, section: Section) -> tuple[str, Solid]:
    """Return a beam with the next larger section, and that in words. A bed grows away from its rails."""
    solid = link.solids[index]
    assert isinstance(solid.form, BarForm)
    size = solid.box.size[1:]
    is_extrusion = extrusion_of_size(*size) is not None and section.area < HOLLOW * size.prod()
    bed = _stiffer_extrusion(section, *size) if is_extrusion else None
    grown = np.array((bed.width, bed.depth) if bed else _larger_sides(*size.round(1)))
    form = bed_form(bed) if bed else _scaled(solid.form, grown / size)
    rails = [rail.box.centre for i, rail in enumerate(link.solids) if bed_under(link, i) == index]
    towards = solid.box.local(np.mean(rails, axis=0))[1:] if rails else np.zeros(2)
    form = replace(form, outline=form.outline - np.sign(towards) * (np.abs(towards) > size / 2) * (grown - size) / 2)
    if bed is None:
        return f"the same shape enlarged to {grown[0]:g} × {grown[1]:g} mm", replace(solid, form=form)
    words = _with_article(f"{min(grown):g}{max(grown):g}") + _which_way_up(solid, grown)
    return words, replace(solid, form=form, material=bed.material)


def _which_way_up(solid: Solid, sides: Array) -> str:
    """Return how a section of these sides [2] lies in place of a square one, where that is not plain to see."""
    if sides[0] == sides[1] or abs(solid.box.size[1] - solid.box.size[2]) > SAME_SIDE:
        return ""
    direction = np.abs(solid.box.axes[1 + int(sides.argmax())])
    return f" with its {sides.max():g} mm side along {'XYZ'[int(direction.argmax())]}"


def _scaled(form: BarForm, factors: Array) -> BarForm:
    listed, area = form.listed, float(factors.prod())
    if listed is not None:
        listed = replace(
            listed,
            area=listed.area * area,
            across_width=listed.across_width * area * factors[0] ** 2,
            across_depth=listed.across_depth * area * factors[1] ** 2,
            torsion_constant=listed.torsion_constant * area * min(factors) ** 2,
        )
    return BarForm(form.outline * factors, listed)


def _with_article(name: str) -> str:
    return f"{'an' if name[0] in 'aeiou8' else 'a'} {name}"
