"""Which bodies move together."""

import itertools
import random

import FreeCAD as App
import Part
import pytest
from pytest import approx
from support.containers import assembly, ground, join
from support.drawn import V, box, rod, show, show_all, slide, tube, upright_rod
from support.scanned import ASKEW, adopted, carriages, doubts, mill, moved, named, warnings
from support.workbenches import needs_assembly

from linear_bearing_wb import api
from linear_bearing_wb.scan.graph.cut import minimum_cut

SLIDE = ["Block", "Plate"]
POSES = pytest.mark.parametrize("pose", [None, ASKEW], ids=["square", "turned"])


@pytest.mark.parametrize("seed", range(20))
def test_the_cut_is_the_least_of_all_cuts(seed):
    draw, strengths = random.Random(seed), {node: {} for node in range(8)}
    for one, other in draw.sample(list(itertools.combinations(range(8), 2)), 14):
        strengths[one][other] = strengths[other][one] = draw.uniform(0.1, 9)

    def across(side):
        return sum(strength for one in side for other, strength in strengths[one].items() if other not in side)

    sides = ({0, 1, *rest} for count in range(6) for rest in itertools.combinations(range(2, 7), count))
    cut = minimum_cut(strengths, [0, 1], {7})
    assert (cut.strength, across(cut.side)) == approx([min(map(across, sides))] * 2)


ON_THE_CARRIAGE = {
    "face to face": lambda: box((-10, 10), (-10, 10), (25, 45)),
    "with play": lambda: box((-10, 10), (-10, 10), (25.3, 45)),
    "sunk in": lambda: box((-10, 10), (-10, 10), (20, 45)),
    "lying on its round side": lambda: rod(20, -20, 20, 0, 35),
    "a ball": lambda: Part.makeSphere(10, V(0, 0, 35)),
    "all splines": lambda: box((-10, 10), (-10, 10), (25, 45)).toNurbs(),
    "drawn 1.5 mm too high": lambda: box((-30, 30), (-30, 30), (26.5, 70)),
    "inside out": lambda: box((-10, 10), (-10, 10), (25, 45)).reversed(),
    "wholly inside": lambda: box((-3, 3), (-3, 3), (-3, 3)),
}


@POSES
@pytest.mark.parametrize("how", ON_THE_CARRIAGE)
def test_a_part_on_the_carriage(doc, how, pose):
    show_all(doc, {**slide(), "Thing": [ON_THE_CARRIAGE[how]()]}, pose)
    found = api.scan(doc)
    assert named(found.axes[0].carriage) == [*SLIDE, "Thing"]
    assert "carriage_doubtful" not in [doubt.code for doubt in found.doubts]


OF_THE_FRAME = {
    "a gate whose back is level with the plate's end": lambda: box((50, 56), (-120, 120), (-30, 120)).cut(
        box((50, 56), (-68, 68), (-30, 60))
    ),
    "a wall that the carriage brushes": lambda: box((-200, 200), (60.3, 70), (-30, 0)),
    "a stop that it is parked against": lambda: box((40, 50), (-20, 20), (-30, 0)),
    "a post drawn into it": lambda: box((-10, 10), (55, 70), (-30, 0)),
}


@POSES
@pytest.mark.parametrize("what", OF_THE_FRAME)
def test_a_part_of_the_frame_by_the_carriage(doc, what, pose):
    shapes = {**slide(), "Thing": [OF_THE_FRAME[what]()]}
    if "parked" in what:  # as large a face to the carriage as to the base, but it is screwed down
        hole = upright_rod(4, 45, 0, -40, -20)
        shapes["Thing"], shapes["Base"] = [shapes["Thing"][0].cut(hole)], [shapes["Base"][0].cut(hole)]
    show_all(doc, shapes, pose)
    assert carriages(doc) == [SLIDE]


@POSES
@pytest.mark.parametrize("tip", [31, 27], ids=["resting", "sunk"])
def test_a_nozzle_on_the_bed(doc, tip, pose):
    show_all(doc, {**mill(), "Nozzle": [upright_rod(12, 0, 0, tip, 100).cut(upright_rod(10, 0, 0, 0, 90))]}, pose)
    found = api.scan(doc)
    assert [named(axis.carriage) for axis in found.axes] == [["Bed", *SLIDE], ["Head", "Nozzle"]]
    assert [axis.rides_on for axis in found.axes] == [None, None]
    assert found.doubts == []


