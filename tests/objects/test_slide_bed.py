"""The bed under a slide's rails, and a slide stacked on another. Masses follow from sections and densities."""

import FreeCAD as App
import pytest
from pytest import approx
from support import drawn
from support.workbenches import needs_assembly

from linear_bearing_wb import api, kinds
from linear_bearing_wb.axes.guideway import guideway_of
from linear_bearing_wb.axes.stacking import riders_of
from linear_bearing_wb.objects.slide.design import SlideDesign, try_part
from linear_bearing_wb.parts.beds import find_bed
from linear_bearing_wb.scene.masses import weigh
from linear_bearing_wb.scene.scene import scene_of

V = App.Vector


def beds(doc):
    doc.recompute()
    return scene_of(doc).of_kind(kinds.BED)


def sizes(part):
    return [round(high - low, 6) for low, high in zip(part.box[:3], part.box[3:])]


def bed_rows(doc):
    return [(row.part, row.quantity, row.size) for row in api.bom(doc) if row.part.startswith(("Bed", "Base"))]


def lies_on(upper, lower):
    one, other = upper.world_shape(), lower.world_shape()
    return one.distToShape(other)[0] < 1e-6 and one.common(other).Volume < 1e-6


@pytest.mark.parametrize("orientation", ["horizontal", "wall", "vertical"])
def test_each_rail_lies_on_a_bed_of_its_length(doc, orientation):
    axis = api.add_slide(
        doc, stroke=200, payload_kg=1, part="MGN12H", bed="2040", bed_span=250, orientation=orientation
    )
    rails = [rail.instance for rail in guideway_of(axis).rails]
    length = rails[0].source.Length.Value
    assert [sorted(sizes(bed)) for bed in beds(doc)] == [[20, 40, length]] * 2
    assert all(map(lies_on, rails, beds(doc)))
    assert weigh(scene_of(doc), beds(doc)[0]).kg == approx(find_bed("2040").mass_per_length * length)
    assert (axis.Bed, axis.BedSpan.Value) == ("2040", 250)
    assert bed_rows(doc) == [("Bed 2040", 2, f"20 x 40 mm, {length:g} mm long")]


def test_a_tube_is_hollow_and_two_rails_share_a_bed_that_is_wide_enough(doc):
    api.add_slide(doc, stroke=100, payload_kg=1, part="MGN9C", bed="aluminium tube 80x40x3", shaft_spacing=50)
    (bed,) = beds(doc)
    assert bed.local_shape.Volume == approx((80 * 40 - 74 * 34) * sizes(bed)[0])
    assert (bed.box.y_min, bed.box.y_max) == approx((-40, 40))


def test_the_beds_follow_the_axis_s_setting_and_its_size_and_reopen(doc, tmp_path):
    axis = api.add_slide(doc, stroke=100, payload_kg=1, part="MGN9C", bed="2020", shaft_spacing=60)
    doc.saveAs(str(tmp_path / "slide.FCStd"))
    App.closeDocument(doc.Name)
    doc = App.openDocument(str(tmp_path / "slide.FCStd"))
    axis = doc.Axis
    api.set_axis(axis, bed="8040")
    assert [sizes(bed)[1:] for bed in beds(doc)] == [[80, 40]]
    api.set_axis(axis, bed="2060")
    assert [sizes(bed)[1:] for bed in beds(doc)] == [[20, 60]] * 2
    assert api.plan_size(axis, "MGN15H").harms == ()
    api.apply_size(axis, "MGN15H")
    rails = [rail.instance for rail in guideway_of(axis).rails]
    assert all(lies_on(rail, bed) and sizes(rail)[0] == sizes(bed)[0] for rail, bed in zip(rails, beds(doc)))
    assert "only 20 mm" in api.plan_size(axis, "MGW12C").refusal
    api.apply_size(axis, "SC8UU")
    assert (beds(doc), axis.Bed) == ([], "")
    assert not [obj.Name for obj in doc.Objects if {"Touched", "Invalid"} & set(obj.State)]


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"part": "LM12UU", "bed": "2040"}, "under profile rails"),
        ({"part": "MGN12H", "bed": "2041"}, "No bed is called"),
        ({"part": "MGW12H", "bed": "2040"}, "24 mm wide"),
        ({"part": "MGN12H", "bed": "4040", "shaft_spacing": 35}, "at least 40 mm apart"),
        ({"part": "MGN12H", "bed_span": 200}, "needs a bed"),
    ],
)
def test_a_bed_that_cannot_be_built_is_refused_and_nothing_is_left(doc, keywords, cause):
    with pytest.raises(api.InputError, match=cause):
        api.add_slide(doc, stroke=100, payload_kg=1, **keywords)
    assert doc.Objects == []


