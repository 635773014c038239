"""Containers and links that other addons define, with the addon installed and without it."""

import zipfile

import FreeCAD as App
import pytest
from support import drawn
from support.containers import at, box, container, link, origins, recomputed

from linear_bearing_wb import api


def scripted(doc, type_id, name, properties, is_installed):
    """An addon tells FreeCAD which properties make the link. Without the addon, only the properties are left."""
    obj = doc.addObject(type_id, name)
    obj.addExtension("App::LinkBaseExtensionPython")
    for each, kind in properties.items():
        obj.addProperty(f"App::Property{kind}", each)
    if is_installed:
        names = [each for each in (*properties, "Placement") if hasattr(obj, each)]
        obj.configLinkProperty(**{"ElementList" if each == "Group" else each: each for each in names})
    return obj


def group(doc, name, members, is_installed, type_id="Part::FeaturePython"):
    obj = scripted(doc, type_id, name, {"Group": "LinkList", "VisibilityList": "BoolList"}, is_installed)
    obj.Group = members
    return obj


def assembly(doc, parts, is_installed):
    """Assembly3's layout: constraints, elements and parts, of which a constraint marks a face of the first."""
    end = scripted(doc, "App::FeaturePython", "End", {"LinkedObject": "XLink", "LinkTransform": "Bool"}, is_installed)
    end.LinkedObject = (parts[0], "Face1")
    constraint = group(doc, "Constraint", [end], is_installed, "App::FeaturePython")
    groups = [
        group(doc, "Constraints", [constraint], is_installed, "App::FeaturePython"),
        group(doc, "Elements", [], is_installed, "App::FeaturePython"),
        group(doc, "Parts", parts, is_installed),
    ]
    groups[-1].Visibility = False  # as Assembly3 leaves it: the assembly shows its parts
    return group(doc, "Assembly", groups, is_installed)


with_and_without = pytest.mark.parametrize("is_installed", [True, False], ids=["installed", "not installed"])


@with_and_without
def test_an_assembly3_assembly_places_each_part_once(doc, is_installed):
    screws = container(doc, [box(doc, placement=at(0, 20, 0))], "Screws", type_id="App::DocumentObjectGroup")
    top = assembly(doc, [box(doc, placement=at(1, 0, 0)), screws], is_installed)
    top.Placement = at(0, 0, 100)
    link(doc, top, placement=at(500, 0, 0))
    scene = recomputed(doc)
    assert sorted(origins(scene.instances)) == [(0, 20, 100), (1, 0, 100), (500, 20, 0), (501, 0, 0)]
    assert all(part.visible for part in scene.instances) and not scene.problems
    assert origins(scene.under(top, "2.Box001.Face1")) == [(1, 0, 100)]
    doc.Box001.Placement = at(7, 0, 0)
    assert (507, 0, 0) in origins(recomputed(doc).instances)


@with_and_without
def test_a_part_that_its_group_hides_is_hidden(doc, is_installed):
    parts = group(doc, "Parts", [box(doc), box(doc, placement=at(50, 0, 0))], is_installed)
    parts.setPropertyStatus("VisibilityList", "-Immutable")
    parts.VisibilityList = [True, False]
    assert [part.visible for part in recomputed(doc).instances] == [True, False]


@with_and_without
def test_a_slide_in_an_assembly3_assembly_is_scanned_and_checked(doc, is_installed):
    drawn.show_all(doc, drawn.slide())
    assembly(doc, list(doc.Objects), is_installed).Placement = at(30, 40, 50, turn=(90, 0, 0))
    doc.recompute()
    found = api.scan(doc)
    assert [len(axis.bushings) for axis in found.axes] == [4] and not found.problems
    (axis,) = api.adopt(doc, found)
    assert len(api.check(axis).bushings) == 4


def test_a_frozen_assembly_of_which_only_the_shape_was_loaded_is_that_shape(doc):
    parts = group(doc, "Parts", [], False)
    parts.Shape = drawn.box((0, 10), (0, 20), (0, 30))
    (part,) = recomputed(doc).instances
    assert part.box == pytest.approx((0, 0, 0, 10, 20, 30))


@with_and_without
def test_a_scripted_link_to_a_whole_part_is_a_copy(doc, is_installed):
    copy = scripted(
        doc, "App::FeaturePython", "Copy", {"LinkedObject": "XLink", "Placement": "Placement"}, is_installed
    )
    copy.LinkedObject, copy.Placement = box(doc, placement=at(1, 0, 0)), at(0, 70, 0)
    assert sorted(origins(recomputed(doc).instances)) == [(0, 70, 0), (1, 0, 0)]


class Shelf:
    """A container that answers only through the sub-object interface, and lifts its member by 25 mm."""

    def __init__(self, obj, member):
        obj.addProperty("App::PropertyLink", "Member")
        obj.Member, obj.Proxy = member, self

    def getSubObjects(self, obj, reason):
        return ["Top."]

    def getSubObject(self, obj, subname, kind, matrix, transform, depth):
        if not subname:
            return obj, matrix, None
        return obj.Member, matrix.multiply(at(0, 0, 25).toMatrix()), None


class BrokenShelf(Shelf):
    def getSubObject(self, obj, subname, kind, matrix, transform, depth):
        return None


def test_a_container_is_read_through_the_sub_object_interface(doc):
    Shelf(doc.addObject("App::FeaturePython", "Shelf"), box(doc))
    assert origins(recomputed(doc).instances) == [(0, 0, 25)]


def test_an_object_that_cannot_be_read_is_named_and_the_scan_goes_on(doc):
    drawn.show_all(doc, drawn.slide())
    BrokenShelf(doc.addObject("App::FeaturePython", "Shelf"), box(doc, placement=at(0, 900, 0)))
    doc.recompute()
    found = api.scan(doc)
    assert [len(axis.bushings) for axis in found.axes] == [4]
    assert [problem.split(" (")[0] for problem in found.problems] == ["Shelf cannot be read"]
    (axis,) = api.adopt(doc, found)
    assert any("Shelf cannot be read" in finding.message for finding in api.check(axis).findings)


@pytest.mark.parametrize("type_id", ["App::MeasureDistance", "Drawing::FeaturePage", "Raytracing::RayProject"])
def test_an_old_measurement_or_drawing_does_not_refuse_the_model(doc, tmp_path, type_id):
    drawn.show_all(doc, drawn.slide())
    doc.addObject("App::Annotation", "Old")
    doc.saveAs(str(tmp_path / "new.FCStd"))
    with zipfile.ZipFile(tmp_path / "new.FCStd") as new, zipfile.ZipFile(tmp_path / "old.FCStd", "w", 8) as old:
        for name in new.namelist():
            old.writestr(name, new.read(name).replace(b"App::Annotation", type_id.encode()))
    assert len(api.scan(App.openDocument(str(tmp_path / "old.FCStd"))).axes) == 1
