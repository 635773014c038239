"""Scanning again updates the axes, and keeps all that the user has said."""

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import codes, message
from support.containers import content
from support.drawn import V, box, rod, show, show_all, slide, tube
from support.scanned import mill

from linear_bearing_wb import api
from linear_bearing_wb.axes.stacking import axes_of
from linear_bearing_wb.objects.adding_to_carriage import add_to_carriage
from linear_bearing_wb.scan.machine import CARRIAGE

MOTOR = box((-20, 20), (-20, 20), (25, 65))
FAR = box((0, 20), (200, 220), (40, 50))


def import_again(doc, *objects, shift=(0, 0, 0)):
    for label, shape in [(obj.Label, obj.Shape.translated(V(*shift))) for obj in objects]:
        doc.removeObject(doc.getObjectsByLabel(label)[0].Name)
        show(doc, shape, name="Imported")[0].Label = label


def solids(doc):
    return [obj for obj in doc.Objects if obj.TypeId == "Part::Feature"]


def carried(axis):
    return sorted(obj.Label for obj, _ in axis.Carriage)


def changes(doc):
    return [change.message for change in api.scan(doc).changes]


@pytest.fixture
def axis(doc):
    show_all(doc, slide())
    (axis,) = api.adopt(doc)
    return axis


def test_a_new_motor_is_a_warning_until_a_scan_weighs_it_in_one_undo_step(doc, axis):
    api.set_axis(axis, speed=0.3, max_deflection=0.2)
    api.add_mass(axis, 2, (0, 0, 80))
    api.set_density(*show(doc, MOTOR, name="Motor"), 5000)
    doc.recompute()
    before = api.check(axis)
    assert "Motor" in message(before, "scan_out_of_date") and axis.Verdict == "warning"
    assert changes(doc) == ["X axis: now on the carriage: Motor."]
    doc.UndoMode = 1
    assert api.adopt(doc) == [axis] == axes_of(doc)
    after = api.check(axis)
    assert after.moving_mass == approx(before.moving_mass + 5000 * 0.04**3) and axis.Verdict == "pass"
    assert (after.speed, axis.MaxDeflection.Value, doc.UndoCount) == (approx(0.3), 0.2, 1)
    doc.undo()
    assert api.check(axis).moving_mass == approx(before.moving_mass) and "scan_out_of_date" in codes(api.check(axis))


def test_with_no_edit_nothing_changes(doc, axis):
    before = {obj.Name: content(obj) for obj in doc.Objects}
    assert (changes(doc), api.adopt(doc)) == ([], [])
    assert {obj.Name: content(obj) for obj in doc.Objects} == before


def test_a_whole_machine_imported_again_elsewhere_keeps_its_axis_parts_and_loads(doc, axis):
    api.add_mass(axis, 2, (10, 20, 80))
    api.set_material(axis, "stainless 304")
    for marker, _ in axis.Bushings:
        marker.PartNumber = "LB12NY"
    doc.recompute()
    before, count = api.check(axis), len(doc.Objects)
    import_again(doc, *solids(doc), shift=(30, 500, -7))
    assert api.adopt(doc) == [axis] and len(doc.Objects) == count
    after = api.check(axis)
    assert after.center_of_gravity == approx(tuple(V(*before.center_of_gravity) + V(30, 500, -7)))
    assert (after.life_km, after.max_deflection) == approx((before.life_km, before.max_deflection))
    assert {bushing.part.name for bushing in after.bushings} == {"LB12NY"}


