"""Machines as hobbyists draw them: parts placed by eye, holes and springs left out, and things that are no parts."""

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.drawn import V, box, rod, show_all, slide, tube, upright_rod
from support.scanned import ASKEW, Y_UP, adopted, carriages, doubts, mill, moved, named, warnings

from linear_bearing_wb import api

SLIDE = ["Block", "Plate"]
POSES = pytest.mark.parametrize("pose", [None, ASKEW], ids=["square", "turned"])


def between(diameter, start, end):
    return Part.makeCylinder(diameter / 2, (end - start).Length, start, end - start)


def shifted(shapes, *by):
    return moved(shapes, App.Placement(V(*by), App.Rotation()))


def spans(axis):
    return [shaft["spans_mm"] for shaft in api.check(axis).as_dict()["shafts"]]


@POSES
def test_a_bed_whose_springs_are_not_drawn_passes_through_a_frame(doc, pose):
    shapes = mill()
    shapes["Bed"] = [box((-90, 90), (-90, 90), (33, 36))]
    shapes["Gate"] = [box((60, 66), (-130, 130), (-30, 120)).cut(box((60, 66), (-110, 110), (-30, 90)))]
    show_all(doc, shapes, pose)
    found = api.scan(doc)
    assert (named(found.axes[0].carriage), found.doubts) == (["Bed", *SLIDE], [])


def test_a_floating_bed_is_not_carried_by_the_head_just_over_it(doc):
    shapes = {**mill(), "Bed": [box((-90, 90), (-90, 90), (35, 38))], "Heater": [box((-8, 8), (-8, 8), (42, 100))]}
    show_all(doc, shapes)
    assert carriages(doc) == [["Bed", *SLIDE], ["Head", "Heater"]]


def test_a_floating_bed_shows_which_way_up_a_closed_case_is(doc):
    shapes = {**mill(), "Bed": [box((-90, 90), (-90, 90), (33, 36))]}
    shapes["Wall"] = [box((x, x + 6), (-150, 150), (-40, 260)) for x in (-206, 200)]
    shapes["Wall"] += [box((-206, 206), (y, y + 6), (-40, 260)) for y in (-156, 150)]
    show_all(doc, shapes, Y_UP)
    found = api.scan(doc)
    assert (found.up, found.doubts) == (approx((0, 1, 0)), [])


def test_a_camera_on_a_thin_post_is_carried(doc):
    ball_head = upright_rod(40, 0, 0, 25, 60).fuse(upright_rod(10, 0, 0, 60, 100))
    show_all(doc, {**slide(), "Post": [ball_head], "Camera": [box((-65, 65), (-45, 45), (100, 170))]})
    assert (carriages(doc), doubts(doc)) == ([["Block", "Camera", "Plate", "Post"]], [])


@POSES
def test_bushings_in_a_block_that_has_no_holes(doc, pose):
    show_all(doc, {**slide(), "Block": [box((-45, 45), (-60, 60), (-15, 15))]}, pose)
    assert carriages(doc) == [SLIDE]


def test_bushings_in_a_block_that_holds_the_shafts_of_another_axis(doc):
    shapes = slide()
    uprights = [upright_rod(8, x, 0, 0, 200) for x in (-20, 20)]
    shapes["Block"] = [box((-45, 45), (-60, 60), (-15, 15)).cut(uprights)]
    shapes["Plate"] = [box((-35, 35), (-12, 12), (85, 115))]
    shapes["Bar"] = uprights
    shapes["Bush"] = [upright_rod(15, x, 0, 88, 112).cut(uprights) for x in (-20, 20)]
    show_all(doc, shapes)
    lower, upper = api.scan(doc).axes
    assert (named(lower.carriage), named(upper.carriage), upper.rides_on) == (["Bar", "Block"], ["Plate"], lower)


@pytest.mark.parametrize("off", [0.7, 2])
def test_supports_that_are_placed_by_eye(doc, off):
    shapes = slide()
    shapes["Bracket"] = shifted(shapes["Bracket"], 0, off, 0)
    show_all(doc, shapes)
    (axis,) = adopted(doc)
    assert (spans(axis), warnings(axis)) == ([[approx(380)]] * 2, {})


