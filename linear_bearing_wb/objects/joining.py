"""Puts our parts into an Assembly (FreeCAD 1.0 on) and joins them there."""

from __future__ import annotations

import importlib
from contextlib import suppress
from typing import Sequence, Union

import FreeCAD as App

from .. import kinds
from ..errors import InputError
from ..freecad_types import Document, DocumentObject, Placement
from ..scene.bodies import whole_key
from ..scene.instances import Instance
from ..scene.members import Reference
from ..scene.originals import is_assembly
from ..scene.placements import world_placement
from ..scene.scene import scene_of
from .assembly.attachments import release

Member = Union[DocumentObject, Reference]
Path = Sequence[str]  # the names that lead to a part from its assembly


def has_assemblies() -> bool:
    """Return whether this FreeCAD has the Assembly workbench."""
    with suppress(ImportError):
        return App.Version()[0] != "0" and bool(importlib.import_module("AssemblyApp"))
    return False


def new_assembly(doc: Document, label: str) -> DocumentObject:
    """Create an empty Assembly, and return it. Raises InputError if this FreeCAD has no Assembly workbench."""
    if not has_assemblies():
        raise InputError("An Assembly needs FreeCAD 1.0 or later, with its Assembly workbench.")
    assembly = doc.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.Type, assembly.Label = "Assembly", label
    assembly.newObject("Assembly::JointGroup", "Joints")
    return assembly


def active_assembly(doc: Document) -> DocumentObject | None:
    """Return the assembly that the user is editing. Without the GUI, and before 1.0, there is none."""
    for obj in doc.Objects:
        if obj.TypeId == "Assembly::AssemblyObject" and obj.ViewObject is not None and obj.ViewObject.isInEditMode():
            return obj
    return None


def insert_into_assembly(assembly: DocumentObject, obj: DocumentObject) -> None:
    """Move a part into the assembly, leaving it where it is in the world."""
    require_assembly(assembly)
    container = obj.getParentGeoFeatureGroup()
    if container is assembly:
        return
    world = obj.Placement if container is None else world_placement(container).multiply(obj.Placement)
    assembly.addObject(obj)
    obj.Placement = world_placement(assembly).inverse().multiply(world)


def add_slider(assembly: DocumentObject, bushing: Member, shaft: Member) -> DocumentObject:
    """Let a bushing slide on a shaft or rail, without turning it. Each is in the assembly, or an (object, subname).

    The joint refers to the two parts' own frames and to no face, so it outlives any change of size. Its length is
    the distance of the bushing's centre from the shaft's origin.
    """
    require_assembly(assembly)
    parts = _member(assembly, bushing, kinds.BUSHING), _member(assembly, shaft, kinds.SHAFT, kinds.SUPPORT)
    objects = [part.source for part in parts]
    release(objects, objects)
    return slider_between(assembly, *parts)


def slider_between(assembly: DocumentObject, bushing: Instance, shaft: Instance) -> DocumentObject:
    """Add a slider joint between a bushing and its shaft or rail, and return it."""
    # Both ends have the shaft's X, and Z the same way along it, so that the solver has nothing to turn.
    turn = bushing.placement.Rotation.inverted().multiply(shaft.placement.Rotation)
    along = turn.multVec(App.Vector(0, 0, 1))
    turn = App.Rotation(along, App.Vector(0, 0, 1 if along.z >= 0 else -1)).multiply(turn)
    frames = _own_frame(shaft), _own_frame(bushing).multiply(App.Placement(App.Vector(), turn))
    return add_joint(assembly, "Slider", (path_to(assembly, shaft), path_to(assembly, bushing)), frames)


def add_fixed(assembly: DocumentObject, base: Path, held: Path) -> DocumentObject:
    """Fix the component at path `held` to the one at path `base`, where they are now. Return the joint."""
    (first, to_first), (second, to_second) = (component_of(assembly, path) for path in (base, held))
    frames = first.Placement.inverse().multiply(second.Placement), App.Placement()
    joint = add_joint(assembly, "Fixed", (to_first, to_second), frames)
    joint.Label = f"{second.Label} fixed"
    return joint


def add_ground(assembly: DocumentObject, path: Path) -> DocumentObject:
    """Ground the component at this path, and return the joint."""
    module = importlib.import_module("JointObject")
    joint = _joint_group(assembly).newObject("App::FeaturePython", "GroundedJoint")
    module.GroundedJoint(joint, component_of(assembly, path)[0])
    if App.GuiUp:
        module.ViewProviderGroundedJoint(joint.ViewObject)
        joint.Visibility = False  # its padlock would be drawn over the carriage
    return joint