def test_guides_redrawn_in_another_size_become_other_parts(doc, axis):
    rods = [rod(10, -200, 200, y) for y in (-40, 40)]
    doc.Rod.Shape, doc.Rod001.Shape = rods
    for sleeve in doc.findObjects("Part::Feature", "Sleeve"):
        centre = sleeve.Shape.BoundBox.Center
        sleeve.Shape = tube(10, 19, 29, round(centre.x), round(centre.y))
    for bracket, x in ((doc.Bracket, -190), (doc.Bracket001, 190)):
        bracket.Shape = box((x - 10, x + 10), (-60, 60), (-30, 15)).cut(rods)
    doc.Block.Shape = box((-40, 40), (-60, 60), (-15, 15)).cut([rod(19, -40, 40, y) for y in (-40, 40)])
    doc.recompute()
    assert axis.Verdict == "fail" and "X axis: 4 × LM10UU in place of LM12UU." in changes(doc)
    api.adopt(doc)
    assert (axis.Verdict, [b.part.name for b in api.check(axis).bushings]) == ("pass", ["LM10UU"] * 4)


def test_what_was_corrected_in_a_scan_is_corrected_in_the_next(doc):
    shapes = {**slide(), "Far": [FAR]}
    shapes["Sleeve"][0] = tube(12, 21, 26, -25, -40)
    show_all(doc, shapes)
    found = api.scan(doc, bushings=[doc.Sleeve])
    bodies = {body.name: body for link in found.links for body in link.bodies}
    found.move([bodies["Far"]], next(link for link in found.links if link.role == CARRIAGE))
    found.move([bodies["Plate"]], found.links[0])
    found.declined.add(found.axes[0].bushings[-1])
    found.set_up((0, 1, 0))
    (axis,) = api.adopt(doc, found)
    for _ in range(2):
        import_again(doc, doc.getObjectsByLabel("Far")[0], doc.getObjectsByLabel("Plate")[0])
        api.adopt(doc)
        assert axes_of(doc) == [axis] and carried(axis) == ["Block", "Far"] and len(axis.Bushings) == 3
        assert tuple(axis.Gravity) == approx((0, -9.80665, 0))
        assert "scan_out_of_date" not in codes(api.check(axis))


def test_what_was_corrected_on_the_axis_is_kept(doc, axis):
    (far,) = show(doc, FAR, name="Far")
    add_to_carriage(doc, [(far, "")], axis)
    axis.Carriage = [entry for entry in axis.Carriage if entry[0] != doc.Plate]
    api.set_axis(axis, drive_at=(0, 5, -20))
    for _ in range(2):
        assert "scan_out_of_date" not in codes(api.check(axis))
        api.adopt(doc)
        assert carried(axis) == ["Block", "Far"] and axis.UseDrivePoint


def test_an_earlier_axis_is_listed_only_on_request_and_can_then_be_corrected(doc, axis):
    show(doc, MOTOR, name="Motor")
    assert api.scan(doc).axes == [] and api.adopt(doc, api.scan(doc)) == [axis] and "Motor" in carried(axis)
    found = api.scan(doc, again=True)
    found.move([body for body in found.axes[0].carriage if body.name == "Motor"], found.links[0])
    api.adopt(doc, found)
    assert carried(axis) == ["Block", "Plate"] and "scan_out_of_date" not in codes(api.check(axis))


def test_the_moving_side_stays_as_the_user_set_it(doc):
    show_all(doc, slide())
    found = api.scan(doc)
    found.set_shafts_move(found.axes[0], True)
    (axis,) = api.adopt(doc, found)
    mass = axis.MovingMass
    assert changes(doc) == []
    api.adopt(doc)
    assert axis.ShaftsMove and axis.MovingMass == approx(mass)


def test_an_answered_doubt_is_not_asked_again_but_an_open_one_is(doc):
    show_all(doc, {**slide(), "Load": [box((-50, 50), (-60, 60), (55, 105))]})
    (axis,) = api.adopt(doc)
    api.adopt(doc)
    assert "carriage_doubtful" in codes(api.check(axis))
    api.confirm(axis)
    for _ in range(2):
        api.adopt(doc)
        assert "carriage_doubtful" not in codes(api.check(axis))


