"""Which side moves, and which way is up."""

import FreeCAD as App
import pytest
from pytest import approx
from support.bench import Bench, G
from support.drawn import V, box, rod, show_all, slide, tube
from support.scanned import ASKEW, Y_UP, adopted, mill, named, warnings

from linear_bearing_wb import api

POSES = {
    "Z up": App.Placement(),
    "Y up": Y_UP,
    "Y up, turned about it": App.Placement(V(5, 6, 7), App.Rotation(V(0, 1, 0), 30)).multiply(Y_UP),
    "X up": App.Placement(V(), App.Rotation(V(0, 1, 0), 90)),
    "upside down": App.Placement(V(), App.Rotation(V(1, 0, 0), 180)),
    "askew": ASKEW,
}


@pytest.mark.parametrize("pose", POSES)
def test_a_whole_machine_shows_its_way_up(doc, pose):
    show_all(doc, mill(), POSES[pose])
    for axis in adopted(doc):
        assert api.check(axis).gravity == approx(tuple(POSES[pose].Rotation.multVec(V(0, 0, -G))), abs=1e-6)
        assert warnings(axis) == {}


@pytest.mark.parametrize("pose", POSES)
def test_one_slide_could_be_on_a_wall_unless_it_stands_on_z(doc, pose):
    show_all(doc, slide(), POSES[pose])
    (axis,) = adopted(doc)
    assert list(warnings(axis)) == ([] if pose == "Z up" else ["gravity_doubtful"])
    assert not axis.ShaftsMove
    if "Y up" in pose:
        assert tuple(axis.Gravity) == approx((0, -G, 0))
        assert "Gravity is taken to act along -Y." in api.check(axis).assumptions


def test_our_own_parts_are_placed_with_z_up(doc):
    Bench(doc, App.Placement(V(), App.Rotation(V(0, 1, 0), -30))).rails("LM12UU", span=300)
    found = api.scan(doc)
    assert (found.up, found.doubts) == (approx((0, 0, 1)), [])


def alone(slider, ends=(-200, 180)):
    rods = [rod(8, -200, 200, y) for y in (-30, 30)]
    return {
        "Rod": rods,
        "Sleeve": [tube(8, 15, 24, x, y) for y in (-30, 30) for x in (-13, 13)],
        "End": [box((x, x + 20), (-40, 40), (-12, 12)).cut(rods) for x in ends],
        "Slider": [slider.cut([rod(15, -200, 200, y) for y in (-30, 30)])],
    }


@pytest.mark.parametrize("ends", [(-200, 180), (-200,), ()], ids=["both ends", "one end", "no end"])
@pytest.mark.parametrize("heights", [(-12, 12), (-12, 60)], ids=["level", "tall"])
def test_an_axis_drawn_alone_moves_its_bushings(doc, heights, ends):
    show_all(doc, alone(box((-25, 25), (-42, 42), heights), ends))
    (axis,) = api.scan(doc).axes
    assert (axis.shafts_move, named(axis.carriage)) == (False, ["Slider"])


def test_a_spindle_that_hangs_below_its_shafts_is_no_frame(doc):
    show_all(doc, alone(box((-25, 25), (-42, 42), (-150, 12))))
    (axis,) = api.scan(doc).axes
    assert (axis.shafts_move, axis.doubts) == (False, [])


def test_a_table_whose_shafts_run_through_blocks_on_the_base(doc):
    shapes = alone(box((-25, 25), (-42, 42), (-30, 10)))
    show_all(
        doc,
        {
            **shapes,
            "Base": [box((-250, 250), (-150, 150), (-40, -30))],
            "Table": [box((-200, 200), (-90, 90), (12, 20))],
        },
    )
    (axis,) = api.scan(doc).axes
    assert (axis.shafts_move, named(axis.carriage), axis.doubts) == (True, ["End", "Table"], [])


def test_two_sides_that_could_each_be_the_frame(doc):
    shapes = alone(box((-25, 25), (-42, 42), (-30, 10)))
    show_all(doc, {**shapes, "Foot": [box((-150, 150), (-60, 60), (-40, -30))]})
    found = api.scan(doc)
    (axis,) = found.axes
    assert [doubt.code for doubt in found.doubts] == ["moving_side_doubtful"]
    assert all(name in found.doubts[0].message for name in ("Foot", "End"))
    for shafts_move, carriage in ((True, ["End"]), (False, ["Foot", "Slider"]), (True, ["End"])):
        found.set_shafts_move(axis, shafts_move)
        assert (axis.shafts_move, named(axis.carriage), found.doubts) == (shafts_move, carriage, [])


def test_a_box_that_would_stand_as_well_with_y_up_is_a_doubt(doc):
    shapes = slide()
    shapes["Base"] = [box((-210, 210), (-110, 110), (-40, 180)).cut(box((-200, 200), (-100, 100), (-30, 170)))]
    del shapes["Plate"]
    show_all(doc, shapes)
    found = api.scan(doc)
    assert (found.up, [doubt.code for doubt in found.doubts]) == ((0, 0, 1), ["gravity_doubtful"])
