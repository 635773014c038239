import random
import zipfile

import FreeCAD as App
import Part
import pytest
from support.containers import V, at, body, box, container, feature, link, link_array, names, origins, recomputed
from support.workbenches import workbench

from linear_bearing_wb import api, kinds
from linear_bearing_wb.scene.scene import scene_of
from linear_bearing_wb.shapes.boxes import Box


def test_nested_parts_and_groups_place_a_solid_once(doc):
    solid = box(doc, placement=at(1, 0, 0))
    folder = container(doc, [solid], "Folder", type_id="App::DocumentObjectGroup")
    inner = container(doc, [folder], "Inner", at(10, 0, 0, turn=(90, 0, 0)))
    outer = container(doc, [inner], "Outer", at(0, 0, 100))
    scene = recomputed(doc)
    (instance,) = scene.instances
    assert origins([instance]) == [(10, 1, 100)]
    assert instance.box == pytest.approx((0, 1, 100, 10, 11, 110))
    assert instance.world_shape().CenterOfMass.isEqual(V(5, 6, 105), 1e-9)
    assert (instance.name, instance.root, instance.source) == ("Box", outer, solid)
    assert outer.getSubObject(instance.subname, retType=1) is solid
    for pick in [(solid, ""), (folder, ""), (outer, ""), (outer, "Inner.Box.Face1"), (outer, "Inner.Folder.Box.")]:
        assert scene.under(*pick) == [instance]


def test_a_body_counts_once_and_its_features_stand_for_it(doc):
    solid = body(doc)
    solid.newObject("Sketcher::SketchObject", "Sketch")
    scene = recomputed(doc)
    (instance,) = scene.instances
    assert instance.local_shape.Volume == pytest.approx(1500)
    assert scene.under(doc.Cube) == scene.under(solid, "Cube.Face2") == [instance]


def test_an_original_and_its_links_each_stand_for_themselves(doc):
    original = box(doc, placement=at(5, 0, 0))
    plain, following = link(doc, original, "Plain", at(0, 50, 0)), link(doc, original, "Following", at(0, 90, 0))
    following.LinkTransform = True
    second = link(doc, plain, "Second", at(0, 0, 70))
    scene = recomputed(doc)
    expected = {original: (5, 0, 0), plain: (0, 50, 0), following: (5, 90, 0), second: (0, 0, 70)}
    for obj, origin in expected.items():
        assert origins(scene.under(obj)) == [origin]
        assert names(scene.under(obj)) == [obj.Label]
    assert len(scene.instances) == 4


@pytest.mark.parametrize("show_elements", [False, True])
def test_link_arrays(doc, show_elements):
    part = container(doc, [box(doc, placement=at(1, 0, 0))])
    array = link_array(doc, part, [at(0, 20, 0), at(0, 40, 0, turn=(90, 0, 0))], show_elements=show_elements)
    array.Placement = at(0, 0, 7)
    scene = recomputed(doc)
    assert origins(scene.under(array)) == [(0, 41, 7), (1, 20, 7)]
    assert origins(scene.under(array, "1.Box.Face3")) == [(0, 41, 7)]
    assert names(scene.under(array, "1.")) == ["Array_i1/Box" if show_elements else "Array [1]/Box"]
    array.LinkTransform, part.Placement = True, at(3, 0, 0, turn=(0, 40, 0))
    face = recomputed(doc).under(array, "1.")[0].world_shape().Faces[0]
    assert face.CenterOfMass.isEqual(array.getSubObject("1.Box.Face1").CenterOfMass, 1e-9)


def test_a_link_group_and_a_link_into_a_container(doc):
    group = doc.addObject("App::LinkGroup", "Group")
    group.setLink([box(doc, "A", at(1, 0, 0)), box(doc, "B", at(20, 0, 0))])
    group.Placement = at(0, 30, 0)
    inner = link(doc, (group, "B."), "Inner", at(0, 0, 50))
    scene = recomputed(doc)
    assert origins(scene.under(group)) == [(1, 30, 0), (20, 30, 0)]
    assert scene.under(inner)[0].box == pytest.approx(Box.of(Part.getShape(inner).BoundBox))
    assert len(scene.instances) == 3


