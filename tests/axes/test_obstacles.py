"""The free travel ends where any moving body meets a fixed one."""

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.drawn import V, box, rod, show, show_all, slide, tube
from support.machines.hardware import belt, pin
from support.scanned import mill

from linear_bearing_wb import api

# The slide's plate spans x = ±50 at z = 15 to 25, its block ±40 at z = ±15; the brackets' faces are at ±180.
FREE = (-140, 140)
POSES = [None, App.Placement(V(300, -20, 90), App.Rotation(25, 0, 0))]


def wedge():
    corners = [V(100, -10, -30), V(170, -10, -30), V(170, -10, 40)]
    return Part.Face(Part.makePolygon([*corners, corners[0]])).extrude(V(0, 20, 0))


def tie():
    return box((46, 50), (-6, 6), (-18, -12)).cut(box((46, 50), (-3, 3), (-16, -14.6)))


def portal(margin):
    opening = box((90, 100), (-60 - margin, 60 + margin), (-30, 25 + margin))
    return box((90, 100), (-70, 70), (-30, 60)).cut(opening)


CASES = {
    "nothing": (list, FREE),
    "a post": (lambda: [box((100, 110), (-5, 5), (-30, 40))], (-140, 50)),
    "a low post behind": (lambda: [box((-110, -100), (-5, 5), (-30, 0))], (-60, 140)),
    "a round post": (lambda: [pin(20, (110, 0, -30), 70)], (-140, 50)),
    "a thin wall": (lambda: [box((100, 110), (20, 21), (-30, 40))], (-140, 50)),
    "a ramp": (lambda: [wedge()], (-140, 75)),
    "a window that it passes": (lambda: [portal(1)], FREE),
    "a window that it only grazes": (lambda: [portal(-0.3)], FREE),
    "a window too small": (lambda: [portal(-2)], (-140, 40)),
    "a post too low": (lambda: [box((100, 110), (-5, 5), (-30, -15))], FREE),
    "a collar on a rod": (lambda: [tube(12, 22, 10, 125, 40)], (-140, 80)),
    "a screw drawn through the block": (lambda: [rod(8, -180, 180).fuse(rod(14, 120, 180))], FREE),
    "a belt": (lambda: [belt(-130, 130, 6).translated(V(0, 0, -22))], FREE),
    "a tie on the belt": (lambda: [belt(-130, 130, 6).translated(V(0, 0, -22)), tie()], FREE),
    "a chain": (lambda: [box((x, x + 12), (0, 8), (16, 22)) for x in range(50, 180, 11)], FREE),
}


def checked(doc, obstacles, pose=None):
    show_all(doc, slide(), pose)
    (axis,) = api.adopt(doc)
    objects = show(doc, *obstacles, name="Thing", pose=pose)
    return axis, objects


@pytest.mark.parametrize("pose", POSES, ids=["square", "turned"])
@pytest.mark.parametrize("case", CASES)
def test_what_ends_the_travel(doc, case, pose):
    shapes, (behind, ahead) = CASES[case]
    axis, _ = checked(doc, shapes(), pose)
    assert api.check(axis).free_travel == approx(ahead - behind, abs=0.35)


def test_the_stop_is_named_and_follows_the_drawing(doc):
    axis, (post,) = checked(doc, [box((100, 110), (-5, 5), (-30, 40))])
    assert [stop.name for stop in api.check(axis).model.stops] == ["Plate meets Thing"]
    post.Placement.Base = V(30, 0, 0)
    doc.recompute()
    assert axis.Proxy.reading.result.free_travel == approx(220)
    post.Visibility = False
    assert api.check(axis).free_travel == approx(280)


def test_a_travel_that_is_all_but_blocked_is_a_warning(doc):
    axis, _ = checked(doc, [box((x, x + 10), (-5, 5), (-30, 40)) for x in (-75, 55)])
    result = api.check(axis)
    (finding,) = (each for each in result.findings if each.code == "travel_blocked")
    assert result.free_travel == approx(20) and "Plate meets Thing001" in finding.message


def test_a_stroke_that_the_obstacle_leaves_no_room_for(doc):
    axis, _ = checked(doc, [box((100, 110), (-5, 5), (-30, 40))])
    api.set_axis(axis, stroke=250)
    assert api.check(axis).verdict == "fail"


def test_a_nut_that_was_left_out_of_the_carriage_does_not_trap_it(doc):
    shapes = slide()
    shapes["Block"] = [shapes["Block"][0].cut(box((-10, 10), (-10, 10), (-15, 10)))]
    show_all(doc, shapes)
    (axis,) = api.adopt(doc)
    show(doc, box((-8, 8), (-8, 8), (-8, 8)))
    assert api.check(axis).free_travel == approx(280)


@pytest.mark.parametrize("sunk", [0, 0.3, 2])
def test_a_nozzle_on_the_bed(doc, sunk):
    arm = box((-5, 5), (60, 120), (15, 25)).fuse(pin(4, (0, 110, -20 - sunk), 40))
    show_all(doc, {**slide(), "Arm": [arm]})
    (axis,) = api.adopt(doc)
    show(doc, box((-60, 60), (80, 140), (-30, -20)), *([box((60, 170), (80, 140), (-30, -20))] * (sunk < 0.5)))
    assert api.check(axis).free_travel == approx(280)


def test_a_head_drawn_right_through_a_table_stops_it_one_way_only(doc):
    shapes = mill()
    del shapes["Bed"]
    shapes["Nozzle"] = [rod(4, -41, -14, 0, 115).fuse(rod(9, -45, -40.2, 0, 115))]
    show_all(doc, shapes)
    lower, _ = api.adopt(doc)
    (table,) = show(doc, box((-40, -36), (-60, 60), (25, 130)), name="Table")
    lower.Carriage = [*lower.Carriage, (table, "")]
    doc.recompute()
    assert api.check(lower).free_travel == approx(140 + (36 - 14))
