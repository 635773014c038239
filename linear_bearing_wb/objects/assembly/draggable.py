"""The joints that let a carriage be dragged: one slider for each axis, and everything else held rigidly."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Sequence

import FreeCAD as App

from ...axes.guideway import Guideway, guideway_of
from ...axes.reader import read_axis
from ...axes.stacking import axes_of, riders_of
from ...calc.model.layout import travel_of
from ...errors import InputError
from ...freecad_types import DocumentObject, Placement
from ...scene.instances import Instance
from ...scene.originals import is_assembly
from ...scene.placements import world_placement
from ...scene.scene import scene_of
from ..axis import require_axis
from ..base.undo import transaction
from ..joining import (
    add_ground,
    add_joint,
    component_of,
    is_inside,
    new_assembly,
    path_to,
    require_assembly,
    slider_between,
)
from .attachments import bound_from_outside, release
from .gathering import CONTAINER, gather, movable_objects, move_into
from .rigid import Joints


@dataclass
class Joined:
    """This is the result of `make_draggable`: the Assembly, the joints that were added, and the sliders removed."""

    assembly: DocumentObject
    added: list[DocumentObject] = field(default_factory=list)  # joints
    removed: list[str] = field(default_factory=list)  # the labels of surplus sliders


@dataclass
class _Link:
    """This is a group of parts that move as one: the frame, or a carriage with what stands on it."""

    label: str
    parts: list[Instance]


def make_draggable(axis: DocumentObject, assembly: DocumentObject | None = None, *, alone: bool = False) -> Joined:
    """Add the Assembly joints with which a carriage can be dragged, as one undo step. Nothing moves in the world.

    Args:
        axis: The axis.
        assembly: The Assembly for parts that are in none yet. With None, a new one is made.
        alone: If True, the axes that this one is stacked with get no joints.

    Returns:
        A record with the `assembly`, the joints that were `added`, and the labels of surplus sliders that were
            `removed`.

    Raises:
        InputError: If FreeCAD is older than 1.0, the axis cannot be checked, or its carriage is fixed to its guides.
    """
    doc = require_axis(axis).Document
    if assembly is not None:
        require_assembly(assembly)
    axes = [axis] if alone else _stack_of(axis)
    for each in axes:
        _require_sound(each)
    links, bases = _links_of(axes)
    parts = [part for link in links for part in link.parts]
    home = next(filter(None, map(assembly_of, parts)), None)
    outside = [part for part in parts if not is_inside(home, part)]
    if home is not None and outside:
        raise InputError(f"{outside[0].name} is not in {home.Label}, as the rest is. Drag it there in the tree.")
    with transaction(doc, "Make draggable"):
        joined = _join(home, axes, links, bases) if home else _gather(assembly, axes, links, bases)
        doc.recompute()
    return joined


def fix_carriage_to_bushings(axis: DocumentObject) -> None:
    """Fix the rest of the carriage to the axis's bushings, if those can be dragged in an Assembly."""
    guideway = guideway_of(axis)
    assembly = assembly_of(guideway.bushings[0]) if guideway.bushings and not guideway.shafts_move else None
    if assembly is None or not Joints(assembly).slides(guideway.bushings[0]):
        return
    outside = [part for part in guideway.carriage if assembly_of(part) is None]
    if outside:
        rest = [part for part in scene_of(axis.Document).instances if part not in outside]
        lead = component_of(assembly, path_to(assembly, guideway.bushings[0]))[0]
        move_into(lead if lead.TypeId == CONTAINER else assembly, movable_objects([outside], rest)[0])
        guideway = guideway_of(axis)
    # A bushing with a slider of its own would be over-constrained; Make draggable mends that.
    joints = Joints(assembly)
    loose = [part for part in guideway.moving if is_inside(assembly, part) and not joints.slides(part)]
    _free_to_slide(assembly, [guideway.bushings[0], *loose], guideway.standing)
    joints.fix_together([guideway.bushings[0], *loose])


def _free_to_slide(assembly: DocumentObject, moving: Sequence[Instance], base: Sequence[Instance]) -> None:
    """End the attachments between a carriage's parts and anything that does not move with them."""

    def components(parts: Sequence[Instance]) -> list[DocumentObject]:
        inside = (part for part in parts if is_inside(assembly, part))
        return list(dict.fromkeys(component_of(assembly, path_to(assembly, part))[0] for part in inside))

    own = components(moving)
    release(own, bound_from_outside(own, own))
    release(components(base), own)


def assembly_of(part: Instance) -> DocumentObject | None:
    """Return the outermost Assembly that contains the part, or None."""
    path = (part.host or part).path
    return next((obj for obj in path if is_assembly(obj) and obj.Document == part.root.Document), None)


def _stack_of(axis: DocumentObject) -> list[DocumentObject]:
    """Return the axes that are stacked with this one or share a guide with it. Each comes before those it carries."""
    everyone = axes_of(axis.Document)
    riders = {each: riders_of(each) for each in everyone}
    guides = {each: {part.key for part in guideway_of(each).standing if part.kind} for each in everyone}
    stack = [axis]
    for one in stack:
        related = (o for o in everyone if o in riders[one] or one in riders[o] or guides[one] & guides[o])
        stack += [other for other in related if other not in stack]
    ordered = [each for each in stack if not any(each in riders[other] for other in stack)]
    for one in ordered:
        ordered += [rider for rider in riders[one] if rider not in ordered]
    if len(ordered) < len(stack):
        raise InputError(f"{axis.Label} is in a stack of axes that carry each other.")
    return ordered