@pytest.mark.parametrize("style", ["link", "expanded", "plain"])
def test_draft_arrays_of_bushings_are_bushings(doc, style):
    bushing = api.add_bushing(doc, "LM8UU", at(5, 0, 0))
    steps = V(30, 0, 0), V(0, 40, 0), V(0, 0, 1)
    array = workbench("Draft").make_ortho_array(bushing, *steps, 2, 2, 1, use_link=style != "plain")
    doc.recompute()
    if style == "expanded":
        array.ExpandArray = True
    array.Placement = at(0, 0, 9)
    scene = recomputed(doc)
    expected = [(5, 0, 9), (5, 40, 9), (35, 0, 9), (35, 40, 9)]
    assert origins(scene.of_kind(kinds.BUSHING)) == origins(scene.under(array)) == expected
    assert origins(scene.under(bushing)) == expected


def test_clones_mirrors_and_compounds_of_our_parts_keep_their_kind(doc):
    shaft = api.add_shaft(doc, 8, 100, at(10, 5, 0, turn=(0, 30, 0)))
    clone = workbench("Draft").make_clone(shaft)
    clone.Placement = at(0, 60, 0)
    mirror = doc.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Base, mirror.Normal = shaft, V(-20, 0, 0), V(2, 0, 0)
    compound = doc.addObject("Part::Compound", "Compound")
    compound.Links, compound.Placement = [api.add_shaft(doc, 8, 50, at(3, 0, 0))], at(0, 0, 200)
    scene = recomputed(doc)
    for obj in clone, mirror, compound:
        (instance,) = scene.under(obj)
        middle = instance.placement.multVec(V(0, 0, instance.source.Length.Value / 2))
        assert instance.kind == kinds.SHAFT
        assert middle.isEqual(obj.Shape.Solids[0].CenterOfMass, 1e-6)
        assert instance.world_shape().Solids[0].CenterOfMass.isEqual(middle, 1e-6)
    assert scene.under(mirror)[0].mirrored
    assert not scene.problems


@pytest.mark.parametrize("factors", [(2, 2, 2), (2, 1, 3), (-1, 1, 1), (1, 1, -2)])
def test_a_scaled_link_has_the_scaled_shape(doc, factors):
    scaled = link(doc, box(doc), placement=at(50, 0, 0))
    scaled.ScaleVector = V(*factors)
    shape = recomputed(doc).under(scaled)[0].world_shape().Solids[0]
    assert abs(shape.Volume) == pytest.approx(1000 * abs(factors[0] * factors[1] * factors[2]))
    assert shape.CenterOfMass.isEqual(V(50, 0, 0) + V(*factors) * 5, 1e-6)


def test_a_scaled_bushing_is_a_problem(doc):
    link(doc, api.add_bushing(doc, "LM8UU"), "Big", at(50, 0, 0)).Scale = 2
    assert [(each.code, each.name) for each in recomputed(doc).problems] == [("scaled_part", "Big")]


def test_a_fused_array_of_bushings_is_a_problem(doc):
    array = workbench("Draft").make_ortho_array2d(api.add_bushing(doc, "LM8UU"), V(30, 0, 0), V(0, 1, 0), 2, 1, False)
    array.Fuse = True
    assert [(each.code, each.name) for each in recomputed(doc).problems] == [("fused_parts", "Array")]