def test_the_drive_point_follows_a_belt_that_was_moved(doc):
    show_all(doc, {**slide(), "Belt": [box((-200, 200), (60, 61.5), (0, 6))]})
    (axis,) = api.adopt(doc)
    assert axis.DrivePoint.y > 0
    doc.Belt.Placement.Base.y = -121.5
    doc.recompute()
    assert any("drive may act" in line for line in axis.Findings)
    api.adopt(doc)
    assert axis.DrivePoint.y < 0 and "scan_out_of_date" not in codes(api.check(axis))


def test_an_axis_whose_guides_are_gone_keeps_its_loads(doc, axis):
    mass = api.add_mass(axis, 2, (0, 0, 80))
    for obj in doc.findObjects("Part::Feature", "Sleeve"):
        doc.removeObject(obj.Name)
    assert changes(doc) == ["X axis: its guides were not found as an axis, so it is left as it is."]
    assert (api.adopt(doc), axis.Loads, axis.Verdict) == ([], [mass], "fail")


def test_an_axis_of_an_earlier_release_is_updated_and_followed_from_then_on(doc, axis):
    axis.ScanRecord = ""
    assert "earlier release" in api.check(axis).provisional[0]
    show(doc, MOTOR, name="Motor")
    assert api.adopt(doc) == [axis] and carried(axis) == ["Block", "Motor", "Plate"]
    assert not any("earlier release" in line for line in api.check(axis).provisional)


def test_up_is_one_for_the_machine(doc):
    show_all(doc, mill())
    one, other = api.adopt(doc)
    one.Gravity = V(0, -9.81, 0)
    doc.recompute()
    assert all("another direction" in " ".join(axis.Findings) for axis in (one, other))
    api.set_axis(other, gravity=(9.81, 0, 0))
    doc.recompute()
    assert one.Gravity == V(9.81, 0, 0) and "gravity_disagrees" not in codes(api.check(one))


def test_a_mass_stays_where_it_was_when_its_solid_is_deleted(doc, axis):
    mass = api.add_mass(axis, 2, (doc.Plate, "Face6"))
    doc.Plate.Shape = box((-50, 50), (-60, 60), (15, 45))
    doc.recompute()
    doc.removeObject("Plate")
    doc.recompute()
    assert tuple(mass.Position) == approx((0, 0, 45)) and codes(api.check(axis))["load_place_lost"] == "warning"


def test_deleting_a_part_of_the_carriage_does_not_move_its_masses(doc):
    shapes = slide()
    show_all(doc, {**shapes, "Sleeve": shapes["Sleeve"][::2]})
    (axis,) = api.adopt(doc)
    for sleeve in (doc.Sleeve, doc.Sleeve001):
        sleeve.Placement.Base.x = 20
    doc.recompute()
    doc.removeObject("Plate")
    doc.recompute()
    assert axis.CarriagePlacement.isIdentity()


def test_a_rod_beside_a_failed_feature_is_still_followed(doc):
    show_all(doc, slide())
    folder = doc.addObject("App::DocumentObjectGroup")
    folder.addObjects([doc.Rod, doc.Rod001])
    (axis,) = api.adopt(doc)
    folder.addObject(doc.addObject("Part::Extrusion"))
    doc.Rod.Shape = rod(12, -200, 260, -40)
    doc.recompute()
    assert sorted(shaft.length for shaft in api.check(axis).shafts) == approx([400, 460])


def test_catalogue_parts_put_in_by_size_stay_through_a_new_scan(doc, axis):
    api.apply_size(axis, "LM16UU")
    doc.recompute()
    before = api.check(axis)
    assert "scan_out_of_date" not in codes(before)
    api.adopt(doc)
    after = api.check(axis)
    assert axes_of(doc) == [axis] and [b.part.name for b in after.bushings] == ["LM16UU"] * 4
    assert (after.moving_mass, after.max_deflection) == approx((before.moving_mass, before.max_deflection))


def test_a_scan_of_another_document_is_refused(doc, axis):
    other = App.newDocument()
    try:
        with pytest.raises(api.InputError, match="not a scan of"):
            api.adopt(other, api.scan(doc))
    finally:
        App.closeDocument(other.Name)