def test_a_heavy_part_that_is_held_as_well_by_both_sides_is_a_doubt(doc):
    show_all(
        doc,
        {
            **slide(),
            "Lump": [box((-50, 50), (-60, 60), (25, 65))],
            "Wall": [box((-60, 60), (60, 70), (-30, 65)).cut(box((-60, 60), (60, 65), (-30, 26)))],
        },
    )
    (doubt,) = api.scan(doc).doubts
    assert (doubt.code, "Lump" in doubt.message or "Wall" in doubt.message) == ("carriage_doubtful", True)


def test_a_slide_on_a_parallel_slide(doc):
    shapes = slide()
    shapes["Plate"] = [box((-200, 200), (-60, 60), (15, 25))]
    up = App.Placement(V(0, 0, 55), App.Rotation())
    upper = slide()
    shapes.update({f"Upper{name}": moved(upper[name], up) for name in ("Rod", "Sleeve", "Bracket", "Block")})
    shapes["Bracket"] = [bracket.cut(box((-300, 300), (-70, 70), (12, 20))) for bracket in shapes["Bracket"]]
    show_all(doc, shapes)
    lower, upper = api.scan(doc).axes
    assert (named(upper.carriage), upper.rides_on) == (["UpperBlock"], lower)
    assert named(lower.carriage) == [*SLIDE, "UpperBracket", "UpperRod"]


def test_an_axis_that_the_user_leaves_out_is_still_weighed_where_it_rides(doc):
    shapes = slide()
    up = App.Placement(V(0, 0, 65), App.Rotation(V(0, 0, 1), 90))
    show_all(doc, {**shapes, **{f"Upper{name}": moved(own, up) for name, own in shapes.items()}})
    volume = sum(obj.Shape.Volume for obj in doc.Objects if obj.Name.startswith(("Upper", "Block", "Plate")))
    found = api.scan(doc)
    found.axes = found.axes[:1]
    (axis,) = adopted(doc, found)
    assert api.check(axis).moving_mass == approx(2700e-9 * volume + 4 * 0.0315)


def test_a_tray_on_spacers_that_are_not_drawn(doc):
    holes = [upright_rod(3.4, x, y, 15, 60) for x in (-40, 40) for y in (-50, 50)]
    shapes = slide()
    shapes["Plate"], shapes["Tray"] = [shapes["Plate"][0].cut(holes)], [box((-90, 90), (-90, 90), (50, 56)).cut(holes)]
    show_all(doc, shapes)
    assert (carriages(doc), doubts(doc)) == ([[*SLIDE, "Tray"]], [])


@pytest.mark.parametrize(("gap", "is_taken"), [(8, True), (30, False)])
def test_a_load_in_mid_air_is_named(doc, gap, is_taken):
    show_all(doc, {**slide(), "Load": [box((-50, 50), (-50, 50), (25 + gap, 75 + gap))]})
    assert carriages(doc) == [["Block", "Load", "Plate"] if is_taken else SLIDE]
    (axis,) = adopted(doc)
    assert f"Load, {gap} mm from the carriage" in warnings(axis)["carriage_doubtful"]


def test_hidden_drafts_are_left_out_and_hidden_parts_counted(doc):
    show_all(doc, slide())
    hidden = {
        "Draft": box((0, 20), (-600, 600), (18, 500)),
        "OldPlate": box((-45, 45), (-60, 60), (15, 23)),
        "Cover": box((-50, -10), (-60, 60), (25, 28)),
    }
    for name, shape in hidden.items():
        show(doc, shape, name=name)[0].Visibility = False
    found = api.scan(doc)
    assert named(found.axes[0].carriage) == ["Block", "Cover", "Plate"]
    assert named(found.links[-1].bodies) == ["Draft", "OldPlate"]
    result = api.check(*adopted(doc, found))
    said = [text.partition(": ")[2] for text in result.assumptions if "Hidden" in text]
    assert (said, result.verdict) == (["Cover.", "Draft and OldPlate."], "pass")


def test_a_carriage_that_is_mostly_hidden_is_a_doubt(doc):
    show_all(doc, slide())
    show(doc, box((-50, 50), (-60, 60), (25, 200)), name="Ghost")[0].Visibility = False
    assert "hidden: Ghost" in warnings(*adopted(doc))["carriage_doubtful"]


