"""Files of the first release: adopted machines, attachments and joints. See documents/make_adopted.py."""

import re
import shutil
import zipfile
from pathlib import Path

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import codes, message
from support.workbenches import needs_assembly, workbench

from linear_bearing_wb import api, kinds
from linear_bearing_wb.objects.base.attachment import attach

FOLDER = Path(__file__).parents[1] / "documents"
IS_1_0 = int(App.Version()[0]) >= 1
before_1_0 = pytest.mark.skipif(IS_1_0, reason="only an older FreeCAD cannot load this file")
on_both = pytest.mark.parametrize("saved_on", ["0.20", "1.0"])


def opened(name, tmp_path):
    return App.openDocument(shutil.copy(str(FOLDER / f"{name}.FCStd"), str(tmp_path)))


def rewritten(source, target, change):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == "Document.xml" else old.read(name))
    return str(target)


def assert_adopted_whole(doc):
    result = api.check(doc.getObjectsByLabel("Adopted")[0])
    model = result.model
    assert result.moving_mass == approx(2 + 2700e-9 * 100 * 100 * 5 + 4 * 0.016)
    assert model.frame.world_point(model.masses[-1].at) == approx((50, 5, 40))
    assert model.frame.world_point(model.tool_at) == approx((40, 0, 60))
    assert [len([s for s in shaft.supports if not s.assumed]) for shaft in model.shafts] == [2, 2]
    assert sorted((shaft.hardness, shaft.modulus) for shaft in model.shafts) == [(55, 200e3), (60, 206e3)]
    assert (result.stroke, len(result.bushings), result.life_km > 0) == (150, 4, True)


@on_both
@pytest.mark.parametrize("version", range(1, kinds.FORMAT_VERSION + 1))
def test_an_adopted_machine_opens_whole(doc, tmp_path, version, saved_on):
    old = opened(f"adopted-{version}-freecad-{saved_on}", tmp_path)
    assert_adopted_whole(old)
    assert {obj.FormatVersion for obj in old.Objects if kinds.kind_of(obj)} == {kinds.FORMAT_VERSION}
    for obj in old.Objects:
        obj.touch()
    old.recompute()
    assert [obj.Name for obj in old.Objects if not obj.isValid()] == []
    assert_adopted_whole(old)
    old.save()
    path = old.FileName
    App.closeDocument(old.Name)
    assert_adopted_whole(App.openDocument(path))


@on_both
def test_a_slide_keeps_its_bed_and_its_drive(doc, tmp_path, saved_on):
    old = opened(f"driven-3-freecad-{saved_on}", tmp_path)
    result = api.check(old.Axis)
    assert not result.stiffness.is_blocks_alone and kinds.objects_of_kind(old, kinds.BED)
    assert {"Bed 4080", "Ball screw SFU1605 with nut", "Stepper NEMA 23 56 mm"} <= {row.part for row in api.bom(old)}
    old.Axis.touch()
    old.recompute()
    assert [obj.Name for obj in old.Objects if not obj.isValid()] == []


@on_both
@pytest.mark.parametrize("taken", [1, 2, 5])
def test_it_can_be_merged_into_a_document_that_has_its_names(doc, saved_on, taken):
    for name in ("Bushing", "Table", "Rods") * taken:
        doc.addObject("Part::Box", name).Placement.Base.y = 900
    doc.mergeProject(str(FOLDER / f"adopted-1-freecad-{saved_on}.FCStd"))
    doc.recompute()
    assert_adopted_whole(doc)


@on_both
def test_an_attachment_to_an_end_face_follows_a_new_length(doc, tmp_path, saved_on):
    if (saved_on == "1.0") != IS_1_0:
        pytest.skip("FreeCAD 0.20 and 1.0.0 each drop the attachment of any box that the other saved")
    old = opened(f"adopted-1-freecad-{saved_on}", tmp_path)
    (shaft,) = old.getObjectsByLabel("Capped")
    for length, bore in ((150, 0), (220, 4)):
        shaft.Length, shaft.Bore = length, bore
        old.recompute()
        assert (old.Cap.Placement.Base.z, old.Cap.isValid()) == (approx(length), True)


@needs_assembly
def test_a_card_that_the_release_ignored_counts(doc, tmp_path):
    old = opened("adopted-1-freecad-1.0", tmp_path)
    (shaft,) = old.getObjectsByLabel("Capped")
    axis = api.add_axis(old, [api.add_bushing(old, "LM8UU", App.Placement(App.Vector(0, 300, 50), App.Rotation()))])
    (read,) = api.check(axis).model.shafts
    assert (read.modulus, read.density, read.hardness) == (approx(69e3, rel=0.01), 2700, 0)


