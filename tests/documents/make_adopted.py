"""Save machines that were adopted, moved, attached and joined, as files of the format of the workbench that runs this.

The files of each format come from that release's source, without a window, on each FreeCAD.
"""

from pathlib import Path

import FreeCAD as App
import Part

from linear_bearing_wb import api, kinds

V = App.Vector
IS_1_0 = int(App.Version()[0]) >= 1


def along_x(x, y):
    return App.Placement(V(x, y, 0), App.Rotation(V(0, 1, 0), V(0, 0, 1), V(1, 0, 0)))


def feature(doc, name, shape):
    obj = doc.addObject("Part::Feature", name)
    obj.Shape = shape
    return obj


def tube(outer, inner, length, x, y):
    body, hole = (Part.makeCylinder(d / 2, length, V(x - length / 2, y, 0), V(1, 0, 0)) for d in (outer, inner))
    return body.cut(hole)


def adopted(doc):
    """Both rods are one object, and so are the four bushings. The carriage is moved by 40 mm after it is loaded."""
    feature(doc, "Rods", Part.makeCompound([Part.makeCylinder(4, 400, V(-200, y, 0), V(1, 0, 0)) for y in (-40, 40)]))
    for x in (-200, 190):
        holes = [Part.makeCylinder(4, 10, V(x, y, 0), V(1, 0, 0)) for y in (-40, 40)]
        feature(doc, "End", Part.makeBox(10, 120, 40, V(x, -60, -20)).cut(holes))
    sleeves = feature(doc, "Sleeves", Part.makeCompound([tube(15, 8, 24, x, y) for x in (-30, 30) for y in (-40, 40)]))
    plate = feature(doc, "Table", Part.makeBox(100, 100, 5, V(-50, -50, 7.5)))
    api.set_density(plate, 2700)
    doc.recompute()
    (axis,) = api.adopt(doc)
    axis.Label = "Adopted"
    api.set_axis(axis, stroke=150, cycles_per_minute=20, tool_at=(0, 0, 60))
    api.add_mass(axis, 2, (10, 5, 40))
    doc.Shaft.Hardness, doc.Shaft.ElasticModulus = 55, "200 GPa"
    doc.recompute()
    for obj in (sleeves, plate):
        obj.Placement.Base = V(40, 0, 0)


def attached(doc):
    """A cap on a shaft's far end, and on FreeCAD 1.0 a material card on the shaft."""
    shaft, cap = (
        api.add_shaft(doc, 8, 100, App.Placement(V(0, 300, 0), App.Rotation())),
        doc.addObject("Part::Box", "Cap"),
    )
    shaft.Label = "Capped"
    setattr(cap, "AttachmentSupport" if IS_1_0 else "Support", [(shaft, "Face3")])
    cap.MapMode = "FlatFace"
    if IS_1_0:
        import Materials

        cards = Materials.MaterialManager().Materials.values()
        shaft.ShapeMaterial = next(card for card in cards if card.Name == "Aluminum-6061-T6")


def joined(doc):
    """An Assembly, in which a steel cube is fixed to the end face of a bushing."""
    import JointObject

    assembly = doc.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.Type = "Assembly"
    joints = assembly.newObject("Assembly::JointGroup", "Joints")
    shaft, cube = api.add_shaft(doc, 8, 300), doc.addObject("Part::Box", "Cube")
    bushing = api.add_bushing(doc, "LM8UU", App.Placement(V(0, 0, 100), App.Rotation()))
    api.set_density(cube, 7850)
    assembly.addObjects([shaft, bushing, cube])
    doc.recompute()
    JointObject.GroundedJoint(joints.newObject("App::FeaturePython", "Ground"), shaft)
    for kind, *faces in (("Slider", "Shaft.Face1", "Bushing.Face1"), ("Fixed", "Bushing.Face3", "Cube.Face5")):
        joint = joints.newObject("App::FeaturePython", kind)
        JointObject.Joint(joint, JointObject.JointTypes.index(kind))
        joint.Proxy.setJointConnectors(joint, [[assembly, [face, face]] for face in faces])
    api.add_axis(doc, [bushing])


def driven(doc):
    axis = api.add_slide(doc, stroke=300, payload_kg=5, part="HGH15CA", bed="4080")
    api.set_axis(axis, screw="SFU1605", motor="NEMA 23 56 mm")


if __name__ == "__main__":
    for builders in ((adopted, attached), (driven,), (joined,))[: 2 + IS_1_0]:
        document = App.newDocument()
        for build in builders:
            build(document)
        document.recompute()
        name = f"{builders[0].__name__}-{kinds.FORMAT_VERSION}-freecad-{'.'.join(App.Version()[:2])}.FCStd"
        document.saveCopy(str(Path(__file__).with_name(name)))
