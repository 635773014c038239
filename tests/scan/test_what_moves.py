"""Machines in which it is easy to take the wrong parts to move."""

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.containers import assembly, ground
from support.drawn import V, box, show, show_all, slide, upright_rod
from support.scanned import Y_UP, adopted, carriages, doubts, mill, moved, named, on_legs, turned_about_z, warnings
from support.workbenches import needs_assembly

from linear_bearing_wb import api

SLIDE = ["Block", "Plate"]


@needs_assembly
@pytest.mark.parametrize(("has_base", "expected"), [(True, []), (False, ["moving_side_doubtful"])])
def test_a_grounded_carriage_does_not_carry_its_frame(doc, has_base, expected):
    show_all(doc, {name: own for name, own in slide().items() if has_base or name != "Base"})
    parent = assembly(doc, list(doc.Objects))
    doc.recompute()
    ground(parent, doc.Block)
    assert (carriages(doc), doubts(doc)) == ([SLIDE], expected)


@pytest.mark.parametrize("short", [0, 3, 12])
def test_a_delta_on_rails_whose_arms_stop_short_of_their_carriages(doc, short):
    rail, arm = box((193.5, 200), (-4.5, 4.5), (0, 700)), V(149, 0, 310)
    tower = {
        "Post": [box((200, 220), (-10, 10), (0, 700))],
        "Rail": [rail],
        "Runner": [box((190, 198), (-10, 10), (400, 428.9)).cut(rail)],
        "Slider": [box((175, 190), (-25, 25), (398, 430))],
        "Arm": [Part.makeCylinder(3, arm.Length - short, V(26, y, 102), arm) for y in (-18, 18)],
    }
    ends = {"Floor": [upright_rod(500, 0, 0, -10, 0)], "Effector": [upright_rod(70, 0, 0, 96, 104)]}
    show_all(doc, {**turned_about_z(tower, 0, 120, 240), **ends})
    found = api.scan(doc)
    assert [(len(axis.bushings), named(axis.carriage)) for axis in found.axes] == [(1, ["Arm", "Slider"])] * 3
    assert sum("The effector (Effector)" in doubt.message for doubt in found.doubts) == 3


@pytest.mark.parametrize("place", [V(0, 300, 0), V(0, 0, -150)], ids=["beside it", "through its base"])
def test_hidden_spare_guides_are_no_axis(doc, place):
    show_all(doc, mill())
    rods = [upright_rod(8, x, 100, 0, 900) for x in (100, 160)]
    spares = [*rods, *(upright_rod(15, x, 100, 40, 64).cut(rods) for x in (100, 160))]
    for obj in show(doc, *(shape.translated(place) for shape in spares), name="Spare"):
        obj.Visibility = False
    found = api.scan(doc)
    assert ([named(axis.carriage) for axis in found.axes], found.doubts) == ([["Bed", *SLIDE], ["Head"]], [])
    assert found.up == approx((0, 0, 1)) and named(found.links[-1].bodies) == ["Spare"]
    assert any("taken as spares" in text for text in found.axes[0].assumptions)


def test_guides_that_are_hidden_to_see_behind_them_are_an_axis(doc):
    show_all(doc, mill())
    for obj in doc.Objects:
        obj.Visibility = not obj.Name.startswith(("Bar", "Bush"))
    assert carriages(doc) == [["Bed", *SLIDE], ["Head"]]


def lathe(tailstock_at, ys=(-50, 50)):
    """A saddle of 150 mm from x = 95, and a tailstock of 150 mm, each over HGH15CA at 5 and 85 mm from its start."""
    rails = [box((0, 600), (y - 7.5, y + 7.5), (0, 15)) for y in ys]
    starts = [start + x for start in (95, tailstock_at) for x in (5, 85)]
    return {
        "Bed": [box((0, 600), (-80, 80), (-30, 0))],
        "Rail": rails,
        "Runner": [box((x, x + 61.4), (y - 17, y + 17), (4.3, 28)).cut(rails) for x in starts for y in ys],
        "Saddle": [box((95, 245), (-70, 70), (28, 45))],
        "Tailstock": [box((tailstock_at, tailstock_at + 150), (-70, 70), (28, 70))],
    }