def _require_sound(axis: DocumentObject) -> None:
    result = read_axis(axis).result
    if not result.has_figures:
        raise InputError(f"{axis.Label} cannot be joined until it can be checked: {result.findings[0].message}")
    if _guide_of(guideway_of(axis)) is None:
        raise InputError(f"{axis.Label} has no shaft or rail to slide on. Insert one.")


def _guide_of(guideway: Guideway) -> tuple[Instance, Instance] | None:
    """Return one bushing with the shaft or rail that it runs on, or None."""
    for guide in guideway.guides:
        if guide.track is not None:
            return guide.instance, guideway.tracks[guide.track].shaft
        if guide.rail is not None:
            return guide.instance, guideway.rails[guide.rail].instance
    return None


def _links_of(axes: Sequence[DocumentObject]) -> tuple[list[_Link], list[int]]:
    """Return the rigid links, which are the frame and each carriage, and the index of the link under each axis."""
    links = [_Link(f"{axes[0].Label} guides", []), *(_Link(f"{axis.Label} carriage", []) for axis in axes)]
    bases = [next((i for i, other in enumerate(axes, 1) if axis in riders_of(other)), 0) for axis in axes]
    taken: set[str] = set()
    # Riders first, since a carriage may list the whole of the axis that it carries.
    for index, axis in reversed(list(enumerate(axes))):
        guideway = guideway_of(axis)
        for link, parts in ((links[index + 1], guideway.moving), (links[bases[index]], guideway.standing)):
            link.parts += sorted((part for part in parts if part.key not in taken), key=lambda part: not part.kind)
            taken.update(part.key for part in parts)
    return links, bases


def _gather(
    assembly: DocumentObject | None, axes: Sequence[DocumentObject], links: list[_Link], bases: list[int]
) -> Joined:
    groups = movable_objects([link.parts for link in links])
    sliders = [_slider_of(axis) for axis in axes]
    joined = Joined(assembly or new_assembly(axes[0].Document, "Assembly"))
    for group in groups:
        release(group, [obj for other in groups if other is not group for obj in other])
    paths = [[gather(joined.assembly, link.label, group).Name] for link, group in zip(links, groups)]
    joined.added.append(add_ground(joined.assembly, paths[0]))
    for axis, base, path, (world, limits) in zip(axes, bases, paths[1:], sliders):
        frame = world_placement(joined.assembly).inverse().multiply(world)
        joined.added.append(add_joint(joined.assembly, "Slider", (paths[base], path), (frame, frame)))
        _finish(joined.added[-1], axis, limits)
    return joined


def _join(assembly: DocumentObject, axes: Sequence[DocumentObject], links: list[_Link], bases: list[int]) -> Joined:
    joints, joined = Joints(assembly), Joined(assembly)
    guides = [_guide_of(guideway_of(axis)) for axis in axes]
    for axis, base, link in zip(axes, bases, links[1:]):
        if joints.rigid_with(link.parts) & joints.rigid_with(links[base].parts):
            raise InputError(
                f"The carriage of {axis.Label} cannot slide: a part of it is grounded, fixed to its guides, or in one "
                "container with them. Free that part first."
            )
    for base, link in zip(bases, links[1:]):
        _free_to_slide(assembly, link.parts, links[base].parts)
    for link in links:
        joints.fix_together(link.parts)
    joints.ground(links[0].parts[0])
    surplus = []
    for axis, base, link, guide in zip(axes, bases, links[1:], guides):
        present = joints.sliders_between(joints.rigid_with(link.parts), joints.rigid_with(links[base].parts))
        sliders = sorted((obj for obj in present if obj.JointType == "Slider"), key=lambda obj: not obj.EnableLengthMin)
        surplus += [obj for obj in present if obj not in sliders[:1]]
        if not sliders and guide is not None:
            joined.added.append(slider_between(assembly, *guide))
            _finish(joined.added[-1], axis, None)
    for obj in surplus:
        joined.removed.append(obj.Label)
        obj.Document.removeObject(obj.Name)
    joined.added[:0] = joints.added
    return joined


def _slider_of(axis: DocumentObject) -> tuple[Placement, tuple[float, float] | None]:
    """Return a placement whose Z is the outward travel, and the limits in mm from the carriage's present position.

    An axis with no stroke of its own gets no limits, since it would take them for its stroke.
    """
    model = read_axis(axis).result.model
    assert model is not None
    travel = travel_of(model)
    turn = App.Rotation(App.Vector(0, 0, 1), App.Vector(*model.frame.x))
    frame = App.Placement(App.Vector(*model.frame.world_point(model.centroid)), turn)
    if not axis.Stroke.Value or not travel.stops:
        return frame, None
    behind, ahead = travel.stops
    return frame, (min(behind.position, 0.0), max(ahead.position, 0.0))


def _finish(slider: DocumentObject, axis: DocumentObject, limits: tuple[float, float] | None) -> None:
    slider.Label = f"{axis.Label} slider"
    if limits is not None:
        slider.LengthMin, slider.LengthMax = limits
        slider.EnableLengthMin = slider.EnableLengthMax = True
