"""Small pieces of documents: solids, links, containers and joints."""

import re

import FreeCAD as App
from support.workbenches import workbench

from linear_bearing_wb.scene.scene import scene_of

V = App.Vector


def at(x=0, y=0, z=0, turn=(0, 0, 0)):
    return App.Placement(V(x, y, z), App.Rotation(*turn))


def box(doc, name="Box", placement=None, size=(10, 10, 10)):
    obj = doc.addObject("Part::Box", name)
    obj.Length, obj.Width, obj.Height = size
    obj.Placement = placement or at()
    return obj


def feature(doc, shape, name="Shape"):
    obj = doc.addObject("Part::Feature", name)
    obj.Shape = shape
    return obj


def link(doc, target, name="Link", placement=None):
    obj = doc.addObject("App::Link", name)
    obj.LinkedObject = target
    obj.Placement = placement or at()
    return obj


def link_array(doc, target, placements, name="Array", show_elements=False):
    obj = link(doc, target, name)
    obj.ShowElement = False
    obj.ElementCount = len(placements)
    obj.PlacementList = placements
    if show_elements:
        obj.ShowElement = True
    return obj


def container(doc, members, name="Part", placement=None, type_id="App::Part"):
    obj = doc.addObject(type_id, name)
    obj.addObjects(members)
    if placement is not None:
        obj.Placement = placement
    return obj


def body(doc, name="Body"):
    """A 10 mm cube with a 10 x 10 x 5 step on top, as two features."""
    workbench("PartDesign")
    obj = doc.addObject("PartDesign::Body", name)
    obj.newObject("PartDesign::AdditiveBox", "Cube")
    step = obj.newObject("PartDesign::AdditiveBox", "Step")
    step.Height, step.Placement = 5, at(z=10)
    return obj


def assembly(doc, members, name="Assembly"):
    workbench("AssemblyApp")
    obj = container(doc, members, name, type_id="Assembly::AssemblyObject")
    obj.Type = "Assembly"
    obj.newObject("Assembly::JointGroup", "Joints")
    return obj


def _new_joint(parent, name):
    return next(obj for obj in parent.Group if obj.TypeId == "Assembly::JointGroup").newObject(
        "App::FeaturePython", name
    )


def ground(parent, member):
    obj = _new_joint(parent, "Ground")
    workbench("JointObject").GroundedJoint(obj, member)
    return obj


def join(parent, kind, first, second):
    """Join two members, each an object or a path from the assembly, where they stand."""
    module = workbench("JointObject")
    obj = _new_joint(parent, kind)
    module.Joint(obj, module.JointTypes.index(kind))
    paths = [each if isinstance(each, str) else f"{each.Name}." for each in (first, second)]
    one, other = (parent.getSubObject(path, retType=3) for path in paths)
    obj.Offset2 = other.inverse().multiply(one)
    obj.Reference1, obj.Reference2 = ((parent, [path, path]) for path in paths)
    obj.Placement2 = obj.Offset2
    return obj


def content(obj):
    """Less the kernel's note of whether a shape has ever been put in a compound."""
    return re.sub(r"(?m)^[01](?=[01]{6}$)", "", obj.Content)


def origins(instances):
    return sorted(tuple(round(value, 6) + 0.0 for value in each.placement.Base) for each in instances)


def names(instances):
    return sorted(each.name for each in instances)


def recomputed(doc):
    doc.recompute()
    return scene_of(doc)
