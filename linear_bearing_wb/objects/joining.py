"""Puts our parts into an Assembly (FreeCAD 1.0 on) and joins them there."""

from __future__ import annotations

import importlib
from typing import Any

import FreeCAD as App

from .. import kinds
from ..errors import InputError
from ..scene.originals import is_assembly
from ..scene.scene import scene_of


def active_assembly(doc: Any) -> Any | None:
    """Return the assembly that the user is editing. Without the GUI, and before 1.0, there is none."""
    for obj in doc.Objects:
        if obj.TypeId == "Assembly::AssemblyObject" and obj.ViewObject is not None and obj.ViewObject.isInEditMode():
            return obj
    return None


def insert_into_assembly(assembly: Any, obj: Any) -> None:
    """Move a part into the assembly, leaving it where it is in the world."""
    _require_assembly(assembly)
    container = obj.getParentGeoFeatureGroup()
    if container is assembly:
        return
    world = obj.Placement if container is None else container.getGlobalPlacement().multiply(obj.Placement)
    assembly.addObject(obj)
    obj.Placement = assembly.getGlobalPlacement().inverse().multiply(world)


def add_slider(assembly: Any, bushing: Any, shaft: Any) -> Any:
    """Let a bushing slide on a shaft, without turning it. Each is an object in the assembly, or (object, subname).

    The joint refers to the two parts' own frames and to no face, so it outlives any change of size. Its length is
    the distance of the bushing's centre from the shaft's origin.
    """
    _require_assembly(assembly)
    on_shaft, shaft_path = _member(assembly, shaft, kinds.SHAFT)
    on_bushing, bushing_path = _member(assembly, bushing, kinds.BUSHING)
    module = importlib.import_module("JointObject")
    groups = [obj for obj in assembly.Group if obj.TypeId == "Assembly::JointGroup"]
    group = groups[0] if groups else assembly.newObject("Assembly::JointGroup", "Joints")
    assembly.clearUndo()  # a new joint would put back the positions from before the last solve
    joint = group.newObject("App::FeaturePython", "Slider")
    module.Joint(joint, module.JointTypes.index("Slider"))
    if App.GuiUp:
        module.ViewProviderJoint(joint.ViewObject)

    # Both ends have the shaft's X, and Z the same way along it, so that the solver has nothing to turn.
    turn = on_bushing.placement.Rotation.inverted().multiply(on_shaft.placement.Rotation)
    along = turn.multVec(App.Vector(0, 0, 1))
    turn = App.Rotation(along, App.Vector(0, 0, 1 if along.z >= 0 else -1)).multiply(turn)
    offsets = _own_frame(on_shaft), _own_frame(on_bushing).multiply(App.Placement(App.Vector(), turn))
    joint.Offset1, joint.Offset2 = offsets  # before the references, or the joint would move the parts at once
    joint.Reference1, joint.Reference2 = _reference(assembly, shaft_path), _reference(assembly, bushing_path)
    joint.Placement1, joint.Placement2 = offsets
    return joint


def _require_assembly(assembly: Any) -> None:
    if not isinstance(assembly, App.DocumentObject) or not is_assembly(assembly):
        raise InputError(f"{getattr(assembly, 'Label', repr(assembly))} is not an Assembly.")


def _member(assembly: Any, pick: Any, kind: str) -> tuple[Any, list[str]]:
    """Return the one part of this kind that was picked, and the names that lead to it from the assembly."""
    obj, subname = pick if isinstance(pick, tuple) else (pick, "")
    scene = scene_of(assembly.Document)
    parts = [part for part in scene.under(obj, subname) if part.kind == kind]
    if len(parts) != 1 or assembly not in (parts[0].host or parts[0]).path:
        raise InputError(f"{obj.Label} must be one {kind.lower()} inside {assembly.Label}.")
    names: list[str] = []
    for node in scene.tree.leaves[(parts[0].host or parts[0]).key].ancestry():
        if node.obj is assembly:
            break
        if node.branch.step:
            names.insert(0, node.branch.step[:-1] if node.branch.is_copy else node.obj.Name)
    return parts[0], names


def _own_frame(part: Any) -> Any:
    """An adopted part is joined through the user's solid that it stands for."""
    return App.Placement() if part.host is None else part.source.SourcePlacement


def _reference(assembly: Any, names: list[str]) -> tuple[Any, list[str]]:
    root = assembly
    if tuple(int(number) for number in App.Version()[:2]) >= (1, 1):  # rooted at the moving part
        root, names = assembly.Document.getObject(names[0]), names[1:]
    subname = "".join(f"{name}." for name in names)
    return root, [subname, subname]