@pytest.mark.parametrize("in_assembly", [False, pytest.param(True, marks=needs_assembly)])
@pytest.mark.parametrize("housed", [False, True])
def test_bushings_or_blocks_alone_are_no_pass(doc, housed, in_assembly):
    shapes = {name: own for name, own in slide().items() if name not in SLIDE}
    seats = [(x, y) for x in (-25, 25) for y in (-40, 40)] * housed
    shapes["Housing"] = [box((x - 18, x + 18), (y - 21, y + 21), (-15, 13)).cut(rod(21, -50, 50, y)) for x, y in seats]
    show_all(doc, shapes)
    if in_assembly:
        assembly(doc, list(doc.Objects))
    assert list(warnings(*adopted(doc))) == ["carriage_doubtful" if housed else "no_carriage"]


@needs_assembly
def test_a_joint_outweighs_a_contact(doc):
    show_all(doc, {**slide(), "Arm": [box((-10, 10), (60.3, 70), (-30, -5))]})
    parent = assembly(doc, list(doc.Objects))
    doc.recompute()
    assert carriages(doc) == [SLIDE]
    ground(parent, doc.Base)
    join(parent, "Fixed", doc.Arm, doc.Plate)
    assert carriages(doc) == [["Arm", *SLIDE]]


@needs_assembly
def test_an_assembly_with_every_part_jointed(doc):
    show_all(doc, slide())
    parent = assembly(doc, list(doc.Objects))
    doc.recompute()
    ground(parent, doc.Base)
    held = {"Bracket": "Base", "Rod": "Bracket", "Sleeve": "Block", "Plate": "Block"}
    for obj in list(doc.Objects):
        if obj.Name.rstrip("0123") in held:
            join(parent, "Fixed", obj, doc.getObject(held[obj.Name.rstrip("0123")]))
    join(parent, "Slider", doc.Sleeve, doc.Rod)
    assert (carriages(doc), doubts(doc)) == ([SLIDE], [])
    (axis,) = adopted(doc)
    assert axis.MovingMass == approx(2700e-9 * (doc.Block.Shape.Volume + doc.Plate.Shape.Volume) + 4 * 0.0315)


def test_a_head_on_two_crossed_rods_is_a_doubt(doc):
    """Each rod is carried by sliders on the frame, as in many printers."""
    shapes = {"Rod": [], "Sleeve": [], "Slider": [], "Frame": [box((-160, 160), (-160, 160), (-60, 40))]}
    head = box((-25, 25), (-25, 25), (-12, 32))
    shapes["Frame"][0] = shapes["Frame"][0].cut(box((-150, 150), (-150, 150), (-50, 40)))
    for turn, z, cross in ((0, 0, 20), (90, 20, 0)):
        placement = App.Placement(V(), App.Rotation(V(0, 0, 1), turn))
        rods = moved([rod(8, -160, 160, y, z) for y in (-135, 135)], placement)
        (bar,) = moved([Part.makeCylinder(4, 290, V(0, -145, cross), V(0, 1, 0))], placement)
        sleeves = moved([tube(8, 15, 24, 0, y, z) for y in (-135, 135)], placement)
        (seat,) = moved([Part.makeCylinder(7.5, 50, V(0, -25, cross), V(0, 1, 0))], placement)
        (inner,) = moved([Part.makeCylinder(7.5, 45, V(0, -22.5, cross), V(0, 1, 0))], placement)
        sliders = [box((-12, 12), (y - 10, y + 10), (-10, 30)).cut(rod(15, -12, 12, y, z)) for y in (-135, 135)]
        shapes["Slider"] += [slider.cut(bar) for slider in moved(sliders, placement)]
        shapes["Rod"] += [*rods, bar]
        shapes["Sleeve"] += [*sleeves, inner.cut(bar)]
        shapes["Frame"], head = [shapes["Frame"][0].cut(rods)], head.cut(seat)
    show_all(doc, {**shapes, "Head": [head]})
    found = api.scan(doc)
    assert sorted(named(axis.carriage) for axis in found.axes) == [["Head", "Sleeve"]] * 2 + [["Rod", "Slider"]] * 2
    assert any("two axes at once" in doubt.message for doubt in found.doubts)
    outer = [axis for axis in adopted(doc, found) if len(api.check(axis).shafts) == 2]
    assert [any(mass.name == "Head" for mass in api.check(axis).model.masses) for axis in outer] == [True, True]


def stacked(gap):
    up = App.Placement(V(0, 0, 65 + gap), App.Rotation(V(0, 0, 1), 90))
    upper = {**slide(), "Base": [box((-200, 200), (-50, 50), (-40, -30))]}
    return {**slide(), **{f"Upper{name}": moved(own, up) for name, own in upper.items()}}