@needs_assembly
@pytest.mark.parametrize("version", range(1, kinds.FORMAT_VERSION + 1))
def test_a_joint_on_an_end_face_outlives_changes_of_size(doc, tmp_path, version):
    workbench("JointObject")  # in a plain Python, FreeCAD restores a joint only once this is imported
    old = opened(f"joined-{version}-freecad-1.0", tmp_path)
    for part, length in (("LM10UU", 29), ("LM16UU", 37), ("LM8UU", 24)):
        api.apply_size(old.Axis, part)
        old.Assembly.solve()
        old.recompute()
        assert old.Bushing.Placement.inverse().multVec(old.Cube.Shape.CenterOfMass).z == approx(length / 2 + 5)
        assert old.Fixed.Reference1[1][0] == "Bushing.Face3"


@needs_assembly
def test_a_reference_in_a_file_that_was_closed_during_the_change(doc, tmp_path):
    old = opened("adopted-1-freecad-1.0", tmp_path)
    doc.saveAs(str(tmp_path / "top.FCStd"))
    doc.addObject("App::Link", "Rod").LinkedObject = old.getObjectsByLabel("Capped")[0]
    doc.addObject("App::FeaturePython", "Knob").addProperty("App::PropertyXLinkSub", "On")
    doc.Knob.On = doc.Rod, ["Face3"]
    doc.recompute()
    doc.save()
    App.closeDocument(doc.Name)
    old.getObjectsByLabel("Capped")[0].Length = 180
    old.recompute()
    old.save()
    top = App.openDocument(str(tmp_path / "top.FCStd"))
    top.Knob.touch()
    top.recompute()
    assert top.Knob.On == (top.Rod, ["Face3"])


@before_1_0
def test_a_file_that_did_not_load_whole_is_refused_and_stays_so(doc, tmp_path):
    old = opened("joined-1-freecad-1.0", tmp_path)
    result = api.check(old.Axis)
    assert (result.has_figures, codes(result)["invalid_input"]) == (False, "fail")
    assert "Assembly (Assembly::AssemblyObject)" in message(result, "invalid_input")
    for refused in (api.scan, api.adopt, api.bom):
        with pytest.raises(api.InputError, match="Open it in FreeCAD 1.0"):
            refused(old)
    old.recompute()
    assert old.Axis.Verdict == "fail"

    old.save()
    path = old.FileName
    App.closeDocument(old.Name)
    again = App.openDocument(path)
    assert "was saved while a part of its file was missing" in message(api.check(again.Axis), "invalid_input")
    again.Axis.NotLoaded = ""
    for name in ("Slider", "Fixed"):
        again.removeObject(name)
    assert api.check(again.Axis).has_figures


@before_1_0
def test_merging_such_a_file_is_refused_too(doc):
    doc.mergeProject(str(FOLDER / "joined-1-freecad-1.0.FCStd"))
    assert "joints that did not load whole" in message(api.check(doc.Axis), "invalid_input")


@before_1_0
def test_a_material_that_did_not_load_is_refused_until_one_is_chosen(doc, tmp_path):
    old = opened("adopted-1-freecad-1.0", tmp_path)
    axis = api.add_axis(old, [api.add_bushing(old, "LM8UU", App.Placement(App.Vector(0, 300, 50), App.Rotation()))])
    assert "Capped has a material from FreeCAD 1.0" in message(api.check(axis), "invalid_input")
    api.set_material(axis, "aluminium")
    old.recompute()
    assert api.check(axis).model.shafts[0].modulus == 69e3


@pytest.mark.parametrize(("type_id", "is_refused"), [("Part::FromTheFuture", True), ("TechDraw::FromTheFuture", False)])
def test_an_object_of_an_unknown_type(doc, tmp_path, type_id, is_refused):
    def change(text):
        return text.replace(b'type="Part::Box" name="Cap"', b'type="%s" name="Cap"' % type_id.encode())

    old = App.openDocument(rewritten(FOLDER / "adopted-1-freecad-0.20.FCStd", tmp_path / "later.FCStd", change))
    assert api.check(old.Axis).is_input_invalid is is_refused


def test_deleting_an_object_after_opening_is_no_failure_to_load(doc, tmp_path):
    old = opened("adopted-1-freecad-0.20", tmp_path)
    old.removeObject("Cap")
    assert_adopted_whole(old)


def test_an_older_axis_without_its_proxy_is_checked_and_set(doc, tmp_path):
    def change(text):
        return re.sub(rb"<Python [^>]*/>", b'<Python value="bnVsbA==" encoded="yes" json="yes"/>', text)

    old = App.openDocument(rewritten(FOLDER / "adopted-1-freecad-0.20.FCStd", tmp_path / "bare.FCStd", change))
    assert_adopted_whole(old)
    api.set_axis(old.Axis, max_displacement=1e-4)
    assert codes(api.check(old.Axis))["displacement"] == "fail"


def test_repair_restores_an_attachment_that_was_saved_without_its_support(doc):
    shaft, bushing = api.add_shaft(doc, 8, 300), api.add_bushing(doc, "LM8UU")
    attach(bushing, shaft)
    doc.recompute()
    bushing.Proxy = None
    setattr(bushing, "AttachmentSupport" if IS_1_0 else "Support", [])
    assert api.repair(doc) == [bushing]
    shaft.Placement.Base.x = 70
    doc.recompute()
    assert bushing.Placement.Base.x == approx(70)
