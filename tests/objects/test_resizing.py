"""What another size would spoil is said beforehand, and is a finding afterwards until it is mended."""

import math

import FreeCAD as App
import pytest
from support.containers import content

from linear_bearing_wb import api, kinds
from linear_bearing_wb.objects.resizing import plan_size

V = App.Vector
FACE_UP = App.Rotation(V(0, -1, 0), V(0, 0, -1), V(1, 0, 0))  # a pillow block's -Y is its mounting face
FOOT_DOWN = App.Rotation(V(0, 1, 0), V(0, 0, 1), V(1, 0, 0))


def box(doc, label, size, corner):
    obj = doc.addObject("Part::Box", label)
    (obj.Length, obj.Width, obj.Height), obj.Placement.Base = size, V(*corner)
    api.set_density(obj, 2700)
    return obj


def layout(doc, part, carriage=(), z=0, **duty):
    """Four bushings on two 400 mm shafts along X, 100 mm apart."""
    bore, bushings = int(api.find_part(part).bore), []
    for y in (-50, 50):
        api.add_shaft(doc, bore, 400, App.Placement(V(-200, y, z), FOOT_DOWN))
        for side in (-1, 1):
            api.add_support(doc, f"SK{bore}", App.Placement(V(190 * side, y, z), FOOT_DOWN), clamped=True)
            bushings.append(api.add_bushing(doc, part, App.Placement(V(40 * side, y, z), FACE_UP)))
    doc.recompute()
    axis = api.add_axis(doc, bushings, carriage, **duty)
    doc.recompute()
    return axis


def harms(axis, part):
    return sorted((harm.code, harm.object) for harm in plan_size(axis, part).harms)


def faults(axis):
    return sorted((f.code, f.object) for f in api.check(axis).findings if f.code.startswith("size_"))


def apply(axis, part, expected):
    before = [content(obj) for obj in axis.Document.Objects]
    assert harms(axis, part) == expected
    assert [content(obj) for obj in axis.Document.Objects] == before
    api.apply_size(axis, part)
    assert faults(axis) == expected


def test_blocks_that_sink_into_the_plate_or_leave_it(doc):
    # Centre heights: SC12UU 15 mm, SC16UU 19 mm, SC10UU 13 mm.
    plate = box(doc, "Table", (140, 160, 10), (-70, -80, 15))
    axis = layout(doc, "SC12UU", [plate], stroke=100)
    apply(axis, "SC16UU", [("size_collision", "Table")])
    assert axis.Verdict == "warning"
    plate.Placement.Base.z = 19
    doc.recompute()
    assert (faults(axis), axis.Verdict) == ([], "pass")
    assert "6 mm clear" in plan_size(axis, "SC10UU").harms[0].message
    apply(axis, "SC10UU", [("size_gap", "Table")])
    api.apply_size(axis, "SC16UU")
    assert faults(axis) == []


def test_blocks_that_grow_right_through_a_drilled_plate(doc):
    plate = box(doc, "Table", (200, 220, 6), (-100, -110, 15))
    axis = layout(doc, "SC12UU", [plate], stroke=100)
    pocket = api.add_pocket(plate, kinds.objects_of_kind(doc, kinds.BUSHING), hole_diameter=5)
    doc.recompute()
    apply(axis, "SC25UU", [("size_collision", pocket.Label)])  # its face is 26 mm above the shaft
    assert pocket.Shape.Volume == pytest.approx(6 * (200 * 220 - 16 * math.pi * 2.5**2))


def test_seats_that_cut_the_carriage_apart(doc):
    bar = box(doc, "Bar", (120, 140, 24), (-60, -70, -12))
    axis = layout(doc, "LM12UU", [bar], stroke=100)
    pocket = api.add_pocket(bar, kinds.objects_of_kind(doc, kinds.BUSHING))
    doc.recompute()
    apply(axis, "LM13UU", [])  # 23 mm across
    apply(axis, "LM16UU", [("size_cuts_apart", pocket.Label)])  # 28 mm
    bar.Height, bar.Placement.Base.z = 40, -20
    doc.recompute()
    assert faults(axis) == []


def test_a_stroke_that_gets_shorter(doc):
    axis = layout(doc, "LM12UU")
    # Between the supports 380 - 14 mm, less 80 + 30 mm of bushings; then 380 - 16 and 80 + 37.
    assert "from 256 to 247 mm" in plan_size(axis, "LM16UU").harms[0].message
    apply(axis, "LM16UU", [("size_shortens_stroke", "Axis")])
    api.set_axis(axis, stroke=240)
    assert (faults(axis), harms(axis, "LM16UU")) == ([], [])
    assert "less than the stroke of 240 mm" in plan_size(axis, "LM20UU").harms[0].message


def test_an_axis_that_is_lifted_off_its_carrier_still_weighs_on_it(doc):
    table = box(doc, "Table", (420, 160, 10), (-210, -80, 19))
    lower = layout(doc, "SC16UU", [table], stroke=20)
    upper = layout(doc, "LM12UU", z=29 + 23, stroke=100)  # SK12's centre height; SK10's is 20 mm
    api.add_mass(upper, 8, (0, 0, 100))
    doc.recompute()
    before = api.check(lower).moving_mass
    apply(upper, "LM10UU", [("size_gap", "Table")])
    assert before - 0.4 < api.check(lower).moving_mass < before


def test_a_slide_keeps_its_feet_on_its_bed(doc):
    axis = api.add_slide(doc, stroke=100, payload_kg=1, payload_at=(0, 0, 30), part="SC12UU")
    box(doc, "Bed", (600, 300, 10), (-300, -150, -23 - 10))
    doc.recompute()
    # SK16 is 4 mm higher than SK12, and SC16UU 4 mm higher than SC12UU.
    assert "the plate rises by 8 mm" in " ".join(plan_size(axis, "SC16UU").changes)
    apply(axis, "SC16UU", [])
    assert [s.Shape.BoundBox.ZMin for s in kinds.objects_of_kind(doc, kinds.SUPPORT)] == pytest.approx([-23] * 4)
    model = api.check(axis).model
    (payload,) = (mass for mass in model.masses if mass.name == "Payload")
    assert model.frame.world_point(payload.at) == pytest.approx((0, 0, 15 + 10 + 30 + 8))


def test_what_is_said_beforehand(doc):
    axis = layout(doc, "LM12UU", stroke=100)
    assert plan_size(axis, "LM16UU").changes[:2] == (
        "4 bushings become LM16UU.",
        "The guides become 16 mm shafts, 400 mm long, on SK16.",
    )
    for part, cause in (("MGN12H", "profile rail"), ("SK16", "not a bushing"), ("nothing", "nothing")):
        assert cause in plan_size(axis, part).refusal
        with pytest.raises(api.InputError, match=cause):
            api.apply_size(axis, part)


def test_the_finding_is_saved_with_the_document(doc, tmp_path):
    axis = layout(doc, "SC12UU", [box(doc, "Table", (140, 160, 10), (-70, -80, 15))], stroke=100)
    api.apply_size(axis, "SC16UU")
    doc.saveCopy(str(tmp_path / "sunk.FCStd"))
    opened = App.openDocument(str(tmp_path / "sunk.FCStd"))
    try:
        assert faults(opened.Axis) == [("size_collision", "Table")]
    finally:
        App.closeDocument(opened.Name)
