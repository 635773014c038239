"""Where the drawn belt or screw acts."""

import pytest
from pytest import approx
from support.drawn import V, box, rod, show_all, slide, tube
from support.scanned import ASKEW, adopted, named

from linear_bearing_wb import api


def with_screws(*ys, is_held=True):
    shapes = slide()
    screws = [rod(8, -230, 200, y, -22) for y in ys]
    clear = screws if is_held else [rod(12, -230, 200, y, -22) for y in ys]
    shapes["Bracket"] = [bracket.cut(clear) for bracket in shapes["Bracket"]]
    shapes["Screw"] = screws
    shapes["Nut"] = [box((-10, 10), (y - 8, y + 8), (-28, -15)).cut(screws) for y in ys]
    shapes["Coupler"] = [tube(8, 14, 20, -230, y, -22) for y in ys]
    return shapes


def across(axis):
    return sorted((drive.kind, *(round(share, 1) for share in drive.at[1:])) for drive in axis.drives)


@pytest.mark.parametrize("is_held", [True, False], ids=["in bearings", "held by its nut alone"])
@pytest.mark.parametrize("ys", [(15,), (-50, 50)], ids=["one", "two"])
def test_screws(doc, ys, is_held):
    show_all(doc, with_screws(*ys, is_held=is_held))
    found = api.scan(doc)
    assert across(found.axes[0]) == [("screw", y, -22) for y in ys]
    assert named(found.axes[0].carriage) == ["Block", "Nut", "Plate"]
    assert [named(link.bodies) for link in found.links if link.role == "drive"] == [["Screw"]]
    model = api.check(*adopted(doc, found)).model
    points = sorted(model.frame.world_point(drive.at) for drive in model.drive_points)
    assert points == [approx((0, y, -22)) for y in ys]


def test_the_drive_point_turns_with_the_machine(doc):
    show_all(doc, with_screws(15), ASKEW)
    ((drive,),) = (axis.drives for axis in api.scan(doc).axes)
    assert drive.at == approx(tuple(ASKEW.multVec(V(0, 15, -22))), abs=1e-4)


BELTS = {
    "a strip": lambda: [box((-200, 200), (60, 61.4), (0, 6))],
    "a loop": lambda: [box((-200, 200), (60, 75), (0, 6)).cut(box((-198.6, 198.6), (61.4, 73.6), (0, 6)))],
    "drawn clear of its clamp": lambda: [box((-200, 200), (61, 62.4), (0, 6))],
    "tooth by tooth": lambda: [box((x, x + 2), (60, 61.4), (0, 6)) for x in range(-120, 120, 2)],
}


@pytest.mark.parametrize("belt", BELTS)
def test_belts(doc, belt):
    show_all(doc, {**slide(), "Belt": BELTS[belt]()})
    (axis,) = api.scan(doc).axes
    ((kind, y, z),) = across(axis)
    assert (kind, y, z, named(axis.carriage)) == ("belt", approx(60.7, abs=1), 3, ["Block", "Plate"])


def test_tie_rods_a_steadying_rod_and_a_flat_bar_drive_nothing(doc):
    shapes = slide()
    ties = [rod(8, -200, 200, 0, -24), rod(8, -200, 200, 0, 5)]
    for name in ("Bracket", "Block"):
        shapes[name] = [shape.cut(ties) for shape in shapes[name]]
    show_all(doc, {**shapes, "Tie": ties, "Bar": [box((-80, 80), (-10, 10), (25, 27))]})
    (axis,) = api.scan(doc).axes
    assert (axis.drives, named(axis.carriage)) == ([], ["Bar", "Block", "Plate"])


def test_a_long_tool_that_rests_on_the_carriage_is_no_screw(doc):
    """It is clamped in the frame, and points along the travel."""
    tool = rod(10, 50, 230, 0, 20)
    shapes = {**slide(), "Tool": [tool], "Clamp": [box((150, 170), (-10, 10), (-30, 35)).cut(tool)]}
    show_all(doc, shapes)
    (axis,) = api.scan(doc).axes
    assert (axis.drives, named(axis.carriage)) == ([], ["Block", "Plate"])
