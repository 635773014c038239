"""Names, inch sizes, and what only looks like a guide."""

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.drawn import V, box, rod, show, show_all, slide, tube

from linear_bearing_wb import api
from linear_bearing_wb.shapes import around_shaft


def scanned(doc, diameter, *shapes, name="Solid"):
    show(doc, rod(diameter, -300, 300), name="Rod")
    for obj in show(doc, *shapes):
        obj.Label = name
    return api.scan(doc)


def parts(found):
    return [bushing.part.name for shaft in found.shafts for bushing in shaft.bushings]


@pytest.mark.parametrize(
    ("name", "size", "expected", "by_size"),
    [
        ("Solid", (8, 15, 24), "LM8UU", True),
        ("Solid", (8, 16, 25), "LME8UU", True),
        ("Solid", (16, 26, 36), "LME16UU", True),
        ("LM8UU", (8, 15, 24), "LM8UU", True),
        ("THK LM8UU", (8, 15, 24), "LM8UU", False),
        ("SM8 left", (8, 15, 24), "SM8", False),
        ("prism8", (8, 15, 24), "LM8UU", True),
        ("igus RJ4JP-01-08", (8, 15, 24), "RJ4JP-01-08", False),
        ("rj4jp", (10, 19, 29), "RJ4JP-01-10", True),
        ("LM8UU_drylin", (8, 15, 24), "RJ4JP-01-08", True),
        ("DryLin", (8, 16, 25), "RJMP-01-08", True),
        ("LPAR", (12, 22, 32), "LPAR12", True),
        ("Bronze bush", (8, 11, 15), "BRONZE-8x11x15", True),
        ("explained", (8, 15, 24), "LM8UU", True),
    ],
)
def test_a_name_decides_between_parts_of_one_size(doc, name, size, expected, by_size):
    ((bushing,),) = (shaft.bushings for shaft in scanned(doc, size[0], tube(*size), name=name).shafts)
    assert (bushing.part.name, bushing.by_size) == (expected, by_size)


def test_the_name_of_a_link_s_original_counts(doc):
    (original,) = show(doc, tube(8, 15, 24))
    original.Label, original.Visibility = "RJ4JP-01-08", False
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject, link.Label, link.Placement.Base = original, "Left", V(50, 0, 0)
    assert parts(scanned(doc, 8)) == ["RJ4JP-01-08"]


def test_a_plain_bush_of_no_known_size_gets_no_ball_rating(doc):
    found = scanned(doc, 8, tube(8, 15, 45), name="drylin long")
    assert not found.shafts and "may be a plain bush" in found.problems[0]
    marked = api.scan(doc, bushings=doc.getObjectsByLabel("drylin long"))
    assert marked.shafts[0].bushings[0].part.is_plain


@pytest.mark.parametrize(
    ("diameter", "size", "expected", "taken"),
    [
        (15.875, (15.875, 28.575, 38.1), "SW10", 15.875),
        (19.05, (19.05, 31.75, 41.275), "SW12", 19.05),
        (12.7, (12.8, 22.2, 31.8), "SW8", 12.7),
        (15.9, (16, 28, 37), "LM16UU", 16),
        (15.875, (16, 28, 37), "LM16UU", 15.875),
        (16, (16, 28.5, 38), "SW10", 15.875),
    ],
)
def test_inch_and_metric(doc, diameter, size, expected, taken):
    found = scanned(doc, diameter, tube(*size))
    assert (parts(found), found.shafts[0].diameter) == ([expected], approx(taken))


def test_an_inch_rod_takes_no_metric_part_that_only_nearly_fits(doc):
    found = scanned(doc, 15.875, tube(15.875, 27.6, 36))
    assert not found.shafts and "15.88 x 27.6 x 36 mm" in found.problems[0]


def housing(bore=28):
    return box((-20, 20), (-26, 26), (-20, 20)).cut(rod(bore, -20, 20))


NO_GUIDES = {
    "a ball nut in its housing": (16, lambda: [housing(), tube(16.2, 28, 32, -4).fuse(tube(16.2, 48, 10, -25))]),
    "a housing on a coupled screw": (16, lambda: [housing(), tube(16, 30, 40, 300)]),
    "a coupler": (8, lambda: [tube(8, 19, 25, 300)]),
    "a knob": (8, lambda: [tube(8, 18, 18, 291)]),
    "a long collar": (8, lambda: [tube(8, 14, 20).cut(Part.makeCylinder(2, 9))]),
    "a flanged nut": (8, lambda: [tube(8, 10.2, 20).fuse(tube(8, 22, 3.5, 4))]),
    "a spring's sleeve on a screw": (8, lambda: [tube(8, 13, 30, 50), tube(8, 10.2, 15).fuse(tube(8, 22, 3.5, 4))]),
}


@pytest.mark.parametrize("case", NO_GUIDES)
def test_no_guide_and_no_hint(doc, case):
    diameter, shapes = NO_GUIDES[case]
    found = scanned(doc, diameter, *shapes())
    assert (found.shafts, found.problems) == ([], [])


def test_a_pulley_on_a_motor_s_shaft_is_no_bushing(doc):
    show(doc, box((-40, 0), (-21, 21), (-21, 21)).fuse(rod(5, 0, 24)), tube(5, 10, 15, 14))
    assert not api.scan(doc).shafts


@pytest.mark.parametrize("inside_out", [False, True])
def test_a_compound_of_shells_with_no_solid(doc, inside_out):
    shells = [shape.Shells[0] for group in slide().values() for shape in group]
    show(doc, Part.Compound([shell.reversed() if inside_out else shell for shell in shells]))
    found = api.scan(doc)
    assert parts(found) == ["LM12UU"] * 4
    assert [shaft.spans for shaft in api.check(api.adopt(doc, found)[0]).shafts] == [approx((380,))] * 2


def test_a_drawn_thread_beside_the_rods_is_not_probed(doc, monkeypatch):
    turn = Part.Wire(Part.makeHelix(2, 2, 3.2).Edges)
    path = Part.Wire([edge for i in range(12) for edge in turn.translated(V(0, 0, 2 * i)).Edges])
    profile = Part.makePolygon([V(3, 0, -0.7), V(4, 0, -0.3), V(4, 0, 0.3), V(3, 0, 0.7), V(3, 0, -0.7)])
    thread = path.makePipeShell([profile], True, True)
    thread.Placement = App.Placement(V(-120, 40, 10.5), App.Rotation(V(0, 1, 0), 90))
    show_all(doc, {**slide(), "Thread": [thread]})
    monkeypatch.setattr(around_shaft, "_inside", None)
    assert api.scan(doc).axes[0].as_dict()["supports"] == ["Bracket", "Bracket001"]


def test_the_name_of_a_whole_assembly_says_nothing_of_its_bushings(doc):
    show_all(doc, slide())
    objects, unit = doc.Objects, doc.addObject("App::Part", "Unit")
    unit.Label = "Screw slide with brass nut"
    unit.addObjects(objects)
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject, link.Label, link.Placement.Base = unit, "Second, polymer wheels", V(0, 300, 0)
    assert parts(api.scan(doc)) == ["LM12UU"] * 8
