"""Results and labels follow the model."""

import math

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.bench import Bench, G, V
from support.containers import at, link
from support.gantry import gantry
from support.workbenches import workbench

from linear_bearing_wb import api


@pytest.fixture
def bench(doc):
    bench = Bench(doc).rails("LM20UU", xs=(-50, 50), span=400, clamped=True)
    axis = bench.axis([bench.plate()], gravity=(0, 0, -G), stroke=150, cycles_per_minute=30, load_factor=1)
    api.add_mass(axis, 40, (20, 0, 50))
    api.annotate(axis)
    doc.recompute()
    return bench


def labels(doc):
    return doc.findObjects("App::AnnotationLabel")


def texts(doc):
    return ["\n".join(label.LabelText) for label in labels(doc)]


def assert_current(doc):
    doc.recompute()
    result = api.check(doc.Axis)
    assert (doc.Axis.LifeKm, doc.Axis.Deflection) == approx((result.life_km, result.max_deflection))
    assert len(labels(doc)) == 1 + len(result.bushings) + len(result.shafts)
    assert [obj.Name for obj in doc.Objects if obj.State != ["Up-to-date"]] == []
    return result


def test_a_label_at_each_bushing_each_shaft_and_the_axis(doc, bench):
    load = (1.08 + 4 * 0.087 + 40) * G / 4 + 40 * G * 20 / 200
    assert 50 * (863 / load) ** 3 == approx(11_550, abs=50)
    assert len(labels(doc)) == 7
    assert texts(doc)[0].startswith("Axis: PASS\nlife 11,500 km, 21,3")
    assert [label.BasePosition for label in labels(doc)[1:5]] == [b.Placement.Base for b in bench.bushings]


def test_labels_are_updated_in_place(doc, bench):
    before = labels(doc)
    before[1].TextPosition = V(1, 2, 3)
    doc.Axis.RequiredLife = 50_000
    doc.recompute()
    assert api.annotate(doc.Axis) == before == labels(doc)
    assert before[1].TextPosition == V(1, 2, 3)
    assert [label.Verdict for label in before] == ["fail", "pass", "fail", "pass", "fail", "pass", "pass"]
    assert "FAIL" in texts(doc)[2] and "life too short" in texts(doc)[2]


def test_a_very_long_life_reads_as_more_than(doc, bench):
    doc.Mass.Mass = 0.01
    doc.recompute()
    assert "life more than 1,000,000 km\nstatic safety more than 100" in texts(doc)[0]


def test_a_thicker_plate(doc, bench):
    doc.Plate.Height = 30
    assert_current(doc)
    assert doc.Axis.MovingMass == approx(3 * 1.08 + 4 * 0.087 + 40)


def test_a_moved_support(doc, bench):
    bench.supports[0].Placement.Base.x += 30
    assert assert_current(doc).shafts[0].spans == approx((350,))


def test_a_new_and_a_deleted_support(doc, bench):
    for y in (-100, 100):
        added = api.add_support(doc, "SK20", bench.placed(160, y), clamped=True)
    assert assert_current(doc).shafts[1].spans == approx((340, 20))
    doc.removeObject(added.Name)
    assert assert_current(doc).shafts[1].spans == approx((380,))


def test_a_moved_container(doc, bench):
    frame = doc.addObject("App::Part", "Frame")
    frame.addObjects([bench.supports[0], bench.supports[2]])
    assert_current(doc)
    frame.Placement.Base.x = 25
    assert assert_current(doc).shafts[0].spans == approx((355,))


def test_a_changed_part_number_rebuilds_the_solid(doc, bench):
    bench.bushings[0].PartNumber = "lme 20 uu"
    assert assert_current(doc).bushings[0].part.name == "LME20UU"
    assert bench.bushings[0].Shape.BoundBox.XLength == approx(45)
    assert bench.bushings[0].Label == "Bushing (LME20UU)"


@pytest.mark.parametrize(
    "fault", ["off the shaft", "unknown part", "bore wider than the shaft", "no shaft", "no bushings"]
)
def test_a_model_that_cannot_be_checked_shows_no_old_figures(doc, bench, fault):
    if fault == "off the shaft":
        bench.bushings[0].Placement.Base.z = 4
    elif fault == "unknown part":
        bench.bushings[0].PartNumber = "LM21UU"
    elif fault == "bore wider than the shaft":
        bench.shafts[0].Bore = 25
    elif fault == "no shaft":
        doc.removeObject(bench.shafts[0].Name)
    else:
        for bushing in bench.bushings:
            doc.removeObject(bushing.Name)
    doc.recompute()
    assert doc.Axis.Verdict == "fail" and doc.Axis.Findings
    assert math.isnan(doc.Axis.LifeKm) and math.isnan(doc.Axis.MovingMass)
    assert all("not checked" in text and "km" not in text for text in texts(doc))


@pytest.mark.parametrize("stray", ["bushing", "support"])
def test_a_warning_about_a_part_outside_the_axis_comes_and_goes_with_it(doc, bench, stray):
    if stray == "bushing":
        obj = api.add_bushing(doc, "LM20UU", bench.placed(150, 100))
    else:
        obj = api.add_support(doc, "SK20", bench.placed(170, 100, 2))
    doc.recompute()
    assert doc.Axis.Verdict == api.check(doc.Axis).verdict == "warning"
    doc.removeObject(obj.Name)
    doc.recompute()
    assert doc.Axis.Verdict == "pass"


