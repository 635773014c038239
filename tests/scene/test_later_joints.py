"""Joints as FreeCAD 1.1 writes them (rooted at the moving part, or on the origin), and sub-assemblies' renamed copies.

FreeCAD 1.0 holds the same properties, so the joints here are plain objects with those.
"""

import FreeCAD as App
import pytest
from support.bench import message
from support.containers import V, assembly, at, box, container, ground, join, link, link_array, names, recomputed
from support.workbenches import needs_assembly

from linear_bearing_wb import api
from linear_bearing_wb.scene.fem import datum_direction
from linear_bearing_wb.scene.joints import fixed_to, slider_stroke

ONTO_X = App.Placement(V(), App.Rotation(V(0, 1, 0), 90))


def joint(parent, kind, first, second, limits=None):
    obj = parent.Document.Joints.newObject("App::FeaturePython", kind)
    types = {"JointType": "String", "Reference1": "XLinkSub", "Reference2": "XLinkSub", "Placement1": "Placement"}
    types.update(EnableLengthMin="Bool", EnableLengthMax="Bool", LengthMin="Length", LengthMax="Length")
    for name, type_ in types.items():
        obj.addProperty("App::Property" + type_, name)
    obj.JointType = kind
    obj.Reference1, obj.Reference2 = (
        (pick[0], [pick[1]] * 2) if isinstance(pick, tuple) else (pick, ["", ""]) for pick in (first, second)
    )
    if limits:
        obj.EnableLengthMin = obj.EnableLengthMax = True
        obj.LengthMin, obj.LengthMax = limits
    return obj


def carriage(doc, *pick):
    scene = recomputed(doc)
    bushings = scene.under(*pick)
    return names(fixed_to(scene, bushings)), slider_stroke(scene, bushings)


@pytest.fixture
def parent(doc):
    bushing = api.add_bushing(doc, "LM8UU", at(100) * ONTO_X)
    parts = [api.add_shaft(doc, 8, 300, ONTO_X), bushing, box(doc, "Plate", at(90, 20)), box(doc, "Stop", at(400))]
    made = assembly(doc, parts)
    joint(made, "Fixed", doc.Plate, bushing)
    return made


@needs_assembly
@pytest.mark.parametrize("rooted_at", ["origin", "axis", "assembly"])
def test_the_origin_is_ground_and_a_slider_on_it_gives_the_stroke(doc, parent, rooted_at):
    origin = parent.Origin
    x_axis, y_axis = origin.OriginFeatures[:2]

    def on(feature):
        subname = f"{feature.Name}."
        return {"origin": (origin, subname), "axis": (feature, ""), "assembly": (parent, f"{origin.Name}.{subname}")}[
            rooted_at
        ]

    joint(parent, "Fixed", on(origin.OriginFeatures[3]), doc.Stop)
    joint(parent, "Distance", (doc.Stop, "Face1"), (doc.Plate, "Face2"))
    joint(parent, "Slider", on(x_axis), doc.Plate, (0, 100)).Placement1 = ONTO_X
    joint(parent, "Slider", on(y_axis), doc.Plate, (0, 5)).Placement1 = ONTO_X  # across the travel
    assert carriage(doc, doc.Bushing) == (["Plate"], 100)


@needs_assembly
def test_a_joint_on_a_parts_own_origin_holds_that_part(doc, parent):
    motor = container(doc, [box(doc, "Housing", at(90, 50))], "Motor")
    parent.addObject(motor)
    joint(parent, "Fixed", doc.Plate, (motor, f"{motor.Origin.Name}.{motor.Origin.OriginFeatures[3].Name}."))
    assert carriage(doc, doc.Bushing)[0] == ["Housing", "Plate"]


@needs_assembly
def test_references_rooted_in_a_folder_or_at_an_arrays_element(doc, parent):
    folder = parent.newObject("App::DocumentObjectGroup", "Small")
    folder.addObject(box(doc, "Fan", at(90, 50)))
    array = link_array(doc, box(doc, "Nut", at(0, 500)), [at(90, 70), at(90, 90)], show_elements=True)
    parent.addObject(array)
    doc.recompute()
    joint(parent, "Fixed", doc.Plate, (doc.Fan, "Face1"))
    joint(parent, "Fixed", doc.Plate, (array.ElementList[1], "Face1"))
    assert carriage(doc, doc.Bushing)[0] == sorted(["Fan", "Plate", array.ElementList[1].Label])


class Failing:
    def execute(self, obj):
        raise RuntimeError("Broken link")


@needs_assembly
def test_a_joint_in_error_holds_nothing_and_is_a_finding(doc, parent):
    axis = api.add_axis(doc, [doc.Bushing])
    assert carriage(doc, doc.Bushing)[0] == ["Plate"]
    doc.Fixed.Proxy = Failing()
    doc.Fixed.touch()
    assert carriage(doc, doc.Bushing)[0] == []
    assert "The joint Fixed is in error" in message(api.check(axis), "unreadable_part")


@needs_assembly
@pytest.mark.parametrize("taken", [0, 1, 2])
@pytest.mark.parametrize("how", ["sub-assembly", "link"])
def test_a_sub_assembly_whose_names_are_taken(doc, tmp_path, taken, how):
    shaft, bushing = api.add_shaft(doc, 8, 300), api.add_bushing(doc, "LM8UU", at(z=100))
    bed, plate = box(doc, "Box", at(30), (10, 10, 300)), box(doc, "Box", at(-30, 0, 90))
    bed.Label, plate.Label = "Bed", "Plate"
    source = assembly(doc, [shaft, bushing, bed, plate])
    doc.recompute()
    ground(source, bed)
    join(source, "Fixed", bed, shaft), join(source, "Fixed", plate, bushing), join(source, "Slider", shaft, bushing)
    doc.recompute()
    doc.saveAs(str(tmp_path / "slide.FCStd"))
    other = App.newDocument()
    other.saveAs(str(tmp_path / "machine.FCStd"))
    top = assembly(other, [box(other, name, at(0, 900 + 20 * i)) for i, name in enumerate(["Box", "Bushing"] * taken)])
    if how == "link":
        top.addObject(link(other, source, "Slide"))
    else:
        top.newObject("Assembly::AssemblyLink", "Slide").LinkedObject = source
    scene = recomputed(other)
    assert [part.source for part in fixed_to(scene, scene.of_kind("Bushing"))] == [plate]


class Datum:
    """FreeCAD 1.1's types, which cannot be made here, with the ancestry that its Part/App/Datums.cpp gives them."""

    def __init__(self, *ancestry):
        self.isDerivedFrom = ancestry.__contains__


def test_a_datum_line_runs_along_z_and_an_origins_axis_along_x(doc):
    x_axis, *_, plane = doc.addObject("App::Part").Origin.OriginFeatures[:4]
    assert (datum_direction(x_axis), datum_direction(plane)) == (V(1, 0, 0), V(0, 0, 1))
    assert datum_direction(Datum("Part::DatumLine", "App::Line")) == V(0, 0, 1)