@pytest.mark.parametrize(("short", "expected"), [(1, []), (8, ["support_doubtful"])])
def test_shafts_that_stop_short_of_their_bores(doc, short, expected):
    show_all(doc, {**slide(), "Rod": [rod(12, -200, 180 - short, y) for y in (-40, 40)]})
    (axis,) = adopted(doc)
    assert (spans(axis), list(warnings(axis))) == ([[approx(370 - short)]] * 2, expected)


def test_shafts_that_are_half_sunk_in_their_supports(doc):
    show_all(doc, {**slide(), "Bracket": [box((x - 10, x + 10), (-60, 60), (-30, 1)) for x in (-190, 190)]})
    (axis,) = adopted(doc)
    assert (spans(axis), warnings(axis)) == ([[approx(380)]] * 2, {})


def test_shafts_in_one_piece_with_the_frame(doc):
    shapes = slide()
    shapes["Base"] = [shapes["Base"][0].fuse([*shapes.pop("Bracket"), *shapes.pop("Rod")])]
    show_all(doc, shapes)
    (axis,) = adopted(doc)
    assert (spans(axis), warnings(axis)) == ([[approx(360)]] * 2, {})


def test_the_shafts_of_two_axes_in_one_piece_with_the_frame(doc):
    shapes = mill()
    shapes["Base"] = [
        shapes["Base"][0].fuse([s for name in ("Bracket", "Rod", "Post", "Bar") for s in shapes.pop(name)])
    ]
    show_all(doc, shapes)
    assert sorted(carriages(doc)) == [["Bed", *SLIDE], ["Head"]]


def test_shafts_whose_supports_are_not_drawn_stand_still(doc):
    shapes = {**slide(), "Plate": [box((-180, 180), (-150, 150), (15, 25))], "Tower": [upright_rod(40, 0, 0, 25, 200)]}
    del shapes["Bracket"]
    show_all(doc, shapes)
    assert [axis.shafts_move for axis in api.scan(doc).axes] == [False]


def test_a_stop_on_the_shaft_is_no_support_when_the_carriage_is_parked_against_it(doc):
    shapes = {**slide(), "Block": [box((-40, 40), (-70, 70), (-15, 15)).cut([rod(21, -40, 40, y) for y in (-40, 40)])]}
    show_all(doc, {**shapes, "Flag": [box((40, 52), (28, 55), (-10, 10)).cut(shapes["Rod"])]})
    (axis,) = adopted(doc)
    assert spans(axis) == [[approx(380)]] * 2


def test_a_table_on_a_stem_that_rests_on_the_frame_is_a_doubt(doc):
    hung = {"Stem": [rod(25, 50, 140, 0, 28)], "Table": [box((140, 180), (-30, 30), (-20, 70))]}
    show_all(doc, {**slide(), **hung, "Plate": [box((-50, 50), (-60, 60), (15, 45))]})
    assert "carriage_doubtful" in doubts(doc)


def test_a_nut_housing_on_a_plain_rod_is_no_block(doc):
    shapes = slide()
    shapes["Block"] = [box((-40, 40), (y - 13, y + 13), (-15, 15)).cut(rod(21, -40, 40, y)) for y in (-40, 40)]
    shapes["Housing"] = [box((-20, 20), (-26, 26), (-25, 15)).cut(rod(16.4, -20, 20, 0, -5))]
    shapes["Bar"] = [rod(16, -170, 170, 0, -5)]
    show_all(doc, shapes)
    (axis,) = api.scan(doc).axes
    assert (len(axis.shafts), named(axis.carriage)) == (2, ["Block", "Housing", "Plate"])


def test_a_build_volume_with_the_head_in_it_is_not_weighed(doc):
    show_all(doc, {**mill(), "Cube": [box((-90, 90), (-90, 90), (31, 211))]})
    found = api.scan(doc)
    assert ([named(axis.carriage) for axis in found.axes], found.doubts) == ([["Bed", *SLIDE], ["Head"]], [])
    assert any("Cube" in text for text in found.axes[0].assumptions)


def test_a_build_volume_with_nothing_in_it_is_a_doubt(doc):
    show_all(doc, {**slide(), "Cube": [box((-75, 75), (-75, 75), (25, 175))]})
    (doubt,) = api.scan(doc).doubts
    assert "plain block, Cube" in doubt.message


def test_a_wire_does_not_join_two_carriages(doc):
    shapes = {name: [*own, *shifted(own, 0, 400, 0)] for name, own in slide().items()}
    show_all(doc, {**shapes, "Wire": [between(0.5, V(0, 50, 20), V(0, 350, 20))]})
    assert carriages(doc) == [SLIDE, SLIDE]


