"""A scan measures the drawn belt or screw, and the adopted axis is checked with it."""

import math

import Part
import pytest
from pytest import approx
from support.drawn import V, box, rod, show_all, slide, tube
from support.driven_axes import as_json, severities
from support.scanned import ASKEW, adopted

from linear_bearing_wb import api


def loop(width=6, teeth=False):
    """Round two pulleys 380 mm apart. Its back has a radius of 7.4 mm, and touches the carriage."""

    def outline(radius):
        ends = [Part.makeCylinder(radius, width, V(x, 67.4, 0)) for x in (-190, 190)]
        return box((-190, 190), (67.4 - radius, 67.4 + radius), (0, width)).fuse(ends).removeSplitter()

    belt = outline(7.4).cut(outline(6))
    gaps = [box((x, x + 1), (60.7, 62), (0, width)) for x in range(-40, 40, 2)]
    return [belt.cut(gaps) if teeth else belt]


def corner(z):
    return box((-200, 200), (60, 300), (z, z + 6)).cut(box((-198.6, 198.6), (61.4, 298.6), (z, z + 6)))


AROUND = 760 + 2 * math.pi * 7
BELTS = {
    "a loop": (loop, "GT2 6 mm", AROUND, 1),
    "9 mm wide": (lambda: loop(9), "GT2 9 mm", AROUND, 1),
    "of a width that no usual belt has": (lambda: loop(15), None, AROUND, 1),
    "one run": (lambda: [box((-200, 200), (60, 61.4), (0, 6))], "GT2 6 mm", 800, 1),
    "tooth by tooth": (lambda: [box((x, x + 2), (60, 61.4), (0, 6)) for x in range(-120, 120, 2)], "GT2 6 mm", 480, 1),
    "one on each side": (lambda: [*loop(), loop()[0].mirror(V(), V(0, 1, 0))], "GT2 6 mm", AROUND, 2),
    "a CoreXY": (lambda: [corner(-8), corner(2)], "GT2 6 mm", 1275, 2),
    "with some of its teeth": (lambda: loop(teeth=True), "GT2 6 mm", AROUND, 1),
}


@pytest.mark.parametrize("drawn", BELTS)
def test_a_belt_gets_its_width_and_length(doc, drawn):
    shapes, name, length, count = BELTS[drawn]
    show_all(doc, {**slide(), "Belt": shapes()}, ASKEW if drawn == "a loop" else None)
    belt = api.check(*adopted(doc, api.scan(doc))).as_dict()["belt"]
    assert (belt["name"], belt["length_mm"], belt["count"]) == (name, approx(length, rel=0.06), count)
    assert (belt["stiffness_N_mm"] is None) == (name is None)


@pytest.mark.parametrize(
    ("diameter", "name", "with_lead"), [(8, "T8", "T8x4"), (12, "SFU12", "SFU1204"), (5, "5 mm", "5x4")]
)
def test_a_screw_gets_its_size_and_is_asked_for_its_lead(doc, diameter, name, with_lead):
    shapes, screw = slide(), rod(diameter, -230, 200, 15, -22)
    shapes["Bracket"] = [bracket.cut(screw) for bracket in shapes["Bracket"]]
    shapes["Nut"] = [box((-10, 10), (7, 23), (-29, -15)).cut(screw)]
    show_all(doc, {**shapes, "Screw": [screw], "Coupler": [tube(diameter, 14, 20, -230, 15, -22)]})
    (axis,) = adopted(doc, api.scan(doc))
    result = as_json(axis)
    assert (result["screw"]["name"], result["screw"]["free_length_mm"]) == (name, 360)
    assert "screw_lead_unknown" in severities(result)
    result = as_json(axis, screw_lead=4)
    assert (result["screw"]["name"], "screw_lead_unknown" in severities(result)) == (with_lead, False)