def test_the_drive_s_settings_reach_the_axis(doc):
    axis = api.add_slide(doc, stroke=200, payload_kg=1, part="MGN12H", bed="2040", belt="GT2 6 mm", pulley_teeth=20)
    assert api.check(axis).model.drivetrain.pulley_teeth == 20


def plate_of(axis):
    return next(part for part in guideway_of(axis).carriage if part.kind == kinds.PLATE)


@pytest.mark.parametrize(
    ("orientation", "direction", "travel"),
    [("horizontal", "across", (0, 1, 0)), ("horizontal", "along", (1, 0, 0)), ("wall", "across", (0, 0, 1))],
)
@pytest.mark.parametrize("upper", [{"part": "SC8UU"}, {"part": "MGN9C", "bed": "2020"}, {"part": "SBR16UU"}])
def test_a_stacked_slide_stands_on_the_plate_and_is_carried_whole(doc, orientation, direction, travel, upper):
    lower = api.add_slide(doc, stroke=200, payload_kg=0, part="SC20UU", orientation=orientation)
    before, earlier = api.check(lower).moving_mass, set(scene_of(doc).by_key)
    axis = api.add_slide(doc, stroke=80, payload_kg=2, on=lower, direction=direction, **upper)
    assert riders_of(lower) == [axis]
    assert [abs(share) for share in api.check(axis).model.frame.x] == approx(travel)
    assert beds(doc) and all(lies_on(bed, plate_of(lower)) for bed in beds(doc))
    assert all(any(lies_on(support, bed) for bed in beds(doc)) for support in guideway_of(axis).supports)
    with_beds = api.check(lower).moving_mass
    beds_kg = sum(weigh(scene_of(doc), bed).kg for bed in beds(doc))
    assert all(bed.key not in earlier for bed in beds(doc))
    for bed in beds(doc):
        doc.removeObject(bed.source.Name)
    doc.recompute()
    assert with_beds - api.check(lower).moving_mass == approx(beds_kg)
    assert api.check(lower).moving_mass > before + api.check(axis).moving_mass


def test_a_base_plate_stays_under_guides_of_another_kind(doc):
    lower = api.add_slide(doc, stroke=200, payload_kg=0, part="SC20UU")
    axis = api.add_slide(doc, stroke=80, payload_kg=2, part="SC8UU", on=doc.Plate, plate_thickness=6)
    assert [harm.code for harm in api.plan_size(axis, "SC12UU").harms] == []
    api.apply_size(axis, "MGN9C")
    (base,) = beds(doc)
    assert sizes(base)[2] == 6 and lies_on(base, plate_of(lower))
    assert all(lies_on(rail.instance, base) for rail in guideway_of(axis).rails)
    assert [row[:2] for row in bed_rows(doc)] == [("Base plate", 1)]


def test_on_a_scanned_machine_it_takes_the_free_face_or_the_picked_one_and_the_same_gravity(doc):
    drawn.show_all(doc, drawn.slide())
    (lower,) = api.adopt(doc)
    api.set_axis(lower, gravity=(0, -9.81, 0))
    on_top = api.add_slide(doc, stroke=50, payload_kg=1, part="MGN9C", on=lower)
    assert beds(doc)[0].box.z_min == approx(25) and tuple(on_top.Gravity) == approx((0, -9.81, 0))
    side = next(f"Face{i}" for i, face in enumerate(doc.Block.Shape.Faces, 1) if face.CenterOfMass.y < -59)
    api.add_slide(doc, stroke=50, payload_kg=1, part="MGN9C", on=(doc.Block, side))
    assert beds(doc)[1].box.y_max == approx(-60)