def delta():
    rods = [upright_rod(8, x, 160, 0, 600) for x in (-30, 30)]
    tower = {
        "Rod": rods,
        "Sleeve": [upright_rod(15, x, 160, 388, 412).cut(rods) for x in (-30, 30)],
        "End": [box((-42, 42), (150, 170), (z, z + 30)).cut(rods) for z in (0, 570)],
        "Slider": [box((-42, 42), (135, 170), (385, 415)).cut([upright_rod(15, x, 160, 0, 600) for x in (-30, 30)])],
        "Arm": [between(6, V(x, 140, 392), V(x, 30, 190)) for x in (-15, 15)],
    }
    turns = [App.Placement(V(), App.Rotation(V(0, 0, 1), angle)) for angle in (0, 120, 240)]
    shapes = {name: [shape for turn in turns for shape in moved(own, turn)] for name, own in tower.items()}
    return {**shapes, "Base": [upright_rod(400, 0, 0, -12, 0)], "Effector": [box((-40, 40), (-40, 40), (182, 196))]}


@pytest.mark.parametrize(("pose", "up"), [(None, (0, 0, 1)), (Y_UP, (0, 1, 0))], ids=["Z up", "Y up"])
def test_a_delta_has_three_axes_and_says_that_its_effector_is_not_weighed(doc, pose, up):
    show_all(doc, delta(), pose)
    found = api.scan(doc)
    assert ([named(axis.carriage) for axis in found.axes], found.up) == ([["Arm", "Slider"]] * 3, approx(up))
    assert ["The effector (Effector)" in doubt.message for doubt in found.doubts] == [True] * 3


def test_a_lift_drawn_alone_with_y_up_is_a_doubt(doc):
    rods = [upright_rod(8, x, 0, 0, 300) for x in (-30, 30)]
    shapes = {
        "Rod": rods,
        "Sleeve": [upright_rod(15, x, 0, 138, 162).cut(rods) for x in (-30, 30)],
        "End": [box((-40, 40), (-8, 8), (z, z + 12)).cut(rods) for z in (0, 288)],
        "Slider": [box((-42, 42), (-60, 60), (135, 165)).cut([upright_rod(15, x, 0, 0, 300) for x in (-30, 30)])],
    }
    show_all(doc, shapes, Y_UP)
    assert doubts(doc) == ["gravity_doubtful"]


def test_a_short_slide_that_lies_flat_on_its_ends_raises_no_doubt(doc):
    rods = [rod(8, -90, 90, y, 14) for y in (-23, 23)]
    shapes = {
        "Rod": rods,
        "Sleeve": [tube(8, 15, 24, 0, y, 14) for y in (-23, 23)],
        "End": [box((x, x + 15), (-35, 35), (0, 55)).cut(rods) for x in (-90, 75)],
        "Pusher": [box((-14, 14), (-34, 34), (3, 70)).cut([rod(15, -20, 20, y, 14) for y in (-23, 23)])],
    }
    show_all(doc, shapes)
    assert doubts(doc) == []


def on_a_rail():
    """MGN12H."""
    rail = box((-150, 150), (-6, 6), (0, 8))
    return {
        "Rail": [rail],
        "Runner": [box((-22.7, 22.7), (-13.5, 13.5), (3, 13)).cut(rail)],
        "Beam": [box((-170, 170), (-10, 10), (-20, 0))],
        "Plate": [box((-30, 30), (-40, 40), (13, 18))],
    }


def test_a_block_that_is_placed_by_eye(doc):
    shapes = on_a_rail()
    shapes.update({name: shifted(shapes[name], 0, 1.2, 1.5) for name in ("Runner", "Plate")})
    show_all(doc, shapes)
    (axis,) = api.scan(doc).axes
    assert (axis.bushings[0].part.name, named(axis.carriage)) == ("MGN12H", ["Plate"])


def test_a_rail_stays_on_its_beam_when_the_carriage_brushes_the_frame(doc):
    shapes = on_a_rail()
    shapes["Beam"] = [box((-170, 170), (-50, 50), (-20, 0))]
    shapes["Wall"] = [box((-170, 170), (y, y + 10), (0, 30)) for y in (-50, 40)]
    hole = upright_rod(3, 10, 10, 9, 18)
    shapes.update({name: [shapes[name][0].cut(hole)] for name in ("Runner", "Plate")})
    show_all(doc, shapes)
    assert carriages(doc) == [["Plate"]]