def add_joint(
    assembly: DocumentObject, kind: str, paths: tuple[Path, Path], frames: tuple[Placement, Placement]
) -> DocumentObject:
    """Add a joint of this kind, and return it.

    Each of the `frames` is relative to the object at the end of its path.
    """
    module = importlib.import_module("JointObject")
    assembly.clearUndo()  # a new joint would put back the positions from before the last solve
    joint = _joint_group(assembly).newObject("App::FeaturePython", kind)
    module.Joint(joint, module.JointTypes.index(kind))
    if App.GuiUp:
        module.ViewProviderJoint(joint.ViewObject)
        joint.Visibility = False  # or its handles would take the click that is to drag the carriage
    joint.Offset1, joint.Offset2 = frames  # before the references, or the joint would move the parts at once
    is_rooted_at_part = tuple(int(number) for number in App.Version()[:2]) >= (1, 1)
    joint.Reference1, joint.Reference2 = (reference_to(assembly, path, is_rooted_at_part) for path in paths)
    joint.Placement1, joint.Placement2 = frames
    return joint


def reference_to(assembly: DocumentObject, path: Path, is_rooted_at_part: bool) -> tuple[DocumentObject, list[str]]:
    """Return the value for one of a joint's two references.

    FreeCAD 1.0 roots a joint's reference at the assembly, and 1.1 at the component that the solver moves.
    """
    root, to_root = component_of(assembly, path) if is_rooted_at_part else (assembly, ())
    subname = "".join(f"{name}." for name in path[len(to_root) :])
    return root, [subname, subname]


def component_of(assembly: DocumentObject, path: Path) -> tuple[DocumentObject, Path]:
    """Return the component along this path that the solver moves, and the path to it.

    The solver looks into folders, link arrays and flexible sub-assemblies. Raises InputError if there is no component.
    """
    obj = assembly
    for depth in range(1, len(path) + 1):
        obj, above = assembly.getSubObject("".join(f"{name}." for name in path[:depth]), retType=1), obj
        is_array = bool(getattr(obj, "ElementCount", 0))
        if is_array and not obj.ShowElement:
            raise InputError(f"A joint cannot be made to one element of {obj.Label}. Set its Show Element first.")
        if obj is None:
            raise InputError(f"{above.Label} has no part that can be joined.")
        is_flexible = obj.isDerivedFrom("Assembly::AssemblyLink") and not obj.Rigid
        if not (is_array or is_flexible or obj.isDerivedFrom("App::DocumentObjectGroup")):
            return obj, path[:depth]
    raise InputError(f"{obj.Label} is not a part that can be joined.")


def is_inside(assembly: DocumentObject, part: Instance) -> bool:
    """Return whether the part is in the assembly, at any depth."""
    return assembly in (part.host or part).path


def path_to(assembly: DocumentObject, part: Instance) -> Path:
    """Return the names of the objects that lead from the assembly to the part."""
    names: list[str] = []
    for node in scene_of(assembly.Document).tree.leaves[whole_key((part.host or part).key)].ancestry():
        if node.obj is assembly:
            break
        if node.branch.step:
            names.insert(0, node.branch.step[:-1] if node.branch.is_copy else node.obj.Name)
    return names


def _joint_group(assembly: DocumentObject) -> DocumentObject:
    groups = [obj for obj in assembly.Group if obj.TypeId == "Assembly::JointGroup"]
    return groups[0] if groups else assembly.newObject("Assembly::JointGroup", "Joints")


def require_assembly(assembly: DocumentObject) -> None:
    """Raise InputError unless the value is an Assembly."""
    if not isinstance(assembly, App.DocumentObject) or not is_assembly(assembly):
        raise InputError(f"{getattr(assembly, 'Label', repr(assembly))} is not an Assembly.")


def _member(assembly: DocumentObject, pick: Member, *wanted: str) -> Instance:
    obj, subname = pick if isinstance(pick, tuple) else (pick, "")
    parts = [part for part in scene_of(assembly.Document).under(obj, subname) if part.kind in wanted]
    parts = [part for part in parts if part.kind == wanted[0]] or parts
    if len(parts) != 1 or not is_inside(assembly, parts[0]):
        raise InputError(f"{obj.Label} must be one {wanted[0].lower()} inside {assembly.Label}.")
    return parts[0]


def _own_frame(part: Instance) -> Placement:
    """Return the part's placement in the object that the joint refers to.

    An adopted part is joined through the user's solid that it stands for.
    """
    return App.Placement() if part.host is None else part.source.SourcePlacement