@pytest.mark.parametrize("ys", [(-50, 50), (0,)], ids=["two rails", "one rail"])
@pytest.mark.parametrize("tailstock_at", [255, 395])
def test_two_carriages_on_the_same_rails_each_run_until_the_other_is_at_its_end(doc, tailstock_at, ys):
    show_all(doc, lathe(tailstock_at, ys))
    assert sorted(carriages(doc)) == [["Saddle"], ["Tailstock"]]
    for axis in adopted(doc):
        # The rails' length, less both carriages, plus what those overhang their outer blocks by.
        assert (api.check(axis).free_travel, warnings(axis)) == (approx(600 - 300 + 5 + 3.6), {})


def test_two_carriages_that_are_parked_against_each_other_are_a_doubt(doc):
    show_all(doc, lathe(245))
    (doubt,) = api.scan(doc).doubts
    assert "only lie against each other" in doubt.message and named(doubt.bodies) == ["Saddle", "Tailstock"]


def test_two_halves_under_one_plate_are_one_carriage(doc):
    show_all(
        doc,
        {
            **lathe(245),
            "Tailstock": [box((245, 395), (-70, 70), (28, 45))],
            "Lid": [box((95, 395), (-70, 70), (45, 50))],
        },
    )
    assert (carriages(doc), doubts(doc)) == ([["Lid", "Saddle", "Tailstock"]], [])


def test_two_slides_whose_carriages_brush_each_other_are_a_doubt(doc):
    beside = App.Placement(V(0, 140, 0), App.Rotation())
    shapes = {**slide(), "Plate": [], "Block": [slide()["Block"][0].fuse(box((-40, 40), (-70, 70), (15, 25)))]}
    show_all(doc, {name: [*own, *moved(own, beside)] for name, own in shapes.items()})
    assert any("two carriages" in doubt.message for doubt in api.scan(doc).doubts)


def test_a_second_carriage_on_free_shafts_is_told_because_it_bends_them(doc):
    ahead = App.Placement(V(125, 0, 0), App.Rotation())
    show_all(doc, {**slide(), **{f"Other{name}": moved(slide()[name], ahead) for name in ("Sleeve", *SLIDE)}})
    for axis in adopted(doc):
        assert "left out of the deflection" in warnings(axis)["shared_shaft"]
        assert api.check(axis).free_travel == approx(360 - 40 - 100 - 40)


def test_a_small_build_volume_on_a_heavy_table_is_a_doubt(doc):
    table, cube = box((-100, 100), (-100, 100), (15, 75)), box((-65, 65), (-65, 65), (75, 205))
    show_all(doc, {**slide(), "Plate": [table], "Cube": [cube]})
    (doubt,) = api.scan(doc).doubts
    assert "plain block, Cube" in doubt.message


def test_a_frame_with_gaps_and_a_blunt_tool_on_the_bed_is_right_or_a_doubt(doc):
    shapes = {**mill(), "Tool": [upright_rod(25, 0, 0, 31, 100)]}
    shapes["Post"] = [post.cut(box((-99, 99), (-200, 200), (-40, -29))) for post in shapes["Post"]]
    show_all(doc, shapes)
    found = api.scan(doc)
    is_right = [named(axis.carriage) for axis in found.axes] == [["Bed", *SLIDE], ["Head", "Tool"]]
    assert is_right or "moving_side_doubtful" in [doubt.code for doubt in found.doubts]


def test_a_lift_on_a_back_plate_drawn_with_y_up_is_a_doubt(doc):
    show_all(doc, turned_about_z(slide(), 90))
    assert doubts(doc) == ["gravity_doubtful"]


def test_a_frame_stands_on_its_legs(doc):
    show_all(doc, on_legs())
    found = api.scan(doc)
    assert (found.up, found.doubts) == (approx((0, 0, 1)), [])


def test_legs_show_that_y_is_up(doc):
    show_all(doc, on_legs(), Y_UP)
    assert api.scan(doc).up == approx((0, 1, 0))