def test_deleting_the_link_to_a_missing_file_ends_its_warning(doc, bench, tmp_path):
    other = App.newDocument("cover")
    cover = other.addObject("Part::Box", "Cover")
    other.recompute()
    other.saveAs(str(tmp_path / "cover.FCStd")), doc.saveAs(str(tmp_path / "machine.FCStd"))
    link(doc, cover, placement=at(z=900))
    doc.save()
    for each in doc, other:
        App.closeDocument(each.Name)
    (tmp_path / "cover.FCStd").unlink()
    doc = App.openDocument(str(tmp_path / "machine.FCStd"))
    doc.recompute()
    assert doc.Axis.Verdict == "warning"
    doc.removeObject("Link")
    doc.recompute()
    assert doc.Axis.Verdict == "pass"


def test_an_expression_can_quote_a_result(doc, bench):
    sheet = doc.addObject("Spreadsheet::Sheet")
    sheet.set("A1", "=Axis.Deflection")
    doc.recompute()
    api.add_support(doc, "SK20", bench.placed(160, 100)), api.add_support(doc, "SK20", bench.placed(160, -100))
    deflection = assert_current(doc).max_deflection
    assert sheet.get("A1") == approx(deflection)


def test_an_expression_can_set_the_duty(doc, bench):
    doc.Axis.setExpression("Stroke", "Shaft.Length / 4")
    assert assert_current(doc).stroke == approx(105)


def test_moving_or_spinning_single_bushings_leaves_the_loads_in_place(doc, bench):
    bench.bushings[0].Placement.Base.x -= 20
    spin = App.Placement(V(), App.Rotation(V(0, 0, 1), 45))
    for bushing in bench.bushings:
        bushing.Placement = bushing.Placement.multiply(spin)
    model = assert_current(doc).model
    assert model.frame.world_point(model.masses[-1].at) == approx((20, 0, 50))


def test_loads_ride_with_a_carriage_that_is_moved_part_by_part(doc, bench):
    life = doc.Axis.LifeKm
    for obj in (*bench.bushings, doc.Plate):
        obj.Placement.Base.x += 7
        doc.recompute()
    assert doc.Axis.LifeKm == approx(life)
    api.add_mass(doc.Axis, 1, (7, 0, 0))
    assert doc.Mass001.Position.isEqual(V(), 1e-9)


def test_a_force_on_a_face_follows_the_face(doc, bench):
    api.add_load(doc.Axis, (0, 0, -100), (doc.Plate, "Face6"))
    doc.Plate.Length = 300
    model = assert_current(doc).model
    assert model.frame.world_point(model.forces[0].at) == approx((50, 0, 45))


def test_renaming(doc, bench):
    before = labels(doc)
    doc.Axis.Label, bench.bushings[0].Label = "<b>Ось</b>", "=1+1"
    assert_current(doc)
    assert labels(doc) == before
    assert (texts(doc)[0].split(":")[0], texts(doc)[1].split(":")[0]) == ("<b>Ось</b>", "=1+1")


def test_deleting_leaves_no_stray_label(doc, bench):
    doc.removeObject(bench.bushings[0].Name)
    assert len(assert_current(doc).bushings) == 3
    doc.removeObject("Axis")
    doc.recompute()
    assert labels(doc) == []


def test_switching_the_labels_off(doc, bench):
    doc.Axis.Annotated = False
    doc.recompute()
    assert labels(doc) == []


def test_copies(doc, bench):
    doc.copyObject(labels(doc)[1])
    assert_current(doc)
    copy = doc.copyObject(doc.Axis)
    doc.recompute()
    assert (len(labels(doc)), copy.LifeKm) == (14, approx(doc.Axis.LifeKm))


def test_the_bottom_of_a_stack_follows_the_top_and_weighs_nothing_twice(doc):
    x, _, z = gantry(doc)
    before = x.MovingMass
    copy = doc.copyObject(z)
    doc.recompute()
    assert api.check(x).moving_mass == approx(before)
    doc.removeObject(copy.Name)
    doc.recompute()
    copy = doc.copyObject(z)
    api.add_mass(copy, 3, (170, 0, 270))
    doc.recompute()
    assert x.MovingMass == approx(before + 3)


def test_a_copy_in_another_document_checks_the_same(doc, bench):
    other = App.newDocument()
    copy = other.copyObject(doc.Axis, True)
    other.recompute()
    assert (copy.LifeKm, copy.Deflection) == approx((doc.Axis.LifeKm, doc.Axis.Deflection))


def test_undo_and_redo(doc, bench):
    doc.UndoMode = 1
    before = texts(doc)
    doc.openTransaction("Change")
    doc.removeObject(bench.bushings[0].Name)
    doc.Plate.Height = 50
    doc.recompute()
    doc.commitTransaction()
    after = texts(doc)
    for step, expected in ((doc.undo, before), (doc.redo, after), (doc.undo, before)):
        step()
        assert sorted(texts(doc)) == sorted(expected)
        assert_current(doc)
        assert sorted(texts(doc)) == sorted(expected)


def test_parts_of_one_number_stay_apart_when_cut_and_exported(doc, tmp_path):
    first, second = (api.add_support(doc, "SK20", at(x)) for x in (0, 100))
    volume = first.Shape.Volume
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = first, doc.addObject("Part::Box", "Tool")
    cut.Tool.Placement = at(8, -5, -5)
    doc.recompute()
    third = api.add_support(doc, "SK20", at(200))
    assert cut.Shape.Volume < volume
    assert (second.Shape.Volume, third.Shape.Volume) == approx((volume, volume))
    workbench("Import").export([second, third], str(tmp_path / "supports.step"))
    solids = Part.read(str(tmp_path / "supports.step")).Solids
    assert sorted(solid.BoundBox.Center.x for solid in solids) == approx([100, 200])
