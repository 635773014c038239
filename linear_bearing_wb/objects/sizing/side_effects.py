"""Finds the side effects of a swap on the solids around it, from their shapes and without changing the document."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator, Sequence

import FreeCAD as App

from ... import kinds
from ...axes import size_faults
from ...axes.flexible_bodies import is_flexible
from ...axes.size_faults import LEAST_OVERLAP, SAME_TRAVEL, gap, overlap, own_parts
from ...calc.findings import WARNING, Finding
from ...calc.model.layout import travel_of
from ...calc.rounding import figure
from ...freecad_types import DocumentObject, Shape
from ...parts.part import Part
from ...scene.bodies import bodies_near, bodies_of_marker, is_adopted
from ...scene.instances import Instance
from ...scene.saved_parts import part_of
from ...scene.scene import Scene, scene_of
from ...shapes.boxes import Box
from ...shapes.touching import LEAST_GAP
from ...solids.housing import HousingSpec, housing_layout, housing_shape
from ..housing import spec_of
from ..pocket import pocket_shape
from ..slide.mount import mount_of, needs_housing
from ..slide.pieces import PlannedPart, carriage_shapes, placed
from .swap import Swap


def side_effects_of(swap: Swap) -> list[Finding]:
    """Return the side effects of the swap as warnings. Raises InputError if a housing or pocket could not follow."""
    own, drawn = own_parts(swap.guideway), dict(swap.replaced)
    pairs = [(old, new) for old, new in swap.pairs if old is None or old.host is None or old in drawn]
    parts = {old.source: new.part for old, new in pairs if old is not None and new is not None and new.part}
    gone, coming = _old_and_new_solids(swap, pairs, parts)
    going = [instance.world_shape() for instance in gone]
    staying = [instance.world_shape() for instance in own if instance not in gone]
    findings = list(dict.fromkeys(bore.finding for _, bore in swap.new_bores))
    reported = {finding.key for finding in findings}
    for solid in _rigid_neighbours(scene_of(swap.axis.Document), [*going, *coming], [*own, *gone]):
        if solid.key not in reported and (solid.visible or not drawn):
            texts = _effects(solid, solid.world_shape(), _shape_afterwards(solid, parts), going, coming, staying)
            findings += [Finding(code, WARNING, solid.name, text, solid.key) for code, text in texts]
    return findings + _lost_travel(swap)


def _old_and_new_solids(
    swap: Swap, pairs: list[tuple[Instance | None, PlannedPart | None]], parts: dict[DocumentObject, Part]
) -> tuple[list[Instance], list[Shape]]:
    """Return the bodies that the swap removes, and the shapes that it adds."""
    gone = [body for old, _ in pairs if old is not None for body in (bodies_of_marker(old) if old.host else [old])]
    coming = [new.shape() for _, new in pairs if new is not None]
    for mount, shapes in _mounts(swap, parts):
        gone.append(mount)
        coming += shapes
    return gone, coming


def _rigid_neighbours(scene: Scene, shapes: list[Shape], own: list[Instance]) -> Iterator[Instance]:
    """Yield the solids next to these shapes, except the axis's `own` parts, adopted guides, belts and cables."""
    near = {body.key: body for shape in shapes for body in bodies_near(scene, Box.of(shape.BoundBox), LEAST_GAP)}
    for solid in near.values():
        is_ours = solid in own or solid.host is not None or is_adopted(scene, solid)
        if not is_ours and solid.local_shape.Solids and not is_flexible(scene, solid, App.Placement()):
            yield solid


def _shape_afterwards(solid: Instance, parts: dict[DocumentObject, Part]) -> Shape:
    """Return a neighbour's shape after the swap. Only a pocket for one of the changed parts is different."""
    if solid.kind == kinds.POCKET and parts.keys() & set(solid.source.Parts):
        return placed(pocket_shape(solid.source, parts), solid.placement)
    return solid.world_shape()


def _effects(
    solid: Instance, was: Shape, now: Shape, going: Sequence[Shape], coming: Sequence[Shape], staying: Sequence[Shape]
) -> Iterator[tuple[str, str]]:
    if len(now.Solids) > len(was.Solids):
        yield size_faults.CUTS_APART, f"The new seats will cut {solid.name} into {len(now.Solids)} pieces."
    sunk = overlap(coming, now)
    if sunk > LEAST_OVERLAP and sunk > overlap(going, was) + LEAST_OVERLAP:
        yield size_faults.COLLISION, f"The new parts will sink into {solid.name}, which is not moved or changed."
    elif sunk <= LEAST_OVERLAP and gap(going, was, LEAST_GAP) is not None:
        distance = gap([*coming, *staying], now)
        if distance is None or distance > LEAST_GAP:
            size = "" if distance is None else f" {figure(distance)} mm"
            yield size_faults.GAP, f"{solid.name} will be left{size} clear of the parts that it touches now."


def _mounts(swap: Swap, parts: dict[DocumentObject, Part]) -> Iterator[tuple[Instance, list[Shape]]]:
    """Yield the housings and plates that follow the bushings, each with its new shapes."""
    slide = swap.slide
    if slide:
        bushings = [new for _, new in swap.pairs if new is not None and new.kind == kinds.BUSHING]
        carriage = replace(slide.carriage, part=swap.after.bushings[0].part)
        yield slide.plate, carriage_shapes(carriage, bushings, slide.plate.placement.Rotation)
        yield from ((housing, []) for housing in slide.housings)
        return
    scene = scene_of(swap.axis.Document)
    moves = {old.source: new.placement.Base - old.placement.Base for old, new in swap.pairs if old and new}
    for housing in scene.of_kind(kinds.HOUSING):
        held = [bushing for bushing in housing.source.Bushings if bushing in parts]
        if held:
            spec, part = spec_of(housing.source), parts[held[0]]
            old, new = (housing_layout(each, spec).bushing_centres for each in (part_of(housing.source), part))
            along = App.Placement(App.Vector(0, 0, (sum(old) - sum(new)) / len(new)), App.Rotation())
            shift = App.Placement(sum((moves[each] for each in held), App.Vector()) / len(held), App.Rotation())
            yield housing, [placed(housing_shape(part, spec), shift.multiply(housing.placement).multiply(along))]
    for plate in scene.of_kind(kinds.PLATE):
        mount = next(iter(plate.source.Mounts), None)
        fitted = next((parts[each] for each in (mount, *getattr(mount, "Bushings", ())) if each in parts), None)
        if fitted is not None:
            spec = spec_of(mount) if needs_housing(part_of(mount)) else HousingSpec()
            rise = mount_of(fitted, spec).height - mount_of(part_of(mount), spec).height
            yield plate, [plate.world_shape().translated(plate.placement.Rotation.multVec(App.Vector(0, 0, rise)))]


def _lost_travel(swap: Swap) -> list[Finding]:
    was, now = (travel_of(model) for model in (swap.before, swap.after))
    if was.free is None or now.free is None or now.free > min(was.free, was.stroke) - SAME_TRAVEL:
        return []
    message = f"The free travel will shrink from {figure(was.free, 5)} to {figure(now.free, 5)} mm"
    if swap.before.duty.stroke is None:
        message += ", and the stroke with it."
    else:
        message += f", which is less than the stroke of {figure(was.stroke, 5)} mm."
    return [Finding(size_faults.SHORTENS_STROKE, WARNING, swap.axis.Label, message, swap.axis.Name)]