def wrapped_at_random(doc, obj, rng):
    def anywhere():
        return at(*(rng.uniform(-90, 90) for _ in range(3)), turn=[rng.uniform(-90, 90) for _ in range(3)])

    draft = workbench("Draft")
    way = rng.choice(["part", "link", "array", "group", "polar", "clone", "mirror", "compound"])
    if way == "part":
        outer = container(doc, [obj]) if not obj.OutList else link(doc, obj)
    elif way in ("link", "array"):
        places = [anywhere(), anywhere()]
        outer = link(doc, obj) if way == "link" else link_array(doc, obj, places, show_elements=rng.random() < 0.5)
        # Part.getShape, the yardstick here, gets this wrong for an array.
        outer.LinkTransform = rng.random() < 0.5 and way == "link"
    elif way == "group":
        outer = doc.addObject("App::LinkGroup")
        outer.setLink([obj])
    elif way == "polar":
        # A link array of such a link has a Shape that differs from what it draws.
        use_link = rng.random() < 0.5 and not getattr(obj, "LinkTransform", False)
        outer = draft.make_polar_array(obj, 3, 200, V(5, 9, 0), use_link=use_link)
    elif way == "clone" and obj.isDerivedFrom("Part::Feature"):
        outer = draft.make_clone(obj)
    elif way == "mirror":
        outer = doc.addObject("Part::Mirroring")
        outer.Source, outer.Base, outer.Normal = obj, V(3, 4, 5), V(1, 2, -1)
    else:
        outer = doc.addObject("Part::Compound")
        outer.Links = [obj]
    outer.Placement = anywhere()
    doc.recompute()
    return outer


@pytest.mark.parametrize("seed", range(40))
def test_any_nesting_puts_parts_where_freecad_draws_them(doc, tmp_path, seed):
    rng = random.Random(seed)
    obj = api.add_shaft(doc, 8, 40, at(10, 5, 0, turn=(10, 30, 0)))
    doc.recompute()
    for _ in range(3):
        obj = wrapped_at_random(doc, obj, rng)
    drawn = sorted(tuple(solid.CenterOfMass) for solid in Part.getShape(obj).Solids)
    name = obj.Name
    doc.saveAs(str(tmp_path / "nest.FCStd"))
    App.closeDocument(doc.Name)
    doc = App.openDocument(str(tmp_path / "nest.FCStd"))
    shafts = scene_of(doc).under(doc.getObject(name))
    assert {each.kind for each in shafts} == {kinds.SHAFT}
    middles = sorted(tuple(each.placement.multVec(V(0, 0, 20))) for each in shafts)
    assert middles == [pytest.approx(centre, abs=1e-5) for centre in drawn]


def test_operands_are_not_counted_and_lead_to_their_result(doc):
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = box(doc, "Stock"), box(doc, "Tool", at(5, 0, 0))
    part = container(doc, [cut])
    scene = recomputed(doc)
    assert names(scene.instances) == names(scene.under(part)) == names(scene.under(doc.Stock)) == ["Cut"]
    assert names(scene.under(part, "Stock.")) == ["Cut"]


def test_hiding_takes_nothing_out(doc):
    part = container(doc, [box(doc, "A"), box(doc, "B", at(20, 0, 0))])
    doc.A.Visibility = False
    assert {each.name: each.visible for each in recomputed(doc).under(part)} == {"A": False, "B": True}
    part.Visibility = False
    assert [each.visible for each in scene_of(doc).instances] == [False, False]


def test_drawings_and_construction_are_not_parts(doc):
    workbench("Draft").make_rectangle(10, 10, face=True)
    feature(doc, Part.makeLine(V(), V(1, 0, 0)))
    doc.addObject("Spreadsheet::Sheet")
    doc.addObject("App::Part")
    scene = recomputed(doc)
    assert (scene.instances, scene.problems) == ([], [])


def test_names_are_unique_when_labels_are_not(doc, tmp_path):
    preferences = App.ParamGet("User parameter:BaseApp/Preferences/Document")
    preferences.SetBool("DuplicateLabels", True)
    try:
        box(doc, "A").Label = box(doc, "B").Label = "Plate"
    finally:
        preferences.RemBool("DuplicateLabels")
    assert names(recomputed(doc).instances) == ["Plate", "Plate (B)"]
    doc.removeObject("A")
    assert names(scene_of(doc).instances) == ["Plate"]