def test_a_plotter_on_crossed_housings_whose_spacers_are_not_drawn(doc):
    shapes = slide()
    del shapes["Plate"]
    shapes["Block"] = [box((-60, 60), (-60, 60), (-15, 15)).cut([rod(21, -60, 60, y) for y in (-40, 40)])]
    over = App.Placement(V(0, 0, 35), App.Rotation(V(0, 0, 1), 90))
    shapes.update(Bar=moved(shapes["Rod"], over), Bush=moved(shapes["Sleeve"], over), Top=moved(shapes["Block"], over))
    shapes["End"] = moved([box((x, x + 20), (-60, 60), (-15, 15)).cut(shapes["Rod"]) for x in (-200, 180)], over)
    shapes["Base"] = [box((-200, 200), (-250, 70), (-40, -30))]
    shapes["Pen"] = [upright_rod(2, 0, -190, -30, 20)]
    show_all(doc, shapes)
    found = api.scan(doc)
    lower, upper = found.axes
    assert (upper.rides_on, upper.shafts_move, named(upper.carriage)) == (lower, True, ["End", "Pen"])
    assert [doubt.code for doubt in found.doubts] == ["carriage_doubtful"]


def test_a_cutter_sunk_in_the_work_stays_with_a_parked_head(doc):
    shapes = mill()
    shapes["Spindle"] = [upright_rod(26, 0, 0, 70, 120).fuse(upright_rod(3, 0, 0, 28, 70))]
    shapes["Stop"] = [box((40, 50), (-8, 8), (-30, 0))]
    shapes["Head"] = [shapes["Head"][0].fuse(box((-14, 14), (30, 130), (190, 195)))]
    show_all(doc, shapes)
    found = api.scan(doc)
    assert (named(found.axes[1].carriage), found.doubts) == (["Head", "Spindle"], [])


def test_a_rail_that_floats_over_its_beam_does_not_put_the_frame_on_the_carriage(doc):
    shapes, screw = on_a_rail(), rod(8, -170, 170, 30, 0)
    shapes["Beam"] = [box((-170, 170), (-50, 50), (-40, -20)), box((-170, 170), (-10, 10), (-20, -0.8))]
    shapes["Bearing"] = [box((x, x + 10), (20, 40), (-20, 10)).cut(screw) for x in (-170, 160)]
    show_all(doc, {**shapes, "Spindle": [screw], "Nut": [box((-10, 10), (20, 40), (-10, 13)).cut(screw)]})
    (axis,) = api.scan(doc).axes
    assert (axis.shafts_move, named(axis.carriage)) == (False, ["Nut", "Plate"])


def test_a_carriage_on_three_rails_with_a_slip_in_it(doc):
    shapes = {name: [s for y in (0, 100, 200) for s in shifted(own, 0, y, 0)] for name, own in on_a_rail().items()}
    shapes["Plate"] = [box((-30, 30), ys, (13, 18)) for ys in ((-40, 150), (151, 240))]
    show_all(doc, shapes)
    found = api.scan(doc)
    assert ([len(axis.bushings) for axis in found.axes], found.doubts) == ([3], [])


def test_moving_shafts_whose_long_member_lies_on_the_frame_are_a_doubt(doc):
    rods = [rod(8, -200, 200, y) for y in (-30, 30)]
    shapes = {
        "Rod": rods,
        "Sleeve": [tube(8, 15, 24, x, y) for y in (-30, 30) for x in (-13, 13)],
        "End": [box((x, x + 20), (-40, 40), (-12, 12)).cut(rods) for x in (-200, 180)],
        "Block": [box((-25, 25), (-42, 42), (-30, 10)).cut([rod(15, -200, 200, y) for y in (-30, 30)])],
        "Base": [box((-250, 250), (-150, 150), (-40, -30))],
        "Table": [box((-200, 200), (-90, 90), (12, 20))],
        "Wall": [box((-250, 250), (90, 110), (-30, 13))],
    }
    show_all(doc, shapes)
    (doubt,) = api.scan(doc).doubts
    assert all(name in doubt.message for name in ("Table", "Wall"))