@pytest.mark.parametrize(
    ("gap", "rides", "expected"), [(1, True, []), (8, True, ["carriage_doubtful"]), (400, False, [])]
)
def test_an_axis_that_floats_over_a_carriage(doc, gap, rides, expected):
    shapes = stacked(gap)
    shapes["Base"] = [box((-250, 250), (-250, 250), (-40, -30))]
    show_all(doc, shapes)
    found = api.scan(doc)
    lower, upper = found.axes
    assert (upper.rides_on is lower, [doubt.code for doubt in found.doubts]) == (rides, expected)


def test_turning_an_axis_round_turns_those_under_it(doc):
    show_all(doc, stacked(0))
    found = api.scan(doc)
    lower, upper = found.axes
    found.set_shafts_move(upper, True)
    assert (lower.shafts_move, lower.rides_on, upper.rides_on) == (True, upper, None)
    assert named(lower.carriage) == ["Base", "Bracket"]
    assert named(upper.carriage) == [*SLIDE, "Sleeve", "UpperBase", "UpperBracket"]


def test_a_gate_that_only_the_carriage_touches_still_stands_on_the_floor(doc):
    gate = box((0, 6), (-150, 150), (-40, 200)).cut(box((0, 6), (-75, 75), (-40, 25)))
    show_all(doc, {**slide(), "Gate": [gate]})
    (doubt,) = api.scan(doc).doubts
    assert "Gate is weighed with the carriage, but stands on the floor" in doubt.message


def test_a_carriage_that_is_screwed_to_its_frame_is_a_doubt(doc):
    hole = upright_rod(5, 0, 0, -40, 0)
    shapes = slide()
    shapes["Block"] = [shapes["Block"][0].fuse(box((-10, 10), (-10, 10), (-30, -15))).cut(hole)]
    show_all(doc, {**shapes, "Base": [shapes["Base"][0].cut(hole)]})
    (doubt,) = api.scan(doc).doubts
    assert "between Block and Base (screw holes in line)" in doubt.message


def test_a_shaft_held_at_one_end_is_a_doubt_until_it_has_a_second_support(doc):
    shapes = slide()
    second = shapes["Bracket"].pop()
    show_all(doc, shapes)
    (axis,) = adopted(doc)
    assert "held at one end only, by Bracket, and free for 380 mm" in warnings(axis)["support_doubtful"]
    show(doc, second)
    assert warnings(axis) == {}


def test_an_axis_goes_where_its_supports_are_moved(doc):
    show_all(doc, stacked(0))
    found = api.scan(doc)
    frame, table, _ = found.links
    found.move([body for body in table.bodies if body.name.startswith(("UpperBase", "UpperBracket"))], frame)
    lower, _ = adopted(doc, found)
    assert api.check(lower).moving_mass == approx(2700e-9 * (doc.Block.Shape.Volume + 120000) + 4 * 0.0315)


def test_a_table_tied_to_the_frame_by_rods_with_no_holes_does_not_hang_from_the_nozzle(doc):
    shapes = {**mill(), "Nozzle": [upright_rod(6, 0, 0, 31, 100)]}
    shapes["Base"] = [box((-15, 15), (-150, 150), (-40, -30)), box((-3, 3), (-150, 150), (-30, -16))]
    shapes["Tie"] = [rod(8, -210, 210, y, -23) for y in (-50, 50)]
    show_all(doc, shapes)
    table, head = api.scan(doc).axes
    assert (table.shafts_move, table.rides_on, named(head.carriage)) == (False, None, ["Head", "Nozzle"])


def test_an_axis_that_rides_on_a_sliver_is_a_doubt(doc):
    shapes = stacked(20)
    shapes["Base"] = [box((-250, 250), (-250, 250), (-40, -30))]
    show_all(doc, {**shapes, "Ledge": [box((-20, 20), (-20, 20), (25, 40)), box((-25, 25), (19, 45), (40, 45))]})
    assert any("a weak contact" in doubt.message for doubt in api.scan(doc).doubts)


@pytest.mark.parametrize("tip", [31.5, 29], ids=["resting", "sunk"])
def test_a_bed_that_only_the_nozzle_touches_is_not_the_head_s(doc, tip):
    shapes = {**mill(), "Nozzle": [upright_rod(6, 0, 0, tip, 100)], "Bed": [box((-90, 90), (-90, 90), (25.5, 31.5))]}
    show_all(doc, shapes)
    assert (carriages(doc), doubts(doc)) == ([["Bed", *SLIDE], ["Head", "Nozzle"]], [])