def test_searching_near_a_box_and_along_a_slanting_segment(doc):
    for i in range(10):
        for j in range(10):
            box(doc, f"B{i}{j}", at(30 * i, 30 * j, 0))
    scene = recomputed(doc)
    assert names(scene.near(Box(35, 35, 0, 59, 36, 1))) == ["B11"]
    assert names(scene.near(Box(35, 35, 0, 59, 36, 1), margin=2)) == ["B11", "B21"]
    assert names(scene.near_segment(V(0, 0, 5), V(100, 100, 5), 1)) == ["B00", "B11", "B22", "B33"]
    assert scene.near_segment(V(0, 0, 12), V(100, 100, 12), 1) == []


def linked_file(doc, folder):
    other = App.newDocument("library")
    part = container(other, [box(other, "Plate", at(1, 0, 0))])
    other.recompute()
    other.saveAs(str(folder / "library.FCStd"))
    doc.saveAs(str(folder / "machine.FCStd"))
    return other, link(doc, part, "Left", at(0, 50, 0))


def test_a_link_into_another_file_follows_edits_there_and_its_closing(doc, tmp_path):
    other, _ = linked_file(doc, tmp_path)
    assert names(recomputed(doc).instances) == ["Left/Plate"]
    other.Plate.Placement = at(2, 0, 0)
    assert origins(scene_of(doc).instances) == [(2, 50, 0)]
    App.closeDocument(other.Name)
    assert [problem.code for problem in scene_of(doc).problems] == ["missing_link"]
    assert scene_of(doc).instances == []
    App.openDocument(str(tmp_path / "library.FCStd"))
    assert origins(scene_of(doc).instances) == [(1, 50, 0)]


def test_a_missing_file_is_named(doc, tmp_path):
    other, _ = linked_file(doc, tmp_path)
    doc.save()
    for each in doc, other:
        App.closeDocument(each.Name)
    (tmp_path / "library.FCStd").unlink()
    doc = App.openDocument(str(tmp_path / "machine.FCStd"))
    (problem,) = scene_of(doc).problems_under([(doc.Left, "")])
    assert (problem.code, problem.name) == ("missing_link", "Left")
    assert "library.FCStd" in problem.message


def test_a_failed_recompute_marks_what_is_made_from_it_until_mended(doc):
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = box(doc, "Stock"), box(doc, "Tool", at(5, 0, 0))
    assert not recomputed(doc).problems
    doc.Tool.Length = 0
    (problem,) = recomputed(doc).problems
    assert (problem.code, problem.name) == ("object_in_error", "Cut")
    assert "Tool" in problem.message
    doc.Tool.Length = 3
    assert not recomputed(doc).problems


def test_an_old_file_keeps_its_visibility_in_the_gui_document(doc, tmp_path):
    box(doc, "Shown"), box(doc, "Hidden")
    doc.recompute()
    doc.saveAs(str(tmp_path / "new.FCStd"))
    provider = '<ViewProvider name="Hidden"><Properties><Property name="Visibility"><Bool value="false"/></Property>'
    with zipfile.ZipFile(tmp_path / "new.FCStd") as new, zipfile.ZipFile(tmp_path / "old.FCStd", "w") as old:
        for name in new.namelist():
            old.writestr(name, new.read(name).replace(b'ProgramVersion="', b'ProgramVersion="0.16R '))
        old.writestr("GuiDocument.xml", f"<Document>{provider}</Properties></ViewProvider></Document>")
    scene = scene_of(App.openDocument(str(tmp_path / "old.FCStd")))
    assert {each.name: each.visible for each in scene.instances} == {"Shown": True, "Hidden": False}