def test_what_cannot_be_stacked_on_is_refused(doc):
    lower = api.add_slide(doc, stroke=200, payload_kg=0, part="SC8UU")
    count = len(doc.Objects)
    for keywords, cause in (
        ({"on": doc.Shaft}, "a part of its carriage"),
        ({"on": lower, "orientation": "wall"}, "Leave out"),
        ({"on": lower, "direction": "up"}, "direction"),
        ({"on": (doc.Plate, "Face999")}, "has no Face999"),
        ({"on": lower, "bed": "2020", "shaft_spacing": 300}, "300 mm apart"),
    ):
        with pytest.raises(api.InputError, match=cause):
            api.add_slide(doc, stroke=50, payload_kg=1, part="MGN9C", **keywords)
    assert len(doc.Objects) == count


@needs_assembly
@pytest.mark.parametrize("is_lower_joined", [True, False])
def test_a_stacked_slide_is_dragged_with_the_carriage_below(doc, is_lower_joined):
    lower = api.add_slide(doc, stroke=200, payload_kg=0, part="MGN15H", bed="2040", assembly=is_lower_joined)
    axis = api.add_slide(doc, stroke=80, payload_kg=2, part="LM8UU", on=lower, assembly=not is_lower_joined)
    kinds_of_joint = [obj.JointType for obj in doc.Objects if hasattr(obj, "JointType")]
    assert kinds_of_joint.count("Slider") == 2 and sum(hasattr(obj, "ObjectToGround") for obj in doc.Objects) == 1
    riding = [*guideway_of(lower).moving, *guideway_of(axis).standing, *guideway_of(axis).moving]
    for container in {part.source.getParentGeoFeatureGroup() for part in riding}:
        container.Placement.Base += V(40, 0, 0)
    assert doc.Assembly.solve() == 0
    assert [(bed.box.x_min + bed.box.x_max) / 2 for bed in beds(doc)] == approx([0, 0, 40], abs=1e-6)
    assert api.check(axis).center_of_gravity[0] == approx(40, abs=0.5)


def test_a_linked_copy_has_beds_of_its_own_and_a_repair_revives_them(doc):
    axis = api.add_slide(doc, stroke=100, payload_kg=1, part="MGN12H", bed="2040")
    copy = doc.addObject("App::Link", "Copy")
    copy.LinkedObject, copy.Placement.Base = doc.Slide, V(0, 300, 0)
    doc.recompute()
    (other,) = api.adopt(doc)
    assert [{bed.root for bed in guideway_of(each).beds} for each in (axis, other)] == [{doc.Slide}, {copy}]
    assert [row[:2] for row in bed_rows(doc)] == [("Bed 2040", 4)]
    doc.Bed.Proxy = None
    assert api.repair(doc) == [doc.Bed]


def test_a_stack_is_scanned_again_with_the_same_masses(doc):
    lower = api.add_slide(doc, stroke=200, payload_kg=0, part="HGH15CA", bed="4040")
    upper = api.add_slide(doc, stroke=80, payload_kg=0, part="SC8UU", on=lower)
    masses = sorted(api.check(axis).moving_mass for axis in (lower, upper))
    for axis in (lower, upper):
        doc.removeObject(axis.Name)
    doc.recompute()
    assert sorted(api.check(axis).moving_mass for axis in api.adopt(doc)) == approx(masses)


@pytest.mark.parametrize(("part", "bed", "span"), [("MGN12H", "2020", 250), ("MGN9C", "8040", None)])
def test_the_size_is_chosen_on_the_figures_that_the_built_slide_has(doc, part, bed, span):
    settings = {"bed": bed, "bed_span": span, "speed": 0.2, "acceleration": 2}
    planned = try_part(SlideDesign(400, 5, settings=settings), api.find_part(part)).result
    built = api.check(api.add_slide(doc, stroke=400, payload_kg=5, part=part, **settings))
    assert planned.stiffness.tool.total == approx(built.stiffness.tool.total, rel=1e-4)
    assert planned.natural_frequency == approx(built.natural_frequency, rel=1e-4)
